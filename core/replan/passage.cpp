#include "core/replan/passage.h"

#include <algorithm>

namespace panelplan {
namespace {

class Passage {
public:
    Passage(const Problem& problem, const Sightings& sightings, Routes& routes)
        : m_problem(problem), m_sightings(sightings), m_routes(routes), m_sections(sectionRangesOf(problem)),
          m_reached(problem.blocks.size()), m_passed(problem.stations.size() * kMaxLanes),
          m_turns(m_sections.size() * kMaxLanes) {
        for (std::size_t section = 0; section < m_sections.size(); ++section) {
            for (const int block : routes.orders[section])
                m_turns[section * kMaxLanes + routes.lanes[section][block]].push_back(block);
        }
    }

    void run() {
        const std::vector<int> entry = m_routes.orders.front();
        for (const int block : entry) {
            while (m_reached[block] < m_problem.stationCount())
                advanceFor(block);
        }
    }

private:
    [[nodiscard]] int sectionAt(int block) const { return m_problem.stations[m_reached[block]].section; }
    [[nodiscard]] int laneOf(int block) const { return m_routes.lanes[sectionAt(block)][block]; }
    [[nodiscard]] std::vector<int>& turnsOf(int block) { return m_turns[sectionAt(block) * kMaxLanes + laneOf(block)]; }
    /// How many have come to the spot that the block goes to next.
    [[nodiscard]] int& passedBefore(int block) { return m_passed[m_reached[block] * kMaxLanes + laneOf(block)]; }

    /// The block that has to move before this one can, or -1.
    int blockerOf(int block) {
        const int next = m_reached[block] + 1;
        const int passed = passedBefore(block);
        const std::vector<int>& turns = turnsOf(block);
        if (passed > 0 && next < m_problem.stationCount() && m_routes.places[next] == 0 &&
            m_reached[turns[passed - 1]] == next)
            return turns[passed - 1];
        return turns[passed] == block ? -1 : turns[passed];
    }

    /// Takes one step toward moving the block.
    void advanceFor(int block) {
        m_chain.clear();
        for (; block >= 0; block = blockerOf(block)) {
            if (const auto again = std::ranges::find(m_chain, block); again != m_chain.end()) {
                m_chain.erase(m_chain.begin(), again);
                breakJam();
                return;
            }
            m_chain.push_back(block);
        }
        const int free = m_chain.back();
        ++passedBefore(free);
        m_routes.arrivals.push_back({free, m_reached[free]++});
    }

    /// Each block of the chain waits for the next, and the last for the first. So one of them waits at the start of a
    /// section for a block that is further up the line.
    void breakJam() {
        const int block = std::ranges::min(m_chain, {}, [&](int each) {
            const int blocker = blockerOf(each);
            return std::pair(m_reached[blocker] >= m_reached[each],
                             m_sightings.isSeenAhead(blocker, each, m_sections[sectionAt(each)]));
        });
        const int overtaken = blockerOf(block);
        for (std::vector<int>* order : {&turnsOf(block), &m_routes.orders[sectionAt(block)]}) {
            const auto place = std::ranges::find(*order, block);
            std::rotate(std::ranges::find(*order, overtaken), place, place + 1);
        }
    }

    const Problem& m_problem;
    const Sightings& m_sightings;
    Routes& m_routes;
    std::vector<StationRange> m_sections;
    std::vector<int> m_reached;            ///< By block: at how many stations it has arrived.
    std::vector<int> m_passed;             ///< By station and lane.
    std::vector<std::vector<int>> m_turns; ///< By section and lane.
    std::vector<int> m_chain;
};

} // namespace

void findPassage(const Problem& problem, const Sightings& sightings, Routes& routes) {
    Passage(problem, sightings, routes).run();
}

} // namespace panelplan
