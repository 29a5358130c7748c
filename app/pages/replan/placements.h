#pragma once

#include "core/project/progress.h"

namespace panelplan {

// Day one as the planner sees it: where each block stands. It is stored as the records of a `Progress`.

/// One lane of a station, or the waiting places in front of it. Behind the last station lies the place of the blocks
/// that have left the line.
struct LinePlace {
    int station = 0;
    QString lane; ///< Empty without lanes, in front of a section, and where the records name none.
    bool isQueue = false;
    bool operator==(const LinePlace&) const = default;
};

struct Placement {
    enum class State { NotBegun, UnderWay, Done };
    QString block;
    LinePlace place;
    State state = State::NotBegun;
    double hoursToGo = 0; ///< Under way; 0 if the records give only a start.
    QString team;         ///< Under way; may be empty.
    bool operator==(const Placement&) const = default;
};

/// From the line's start to its end, without the place behind it.
[[nodiscard]] QList<LinePlace> placesOf(const Project& project);
[[nodiscard]] QString placeName(const Project& project, const LinePlace& place);
[[nodiscard]] QString placementStateText(Placement::State state);
/// Whether a block there has a state of its own.
[[nodiscard]] bool isAtStation(const Project& project, const LinePlace& place);

/// Each block at the furthest station of its records, in the order of the project.
[[nodiscard]] QList<Placement> placementsOf(const Project& project, const Progress& progress);

/// Puts the block there with all its work still to do, in place of its records. Throws `Error` if there is no room.
void placeBlock(const Project& project, Progress& progress, const QString& block, const LinePlace& place);
/// Changes the state, hours and team of a block that stays in its place.
void correctPlacement(const Project& project, Progress& progress, const Placement& placement);
void takeOffLine(Progress& progress, const QString& block);

/// Unlike `moveNow`, this takes along what was reported and counted as of now: it corrects when that was.
void correctNow(Progress& progress, const Moment& now);

} // namespace panelplan
