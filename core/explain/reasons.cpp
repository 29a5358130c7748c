#include "core/explain/reasons.h"

#include "core/plan/wording.h"

#include <QCoreApplication>

namespace panelplan {
namespace {

class Reasons {
    Q_DECLARE_TR_FUNCTIONS(Reasons)

public:
    Reasons(const Plan& plan, int block, int station)
        : m_plan(plan), m_station(station), m_visit(plan.schedule.at(block, station)) {}

    [[nodiscard]] QString ofWait(const Wait& wait) const {
        const QString length = durationText(wait.interval.to - wait.interval.from);
        switch (wait.cause) {
            using enum Wait::Cause;
        case Parts:
            return tr("Waits %1 for parts: %2 is still being made.")
                .arg(length, labelOf(m_plan.project.parts[wait.part]));
        case TeamBusy:
            return tr("Waits %1 for team %2, which is on %3 at %4.")
                .arg(length, team(), m_plan.project.blocks[wait.other.block].id, station(wait.other.station));
        case TeamAbsent:
            return tr("Waits %1 for team %2, which is away.").arg(length, team());
        case BeforeAbsence:
            return tr("Waits %1 because team %2 could not finish before its absence.").arg(length, team());
        case Outage:
            return tr("Waits %1 because the work cannot be done before an outage of %2 is over.")
                .arg(length, station(m_station));
        case TeamReserved:
            return tr("Waits %1 while team %2 is kept free for a job that it does first.").arg(length, team());
        case Replanned:
            return tr("Waits %1; the work had not begun when the line was replanned.").arg(length);
        case Blocked:
            return tr("Is blocked %1 by %2, which is still at %3.")
                .arg(length, m_plan.project.blocks[wait.other.block].id, station(wait.other.station));
        case Release:
        case Planned:
            break;
        }
        return wait.interval.to <= m_visit.start ? tr("Waits %1 for its planned start.").arg(length)
                                                 : tr("Stays %1 longer before it moves on.").arg(length);
    }

    [[nodiscard]] QString ofWork() const {
        if (m_visit.end == m_visit.start)
            return tr("Passes through without work.");
        const QString length = durationText(m_visit.end - m_visit.start);
        return m_visit.team == kNoTeam ? tr("Work takes %1.").arg(length) : tr("Team %1 works %2.").arg(team(), length);
    }

private:
    [[nodiscard]] QString team() const { return labelOf(m_plan.project.teams[m_visit.team]); }
    [[nodiscard]] QString station(int index) const { return labelOf(m_plan.project.stations[index]); }

    const Plan& m_plan;
    int m_station;
    const Visit& m_visit;
};

} // namespace

Activity activityOf(const Wait& wait) {
    if (wait.cause == Wait::Cause::Parts)
        return Activity::WaitingForParts;
    return wait.isForTeam() ? Activity::WaitingForTeam : Activity::Waiting;
}

QList<Reason> reasonsOf(const Plan& plan, const Waits& waits, int block, int station) {
    const Reasons words(plan, block, station);
    const Visit& visit = plan.schedule.at(block, station);
    QList<Reason> reasons;
    for (const Wait& wait : waits.of(block, station))
        reasons.append({activityOf(wait), wait.interval, words.ofWait(wait)});
    reasons.append({Activity::Working, {visit.start, visit.end}, words.ofWork()});
    if (const Interval stay{visit.end, visit.leave}; stay.to > stay.from) {
        const bool isLast = station + 1 == plan.schedule.stationCount;
        reasons.append({Activity::Blocked, stay,
                        words.ofWait(isLast ? Wait{.interval = stay} : waits.beforeArrival(block, station + 1))});
    }
    return reasons;
}

QString intervalText(const Plan& plan, Interval interval) {
    if (interval.to == interval.from)
        return startText(interval.from, plan.calendar);
    QString end = endText(interval.to, plan.calendar);
    if (plan.calendar) {
        const QDateTime time = plan.calendar->endTime(interval.to);
        if (time.date() == plan.calendar->startTime(interval.from).date())
            end = time.toString(u"HH:mm");
    }
    return Reasons::tr("%1 to %2").arg(startText(interval.from, plan.calendar), end);
}

QString dueText(const Plan& plan, int block) {
    const std::optional<Minutes> due = plan.problem.blocks[block].due;
    if (!due)
        return {};
    const Minutes late = plan.schedule.finishOf(block) - *due;
    const QString date = endText(*due, plan.calendar);
    return late > 0 ? Reasons::tr("Due %1: late by %2.").arg(date, durationText(late))
                    : Reasons::tr("Due %1: on time, with %2 to spare.").arg(date, durationText(-late));
}

} // namespace panelplan
