#include "core/engine/search/general/sweep_annealer.h"

#include "core/engine/problem/features.h"
#include "core/engine/search/run/weighted_score.h"

namespace panelplan {
namespace {

namespace tuned = tuning::general;

template <class Value>
std::span<Value> rowOf(std::vector<Value>& byVisit, int block, int stations) {
    return std::span(byVisit).subspan(static_cast<std::size_t>(block) * stations, stations);
}

} // namespace

SweepAnnealer::SweepAnnealer(const Problem& problem, const OrderRules& rules, Objective objective, double scale)
    : m_problem(problem), m_reorderer(problem, rules), m_objective(objective), m_scale(scale),
      m_holdsBack(featuresOf(problem, objective).has(Feature::Earliness)), m_reach(tuned::reach(problem.blockCount())),
      m_lookAhead(tuned::lookAhead(problem.stationCount())), m_lookBack(m_holdsBack ? tuned::kLookBack : 0),
      m_dispatcher(problem), m_holdBack(problem) {
    for (int station = 0; station < problem.stationCount(); ++station) {
        const Problem::Station& here = problem.stations[station];
        if (!here.teams.empty())
            m_sharedStations.push_back(station);
        if (here.lanes > 1 && problem.startsSection(station))
            m_laneStations.push_back(station);
        if (station > 0 && (problem.startsSection(station) ? here.waiting > 0 || problem.stations[station - 1].lanes > 1
                                                           : here.lanes > 1 && !here.parts.empty()))
            m_mergeStations.push_back(station);
    }
}

Dispatch SweepAnnealer::adaptiveDispatch(std::vector<int> order) const {
    const std::size_t visits = m_problem.blocks.size() * m_problem.stations.size();
    return {.order = std::move(order),
            .teams = std::vector(visits, kNoTeam),
            .turns = std::vector<Minutes>(visits),
            .lanes = std::vector(visits, kAnyLane),
            .arrivalTurns = std::vector<Minutes>(visits),
            .turnsAreDelays = true};
}

void SweepAnnealer::restart(Sweep& sweep) {
    const Schedule& schedule = m_dispatcher.follow(sweep.dispatch);
    m_stepsTaken += m_dispatcher.steps().size();
    if (m_holdsBack)
        m_holdBack.apply(m_dispatcher);
    sweep.score = m_dispatcher.score();
    sweep.lateFrom.assign(m_problem.blocks.size() + 1, 0);
    for (int position = m_problem.blockCount() - 1; position >= 0; --position) {
        const Problem::Block& block = m_problem.blocks[schedule.order[position]];
        const bool isLate = schedule.finishOf(schedule.order[position]) > block.due.value_or(kNever);
        sweep.lateFrom[position] = sweep.lateFrom[position + 1] + (isLate ? block.priority : 0);
    }
    sweep.state = m_dispatcher.startState(sweep.dispatch);
    sweep.position = 0;
}

std::size_t SweepAnnealer::advance(Sweep& sweep, double temperature, Random& random) {
    m_sweep = &sweep;
    m_stepsTaken = 0;
    const int blocks = m_problem.blockCount();
    // The blocks on the line at the start are all in the first state.
    const int standing = static_cast<int>(m_problem.start.blocks.size());
    m_cut = std::min(blocks, std::max(sweep.position, standing) + m_reach + m_lookAhead);
    const bool canOverrule = !m_sharedStations.empty() || m_problem.hasLanes();
    const double orderShare = !canOverrule               ? 1
                              : m_sharedStations.empty() ? tuned::kOrderShareWithoutTeams
                                                         : tuned::kOrderShare;
    double current = cost();
    for (int move = 0; move < tuned::kMovesPerPosition; ++move) {
        m_savedCount = 0;
        m_isReordered = false;
        const int block = sweep.dispatch.order[sweep.position];
        const int overruled = overrulings(block);
        std::optional<int> breaches = 0;
        if (random.chance(orderShare)) {
            breaches = reorder(random);
        } else {
            save(block);
            do
                overrule(block, random);
            while (random.chance(tuned::kFurtherChangeChance));
        }
        // What is overruled cannot adapt to later moves, so it must earn its place.
        const double charge = m_isReordered ? 0 : tuned::kOverrulingCost * m_scale * (overrulings(block) - overruled);
        const double reached = breaches ? cost() : 0;
        if (breaches && (*breaches < 0 || reached + charge <= current + temperature * random.roughExponential()))
            current = reached;
        else
            undo();
    }
    if (++sweep.position == blocks) {
        restart(sweep);
    } else if (sweep.position - m_lookBack > sweep.state.entered) {
        sweep.state = m_dispatcher.advance(sweep.state, sweep.dispatch, sweep.position - m_lookBack);
        m_stepsTaken += m_dispatcher.steps().size();
    }
    return m_stepsTaken;
}

/// A delay at the cut is taken to reach the finish and every block that is late behind the cut. The blocks' mean finish
/// counts a little too: most moves leave the last one as it is.
double SweepAnnealer::cost() {
    m_dispatcher.finish(m_sweep->state, m_sweep->dispatch, m_cut);
    m_stepsTaken += m_dispatcher.steps().size() * (m_holdsBack ? 2 : 1);
    double finishes = 0;
    for (int position = m_sweep->position; position < m_cut; ++position)
        finishes +=
            static_cast<double>(m_dispatcher.timetable().schedule().finishOf(m_sweep->dispatch.order[position]));
    const Minutes earliestEnd = m_dispatcher.score().makespan;
    if (m_holdsBack)
        m_holdBack.apply(m_dispatcher);
    Score score = m_dispatcher.score();
    score.surcharge += m_sweep->lateFrom[m_cut] * static_cast<double>(earliestEnd);
    return weighted(score, m_objective) +
           tuned::kMeanFinishWeight * finishes / std::max(m_cut - m_sweep->position, m_lookAhead);
}

int SweepAnnealer::overrulings(int block) const {
    const Dispatch& dispatch = m_sweep->dispatch;
    int count = 0;
    for (int visit = block * m_problem.stationCount(), end = visit + m_problem.stationCount(); visit < end; ++visit)
        count += (dispatch.teams[visit] != kNoTeam) + (dispatch.lanes[visit] != kAnyLane) +
                 (dispatch.turns[visit] != 0) + (dispatch.arrivalTurns[visit] != 0);
    return count;
}

void SweepAnnealer::save(int block) {
    Dispatch& dispatch = m_sweep->dispatch;
    Saved& saved = m_saved[m_savedCount++];
    const auto keep = [&](auto& byVisit, auto& copy) {
        const auto row = rowOf(byVisit, block, m_problem.stationCount());
        copy.assign(row.begin(), row.end());
    };
    saved.block = block;
    keep(dispatch.teams, saved.teams);
    keep(dispatch.lanes, saved.lanes);
    keep(dispatch.turns, saved.turns);
    keep(dispatch.arrivalTurns, saved.arrivalTurns);
}

void SweepAnnealer::undo() {
    if (m_isReordered)
        m_reorderer.undo(m_sweep->dispatch.order);
    for (const Saved& saved : std::span(m_saved).first(m_savedCount))
        restore(saved, saved.block);
}

void SweepAnnealer::restore(const Saved& saved, int block) {
    Dispatch& dispatch = m_sweep->dispatch;
    const int first = block * m_problem.stationCount();
    std::ranges::copy(saved.teams, dispatch.teams.begin() + first);
    std::ranges::copy(saved.lanes, dispatch.lanes.begin() + first);
    std::ranges::copy(saved.turns, dispatch.turns.begin() + first);
    std::ranges::copy(saved.arrivalTurns, dispatch.arrivalTurns.begin() + first);
}

std::optional<int> SweepAnnealer::reorder(Random& random) {
    std::vector<int>& order = m_sweep->dispatch.order;
    const int first = m_sweep->position;
    m_reorderer.focus(order, first, m_cut);
    const auto change = m_reorderer.draw(order, std::min(first + m_reach, m_problem.blockCount() - 1), random);
    if (!change)
        return std::nullopt;
    m_isReordered = true;
    // In a swap, what is overruled may stay with the position.
    if (change->isSwap && random.chance(tuned::kKeepPlaceShare)) {
        save(m_reorderer.before().front());
        save(order[first]);
        restore(m_saved[0], m_saved[1].block);
        restore(m_saved[1], m_saved[0].block);
    }
    return change->breaches;
}

/// Sets one decision on the block at random, or gives it back to the dispatcher.
void SweepAnnealer::overrule(int block, Random& random) {
    Dispatch& dispatch = m_sweep->dispatch;
    const auto visitAt = [&](int station) { return block * m_problem.stationCount() + station; };
    const auto delay = [&](Minutes& turn) {
        turn = turn != 0 && random.chance(0.5) ? 0 : std::llround(2 * tuned::kDelay * m_scale * random.exponential());
    };
    if (!m_laneStations.empty() && (m_sharedStations.empty() || random.chance(tuned::kLaneShare))) {
        if (!m_mergeStations.empty() && random.chance(tuned::kDelayShare)) {
            delay(dispatch.arrivalTurns[visitAt(random.oneOf(m_mergeStations))]);
            return;
        }
        const int station = random.oneOf(m_laneStations);
        int& lane = dispatch.lanes[visitAt(station)];
        const int drawn = random.below(m_problem.stations[station].lanes);
        lane = drawn == lane ? kAnyLane : drawn;
        return;
    }
    const int station = random.oneOf(m_sharedStations);
    const std::span<const int> teams = m_problem.teamsFor(block, station);
    if (teams.size() == 1 || random.chance(tuned::kDelayShare)) {
        delay(dispatch.turns[visitAt(station)]);
        return;
    }
    int& team = dispatch.teams[visitAt(station)];
    const int drawn = random.oneOf(teams);
    team = drawn == team ? kNoTeam : drawn;
}

} // namespace panelplan
