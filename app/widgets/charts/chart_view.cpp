#include "app/widgets/charts/chart_view.h"

#include "app/widgets/style/appearance.h"
#include "app/widgets/style/theme.h"

#include <QBoxLayout>
#include <QGraphicsLayout>
#include <QToolTip>
#include <QValueAxis>

#include <array>
#include <cmath>

namespace panelplan {
namespace {

QString unitSuffix(const QString& unit) {
    return unit.isEmpty() ? QString() : QChar(QChar::Nbsp) + unit;
}

} // namespace

ChartView::ChartView(QWidget* owner, std::function<void()> redraw) : QChartView(owner), m_redraw(std::move(redraw)) {
    auto* layout = new QVBoxLayout(owner);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(this);
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setMinimumSize(200, 110);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    owner->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    chart()->setBackgroundVisible(false);
    chart()->setLocalizeNumbers(true);
    chart()->setMargins({2, 2, 8, 0});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    applyPalette();
}

QValueAxis* ChartView::addValueAxis(Qt::Alignment side) {
    auto* axis = new QValueAxis;
    axis->setTruncateLabels(false);
    chart()->addAxis(axis, side);
    applyPalette();
    return axis;
}

void ChartView::addSeries(QAbstractSeries* series) {
    chart()->addSeries(series);
    for (QAbstractAxis* axis : chart()->axes())
        series->attachAxis(axis);
}

QColor ChartView::seriesColour(int index) const {
    if (index < 0)
        return palette().color(QPalette::PlaceholderText);
    // From the palette of Okabe and Ito.
    constexpr std::array<QRgb, 5> kOthers{0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9};
    const auto slot = static_cast<std::size_t>(index) % (kOthers.size() + 1);
    if (slot == 0)
        return palette().color(QPalette::Active, QPalette::Highlight);
    return slot == kOthers.size() && isDark(palette()) ? QColor(0xf0e442) : QColor(kOthers.at(slot - 1));
}

void ChartView::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && !chart()->axes().isEmpty()) {
        applyPalette();
        m_redraw();
    }
}

void ChartView::mouseMoveEvent(QMouseEvent* event) {
    QChartView::mouseMoveEvent(event);
    const QPointF point = chart()->mapFromScene(mapToScene(event->pos()));
    const bool isOverData = m_hoverText && !chart()->series().isEmpty() && chart()->plotArea().contains(point);
    const QString text = isOverData ? m_hoverText(chart()->mapToValue(point)) : QString();
    QToolTip::showText(event->globalPosition().toPoint(), plainTooltip(text), this);
}

void ChartView::applyPalette() {
    setBackgroundBrush(palette().color(QPalette::Base));
    QFont small = font();
    small.setPointSizeF(QFontInfo(small).pointSizeF() * 0.92);
    chart()->legend()->setFont(small);
    chart()->legend()->setLabelColor(palette().color(QPalette::Text));
    for (QAbstractAxis* axis : chart()->axes()) {
        axis->setLabelsFont(small);
        axis->setTitleFont(small);
        axis->setLabelsColor(palette().color(QPalette::PlaceholderText));
        axis->setTitleBrush(palette().color(QPalette::PlaceholderText));
        axis->setLinePenColor(palette().color(QPalette::Midlight));
        axis->setGridLineColor(palette().color(QPalette::Midlight));
    }
}

void setAxisRange(QValueAxis& axis, double low, double high, int ticks, const QString& unit) {
    if (high - low < 1e-9) {
        low -= 1;
        high += 1;
    }
    const double rough = (high - low) / std::max(ticks, 2);
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    const double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
    // With the old, finer step a much wider range would be given millions of ticks for a moment.
    axis.setTickType(QValueAxis::TicksFixed);
    axis.setRange(low, high);
    axis.setTickAnchor(std::ceil(low / step) * step + 0.0);
    axis.setTickInterval(step);
    axis.setTickType(QValueAxis::TicksDynamic);
    axis.setLabelFormat(QStringLiteral("%.") + QString::number(decimals) + u'f' + unitSuffix(unit.toHtmlEscaped()));
}

QString valueText(double value, const QString& unit) {
    return QLocale().toString(std::round(value * 100) / 100, 'f', QLocale::FloatingPointShortest) + unitSuffix(unit);
}

} // namespace panelplan
