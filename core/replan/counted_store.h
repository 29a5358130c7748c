#pragma once

#include "core/engine/problem/past.h"
#include "core/engine/timing/part_store.h"

namespace panelplan {

/// A part store, corrected by what was counted and by work that really began. Time only moves forward.
class CountedStore {
public:
    /// The arguments must outlive this.
    CountedStore(const Problem& problem, const Records& records, int part)
        : m_store(problem, part), m_counts(records.ofPart(part).counts) {}

    /// Returns all that has been withdrawn so far, which is the block's place in line for `settle`.
    double withdraw(Minutes time, double pieces) {
        advanceTo(time);
        m_store.withdraw(time, pieces);
        return m_withdrawn += pieces;
    }
    /// Work did begin then, so the block had its pieces, whatever the rate says.
    void settle(Minutes start, double place) { m_starts.emplace(start, place); }

    /// For the last block to withdraw. Pieces that are counted in the buffer show that it has its own.
    [[nodiscard]] Minutes readyAt() const {
        const auto found = std::ranges::find_if(m_counts, [](const auto& count) { return count.pieces > 0; });
        return std::min(m_store.readyAt(), found == m_counts.end() ? kNever : found->at);
    }
    /// Negative while it owes pieces.
    [[nodiscard]] double stockAt(Minutes time) {
        advanceTo(time);
        return m_store.stockAt(time);
    }

private:
    void advanceTo(Minutes time) {
        for (; !m_starts.empty() && m_starts.begin()->first <= time; m_starts.erase(m_starts.begin())) {
            const auto [start, place] = *m_starts.begin();
            countUntil(start);
            if (m_store.stockAt(start) < place - m_withdrawn)
                m_store.setStock(start, place - m_withdrawn);
        }
        countUntil(time);
    }

    void countUntil(Minutes time) {
        for (; !m_counts.empty() && m_counts.front().at <= time; m_counts = m_counts.subspan(1)) {
            const auto [at, pieces] = m_counts.front();
            // An empty buffer says nothing of what a waiting block still lacks.
            m_store.setStock(at, pieces != 0 ? pieces : std::min(0.0, m_store.stockAt(at)));
        }
    }

    PartStore m_store;
    std::span<const StoreRecords::Count> m_counts; ///< Those still to come, like the next.
    std::multimap<Minutes, double> m_starts;
    double m_withdrawn = 0;
};

/// The problem with the stops in fabrication that are on record.
[[nodiscard]] inline Problem withLateParts(Problem problem, const Records& records) {
    for (const auto& [part, store] : records.stores)
        problem.start.stores[part].stopped = store.stopped;
    return problem;
}

} // namespace panelplan
