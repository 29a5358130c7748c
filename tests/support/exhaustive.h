#pragma once

#include "core/engine/problem/schedule.h"

namespace panelplan::test {

/// A best schedule, found by trying every order, every staffing and every order in which teams can serve their jobs.
/// It shares no timing code with the searches. A dozen visits take a moment; twenty can take minutes.
[[nodiscard]] Schedule exhaustiveOptimum(const Problem& problem, Objective objective);

} // namespace panelplan::test
