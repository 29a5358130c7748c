#pragma once

#include "core/engine/search/pack/terrain.h"
#include "core/engine/support/workers.h"

namespace panelplan::hybrid {

/// Runs wolves in rounds on all threads, and between rounds replaces the worst by one led by the best three.
/// A round is one iteration of the run.
class Pack {
public:
    Pack(SearchRun& run, const HybridParts& parts);

    /// The nominal seconds that each thread has for the whole run.
    [[nodiscard]] double workPerThread() const;
    /// Cools the terrain from hot to cold, starting from the run's best, until this fraction of the run is spent.
    void cool(Terrain& terrain, double until);

private:
    struct alignas(64) Task {
        Random random;
        double work = 0; ///< Done in the last round.
    };

    void chooseSize(const Terrain& terrain, double work);
    void runRound(Terrain& terrain, double progress);
    void replaceWorst(Terrain& terrain, double progress);
    void offerBest(Terrain& terrain, bool isLast);
    [[nodiscard]] double meanOf(const Terrain& terrain) const;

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
