#include "core/engine/search/takt/takt_run.h"

namespace panelplan::takt {

TaktState TaktState::atStart(const TaktLine& line) {
    const Problem& problem = line.problem;
    std::vector<int> standing(problem.start.blocks.size());
    for (const StartState::Standing& one : problem.start.blocks)
        standing[problem.blocks[one.block].firstPosition] = one.block;
    Timetable timetable(problem);
    timetable.start(standing);

    TaktState state{.spots = std::vector<Spot>(line.spotCount),
                    .withdrawals = std::vector<ByTrial<float>>(line.stages.size()),
                    .dayEnd = line.dayEnds.empty() ? kFar : line.dayEnds.front(),
                    .entered = static_cast<int>(standing.size())};
    for (const auto& [block, station, lane, isQueued, hasBegun] : problem.start.blocks) {
        const TaktLine::Stage& stage = line.stages[station];
        int index =
            isQueued ? stage.firstPlace + (stage.isContested ? 0 : lane * stage.places) : stage.firstSpot + lane;
        while (state.spots[index].free[0] == kFar)
            ++index;
        const float ready = isQueued ? kFar : static_cast<float>(timetable.spot(station, lane).time);
        const float done = isQueued ? 0 : kFar;
        const int position = timetable.positionOf(block);
        const auto lanes = static_cast<std::int32_t>(problem.lanesFor(block, station));
        state.spots[index] = {kFar, ready, ready, done, done, ticketOf(position, position), lanes};
    }
    for (const Minutes free : problem.start.teamsFree)
        state.teamsFree.emplace_back(static_cast<float>(free));
    for (int part = 0; part < problem.partCount(); ++part)
        state.dry.emplace_back(
            static_cast<float>(-60 * timetable.state().stores[part].stockAt(0) / problem.parts[part].rate));
    for (std::size_t limit = 0; limit < line.dailyLimits.size(); ++limit)
        state.room.emplace_back(line.dailyLimits[limit].limits.front() -
                                static_cast<float>(problem.start.dayLoads[limit]));
    return state;
}

Schedule scheduleOf(const TaktLine& line, const TaktPlan& plan) {
    TaktState state = TaktState::atStart(line);
    Trace trace;
    runTakts({line, plan, Variants(), state, line.problem.blockCount(), INT32_MAX, &trace});
    Timetable timetable(line.problem);
    timetable.start(plan.order());
    for (Step& step : trace.steps) {
        step.move.block = plan.order()[step.move.block];
        // `take` might give the block a waiting place that the kernel has for another.
        if (step.kind == Step::Kind::Move)
            timetable.move(step.move, timetable.earliestArrival(step.move));
        else
            take(timetable, step);
    }
    return timetable.schedule();
}

} // namespace panelplan::takt
