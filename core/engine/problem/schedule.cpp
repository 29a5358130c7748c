#include "core/engine/problem/schedule.h"

namespace panelplan {

Score scoreOf(const Problem& problem, const Schedule& schedule) {
    Score score;
    if (schedule.stationCount == 0)
        return score;
    for (const int block : schedule.order)
        score.addFinish(problem.blocks[block], schedule.finishOf(block));
    return score;
}

} // namespace panelplan
