#include "core/engine/search/run/search_run.h"

#include "core/engine/bounds/lower_bound.h"
#include "core/engine/problem/order_rules.h"
#include "core/engine/support/workers.h"
#include "core/engine/timing/dispatcher.h"
#include "core/engine/timing/hold_back.h"

#include <algorithm>

namespace panelplan {

SearchRun::SearchRun(const Problem& problem, const SearchOptions& options, SearchControl control)
    : m_problem(problem), m_features(featuresOf(problem, options.objective)), m_options(options),
      m_control(std::move(control)), m_bound(lowerBound(problem)) {
    if (m_control.start)
        offer(*m_control.start);
}

int SearchRun::threadCount() const {
    return resolvedThreadCount(m_options.threads);
}

void SearchRun::setDefaultLimits(std::optional<double> seconds, std::optional<int> iterations) {
    if (m_options.seconds || m_options.iterations)
        return;
    m_options.seconds = seconds;
    m_options.iterations = iterations;
}

void SearchRun::limitIterations(int most) {
    m_options.iterations = std::min(most, m_options.iterations.value_or(most));
}

double SearchRun::elapsedSeconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_began).count();
}

double SearchRun::fraction() const {
    double spent = 0;
    if (m_options.seconds)
        spent = *m_options.seconds > 0 ? elapsedSeconds() / *m_options.seconds : 1.0;
    if (m_options.iterations)
        spent = std::max(spent, *m_options.iterations > 0 ? 1.0 * m_iteration / *m_options.iterations : 1.0);
    return std::min(spent, 1.0);
}

bool SearchRun::isInterrupted() const {
    return m_control.stop.stop_requested() || (m_options.seconds && elapsedSeconds() >= *m_options.seconds);
}

bool SearchRun::isFinished() const {
    return isOptimal() || (m_options.iterations && m_iteration >= *m_options.iterations) || isInterrupted();
}

void SearchRun::offer(const Schedule& schedule) {
    if (m_features.has(Feature::Earliness))
        keepIfBest(timedFor(m_problem, dispatchOf(schedule), Objective::JustInTime));
    keepIfBest(schedule);
}

void SearchRun::keepIfBest(const Schedule& schedule) {
    const Score score = scoreOf(m_problem, schedule);
    if (m_best && !isBetter(score, m_bestScore, m_options.objective))
        return;
    m_best = std::make_shared<const Schedule>(schedule);
    m_bestScore = score;
}

void SearchRun::raiseBound(Minutes makespan) {
    m_bound.makespan = std::max(m_bound.makespan, makespan);
}

void SearchRun::markOptimal() {
    m_proven = true;
    if (m_options.objective == Objective::Makespan)
        raiseBound(m_bestScore.makespan);
}

void SearchRun::startAsEntered() {
    offer(scheduleAsEntered(m_problem));
    // A lone block is best served by the team that finishes each visit first.
    const bool isDecided = !m_features.has(Feature::TeamChoice) && !m_features.has(Feature::SharedTeams) &&
                           OrderRules(m_problem).allowsOneOrderOnly();
    if (m_features.areAmong(kSingleLane) && (m_problem.blockCount() <= 1 || isDecided))
        markOptimal();
    report(static_cast<double>(primary(m_bestScore, m_options.objective)));
}

void SearchRun::report(double packMean) const {
    if (m_control.observer)
        m_control.observer({elapsedSeconds(), fraction(), m_iteration, m_bestScore, packMean, m_bound, m_best});
}

void SearchRun::endIteration(double packMean) {
    ++m_iteration;
    report(packMean);
}

SearchResult SearchRun::result() {
    if (!m_best)
        offer(scheduleAsEntered(m_problem));
    return {*m_best, m_bestScore, m_bound, isOptimal(), elapsedSeconds(), m_iteration};
}

bool SearchRun::isOptimal() const {
    return m_best && (m_proven || !isBetter(m_bound, m_bestScore, m_options.objective));
}

} // namespace panelplan
