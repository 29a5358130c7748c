#include "core/engine/search/paper/position_update.h"

#include <algorithm>
#include <numeric>

namespace panelplan::paper {

double linearA(double progress) {
    return 2 - 2 * progress;
}

double nonlinearA(double progress) {
    return 2 * std::exp(-(4 * progress) * (4 * progress));
}

double inertiaWeight(double progress) {
    return std::lerp(0.9, 0.4, progress);
}

UpdateStep updateStepAt(double progress, const Ingredients& ingredients) {
    return {.a = ingredients.nonlinearA ? nonlinearA(progress) : linearA(progress),
            .inertia = ingredients.inertia ? inertiaWeight(progress) : 1,
            .gaussianMutation = ingredients.gaussianMutation};
}

void updatePosition(std::span<double> position, const Leaders& leaders, const UpdateStep& step, Bounds bounds,
                    Random& random) {
    const double mutation = step.gaussianMutation ? random.normal() : 0;
    for (std::size_t index = 0; index < position.size(); ++index) {
        double sum = 0;
        for (const auto& leader : leaders) {
            const double r1 = random.uniform();
            const double r2 = random.uniform();
            sum += encircle(leader[index], position[index], step, r1, r2);
        }
        const double mean = sum / 3;
        const double next = mean + mean * mutation;
        if (next >= bounds.lower && next <= bounds.upper)
            position[index] = next;
    }
}

std::vector<double> randomPosition(int size, Bounds bounds, Random& random) {
    std::vector<double> position(size);
    for (double& component : position)
        component = random.uniform(bounds.lower, bounds.upper);
    return position;
}

std::vector<double> oppositePosition(std::span<const double> position, Bounds bounds) {
    std::vector<double> opposite(position.begin(), position.end());
    for (double& component : opposite)
        component = bounds.upper + bounds.lower - component;
    return opposite;
}

void rankIntoOrder(std::span<const double> position, std::vector<int>& order) {
    order.resize(position.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [position](int one, int other) {
        return position[one] != position[other] ? position[one] < position[other] : one < other;
    });
}

std::vector<double> positionOfOrder(std::span<const int> order, Random& random) {
    const int count = static_cast<int>(order.size());
    std::vector<double> ascending = randomPosition(count, {0, static_cast<double>(count)}, random);
    std::sort(ascending.begin(), ascending.end());
    std::vector<double> position(count);
    for (int rank = 0; rank < count; ++rank)
        position[order[rank]] = ascending[rank];
    return position;
}

} // namespace panelplan::paper
