#pragma once

#include "tests/support/projects.h"

namespace panelplan::test {

/// A valid synthetic project like `randomProject`'s, with each of these by some chance: lanes, waiting places, unmanned
/// stations, lane outages, lanes of blocks and teams, dated days, teams' shifts, priorities and the four kinds of rule.
/// It has a calendar if the shape asks for one, and otherwise half of the time.
[[nodiscard]] Project randomRealProject(std::uint64_t seed, const LineShape& shape = {});

} // namespace panelplan::test
