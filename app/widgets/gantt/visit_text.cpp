#include "app/widgets/gantt/visit_text.h"

#include "core/explain/reasons.h"
#include "core/plan/wording.h"

#include <QCoreApplication>

namespace panelplan {
namespace {

struct VisitText {
    Q_DECLARE_TR_FUNCTIONS(VisitText)
};

QStringList dueDatesAt(const GanttChart& chart, const GanttLayout& layout, int row, QPointF point) {
    constexpr double kReach = 6;
    constexpr int kMostListed = 8;
    const Plan& plan = chart.plan();
    QStringList lines;
    if (chart.rowMode() != RowMode::Blocks && point.y() < layout.rowTop(row + 1) - 2 * kReach)
        return lines;
    for (const int block : chart.rows()[row].dueBlocks) {
        const double x = layout.scale.endX(*plan.problem.blocks[block].due);
        if (std::abs(x - point.x()) <= kReach && lines.size() < kMostListed)
            lines << VisitText::tr("%1: %2").arg(plan.project.blocks[block].id, dueText(plan, block));
    }
    return lines;
}

} // namespace

QString visitTitle(const Plan& plan, VisitRef visit) {
    return VisitText::tr("%1 at %2")
        .arg(blockText(plan.project.blocks[visit.block]), labelOf(plan.project.stations[visit.station]));
}

QStringList visitLines(const GanttChart& chart, VisitRef visit) {
    const Plan& plan = chart.plan();
    const Visit& times = plan.schedule.at(visit.block, visit.station);
    QStringList lines{visitTitle(plan, visit), intervalText(plan, {times.start, times.end})};
    for (const Reason& reason : reasonsOf(plan, chart.waits(), visit.block, visit.station))
        lines << reason.text;
    lines << dueText(plan, visit.block);
    if (plan.project.blocks[visit.block].position)
        lines << VisitText::tr("Its place in the order is pinned.");
    if (plan.problem.blocks[visit.block].work[visit.station].pinnedTeam != kNoTeam)
        lines << VisitText::tr("Its team here is pinned.");
    lines.removeAll(QString());
    return lines;
}

QString textAt(const GanttChart& chart, const GanttLayout& layout, QPointF point) {
    const int row = layout.rowAt(point.y());
    if (point.y() < layout.barsRect().top() || row < 0 || row >= chart.rowCount())
        return {};
    const GanttRow& content = chart.rows()[row];
    if (point.x() < layout.barsRect().left())
        return content.label;
    if (const QStringList dueDates = dueDatesAt(chart, layout, row, point); !dueDates.isEmpty())
        return dueDates.join(u'\n');

    const Plan& plan = chart.plan();
    const Minutes minute = layout.scale.minuteAt(point.x());
    const auto ghosts = barsWithin(content.ghosts, {minute, minute + 1});
    if (!ghosts.empty() && point.y() > layout.rowTop(row) + 0.76 * layout.rowHeight) {
        return VisitText::tr("Baseline: %1\n%2")
            .arg(visitTitle(plan, ghosts.front().visit), intervalText(plan, ghosts.front().span));
    }
    if (const VisitRef visit = layout.visitAt(chart, point); visit.isValid())
        return visitLines(chart, visit).join(u'\n');
    const auto window = std::ranges::upper_bound(content.closed, minute, {}, &Interval::to);
    if (window == content.closed.end() || window->from > minute)
        return {};
    return (chart.rowMode() == RowMode::Teams ? VisitText::tr("%1 is away\n%2") : VisitText::tr("%1 is down\n%2"))
        .arg(content.label, intervalText(plan, *window));
}

} // namespace panelplan
