#pragma once

#include "core/engine/problem/past.h"

namespace panelplan {

/// A corner of a buffer's level over time. Between corners the level is linear; a drop is two corners at one time.
struct StockLevel {
    double minute = 0;
    double pieces = 0;
};

/// A buffer's stock as time passes, with its counts and late deliveries. Time only moves forward.
/// It is on purpose unlike the timetable's closed form.
class StockSimulation {
public:
    /// The arguments must outlive this. The corners of the level are added to `trace`.
    StockSimulation(const Problem& problem, const Records& records, int part, std::vector<StockLevel>* trace = nullptr);

    [[nodiscard]] bool isFull() const { return m_level >= m_part.capacity; }
    void advanceTo(Minutes time);
    /// A block takes its pieces. Returns when it has them all.
    long double withdraw(Minutes arrive, double pieces);
    /// Work on the block that withdrew last did begin then, so it had its pieces, whatever the rate says. Blocks in
    /// other lanes may still withdraw before that time.
    void settle(Minutes start);

private:
    void countUntil(Minutes time);
    [[nodiscard]] long double madeBy(Minutes from, long double pieces) const;
    void fillUntil(Minutes time);
    void mark(long double time, long double level);

    const Problem::Part& m_part;
    const StoreRecords& m_records;
    const std::vector<Interval>& m_stopped;
    std::vector<StockLevel>* m_trace;
    long double m_perMinute;
    long double m_level; ///< Negative while it owes pieces.
    Minutes m_clock = 0;
    std::size_t m_nextCount = 0;
    long double m_withdrawn = 0;
    std::multimap<Minutes, long double> m_starts; ///< Those still to come, each with `m_withdrawn` up to its block.
};

} // namespace panelplan
