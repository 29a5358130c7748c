#pragma once

#include "core/engine/problem/past.h"
#include "core/engine/timing/part_store.h"

namespace panelplan {

/// Corrects one of the timetable's stores by what was counted, and by work that really began. Time only moves forward.
class CountedStore {
public:
    /// The arguments must outlive this.
    CountedStore(PartStore& store, const StoreRecords& records) : m_store(store), m_counts(records.counts) {}

    void advanceTo(Minutes time) {
        for (; !m_counts.empty() && m_counts.front().at <= time; m_counts = m_counts.subspan(1)) {
            const auto [at, pieces] = m_counts.front();
            // An empty buffer says nothing of what a waiting block still lacks.
            m_store.setStock(at, pieces > 0 ? pieces : std::min(0.0, m_store.stockAt(at)));
        }
    }

    /// Pieces that are counted in the buffer show that the waiting block has its own.
    [[nodiscard]] Minutes readyAt() const {
        const auto found = std::ranges::find_if(m_counts, [](const auto& count) { return count.pieces > 0; });
        return std::min(m_store.readyAt(), found == m_counts.end() ? kNever : found->at);
    }

    /// Work did begin then, so the block had its pieces, whatever the rate says.
    void settle(Minutes start) {
        advanceTo(start);
        if (m_store.readyAt() > start)
            m_store.setStock(start, 0);
    }

private:
    PartStore& m_store;
    std::span<const StoreRecords::Count> m_counts; ///< Those still to come.
};

/// The problem with the stops in fabrication that are on record.
[[nodiscard]] inline Problem withLateParts(Problem problem, const Records& records) {
    for (const auto& [part, store] : records.stores)
        problem.start.stores[part].stopped = store.stopped;
    return problem;
}

} // namespace panelplan
