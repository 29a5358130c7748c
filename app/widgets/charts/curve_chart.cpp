#include "app/widgets/charts/curve_chart.h"

#include "app/widgets/charts/chart_view.h"

#include <QLineSeries>
#include <QValueAxis>

#include <cmath>

namespace panelplan {
namespace {

/// Nothing before the first point; the last value from there on.
std::optional<double> valueAt(const Curve& curve, double x) {
    const auto next = std::ranges::upper_bound(curve.points, x, {}, &QPointF::x);
    if (next == curve.points.begin())
        return std::nullopt;
    const QPointF last = *std::prev(next);
    if (curve.stepped || next == curve.points.end())
        return last.y();
    return std::lerp(last.y(), next->y(), (x - last.x()) / (next->x() - last.x()));
}

QList<QPointF> outlineOf(const Curve& curve) {
    if (!curve.stepped)
        return curve.points;
    QList<QPointF> outline;
    for (const QPointF& point : curve.points) {
        if (!outline.isEmpty() && outline.last().y() != point.y())
            outline.append({point.x(), outline.last().y()});
        outline.append(point);
    }
    return outline;
}

} // namespace

CurveChart::CurveChart(QWidget* parent)
    : QWidget(parent), m_view(new ChartView(this, [this] { redraw(); })),
      m_xAxis(m_view->addValueAxis(Qt::AlignBottom)), m_yAxis(m_view->addValueAxis(Qt::AlignLeft)) {
    m_xAxis->setGridLineVisible(false);
    // The series are in reverse, so that the first curve is drawn on top.
    m_view->chart()->legend()->setReverseMarkers();
    m_view->setHoverText([this](QPointF point) { return hoverText(point.x()); });
    m_view->viewport()->installEventFilter(this);
}

void CurveChart::setAxisTitles(const QString& x, const QString& y) {
    m_xAxis->setTitleText(x.toHtmlEscaped());
    m_yAxis->setTitleText(y.toHtmlEscaped());
}

void CurveChart::setUnits(const QString& x, const QString& y) {
    m_xUnit = x;
    m_yUnit = y;
    fitAxes();
}

void CurveChart::setLegendSide(Qt::Alignment side) {
    m_view->chart()->legend()->setAlignment(side);
}

void CurveChart::setLegendShown(bool shown) {
    m_view->chart()->legend()->setVisible(shown);
}

void CurveChart::setCurves(QList<Curve> curves) {
    m_curves = std::move(curves);
    if (m_curves.isEmpty())
        m_zoom.reset();
    redraw();
}

CurveChart::Span CurveChart::shownSpan() const {
    return m_zoom.value_or(wholeSpan());
}

CurveChart::Span CurveChart::wholeSpan() const {
    Span span{HUGE_VAL, -HUGE_VAL};
    for (const Curve& curve : m_curves) {
        if (!curve.points.isEmpty())
            span = {std::min({span.from, curve.points.first().x(), 0.0}), std::max(span.to, curve.points.last().x())};
    }
    return span.from < span.to ? span : Span{0, 1};
}

void CurveChart::redraw() {
    QChart* chart = m_view->chart();
    if (chart->series().size() != m_curves.size()) {
        chart->removeAllSeries();
        while (chart->series().size() < m_curves.size())
            m_view->addSeries(new QLineSeries);
    }
    fitAxes();
    int colour = 0;
    for (int index = 0; index < m_curves.size(); ++index) {
        const Curve& curve = m_curves.at(index);
        auto* series = static_cast<QLineSeries*>(chart->series().at(m_curves.size() - 1 - index));
        series->setName(curve.name.toHtmlEscaped());
        series->setPen(curve.isReference ? QPen(m_view->seriesColour(-1), 1.5, Qt::DashLine)
                                         : QPen(m_view->seriesColour(colour++), 2));
        series->setPointsVisible(curve.points.size() == 1);
        // Appending point by point would take quadratic time.
        series->replace(outlineOf(curve));
    }
}

void CurveChart::fitAxes() {
    const Span span = shownSpan();
    const double from = m_zoom ? span.from : std::lerp(span.from, span.to, m_opening);
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    const auto include = [&](std::optional<double> value) {
        low = std::min(low, value.value_or(low));
        high = std::max(high, value.value_or(high));
    };
    for (const Curve& curve : std::as_const(m_curves)) {
        include(valueAt(curve, from));
        include(valueAt(curve, span.to));
        for (const QPointF& point : curve.points) {
            if (point.x() >= from && point.x() <= span.to)
                include(point.y());
        }
    }
    if (low > high) {
        low = 0;
        high = 1;
    }
    const double margin = (high - low) * 0.08;
    setAxisRange(*m_xAxis, span.from, span.to, std::max(width() / 90, 3), m_xUnit);
    setAxisRange(*m_yAxis, low - margin, high + margin, std::clamp(height() / 36, 4, 8), m_yUnit);
}

void CurveChart::zoomTo(double from, double width) {
    const Span whole = wholeSpan();
    if (width >= whole.to - whole.from) {
        m_zoom.reset();
    } else if (width > (whole.to - whole.from) * 1e-4) {
        from = std::max(whole.from, std::min(from, whole.to - width));
        m_zoom = Span{from, from + width};
    }
    fitAxes();
}

QString CurveChart::hoverText(double x) const {
    QStringList lines{valueText(x, m_xUnit)};
    for (const Curve& curve : m_curves) {
        if (const auto value = valueAt(curve, x))
            lines.append(tr("%1: %2").arg(curve.name, valueText(*value, m_yUnit)));
    }
    return lines.join(u'\n');
}

bool CurveChart::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (!event->isSinglePointEvent())
        return false;
    const auto* pointer = static_cast<QSinglePointEvent*>(event);
    const QRectF plot = m_view->chart()->plotArea();
    const Span span = shownSpan();
    const double spanWidth = span.to - span.from;
    const double share = (pointer->position().x() - plot.left()) / std::max(plot.width(), 1.0);
    if (event->type() == QEvent::Wheel) {
        const double zoomed = spanWidth * std::pow(0.8, static_cast<QWheelEvent*>(event)->angleDelta().y() / 120.0);
        zoomTo(span.from + share * (spanWidth - zoomed), zoomed);
        return true;
    }
    if (event->type() == QEvent::MouseButtonDblClick)
        zoomTo(0, HUGE_VAL);
    else if (event->type() == QEvent::MouseButtonPress)
        m_dragX = span.from + share * spanWidth;
    else if (event->type() == QEvent::MouseMove && m_zoom && pointer->buttons().testFlag(Qt::LeftButton))
        zoomTo(m_dragX - share * spanWidth, spanWidth);
    return false;
}

void CurveChart::resizeEvent(QResizeEvent* /*event*/) {
    fitAxes();
}

} // namespace panelplan
