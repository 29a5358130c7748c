#include "app/pages/plan/move_gesture.h"

#include "app/render/chart/text.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace panelplan {

MoveGesture::MoveGesture(GanttView& view, PlanEditor& editor)
    : QWidget(view.viewport()), m_view(view), m_editor(editor) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    view.installEventFilter(this);
    view.viewport()->installEventFilter(this);
    connect(&view, &GanttView::chartChanged, this, &MoveGesture::cancel);
    m_edgeTimer.setInterval(30);
    connect(&m_edgeTimer, &QTimer::timeout, this, &MoveGesture::scrollAtEdges);
}

bool MoveGesture::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::KeyPress && m_grabbed.isValid()) {
        if (static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape)
            cancel();
        return true;
    }
    if (watched != m_view.viewport())
        return false;
    if (event->type() == QEvent::MouseButtonPress)
        return press(*static_cast<QMouseEvent*>(event));
    // A quick drag after the selecting click arrives as a double click, which also zooms if no drag follows.
    if (event->type() == QEvent::MouseButtonDblClick)
        return m_isDoubleClick = press(*static_cast<QMouseEvent*>(event));
    if (!m_grabbed.isValid())
        return false;
    if (event->type() == QEvent::MouseMove)
        follow(static_cast<QMouseEvent*>(event)->position());
    else if (event->type() == QEvent::MouseButtonRelease)
        drop();
    else
        return false;
    return true;
}

bool MoveGesture::press(const QMouseEvent& event) {
    cancel();
    if (event.button() != Qt::LeftButton || !m_editor.canEdit())
        return false;
    const VisitRef selected = m_view.marks().selected;
    const QRectF bar = m_view.barRect(selected);
    const double grip = 0.6 * lineHeight(font());
    const bool onGrip =
        selected.isValid() && (event.position() - QPointF(bar.center().x(), bar.top())).manhattanLength() < grip;
    const VisitRef visit = onGrip ? selected : m_view.chartLayout().visitAt(*m_view.chart(), event.position());
    if (!visit.isValid() || (visit.block != selected.block && !event.modifiers().testFlag(Qt::ShiftModifier)))
        return false;
    m_grabbed = visit;
    m_pressPoint = event.position();
    m_bar = m_view.barRect(visit).translated(-m_pressPoint);
    m_target = origin();
    return true;
}

MoveGesture::Target MoveGesture::origin() const {
    if (movesTeam())
        return {Target::Kind::Team, m_view.chart()->rowOf(m_grabbed)};
    return {Target::Kind::Place, m_view.chart()->positionOf(m_grabbed.block)};
}

MoveGesture::Target MoveGesture::targetAt(QPointF point) const {
    const GanttLayout& layout = m_view.chartLayout();
    const GanttChart& chart = *m_view.chart();
    const int firstRow = chart.rowMode() == RowMode::Stations ? chart.rowOfLane(0, 0) : 0;
    const int index = std::clamp(layout.rowAt(point.y()), firstRow, chart.rowCount() - 1);
    if (chart.rowMode() != RowMode::Stations)
        return {origin().kind, index};
    const GanttRow& row = chart.rows()[index];
    const Schedule& schedule = chart.plan().schedule;
    const std::vector<Problem::Station>& stations = chart.plan().problem.stations;
    if (stations[row.station].section == stations[m_grabbed.station].section &&
        row.lane != schedule.at(m_grabbed.block, row.station).lane)
        return {Target::Kind::Lane, row.lane};
    // Blocks run down the chart as stairs, so the place is read in the row under the mouse.
    const std::span<const int> blocks = chart.waits().blocksIn(row.station, row.lane);
    if (blocks.empty())
        return origin();
    const Minutes minute = layout.scale.minuteAt(point.x());
    const auto under = std::partition_point(blocks.begin(), blocks.end() - 1,
                                            [&](int block) { return schedule.at(block, row.station).leave <= minute; });
    return {Target::Kind::Place, chart.positionOf(*under)};
}

Proposal MoveGesture::propose(Target target) const {
    if (target.kind == Target::Kind::Place)
        return m_editor.proposePlace(m_grabbed.block, target.index);
    return movesTeam() ? m_editor.proposeTeam(m_grabbed, target.index) : m_editor.proposeLane(m_grabbed, target.index);
}

void MoveGesture::follow(QPointF point) {
    if (isHidden()) {
        if ((point - m_pressPoint).manhattanLength() < QApplication::startDragDistance())
            return;
        m_view.select(m_grabbed);
        show();
        m_edgeTimer.start();
    }
    setGeometry(m_view.viewport()->rect());
    m_point = point;
    if (const Target target = targetAt(point); target != m_target) {
        m_target = target;
        if (target == origin())
            m_proposal.reset();
        else
            m_proposal = propose(target);
    }
    m_view.viewport()->setCursor(m_proposal && !m_proposal->plan ? Qt::ForbiddenCursor : Qt::SizeAllCursor);
    update();
}

void MoveGesture::drop() {
    const std::optional<Proposal> proposal = m_proposal;
    const VisitRef visit = m_grabbed;
    const bool zooms = m_isDoubleClick && isHidden();
    cancel();
    m_view.select(visit);
    if (zooms)
        m_view.showBlock(visit.block);
    else if (proposal && m_editor.canEdit())
        m_editor.carryOut(*proposal);
}

void MoveGesture::cancel() {
    if (isVisible())
        m_view.viewport()->unsetCursor();
    m_grabbed = {};
    m_isDoubleClick = false;
    m_proposal.reset();
    m_edgeTimer.stop();
    hide();
}

void MoveGesture::scrollAtEdges() {
    constexpr double kEdge = 12;
    const QRectF inner = m_view.chartLayout().barsRect().adjusted(kEdge, 0, -kEdge, -kEdge / 2);
    const auto beyond = [](double value, double low, double high) {
        return std::clamp(value - std::min(std::max(value, low), high), -40.0, 40.0);
    };
    const QPointF push(beyond(m_point.x(), inner.left(), inner.right()),
                       beyond(m_point.y(), inner.top(), inner.bottom()));
    if (push.isNull())
        return;
    m_view.scrollBy(push);
    follow(m_point);
}

QRectF MoveGesture::rowRect(int row) const {
    return {0, m_view.chartLayout().rowTop(row), static_cast<double>(width()), m_view.chartLayout().rowHeight};
}

void MoveGesture::veilForbiddenRows(QPainter& painter, const ChartColors& colors) const {
    const GanttChart& chart = *m_view.chart();
    const Problem& problem = chart.plan().problem;
    QColor veil = colors.background;
    veil.setAlphaF(0.75F);
    for (int index = 0; index < chart.rowCount(); ++index) {
        const GanttRow& row = chart.rows()[index];
        if (movesTeam() ? problem.teams[index].efficiency[m_grabbed.station] <= 0
                        : row.station >= 0 && !hasLane(problem.lanesFor(m_grabbed.block, row.station), row.lane))
            painter.fillRect(rowRect(index), veil);
    }
}

void MoveGesture::paintTarget(QPainter& painter, const QColor& tone) const {
    if (!m_proposal)
        return;
    const GanttLayout& layout = m_view.chartLayout();
    const GanttChart& chart = *m_view.chart();
    const Problem& problem = chart.plan().problem;
    const bool behind = m_target.index > origin().index;
    painter.setPen(QPen(tone, 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (m_target.kind != Target::Kind::Place) {
        QRectF rows = movesTeam() ? rowRect(m_target.index) : QRectF();
        for (int station = 0; station < problem.stationCount() && !movesTeam(); ++station) {
            if (problem.stations[station].section == problem.stations[m_grabbed.station].section)
                rows |= rowRect(chart.rowOfLane(station, m_target.index));
        }
        painter.drawRoundedRect(rows.adjusted(2, 1, -2, -1), 4, 4);
    } else if (chart.rowMode() == RowMode::Blocks) {
        const double y = layout.rowTop(m_target.index + (behind ? 1 : 0));
        painter.drawLine(QLineF(0, y, width(), y));
    } else {
        QPolygonF stairs;
        for (int station = 0; station < problem.stationCount(); ++station) {
            const GanttBar bar = chart.barOf({chart.plan().schedule.order[m_target.index], station});
            const int row = chart.rowOf(bar.visit);
            const QRectF rect = layout.spanRect(row, bar.span);
            const double x = behind ? rect.right() : rect.left();
            stairs << QPointF(x, layout.rowTop(row)) << QPointF(x, layout.rowTop(row + 1));
        }
        painter.setClipRect(layout.barsRect());
        painter.drawPolyline(stairs);
    }
}

void MoveGesture::paintCallout(QPainter& painter, const ChartColors& colors, const QColor& tone) const {
    QFont bold = font();
    bold.setBold(true);
    const double line = lineHeight(font());
    const QStringList lines = m_proposal->lines.mid(0, 5);
    double textWidth = fontMetrics().horizontalAdvance(m_proposal->title);
    for (const QString& text : lines)
        textWidth = std::max(textWidth, QFontMetricsF(bold).horizontalAdvance(text));
    QRectF box(0, 0, std::min<double>(textWidth + 1.4 * line, width() - 4),
               line * (1.15 * static_cast<double>(lines.size() + 1) + 0.8));
    const double below = m_point.y() + m_bar.bottom() + 0.6 * line;
    box.moveTo(std::max(2.0, std::min(m_point.x() + line, width() - box.width() - 2)),
               below + box.height() < height() ? below : m_point.y() + m_bar.top() - 0.6 * line - box.height());
    box.moveTop(std::max(2.0, std::min(box.top(), height() - box.height() - 2)));
    painter.setPen(QPen(tone, 1.5));
    painter.setBrush(colors.background);
    painter.drawRoundedRect(box, 6, 6);

    QRectF row(box.left() + 0.6 * line, box.top() + 0.4 * line, box.width() - 1.2 * line, 1.15 * line);
    painter.setPen(colors.faintText);
    drawLine(painter, row, m_proposal->title);
    painter.setFont(bold);
    painter.setPen(m_proposal->plan ? colors.text : tone);
    for (const QString& text : lines) {
        row.translate(0, row.height());
        drawLine(painter, row, text);
        // The first line is the one that decides.
        if (m_proposal->plan)
            painter.setFont(font());
    }
}

void MoveGesture::paintEvent(QPaintEvent* /*event*/) {
    const ChartColors colors = ChartColors::of(palette());
    QColor tone = m_proposal && m_proposal->isBetter ? colors.now : colors.faintText;
    if (m_proposal && (!m_proposal->plan || m_proposal->isWorse))
        tone = m_proposal->plan ? colors.waitParts : colors.late;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(rect().adjusted(0, qRound(m_view.chartLayout().axisHeight), 0, 0));
    veilForbiddenRows(painter, colors);
    paintTarget(painter, tone);
    painter.setClipping(false);

    const QString& id = m_view.plan()->project.blocks[m_grabbed.block].id;
    QRectF bar = m_bar.translated(m_point);
    const double lacking = std::max(0.0, fontMetrics().horizontalAdvance(id) + 10 - bar.width());
    bar.adjust(-lacking / 2, 0, lacking / 2, 0);
    painter.setPen(QPen(colors.background, 1.5));
    const QColor fill = m_view.chart()->fillOf(m_grabbed, colors);
    painter.setBrush(fill);
    painter.drawRoundedRect(bar, 3, 3);
    painter.setPen(colors.textOn(fill));
    drawLine(painter, bar, id, Qt::AlignHCenter);
    if (m_proposal)
        paintCallout(painter, colors, tone);
}

} // namespace panelplan
