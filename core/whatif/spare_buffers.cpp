#include "core/whatif/spare_buffers.h"

#include "core/engine/timing/hold_back.h"

#include <algorithm>
#include <cmath>

namespace panelplan {

LeanBuffers leanBuffersOf(Problem problem, const Schedule& schedule, Objective objective) {
    const Dispatch dispatch = dispatchOf(schedule);
    const Score target = scoreOf(problem, schedule);
    LeanBuffers lean;
    for (int type = 0; type < problem.partCount(); ++type) {
        const double stock = problem.start.stores[type].stock;
        const Problem::Part given = problem.parts[type];
        const auto resize = [&](double capacity) {
            problem.parts[type].capacity = capacity;
            problem.start.stores[type].stock = std::min(stock, capacity);
        };
        // A smaller buffer makes no visit earlier, so bisection finds the edge.
        double tooSmall = -1;
        double enough = given.capacity;
        for (double middle = std::floor(enough / 2); tooSmall < middle && middle < enough;
             middle = std::ceil((tooSmall + std::floor(enough)) / 2)) {
            resize(middle);
            const Score score = scoreOf(problem, timedFor(problem, dispatch, objective));
            const bool costsNothing = score.makespan <= target.makespan && score.tardiness <= target.tardiness &&
                                      !isBetter(target, score, objective);
            (costsNothing ? enough : tooSmall) = middle;
        }
        const bool saves = enough <= given.capacity - 1;
        resize(saves ? enough : given.capacity);
        if (saves)
            lean.spare.push_back({type, enough});
    }
    lean.schedule = timedFor(problem, dispatch, objective);
    return lean;
}

} // namespace panelplan
