#include "core/importing/record_merging.h"

#include "core/importing/vocabulary.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace panelplan {
namespace {

using Level = ImportNote::Level;
using Remedy = ImportNote::Remedy;

const TableColumn* columnWith(const SheetLayout& layout, ColumnRole role) {
    const auto found =
        std::ranges::find(layout.columns, role, [](const TableColumn& column) { return column.use.role; });
    return found == layout.columns.end() ? nullptr : &*found;
}

struct MatchedRow {
    const SheetRow* row;
    qsizetype record;
};

/// Finds or adds each row's record. Case and spacing are forgiven only for a record that no row names exactly.
template <class Record>
QList<MatchedRow> matchRows(QList<Record>& records, const ValueReader& reader) {
    const TableColumn* idColumn = columnWith(reader.layout(), ColumnRole::Id);
    if (!idColumn)
        return {};
    QSet<QString> listed;
    for (const SheetRow& row : reader.layout().rows)
        listed.insert(row.at(idColumn->index).text);
    QHash<QString, qsizetype> exact;
    QHash<QString, qsizetype> loose;
    for (qsizetype index = records.size() - 1; index >= 0; --index) {
        const QString id = tidyText(records[index].id);
        if (listed.contains(id))
            exact.insert(id, index);
        else
            loose.insert(matchKey(id), index);
    }
    QHash<QString, int> firstRows;
    QList<MatchedRow> matched;
    for (const SheetRow& row : reader.layout().rows) {
        const Cell& cell = row.at(idColumn->index);
        const QString& id = cell.text;
        const auto refuse = [&](const QString& text) {
            reader.notes().onCell(Level::Error, row.number, *idColumn, text);
        };
        if (id.isEmpty() || cell.kind == Cell::Kind::Error) {
            refuse(QCoreApplication::translate("Import", "The id is missing."));
        } else if (firstRows.contains(id)) {
            refuse(QCoreApplication::translate("Import", "The id “%1” is already in row %2.")
                       .arg(excerpt(id), QString::number(firstRows[id])));
        } else if (exact.contains(id) || loose.contains(matchKey(id))) {
            matched.append({&row, exact.contains(id) ? exact[id] : loose.take(matchKey(id))});
        } else {
            records.append({.id = id});
            matched.append({&row, records.size() - 1});
        }
        firstRows.insert(id, firstRows.value(id, row.number));
    }
    return matched;
}

/// Zero and absent mean the same, so whichever the project has stays.
void mergeEntry(QMap<QString, double>& entries, ValueReader& reader, const SheetRow& row, const TableColumn& column) {
    const double present = entries.value(column.use.target);
    const double value = reader.number(row, column, present).value_or(0);
    if (value == present)
        return;
    if (value == 0)
        entries.remove(column.use.target);
    else
        entries.insert(column.use.target, value);
}

/// Ids stand between bars; other marks count only where the text between the bars is no id.
QStringList readAfter(const ValueReader& reader, const SheetRow& row, const TableColumn& column,
                      const RecordLookup& blocks) {
    static const QRegularExpression bar("[|｜]");
    static const QRegularExpression comma("[,;，；、/+&\n]");
    const QString& text = row.at(column.index).text;
    const auto isId = [&blocks](const QString& piece) { return !blocks.find(piece.trimmed()).isEmpty(); };
    QStringList pieces{text};
    for (const QRegularExpression& mark : {bar, comma, QRegularExpression(" ")}) {
        QStringList finer;
        for (const QString& piece : std::as_const(pieces)) {
            const QStringList split = isId(piece) ? QStringList{piece} : piece.split(mark, Qt::SkipEmptyParts);
            finer += mark == bar || std::ranges::any_of(split, isId) ? split : QStringList{piece};
        }
        pieces = finer;
    }
    QStringList ids;
    for (const QString& piece : std::as_const(pieces)) {
        if (isId(piece)) {
            ids.append(blocks.find(piece.trimmed()));
        } else if (!meansNothing(piece) && !isWordFor(Term::None, piece)) {
            reader.notes().onCell(Level::Error, row.number, column,
                                  QCoreApplication::translate("Import", "There is no block “%1”.").arg(excerpt(piece)));
        }
    }
    ids.removeDuplicates();
    return ids;
}

void mergeBlock(Block& block, ValueReader& reader, const SheetRow& row, const RecordLookup& blocks) {
    for (const TableColumn& column : reader.layout().columns) {
        const Cell& cell = row.at(column.index);
        const ColumnRole role = column.use.role;
        if (role == ColumnRole::Name)
            block.name = ValueReader::text(cell, block.name);
        else if (role == ColumnRole::Release)
            block.release = reader.moment(row, column, block.release);
        else if (role == ColumnRole::Due)
            block.due = reader.moment(row, column, block.due);
        else if (role == ColumnRole::After && cell.text != tidyText(block.after.join(u'|')))
            block.after = readAfter(reader, row, column, blocks);
        else if (role == ColumnRole::Hours)
            mergeEntry(block.hours, reader, row, column);
        else if (role == ColumnRole::Pieces)
            mergeEntry(block.parts, reader, row, column);
    }
}

void removeBlocks(Project& project, const QSet<QString>& ids) {
    project.blocks.removeIf([&ids](const Block& block) { return ids.contains(block.id); });
    for (Block& block : project.blocks)
        block.after.removeIf([&ids](const QString& id) { return ids.contains(id); });
}

void requirePartTypes(const Project& project, const ValueReader& reader) {
    QStringList missing;
    for (const TableColumn& column : reader.layout().columns) {
        if (column.use.role == ColumnRole::Pieces && indexOfId(project.parts, column.use.target) < 0)
            missing.append(column.use.target);
    }
    if (!missing.isEmpty()) {
        reader.notes().onSheet(
            Level::Error,
            QCoreApplication::translate("Import", "A parts table has to give the station, rate and capacity of: %1.")
                .arg(shortList(missing)),
            Remedy::PartsTable);
    }
}

/// Such a part's column may be misspelt, and then counts as a station.
void noteUnusedParts(const Project& project, const ValueReader& reader) {
    QStringList unused;
    for (const Part& part : project.parts) {
        const bool listed =
            std::ranges::count(reader.layout().columns, ColumnUse{ColumnRole::Pieces, part.id}, &TableColumn::use) > 0;
        if (!listed &&
            std::ranges::none_of(project.blocks, [&part](const Block& block) { return block.parts.contains(part.id); }))
            unused.append(part.id);
    }
    if (!unused.isEmpty())
        reader.notes().onSheet(
            Level::Warning,
            QCoreApplication::translate("Import", "No column gives the pieces of: %1.").arg(shortList(unused)),
            Remedy::Column);
}

void requirePartColumns(const ValueReader& reader) {
    const std::pair<ColumnRole, QString> needed[]{
        {ColumnRole::Station, QCoreApplication::translate("Import", "No column gives the parts' station.")},
        {ColumnRole::Rate, QCoreApplication::translate("Import", "No column gives the parts' rate.")},
        {ColumnRole::Capacity, QCoreApplication::translate("Import", "No column gives the parts' capacity.")}};
    for (const auto& [role, message] : needed) {
        if (!columnWith(reader.layout(), role))
            reader.notes().onSheet(Level::Error, message, Remedy::Column);
    }
}

} // namespace

RecordLookup stationLookup(const Project& project) {
    RecordLookup lookup(project.stations);
    for (const Station& station : project.stations)
        lookup.add(station.id, keyWithout(Term::Hours, station.id));
    return lookup;
}

void mergeStations(Project& project, const SheetLayout& blocks, const SheetNotes& notes) {
    int previous = -1;
    bool reordered = false;
    for (const TableColumn& column : blocks.columns) {
        if (column.use.role != ColumnRole::Hours)
            continue;
        int index = indexOfId(project.stations, column.use.target);
        reordered = reordered || (index >= 0 && index < previous);
        if (index < 0) {
            const auto known = std::ranges::find_if(blocks.columns, [&](const TableColumn& other) {
                return other.use.role == ColumnRole::Hours && indexOfId(project.stations, other.use.target) >= 0;
            });
            if (previous >= 0)
                index = previous + 1;
            else if (known != blocks.columns.end())
                index = indexOfId(project.stations, known->use.target);
            else
                index = static_cast<int>(project.stations.size());
            project.stations.insert(index, {.id = column.use.target});
        }
        previous = index;
    }
    if (reordered)
        notes.onSheet(Level::Warning,
                      QCoreApplication::translate(
                          "Import", "The stations come in another order than in the project, whose order was kept."));
}

void mergeTeams(Project& project, ValueReader& reader) {
    for (const TableColumn& column : reader.layout().columns) {
        if (column.use.role == ColumnRole::Efficiency && indexOfId(project.stations, column.use.target) < 0)
            reader.notes().onColumn(
                Level::Error, column,
                QCoreApplication::translate("Import", "The line has no station “%1”.").arg(excerpt(column.use.target)));
    }
    for (const auto& [row, index] : matchRows(project.teams, reader)) {
        Team& team = project.teams[index];
        for (const TableColumn& column : reader.layout().columns) {
            if (column.use.role == ColumnRole::Name)
                team.name = ValueReader::text(row->at(column.index), team.name);
            else if (column.use.role == ColumnRole::Efficiency)
                mergeEntry(team.efficiency, reader, *row, column);
        }
    }
}

void mergeParts(Project& project, ValueReader& reader) {
    const RecordLookup stations = stationLookup(project);
    const qsizetype before = project.parts.size();
    for (const auto& [row, index] : matchRows(project.parts, reader)) {
        Part& part = project.parts[index];
        for (const TableColumn& column : reader.layout().columns) {
            const Cell& cell = row->at(column.index);
            const ColumnRole role = column.use.role;
            if (role == ColumnRole::Name) {
                part.name = ValueReader::text(cell, part.name);
            } else if (role == ColumnRole::Station && cell.text != tidyText(part.station)) {
                part.station = stations.find(cell.text);
                if (part.station.isEmpty() && !cell.text.isEmpty())
                    reader.notes().onCell(
                        Level::Error, row->number, column,
                        QCoreApplication::translate("Import", "The line has no station “%1”.").arg(excerpt(cell.text)));
            } else if (role == ColumnRole::Rate) {
                part.rate = reader.number(*row, column, part.rate);
            } else if (role == ColumnRole::Capacity) {
                part.capacity = reader.number(*row, column, part.capacity);
            } else if (role == ColumnRole::Stock) {
                part.stock = reader.number(*row, column, part.stock).value_or(0);
            }
        }
    }
    if (project.parts.size() > before)
        requirePartColumns(reader);
}

void mergeBlocks(Project& project, ValueReader& reader, bool removeMissing) {
    requirePartTypes(project, reader);
    noteUnusedParts(project, reader);
    const qsizetype before = project.blocks.size();
    const QList<MatchedRow> rows = matchRows(project.blocks, reader);
    const RecordLookup blocks(project.blocks);
    QList<bool> listed(project.blocks.size());
    QStringList idle;
    for (const auto& [row, index] : rows) {
        mergeBlock(project.blocks[index], reader, *row, blocks);
        listed[index] = true;
        if (index >= before && project.blocks[index].hours.isEmpty())
            idle.append(project.blocks[index].id);
    }
    if (!idle.isEmpty())
        reader.notes().onSheet(
            Level::Warning,
            QCoreApplication::translate("Import", "These blocks have no hours: %1.").arg(shortList(idle)));
    QStringList missing;
    for (qsizetype index = 0; index < before; ++index) {
        if (!listed[index])
            missing.append(project.blocks[index].id);
    }
    if (removeMissing)
        removeBlocks(project, {missing.begin(), missing.end()});
    else if (!missing.isEmpty())
        reader.notes().onSheet(
            Level::Info, QCoreApplication::translate("Import", "These blocks are not in the table and were kept: %1.")
                             .arg(shortList(missing)));
}

} // namespace panelplan
