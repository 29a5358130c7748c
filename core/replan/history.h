#pragma once

#include "core/replan/contradictions.h"

namespace panelplan {

/// What has happened on the line.
struct History {
    /// Its order holds every block: those that have entered, the rest of the baseline, then the new ones. Times that
    /// have not come are `kNever`, except for the expected end of work under way.
    Schedule schedule;
    /// If there are any, the schedule cannot be relied on.
    QList<Contradiction> contradictions;
};

/// Takes the baseline as followed wherever nothing is recorded. Work that is only assumed gives way to the records: it
/// is put off behind what ran late, and cut short before what began early.
[[nodiscard]] History historyOf(const RunningLine& line);

/// By the ids of block and station: where a job's records were read, as in "actuals.csv, row 7".
using JobSources = QHash<std::pair<QString, QString>, QStringList>;

/// Throws an `Error` that names the history's contradictions, if it has any.
void requireTrueRecords(const History& history, const Project& project, const JobSources& sources = {});

} // namespace panelplan
