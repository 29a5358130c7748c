#include "core/formats/project_file/progress_json.h"

#include "core/formats/project_file/json_reader.h"
#include "core/formats/project_file/json_writer.h"
#include "core/formats/project_file/rules_json.h"

namespace panelplan {
namespace {

Actual readActual(JsonReader& fields) {
    return {.block = fields.text("block"),
            .station = fields.text("station"),
            .start = fields.moment("start"),
            .end = fields.moment("end"),
            .team = fields.text("team"),
            .notStarted = fields.flag("not_started").value_or(false),
            .hoursToGo = fields.number("hours_to_go"),
            .handedTo = fields.text("handed_to"),
            .asOf = fields.moment("as_of"),
            .lane = fields.text("lane"),
            .waiting = fields.flag("waiting").value_or(false),
            .arrived = fields.flag("arrived").value_or(false),
            .unknown = fields.unknown()};
}

StockCount readStockCount(JsonReader& fields) {
    fields.require("at");
    fields.require("pieces");
    return {fields.text("part"), *fields.moment("at"), *fields.number("pieces"), fields.number("owed").value_or(0),
            fields.unknown()};
}

LineEntry readLineEntry(JsonReader& fields) {
    fields.require("at");
    return {fields.text("block"), *fields.moment("at"), readAttributes(fields), fields.unknown()};
}

LateParts readLateParts(JsonReader& fields) {
    fields.require("from");
    fields.require("to");
    return {fields.text("part"), *fields.moment("from"), *fields.moment("to"), fields.unknown()};
}

void putMoment(QJsonObject& object, const QString& key, const std::optional<Moment>& moment) {
    if (moment)
        object[key] = momentToJson(*moment);
}

void describeRecord(QJsonObject& object, const Actual& actual) {
    object["block"] = actual.block;
    object["station"] = actual.station;
    putMoment(object, "start", actual.start);
    putMoment(object, "end", actual.end);
    if (!actual.team.isEmpty())
        object["team"] = actual.team;
    if (actual.notStarted)
        object["not_started"] = true;
    if (actual.hoursToGo)
        object["hours_to_go"] = *actual.hoursToGo;
    if (!actual.handedTo.isEmpty())
        object["handed_to"] = actual.handedTo;
    putMoment(object, "as_of", actual.asOf);
    if (!actual.lane.isEmpty())
        object["lane"] = actual.lane;
    if (actual.waiting)
        object["waiting"] = true;
    if (actual.arrived)
        object["arrived"] = true;
}

void describeRecord(QJsonObject& object, const StockCount& count) {
    object["part"] = count.part;
    putMoment(object, "at", count.at);
    object["pieces"] = count.pieces;
    if (count.owed != 0)
        object["owed"] = count.owed;
}

void describeRecord(QJsonObject& object, const LineEntry& entry) {
    object["block"] = entry.block;
    putMoment(object, "at", entry.at);
    if (!entry.attributes.isEmpty())
        object["attributes"] = attributesToJson(entry.attributes);
}

void describeRecord(QJsonObject& object, const LateParts& late) {
    object["part"] = late.part;
    putMoment(object, "from", late.from);
    putMoment(object, "to", late.to);
}

template <class Record>
void putProgressRecords(QJsonObject& parent, const QString& key, const QList<Record>& records) {
    QJsonArray array;
    for (const Record& record : records) {
        QJsonObject object = record.unknown;
        describeRecord(object, record);
        array.append(object);
    }
    if (!array.isEmpty())
        parent[key] = array;
}

} // namespace

QJsonObject progressToJson(const Progress& progress) {
    QJsonObject object = progress.unknown;
    putMoment(object, "now", progress.now);
    putProgressRecords(object, "actuals", progress.actuals);
    putProgressRecords(object, "counts", progress.counts);
    putProgressRecords(object, "late_parts", progress.lateParts);
    putProgressRecords(object, "entries", progress.entries);
    if (progress.frozenHours != 0)
        object["frozen_hours"] = progress.frozenHours;
    if (progress.changeLittle)
        object["change_little"] = true;
    return object;
}

Progress progressFromJson(const QJsonObject& object) {
    JsonReader fields(object, "progress");
    return {.now = fields.moment("now").value_or(0.0),
            .actuals = fields.records("actuals", readActual),
            .counts = fields.records("counts", readStockCount),
            .lateParts = fields.records("late_parts", readLateParts),
            .entries = fields.records("entries", readLineEntry),
            .frozenHours = fields.number("frozen_hours").value_or(0),
            .changeLittle = fields.flag("change_little").value_or(false),
            .unknown = fields.unknown()};
}

} // namespace panelplan
