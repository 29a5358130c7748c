#pragma once

#include "core/engine/search/pack/local_search.h"
#include "core/engine/support/workers.h"

namespace panelplan::hybrid {

/// Runs wolves in rounds on all threads, and between rounds replaces the worst by one led by the best three.
/// A round is one iteration of the run.
class Pack {
public:
    Pack(SearchRun& run, const HybridParts& parts);

    /// The nominal seconds that each thread has for the whole run.
    [[nodiscard]] double workPerThread() const;
    /// Cools the local search from hot to cold, starting from the run's best, until this fraction of the run is spent.
    void cool(LocalSearch& search, double until);

private:
    struct alignas(64) Task {
        Random random;
        double work = 0; ///< Done in the last round.
    };

    void chooseSize(const LocalSearch& search, double work);
    void runRound(LocalSearch& search, double progress);
    void replaceWorst(LocalSearch& search, double progress);
    void offerBest(LocalSearch& search, bool isLast);
    [[nodiscard]] double meanOf(const LocalSearch& search) const;

    SearchRun& m_run;
    HybridParts m_parts;
    Workers m_workers;
    Random m_random;
    int m_wolves = 1;
    int m_sections = 1;
    std::vector<Task> m_tasks; ///< By wolf, then section.
    double m_workDone = 0;
    double m_nextOffer = 0;
};

} // namespace panelplan::hybrid
