#include "core/formats/project_file/json_writer.h"

#include "core/base/error.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace panelplan {
namespace {

QByteArray jsonString(const QString& text) {
    const auto needsEscape = [](QChar character) {
        return character < u' ' || character == u'"' || character == u'\\' || character.isSurrogate() ||
               character == QChar::ByteOrderMark;
    };
    if (std::ranges::none_of(text, needsEscape))
        return '"' + text.toUtf8() + '"';
    return QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

QByteArray jsonNumber(double number) {
    if (!std::isfinite(number))
        throw Error(
            QCoreApplication::translate("JsonWriter", "A number is infinite or undefined, and cannot be saved."));
    constexpr double kExactWholeNumbers = 1e15;
    if (number == std::floor(number) && std::abs(number) < kExactWholeNumbers)
        return QByteArray::number(static_cast<qint64>(number));
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    return {digits.data(), end - digits.data()};
}

QByteArray indented(char opening, const QByteArrayList& items, char closing) {
    if (items.isEmpty())
        return QByteArray(1, opening) + closing;
    // Line ends within strings are escaped, so each one here is layout.
    return opening + QByteArray('\n' + items.join(",\n")).replace('\n', "\n  ") + '\n' + closing;
}

QByteArrayList itemTexts(const QJsonArray& items) {
    QByteArrayList texts;
    for (const auto& item : items)
        texts.append(jsonText(item));
    return texts;
}

} // namespace

QJsonValue momentToJson(const Moment& moment) {
    return std::visit([](const auto& value) { return QJsonValue(value); }, moment);
}

QByteArray jsonText(const QJsonValue& value) {
    switch (value.type()) {
    case QJsonValue::Bool:
        return value.toBool() ? "true" : "false";
    case QJsonValue::Double:
        // Qt keeps whole numbers in 64 bits, which a double would round.
        return value.toInteger() != 0 ? QByteArray::number(value.toInteger()) : jsonNumber(value.toDouble());
    case QJsonValue::String:
        return jsonString(value.toString());
    case QJsonValue::Array:
        return jsonList(itemTexts(value.toArray()));
    case QJsonValue::Object: {
        JsonWriter fields;
        fields.addUnknown(value.toObject());
        return fields.line();
    }
    default:
        return "null";
    }
}

QByteArray jsonList(const QByteArrayList& items) {
    return '[' + items.join(", ") + ']';
}

QByteArray jsonLines(const QByteArrayList& items) {
    return indented('[', items, ']');
}

void JsonWriter::addJson(const QString& key, const QByteArray& json) {
    m_keys.append(key);
    m_fields.append(jsonString(key) + ": " + json);
}

void JsonWriter::addOptional(const QString& key, const QString& text) {
    if (!text.isEmpty())
        add(key, text);
}

void JsonWriter::addOptional(const QString& key, const QStringList& texts) {
    if (!texts.isEmpty())
        add(key, QJsonArray::fromStringList(texts));
}

void JsonWriter::addOptional(const QString& key, std::optional<double> number) {
    if (number)
        add(key, *number);
}

void JsonWriter::addUnknown(const QJsonObject& unknown) {
    const QStringList taken = m_keys;
    for (auto entry = unknown.begin(); entry != unknown.end(); ++entry) {
        if (!taken.contains(entry.key()))
            add(entry.key(), *entry);
    }
}

void JsonWriter::addSpread(const QJsonObject& fields) {
    const QStringList taken = m_keys;
    for (auto entry = fields.begin(); entry != fields.end(); ++entry) {
        if (taken.contains(entry.key()))
            continue;
        const QJsonArray items = entry->toArray();
        addJson(entry.key(), items.at(0).isObject() ? jsonLines(itemTexts(items)) : jsonText(*entry));
    }
}

QByteArray JsonWriter::line() const {
    return '{' + m_fields.join(", ") + '}';
}

QByteArray JsonWriter::lines() const {
    return indented('{', m_fields, '}');
}

} // namespace panelplan
