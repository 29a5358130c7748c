#pragma once

#include "core/importing/table_import.h"

namespace panelplan::test {

/// A request for CSV texts; an empty one is left out.
inline ImportRequest csvRequest(const QString& blocks, const QString& teams = {}, const QString& parts = {}) {
    ImportRequest request;
    const auto add = [&request](const QString& text, const QString& name, TableKind kind) {
        if (!text.isEmpty())
            request.sources.append({parseSheets(text.toUtf8(), name), kind});
    };
    add(blocks, "blocks.csv", TableKind::Blocks);
    add(teams, "teams.csv", TableKind::Teams);
    add(parts, "parts.csv", TableKind::Parts);
    return request;
}

inline QString notesOf(const ImportResult& result, ImportNote::Level least = ImportNote::Level::Info) {
    QStringList texts;
    for (const ImportNote& note : result.notes) {
        if (note.level >= least)
            texts.append(note.text);
    }
    return texts.join(u'\n');
}

inline QString errorsOf(const ImportResult& result) {
    return notesOf(result, ImportNote::Level::Error);
}

inline QString warningsOf(const ImportResult& result) {
    return notesOf(result, ImportNote::Level::Warning);
}

/// As in "B1: Fit 2, Weld 3; B2: Weld 4", with the stations in line order.
inline QString hoursText(const Project& project) {
    QStringList blocks;
    for (const Block& block : project.blocks) {
        QStringList visits;
        for (const Station& station : project.stations) {
            if (block.hours.value(station.id) > 0)
                visits.append(station.id + u' ' + QString::number(block.hours[station.id]));
        }
        blocks.append(block.id + ": " + visits.join(", "));
    }
    return blocks.join("; ");
}

inline Project withoutAttributes(Project project) {
    for (Block& block : project.blocks)
        block.attributes.clear();
    return project;
}

/// A row's texts between bars, a row a line.
inline QString gridOf(const Sheet& sheet) {
    QStringList lines;
    for (const SheetRow& row : sheet.rows) {
        QStringList texts;
        for (const Cell& cell : row.cells)
            texts.append(cell.text);
        lines.append(texts.join(u'|'));
    }
    return lines.join(u'\n');
}

} // namespace panelplan::test
