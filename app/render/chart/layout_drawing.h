#pragma once

#include "app/render/chart/chart_colors.h"
#include "core/project/project.h"

#include <QFont>
#include <QRectF>

class QPainter;

namespace panelplan {

/// The line seen from above, from left to right: a box for each lane of each station, the ways between them and the
/// waiting places. The project need not be valid.
class LayoutDrawing {
public:
    /// For blocks, the boxes and waiting places have room for their ids, and are left to the caller to paint.
    enum class Purpose { Overview, Blocks };

    LayoutDrawing(const Project& project, const QFont& font, double width, Purpose purpose = Purpose::Overview);

    [[nodiscard]] double height() const;
    /// Below this width the stations' labels cannot be read.
    [[nodiscard]] double leastWidth() const;
    /// Lane 0 for a station without lanes.
    [[nodiscard]] QRectF boxOf(int station, int lane) const;
    /// For blocks: the waiting places in front of a box. In front of a section, all lanes have the same.
    [[nodiscard]] QRectF queueOf(int station, int lane) const;
    /// The station's label and all its boxes.
    [[nodiscard]] QRectF areaOf(int station) const;
    /// The station at a point or behind the waiting places there, or -1.
    [[nodiscard]] int stationAt(const QPointF& point) const;

    /// Paints from the painter's origin.
    void paint(QPainter& painter, const ChartColors& colors) const;

private:
    [[nodiscard]] int laneCount(int station) const;
    [[nodiscard]] double gapBefore(int station) const;
    [[nodiscard]] double middle() const;
    /// From where to where the way into the station runs straight.
    [[nodiscard]] std::pair<double, double> straightBefore(int station) const;
    void paintWaysInto(QPainter& painter, int station, const ChartColors& colors) const;
    void paintWaitingPlaces(QPainter& painter, const QPointF& centre, int places, const ChartColors& colors) const;
    void paintStation(QPainter& painter, int station, const ChartColors& colors) const;

    QList<Station> m_stations;
    QList<bool> m_startsSection; ///< By station.
    QList<double> m_left;        ///< By station.
    QFont m_font;
    double m_unit; ///< The height of a line of text.
    bool m_holdsBlocks;
    double m_narrowestBox;
    double m_gaps = 0;
    double m_boxWidth = 0;
    double m_lanePitch = 0;
    int m_mostLanes = 1;
};

} // namespace panelplan
