#include "core/search/hybrid/hybrid.h"

#include "core/problem/order_rules.h"
#include "core/problem/timing.h"
#include "core/search/random.h"

namespace panelplan {

void runHybrid(SearchRun& run) {
    run.setDefaultLimits(kDefaultSeconds, std::nullopt);
    const Problem& problem = run.problem();
    const OrderRules rules(problem);
    Timetable timetable(problem);
    Random random(run.options().seed);
    run.offer(scheduleAsEntered(problem));
    run.report(static_cast<double>(primary(run.bestScore(), run.options().objective)));
    while (problem.blockCount() > 1 && !run.isFinished()) {
        for (int move = 0; move < 100 && !run.isInterrupted(); ++move) {
            std::vector<int> order = run.best()->order;
            std::swap(order[random.below(problem.blockCount())], order[random.below(problem.blockCount())]);
            run.offer(timetable.firstComeFirstServed(rules.repaired(order)));
        }
        run.endIteration(static_cast<double>(primary(run.bestScore(), run.options().objective)));
    }
}

} // namespace panelplan
