#include "core/importing/table_import.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {

QStringList tableWords() {
    return {"blocks", "teams", "parts", "skip"};
}

QStringList roleWords() {
    return {"skip",    "id",   "name",     "release", "due",       "after",    "hours", "pieces", "efficiency",
            "station", "rate", "capacity", "stock",   "attribute", "priority", "lanes", "step"};
}

QStringList unitWords() {
    return {"hours", "minutes", "seconds"};
}

QList<ColumnRole> rolesOf(TableKind kind) {
    using enum ColumnRole;
    switch (kind) {
    case TableKind::Blocks:
        return {Skip, Id, Name, Hours, Attribute, Pieces, Release, Due, After, Priority, Lanes, Station, Step};
    case TableKind::Teams:
        return {Skip, Id, Name, Efficiency, Lanes};
    case TableKind::Parts:
        return {Skip, Id, Name, Station, Rate, Capacity, Stock};
    case TableKind::None:
        break;
    }
    return {Skip};
}

bool isSingular(ColumnRole role) {
    using enum ColumnRole;
    return !QList{Skip, Id, Hours, Pieces, Efficiency, Attribute}.contains(role);
}

QString roleName(ColumnRole role) {
    static constexpr std::array kNames{
        QT_TRANSLATE_NOOP("Import", "Skip"),       QT_TRANSLATE_NOOP("Import", "Id"),
        QT_TRANSLATE_NOOP("Import", "Name"),       QT_TRANSLATE_NOOP("Import", "Release"),
        QT_TRANSLATE_NOOP("Import", "Due"),        QT_TRANSLATE_NOOP("Import", "After"),
        QT_TRANSLATE_NOOP("Import", "Hours"),      QT_TRANSLATE_NOOP("Import", "Pieces"),
        QT_TRANSLATE_NOOP("Import", "Efficiency"), QT_TRANSLATE_NOOP("Import", "Station"),
        QT_TRANSLATE_NOOP("Import", "Rate"),       QT_TRANSLATE_NOOP("Import", "Capacity"),
        QT_TRANSLATE_NOOP("Import", "Stock"),      QT_TRANSLATE_NOOP("Import", "Attribute"),
        QT_TRANSLATE_NOOP("Import", "Priority"),   QT_TRANSLATE_NOOP("Import", "Lanes"),
        QT_TRANSLATE_NOOP("Import", "Step"),
    };
    return QCoreApplication::translate("Import", kNames[static_cast<size_t>(role)]);
}

const TableColumn* columnWith(const SheetLayout& layout, ColumnRole role) {
    const auto found =
        std::ranges::find(layout.columns, role, [](const TableColumn& column) { return column.use.role; });
    return found == layout.columns.end() ? nullptr : &*found;
}

bool ImportResult::failed() const {
    return std::ranges::any_of(notes, [](const ImportNote& note) { return note.level == ImportNote::Level::Error; });
}

} // namespace panelplan
