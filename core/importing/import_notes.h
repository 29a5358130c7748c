#pragma once

#include "core/importing/table_import.h"

namespace panelplan {

/// Adds notes about one sheet, each beginning with its place.
class SheetNotes {
public:
    using Level = ImportNote::Level;
    using Remedy = ImportNote::Remedy;

    /// In a table that was `turned`, the places are still told as the sheet has them.
    SheetNotes(QList<ImportNote>& notes, int sheet, QString place, bool turned = false)
        : m_notes(notes), m_sheet(sheet), m_place(std::move(place)), m_turned(turned) {}

    void onSheet(Level level, const QString& text, Remedy remedy = Remedy::None) const;
    void onRow(Level level, int row, const QString& text) const;
    void onColumn(Level level, const TableColumn& column, const QString& text, Remedy remedy = Remedy::Column) const;
    void onCell(Level level, int row, const TableColumn& column, const QString& text,
                Remedy remedy = Remedy::None) const;

private:
    [[nodiscard]] QString rowText(int row) const;
    [[nodiscard]] QString columnText(const TableColumn& column) const;
    void add(const QString& place, ImportNote note) const;

    QList<ImportNote>& m_notes;
    int m_sheet;
    QString m_place;
    bool m_turned;
};

/// A cell's text, short enough for a message.
[[nodiscard]] QString excerpt(const QString& text);
/// The first few of a list, and how many more there are.
[[nodiscard]] QString shortList(const QStringList& items, qsizetype most = 12);

} // namespace panelplan
