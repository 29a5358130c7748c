#pragma once

#include "core/engine/problem/schedule.h"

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
    std::optional<int> lane;
    bool waiting = false;       ///< It was in a waiting place at `asOf`, and so had not started.
    bool arrived = false;       ///< It stood at the station at `asOf`, and had not started.
    bool precedesStart = false; ///< The work began before time 0.
    bool precedesNow = false;   ///< It was reported before now, if only by time off that has no working minute.

    [[nodiscard]] bool showsBegun() const { return start || end || hoursToGo; }
    [[nodiscard]] bool isHandedOver() const { return handedTo != kNoTeam && hoursToGo; }
};

/// The counts and late deliveries of one part type.
struct StoreRecords {
    struct Count {
        Minutes at = 0;
        double pieces = 0; ///< Negative for what the buffer owes to blocks that wait.
    };
    std::vector<Count> counts;     ///< In time order.
    std::vector<Interval> stopped; ///< As `merged` leaves them.
};

/// A `Progress` in minutes and indexes. The default stands for a line that has not started.
struct Records {
    Minutes now = 0;
    std::map<std::pair<int, int>, VisitRecord> visits; ///< By block and station.
    std::map<int, StoreRecords> stores;                ///< By part type.
    /// By daily limit: what entered on the day of `now` with blocks that the project no longer has. May be empty.
    std::vector<double> departedLoads;

    [[nodiscard]] double departedLoad(std::size_t limit) const {
        return limit < departedLoads.size() ? departedLoads[limit] : 0;
    }
    /// Both are empty where nothing is recorded.
    [[nodiscard]] const VisitRecord& of(int block, int station) const;
    [[nodiscard]] const StoreRecords& ofPart(int part) const;
};

/// When the visit's team is busy with it: from its start, or from when the team took it over.
[[nodiscard]] Interval stintOf(const Problem& problem, const Visit& visit, int station, const VisitRecord& record);

/// A team's time on one visit.
struct Stint {
    int team = kNoTeam;
    Interval interval;
    VisitRef visit;
};

/// The pairs of stints that have a team in two places at once.
[[nodiscard]] std::vector<std::pair<Stint, Stint>> clashesAmong(std::vector<Stint> stints);

/// The problem without what the past has made void: the parts and daily loads of what a running line had done before
/// time 0, and pins to teams that do not work in the lane which a block has taken.
[[nodiscard]] Problem asLeftByPast(Problem problem, const Schedule& schedule, const Records& records);

/// Which part of a schedule has happened: what lies before `now`, what is recorded for that very minute, and whatever
/// must have come before that. The schedule must outlive this.
class Past {
public:
    Past(const Problem& problem, const Schedule& schedule, const Records& records);

    /// These blocks come first in the order.
    [[nodiscard]] int enteredCount() const { return m_entered; }
    [[nodiscard]] bool hasArrived(int block, int station) const { return m_stages[block] >= stage(station, Arrived); }
    [[nodiscard]] bool hasBegun(int block, int station) const { return m_stages[block] >= stage(station, Begun); }
    [[nodiscard]] bool hasEnded(int block, int station) const {
        return hasBegun(block, station) && m_schedule.at(block, station).end <= m_now;
    }
    [[nodiscard]] bool hasLeft(int block, int station) const { return m_stages[block] >= stage(station, Left); }
    /// Whether the block is in a waiting place in front of the station.
    [[nodiscard]] bool isQueued(int block, int station) const {
        return station > 0 && m_stages[block] == stage(station - 1, Left);
    }

private:
    enum Event : std::uint8_t { Arrived = 1, Begun, Left };
    /// A block's events, counted along the line.
    static constexpr int stage(int station, Event event) { return station * Left + event; }

    void addWhatMadeRoom(const Problem& problem, std::vector<VisitRef> arrivals);

    const Schedule& m_schedule;
    Minutes m_now;
    std::vector<int> m_stages; ///< By block.
    int m_entered = 0;
};

} // namespace panelplan
