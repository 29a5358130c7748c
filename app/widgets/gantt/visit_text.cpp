#include "app/widgets/gantt/visit_text.h"

#include "core/explain/line_state.h"
#include "core/plan/wording.h"
#include "core/project/rules.h"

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

QString dayAt(const Plan& plan, const GanttRow& row, std::optional<Minutes> minute) {
    QStringList lines;
    for (const DayLoad& day : row.days) {
        if (minute && day.interval.from <= *minute && *minute < day.interval.to)
            lines << dayLoadText(plan, row.limit, day);
    }
    lines << ruleSentence(plan.project.rules[plan.problem.dailyLimits[row.limit].rule]);
    return lines.join(u'\n');
}

QString queueAt(const Plan& plan, const GanttRow& row, Minutes minute) {
    constexpr int kMostListed = 8;
    QStringList lines;
    for (const int block : queuedAt(plan, row.station, minute)) {
        const Interval wait{plan.schedule.at(block, row.station - 1).leave,
                            plan.schedule.at(block, row.station).arrive};
        if (plan.schedule.at(block, row.station).lane == row.lane)
            lines << VisitText::tr("%1: %2").arg(plan.project.blocks[block].id, intervalText(plan, wait));
    }
    if (lines.isEmpty())
        return {};
    return VisitText::tr("Queued in front of %1: %2")
               .arg(spotText(plan.project, row.station, row.lane), QLocale().toString(lines.size())) +
           u'\n' + lines.mid(0, kMostListed).join(u'\n');
}

} // namespace

QString visitTitle(const Plan& plan, VisitRef visit) {
    const int lane = plan.schedule.at(visit.block, visit.station).lane;
    return VisitText::tr("%1 at %2")
        .arg(blockText(plan.project.blocks[visit.block]), spotText(plan.project, visit.station, lane));
}

QStringList visitLines(const GanttChart& chart, VisitRef visit) {
    const Plan& plan = chart.plan();
    const Visit& times = plan.schedule.at(visit.block, visit.station);
    QStringList lines{visitTitle(plan, visit), intervalText(plan, {times.start, times.end})};
    for (const Reason& reason : reasonsOf(plan, chart.waits(), visit.block, visit.station))
        lines << reason.text;
    lines << dueText(plan, visit.block) << breachLines(chart, visit.block);
    const ColorBy& by = chart.colorKey().by();
    if (const auto& attributes = plan.project.blocks[visit.block].attributes;
        by.kind == ColorBy::Kind::Attribute && attributes.contains(by.attribute))
        lines << VisitText::tr("%1: %2").arg(by.attribute, attributeShown(attributes[by.attribute]));
    if (plan.project.blocks[visit.block].position)
        lines << VisitText::tr("Its place in the order is pinned.");
    if (plan.problem.blocks[visit.block].work[visit.station].pinnedTeam != kNoTeam)
        lines << VisitText::tr("Its team here is pinned.");
    lines.removeAll(QString());
    return lines;
}

QStringList breachLines(const GanttChart& chart, int block) {
    QStringList lines;
    for (const BreachNote& breach : chart.breaches()) {
        if (breach.block == block)
            lines << breach.text;
    }
    return lines;
}

QString textAt(const GanttChart& chart, const GanttLayout& layout, QPointF point) {
    const int row = layout.rowAt(point.y());
    if (point.y() < layout.barsRect().top() || row < 0 || row >= chart.rowCount())
        return {};
    const GanttRow& content = chart.rows()[row];
    const Plan& plan = chart.plan();
    const Minutes minute = layout.scale.minuteAt(point.x());
    const bool isOnLabel = point.x() < layout.barsRect().left();
    if (content.limit >= 0)
        return dayAt(plan, content, isOnLabel ? std::nullopt : std::optional(minute));
    if (isOnLabel)
        return content.label;
    if (const QStringList dueDates = dueDatesAt(chart, layout, row, point); !dueDates.isEmpty())
        return dueDates.join(u'\n');

    if (content.longestQueue > 0 && point.y() <= layout.queueRect(row, {}).bottom()) {
        if (QString queue = queueAt(plan, content, minute); !queue.isEmpty())
            return queue;
    }
    const auto ghosts = barsWithin(content.ghosts, {minute, minute + 1});
    if (!ghosts.empty() && point.y() > layout.rowTop(row) + 0.76 * layout.rowHeight) {
        const VisitRef was = ghosts.front().visit;
        const int lane = content.station >= 0 ? content.lane : -1;
        const QString title =
            VisitText::tr("%1 at %2")
                .arg(blockText(plan.project.blocks[was.block]), spotText(plan.project, was.station, lane));
        return VisitText::tr("Baseline: %1\n%2").arg(title, intervalText(plan, ghosts.front().span));
    }
    if (const VisitRef visit = layout.visitAt(chart, point); visit.isValid())
        return visitLines(chart, visit).join(u'\n');
    const auto window = std::ranges::upper_bound(content.closed, minute, {}, &Interval::to);
    if (window == content.closed.end() || window->from > minute) {
        const bool isOff = content.shifts && content.shifts->nextBreak(minute).from <= minute;
        return isOff ? VisitText::tr("%1 is off shift").arg(content.label) : QString();
    }
    return (chart.rowMode() == RowMode::Teams ? VisitText::tr("%1 is away\n%2") : VisitText::tr("%1 is down\n%2"))
        .arg(content.label, intervalText(plan, *window));
}

} // namespace panelplan
