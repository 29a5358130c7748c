#include "core/importing/dates_calendar.h"

#include "core/base/wall_time.h"
#include "core/project/work_calendar.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

QDate dateOf(const std::optional<Moment>& moment) {
    const QString* text = moment ? std::get_if<QString>(&*moment) : nullptr;
    return text ? parseWallTime(*text).date() : QDate();
}

QDate earlier(QDate one, QDate other) {
    return !one.isValid() || (other.isValid() && other < one) ? other : one;
}

} // namespace

void addCalendarForDates(Project& project, const ImportRequest& request, QList<ImportNote>& notes) {
    QDate firstRelease;
    QDate firstDue;
    for (const Block& block : std::as_const(project.blocks)) {
        firstRelease = earlier(firstRelease, dateOf(block.release));
        firstDue = earlier(firstDue, dateOf(block.due));
    }
    if (!firstRelease.isValid() && !firstDue.isValid())
        return;
    if (request.spareCalendar) {
        project.calendar = request.spareCalendar;
        notes.append({ImportNote::Level::Warning,
                      QCoreApplication::translate(
                          "Importer", "The table holds dates, so the project's calendar was switched on.")});
        return;
    }
    QDate start = request.start;
    if (!start.isValid()) {
        const QDate weekBeforeDue = firstDue.isValid() ? firstDue.addDays(-6 - firstDue.dayOfWeek()) : QDate();
        start = earlier(firstRelease.isValid() ? firstRelease : QDate::currentDate(), weekBeforeDue);
    }
    Calendar calendar{.start = wallTimeText(wallTime(start, QTime(8, 0)))};
    std::fill_n(calendar.shifts.begin(), 5, QList<Shift>{{"08:00", "12:00"}, {"13:00", "17:00"}});
    project.calendar = calendar;
    notes.append(
        {ImportNote::Level::Warning,
         QCoreApplication::translate(
             "Importer",
             "The table holds dates, so a calendar was added: Monday to Friday, 08:00–12:00 and 13:00–17:00, from "
             "%1. Check it against your shifts.")
             .arg(start.toString(Qt::ISODate)),
         ImportNote::Remedy::Start});
}

} // namespace panelplan
