#pragma once

#include "app/render/report/report.h"

#include <QAbstractScrollArea>

namespace panelplan {

/// A report's pages one below the other, as wide as the view. Only those in sight are painted.
class ReportPreview : public QAbstractScrollArea {
    Q_OBJECT

public:
    ReportPreview();

    /// Null shows no pages.
    void setReport(std::shared_ptr<const Report> report);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// In the view, at its scroll position.
    [[nodiscard]] QRect pageRect(int page) const;
    void updateScrollBar();

    std::shared_ptr<const Report> m_report;
};

} // namespace panelplan
