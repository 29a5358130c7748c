#pragma once

#include "core/engine/problem/features.h"
#include "core/engine/search/run/options.h"

#include <chrono>
#include <stop_token>

namespace panelplan {

/// What a caller may add to a search.
struct SearchControl {
    std::stop_token stop;
    SearchObserver observer;
    /// A valid schedule to improve on. The result is never worse.
    std::shared_ptr<const Schedule> start;
};

/// The clock, limits and best plan of one search, which every algorithm shares. The constant members may be called
/// from any thread while no other member runs.
class SearchRun {
public:
    SearchRun(const Problem& problem, const SearchOptions& options, SearchControl control = {});

    [[nodiscard]] const Problem& problem() const { return m_problem; }
    [[nodiscard]] Features features() const { return m_features; }
    [[nodiscard]] const SearchOptions& options() const { return m_options; }
    [[nodiscard]] int threadCount() const;
    /// Applies an algorithm's own limits if the caller gave none.
    void setDefaultLimits(std::optional<double> seconds, std::optional<int> iterations);
    /// Ends the run after so many iterations at the latest, when there is little to decide.
    void limitIterations(int most);

    [[nodiscard]] double elapsedSeconds() const;
    [[nodiscard]] int iteration() const { return m_iteration; }
    /// How much of the budget is spent, from 0 to 1: the larger of the shares of time and iterations.
    [[nodiscard]] double fraction() const;
    /// Whether to drop everything: the time is up or the caller asked to stop.
    [[nodiscard]] bool isInterrupted() const;
    /// Whether it is interrupted, out of iterations or proven optimal.
    [[nodiscard]] bool isFinished() const;

    /// Keeps a valid schedule if it is the best so far. For just in time it tries it held back too.
    void offer(const Schedule& schedule);
    /// Null until a schedule was given as the start or offered.
    [[nodiscard]] const std::shared_ptr<const Schedule>& best() const { return m_best; }
    [[nodiscard]] const Score& bestScore() const { return m_bestScore; }
    [[nodiscard]] const Score& bound() const { return m_bound; }
    /// Takes a proven bound on the makespan of all valid schedules, if it is higher.
    void raiseBound(Minutes makespan);
    /// Records that no schedule beats the best.
    void markOptimal();

    /// Offers the order as entered, marked as optimal if it is the only plan worth making.
    void startAsEntered();

    /// Tells the observer where the search stands. A schedule must have been offered.
    void report(double packMean) const;
    /// Counts an iteration and reports.
    void endIteration(double packMean);

    /// If nothing was offered, the result is the order as entered.
    [[nodiscard]] SearchResult result();

private:
    void keepIfBest(const Schedule& schedule);
    [[nodiscard]] bool isOptimal() const;

    std::chrono::steady_clock::time_point m_began = std::chrono::steady_clock::now();
    const Problem& m_problem;
    Features m_features;
    SearchOptions m_options;
    SearchControl m_control;
    Score m_bound;
    std::shared_ptr<const Schedule> m_best;
    Score m_bestScore;
    int m_iteration = 0;
    bool m_proven = false;
};

} // namespace panelplan
