#pragma once

#include "core/importing/table_header.h"

namespace panelplan {

/// A sheet during an import.
struct SourceSheet {
    Sheet sheet;
    SheetLayout layout;
    Table table;
    SheetChoice choice;
};

/// Decides by names, headers and cells which sheet holds which table, and sets `layout.kind`.
void chooseSheets(QList<SourceSheet>& sheets, const ImportRequest& request, const Project& into,
                  QList<ImportNote>& notes);

} // namespace panelplan
