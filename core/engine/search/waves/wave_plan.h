#pragma once

#include "core/engine/search/waves/wave_model.h"
#include "core/engine/timing/dispatcher.h"

namespace panelplan::waves {

/// One wave's jobs by station. They lie on a diagonal of the table by position: each station on is a position back.
template <class Value>
struct WaveJobs {
    Value* atFirstStation = nullptr;
    std::ptrdiff_t stride = 0;
    Value& operator[](int station) const { return atFirstStation[station * stride]; }
};

/// An order, a team for each visit, and the order in which each wave's jobs are served.
///
/// Positions before 0 and from the block count on hold the empty block, so that every wave is full.
class WavePlan {
public:
    /// Takes over the schedule's order and teams, and its order of starts within each wave.
    WavePlan(const WaveModel& model, const Schedule& schedule);

    [[nodiscard]] const WaveModel& model() const { return *m_model; }
    [[nodiscard]] std::span<const int> order() const {
        return {m_blocks.data() + m_stations, m_blocks.size() - 2 * m_stations};
    }
    [[nodiscard]] int block(int position) const { return m_blocks[position + m_stations]; }
    /// The jobs of the block at a position, by station.
    [[nodiscard]] const Job* jobs(int position) const { return &m_jobs[(position + m_stations) * m_stations]; }
    [[nodiscard]] Job* jobs(int position) { return &m_jobs[(position + m_stations) * m_stations]; }
    [[nodiscard]] WaveJobs<const Job> waveJobs(int wave) const { return {jobs(wave), 1 - m_stations}; }
    [[nodiscard]] WaveJobs<Job> waveJobs(int wave) { return {jobs(wave), 1 - m_stations}; }
    /// A wave's stations in the order of service.
    [[nodiscard]] const std::uint8_t* service(int wave) const { return &m_service[wave * m_stations]; }
    [[nodiscard]] std::uint8_t* service(int wave) { return &m_service[wave * m_stations]; }

    /// Moves the blocks from `middle` to before `end` in front of those from `first` on, each with its teams.
    void rotate(int first, int middle, int end);
    /// Exchanges two blocks. The teams stay at their positions.
    void swap(int one, int other);
    /// Takes over the other plan's decisions in these waves and the blocks that enter in them.
    void copyWaves(const WavePlan& other, int first, int end);

    void setStart(Ticks* state) const;
    /// When each of the wave's visits has arrived and has its parts. Updates the state's buffers.
    void arrive(int wave, Ticks* state, Ticks* ready) const;
    /// Turns the state before a wave into the state after it. Without windows this is a linear map in max-plus algebra.
    void advance(int wave, Ticks* state) const;
    /// Like `advance`, but first gives each job, from the end of the line up, to the team that would finish it first.
    /// The team that has its station in the wave `like` counts as `teamBias` sooner.
    void advanceGreedily(int wave, int like, Ticks teamBias, Ticks* state);
    /// Turns the latest allowed state after a wave into the latest before it.
    void retreat(int wave, Ticks* latest) const;
    /// Of the block that leaves the line in a wave, given the state after it.
    [[nodiscard]] Ticks tardinessAfter(int wave, const Ticks* state) const;

    [[nodiscard]] Dispatch dispatch() const;

private:
    const WaveModel* m_model;
    int m_stations;
    std::vector<int> m_blocks;
    std::vector<Job> m_jobs;
    std::vector<std::uint8_t> m_service;
};

/// By how much a state lies behind the latest allowed one; negative if it is ahead.
[[nodiscard]] Ticks delayOf(const WaveModel& model, const Ticks* state, const Ticks* latest);

} // namespace panelplan::waves
