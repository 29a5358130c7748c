#include "core/engine/search/paper/test_functions.h"

#include <algorithm>

namespace panelplan::paper {
namespace {

using Point = std::span<const double>;
using std::numbers::pi;

double square(double x) {
    return x * x;
}

double sphere(Point point) {
    double sum = 0;
    for (const double x : point)
        sum += x * x;
    return sum;
}

double schwefel222(Point point) {
    double sum = 0;
    double product = 1;
    for (const double x : point) {
        sum += std::abs(x);
        product *= std::abs(x);
    }
    return sum + product;
}

double schwefel12(Point point) {
    double sum = 0;
    double prefix = 0;
    for (const double x : point) {
        prefix += x;
        sum += prefix * prefix;
    }
    return sum;
}

double schwefel221(Point point) {
    double largest = 0;
    for (const double x : point)
        largest = std::max(largest, std::abs(x));
    return largest;
}

double rosenbrock(Point point) {
    double sum = 0;
    for (std::size_t index = 1; index < point.size(); ++index)
        sum += 100 * square(point[index] - square(point[index - 1])) + square(point[index - 1] - 1);
    return sum;
}

double ackley(Point point) {
    const auto count = static_cast<double>(point.size());
    double waves = 0;
    for (const double x : point)
        waves += std::cos(2 * pi * x);
    return 20 * (1 - std::exp(-0.2 * std::sqrt(sphere(point) / count))) + (std::exp(1.0) - std::exp(waves / count));
}

double penalized(Point point) {
    const auto y = [point](std::size_t index) { return 1 + (point[index] + 1) / 4; };
    double sum = 10 * square(std::sin(pi * y(0))) + square(y(point.size() - 1) - 1);
    for (std::size_t index = 1; index < point.size(); ++index)
        sum += square(y(index - 1) - 1) * (1 + 10 * square(std::sin(pi * y(index))));
    double penalty = 0;
    for (const double x : point)
        penalty += 100 * square(square(std::max(0.0, std::abs(x) - 10)));
    return pi / static_cast<double>(point.size()) * sum + penalty;
}

double rastrigin(Point point) {
    double sum = 0;
    for (const double x : point)
        sum += x * x - 10 * std::cos(2 * pi * x) + 10;
    return sum;
}

double griewank(Point point) {
    double product = 1;
    for (std::size_t index = 0; index < point.size(); ++index)
        product *= std::cos(point[index] / std::sqrt(static_cast<double>(index + 1)));
    return sphere(point) / 4000 - product + 1;
}

double sixHumpCamel(Point point) {
    const double xx = square(point[0]);
    const double yy = square(point[1]);
    return (4 - 2.1 * xx + xx * xx / 3) * xx + point[0] * point[1] + (4 * yy - 4) * yy;
}

constexpr std::array<TestFunction, 10> kTestFunctions{{
    {"Sphere", sphere, 30, {-100, 100}},
    {"Schwefel 2.22", schwefel222, 30, {-10, 10}},
    {"Schwefel 1.2", schwefel12, 30, {-100, 100}},
    {"Schwefel 2.21", schwefel221, 30, {-100, 100}},
    {"Rosenbrock", rosenbrock, 30, {-30, 30}},
    {"Ackley", ackley, 30, {-32, 32}},
    {"Penalized 1", penalized, 30, {-50, 50}},
    {"Rastrigin", rastrigin, 30, {-5.12, 5.12}},
    {"Griewank", griewank, 30, {-600, 600}},
    {"Six-hump camel", sixHumpCamel, 2, {-5, 5}, -1.0316284534898774},
}};

} // namespace

std::span<const TestFunction> testFunctions() {
    return kTestFunctions;
}

std::vector<double> shiftOf(const TestFunction& function) {
    Random random(0);
    std::vector<double> shift = randomPosition(function.dimensions, {0.2, 0.4}, random);
    for (double& component : shift)
        component *= random.chance(0.5) ? function.bounds.lower : function.bounds.upper;
    return shift;
}

} // namespace panelplan::paper
