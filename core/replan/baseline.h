#pragma once

#include "core/plan/plan.h"
#include <map>

namespace panelplan {

/// A visit by ids, as a schedule CSV has it.
struct ScheduleRow {
    QString block;
    QString station;
    QString team;
    Minutes arrive = 0;
    Minutes start = 0;
    Minutes end = 0;
    Minutes leave = 0;
    int number = 0;            ///< As a spreadsheet counts.
    QList<QDateTime> endTimes; ///< What its column `end` may mean, if it is the row that ends last.
    QString lane;
};

/// A released plan in the indexes of today's project, to which blocks may have been added or from which they may have
/// been removed. It need not keep today's rules.
struct Baseline {
    Schedule schedule;                          ///< Its order lacks the new blocks, whose visits are empty.
    std::vector<bool> knows;                    ///< By block.
    QStringList removed;                        ///< The ids of the blocks that the project no longer has.
    std::vector<Minutes> removedEntries;        ///< When each of them was to enter.
    std::vector<std::pair<int, Visit>> dropped; ///< Their visits, each with its station.
    /// Where a block first takes a lane that the line no longer has, with that lane's id.
    std::vector<std::pair<VisitRef, QString>> lostLanes;
    /// By visit: the minutes worked, without pauses. -1 where the plan does not tell, as a schedule's rows do not.
    std::vector<Minutes> work;
    /// By block and station: the hours to go that the plan was made with, and when they were reported.
    std::map<std::pair<int, int>, std::pair<double, Minutes>> reports;
    Minutes now = 0;        ///< Where the plan's own past ends.
    bool isOpening = false; ///< No plan stands behind it: it only leads up to the records of day one.
    Minutes makespan = 0;
    Objective objective = Objective::Makespan;
    QStringList notes; ///< Translated: what had to be assumed of a schedule's rows.
};

/// Puts the blocks in order of arrival, unless they are; true if they were not.
bool sortByArrival(Schedule& schedule, const Project& project);

/// Where the project has gained overtime, the rows stay where they were on the wall clock.
/// Throws `Error` if the rows repeat a visit, leave out one that takes work, or have nothing in common with the
/// project.
[[nodiscard]] Baseline baselineOf(const QList<ScheduleRow>& rows, const Project& project,
                                  const std::optional<Calendar>& beforeOvertime = {});
/// The plan stays where it was on the wall clock, whatever has become of the calendar.
[[nodiscard]] Baseline baselineOf(const Plan& released, const Project& project);

} // namespace panelplan
