#include "core/io/progress_json.h"

#include "core/model/error.h"

#include <QCoreApplication>
#include <QJsonArray>

namespace panelplan {
namespace {

/// Takes the known keys out of one object; what is left is unknown.
class ProgressKeys {
    Q_DECLARE_TR_FUNCTIONS(ProgressKeys)

public:
    ProgressKeys(QJsonObject object, QString place) : m_rest(std::move(object)), m_place(std::move(place)) {}

    [[nodiscard]] const QJsonObject& rest() const { return m_rest; }

    QString text(const QString& key) {
        return take(key, QJsonValue::String, tr("%1: \"%2\" must be text.")).toString();
    }

    bool flag(const QString& key) {
        return take(key, QJsonValue::Bool, tr("%1: \"%2\" must be true or false.")).toBool();
    }

    std::optional<double> number(const QString& key) {
        const QJsonValue value = take(key, QJsonValue::Double, tr("%1: \"%2\" must be a number."));
        return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
    }

    std::optional<Moment> moment(const QString& key) {
        if (m_rest.value(key).isString())
            return text(key);
        const QJsonValue value = take(key, QJsonValue::Double, tr("%1: \"%2\" must be working hours or a date."));
        return value.isDouble() ? std::optional<Moment>(value.toDouble()) : std::nullopt;
    }

    template <class Value>
    Value required(std::optional<Value> (ProgressKeys::*read)(const QString&), const QString& key) {
        const std::optional<Value> value = (this->*read)(key);
        if (!value)
            throw Error(tr("%1: \"%2\" is missing.").arg(m_place, key));
        return *value;
    }

    template <class Record>
    QList<Record> records(const QString& key, Record (*read)(ProgressKeys&)) {
        QList<Record> list;
        for (const QJsonValue value : take(key, QJsonValue::Array, tr("%1: \"%2\" must be a list.")).toArray()) {
            const QString place = QStringLiteral("%1.%2[%3]").arg(m_place, key).arg(list.size() + 1);
            if (!value.isObject())
                throw Error(tr("%1 must be a record in curly brackets.").arg(place));
            ProgressKeys keys(value.toObject(), place);
            list.append(read(keys));
            list.last().unknown = keys.rest();
        }
        return list;
    }

private:
    QJsonValue take(const QString& key, QJsonValue::Type type, const QString& complaint) {
        QJsonValue value = m_rest.take(key);
        if (!value.isUndefined() && !value.isNull() && value.type() != type)
            throw Error(complaint.arg(m_place, key));
        return value;
    }

    QJsonObject m_rest;
    QString m_place;
};

Actual readActual(ProgressKeys& keys) {
    return {.block = keys.text("block"),
            .station = keys.text("station"),
            .start = keys.moment("start"),
            .end = keys.moment("end"),
            .team = keys.text("team"),
            .notStarted = keys.flag("not_started"),
            .hoursToGo = keys.number("hours_to_go"),
            .handedTo = keys.text("handed_to"),
            .asOf = keys.moment("as_of")};
}

StockCount readStockCount(ProgressKeys& keys) {
    return {.part = keys.text("part"),
            .at = keys.required(&ProgressKeys::moment, "at"),
            .pieces = keys.required(&ProgressKeys::number, "pieces")};
}

LateParts readLateParts(ProgressKeys& keys) {
    return {.part = keys.text("part"),
            .from = keys.required(&ProgressKeys::moment, "from"),
            .to = keys.required(&ProgressKeys::moment, "to")};
}

void putMoment(QJsonObject& object, const QString& key, const std::optional<Moment>& moment) {
    if (moment)
        object[key] = std::visit([](const auto& value) { return QJsonValue(value); }, *moment);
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
}

void describeRecord(QJsonObject& object, const StockCount& count) {
    object["part"] = count.part;
    putMoment(object, "at", count.at);
    object["pieces"] = count.pieces;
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
    if (progress.frozenHours != 0)
        object["frozen_hours"] = progress.frozenHours;
    if (progress.changeLittle)
        object["change_little"] = true;
    return object;
}

Progress progressFromJson(const QJsonObject& object) {
    ProgressKeys keys(object, "progress");
    return {.now = keys.moment("now").value_or(0.0),
            .actuals = keys.records("actuals", readActual),
            .counts = keys.records("counts", readStockCount),
            .lateParts = keys.records("late_parts", readLateParts),
            .frozenHours = keys.number("frozen_hours").value_or(0),
            .changeLittle = keys.flag("change_little"),
            .unknown = keys.rest()};
}

} // namespace panelplan
