#pragma once

#include "core/plan/plan.h"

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
    int number = 0; ///< As a spreadsheet counts.
};

/// A released plan in the indexes of today's project, to which blocks may have been added or from which they may have
/// been removed. It need not keep today's rules.
struct Baseline {
    Schedule schedule;                          ///< Its order lacks the new blocks, whose visits are empty.
    std::vector<bool> knows;                    ///< By block.
    QStringList removed;                        ///< The ids of the blocks that the project no longer has.
    std::vector<std::pair<int, Visit>> dropped; ///< Their visits, each with its station.
    Minutes makespan = 0;
};

/// Rows count in the order in which their blocks first appear. Throws `Error` if they repeat a visit, or if they have
/// nothing in common with the project.
[[nodiscard]] Baseline baselineOf(const QList<ScheduleRow>& rows, const Project& project);
[[nodiscard]] Baseline baselineOf(const Plan& released, const Project& project);

} // namespace panelplan
