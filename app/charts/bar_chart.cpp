#include "app/charts/bar_chart.h"

#include "app/charts/chart_view.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QHorizontalBarSeries>
#include <QHorizontalStackedBarSeries>
#include <QValueAxis>

namespace panelplan {
namespace {

/// The axis reads markup and drops twins, so each name gets a tag of its own that shows nothing.
QStringList axisLabels(const QStringList& categories) {
    QStringList labels;
    for (const QString& category : categories)
        labels.append(
            QStringLiteral("<span id=\"%1\">%2</span>").arg(QString::number(labels.size()), category.toHtmlEscaped()));
    return labels;
}

} // namespace

BarChart::BarChart(QWidget* parent)
    : QWidget(parent), m_view(new ChartView(this, [this] { redraw(); })),
      m_valueAxis(m_view->addValueAxis(Qt::AlignBottom)), m_categoryAxis(new QBarCategoryAxis) {
    m_view->addAxis(m_categoryAxis, Qt::AlignLeft);
    m_categoryAxis->setGridLineVisible(false);
    m_view->setHoverText([this](QPointF point) { return hoverText(point.y()); });
}

void BarChart::setAxisTitle(const QString& title) {
    m_valueAxis->setTitleText(title.toHtmlEscaped());
}

void BarChart::setUnit(const QString& unit) {
    m_unit = unit;
    redraw();
}

void BarChart::setStacked(bool stacked) {
    m_stacked = stacked;
    redraw();
}

void BarChart::setData(QStringList categories, QList<BarSeries> series) {
    m_categories = std::move(categories);
    m_series = std::move(series);
    redraw();
}

void BarChart::redraw() {
    m_view->chart()->removeAllSeries();
    m_view->chart()->legend()->setVisible(m_series.size() > 1);
    m_categoryAxis->clear();
    if (m_categories.isEmpty())
        return;

    // Qt Charts counts lying bars from the bottom.
    QStringList labels = axisLabels(m_categories);
    std::ranges::reverse(labels);
    m_categoryAxis->append(labels);
    auto* bars =
        m_stacked ? static_cast<QAbstractBarSeries*>(new QHorizontalStackedBarSeries) : new QHorizontalBarSeries;
    bars->setBarWidth(0.7);
    QList<double> reach(m_categories.size(), 0.0);
    double low = 0;
    for (const BarSeries& series : std::as_const(m_series)) {
        auto* set = new QBarSet(series.name.toHtmlEscaped());
        for (auto row = m_categories.size() - 1; row >= 0; --row) {
            const double value = series.values.value(row);
            set->append(value);
            reach[row] = m_stacked ? reach[row] + std::max(value, 0.0) : std::max(reach[row], value);
            low = std::min(low, value);
        }
        set->setColor(m_view->seriesColour(bars->count()));
        set->setBorderColor(palette().color(QPalette::Base));
        bars->append(set);
    }
    m_view->addSeries(bars);
    const double high = std::ranges::max(reach);
    setAxisRange(*m_valueAxis, low * 1.05, high > low ? high * 1.05 : 1, 5, m_unit);
}

QString BarChart::hoverText(double y) const {
    const auto row = m_categories.size() - 1 - qRound(y);
    if (row < 0 || row >= m_categories.size())
        return {};
    QStringList lines{m_categories.at(row)};
    for (const BarSeries& series : m_series)
        lines.append(tr("%1: %2").arg(series.name, valueText(series.values.value(row), m_unit)));
    return lines.join(u'\n');
}

} // namespace panelplan
