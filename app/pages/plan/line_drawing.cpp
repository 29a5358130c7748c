#include "app/pages/plan/line_drawing.h"

#include "app/render/chart/gantt_chart.h"
#include "app/render/chart/legend.h"
#include "app/render/chart/text.h"
#include "app/widgets/style/theme.h"
#include "core/project/layout.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace panelplan {
namespace {

// In lines of text, from the top.
constexpr double kPlateTop = 1.4;
constexpr double kConveyorTop = 3.95;
constexpr double kGaugesTop = 4.65;
constexpr double kGaugeHeight = 1.2;
constexpr double kLaneHeight = 3.25;
constexpr double kQueueWidth = 1.5;
constexpr double kEndWidth = 3.8;
constexpr double kNarrowestStation = 5.2;

} // namespace

LineDrawing::LineDrawing() {
    setObjectName("lineDrawing");
    setAccessibleName(tr("The line at the time cursor"));
}

void LineDrawing::setState(PlanPtr plan, LineState state) {
    m_plan = std::move(plan);
    m_state = std::move(state);
    QStringList spoken;
    for (int station = 0; station < std::ssize(m_state.queues); ++station)
        spoken << description(station);
    setAccessibleDescription(spoken.join(u'\n'));
    updateGeometry();
    update();
}

QSize LineDrawing::minimumSizeHint() const {
    if (!m_plan)
        return {0, 0};
    std::size_t gauges = 0;
    for (const Problem::Station& station : m_plan->problem.stations)
        gauges = std::max(gauges, station.parts.size());
    const QSizeF lines(2 * kEndWidth + kNarrowestStation * m_plan->problem.stationCount(),
                       kGaugesTop + (mostLanes() - 1) * kLaneHeight + kGaugeHeight * static_cast<double>(gauges) + 0.2);
    return (lines * lineHeight(font())).toSize();
}

QRectF LineDrawing::stationRect(int station) const {
    const double end = kEndWidth * lineHeight(font());
    const double step = (width() - 2 * end) / m_plan->problem.stationCount();
    return {end + station * step, 0, step, static_cast<double>(height())};
}

int LineDrawing::mostLanes() const {
    return std::ranges::max(m_plan->problem.stations, {}, &Problem::Station::lanes).lanes;
}

double LineDrawing::dropOf(int station, int lane) const {
    return kLaneHeight * (lane + (mostLanes() - m_plan->problem.stations[station].lanes) / 2.0);
}

QString LineDrawing::activityText(const StationState& state) const {
    if (state.down)
        return tr("Station down");
    if (state.block < 0)
        return tr("Empty");
    if (state.team != kNoTeam && state.activity == Activity::Working)
        return labelOf(m_plan->project.teams[state.team]);
    if (state.team != kNoTeam && state.activity == Activity::WaitingForTeam)
        return tr("Waits for %1").arg(labelOf(m_plan->project.teams[state.team]));
    return Legend::nameOf(symbolOf(state.activity));
}

QString LineDrawing::stockText(int part) const {
    return locale().toString(std::floor(m_state.stocks[part] + kRoundingSlack), 'f', 0) + u'/' +
           locale().toString(m_plan->problem.parts[part].capacity, 'g', 12);
}

QString LineDrawing::description(int station) const {
    const Project& project = m_plan->project;
    QStringList lines;
    for (const StationState& state : m_state.stations) {
        if (state.station != station)
            continue;
        const QString name = spotText(project, station, state.lane);
        lines << (state.block < 0
                      ? tr("%1: %2").arg(name, activityText(state))
                      : tr("%1: %2, %3").arg(name, blockText(project.blocks[state.block]), activityText(state)));
    }
    QStringList queued;
    for (const int block : m_state.queues[station])
        queued << project.blocks[block].id;
    if (!queued.isEmpty())
        lines << tr("%1: %2").arg(Legend::nameOf(Symbol::Queued), queued.join(u", "));
    for (const int part : m_plan->problem.stations[station].parts)
        lines << tr("%1: %2").arg(labelOf(project.parts[part]), stockText(part));
    return lines.join(u'\n');
}

bool LineDrawing::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    for (int station = 0; station < std::ssize(m_state.queues); ++station) {
        if (const QRect rect = stationRect(station).toRect(); rect.contains(help->pos()))
            QToolTip::showText(help->globalPos(), plainTooltip(description(station)), this, rect);
    }
    return true;
}

void LineDrawing::paintBelt(QPainter& painter, const QRectF& belt, const ChartColors& colors) const {
    const double line = lineHeight(font());
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors.grid);
    painter.drawRoundedRect(belt, belt.height() / 2, belt.height() / 2);
    painter.setBrush(colors.closed);
    const int rollers = std::max(1, static_cast<int>(belt.width() / (0.9 * line)));
    for (int roller = 0; roller <= rollers; ++roller) {
        const double x = belt.left() + belt.height() / 2 + roller * (belt.width() - belt.height()) / rollers;
        painter.drawEllipse(QPointF(x, belt.center().y()), 0.13 * line, 0.13 * line);
    }
}

/// A count for each lane inside a section, and one for all in front of it.
void LineDrawing::paintQueue(QPainter& painter, int station, const ChartColors& colors) const {
    const double line = lineHeight(font());
    const Problem& problem = m_plan->problem;
    const bool isShared = problem.startsSection(station);
    for (int lane = 0; lane < (isShared ? 1 : problem.stations[station].lanes); ++lane) {
        const auto count = std::ranges::count_if(m_state.queues[station], [&](int block) {
            return isShared || m_plan->schedule.at(block, station).lane == lane;
        });
        const double drop = isShared ? (mostLanes() - 1) * kLaneHeight / 2 : dropOf(station, lane);
        const QRectF place(stationRect(station).left() + 0.1 * line, (kPlateTop + drop + 0.6) * line, 1.35 * line,
                           1.35 * line);
        painter.setPen(QPen(colors.queued, 1, count > 0 ? Qt::SolidLine : Qt::DashLine));
        painter.setBrush(count > 0 ? colors.faded(colors.queued, 0.45) : colors.background);
        painter.drawRoundedRect(place, 4, 4);
        painter.setPen(count > 0 ? colors.text : colors.faintText);
        drawLine(painter, place, locale().toString(static_cast<int>(count)), Qt::AlignHCenter);
    }
}

void LineDrawing::paintConveyor(QPainter& painter, const ChartColors& colors) const {
    const double line = lineHeight(font());
    const double end = kEndWidth * line;
    for (const LineSection& section : sectionsOf(m_plan->project)) {
        const int first = section.firstStation;
        const QRectF span = stationRect(first) | stationRect(first + section.stationCount - 1);
        const auto beltOf = [&](int station, int lane) {
            return QRectF(span.left() - 0.2 * line, (kConveyorTop + dropOf(station, lane)) * line,
                          span.width() + 0.4 * line, 0.5 * line);
        };
        if (first > 0) {
            const int wider =
                m_plan->problem.stations[first].lanes > m_plan->problem.stations[first - 1].lanes ? first : first - 1;
            const QRectF lanes = beltOf(wider, 0) | beltOf(wider, m_plan->problem.stations[wider].lanes - 1);
            painter.fillRect(QRectF(span.left() - 0.1 * line, lanes.top(), 0.2 * line, lanes.height()), colors.grid);
        }
        for (int lane = 0; lane < m_plan->problem.stations[first].lanes; ++lane) {
            const QRectF belt = beltOf(first, lane);
            paintBelt(painter, belt, colors);
            if (section.lanes.isEmpty())
                continue;
            const double width =
                std::min(fontMetrics().horizontalAdvance(section.lanes[lane]) + 0.6 * line, span.width());
            const QRectF tag(belt.center().x() - width / 2, belt.center().y() - 0.4 * line, width, 0.85 * line);
            painter.fillRect(tag, colors.background);
            painter.setPen(colors.text);
            drawLine(painter, tag, section.lanes[lane], Qt::AlignHCenter);
        }
    }
    const auto paintCount = [&](double left, int count, const QString& caption) {
        const QRectF rect(left, (kPlateTop + 0.2 + (mostLanes() - 1) * kLaneHeight / 2) * line, end, line);
        painter.setPen(colors.text);
        drawLine(painter, rect, locale().toString(count), Qt::AlignHCenter);
        painter.setPen(colors.faintText);
        drawLine(painter, rect.translated(0, line), caption, Qt::AlignHCenter);
    };
    paintCount(0, m_state.toCome, tr("to come"));
    paintCount(width() - end, m_state.finished, tr("done"));
}

void LineDrawing::paintPlate(QPainter& painter, const QRectF& rect, const StationState& state,
                             const ChartColors& colors) const {
    const double line = lineHeight(font());
    if (state.block < 0) {
        painter.setPen(QPen(state.down ? colors.late : colors.grid, 1, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(rect, 4, 4);
        painter.setPen(state.down ? colors.late : colors.faintText);
        drawLine(painter, rect, activityText(state), Qt::AlignHCenter);
        return;
    }
    const bool works = state.activity == Activity::Working && !state.down;
    const QColor color = state.down ? colors.late : colorOf(symbolOf(state.activity), colors);
    painter.setPen(QPen(works ? colors.work : color, 1.5));
    painter.setBrush(works ? colors.work : colors.faded(color, 0.22));
    painter.drawRoundedRect(rect, 4, 4);
    if (works) {
        QRectF progress(rect.left() + 4, rect.bottom() - 4, rect.width() - 8, 2);
        painter.fillRect(progress, colors.nextWork);
        progress.setWidth(progress.width() * state.done);
        painter.fillRect(progress, colors.onWork);
    }
    const QRectF first(rect.left() + 2, rect.top() + 0.08 * line, rect.width() - 4, line);
    painter.setPen(works ? colors.onWork : colors.text);
    drawLine(painter, first.translated(0, line), activityText(state), Qt::AlignHCenter);
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    drawLine(painter, first, blockText(m_plan->project.blocks[state.block]), Qt::AlignHCenter);
    painter.setFont(font());
}

void LineDrawing::paintGauge(QPainter& painter, const QRectF& rect, int part, const ChartColors& colors) const {
    const double capacity = m_plan->problem.parts[part].capacity;
    QRectF filled = rect;
    filled.setWidth(rect.width() * (capacity > 0 ? std::clamp(m_state.stocks[part] / capacity, 0.0, 1.0) : 0));
    painter.fillRect(rect, colors.faded(colors.text, 0.07));
    painter.fillRect(filled, colors.faded(colors.nextWork, 0.35));
    const QString stock = stockText(part);
    const QRectF text = rect.adjusted(3, 0, -3, 0);
    painter.setPen(colors.text);
    drawLine(painter, text, stock, Qt::AlignRight);
    drawLine(painter, text.adjusted(0, 0, -fontMetrics().horizontalAdvance(stock) - 3, 0),
             labelOf(m_plan->project.parts[part]));
}

void LineDrawing::paintEvent(QPaintEvent* /*event*/) {
    if (!m_plan)
        return;
    const ChartColors colors = ChartColors::of(palette());
    const double line = lineHeight(font());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    paintConveyor(painter, colors);
    for (int station = 0; station < m_plan->problem.stationCount(); ++station) {
        const QRectF column = stationRect(station).adjusted(0.2 * line, 0, -0.2 * line, 0);
        const auto strip = [&](double top, double lines) {
            return QRectF(column.left(), top * line, column.width(), lines * line);
        };
        painter.setPen(colors.faintText);
        drawLine(painter, strip(0.25, 1), labelOf(m_plan->project.stations[station]), Qt::AlignHCenter);
        const bool hasQueue = m_plan->problem.stations[station].waiting > 0;
        if (hasQueue)
            paintQueue(painter, station, colors);
        for (const StationState& state : m_state.stations) {
            if (state.station != station)
                continue;
            const QRectF plate = strip(kPlateTop + dropOf(station, state.lane), kConveyorTop - kPlateTop - 0.1);
            paintPlate(painter, plate.adjusted(hasQueue ? kQueueWidth * line : 0, 0, 0, 0), state, colors);
        }
        double top = kGaugesTop + (mostLanes() - 1) * kLaneHeight;
        for (const int part : m_plan->problem.stations[station].parts) {
            paintGauge(painter, strip(top, kGaugeHeight - 0.12), part, colors);
            top += kGaugeHeight;
        }
    }
}

} // namespace panelplan
