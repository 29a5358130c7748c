#include "core/explain/line_state.h"

#include "core/explain/pauses.h"

#include <algorithm>

namespace panelplan {
namespace {

/// How many of the blocks, which pass the station in this order, have reached or left it by then.
int countBy(const Schedule& schedule, std::span<const int> blocks, int station, Minutes Visit::* event,
            Minutes minute) {
    const auto behind =
        std::ranges::partition_point(blocks, [&](int block) { return schedule.at(block, station).*event <= minute; });
    return static_cast<int>(behind - blocks.begin());
}

} // namespace

double stockAt(const std::vector<StockLevel>& levels, double minute) {
    const auto next = std::ranges::upper_bound(levels, minute, {}, &StockLevel::minute);
    if (next == levels.begin())
        return levels.empty() ? 0 : next->pieces;
    const StockLevel& last = *(next - 1);
    if (next == levels.end())
        return last.pieces;
    return last.pieces + (next->pieces - last.pieces) * (minute - last.minute) / (next->minute - last.minute);
}

std::vector<int> queuedAt(const Plan& plan, int station, Minutes minute) {
    if (plan.problem.stations[station].waiting == 0)
        return {};
    const auto since = [&](int block) { return plan.schedule.at(block, station - 1).leave; };
    std::vector<int> blocks;
    for (const int block : plan.schedule.order) {
        if (since(block) <= minute && minute < plan.schedule.at(block, station).arrive)
            blocks.push_back(block);
    }
    std::ranges::stable_sort(blocks, {}, since);
    return blocks;
}

LineHistory::LineHistory(const Plan& plan) : m_plan(plan), m_waits(plan) {
    for (int part = 0; part < plan.problem.partCount(); ++part)
        m_buffers.push_back(bufferHistory(plan, part));
}

LineState LineHistory::at(Minutes minute) const {
    LineState state;
    const Schedule& schedule = m_plan.schedule;
    const int stations = m_plan.problem.stationCount();
    for (int station = 0; station < stations; ++station) {
        for (int lane = 0; lane < m_plan.problem.stations[station].lanes; ++lane)
            state.stations.push_back(stationAt(station, lane, minute));
        state.queues.push_back(queuedAt(m_plan, station, minute));
    }
    for (const BufferHistory& history : m_buffers)
        state.stocks.push_back(stockAt(history.levels, static_cast<double>(minute)));
    state.toCome = m_plan.problem.blockCount() - countBy(schedule, schedule.order, 0, &Visit::arrive, minute);
    for (int lane = 0; lane < m_plan.problem.stations.back().lanes; ++lane)
        state.finished += countBy(schedule, m_waits.blocksIn(stations - 1, lane), stations - 1, &Visit::leave, minute);
    return state;
}

StationState LineHistory::stationAt(int station, int lane, Minutes minute) const {
    StationState state{.station = station,
                       .lane = lane,
                       .down = m_plan.problem.availability(station, lane, kNoTeam).nextWindow(minute).from <= minute};

    const std::span<const int> blocks = m_waits.blocksIn(station, lane);
    const int left = countBy(m_plan.schedule, blocks, station, &Visit::leave, minute);
    if (countBy(m_plan.schedule, blocks, station, &Visit::arrive, minute) == left)
        return state;
    state.block = blocks[left];
    const Visit& visit = m_plan.schedule.at(state.block, station);
    state.team = visit.team;
    if (minute >= visit.end) {
        state.activity = Activity::Blocked;
        state.done = 1;
    } else if (minute >= visit.start) {
        state.done = static_cast<double>(workedMinutes(m_plan.problem, visit, {0, minute})) /
                     static_cast<double>(workedMinutes(m_plan.problem, visit));
        if (pausedMinutes(m_plan.problem, visit, {minute, minute + 1}) > 0)
            state.activity = Activity::Paused;
    } else {
        for (const Wait& wait : m_waits.of(state.block, station)) {
            if (wait.interval.from <= minute)
                state.activity = activityOf(wait);
        }
    }
    return state;
}

} // namespace panelplan
