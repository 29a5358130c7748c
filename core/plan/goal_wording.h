#pragma once

#include "core/plan/wording.h"

namespace panelplan {

/// The gain in lateness over the order as entered, if that is the plan's goal and there is a difference.
[[nodiscard]] std::optional<Headline> latenessGainHeadline(const Plan& plan);

/// Whether a bound lies so close under a figure that the gap may be shown. A wide gap is mostly the bound's own
/// weakness, and would promise a gain that no plan has.
[[nodiscard]] bool isCloseBound(double bound, double figure);
/// Whether the plan is proven optimal, or only its finish could be better and the bound on that is close.
[[nodiscard]] bool knowsRoomToImprove(const Plan& plan);

} // namespace panelplan
