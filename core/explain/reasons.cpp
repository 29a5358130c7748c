#include "core/explain/reasons.h"

#include "core/explain/pauses.h"
#include "core/explain/rule_figures.h"
#include "core/plan/wording.h"
#include "core/project/layout.h"

#include <QCoreApplication>

namespace panelplan {
namespace {

class Reasons {
    Q_DECLARE_TR_FUNCTIONS(Reasons)

public:
    Reasons(const Plan& plan, const Waits& waits, int block, int station)
        : m_plan(plan), m_waits(waits), m_block(block), m_station(station), m_visit(plan.schedule.at(block, station)) {}

    [[nodiscard]] QString ofWait(const Wait& wait) const {
        const QString length = durationText(wait.interval.to - wait.interval.from);
        switch (wait.cause) {
            using enum Wait::Cause;
        case Parts:
            return tr("Waits %1 for parts: %2 is still being made.")
                .arg(length, labelOf(m_plan.project.parts[wait.part]));
        case TeamBusy:
            return tr("Waits %1 for team %2, which is on %3 at %4.")
                .arg(length, team(), other(wait), station(wait.other.station));
        case TeamAbsent:
            return tr("Waits %1 for team %2, which is away.").arg(length, team());
        case BeforeAbsence:
            return tr("Waits %1 because team %2 could not finish before its absence.").arg(length, team());
        case OffShift:
            return tr("Waits %1 for team %2, which is off shift.").arg(length, team());
        case Outage:
            return tr("Waits %1 because the work cannot be done before an outage of %2 is over.")
                .arg(length, spotText(m_plan.project, m_station, m_visit.lane));
        case TeamReserved:
            return tr("Waits %1 while team %2 is kept free for a job that it does first.").arg(length, team());
        case Replanned:
            return tr("Waits %1; the work had not begun when the line was replanned.").arg(length);
        case Blocked:
            return (goesFirst(wait) ? tr("Is blocked %1 by %2, which goes first at %3.")
                                    : tr("Is blocked %1 by %2, which is still at %3."))
                .arg(length, other(wait), station(wait.other.station));
        case PlacesTaken:
            return tr("Is blocked %1: the waiting places in front of %2 are taken.")
                .arg(length, station(wait.other.station));
        case EntersBehind:
            return tr("Is held back %1 behind %2, which enters first.").arg(length, other(wait));
        case DailyLimit:
            return ofFullDay(wait, length);
        case JustInTime:
            return tr("Is held back %1, to be finished just in time.").arg(length);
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
        const QString length = durationText(workedMinutes(m_plan.problem, m_visit));
        return m_visit.team == kNoTeam ? tr("Work takes %1.").arg(length) : tr("Team %1 works %2.").arg(team(), length);
    }

    [[nodiscard]] QString ofPauses() const {
        return tr("The work pauses %1 while team %2 is off shift.")
            .arg(durationText(pausedMinutes(m_plan.problem, m_visit)), team());
    }

    [[nodiscard]] QString ofQueuing(const Wait& wait) const {
        const QString length = durationText(m_plan.schedule.queuedBefore(m_block, m_station));
        if (wait.cause != Wait::Cause::Blocked)
            return tr("Queues %1 in front of %2.").arg(length, station(m_station));
        return tr("Queues %1 in front of %2, behind %3.").arg(length, station(m_station), other(wait));
    }

private:
    [[nodiscard]] QString ofFullDay(const Wait& wait, const QString& length) const {
        const Problem& problem = m_plan.problem;
        const Problem::DailyLimit& rule = problem.dailyLimits[wait.limit];
        const double used = m_waits.loadAheadOf(m_block, wait.limit, wait.interval.from);
        const double most = rule.limits[problem.days.listedAs(problem.days.dayAt(wait.interval.from))];
        const QString day = dayText(m_plan, wait.interval.from);
        const QString counted = countedText(m_plan, wait.limit);
        if (used + kDailySlack >= most) {
            //: As in "Is held back 3 h: the 56 Seams of Tue 23 Mar are used."
            return tr("Is held back %1: the %2 %3 of %4 are used.").arg(length, amountText(most), counted, day);
        }
        //: As in "Is held back 3 h: it needs 8 Seams, and Tue 23 Mar has only 4 of its 56 left."
        return tr("Is held back %1: it needs %2 %3, and %4 has only %5 of its %6 left.")
            .arg(length, amountText(rule.amounts[m_block]), counted, day, amountText(most - used), amountText(most));
    }

    /// Where lanes merge, the block in the way may not even have been there when the wait began.
    [[nodiscard]] bool goesFirst(const Wait& wait) const {
        return m_plan.problem.startsSection(wait.other.station) &&
               m_plan.schedule.at(wait.other.block, wait.other.station).arrive > wait.interval.from;
    }

    [[nodiscard]] QString other(const Wait& wait) const { return m_plan.project.blocks[wait.other.block].id; }
    [[nodiscard]] QString team() const { return labelOf(m_plan.project.teams[m_visit.team]); }
    [[nodiscard]] QString station(int index) const { return labelOf(m_plan.project.stations[index]); }

    const Plan& m_plan;
    const Waits& m_waits;
    int m_block;
    int m_station;
    const Visit& m_visit;
};

} // namespace

Activity activityOf(const Wait& wait) {
    if (wait.cause == Wait::Cause::Parts)
        return Activity::WaitingForParts;
    if (wait.holdsBack())
        return Activity::HeldBack;
    return wait.isForTeam() ? Activity::WaitingForTeam : Activity::Waiting;
}

QList<Reason> reasonsOf(const Plan& plan, const Waits& waits, int block, int station) {
    const Reasons words(plan, waits, block, station);
    const Visit& visit = plan.schedule.at(block, station);
    QList<Reason> reasons;
    if (const Wait before = waits.beforeArrival(block, station); before.holdsBack())
        reasons.append({Activity::HeldBack, before.interval, words.ofWait(before)});
    else if (const Minutes queued = plan.schedule.queuedBefore(block, station); queued > 0)
        reasons.append({Activity::Queued, {visit.arrive - queued, visit.arrive}, words.ofQueuing(before)});
    for (const Wait& wait : waits.of(block, station))
        reasons.append({activityOf(wait), wait.interval, words.ofWait(wait)});
    reasons.append({Activity::Working, {visit.start, visit.end}, words.ofWork()});
    if (const std::vector<Interval> pauses = pausesOf(plan.problem, visit); !pauses.empty())
        reasons.append({Activity::Paused, {pauses.front().from, pauses.back().to}, words.ofPauses()});
    if (visit.leave > visit.end)
        reasons.append(
            {Activity::Blocked, {visit.end, visit.leave}, words.ofWait(waits.beforeLeaving(block, station))});
    return reasons;
}

QString spotText(const Project& project, int station, int lane) {
    const QString& name = labelOf(project.stations[station]);
    const QString id = laneId(project, station, lane);
    return id.isEmpty() ? name : Reasons::tr("%1, lane %2").arg(name, id);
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
    const QString date = dueDateText(plan, block);
    const QString span = workingTimeText(durationText(std::abs(late)), plan);
    return (late > 0 ? Reasons::tr("Due %1: late by %2.") : Reasons::tr("Due %1: on time, with %2 to spare."))
        .arg(date, span);
}

} // namespace panelplan
