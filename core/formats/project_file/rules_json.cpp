#include "core/formats/project_file/rules_json.h"

#include <algorithm>

namespace panelplan {
namespace {

/// In the order of `Rule::Kind`.
QStringList ruleKindNames() {
    return {"lane", "daily", "together", "spacing"};
}

AttributeValue attributeFromJson(const QJsonValue& value, const QString& place) {
    if (!value.isDouble() && !value.isString())
        JsonReader::refuse(place, QCoreApplication::translate("ProjectFile", "a text or a number"), value);
    return value.isDouble() ? AttributeValue(value.toDouble()) : value.toString();
}

QJsonValue attributeToJson(const AttributeValue& value) {
    return std::visit([](const auto& held) { return QJsonValue(held); }, value);
}

BlockFilter readFilter(JsonReader& fields, UnknownKeys& unknown) {
    BlockFilter filter{.attribute = fields.text("attribute"), .min = fields.number("min"), .max = fields.number("max")};
    if (!fields.value("is").isUndefined()) {
        filter.is = QList<AttributeValue>();
        for (const QJsonArray values = fields.list("is"); const QJsonValue value : values)
            filter.is->append(attributeFromJson(value, fields.placeOf("is")));
    }
    filter.unknown = unknown.of(fields);
    return filter;
}

QByteArray filterJson(const BlockFilter& filter) {
    JsonWriter fields;
    fields.add("attribute", filter.attribute);
    if (filter.is) {
        QJsonArray values;
        for (const AttributeValue& value : *filter.is)
            values.append(attributeToJson(value));
        fields.add("is", values);
    }
    fields.addOptional("min", filter.min);
    fields.addOptional("max", filter.max);
    fields.addUnknown(filter.unknown);
    return fields.line();
}

Rule::Kind readRuleKind(JsonReader& fields) {
    fields.require("kind");
    const QString name = fields.text("kind");
    const qsizetype kind = ruleKindNames().indexOf(name);
    if (kind < 0) {
        JsonReader::refuse(fields.placeOf("kind"),
                           QCoreApplication::translate("ProjectFile", "one of %1").arg(ruleKindNames().join(", ")),
                           name);
    }
    return static_cast<Rule::Kind>(kind);
}

} // namespace

Rule readRule(JsonReader& fields, UnknownKeys& unknown) {
    Rule rule{.id = fields.text("id"),
              .name = fields.text("name"),
              .kind = readRuleKind(fields),
              .off = fields.flag("off").value_or(false)};
    if (rule.kind == Rule::Kind::Together)
        rule.attribute = fields.text("attribute");
    else if (std::optional<JsonReader> where = fields.object("where"))
        rule.where = readFilter(*where, unknown);
    if (rule.kind == Rule::Kind::Lane) {
        rule.lanes = fields.texts("lanes");
    } else if (rule.kind == Rule::Kind::Daily) {
        rule.most = fields.number("most");
        rule.sum = fields.text("sum");
        rule.days = fields.numbersByKey("days");
    } else if (rule.kind == Rule::Kind::Spacing) {
        rule.most = fields.number("most");
        rule.of = fields.whole("of", INT32_MIN, INT32_MAX);
    }
    rule.unknown = unknown.of(fields);
    for (const char* key : {"where", "lanes", "most", "sum", "days", "attribute", "of"}) {
        if (rule.unknown.contains(key)) {
            unknown.warn(QCoreApplication::translate("ProjectFile", "%1 is not used by this kind of rule.")
                             .arg(fields.placeOf(key)));
        }
    }
    return rule;
}

void writeRule(JsonWriter& fields, const Rule& rule) {
    fields.add("kind", ruleKindNames().at(static_cast<int>(rule.kind)));
    if (rule.kind == Rule::Kind::Together)
        fields.add("attribute", rule.attribute);
    else if (rule.where)
        fields.addJson("where", filterJson(*rule.where));
    if (rule.kind == Rule::Kind::Lane) {
        fields.add("lanes", QJsonArray::fromStringList(rule.lanes));
    } else if (rule.kind == Rule::Kind::Daily) {
        fields.addOptional("sum", rule.sum);
        fields.addOptional("most", rule.most);
        JsonWriter days;
        for (auto limit = rule.days.begin(); limit != rule.days.end(); ++limit)
            days.add(limit.key(), *limit);
        if (!days.isEmpty())
            fields.addJson("days", days.line());
    } else if (rule.kind == Rule::Kind::Spacing) {
        fields.addOptional("most", rule.most);
        fields.addOptional("of", rule.of);
    }
    if (rule.off)
        fields.add("off", true);
    fields.addUnknown(rule.unknown);
}

QMap<QString, AttributeValue> readAttributes(JsonReader& block) {
    QMap<QString, AttributeValue> values;
    const std::optional<JsonReader> fields = block.object("attributes");
    const QJsonObject entries = fields ? fields->unknown() : QJsonObject();
    for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
        if (!entry->isNull())
            values.insert(entry.key(), attributeFromJson(*entry, fields->placeOf(entry.key())));
    }
    return values;
}

QJsonObject attributesToJson(const QMap<QString, AttributeValue>& attributes) {
    QJsonObject object;
    for (auto entry = attributes.begin(); entry != attributes.end(); ++entry)
        object[entry.key()] = attributeToJson(*entry);
    return object;
}

void writeAttributes(JsonWriter& fields, const Block& block) {
    if (!block.attributes.isEmpty())
        fields.add("attributes", attributesToJson(block.attributes));
}

bool areAttributes(const QJsonValue& value) {
    constexpr qint64 kExactInADouble = 1LL << 53;
    const QJsonObject entries = value.toObject();
    return value.isObject() && std::all_of(entries.begin(), entries.end(), [](const QJsonValue& entry) {
               const qint64 whole = entry.toInteger();
               return entry.isString() || entry.isNull() ||
                      (entry.isDouble() && whole >= -kExactInADouble && whole <= kExactInADouble);
           });
}

} // namespace panelplan
