#pragma once

#include "core/explain/critical_path.h"
#include "core/plan/plan.h"

namespace panelplan {

/// How a station or one of its lanes spends its time. For the rest it is empty.
struct StationLoad {
    Minutes work = 0;
    Minutes waitParts = 0;
    Minutes waitTeam = 0;
    Minutes waitOther = 0;
    Minutes blocked = 0;
    Minutes paused = 0;    ///< While a job's team is off shift.
    Minutes queued = 0;    ///< Of blocks in front of it, which takes none of its time.
    Minutes available = 0; ///< The makespan for each lane.
};

struct TeamLoad {
    Minutes work = 0;
    Minutes absent = 0; ///< Of the time available.
    int jobs = 0;
    Minutes available = 0; ///< On shift before the plan's finish.
};

struct Loads {
    std::vector<StationLoad> stations;
    std::vector<std::vector<StationLoad>> lanes; ///< By station and lane.
    std::vector<TeamLoad> teams;
    std::vector<Minutes> waitsForPart; ///< By part type: the waits in which it came last.
    StationLoad total;                 ///< Over all stations.
    Resource limit;                    ///< What holds the largest share of the critical path.
    Minutes limitMinutes = 0;          ///< That share.
};

[[nodiscard]] Loads loadsOf(const Plan& plan);

/// The share of the plan's makespan, as in "82 %".
[[nodiscard]] QString shareText(const Plan& plan, Minutes minutes);
/// The share of its available time that a station or a team works.
[[nodiscard]] QString loadText(const StationLoad& load);
[[nodiscard]] QString loadText(const TeamLoad& load);
/// A sentence or two on what limits the line; empty for a plan without work.
[[nodiscard]] QString limitText(const Plan& plan, const Loads& loads);

} // namespace panelplan
