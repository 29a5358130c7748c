#pragma once

#include "core/formats/project_file/json_reader.h"
#include "core/formats/project_file/json_writer.h"
#include "core/plan/workspace.h"

namespace panelplan {

[[nodiscard]] SearchOptions readSettings(JsonReader& fields);
[[nodiscard]] RiskSettings readRisk(JsonReader& fields);

// These write only what differs from the defaults.
void writeSettings(JsonWriter& fields, const SearchOptions& settings);
void writeRisk(JsonWriter& fields, const RiskSettings& risk);

// Keys that a stored plan has too. Each has its default if absent.
[[nodiscard]] Algorithm readAlgorithm(JsonReader& fields);
[[nodiscard]] Objective readObjective(JsonReader& fields);
[[nodiscard]] std::uint64_t readSeed(JsonReader& fields);

/// A number, or digits in a string if it is too large for other programs to read exactly.
[[nodiscard]] QJsonValue seedToJson(std::uint64_t seed);

} // namespace panelplan
