#include "core/replan/overtime.h"

#include <algorithm>

namespace panelplan {
namespace {

using Period = WorkCalendar::OpenPeriod;

constexpr Minutes kClockingMinutes = 15;
/// Work that starts or ends further from a shift did not run through to it.
constexpr Minutes kLongestRunOn = 8 * 60;
constexpr Minutes kLongestOvertime = 16 * 60;

Minutes wallMinutesBetween(const QDateTime& from, const QDateTime& to) {
    return from.secsTo(to) / 60;
}

/// The time from the closing before to the opening after, which is empty within a shift.
Period gapAround(const QDateTime& time, const WorkCalendar& calendar) {
    const Minutes minute = calendar.workingMinutes(time);
    return {minute > 0 ? calendar.endTime(minute) : QDateTime(), calendar.startTime(minute)};
}

/// What the periods leave free between two times.
Overtime outsideOf(const Overtime& periods, QDateTime from, const QDateTime& to) {
    Overtime gaps;
    for (const Period& period : periods) {
        if (from < period.opens)
            gaps.append({from, period.opens});
        from = period.closes;
    }
    if (from < to)
        gaps.append({from, to});
    return gaps;
}

Overtime outsideShifts(const WorkCalendar& calendar, const QDateTime& from, const QDateTime& to) {
    return outsideOf(calendar.openPeriods(from, to), from, to);
}

/// What `wider` works on a date, and on the night that follows, while `calendar` does not.
Overtime gainOn(const QString& date, const WorkCalendar& calendar, const WorkCalendar& wider) {
    const QDateTime midnight = parseWallTime(date);
    Overtime gain;
    for (const Period& period : wider.openPeriods(midnight, midnight.addDays(2)))
        gain += outsideShifts(calendar, period.opens, period.closes);
    return gain;
}

void addShift(Calendar& calendar, const Period& period) {
    const QString date = period.opens.date().toString(Qt::ISODate);
    if (!calendar.days.contains(date) && !calendar.holidays.contains(date))
        calendar.days.insert(date, calendar.shifts[period.opens.date().dayOfWeek() - 1]);
    QList<Shift>& shifts = calendar.days[date];
    shifts.append({period.opens.toString(u"HH:mm"), period.closes.toString(u"HH:mm")});
    std::ranges::sort(shifts, {}, [](const Shift& shift) { return shift.opens.rightJustified(5, u'0'); });
}

/// Moves moments that are given in working hours.
class MomentMover {
public:
    explicit MomentMover(const OvertimeShift& shift) : m_shift(shift) {}

    void start(Moment& moment) const { move(moment, &OvertimeShift::start); }
    void end(Moment& moment) const { move(moment, &OvertimeShift::end); }
    void start(std::optional<Moment>& moment) const {
        if (moment)
            start(*moment);
    }
    void end(std::optional<Moment>& moment) const {
        if (moment)
            end(*moment);
    }
    template <class Span>
    void spans(QList<Span>& spans) const {
        for (Span& span : spans) {
            const bool isEmpty = span.from == span.to;
            start(span.from);
            isEmpty ? start(span.to) : end(span.to);
        }
    }

private:
    void move(Moment& moment, Minutes (OvertimeShift::*shifted)(Minutes) const) const {
        if (double* hours = std::get_if<double>(&moment)) {
            const Minutes minute = minutesOf(moment, {});
            *hours += toHours((m_shift.*shifted)(minute)-minute);
        }
    }

    const OvertimeShift& m_shift;
};

} // namespace

Overtime overtimeOf(const RecordedWork& work, const WorkCalendar& calendar) {
    const QDateTime& start = work.start;
    const QDateTime& end = work.end;
    if (!end.isValid() || (start.isValid() && (start >= end || start < calendar.startTime(0))))
        return {};
    const Minutes inShifts = start.isValid() ? calendar.workingMinutes(end) - calendar.workingMinutes(start) : 0;
    Minutes missing = std::clamp<Minutes>(work.expected - inShifts, 0, kLongestOvertime);
    Overtime overtime;
    const auto add = [&](const QDateTime& from, const QDateTime& to) {
        missing = std::max<Minutes>(0, missing - wallMinutesBetween(from, to));
        if (from < to)
            overtime.append({from, to});
    };
    // A start at the closing, or an end at the opening, is how work that waited over the gap gets booked.
    const Period first = start.isValid() ? gapAround(start, calendar) : Period();
    const Period last = gapAround(end, calendar);
    const bool startsOutside =
        start.isValid() && (!first.opens.isValid() || wallMinutesBetween(first.opens, start) >= kClockingMinutes);
    const bool endsOutside =
        !work.isOpen && last.opens.isValid() && wallMinutesBetween(end, last.closes) >= kClockingMinutes;
    if (start.isValid() && inShifts == 0) {
        const Minutes length = wallMinutesBetween(start, end);
        if (!work.isOpen && length <= (startsOutside || endsOutside ? kLongestOvertime : kLongestRunOn))
            add(start, end);
        else if (startsOutside || endsOutside)
            add(start, start.addSecs(60 * std::min(length, missing)));
        return overtime;
    }
    const Minutes early = startsOutside ? wallMinutesBetween(start, first.closes) : 0;
    const Minutes late = endsOutside ? wallMinutesBetween(last.opens, end) : 0;
    if (early >= kClockingMinutes && early <= kLongestRunOn)
        add(start, first.closes);
    if (late >= kClockingMinutes && late <= kLongestRunOn)
        add(last.opens, end);
    if (early > kLongestRunOn)
        add(start, start.addSecs(60 * std::min(early, missing)));
    if (late > kLongestRunOn)
        add(end.addSecs(-60 * std::min(late, missing)), end);
    return overtime;
}

Overtime joinedOvertime(Overtime overtime) {
    std::ranges::sort(overtime, [](const Period& one, const Period& other) { return one.opens < other.opens; });
    Overtime joined;
    for (const Period& period : std::as_const(overtime)) {
        if (!joined.isEmpty() && period.opens <= joined.last().closes)
            joined.last().closes = std::max(joined.last().closes, period.closes);
        else
            joined.append(period);
    }
    return joined;
}

void addOvertime(const Overtime& overtime, Project& project, Progress& progress) {
    if (!project.calendar || overtime.isEmpty())
        return;
    const Calendar before = *project.calendar;
    const WorkCalendar clock(before);
    for (const Period& period : joinedOvertime(overtime)) {
        for (const Period& gap : outsideShifts(clock, period.opens, period.closes)) {
            // No shift is longer than a day.
            for (QDateTime from = gap.opens; from < gap.closes; from = from.addDays(1))
                addShift(*project.calendar, {from, std::min(from.addDays(1), gap.closes)});
        }
    }
    const OvertimeShift shift(before, project.calendar);
    const MomentMover move(shift);
    for (Station& station : project.stations)
        move.spans(station.outages);
    for (Team& team : project.teams)
        move.spans(team.absences);
    for (Block& block : project.blocks) {
        move.start(block.release);
        move.end(block.due);
    }
    move.start(progress.now);
    move.spans(progress.lateParts);
    for (StockCount& count : progress.counts)
        move.start(count.at);
    for (LineEntry& entry : progress.entries)
        move.start(entry.at);
    for (Actual& actual : progress.actuals) {
        const bool tookNoTime = actual.start == actual.end;
        move.start(actual.start);
        tookNoTime ? move.start(actual.end) : move.end(actual.end);
        move.start(actual.asOf);
    }
}

OvertimeShift::OvertimeShift(const std::optional<Calendar>& before, const std::optional<Calendar>& after,
                             Minutes counted) {
    if (!before || !after || before->days == after->days || before->shifts != after->shifts)
        return;
    const WorkCalendar old(*before);
    const WorkCalendar wider(*after);
    Overtime gain;
    for (const auto& [date, shifts] : after->days.asKeyValueRange()) {
        const QDateTime midnight = parseWallTime(date);
        const auto isKept = [&wider](const Period& period) {
            return outsideShifts(wider, period.opens, period.closes).isEmpty();
        };
        if (before->days.value(date) != shifts &&
            std::ranges::all_of(old.openPeriods(midnight, midnight.addDays(1)), isKept))
            gain += gainOn(date, old, wider);
    }
    Minutes passed = 0;
    for (const Period& period : joinedOvertime(gain)) {
        const Minutes length = wallMinutesBetween(period.opens, period.closes);
        const Minutes held = std::clamp<Minutes>(counted - passed, 0, length);
        passed += held;
        m_places.push_back(old.workingMinutes(period.opens) + passed);
        m_gained.push_back(m_gained.back() + length - held);
    }
}

Minutes OvertimeShift::gainBefore(Minutes minute) const {
    return m_gained[std::ranges::lower_bound(m_places, minute) - m_places.begin()];
}

} // namespace panelplan
