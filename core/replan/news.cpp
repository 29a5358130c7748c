#include "core/replan/news.h"

#include "core/plan/workspace_edits.h"
#include "core/replan/replan.h"
#include "core/replan/residual.h"

#include <cmath>
#include <ranges>

namespace panelplan {

Moment startMoment(Minutes minute, const std::optional<WorkCalendar>& calendar) {
    return calendar ? Moment(wallTimeText(calendar->startTime(minute))) : std::round(toHours(minute) * 100) / 100;
}

Moment endMoment(Minutes minute, const std::optional<WorkCalendar>& calendar) {
    return calendar ? Moment(wallTimeText(calendar->endTime(minute))) : startMoment(minute, calendar);
}

void writeAsDates(Progress& progress, const WorkCalendar& calendar) {
    for (Actual& actual : progress.actuals) {
        if (actual.end && std::holds_alternative<double>(*actual.end) && actual.end != actual.start)
            actual.end = endMoment(minutesOf(*actual.end, {}), calendar);
    }
    forEachMoment(progress, [&](Moment& moment) {
        if (std::holds_alternative<double>(moment) && std::get<double>(moment) >= 0)
            moment = startMoment(minutesOf(moment, {}), calendar);
    });
}

Minutes firstMinuteOfDay(const WorkCalendar& calendar, Minutes minute) {
    const QDate day = calendar.dayOf(minute);
    const auto earlier = std::views::iota(Minutes{0}, minute + 1);
    return *std::ranges::partition_point(earlier, [&](Minutes each) { return calendar.dayOf(each) < day; });
}

void moveNow(Progress& progress, const Moment& now) {
    if (now == progress.now)
        return;
    for (Actual& actual : progress.actuals) {
        if (!actual.asOf && (actual.notStarted || actual.waiting || actual.arrived || actual.hoursToGo))
            actual.asOf = progress.now;
    }
    progress.now = now;
}

Actual actualOf(const Progress& progress, const QString& block, const QString& station) {
    for (const Actual& actual : progress.actuals) {
        if (actual.block == block && actual.station == station)
            return actual;
    }
    return {block, station};
}

void setActual(Progress& progress, const Actual& actual) {
    progress.actuals.removeIf(
        [&](const Actual& other) { return other.block == actual.block && other.station == actual.station; });
    if (actual != Actual{.block = actual.block, .station = actual.station, .asOf = actual.asOf})
        progress.actuals.append(actual);
}

void countStock(Progress& progress, const QString& part, double pieces) {
    progress.counts.removeIf([&](const StockCount& count) { return count.part == part && count.at == progress.now; });
    progress.counts.append({part, progress.now, pieces});
}

double stockAtNow(const Plan& plan, int part) {
    return std::max(0.0, residualOf(plan).problem.start.stores[part].stock);
}

double hoursToGo(const Plan& plan, int block, int station) {
    const Visit& visit = plan.schedule.at(block, station);
    const Interval stint = stintOf(plan.problem, visit, station, recordsOf(plan).of(block, station));
    const Minutes left = plan.problem.availability(station, visit.lane, visit.team)
                             .workedIn({std::max(stint.from, plan.now), visit.end});
    const double efficiency = visit.team == kNoTeam ? 1 : plan.problem.teams[visit.team].efficiency[station];
    return std::max(0.01, std::round(toHours(left) * (efficiency > 0 ? efficiency : 1) * 100) / 100);
}

void handOver(Progress& progress, const Plan& plan, int block, int station, const QString& team) {
    Actual actual = actualOf(progress, plan.project.blocks[block].id, plan.project.stations[station].id);
    const Visit& visit = plan.schedule.at(block, station);
    if (actual.team.isEmpty() && actual.handedTo.isEmpty())
        actual.team = plan.project.teams[visit.team].id;
    if (!actual.start)
        actual.start = startMoment(visit.start, plan.calendar);
    actual.notStarted = actual.waiting = actual.arrived = false;
    actual.hoursToGo = hoursToGo(plan, block, station);
    actual.handedTo = team;
    actual.asOf = progress.now;
    setActual(progress, actual);
}

void addNextBlock(Workspace& workspace, Block block) {
    const PlanPtr today = carryOn(workspace);
    const Past past(today->problem, today->schedule, recordsOf(*today));
    QList<Block>& blocks = workspace.project.blocks;
    QHash<int, int> rowByPosition;
    for (int row = 0; row < blocks.size(); ++row) {
        if (blocks[row].position)
            rowByPosition.insert(*blocks[row].position, row);
    }
    block.position = past.enteredCount() + 1;
    for (int position = *block.position; rowByPosition.contains(position); ++position)
        blocks[rowByPosition[position]].position = position + 1;
    blocks.append(std::move(block));
}

} // namespace panelplan
