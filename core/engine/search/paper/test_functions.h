#pragma once

#include "core/engine/search/paper/position_update.h"

#include <string_view>

namespace panelplan::paper {

/// A function of real numbers to minimize, by which optimizers are customarily compared.
struct TestFunction {
    std::string_view name;
    double (*value)(std::span<const double> point) = nullptr;
    int dimensions = 0;
    Bounds bounds;
    double minimum = 0;
};

/// The paper's F1 to F10, as far as its text lets one tell.
[[nodiscard]] std::span<const TestFunction> testFunctions();

/// A fixed vector by which to move a function: each component is 20 to 40 % of the way to one of the bounds.
[[nodiscard]] std::vector<double> shiftOf(const TestFunction& function);

} // namespace panelplan::paper
