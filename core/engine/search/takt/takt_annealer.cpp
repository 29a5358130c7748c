#include "core/engine/search/takt/takt_annealer.h"

#include "core/engine/problem/breaches.h"
#include "core/engine/search/run/weighted_score.h"

namespace panelplan::takt {
namespace {

namespace tuned = tuning::takt;

/// Teams are left out: every job has one.
int countOf(std::int32_t wishes) {
    return (valueOf(wishes, Wish::JobDelay) != 0) + (valueOf(wishes, Wish::NextLane) != 0) +
           (valueOf(wishes, Wish::MoveDelay) != 0);
}

} // namespace

TaktAnnealer::TaktAnnealer(const TaktLine& line, const OrderRules& rules, Objective objective, double scale)
    : m_line(line), m_problem(line.problem), m_reorderer(m_problem, rules), m_objective(objective), m_scale(scale),
      m_reach(tuned::reach(m_problem.blockCount(), line.hasTeams)),
      m_lookAhead(tuning::general::lookAhead(m_problem.stationCount())), m_start(TaktState::atStart(line)),
      m_positions(m_problem.blocks.size()) {
    for (int station = 0; station < m_problem.stationCount(); ++station) {
        const TaktLine::Stage& stage = line.stages[station];
        if (stage.hasTeams)
            m_teamStations.push_back(station);
        if (stage.allowedLanes >= 0)
            m_laneStations.push_back(station - 1);
        if (stage.isContested && station > 0 && (stage.places > 0 || m_problem.stations[station - 1].lanes > 1))
            m_mergeStations.push_back(station - 1);
    }
}

TaktAnnealer::Sweep TaktAnnealer::sweepOf(const Decisions& decisions) {
    Sweep sweep{TaktPlan(m_line, decisions),
                {.breaches = static_cast<int>(breachesOf(m_problem, decisions.order).size())}};
    restart(sweep);
    return sweep;
}

Score TaktAnnealer::scoreOf(int trial) const {
    return {.makespan = std::llround(m_state.left.makespan[trial]), .surcharge = m_state.left.lateness[trial]};
}

int TaktAnnealer::restart(Sweep& sweep) {
    const int blocks = m_problem.blockCount();
    const bool needsFinishes = m_line.dues >= 0 && m_reach + m_lookAhead < blocks;
    m_trace.steps.clear();
    m_state = m_start;
    const int takts = runTakts(
        {m_line, sweep.plan, {}, m_state, blocks, INT32_MAX, needsFinishes || m_line.hasTeams ? &m_trace : nullptr});
    // Each job wishes for the team that it has, so that a move changes the staffing only where it must.
    for (const Step& step : m_trace.steps) {
        if (step.kind == Step::Kind::Work) {
            std::int32_t& wishes = sweep.plan.wishesAt(step.move.station, step.move.block);
            wishes = withValue(wishes, Wish::Team, step.team + 1);
        }
    }
    const int breaches = sweep.score.breaches;
    sweep.score = scoreOf(0);
    sweep.score.breaches = breaches;
    sweep.isScored = true;
    sweep.lateFrom.assign(blocks + 1, 0);
    for (int position = blocks - 1; position >= 0 && needsFinishes; --position) {
        const Problem::Block& block = m_problem.blocks[sweep.plan.order()[position]];
        const bool isLate = std::llround(m_trace.finishes[position]) > block.due.value_or(kNever);
        sweep.lateFrom[position] = sweep.lateFrom[position + 1] + (isLate ? block.priority : 0);
    }
    sweep.state = m_start;
    sweep.position = 0;
    return takts;
}

void TaktAnnealer::clearVariants(int first, int size) {
    m_variants.first = first;
    m_variants.size = size;
    m_variants.tickets.resize(static_cast<std::size_t>(kTrials) * size);
    for (int offset = 0; offset < size; ++offset)
        m_variants.tickets[offset] = ticketOf(first + offset, first + offset);
    for (int trial = 1; trial < kTrials; ++trial)
        std::copy_n(m_variants.tickets.begin(), size, m_variants.tickets.begin() + trial * size);
    m_variants.patches.assign(m_problem.stationCount() + 1, {});
}

/// The first trial runs the plan as it is.
void TaktAnnealer::drawMoves(Sweep& sweep, int cut, Random& random) {
    constexpr int kRoomForRuns = 4; // The block at the end of the reach takes along those that are tied to it.
    const int position = sweep.position;
    const int end = std::min(cut, position + m_reach + kRoomForRuns);
    clearVariants(position, end - position);
    m_reorderer.focus(sweep.plan.order(), position, end);
    for (int row = position; row < end; ++row)
        m_positions[sweep.plan.order()[row]] = row;
    const bool canWish = m_line.hasTeams || !m_laneStations.empty() || !m_mergeStations.empty();
    for (int trial = 1; trial < kTrials; ++trial) {
        Move& move = m_moves[trial] =
            !canWish || random.chance(tuned::kOrderShare) ? reorder(sweep, trial, random) : Move();
        if (!canWish || (move.reorders && !random.chance(tuned::kWishWithOrderChance)))
            continue;
        move.wishes = changeWish(sweep, trial, position, random);
        while (random.chance(tuned::kFurtherWishChance))
            move.wishes +=
                changeWish(sweep, trial, std::min(cut - 1, position + random.below(tuned::kWishSpread)), random);
    }
}

int TaktAnnealer::advance(Sweep& sweep, double temperature, Random& random) {
    const int blocks = m_problem.blockCount();
    const int position = sweep.position;
    const int standing = static_cast<int>(m_problem.start.blocks.size());
    const int cut = std::min(blocks, std::max(position, standing) + m_reach + m_lookAhead);
    drawMoves(sweep, cut, random);
    m_state = sweep.state;
    int takts = runTakts({m_line, sweep.plan, m_variants, m_state, cut});

    // A delay at the cut is taken to reach the finish and every block that is late behind the cut. Most moves leave the
    // last finish as it is, so the others count a little too, and so do short stays, which let later moves fit. A wish
    // cannot adapt to those, so it must earn its place.
    const auto costOf = [&](int trial) {
        Score score = scoreOf(trial);
        score.surcharge += sweep.lateFrom[cut] * static_cast<double>(score.makespan);
        score.breaches = m_moves[trial].breaches;
        return weighted(score, m_objective) + tuned::kWishCost * m_scale * m_moves[trial].wishes +
               tuned::kStayWeight * m_state.left.stays[trial] +
               tuned::kMeanFinishWeight * m_state.left.finishes[trial] / std::max(cut - position, m_lookAhead);
    };
    const double current = costOf(0);
    double least = current;
    int chosen = 0;
    for (int trial = 1; trial < kTrials; ++trial) {
        const double cost = costOf(trial);
        const double heat = temperature * (m_moves[trial].reorders ? 1 : tuned::kWishHeat);
        // A move without effect would only crowd out the others.
        if (const double drawn = cost - heat * random.roughExponential(); cost != current && drawn < least) {
            least = drawn;
            chosen = trial;
        }
    }
    make(sweep, chosen);
    const int breaches = sweep.score.breaches + m_moves[chosen].breaches;
    sweep.isScored = cut == blocks;
    if (sweep.isScored)
        sweep.score = scoreOf(chosen);
    sweep.score.breaches = breaches;

    if (++sweep.position == blocks)
        return takts + restart(sweep);
    takts += runTakts({m_line, sweep.plan, {}, sweep.state, std::min(blocks, cut + 1), sweep.position});
    sweep.state.left.finishes = sweep.state.left.stays = 0;
    return takts;
}

TaktAnnealer::Move TaktAnnealer::reorder(Sweep& sweep, int trial, Random& random) {
    std::vector<int>& order = sweep.plan.order();
    const int first = m_variants.first;
    const int end = first + m_variants.size;
    const auto change = m_reorderer.draw(order, std::min(first + m_reach, end - 1), random);
    if (!change)
        return {};
    const bool wishesStay = random.chance(change->isSwap ? tuned::kStayAfterSwap : tuned::kStayAfterMove);
    for (int position = first; position < end; ++position) {
        const int row = m_positions[order[position]];
        m_variants.tickets[trial * m_variants.size + position - first] = ticketOf(row, wishesStay ? position : row);
    }
    m_reorderer.undo(order);
    return {true, change->breaches};
}

/// Sets one wish at random, or drops it. Returns how many more there are.
int TaktAnnealer::changeWish(Sweep& sweep, int trial, int position, Random& random) {
    const bool isOfRoute = m_teamStations.empty() ||
                           ((!m_laneStations.empty() || !m_mergeStations.empty()) && random.chance(tuned::kRouteShare));
    const bool delays = random.chance(tuned::kDelayShare);
    Wish wish = delays ? Wish::JobDelay : Wish::Team;
    if (isOfRoute)
        wish = m_laneStations.empty() || (delays && !m_mergeStations.empty()) ? Wish::MoveDelay : Wish::NextLane;
    const int station = random.oneOf(!isOfRoute               ? m_teamStations
                                     : wish == Wish::NextLane ? m_laneStations
                                                              : m_mergeStations);
    Variants::Patch& patch = m_variants.patches[station + 1];
    if (patch.row[trial] >= 0)
        return 0;
    const std::int32_t before = sweep.plan.wishesAt(station, position);
    if (wish == Wish::Team && m_problem.stations[station].teams.size() == 1)
        wish = Wish::JobDelay;
    int value = 0;
    if (wish == Wish::Team)
        value = 1 + random.oneOf(m_problem.stations[station].teams);
    else if (wish == Wish::NextLane)
        value = 1 + random.below(m_problem.stations[station + 1].lanes);
    else if (valueOf(before, wish) == 0 || random.chance(0.5))
        value = std::min(kLongestDelay, 1 + static_cast<int>(tuned::kMeanDelay * random.roughExponential()));
    patch.row[trial] = position;
    patch.wishes[trial] = withValue(before, wish, value == valueOf(before, wish) ? 0 : value);
    return countOf(patch.wishes[trial]) - countOf(before);
}

void TaktAnnealer::make(Sweep& sweep, int trial) {
    for (int station = -1; station < m_problem.stationCount(); ++station) {
        if (const Variants::Patch& patch = m_variants.patches[station + 1]; patch.row[trial] >= 0)
            sweep.plan.wishesAt(station, patch.row[trial]) = patch.wishes[trial];
    }
    if (m_moves[trial].reorders)
        sweep.plan.rearrange(m_variants.first,
                             std::span(m_variants.tickets).subspan(trial * m_variants.size, m_variants.size));
}

} // namespace panelplan::takt
