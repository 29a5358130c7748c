#include "core/project/shift_validation.h"

#include "core/base/wall_time.h"
#include "core/project/rules.h"
#include "core/project/work_calendar.h"
#include "core/project/work_week.h"

#include <algorithm>

namespace panelplan {
namespace {

// Teams' shifts and daily limits are listed day by day up to the last special date.
constexpr qint64 kMostDaysListed = 30LL * 366;
constexpr qint64 kMostShiftsListed = 4'000'000;

qint64 shiftCount(const WeekShifts& week) {
    qint64 count = 0;
    for (const QList<Shift>& day : week)
        count += day.size();
    return count;
}

class ShiftValidator {
    Q_DECLARE_TR_FUNCTIONS(Validation)
public:
    ShiftValidator(const Project& project, FindingLog& log) : m_project(project), m_log(log) {}

    ShiftOutline run() {
        if (m_project.calendar) {
            WorkWeek line = workWeekOf(*m_project.calendar);
            m_log.add(line.faults);
            if (line.faults.isEmpty()) {
                m_outline.week = line.weeklyMinutes();
                m_line = std::move(line);
                m_line->exceptions.clear();
            }
        }
        m_outline.teamWeek.assign(m_project.teams.size(), m_outline.week);
        for (int row = 0; row < m_project.teams.size() && !m_log.hasSeenEnough(); ++row)
            checkTeam(m_project.teams[row], row);
        const auto isDaily = [](const Rule& rule) { return isInForce(rule, Rule::Kind::Daily); };
        if (m_line && (m_shiftsAWeek > 0 || std::ranges::any_of(m_project.rules, isDaily)))
            checkReach();
        return m_outline;
    }

private:
    void checkTeam(const Team& team, int row) {
        const Place place{Section::Teams, row, Field::Shifts};
        if (!team.shifts) {
            if (!team.days.isEmpty())
                m_log.faultIn(place, tr("Other shifts on single dates need usual shifts of the team's own."));
            return;
        }
        if (!m_project.calendar)
            return m_log.faultIn(place, tr("Shifts need a calendar. Add one, or remove the team's shifts."));
        WorkWeek own = workWeekOf(team, row);
        m_log.add(own.faults);
        if (!m_line || !own.faults.isEmpty())
            return;
        m_shiftsAWeek += shiftCount(*team.shifts) + shiftCount(m_project.calendar->shifts);
        own.exceptions.clear();
        Minutes onShift = 0;
        const QDate anyDay(2027, 1, 1);
        for (QDate day = anyDay; day < anyDay.addDays(7); day = day.addDays(1)) {
            for (const Interval& open : m_line->shiftsOn(day))
                onShift += lengthOf(own.cutTo(day, open));
        }
        if (onShift == 0)
            m_log.faultIn(place, tr("They never overlap the line's usual shifts, so the team would never work."));
        else
            m_outline.teamWeek[row] = onShift;
    }

    void checkReach() {
        const Calendar& calendar = *m_project.calendar;
        const QDate start = parseWallTime(calendar.start).date();
        const QDate reach = start.addDays(std::min(kMostDaysListed, 7 * kMostShiftsListed / (m_shiftsAWeek + 1)));
        QDate last = start;
        const auto check = [&](const QString& text, const Place& place) {
            const QDate date = parseDate(text);
            if (date > reach) {
                m_log.faultIn(place,
                              tr("%1 lies too far ahead. With teams' shifts or daily limits, the last date can be %2.")
                                  .arg(text, reach.toString(Qt::ISODate)));
            } else {
                last = std::max(last, date);
            }
        };
        const auto checkKeys = [&](const auto& days, Section section, int row) {
            for (auto key = days.keyBegin(); key != days.keyEnd() && !m_log.hasSeenEnough(); ++key)
                check(*key, {section, row, Field::Days, *key});
        };
        for (int item = 0; item < calendar.holidays.size() && !m_log.hasSeenEnough(); ++item)
            check(calendar.holidays[item], {Section::Calendar, -1, Field::Holidays, {}, item});
        checkKeys(calendar.days, Section::Calendar, -1);
        for (int row = 0; row < m_project.teams.size(); ++row)
            checkKeys(m_project.teams[row].days, Section::Teams, row);
        for (int row = 0; row < m_project.rules.size(); ++row) {
            if (isInForce(m_project.rules[row], Rule::Kind::Daily))
                checkKeys(m_project.rules[row].days, Section::Rules, row);
        }
        m_outline.lastSpecialDay = WorkCalendar(calendar).workingMinutes(wallTime(last.addDays(3)));
    }

    const Project& m_project;
    FindingLog& m_log;
    std::optional<WorkWeek> m_line; ///< The ordinary week of a calendar without faults.
    qint64 m_shiftsAWeek = 0;       ///< What listing the teams' shifts takes.
    ShiftOutline m_outline;
};

} // namespace

ShiftOutline validateShifts(const Project& project, FindingLog& log) {
    return ShiftValidator(project, log).run();
}

} // namespace panelplan
