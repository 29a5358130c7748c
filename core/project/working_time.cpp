#include "core/project/working_time.h"

#include "core/base/error.h"
#include "core/project/rules.h"
#include "core/project/work_calendar.h"
#include "core/project/work_week.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

WorkWeek faultless(WorkWeek week) {
    if (!week.faults.isEmpty())
        throw Error(week.faults.first().message);
    return week;
}

/// Walks the line's shifts from the calendar's start to the end of the first ordinary week.
class LineWalk {
public:
    explicit LineWalk(const Calendar& calendar)
        : m_week(faultless(workWeekOf(calendar))), m_start(parseWallTime(calendar.start)),
          m_lastSpecialDay(m_start.date()) {
        passDatesOf(m_week);
    }

    void pass(QDate date) { m_lastSpecialDay = std::max(m_lastSpecialDay, date); }
    void passDatesOf(const WorkWeek& week) {
        if (!week.exceptions.empty())
            pass(week.exceptions.rbegin()->first);
    }

    /// A night shift reaches into the next day, so that one is not ordinary yet.
    [[nodiscard]] QDate firstOrdinaryDay() const { return m_lastSpecialDay.addDays(2); }
    [[nodiscard]] Minutes weekLength() const { return m_week.weeklyMinutes(); }

    /// Calls `visit(day, shift in minutes from that day's midnight, its first working minute)`. Returns the total.
    template <class Visit>
    [[nodiscard]] Minutes walk(Visit visit) const {
        Minutes worked = 0;
        for (QDate day = m_start.date().addDays(-1); day < firstOrdinaryDay().addDays(7); day = day.addDays(1)) {
            const Minutes start =
                day.daysTo(m_start.date()) * kMinutesPerDay + m_start.time().msecsSinceStartOfDay() / 60'000;
            for (Interval shift : m_week.shiftsOn(day)) {
                shift.from = std::max(shift.from, start);
                if (shift.from >= shift.to)
                    continue;
                visit(day, shift, worked);
                worked += shift.to - shift.from;
            }
        }
        return worked;
    }

private:
    WorkWeek m_week;
    QDateTime m_start;
    QDate m_lastSpecialDay;
};

} // namespace

std::optional<Shifts> shiftsOf(const Team& team, const Project& project) {
    if (!team.shifts)
        return {};
    if (!project.calendar)
        throw Error(
            QCoreApplication::translate("Validation", "Team %1 has shifts, which need a calendar.").arg(team.id));
    const WorkWeek own = faultless(workWeekOf(team, -1));
    LineWalk line(*project.calendar);
    line.passDatesOf(own);

    std::vector<Interval> onShift;
    const Minutes listed = line.walk([&](QDate day, Interval open, Minutes firstMinute) {
        for (const Interval& shared : own.cutTo(day, open))
            onShift.push_back({firstMinute + shared.from - open.from, firstMinute + shared.to - open.from});
    });
    const Minutes repeatsFrom = listed - line.weekLength();
    if (onShift.empty() || onShift.back().to <= repeatsFrom) {
        throw Error(QCoreApplication::translate("Validation",
                                                "The shifts of team %1 never overlap those of the line's usual week.")
                        .arg(team.id));
    }
    return Shifts(std::move(onShift), repeatsFrom, line.weekLength());
}

DatedDays workingDaysOf(const Project& project) {
    if (!project.calendar)
        return {.dates = {QDate()}};
    LineWalk line(*project.calendar);
    for (const Rule& rule : project.rules) {
        for (auto key = rule.days.keyBegin(); key != rule.days.keyEnd() && isInForce(rule, Rule::Kind::Daily); ++key)
            line.pass(parseDate(*key));
    }
    DatedDays result{.days = {.starts = {}, .period = line.weekLength()}};
    std::ignore = line.walk([&](QDate day, Interval, Minutes firstMinute) {
        if (!result.dates.empty() && result.dates.back() == day)
            return;
        result.dates.push_back(day);
        result.days.starts.push_back(firstMinute);
        result.days.repeatsFrom += day < line.firstOrdinaryDay() ? 1 : 0;
    });
    return result;
}

} // namespace panelplan
