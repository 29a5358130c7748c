#pragma once

#include "core/plan/plan.h"

#include <map>

namespace panelplan {

/// An `Actual` in minutes and indexes.
struct VisitRecord {
    std::optional<Minutes> start;
    std::optional<Minutes> end;
    int team = kNoTeam;
    bool notStarted = false;
    std::optional<double> hoursToGo;
    int handedTo = kNoTeam;
    Minutes asOf = 0;

    [[nodiscard]] bool showsBegun() const { return start || end || hoursToGo; }
    [[nodiscard]] bool isHandedOver() const { return handedTo != kNoTeam && hoursToGo; }
};

/// The counts and late deliveries of one part type.
struct BufferRecords {
    struct Count {
        Minutes at = 0;
        double pieces = 0;
    };
    std::vector<Count> counts;     ///< In time order.
    std::vector<Interval> stopped; ///< As `merged` leaves them.
};

/// A `Progress` in minutes and indexes. The default stands for a line that has not started.
struct Records {
    Minutes now = 0;
    std::map<std::pair<int, int>, VisitRecord> visits; ///< By block and station.
    std::map<int, BufferRecords> buffers;              ///< By part type.

    /// Both are empty where nothing is recorded.
    [[nodiscard]] const VisitRecord& of(int block, int station) const;
    [[nodiscard]] const BufferRecords& ofPart(int part) const;
};

/// Records of unknown ids are left out. Throws `Error` for a moment that cannot be read.
[[nodiscard]] Records recordsOf(const Project& project, const std::optional<WorkCalendar>& calendar,
                                const Progress& progress);
[[nodiscard]] Records recordsOf(const Plan& plan);

/// The outages and absences for which work that has begun pauses.
class Pauses {
public:
    /// `team` may be `kNoTeam`.
    Pauses(const Problem& problem, int station, int team);

    [[nodiscard]] Minutes workedIn(const Interval& interval) const;
    /// When so many minutes of work end, or must begin.
    [[nodiscard]] Minutes endOf(Minutes start, Minutes work) const;
    [[nodiscard]] Minutes startOf(Minutes end, Minutes work) const;

private:
    std::vector<Interval> m_windows;
};

/// How long the team takes for these hours. A team that is missing or not qualified counts as efficiency 1.
[[nodiscard]] Minutes minutesFor(const Problem& problem, double hours, int station, int team);

/// When the visit's team is busy with it: from its start, or from when the team took it over.
[[nodiscard]] Interval stintOf(const Problem& problem, const Visit& visit, int station, const VisitRecord& record);

/// Which part of a schedule has happened: what lies before `now`, what is recorded for that very minute, and whatever
/// must have come before that. The schedule must outlive this.
class Past {
public:
    Past(const Schedule& schedule, const Records& records);

    /// These blocks come first in the order.
    [[nodiscard]] int enteredCount() const { return m_entered; }
    [[nodiscard]] bool hasArrived(int block, int station) const { return m_steps[block] > 2 * station; }
    [[nodiscard]] bool hasBegun(int block, int station) const { return m_steps[block] > 2 * station + 1; }
    [[nodiscard]] bool hasEnded(int block, int station) const {
        return hasBegun(block, station) && m_schedule.at(block, station).end <= m_now;
    }

private:
    const Schedule& m_schedule;
    Minutes m_now;
    std::vector<int> m_steps; ///< By block: its arrivals and starts so far.
    int m_entered = 0;
};

} // namespace panelplan
