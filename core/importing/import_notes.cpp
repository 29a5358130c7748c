#include "core/importing/import_notes.h"

#include <QCoreApplication>

namespace panelplan {
namespace {

QString lineText(bool isRow, int index) {
    return isRow ? QCoreApplication::translate("Import", "row %1").arg(index + 1)
                 : QCoreApplication::translate("Import", "column %1").arg(columnLetters(index));
}

} // namespace

QString SheetNotes::rowText(int row) const {
    return lineText(!m_turned, row - 1);
}

QString SheetNotes::columnText(const TableColumn& column) const {
    const QString line = lineText(m_turned, column.index);
    return column.header.isEmpty() ? line
                                   : QCoreApplication::translate("Import", "%1 (%2)").arg(line, excerpt(column.header));
}

void SheetNotes::onSheet(Level level, const QString& text, Remedy remedy) const {
    add(m_place, {level, text, remedy});
}

void SheetNotes::onRow(Level level, int row, const QString& text) const {
    add(QCoreApplication::translate("Import", "%1, %2").arg(m_place, rowText(row)),
        {.level = level, .text = text, .row = row});
}

void SheetNotes::onColumn(Level level, const TableColumn& column, const QString& text, Remedy remedy) const {
    add(QCoreApplication::translate("Import", "%1, %2").arg(m_place, columnText(column)),
        {.level = level, .text = text, .remedy = remedy, .column = column.index});
}

void SheetNotes::onCell(Level level, int row, const TableColumn& column, const QString& text, Remedy remedy) const {
    add(QCoreApplication::translate("Import", "%1, %2, %3").arg(m_place, rowText(row), columnText(column)),
        {.level = level, .text = text, .remedy = remedy, .row = row, .column = column.index});
}

void SheetNotes::add(const QString& place, ImportNote note) const {
    // Nobody reads more, but the first error must get through.
    constexpr qsizetype kMostNotes = 300;
    if (m_notes.size() >= kMostNotes && (note.level != Level::Error || m_notes.last().level == Level::Error))
        return;
    note.text = QCoreApplication::translate("Import", "%1: %2").arg(place, note.text);
    note.sheet = m_sheet;
    m_notes.append(std::move(note));
}

QString excerpt(const QString& text) {
    constexpr qsizetype kLongest = 60;
    return text.size() > kLongest ? text.left(kLongest).simplified() + u'…' : text.simplified();
}

QString shortList(const QStringList& items, qsizetype most) {
    QStringList shown;
    for (const QString& item : items.mid(0, most))
        shown.append(excerpt(item));
    if (items.size() <= most)
        return shown.join(", ");
    return QCoreApplication::translate("Import", "%1 and %2 more")
        .arg(shown.join(", "), QString::number(items.size() - most));
}

} // namespace panelplan
