#pragma once

#include "tests/support/projects.h"

namespace panelplan::test {

/// A valid synthetic project like `randomProject`'s, with each of these by some chance: lanes, waiting places, unmanned
/// stations, lane outages, lanes of blocks and teams, dated days, teams' shifts, priorities and the four kinds of rule.
/// It has a calendar if the shape asks for one, and otherwise half of the time.
[[nodiscard]] Project randomRealProject(std::uint64_t seed, const LineShape& shape = {});

/// With unlimited waiting places in front of every station but the first.
[[nodiscard]] Project withQueues(Project project);
/// As so many lines side by side.
[[nodiscard]] Project asLines(Project project, int count);
/// With queues, and so many bays of its own at each station.
[[nodiscard]] Project withBays(Project project, int count);

} // namespace panelplan::test
