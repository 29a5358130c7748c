#include "core/engine/check/stock_simulation.h"

#include <algorithm>

namespace panelplan {

StockSimulation::StockSimulation(const Problem& problem, const Records& records, int part,
                                 std::vector<StockLevel>* trace)
    : m_part(problem.parts[part]), m_records(records.ofPart(part)),
      m_stopped(m_records.stopped.empty() ? problem.start.stores[part].stopped : m_records.stopped), m_trace(trace),
      m_perMinute(m_part.rate / 60.0L), m_level(problem.start.stores[part].stock) {
    mark(0, m_level);
}

void StockSimulation::advanceTo(Minutes time) {
    for (; !m_starts.empty() && m_starts.begin()->first <= time; m_starts.erase(m_starts.begin())) {
        const auto [start, withdrawn] = *m_starts.begin();
        countUntil(start);
        if (m_level < withdrawn - m_withdrawn - kRoundingSlack * m_perMinute)
            m_level = withdrawn - m_withdrawn;
    }
    countUntil(time);
}

void StockSimulation::countUntil(Minutes time) {
    for (; m_nextCount < m_records.counts.size() && m_records.counts[m_nextCount].at <= time; ++m_nextCount) {
        const StoreRecords::Count& count = m_records.counts[m_nextCount];
        fillUntil(count.at);
        // An empty buffer says nothing of what a waiting block still lacks.
        m_level = count.pieces > 0 ? std::min(count.pieces, m_part.capacity) : std::min(m_level, 0.0L);
        mark(m_clock, m_level);
    }
    fillUntil(time);
}

long double StockSimulation::withdraw(Minutes arrive, double pieces) {
    advanceTo(arrive);
    m_level -= pieces;
    m_withdrawn += pieces;
    mark(m_clock, m_level);
    long double ready = madeBy(m_clock, -m_level);
    for (const auto& [start, withdrawn] : m_starts)
        ready = std::min(ready, madeBy(start, m_withdrawn - withdrawn));
    for (std::size_t next = m_nextCount; next < m_records.counts.size() && m_records.counts[next].at < ready; ++next) {
        if (m_records.counts[next].pieces > 0)
            return m_records.counts[next].at;
    }
    return ready;
}

void StockSimulation::settle(Minutes start) {
    m_starts.emplace(start, m_withdrawn);
}

long double StockSimulation::madeBy(Minutes from, long double pieces) const {
    long double made = from + std::max(0.0L, pieces) / m_perMinute;
    if (pieces <= kRoundingSlack * m_perMinute)
        return made;
    auto stop = std::ranges::upper_bound(m_stopped, from, {}, &Interval::to);
    for (; stop != m_stopped.end() && stop->from < made - kRoundingSlack; ++stop)
        made += stop->to - std::max(stop->from, from);
    return made;
}

void StockSimulation::fillUntil(Minutes time) {
    while (m_clock < time) {
        const auto stop = std::ranges::upper_bound(m_stopped, m_clock, {}, &Interval::to);
        const bool isAhead = stop != m_stopped.end();
        if (isAhead && stop->from <= m_clock) {
            m_clock = std::min(time, stop->to);
        } else {
            const Minutes until = isAhead ? std::min(time, stop->from) : time;
            const long double unlimited = m_level + m_perMinute * (until - m_clock);
            for (const long double corner : {0.0L, static_cast<long double>(m_part.capacity)}) {
                if (m_level < corner && corner < unlimited)
                    mark(m_clock + (corner - m_level) / m_perMinute, corner);
            }
            m_level = std::min<long double>(m_part.capacity, unlimited);
            m_clock = until;
        }
        mark(m_clock, m_level);
    }
}

void StockSimulation::mark(long double time, long double level) {
    if (m_trace)
        m_trace->push_back({static_cast<double>(time), static_cast<double>(std::max(0.0L, level))});
}

} // namespace panelplan
