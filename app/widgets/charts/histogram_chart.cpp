#include "app/widgets/charts/histogram_chart.h"

#include "app/widgets/charts/chart_view.h"
#include "app/widgets/style/flat_style.h"

#include <QAreaSeries>
#include <QLegendMarker>
#include <QLineSeries>
#include <QValueAxis>

#include <cmath>

namespace panelplan {

HistogramChart::HistogramChart(QWidget* parent)
    : QWidget(parent), m_view(new ChartView(this, [this] { redraw(); })),
      m_xAxis(m_view->addValueAxis(Qt::AlignBottom)), m_yAxis(m_view->addValueAxis(Qt::AlignLeft)) {
    m_xAxis->setGridLineVisible(false);
    m_view->setHoverText([this](QPointF point) { return hoverText(point.x()); });
}

void HistogramChart::setAxisTitles(const QString& x, const QString& y) {
    m_xAxis->setTitleText(x.toHtmlEscaped());
    m_yAxis->setTitleText(y.toHtmlEscaped());
}

void HistogramChart::setUnits(const QString& x, const QString& y) {
    m_xUnit = x;
    m_yUnit = y;
    redraw();
}

void HistogramChart::setData(HistogramBins bins, QList<ChartMarker> markers) {
    m_bins = std::move(bins);
    m_markers = std::move(markers);
    redraw();
}

void HistogramChart::redraw() {
    m_view->chart()->removeAllSeries();
    if (m_bins.heights.isEmpty())
        return;
    addBins();
    const double top = std::ranges::max(m_bins.heights) * 1.08;
    double low = m_bins.from;
    double high = m_bins.from + m_bins.width * m_bins.heights.size();
    int colour = 1;
    for (const ChartMarker& marker : std::as_const(m_markers)) {
        auto* line = new QLineSeries;
        line->replace({{marker.value, 0}, {marker.value, top}});
        line->setName(marker.name.toHtmlEscaped());
        m_view->addSeries(line);
        line->setPen(QPen(m_view->seriesColour(colour++), 2));
        low = std::min(low, marker.value);
        high = std::max(high, marker.value);
    }
    setAxisRange(*m_xAxis, low - m_bins.width, high + m_bins.width, 7, m_xUnit);
    setAxisRange(*m_yAxis, 0, top, 5, m_yUnit);
}

void HistogramChart::addBins() {
    QList<QPointF> outline;
    for (int bin = 0; bin < m_bins.heights.size(); ++bin) {
        const double left = m_bins.from + bin * m_bins.width;
        const double right = left + m_bins.width;
        const double level = m_bins.heights.at(bin);
        outline.append({{left, 0}, {left, level}, {right, level}, {right, 0}});
    }
    auto* area = new QAreaSeries;
    auto* upper = new QLineSeries(area);
    upper->replace(outline);
    area->setUpperSeries(upper);
    m_view->addSeries(area);
    area->setPen(QPen(palette().color(QPalette::Base), 1));
    area->setBrush(blend(palette().color(QPalette::Base), m_view->seriesColour(0), 0.6));
    for (QLegendMarker* entry : m_view->chart()->legend()->markers(area))
        entry->setVisible(false);
}

QString HistogramChart::hoverText(double x) const {
    const double bin = std::floor((x - m_bins.from) / m_bins.width);
    if (bin >= 0 && bin < m_bins.heights.size()) {
        const double left = m_bins.from + bin * m_bins.width;
        return tr("%1 to %2: %3")
            .arg(valueText(left, m_xUnit), valueText(left + m_bins.width, m_xUnit),
                 valueText(m_bins.heights.at(static_cast<int>(bin)), m_yUnit));
    }
    return {};
}

} // namespace panelplan
