#include "app/render/chart/gantt_painter.h"

#include "app/render/chart/axis_marks.h"
#include "app/render/chart/bar_painter.h"
#include "app/render/chart/legend.h"
#include "app/render/chart/rule_painter.h"
#include "app/render/chart/text.h"
#include "core/plan/wording.h"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPainter>

namespace panelplan {
namespace {

/// Paints what surrounds the bars: the axis, the grid, row labels and lines at moments.
class GanttFrame {
    Q_DECLARE_TR_FUNCTIONS(GanttFrame)

public:
    GanttFrame(QPainter& painter, const GanttChart& chart, const GanttLayout& layout, const ChartColors& colors,
               const GanttMarks& marks)
        : m_painter(painter), m_chart(chart), m_layout(layout), m_colors(colors), m_line(lineHeight(painter.font())),
          m_bars(layout.barsRect()), m_marks(axisMarks(layout.scale, layout.rect.right(), m_line)) {
        m_bars.setBottom(std::min(m_bars.bottom(), layout.rowTop(chart.rowCount())));
        const Plan& plan = chart.plan();
        if (marks.now || plan.now > 0)
            addFlag(marks.now.value_or(plan.now), tr("Now"), colors.now);
        if (marks.cursor)
            addFlag(*marks.cursor, startText(*marks.cursor, plan.calendar), colors.text);
    }

    [[nodiscard]] int firstRow() const { return std::max(0, m_layout.rowAt(m_bars.top() + 0.5)); }
    [[nodiscard]] int endRow() const { return std::min(m_chart.rowCount(), m_layout.rowAt(m_bars.bottom() - 0.5) + 1); }

    void paintGrid() {
        for (const auto& [from, to] : m_marks.timeOff)
            m_painter.fillRect(QRectF(from, m_bars.top(), to - from, m_bars.height()) & m_bars, m_colors.timeOff);
        // Shaded nights already part the days.
        if (m_marks.timeOff.empty() || (!m_marks.lower.empty() && !m_marks.lower.front().isSpan)) {
            for (const AxisCell& cell : m_marks.lower)
                tick(cell.left, m_bars.top(), m_bars.bottom());
        }
    }

    void paintRows(int selectedRow) {
        const QRectF& rect = m_layout.rect;
        const int rowsPerLabel = static_cast<int>(std::ceil(0.9 * m_line / m_layout.rowHeight));
        for (int row = firstRow(); row < endRow(); ++row) {
            const QRectF label(rect.left(), m_layout.rowTop(row), m_layout.labelWidth, m_layout.rowHeight);
            if (row == selectedRow)
                m_painter.fillRect(label, m_colors.faded(m_colors.nextWork, 0.16));
            rule(label.bottom(), m_chart.rows()[row].endsGroup ? m_colors.closed : m_colors.grid);
            m_painter.setPen(m_colors.text);
            if (row % rowsPerLabel == 0)
                drawLine(m_painter, label.adjusted(0.5 * m_line, 0, -0.3 * m_line, 0), m_chart.rows()[row].label);
        }
    }

    void paintAxis() {
        const QRectF axis = m_layout.axisRect();
        m_painter.fillRect(axis.adjusted(-m_layout.labelWidth, 0, 0, 0), m_colors.stripe);
        paintCells(m_marks.upper, topStrip(), m_colors.text);
        paintCells(m_marks.lower, axis.adjusted(0, m_marks.upper.empty() ? 0 : axis.height() / 2, 0, 0),
                   m_colors.faintText);
        rule(axis.bottom(), m_colors.grid);
        tick(axis.left(), axis.top(), m_bars.bottom());
    }

    void paintMoments(const LabelPainter& labels) {
        for (const auto& [x, rect, text, color] : m_flags) {
            const auto crosses = [at = x](const QRectF& date) { return date.left() - 1 < at && at < date.right() + 1; };
            const double top = std::ranges::any_of(m_axisTexts, crosses) ? m_bars.top() : rect.bottom();
            m_painter.setPen(QPen(color, 0.11 * m_line, Qt::SolidLine, Qt::FlatCap));
            labels.drawAround({{x, top, x, m_layout.rect.bottom()}});
            m_painter.setPen(Qt::NoPen);
            m_painter.setBrush(color);
            m_painter.drawRoundedRect(rect, 0.25 * m_line, 0.25 * m_line);
            m_painter.drawPolygon(QPolygonF({{x - 0.3 * m_line, rect.bottom() - 1},
                                             {x + 0.3 * m_line, rect.bottom() - 1},
                                             {x, rect.bottom() + 0.25 * m_line}}));
            m_painter.setPen(m_colors.background);
            drawLine(m_painter, rect, text, Qt::AlignHCenter);
        }
    }

private:
    /// Names a moment. It stands in the axis' top strip, whose own labels make way.
    struct Flag {
        double x = 0;
        QRectF rect;
        QString text;
        QColor color;
    };

    [[nodiscard]] QRectF topStrip() const {
        const QRectF axis = m_layout.axisRect();
        return axis.adjusted(0, 0, 0, m_marks.upper.empty() ? 0 : -axis.height() / 2);
    }

    void addFlag(Minutes minute, const QString& text, const QColor& color) {
        const double x = m_layout.scale.startX(minute);
        if (x < m_bars.left() || x > m_bars.right())
            return;
        const double width = QFontMetricsF(m_painter.font()).horizontalAdvance(text) + 0.8 * m_line;
        const double left = std::max(m_layout.rect.left(), std::min(x - width / 2, m_bars.right() - width));
        m_flags.push_back({x, {left, topStrip().center().y() - 0.58 * m_line, width, 1.16 * m_line}, text, color});
    }

    [[nodiscard]] double hairline() const { return m_line > 12 ? 1 : 0.5; }

    void tick(double x, double top, double bottom) {
        if (x >= m_bars.left() && x < m_bars.right())
            m_painter.fillRect(QRectF(std::round(x) - hairline(), top, hairline(), bottom - top), m_colors.grid);
    }

    void rule(double y, const QColor& color) {
        m_painter.fillRect(QRectF(m_layout.rect.left(), y - hairline(), m_layout.rect.width(), hairline()), color);
    }

    void paintCells(const std::vector<AxisCell>& cells, const QRectF& strip, const QColor& color) {
        m_painter.setPen(color);
        for (const AxisCell& cell : cells) {
            tick(cell.left, strip.top() + 0.15 * m_line, strip.bottom());
            if (!cell.isSpan && cell.left < strip.left() - 0.5)
                continue;
            const double left = std::max(cell.left, strip.left());
            const double room = std::min(cell.right, strip.right()) - left;
            const double margin = room > 3 * m_line ? 0.25 * m_line : 0.04 * m_line;
            paintCellLabel(cell, {left + margin, strip.top(), room - 2 * margin, strip.height()},
                           cell.isSpan && room <= 3 * m_line);
        }
    }

    /// A day's or a month's label moves on behind a flag. That of a tick cannot, and is left out.
    void paintCellLabel(const AxisCell& cell, QRectF place, bool centred) {
        const QFontMetricsF metrics(m_painter.font());
        while (true) {
            const QString text = firstFitting(m_painter, cell.labels, place.width());
            const double width = metrics.horizontalAdvance(text);
            const QRectF taken(centred ? place.center().x() - width / 2 : place.left(), place.top(), width,
                               place.height());
            const auto flag =
                std::ranges::find_if(m_flags, [&](const Flag& each) { return each.rect.intersects(taken); });
            if (flag == m_flags.end()) {
                drawLine(m_painter, taken, text);
                m_axisTexts.push_back(taken);
                return;
            }
            if (!cell.isSpan)
                return;
            place.setLeft(flag->rect.right() + 0.25 * m_line);
        }
    }

    QPainter& m_painter;
    const GanttChart& m_chart;
    const GanttLayout& m_layout;
    const ChartColors& m_colors;
    double m_line;
    QRectF m_bars;
    AxisMarks m_marks;
    std::vector<Flag> m_flags;
    std::vector<QRectF> m_axisTexts;
};

} // namespace

void paintGantt(QPainter& painter, const GanttChart& chart, const GanttLayout& layout, const ChartColors& colors,
                const GanttMarks& marks) {
    if (layout.barsRect().isEmpty())
        return;
    GanttFrame frame(painter, chart, layout, colors, marks);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(layout.rect, Qt::IntersectClip);
    painter.fillRect(layout.rect, colors.background);
    frame.paintAxis();

    painter.save();
    painter.setClipRect(layout.rect.adjusted(0, layout.axisHeight, 0, 0), Qt::IntersectClip);
    frame.paintGrid();
    frame.paintRows(marks.selected.isValid() ? chart.rowOf(marks.selected) : -1);
    painter.setClipRect(layout.barsRect(), Qt::IntersectClip);
    BarPainter bars(painter, chart, layout, colors, marks);
    RulePainter rules(painter, chart, layout, colors);
    for (int row = frame.firstRow(); row < frame.endRow(); ++row) {
        rules.paintBehindBars(row);
        bars.paintRow(row);
        rules.paintBreaches(row);
    }
    bars.paintCriticalPath();
    bars.paintSelection();
    painter.restore();

    frame.paintMoments(bars.labels());
    painter.restore();
}

void paintGanttFigure(QPainter& painter, const QRectF& rect, const GanttChart& chart, const ChartColors& colors) {
    const Legend legend(chart);
    const double legendHeight = legend.height(rect.width(), painter.font());
    const double gap = 0.5 * lineHeight(painter.font());
    GanttLayout layout = GanttLayout::fitted(chart, rect.adjusted(0, 0, 0, -legendHeight - gap), painter.font());
    // A figure cannot scroll, so its rows get as low as they must.
    layout.rowHeight = std::min(layout.rowHeight, layout.barsRect().height() / std::max(1, chart.rowCount()));
    layout.rect.setBottom(layout.rowTop(chart.rowCount()));
    paintGantt(painter, chart, layout, colors);
    legend.paint(painter, {rect.left(), layout.rect.bottom() + gap, rect.width(), legendHeight}, colors);
}

double ganttFigureHeight(const GanttChart& chart, double width, const QFont& font) {
    return GanttLayout::naturalHeight(chart, font) + 0.5 * lineHeight(font) + Legend(chart).height(width, font);
}

} // namespace panelplan
