#pragma once

#include "core/plan/plan.h"

namespace panelplan {

// Changes by hand. Each returns a checked plan, or throws `Error` with the reason why the rules forbid it.

/// With the block at this position, from 0. The blocks in between move up, but pinned ones keep their places.
/// Every job keeps its team and its lane.
[[nodiscard]] PlanPtr withBlockAt(const Plan& plan, int block, int position);
/// If the team does not work in the block's lane, the block goes to one in which it does.
[[nodiscard]] PlanPtr withJobGivenTo(const Plan& plan, int block, int station, int team);
/// For the station's whole section. A job whose team does not work in that lane gets another.
[[nodiscard]] PlanPtr withBlockInLane(const Plan& plan, int block, int station, int lane);

/// What a change does to breaches, lateness, earliness and the finish, in the order in which the goal ranks them. The
/// finish and the goal's own figure are named even if they stay.
[[nodiscard]] QStringList outcomeLines(const Plan& before, const Plan& after, Objective goal);

// Pins belong to the project, so these plans have the same schedule and a changed `Plan::project`.

[[nodiscard]] PlanPtr withPlacePinned(const Plan& plan, int block, bool pinned);
[[nodiscard]] PlanPtr withTeamPinned(const Plan& plan, int block, int station, bool pinned);
/// Pins the places and teams of this block and of all before it.
[[nodiscard]] PlanPtr withAllPinnedUpTo(const Plan& plan, int block);
[[nodiscard]] PlanPtr withoutPins(const Plan& plan);

[[nodiscard]] bool hasPins(const Project& project);

} // namespace panelplan
