#include "core/engine/search/general/turn_plan.h"

#include <algorithm>

namespace panelplan::turns {

TurnPlan::TurnPlan(const WaveModel& model, const Schedule& schedule) : order(schedule.order), m_model(&model) {
    std::vector<int> positions(order.size());
    for (int position = 0; position < model.blocks; ++position)
        positions[order[position]] = position;
    const Dispatch source = dispatchOf(schedule);
    for (const int visit : source.service) {
        const int block = visit / model.stations;
        const int station = visit % model.stations;
        turns.push_back({model.jobOfTeam(block, station, source.teams[visit]), positions[block], station});
    }
}

void TurnPlan::setStart(LineState& state) const {
    state.times.assign(m_model->stateSize() + 2 * m_model->stations, 0);
    state.score = {};
    state.work = 0;
    state.arrived.assign(m_model->stations, 0);
    for (int part = 0; part < m_model->parts; ++part)
        state.times[m_model->bufferEntry(part)] = m_model->buffers[part].dryAtStart;
}

void TurnPlan::advance(int first, int end, LineState& state) const {
    const WaveModel& model = *m_model;
    const int last = model.stations - 1;
    const bool hasWindows = model.hasWindows;
    Ticks* times = state.times.data();
    Ticks* dry = times + model.bufferEntry(0);
    Ticks* arrival = times + model.stateSize();
    Ticks* ready = arrival + model.stations;
    int* arrived = state.arrived.data();
    for (const Turn& turn : std::span(turns).subspan(first, end - first)) {
        // A block is moved up only when it or one behind it is served, so the blocks ahead may have to move first.
        const int station = turn.station;
        const int wave = turn.position + station;
        int front = station;
        while (front <= last && arrived[front] <= wave - front)
            ++front;
        Ticks time = front > last ? times[last] : arrival[front];
        for (int at = front - 1; at >= station; --at) {
            const int block = order[arrived[at]++];
            arrival[at] = time = std::max(time, at > 0 ? times[at - 1] : model.release[block]);
            Ticks supplied = time;
            for (const int part : model.problem.stations[at].parts) {
                if (const Ticks need = model.needs(block)[part]; need > 0) {
                    dry[part] = std::max(dry[part], time - model.buffers[part].fillTime) + need;
                    supplied = std::max(supplied, model.ceilToMinute(dry[part]));
                }
            }
            ready[at] = supplied;
        }
        const Job job = turn.job;
        Ticks start = std::max(ready[station], times[job.waitsFor]);
        if (hasWindows)
            start = model.startAfter(station, job, start);
        times[station] = times[job.frees] = start + job.duration;
        state.work += job.duration;
        if (station == last)
            state.score.tardiness += std::max(0, times[last] - model.due[order[turn.position]]);
    }
    state.score.makespan = times[last];
}

Dispatch TurnPlan::dispatch() const {
    Dispatch dispatch{.order = order, .teams = std::vector<int>(turns.size())};
    for (const Turn& turn : turns) {
        const int visit = order[turn.position] * m_model->stations + turn.station;
        dispatch.teams[visit] = m_model->teamOf(turn.job);
        dispatch.service.push_back(visit);
    }
    return dispatch;
}

} // namespace panelplan::turns
