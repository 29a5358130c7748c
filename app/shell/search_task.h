#pragma once

#include "app/shell/search_feed.h"
#include "core/plan/workspace.h"

#include <stop_token>

namespace panelplan {

/// The stored settings with the window's default time limit, which holds if they set no limit at all.
[[nodiscard]] SearchOptions effectiveOptions(SearchOptions settings);

/// One press of Optimize, on its own copy of the workspace. Any thread may call any member.
class SearchTask {
public:
    explicit SearchTask(Workspace workspace);

    [[nodiscard]] const Workspace& workspace() const { return m_workspace; }
    [[nodiscard]] const SearchOptions& options() const { return m_options; }
    [[nodiscard]] const SearchFeed& feed() const { return m_feed; }

    /// Plans the line, or the rest of it if it is under way. Throws `Error`.
    [[nodiscard]] PlanPtr run(std::stop_token stop);
    /// The plan for a report of this search. Throws `Error`.
    [[nodiscard]] PlanPtr planOf(const SearchProgress& progress) const;

private:
    const Workspace m_workspace;
    const SearchOptions m_options;
    SearchFeed m_feed;
    std::optional<Score> m_asEntered; ///< Set before the first report.
};

} // namespace panelplan
