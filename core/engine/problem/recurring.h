#pragma once

#include "core/engine/problem/time.h"

namespace panelplan {

// Calendars go on for ever. These list them up to their last dated exception and for one ordinary week behind it,
// which then recurs. No call costs more for a later time.

/// The stretches of the line's working time in which a team is on shift.
class Shifts {
public:
    /// The list ends at `repeatsFrom + period`, and must have some time on shift from `repeatsFrom` on.
    Shifts(std::vector<Interval> onShift, Minutes repeatsFrom, Minutes period);

    /// The team's own clock: the minutes on shift before this time.
    [[nodiscard]] Minutes workedBefore(Minutes time) const;
    /// When the minute with this number on the team's clock begins.
    [[nodiscard]] Minutes beginningOf(Minutes worked) const;
    /// The first time off shift that ends after this time, cut to begin no earlier. It lies at `kNever` if none comes.
    [[nodiscard]] Interval nextBreak(Minutes time) const;
    /// The same shifts, with times counted from this one.
    [[nodiscard]] Shifts from(Minutes time) const;

    bool operator==(const Shifts&) const = default;

private:
    std::vector<Interval> m_onShift;
    std::vector<Minutes> m_workedBefore; ///< By stretch, and the total.
    Minutes m_repeatsFrom = 0;
    Minutes m_period = 1;
    Minutes m_workPerPeriod = 1;
    Minutes m_origin = 0;
    Minutes m_workedAtOrigin = 0;
};

/// The days on which the line works, numbered from 0. The default has one for every 24 working hours.
struct WorkingDays {
    std::vector<Minutes> starts{0}; ///< Each listed day's first working minute. The first is at most 0.
    int repeatsFrom = 0;            ///< The listed days from this one on are an ordinary week.
    Minutes period = 24 * 60;       ///< That week's length.

    /// The day of the working minute that begins at this time.
    [[nodiscard]] int dayAt(Minutes time) const;
    [[nodiscard]] Minutes startOf(int day) const;
    /// The listed day that this one repeats.
    [[nodiscard]] int listedAs(int day) const;

    bool operator==(const WorkingDays&) const = default;
};

} // namespace panelplan
