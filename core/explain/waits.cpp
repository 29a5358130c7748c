#include "core/explain/waits.h"

#include "core/explain/stock_history.h"

#include <algorithm>
#include <utility>

namespace panelplan {

Waits::Waits(const Problem& problem, const Schedule& schedule, Records records, Objective objective)
    : m_problem(problem), m_schedule(schedule), m_records(std::move(records)),
      m_isTimely(objective == Objective::JustInTime), m_jobs(problem.teams.size()), m_positions(problem.blocks.size()),
      m_forParts(schedule.visits.size()) {
    for (int position = 0; const int block : schedule.order) {
        m_positions[block] = position++;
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

void Waits::orderLanes() {
    m_ahead = blocksAhead(m_problem, m_schedule);
    m_lanes.clear();
    for (int station = 0; station < m_schedule.stationCount; ++station) {
        if (!m_problem.startsSection(station))
            continue;
        std::vector<int> behind(m_problem.blocks.size(), -1);
        const auto aheadOf = [&](int block) { return m_ahead[block * m_schedule.stationCount + station]; };
        for (const int block : m_schedule.order) {
            if (aheadOf(block) >= 0)
                behind[aheadOf(block)] = block;
        }
        std::vector<std::vector<int>>& lanes = m_lanes.emplace_back(m_problem.stations[station].lanes);
        for (const int first : m_schedule.order) {
            for (int block = aheadOf(first) < 0 ? first : -1; block >= 0; block = behind[block])
                lanes[m_schedule.at(block, station).lane].push_back(block);
        }
    }
}

void Waits::retime() {
    // Only behind the first section does the order in a lane go by the times.
    if (m_lanes.empty() || m_problem.sectionCount() > 1)
        orderLanes();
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
        const std::optional<Shifts>& shifts = m_problem.teams[visit.team].shifts;
        const Interval offShift = shifts ? shifts->nextBreak(clock) : Interval{kNever, kNever};
        if (absence.from <= clock)
            add(absence.to, {Wait::Cause::TeamAbsent});
        else if (busy.from <= clock)
            add(busy.to, {.cause = Wait::Cause::TeamBusy, .other = *job});
        else if (offShift.from <= clock)
            add(offShift.to, {Wait::Cause::OffShift});
        else
            add(std::min({busy.from, absence.from, offShift.from}), {});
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
    const int ahead = m_ahead[block * m_schedule.stationCount + station];
    const Minutes vacated = ahead < 0 ? 0 : m_schedule.at(ahead, station).leave;
    if (station == 0 && interval.to > vacated) {
        if (interval.to == m_problem.blocks[block].release)
            return {Wait::Cause::Release, interval};
        if (const std::optional<Wait> held = holdingBack(block, vacated))
            return *held;
    }
    if (vacated > interval.from)
        return {.cause = Wait::Cause::Blocked, .interval = interval, .other = {ahead, station}};
    return {Wait::Cause::Planned, interval};
}

Wait Waits::beforeLeaving(int block, int station) const {
    const Visit& visit = m_schedule.at(block, station);
    const Interval stay{visit.end, visit.leave};
    const int next = station + 1;
    if (next == m_schedule.stationCount || stay.to == stay.from)
        return {Wait::Cause::Planned, stay};
    if (m_schedule.queuedBefore(block, next) == 0)
        return beforeArrival(block, next);
    for (int lane = 0; lane < m_problem.stations[next].lanes; ++lane) {
        if (lane != visit.lane && !m_problem.startsSection(next))
            continue;
        const auto arrival = [&](int other) { return m_schedule.at(other, next).arrive; };
        for (const int other : std::ranges::equal_range(blocksIn(next, lane), stay.to, {}, arrival)) {
            if (m_schedule.queuedBefore(other, next) > 0)
                return {.cause = Wait::Cause::PlacesTaken, .interval = stay, .other = {other, next}};
        }
    }
    return {Wait::Cause::Planned, stay};
}

std::optional<Wait> Waits::holdingBack(int block, Minutes vacated) const {
    const Minutes entry = m_schedule.at(block, 0).arrive;
    const int before = m_positions[block] > 0 ? m_schedule.order[m_positions[block] - 1] : -1;
    const Minutes lastEntry = before < 0 ? 0 : m_schedule.at(before, 0).arrive;
    const Minutes free = std::max(vacated, m_problem.blocks[block].release);
    if (entry <= free)
        return {};
    if (entry == lastEntry)
        return Wait{.cause = Wait::Cause::EntersBehind, .interval = {free, entry}, .other = {before, 0}};
    const Minutes ready = std::max(free, lastEntry);
    if (const int limit = fullLimit(block, entry - 1); limit >= 0) {
        const WorkingDays& days = m_problem.days;
        const int opener = before < 0 ? -1 : m_schedule.order[firstEntryFrom(days.startOf(days.dayAt(lastEntry)))];
        if (const int first = fullLimit(block, ready); first >= 0)
            return Wait{Wait::Cause::DailyLimit, {ready, entry}, -1, {opener, 0}, first};
        if (!m_isTimely) {
            const Interval lastDay{std::max(ready, days.startOf(days.dayAt(entry - 1))), entry};
            return Wait{Wait::Cause::DailyLimit, lastDay, -1, {opener, 0}, limit};
        }
    }
    if (m_isTimely)
        return Wait{Wait::Cause::JustInTime, {ready, entry}};
    return {};
}

int Waits::firstEntryFrom(Minutes time) const {
    const auto entry = [this](int block) { return m_schedule.at(block, 0).arrive; };
    return static_cast<int>(std::ranges::lower_bound(m_schedule.order, time, {}, entry) - m_schedule.order.begin());
}

double Waits::loadAheadOf(int block, int limit, Minutes time) const {
    const WorkingDays& days = m_problem.days;
    const int day = days.dayAt(time);
    double load = day == days.dayAt(0) ? m_problem.start.dayLoads[limit] : 0;
    load += day == days.dayAt(m_records.now) ? m_records.departedLoad(limit) : 0;
    const int end = std::min(m_positions[block], firstEntryFrom(days.startOf(day + 1)));
    for (int position = firstEntryFrom(days.startOf(day)); position < end; ++position)
        load += m_problem.dailyLimits[limit].amounts[m_schedule.order[position]];
    return load;
}

int Waits::fullLimit(int block, Minutes time) const {
    for (int limit = 0; limit < std::ssize(m_problem.dailyLimits); ++limit) {
        const Problem::DailyLimit& rule = m_problem.dailyLimits[limit];
        if (!m_problem.fitsDay(rule, m_problem.days.dayAt(time), loadAheadOf(block, limit, time), rule.amounts[block]))
            return limit;
    }
    return -1;
}

Interval Waits::stintAt(VisitRef visit) const {
    return stintOf(m_problem, m_schedule.at(visit.block, visit.station), visit.station,
                   m_records.of(visit.block, visit.station));
}

Wait::Cause Waits::causeOfIdling(int block, int station, Interval interval) const {
    const Visit& visit = m_schedule.at(block, station);
    const auto wouldMeet = [&](const std::vector<Interval>& windows) {
        const bool hasShifts = visit.team != kNoTeam && m_problem.teams[visit.team].shifts;
        const Availability open(windows, {}, hasShifts ? &*m_problem.teams[visit.team].shifts : nullptr);
        return open.firstFit(interval.from, m_problem.workMinutes(block, station, visit.team)) > interval.from;
    };
    if (wouldMeet(m_problem.stations[station].outagesOf(visit.lane)))
        return Wait::Cause::Outage;
    if (visit.team != kNoTeam && wouldMeet(m_problem.teams[visit.team].absences))
        return Wait::Cause::BeforeAbsence;
    if (interval.from < m_records.now)
        return Wait::Cause::Replanned;
    if (m_isTimely && station == m_schedule.stationCount - 1 && m_problem.blocks[block].due)
        return Wait::Cause::JustInTime;
    return visit.team != kNoTeam && interval.to < visit.start ? Wait::Cause::TeamReserved : Wait::Cause::Planned;
}

} // namespace panelplan
