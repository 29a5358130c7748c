#pragma once

#include "app/render/chart/chart_colors.h"
#include "core/explain/line_state.h"

#include <QWidget>

namespace panelplan {

/// The line at one moment: the block and team at each station, and how full each buffer is.
class LineDrawing : public QWidget {
    Q_OBJECT

public:
    LineDrawing();

    void setState(PlanPtr plan, LineState state);
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QRectF stationRect(int station) const;
    [[nodiscard]] QString activityText(int station) const;
    [[nodiscard]] QString stockText(int part) const;
    [[nodiscard]] QString description(int station) const;
    void paintConveyor(QPainter& painter, const ChartColors& colors) const;
    void paintPlate(QPainter& painter, const QRectF& rect, int station, const ChartColors& colors) const;
    void paintGauge(QPainter& painter, const QRectF& rect, int part, const ChartColors& colors) const;

    PlanPtr m_plan;
    LineState m_state;
};

} // namespace panelplan
