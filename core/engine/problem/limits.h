#pragma once

#include <cstdint>

namespace panelplan {

// No problem is larger. Each fixed-size array and narrow integer that rests on one of these says so in a static_assert.
constexpr int kMaxBlocks = 5000;
constexpr int kMaxStations = 64;
constexpr int kMaxTeams = 128;
constexpr int kMaxParts = 64;
constexpr int kMaxLanes = 16; ///< Of one station.
constexpr int kMaxAttributes = 64;
constexpr int kMaxRules = 64;
constexpr int kUnlimitedPlaces = INT32_MAX;
static_assert(std::int64_t{kMaxBlocks} * kMaxStations * kMaxTeams <= INT32_MAX, "An int numbers visits and jobs.");
constexpr std::int64_t kMaxHorizonMinutes = 1'000'000'000;

} // namespace panelplan
