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
        const auto source = other.waveJobs(wave);
        const auto target = waveJobs(wave);
        for (int station = 0, stations = m_stations; station < stations; ++station)
            target[station] = source[station];
    }
}

void WavePlan::setStart(Ticks* state) const {
    std::ranges::copy(m_model->startState, state);
}

void WavePlan::arrive(int wave, Ticks* state, Ticks* ready) const {
    const WaveModel& model = *m_model;
    // A block moves up once its own work and all work further down the line is done.
    Ticks arrival = state[m_stations - 1];
    for (int station = m_stations - 1; station > 0; --station)
        ready[station] = arrival = std::max(arrival, state[station - 1]);
    ready[0] = std::max(arrival, model.release[block(wave)]);

    // All of a station's stores see the same arrival, so the waits are added once each store has been drawn from.
    const int parts = model.parts;
    Ticks* dry = state + model.storeEntry(0);
    std::array<Ticks, kMaxParts> supplied; // NOLINT: filled before it is read
    for (int part = 0; part < parts; ++part) {
        const WaveModel::PartStore& store = model.stores[part];
        const Ticks need = model.needs(block(wave - store.station))[part];
        if (need > 0)
            dry[part] = std::max(dry[part], store.clockAt(ready[store.station]) - store.fillTime) + need;
        supplied[part] = need > 0 ? store.firstTimeAt(model.ceilToMinute(dry[part])) : 0;
    }
    for (int part = 0; part < parts; ++part) {
        Ticks& time = ready[model.stores[part].station];
        time = std::max(time, supplied[part]);
    }
}

void WavePlan::advance(int wave, Ticks* state) const {
    std::array<Ticks, kMaxStations> ready; // NOLINT: filled by arrive
    arrive(wave, state, ready.data());
    const auto jobAt = waveJobs(wave);
    const WaveModel& model = *m_model;
    for (const int station : std::span(service(wave), m_stations)) {
        const Job& job = jobAt[station];
        state[station] = state[job.frees] = model.endOf(station, job, std::max(ready[station], state[job.waitsFor]));
    }
}

void WavePlan::advanceGreedily(int wave, int like, Ticks teamBias, Ticks* state) {
    std::array<Ticks, kMaxStations> ready; // NOLINT: filled by arrive
    arrive(wave, state, ready.data());
    std::uint8_t* served = service(wave);
    for (int station = m_stations - 1; station >= 0; --station) {
        const auto endOf = [&](const Job& job) {
            return m_model->endOf(station, job, std::max(ready[station], state[job.waitsFor]));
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

// The mirror image of `advance`: jobs in reverse order of service, then the stores, then the moves up the line.
void WavePlan::retreat(int wave, Ticks* latest) const {
    const WaveModel& model = *m_model;
    const int stations = m_stations;
    const bool hasWindows = model.hasWindows;
    std::array<Ticks, kMaxStations> arrival; // NOLINT: filled before it is read
    const auto jobAt = waveJobs(wave);
    const std::uint8_t* served = service(wave);
    for (int turn = stations - 1; turn >= 0; --turn) {
        const int station = served[turn];
        const Job& job = jobAt[station];
        Ticks start = std::min(latest[station], latest[job.frees]) - job.duration;
        if (hasWindows)
            start = model.startBefore(station, job, start);
        latest[job.waitsFor] = std::min(latest[job.waitsFor], start);
        latest[station] = arrival[station] = start;
    }
    Ticks* dry = latest + model.storeEntry(0);
    for (int part = 0, parts = model.parts; part < parts; ++part) {
        const WaveModel::PartStore& buffer = model.stores[part];
        if (const Ticks need = model.needs(block(wave - buffer.station))[part]; need > 0) {
            dry[part] = std::min(dry[part], buffer.clockAt(latest[buffer.station])) - need;
            arrival[buffer.station] = std::min(
                arrival[buffer.station], buffer.firstTimeAt(model.floorToMinute(dry[part] + buffer.fillTime) + 1) - 1);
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
    dispatch.turns.resize(dispatch.teams.size());
    Minutes turn = 0;
    for (int wave = 0; wave < model.waveCount(); ++wave) {
        for (const int station : std::span(service(wave), m_stations)) {
            if (block(wave - station) == model.emptyBlock())
                continue;
            const int visit = block(wave - station) * m_stations + station;
            const Job& job = jobs(wave - station)[station];
            dispatch.teams[visit] = model.teamOf(job);
            dispatch.turns[visit] = turn++;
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
