#include "core/plan/wording.h"

#include "core/plan/goal_wording.h"

#include <QCoreApplication>
#include <QLocale>

namespace panelplan {
namespace {

struct Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)
};

QString wallClockText(const QDateTime& time) {
    //: A date and time in the notation of QDateTime::toString, as in "Tue 20 Apr 2027 15:10".
    return QLocale().toString(time, Wording::tr("ddd d MMM yyyy HH:mm"));
}

QString partText(Minutes part, Minutes whole) {
    const double share = whole > 0 ? 100.0 * static_cast<double>(part) / static_cast<double>(whole) : 0.0;
    return Wording::tr("%1 %").arg(QLocale().toString(share, 'f', 1));
}

Headline finishHeadline(const Plan& plan) {
    if (!plan.calendar)
        return {Wording::tr("Finish"), hoursText(plan.score.makespan), Wording::tr("of working time from the start")};
    return {Wording::tr("Finish"), endText(plan.score.makespan, plan.calendar),
            Wording::tr("after %1 of working time").arg(hoursText(plan.score.makespan))};
}

Headline gainHeadline(const Plan& plan, const Score& asEntered) {
    const Minutes gain = asEntered.makespan - plan.score.makespan;
    const QString caption = Wording::tr("Against the order as entered");
    if (gain == 0)
        return {caption, Wording::tr("Same finish"), {}};
    const QString hours = hoursText(std::abs(gain));
    const QString share = partText(std::abs(gain), asEntered.makespan);
    const QString before = hoursText(asEntered.makespan);
    if (gain > 0)
        return {caption, Wording::tr("%1 sooner").arg(hours), Wording::tr("%1 less than %2").arg(share, before)};
    return {caption, Wording::tr("%1 later").arg(hours), Wording::tr("%1 more than %2").arg(share, before)};
}

Headline boundHeadline(const Plan& plan) {
    const QString caption = Wording::tr("Room to improve");
    if (plan.origin.optimal)
        return {caption, Wording::tr("None: optimal"), Wording::tr("no plan can be better")};
    return {caption,
            Wording::tr("At most %1").arg(partText(plan.score.makespan - plan.origin.lowerBound, plan.score.makespan)),
            Wording::tr("no plan can finish in under %1").arg(hoursText(plan.origin.lowerBound))};
}

std::optional<Headline> latenessHeadline(const Plan& plan) {
    int dated = 0;
    int late = 0;
    for (const int block : plan.schedule.order) {
        if (const auto& due = plan.problem.blocks[block].due) {
            ++dated;
            late += plan.schedule.finishOf(block) > *due ? 1 : 0;
        }
    }
    if (dated == 0)
        return std::nullopt;
    const QLocale locale;
    const QString lateness =
        plan.calendar ? Wording::tr("%1 working hours").arg(locale.toString(toHours(plan.score.tardiness), 'f', 1))
                      : hoursText(plan.score.tardiness);
    QString detail = Wording::tr("%1 late in all").arg(lateness);
    if (late == 0)
        detail = Wording::tr("every due date is met");
    else if (plan.score.surcharge != 0)
        detail = Wording::tr("%1 late in all, %2 weighted by priority")
                     .arg(lateness, hoursText(std::llround(plan.score.weightedTardiness())));
    return Headline{Wording::tr("Late blocks"),
                    Wording::tr("%1 of %2").arg(locale.toString(late), locale.toString(dated)), detail};
}

Headline earlinessHeadline(const Plan& plan) {
    const std::optional<Score>& asEntered = plan.origin.asEntered;
    return {Wording::tr("Early in all"), hoursText(plan.score.earliness),
            asEntered ? Wording::tr("%1 in the order as entered").arg(hoursText(asEntered->earliness))
                      : Wording::tr("that finished blocks wait until they are due")};
}

Headline breachHeadline(const Plan& plan) {
    const int breaches = plan.score.breaches;
    const std::optional<Score>& asEntered = plan.origin.asEntered;
    QString detail = breaches == 0 ? Wording::tr("every rule is kept") : Wording::tr("of rules on the order of entry");
    if (asEntered && asEntered->breaches != breaches)
        detail = Wording::tr("%1 in the order as entered").arg(QLocale().toString(asEntered->breaches));
    return {Wording::tr("Breaches"), breaches == 0 ? Wording::tr("None") : QLocale().toString(breaches), detail};
}

} // namespace

QString durationText(Minutes minutes) {
    const QLocale locale;
    const QString hours = locale.toString(static_cast<qlonglong>(minutes / 60));
    if (std::abs(minutes) < 60)
        return Wording::tr("%1 min").arg(locale.toString(static_cast<qlonglong>(minutes)));
    if (minutes % 60 == 0)
        return Wording::tr("%1 h").arg(hours);
    return Wording::tr("%1 h %2 min").arg(hours, locale.toString(static_cast<qlonglong>(std::abs(minutes % 60))));
}

QString hoursText(Minutes minutes) {
    return Wording::tr("%1 h").arg(QLocale().toString(toHours(minutes), 'f', 1));
}

QString workingTimeText(const QString& span, const Plan& plan) {
    return plan.calendar ? Wording::tr("%1 of working time").arg(span) : span;
}

QString dueDateText(const Plan& plan, int block) {
    const std::optional<Moment>& due = plan.project.blocks[block].due;
    if (!due)
        return {};
    const auto* date = std::get_if<QString>(&*due);
    return date ? wallClockText(parseWallTime(*date)) : endText(*plan.problem.blocks[block].due, plan.calendar);
}

QString paragraphOf(const QStringList& sentences) {
    QString text;
    for (const QString& sentence : sentences)
        text += text.isEmpty() || QStringView(u"。！？").contains(text.back()) ? sentence : u' ' + sentence;
    return text;
}

QString startText(Minutes minute, const std::optional<WorkCalendar>& calendar) {
    return calendar ? wallClockText(calendar->startTime(minute)) : durationText(minute);
}

QString endText(Minutes minute, const std::optional<WorkCalendar>& calendar) {
    return calendar ? wallClockText(calendar->endTime(minute)) : durationText(minute);
}

QString algorithmText(Algorithm algorithm) {
    switch (algorithm) {
    case Algorithm::Hybrid:
        return Wording::tr("Hybrid (recommended)");
    case Algorithm::Igwo:
        return Wording::tr("Improved grey wolf (IGWO)");
    case Algorithm::Gwo:
        return Wording::tr("Grey wolf (GWO)");
    case Algorithm::Ga:
        return Wording::tr("Genetic algorithm (GA)");
    case Algorithm::Neh:
        return Wording::tr("Quick construction (NEH)");
    case Algorithm::Milp:
        return Wording::tr("Exact, for small lines (MILP)");
    }
    return {};
}

QList<Headline> headlinesOf(const Plan& plan) {
    QList<Headline> headlines{finishHeadline(plan)};
    // Just in time, the due dates set the finish, so its distance to the soonest says nothing about the plan.
    const bool isTimely = plan.origin.objective == Objective::JustInTime;
    if (plan.origin.asEntered && !isTimely)
        headlines << latenessGainHeadline(plan).value_or(gainHeadline(plan, *plan.origin.asEntered));
    if (knowsRoomToImprove(plan))
        headlines << boundHeadline(plan);
    if (const auto lateness = latenessHeadline(plan))
        headlines << *lateness;
    if (isTimely)
        headlines << earlinessHeadline(plan);
    if (!plan.problem.sequenceRules.empty())
        headlines << breachHeadline(plan);
    return headlines;
}

} // namespace panelplan
