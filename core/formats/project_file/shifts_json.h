#pragma once

#include "core/formats/project_file/json_writer.h"
#include "core/formats/project_file/unknown_keys.h"

namespace panelplan {

// The calendar, and the shifts of teams, which are written like it. What "shifts" holds beside the seven days is kept
// among the owner's unknown keys, under "shifts".

[[nodiscard]] Calendar readCalendar(JsonReader& fields, int version, UnknownKeys& unknown);
[[nodiscard]] QByteArray calendarJson(const Calendar& calendar, int version);

/// Reads "shifts" and "days", and then the team's unknown keys.
void readTeamShifts(JsonReader& fields, Team& team, UnknownKeys& unknown);
/// Returns the team's unknown keys that are left to write.
[[nodiscard]] QJsonObject writeTeamShifts(JsonWriter& fields, const Team& team);

} // namespace panelplan
