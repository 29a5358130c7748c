#include "core/engine/check/checker.h"

#include "core/engine/check/stock_simulation.h"

#include <algorithm>
#include <tuple>

namespace panelplan {
namespace {

class Checker {
    using enum Fault::Kind;

public:
    Checker(const Problem& problem, const Schedule& schedule, const Records& records)
        : m_problem(problem), m_schedule(schedule), m_records(records), m_position(problem.blocks.size(), -1) {}

    std::vector<Fault> run() {
        if (!isComplete())
            return {{Incomplete}};
        if (m_records.now > 0 || !m_records.visits.empty())
            m_running = asLeftByPast(m_problem, m_schedule, m_records);
        m_ahead = blocksAhead(m_problem, m_schedule);
        m_past.emplace(m_problem, m_schedule, m_records);
        for (const int block : m_schedule.order) {
            if (m_position[block] >= m_past->enteredCount())
                checkOrder(block);
            for (int station = 0; station < m_problem.stationCount(); ++station) {
                checkFlow(block, station);
                if (!m_past->hasEnded(block, station))
                    checkWork(block, station);
            }
        }
        for (const auto& [visit, record] : m_records.visits)
            checkRecord(visit.first, visit.second, record);
        checkTeams();
        for (int part = 0; part < m_problem.partCount(); ++part)
            checkParts(part);
        for (int station = 1; station < m_problem.stationCount(); ++station)
            checkWaitingPlaces(station);
        for (std::size_t limit = 0; limit < m_problem.dailyLimits.size(); ++limit)
            checkDailyLimit(limit);
        return m_faults;
    }

private:
    /// For parts, daily loads and pins.
    [[nodiscard]] const Problem& sinceStart() const { return m_running ? *m_running : m_problem; }

    bool isComplete() {
        if (m_schedule.stationCount != m_problem.stationCount() || m_schedule.order.size() != m_problem.blocks.size() ||
            m_schedule.visits.size() != m_problem.blocks.size() * m_problem.stations.size())
            return false;
        int position = 0;
        for (const int block : m_schedule.order) {
            if (block < 0 || block >= m_problem.blockCount() || m_position[block] >= 0)
                return false;
            m_position[block] = position++;
        }
        int index = 0;
        return std::ranges::all_of(m_schedule.visits, [&](const Visit& visit) {
            const int lanes = m_problem.stations[index++ % m_schedule.stationCount].lanes;
            return visit.team >= kNoTeam && visit.team < m_problem.teamCount() && visit.lane >= 0 && visit.lane < lanes;
        });
    }

    void checkOrder(int block) {
        const Problem::Block& rules = m_problem.blocks[block];
        for (const int earlier : rules.after) {
            if (m_position[earlier] > m_position[block])
                m_faults.push_back({After, {block, 0}, {earlier, 0}});
        }
        const bool isTaken = rules.lastPosition < m_past->enteredCount();
        if (!isTaken && (m_position[block] < rules.firstPosition || m_position[block] > rules.lastPosition))
            m_faults.push_back({Position, {block, 0}});
    }

    void checkFlow(int block, int station) {
        const Visit& visit = m_schedule.at(block, station);
        if (visit.arrive < 0 || visit.start < visit.arrive || visit.end < visit.start || visit.leave < visit.end)
            m_faults.push_back({TimesOutOfOrder, {block, station}});
        if (station == 0 && !m_past->hasArrived(block, 0) && visit.arrive < m_problem.blocks[block].release)
            m_faults.push_back({Release, {block, 0}});
        if (station > 0) {
            const Visit& before = m_schedule.at(block, station - 1);
            if (visit.arrive < before.leave ||
                (visit.arrive > before.leave && m_problem.stations[station].waiting == 0 &&
                 !m_past->hasArrived(block, station)))
                m_faults.push_back({Gap, {block, station}});
            if (!m_problem.startsSection(station) && visit.lane != before.lane)
                m_faults.push_back({LaneChange, {block, station}});
        } else if (m_position[block] > 0 && m_problem.stations[0].lanes > 1) {
            if (const int earlier = m_schedule.order[m_position[block] - 1];
                visit.arrive < m_schedule.at(earlier, 0).arrive)
                m_faults.push_back({EntryOrder, {block, 0}, {earlier, 0}});
        }
        const std::vector<LaneSet>& lanes = m_problem.blocks[block].lanes;
        if (m_problem.startsSection(station) && !m_past->hasArrived(block, station) && !lanes.empty() &&
            !hasLane(lanes[m_problem.stations[station].section], visit.lane))
            m_faults.push_back({Lane, {block, station}});
        const int ahead = m_ahead[block * m_schedule.stationCount + station];
        if (ahead >= 0 && visit.arrive < m_schedule.at(ahead, station).leave)
            m_faults.push_back({Occupied, {block, station}, {ahead, station}});
    }

    [[nodiscard]] Minutes onShiftIn(int team, Interval interval) const {
        if (team == kNoTeam || !m_problem.teams[team].shifts)
            return interval.to - interval.from;
        return m_problem.teams[team].shifts->workedBefore(interval.to) -
               m_problem.teams[team].shifts->workedBefore(interval.from);
    }

    /// Only the minutes worked must be clear of the windows.
    [[nodiscard]] bool overlaps(const Visit& visit, int team, const std::vector<Interval>& windows) const {
        auto window = std::ranges::partition_point(windows, [&](const Interval& w) { return w.to <= visit.start; });
        for (; window != windows.end() && window->from < visit.end; ++window) {
            if (onShiftIn(team, {std::max(window->from, visit.start), std::min(window->to, visit.end)}) > 0)
                return true;
        }
        return false;
    }

    void checkWork(int block, int station) {
        const Visit& visit = m_schedule.at(block, station);
        const Problem::Work& work = m_problem.blocks[block].work[station];
        const bool isFact = m_past->hasBegun(block, station) && !m_records.of(block, station).isHandedOver();
        if (work.needsTeam &&
            (visit.team == kNoTeam || (m_problem.teams[visit.team].efficiency[station] <= 0 && !isFact))) {
            m_faults.push_back({Unqualified, {block, station}});
            return;
        }
        const int team = work.needsTeam ? visit.team : kNoTeam;
        if (m_past->hasBegun(block, station)) {
            checkWorkUnderWay(block, station, team);
            return;
        }
        const int pinned = sinceStart().blocks[block].work[station].pinnedTeam;
        if (team != kNoTeam && pinned != kNoTeam && pinned != team)
            m_faults.push_back({PinnedTeam, {block, station}, {}, pinned});
        if (team != kNoTeam && overlaps(visit, team, m_problem.teams[team].absences))
            m_faults.push_back({Absent, {block, station}, {}, team});
        if (overlaps(visit, team, m_problem.stations[station].outagesOf(visit.lane)))
            m_faults.push_back({Outage, {block, station}});
        if (team != visit.team)
            m_faults.push_back({NeedlessTeam, {block, station}});
        if (team != kNoTeam && !m_problem.teams[team].worksIn(m_problem.stations[station].section, visit.lane))
            m_faults.push_back({TeamLane, {block, station}, {}, team});
        if (visit.start < visit.end &&
            onShiftIn(team, {visit.start, visit.start + 1}) + onShiftIn(team, {visit.end - 1, visit.end}) < 2)
            m_faults.push_back({OffShift, {block, station}, {}, team});
        checkLength(block, station, onShiftIn(team, {visit.start, visit.end}),
                    m_problem.minutesFor(work.hours, station, team));
    }

    void checkWorkUnderWay(int block, int station, int team) {
        const Visit& visit = m_schedule.at(block, station);
        const VisitRecord& record = m_records.of(block, station);
        Interval stint = stintOf(m_problem, visit, station, record);
        if (record.hoursToGo)
            stint.from = std::max(stint.from, record.asOf);
        const Availability open = m_problem.availability(station, visit.lane, team);
        // A team that takes work over begins when it must to end then, so an end in a pause would go unnoticed.
        if (record.isHandedOver() && stint.from < visit.end && open.workedIn({visit.end - 1, visit.end}) == 0)
            m_faults.push_back({Record, {block, station}});
        const double hours = record.hoursToGo.value_or(m_problem.blocks[block].work[station].hours);
        checkLength(block, station, open.workedIn(stint), m_problem.minutesFor(hours, station, team));
    }

    void checkLength(int block, int station, Minutes worked, Minutes needed) {
        if (worked != needed)
            m_faults.push_back({Length, {block, station}, {}, kNoTeam, worked, needed});
    }

    void checkRecord(int block, int station, const VisitRecord& record) {
        const Visit& visit = m_schedule.at(block, station);
        const int team = record.isHandedOver() ? record.handedTo : record.team;
        const bool hasTeam = m_past->hasBegun(block, station) && m_problem.blocks[block].work[station].needsTeam;
        if (record.start.value_or(visit.start) != visit.start || record.end.value_or(visit.end) != visit.end ||
            (record.notStarted && visit.start < record.asOf) || (record.hoursToGo && visit.start > record.asOf) ||
            (record.arrived && visit.arrive > record.asOf) || (hasTeam && team != kNoTeam && team != visit.team) ||
            (record.lane && record.lane != visit.lane &&
             (m_past->hasArrived(block, station) || hasLane(m_problem.lanesFor(block, station), *record.lane))) ||
            (record.waiting && (m_schedule.at(block, station - 1).leave > record.asOf || visit.arrive < record.asOf)))
            m_faults.push_back({Record, {block, station}});
    }

    void checkTeams() {
        std::vector<Stint> stints;
        for (const int block : m_schedule.order) {
            for (int station = 0; station < m_problem.stationCount(); ++station) {
                const Visit& visit = m_schedule.at(block, station);
                if (!m_problem.blocks[block].work[station].needsTeam || visit.team == kNoTeam ||
                    m_past->hasEnded(block, station))
                    continue;
                const Interval stint = stintOf(m_problem, visit, station, m_records.of(block, station));
                stints.push_back({visit.team, stint, {block, station}});
            }
        }
        for (const auto& [first, second] : clashesAmong(std::move(stints)))
            m_faults.push_back({TeamClash, first.visit, second.visit, first.team});
    }

    void checkParts(int type) {
        const Problem::Part& part = m_problem.parts[type];
        StockSimulation buffer(m_problem, m_records, type);
        std::vector<int> takers = arrivalOrder(m_problem, m_schedule, part.station);
        std::erase_if(takers, [&](int block) { return sinceStart().blocks[block].pieces[type] <= 0; });
        std::ranges::stable_partition(takers, [&](int block) { return m_past->hasArrived(block, part.station); });
        const std::size_t firstFault = m_faults.size();
        for (const int block : takers) {
            const Visit& visit = m_schedule.at(block, part.station);
            const long double ready = buffer.withdraw(visit.arrive, m_problem.blocks[block].pieces[type]);
            // A hair more than the slack, so that two ways of adding up cannot disagree on its very edge.
            if (m_past->hasBegun(block, part.station)) {
                buffer.settle(visit.start);
                // Those that came before it in other lanes were served first.
                m_faults.resize(firstFault);
            } else if (visit.start < ready - 1.01 * kRoundingSlack) {
                m_faults.push_back({Parts, {block, part.station}, {}, type});
            }
        }
    }

    void checkWaitingPlaces(int station) {
        const int places = m_problem.stations[station].waiting;
        std::vector<std::tuple<Minutes, int, int>> changes; // At one time, those that go come first.
        for (int block = 0; block < m_problem.blockCount() && places > 0; ++block) {
            const Interval wait{m_schedule.at(block, station - 1).leave, m_schedule.at(block, station).arrive};
            if (wait.from < wait.to)
                changes.insert(changes.end(), {{wait.from, 1, block}, {wait.to, -1, block}});
        }
        std::ranges::sort(changes);
        std::vector<int> waiting(m_problem.stations[station].lanes);
        for (const auto& [time, change, block] : changes) {
            const int count = waiting[m_problem.startsSection(station) ? 0 : m_schedule.at(block, station).lane] +=
                change;
            if (change > 0 && count > places && !m_past->hasLeft(block, station - 1))
                m_faults.push_back({Crowded, {block, station}});
        }
    }

    void checkDailyLimit(std::size_t index) {
        const Problem::DailyLimit& limit = sinceStart().dailyLimits[index];
        const int today = m_problem.days.dayAt(m_records.now);
        int day = m_problem.days.dayAt(0);
        double load = m_problem.start.dayLoads[index];
        for (const int block : m_schedule.order) {
            const int entered =
                m_problem.days.dayAt(std::clamp<Minutes>(m_schedule.at(block, 0).arrive, 0, 16 * kMaxHorizonMinutes));
            load = (entered == day ? load : 0) + limit.amounts[block];
            day = entered;
            // A hair more than the slack, as for parts.
            if (limit.amounts[block] > 0 && !m_past->hasArrived(block, 0) &&
                load + (day == today ? m_records.departedLoad(index) : 0) >
                    limit.limits[m_problem.days.listedAs(day)] + 1.01 * kDailySlack)
                m_faults.push_back({Daily, {block, 0}, {}, limit.rule});
        }
    }

    const Problem& m_problem;
    const Schedule& m_schedule;
    const Records& m_records;
    std::optional<Problem> m_running;
    std::optional<Past> m_past; ///< Once the schedule is known to be complete.
    std::vector<int> m_position;
    std::vector<int> m_ahead;
    std::vector<Fault> m_faults;
};

} // namespace

std::vector<Fault> faultsOf(const Problem& problem, const Schedule& schedule, const Records& records) {
    return Checker(problem, schedule, records).run();
}

} // namespace panelplan
