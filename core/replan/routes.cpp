#include "core/replan/routes.h"

#include "core/replan/passage.h"

#include <algorithm>
#include <numeric>
#include <ranges>

namespace panelplan {
namespace {

int placesUsed(const RunningLine& line, int station) {
    const Schedule& planned = line.baseline.schedule;
    std::vector<std::tuple<Minutes, int, int>> changes;
    int most = 0;
    for (const int block : planned.order) {
        const Visit& visit = planned.at(block, station);
        const Minutes since = planned.at(block, station - 1).leave;
        const int queue = line.problem.startsSection(station) ? 0 : visit.lane;
        if (since < std::min(visit.arrive, line.records.now))
            changes.insert(changes.end(), {{since, 1, queue}, {visit.arrive, -1, queue}});
        most = line.records.of(block, station).waiting ? 1 : most;
    }
    std::ranges::sort(changes);
    std::array<int, kMaxLanes> waiting{};
    for (const auto& [time, change, queue] : changes)
        most = std::max(most, waiting.at(queue) += change);
    return most;
}

/// Settles one section after the other, since what pushed a block out of one tells when it came to the next.
class RouteFinder {
public:
    explicit RouteFinder(const RunningLine& line)
        : m_line(line), m_planned(line.baseline.schedule), m_sightings(line), m_order(m_planned.order) {}

    Routes run() {
        const Problem& problem = m_line.problem;
        for (int block = 0; block < problem.blockCount(); ++block) {
            m_routes.offPlanFrom.push_back(m_line.baseline.knows[block] ? problem.stationCount() : 0);
            if (!m_line.baseline.knows[block] && m_sightings.thereBy(block, 0) != kNever)
                m_order.push_back(block);
        }
        m_routes.isHurried.resize(problem.blocks.size());
        m_routes.places = {0};
        for (int station = 1; station < problem.stationCount(); ++station)
            m_routes.places.push_back(std::max(problem.stations[station].waiting, placesUsed(m_line, station)));
        for (const auto& [visit, record] : m_line.records.visits)
            m_routes.places[visit.second] = std::max(m_routes.places[visit.second], record.waiting ? 1 : 0);
        for (const StationRange section : sectionRangesOf(problem)) {
            m_section = section;
            chooseLanes();
            if (section.first > 0)
                orderAsPlanned();
            orderAsSeen();
            notePushes();
            m_routes.orders.push_back(m_order);
            m_routes.lanes.push_back(m_lanes);
        }
        findPassage(problem, m_sightings, m_routes);
        return std::move(m_routes);
    }

private:
    [[nodiscard]] int sectionIndex() const { return static_cast<int>(m_routes.orders.size()); }
    /// Blocks of one lane also keep their order in a single lane that follows without a waiting place.
    [[nodiscard]] bool isSeenAhead(int one, int other) const {
        const std::vector<Problem::Station>& stations = m_line.problem.stations;
        int end = m_section.end;
        while (end < std::ssize(stations) && stations[end].lanes == 1 && m_routes.places[m_section.end] == 0)
            ++end;
        return m_sightings.isSeenAhead(one, other, {m_section.first, end});
    }
    void markOffPlan(int block) {
        m_routes.offPlanFrom[block] = std::min(m_routes.offPlanFrom[block], m_section.first);
    }

    /// A team that stood in for the planned one gives the lane away, if it works in some only.
    [[nodiscard]] std::vector<int> likelyLanes(int block) const {
        const Problem& problem = m_line.problem;
        std::vector<int> lanes(problem.stations[m_section.first].lanes);
        std::iota(lanes.begin(), lanes.end(), 0);
        const LaneSet allowed = problem.lanesFor(block, m_section.first);
        std::ranges::stable_sort(lanes, {}, [&](int lane) {
            int strangers = 0;
            for (int station = m_section.first; station < m_section.end; ++station) {
                const int team = m_line.records.of(block, station).team;
                if (team != kNoTeam && team != m_planned.at(block, station).team)
                    strangers += problem.teams[team].worksIn(sectionIndex(), lane) ? 0 : 1;
            }
            const bool isPlanned = m_line.baseline.knows[block] && lane == m_planned.at(block, m_section.first).lane;
            return std::tuple(strangers, !isPlanned, !hasLane(allowed, lane));
        });
        return lanes;
    }

    /// Of two blocks that were seen at a station at once, the later was in another lane.
    void chooseLanes() {
        m_lanes.assign(m_line.problem.blocks.size(), 0);
        if (m_line.problem.stations[m_section.first].lanes == 1)
            return;
        std::array<std::vector<int>, kMaxLanes> seenIn;
        const auto place = [&](int block, int lane) {
            m_lanes[block] = lane;
            if (m_sightings.thereBy(block, m_section.first) != kNever)
                seenIn.at(lane).push_back(block);
        };
        std::vector<int> open;
        for (const int block : m_order) {
            if (const std::optional<int> lane = m_sightings.laneIn(block, m_section))
                place(block, *lane);
            else
                open.push_back(block);
        }
        std::ranges::stable_sort(open, {}, [&](int block) { return m_sightings.thereBy(block, m_section.first); });
        for (const int block : open) {
            const std::vector<int> lanes = likelyLanes(block);
            const auto clashes = [&](int other) { return isSeenAhead(block, other) && isSeenAhead(other, block); };
            const auto free =
                std::ranges::find_if(lanes, [&](int lane) { return std::ranges::none_of(seenIn.at(lane), clashes); });
            place(block, free == lanes.end() ? lanes.front() : *free);
        }
    }

    /// A block that has gone ahead of others stays ahead of them.
    void orderAsPlanned() {
        std::vector<int> planned = m_order;
        const auto times = [](const Visit& visit) { return std::pair(visit.arrive, visit.leave); };
        const auto route = [&](int block) {
            return std::span(&m_planned.at(block, m_section.first), m_planned.stationCount - m_section.first);
        };
        std::ranges::stable_sort(planned, [&](int one, int other) {
            return std::ranges::lexicographical_compare(route(one), route(other), {}, times, times);
        });
        std::vector<int> ranks(m_lanes.size());
        for (int rank = 0; const int block : planned)
            ranks[block] = m_line.baseline.knows[block] ? rank++ : INT32_MAX;
        for (int least = INT32_MAX; const int block : m_order | std::views::reverse) {
            least = std::min(least, ranks[block]);
            if (m_routes.isOffPlan(block, m_section.first))
                ranks[block] = least;
        }
        std::ranges::stable_sort(m_order, {}, [&](int block) { return ranks[block]; });
    }

    void orderAsSeen() {
        for (int position = 0; position < std::ssize(m_order); ++position) {
            const int block = m_order[position];
            if (m_sightings.thereBy(block, m_section.first) == kNever)
                continue;
            if (const int seen = positionSeen(position); seen < position) {
                std::rotate(m_order.begin() + seen, m_order.begin() + position, m_order.begin() + position + 1);
                markOffPlan(block);
            }
        }
    }

    /// Whether the station has the block's first work in the section. Only there is an early start a sign of jumping
    /// the queue; further down it means that the line runs early.
    [[nodiscard]] bool isAtEntry(int block, int station) const {
        const auto work = m_line.problem.blocks[block].work.begin();
        return station < m_section.end &&
               std::none_of(
                   work + m_section.first, work + station, [](const Problem::Work& each) { return each.hours > 0; });
    }

    /// The position to which the records move the block at this one.
    [[nodiscard]] int positionSeen(int position) const {
        const int block = m_order[position];
        const int station = m_sightings.firstBegun(block, m_section.first);
        bool mayJump = station >= 0 && (!m_line.baseline.knows[block] || isAtEntry(block, station));
        const Minutes begun = mayJump ? m_sightings.thereBy(block, station) : kNever;
        for (int earlier = position - 1; earlier >= 0; --earlier) {
            const int other = m_order[earlier];
            if (m_lanes[other] != m_lanes[block])
                continue;
            if (isSeenAhead(other, block))
                break;
            if (isSeenAhead(block, other)) {
                position = earlier;
                continue;
            }
            mayJump =
                mayJump && m_planned.at(other, station).start >= begun && m_planned.at(other, station).end > begun;
            if (mayJump && m_sightings.firstBegun(other, m_section.first) < 0)
                position = earlier;
        }
        return position;
    }

    void notePushes() {
        std::vector<int> behind(kMaxLanes, -1);
        for (const int block : m_order | std::views::reverse) {
            if (const int next = std::exchange(behind[m_lanes[block]], block); next >= 0)
                m_sightings.addPushes(block, next, m_section, m_routes.places);
        }
    }

    const RunningLine& m_line;
    const Schedule& m_planned;
    Sightings m_sightings;
    Routes m_routes;
    StationRange m_section; ///< The one being settled, whose order and lanes follow.
    std::vector<int> m_order;
    std::vector<int> m_lanes;
};

} // namespace

Minutes leastWorkOf(const RunningLine& line, const Routes& routes, int block, int station) {
    const Visit& planned = line.baseline.schedule.at(block, station);
    const bool wasPassed = line.baseline.knows[block] && planned.start == planned.end;
    return line.problem.blocks[block].work[station].hours > 0 && !wasPassed && !routes.isHurried[block] ? 1 : 0;
}

Routes routesOf(const RunningLine& line) {
    return RouteFinder(line).run();
}

} // namespace panelplan
