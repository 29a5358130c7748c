#include "core/engine/search/waves/wave_plan.h"

#include <algorithm>
#include <array>

namespace panelplan::waves {

WavePlan::WavePlan(const WaveModel& model, const Schedule& schedule)
    : m_model(&model), m_stations(model.stations), m_blocks(model.blocks + 2 * model.stations, model.emptyBlock()),
      m_service(static_cast<std::size_t>(model.waveCount()) * model.stations) {
    std::ranges::copy(schedule.order, m_blocks.begin() + m_stations);
    m_jobs.reserve(m_blocks.size() * m_stations);
    for (const int block : m_blocks) {
        for (int station = 0; station < m_stations; ++station) {
            const int team = block == model.emptyBlock() ? kNoTeam : schedule.at(block, station).team;
            m_jobs.push_back(model.jobOfTeam(block, station, team));
        }
    }
    for (int wave = 0; wave < model.waveCount(); ++wave) {
        const std::span<std::uint8_t> stations(service(wave), m_stations);
        for (int station = 0; station < m_stations; ++station)
            stations[station] = station;
        std::ranges::sort(stations, {}, [&](int station) {
            const int visitor = block(wave - station);
            return std::pair(visitor == model.emptyBlock() ? 0 : schedule.at(visitor, station).start, -station);
        });
    }
}

void WavePlan::rotate(int first, int middle, int end) {
    const auto blocks = m_blocks.begin() + m_stations;
    std::rotate(blocks + first, blocks + middle, blocks + end);
    std::rotate(jobs(first), jobs(middle), jobs(end));
}

void WavePlan::swap(int one, int other) {
    std::swap(m_blocks[one + m_stations], m_blocks[other + m_stations]);
    for (const int position : {one, other}) {
        Job* row = jobs(position);
        for (int station = 0; station < m_stations; ++station)
            row[station] = m_model->job(block(position), station, row[station].option);
    }
}

void WavePlan::copyWaves(const WavePlan& other, int first, int end) {
    std::copy_n(&other.m_blocks[first + m_stations], end - first, &m_blocks[first + m_stations]);
    std::copy_n(other.service(first), (end - first) * m_stations, service(first));
    for (int wave = first; wave < end; ++wave) {
        const Job* source = other.jobs(wave);
        Job* target = jobs(wave);
        for (std::ptrdiff_t station = 0, step = m_stations - 1; station <= step; ++station)
            target[-station * step] = source[-station * step];
    }
}

void WavePlan::setStart(Ticks* state) const {
    std::fill_n(state, m_model->stateSize(), 0);
    for (int part = 0; part < m_model->parts; ++part)
        state[m_model->bufferEntry(part)] = m_model->buffers[part].dryAtStart;
}

void WavePlan::arrive(int wave, Ticks* state, Ticks* ready) const {
    const WaveModel& model = *m_model;
    // A block moves up once its own work and all work further down the line is done.
    Ticks arrival = state[m_stations - 1];
    for (int station = m_stations - 1; station > 0; --station)
        ready[station] = arrival = std::max(arrival, state[station - 1]);
    ready[0] = std::max(arrival, model.release[block(wave)]);

    std::array<Ticks, kMaxStations> arrived; // NOLINT: filled before it is read
    std::copy_n(ready, m_stations, arrived.begin());
    Ticks* dry = state + model.bufferEntry(0);
    for (int part = 0, parts = model.parts; part < parts; ++part) {
        const WaveModel::PartStore& buffer = model.buffers[part];
        if (const Ticks need = model.needs(block(wave - buffer.station))[part]; need > 0) {
            dry[part] = std::max(dry[part], arrived[buffer.station] - buffer.fillTime) + need;
            ready[buffer.station] = std::max(ready[buffer.station], model.ceilToMinute(dry[part]));
        }
    }
}

void WavePlan::advance(int wave, Ticks* state) const {
    std::array<Ticks, kMaxStations> ready; // NOLINT: filled by arrive
    arrive(wave, state, ready.data());
    const Job* first = jobs(wave);
    const std::ptrdiff_t step = m_stations - 1;
    const bool hasWindows = m_model->hasWindows;
    for (const int station : std::span(service(wave), m_stations)) {
        const Job& job = first[-station * step];
        Ticks start = std::max(ready[station], state[job.waitsFor]);
        if (hasWindows)
            start = m_model->startAfter(station, job, start);
        state[station] = state[job.frees] = start + job.duration;
    }
}

void WavePlan::advanceGreedily(int wave, int like, Ticks teamBias, Ticks* state) {
    std::array<Ticks, kMaxStations> ready; // NOLINT: filled by arrive
    arrive(wave, state, ready.data());
    std::uint8_t* served = service(wave);
    for (int station = m_stations - 1; station >= 0; --station) {
        const auto endOf = [&](const Job& job) {
            const Ticks start = std::max(ready[station], state[job.waitsFor]);
            return (m_model->hasWindows ? m_model->startAfter(station, job, start) : start) + job.duration;
        };
        const int usual = jobs(like - station)[station].option;
        Job& chosen = jobs(wave - station)[station];
        Ticks soonest = kLastTick;
        for (int option = chosen.fixed ? -1 : m_model->optionCount(station) - 1; option >= 0; --option) {
            const Job& job = m_model->job(block(wave - station), station, option);
            if (const Ticks end = endOf(job) - (option == usual ? teamBias : 0); end < soonest) {
                soonest = end;
                chosen = job;
            }
        }
        *served++ = station;
        state[station] = state[chosen.frees] = endOf(chosen);
    }
}

void WavePlan::retreat(int wave, Ticks* latest) const {
    const WaveModel& model = *m_model;
    const int stations = m_stations;
    const bool hasWindows = model.hasWindows;
    std::array<Ticks, kMaxStations> arrival; // NOLINT: filled before it is read
    const Job* first = jobs(wave);
    const std::uint8_t* served = service(wave);
    for (int turn = stations - 1; turn >= 0; --turn) {
        const int station = served[turn];
        const Job& job = first[-station * (stations - 1)];
        Ticks start = std::min(latest[station], latest[job.frees]) - job.duration;
        if (hasWindows)
            start = model.startBefore(station, job, start);
        latest[job.waitsFor] = std::min(latest[job.waitsFor], start);
        latest[station] = arrival[station] = start;
    }
    Ticks* dry = latest + model.bufferEntry(0);
    for (int part = 0, parts = model.parts; part < parts; ++part) {
        const WaveModel::PartStore& buffer = model.buffers[part];
        if (const Ticks need = model.needs(block(wave - buffer.station))[part]; need > 0) {
            dry[part] = std::min(dry[part], latest[buffer.station]) - need;
            arrival[buffer.station] =
                std::min(arrival[buffer.station], model.floorToMinute(dry[part] + buffer.fillTime));
        }
    }
    Ticks& clock = latest[model.clockEntry()];
    clock = std::min(clock, arrival[0] - model.release[block(wave)]);
    Ticks limit = arrival[0];
    for (int station = 1; station < stations; ++station)
        latest[station - 1] = limit = std::min(limit, arrival[station]);
    latest[stations - 1] = limit;
}

Ticks WavePlan::tardinessAfter(int wave, const Ticks* state) const {
    return std::max(0, state[m_stations - 1] - m_model->due[block(wave - m_stations + 1)]);
}

Dispatch WavePlan::dispatch() const {
    const WaveModel& model = *m_model;
    Dispatch dispatch{.order = {order().begin(), order().end()}};
    dispatch.teams.resize(static_cast<std::size_t>(model.blocks) * m_stations);
    dispatch.service.reserve(dispatch.teams.size());
    for (int wave = 0; wave < model.waveCount(); ++wave) {
        for (const int station : std::span(service(wave), m_stations)) {
            if (block(wave - station) == model.emptyBlock())
                continue;
            const int visit = block(wave - station) * m_stations + station;
            const Job& job = jobs(wave - station)[station];
            dispatch.teams[visit] = model.teamOf(job);
            dispatch.service.push_back(visit);
        }
    }
    return dispatch;
}

Ticks delayOf(const WaveModel& model, const Ticks* state, const Ticks* latest) {
    Ticks delay = -kLastTick;
    for (int entry = 0, size = model.stateSize(); entry < size; ++entry)
        delay = std::max(delay, state[entry] - latest[entry]);
    return model.ceilToMinute(delay);
}

} // namespace panelplan::waves
