#include "core/whatif/dispatch_moves.h"

#include <algorithm>

namespace panelplan {
namespace {

std::vector<int> positionsIn(const std::vector<int>& order) {
    std::vector<int> positions(order.size());
    for (int position = 0; position < std::ssize(order); ++position)
        positions[order[position]] = position;
    return positions;
}

int anyIndexOf(std::span<const int> values, Random& random) {
    return random.below(static_cast<int>(values.size()));
}

} // namespace

DispatchMoves::DispatchMoves(const Problem& problem)
    : m_problem(problem), m_rules(problem), m_stations(problem.stationCount()) {}

bool DispatchMoves::tryMove(Dispatch& dispatch, Random& random) const {
    switch (m_problem.teams.empty() ? 0 : random.below(4)) {
    case 0:
        return reorderBlocks(dispatch, random);
    case 1:
        return changeTeam(dispatch, random);
    case 2:
        return exchangeTeams(dispatch, random);
    default:
        return serveNextJobFirst(dispatch, random);
    }
}

/// Swaps two blocks or moves one. Teams and their sequences stay with the positions, where they fit each other.
bool DispatchMoves::reorderBlocks(Dispatch& dispatch, Random& random) const {
    std::vector<int> order = dispatch.order;
    const int from = anyIndexOf(order, random);
    const int to = anyIndexOf(order, random);
    if (random.chance(0.7)) {
        std::swap(order[from], order[to]);
    } else {
        order.erase(order.begin() + from);
        order.insert(order.begin() + to, dispatch.order[from]);
    }
    if (from == to || !m_rules.allows(order))
        return false;

    const std::vector<int> positions = positionsIn(dispatch.order);
    const std::vector<int> teams = dispatch.teams;
    for (int& visit : dispatch.service) {
        const int heir = order[positions[visit / m_stations]] * m_stations + visit % m_stations;
        if (heir != visit && mayDo(teams[visit], heir))
            dispatch.teams[heir] = teams[visit];
        visit = heir;
    }
    dispatch.order = std::move(order);
    return true;
}

bool DispatchMoves::changeTeam(Dispatch& dispatch, Random& random) const {
    const int visit = anyIndexOf(dispatch.teams, random);
    const auto allowed = teamsFor(visit);
    const int team = allowed[anyIndexOf(allowed, random)];
    return std::exchange(dispatch.teams[visit], team) != team;
}

/// Gives a job to another team, and one of that team's jobs of about the same time to a third or to the first.
bool DispatchMoves::exchangeTeams(Dispatch& dispatch, Random& random) const {
    const int index = anyIndexOf(dispatch.service, random);
    const int last = static_cast<int>(dispatch.service.size()) - 1;
    const int visit = dispatch.service[index];
    const int other = dispatch.service[std::clamp(index + random.between(-m_stations, m_stations), 0, last)];
    const int team = dispatch.teams[other];
    const auto allowed = teamsFor(other);
    const int relief =
        mayDo(dispatch.teams[visit], other) ? dispatch.teams[visit] : allowed[anyIndexOf(allowed, random)];
    if (relief == team || team == dispatch.teams[visit] || !mayDo(team, visit))
        return false;
    dispatch.teams[visit] = team;
    dispatch.teams[other] = relief;
    return true;
}

/// Swaps two jobs that a team does in a row. The visits that the second waits for go forward with it.
bool DispatchMoves::serveNextJobFirst(Dispatch& dispatch, Random& random) const {
    const auto first = dispatch.service.begin() + anyIndexOf(dispatch.service, random);
    const int team = dispatch.teams[*first];
    const auto second =
        std::find_if(first + 1, dispatch.service.end(), [&](int visit) { return dispatch.teams[visit] == team; });
    if (team == kNoTeam || second == dispatch.service.end())
        return false;

    const std::vector<int> positions = positionsIn(dispatch.order);
    const int job = *second;
    const int position = positions[job / m_stations];
    const auto goesForward = [&](int visit) {
        const int ahead = position - positions[visit / m_stations];
        return visit == job || (ahead >= 0 && visit % m_stations < job % m_stations + ahead);
    };
    if (goesForward(*first))
        return false;
    std::stable_partition(first, second + 1, goesForward);
    return true;
}

std::span<const int> DispatchMoves::teamsFor(int visit) const {
    return m_problem.teamsFor(visit / m_stations, visit % m_stations);
}

bool DispatchMoves::mayDo(int team, int visit) const {
    const auto allowed = teamsFor(visit);
    return std::ranges::find(allowed, team) != allowed.end();
}

} // namespace panelplan
