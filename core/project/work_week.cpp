#include "core/project/work_week.h"

#include "core/project/work_calendar.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace panelplan {
namespace {

/// A file can hold millions, and nobody reads past these.
constexpr int kMostCalendarFaults = 1000;

std::optional<Minutes> clockMinutes(const QString& text) {
    static const QRegularExpression clock(QStringLiteral(R"(\A(\d\d?):([0-5]\d)\z)"));
    const QRegularExpressionMatch match = clock.match(text);
    const Minutes minutes = 60 * match.capturedView(1).toInt() + match.capturedView(2).toInt();
    return match.hasMatch() && minutes <= kMinutesPerDay ? std::optional(minutes) : std::nullopt;
}

class WeekReader {
    Q_DECLARE_TR_FUNCTIONS(Validation)
public:
    WorkWeek read(const Calendar& calendar) {
        if (calendar.start.isEmpty()) {
            fault({.field = Field::Start}, tr("The calendar has no start."));
        } else if (!parseWallTime(calendar.start).isValid()) {
            fault(
                {.field = Field::Start},
                tr("The calendar's start \"%1\" is not a date and time such as 2027-03-22T07:30.").arg(calendar.start));
        }
        if (std::ranges::all_of(calendar.shifts, &QList<Shift>::isEmpty))
            fault({.field = Field::Shifts}, tr("The calendar has no shifts."));
        readWeek(calendar.shifts);
        readHolidays(calendar.holidays);
        readDays(calendar.days);
        return std::move(m_week);
    }

    WorkWeek read(const Team& team, int row) {
        m_team = &team;
        m_teamRow = row;
        readWeek(team.shifts.value_or(WeekShifts()));
        readDays(team.days);
        return std::move(m_week);
    }

private:
    struct ReadShift {
        Interval time; ///< From the midnight at which its day begins.
        Place place;
        QString text;
    };
    using ReadDay = std::vector<ReadShift>;

    /// The place is given as for the calendar.
    void fault(Place place, const QString& message) {
        place.section = m_team ? Section::Teams : Section::Calendar;
        if (m_team) {
            place.key = place.row >= 0 ? QString(kWeekdayKeys[place.row]) : place.key;
            place.row = m_teamRow;
        }
        //: A team's id, then a sentence about its shifts.
        const QString text = m_team ? tr("Team %1: %2").arg(m_team->id, message) : message;
        if (wantsMore())
            m_week.faults.append({.place = place, .message = text});
    }

    [[nodiscard]] bool wantsMore() const { return m_week.faults.size() < kMostCalendarFaults; }

    ReadDay readDay(const QList<Shift>& shifts, Place place, const QString& dayName) {
        ReadDay day;
        for (place.item = 0; place.item < shifts.size() && wantsMore(); ++place.item) {
            const Shift& shift = shifts[place.item];
            const QString text = dayName + u' ' + shift.opens + u'-' + shift.closes;
            const std::optional<Minutes> opens = clockMinutes(shift.opens);
            const std::optional<Minutes> closes = clockMinutes(shift.closes);
            if (!opens || !closes || *opens == kMinutesPerDay)
                fault(place, tr("The shift %1 needs two times of day such as 07:30.").arg(text));
            else
                day.push_back({{*opens, *closes + (*closes <= *opens ? kMinutesPerDay : 0)}, place, text});
        }
        std::ranges::stable_sort(day, {}, [](const ReadShift& shift) { return shift.time.from; });
        return day;
    }

    static std::vector<Interval> timesOf(const ReadDay& day) {
        std::vector<Interval> times;
        for (const ReadShift& shift : day)
            times.push_back(shift.time);
        return times;
    }

    /// Among a day's shifts, and with the night before. Of a usual and a dated shift, the dated one is at fault.
    void findOverlaps(const ReadDay& dayBefore, const ReadDay& day) {
        const auto night =
            std::ranges::max_element(dayBefore, {}, [](const ReadShift& shift) { return shift.time.to; });
        const ReadShift* latest = night == dayBefore.end() ? nullptr : &*night;
        Minutes latestEnd = latest ? latest->time.to - kMinutesPerDay : 0;
        for (const ReadShift& shift : day) {
            if (latest && shift.time.from < latestEnd) {
                const bool isUsual = shift.place.field == Field::Shifts;
                fault(isUsual && latest->place.field == Field::Days ? latest->place : shift.place,
                      tr("The shifts %1 and %2 overlap.").arg(latest->text, shift.text));
            }
            if (shift.time.to > latestEnd) {
                latest = &shift;
                latestEnd = shift.time.to;
            }
        }
    }

    void readWeek(const WeekShifts& shifts) {
        for (int day = 0; day < 7; ++day) {
            m_usual[day] = readDay(shifts[day], {.row = day, .field = Field::Shifts}, QLocale().dayName(day + 1));
            m_week.shifts[day] = timesOf(m_usual[day]);
        }
        for (int day = 0; day < 7; ++day)
            findOverlaps(m_usual[(day + 6) % 7], m_usual[day]);
    }

    void readHolidays(const QStringList& holidays) {
        for (int item = 0; item < holidays.size() && wantsMore(); ++item) {
            if (const QDate date = parseDate(holidays[item]); date.isValid()) {
                m_week.exceptions.try_emplace(date);
            } else {
                fault({.field = Field::Holidays, .item = item},
                      tr("The holiday \"%1\" is not a date such as 2027-04-05.").arg(holidays[item]));
            }
        }
    }

    void readDays(const DatedShifts& days) {
        const bool isWeekSound = m_week.faults.isEmpty();
        std::map<QDate, ReadDay> dated;
        for (auto day = days.begin(); day != days.end() && wantsMore(); ++day) {
            const Place place{.field = Field::Days, .key = day.key()};
            if (const QDate date = parseDate(day.key()); date.isValid())
                m_week.exceptions[date] = timesOf(dated[date] = readDay(*day, place, day.key()));
            else
                fault(place, tr("\"%1\" is not a date such as 2027-04-05.").arg(day.key()));
        }
        const ReadDay closed;
        const auto on = [&](QDate date) -> const ReadDay& {
            if (const auto day = dated.find(date); day != dated.end())
                return day->second;
            return m_week.exceptions.contains(date) || !isWeekSound ? closed : m_usual[date.dayOfWeek() - 1];
        };
        for (const auto& [date, day] : dated) {
            findOverlaps(on(date.addDays(-1)), day);
            if (!dated.contains(date.addDays(1)))
                findOverlaps(day, on(date.addDays(1)));
        }
    }

    const Team* m_team = nullptr;
    int m_teamRow = -1;
    WorkWeek m_week;
    std::array<ReadDay, 7> m_usual;
};

} // namespace

int weekdayNamed(const QString& key) {
    const auto day = std::ranges::find_if(kWeekdayKeys, [&](const char* name) { return key == QLatin1String(name); });
    return day == kWeekdayKeys.end() ? -1 : static_cast<int>(day - kWeekdayKeys.begin());
}

QDate parseDate(const QString& text) {
    const QDate date = parseWallTime(text).date();
    return date.toString(Qt::ISODate) == text ? date : QDate();
}

std::span<const Interval> WorkWeek::shiftsOn(QDate day) const {
    const auto exception = exceptions.find(day);
    return exception == exceptions.end() ? shifts[day.dayOfWeek() - 1] : exception->second;
}

std::vector<Interval> WorkWeek::cutTo(QDate day, Interval period) const {
    std::vector<Interval> within;
    for (const int daysLater : {-1, 0, 1}) {
        const Minutes midnight = daysLater * kMinutesPerDay;
        const std::span<const Interval> ofDay = shiftsOn(day.addDays(daysLater));
        for (auto shift = std::ranges::upper_bound(ofDay, period.from - midnight, {}, &Interval::to);
             shift != ofDay.end() && midnight + shift->from < period.to; ++shift)
            within.push_back(
                {std::max(period.from, midnight + shift->from), std::min(period.to, midnight + shift->to)});
    }
    return within;
}

Minutes WorkWeek::weeklyMinutes() const {
    Minutes total = 0;
    for (const std::vector<Interval>& day : shifts)
        total += lengthOf(day);
    return total;
}

Minutes lengthOf(std::span<const Interval> shifts) {
    Minutes total = 0;
    for (const Interval& shift : shifts)
        total += shift.to - shift.from;
    return total;
}

WorkWeek workWeekOf(const Calendar& calendar) {
    return WeekReader().read(calendar);
}

WorkWeek workWeekOf(const Team& team, int row) {
    return WeekReader().read(team, row);
}

} // namespace panelplan
