#pragma once

#include "core/importing/actuals_story.h"
#include "core/importing/actuals_table.h"

namespace panelplan {

/// Makes one record of each job's reports, which may be of pauses and resumes, and puts it in the result's progress.
/// Overtime, what was assumed, and reports that cannot both be true go to the result as well.
void recordJobs(const QList<JobReport>& reports, const Project& project, ActualsImport& result);

} // namespace panelplan
