#pragma once

#include "core/engine/search/run/search_run.h"
#include "core/engine/search/waves/move_batch.h"
#include "core/engine/search/waves/restaffer.h"

namespace panelplan::waves {

/// Simulated annealing over order and staffing, in sweeps from the first wave to the last.
///
/// A sweep carries the line's state forward and holds the latest allowed state behind each wave, so a move costs only
/// the waves that it changes. One annealer serves any plan of its model, and allocates nothing once it has run.
class Annealer {
public:
    explicit Annealer(const WaveModel& model);

    struct Sweep {
        double temperature = 0; ///< In the model's scale.
        int firstWave = 0;      ///< Nothing changes outside these waves.
        int endWave = 0;
        bool repairs = true; ///< Whether a change of order that narrowly fails is restaffed and tried again.
        bool restaffs = true;
        const SearchRun* run = nullptr; ///< If it is interrupted, the sweep changes nothing more.
    };

    /// Returns the score afterwards, in ticks.
    Score sweep(WavePlan& plan, const Sweep& settings, Random& random);
    [[nodiscard]] Score scoreOf(const WavePlan& plan);

private:
    [[nodiscard]] Ticks* latestBefore(int wave) { return &m_latest[static_cast<std::size_t>(wave) * m_state.size()]; }
    [[nodiscard]] double estimate(Ticks delay, double tardiness, int cut) const;
    [[nodiscard]] double currentCost();
    [[nodiscard]] int lookAheadEnd() const;
    void begin();
    void refreshLatest(int first, int end);
    [[nodiscard]] OrderMove widestMove(int wave);
    void reorder(int wave);
    void tryMove(const OrderMove& move, double limit);
    void restaffStretch();
    bool keepOrUndo(int first, int end, double limit);
    [[nodiscard]] bool repair(int first, int end, double wanted);
    void restaff(int wave);

    const WaveModel& m_model;
    const bool m_linear;
    Restaffer m_restaffer;
    MoveBatch m_batch;
    WavePlan* m_plan = nullptr;
    std::optional<WavePlan> m_accepted; ///< The plan without the move being tried.
    Random* m_random = nullptr;
    Sweep m_sweep;
    int m_wave = 0;
    int m_lastMovable = 0; ///< The last position whose visits all lie in the sweep's waves.
    double m_temperature = 0;
    double m_cost = 0; ///< Of the accepted plan, as `currentCost` gives it.
    std::vector<Ticks> m_state;
    std::vector<Ticks> m_trial;
    std::vector<Ticks> m_latest;   ///< By wave, and one for the end.
    std::vector<Ticks> m_deadline; ///< By block: its due date, or its end when the sweep began if that is later.
    std::vector<int> m_lateFrom;   ///< By wave: the blocks that leave late in it or after it.
    std::vector<int> m_positions;  ///< By block.
};

} // namespace panelplan::waves
