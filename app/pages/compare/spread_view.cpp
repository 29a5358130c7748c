#include "app/pages/compare/spread_view.h"

#include "app/render/report/study_plots.h"

#include <QPainter>

namespace panelplan {

void SpreadView::setSeries(QList<StudySeries> series) {
    m_plot.series = std::move(series);
    update();
}

void SpreadView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintStudyPlot(painter, rect(), m_plot, ChartColors::of(palette()));
}

} // namespace panelplan
