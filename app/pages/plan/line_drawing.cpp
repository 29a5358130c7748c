#include "app/pages/plan/line_drawing.h"

#include "app/render/chart/gantt_chart.h"
#include "app/render/chart/legend.h"
#include "app/render/chart/text.h"
#include "app/widgets/style/theme.h"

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
    for (int station = 0; station < std::ssize(m_state.stations); ++station)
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
                       kGaugesTop + kGaugeHeight * static_cast<double>(gauges) + 0.2);
    return (lines * lineHeight(font())).toSize();
}

QRectF LineDrawing::stationRect(int station) const {
    const double end = kEndWidth * lineHeight(font());
    const double step = (width() - 2 * end) / m_plan->problem.stationCount();
    return {end + station * step, 0, step, static_cast<double>(height())};
}

QString LineDrawing::activityText(int station) const {
    const StationState& state = m_state.stations[station];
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
    const int block = m_state.stations[station].block;
    const QString& name = labelOf(project.stations[station]);
    QStringList lines{block < 0 ? tr("%1: %2").arg(name, activityText(station))
                                : tr("%1: %2, %3").arg(name, blockText(project.blocks[block]), activityText(station))};
    for (const int part : m_plan->problem.stations[station].parts)
        lines << tr("%1: %2").arg(labelOf(project.parts[part]), stockText(part));
    return lines.join(u'\n');
}

bool LineDrawing::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    for (int station = 0; station < std::ssize(m_state.stations); ++station) {
        if (const QRect rect = stationRect(station).toRect(); rect.contains(help->pos()))
            QToolTip::showText(help->globalPos(), plainTooltip(description(station)), this, rect);
    }
    return true;
}

void LineDrawing::paintConveyor(QPainter& painter, const ChartColors& colors) const {
    const double line = lineHeight(font());
    const double end = kEndWidth * line;
    const QRectF belt(end - 0.2 * line, kConveyorTop * line, width() - 2 * end + 0.4 * line, 0.5 * line);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors.grid);
    painter.drawRoundedRect(belt, belt.height() / 2, belt.height() / 2);
    painter.setBrush(colors.closed);
    const int rollers = std::max(1, static_cast<int>(belt.width() / (0.9 * line)));
    for (int roller = 0; roller <= rollers; ++roller) {
        const double x = belt.left() + belt.height() / 2 + roller * (belt.width() - belt.height()) / rollers;
        painter.drawEllipse(QPointF(x, belt.center().y()), 0.13 * line, 0.13 * line);
    }
    const auto paintCount = [&](double left, int count, const QString& caption) {
        const QRectF rect(left, (kPlateTop + 0.2) * line, end, line);
        painter.setPen(colors.text);
        drawLine(painter, rect, locale().toString(count), Qt::AlignHCenter);
        painter.setPen(colors.faintText);
        drawLine(painter, rect.translated(0, line), caption, Qt::AlignHCenter);
    };
    paintCount(0, m_state.toCome, tr("to come"));
    paintCount(width() - end, m_state.finished, tr("done"));
}

void LineDrawing::paintPlate(QPainter& painter, const QRectF& rect, int station, const ChartColors& colors) const {
    const double line = lineHeight(font());
    const StationState& state = m_state.stations[station];
    if (state.block < 0) {
        painter.setPen(QPen(state.down ? colors.late : colors.grid, 1, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(rect, 4, 4);
        painter.setPen(state.down ? colors.late : colors.faintText);
        drawLine(painter, rect, activityText(station), Qt::AlignHCenter);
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
    drawLine(painter, first.translated(0, line), activityText(station), Qt::AlignHCenter);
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
        paintPlate(painter, strip(kPlateTop, kConveyorTop - kPlateTop - 0.1), station, colors);
        double top = kGaugesTop;
        for (const int part : m_plan->problem.stations[station].parts) {
            paintGauge(painter, strip(top, kGaugeHeight - 0.12), part, colors);
            top += kGaugeHeight;
        }
    }
}

} // namespace panelplan
