#pragma once

#include "core/engine/search/run/options.h"

#include <mutex>

namespace panelplan {

/// Where a search stood at one time, in hours of the objective's primary figure.
struct SearchSample {
    double seconds = 0;
    double best = 0;
    double packMean = 0;
    double lowerBound = 0;
    Score score; ///< Of the best plan, with all that ranks it.
};

/// Takes a search's reports on its thread and hands them to the window's. However many there are, it keeps a
/// bounded number of samples.
class SearchFeed {
public:
    explicit SearchFeed(Objective objective) : m_objective(objective) {}

    void report(const SearchProgress& progress);
    [[nodiscard]] SearchProgress latest() const;
    /// From the first report to the latest.
    [[nodiscard]] std::vector<SearchSample> samples() const;

private:
    void thinOut();

    const Objective m_objective;
    mutable std::mutex m_mutex;
    SearchProgress m_latest;
    std::vector<SearchSample> m_samples;
};

} // namespace panelplan
