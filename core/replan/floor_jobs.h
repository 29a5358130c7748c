#pragma once

#include "core/replan/floor_sheets.h"

#include <QHash>

namespace panelplan {

/// A visit with work, by ids and on the wall clock, so that it can be compared with one of another plan.
struct FloorJob {
    VisitRef visit;
    SheetOwner place;      ///< Its team, station and lane together.
    Interval span;         ///< In the working minutes of the plan that is being handed out.
    Minutes takenOver = 0; ///< When its team's share begins.
    QDateTime start;       ///< Invalid without a calendar, like `end`.
    QDateTime end;
};

/// A plan's jobs, in order of their starts.
class FloorJobs {
public:
    /// Times are put on the clock of `handedOut`, whose working hours may count differently.
    FloorJobs(const Plan& plan, const Plan& handedOut);

    [[nodiscard]] const Plan& plan() const { return m_plan; }
    [[nodiscard]] const std::vector<FloorJob>& all() const { return m_jobs; }
    /// Null if the block has no work there.
    [[nodiscard]] const FloorJob* find(const QString& block, const QString& station) const;
    [[nodiscard]] const Block& blockOf(const FloorJob& job) const { return m_plan.project.blocks[job.visit.block]; }
    /// A line with the job's names and times, and no more.
    [[nodiscard]] SheetLine lineOf(const FloorJob& job) const;
    [[nodiscard]] QString teamOf(const FloorJob& job) const;

private:
    const Plan& m_plan;
    QStringList m_stationNames;
    QStringList m_teamNames;
    std::vector<FloorJob> m_jobs;
    QHash<std::pair<QString, QString>, std::size_t> m_places; ///< In `m_jobs`, by block and station.
};

} // namespace panelplan
