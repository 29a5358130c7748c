#include "core/replan/route_search.h"

#include "core/engine/support/random.h"
#include "core/replan/passage.h"
#include "core/replan/route_trial.h"

#include <algorithm>
#include <deque>
#include <ranges>

namespace panelplan {
namespace {

/// A block that has found no route so often may have been hurried, and after that has records that cannot be true.
constexpr int kSetbacksUntilHurried = 8;
constexpr int kMostSetbacks = 80;
constexpr int kTrialsForEachBlock = 600;
/// In visits looked at. From then on, which takes seconds, a block that does not fit displaces no other.
constexpr std::int64_t kMostEffort = 400'000'000;

/// Gives the blocks that were seen a route, one by one. One that finds none displaces a block that was in its way.
/// The others are then fitted in between, as close to the baseline as the records allow.
class RouteSearch {
public:
    RouteSearch(const RunningLine& line, Routes likely)
        : m_line(line), m_routes(std::move(likely)), m_sightings(line), m_sections(sectionRangesOf(line.problem)),
          m_trial(line, m_routes), m_setbacks(line.problem.blocks.size()) {
        for (std::size_t section = 0; section < m_sections.size(); ++section) {
            m_orders.emplace_back(line.problem.stations[m_sections[section].first].lanes);
            std::vector<double>& ranks = m_likelyRanks.emplace_back(line.problem.blocks.size());
            for (int rank = 0; const int block : m_routes.orders[section]) {
                ranks[block] = rank++;
                m_orders[section][m_routes.lanes[section][block]].push_back(block);
            }
        }
        m_ranks = m_likelyRanks;
    }

    Routes run() {
        if (m_trial.holds(m_orders) && takesOpenLanes())
            return std::move(m_routes);
        std::deque<int> seen;
        std::vector<int> unseen;
        for (const int block : m_routes.orders.front()) {
            if (m_sightings.thereBy(block, 0) != kNever)
                seen.push_back(block);
            else
                unseen.push_back(block);
        }
        for (std::vector<std::vector<int>>& lanes : m_orders)
            lanes.assign(lanes.size(), {});
        const std::vector<int> impossible = placeSeen(std::move(seen));
        placeUnseen(unseen);
        for (const int block : impossible)
            placeUntried(block, 0);
        return finish();
    }

private:
    struct Place {
        int lane = 0;
        int position = 0;
        double distance = 0; ///< From the likely one.
    };

    /// Where the block's work can be done, unless the baseline or a record says otherwise.
    [[nodiscard]] bool isOpen(int block, int section, int lane) const {
        if (const std::optional<int> recorded = m_sightings.laneIn(block, m_sections[section]))
            return lane == *recorded;
        const int first = m_sections[section].first;
        const Visit& planned = m_line.baseline.schedule.at(block, first);
        return hasLane(m_line.problem.lanesFor(block, first), lane) ||
               (m_line.baseline.knows[block] && lane == planned.lane);
    }

    [[nodiscard]] bool takesOpenLanes() const {
        for (int section = 0; section < std::ssize(m_sections); ++section) {
            const auto mayStay = [&](int block) { return isOpen(block, section, m_routes.lanes[section][block]); };
            if (m_orders[section].size() > 1 && !std::ranges::all_of(m_routes.orders[section], mayStay))
                return false;
        }
        return true;
    }

    /// A block that has moved up or back in one section is likely to be as far off in the next.
    [[nodiscard]] double wantedRank(int block, int section) const {
        const double offset = section == 0 ? 0 : m_ranks[section - 1][block] - m_likelyRanks[section - 1][block];
        return m_likelyRanks[section][block] + offset;
    }

    [[nodiscard]] int positionOf(double rank, int section, int lane) const {
        const std::vector<int>& order = m_orders[section][lane];
        const auto rankOf = [&](int other) { return m_ranks[section][other]; };
        return static_cast<int>(std::ranges::upper_bound(order, rank, {}, rankOf) - order.begin());
    }

    [[nodiscard]] std::vector<Place> placesFor(int block, int section) {
        const bool isDesperate = m_setbacks[block] > kMostSetbacks / 2;
        const double scatter = std::min(m_setbacks[block], kSetbacksUntilHurried);
        std::vector<Place> places;
        for (int lane = 0; lane < std::ssize(m_orders[section]); ++lane) {
            if (!isOpen(block, section, lane) && (!isDesperate || m_sightings.laneIn(block, m_sections[section])))
                continue;
            const std::vector<int>& order = m_orders[section][lane];
            const auto [first, last] = rangeLeftBySightings(block, section, order);
            const int wanted = positionOf(wantedRank(block, section), section, lane);
            const double detour = lane == m_routes.lanes[section][block] ? 0 : 1.5;
            for (int position = first; position <= last; ++position) {
                const double distance = position < wanted ? wanted - position + 0.25 : position - wanted;
                places.push_back({lane, position, distance + detour + scatter * m_random.uniform()});
            }
        }
        std::ranges::stable_sort(places, {}, &Place::distance);
        return places;
    }

    /// If that is none, it is still one, so that its trial finds the culprits.
    [[nodiscard]] std::pair<int, int> rangeLeftBySightings(int block, int section,
                                                           const std::vector<int>& order) const {
        int first = 0;
        int last = static_cast<int>(order.size());
        for (int position = 0; position < std::ssize(order); ++position) {
            if (m_sightings.isSeenAhead(order[position], block, m_sections[section]))
                first = position + 1;
            if (m_sightings.isSeenAhead(block, order[position], m_sections[section]))
                last = std::min(last, position);
        }
        // Sightings count a minute for each job, which a hurried block may not have had.
        return {std::max(0, std::min(first, last) - 1), std::min<int>(std::ssize(order), std::max(first, last) + 1)};
    }

    void insert(int block, int section, const Place& place) {
        constexpr double kNudge = 1e-3;
        std::vector<int>& order = m_orders[section][place.lane];
        std::vector<double>& ranks = m_ranks[section];
        const double low = place.position > 0 ? ranks[order[place.position - 1]] : -1e9;
        const double high = place.position < std::ssize(order) ? ranks[order[place.position]] : 1e9;
        const double margin = std::min(kNudge, (high - low) / 2);
        ranks[block] = std::max(low + margin, std::min(wantedRank(block, section), high - margin));
        order.insert(order.begin() + place.position, block);
    }

    void remove(int block, int fromSection = 0) {
        for (std::vector<std::vector<int>>& lanes : m_orders | std::views::drop(fromSection)) {
            for (std::vector<int>& order : lanes)
                std::erase(order, block);
        }
    }

    /// Tries the block's places in this section and the following ones, the likeliest first.
    bool place(int block, int section, int& trialsLeft) { // NOLINT(misc-no-recursion): once for each section
        if (section == std::ssize(m_sections))
            return true;
        for (const Place& candidate : placesFor(block, section)) {
            if (--trialsLeft < 0)
                break;
            insert(block, section, candidate);
            if (!m_trial.holds(m_orders))
                std::ranges::copy(m_trial.culprits(), std::back_inserter(m_inTheWay));
            else if (place(block, section + 1, trialsLeft))
                return true;
            remove(block, section);
        }
        return false;
    }

    bool place(int block) {
        m_inTheWay.clear();
        int trialsLeft = m_trial.effort() < kMostEffort ? kTrialsForEachBlock : 2 * static_cast<int>(m_sections.size());
        const bool isPlaced = place(block, 0, trialsLeft);
        std::erase(m_inTheWay, block);
        return isPlaced;
    }

    void placeUntried(int block, double rankAdded) {
        for (int section = 0; section < std::ssize(m_sections); ++section) {
            int lane = m_routes.lanes[section][block];
            for (int other = 0; other < std::ssize(m_orders[section]) && !isOpen(block, section, lane); ++other)
                lane = other;
            m_likelyRanks[section][block] += rankAdded;
            insert(block, section, {lane, positionOf(wantedRank(block, section), section, lane)});
        }
    }

    /// Returns those for which there is no route.
    std::vector<int> placeSeen(std::deque<int> open) {
        std::vector<int> impossible;
        while (!open.empty()) {
            const int block = open.front();
            if (place(block)) {
                open.pop_front();
                continue;
            }
            const bool isStuck = ++m_setbacks[block] > kMostSetbacks || m_trial.effort() >= kMostEffort;
            if (!m_routes.isHurried[block] &&
                (m_inTheWay.empty() || isStuck || m_setbacks[block] >= kSetbacksUntilHurried)) {
                m_routes.isHurried[block] = true;
            } else if (m_inTheWay.empty() || isStuck) {
                impossible.push_back(block);
                open.pop_front();
            } else {
                const int displaced = m_inTheWay[m_random.below(static_cast<int>(m_inTheWay.size()))];
                remove(displaced);
                open.insert(open.begin() + 1, displaced);
                m_routes.isHurried[displaced] = m_routes.isHurried[displaced] || m_routes.isHurried[block];
            }
        }
        return impossible;
    }

    /// Behind all others, a block that was never seen is in nobody's way.
    void placeUnseen(const std::vector<int>& blocks) {
        std::vector<int> last;
        for (const int block : blocks) {
            if (m_line.baseline.schedule.at(block, 0).arrive >= m_line.records.now || !place(block))
                last.push_back(block);
        }
        for (const int block : last) {
            for (int section = 0; section < std::ssize(m_sections); ++section)
                m_likelyRanks[section][block] = m_likelyRanks.front()[block];
            placeUntried(block, 4.0 * m_line.problem.blockCount());
        }
    }

    /// A block that is ahead of one that was to be there first has left the plan.
    void markOvertaking(int section, const std::vector<int>& order) {
        const int station = m_sections[section].first;
        Minutes firstBehind = kNever;
        for (const int block : order | std::views::reverse) {
            if (!m_line.baseline.knows[block])
                continue;
            const Minutes planned = m_line.baseline.schedule.at(block, station).arrive;
            if (planned > firstBehind)
                m_routes.offPlanFrom[block] = std::min(m_routes.offPlanFrom[block], station);
            firstBehind = std::min(firstBehind, planned);
        }
    }

    Routes finish() {
        for (int section = 0; section < std::ssize(m_sections); ++section) {
            std::vector<int>& all = m_routes.orders[section];
            all.clear();
            for (int lane = 0; lane < std::ssize(m_orders[section]); ++lane) {
                markOvertaking(section, m_orders[section][lane]);
                for (const int block : m_orders[section][lane]) {
                    m_routes.lanes[section][block] = lane;
                    all.push_back(block);
                }
            }
            std::ranges::stable_sort(all, {}, [&](int block) { return m_ranks[section][block]; });
        }
        m_routes.arrivals.clear();
        findPassage(m_line.problem, m_sightings, m_routes);
        return std::move(m_routes);
    }

    const RunningLine& m_line;
    Routes m_routes;
    Sightings m_sightings;
    std::vector<StationRange> m_sections;
    RouteTrial m_trial;
    LaneOrders m_orders;
    std::vector<std::vector<double>> m_likelyRanks; ///< By section, then block, like the next.
    std::vector<std::vector<double>> m_ranks;       ///< They rise along each lane, and merge the lanes into one order.
    std::vector<int> m_setbacks;                    ///< By block.
    std::vector<int> m_inTheWay;                    ///< Of the block last tried, as often as each was.
    Random m_random{1};
};

} // namespace

Routes routesTrueToRecords(const RunningLine& line, Routes likely) {
    return line.records.visits.empty() ? likely : RouteSearch(line, std::move(likely)).run();
}

} // namespace panelplan
