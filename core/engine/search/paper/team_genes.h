#pragma once

#include "core/engine/problem/problem.h"
#include "core/engine/support/random.h"

namespace panelplan::paper {

/// The paper's Pc.
constexpr double kTeamCrossoverProbability = 0.5;

/// The paper's Pm (Eq. 35), when this share of the budget is spent.
[[nodiscard]] double teamMutationProbability(double progress);

/// Two-point crossover: `teams` takes the partner's genes between two random places, both included.
void crossTeams(std::span<int> teams, std::span<const int> partner, Random& random);

/// Makes and mutates the paper's WAV: a team for each visit, numbered `block * stationCount + station`.
class TeamGenes {
public:
    /// The problem must outlive this.
    explicit TeamGenes(const Problem& problem);

    /// Whether some visit can go to more than one team.
    [[nodiscard]] bool hasChoice() const { return !m_open.empty(); }
    [[nodiscard]] std::vector<int> randomTeams(Random& random) const;
    /// Hands `count` random visits to another of the teams that may do them. A visit can be drawn twice.
    void mutate(std::span<int> teams, int count, Random& random) const;

private:
    struct OpenVisit {
        int visit = 0;
        std::span<const int> teams;
    };

    std::vector<int> m_firstChoices;
    std::vector<OpenVisit> m_open;
};

} // namespace panelplan::paper
