#pragma once

#include "core/formats/project_file/json_reader.h"

#include <QSet>

namespace panelplan {

/// The records of a file that gained keys with version 2, and the others. `Data` is the project itself.
enum class RecordKind { Data, Station, Outage, Team, Block, Calendar, Other };

/// Collects the keys that a reader leaves over, and warns of those that were probably meant to have an effect.
class UnknownKeys {
    Q_DECLARE_TR_FUNCTIONS(ProjectFile)
public:
    explicit UnknownKeys(QStringList* warnings) : m_warnings(warnings) {}

    QJsonObject of(const JsonReader& fields, RecordKind kind = RecordKind::Other);
    /// Only the first few warnings are kept.
    void warn(const QString& message);

private:
    [[nodiscard]] bool wantsWarnings() const;

    QStringList* m_warnings;
    QSet<QString> m_keysOfVersion2; ///< Those that have had their warning.
};

/// A record's unknown keys, ready to be written. One that came from a file of version 1 and has a meaning in this
/// version is set aside, so that it still has no effect.
[[nodiscard]] QJsonObject keptIn(int version, RecordKind kind, QJsonObject unknown);
/// Gives the key, if it is there, a name that no version reads: "lanes" becomes "unused_lanes".
void setAside(QJsonObject& unknown, const QString& key);

} // namespace panelplan
