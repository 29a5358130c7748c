#include "app/render/report/risk_histogram.h"

#include "app/render/chart/chart_colors.h"
#include "app/render/chart/text.h"
#include "core/whatif/risk_wording.h"

#include <QPainter>

namespace panelplan {

void paintRiskHistogram(QPainter& painter, const QRectF& rect, const RiskReport& report) {
    const ChartColors colors = ChartColors::paper();
    const FinishHistogram bins = histogramOf(report);
    const double line = lineHeight(painter.font());
    const QRectF plot = rect.adjusted(4 * line, 0, -2 * line, -1.5 * line);
    const Minutes planned = report.plan->score.makespan / bins.width * bins.width;
    const Minutes from = std::min(bins.from, planned) - bins.width;
    const Minutes to = std::max<Minutes>(bins.from + bins.width * bins.shares.size(), planned) + 2 * bins.width;
    const double tallest = std::ranges::max(bins.shares);
    const auto x = [&](Minutes time) {
        return plot.left() + plot.width() * static_cast<double>(time - from) / static_cast<double>(to - from);
    };
    const auto y = [&](double share) { return plot.bottom() - (plot.height() - 4 * line) * share / tallest; };

    for (const double share : {0.0, tallest / 2, tallest}) {
        painter.setPen(QPen(colors.grid, 0.5));
        painter.drawLine(QLineF(plot.left(), y(share), plot.right(), y(share)));
        painter.setPen(colors.faintText);
        drawLine(painter, {rect.left(), y(share) - line / 2, 3.7 * line, line}, percentText(share, 1), Qt::AlignRight);
    }
    const Minutes step = bins.width * ((to - from) / bins.width / 10 + 1);
    for (Minutes time = (from + step) / step * step; time < to; time += step) {
        painter.drawLine(QLineF(x(time), plot.bottom(), x(time), plot.bottom() + 0.3 * line));
        drawLine(painter, {x(time) - 4 * line, plot.bottom() + 0.4 * line, 8 * line, line},
                 bins.width < 60 ? durationText(time) : hoursText(time), Qt::AlignHCenter);
    }
    painter.setPen(QPen(colors.background, 0.5));
    painter.setBrush(colors.faded(colors.work, 0.6));
    for (int bin = 0; bin < bins.shares.size(); ++bin) {
        const Minutes left = bins.from + bin * bins.width;
        painter.drawRect(QRectF(QPointF(x(left), y(bins.shares[bin])), QPointF(x(left + bins.width), plot.bottom())));
    }

    // Each name has a line of its own, since the marks may coincide.
    double top = plot.top();
    for (const auto& [name, time] : finishMarksOf(report)) {
        painter.setPen(QPen(colors.text, 0.7));
        painter.drawLine(QLineF(x(time), top, x(time), plot.bottom()));
        drawLine(painter, {x(time) + 0.3 * line, top, 10 * line, line}, name);
        top += line;
    }
}

} // namespace panelplan
