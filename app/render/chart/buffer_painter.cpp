#include "app/render/chart/buffer_painter.h"

#include "app/render/chart/axis_marks.h"
#include "app/render/chart/symbols.h"
#include "app/render/chart/text.h"
#include "core/explain/line_state.h"

#include <QPainter>

namespace panelplan {
namespace {

/// The visible corners of the level and one more on each side. It holds still through time off.
QPolygonF levelLine(const std::vector<StockLevel>& levels, const GanttLayout& layout, const QRectF& plot,
                    double capacity, double textHeight) {
    const Interval visible = layout.visibleTime();
    auto level = std::ranges::lower_bound(levels, static_cast<double>(visible.from), {}, &StockLevel::minute);
    if (level != levels.begin())
        --level;
    const auto yOf = [&](double pieces) {
        return plot.bottom() - plot.height() * std::clamp(pieces / capacity, 0.0, 1.0);
    };
    const auto timeOff = axisMarks(layout.scale, layout.rect.right(), textHeight).timeOff;
    auto gap = timeOff.begin();
    QPolygonF line;
    for (; level != levels.end(); ++level) {
        const auto minute = static_cast<Minutes>(std::llround(level->minute));
        const double y = yOf(level->pieces);
        const QPointF before(layout.scale.endX(minute), y);
        for (; gap != timeOff.end() && gap->first < before.x(); ++gap) {
            if (line.isEmpty() || gap->first <= line.last().x())
                continue;
            const double held =
                yOf(stockAt(levels, static_cast<double>(layout.scale.minuteAt((gap->first + gap->second) / 2))));
            line << QPointF(gap->first, held) << QPointF(std::min(gap->second, before.x()), held);
        }
        if (line.isEmpty() || before.x() > line.last().x())
            line.append(before);
        line.append({layout.scale.startX(minute), y});
        if (minute > visible.to)
            break;
    }
    return line;
}

} // namespace

void paintBuffer(QPainter& painter, const QRectF& rect, const Plan& plan, int part, const BufferHistory& history,
                 const GanttLayout& layout, const ChartColors& colors) {
    const double line = lineHeight(painter.font());
    const QRectF plot = rect.adjusted(layout.labelWidth, 0.25 * line, 0, -0.1 * line);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRectF(rect.left(), rect.bottom() - 0.06 * line, rect.width(), 0.06 * line), colors.grid);
    painter.setPen(colors.faintText);
    drawLine(painter, {rect.left() + 0.5 * line, rect.top(), layout.labelWidth - 0.8 * line, rect.height()},
             labelOf(plan.project.parts[part]));
    painter.setClipRect(rect.adjusted(layout.labelWidth, 0, 0, 0), Qt::IntersectClip);

    const Interval visible = layout.visibleTime();
    auto taken = std::ranges::lower_bound(history.withdrawals, visible.from, {}, &Withdrawal::ready);
    for (; taken != history.withdrawals.end() && taken->arrive < visible.to; ++taken) {
        if (taken->ready <= taken->arrive)
            continue;
        const QRectF span = layout.spanRect(0, {taken->arrive, taken->ready});
        paintSymbol(painter, Symbol::WaitParts, {span.left(), plot.top(), span.width(), plot.height()}, colors, line);
    }

    const QPolygonF level =
        levelLine(history.levels, layout, plot, std::max(plan.problem.parts[part].capacity, 1e-9), line);
    if (!level.isEmpty()) {
        QPolygonF area = level;
        area << QPointF(level.last().x(), plot.bottom()) << QPointF(level.first().x(), plot.bottom());
        painter.setPen(Qt::NoPen);
        painter.setBrush(colorOf(Symbol::Stock, colors));
        painter.drawPolygon(area);
        // A hairline is many times faster to draw than a wider pen, and saw teeth can be thousands.
        painter.setPen(QPen(colors.nextWork, std::min(1.0, 0.07 * line)));
        painter.drawPolyline(level);
    }
    painter.restore();
}

} // namespace panelplan
