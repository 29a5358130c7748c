// GanttView's answers to the mouse and the keyboard.
#include "app/widgets/gantt/gantt_view.h"
#include "app/widgets/gantt/navigation.h"
#include "app/widgets/gantt/visit_text.h"
#include "app/widgets/style/theme.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>

namespace panelplan {
namespace {

constexpr double kLineReach = 5; ///< How many pixels from the now line it can be grabbed.

} // namespace

bool GanttView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text = m_chart ? textAt(*m_chart, m_layout, help->pos()) : QString();
    if (m_chart && m_layout.axisRect().contains(help->pos()))
        text = m_nowDraggable ? tr("Drag here to move the now line.") : tr("Drag here to see the line at a moment.");
    if (m_chart && m_marks.grips && m_layout.visitAt(*m_chart, help->pos()).isValid())
        text += "\n\n" + tr("Click it, then drag it to move it. Right-click for teams and pins.");
    QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainTooltip(text), viewport(),
                       QRect(help->pos() - QPoint(8, 8), QSize(16, 16)));
    return true;
}

GanttView::Drag GanttView::dragAt(QPointF point) const {
    const bool onAxis = m_layout.axisRect().contains(point);
    const bool onNow = m_marks.now && std::abs(m_layout.scale.startX(*m_marks.now) - point.x()) <= kLineReach;
    if (m_nowDraggable && (onAxis || onNow))
        return Drag::Now;
    return onAxis ? Drag::Cursor : Drag::Click;
}

void GanttView::dragTo(QPointF point) {
    if (m_drag == Drag::Click && (point - m_lastPoint).manhattanLength() >= QApplication::startDragDistance()) {
        m_drag = Drag::Pan;
        viewport()->setCursor(Qt::ClosedHandCursor);
    }
    const Minutes minute = m_layout.scale.minuteAt(
        std::clamp(point.x(), m_layout.scale.left, std::max(m_layout.scale.left, m_layout.rect.right())));
    if (m_drag == Drag::Pan) {
        scrollBy(std::exchange(m_lastPoint, point) - point);
    } else if (m_drag == Drag::Cursor) {
        setTimeCursor(minute);
    } else if (m_drag == Drag::Now) {
        setNow(minute);
        emit nowDragged(minute);
    }
}

void GanttView::mousePressEvent(QMouseEvent* event) {
    if (!m_chart || m_drag != Drag::None || (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton))
        return;
    keepView();
    m_lastPoint = event->position();
    m_drag = event->button() == Qt::MiddleButton ? Drag::Pan : dragAt(m_lastPoint);
    dragTo(m_lastPoint);
}

void GanttView::mouseMoveEvent(QMouseEvent* event) {
    if (!m_chart)
        return;
    if (m_drag != Drag::None) {
        dragTo(event->position());
        return;
    }
    const VisitRef visit = m_layout.visitAt(*m_chart, event->position());
    if (dragAt(event->position()) != Drag::Click)
        viewport()->setCursor(Qt::SplitHCursor);
    else if (!visit.isValid())
        viewport()->setCursor(Qt::OpenHandCursor);
    else if (m_marks.grips && (visit.block == m_marks.selected.block || event->modifiers().testFlag(Qt::ShiftModifier)))
        viewport()->setCursor(Qt::SizeAllCursor);
    else
        viewport()->setCursor(Qt::PointingHandCursor);
}

void GanttView::mouseReleaseEvent(QMouseEvent* event) {
    const Drag drag = std::exchange(m_drag, Drag::None);
    if (drag == Drag::Click && m_chart) {
        const int row = m_layout.rowAt(m_lastPoint.y());
        const bool onBlockLabel = m_chart->rowMode() == RowMode::Blocks && m_lastPoint.x() < m_layout.scale.left &&
                                  m_lastPoint.y() > m_layout.axisHeight && row < m_chart->rowCount();
        select(onBlockLabel ? VisitRef{m_plan->schedule.order[row], 0} : m_layout.visitAt(*m_chart, m_lastPoint));
    } else if (drag == Drag::Now && m_marks.now) {
        emit nowDropped(*m_marks.now);
    }
    mouseMoveEvent(event);
}

void GanttView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!m_chart || event->button() != Qt::LeftButton || dragAt(event->position()) != Drag::Click) {
        mousePressEvent(event);
        return;
    }
    if (const VisitRef visit = m_layout.visitAt(*m_chart, event->position()); visit.isValid())
        showBlock(visit.block);
    else
        zoomToFit();
}

void GanttView::wheelEvent(QWheelEvent* event) {
    const QPointF notches = QPointF(event->angleDelta()) / 120;
    const double step = m_layout.barsRect().width() / 12;
    const bool overLabels = event->position().x() < m_layout.scale.left;
    if (std::abs(notches.x()) > std::abs(notches.y()))
        scrollBy({-notches.x() * step, 0});
    else if (overLabels || event->modifiers().testFlag(Qt::ShiftModifier))
        scrollBy({0, -notches.y() * 3 * m_layout.rowHeight});
    else
        zoomAround(event->position().x(), std::pow(1.25, notches.y()));
}

void GanttView::keyPressEvent(QKeyEvent* event) {
    if (!m_chart || event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier)) {
        event->ignore();
        return;
    }
    const int key = event->key();
    const bool isSideways = key == Qt::Key_Left || key == Qt::Key_Right;
    if (isSideways && event->modifiers().testFlag(Qt::ShiftModifier)) {
        stepTimeCursor(key == Qt::Key_Left ? -1 : 1);
    } else if (isSideways || key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_Home || key == Qt::Key_End) {
        select(visitAfterKey(*m_chart, m_marks.selected, key, m_layout.visibleTime()));
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomBy(key == Qt::Key_Minus ? 1 / kZoomStep : kZoomStep);
    } else if (key == Qt::Key_0) {
        zoomToFit();
    } else if (key == Qt::Key_1) {
        showComingDays();
    } else if ((key == Qt::Key_PageUp || key == Qt::Key_PageDown) && !showsWholePlan()) {
        horizontalScrollBar()->triggerAction(key == Qt::Key_PageUp ? QScrollBar::SliderPageStepSub
                                                                   : QScrollBar::SliderPageStepAdd);
    } else if (key == Qt::Key_Escape && (m_marks.selected.isValid() || m_marks.cursor)) {
        select({});
        setTimeCursor({});
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

void GanttView::stepTimeCursor(int direction) {
    const Interval visible = m_layout.visibleTime();
    const Minutes step = std::max<Minutes>(1, (visible.to - visible.from) / 100);
    setTimeCursor(m_marks.cursor ? *m_marks.cursor + direction * step : visible.from);
    const double x = m_layout.scale.startX(*m_marks.cursor);
    if (x < m_layout.scale.left || x > m_layout.rect.right())
        scrollBy({x - m_layout.barsRect().center().x(), 0});
}

} // namespace panelplan
