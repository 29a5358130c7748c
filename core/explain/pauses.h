#pragma once

#include "core/engine/problem/schedule.h"

namespace panelplan {

/// When the job pauses because its team is off shift, in time order. Recorded work that began or ended off shift did
/// not keep to the shifts, and has no pauses.
[[nodiscard]] std::vector<Interval> pausesOf(const Problem& problem, const Visit& visit);
/// Their sum, within an interval.
[[nodiscard]] Minutes pausedMinutes(const Problem& problem, const Visit& visit, Interval within = {0, kNever});
/// From its start to its end, less its pauses.
[[nodiscard]] Minutes workedMinutes(const Problem& problem, const Visit& visit, Interval within = {0, kNever});

struct JobTime {
    Minutes work = 0;
    Minutes pause = 0;
};

/// The job's time within an interval. Its pause is that off shift, and any outage or absence that came while it ran.
/// Recorded work that began or ended inside those shows that they did not stop it.
[[nodiscard]] JobTime jobTimeOf(const Problem& problem, const Visit& visit, int station, Interval within = {0, kNever});

} // namespace panelplan
