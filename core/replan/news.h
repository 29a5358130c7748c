#pragma once

#include "core/plan/workspace.h"

namespace panelplan {

// The edits with which a planner follows a running line.

/// A date if there is a calendar, else working hours. On a shift's edge a start is the opening and an end the closing.
[[nodiscard]] Moment startMoment(Minutes minute, const std::optional<WorkCalendar>& calendar);
[[nodiscard]] Moment endMoment(Minutes minute, const std::optional<WorkCalendar>& calendar);

/// Turns the moments that are given in working hours into the times that they stand for.
void writeAsDates(Progress& progress, const WorkCalendar& calendar);

/// The first working minute of the day that holds this one.
[[nodiscard]] Minutes firstMinuteOfDay(const WorkCalendar& calendar, Minutes minute);

/// What was reported as of now keeps that time.
void moveNow(Progress& progress, const Moment& now);

/// The record of a visit; a blank one if there is none.
[[nodiscard]] Actual actualOf(const Progress& progress, const QString& block, const QString& station);
/// Replaces the record of that visit. A blank one removes it.
void setActual(Progress& progress, const Actual& actual);

/// A count as of now, in place of an earlier one of the same moment.
void countStock(Progress& progress, const QString& part, double pieces);

/// What the plan has in a buffer at its `now`.
[[nodiscard]] double stockAtNow(const Plan& plan, int part);

/// The hours at efficiency 1 that the plan has left at its `now` for work under way.
[[nodiscard]] double hoursToGo(const Plan& plan, int block, int station);

/// Records that another team does the rest of work that is under way in `plan`, a plan made with this progress.
void handOver(Progress& progress, const Plan& plan, int block, int station, const QString& team);

/// Adds the block, pinned to enter the line next. Pins that were on this position move back by one.
/// Throws like `replan`.
void addNextBlock(Workspace& workspace, Block block);

} // namespace panelplan
