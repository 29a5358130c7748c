#pragma once

#include "app/widgets/gantt/gantt_view.h"

#include <QApplication>
#include <QMouseEvent>
#include <QTest>

namespace panelplan::test {

inline QPoint middleOf(const GanttView& view, VisitRef visit) {
    return view.barRect(visit).center().toPoint();
}

inline void clickBar(GanttView& view, VisitRef visit) {
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, middleOf(view, visit));
}

/// Presses and moves, but keeps the button down.
inline void dragOver(GanttView& view, QPoint from, QPoint to, Qt::KeyboardModifiers keys = {}) {
    QTest::mousePress(view.viewport(), Qt::LeftButton, keys, from);
    for (const QPoint point : {(from + to) / 2, to}) {
        QMouseEvent move(QEvent::MouseMove, point, view.viewport()->mapToGlobal(point), Qt::NoButton, Qt::LeftButton,
                         keys);
        QApplication::sendEvent(view.viewport(), &move);
    }
}

inline void dragAndDrop(GanttView& view, QPoint from, QPoint to, Qt::KeyboardModifiers keys = {}) {
    dragOver(view, from, to, keys);
    QTest::mouseRelease(view.viewport(), Qt::LeftButton, keys, to);
}

inline QPoint onAxis(const GanttView& view, Minutes minute) {
    return {qRound(view.chartLayout().scale.startX(minute)), 5};
}

} // namespace panelplan::test
