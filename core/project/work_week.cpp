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
    explicit WeekReader(const Calendar& calendar) : m_calendar(calendar) {}

    WorkWeek read() {
        if (m_calendar.start.isEmpty()) {
            fault(Field::Start, -1, -1, tr("The calendar has no start."));
        } else if (!parseWallTime(m_calendar.start).isValid()) {
            fault(Field::Start, -1, -1,
                  tr("The calendar's start \"%1\" is not a date and time such as 2027-03-22T07:30.")
                      .arg(m_calendar.start));
        }
        if (std::ranges::all_of(m_calendar.shifts, &QList<Shift>::isEmpty))
            fault(Field::Shifts, -1, -1, tr("The calendar has no shifts."));
        readShifts();
        findOverlaps();
        readHolidays();
        return std::move(m_week);
    }

private:
    struct WeeklyShift {
        Interval inWeek;
        int day = 0;
        int item = 0;
    };

    void fault(Field field, int row, int item, const QString& message) {
        m_week.faults.append({.place = {Section::Calendar, row, field, {}, item}, .message = message});
    }

    [[nodiscard]] bool wantsMore() const { return m_week.faults.size() < kMostCalendarFaults; }

    [[nodiscard]] QString shiftText(int day, int item) const {
        const Shift& shift = m_calendar.shifts[day][item];
        return QLocale().dayName(day + 1) + u' ' + shift.opens + u'-' + shift.closes;
    }

    void readShifts() {
        for (int day = 0; day < 7; ++day) {
            for (int item = 0; item < m_calendar.shifts[day].size() && wantsMore(); ++item) {
                const std::optional<Minutes> opens = clockMinutes(m_calendar.shifts[day][item].opens);
                const std::optional<Minutes> closes = clockMinutes(m_calendar.shifts[day][item].closes);
                if (!opens || !closes || *opens == kMinutesPerDay) {
                    fault(Field::Shifts, day, item,
                          tr("The shift %1 needs two times of day such as 07:30.").arg(shiftText(day, item)));
                    continue;
                }
                const Interval shift{*opens, *closes + (*closes <= *opens ? kMinutesPerDay : 0)};
                m_week.shifts[day].push_back(shift);
                m_all.push_back({{shift.from + day * kMinutesPerDay, shift.to + day * kMinutesPerDay}, day, item});
            }
            std::ranges::sort(m_week.shifts[day], {}, &Interval::from);
        }
    }

    void findOverlaps() {
        if (m_all.empty())
            return;
        std::ranges::stable_sort(m_all, {}, [](const WeeklyShift& shift) { return shift.inWeek.from; });
        // Sunday's night shift reaches into Monday.
        WeeklyShift latest = std::ranges::max(m_all, {}, [](const WeeklyShift& shift) { return shift.inWeek.to; });
        latest.inWeek.to -= 7 * kMinutesPerDay;
        for (const WeeklyShift& shift : m_all) {
            if (shift.inWeek.from < latest.inWeek.to && wantsMore()) {
                fault(Field::Shifts, shift.day, shift.item,
                      tr("The shifts %1 and %2 overlap.")
                          .arg(shiftText(latest.day, latest.item), shiftText(shift.day, shift.item)));
            }
            if (shift.inWeek.to > latest.inWeek.to)
                latest = shift;
        }
    }

    void readHolidays() {
        for (int item = 0; item < m_calendar.holidays.size() && wantsMore(); ++item) {
            const QString& text = m_calendar.holidays[item];
            const QDate date = parseWallTime(text).date();
            if (date.isValid() && date.toString(Qt::ISODate) == text)
                m_week.holidays.push_back(date);
            else
                fault(Field::Holidays, -1, item, tr("The holiday \"%1\" is not a date such as 2027-04-05.").arg(text));
        }
        std::ranges::sort(m_week.holidays, std::less());
        m_week.holidays.erase(std::unique(m_week.holidays.begin(), m_week.holidays.end()), m_week.holidays.end());
    }

    const Calendar& m_calendar;
    WorkWeek m_week;
    std::vector<WeeklyShift> m_all;
};

} // namespace

WorkWeek workWeekOf(const Calendar& calendar) {
    return WeekReader(calendar).read();
}

} // namespace panelplan
