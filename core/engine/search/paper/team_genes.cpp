#include "core/engine/search/paper/team_genes.h"

#include <algorithm>

namespace panelplan::paper {

double teamMutationProbability(double progress) {
    return 0.5 * std::exp(-(4 * progress) * (4 * progress));
}

void crossTeams(std::span<int> teams, std::span<const int> partner, Random& random) {
    const int size = static_cast<int>(teams.size());
    const int one = random.below(size);
    const int other = random.below(size);
    const int first = std::min(one, other);
    std::copy(partner.begin() + first, partner.begin() + std::max(one, other) + 1, teams.begin() + first);
}

TeamGenes::TeamGenes(const Problem& problem) {
    for (int block = 0; block < problem.blockCount(); ++block) {
        for (int station = 0; station < problem.stationCount(); ++station) {
            const std::span<const int> teams = problem.teamsFor(block, station);
            if (teams.size() > 1)
                m_open.push_back({static_cast<int>(m_firstChoices.size()), teams});
            m_firstChoices.push_back(teams.front());
        }
    }
}

std::vector<int> TeamGenes::randomTeams(Random& random) const {
    std::vector<int> teams = m_firstChoices;
    for (const OpenVisit& open : m_open)
        teams[open.visit] = open.teams[random.below(static_cast<int>(open.teams.size()))];
    return teams;
}

void TeamGenes::mutate(std::span<int> teams, int count, Random& random) const {
    for (int done = 0; done < count && hasChoice(); ++done) {
        const OpenVisit& open = m_open[random.below(static_cast<int>(m_open.size()))];
        // The last team stands in for the present one, so that all others are equally likely.
        const int drawn = open.teams[random.below(static_cast<int>(open.teams.size()) - 1)];
        teams[open.visit] = drawn == teams[open.visit] ? open.teams.back() : drawn;
    }
}

} // namespace panelplan::paper
