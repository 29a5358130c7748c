#pragma once

#include "core/project/work_calendar.h"

namespace panelplan {

enum class AxisMode {
    Hours,   ///< Working time only.
    Dates,   ///< Time off is drawn narrow, which leaves the room to the work.
    FullDays ///< Time off is drawn to scale.
};

/// Lays working time and time off along a line. A working minute is one unit of position long.
class TimeAxis {
public:
    TimeAxis() = default;
    /// Without a calendar, every mode is `Hours`.
    TimeAxis(const std::optional<WorkCalendar>& calendar, AxisMode mode);

    /// Set only if the axis shows dates.
    [[nodiscard]] const std::optional<WorkCalendar>& calendar() const { return m_calendar; }

    /// On a shift's edge, what starts lies behind the time off and what ends lies before it.
    [[nodiscard]] double startOf(Minutes minute) const;
    [[nodiscard]] double endOf(Minutes minute) const;
    /// The working minutes that have passed at a position.
    [[nodiscard]] Minutes minuteAt(double position) const;
    /// Needs a calendar.
    [[nodiscard]] double positionOf(const QDateTime& time) const;

private:
    [[nodiscard]] double position(Minutes minute, const QDateTime& time) const;

    std::optional<WorkCalendar> m_calendar;
    QDateTime m_start;
    double m_timeOffWeight = 0;
};

/// Maps an axis to a painter's x.
struct TimeScale {
    TimeAxis axis;
    double left = 0;   ///< The x at which `origin` lies.
    double origin = 0; ///< A position on the axis.
    double pixelsPerUnit = 1;

    [[nodiscard]] double xOf(double position) const { return left + (position - origin) * pixelsPerUnit; }
    [[nodiscard]] double positionAt(double x) const { return origin + (x - left) / pixelsPerUnit; }
    [[nodiscard]] double startX(Minutes minute) const { return xOf(axis.startOf(minute)); }
    [[nodiscard]] double endX(Minutes minute) const { return xOf(axis.endOf(minute)); }
    [[nodiscard]] Minutes minuteAt(double x) const { return axis.minuteAt(positionAt(x)); }
};

} // namespace panelplan
