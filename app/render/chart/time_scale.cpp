#include "app/render/chart/time_scale.h"

#include <algorithm>

namespace panelplan {
namespace {

constexpr double kNarrowTimeOff = 1.0 / 12;

} // namespace

TimeAxis::TimeAxis(const std::optional<WorkCalendar>& calendar, AxisMode mode) {
    if (!calendar || mode == AxisMode::Hours)
        return;
    m_calendar = calendar;
    m_start = calendar->startTime(0);
    m_timeOffWeight = mode == AxisMode::FullDays ? 1 : kNarrowTimeOff;
}

double TimeAxis::startOf(Minutes minute) const {
    return m_calendar ? position(minute, m_calendar->startTime(minute)) : static_cast<double>(minute);
}

double TimeAxis::endOf(Minutes minute) const {
    return m_calendar ? position(minute, m_calendar->endTime(minute)) : static_cast<double>(minute);
}

Minutes TimeAxis::minuteAt(double position) const {
    Minutes high = static_cast<Minutes>(std::clamp<double>(position, 0, 2 * kMaxHorizonMinutes));
    Minutes low = m_calendar ? 0 : high;
    while (low < high) {
        const Minutes middle = (low + high + 1) / 2;
        if (endOf(middle) <= position)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

double TimeAxis::positionOf(const QDateTime& time) const {
    return position(m_calendar->workingMinutes(time), time);
}

double TimeAxis::position(Minutes minute, const QDateTime& time) const {
    const Minutes timeOff = m_start.secsTo(time) / 60 - minute;
    return static_cast<double>(minute) + m_timeOffWeight * static_cast<double>(timeOff);
}

} // namespace panelplan
