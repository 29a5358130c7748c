#pragma once

#include "app/render/chart/chart_colors.h"
#include "core/explain/line_state.h"

#include <QWidget>

namespace panelplan {

/// The line at one moment: the block and team in each lane of each station, the queues, and how full each buffer is.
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
    [[nodiscard]] int mostLanes() const;
    /// How far a lane lies below the topmost, in lines of text. Stations with fewer lanes are in the middle.
    [[nodiscard]] double dropOf(int station, int lane) const;
    [[nodiscard]] QString activityText(const StationState& state) const;
    [[nodiscard]] QString stockText(int part) const;
    [[nodiscard]] QString description(int station) const;
    void paintConveyor(QPainter& painter, const ChartColors& colors) const;
    void paintBelt(QPainter& painter, const QRectF& belt, const ChartColors& colors) const;
    void paintQueue(QPainter& painter, int station, const ChartColors& colors) const;
    void paintPlate(QPainter& painter, const QRectF& rect, const StationState& state, const ChartColors& colors) const;
    void paintGauge(QPainter& painter, const QRectF& rect, int part, const ChartColors& colors) const;

    PlanPtr m_plan;
    LineState m_state;
};

} // namespace panelplan
