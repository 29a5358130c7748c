#include "app/pages/scenarios/scenario_charts_view.h"

#include "app/render/chart/legend.h"
#include "app/widgets/gantt/visit_text.h"
#include "app/widgets/style/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace panelplan {
namespace {

constexpr int kChartMargin = 10;

} // namespace

ScenarioChartsView::ScenarioChartsView() {
    QSizePolicy policy = sizePolicy();
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void ScenarioChartsView::setVersions(const QList<VersionFigures>& versions) {
    m_charts = ScenarioCharts(versions);
    updateGeometry();
    update();
}

double ScenarioChartsView::topOf(int index, int width) const {
    double top = kChartMargin;
    if (m_charts.count() > 0)
        top += Legend(m_charts.chart(0)).height(width - 2 * kChartMargin, font());
    for (int above = 0; above < index; ++above)
        top += m_charts.height(above, font()) + kChartMargin;
    return top;
}

QRectF ScenarioChartsView::chartRect(int index) const {
    return {kChartMargin, topOf(index, width()), width() - 2.0 * kChartMargin, m_charts.height(index, font())};
}

int ScenarioChartsView::heightForWidth(int width) const {
    return qRound(topOf(m_charts.count(), width));
}

bool ScenarioChartsView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainTooltip(hoverText(help->pos())), this);
    return true;
}

QString ScenarioChartsView::hoverText(QPointF point) const {
    for (int index = 0; index < m_charts.count(); ++index) {
        if (const QRectF place = chartRect(index); place.contains(point))
            return textAt(m_charts.chart(index), m_charts.layout(index, place, font()), point);
    }
    return {};
}

void ScenarioChartsView::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    const ChartColors colors = ChartColors::of(palette());
    painter.fillRect(rect(), colors.background);
    if (m_charts.count() == 0) {
        painter.setPen(colors.faintText);
        painter.drawText(rect(), Qt::AlignCenter, tr("There are no plans to compare yet."));
        return;
    }
    const QRectF legend(kChartMargin, kChartMargin, width() - 2 * kChartMargin, topOf(0, width()) - kChartMargin);
    Legend(m_charts.chart(0)).paint(painter, legend, colors);
    for (int index = 0; index < m_charts.count(); ++index) {
        if (const QRectF place = chartRect(index); place.intersects(event->rect()))
            m_charts.paint(painter, index, place, colors);
    }
}

} // namespace panelplan
