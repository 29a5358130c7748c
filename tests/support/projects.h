#pragma once

#include "core/plan/plan.h"

namespace panelplan::test {

/// The path of a file below tests/data.
[[nodiscard]] QString dataPath(const QString& name);

/// Two blocks on two stations, with a plan that can be worked out by hand:
///
///     X S1 A 0 0 3 3      Y S1 A 3 3 5 9       (team, arrive, start, end, leave in hours)
///     X S2 B 3 5 9 9      Y S2 B 9 10 14 14
[[nodiscard]] Project exampleProject();
[[nodiscard]] PlanPtr examplePlan();

struct LineShape {
    int blocks = 8;
    int stations = 4;
    int teams = 3;
    int parts = 2;
    bool everyRule = true; ///< Zero hours, outages, absences, release and due dates, `after` and both kinds of pin.
    bool calendar = false;
};

/// A valid synthetic project.
[[nodiscard]] Project randomProject(std::uint64_t seed, const LineShape& shape = {});

/// The order as entered, with no search.
[[nodiscard]] PlanPtr planAsEntered(const Project& project);

} // namespace panelplan::test
