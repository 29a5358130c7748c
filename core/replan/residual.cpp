#include "core/replan/residual.h"

#include "core/engine/problem/breaches.h"
#include "core/replan/counted_store.h"

#include <algorithm>
#include <ranges>

namespace panelplan {
namespace {

/// The part of the windows from `from` on, counted from `now`.
std::vector<Interval> windowsFrom(const std::vector<Interval>& windows, Minutes from, Minutes now) {
    std::vector<Interval> rest;
    for (const Interval& window : windows) {
        if (window.to > from)
            rest.push_back({std::max(window.from, from) - now, window.to - now});
    }
    return rest;
}

/// The station's other lanes keep theirs.
void dropOutagesBefore(Problem::Station& station, int lane, Minutes time) {
    if (station.lanes > 1 && !station.outages.empty() && station.outages.front().from < time)
        station.laneOutages.resize(station.lanes, station.outages);
    station.outages = windowsFrom(station.outages, time, 0);
    if (!station.laneOutages.empty())
        station.laneOutages[lane] = windowsFrom(station.laneOutages[lane], time, 0);
}

class ResidualBuilder {
public:
    ResidualBuilder(const Problem& problem, const Records& records, const Schedule& known)
        : m_whole(asLeftByPast(withLateParts(problem, records), known, records)), m_records(records), m_known(known),
          m_past(problem, known, records), m_now(records.now), m_index(problem.blocks.size(), -1) {}

    Residual build() {
        m_result.now = m_now;
        copyPast();
        m_rest = {m_whole.stations, m_whole.teams, m_whole.parts};
        m_rest.start.teamsFree.resize(m_whole.teams.size());
        shiftWindows();
        for (const int block : m_result.blocks)
            m_rest.blocks.push_back(restOf(m_whole.blocks[block]));
        keepRecordedLanes();
        std::vector<int> onLine = m_result.past.order;
        std::erase_if(onLine, [this](int block) { return m_index[block] < 0; });
        for (int position = 0; position < std::ssize(onLine); ++position)
            putOnLine(onLine[position], position);
        sortByComing(m_rest.start.blocks);
        for (int part = 0; part < m_whole.partCount(); ++part)
            takeStock(part);
        carryRulesOver();
        m_result.problem = std::move(m_rest);
        m_result.schedule = m_result.remainderOf(m_known);
        return std::move(m_result);
    }

private:
    [[nodiscard]] int finishedCount() const { return m_whole.blockCount() - static_cast<int>(m_result.blocks.size()); }

    void copyPast() {
        const int stations = m_whole.stationCount();
        Schedule& past = m_result.past = m_known;
        past.order.resize(m_past.enteredCount());
        Score& sunk = m_result.sunk;
        sunk.breaches = static_cast<int>(breachesOf(m_whole, past.order).size());
        for (int block = 0; block < m_whole.blockCount(); ++block) {
            for (int station = 0; station < stations; ++station) {
                Visit& visit = past.at(block, station);
                if (!m_past.hasBegun(block, station)) {
                    const Minutes arrive = m_past.hasArrived(block, station) ? visit.arrive : kNever;
                    visit = {kNoTeam, arrive, kNever, kNever, kNever, visit.lane};
                } else if (!m_past.hasLeft(block, station)) {
                    visit.leave = station + 1 < stations ? kNever : visit.end;
                }
            }
            const Problem::Block& rules = m_whole.blocks[block];
            if (stations > 0 && m_past.hasEnded(block, stations - 1)) {
                sunk.addFinish(rules, past.finishOf(block));
                continue;
            }
            m_index[block] = static_cast<int>(m_result.blocks.size());
            m_result.blocks.push_back(block);
            if (rules.due && *rules.due < m_now)
                sunk.addFinish(rules, m_now);
        }
    }

    void shiftWindows() {
        for (Problem::Station& station : m_rest.stations) {
            station.outages = windowsFrom(station.outages, m_now, m_now);
            for (std::vector<Interval>& outages : station.laneOutages)
                outages = windowsFrom(outages, m_now, m_now);
        }
        for (Problem::Team& team : m_rest.teams) {
            team.absences = windowsFrom(team.absences, m_now, m_now);
            if (team.shifts)
                team.shifts = team.shifts->from(m_now);
        }
    }

    [[nodiscard]] Problem::Block restOf(const Problem::Block& whole) const {
        Problem::Block block{whole.work, whole.pieces, std::max<Minutes>(0, whole.release - m_now)};
        block.lanes = whole.lanes;
        block.priority = whole.priority;
        if (whole.due)
            block.due = std::max<Minutes>(0, *whole.due - m_now);
        for (const int earlier : whole.after) {
            if (!m_past.hasArrived(earlier, 0))
                block.after.push_back(m_index[earlier]);
        }
        if (whole.lastPosition >= m_past.enteredCount() && whole.lastPosition != block.lastPosition) {
            block.firstPosition = std::max(0, whole.firstPosition - finishedCount());
            block.lastPosition = whole.lastPosition - finishedCount();
        }
        return block;
    }

    /// A lane that is recorded for a block that has yet to get there is the one that it takes, if it may.
    void keepRecordedLanes() {
        for (const auto& [visit, record] : m_records.visits) {
            const auto [block, station] = visit;
            if (!record.lane || m_index[block] < 0 || !hasLane(m_whole.lanesFor(block, station), *record.lane))
                continue;
            std::vector<LaneSet>& lanes = m_rest.blocks[m_index[block]].lanes;
            lanes.resize(m_whole.sectionCount(), kAllLanes);
            lanes[m_whole.stations[station].section] = LaneSet{1} << *record.lane;
        }
    }

    void putOnLine(int whole, int position) {
        Problem::Block& block = m_rest.blocks[m_index[whole]];
        block.release = 0;
        block.after.clear();
        block.firstPosition = block.lastPosition = position;
        int standsAt = 0;
        while (m_past.hasLeft(whole, standsAt))
            ++standsAt;
        const bool isQueued = m_past.isQueued(whole, standsAt);
        const int lastReached = isQueued ? standsAt - 1 : standsAt;
        const bool hasLane = !isQueued || !m_whole.startsSection(standsAt);
        const int lane = hasLane ? m_known.at(whole, lastReached).lane : 0;
        m_rest.start.blocks.push_back({m_index[whole], standsAt, lane, isQueued, m_past.hasBegun(whole, standsAt)});
        if (m_whole.hasLanes()) {
            block.lanes.resize(m_whole.sectionCount(), kAllLanes);
            std::fill_n(block.lanes.begin(), m_whole.stations[lastReached].section + 1, kAllLanes);
            if (hasLane)
                block.lanes[m_whole.stations[standsAt].section] = LaneSet{1} << lane;
        }
        for (int station = 0; station <= standsAt && m_past.hasBegun(whole, station); ++station) {
            const Visit& visit = m_known.at(whole, station);
            const Minutes left = std::max<Minutes>(0, visit.end - m_now);
            block.work[station] = {.hours = toHours(left)};
            if (left == 0)
                continue;
            // Its end already holds the pauses.
            dropOutagesBefore(m_rest.stations[station], lane, left);
            if (visit.team != kNoTeam)
                m_rest.start.teamsFree[visit.team] = std::max(m_rest.start.teamsFree[visit.team], left);
        }
    }

    /// Of blocks that came in one minute, those at a station are served by the order of entry, and those in a queue
    /// inside a section keep the order of their lane.
    void sortByComing(std::vector<StartState::Standing>& blocks) const {
        const std::vector<int> ahead = m_whole.hasWaitingPlaces() ? blocksAhead(m_whole, m_known) : std::vector<int>();
        const auto coming = [&](const StartState::Standing& standing) {
            const int whole = m_result.blocks[standing.block];
            if (!standing.isQueued)
                return std::pair(m_known.at(whole, standing.station).arrive, 0);
            const Minutes since = m_known.at(whole, standing.station - 1).leave;
            int turn = 0;
            for (int other = whole; other >= 0 && m_known.at(other, standing.station - 1).leave == since; ++turn)
                other = ahead[other * m_whole.stationCount() + standing.station - 1];
            return std::pair(since, turn);
        };
        std::ranges::stable_sort(blocks, {}, coming);
    }

    /// Blocks that have arrived have taken their pieces; one that still waits needs only what the buffer owes it.
    void takeStock(int part) {
        const int station = m_whole.parts[part].station;
        CountedStore store(m_whole, m_records, part);
        std::vector<int> waiting;
        for (const int block : arrivalOrder(m_whole, m_known, station)) {
            const double pieces = m_whole.blocks[block].pieces[part];
            if (pieces <= 0 || !m_past.hasArrived(block, station))
                continue;
            const Visit& visit = m_known.at(block, station);
            const double place = store.withdraw(visit.arrive, pieces);
            if (m_past.hasBegun(block, station))
                store.settle(visit.start, place);
            else
                waiting.push_back(block);
            if (m_index[block] >= 0)
                m_rest.blocks[m_index[block]].pieces[part] = 0;
        }
        double stock = store.stockAt(m_now);
        for (const int block : waiting | std::views::reverse) {
            const double owed = std::clamp(-stock, 0.0, m_whole.blocks[block].pieces[part]);
            m_rest.blocks[m_index[block]].pieces[part] = owed;
            stock += owed;
        }
        m_rest.start.stores.push_back({stock, windowsFrom(m_whole.start.stores[part].stopped, m_now, m_now)});
    }

    /// The blocks that have entered count toward the day's limits, and toward spacing and pairs.
    void carryRulesOver() {
        const std::vector<int>& entered = m_result.past.order;
        const Minutes today = m_whole.days.startOf(m_whole.days.dayAt(m_now));
        for (const Problem::DailyLimit& whole : m_whole.dailyLimits) {
            double& load = m_rest.start.dayLoads.emplace_back(m_records.departedLoad(m_rest.dailyLimits.size()));
            for (const int block : entered)
                load += m_known.at(block, 0).arrive >= today ? whole.amounts[block] : 0;
            Problem::DailyLimit& limit = m_rest.dailyLimits.emplace_back(whole);
            limit.amounts.clear();
            for (const int block : m_result.blocks)
                limit.amounts.push_back(m_past.hasArrived(block, 0) ? 0 : whole.amounts[block]);
        }
        m_rest.days = m_whole.days;
        for (Minutes& start : m_rest.days.starts)
            start -= m_whole.dailyLimits.empty() ? 0 : m_now;
        for (const Problem::SequenceRule& whole : m_whole.sequenceRules) {
            std::vector<int> groups = m_whole.start.entered[m_rest.sequenceRules.size()];
            // A later record may have put another block ahead of a remembered one.
            for (const int block : entered) {
                if (std::ranges::count(m_whole.start.remembered, block) == 0)
                    groups.push_back(whole.groups[block]);
            }
            m_rest.start.entered.push_back(std::move(groups));
            Problem::SequenceRule& rule = m_rest.sequenceRules.emplace_back(whole);
            rule.groups.clear();
            for (const int block : m_result.blocks)
                rule.groups.push_back(whole.groups[block]);
        }
    }

    const Problem m_whole;
    const Records& m_records;
    const Schedule& m_known;
    Past m_past;
    Minutes m_now;
    std::vector<int> m_index; ///< By block of the project: its index in the rest, or -1.
    Problem m_rest;
    Residual m_result;
};

} // namespace

Schedule Residual::remainderOf(const Schedule& whole) const {
    Schedule rest{.stationCount = past.stationCount};
    for (const int block : whole.order) {
        const auto found = std::ranges::lower_bound(blocks, block);
        if (found != blocks.end() && *found == block)
            rest.order.push_back(static_cast<int>(found - blocks.begin()));
    }
    const auto since = [this](Minutes time) { return std::max<Minutes>(0, time - now); };
    for (const int block : blocks) {
        for (int station = 0; station < past.stationCount; ++station) {
            const Visit& visit = whole.at(block, station);
            rest.visits.push_back({past.at(block, station).start == kNever ? visit.team : kNoTeam, since(visit.arrive),
                                   since(visit.start), since(visit.end), since(visit.leave), visit.lane});
        }
    }
    return rest;
}

Schedule Residual::joined(const Schedule& rest) const {
    Schedule whole = past;
    for (const int index : rest.order) {
        const int block = blocks[index];
        if (whole.stationCount == 0 || past.at(block, 0).arrive == kNever)
            whole.order.push_back(block);
        for (int station = 0; station < whole.stationCount; ++station) {
            Visit& visit = whole.at(block, station);
            const Visit& planned = rest.at(index, station);
            if (visit.start == kNever) {
                visit.team = planned.team;
                visit.start = now + planned.start;
                visit.end = now + planned.end;
            }
            if (visit.arrive == kNever) {
                visit.arrive = now + planned.arrive;
                visit.lane = planned.lane;
            }
            if (visit.leave == kNever)
                visit.leave = now + planned.leave;
        }
    }
    return whole;
}

Score Residual::joined(const Score& rest) const {
    return {blocks.empty() ? sunk.makespan : now + rest.makespan, sunk.tardiness + rest.tardiness,
            sunk.surcharge + rest.surcharge, sunk.earliness + rest.earliness, sunk.breaches + rest.breaches};
}

Residual residualOf(const Plan& plan) {
    return residualOf(plan.problem, recordsOf(plan), plan.schedule);
}

Residual residualOf(const Problem& problem, const Records& records, const Schedule& known) {
    return ResidualBuilder(problem, records, known).build();
}

} // namespace panelplan
