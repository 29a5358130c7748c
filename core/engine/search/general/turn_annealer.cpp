#include "core/engine/search/general/turn_annealer.h"

#include "core/engine/search/run/weighted_score.h"

#include <algorithm>

namespace panelplan::turns {
namespace {

constexpr int kMovesPerWindow = 48;
constexpr int kWindowWaves = 3;
constexpr double kReorderShare = 0.3;
constexpr double kBlockSwapShare = 0.6;
constexpr double kOvertakeShare = 0.35;
constexpr double kChainChance = 0.5;
constexpr double kFurtherChangeChance = 0.3;
/// Most changes of team leave the finish as it is. Of those, the ones to faster teams are preferred.
constexpr double kWorkWeight = 0.1;

} // namespace

Score TurnAnnealer::anneal(TurnPlan& plan, double temperature, Random& random) {
    m_plan = &plan;
    m_random = &random;
    sortByTime();
    const bool reorders = random.chance(kReorderShare);
    const int length = reorders ? turnCount() : std::min(turnCount(), kWindowWaves * m_model.stations);
    // Drawn past both ends, or the first and last turns would hardly ever be in a window.
    m_first = std::clamp(random.between(-length / 2, turnCount() - length / 2), 0, turnCount() - length);
    m_end = m_first + length;
    plan.setStart(m_before);
    plan.advance(0, m_first, m_before);
    m_accepted = plan;

    double current = cost();
    for (int move = 0; move < kMovesPerWindow; ++move) {
        if (!(reorders ? reorder() : changeService()))
            continue;
        while (random.chance(kFurtherChangeChance))
            changeService();
        if (const double reached = cost();
            reached <= current + temperature * m_model.scale * random.roughExponential()) {
            current = reached;
            *m_accepted = plan;
        } else {
            plan = *m_accepted;
        }
    }
    return scoreOf(plan);
}

Score TurnAnnealer::scoreOf(const TurnPlan& plan) {
    plan.setStart(m_trial);
    plan.advance(0, turnCount(), m_trial);
    return m_trial.score;
}

/// Keeps turns that are near in time near in the list. No time changes.
void TurnAnnealer::sortByTime() {
    m_plan->setStart(m_trial);
    m_middles.clear();
    for (int index = 0; index < turnCount(); ++index) {
        const Turn& turn = m_plan->turns[index];
        m_plan->advance(index, index + 1, m_trial);
        m_middles.emplace_back(m_trial.times[turn.station] - turn.job.duration / 2, index);
    }
    std::ranges::sort(m_middles);
    m_heldBack = m_plan->turns;
    for (int index = 0; index < turnCount(); ++index)
        m_plan->turns[index] = m_heldBack[m_middles[index].second];
}

double TurnAnnealer::cost() {
    m_trial = m_before;
    m_plan->advance(m_first, turnCount(), m_trial);
    return weighted(m_trial.score, Objective::Tardiness) + kWorkWeight * static_cast<double>(m_trial.work);
}

/// Swaps two blocks or moves one. Teams and turns stay at their positions.
bool TurnAnnealer::reorder() {
    Random& random = *m_random;
    std::vector<int>& order = m_plan->order;
    const int one = random.below(m_model.blocks - 1);
    const int other = random.chance(0.5) ? one + 1 : random.between(one + 1, m_model.blocks - 1);
    const auto begin = order.begin();
    if (random.chance(kBlockSwapShare))
        std::swap(order[one], order[other]);
    else
        std::rotate(begin + one, begin + (random.chance(0.5) ? one + 1 : other), begin + other + 1);
    if (!m_model.rules.allows(order)) {
        order = m_accepted->order;
        return false;
    }
    for (Turn& turn : m_plan->turns) {
        if (turn.position >= one && turn.position <= other)
            turn.job = m_model.job(order[turn.position], turn.station, turn.job.option);
    }
    return true;
}

bool TurnAnnealer::changeService() {
    const int index = m_random->between(m_first, m_end - 1);
    return m_random->chance(kOvertakeShare) ? overtake(index) : handOver(index);
}

/// Gives a job to another team, which may pass on one of its own that is near in time, and so on.
bool TurnAnnealer::handOver(int index) {
    Random& random = *m_random;
    const int relieved = m_plan->turns[index].job.frees;
    for (bool changed = false;; changed = true) {
        Turn& turn = m_plan->turns[index];
        if (turn.job.fixed)
            return changed;
        const auto jobOf = [&](int option) { return m_model.job(m_plan->order[turn.position], turn.station, option); };
        const int options = m_model.optionCount(turn.station);
        int chosen = (turn.job.option + random.between(1, options - 1)) % options;
        // The team that gave up the first job has time, so a chain does well to end with it.
        for (int option = 0; option < options; ++option) {
            if (option != turn.job.option && jobOf(option).frees == relieved && random.chance(0.7))
                chosen = option;
        }
        turn.job = jobOf(chosen);
        const int before = nearestOfTeam(index, -1);
        const int behind = nearestOfTeam(index, 1);
        if (!random.chance(kChainChance) || (before < 0 && behind < 0)) {
            if (random.chance(0.5))
                overtake(index);
            return true;
        }
        index = before < 0 || (behind >= 0 && random.below(behind - before) >= behind - index) ? behind : before;
    }
}

/// Has a team serve this job and its next or last one in the other order. The turns between them that must stay ahead
/// of the one, or behind the other, go along.
bool TurnAnnealer::overtake(int index) {
    std::vector<Turn>& turns = m_plan->turns;
    const int other = nearestOfTeam(index, m_random->chance(0.5) ? 1 : -1);
    if (other < 0 || turns[index].job.frees == m_model.spareEntry())
        return false;
    const auto [first, last] = std::minmax(index, other);
    const Turn earlier = turns[first];
    const Turn later = turns[last];
    if (earlier.precedes(later))
        return false;
    const bool hastensLater = m_random->chance(0.5);
    m_heldBack.assign(1, earlier);
    int to = first;
    for (int at = first + 1; at < last; ++at) {
        if (hastensLater ? turns[at].precedes(later) : !earlier.precedes(turns[at]))
            turns[to++] = turns[at];
        else
            m_heldBack.push_back(turns[at]);
    }
    turns[to++] = later;
    std::ranges::copy(m_heldBack, turns.begin() + to);
    return true;
}

/// The window's next turn in this direction that has the same team, or -1.
int TurnAnnealer::nearestOfTeam(int index, int direction) const {
    const int team = m_plan->turns[index].job.frees;
    for (index += direction; index >= m_first && index < m_end; index += direction) {
        if (m_plan->turns[index].job.frees == team)
            return index;
    }
    return -1;
}

} // namespace panelplan::turns
