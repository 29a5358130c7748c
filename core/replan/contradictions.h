#pragma once

#include "core/replan/routes.h"

namespace panelplan {

/// Records that cannot be true.
struct Contradiction {
    QString message;                         ///< Translated; names the records.
    std::vector<std::pair<int, int>> visits; ///< The blocks and stations concerned.
};

/// By when a visit must have taken each step, given what is recorded of it and of later ones; `kNever` without a limit.
struct Deadlines {
    Minutes arrive = kNever;
    Minutes start = kNever;
    Minutes end = kNever;
    Minutes leave = kNever;
};

/// Records that are wrong in themselves: in the future, incomplete, in two lanes of a section.
[[nodiscard]] QList<Contradiction> faultyRecords(const RunningLine& line);

/// The deadlines by visit. Records that miss theirs are added to `found`.
[[nodiscard]] std::vector<Deadlines> deadlinesOf(const RunningLine& line, const Routes& routes,
                                                 QList<Contradiction>& found);

/// Teams that this past has in two places at once, and work under way that no team can finish.
[[nodiscard]] QList<Contradiction> staffingClashes(const RunningLine& line, const Schedule& past);

/// Blocks that this past has where today's line cannot have them or cannot finish them.
[[nodiscard]] QList<Contradiction> layoutClashes(const RunningLine& line, const Schedule& schedule);

} // namespace panelplan
