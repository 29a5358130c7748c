#pragma once

#include "core/explain/critical_path.h"
#include "core/plan/plan.h"

namespace panelplan {

/// How a station spends its time. For the rest of the makespan it is empty.
struct StationLoad {
    Minutes work = 0;
    Minutes waitParts = 0;
    Minutes waitTeam = 0;
    Minutes waitOther = 0;
    Minutes blocked = 0;
};

struct TeamLoad {
    Minutes work = 0;
    Minutes absent = 0; ///< Before the plan's finish.
    int jobs = 0;
};

struct Loads {
    std::vector<StationLoad> stations;
    std::vector<TeamLoad> teams;
    std::vector<Minutes> waitsForPart; ///< By part type: the waits in which it came last.
    StationLoad total;                 ///< Over all stations.
    Resource limit;                    ///< What holds the largest share of the critical path.
    Minutes limitMinutes = 0;          ///< That share.
};

[[nodiscard]] Loads loadsOf(const Plan& plan);

/// The share of the plan's makespan, as in "82 %".
[[nodiscard]] QString shareText(const Plan& plan, Minutes minutes);
/// A sentence or two on what limits the line; empty for a plan without work.
[[nodiscard]] QString limitText(const Plan& plan, const Loads& loads);

} // namespace panelplan
