#pragma once

#include "app/render/report/scenario_charts.h"

#include <QWidget>

namespace panelplan {

/// The versions' Gantt charts below each other on one time axis. Hovering explains a bar.
class ScenarioChartsView : public QWidget {
    Q_OBJECT

public:
    ScenarioChartsView();

    void setVersions(const QList<VersionFigures>& versions);

    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// The top of a chart, or the bottom of all for `count()`.
    [[nodiscard]] double topOf(int index, int width) const;
    [[nodiscard]] QRectF chartRect(int index) const;
    [[nodiscard]] QString hoverText(QPointF point) const;

    ScenarioCharts m_charts;
};

} // namespace panelplan
