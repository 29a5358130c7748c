#pragma once

#include "core/engine/problem/schedule.h"

namespace panelplan::paper {

/// The score of `Timetable::firstComeFirstServed` for given teams, without the schedule and several times as fast.
/// A run at the paper's settings scores 24,000 plans. Threads may share one.
class QuickScorer {
public:
    /// It knows no outages and absences.
    [[nodiscard]] static bool covers(const Problem& problem);

    /// The problem must outlive this.
    explicit QuickScorer(const Problem& problem);

    /// `teams` is by visit, and each must be one of `Problem::teamsFor`.
    [[nodiscard]] Score score(std::span<const int> order, std::span<const int> teams) const;

private:
    class Pass;
    /// A part type in minutes of fabrication.
    struct PartStore {
        double perPiece = 0;
        double capacity = 0;
        double stock = 0;
    };

    const Problem& m_problem;
    std::vector<double> m_minutes;    ///< By visit, at efficiency 1.
    std::vector<double> m_efficiency; ///< By team + 1, then station.
    std::vector<PartStore> m_buffers;
};

} // namespace panelplan::paper
