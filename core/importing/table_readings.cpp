#include "core/importing/table_readings.h"

#include <QJsonArray>

#include <algorithm>

namespace panelplan {
namespace {

constexpr qsizetype kMostReadings = 9;

template <class Enum>
std::optional<Enum> enumIn(const QJsonValue& value, const QStringList& words) {
    const qsizetype index = words.indexOf(value.toString());
    return index < 0 ? std::nullopt : std::optional(static_cast<Enum>(index));
}

template <class Enum>
void putEnum(QJsonObject& object, const char* key, std::optional<Enum> value, const QStringList& words) {
    if (value && !words[static_cast<int>(*value)].isEmpty())
        object[key] = words[static_cast<int>(*value)];
}

QStringList decimalMarkWords() {
    return {"", "point", "comma"};
}

QStringList dateOrderWords() {
    return {"", "dmy", "mdy", "ymd"};
}

QString turningKey(const SheetLayout& upright) {
    return tableWords()[static_cast<int>(upright.kind)] + u':' + matchKey(upright.columns.value(0).header);
}

QJsonObject readingJson(const TableReading& reading) {
    QJsonObject columns;
    for (const auto& [key, column] : reading.columns.asKeyValueRange()) {
        QJsonObject entry{{"role", roleWords()[static_cast<int>(column.use.role)]}};
        if (!column.use.target.isEmpty())
            entry["target"] = column.use.target;
        putEnum(entry, "unit", column.use.unit, unitWords());
        if (column.chosen)
            entry["chosen"] = true;
        columns[key] = entry;
    }
    QJsonObject json{{"columns", columns}, {"id", QJsonArray::fromStringList(reading.idHeaders)}};
    putEnum(json, "unit", reading.unit, unitWords());
    putEnum(json, "decimal", std::optional(reading.conventions.decimalMark), decimalMarkWords());
    putEnum(json, "dates", std::optional(reading.conventions.dateOrder), dateOrderWords());
    return json;
}

} // namespace

qsizetype TableReadings::indexFor(const SheetLayout& layout) const {
    const QJsonArray tables = m_stored["tables"].toArray();
    qsizetype best = -1;
    qsizetype most = 1; // Tables that share no more than "Block" have nothing to do with each other.
    for (qsizetype index = 0; index < tables.size(); ++index) {
        const QJsonObject table = tables[index].toObject();
        const QJsonObject columns = table["columns"].toObject();
        const qsizetype shared = std::ranges::count_if(layout.columns, [&columns](const TableColumn& column) {
            return columns.contains(matchKey(column.header));
        });
        if (table["table"] == tableWords()[static_cast<int>(layout.kind)] && shared > most &&
            2 * shared > std::min(layout.columns.size(), columns.size())) {
            best = index;
            most = shared;
        }
    }
    return best;
}

TableReading TableReadings::readingFor(const SheetLayout& layout) const {
    const QJsonObject json = m_stored["tables"].toArray().at(indexFor(layout)).toObject();
    TableReading reading{
        .idHeaders = json["id"].toVariant().toStringList(),
        .unit = enumIn<DurationUnit>(json["unit"], unitWords()),
        .conventions = {enumIn<DecimalMark>(json["decimal"], decimalMarkWords()).value_or(DecimalMark::Unknown),
                        enumIn<DateOrder>(json["dates"], dateOrderWords()).value_or(DateOrder::Unknown)}};
    reading.idHeaders.removeDuplicates();
    const QJsonObject columns = json["columns"].toObject();
    for (auto entry = columns.begin(); entry != columns.end(); ++entry) {
        const QJsonObject column = entry->toObject();
        if (const auto role = enumIn<ColumnRole>(column["role"], roleWords());
            role && rolesOf(layout.kind).contains(*role))
            reading.columns[entry.key()] = {
                {*role, column["target"].toString(), enumIn<DurationUnit>(column["unit"], unitWords())},
                column["chosen"].toBool()};
    }
    return reading;
}

void TableReadings::remember(const SheetLayout& layout, const SheetChoice& choice, const Conventions& given) {
    TableReading reading = readingFor(layout);
    QStringList keys;
    for (const TableColumn& column : layout.columns)
        keys.append(matchKey(column.header));
    reading.idHeaders.clear();
    for (const int index : layout.idColumns)
        reading.idHeaders.append(matchKey(std::ranges::find(layout.columns, index, &TableColumn::index)->header));
    for (const TableColumn& column : layout.columns) {
        const QString key = matchKey(column.header);
        const TableReading::Column before = reading.columns.take(key);
        const bool chosen =
            choice.columns.contains(column.index) || (before.chosen && before.use.role == column.use.role);
        // What was skipped or is in doubt is weighed again next time.
        const bool isSettled =
            chosen || (column.use.role != ColumnRole::Skip && (!column.unsure || column.use.role == ColumnRole::Hours));
        if (isSettled && keys.count(key) == 1)
            reading.columns[key] = {column.use, chosen};
    }
    reading.unit = layout.unit;
    if (given.decimalMark != DecimalMark::Unknown)
        reading.conventions.decimalMark = given.decimalMark;
    if (given.dateOrder != DateOrder::Unknown)
        reading.conventions.dateOrder = given.dateOrder;

    QJsonObject json = readingJson(reading);
    json["table"] = tableWords()[static_cast<int>(layout.kind)];
    QJsonArray tables = m_stored.value("tables").toArray();
    if (const qsizetype index = indexFor(layout); index >= 0)
        tables.removeAt(index);
    tables.prepend(json);
    while (tables.size() > kMostReadings)
        tables.removeLast();
    m_stored["tables"] = tables;
}

std::optional<bool> TableReadings::turningOf(const SheetLayout& upright) const {
    const QJsonValue turned = m_stored["turned"][turningKey(upright)];
    return turned.isBool() ? std::optional(turned.toBool()) : std::nullopt;
}

void TableReadings::rememberTurning(const SheetLayout& upright, bool turned) {
    m_stored["turned"] = QJsonObject{{turningKey(upright), turned}};
}

QList<HoursRule> TableReadings::hoursRules() const {
    const auto hoursIn = [](const QJsonValue& value) { return std::max(value.toDouble(), 0.0); };
    QList<HoursRule> rules;
    for (const auto entry : m_stored["hours"].toArray()) {
        const QJsonObject json = entry.toObject();
        HoursRule rule{json["station"].toString(), hoursIn(json["base"])};
        const QJsonObject each = json["each"].toObject();
        for (const QString& name : each.keys())
            rule.perUnit[name] = hoursIn(each[name]);
        if (!rule.station.isEmpty())
            rules.append(rule);
    }
    return rules;
}

void TableReadings::setHoursRules(const QList<HoursRule>& rules) {
    QJsonArray list;
    for (const HoursRule& rule : rules) {
        QJsonObject each;
        for (const auto& [name, hours] : rule.perUnit.asKeyValueRange())
            each[name] = hours;
        list.append(QJsonObject{{"station", rule.station}, {"base", rule.base}, {"each", each}});
    }
    if (list.isEmpty())
        m_stored.remove("hours");
    else
        m_stored["hours"] = list;
}

} // namespace panelplan
