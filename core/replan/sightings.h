#pragma once

#include "core/replan/running_line.h"

namespace panelplan {

/// The stations of one section, the end excluded.
struct StationRange {
    int first = 0;
    int end = 0;
};

[[nodiscard]] std::vector<StationRange> sectionRangesOf(const Problem& problem);

/// What the records say of where each block was.
class Sightings {
public:
    /// The line must outlive this.
    explicit Sightings(const RunningLine& line);

    /// The block had reached the station by this time; `kNever` if nothing says so.
    [[nodiscard]] Minutes thereBy(int block, int station) const { return m_thereBy[block * m_stations + station]; }
    /// The first station from this one on at which the block is recorded to have begun, or -1.
    [[nodiscard]] int firstBegun(int block, int from) const;
    [[nodiscard]] std::optional<int> laneIn(int block, StationRange section) const;
    /// Whether one block came to some station before the other had left it. In one lane, it is then ahead.
    [[nodiscard]] bool isSeenAhead(int one, int other, StationRange section) const;

    /// Adds what follows from this order in one lane: where there is no waiting place, a block pushes on the one ahead.
    void addPushes(int ahead, int behind, StationRange section, const std::vector<int>& places);

private:
    void add(int block, int station, const VisitRecord& record);

    const RunningLine& m_line;
    int m_stations;
    std::vector<Minutes> m_thereBy;   ///< By visit, like the next.
    std::vector<Minutes> m_notGoneAt; ///< The block had not passed the station before this time.
};

} // namespace panelplan
