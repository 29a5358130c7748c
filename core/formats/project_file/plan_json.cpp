#include "core/formats/project_file/plan_json.h"

#include "core/formats/project_file/progress_json.h"
#include "core/formats/project_file/project_json.h"
#include "core/formats/project_file/settings_json.h"
#include "core/formats/project_file/unknown_keys.h"
#include "core/project/layout.h"
#include "core/project/rows_by_id.h"
#include "core/solve/solve.h"

namespace panelplan {
namespace {

// `Plan::unknown` holds the unknown keys of these two under their names, those of the schedule by block.
constexpr auto kDataKey = "data";
constexpr auto kScheduleKey = "schedule";

/// Enough for the sum of all lateness, and far from an overflow.
constexpr qint64 kMostMinutes = kMaxHorizonMinutes * kMaxBlocks;

struct TimeColumn {
    const char* key;
    Minutes Visit::* member;
};

constexpr std::array kTimeColumns{TimeColumn{"arrive", &Visit::arrive}, TimeColumn{"start", &Visit::start},
                                  TimeColumn{"end", &Visit::end}};

class ScheduleReader {
    Q_DECLARE_TR_FUNCTIONS(ProjectFile)
public:
    explicit ScheduleReader(const Project& project)
        : m_waiting(rowsById(project.blocks)), m_teams(rowsById(project.teams)), m_sections(sectionsOf(project)),
          m_hasLanes(hasLanes(project)), m_hasWaitingPlaces(hasWaitingPlaces(project)) {
        m_schedule.stationCount = static_cast<int>(project.stations.size());
        m_schedule.visits.resize(project.blocks.size() * project.stations.size());
    }

    Schedule read(JsonReader& fields, QJsonObject& unknownByBlock) {
        const QList<int> order = fields.records(kScheduleKey, [&](JsonReader& row) {
            const QString id = row.text("id");
            if (!m_waiting.contains(id))
                throw Error(tr("%1 is not a block of the plan's data, or appears twice.").arg(row.placeOf("id")));
            const int block = m_waiting.take(id);
            readTimes(row, block);
            readTeams(row, block);
            if (m_hasLanes)
                readLanes(row, block);
            if (m_hasWaitingPlaces)
                readQueued(row, block);
            if (const QJsonObject unknown = row.unknown(); !unknown.isEmpty())
                unknownByBlock[id] = unknown;
            return block;
        });
        if (!m_waiting.isEmpty())
            throw Error(tr("Block %1 is missing from the schedule.").arg(m_waiting.begin().key()));
        m_schedule.order.assign(order.begin(), order.end());
        return std::move(m_schedule);
    }

private:
    QJsonArray listByStation(JsonReader& row, const QString& key) const {
        QJsonArray items = row.list(key);
        if (items.size() != m_schedule.stationCount)
            JsonReader::refuse(row.placeOf(key), tr("a list with one entry for each station"), items);
        return items;
    }

    void readTimes(JsonReader& row, int block) {
        for (const auto& [key, member] : kTimeColumns) {
            const QJsonArray times = listByStation(row, key);
            for (int station = 0; station < m_schedule.stationCount; ++station) {
                const Minutes time = times[station].toInteger(-1);
                if (time < 0 || time > kMostMinutes)
                    JsonReader::refuse(row.placeOf(key), tr("a list of whole minutes"), times);
                m_schedule.at(block, station).*member = time;
            }
        }
        row.require("leave");
        Minutes leave = *row.whole("leave", 0, kMostMinutes);
        for (int station = m_schedule.stationCount - 1; station >= 0; --station) {
            m_schedule.at(block, station).leave = leave;
            leave = m_schedule.at(block, station).arrive;
        }
    }

    void readLanes(JsonReader& row, int block) {
        const QJsonArray lanes = listByStation(row, "lanes");
        for (const LineSection& section : m_sections) {
            for (int station = section.firstStation;
                 station < section.firstStation + section.stationCount && !section.lanes.isEmpty(); ++station)
                m_schedule.at(block, station).lane = static_cast<int>(section.lanes.indexOf(lanes[station].toString()));
        }
    }

    void readQueued(JsonReader& row, int block) {
        const QJsonArray minutes = listByStation(row, "queued");
        for (int station = 1; station < m_schedule.stationCount; ++station)
            m_schedule.at(block, station - 1).leave -=
                std::clamp<Minutes>(minutes[station].toInteger(), 0, kMostMinutes);
    }

    void readTeams(JsonReader& row, int block) {
        if (m_teams.isEmpty())
            return;
        const QJsonArray teams = listByStation(row, "teams");
        for (int station = 0; station < m_schedule.stationCount; ++station)
            m_schedule.at(block, station).team = m_teams.value(teams[station].toString(), kNoTeam);
    }

    QHash<QString, int> m_waiting; ///< The blocks not read yet.
    QHash<QString, int> m_teams;
    QList<LineSection> m_sections;
    bool m_hasLanes;
    bool m_hasWaitingPlaces;
    Schedule m_schedule;
};

PlanOrigin readOrigin(JsonReader& fields) {
    PlanOrigin origin{.algorithm = readAlgorithm(fields), .objective = readObjective(fields), .seed = readSeed(fields)};
    origin.seconds = fields.number("seconds").value_or(0);
    origin.lowerBound = fields.whole("lower_bound", 0, kMostMinutes).value_or(0);
    origin.optimal = fields.flag("optimal").value_or(false);
    origin.editedByHand = fields.flag("edited").value_or(false);
    const auto tardiness = fields.whole("tardiness_as_entered", 0, kMostMinutes);
    if (const auto makespan = fields.whole("makespan_as_entered", 0, kMostMinutes)) {
        origin.asEntered = Score{*makespan, tardiness.value_or(0), fields.number("surcharge_as_entered").value_or(0),
                                 fields.whole("earliness_as_entered", 0, kMostMinutes).value_or(0),
                                 static_cast<int>(fields.whole("breaches_as_entered", 0, INT32_MAX).value_or(0))};
    }
    return origin;
}

void writeOrigin(JsonWriter& fields, const PlanOrigin& origin) {
    fields.add("algorithm", nameOf(origin.algorithm));
    fields.add("objective", nameOf(origin.objective));
    fields.add("seed", seedToJson(origin.seed));
    fields.add("seconds", origin.seconds);
    fields.add("lower_bound", qint64{origin.lowerBound});
    if (origin.optimal)
        fields.add("optimal", true);
    if (origin.editedByHand)
        fields.add("edited", true);
    if (origin.asEntered) {
        fields.add("makespan_as_entered", qint64{origin.asEntered->makespan});
        fields.add("tardiness_as_entered", qint64{origin.asEntered->tardiness});
        if (origin.asEntered->surcharge != 0)
            fields.add("surcharge_as_entered", origin.asEntered->surcharge);
        if (origin.asEntered->earliness != 0)
            fields.add("earliness_as_entered", qint64{origin.asEntered->earliness});
        if (origin.asEntered->breaches != 0)
            fields.add("breaches_as_entered", origin.asEntered->breaches);
    }
}

QByteArray scheduleJson(const Plan& plan) {
    const Schedule& schedule = plan.schedule;
    const QJsonObject unknownByBlock = plan.unknown[kScheduleKey].toObject();
    QByteArrayList teamIds;
    for (const Team& team : plan.project.teams)
        teamIds.append(jsonText(team.id));

    QByteArrayList lines;
    for (const int block : schedule.order) {
        const auto byStation = [&](auto textOf) {
            QByteArrayList items;
            for (int station = 0; station < schedule.stationCount; ++station)
                items.append(textOf(schedule.at(block, station), station));
            return jsonList(items);
        };
        const QString& id = plan.project.blocks[block].id;
        JsonWriter row;
        row.add("id", id);
        if (!teamIds.isEmpty())
            row.addJson("teams", byStation([&](const Visit& visit, int) { return teamIds.value(visit.team, "null"); }));
        for (const TimeColumn& column : kTimeColumns) {
            row.addJson(column.key, byStation([&](const Visit& visit, int) {
                            return QByteArray::number(qint64{visit.*column.member});
                        }));
        }
        if (plan.problem.hasLanes()) {
            row.addJson("lanes", byStation([&](const Visit& visit, int station) {
                            const QString lane = laneId(plan.project, station, visit.lane);
                            return lane.isEmpty() ? "null" : jsonText(lane);
                        }));
        }
        if (plan.problem.hasWaitingPlaces())
            row.addJson("queued", byStation([&](const Visit&, int station) {
                            return QByteArray::number(qint64{schedule.queuedBefore(block, station)});
                        }));
        row.add("leave", qint64{schedule.at(block, schedule.stationCount - 1).leave});
        row.addUnknown(unknownByBlock[id].toObject());
        lines.append(row.line());
    }
    return jsonLines(lines);
}

} // namespace

PlanPtr readPlan(JsonReader& fields, const Project& current, int version) {
    const PlanOrigin origin = readOrigin(fields);
    fields.require(kDataKey);
    JsonReader data = *fields.object(kDataKey);
    const Project project = readProject(data, version);
    QJsonObject unknownByBlock;
    Schedule schedule = ScheduleReader(project).read(fields, unknownByBlock);
    const std::optional<Progress> progress = readProgress(fields);

    QJsonObject unknown = fields.unknown();
    if (!unknownByBlock.isEmpty())
        unknown[kScheduleKey] = unknownByBlock;
    if (const QJsonObject inData = data.unknown(); !inData.isEmpty())
        unknown[kDataKey] = inData;
    return makePlan(project == current ? current : project, std::move(schedule), origin, progress, unknown);
}

QByteArray planJson(const Plan& plan, int version) {
    JsonWriter data;
    writeProject(data, plan.project, version);
    data.addUnknown(keptIn(version, RecordKind::Data, plan.unknown[kDataKey].toObject()));

    JsonWriter fields;
    writeOrigin(fields, plan.origin);
    fields.addJson(kScheduleKey, scheduleJson(plan));
    if (plan.progress)
        writeProgress(fields, *plan.progress);
    fields.addJson(kDataKey, data.lines());
    fields.addUnknown(plan.unknown);
    return fields.lines();
}

std::optional<Progress> readProgress(JsonReader& fields) {
    if (!fields.object("progress"))
        return {};
    return progressFromJson(fields.value("progress").toObject());
}

void writeProgress(JsonWriter& fields, const Progress& progress) {
    JsonWriter spread;
    spread.addSpread(progressToJson(progress));
    fields.addJson("progress", spread.lines());
}

} // namespace panelplan
