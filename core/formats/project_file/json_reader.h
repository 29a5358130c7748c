#pragma once

#include "core/base/error.h"
#include "core/project/project.h"

#include <QCoreApplication>
#include <QJsonArray>

namespace panelplan {

/// Takes the fields of one JSON object by their types. A wrong type throws `Error` naming the place and the key.
/// A null counts as absent. What was never asked for is left in `unknown`.
class JsonReader {
    Q_DECLARE_TR_FUNCTIONS(JsonReader)
public:
    /// `place` is a path for messages, such as `blocks[3]`. Throws unless the value is an object.
    JsonReader(const QJsonValue& value, QString place);

    /// Throws if the key is absent.
    void require(const QString& key) const;
    /// Undefined if absent.
    QJsonValue value(const QString& key);

    // Each is empty if the key is absent.
    QString text(const QString& key);
    QStringList texts(const QString& key);
    std::optional<double> number(const QString& key);
    std::optional<qint64> whole(const QString& key, qint64 low, qint64 high);
    std::optional<bool> flag(const QString& key);
    std::optional<Moment> moment(const QString& key);
    QJsonArray list(const QString& key);
    /// Other programs write a number that they do not know as null, and that must not pass for an amount of 0.
    enum class Nulls { Absent, Refused };
    QMap<QString, double> numbersByKey(const QString& key, Nulls nulls = Nulls::Absent);
    QMap<QString, QString> textsByKey(const QString& key);
    std::optional<JsonReader> object(const QString& key);

    /// A list of objects, each turned into a record by `read(JsonReader&)`.
    template <class Read>
    auto records(const QString& key, Read read) {
        QList<std::invoke_result_t<Read, JsonReader&>> result;
        for (const QJsonArray items = list(key); const QJsonValue item : items) {
            JsonReader fields(item, placeOfItem(key, result.size(), item));
            result.append(read(fields));
        }
        return result;
    }

    /// Looks at a value without taking it.
    [[nodiscard]] QJsonValue peek(const QString& key) const { return m_object.value(key); }
    [[nodiscard]] QJsonObject unknown() const;
    /// The keys that were asked for.
    [[nodiscard]] const QStringList& knownKeys() const { return m_known; }
    [[nodiscard]] QString placeOf(const QString& key) const;
    /// Throws `Error`. `expected` is a translated noun, such as "a number".
    [[noreturn]] static void refuse(const QString& place, const QString& expected, const QJsonValue& found);

private:
    QJsonValue typed(const QString& key, QJsonValue::Type type);
    [[nodiscard]] QString placeOfItem(const QString& key, qsizetype index, const QJsonValue& item) const;

    QJsonObject m_object;
    QString m_place;
    QStringList m_known;
};

} // namespace panelplan
