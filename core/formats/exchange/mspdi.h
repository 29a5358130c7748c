#pragma once

#include "core/base/checkpoint.h"
#include "core/plan/plan.h"

class QIODevice;

namespace panelplan {

/// The plan as MS Project XML: a summary task for each block over a task for each visit, with the teams as resources.
/// A plan without a calendar runs round the clock from today's midnight.
[[nodiscard]] QByteArray planMspdi(const Plan& plan, const Checkpoint& reached = unwatched);
/// The same, at over a kilobyte a visit, without holding it. False if the device did not take all.
bool writeMspdi(const Plan& plan, QIODevice& device, const Checkpoint& reached);

} // namespace panelplan
