#include "app/pages/tables/calendar_presets.h"

#include <QCoreApplication>
#include <QDate>

namespace panelplan {
namespace {

std::array<QList<Shift>, 7> onFirstDays(int days, const QList<Shift>& shifts) {
    std::array<QList<Shift>, 7> week;
    std::fill_n(week.begin(), days, shifts);
    return week;
}

} // namespace

QList<WeekPreset> weekPresets() {
    const QList<Shift> day{{"08:00", "12:00"}, {"13:00", "17:00"}};
    const QList<Shift> two{{"06:00", "14:00"}, {"14:00", "22:00"}};
    const QList<Shift> three = two + QList<Shift>{{"22:00", "06:00"}};
    return {
        {QCoreApplication::translate("WeekPreset", "Day shift, Monday to Friday (40 h)"), onFirstDays(5, day)},
        {QCoreApplication::translate("WeekPreset", "Day shift, Monday to Saturday (48 h)"), onFirstDays(6, day)},
        {QCoreApplication::translate("WeekPreset", "Two shifts, Monday to Friday (80 h)"), onFirstDays(5, two)},
        {QCoreApplication::translate("WeekPreset", "Two shifts, Monday to Saturday (96 h)"), onFirstDays(6, two)},
        {QCoreApplication::translate("WeekPreset", "Three shifts, Monday to Friday (120 h)"), onFirstDays(5, three)},
        {QCoreApplication::translate("WeekPreset", "Around the clock, every day (168 h)"),
         onFirstDays(7, {{"00:00", "00:00"}})}};
}

Calendar defaultCalendar(QDate today) {
    const QDate monday = today.addDays((Qt::Monday + 7 - today.dayOfWeek()) % 7);
    const std::array<QList<Shift>, 7> shifts = weekPresets().constFirst().shifts;
    return {.start = monday.toString(Qt::ISODate) + u'T' + shifts.front().first().opens, .shifts = shifts};
}

} // namespace panelplan
