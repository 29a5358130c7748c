#pragma once

#include "core/whatif/risk.h"

class QPainter;
class QRectF;

namespace panelplan {

/// The runs' finishes on paper, with lines for the plan and the reported shares.
void paintRiskHistogram(QPainter& painter, const QRectF& rect, const RiskReport& report);

} // namespace panelplan
