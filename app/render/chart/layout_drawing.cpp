#include "app/render/chart/layout_drawing.h"

#include "app/render/chart/text.h"
#include "core/project/layout.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace panelplan {
namespace {

// In lines of text.
constexpr double kLabelLines = 2.3;
constexpr double kNarrowestBox = 2.5;
constexpr double kWidestBox = 8;
constexpr double kPlaceSide = 0.8;
constexpr double kBendWidth = 1.1;
constexpr double kBlockWidth = 4.4;
constexpr double kBlockPitch = 3.2;

/// More are shown as one with their number.
constexpr int kMostPlacesDrawn = 3;

} // namespace

LayoutDrawing::LayoutDrawing(const Project& project, const QFont& font, double width, Purpose purpose)
    : m_stations(project.stations), m_startsSection(m_stations.size(), false), m_font(font), m_unit(lineHeight(font)),
      m_holdsBlocks(purpose == Purpose::Blocks),
      m_narrowestBox((m_holdsBlocks ? kBlockWidth : kNarrowestBox) * m_unit) {
    for (const LineSection& section : sectionsOf(project))
        m_startsSection[section.firstStation] = true;
    const int count = static_cast<int>(m_stations.size());
    for (int station = 0; station < count; ++station) {
        m_gaps += gapBefore(station);
        m_mostLanes = std::max(m_mostLanes, laneCount(station));
    }
    m_gaps += m_unit;
    m_lanePitch = m_unit * (m_holdsBlocks ? kBlockPitch : m_mostLanes > 3 ? 1.35 : 1.9);
    m_boxWidth = std::clamp((width - m_gaps) / std::max(count, 1), m_narrowestBox, kWidestBox * m_unit);
    double left = 0;
    for (int station = 0; station < count; ++station) {
        m_left.append(left + gapBefore(station));
        left = m_left.last() + m_boxWidth;
    }
}

double LayoutDrawing::height() const {
    return kLabelLines * m_unit + m_mostLanes * m_lanePitch;
}

double LayoutDrawing::leastWidth() const {
    return m_gaps + static_cast<double>(m_stations.size()) * m_narrowestBox;
}

int LayoutDrawing::laneCount(int station) const {
    return std::clamp(static_cast<int>(m_stations[station].lanes.size()), 1, kMaxLanes);
}

double LayoutDrawing::gapBefore(int station) const {
    const int places = station > 0 ? std::max(m_stations[station].waiting, 0) : 0;
    double gap = 0.8 + (places > kMostPlacesDrawn ? 2.2 : places * (kPlaceSide + 0.15));
    if (m_holdsBlocks && places > 0)
        gap = 0.8 + kBlockWidth;
    if (m_startsSection[station]) {
        gap += laneCount(station) > 1 ? kBendWidth : 0;
        gap += station > 0 && laneCount(station - 1) > 1 ? kBendWidth : 0;
    }
    return gap * m_unit;
}

QRectF LayoutDrawing::boxOf(int station, int lane) const {
    const double top = kLabelLines * m_unit + (lane + (m_mostLanes - laneCount(station)) / 2.0) * m_lanePitch;
    return {m_left[station], top + 0.1 * m_lanePitch, m_boxWidth, 0.8 * m_lanePitch};
}

double LayoutDrawing::middle() const {
    return kLabelLines * m_unit + m_mostLanes * m_lanePitch / 2;
}

std::pair<double, double> LayoutDrawing::straightBefore(int station) const {
    const double bend = m_startsSection[station] ? kBendWidth * m_unit : 0;
    return {m_left[station] - gapBefore(station) + (station > 0 && laneCount(station - 1) > 1 ? bend : 0),
            m_left[station] - (laneCount(station) > 1 ? bend : 0)};
}

QRectF LayoutDrawing::queueOf(int station, int lane) const {
    const auto [from, to] = straightBefore(station);
    QRectF queue(0, 0, kBlockWidth * m_unit, 0.8 * m_lanePitch);
    queue.moveCenter({(from + to) / 2, m_startsSection[station] ? middle() : boxOf(station, lane).center().y()});
    return queue;
}

QRectF LayoutDrawing::areaOf(int station) const {
    return {m_left[station] - 0.3 * m_unit, 0, m_boxWidth + 0.6 * m_unit, height()};
}

int LayoutDrawing::stationAt(const QPointF& point) const {
    for (int station = 0; station < m_stations.size() && point.y() >= 0 && point.y() <= height(); ++station) {
        if (point.x() <= areaOf(station).right())
            return station;
    }
    return -1;
}

void LayoutDrawing::paint(QPainter& painter, const ChartColors& colors) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(m_font);
    for (int station = 0; station < m_stations.size(); ++station)
        paintWaysInto(painter, station, colors);
    for (int station = 0; station < m_stations.size(); ++station)
        paintStation(painter, station, colors);
    painter.restore();
}

// Where the lanes change, all ways meet on the middle line, and the waiting places that they share lie there.
void LayoutDrawing::paintWaysInto(QPainter& painter, int station, const ChartColors& colors) const {
    const bool meets = m_startsSection[station];
    const double left = m_left[station] - gapBefore(station);
    const auto [from, to] = straightBefore(station);
    QPainterPath ways;
    const auto addWay = [&](const QPointF& start, const QPointF& end) {
        const double halfway = (start.x() + end.x()) / 2;
        ways.moveTo(start);
        ways.cubicTo(halfway, start.y(), halfway, end.y(), end.x(), end.y());
    };
    for (int lane = 0; meets && station > 0 && lane < laneCount(station - 1); ++lane)
        addWay({left, boxOf(station - 1, lane).center().y()}, {from, middle()});
    QList<double> straights = meets ? QList<double>{middle()} : QList<double>();
    for (int lane = 0; lane < laneCount(station); ++lane) {
        const QRectF box = boxOf(station, lane);
        const double y = box.center().y();
        if (meets)
            addWay({to, middle()}, {box.left(), y});
        else
            straights.append(y);
        if (station + 1 == m_stations.size()) {
            const QPointF tip(box.right() + 0.9 * m_unit, y);
            addWay({box.right(), y}, tip);
            ways.moveTo(tip + QPointF(-0.3, -0.25) * m_unit);
            ways.lineTo(tip);
            ways.lineTo(tip + QPointF(-0.3, 0.25) * m_unit);
        }
    }
    for (const double y : std::as_const(straights))
        addWay({from, y}, {to, y});
    painter.strokePath(ways, QPen(colors.faintText, 0.1 * m_unit, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (m_holdsBlocks)
        return;
    for (const double y : std::as_const(straights))
        paintWaitingPlaces(painter, {(from + to) / 2, y}, station > 0 ? m_stations[station].waiting : 0, colors);
}

void LayoutDrawing::paintWaitingPlaces(QPainter& painter, const QPointF& centre, int places,
                                       const ChartColors& colors) const {
    const bool isCounted = places > kMostPlacesDrawn;
    const int drawn = isCounted ? 1 : places;
    const QSizeF size = (isCounted ? QSizeF(2, 1.1) : QSizeF(kPlaceSide, kPlaceSide)) * m_unit;
    for (int place = 0; place < drawn; ++place) {
        QRectF rect({}, size);
        rect.moveCenter(centre + QPointF((place - (drawn - 1) / 2.0) * (kPlaceSide + 0.15) * m_unit, 0));
        painter.setPen(QPen(colors.waitParts, 0.08 * m_unit));
        painter.setBrush(colors.faded(colors.waitParts, 0.25));
        painter.drawRoundedRect(rect, 0.12 * m_unit, 0.12 * m_unit);
        painter.setPen(colors.text);
        if (isCounted)
            drawLine(painter, rect, places == kUnlimitedPlaces ? QString(u'∞') : QString::number(places),
                     Qt::AlignHCenter);
    }
}

void LayoutDrawing::paintStation(QPainter& painter, int station, const ChartColors& colors) const {
    const Station& shown = m_stations[station];
    const QRectF area = areaOf(station);
    const bool hasRoomForName = m_boxWidth >= 3.5 * m_unit;
    QStringList lines =
        wrappedLines(hasRoomForName ? labelOf(shown).left(100) : shown.id.left(100), m_font, area.width());
    if (lines.size() > 2)
        lines = QStringList{lines[0], lines.mid(1).join(u' ')};
    painter.setPen(colors.text);
    double top = boxOf(station, 0).top() - (static_cast<double>(lines.size()) + 0.2) * m_unit;
    for (const QString& line : std::as_const(lines)) {
        drawLine(painter, {area.left(), top, area.width(), m_unit}, line, Qt::AlignHCenter);
        top += m_unit;
    }
    for (int lane = 0; lane < laneCount(station) && !m_holdsBlocks; ++lane) {
        const QRectF box = boxOf(station, lane);
        painter.setPen(QPen(colors.work, 0.08 * m_unit, shown.unmanned ? Qt::DashLine : Qt::SolidLine));
        painter.setBrush(colors.faded(colors.work, shown.unmanned ? 0.06 : 1));
        painter.drawRoundedRect(box, 0.25 * m_unit, 0.25 * m_unit);
        // Lanes run straight on, also where a station lists them in another order.
        int first = station;
        while (!m_startsSection[first])
            --first;
        QString text = m_stations[first].lanes.value(lane);
        if (text.isEmpty() && shown.unmanned)
            text = firstFitting(painter, {QCoreApplication::translate("LayoutDrawing", "unmanned")}, box.width());
        painter.setPen(shown.unmanned ? colors.text : colors.onWork);
        drawLine(painter, box, text, Qt::AlignHCenter);
    }
}

} // namespace panelplan
