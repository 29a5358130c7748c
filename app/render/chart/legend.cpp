#include "app/render/chart/legend.h"

#include "app/render/chart/text.h"
#include "core/explain/pauses.h"
#include "core/replan/hand_moves.h"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPainter>

namespace panelplan {
namespace {

/// With the gap to its text.
double swatchWidth(std::optional<Symbol> symbol, double line) {
    if (!symbol)
        return 0;
    const bool isBadge =
        symbol == Symbol::Due || symbol == Symbol::Late || symbol == Symbol::Pin || symbol == Symbol::Breach;
    return line * (isBadge ? 1.0 : 1.4);
}

bool hasOtherWaits(const GanttChart& chart) {
    for (const GanttRow& row : chart.rows()) {
        for (const GanttBar& bar : row.bars) {
            if (chart.waits().totals(bar.visit.block, bar.visit.station).other > 0)
                return true;
        }
    }
    return false;
}

bool holdsBlocksBack(const GanttChart& chart) {
    return std::ranges::any_of(chart.plan().schedule.order,
                               [&](int block) { return chart.waits().beforeArrival(block, 0).holdsBack(); });
}

bool hasQueues(const Schedule& schedule) {
    return std::ranges::any_of(schedule.order, [&](int block) {
        for (int station = 1; station < schedule.stationCount; ++station) {
            if (schedule.queuedBefore(block, station) > 0)
                return true;
        }
        return false;
    });
}

} // namespace

Legend::Legend(const GanttChart& chart) {
    const Plan& plan = chart.plan();
    const bool showsWaits = chart.rowMode() != RowMode::Teams;
    const ColorKey& key = chart.colorKey();
    if (!key.groups().empty())
        m_entries.push_back({QCoreApplication::translate("Legend", "%1:").arg(colorByText(key.by()))});
    for (const ColorKey::Group& group : key.groups())
        m_entries.push_back({group.name.simplified(), Symbol::Work, group.shade});
    add(Symbol::Work, key.groups().empty());
    add(Symbol::Paused, std::ranges::any_of(plan.schedule.visits, [&](const Visit& visit) {
            return pausedMinutes(plan.problem, visit) > 0;
        }));
    add(Symbol::WaitParts, showsWaits && !plan.problem.parts.empty());
    add(Symbol::WaitTeam, showsWaits && !plan.problem.teams.empty());
    add(Symbol::WaitOther, showsWaits && hasOtherWaits(chart));
    add(Symbol::Blocked, showsWaits);
    add(Symbol::Queued, showsWaits && hasQueues(plan.schedule));
    add(Symbol::HeldBack, showsWaits && holdsBlocksBack(chart));
    add(Symbol::DayLoad, std::ranges::any_of(chart.rows(), [](const GanttRow& row) { return row.limit >= 0; }));
    add(Symbol::Breach, showsWaits && plan.score.breaches > 0);
    add(Symbol::OffShift, std::ranges::any_of(chart.rows(), [](const GanttRow& row) { return row.shifts != nullptr; }));
    add(Symbol::Closed, std::ranges::any_of(chart.rows(), [](const GanttRow& row) { return !row.closed.empty(); }));
    add(Symbol::TimeOff, chart.axis().calendar().has_value());
    add(Symbol::Due, std::ranges::any_of(chart.rows(), [](const GanttRow& row) { return !row.dueBlocks.empty(); }));
    add(Symbol::Late, plan.score.tardiness > 0);
    add(Symbol::Pin, hasPins(plan.project));
    add(Symbol::Ghost, chart.hasGhosts());
}

void Legend::add(Symbol symbol, bool shown) {
    if (shown)
        m_entries.push_back({nameOf(symbol), symbol});
}

QStringList Legend::texts() const {
    QStringList all;
    for (const Entry& entry : m_entries)
        all << entry.text;
    return all;
}

QString Legend::nameOf(Symbol symbol) {
    switch (symbol) {
    case Symbol::Work:
        return QCoreApplication::translate("Legend", "Work");
    case Symbol::WaitParts:
        return QCoreApplication::translate("Legend", "Waits for parts");
    case Symbol::WaitTeam:
        return QCoreApplication::translate("Legend", "Waits for team");
    case Symbol::WaitOther:
        return QCoreApplication::translate("Legend", "Other wait");
    case Symbol::Blocked:
        return QCoreApplication::translate("Legend", "Blocked");
    case Symbol::Closed:
        return QCoreApplication::translate("Legend", "Down or away");
    case Symbol::TimeOff:
        return QCoreApplication::translate("Legend", "Time off");
    case Symbol::Ghost:
        return QCoreApplication::translate("Legend", "Baseline");
    case Symbol::Due:
        return QCoreApplication::translate("Legend", "Due");
    case Symbol::Late:
        return QCoreApplication::translate("Legend", "Late");
    case Symbol::Pin:
        return QCoreApplication::translate("Legend", "Pinned");
    case Symbol::Stock:
        return QCoreApplication::translate("Legend", "Stock");
    case Symbol::Paused:
        return QCoreApplication::translate("Legend", "Paused");
    case Symbol::Queued:
        return QCoreApplication::translate("Legend", "Queued");
    case Symbol::HeldBack:
        return QCoreApplication::translate("Legend", "Held back");
    case Symbol::OffShift:
        return QCoreApplication::translate("Legend", "Off shift");
    case Symbol::Breach:
        return QCoreApplication::translate("Legend", "Breach");
    case Symbol::DayLoad:
        return QCoreApplication::translate("Legend", "Day's load and limit");
    case Symbol::Critical:
        break;
    }
    return QCoreApplication::translate("Legend", "Critical path");
}

std::vector<QRectF> Legend::places(double width, const QFont& font) const {
    const QFontMetricsF metrics(font);
    const double line = metrics.height();
    std::vector<QRectF> rects;
    QPointF corner;
    for (const Entry& entry : m_entries) {
        const QSizeF size(swatchWidth(entry.symbol, line) + std::min(metrics.horizontalAdvance(entry.text), 12 * line),
                          1.3 * line);
        if (corner.x() > 0 && corner.x() + size.width() > width)
            corner = {0, corner.y() + size.height()};
        rects.emplace_back(corner, size);
        corner.rx() += size.width() + line * (entry.symbol ? 0.9 : 0.4);
    }
    return rects;
}

double Legend::height(double width, const QFont& font) const {
    return m_entries.empty() ? 0 : places(width, font).back().bottom();
}

double Legend::paint(QPainter& painter, const QRectF& rect, const ChartColors& colors) const {
    const double line = lineHeight(painter.font());
    const std::vector<QRectF> rects = places(rect.width(), painter.font());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t index = 0; index < rects.size(); ++index) {
        const auto& [text, symbol, shade] = m_entries[index];
        const QRectF place = rects[index].translated(rect.topLeft());
        const double indent = swatchWidth(symbol, line);
        const QRectF swatch(place.left() + 0.05 * line, place.center().y() - 0.35 * line, indent - 0.3 * line,
                            0.7 * line);
        if (shade)
            painter.fillRect(swatch, colors.fill(*shade));
        else if (symbol)
            paintSymbol(painter, *symbol, swatch, colors, line);
        painter.setPen(shade || !symbol ? colors.text : colors.faintText);
        drawLine(painter, place.adjusted(indent, 0, 1, 0), text);
    }
    painter.restore();
    return rect.left() + (rects.empty() ? 0 : rects.back().right());
}

} // namespace panelplan
