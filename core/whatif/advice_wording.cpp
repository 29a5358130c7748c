#include "core/whatif/advice_wording.h"

#include "core/plan/wording.h"
#include "core/project/rules.h"

#include <QCoreApplication>
#include <QLocale>

namespace panelplan {
namespace {

struct AdviceWording {
    Q_DECLARE_TR_FUNCTIONS(AdviceWording)
};

/// Of texts for the finish, for lateness and for just in time, the one for what the report counts.
QString byMeasure(const AdviceReport& report, const QStringList& texts) {
    return texts[static_cast<int>(report.measure)];
}

} // namespace

QString summaryOf(const AdviceReport& report) {
    QStringList sentences;
    if (report.stopped)
        sentences << AdviceWording::tr("Stopped early, so there may be more to gain.");
    else if (report.suggestions.isEmpty())
        sentences << AdviceWording::tr("No single change to the line, its teams or its shifts was found to help.");
    sentences << AdviceWording::tr("Changes tried: %1.").arg(QLocale().toString(report.tried));
    const QString best = hoursText(primary(report.unchanged->score, report.measure));
    sentences << byMeasure(
                     report,
                     {AdviceWording::tr("With no change and the same effort, the line finishes after %1."),
                      AdviceWording::tr("With no change and the same effort, blocks are %1 late in all."),
                      AdviceWording::tr("With no change and the same effort, blocks are %1 early or late in all.")})
                     .arg(best);
    if (report.measure != Objective::Makespan && report.unchanged->score.surcharge != 0)
        sentences << AdviceWording::tr("Lateness is weighted by priority.");
    if (report.noise > 0)
        sentences
            << AdviceWording::tr("Gains of up to %1 may be luck and are left out.").arg(durationText(report.noise));
    if (report.plan->progress && report.plan->progress->changeLittle)
        sentences << AdviceWording::tr("“Change little” is on, so jobs keep their teams.");
    return paragraphOf(sentences);
}

FigureTable suggestionTable(const AdviceReport& report) {
    FigureTable table{.title = AdviceWording::tr("Changes that pay"), .textColumns = 2};
    table.headers = {AdviceWording::tr("Change"), AdviceWording::tr("Details"),
                     byMeasure(report, {AdviceWording::tr("Time saved"), AdviceWording::tr("Lateness saved"),
                                        AdviceWording::tr("Closer to due")}),
                     AdviceWording::tr("Share"), AdviceWording::tr("New finish")};
    const auto whole = static_cast<double>(primary(report.unchanged->score, report.measure));
    for (const auto& [change, saved, plan] : report.suggestions) {
        const ChangeText text = textOf(change, report.plan->project);
        table.rows.append(QList<FigureTable::Cell>{{text.title},
                                                   {text.detail},
                                                   {hoursText(saved), true},
                                                   {percentText(static_cast<double>(saved) / whole, 1)},
                                                   {momentText(*plan, plan->score.makespan)}});
    }
    return table;
}

QStringList ruleCostLines(const AdviceReport& report) {
    QStringList lines;
    const QString cost = byMeasure(report, {AdviceWording::tr("Keeping “%1” costs %2."),
                                            AdviceWording::tr("Keeping “%1” costs %2 of lateness."),
                                            AdviceWording::tr("Keeping “%1” costs %2 of earliness or lateness.")});
    QStringList free;
    for (const Suggestion& without : report.ruleCosts) {
        const QString rule = ruleText(report.plan->project.rules[without.change.subject]);
        if (without.saved > 0)
            lines << cost.arg(rule, hoursText(without.saved));
        else
            free << AdviceWording::tr("“%1”").arg(rule);
    }
    if (!free.isEmpty())
        lines << AdviceWording::tr("No cost could be measured for %1.").arg(QLocale().createSeparatedList(free));
    return lines;
}

QString betterPlanText(const AdviceReport& report) {
    if (report.unchanged == report.plan)
        return {};
    const Score& before = report.plan->score;
    const Score& after = report.unchanged->score;
    const Objective objective = report.unchanged->origin.objective;
    if (after.breaches < before.breaches)
        return AdviceWording::tr("Even with no change, there is a plan with fewer breaches than yours.");
    if (objective != Objective::Makespan && after.weightedTardiness() < before.weightedTardiness()) {
        return AdviceWording::tr("Even with no change, there is a plan with %1 less lateness than yours.")
            .arg(durationText(std::llround(before.weightedTardiness() - after.weightedTardiness())));
    }
    if (objective == Objective::JustInTime && after.earliness < before.earliness) {
        return AdviceWording::tr("Even with no change, there is a plan with %1 less earliness than yours.")
            .arg(durationText(before.earliness - after.earliness));
    }
    return AdviceWording::tr("Even with no change, there is a plan that finishes %1 sooner than yours.")
        .arg(durationText(before.makespan - after.makespan));
}

QString spareBuffersText(const AdviceReport& report) {
    const QLocale locale;
    QStringList buffers;
    for (const SpareBuffer& buffer : report.spareBuffers) {
        const Part& part = report.plan->project.parts[buffer.part];
        buffers << AdviceWording::tr("%1 from %2 to %3 pieces")
                       .arg(labelOf(part), locale.toString(*part.capacity, 'g', 10),
                            locale.toString(buffer.capacity, 'g', 10));
    }
    if (buffers.isEmpty())
        return {};
    return AdviceWording::tr("These buffers could shrink at no cost to the plan: %1.")
        .arg(locale.createSeparatedList(buffers));
}

} // namespace panelplan
