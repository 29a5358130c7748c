#include "core/replan/later_start.h"

#include "core/plan/workspace_edits.h"
#include "core/project/work_week.h"
#include "core/replan/departure.h"
#include "core/replan/news.h"

namespace panelplan {
namespace {

void dropWindowsBefore(Project& project, Minutes minute) {
    const std::optional<WorkCalendar> calendar = calendarOf(project);
    const auto isOver = [&](const Window& window) { return minutesOf(window.to, calendar) <= minute; };
    for (Station& station : project.stations)
        station.outages.removeIf(isOver);
    for (Team& team : project.teams)
        team.absences.removeIf(isOver);
}

void dropDatesBefore(Project& project, QDate first) {
    const auto isOver = [first](const QString& text) { return parseDate(text).isValid() && parseDate(text) < first; };
    const auto dropFrom = [&](auto& byDate) {
        for (const QString& date : byDate.keys()) {
            if (isOver(date))
                byDate.remove(date);
        }
    };
    for (Rule& rule : project.rules)
        dropFrom(rule.days);
    // The usual night shift of a day may run into the next day's own shifts, and then the older dates stay.
    for (Team& team : project.teams) {
        Team trimmed = team;
        dropFrom(trimmed.days);
        if (team.shifts && workWeekOf(trimmed, 0).faults.isEmpty())
            team = trimmed;
    }
    Calendar trimmed = project.calendar.value_or(Calendar());
    dropFrom(trimmed.days);
    trimmed.holidays.removeIf(isOver);
    if (workWeekOf(trimmed).faults.isEmpty())
        project.calendar = trimmed;
}

/// So that the lateness of a block that is overdue stays what it is, its due date stays within the calendar. So does
/// the minute before now, since what is under way at time 0 counts as begun before it.
Minutes firstNeededMinute(const Plan& plan) {
    Minutes first = std::min(firstLiveMinute(plan), std::max<Minutes>(0, plan.now - 1));
    for (const Problem::Block& block : plan.problem.blocks)
        first = std::min(first, block.due.value_or(first));
    return first;
}

} // namespace

void startLater(Project& project, Minutes minutes) {
    if (!project.calendar || minutes <= 0)
        return;
    const QDateTime start = WorkCalendar(*project.calendar).startTime(minutes);
    dropWindowsBefore(project, minutes);
    forEachMoment(project, [minutes](Moment& moment) {
        if (std::holds_alternative<double>(moment))
            moment = toHours(std::max<Minutes>(0, minutesOf(moment, {}) - minutes));
    });
    project.calendar->start = wallTimeText(start);
    dropDatesBefore(project, start.date().addDays(-1));
}

PlanPtr withLaterStart(const Plan& plan) {
    Project project = plan.project;
    if (!plan.calendar) {
        dropWindowsBefore(project, firstLiveMinute(plan));
        return makePlan(project, plan.schedule, plan.origin, plan.progress);
    }
    const Minutes offset = firstMinuteOfDay(*plan.calendar, firstNeededMinute(plan));
    Progress progress = plan.progress.value_or(Progress());
    if (offset > 0) {
        writeAsDates(progress, *plan.calendar);
        for (int part = 0; part < plan.problem.partCount(); ++part)
            project.parts[part].stock =
                std::clamp(stockInPast(plan, part, firstLiveMinute(plan)), 0.0, plan.problem.parts[part].capacity);
    }
    startLater(project, offset);
    Schedule schedule = plan.schedule;
    for (Visit& visit : schedule.visits) {
        for (Minutes* time : {&visit.arrive, &visit.start, &visit.end, &visit.leave})
            *time -= offset;
    }
    PlanOrigin origin = plan.origin;
    origin.lowerBound = std::max<Minutes>(0, origin.lowerBound - offset);
    return makePlan(project, std::move(schedule), origin, progress);
}

} // namespace panelplan
