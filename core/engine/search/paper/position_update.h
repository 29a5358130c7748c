#pragma once

#include "core/engine/support/random.h"

#include <array>
#include <span>
#include <vector>

// How a wolf's position vector starts, moves and turns into a block order. Equation numbers are those of the paper
// (Scientific Reports 2024, s41598-024-80785-5). `progress` is the share of the budget spent, its t / Tmax.

namespace panelplan::paper {

/// What the paper adds to the basic grey wolf optimizer.
struct Ingredients {
    bool nehStart = true;
    bool oppositeWolves = true;
    bool nonlinearA = true;
    bool inertia = true;
    bool gaussianMutation = true;
    bool operator==(const Ingredients&) const = default;
};

constexpr Ingredients kIgwo{};
constexpr Ingredients kGwo{false, false, false, false, false};

/// The range of every component of a position.
struct Bounds {
    double lower = 0;
    double upper = 1;
};

/// Eq. 25.
[[nodiscard]] double linearA(double progress);
/// Eq. 32.
[[nodiscard]] double nonlinearA(double progress);
/// The ω of Eq. 31, falling evenly from 0.9 to 0.4.
[[nodiscard]] double inertiaWeight(double progress);

/// The coefficients of one iteration.
struct UpdateStep {
    double a = 2;
    double inertia = 1;
    bool gaussianMutation = false;
};

[[nodiscard]] UpdateStep updateStepAt(double progress, const Ingredients& ingredients);

/// Where one leader sends one component: Eq. 22-24 with the distance of Eq. 31, which is Eq. 21 at an inertia of 1.
[[nodiscard]] inline double encircle(double leader, double own, const UpdateStep& step, double r1, double r2) {
    const double distance = std::abs(2 * r2 * leader - step.inertia * own);
    return leader - (2 * step.a * r1 - step.a) * distance;
}

/// The positions of α, β and δ.
using Leaders = std::array<std::span<const double>, 3>;

/// Moves a wolf to the mean of where the leaders send it (Eq. 26-28, 33), and mutates it if the step says so (Eq. 34).
/// The mutation is one draw for the whole wolf: one for each component would scramble the order. A component that would
/// leave the bounds stays where it was, since components set to a bound would tie and lose their order.
void updatePosition(std::span<double> position, const Leaders& leaders, const UpdateStep& step, Bounds bounds,
                    Random& random);

/// Eq. 29.
[[nodiscard]] std::vector<double> randomPosition(int size, Bounds bounds, Random& random);
/// Eq. 30.
[[nodiscard]] std::vector<double> oppositePosition(std::span<const double> position, Bounds bounds);

/// The ROV rule: blocks in ascending order of their components, equal ones by their index.
void rankIntoOrder(std::span<const double> position, std::vector<int>& order);
/// The ROV rule backwards: random numbers from 0 to the number of blocks, dealt out so that they rank into `order`.
[[nodiscard]] std::vector<double> positionOfOrder(std::span<const int> order, Random& random);

} // namespace panelplan::paper
