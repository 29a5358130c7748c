#pragma once

#include "core/formats/sheets/workbook_writer.h"
#include "core/replan/closing.h"

namespace panelplan {

/// What one closing adds to the archive. The titles are the same in every language.
struct ArchiveRows {
    QStringList titles; ///< The archive's own columns, and then the attributes.
    QList<QList<WorkbookWriter::Value>> rows;
};

[[nodiscard]] ArchiveRows archiveRowsOf(const Closing& closing);

struct ArchiveColumn {
    const char* title;
    WorkbookWriter::Style style;
    bool tellsWhatHappened = false; ///< Two rows for one visit that agree in all of these are the same row.
};

/// One of the archive's own columns, whatever the case and spacing of the title; null for any other.
[[nodiscard]] const ArchiveColumn* archiveColumnTitled(const QString& title);

} // namespace panelplan
