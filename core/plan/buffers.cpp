#include "core/plan/buffers.h"

#include <algorithm>

namespace panelplan {

BufferHistory bufferHistory(const Plan& plan, int part) {
    const Problem::Part& type = plan.problem.parts[part];
    const long double perMinute = type.rate / 60.0L;
    long double stock = type.stock;
    long double clock = 0;
    BufferHistory history;
    const auto mark = [&] { history.levels.push_back({static_cast<double>(clock), static_cast<double>(stock)}); };
    const auto fillUntil = [&](Minutes time) {
        if (time <= clock)
            return;
        const long double full = clock + (type.capacity - stock) / perMinute;
        stock = std::min<long double>(type.capacity, stock + perMinute * (time - clock));
        if (clock < full && full < time)
            history.levels.push_back({static_cast<double>(full), type.capacity});
        clock = time;
        mark();
    };

    mark();
    for (const int block : plan.schedule.order) {
        const double pieces = plan.problem.blocks[block].pieces[part];
        if (pieces <= 0)
            continue;
        const Minutes arrive = plan.schedule.at(block, type.station).arrive;
        fillUntil(arrive);
        const long double missing = pieces - stock;
        stock = std::max(0.0L, -missing);
        mark();
        if (missing > 0) {
            clock += missing / perMinute;
            mark();
        }
        history.withdrawals.push_back({block, arrive, roundUpToMinute(clock), pieces});
    }
    fillUntil(plan.score.makespan);
    return history;
}

} // namespace panelplan
