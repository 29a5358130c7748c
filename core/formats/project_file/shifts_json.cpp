#include "core/formats/project_file/shifts_json.h"

#include "core/project/work_week.h"

#include <algorithm>

namespace panelplan {
namespace {

constexpr auto kShiftsKey = "shifts";

QList<Shift> shiftsFromJson(const QJsonValue& day, const QString& place) {
    const auto isShift = [](const QJsonValue& item) {
        const QJsonArray times = item.toArray();
        return times.size() == 2 && times[0].isString() && times[1].isString();
    };
    const QJsonArray items = day.toArray();
    if (!day.isArray() || !std::all_of(items.begin(), items.end(), isShift)) {
        JsonReader::refuse(
            place, QCoreApplication::translate("ProjectFile", "a list of shifts such as [[\"07:30\", \"12:00\"]]"),
            day);
    }
    QList<Shift> shifts;
    for (const QJsonValue item : items)
        shifts.append({item[0].toString(), item[1].toString()});
    return shifts;
}

QJsonArray shiftsToJson(const QList<Shift>& shifts) {
    QJsonArray items;
    for (const Shift& shift : shifts)
        items.append(QJsonArray{shift.opens, shift.closes});
    return items;
}

WeekShifts readWeek(JsonReader& week, QJsonObject& ownersUnknown, UnknownKeys& unknown) {
    WeekShifts shifts;
    for (std::size_t day = 0; day < kWeekdayKeys.size(); ++day)
        shifts[day] = shiftsFromJson(week.list(kWeekdayKeys[day]), week.placeOf(kWeekdayKeys[day]));
    const QJsonObject otherDays = week.unknown();
    if (!otherDays.isEmpty())
        ownersUnknown[kShiftsKey] = otherDays;
    for (const QString& day : otherDays.keys()) {
        unknown.warn(QCoreApplication::translate("ProjectFile", "%1 is not used. The days are named %2.")
                         .arg(week.placeOf(day), week.knownKeys().join(", ")));
    }
    return shifts;
}

JsonWriter weekFields(const WeekShifts& shifts, const QJsonObject& otherDays) {
    JsonWriter week;
    for (std::size_t day = 0; day < kWeekdayKeys.size(); ++day) {
        if (!shifts[day].isEmpty())
            week.add(kWeekdayKeys[day], shiftsToJson(shifts[day]));
    }
    week.addUnknown(otherDays);
    return week;
}

DatedShifts readDatedShifts(JsonReader& owner) {
    DatedShifts days;
    const std::optional<JsonReader> fields = owner.object("days");
    const QJsonObject entries = fields ? fields->unknown() : QJsonObject();
    for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
        if (!entry->isNull())
            days.insert(entry.key(), shiftsFromJson(*entry, fields->placeOf(entry.key())));
    }
    return days;
}

JsonWriter datedFields(const DatedShifts& days) {
    JsonWriter fields;
    for (auto day = days.begin(); day != days.end(); ++day)
        fields.add(day.key(), shiftsToJson(*day));
    return fields;
}

} // namespace

Calendar readCalendar(JsonReader& fields, int version, UnknownKeys& unknown) {
    Calendar calendar{.start = fields.text("start"), .holidays = fields.texts("holidays")};
    std::optional<JsonReader> week = fields.object(kShiftsKey);
    if (version >= 2)
        calendar.days = readDatedShifts(fields);
    calendar.unknown = unknown.of(fields, RecordKind::Calendar);
    if (week)
        calendar.shifts = readWeek(*week, calendar.unknown, unknown);
    return calendar;
}

QByteArray calendarJson(const Calendar& calendar, int version) {
    JsonWriter fields;
    fields.add("start", calendar.start);
    fields.addOptional("holidays", calendar.holidays);
    fields.addJson(kShiftsKey, weekFields(calendar.shifts, calendar.unknown[kShiftsKey].toObject()).lines());
    if (!calendar.days.isEmpty())
        fields.addJson("days", datedFields(calendar.days).lines());
    fields.addUnknown(keptIn(version, RecordKind::Calendar, calendar.unknown));
    return fields.lines();
}

void readTeamShifts(JsonReader& fields, Team& team, UnknownKeys& unknown) {
    std::optional<JsonReader> week = fields.object(kShiftsKey);
    team.days = readDatedShifts(fields);
    team.unknown = unknown.of(fields, RecordKind::Team);
    if (week)
        team.shifts = readWeek(*week, team.unknown, unknown);
}

QJsonObject writeTeamShifts(JsonWriter& fields, const Team& team) {
    QJsonObject unknown = team.unknown;
    if (team.shifts) {
        // A file of version 1 may have left anything under this key, also the names of days.
        const QStringList kept = unknown.value(kShiftsKey).toObject().keys();
        const bool areOtherDays =
            !kept.isEmpty() && std::ranges::all_of(kept, [](const QString& key) { return weekdayNamed(key) < 0; });
        const QJsonObject otherDays = areOtherDays ? unknown.take(kShiftsKey).toObject() : QJsonObject();
        fields.addJson(kShiftsKey, weekFields(*team.shifts, otherDays).line());
    }
    if (!team.days.isEmpty())
        fields.addJson("days", datedFields(team.days).line());
    return unknown;
}

} // namespace panelplan
