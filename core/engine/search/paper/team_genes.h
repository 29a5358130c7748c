#pragma once

#include "core/engine/problem/schedule.h"
#include "core/engine/support/random.h"

namespace panelplan::paper {

/// The paper's Pc.
constexpr double kTeamCrossoverProbability = 0.5;

/// The paper's Pm (Eq. 35), when this share of the budget is spent.
[[nodiscard]] double teamMutationProbability(double progress);

/// Two-point crossover: `teams` takes the partner's genes between two random places, both included.
void crossTeams(std::span<int> teams, std::span<const int> partner, Random& random);

/// The paper's WAV: a team for each place in the order and each station, numbered `place * stationCount + station`.
/// Which jobs compete for a team depends on their places, so a good staffing outlasts a change of the order.
class TeamGenes {
public:
    /// The problem must outlive this.
    explicit TeamGenes(const Problem& problem);

    /// Whether some visit can go to more than one team.
    [[nodiscard]] bool hasChoice() const { return !m_openStations.empty(); }
    [[nodiscard]] std::vector<int> randomTeams(Random& random) const;
    /// Gives `count` random genes another of their station's teams. A gene can be drawn twice.
    void mutate(std::span<int> teams, int count, Random& random) const;

    /// The genes that staff a schedule's order as the schedule does.
    [[nodiscard]] std::vector<int> teamsOf(const Schedule& schedule) const;
    /// The teams by visit, as the dispatcher takes them. It overrules a team that may not do the block's job.
    [[nodiscard]] std::vector<int> byVisit(std::span<const int> teams, std::span<const int> order) const;

private:
    /// A station where some block has a choice, and the two or more teams to choose from.
    struct OpenStation {
        int station = 0;
        std::span<const int> teams;
    };

    int m_places;
    int m_stations;
    std::vector<OpenStation> m_openStations;
};

} // namespace panelplan::paper
