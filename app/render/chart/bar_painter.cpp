#include "app/render/chart/bar_painter.h"

#include "app/render/chart/symbols.h"
#include "app/render/chart/text.h"
#include "core/explain/pauses.h"

#include <QPainter>

namespace panelplan {

BarPainter::BarPainter(QPainter& painter, const GanttChart& chart, const GanttLayout& layout, const ChartColors& colors,
                       const GanttMarks& marks)
    : m_painter(painter), m_chart(chart), m_plan(chart.plan()), m_layout(layout), m_colors(colors), m_marks(marks),
      m_labels(painter, chart, layout), m_line(lineHeight(painter.font())), m_visible(layout.visibleTime()),
      m_finest(static_cast<Minutes>(0.06 * m_line / layout.scale.pixelsPerUnit)) {}

void BarPainter::paintRow(int row) {
    const GanttRow& content = m_chart.rows()[row];
    paintClosed(row);
    forEachVisible(content.ghosts, [&](const GanttBar& ghost) {
        QRectF rect = m_layout.spanRect(row, ghost.span);
        rect.setTop(rect.bottom() - 0.14 * rect.height());
        rect.translate(0, 0.06 * m_layout.rowHeight);
        const bool followed = ghost.visit.block == m_marks.selected.block;
        paintSymbol(m_painter, followed ? Symbol::Work : Symbol::Ghost, rect, m_colors, m_line);
    });
    forEachVisible(content.bars, [&](const GanttBar& bar) { paintBar(row, bar.visit); });
    paintDueDates(row);
}

/// Of bars too small to be told apart, only the first is painted.
void BarPainter::forEachVisible(std::span<const GanttBar> bars,
                                const std::function<void(const GanttBar&)>& paint) const {
    bars = barsWithin(bars, m_visible);
    while (!bars.empty()) {
        const GanttBar& bar = bars.front();
        paint(bar);
        bars = bars.subspan(1);
        if (bar.span.to - bar.span.from < m_finest)
            bars = barsWithin(bars, {bar.span.from + m_finest, m_visible.to});
    }
}

QRectF BarPainter::workRect(int row, Interval span) const {
    QRectF rect = m_layout.spanRect(row, span);
    if (const double drop = std::floor(0.1 * m_layout.rowHeight); m_chart.rows()[row].longestQueue > 0)
        rect.adjust(0, drop, 0, m_chart.hasGhosts() ? 0 : drop);
    if (m_chart.hasGhosts())
        rect.setHeight(0.85 * rect.height());
    return rect;
}

bool BarPainter::isCritical(VisitRef visit) const {
    return !m_marks.critical.empty() && m_marks.critical[visit.block * m_plan.schedule.stationCount + visit.station];
}

bool BarPainter::isDimmed(VisitRef visit) const {
    if (visit.block == m_marks.selected.block)
        return false;
    return m_marks.critical.empty() ? m_marks.selected.isValid() : !isCritical(visit);
}

void BarPainter::paintClosed(int row) {
    const std::span<const Interval> closed = m_chart.rows()[row].closed;
    auto window = std::ranges::upper_bound(closed, m_visible.from, {}, &Interval::to);
    for (; window != closed.end() && window->from < m_visible.to; ++window) {
        const QRectF span = m_layout.spanRect(row, *window);
        paintSymbol(m_painter, Symbol::Closed,
                    {span.left(), m_layout.rowTop(row), std::min(span.right(), m_layout.rect.right()) - span.left(),
                     m_layout.rowHeight},
                    m_colors, m_line);
    }
}

void BarPainter::paintWaits(int row, VisitRef visit) {
    const auto paint = [&](Symbol symbol, Interval interval) {
        const QRectF rect = workRect(row, interval);
        const double margin = std::round(rect.height() * 0.22);
        paintSymbol(m_painter, symbol, rect.adjusted(0, margin, 0, -margin), m_colors, m_line);
    };
    const Visit& times = m_plan.schedule.at(visit.block, visit.station);
    m_painter.setOpacity(isDimmed(visit) ? 0.55 : 1);
    if (const Minutes since = m_chart.barOf(visit).span.from; since < times.arrive)
        paint(visit.station == 0 ? Symbol::HeldBack : Symbol::Queued, {since, times.arrive});
    if (times.start > times.arrive) {
        for (const Wait& wait : m_chart.waits().of(visit.block, visit.station))
            paint(symbolOf(activityOf(wait)), wait.interval);
    }
    if (times.leave > times.end)
        paint(Symbol::Blocked, {times.end, times.leave});
    m_painter.setOpacity(1);
}

void BarPainter::paintBar(int row, VisitRef visit) {
    if (m_chart.rowMode() != RowMode::Teams)
        paintWaits(row, visit);
    const Visit& times = m_plan.schedule.at(visit.block, visit.station);
    if (times.end == times.start)
        return;
    const bool dimmed = isDimmed(visit);
    const QColor fill = m_chart.fillOf(visit, m_colors);
    const QColor color = dimmed ? m_colors.faded(fill, 0.32) : fill;
    const Interval work = m_chart.workOf(visit);
    QRectF rect = workRect(row, work);
    if (rect.width() < 0.3 * m_line) {
        rect.setWidth(std::max(rect.width(), 0.06 * m_line));
        m_painter.fillRect(rect, color);
        return;
    }
    // Neighbours of one colour need more to part them.
    const double gap = (m_chart.colorKey().groups().empty() ? 0.03 : 0.05) * m_line;
    QRectF widest;
    Minutes from = work.from;
    const auto paintUntil = [&](Minutes end) {
        const QRectF piece = workRect(row, {from, end}).adjusted(gap, 0, -gap, 0);
        paintWork(piece, visit, color);
        const auto shown = [this](const QRectF& each) { return (each & m_layout.barsRect()).width(); };
        widest = shown(piece) >= shown(widest) ? piece : widest;
    };
    for (const Interval& pause : pausesOf(m_plan.problem, times)) {
        if (pause.from <= from || pause.to - pause.from < m_finest)
            continue;
        const QRectF bridge = workRect(row, pause);
        const double margin = std::round(bridge.height() * 0.22);
        const double left = m_layout.spanRect(row, {from, pause.from}).right();
        const double right = m_layout.spanRect(row, {pause.to, work.to}).left();
        paintSymbol(m_painter, Symbol::Paused,
                    {left, bridge.top() + margin, right - left, bridge.height() - 2 * margin}, m_colors, m_line);
        paintUntil(pause.from);
        from = pause.to;
    }
    paintUntil(work.to);

    paintBadges(rect.adjusted(gap, 0, -gap, 0), visit);
    m_labels.paint(widest, visit, dimmed ? m_colors.text : m_colors.textOn(fill));
}

void BarPainter::paintWork(QRectF rect, VisitRef visit, const QColor& color) {
    rect.setWidth(std::max(rect.width(), 0.06 * m_line));
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(color);
    m_painter.drawRoundedRect(rect, 0.15 * m_line, 0.15 * m_line);
    if (isCritical(visit))
        paintSymbol(m_painter, Symbol::Critical, rect, m_colors, m_line);
}

void BarPainter::paintBadges(const QRectF& rect, VisitRef visit) {
    const Block& block = m_plan.project.blocks[visit.block];
    const bool pinned = (visit.station == 0 && block.position) ||
                        m_plan.problem.blocks[visit.block].work[visit.station].pinnedTeam != kNoTeam;
    if (pinned) {
        const double size = 0.8 * m_line;
        paintSymbol(m_painter, Symbol::Pin, {rect.left() - 0.1 * size, rect.top() - 0.4 * size, size, size}, m_colors,
                    m_line);
    }
    if (visit.station == m_plan.problem.stationCount() - 1 && m_chart.lateness(visit.block) > 0) {
        const double height = std::min(0.28 * m_line, rect.height() / 6);
        m_painter.fillRect(QRectF(rect.left(), rect.bottom() - height, rect.width(), height), m_colors.late);
    }
}

void BarPainter::paintDueDates(int row) {
    const std::vector<int>& blocks = m_chart.rows()[row].dueBlocks;
    const auto dueOf = [&](int block) { return *m_plan.problem.blocks[block].due; };
    const bool ownRow = m_chart.rowMode() == RowMode::Blocks;
    const double size = 0.7 * m_line;
    const double y = m_layout.rowTop(row) + (ownRow ? m_layout.rowHeight / 2 : m_layout.rowHeight - size / 2);
    auto block = ownRow ? blocks.begin() : std::ranges::lower_bound(blocks, m_visible.from, {}, dueOf);
    while (block != blocks.end() && dueOf(*block) <= m_visible.to) {
        const Minutes due = dueOf(*block);
        // Marks that would cover each other become one, which is late if any of them is.
        const auto next = std::ranges::upper_bound(block, blocks.end(), due + m_finest, {}, dueOf);
        const bool late = std::any_of(block, next, [&](int each) { return m_chart.lateness(each) > 0; });
        if (ownRow && late) {
            const QRectF overdue = workRect(row, {due, due + m_chart.lateness(*block)});
            m_painter.fillRect(QRectF(overdue.left(), overdue.bottom(), overdue.width(), 0.13 * m_line), m_colors.late);
        }
        paintSymbol(m_painter, late ? Symbol::Late : Symbol::Due,
                    {m_layout.spanRect(row, {0, due}).right() - size / 2, y - size / 2, size, size}, m_colors, m_line);
        block = next;
    }
}

void BarPainter::paintCriticalPath() {
    const std::vector<CriticalStep>& path = m_marks.path;
    auto step = std::ranges::lower_bound(path, m_visible.from, {}, [](const auto& each) { return each.interval.to; });
    QList<QLineF> links;
    std::optional<QPointF> exit;
    for (; step != path.end() && step->interval.from <= m_visible.to; ++step) {
        const int row = m_chart.rowOf({step->block, step->station});
        if (row < 0 || step->interval.to - step->interval.from < 3 * m_finest) {
            exit.reset();
            continue;
        }
        const QRectF rect = workRect(row, step->interval);
        const QLineF middle(rect.left(), rect.center().y(), rect.right(), rect.center().y());
        if (exit)
            links << QLineF(*exit, {exit->x(), middle.y1()}) << QLineF({exit->x(), middle.y1()}, middle.p1());
        if (step->kind != CriticalStep::Kind::Work)
            links << middle;
        exit = middle.p2();
    }
    m_painter.setPen(QPen(m_colors.critical, 0.12 * m_line));
    m_labels.drawAround(links);
}

void BarPainter::paintGrip(const QRectF& rect) {
    const double dot = 0.075 * m_line;
    const QRectF tab(rect.center().x() - 0.6 * m_line, rect.top() - 0.3 * m_line, 1.2 * m_line, 0.55 * m_line);
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(m_colors.text);
    m_painter.drawRoundedRect(tab, 0.25 * m_line, 0.25 * m_line);
    m_painter.setBrush(m_colors.background);
    for (const double x : {-0.28, 0.0, 0.28})
        m_painter.drawEllipse(tab.center() + QPointF(x * m_line, 0), dot, dot);
}

void BarPainter::paintSelection() {
    const VisitRef selected = m_marks.selected;
    if (!selected.isValid())
        return;
    const QPen thin(m_colors.text, 0.07 * m_line);
    std::optional<QPointF> exit;
    for (int station = 0; station < m_plan.problem.stationCount(); ++station) {
        const GanttBar bar = m_chart.barOf({selected.block, station});
        const int row = m_chart.rowOf(bar.visit);
        if (row < 0)
            continue;
        const QRectF rect = workRect(row, bar.span);
        m_painter.setPen(thin);
        if (exit) {
            const QPointF entry(rect.left(), rect.center().y());
            const QPointF corner(exit->x(), entry.y());
            m_labels.drawAround({{*exit, corner}, {corner, entry}});
        }
        exit = QPointF(rect.right(), rect.center().y());
        if (const Minutes queued = m_plan.schedule.queuedBefore(selected.block, station);
            queued > 0 && m_chart.rowMode() == RowMode::Stations) {
            m_painter.setBrush(Qt::NoBrush);
            m_painter.drawRect(m_layout.queueRect(row, {bar.span.from - queued, bar.span.from}));
        }
        // Zoomed far out, its bars may have been passed over.
        if (bar.span.to - bar.span.from < m_finest)
            paintBar(row, bar.visit);
        m_painter.setPen(station == selected.station ? QPen(m_colors.text, 0.15 * m_line) : thin);
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawRoundedRect(rect, 0.15 * m_line, 0.15 * m_line);
        if (m_marks.grips && station == selected.station)
            paintGrip(rect);
    }
    if (const std::optional<Minutes> due = m_plan.problem.blocks[selected.block].due; due && *due <= m_visible.to) {
        const double x = m_layout.spanRect(0, {0, *due}).right();
        m_painter.setPen(
            QPen(m_chart.lateness(selected.block) > 0 ? m_colors.late : m_colors.text, 0.08 * m_line, Qt::DashLine));
        m_labels.drawAround({{x, m_layout.rect.top(), x, m_layout.rect.bottom()}});
    }
}

} // namespace panelplan
