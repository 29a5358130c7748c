#pragma once

#include "app/shell/plan_document.h"
#include "core/replan/contradictions.h"

namespace panelplan {

/// Where the open project's running line stands, worked out once after each edit.
struct Outlook {
    /// Empty if the project cannot be planned.
    std::optional<RunningLine> line;
    /// The workspace's plan if it is up to date, else the baseline carried on. While records contradict each other it
    /// is the baseline carried on without them. May be null.
    PlanPtr plan;
    QList<Contradiction> contradictions;
    QString obstacle; ///< Why there is nothing to replan from; empty if there is.
};

[[nodiscard]] Outlook outlookOf(const Workspace& workspace);

/// The first lines of the obstacle, and the number of the rest.
[[nodiscard]] QString obstacleInShort(const Outlook& outlook);

/// Whether the plan is up to date, real rather than a scenario's, and not yet released.
[[nodiscard]] bool canRelease(const PlanDocument& document);
[[nodiscard]] bool canCloseWeek(const PlanDocument& document);

/// Reads a typed moment like a table cell does, except that a bare time of day such as 10:30 is one of the day
/// of `replaced`, or of today. Throws `Error` with the reason.
[[nodiscard]] std::optional<Moment> typedMoment(const QString& text, const RunningLine& line,
                                                const std::optional<Moment>& replaced = {});

/// Likewise for now, which unlike a record cannot lie before the plan's start.
[[nodiscard]] std::optional<Moment> typedNow(const QString& text, const RunningLine& line);

/// The time of the "now" line as fields show it: a date wherever there is a calendar.
[[nodiscard]] Moment shownNow(const RunningLine& line);

} // namespace panelplan
