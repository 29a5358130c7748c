#pragma once

#include "core/plan/plan.h"

#include <QSet>

namespace panelplan {

/// The blocks that have left the line by the plan's now, in their order of entry.
[[nodiscard]] std::vector<int> finishedBlocksOf(const Plan& plan);

/// What is in a part's buffer at a time in the plan's past, before the blocks of that minute take theirs, but without
/// the pieces of `gone` blocks that have arrived by then. Negative while it owes pieces.
[[nodiscard]] double stockInPast(const Plan& plan, int part, Minutes time, const QSet<int>& gone = {});

/// The same plan of a running line without some finished blocks. Its records remember what they did to the buffers and
/// the rules, and drop what no longer has a bearing on the rest; its pins follow.
[[nodiscard]] PlanPtr withoutFinished(const Plan& plan, const std::vector<int>& blocks);

/// The first minute on which anything that is left of the plan depends: its now, or an entry before that.
[[nodiscard]] Minutes firstLiveMinute(const Plan& plan, const QSet<int>& gone = {});

} // namespace panelplan
