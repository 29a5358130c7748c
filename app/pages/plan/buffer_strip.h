#pragma once

#include "core/explain/line_state.h"

#include <QWidget>

namespace panelplan {

class GanttView;

/// The stock of each part type over time, on the axis of the chart above it.
class BufferStrip : public QWidget {
    Q_OBJECT

public:
    explicit BufferStrip(GanttView& view);

    /// Of the view's plan.
    void setHistory(std::shared_ptr<const LineHistory> history);
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] int partCount() const;
    [[nodiscard]] int rowHeight() const;

    GanttView& m_view;
    std::shared_ptr<const LineHistory> m_history;
};

} // namespace panelplan
