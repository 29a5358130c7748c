#include "core/explain/line_state.h"

#include <algorithm>

namespace panelplan {
namespace {

/// How many blocks have reached or left the station by then.
int countBy(const Schedule& schedule, int station, Minutes Visit::* event, Minutes minute) {
    const auto behind = std::ranges::partition_point(
        schedule.order, [&](int block) { return schedule.at(block, station).*event <= minute; });
    return static_cast<int>(behind - schedule.order.begin());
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

LineHistory::LineHistory(const Plan& plan) : m_plan(plan), m_waits(plan) {
    for (int part = 0; part < plan.problem.partCount(); ++part)
        m_buffers.push_back(bufferHistory(plan, part));
}

LineState LineHistory::at(Minutes minute) const {
    LineState state;
    const int stations = m_plan.problem.stationCount();
    for (int station = 0; station < stations; ++station)
        state.stations.push_back(stationAt(station, minute));
    for (const BufferHistory& history : m_buffers)
        state.stocks.push_back(stockAt(history.levels, static_cast<double>(minute)));
    state.toCome = m_plan.problem.blockCount() - countBy(m_plan.schedule, 0, &Visit::arrive, minute);
    state.finished = countBy(m_plan.schedule, stations - 1, &Visit::leave, minute);
    return state;
}

StationState LineHistory::stationAt(int station, Minutes minute) const {
    StationState state{.down = m_plan.problem.availability(station, 0, kNoTeam).nextWindow(minute).from <= minute};

    const int left = countBy(m_plan.schedule, station, &Visit::leave, minute);
    if (countBy(m_plan.schedule, station, &Visit::arrive, minute) == left)
        return state;
    state.block = m_plan.schedule.order[left];
    const Visit& visit = m_plan.schedule.at(state.block, station);
    state.team = visit.team;
    if (minute >= visit.end) {
        state.activity = Activity::Blocked;
        state.done = 1;
    } else if (minute >= visit.start) {
        state.done = static_cast<double>(minute - visit.start) / static_cast<double>(visit.end - visit.start);
    } else {
        for (const Wait& wait : m_waits.of(state.block, station)) {
            if (wait.interval.from <= minute)
                state.activity = activityOf(wait);
        }
    }
    return state;
}

} // namespace panelplan
