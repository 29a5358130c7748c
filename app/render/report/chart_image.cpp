#include "app/render/report/chart_image.h"

#include "app/render/chart/gantt_painter.h"
#include "app/render/chart/readable_scale.h"
#include "app/render/chart/text.h"
#include "app/render/report/plan_sections.h"
#include "core/base/error.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QImage>
#include <QPainter>
#include <QSvgGenerator>

namespace panelplan {
namespace {

constexpr int kImageTextSize = 12;
constexpr double kImageMargin = 20;
constexpr double kImageTitleHeight = 34;
constexpr double kNarrowestImage = 1200;
constexpr double kLongestImageSide = 30'000;
constexpr double kMostPixels = 60e6;

class ChartImage {
public:
    ChartImage(const Plan& plan, const ReportOptions& options)
        : m_chart(plan, options.rows, options.axis, options.ghost.get(), options.colorBy),
          m_outOfDate(options.edition.outOfDate) {
        const QFont font = paperFont(kImageTextSize);
        const double wanted = readableScale(m_chart, font) * m_chart.length() + 14 * lineHeight(font);
        const double width = std::clamp(wanted, kNarrowestImage, kLongestImageSide);
        const double height = std::min(ganttFigureHeight(m_chart, width, font), kLongestImageSide);
        m_size = QSizeF(width + 2 * kImageMargin, height + kImageTitleHeight + 2 * kImageMargin).toSize();
    }

    [[nodiscard]] QSize size() const { return m_size; }

    void paint(QPaintDevice& device, double scale) const {
        const ChartColors colors = ChartColors::paper();
        const QRectF sheet(QPointF(), m_size);
        const QRectF body =
            sheet.adjusted(kImageMargin, kImageMargin + kImageTitleHeight, -kImageMargin, -kImageMargin);
        const QRectF title(body.left(), kImageMargin, kNarrowestImage / 2, kImageTitleHeight - 10);
        QPainter painter(&device);
        painter.scale(scale, scale);
        painter.fillRect(sheet, colors.background);
        painter.setFont(paperFont(kImageTextSize + 4, true));
        painter.setPen(colors.text);
        drawLine(painter, title, reportTitle(m_chart.plan()));
        painter.setFont(paperFont(kImageTextSize));
        painter.setPen(colors.late);
        if (m_outOfDate)
            drawLine(painter, title.translated(title.width(), 0), outOfDateWarning(), Qt::AlignRight);
        paintGanttFigure(painter, body, m_chart, colors);
    }

private:
    GanttChart m_chart;
    bool m_outOfDate;
    QSize m_size;
};

} // namespace

QByteArray chartPng(const Plan& plan, const ReportOptions& options) {
    const ChartImage chart(plan, options);
    const QSizeF size = chart.size();
    const double scale = std::min({2.0, std::max(1.0, kLongestImageSide / std::max(size.width(), size.height())),
                                   std::sqrt(kMostPixels / (size.width() * size.height()))});
    // With an alpha channel, text is smoothed in grey rather than for one screen's coloured subpixels.
    QImage image((size * scale).toSize(), QImage::Format_ARGB32_Premultiplied);
    QBuffer buffer;
    if (!image.isNull()) {
        image.fill(Qt::white);
        chart.paint(image, scale);
    }
    if (image.isNull() || !image.save(&buffer, "PNG"))
        throw Error(QCoreApplication::translate("ChartImage", "The chart is too large for a picture. Export a PDF."));
    return buffer.data();
}

QByteArray chartSvg(const Plan& plan, const ReportOptions& options) {
    const ChartImage chart(plan, options);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(chart.size());
    generator.setViewBox(QRect(QPoint(), chart.size()));
    generator.setTitle(QStringLiteral("Panelplan"));
    generator.setDescription({});
    chart.paint(generator, 1);
    return buffer.data();
}

} // namespace panelplan
