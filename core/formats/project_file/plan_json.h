#pragma once

#include "core/formats/project_file/json_reader.h"
#include "core/formats/project_file/json_writer.h"
#include "core/plan/plan.h"

namespace panelplan {

/// Throws `Error` if it cannot be read or does not pass the checker. It shares its data with `current` if equal.
[[nodiscard]] PlanPtr readPlan(JsonReader& fields, const Project& current, int version);
/// The plan with the data that it was made for.
[[nodiscard]] QByteArray planJson(const Plan& plan, int version);

/// The key "progress", which a plan and the file both have.
[[nodiscard]] std::optional<Progress> readProgress(JsonReader& fields);
void writeProgress(JsonWriter& fields, const Progress& progress);

} // namespace panelplan
