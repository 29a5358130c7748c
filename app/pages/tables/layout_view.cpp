#include "app/pages/tables/layout_view.h"

#include <QMouseEvent>
#include <QPainter>
#include <QtMath>

namespace panelplan {

LayoutView::LayoutView(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Drawing of the line"));
}

void LayoutView::setProject(const Project& project) {
    m_project = {.stations = project.stations};
    hover(-1);
    fit();
}

void LayoutView::setClickable() {
    setMouseTracking(true);
}

LayoutDrawing LayoutView::drawing() const {
    return {m_project, font(), 1.0 * width()};
}

void LayoutView::fit() {
    const LayoutDrawing line = drawing();
    setMinimumSize(qCeil(line.leastWidth()), qCeil(line.height()));
    update();
}

void LayoutView::hover(int station) {
    if (std::exchange(m_hovered, station) == station)
        return;
    setCursor(station < 0 ? Qt::ArrowCursor : Qt::PointingHandCursor);
    update();
}

bool LayoutView::event(QEvent* event) {
    const bool isRelease = event->type() == QEvent::MouseButtonRelease;
    if (event->type() == QEvent::FontChange) {
        fit();
    } else if (event->type() == QEvent::Leave) {
        hover(-1);
    } else if (hasMouseTracking() && (isRelease || event->type() == QEvent::MouseMove)) {
        const auto& mouse = static_cast<const QMouseEvent&>(*event);
        hover(drawing().stationAt(mouse.position()));
        if (isRelease && m_hovered >= 0)
            emit stationClicked(m_hovered, mouse.globalPosition().toPoint());
    }
    return QWidget::event(event);
}

void LayoutView::paintEvent(QPaintEvent* /*event*/) {
    const ChartColors colors = ChartColors::of(palette());
    const LayoutDrawing line = drawing();
    QPainter painter(this);
    if (m_hovered >= 0)
        painter.fillRect(line.areaOf(m_hovered), colors.faded(colors.work, 0.12));
    line.paint(painter, colors);
}

} // namespace panelplan
