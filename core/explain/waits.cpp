#include "core/explain/waits.h"

#include "core/plan/buffers.h"

#include <algorithm>

namespace panelplan {

Waits::Waits(const Plan& plan)
    : m_plan(plan), m_jobs(plan.problem.teams.size()), m_supply(plan.schedule.visits.size()) {
    const int stations = plan.schedule.stationCount;
    const Records records = recordsOf(plan);
    for (const int block : plan.schedule.order) {
        for (int station = 0; station < stations; ++station) {
            const Visit& visit = plan.schedule.at(block, station);
            const Interval stint = stintOf(plan.problem, visit, station, records.of(block, station));
            if (visit.team != kNoTeam && stint.from < stint.to)
                m_jobs[visit.team].push_back({stint, block, station});
        }
    }
    // A team's jobs may overlap in a recorded past, so only their ends are sure to be in order.
    for (std::vector<Job>& jobs : m_jobs)
        std::ranges::sort(jobs, {}, [](const Job& job) { return job.interval.to; });
    for (int part = 0; part < plan.problem.partCount(); ++part) {
        const BufferHistory history = bufferHistory(plan, part);
        for (const Withdrawal& withdrawal : history.withdrawals) {
            Supply& supply = m_supply[withdrawal.block * stations + plan.problem.parts[part].station];
            if (withdrawal.ready > supply.ready)
                supply = {withdrawal.ready, part};
        }
    }
}

std::vector<Wait> Waits::of(int block, int station) const {
    const Visit& visit = m_plan.schedule.at(block, station);
    std::vector<Wait> waits;
    Minutes clock = visit.arrive;
    const auto add = [&](Minutes until, Wait wait) {
        wait.interval = {clock, std::min(until, visit.start)};
        if (wait.interval.to > clock) {
            clock = wait.interval.to;
            waits.push_back(wait);
        }
    };

    const Supply& supply = m_supply[block * m_plan.schedule.stationCount + station];
    add(supply.ready, {.cause = Wait::Cause::Parts, .part = supply.lastPart});
    while (visit.team != kNoTeam && clock < visit.start) {
        const std::vector<Job>& jobs = m_jobs[visit.team];
        const std::vector<Interval>& absences = m_plan.problem.teams[visit.team].absences;
        const auto job = std::ranges::upper_bound(jobs, clock, {}, [](const Job& j) { return j.interval.to; });
        const auto absence = std::ranges::upper_bound(absences, clock, {}, &Interval::to);
        const Minutes busyFrom = job == jobs.end() ? visit.start : job->interval.from;
        const Minutes absentFrom = absence == absences.end() ? visit.start : absence->from;
        if (absentFrom <= clock)
            add(absence->to, {.cause = Wait::Cause::TeamAbsent});
        else if (busyFrom <= clock)
            add(job->interval.to,
                {.cause = Wait::Cause::TeamBusy, .busyBlock = job->block, .busyStation = job->station});
        else
            add(std::min(busyFrom, absentFrom), {});
    }
    add(visit.start, {});
    return waits;
}

WaitTotals Waits::totals(int block, int station) const {
    WaitTotals totals;
    for (const Wait& wait : of(block, station)) {
        const Minutes length = wait.interval.to - wait.interval.from;
        if (wait.cause == Wait::Cause::Parts)
            totals.parts += length;
        else if (wait.cause == Wait::Cause::Other)
            totals.other += length;
        else
            totals.team += length;
    }
    return totals;
}

} // namespace panelplan
