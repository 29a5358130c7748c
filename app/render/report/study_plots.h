#pragma once

#include "app/render/chart/chart_colors.h"
#include "core/study/study.h"

class QPainter;
class QRectF;

namespace panelplan {

/// Paints a plot with its title and axes, in the painter's font. Series take `colors.series` in turn.
void paintStudyPlot(QPainter& painter, const QRectF& rect, const StudyPlot& plot, const ChartColors& colors);

/// One line that names the curves of a plot.
void paintStudyLegend(QPainter& painter, const QRectF& rect, const StudyPlot& plot, const ChartColors& colors);

} // namespace panelplan
