#pragma once

#include "core/plan/plan.h"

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

} // namespace panelplan
