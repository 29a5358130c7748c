#include "app/shell/search_feed.h"

namespace panelplan {
namespace {

constexpr std::size_t kMaxSamples = 600;

} // namespace

void SearchFeed::report(const SearchProgress& progress) {
    const std::scoped_lock lock(m_mutex);
    m_latest = progress;
    const SearchSample sample{progress.seconds, toHours(primary(progress.best, m_objective)), progress.packMean / 60,
                              toHours(primary(progress.lowerBound, m_objective)), progress.best};
    // The last sample is a tip that follows the search, until it has improved or moved on far enough to stay.
    if (const std::size_t count = m_samples.size(); count >= 2) {
        const SearchSample& kept = m_samples[count - 2];
        const SearchSample& tip = m_samples.back();
        if (tip.score == kept.score && tip.seconds - kept.seconds < tip.seconds / 100)
            m_samples.pop_back();
    }
    m_samples.push_back(sample);
    if (m_samples.size() > kMaxSamples)
        thinOut();
}

SearchProgress SearchFeed::latest() const {
    const std::scoped_lock lock(m_mutex);
    return m_latest;
}

std::vector<SearchSample> SearchFeed::samples() const {
    const std::scoped_lock lock(m_mutex);
    return m_samples;
}

/// Drops samples that would be drawn on top of the one before, so that the early ones thin out as time goes on.
void SearchFeed::thinOut() {
    const double gap = m_samples.back().seconds / (kMaxSamples / 2.0);
    std::vector<SearchSample> kept{m_samples.front()};
    for (std::size_t index = 1; index + 1 < m_samples.size(); ++index) {
        if (m_samples[index].seconds - kept.back().seconds > gap)
            kept.push_back(m_samples[index]);
    }
    kept.push_back(m_samples.back());
    m_samples = std::move(kept);
}

} // namespace panelplan
