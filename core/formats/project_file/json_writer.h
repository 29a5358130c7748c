#pragma once

#include "core/project/project.h"

#include <QByteArrayList>

namespace panelplan {

[[nodiscard]] QJsonValue momentToJson(const Moment& moment);

/// A value on one line. Throws `Error` for a number that is not finite.
[[nodiscard]] QByteArray jsonText(const QJsonValue& value);
/// A list of JSON texts on one line, or an item a line.
[[nodiscard]] QByteArray jsonList(const QByteArrayList& items);
[[nodiscard]] QByteArray jsonLines(const QByteArrayList& items);

/// Writes an object with its keys in the order given, which `QJsonObject` cannot.
class JsonWriter {
public:
    void add(const QString& key, const QJsonValue& value) { addJson(key, jsonText(value)); }
    void addJson(const QString& key, const QByteArray& json);
    // These leave out what is empty.
    void addOptional(const QString& key, const QString& text);
    void addOptional(const QString& key, const QStringList& texts);
    void addOptional(const QString& key, std::optional<double> number);
    /// Adds those of the keys that are not there yet.
    void addUnknown(const QJsonObject& unknown);
    /// Likewise, with a list of records spread over lines.
    void addSpread(const QJsonObject& fields);

    [[nodiscard]] bool isEmpty() const { return m_fields.isEmpty(); }
    [[nodiscard]] QByteArray line() const;
    /// A key a line.
    [[nodiscard]] QByteArray lines() const;

private:
    QStringList m_keys;
    QByteArrayList m_fields;
};

} // namespace panelplan
