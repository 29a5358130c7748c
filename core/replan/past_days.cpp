#include "core/replan/past_days.h"

#include "core/base/wall_time.h"
#include "core/project/work_week.h"

namespace panelplan {
namespace {

std::vector<Interval> shiftsWithin(std::span<const Interval> shifts, Interval period) {
    std::vector<Interval> cut;
    for (const Interval& shift : shifts)
        cut.push_back({std::max(shift.from, period.from), std::min(shift.to, period.to)});
    std::erase_if(cut, [](const Interval& shift) { return shift.from >= shift.to; });
    return merged(std::move(cut));
}

QList<Shift> writtenShifts(const std::vector<Interval>& shifts) {
    const auto clock = [](Minutes minute) {
        return QTime(0, 0).addSecs(static_cast<int>(minute % kMinutesPerDay) * 60).toString(u"HH:mm");
    };
    QList<Shift> written;
    for (const Interval& shift : shifts) {
        // A shift belongs to the day on which it opens.
        if (shift.from < kMinutesPerDay)
            written.append({clock(shift.from), clock(std::min(shift.to, shift.from + kMinutesPerDay))});
    }
    return written;
}

} // namespace

Calendar withPastDays(Calendar edited, const Calendar& before, const QDateTime& now, bool allowsDatedEdits) {
    edited.start = before.start;
    const WorkWeek was = workWeekOf(before);
    const WorkWeek is = workWeekOf(edited);
    const QDateTime start = parseWallTime(before.start);
    for (QDate day = start.date().addDays(-1); day <= now.date(); day = day.addDays(1)) {
        const QString date = day.toString(Qt::ISODate);
        const bool isDatedEdit = edited.days.contains(date) != before.days.contains(date) ||
                                 edited.days.value(date) != before.days.value(date) ||
                                 edited.holidays.contains(date) != before.holidays.contains(date);
        const QDateTime midnight = wallTime(day);
        const Interval past{midnight.secsTo(start) / 60, midnight.secsTo(now) / 60};
        if ((isDatedEdit && allowsDatedEdits) ||
            shiftsWithin(was.shiftsOn(day), past) == shiftsWithin(is.shiftsOn(day), past))
            continue;
        std::vector<Interval> shifts = shiftsWithin(was.shiftsOn(day), {0, past.to});
        std::ranges::copy(shiftsWithin(is.shiftsOn(day), {past.to, kNever}), std::back_inserter(shifts));
        edited.days.insert(date, writtenShifts(merged(std::move(shifts))));
    }
    return edited;
}

} // namespace panelplan
