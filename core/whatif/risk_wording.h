#pragma once

#include "core/explain/figure_table.h"
#include "core/plan/wording.h"
#include "core/whatif/risk.h"

namespace panelplan {

/// The planned finish with its chance, and the finish at each of `kReportedShares`.
[[nodiscard]] QList<Headline> headlinesOf(const RiskReport& report);
/// The runs and the settings, in a sentence or two.
[[nodiscard]] QString summaryOf(const RiskReport& report);
[[nodiscard]] QString summaryOf(const RobustResult& result);

/// The likeliest to be late come first; blocks without a due date follow in the plan's order.
[[nodiscard]] FigureTable blockRiskTable(const RiskReport& report);
[[nodiscard]] FigureTable resourceRiskTable(const RiskReport& report);

/// The finishes in bins of equal, round width.
struct FinishHistogram {
    Minutes from = 0;
    Minutes width = 1;
    QList<double> shares; ///< Of the runs.
};

[[nodiscard]] FinishHistogram histogramOf(const RiskReport& report);
/// The planned finish and the reported ones, each with a short name.
[[nodiscard]] QList<std::pair<QString, Minutes>> finishMarksOf(const RiskReport& report);

} // namespace panelplan
