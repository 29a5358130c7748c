#include "app/pages/tables/shift_text.h"

#include "core/base/error.h"
#include "core/project/work_week.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QTime>

namespace panelplan {
namespace {

/// Invalid if the text is no time of day. 24:00 is midnight.
QTime readShiftEdge(const QString& text) {
    static const QRegularExpression spelling(QStringLiteral("^([0-9]{1,2})(?:[:.h]?([0-9]{2}))?$"));
    const QRegularExpressionMatch match = spelling.match(text.trimmed());
    if (!match.hasMatch())
        return {};
    const int hour = match.captured(1).toInt();
    const int minute = match.captured(2).toInt();
    return {hour == 24 && minute == 0 ? 0 : hour, minute};
}

} // namespace

QString shiftsText(const QList<Shift>& shifts) {
    QStringList texts;
    for (const Shift& shift : shifts)
        texts.append(shift.opens + u'-' + shift.closes);
    return texts.join(", ");
}

QList<Shift> readShifts(const QString& text) {
    static const QRegularExpression between(QStringLiteral("[,;|、\\n]"));
    static const QRegularExpression dash(QStringLiteral("[-–—~〜]"));
    QList<Shift> shifts;
    for (const QString& piece : text.normalized(QString::NormalizationForm_KC).split(between)) {
        if (piece.trimmed().isEmpty())
            continue;
        const QStringList edges = piece.split(dash);
        const QTime opens = readShiftEdge(edges.first());
        const QTime closes = readShiftEdge(edges.last());
        if (edges.size() != 2 || !opens.isValid() || !closes.isValid()) {
            throw Error(
                QCoreApplication::translate("Sheet", "“%1” is not a shift. Write shifts as 07:30-12:00, 13:00-17:30.")
                    .arg(piece.trimmed()));
        }
        shifts.append({opens.toString("HH:mm"), closes.toString("HH:mm")});
    }
    return shifts;
}

double openHoursOf(const QList<Shift>& day) {
    return toHours(workWeekOf(Calendar{.shifts = {day}}).weeklyMinutes());
}

QList<Shift> fullestDayOf(const WeekShifts& week) {
    return std::ranges::max(week, {}, openHoursOf);
}

} // namespace panelplan
