#include "core/study/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace panelplan {
namespace {

constexpr std::size_t kMostExactPairs = 100;

/// The chance that the ranks, each counted or not by the toss of a coin, add up to at most `sum`.
double chanceOfAtMost(const std::vector<double>& ranks, double sum) {
    // Shared ranks end in a half, so they are doubled.
    std::vector<double> chances(std::lround(2 * sum) + 1);
    chances[0] = 1;
    for (const double rank : ranks) {
        const long step = std::lround(2 * rank);
        for (auto total = std::ssize(chances) - 1; total >= 0; --total)
            chances[total] = (chances[total] + (total >= step ? chances[total - step] : 0)) / 2;
    }
    return std::accumulate(chances.begin(), chances.end(), 0.0);
}

} // namespace

double sampleMean(std::span<const double> values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double sampleVariance(std::span<const double> values) {
    const double mean = sampleMean(values);
    double sum = 0;
    for (const double value : values)
        sum += (value - mean) * (value - mean);
    return values.size() > 1 ? sum / static_cast<double>(values.size() - 1) : 0;
}

std::vector<double> ranksOf(std::span<const double> values) {
    std::vector<double> sorted(values.begin(), values.end());
    std::ranges::sort(sorted);
    std::vector<double> ranks;
    for (const double value : values) {
        const auto [first, last] = std::equal_range(sorted.begin(), sorted.end(), value);
        ranks.push_back(static_cast<double>((first - sorted.begin()) + (last - sorted.begin()) + 1) / 2);
    }
    return ranks;
}

double signedRankP(std::span<const double> one, std::span<const double> other) {
    std::vector<double> sizes;
    std::vector<bool> isAbove;
    for (std::size_t pair = 0; pair < one.size(); ++pair) {
        if (one[pair] != other[pair]) {
            sizes.push_back(std::abs(one[pair] - other[pair]));
            isAbove.push_back(one[pair] > other[pair]);
        }
    }
    const std::vector<double> ranks = ranksOf(sizes);
    double above = 0;
    double below = 0;
    double squares = 0;
    for (std::size_t pair = 0; pair < ranks.size(); ++pair) {
        (isAbove[pair] ? above : below) += ranks[pair];
        squares += ranks[pair] * ranks[pair];
    }
    if (ranks.size() > kMostExactPairs)
        return std::erfc(std::abs(above - below) / std::sqrt(2 * squares));
    return std::min(1.0, 2 * chanceOfAtMost(ranks, std::min(above, below)));
}

} // namespace panelplan
