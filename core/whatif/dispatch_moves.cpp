#include "core/whatif/dispatch_moves.h"

#include <cstdlib>
#include <numeric>

namespace panelplan {
namespace {

constexpr double kReorderShare = 0.3;
constexpr double kSwapShare = 0.6;
constexpr double kOvertakeShare = 0.35;
constexpr double kChainChance = 0.5;
constexpr double kClosingChance = 0.7;

std::vector<int> visitsInTurn(const Dispatch& dispatch) {
    std::vector<int> visits(dispatch.turns.size());
    std::iota(visits.begin(), visits.end(), 0);
    std::ranges::stable_sort(visits, {}, [&](int visit) { return dispatch.turns[visit]; });
    return visits;
}

/// The index of the next visit in this direction that has the same team, or -1.
int nearestOfTeam(const Dispatch& dispatch, std::span<const int> visits, int index, int direction) {
    const int team = dispatch.teams[visits[index]];
    for (index += direction; team != kNoTeam && index >= 0 && index < std::ssize(visits); index += direction) {
        if (dispatch.teams[visits[index]] == team)
            return index;
    }
    return -1;
}

/// Has a team serve this job and its next or last one in the other order.
bool overtake(Dispatch& dispatch, std::span<const int> visits, int index, Random& random) {
    const int other = nearestOfTeam(dispatch, visits, index, random.chance(0.5) ? 1 : -1);
    if (other < 0)
        return false;
    dispatch.turns[visits[std::min(index, other)]] = dispatch.turns[visits[std::max(index, other)]] + 1;
    return true;
}

} // namespace

bool DispatchMoves::reorder(Dispatch& dispatch, Random& random) const {
    const int blocks = m_problem.blockCount();
    const int stations = m_problem.stationCount();
    if (blocks < 2)
        return false;
    std::vector<int> order = dispatch.order;
    const int first = random.below(blocks - 1);
    const int last = random.chance(0.5) ? first + 1 : random.between(first + 1, blocks - 1);
    const auto begin = order.begin();
    if (random.chance(kSwapShare))
        std::swap(order[first], order[last]);
    else
        std::rotate(begin + first, begin + (random.chance(0.5) ? first + 1 : last), begin + last + 1);
    if (!m_rules.allows(order))
        return false;
    const Dispatch before = dispatch;
    for (int position = first; position <= last; ++position) {
        std::copy_n(&before.teams[before.order[position] * stations], stations,
                    &dispatch.teams[order[position] * stations]);
        std::copy_n(&before.turns[before.order[position] * stations], stations,
                    &dispatch.turns[order[position] * stations]);
    }
    dispatch.order = std::move(order);
    return true;
}

bool DispatchMoves::changeService(Dispatch& dispatch, Random& random) const {
    const std::vector<int> visits = visitsInTurn(dispatch);
    const int index = random.below(static_cast<int>(visits.size()));
    return random.chance(kOvertakeShare) ? overtake(dispatch, visits, index, random)
                                         : handOver(dispatch, visits, index, random);
}

bool DispatchMoves::tryMove(Dispatch& dispatch, Random& random) const {
    return m_problem.teams.empty() || random.chance(kReorderShare) ? reorder(dispatch, random)
                                                                   : changeService(dispatch, random);
}

/// An ejection chain: gives a job to another team, which may pass on one of its own that is near in time, and so on.
bool DispatchMoves::handOver(Dispatch& dispatch, std::span<const int> visits, int index, Random& random) const {
    const int relieved = dispatch.teams[visits[index]];
    for (bool changed = false;; changed = true) {
        const auto [block, station] = std::div(visits[index], m_problem.stationCount());
        const std::span<const int> allowed = m_problem.teamsFor(block, station);
        if (allowed.size() < 2)
            return changed;
        int& team = dispatch.teams[visits[index]];
        const int drawn = allowed[random.below(static_cast<int>(allowed.size()) - 1)];
        // The team that gave up the first job has time, so a chain does well to end with it.
        const bool closes =
            team != relieved && std::ranges::count(allowed, relieved) > 0 && random.chance(kClosingChance);
        team = closes ? relieved : drawn == team ? allowed.back() : drawn;

        const int before = nearestOfTeam(dispatch, visits, index, -1);
        const int behind = nearestOfTeam(dispatch, visits, index, 1);
        if (!random.chance(kChainChance) || (before < 0 && behind < 0)) {
            if (random.chance(0.5))
                overtake(dispatch, visits, index, random);
            return true;
        }
        // Of the team's jobs on either side, the nearer one is the likelier to be passed on.
        const bool passesOnNext = before < 0 || (behind >= 0 && random.between(before, behind - 1) < index);
        index = passesOnNext ? behind : before;
    }
}

} // namespace panelplan
