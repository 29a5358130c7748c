#pragma once

#include "core/formats/sheets/sheets.h"

#include <QHash>

#include <array>

namespace panelplan {

/// Finds records by id or name. An exact match wins over one that ignores case and spacing, an id over a name.
class RecordLookup {
public:
    RecordLookup() = default;

    template <class Record>
    explicit RecordLookup(const QList<Record>& records) {
        for (const Record& record : records)
            add(record.id, record.name);
    }

    void add(const QString& id, const QString& name = {});

    /// The record's id, or an empty string.
    [[nodiscard]] QString find(const QString& text) const;
    [[nodiscard]] QString findExactly(const QString& text) const;

private:
    std::array<QHash<QString, QString>, 4> m_ids; ///< By id, by name, and by the `matchKey` of each.
};

} // namespace panelplan
