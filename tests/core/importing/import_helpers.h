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
