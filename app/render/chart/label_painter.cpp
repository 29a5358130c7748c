#include "app/render/chart/label_painter.h"

#include "app/render/chart/short_ids.h"
#include "app/render/chart/text.h"
#include "core/project/layout.h"

#include <QPainter>

namespace panelplan {
namespace {

/// On paper, whose fonts are sized in the painter's units, text is already as small as it may get.
QFont smallerFont(QFont font) {
    if (font.pointSizeF() > 0)
        font.setPointSizeF(0.85 * font.pointSizeF());
    return font;
}

QRectF rectAround(QPointF middle, double width, double height) {
    return {middle.x() - width / 2, middle.y() - height / 2, width, height};
}

} // namespace

LabelPainter::LabelPainter(QPainter& painter, const GanttChart& chart, const GanttLayout& layout)
    : m_painter(painter), m_chart(chart), m_plan(chart.plan()), m_layout(layout),
      m_smallFont(smallerFont(painter.font())), m_line(lineHeight(painter.font())) {
    const double pace = static_cast<double>(m_plan.score.makespan) /
                        std::max(1, m_plan.problem.blockCount() + m_plan.problem.stationCount() - 1);
    const double usualWidth = 0.55 * pace * layout.scale.pixelsPerUnit;
    const auto fits = [&](const auto& record) {
        return !firstFitting(painter, {labelOf(record)}, usualWidth).isEmpty();
    };
    m_namesFit = chart.rowMode() == RowMode::Teams ? std::ranges::all_of(m_plan.project.stations, fits)
                                                   : std::ranges::all_of(m_plan.project.teams, fits);
}

void LabelPainter::paint(QRectF bar, VisitRef visit, const QColor& color) {
    bar = bar.intersected(m_layout.barsRect().adjusted(0, -bar.height(), 0, bar.height()));
    if (bar.width() < 0.75 * m_line || bar.height() < 0.8 * m_line)
        return;
    const Block& block = m_plan.project.blocks[visit.block];
    const Station& station = m_plan.project.stations[visit.station];
    const Visit& times = m_plan.schedule.at(visit.block, visit.station);
    const QString lane = laneId(m_plan.project, visit.station, times.lane);
    const QString prefix = lane.isEmpty() ? lane : lane + u'·';
    const QStringList stationNames{prefix + labelOf(station), prefix + station.id};
    const bool namesStation = m_chart.rowMode() == RowMode::Blocks;
    const QStringList first = namesStation ? stationNames : QStringList{blockText(block), block.id};
    QStringList second;
    if (m_chart.rowMode() == RowMode::Teams)
        second = stationNames;
    else if (times.team != kNoTeam)
        second = QStringList{labelOf(m_plan.project.teams[times.team]), m_plan.project.teams[times.team].id};
    if (!m_namesFit && !second.isEmpty())
        second.removeFirst();

    m_painter.setPen(color);
    const double room = bar.width() - 0.15 * m_line;
    const QString title = firstFitting(m_painter, first, room);
    if (title.isEmpty())
        return paintNarrow(bar, first.last(), namesStation ? station.id : m_chart.shortId(visit.block));
    const QString detail = firstFitting(m_painter, second, room);
    if (detail.isEmpty() || !write(bar, {title, detail}, true))
        write(bar, {title});
}

/// The whole id if there is any way, and never a part of it that could be another block's.
void LabelPainter::paintNarrow(const QRectF& bar, const QString& id, const QString& shortId) {
    m_painter.save();
    m_painter.setFont(m_smallFont);
    const auto [head, tail] = idHalves(id);
    const bool isWhole = write(bar, {id}) || (!tail.isEmpty() && write(bar, {head, tail})) || writeUpright(bar, id);
    if (!isWhole && !write(bar, {shortId}))
        writeUpright(bar, shortId);
    m_painter.restore();
}

bool LabelPainter::write(const QRectF& bar, const QStringList& lines, bool softensSecond) {
    const QFontMetricsF metrics(m_painter.font());
    const double step = 0.94 * metrics.height();
    double width = 0;
    for (const QString& line : lines)
        width = std::max(width, metrics.horizontalAdvance(line));
    const QRectF text = rectAround(bar.center(), width, step * static_cast<double>(lines.size()));
    if (width > bar.width() - 0.05 * m_line || (lines.size() > 1 && text.height() > bar.height()))
        return false;
    QRectF row(bar.left(), text.top(), bar.width(), step);
    for (const QString& line : lines) {
        drawLine(m_painter, row, line, Qt::AlignHCenter);
        row.translate(0, step);
        if (QColor softer = m_painter.pen().color(); softensSecond) {
            softer.setAlphaF(0.85F);
            m_painter.setPen(softer);
        }
    }
    m_written.push_back(text);
    return true;
}

bool LabelPainter::writeUpright(const QRectF& bar, const QString& text) {
    const QFontMetricsF metrics(m_painter.font());
    const double length = metrics.horizontalAdvance(text);
    if (length > bar.height() - 0.1 * m_line)
        return false;
    m_painter.translate(bar.center());
    m_painter.rotate(-90);
    drawLine(m_painter, rectAround({}, bar.height(), m_line), text, Qt::AlignHCenter);
    m_written.push_back(rectAround(bar.center(), 0.8 * metrics.height(), length));
    return true;
}

void LabelPainter::drawAround(const QList<QLineF>& lines) const {
    const double reach = m_painter.pen().widthF();
    QList<QLineF> pieces;
    for (const QLineF& line : lines) {
        const QRectF run = QRectF(line.p1(), line.p2()).normalized();
        const bool isLevel = run.width() > run.height();
        const auto along = [isLevel](const QRectF& rect) {
            return isLevel ? std::pair(rect.left(), rect.right()) : std::pair(rect.top(), rect.bottom());
        };
        std::vector<std::pair<double, double>> gaps{{along(run).second, HUGE_VAL}};
        for (const QRectF& text : m_written) {
            if (text.intersects(run.adjusted(-reach, -reach, reach, reach)))
                gaps.push_back(along(text.adjusted(-reach, -reach, reach, reach)));
        }
        std::ranges::sort(gaps);
        double from = along(run).first;
        for (const auto& [begin, end] : gaps) {
            if (begin > from)
                pieces << (isLevel ? QLineF(from, run.top(), begin, run.top())
                                   : QLineF(run.left(), from, run.left(), begin));
            from = std::max(from, end);
        }
    }
    m_painter.drawLines(pieces);
}

} // namespace panelplan
