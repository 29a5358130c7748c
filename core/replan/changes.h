#pragma once

#include "core/replan/baseline.h"

namespace panelplan {

/// How a new plan differs from the baseline, from its `now` on. Indexes are those of the new plan.
struct Changes {
    /// A block that is new, or has another place, finish, team or lane.
    struct Move {
        int block = 0;
        int position = 0; ///< From 0, like `oldPosition`.
        Minutes finish = 0;
        std::optional<int> oldPosition; ///< Among the blocks that are still there; empty for a new block.
        Minutes oldFinish = 0;
        std::vector<int> restaffed; ///< The stations at which another team works.
        std::vector<int> rerouted;  ///< The first stations of the sections in which it takes another lane.
    };
    struct Late {
        int block = 0;
        Minutes by = 0;
        Minutes oldBy = 0;
    };
    /// A work list that no longer holds: a team's or, on a line without teams, a station's.
    struct Sheet {
        int owner = 0;
        int changedJobs = 0;
        Minutes firstChange = 0;
    };

    std::vector<Move> moved;   ///< In the new order.
    std::vector<Late> late;    ///< Every block that misses its due date; the newly late first.
    std::vector<Sheet> sheets; ///< The most urgent first.
    /// Translated: rules and records that the plan could not follow, and blocks that are gone.
    QStringList notes;

    /// Whether the rest goes just as the baseline has it.
    [[nodiscard]] bool keepsPlan() const { return moved.empty() && sheets.empty(); }
};

/// `baseline` must be in the indexes of the plan's project.
[[nodiscard]] Changes changesOf(const Plan& plan, const Baseline& baseline);

/// The team's or station's name.
[[nodiscard]] QString ownerText(const Plan& plan, const Changes::Sheet& sheet);

/// As in "3 h later" or "unchanged".
[[nodiscard]] QString shiftText(Minutes shift);

} // namespace panelplan
