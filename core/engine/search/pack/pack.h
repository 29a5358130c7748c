#pragma once

#include "core/engine/search/pack/local_search.h"
#include "core/engine/support/workers.h"

namespace panelplan::hybrid {

/// Runs wolves in rounds on all threads. A round is one iteration of the run.
class Pack {
public:
    Pack(SearchRun& run, const HybridParts& parts);

    /// The nominal seconds that each thread has for the whole run.
    [[nodiscard]] double workPerThread() const;
    /// Cools the local search from hot to cold, starting from the run's best, until this fraction of the run is spent.
    /// Where there is time to spare, the second half goes to hunts.
    void cool(LocalSearch& search, double until);

private:
    struct alignas(64) Task {
        Random random;
        double work = 0; ///< Done in the last round.
    };

    void chooseSize(const LocalSearch& search, double work);
    [[nodiscard]] double shareOfRound() const;
    void anneal(LocalSearch& search, double until, double firstProgress, double lastProgress, bool selects);
    void hunt(LocalSearch& search, double until);
    void runRound(LocalSearch& search, double fromProgress, double toProgress);
    void replaceWorst(LocalSearch& search);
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
