#pragma once

#include "core/engine/search/waves/wave_plan.h"
#include "core/engine/support/random.h"

#include <array>

namespace panelplan::waves {

/// Changes who does the jobs of one wave, and in which order.
///
/// Between the state before the wave and the latest allowed state after it, jobs affect each other only through their
/// teams. So a move is priced by the few teams that it touches, whatever the size of the line.
class Restaffer {
public:
    explicit Restaffer(const WaveModel& model);

    /// `before` and `latestAfter` must stay valid until `close`.
    void open(WavePlan& plan, int wave, const Ticks* before, const Ticks* latestAfter);
    /// The plan's delay against the latest allowed state.
    [[nodiscard]] Ticks delay() const { return m_delay; }
    /// Tries random chains, accepting them as annealing does.
    void anneal(double triesPerJob, double temperature, Random& random);
    /// Tries chains that relieve the team with the most delay, until the delay is down to `goal`.
    void relieve(int tries, Ticks goal, Random& random);
    /// Writes the wave's order of service to the plan, and says whether anything changed.
    bool close();

private:
    static constexpr int kEnd = -1;
    static constexpr int kLongestChain = 3;

    struct Step {
        int station;
        Job job;
        int behind; ///< The job that it followed in its team's list, or `kEnd` if it was first.
    };
    struct Touched {
        int entry;
        Ticks delay;
    };

    [[nodiscard]] Job& jobAt(int station) { return m_jobs[station]; }
    [[nodiscard]] int& linkBehind(int entry, int station) { return station == kEnd ? m_first[entry] : m_next[station]; }
    [[nodiscard]] Ticks teamDelay(int entry) const;
    [[nodiscard]] Ticks worstDelay() const;
    [[nodiscard]] int randomJobOf(int entry, int except, Random& random) const;
    void touch(int entry);
    int unlink(int station);
    void link(int station, int behind);
    void handOver(int station, Random& random);
    void tryChain(int station, double allowance, Random& random);

    const WaveModel& m_model;
    WavePlan* m_plan = nullptr;
    WaveJobs<Job> m_jobs;
    int m_wave = 0;
    const Ticks* m_latest = nullptr;
    std::vector<Ticks> m_state;
    std::array<Ticks, kMaxStations> m_ready{};
    std::array<int, kMaxStations> m_staffed{}; ///< The stations whose job has a team.
    int m_staffedCount = 0;
    std::array<int, kMaxStations> m_next{}; ///< By station: the team's next job in this wave.
    std::vector<int> m_first;               ///< By state entry: the team's first job.
    std::vector<Ticks> m_teamDelay;         ///< By state entry.
    Ticks m_otherDelay = 0;                 ///< What no staffing of this wave can change.
    Ticks m_delay = 0;
    bool m_changed = false;
    std::array<Step, kLongestChain> m_steps{};
    int m_stepCount = 0;
    std::array<Touched, kLongestChain + 1> m_touched{};
    int m_touchedCount = 0;
};

} // namespace panelplan::waves
