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

    [[nodiscard]] bool showsBegun() const { return start || end || hoursToGo; }
    [[nodiscard]] bool isHandedOver() const { return handedTo != kNoTeam && hoursToGo; }
};

/// The counts and late deliveries of one part type.
struct StoreRecords {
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
    std::map<int, StoreRecords> stores;                ///< By part type.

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

/// Which part of a schedule has happened: what lies before `now`, what is recorded for that very minute, and whatever
/// must have come before that. The schedule must outlive this.
class Past {
public:
    Past(const Schedule& schedule, const Records& records);

    /// These blocks come first in the order.
    [[nodiscard]] int enteredCount() const { return m_entered; }
    [[nodiscard]] bool hasArrived(int block, int station) const { return station < m_stages[block].arrived; }
    [[nodiscard]] bool hasBegun(int block, int station) const { return station < m_stages[block].begun; }
    [[nodiscard]] bool hasEnded(int block, int station) const {
        return hasBegun(block, station) && m_schedule.at(block, station).end <= m_now;
    }

private:
    /// At how many stations a block has arrived, and begun.
    struct Stage {
        int arrived = 0;
        int begun = 0;
    };

    const Schedule& m_schedule;
    Minutes m_now;
    std::vector<Stage> m_stages; ///< By block.
    int m_entered = 0;
};

} // namespace panelplan
