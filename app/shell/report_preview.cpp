#include "app/shell/report_preview.h"

#include "app/render/chart/chart_colors.h"

#include <QPainter>
#include <QScrollBar>

namespace panelplan {
namespace {

constexpr int kPageGap = 14;

} // namespace

ReportPreview::ReportPreview() {
    setAccessibleName(tr("Print preview"));
    setFrameShape(QFrame::NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setMinimumSize(360, 280);
}

void ReportPreview::setReport(std::shared_ptr<const Report> report) {
    m_report = std::move(report);
    updateScrollBar();
    viewport()->update();
}

QRect ReportPreview::pageRect(int page) const {
    const QSize sheet = m_report->pageLayout().fullRectPoints().size();
    const int width = viewport()->width() - 2 * kPageGap;
    const int height = width * sheet.height() / sheet.width();
    return {kPageGap, kPageGap + page * (height + kPageGap) - verticalScrollBar()->value(), width, height};
}

void ReportPreview::updateScrollBar() {
    const int step = m_report ? pageRect(0).height() + kPageGap : 0;
    const int total = m_report ? m_report->pageCount() * step + kPageGap : 0;
    verticalScrollBar()->setRange(0, std::max(0, total - viewport()->height()));
    verticalScrollBar()->setPageStep(step);
    verticalScrollBar()->setSingleStep(step / 12);
}

void ReportPreview::resizeEvent(QResizeEvent* /*event*/) {
    updateScrollBar();
}

void ReportPreview::paintEvent(QPaintEvent* /*event*/) {
    const ChartColors colors = ChartColors::of(palette());
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colors.faded(colors.text, 0.2));
    if (!m_report)
        return;
    int page = verticalScrollBar()->value() / (pageRect(0).height() + kPageGap);
    for (; page < m_report->pageCount() && pageRect(page).top() < viewport()->height(); ++page) {
        const QRect rect = pageRect(page);
        const double scale = rect.width() / static_cast<double>(m_report->pageLayout().fullRectPoints().width());
        painter.resetTransform();
        painter.fillRect(rect, ChartColors::paper().background);
        painter.translate(rect.topLeft());
        painter.scale(scale, scale);
        m_report->paintPage(painter, page);
    }
}

} // namespace panelplan
