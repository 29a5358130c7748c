#include "core/importing/record_merging.h"

#include "core/importing/field_merging.h"
#include "core/project/pins.h"

#include <QSet>

#include <algorithm>

namespace panelplan {
namespace {

using Level = ImportNote::Level;
using Remedy = ImportNote::Remedy;

struct MatchedRow {
    qsizetype row; ///< Among the layout's.
    qsizetype record;
};

/// Finds or adds each row's record. Case and spacing are forgiven only for a record that no row names exactly.
template <class Record>
QList<MatchedRow> matchRows(QList<Record>& records, const ValueReader& reader) {
    const SheetLayout& layout = reader.layout();
    const auto idColumn = std::ranges::find(layout.columns, layout.leadIdColumn, &TableColumn::index);
    const QSet<QString> listed(layout.ids.begin(), layout.ids.end());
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
    for (qsizetype at = 0; at < layout.ids.size(); ++at) {
        const int row = layout.rows[at].number;
        const QString& id = layout.ids[at];
        if (id.isEmpty()) {
            reader.notes().onCell(Level::Error, row, *idColumn,
                                  QCoreApplication::translate("Import", "The id is missing."));
            continue;
        }
        if (firstRows.contains(id) && !layout.listsOperations()) {
            reader.notes().onCell(Level::Error, row, *idColumn,
                                  QCoreApplication::translate("Import", "The id “%1” is already in row %2.")
                                      .arg(excerpt(id), QString::number(firstRows[id])),
                                  Remedy::Ids);
            continue;
        }
        firstRows.insert(id, row);
        if (!exact.contains(id) && !loose.contains(matchKey(id)))
            records.append({.id = id});
        if (!exact.contains(id))
            exact.insert(id, loose.contains(matchKey(id)) ? loose.take(matchKey(id)) : records.size() - 1);
        matched.append({at, exact[id]});
    }
    return matched;
}

void removeBlocks(Project& project, const QSet<QString>& ids) {
    project.blocks.removeIf([&ids](const Block& block) { return ids.contains(block.id); });
    for (Block& block : project.blocks)
        block.after.removeIf([&ids](const QString& id) { return ids.contains(id); });
}

QSet<QString> blocksToRemove(const QStringList& missing, const ImportRequest& request, const SheetNotes& notes) {
    QSet<QString> leaving;
    QStringList kept;
    for (const QString& id : missing) {
        if (request.removeMissing && !request.standings.onLine.contains(id))
            leaving.insert(id);
        else
            kept.append(id);
    }
    if (kept.isEmpty())
        return leaving;
    const QString note =
        request.removeMissing
            ? QCoreApplication::translate("Import",
                                          "These blocks are not in the table, but on the line, so they stay: %1.")
            : QCoreApplication::translate("Import", "These blocks are not in the table and were kept: %1.");
    notes.onSheet(request.removeMissing ? Level::Warning : Level::Info, note.arg(shortList(kept)));
    return leaving;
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

void mergeStations(Project& project, const SheetLayout& blocks, bool isFamiliar, const SheetNotes& notes) {
    const QStringList ids = blocks.stations.mid(0, kMostColumns); // Far past the limit, which is reported later.
    int previous = -1;
    bool reordered = false;
    for (const QString& id : ids) {
        int index = indexOfId(project.stations, id);
        reordered = reordered || (index >= 0 && index < previous);
        if (index < 0) {
            const auto known = std::ranges::find_if(
                ids, [&](const QString& other) { return indexOfId(project.stations, other) >= 0; });
            if (previous >= 0)
                index = previous + 1;
            else if (known != ids.cend())
                index = indexOfId(project.stations, *known);
            else
                index = static_cast<int>(project.stations.size());
            project.stations.insert(index, {.id = id});
        }
        previous = index;
    }
    if (reordered)
        notes.onSheet(isFamiliar ? Level::Info : Level::Warning,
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
    const RecordLookup lanes = laneLookup(project);
    for (const auto& [at, index] : matchRows(project.teams, reader)) {
        const SheetRow& row = reader.layout().rows[at];
        Team& team = project.teams[index];
        for (const TableColumn& column : reader.layout().columns) {
            if (column.use.role == ColumnRole::Name)
                team.name = ValueReader::text(row.at(column.index), team.name);
            else if (column.use.role == ColumnRole::Efficiency)
                mergeEntry(team.efficiency, reader, row, column);
            else if (column.use.role == ColumnRole::Lanes)
                mergeLanes(team.lanes, reader, row, column, lanes);
        }
    }
}

void mergeParts(Project& project, ValueReader& reader) {
    const RecordLookup stations = stationLookup(project);
    const qsizetype before = project.parts.size();
    for (const auto& [at, index] : matchRows(project.parts, reader)) {
        const SheetRow& row = reader.layout().rows[at];
        Part& part = project.parts[index];
        for (const TableColumn& column : reader.layout().columns) {
            const Cell& cell = row.at(column.index);
            const ColumnRole role = column.use.role;
            if (role == ColumnRole::Name) {
                part.name = ValueReader::text(cell, part.name);
            } else if (role == ColumnRole::Station && cell.text != tidyText(part.station)) {
                part.station = stations.find(cell.text);
                if (part.station.isEmpty() && !cell.text.isEmpty())
                    reader.notes().onCell(
                        Level::Error, row.number, column,
                        QCoreApplication::translate("Import", "The line has no station “%1”.").arg(excerpt(cell.text)));
            } else if (role == ColumnRole::Rate) {
                part.rate = reader.number(row, column, part.rate);
            } else if (role == ColumnRole::Capacity) {
                part.capacity = reader.number(row, column, part.capacity);
            } else if (role == ColumnRole::Stock) {
                part.stock = reader.number(row, column, part.stock).value_or(0);
            }
        }
    }
    if (project.parts.size() > before)
        requirePartColumns(reader);
}

QStringList mergeBlocks(Project& project, ValueReader& reader, const ImportRequest& request) {
    requirePartTypes(project, reader);
    noteUnusedParts(project, reader);
    const qsizetype before = project.blocks.size();
    const QList<MatchedRow> rows = matchRows(project.blocks, reader);
    QList<bool> listed(project.blocks.size());
    for (const auto& [at, index] : rows)
        listed[index] = true;
    QStringList missing;
    for (qsizetype index = 0; index < before; ++index) {
        if (!listed[index])
            missing.append(project.blocks[index].id);
    }
    QSet<QString> leaving = blocksToRemove(missing, request, reader.notes());
    // Before the table's own pins come in.
    letPinsFollow(project, leaving, request.standings.order);

    BlockMerger merger(project, reader);
    listed.fill(false);
    for (const auto& [at, index] : rows)
        merger.merge(project.blocks[index], at, !std::exchange(listed[index], true));
    QSet<QString> archived(request.standings.archived.begin(), request.standings.archived.end());
    QStringList added;
    QStringList done;
    for (qsizetype index = 0; index < project.blocks.size(); ++index) {
        Block& block = project.blocks[index];
        merger.takeOperations(block);
        if (index < before)
            archived.remove(block.id);
        else
            (archived.contains(block.id) ? done : added).append(block.id);
    }
    if (!done.isEmpty()) {
        reader.notes().onSheet(
            Level::Info, QCoreApplication::translate(
                             "Import", "These blocks have been finished and taken out, so they were left out: %1.")
                             .arg(shortList(done)));
    }
    removeBlocks(project, leaving.unite(archived));
    return added;
}

void noteIdleBlocks(const Project& project, const QStringList& ids, const SheetNotes& notes) {
    const QSet<QString> wanted(ids.begin(), ids.end());
    QStringList idle;
    for (const Block& block : project.blocks) {
        if (block.hours.isEmpty() && wanted.contains(block.id))
            idle.append(block.id);
    }
    if (!idle.isEmpty())
        notes.onSheet(Level::Warning,
                      QCoreApplication::translate("Import", "These blocks have no hours: %1.").arg(shortList(idle)));
}

} // namespace panelplan
