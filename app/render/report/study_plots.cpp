#include "app/render/report/study_plots.h"

#include "app/render/chart/text.h"
#include "core/study/statistics.h"

#include <QLocale>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

constexpr double kLowestPower = -30;
constexpr int kViolinSteps = 40;

/// A range that starts and ends on a multiple of a round step.
struct PlotScale {
    double low = 0;
    double high = 1;
    double step = 1;

    static PlotScale covering(double from, double to, double steps, double smallestStep) {
        const double rough = std::max((to - from) / steps, smallestStep);
        const double power = std::pow(10, std::floor(std::log10(rough)));
        const double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        const double low = step * std::floor(from / step);
        return {low, std::max(step * std::ceil(to / step), low + step), step};
    }
    [[nodiscard]] int stepCount() const { return static_cast<int>(std::lround((high - low) / step)); }
    [[nodiscard]] double share(double value) const { return (value - low) / (high - low); }
};

QPen curvePen(int series, const ChartColors& colors, double width) {
    constexpr std::array kStyles{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
    return {colors.series(series), width, kStyles.at(series % kStyles.size()), Qt::RoundCap, Qt::RoundJoin};
}

class PlotPainter {
public:
    PlotPainter(QPainter& painter, const QRectF& rect, const StudyPlot& plot, const ChartColors& colors)
        : m_painter(painter), m_plot(plot), m_colors(colors), m_line(lineHeight(painter.font())),
          m_area(rect.adjusted(0, (plot.title.isEmpty() ? 0.6 : 1.8) * m_line, -m_line, -1.5 * m_line)) {
        std::vector<double> all;
        for (const StudySeries& series : plot.series)
            std::ranges::transform(series.values, std::back_inserter(all),
                                   [this](double value) { return plotted(value); });
        const auto [low, high] = all.empty() ? std::ranges::minmax_result{0.0, 1.0} : std::ranges::minmax(all);
        m_values =
            PlotScale::covering(low, high, std::clamp(m_area.height() / (2.5 * m_line), 2.0, 6.0), isLog() ? 1 : 0.1);
        double widest = 0;
        for (int tick = 0; tick <= m_values.stepCount(); ++tick)
            widest = std::max(widest, QFontMetricsF(painter.font()).horizontalAdvance(valueLabel(tick)));
        m_labelsLeft = rect.left();
        m_area.setLeft(rect.left() + widest + 0.7 * m_line);
    }

    void paint() {
        m_painter.setPen(m_colors.text);
        drawLine(m_painter, {m_labelsLeft, m_area.top() - 1.8 * m_line, m_area.right() + m_line - m_labelsLeft, m_line},
                 m_plot.title, Qt::AlignHCenter);
        paintValueAxis();
        if (m_plot.kind == StudyPlot::Kind::Violins) {
            for (int series = 0; series < m_plot.series.size(); ++series)
                paintViolin(series);
        } else if (!m_plot.series.isEmpty()) {
            paintCurves();
        }
    }

private:
    [[nodiscard]] bool isLog() const { return m_plot.kind == StudyPlot::Kind::LogCurves; }
    [[nodiscard]] double plotted(double value) const {
        if (!isLog())
            return value;
        return value > 0 ? std::max(kLowestPower, std::log10(value)) : kLowestPower;
    }
    [[nodiscard]] double yOf(double plottedValue) const {
        return m_area.bottom() - m_values.share(plottedValue) * m_area.height();
    }

    [[nodiscard]] QString valueLabel(int tick) const {
        const double value = m_values.low + tick * m_values.step;
        return isLog() ? QString("1e%1").arg(std::lround(value))
                       : QLocale().toString(value, 'f', m_values.step < 1 ? 1 : 0);
    }

    void paintValueAxis() {
        for (int tick = 0; tick <= m_values.stepCount(); ++tick) {
            const double y = yOf(m_values.low + tick * m_values.step);
            m_painter.setPen(QPen(m_colors.grid, m_line / 16));
            m_painter.drawLine(QLineF(m_area.left(), y, m_area.right(), y));
            m_painter.setPen(m_colors.faintText);
            drawLine(m_painter, {m_labelsLeft, y - m_line / 2, m_area.left() - m_labelsLeft - 0.4 * m_line, m_line},
                     valueLabel(tick), Qt::AlignRight);
        }
    }

    void labelBelow(double x, double width, const QString& text) {
        m_painter.setPen(m_colors.faintText);
        drawLine(m_painter, {x - width / 2, m_area.bottom() + 0.4 * m_line, width, m_line}, text, Qt::AlignHCenter);
    }

    void paintCurves() {
        const auto last = static_cast<double>(m_plot.series.front().values.size()) - 1;
        const PlotScale iterations = PlotScale::covering(0, last, std::max(2.0, m_area.width() / (5 * m_line)), 1);
        const auto xOf = [&](double iteration) { return m_area.left() + iterations.share(iteration) * m_area.width(); };
        for (int tick = 0; tick <= iterations.stepCount(); ++tick)
            labelBelow(xOf(tick * iterations.step), 5 * m_line, QString::number(tick * iterations.step));
        for (auto series = static_cast<int>(m_plot.series.size()) - 1; series >= 0; --series) {
            QPolygonF points;
            for (const double value : m_plot.series[series].values) {
                points << QPointF(xOf(static_cast<double>(points.size())), yOf(plotted(value)));
                if (isLog() && plotted(value) <= kLowestPower)
                    break;
            }
            m_painter.setPen(curvePen(series, m_colors, m_line / 7));
            m_painter.drawPolyline(points);
        }
    }

    /// A kernel density between the extremes, a dot for each value and a bar at their mean.
    void paintViolin(int series) {
        const std::vector<double>& values = m_plot.series[series].values;
        const double slot = m_area.width() / static_cast<double>(m_plot.series.size());
        const double middle = m_area.left() + (series + 0.5) * slot;
        const double halfWidth = std::min(0.4 * slot, 2.5 * m_line);
        labelBelow(middle, 1.2 * slot, m_plot.series[series].name);
        if (values.empty())
            return;
        const QColor color = m_colors.series(series);
        m_painter.setPen(QPen(color, m_line / 14));
        m_painter.setBrush(m_colors.faded(color, 0.3));
        m_painter.drawPolygon(violinOutline(values, middle, halfWidth));
        m_painter.setBrush(color);
        for (const double value : values)
            m_painter.drawEllipse(QPointF(middle, yOf(value)), m_line / 9, m_line / 9);
        const double mean = yOf(sampleMean(values));
        m_painter.setPen(QPen(color, m_line / 7));
        m_painter.drawLine(QLineF(middle - halfWidth, mean, middle + halfWidth, mean));
    }

    [[nodiscard]] QPolygonF violinOutline(const std::vector<double>& values, double middle, double halfWidth) const {
        const auto [low, high] = std::ranges::minmax(values);
        if (low == high)
            return {};
        // Silverman's rule of thumb.
        const double bandwidth = 1.06 * std::sqrt(sampleVariance(values)) * std::pow(values.size(), -0.2);
        const auto valueAt = [from = low, to = high](int step) {
            return std::lerp(from, to, 1.0 * step / kViolinSteps);
        };
        std::vector<double> density(kViolinSteps + 1);
        for (int step = 0; step <= kViolinSteps; ++step) {
            for (const double value : values)
                density[step] += std::exp(-0.5 * std::pow((valueAt(step) - value) / bandwidth, 2));
        }
        const double widthPerDensity = halfWidth / std::ranges::max(density);
        QPolygonF outline;
        for (int step = 0; step <= kViolinSteps; ++step) {
            outline.append({middle + widthPerDensity * density[step], yOf(valueAt(step))});
            outline.prepend({middle - widthPerDensity * density[step], yOf(valueAt(step))});
        }
        return outline;
    }

    QPainter& m_painter;
    const StudyPlot& m_plot;
    const ChartColors& m_colors;
    double m_line;
    QRectF m_area;
    double m_labelsLeft = 0;
    PlotScale m_values;
};

} // namespace

void paintStudyPlot(QPainter& painter, const QRectF& rect, const StudyPlot& plot, const ChartColors& colors) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    PlotPainter(painter, rect, plot, colors).paint();
    painter.restore();
}

void paintStudyLegend(QPainter& painter, const QRectF& rect, const StudyPlot& plot, const ChartColors& colors) {
    const double line = lineHeight(painter.font());
    double x = rect.left();
    for (int series = 0; series < plot.series.size(); ++series) {
        const QString& name = plot.series[series].name;
        const double width = QFontMetricsF(painter.font()).horizontalAdvance(name) + 2 * line;
        painter.setPen(curvePen(series, colors, line / 7));
        painter.drawLine(QLineF(x, rect.center().y(), x + 2.5 * line, rect.center().y()));
        painter.setPen(colors.text);
        drawLine(painter, {x + 3 * line, rect.top(), width, rect.height()}, name);
        x += 3 * line + width;
    }
}

} // namespace panelplan
