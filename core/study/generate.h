#pragma once

#include "core/project/project.h"

// Synthetic lines. docs/research/paper.md describes the draws; a seed gives the same line everywhere.

namespace panelplan {

enum class HoursKind {
    Yard,   ///< About 5 h a visit, with slow and fast stations and large and small blocks.
    Uniform ///< Whole hours from 1 to 99, as in the VRF benchmark.
};

/// Blocks and stations, without teams and parts.
[[nodiscard]] Project generateLine(int blocks, int stations, HoursKind hours, std::uint64_t seed);

/// Four for every five stations, rounded up, so that teams are scarce.
[[nodiscard]] int usualTeamCount(const Project& project);
constexpr int kUsualPartCount = 3;

/// Gives a line that has stations but no teams or parts so many of each.
[[nodiscard]] Project withTeamsAndParts(Project project, int teams, int parts, std::uint64_t seed);

} // namespace panelplan
