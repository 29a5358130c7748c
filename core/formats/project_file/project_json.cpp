#include "core/formats/project_file/project_json.h"

#include "core/formats/project_file/rules_json.h"
#include "core/formats/project_file/shifts_json.h"
#include "core/project/validation.h"

#include <QSet>

namespace panelplan {
namespace {

constexpr auto kUnlimitedName = "unlimited";

class ProjectReader {
    Q_DECLARE_TR_FUNCTIONS(ProjectFile)
public:
    ProjectReader(int version, QStringList* warnings) : m_version(version), m_unknown(warnings) {}

    Project read(JsonReader& fields) {
        fields.require("stations");
        fields.require("blocks");
        requireWithinLimits({.stations = fields.list("stations").size(),
                             .teams = fields.list("teams").size(),
                             .parts = fields.list("parts").size(),
                             .blocks = fields.list("blocks").size(),
                             .rules = m_version >= 2 ? fields.list("rules").size() : 0});
        m_hasFewAttributes = hasFewAttributes(fields.list("blocks"));
        Project project;
        project.name = fields.text("name");
        project.stations = fields.records("stations", [this](JsonReader& item) { return station(item); });
        project.teams = fields.records("teams", [this](JsonReader& item) { return team(item); });
        project.parts = fields.records("parts", [this](JsonReader& item) { return part(item); });
        project.blocks = fields.records("blocks", [this](JsonReader& item) { return block(item); });
        if (auto item = fields.object("calendar"))
            project.calendar = readCalendar(*item, m_version, m_unknown);
        if (m_version >= 2)
            project.rules = fields.records("rules", [this](JsonReader& item) { return readRule(item, m_unknown); });
        m_unknown.of(fields, RecordKind::Data);
        return project;
    }

private:
    static bool hasFewAttributes(const QJsonArray& blocks) {
        QSet<QString> names;
        for (const QJsonValue block : blocks) {
            const QJsonValue attributes = block[u"attributes"];
            for (const QString& name : areAttributes(attributes) ? attributes.toObject().keys() : QStringList())
                names.insert(name);
            if (names.size() > kMaxAttributes)
                return false;
        }
        return true;
    }

    QList<Window> windows(JsonReader& fields, const QString& key, RecordKind kind) {
        return fields.records(key, [&](JsonReader& item) {
            item.require("from");
            item.require("to");
            return Window{.from = *item.moment("from"),
                          .to = *item.moment("to"),
                          .lane = kind == RecordKind::Outage && m_version >= 2 ? item.text("lane") : QString(),
                          .unknown = m_unknown.of(item, kind)};
        });
    }

    static int waitingPlaces(JsonReader& fields) {
        const QJsonValue places = fields.value("waiting");
        if (places == kUnlimitedName)
            return kUnlimitedPlaces;
        if (!places.isUndefined() && places.toDouble(-1.5) != places.toInt())
            JsonReader::refuse(fields.placeOf("waiting"), tr("a whole number or \"%1\"").arg(kUnlimitedName), places);
        return places.toInt();
    }

    Station station(JsonReader& fields) {
        Station result{.id = fields.text("id"),
                       .name = fields.text("name"),
                       .outages = windows(fields, "outages", RecordKind::Outage)};
        if (m_version >= 2) {
            result.lanes = fields.texts("lanes");
            result.waiting = waitingPlaces(fields);
            result.unmanned = fields.flag("unmanned").value_or(false);
        }
        result.unknown = m_unknown.of(fields, RecordKind::Station);
        return result;
    }

    Team team(JsonReader& fields) {
        fields.require("efficiency");
        Team result{.id = fields.text("id"),
                    .name = fields.text("name"),
                    .efficiency = fields.numbersByKey("efficiency"),
                    .absences = windows(fields, "absences", RecordKind::Other)};
        if (m_version >= 2) {
            result.lanes = fields.texts("lanes");
            readTeamShifts(fields, result, m_unknown);
        } else {
            result.unknown = m_unknown.of(fields, RecordKind::Team);
        }
        return result;
    }

    Part part(JsonReader& fields) {
        return {.id = fields.text("id"),
                .name = fields.text("name"),
                .station = fields.text("station"),
                .rate = fields.number("rate"),
                .capacity = fields.number("capacity"),
                .stock = fields.number("stock").value_or(0),
                .unknown = m_unknown.of(fields)};
    }

    Block block(JsonReader& fields) {
        fields.require("hours");
        Block result{.id = fields.text("id"),
                     .name = fields.text("name"),
                     .hours = fields.numbersByKey("hours", JsonReader::Nulls::Refused),
                     .parts = fields.numbersByKey("parts", JsonReader::Nulls::Refused),
                     .release = fields.moment("release"),
                     .due = fields.moment("due"),
                     .after = fields.texts("after"),
                     .position = fields.whole("position", INT32_MIN, INT32_MAX),
                     .teams = fields.textsByKey("teams")};
        if (m_version >= 2 || (m_hasFewAttributes && areAttributes(fields.peek("attributes"))))
            result.attributes = readAttributes(fields);
        if (m_version >= 2) {
            result.lanes = fields.texts("lanes");
            result.priority = fields.number("priority").value_or(1);
        }
        result.unknown = m_unknown.of(fields, RecordKind::Block);
        return result;
    }

    int m_version;
    UnknownKeys m_unknown;
    bool m_hasFewAttributes = true;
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

class ProjectWriter {
public:
    ProjectWriter(const Project& project, int version)
        : m_project(project), m_version(version), m_stations(project.stations), m_parts(project.parts) {}

    void write(JsonWriter& fields) const {
        fields.addOptional("name", m_project.name);
        fields.addJson("stations", recordLines(m_project.stations));
        if (!m_project.teams.isEmpty())
            fields.addJson("teams", recordLines(m_project.teams));
        if (!m_project.parts.isEmpty())
            fields.addJson("parts", recordLines(m_project.parts));
        fields.addJson("blocks", recordLines(m_project.blocks));
        if (m_project.calendar)
            fields.addJson("calendar", calendarJson(*m_project.calendar, m_version));
        if (!m_project.rules.isEmpty())
            fields.addJson("rules", recordLines(m_project.rules));
    }

private:
    template <class Record>
    [[nodiscard]] QByteArray recordLines(const QList<Record>& records) const {
        QByteArrayList lines;
        for (const Record& record : records) {
            JsonWriter fields;
            fields.add("id", record.id);
            fields.addOptional("name", record.name);
            addFields(fields, record);
            lines.append(fields.line());
        }
        return jsonLines(lines);
    }

    void addWindows(JsonWriter& fields, const QString& key, const QList<Window>& windows, RecordKind kind) const {
        QByteArrayList items;
        for (const Window& window : windows) {
            JsonWriter item;
            item.add("from", momentToJson(window.from));
            item.add("to", momentToJson(window.to));
            if (kind == RecordKind::Outage)
                item.addOptional("lane", window.lane);
            item.addUnknown(keptIn(m_version, kind, window.unknown));
            items.append(item.line());
        }
        if (!items.isEmpty())
            fields.addJson(key, jsonList(items));
    }

    void addFields(JsonWriter& fields, const Station& station) const {
        fields.addOptional("lanes", station.lanes);
        if (station.waiting != 0)
            fields.add("waiting", station.waiting == kUnlimitedPlaces ? QJsonValue(kUnlimitedName) : station.waiting);
        if (station.unmanned)
            fields.add("unmanned", true);
        addWindows(fields, "outages", station.outages, RecordKind::Outage);
        fields.addUnknown(keptIn(m_version, RecordKind::Station, station.unknown));
    }

    void addFields(JsonWriter& fields, const Team& team) const {
        fields.addJson("efficiency", m_stations.json(team.efficiency));
        fields.addOptional("lanes", team.lanes);
        const QJsonObject unknown = writeTeamShifts(fields, team);
        addWindows(fields, "absences", team.absences, RecordKind::Other);
        fields.addUnknown(keptIn(m_version, RecordKind::Team, unknown));
    }

    static void addFields(JsonWriter& fields, const Part& part) {
        fields.add("station", part.station);
        fields.addOptional("rate", part.rate);
        fields.addOptional("capacity", part.capacity);
        if (part.stock != 0)
            fields.add("stock", part.stock);
        fields.addUnknown(part.unknown);
    }

    void addFields(JsonWriter& fields, const Block& block) const {
        fields.addJson("hours", m_stations.json(block.hours));
        if (!block.parts.isEmpty())
            fields.addJson("parts", m_parts.json(block.parts));
        if (block.release)
            fields.add("release", momentToJson(*block.release));
        if (block.due)
            fields.add("due", momentToJson(*block.due));
        if (block.priority != 1)
            fields.add("priority", block.priority);
        fields.addOptional("after", block.after);
        fields.addOptional("position", block.position);
        if (!block.teams.isEmpty())
            fields.addJson("teams", m_stations.json(block.teams));
        fields.addOptional("lanes", block.lanes);
        writeAttributes(fields, block);
        QJsonObject unknown = block.unknown;
        if (!block.attributes.isEmpty())
            setAside(unknown, "attributes");
        fields.addUnknown(keptIn(m_version, RecordKind::Block, unknown));
    }

    static void addFields(JsonWriter& fields, const Rule& rule) { writeRule(fields, rule); }

    const Project& m_project;
    int m_version;
    KeyOrder m_stations;
    KeyOrder m_parts;
};

} // namespace

Project readProject(JsonReader& fields, int version, QStringList* warnings) {
    return ProjectReader(version, warnings).read(fields);
}

void writeProject(JsonWriter& fields, const Project& project, int version) {
    requireWithinLimits(sizeOf(project));
    ProjectWriter(project, version).write(fields);
}

} // namespace panelplan
