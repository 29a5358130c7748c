#pragma once

#include "app/shell/search_feed.h"
#include "core/explain/figure_table.h"
#include "core/plan/workspace.h"

#include <QCoreApplication>

#include <stop_token>

namespace panelplan {

struct ComparisonSettings {
    QList<Algorithm> algorithms;
    int runs = 1;
    double seconds = 1; ///< Of one run.
};

/// Runs of several algorithms on one workspace, each with the same time and all cores.
class Comparison {
    Q_DECLARE_TR_FUNCTIONS(Comparison)

public:
    struct Entry {
        Algorithm algorithm = Algorithm::Hybrid;
        std::vector<double> hours; ///< The objective's figure for each run.
        double seconds = 0;        ///< Of all runs together.
        PlanPtr best;
        std::vector<SearchSample> samples; ///< Of the best run.
        QString failure;                   ///< Why the algorithm could not run.
    };

    /// A line that is under way keeps its past, as with Optimize.
    Comparison(Workspace workspace, const ComparisonSettings& settings);

    /// The share of the runs that are over; 1 once all are.
    [[nodiscard]] double progress() const;
    /// Does the next run; algorithms take turns. A run that is stopped had less time than the others and is dropped.
    void runNext(const std::stop_token& stop);

    [[nodiscard]] const QList<Entry>& entries() const { return m_entries; }
    [[nodiscard]] Objective objective() const { return m_workspace.settings.objective; }
    /// The first entry with the best plan, or -1 if there is no plan yet.
    [[nodiscard]] int winner() const;
    /// Whether the plans were made for this data, this released plan and these records.
    [[nodiscard]] bool fits(const Workspace& workspace) const;

    /// A row for each entry.
    [[nodiscard]] FigureTable table() const;
    /// Who won, and how that plan compares with the given one, which may be null.
    [[nodiscard]] QString summary(const PlanPtr& current) const;

private:
    Workspace m_workspace;
    QList<Entry> m_entries;
    int m_runCount;
    int m_runsDone = 0;
};

} // namespace panelplan
