#include "core/engine/bounds/order_bound.h"

#include "core/engine/bounds/relaxed_section.h"

#include <array>
#include <limits>
#include <numeric>
#include <queue>
#include <tuple>

namespace panelplan {
namespace {

/// Best first: the open branches cover all orders, so the least of their bounds is true whenever the search stops.
class OrderTree {
public:
    /// For the section that begins at this station.
    OrderTree(const Problem& problem, const VisitLimits& limits, int first, Minutes known)
        : m_section(problem, limits, first), m_clocks(m_section.clockCount()), m_blocks(problem.blockCount()),
          m_slack(roundingSlackOf(problem)), m_nodes{{.bound = known}}, m_nodeClocks(m_section.clocksAtStart()) {
        m_nodeClocks.resize(2 * m_clocks);
        for (Trials& trials : m_trials) {
            trials.clocks.resize(m_blocks * m_clocks);
            trials.bounds.resize(m_blocks);
        }
    }

    /// Leaves only the orders that go on with this block. Before the search.
    void lead(int block) { grow({.bound = m_nodes.back().bound, .parent = lastNode(), .block = block}); }

    /// The effort is counted in clocks advanced.
    Minutes search(std::int64_t effort) {
        constexpr int kEffortOfBranch = 8;
        for (listOpenBlocks(); !m_open.empty(); listOpenBlocks()) {
            tryOpenBlocks();
            branch();
            effort -= std::ssize(m_open) * (2 * m_clocks + kEffortOfBranch) + m_blocks;
            if (effort <= 0)
                return m_branches.top().bound;
            grow(m_branches.top());
            m_branches.pop();
        }
        return m_nodes.back().bound;
    }

private:
    enum Side : std::uint8_t { Front, Back };
    /// The orders of its parent that have this block next on this side.
    struct Branch {
        Minutes bound = 0;
        int parent = 0;
        int block = 0;
        Side side = Front;

        /// Of equal bounds the newest is taken, so that the search dives, and ends early where the bound can be met.
        bool operator<(const Branch& other) const {
            return std::tie(other.bound, parent, block) < std::tie(bound, other.parent, other.block);
        }
    };
    struct TwoLeast {
        double least = std::numeric_limits<double>::max();
        double second = least;

        void offer(double value) {
            second = std::min(second, std::max(least, value));
            least = std::min(least, value);
        }
        /// The least of the others, for a value that was offered.
        [[nodiscard]] double without(double value) const { return value == least ? second : least; }
    };
    /// Each open block, put next on one side.
    struct Trials {
        std::vector<double> clocks;  ///< By open block, then clock; less the block's own least advance.
        std::vector<TwoLeast> least; ///< Of those, by clock.
        std::vector<double> bounds;  ///< By open block.
    };

    [[nodiscard]] int lastNode() const { return static_cast<int>(m_nodes.size()) - 1; }
    [[nodiscard]] double* clocksOf(int node, Side side) { return &m_nodeClocks[(2 * node + side) * m_clocks]; }
    [[nodiscard]] Minutes atLeast(Minutes bound, double other) const {
        return std::max(bound, safeCeiling(other - m_slack));
    }

    double place(int block, Side side, int node, double* advanced) {
        return side == Front ? m_section.append(block, clocksOf(node, side), advanced)
                             : m_section.prepend(block, clocksOf(node, side), advanced);
    }

    void grow(Branch taken) {
        const int node = lastNode() + 1;
        m_nodeClocks.resize(m_nodeClocks.size() + 2 * m_clocks);
        std::copy_n(clocksOf(taken.parent, Front), 2 * m_clocks, clocksOf(node, Front));
        double end = place(taken.block, taken.side, taken.parent, clocksOf(node, taken.side));
        for (int clock = 0; clock < m_clocks; ++clock)
            end = std::max(end, clocksOf(node, Front)[clock] + clocksOf(node, Back)[clock]);
        taken.bound = atLeast(taken.bound, end);
        m_nodes.push_back(taken);
    }

    void listOpenBlocks() {
        m_open.resize(m_blocks);
        std::iota(m_open.begin(), m_open.end(), 0);
        for (int node = lastNode(); node > 0; node = m_nodes[node].parent)
            m_open[m_nodes[node].block] = -1;
        std::erase(m_open, -1);
    }

    void tryOpenBlocks() {
        for (const Side side : {Front, Back}) {
            Trials& trials = m_trials[side];
            trials.least.assign(m_clocks, {});
            m_openAdvances.assign(m_clocks, 0);
            for (int index = 0; index < std::ssize(m_open); ++index) {
                double* clocks = &trials.clocks[index * m_clocks];
                trials.bounds[index] = place(m_open[index], side, lastNode(), clocks);
                const double* advances = m_section.leastAdvances(m_open[index]);
                for (int clock = 0; clock < m_clocks; ++clock) {
                    clocks[clock] -= advances[clock];
                    trials.least[clock].offer(clocks[clock]);
                    m_openAdvances[clock] += advances[clock];
                }
            }
        }
    }

    /// Every clock runs from the block, through the least advances of the open blocks, to another of them that is next
    /// on the other side. The only open block has just the other side ahead of it.
    [[nodiscard]] double boundOfTrial(Side side, int index) {
        const Trials& own = m_trials[side];
        const Side facing = side == Front ? Back : Front;
        const Trials& other = m_trials[facing];
        double bound = own.bounds[index];
        for (int clock = 0, at = index * m_clocks; clock < m_clocks; ++clock, ++at) {
            const double rest =
                m_open.size() > 1 ? other.least[clock].without(other.clocks[at]) : clocksOf(lastNode(), facing)[clock];
            bound = std::max(bound, own.clocks[at] + m_openAdvances[clock] + rest);
        }
        return bound;
    }

    /// On the side that has fewer branches close to the node's own bound.
    void branch() {
        constexpr double kClose = 0.005;
        const Minutes inherited = m_nodes.back().bound;
        const auto floor = static_cast<double>(inherited);
        std::array<double, 2> closeness{};
        for (const Side side : {Front, Back}) {
            for (int index = 0; index < std::ssize(m_open); ++index) {
                const double bound = m_trials[side].bounds[index] = boundOfTrial(side, index);
                closeness[side] += 1 / (1 + kClose * floor + std::max(0.0, bound - floor));
            }
        }
        const Side side = closeness[Back] < closeness[Front] ? Back : Front;
        for (int index = 0; index < std::ssize(m_open); ++index)
            m_branches.push({atLeast(inherited, m_trials[side].bounds[index]), lastNode(), m_open[index], side});
    }

    RelaxedSection m_section;
    int m_clocks;
    int m_blocks;
    double m_slack;
    std::priority_queue<Branch> m_branches;
    std::vector<Branch> m_nodes;      ///< The root, and the branches that were taken.
    std::vector<double> m_nodeClocks; ///< By node, then side, then clock.
    // Of the last node:
    std::vector<int> m_open;
    std::vector<double> m_openAdvances; ///< By clock: the sum of their least advances.
    std::array<Trials, 2> m_trials;
};

/// The blocks that are on the line at the start, in their order of entry.
std::vector<int> standingInOrder(const Problem& problem) {
    std::vector<int> blocks(problem.start.blocks.size());
    std::ranges::transform(problem.start.blocks, blocks.begin(), &StartState::Standing::block);
    std::ranges::sort(blocks, {}, [&](int block) { return problem.blocks[block].firstPosition; });
    return blocks;
}

} // namespace

Minutes orderBound(const Problem& problem, const VisitLimits& limits, Minutes known) {
    constexpr std::int64_t kEffort = 2'500'000;
    std::vector<int> firstStations;
    for (int station = 0; station < problem.stationCount(); ++station) {
        if (problem.startsSection(station) && problem.stations[station].lanes == 1)
            firstStations.push_back(station);
    }
    for (const int first : firstStations) {
        OrderTree tree(problem, limits, first, known);
        // Only the first section keeps the order of entry.
        if (first == 0)
            std::ranges::for_each(standingInOrder(problem), [&](int block) { tree.lead(block); });
        known = tree.search(kEffort / std::ssize(firstStations));
    }
    return known;
}

} // namespace panelplan
