#pragma once

#include <span>
#include <vector>

namespace panelplan {

/// Of at least one value.
[[nodiscard]] double sampleMean(std::span<const double> values);
/// With n - 1 in the denominator; 0 for a single value.
[[nodiscard]] double sampleVariance(std::span<const double> values);

/// The rank of each value from 1 for the smallest. Equal values share the mean of their ranks.
[[nodiscard]] std::vector<double> ranksOf(std::span<const double> values);

/// The two-sided p of Wilcoxon's signed-rank test on paired values. Equal pairs are left out. It is exact up to 100
/// pairs, ties included, and from the normal approximation beyond.
[[nodiscard]] double signedRankP(std::span<const double> one, std::span<const double> other);

} // namespace panelplan
