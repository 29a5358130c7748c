#include "core/explain/waits.h"

#include "core/explain/stock_history.h"

#include <algorithm>
#include <utility>

namespace panelplan {

Waits::Waits(const Problem& problem, const Schedule& schedule, Records records)
    : m_problem(problem), m_schedule(schedule), m_records(std::move(records)), m_jobs(problem.teams.size()),
      m_ahead(problem.blocks.size()), m_forParts(schedule.visits.size()) {
    for (int ahead = -1; const int block : schedule.order) {
        m_ahead[block] = std::exchange(ahead, block);
        for (int station = 0; station < schedule.stationCount; ++station) {
            const Interval stint = stintAt({block, station});
            if (const int team = schedule.at(block, station).team; team != kNoTeam && stint.from < stint.to)
                m_jobs[team].push_back({block, station});
        }
    }
    // A team's jobs may overlap in a recorded past, so only their ends are sure to be in order.
    for (std::vector<VisitRef>& jobs : m_jobs)
        std::ranges::sort(jobs, {}, [&](VisitRef job) { return schedule.at(job.block, job.station).end; });
    retime();
}

void Waits::retime() {
    for (int part = 0; part < m_problem.partCount(); ++part) {
        const int station = m_problem.parts[part].station;
        const bool isFirstHere = m_problem.stations[station].parts.front() == part;
        for (int block = 0; isFirstHere && block < m_problem.blockCount(); ++block)
            m_forParts[block * m_schedule.stationCount + station] = {};
        for (const Withdrawal& taken : withdrawalsOf(m_problem, m_schedule, m_records, part)) {
            Wait& wait = m_forParts[taken.block * m_schedule.stationCount + station];
            if (taken.ready > wait.interval.to)
                wait = {Wait::Cause::Parts, {taken.arrive, taken.ready}, part, {taken.lastFull, station}};
        }
    }
}

std::vector<Wait> Waits::of(int block, int station) const {
    const Visit& visit = m_schedule.at(block, station);
    std::vector<Wait> waits;
    Minutes clock = visit.arrive;
    const auto add = [&](Minutes until, Wait wait) {
        wait.interval = {clock, std::min(until, visit.start)};
        if (wait.interval.to <= clock)
            return;
        if (wait.cause == Wait::Cause::Planned)
            wait.cause = causeOfIdling(block, station, wait.interval);
        clock = wait.interval.to;
        waits.push_back(wait);
    };

    const Wait& forParts = m_forParts[block * m_schedule.stationCount + station];
    add(forParts.interval.to, forParts);
    if (visit.team != kNoTeam)
        add(m_problem.start.teamsFree[visit.team], {Wait::Cause::TeamAbsent});
    while (visit.team != kNoTeam && clock < visit.start) {
        const std::vector<VisitRef>& jobs = m_jobs[visit.team];
        const auto job = std::ranges::upper_bound(
            jobs, clock, {}, [this](VisitRef each) { return m_schedule.at(each.block, each.station).end; });
        const Interval busy = job == jobs.end() ? Interval{kNever, kNever} : stintAt(*job);
        const Interval absence = Availability(m_problem.teams[visit.team].absences).nextWindow(clock);
        if (absence.from <= clock)
            add(absence.to, {Wait::Cause::TeamAbsent});
        else if (busy.from <= clock)
            add(busy.to, {.cause = Wait::Cause::TeamBusy, .other = *job});
        else
            add(std::min(busy.from, absence.from), {});
    }
    add(visit.start, {});
    return waits;
}

WaitTotals Waits::totals(int block, int station) const {
    WaitTotals totals;
    for (const Wait& wait : of(block, station)) {
        (wait.cause == Wait::Cause::Parts ? totals.parts
         : wait.isForTeam()               ? totals.team
                                          : totals.other) += wait.interval.to - wait.interval.from;
    }
    return totals;
}

Wait Waits::beforeArrival(int block, int station) const {
    const Interval interval{station > 0 ? m_schedule.at(block, station - 1).end : 0,
                            m_schedule.at(block, station).arrive};
    const Minutes vacated = m_ahead[block] < 0 ? 0 : m_schedule.at(m_ahead[block], station).leave;
    if (station == 0 && interval.to > vacated && interval.to == m_problem.blocks[block].release)
        return {Wait::Cause::Release, interval};
    if (vacated > interval.from)
        return {.cause = Wait::Cause::Blocked, .interval = interval, .other = {m_ahead[block], station}};
    return {Wait::Cause::Planned, interval};
}

Interval Waits::stintAt(VisitRef visit) const {
    return stintOf(m_problem, m_schedule.at(visit.block, visit.station), visit.station,
                   m_records.of(visit.block, visit.station));
}

Wait::Cause Waits::causeOfIdling(int block, int station, Interval interval) const {
    const Visit& visit = m_schedule.at(block, station);
    const auto wouldMeet = [&](const std::vector<Interval>& windows) {
        return Availability(windows).nextWindow(interval.from).from <
               interval.from + m_problem.workMinutes(block, station, visit.team);
    };
    if (wouldMeet(m_problem.stations[station].outages))
        return Wait::Cause::Outage;
    if (visit.team != kNoTeam && wouldMeet(m_problem.teams[visit.team].absences))
        return Wait::Cause::BeforeAbsence;
    if (interval.from < m_records.now)
        return Wait::Cause::Replanned;
    return visit.team != kNoTeam && interval.to < visit.start ? Wait::Cause::TeamReserved : Wait::Cause::Planned;
}

} // namespace panelplan
