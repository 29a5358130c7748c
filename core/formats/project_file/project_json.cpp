#include "core/formats/project_file/project_json.h"

#include "core/project/validation.h"

#include <QSet>

#include <algorithm>

namespace panelplan {
namespace {

constexpr std::array kWeekdayKeys{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};
constexpr int kMostWarnings = 10;

/// Whether they differ only in case, or in one letter added, dropped, changed or swapped with the next.
bool looksLike(const QString& written, QStringView key) {
    const QString lower = written.trimmed().toLower();
    QStringView typed = lower;
    const bool longEnough = key.size() > 3;
    while (!typed.isEmpty() && !key.isEmpty() && typed.front() == key.front()) {
        typed = typed.sliced(1);
        key = key.sliced(1);
    }
    while (!typed.isEmpty() && !key.isEmpty() && typed.back() == key.back()) {
        typed.chop(1);
        key.chop(1);
    }
    const bool swapped = typed.size() == 2 && key.size() == 2 && typed[0] == key[1] && typed[1] == key[0];
    return std::max(typed.size(), key.size()) <= (longEnough ? 1 : 0) || swapped;
}

class ProjectReader {
    Q_DECLARE_TR_FUNCTIONS(ProjectFile)
public:
    explicit ProjectReader(QStringList* warnings) : m_warnings(warnings) {}

    Project read(JsonReader& fields) {
        fields.require("stations");
        fields.require("blocks");
        requireWithinLimits({.stations = fields.list("stations").size(),
                             .teams = fields.list("teams").size(),
                             .parts = fields.list("parts").size(),
                             .blocks = fields.list("blocks").size()});
        Project project;
        project.name = fields.text("name");
        project.stations = fields.records("stations", [this](JsonReader& item) { return station(item); });
        project.teams = fields.records("teams", [this](JsonReader& item) { return team(item); });
        project.parts = fields.records("parts", [this](JsonReader& item) { return part(item); });
        project.blocks = fields.records("blocks", [this](JsonReader& item) { return block(item); });
        if (auto item = fields.object("calendar"))
            project.calendar = calendar(*item);
        warnOfMisspellings(fields, fields.unknown());
        return project;
    }

    Calendar calendar(JsonReader& fields) {
        Calendar result{.start = fields.text("start"), .holidays = fields.texts("holidays")};
        std::optional<JsonReader> week = fields.object("shifts");
        result.unknown = rest(fields);
        if (!week)
            return result;
        for (std::size_t day = 0; day < kWeekdayKeys.size(); ++day)
            result.shifts[day] = shiftsOfDay(*week, kWeekdayKeys[day]);
        const QJsonObject otherDays = week->unknown();
        if (!otherDays.isEmpty())
            result.unknown["shifts"] = otherDays;
        for (auto day = otherDays.begin(); day != otherDays.end() && wantsWarnings(); ++day) {
            m_warnings->append(tr("%1 is not used. The days are named %2.")
                                   .arg(week->placeOf(day.key()), week->knownKeys().join(", ")));
        }
        return result;
    }

private:
    [[nodiscard]] bool wantsWarnings() const { return m_warnings != nullptr && m_warnings->size() < kMostWarnings; }

    void warnOfMisspellings(const JsonReader& fields, const QJsonObject& unknown) {
        for (auto entry = unknown.begin(); entry != unknown.end() && wantsWarnings(); ++entry) {
            const QStringList& known = fields.knownKeys();
            const auto meant =
                std::ranges::find_if(known, [&](const QString& key) { return looksLike(entry.key(), key); });
            if (meant != known.end())
                m_warnings->append(tr("%1 is not used. Was \"%2\" meant?").arg(fields.placeOf(entry.key()), *meant));
        }
    }

    QJsonObject rest(const JsonReader& fields) {
        QJsonObject unknown = fields.unknown();
        warnOfMisspellings(fields, unknown);
        return unknown;
    }

    QList<Window> windows(JsonReader& fields, const QString& key) {
        return fields.records(key, [this](JsonReader& item) {
            item.require("from");
            item.require("to");
            return Window{.from = *item.moment("from"), .to = *item.moment("to"), .unknown = rest(item)};
        });
    }

    Station station(JsonReader& fields) {
        return {.id = fields.text("id"),
                .name = fields.text("name"),
                .outages = windows(fields, "outages"),
                .unknown = rest(fields)};
    }

    Team team(JsonReader& fields) {
        fields.require("efficiency");
        return {.id = fields.text("id"),
                .name = fields.text("name"),
                .efficiency = fields.numbersByKey("efficiency"),
                .absences = windows(fields, "absences"),
                .unknown = rest(fields)};
    }

    Part part(JsonReader& fields) {
        return {.id = fields.text("id"),
                .name = fields.text("name"),
                .station = fields.text("station"),
                .rate = fields.number("rate"),
                .capacity = fields.number("capacity"),
                .stock = fields.number("stock").value_or(0),
                .unknown = rest(fields)};
    }

    Block block(JsonReader& fields) {
        fields.require("hours");
        return {.id = fields.text("id"),
                .name = fields.text("name"),
                .hours = fields.numbersByKey("hours"),
                .parts = fields.numbersByKey("parts"),
                .release = fields.moment("release"),
                .due = fields.moment("due"),
                .after = fields.texts("after"),
                .position = fields.whole("position", INT32_MIN, INT32_MAX),
                .teams = fields.textsByKey("teams"),
                .attributes = attributes(fields),
                .unknown = rest(fields)};
    }

    static QMap<QString, AttributeValue> attributes(JsonReader& block) {
        QMap<QString, AttributeValue> values;
        std::optional<JsonReader> fields = block.object("attributes");
        for (const QString& name : fields ? fields->unknown().keys() : QStringList()) {
            const QJsonValue value = fields->value(name);
            if (value.isDouble())
                values[name] = value.toDouble();
            else if (const QString text = fields->text(name); value.isString())
                values[name] = text;
        }
        return values;
    }

    static QList<Shift> shiftsOfDay(JsonReader& week, const QString& day) {
        QList<Shift> shifts;
        for (const QJsonArray items = week.list(day); const auto& item : items) {
            const QJsonArray times = item.toArray();
            if (times.size() != 2 || !times[0].isString() || !times[1].isString())
                JsonReader::refuse(week.placeOf(day), tr("a list of shifts such as [[\"07:30\", \"12:00\"]]"), items);
            shifts.append({times[0].toString(), times[1].toString()});
        }
        return shifts;
    }

    QStringList* m_warnings;
};

/// The ids of a list without twins, by which maps are written in the order of the line rather than the alphabet.
class KeyOrder {
public:
    template <class Record>
    explicit KeyOrder(const QList<Record>& records) {
        for (const Record& record : records) {
            if (!m_known.contains(record.id))
                m_ids.append(record.id);
            m_known.insert(record.id);
        }
    }

    template <class Value>
    [[nodiscard]] QByteArray json(const QMap<QString, Value>& map) const {
        JsonWriter fields;
        for (const QString& id : m_ids) {
            if (const auto entry = map.find(id); entry != map.end())
                fields.add(id, *entry);
        }
        for (auto entry = map.begin(); entry != map.end(); ++entry) {
            if (!m_known.contains(entry.key()))
                fields.add(entry.key(), *entry);
        }
        return fields.line();
    }

private:
    QStringList m_ids;
    QSet<QString> m_known;
};

void addWindows(JsonWriter& fields, const QString& key, const QList<Window>& windows) {
    QByteArrayList items;
    for (const Window& window : windows) {
        JsonWriter item;
        item.add("from", momentToJson(window.from));
        item.add("to", momentToJson(window.to));
        item.addUnknown(window.unknown);
        items.append(item.line());
    }
    if (!items.isEmpty())
        fields.addJson(key, jsonList(items));
}

/// `addFields` writes what lies between a record's name and its unknown keys.
template <class Record, class AddFields>
QByteArray recordLines(const QList<Record>& records, AddFields addFields) {
    QByteArrayList lines;
    for (const Record& record : records) {
        JsonWriter fields;
        fields.add("id", record.id);
        fields.addOptional("name", record.name);
        addFields(fields, record);
        fields.addUnknown(record.unknown);
        lines.append(fields.line());
    }
    return jsonLines(lines);
}

void addPartFields(JsonWriter& fields, const Part& part) {
    fields.add("station", part.station);
    if (part.rate)
        fields.add("rate", *part.rate);
    if (part.capacity)
        fields.add("capacity", *part.capacity);
    if (part.stock != 0)
        fields.add("stock", part.stock);
}

void addBlockFields(JsonWriter& fields, const Block& block, const KeyOrder& stations, const KeyOrder& parts) {
    fields.addJson("hours", stations.json(block.hours));
    if (!block.parts.isEmpty())
        fields.addJson("parts", parts.json(block.parts));
    if (block.release)
        fields.add("release", momentToJson(*block.release));
    if (block.due)
        fields.add("due", momentToJson(*block.due));
    if (!block.after.isEmpty())
        fields.add("after", QJsonArray::fromStringList(block.after));
    if (block.position)
        fields.add("position", *block.position);
    if (!block.teams.isEmpty())
        fields.addJson("teams", stations.json(block.teams));
    JsonWriter attributes;
    for (const auto [name, value] : block.attributes.asKeyValueRange())
        attributes.add(name, std::visit([](const auto& held) { return QJsonValue(held); }, value));
    if (!attributes.isEmpty())
        fields.addJson("attributes", attributes.line());
}

} // namespace

Project readProject(JsonReader& fields, QStringList* warnings) {
    return ProjectReader(warnings).read(fields);
}

Calendar readCalendar(JsonReader& fields) {
    return ProjectReader(nullptr).calendar(fields);
}

QByteArray calendarJson(const Calendar& calendar) {
    JsonWriter week;
    for (std::size_t day = 0; day < kWeekdayKeys.size(); ++day) {
        QJsonArray shifts;
        for (const Shift& shift : calendar.shifts[day])
            shifts.append(QJsonArray{shift.opens, shift.closes});
        if (!shifts.isEmpty())
            week.add(kWeekdayKeys[day], shifts);
    }
    week.addUnknown(calendar.unknown["shifts"].toObject());

    JsonWriter fields;
    fields.add("start", calendar.start);
    if (!calendar.holidays.isEmpty())
        fields.add("holidays", QJsonArray::fromStringList(calendar.holidays));
    fields.addJson("shifts", week.lines());
    fields.addUnknown(calendar.unknown);
    return fields.lines();
}

void writeProject(JsonWriter& fields, const Project& project) {
    requireWithinLimits(sizeOf(project));
    const KeyOrder stations(project.stations);
    const KeyOrder parts(project.parts);
    fields.addOptional("name", project.name);
    fields.addJson("stations", recordLines(project.stations, [](JsonWriter& item, const Station& station) {
                       addWindows(item, "outages", station.outages);
                   }));
    if (!project.teams.isEmpty()) {
        fields.addJson("teams", recordLines(project.teams, [&](JsonWriter& item, const Team& team) {
                           item.addJson("efficiency", stations.json(team.efficiency));
                           addWindows(item, "absences", team.absences);
                       }));
    }
    if (!project.parts.isEmpty())
        fields.addJson("parts", recordLines(project.parts, addPartFields));
    fields.addJson("blocks", recordLines(project.blocks, [&](JsonWriter& item, const Block& block) {
                       addBlockFields(item, block, stations, parts);
                   }));
    if (project.calendar)
        fields.addJson("calendar", calendarJson(*project.calendar));
}

} // namespace panelplan
