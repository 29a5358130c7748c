#include "core/explain/reasons.h"

#include "core/plan/wording.h"

#include <QCoreApplication>

namespace panelplan {
namespace {

class Reasons {
    Q_DECLARE_TR_FUNCTIONS(Reasons)

public:
    Reasons(const Plan& plan, int block, int station)
        : m_plan(plan), m_block(block), m_station(station), m_visit(plan.schedule.at(block, station)) {}

    [[nodiscard]] QString ofWait(const Wait& wait) const {
        const QString length = durationText(wait.interval.to - wait.interval.from);
        switch (wait.cause) {
        case Wait::Cause::Parts:
            return tr("Waits %1 for parts: %2 is still being made.")
                .arg(length, labelOf(m_plan.project.parts[wait.part]));
        case Wait::Cause::TeamBusy:
            return tr("Waits %1 for team %2, which is on %3 at %4.")
                .arg(length, team(), m_plan.project.blocks[wait.busyBlock].id, station(wait.busyStation));
        case Wait::Cause::TeamAbsent:
            return tr("Waits %1 for team %2, which is away.").arg(length, team());
        case Wait::Cause::Other:
            break;
        }
        return ofOtherWait(wait.interval, length);
    }

    [[nodiscard]] QString ofWork() const {
        if (m_visit.end == m_visit.start)
            return tr("Passes through without work.");
        const QString length = durationText(m_visit.end - m_visit.start);
        return m_visit.team == kNoTeam ? tr("Work takes %1.").arg(length) : tr("Team %1 works %2.").arg(team(), length);
    }

    [[nodiscard]] QString ofBlocking() const {
        const QString length = durationText(m_visit.leave - m_visit.end);
        const std::vector<int>& order = m_plan.schedule.order;
        const auto place = std::ranges::find(order, m_block);
        const int next = m_station + 1;
        if (place == order.begin() || next == m_plan.problem.stationCount() ||
            m_plan.schedule.at(*(place - 1), next).leave <= m_visit.end)
            return tr("Stays %1 longer before it moves on.").arg(length);
        return tr("Is blocked %1 by %2, which is still at %3.")
            .arg(length, m_plan.project.blocks[*(place - 1)].id, station(next));
    }

private:
    [[nodiscard]] QString team() const { return labelOf(m_plan.project.teams[m_visit.team]); }
    [[nodiscard]] QString station(int index) const { return labelOf(m_plan.project.stations[index]); }

    /// Whether the work would have met one of the windows, had it begun at this time.
    [[nodiscard]] bool wouldMeet(const std::vector<Interval>& windows, Minutes start) const {
        const auto next = std::ranges::upper_bound(windows, start, {}, &Interval::to);
        return next != windows.end() && next->from < start + (m_visit.end - m_visit.start);
    }

    [[nodiscard]] QString ofOtherWait(Interval interval, const QString& length) const {
        const std::vector<Interval>& outages = m_plan.problem.stations[m_station].outages;
        if (wouldMeet(outages, interval.from))
            return tr("Waits %1 because the work cannot be done before an outage of %2 is over.")
                .arg(length, station(m_station));
        if (m_visit.team != kNoTeam && wouldMeet(m_plan.problem.teams[m_visit.team].absences, interval.from))
            return tr("Waits %1 because team %2 could not finish before its absence.").arg(length, team());
        if (interval.from < m_plan.now)
            return tr("Waits %1; the work had not begun when the line was replanned.").arg(length);
        if (m_visit.team != kNoTeam && interval.to < m_visit.start)
            return tr("Waits %1 while team %2 is kept free for a job that it does first.").arg(length, team());
        return tr("Waits %1 for its planned start.").arg(length);
    }

    const Plan& m_plan;
    int m_block;
    int m_station;
    const Visit& m_visit;
};

} // namespace

Activity activityOf(const Wait& wait) {
    if (wait.cause == Wait::Cause::Parts)
        return Activity::WaitingForParts;
    return wait.cause == Wait::Cause::Other ? Activity::Waiting : Activity::WaitingForTeam;
}

QList<Reason> reasonsOf(const Plan& plan, const Waits& waits, int block, int station) {
    const Reasons words(plan, block, station);
    const Visit& visit = plan.schedule.at(block, station);
    QList<Reason> reasons;
    for (const Wait& wait : waits.of(block, station))
        reasons.append({activityOf(wait), wait.interval, words.ofWait(wait)});
    reasons.append({Activity::Working, {visit.start, visit.end}, words.ofWork()});
    if (visit.leave > visit.end)
        reasons.append({Activity::Blocked, {visit.end, visit.leave}, words.ofBlocking()});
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
    const Minutes late = plan.schedule.at(block, plan.problem.stationCount() - 1).end - *due;
    const QString date = endText(*due, plan.calendar);
    return late > 0 ? Reasons::tr("Due %1: late by %2.").arg(date, durationText(late))
                    : Reasons::tr("Due %1: on time, with %2 to spare.").arg(date, durationText(-late));
}

} // namespace panelplan
