#include "core/formats/project_file/project_file.h"

#include "core/base/files.h"
#include "core/base/memory.h"
#include "core/base/text_decoding.h"
#include "core/formats/project_file/format_version.h"
#include "core/formats/project_file/json_document.h"
#include "core/formats/project_file/plan_json.h"
#include "core/formats/project_file/project_json.h"
#include "core/formats/project_file/settings_json.h"
#include "core/formats/project_file/shifts_json.h"

#include <algorithm>

namespace panelplan {
namespace {

constexpr auto kFormatName = "panelplan";
/// Where plans that cannot be used are kept. No version reads it, so it survives as an unknown key.
constexpr auto kRejectedPlansKey = "rejected_plans";
constexpr auto kReleaseKey = "last_release";
constexpr auto kArchivedKey = "archived_blocks";

class WorkspaceReader {
    Q_DECLARE_TR_FUNCTIONS(ProjectFile)
public:
    Workspace read(const QByteArray& bytes) {
        const QJsonObject root = parseJsonObject(utf8Of(bytes));
        JsonReader fields(root, {});
        m_version = readHeader(fields);
        Workspace workspace;
        workspace.project = readProject(fields, m_version, &m_warnings);
        if (std::optional<JsonReader> calendar = fields.object("calendar_off")) {
            UnknownKeys unwarned(nullptr);
            workspace.calendarOff = readCalendar(*calendar, m_version, unwarned);
        }
        workspace.tableReadings = fields.value("table_readings").toObject();
        workspace.plan = plan(fields, "plan", workspace.project);
        const bool isReleased = workspace.plan && fields.value("baseline") == root["plan"];
        workspace.baseline = isReleased ? workspace.plan : plan(fields, "baseline", workspace.project);
        workspace.progress = readProgress(fields).value_or(Progress());
        // Files of format 1 could hold anything under these two keys.
        if (fields.peek(kReleaseKey)[u"revision"].isDouble())
            workspace.release = release(*fields.object(kReleaseKey), workspace.project);
        if (const QJsonArray ids = fields.peek(kArchivedKey).toArray();
            !ids.isEmpty() && std::ranges::all_of(ids, [](const QJsonValue& id) { return id.isString(); }))
            workspace.archived = fields.texts(kArchivedKey);
        workspace.scenarios = fields.records("scenarios", [this](JsonReader& item) { return scenario(item); });
        std::optional<JsonReader> settings = fields.object("settings");
        std::optional<JsonReader> risk = fields.object("risk");
        workspace.unknown = fields.unknown();
        if (settings) {
            workspace.settings = readSettings(*settings);
            keepUnknown(workspace.unknown, "settings", *settings);
        }
        if (risk) {
            workspace.risk = readRisk(*risk);
            keepUnknown(workspace.unknown, "risk", *risk);
        }
        keepRejectedPlans(workspace.unknown);
        return workspace;
    }

    [[nodiscard]] const QStringList& warnings() const { return m_warnings; }

private:
    QByteArray utf8Of(const QByteArray& bytes) {
        requireWithinFileLimit(bytes.size());
        if (std::ranges::all_of(bytes, [](char byte) { return byte == 0; }))
            throw Error(tr("The file is empty, or holds only zero bytes."));
        const QByteArray start = bytes.left(4);
        if (start == "PK\x03\x04")
            throw Error(tr("This is a workbook or an archive, not a Panelplan project. A workbook can be imported."));
        if (!start.contains('\0') && bytes.isValidUtf8())
            return bytes;
        const DecodedText decoded = decodeText(bytes);
        if (!decoded.encoding.startsWith("UTF"))
            m_warnings.append(
                tr("The file is not in UTF-8 and was read as %1. Check the names.").arg(decoded.encoding));
        else if (decoded.damaged)
            m_warnings.append(tr("Some characters are damaged. Check the names."));
        return decoded.text.toUtf8();
    }

    /// Returns the version.
    static int readHeader(JsonReader& fields) {
        if (fields.value("format") != kFormatName)
            throw Error(tr("This is not a Panelplan project: it lacks \"format\": \"panelplan\"."));
        fields.require("version");
        const double version = *fields.number("version");
        if (version > kNewestFormat) {
            throw Error(tr("The file has format version %1, and this Panelplan reads up to version %2. "
                           "Open it with a newer Panelplan.")
                            .arg(version)
                            .arg(kNewestFormat));
        }
        if (version != 1 && version != kNewestFormat)
            JsonReader::refuse("version", tr("1 or %1").arg(kNewestFormat), version);
        return static_cast<int>(version);
    }

    static void keepUnknown(QJsonObject& unknown, const QString& key, const JsonReader& fields) {
        if (const QJsonObject rest = fields.unknown(); !rest.isEmpty())
            unknown[key] = rest;
    }

    PlanPtr plan(JsonReader& parent, const QString& key, const Project& current) {
        try {
            std::optional<JsonReader> fields = parent.object(key);
            return fields ? readPlan(*fields, current, m_version) : nullptr;
        } catch (const Error& error) {
            m_warnings.append(tr("The saved plan at %1 cannot be used and is kept in the file under \"%2\". %3")
                                  .arg(parent.placeOf(key), kRejectedPlansKey, error.message()));
            m_rejectedPlans.append(parent.value(key));
            return nullptr;
        }
    }

    Release release(JsonReader fields, const Project& current) {
        return {.revision = static_cast<int>(fields.whole("revision", 0, INT32_MAX - 1).value_or(0)),
                .time = fields.text("time"),
                .superseded = plan(fields, "superseded", current),
                .weekPlan = plan(fields, "week_plan", current),
                .settled = plan(fields, "settled", current),
                .unknown = fields.unknown()};
    }

    Scenario scenario(JsonReader& fields) {
        fields.require("data");
        JsonReader data = *fields.object("data");
        Scenario result{.name = fields.text("name"), .project = readProject(data, m_version, &m_warnings)};
        result.plan = plan(fields, "plan", result.project);
        result.unknown = fields.unknown();
        keepUnknown(result.unknown, "data", data);
        return result;
    }

    void keepRejectedPlans(QJsonObject& unknown) const {
        if (m_rejectedPlans.isEmpty())
            return;
        QJsonArray kept = unknown.value(kRejectedPlansKey).toArray();
        for (const auto& rejected : m_rejectedPlans)
            kept.append(rejected);
        unknown[kRejectedPlansKey] = kept;
    }

    int m_version = 1;
    QStringList m_warnings;
    QJsonArray m_rejectedPlans;
};

QByteArray releaseJson(const Release& release, int version) {
    JsonWriter fields;
    fields.add("revision", release.revision);
    fields.addOptional("time", release.time);
    if (release.superseded)
        fields.addJson("superseded", planJson(*release.superseded, version));
    if (release.weekPlan)
        fields.addJson("week_plan", planJson(*release.weekPlan, version));
    if (release.settled)
        fields.addJson("settled", planJson(*release.settled, version));
    fields.addUnknown(release.unknown);
    return fields.lines();
}

QByteArray scenarioJson(const Scenario& scenario, int version) {
    JsonWriter data;
    writeProject(data, scenario.project, version);
    data.addUnknown(keptIn(version, RecordKind::Data, scenario.unknown["data"].toObject()));

    JsonWriter fields;
    fields.add("name", scenario.name);
    fields.addJson("data", data.lines());
    if (scenario.plan)
        fields.addJson("plan", planJson(*scenario.plan, version));
    fields.addUnknown(scenario.unknown);
    return fields.lines();
}

/// Settings are few, so they are read back to make sure that the file will open.
template <class Settings>
void addSettings(JsonWriter& parent, const QString& key, const Settings& settings, const QJsonObject& unknown,
                 void (*write)(JsonWriter&, const Settings&), Settings (*read)(JsonReader&)) {
    JsonWriter fields;
    write(fields, settings);
    fields.addUnknown(unknown[key].toObject());
    if (fields.isEmpty())
        return;
    JsonReader written(parseJsonObject(fields.line()), key);
    read(written);
    parent.addJson(key, fields.line());
}

} // namespace

Workspace parseWorkspace(const QByteArray& bytes, QStringList* warnings) {
    WorkspaceReader reader;
    Workspace workspace = reader.read(bytes);
    if (warnings != nullptr)
        warnings->append(reader.warnings());
    return workspace;
}

QByteArray workspaceBytes(const Workspace& workspace) {
    const int version = formatVersionFor(workspace);
    JsonWriter fields;
    fields.add("format", kFormatName);
    fields.add("version", version);
    writeProject(fields, workspace.project, version);
    if (workspace.calendarOff)
        fields.addJson("calendar_off", calendarJson(*workspace.calendarOff, version));
    addSettings(fields, "settings", workspace.settings, workspace.unknown, writeSettings, readSettings);
    addSettings(fields, "risk", workspace.risk, workspace.unknown, writeRisk, readRisk);
    if (!workspace.tableReadings.isEmpty())
        fields.add("table_readings", workspace.tableReadings);
    if (workspace.plan)
        fields.addJson("plan", planJson(*workspace.plan, version));
    if (workspace.baseline)
        fields.addJson("baseline", planJson(*workspace.baseline, version));
    if (workspace.release != Release())
        fields.addJson(kReleaseKey, releaseJson(workspace.release, version));
    fields.addOptional(kArchivedKey, workspace.archived);
    if (workspace.progress != Progress())
        writeProgress(fields, workspace.progress);
    QByteArrayList scenarios;
    for (const Scenario& scenario : workspace.scenarios)
        scenarios.append(scenarioJson(scenario, version));
    if (!scenarios.isEmpty())
        fields.addJson("scenarios", jsonLines(scenarios));
    fields.addSpread(keptIn(version, RecordKind::Data, workspace.unknown));

    QByteArray bytes = fields.lines() + '\n';
    requireWithinFileLimit(bytes.size());
    checkJsonShape(bytes);
    return bytes;
}

Workspace loadWorkspace(const QString& path, QStringList* warnings) {
    const QByteArray bytes = readFile(path);
    Workspace workspace = namingFile(path, [&] { return parseWorkspace(bytes, warnings); });
    releaseFreeMemory();
    return workspace;
}

void saveWorkspace(const QString& path, const Workspace& workspace) {
    writeFile(path, namingFile(path, [&] { return workspaceBytes(workspace); }));
}

} // namespace panelplan
