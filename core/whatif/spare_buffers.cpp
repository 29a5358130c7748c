#include "core/whatif/spare_buffers.h"

#include "core/engine/timing/timetable.h"

#include <algorithm>
#include <cmath>

namespace panelplan {

LeanBuffers leanBuffersOf(Problem problem, const Schedule& schedule, std::span<const int> parts) {
    const Dispatch dispatch = dispatchOf(schedule);
    const Score target = scoreOf(problem, schedule);
    Timetable timetable(problem);
    LeanBuffers lean;
    for (const int type : parts) {
        const Problem::Part given = problem.parts[type];
        const auto resize = [&](double capacity) {
            problem.parts[type].capacity = capacity;
            problem.parts[type].stock = std::min(given.stock, capacity);
        };
        // A smaller buffer makes no visit earlier, so bisection finds the edge.
        double tooSmall = -1;
        double enough = given.capacity;
        for (double middle = std::floor(enough / 2); tooSmall < middle && middle < enough;
             middle = std::ceil((tooSmall + std::floor(enough)) / 2)) {
            resize(middle);
            timetable.follow(dispatch);
            const Score score = timetable.score();
            (score.makespan <= target.makespan && score.tardiness <= target.tardiness ? enough : tooSmall) = middle;
        }
        const bool saves = enough <= given.capacity - 1;
        resize(saves ? enough : given.capacity);
        if (saves)
            lean.spare.push_back({type, enough});
    }
    lean.schedule = timetable.follow(dispatch);
    return lean;
}

} // namespace panelplan
