#include "core/explain/stock_history.h"

namespace panelplan {

BufferHistory bufferHistory(const Plan& plan, int part) {
    BufferHistory history;
    history.withdrawals = withdrawalsOf(plan.problem, plan.schedule, recordsOf(plan), part, &history.levels);
    return history;
}

std::vector<Withdrawal> withdrawalsOf(const Problem& problem, const Schedule& schedule, const Records& records,
                                      int part, std::vector<StockLevel>* levels) {
    std::vector<Withdrawal> withdrawals;
    StockSimulation stock(problem, records, part, levels);
    int lastFull = -1;
    for (const int block : arrivalOrder(problem, schedule, problem.parts[part].station)) {
        const double pieces = problem.blocks[block].pieces[part];
        if (pieces <= 0)
            continue;
        const Visit& visit = schedule.at(block, problem.parts[part].station);
        stock.advanceTo(visit.arrive);
        lastFull = stock.isFull() ? block : lastFull;
        const Minutes ready = roundUpToMinute(static_cast<double>(stock.withdraw(visit.arrive, pieces)));
        // Only recorded work starts before the buffer's rule allows.
        if (ready > visit.start)
            stock.settle(visit.start);
        withdrawals.push_back({block, visit.arrive, std::min(ready, visit.start), pieces, lastFull});
    }
    if (levels)
        stock.advanceTo(scoreOf(problem, schedule).makespan);
    return withdrawals;
}

} // namespace panelplan
