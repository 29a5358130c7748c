#pragma once

#include "core/project/project.h"

#include <cstdint>

namespace panelplan {

/// Neighbouring stations with the same set of lanes, or without lanes. A block takes one lane through a section.
struct LineSection {
    int firstStation = 0;
    int stationCount = 0;
    QStringList lanes; ///< As its first station lists them.
    bool operator==(const LineSection&) const = default;
};

[[nodiscard]] QList<LineSection> sectionsOf(const Project& project);

/// The lanes that a list leaves open: those that it names, or all if it names none of this section.
/// A bit for each lane; bit 0 for a section without lanes.
[[nodiscard]] std::uint32_t allowedLanes(const QStringList& listed, const LineSection& section);
/// Likewise, for the block's own list and those of the lane rules that pick it.
[[nodiscard]] std::uint32_t lanesOfBlock(const Project& project, const Block& block, const LineSection& section);

/// The id of the lane that a `Visit` numbers so; empty at a station without lanes.
[[nodiscard]] QString laneId(const Project& project, int station, int lane);

/// The ids of all lanes in line order, each once.
[[nodiscard]] QStringList laneIds(const Project& project);

[[nodiscard]] bool hasLanes(const Project& project);
[[nodiscard]] bool hasWaitingPlaces(const Project& project);

} // namespace panelplan
