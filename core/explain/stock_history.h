#pragma once

#include "core/engine/check/stock_simulation.h"
#include "core/plan/records.h"

namespace panelplan {

/// One block taking its parts of one type.
struct Withdrawal {
    int block = 0;
    Minutes arrive = 0;
    Minutes ready = 0; ///< When all its pieces are there.
    double pieces = 0;
    int lastFull = -1; ///< The last block, up to this one, that found the buffer full; -1 if none has.
};

struct BufferHistory {
    std::vector<Withdrawal> withdrawals; ///< In time order.
    std::vector<StockLevel> levels;      ///< From minute 0 to the makespan.
};

[[nodiscard]] BufferHistory bufferHistory(const Plan& plan, int part);

[[nodiscard]] std::vector<Withdrawal> withdrawalsOf(const Problem& problem, const Schedule& schedule,
                                                    const Records& records, int part,
                                                    std::vector<StockLevel>* levels = nullptr);

} // namespace panelplan
