#include "core/formats/project_file/json_reader.h"

#include "core/formats/project_file/json_writer.h"

#include <cmath>

namespace panelplan {
namespace {

constexpr int kLongestQuote = 60;

QString nounFor(QJsonValue::Type type) {
    switch (type) {
    case QJsonValue::Bool:
        return JsonReader::tr("true or false");
    case QJsonValue::Double:
        return JsonReader::tr("a number");
    case QJsonValue::String:
        return JsonReader::tr("text in quotation marks");
    case QJsonValue::Array:
        return JsonReader::tr("a list in [ ]");
    default:
        return JsonReader::tr("a record in { }");
    }
}

} // namespace

JsonReader::JsonReader(const QJsonValue& value, QString place) : m_object(value.toObject()), m_place(std::move(place)) {
    if (!value.isObject())
        refuse(m_place, nounFor(QJsonValue::Object), value);
}

void JsonReader::require(const QString& key) const {
    const QJsonValue found = m_object.value(key);
    if (found.isUndefined() || found.isNull())
        throw Error(tr("%1 is missing.").arg(placeOf(key)));
}

QJsonValue JsonReader::value(const QString& key) {
    m_known.append(key);
    const QJsonValue found = m_object.value(key);
    return found.isNull() ? QJsonValue(QJsonValue::Undefined) : found;
}

QJsonValue JsonReader::typed(const QString& key, QJsonValue::Type type) {
    QJsonValue found = value(key);
    if (!found.isUndefined() && found.type() != type)
        refuse(placeOf(key), nounFor(type), found);
    return found;
}

QString JsonReader::text(const QString& key) {
    return typed(key, QJsonValue::String).toString();
}

QStringList JsonReader::texts(const QString& key) {
    QStringList result;
    for (const QJsonArray items = list(key); const auto& item : items) {
        if (!item.isString())
            refuse(placeOfItem(key, result.size(), item), nounFor(QJsonValue::String), item);
        result.append(item.toString());
    }
    return result;
}

std::optional<double> JsonReader::number(const QString& key) {
    const QJsonValue found = typed(key, QJsonValue::Double);
    return found.isUndefined() ? std::nullopt : std::optional(found.toDouble());
}

std::optional<qint64> JsonReader::whole(const QString& key, qint64 low, qint64 high) {
    const std::optional<double> found = number(key);
    if (!found)
        return {};
    if (*found != std::floor(*found) || *found < static_cast<double>(low) || *found > static_cast<double>(high))
        refuse(placeOf(key), tr("a whole number from %1 to %2").arg(low).arg(high), *found);
    return static_cast<qint64>(*found);
}

std::optional<bool> JsonReader::flag(const QString& key) {
    const QJsonValue found = typed(key, QJsonValue::Bool);
    return found.isUndefined() ? std::nullopt : std::optional(found.toBool());
}

std::optional<Moment> JsonReader::moment(const QString& key) {
    const QJsonValue found = value(key);
    if (found.isUndefined())
        return {};
    if (found.isString())
        return found.toString();
    if (!found.isDouble())
        refuse(placeOf(key), tr("a number of hours or a date in quotation marks"), found);
    return found.toDouble();
}

QJsonArray JsonReader::list(const QString& key) {
    return typed(key, QJsonValue::Array).toArray();
}

QMap<QString, double> JsonReader::numbersByKey(const QString& key, Nulls nulls) {
    const QJsonObject entries = typed(key, QJsonValue::Object).toObject();
    QMap<QString, double> result;
    for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
        if (entry->isNull() && nulls == Nulls::Absent)
            continue;
        if (!entry->isDouble())
            refuse(placeOf(key) + u'.' + entry.key(), nounFor(QJsonValue::Double), *entry);
        result.insert(entry.key(), entry->toDouble());
    }
    return result;
}

QMap<QString, QString> JsonReader::textsByKey(const QString& key) {
    const QJsonObject entries = typed(key, QJsonValue::Object).toObject();
    QMap<QString, QString> result;
    for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
        if (entry->isNull())
            continue;
        if (!entry->isString())
            refuse(placeOf(key) + u'.' + entry.key(), nounFor(QJsonValue::String), *entry);
        result.insert(entry.key(), entry->toString());
    }
    return result;
}

std::optional<JsonReader> JsonReader::object(const QString& key) {
    const QJsonValue found = value(key);
    return found.isUndefined() ? std::nullopt : std::optional(JsonReader(found, placeOf(key)));
}

QJsonObject JsonReader::unknown() const {
    QJsonObject rest;
    for (auto entry = m_object.begin(); entry != m_object.end(); ++entry) {
        if (!m_known.contains(entry.key()))
            rest.insert(entry.key(), *entry);
    }
    return rest;
}

QString JsonReader::placeOf(const QString& key) const {
    return m_place.isEmpty() ? key : m_place + u'.' + key;
}

QString JsonReader::placeOfItem(const QString& key, qsizetype index, const QJsonValue& item) const {
    const QString id = item[u"id"].toString().left(kLongestQuote);
    return placeOf(key) + u'[' + (id.isEmpty() ? QString::number(index + 1) : u'"' + id + u'"') + u']';
}

void JsonReader::refuse(const QString& place, const QString& expected, const QJsonValue& found) {
    QString shown = QString::fromUtf8(jsonText(found));
    if (shown.size() > kLongestQuote)
        shown = shown.left(kLongestQuote) + QChar(0x2026);
    throw Error(tr("%1 must be %2, not %3.").arg(place, expected, shown));
}

} // namespace panelplan
