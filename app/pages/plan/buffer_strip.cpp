#include "app/pages/plan/buffer_strip.h"

#include "app/render/chart/buffer_painter.h"
#include "app/render/chart/text.h"
#include "app/widgets/gantt/gantt_view.h"
#include "app/widgets/style/theme.h"
#include "core/plan/wording.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace panelplan {

BufferStrip::BufferStrip(GanttView& view) : m_view(view) {
    setObjectName("bufferStrip");
    setAccessibleName(tr("Buffer levels over time"));
    connect(&view, &GanttView::layoutChanged, this, qOverload<>(&QWidget::update));
    connect(&view, &GanttView::timeCursorChanged, this, qOverload<>(&QWidget::update));
}

void BufferStrip::setHistory(std::shared_ptr<const LineHistory> history) {
    m_history = std::move(history);
    updateGeometry();
    update();
}

int BufferStrip::partCount() const {
    return m_history && m_view.plan() ? m_view.plan()->problem.partCount() : 0;
}

int BufferStrip::rowHeight() const {
    return qRound(1.6 * lineHeight(m_view.font()));
}

QSize BufferStrip::minimumSizeHint() const {
    return {0, partCount() * rowHeight()};
}

bool BufferStrip::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const int part = help->y() / rowHeight();
    if (part >= partCount())
        return true;
    const Plan& plan = *m_view.plan();
    const Minutes minute = std::min(m_view.chartLayout().scale.minuteAt(help->x()), plan.score.makespan);
    const QString text =
        tr("%1: %2 of %3 pieces\n%4")
            .arg(labelOf(plan.project.parts[part]),
                 locale().toString(std::floor(m_history->at(minute).stocks[part] + 1e-6), 'f', 0),
                 locale().toString(plan.problem.parts[part].capacity, 'g', 12), startText(minute, plan.calendar));
    QToolTip::showText(help->globalPos(), plainTooltip(text), this);
    return true;
}

void BufferStrip::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton) && event->position().x() >= m_view.chartLayout().scale.left)
        m_view.setTimeCursor(m_view.chartLayout().scale.minuteAt(event->position().x()));
}

void BufferStrip::paintEvent(QPaintEvent* /*event*/) {
    const ChartColors colors = ChartColors::of(palette());
    const GanttLayout& layout = m_view.chartLayout();
    QPainter painter(this);
    painter.setFont(m_view.font());
    for (int part = 0; part < partCount(); ++part) {
        paintBuffer(painter, QRectF(0, part * rowHeight(), layout.rect.width(), rowHeight()), *m_view.plan(), part,
                    m_history->buffer(part), layout, colors);
    }
    if (const std::optional<Minutes> cursor = m_view.marks().cursor) {
        if (const double x = layout.scale.startX(*cursor); x >= layout.scale.left && x <= layout.rect.right())
            painter.fillRect(QRectF(x - 0.75, 0, 1.5, height()), colors.text);
    }
}

} // namespace panelplan
