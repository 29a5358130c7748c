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

TeamGenes::TeamGenes(const Problem& problem) : m_places(problem.blockCount()), m_stations(problem.stationCount()) {
    for (int station = 0; station < m_stations; ++station) {
        for (int block = 0; block < problem.blockCount(); ++block) {
            if (const std::span<const int> teams = problem.teamsFor(block, station); teams.size() > 1) {
                m_openStations.push_back({station, teams});
                break;
            }
        }
    }
}

std::vector<int> TeamGenes::randomTeams(Random& random) const {
    std::vector<int> teams(m_places * m_stations, kNoTeam);
    for (int place = 0; place < m_places; ++place) {
        for (const OpenStation& open : m_openStations)
            teams[place * m_stations + open.station] = open.teams[random.below(static_cast<int>(open.teams.size()))];
    }
    return teams;
}

void TeamGenes::mutate(std::span<int> teams, int count, Random& random) const {
    for (int done = 0; done < count && hasChoice(); ++done) {
        const OpenStation& open = m_openStations[random.below(static_cast<int>(m_openStations.size()))];
        int& gene = teams[random.below(m_places) * m_stations + open.station];
        const int present = gene;
        while (gene == present)
            gene = open.teams[random.below(static_cast<int>(open.teams.size()))];
    }
}

std::vector<int> TeamGenes::teamsOf(const Schedule& schedule) const {
    std::vector<int> teams;
    teams.reserve(schedule.visits.size());
    for (const int block : schedule.order) {
        for (int station = 0; station < m_stations; ++station)
            teams.push_back(schedule.at(block, station).team);
    }
    return teams;
}

std::vector<int> TeamGenes::byVisit(std::span<const int> teams, std::span<const int> order) const {
    std::vector<int> visits(teams.size());
    for (int place = 0; place < m_places; ++place)
        std::ranges::copy(teams.subspan(place * m_stations, m_stations), visits.begin() + order[place] * m_stations);
    return visits;
}

} // namespace panelplan::paper
