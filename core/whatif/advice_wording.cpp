#include "core/whatif/advice_wording.h"

#include "core/plan/wording.h"

#include <QCoreApplication>
#include <QLocale>

namespace panelplan {
namespace {

struct AdviceWording {
    Q_DECLARE_TR_FUNCTIONS(AdviceWording)
};

} // namespace

QString summaryOf(const AdviceReport& report) {
    QStringList sentences;
    if (report.stopped)
        sentences << AdviceWording::tr("Stopped early, so there may be more to gain.");
    else if (report.suggestions.isEmpty())
        sentences << AdviceWording::tr("No single change to buffers, fabrication or teams was found to help.");
    sentences << AdviceWording::tr("Changes tried: %1.").arg(QLocale().toString(report.tried));
    const QString best = hoursText(primary(report.unchanged->score, report.measure));
    if (report.measure == Objective::Tardiness)
        sentences << AdviceWording::tr("With no change and the same effort, blocks are %1 late in all.").arg(best);
    else
        sentences << AdviceWording::tr("With no change and the same effort, the line finishes after %1.").arg(best);
    if (report.noise > 0)
        sentences
            << AdviceWording::tr("Gains of up to %1 may be luck and are left out.").arg(durationText(report.noise));
    if (report.plan->progress && report.plan->progress->changeLittle)
        sentences << AdviceWording::tr("“Change little” is on, so jobs keep their teams.");
    return sentences.join(u' ');
}

FigureTable suggestionTable(const AdviceReport& report) {
    FigureTable table{.title = AdviceWording::tr("Changes that pay"), .textColumns = 2};
    table.headers = {AdviceWording::tr("Change"), AdviceWording::tr("Details"),
                     report.measure == Objective::Tardiness ? AdviceWording::tr("Lateness saved")
                                                            : AdviceWording::tr("Time saved"),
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

QString betterPlanText(const AdviceReport& report) {
    if (report.unchanged == report.plan)
        return {};
    const Score& before = report.plan->score;
    const Score& after = report.unchanged->score;
    if (report.unchanged->origin.objective == Objective::Tardiness && after.tardiness < before.tardiness) {
        return AdviceWording::tr("Even with no change, there is a plan with %1 less lateness than yours.")
            .arg(durationText(before.tardiness - after.tardiness));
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
