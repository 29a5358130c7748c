#include "app/render/chart/rule_painter.h"

#include "app/render/chart/symbols.h"
#include "app/render/chart/text.h"

#include <QPainter>

namespace panelplan {

RulePainter::RulePainter(QPainter& painter, const GanttChart& chart, const GanttLayout& layout,
                         const ChartColors& colors)
    : m_painter(painter), m_chart(chart), m_layout(layout), m_colors(colors), m_line(lineHeight(painter.font())),
      m_visible(layout.visibleTime()) {}

void RulePainter::paintBehindBars(int row) {
    if (const Shifts* shifts = m_chart.rows()[row].shifts)
        paintOffShift(row, *shifts);
    paintQueue(row);
    paintDays(row);
}

void RulePainter::paintOffShift(int row, const Shifts& shifts) {
    const auto finest = static_cast<Minutes>(0.1 * m_line / m_layout.scale.pixelsPerUnit);
    for (Interval off = shifts.nextBreak(m_visible.from); off.from < m_visible.to;
         off = shifts.nextBreak(off.to + finest)) {
        const QRectF span = m_layout.spanRect(row, {off.from, std::min(off.to, m_visible.to)});
        paintSymbol(m_painter, Symbol::OffShift, {span.left(), m_layout.rowTop(row), span.width(), m_layout.rowHeight},
                    m_colors, m_line);
    }
}

/// The more blocks queue, the thicker the strip.
void RulePainter::paintQueue(int row) {
    const GanttRow& content = m_chart.rows()[row];
    auto stretch =
        std::ranges::upper_bound(content.queue, m_visible.from, {}, [](const auto& each) { return each.span.to; });
    for (; stretch != content.queue.end() && stretch->span.from < m_visible.to; ++stretch) {
        QRectF rect = m_layout.queueRect(row, stretch->span);
        rect.setTop(rect.bottom() - rect.height() * (0.3 + 0.7 * stretch->blocks / std::max(2, content.longestQueue)));
        paintSymbol(m_painter, Symbol::Queued, rect, m_colors, m_line);
    }
}

/// Each day is filled by the share of its limit that is used.
void RulePainter::paintDays(int row) {
    const std::vector<DayLoad>& days = m_chart.rows()[row].days;
    auto day = std::ranges::upper_bound(days, m_visible.from, {}, [](const DayLoad& each) { return each.interval.to; });
    for (; day != days.end() && day->interval.from < m_visible.to; ++day) {
        const QRectF cell = m_layout.spanRect(row, day->interval);
        const double share = std::min(1.0, day->load / std::max(day->limit, kDailySlack));
        m_painter.fillRect(cell.adjusted(0, cell.height() * (1 - share), 0, 0),
                           day->isOver() ? m_colors.faded(m_colors.late, 0.3) : colorOf(Symbol::DayLoad, m_colors));
        m_painter.fillRect(QRectF(cell.topLeft(), QSizeF(cell.width(), 0.08 * m_line)), m_colors.nextWork);
        const QRectF shown = cell.intersected(m_layout.barsRect().adjusted(0, -cell.height(), 0, cell.height()));
        if (shown.width() < m_line || shown.height() < 0.8 * m_line)
            continue;
        const QString load = amountText(day->load);
        m_painter.setPen(day->isOver() ? m_colors.late : m_colors.text);
        drawLine(m_painter, shown, firstFitting(m_painter, {load + u'/' + amountText(day->limit), load}, shown.width()),
                 Qt::AlignHCenter);
    }
}

void RulePainter::paintBreaches(int row) {
    const double size = 0.85 * m_line;
    double free = m_layout.barsRect().left() - size;
    for (const int block : m_chart.rows()[row].breachBlocks) {
        const Visit& entry = m_chart.plan().schedule.at(block, 0);
        if (entry.end < m_visible.from || entry.start > m_visible.to)
            continue;
        const double x = m_layout.spanRect(row, {entry.start, entry.end}).center().x();
        if (x < free)
            continue;
        paintSymbol(m_painter, Symbol::Breach, {x - size / 2, m_layout.rowTop(row + 1) - size, size, size}, m_colors,
                    m_line);
        free = x + size / 2;
    }
}

} // namespace panelplan
