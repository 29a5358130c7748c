#pragma once

#include "core/importing/actuals_words.h"
#include "core/replan/overtime.h"

#include <QCoreApplication>

#include <map>
#include <set>

namespace panelplan {

/// What one row says of a job.
struct JobReport {
    Actual said;
    JobStatus status = JobStatus::None;
    int row = 0;
    QString place;
};

/// Puts moments of both kinds on one clock. Without a calendar, that runs through working time.
struct JobClock {
    std::optional<WorkCalendar> calendar;

    [[nodiscard]] QDateTime timeOf(const std::optional<Moment>& moment, bool isEnd = false) const;
};

/// The reports of one job, added up in the order of their times.
class JobStory {
    Q_DECLARE_TR_FUNCTIONS(ActualsReader)

public:
    /// What the planner should know of how a job was read.
    enum class Remark { Joined, Overlapping, Reckoned, Guessed, TakenAsEnded };

    JobStory(const JobClock& clock, const Moment& now, QList<JobReport> reports);
    /// Names two rows that cannot both be true, if there are such.
    [[nodiscard]] QString clash() const;
    /// Writes the story over the job's record. `hours` is all of its work at efficiency 1.
    void tell(Actual& actual, double hours, double efficiency);
    [[nodiscard]] const QString& lastTeam() const { return m_lastTeam; }
    [[nodiscard]] const std::set<Remark>& remarks() const { return m_remarks; }
    [[nodiscard]] const Overtime& overtime() const { return m_overtime; }

private:
    static bool isTimed(const Actual& said) { return said.start || said.end; }

    /// A report without a time is of now.
    [[nodiscard]] QDateTime timeOf(const JobReport& report) const;
    void add(const JobReport& report);
    /// A start without an end of its own runs to the next end, or else is open.
    std::vector<RecordedWork> stintsFrom(const QDateTime& recordedStart);
    /// Notes the stints' overtime, and gives the hours that they leave to do.
    double workOff(const std::vector<RecordedWork>& stints);
    /// For a job that is said to be under way, without saying how much is left.
    void reckonHoursToGo(const std::vector<RecordedWork>& stints, double left);
    void update(Actual& actual) const;

    const JobClock& m_clock;
    Moment m_now;
    QDateTime m_nowTime;
    QList<JobReport> m_reports;
    Actual m_said; ///< The first start and team, and the last of all else.
    JobStatus m_status = JobStatus::None;
    QString m_lastTeam;
    std::pair<QDateTime, double> m_lastEstimate; ///< Of the hours to go.
    std::map<QDateTime, QDateTime> m_starts;     ///< Each with the end in its row.
    std::set<QDateTime> m_ends;
    double m_hours = 0;
    double m_efficiency = 1;
    std::set<Remark> m_remarks;
    Overtime m_overtime;
};

} // namespace panelplan
