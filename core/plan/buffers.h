#pragma once

#include "core/plan/past.h"

namespace panelplan {

/// One block taking its parts of one type.
struct Withdrawal {
    int block = 0;
    Minutes arrive = 0;
    Minutes ready = 0; ///< When all its pieces are there.
    double pieces = 0;
};

/// A corner of a buffer's level over time. Between corners the level is linear; a drop is two corners at one time.
struct StockLevel {
    double minute = 0;
    double pieces = 0;
};

struct BufferHistory {
    std::vector<Withdrawal> withdrawals; ///< In time order.
    std::vector<StockLevel> levels;      ///< From minute 0 to the makespan.
};

[[nodiscard]] BufferHistory bufferHistory(const Plan& plan, int part);

/// A buffer's stock as time passes, with its counts and late deliveries. Time only moves forward.
class Buffer {
public:
    /// The arguments must outlive this. The corners of the level are added to `trace`.
    Buffer(const Problem::Part& part, const BufferRecords& records, std::vector<StockLevel>* trace = nullptr);

    /// Negative while it owes pieces to the block at the station.
    [[nodiscard]] long double level() const { return m_level; }
    void advanceTo(Minutes time);
    /// A block takes its pieces. Returns when it has them all.
    long double withdraw(Minutes arrive, double pieces);
    /// Work did begin then, so the block had its pieces, whatever the rate says.
    void settle(Minutes start);

private:
    [[nodiscard]] bool owes() const;
    void fillUntil(Minutes time);
    void mark(long double time, long double level);

    const Problem::Part& m_part;
    const BufferRecords& m_records;
    std::vector<StockLevel>* m_trace;
    long double m_perMinute;
    long double m_level;
    Minutes m_clock = 0;
    std::size_t m_nextCount = 0;
};

} // namespace panelplan
