#pragma once

#include <QMultiHash>
#include <QStringList>

namespace panelplan {

/// Finds ids that a spreadsheet has changed: 010 into 10, 1E5 into 1.00E+05, 3-4 into a date, or in case and spacing.
class LooseIds {
public:
    template <class Record>
    explicit LooseIds(const QList<Record>& records) {
        for (const Record& record : records)
            m_ids.insert(keyOf(record.id), record.id);
    }

    /// The ids that could have become this text, sorted.
    [[nodiscard]] QStringList fitting(const QString& text) const;

private:
    [[nodiscard]] static QString keyOf(const QString& id);

    QMultiHash<QString, QString> m_ids;
};

} // namespace panelplan
