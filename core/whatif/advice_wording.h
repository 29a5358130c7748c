#pragma once

#include "core/explain/figure_table.h"
#include "core/whatif/advice.h"

namespace panelplan {

/// A few sentences on what was tried and what the gains are measured against.
[[nodiscard]] QString summaryOf(const AdviceReport& report);

/// A row for each suggestion.
[[nodiscard]] FigureTable suggestionTable(const AdviceReport& report);

/// A sentence for each rule that costs something, and one for the others. Empty without rules.
[[nodiscard]] QStringList ruleCostLines(const AdviceReport& report);

/// What optimizing alone gains. Empty if nothing.
[[nodiscard]] QString betterPlanText(const AdviceReport& report);

/// Which buffers could shrink. Empty if none.
[[nodiscard]] QString spareBuffersText(const AdviceReport& report);

} // namespace panelplan
