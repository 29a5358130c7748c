#include "core/engine/problem/schedule.h"

#include <algorithm>

namespace panelplan {

Score scoreOf(const Problem& problem, const Schedule& schedule) {
    Score score;
    if (schedule.stationCount == 0)
        return score;
    for (const int block : schedule.order) {
        const Minutes done = schedule.at(block, schedule.stationCount - 1).end;
        score.makespan = std::max(score.makespan, done);
        if (const auto& due = problem.blocks[block].due)
            score.tardiness += std::max<Minutes>(0, done - *due);
    }
    return score;
}

} // namespace panelplan
