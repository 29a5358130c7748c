#pragma once

#include "core/engine/problem/problem.h"

namespace panelplan {

/// A block that enters apart from the others of its group, or too soon after others of its kind.
struct Breach {
    int rule = 0; ///< Of the problem's sequence rules.
    int position = 0;
    bool operator==(const Breach&) const = default;
};

/// By rule, then position. `order` may leave out blocks. Those on the line at the start are past judging.
[[nodiscard]] std::vector<Breach> breachesOf(const Problem& problem, std::span<const int> order);

/// Differs from the count of breaches by a number that stays the same when only the blocks from `first` to before `end`
/// change places. It costs no more on a longer line.
[[nodiscard]] int breachesAround(const Problem& problem, std::span<const int> order, int first, int end,
                                 std::optional<Problem::SequenceRule::Kind> only = {});

} // namespace panelplan
