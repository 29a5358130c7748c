#include "app/render/chart/gantt_layout.h"

#include "app/render/chart/text.h"

#include <QFontMetricsF>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

// In lines of text.
constexpr double kLowestRow = 1.5;
constexpr double kNaturalRow = 3.1;
constexpr double kNaturalBlockRow = 1.9;

double axisHeightOf(const GanttChart& chart, double line) {
    return std::round(line * (chart.axis().calendar() ? 2.7 : 1.7));
}

/// Only the labels with the most letters are measured, so that thousands of rows cost little.
double widestLabel(const GanttChart& chart, const QFont& font) {
    constexpr std::size_t kMeasured = 2 * kMaxTeams;
    std::vector<const QString*> labels;
    for (const GanttRow& row : chart.rows())
        labels.push_back(&row.label);
    if (labels.size() > kMeasured) {
        std::ranges::nth_element(labels, labels.begin() + kMeasured, std::greater(), &QString::size);
        labels.resize(kMeasured);
    }
    // The buffers under the chart share its labels' width.
    for (const Part& part : chart.plan().project.parts)
        labels.push_back(&labelOf(part));
    const QFontMetricsF metrics(font);
    double widest = 0;
    for (const QString* label : labels)
        widest = std::max(widest, metrics.horizontalAdvance(*label));
    return widest;
}

} // namespace

GanttLayout GanttLayout::fitted(const GanttChart& chart, const QRectF& rect, const QFont& font, double highestRow) {
    const double line = lineHeight(font);
    GanttLayout layout{.rect = rect, .axisHeight = axisHeightOf(chart, line)};
    layout.labelWidth = std::round(std::min(std::max(widestLabel(chart, font), 4 * line) + line, rect.width() / 4));
    const double share = (rect.height() - layout.axisHeight) / std::max(1, chart.rowCount());
    layout.rowHeight = std::floor(std::clamp(share, kLowestRow * line, highestRow * line));
    const QRectF bars = layout.barsRect();
    layout.scale = {chart.axis(), bars.left(), 0, std::max(1.0, bars.width() - line) / chart.length()};
    return layout;
}

double GanttLayout::naturalHeight(const GanttChart& chart, const QFont& font) {
    const double line = lineHeight(font);
    const double row = chart.rowMode() == RowMode::Blocks ? kNaturalBlockRow : kNaturalRow;
    return axisHeightOf(chart, line) + chart.rowCount() * std::ceil(row * line);
}

QRectF GanttLayout::axisRect() const {
    return {rect.left() + labelWidth, rect.top(), rect.width() - labelWidth, axisHeight};
}

QRectF GanttLayout::barsRect() const {
    return rect.adjusted(labelWidth, axisHeight, 0, 0);
}

int GanttLayout::rowAt(double y) const {
    return static_cast<int>(std::floor((y - rowTop(0)) / rowHeight));
}

Interval GanttLayout::visibleTime() const {
    return {scale.minuteAt(scale.left), scale.minuteAt(rect.right()) + 1};
}

QRectF GanttLayout::spanRect(int row, Interval span) const {
    const auto cut = [&](double x) { return std::clamp(x, rect.left() - rowHeight, rect.right() + rowHeight); };
    const double left = cut(scale.startX(span.from));
    const double margin = std::round(rowHeight * 0.13);
    return {left, rowTop(row) + margin, std::max(0.0, cut(scale.endX(span.to)) - left), rowHeight - 2 * margin};
}

QRectF GanttLayout::queueRect(int row, Interval span) const {
    const QRectF bar = spanRect(row, span);
    return {bar.left(), rowTop(row) + 0.02 * rowHeight, bar.width(), 0.2 * rowHeight};
}

VisitRef GanttLayout::visitAt(const GanttChart& chart, QPointF point) const {
    const int row = rowAt(point.y());
    if (!barsRect().contains(point) || row < 0 || row >= chart.rowCount())
        return {};
    const Minutes minute = scale.minuteAt(point.x());
    for (const GanttBar& bar : barsWithin(chart.rows()[row].bars, {minute, minute + 1})) {
        if (point.x() >= scale.startX(bar.span.from))
            return bar.visit;
    }
    return {};
}

} // namespace panelplan
