#pragma once

#include "core/engine/search/general/turn_plan.h"
#include "core/engine/support/random.h"

namespace panelplan::turns {

/// Simulated annealing over order, staffing and service. A move is priced by serving all turns from it on, so this
/// suits short lines only. One annealer serves any plan of its model, and allocates nothing once it has run.
class TurnAnnealer {
public:
    explicit TurnAnnealer(const WaveModel& model) : m_model(model) {}

    /// Tries moves in one window of turns, or of blocks. The temperature is in the model's scale.
    /// Returns the score afterwards, in ticks.
    Score anneal(TurnPlan& plan, double temperature, Random& random);
    [[nodiscard]] Score scoreOf(const TurnPlan& plan);

private:
    [[nodiscard]] int turnCount() const { return m_model.blocks * m_model.stations; }
    void sortByTime();
    [[nodiscard]] double cost();
    bool reorder();
    bool changeService();
    bool handOver(int index);
    bool overtake(int index);
    [[nodiscard]] int nearestOfTeam(int index, int direction) const;

    const WaveModel& m_model;
    TurnPlan* m_plan = nullptr;
    std::optional<TurnPlan> m_accepted; ///< The plan without the move being tried.
    Random* m_random = nullptr;
    int m_first = 0; ///< The window's turns.
    int m_end = 0;
    LineState m_before; ///< The window.
    LineState m_trial;
    std::vector<Turn> m_heldBack;
    std::vector<std::pair<Ticks, int>> m_middles;
};

} // namespace panelplan::turns
