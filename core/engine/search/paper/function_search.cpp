#include "core/engine/search/paper/function_search.h"

#include <algorithm>
#include <functional>

namespace panelplan::paper {
namespace {

struct Candidate {
    std::vector<double> position;
    double value = 0;
};

/// A random first population, the three best points met so far, and the loop over iterations.
class Landscape {
public:
    explicit Landscape(const FunctionSearch& search)
        : random(search.seed), members(search.population), m_search(search), m_moved(search.function.dimensions) {
        for (Candidate& member : members) {
            member.position = randomPosition(search.function.dimensions, search.function.bounds, random);
            evaluate(member);
        }
    }

    /// Brings the candidate within the bounds first.
    void evaluate(Candidate& candidate) {
        const Bounds bounds = m_search.function.bounds;
        for (std::size_t index = 0; index < m_moved.size(); ++index) {
            candidate.position[index] = std::clamp(candidate.position[index], bounds.lower, bounds.upper);
            m_moved[index] = candidate.position[index] - (m_search.shift.empty() ? 0 : m_search.shift[index]);
        }
        candidate.value = m_search.function.value(m_moved);
        const auto place = std::ranges::upper_bound(m_best, candidate.value, {}, &Candidate::value);
        if (place - m_best.begin() < 3) {
            m_best.insert(place, candidate);
            m_best.resize(std::min<std::size_t>(m_best.size(), 3));
        }
    }

    [[nodiscard]] const std::vector<double>& best(int rank = 0) const { return m_best[rank].position; }

    std::vector<double> iterate(const std::function<void(double progress)>& step) {
        std::vector<double> curve{m_best.front().value};
        for (int iteration = 0; iteration < m_search.iterations && !m_search.stop.stop_requested(); ++iteration) {
            step(static_cast<double>(iteration) / m_search.iterations);
            curve.push_back(m_best.front().value);
        }
        return curve;
    }

    void evaluateMembers() {
        for (Candidate& member : members)
            evaluate(member);
    }

    Random random;
    std::vector<Candidate> members;

private:
    const FunctionSearch& m_search;
    std::vector<double> m_moved;
    std::vector<Candidate> m_best;
};

/// Three different members, none of them `own`.
std::array<int, 3> threeOthers(int own, int count, Random& random) {
    std::array<int, 3> others{};
    for (auto next = others.begin(); next != others.end();) {
        *next = random.below(count);
        if (*next != own && std::find(others.begin(), next, *next) == next)
            ++next;
    }
    return others;
}

} // namespace

std::vector<double> greyWolfCurve(const FunctionSearch& search, const Ingredients& ingredients) {
    Landscape land(search);
    if (ingredients.oppositeWolves) {
        for (int index = 0; index < search.population; ++index) {
            land.members.push_back({oppositePosition(land.members[index].position, search.function.bounds)});
            land.evaluate(land.members.back());
        }
        std::ranges::stable_sort(land.members, {}, &Candidate::value);
        land.members.resize(search.population);
    }
    return land.iterate([&](double progress) {
        const UpdateStep step = updateStepAt(progress, ingredients);
        for (Candidate& wolf : land.members)
            updatePosition(wolf.position, {land.best(0), land.best(1), land.best(2)}, step, search.function.bounds,
                           land.random);
        land.evaluateMembers();
    });
}

std::vector<double> differentialEvolutionCurve(const FunctionSearch& search) {
    constexpr double kCrossoverRate = 0.6;
    constexpr double kScale = 0.3;
    Landscape land(search);
    std::vector<Candidate> trials = land.members;
    return land.iterate([&](double /*progress*/) {
        for (int own = 0; own < search.population; ++own) {
            const auto [base, plus, minus] = threeOthers(own, search.population, land.random);
            const int forced = land.random.below(search.function.dimensions);
            for (int index = 0; index < search.function.dimensions; ++index) {
                const auto of = [&](int member) { return land.members[member].position[index]; };
                const bool crossed = land.random.chance(kCrossoverRate) || index == forced;
                trials[own].position[index] = crossed ? of(base) + kScale * (of(plus) - of(minus)) : of(own);
            }
            land.evaluate(trials[own]);
        }
        for (int own = 0; own < search.population; ++own) {
            if (trials[own].value <= land.members[own].value)
                std::swap(trials[own], land.members[own]);
        }
    });
}

std::vector<double> whaleCurve(const FunctionSearch& search) {
    Landscape land(search);
    return land.iterate([&](double progress) {
        const UpdateStep step{.a = linearA(progress)};
        const std::vector<double>& prey = land.best();
        for (Candidate& whale : land.members) {
            const double r1 = land.random.uniform();
            const double r2 = land.random.uniform();
            const bool searches = std::abs(2 * step.a * r1 - step.a) >= 1;
            const bool spirals = land.random.chance(0.5);
            const double turn = land.random.uniform(-1, 1);
            const double spiral = std::exp(turn) * std::cos(2 * std::numbers::pi * turn);
            for (int index = 0; index < search.function.dimensions; ++index) {
                double& own = whale.position[index];
                if (spirals)
                    own = prey[index] + spiral * std::abs(prey[index] - own);
                else if (searches)
                    own =
                        encircle(land.members[land.random.below(search.population)].position[index], own, step, r1, r2);
                else
                    own = encircle(prey[index], own, step, r1, r2);
            }
        }
        land.evaluateMembers();
    });
}

std::vector<double> particleSwarmCurve(const FunctionSearch& search) {
    constexpr double kPull = 1.6;
    const double topSpeed = 0.2 * (search.function.bounds.upper - search.function.bounds.lower);
    Landscape land(search);
    std::vector<Candidate> ownBests = land.members;
    std::vector speeds(search.population, std::vector<double>(search.function.dimensions));
    return land.iterate([&](double progress) {
        const double inertia = inertiaWeight(progress);
        for (int own = 0; own < search.population; ++own) {
            Candidate& particle = land.members[own];
            for (int index = 0; index < search.function.dimensions; ++index) {
                double& x = particle.position[index];
                double& speed = speeds[own][index];
                speed = inertia * speed + kPull * land.random.uniform() * (ownBests[own].position[index] - x);
                speed += kPull * land.random.uniform() * (land.best()[index] - x);
                speed = std::clamp(speed, -topSpeed, topSpeed);
                x += speed;
            }
            land.evaluate(particle);
            if (particle.value < ownBests[own].value)
                ownBests[own] = particle;
        }
    });
}

} // namespace panelplan::paper
