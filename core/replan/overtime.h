#pragma once

#include "core/project/progress.h"
#include "core/project/work_calendar.h"

namespace panelplan {

/// Stretches of the wall clock outside the shifts.
using Overtime = QList<WorkCalendar::OpenPeriod>;

/// Work on the wall clock, of which either end may be unknown.
struct RecordedWork {
    QDateTime start;
    QDateTime end;
    bool isOpen = false;  ///< Then `end` is only the time of the report.
    Minutes expected = 0; ///< How long such work takes.
};

/// What the work proves to have been worked outside the shifts. Only a start or an end out there does: work that
/// merely spans a break or a night has paused. A few minutes beside a shift are clocking in or out.
[[nodiscard]] Overtime overtimeOf(const RecordedWork& work, const WorkCalendar& calendar);

/// In order, and with those that touch or overlap joined.
[[nodiscard]] Overtime joinedOvertime(Overtime overtime);

/// Makes the overtime shifts of their dates. Moments in working hours stay where they are on the wall clock.
void addOvertime(const Overtime& overtime, Project& project, Progress& progress);

/// Where working minutes go when dates of a calendar gain working time.
class OvertimeShift {
public:
    /// Dates that also lose working time do not count, nor do the first `counted` minutes of the gain, which the
    /// minutes to be shifted hold already. Throws like `WorkCalendar`.
    OvertimeShift(const std::optional<Calendar>& before, const std::optional<Calendar>& after, Minutes counted = 0);

    /// On a shift's edge, a start lies behind the overtime and an end before it.
    [[nodiscard]] Minutes start(Minutes minute) const { return minute + gainBefore(minute + 1); }
    [[nodiscard]] Minutes end(Minutes minute) const { return minute + gainBefore(minute); }

private:
    [[nodiscard]] Minutes gainBefore(Minutes minute) const;

    std::vector<Minutes> m_places;    ///< The minutes in front of which time is gained, in order.
    std::vector<Minutes> m_gained{0}; ///< By how many of them have passed.
};

} // namespace panelplan
