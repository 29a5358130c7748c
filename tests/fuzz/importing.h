#pragma once

#include "core/formats/project_file/project_file.h"
#include "core/importing/table_import.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/support/projects.h"

namespace panelplan::test {

/// Imports a CSV file or a workbook as a new project and into an old one. What is accepted must survive a save.
inline void fuzzImport(const QByteArray& bytes) {
    const auto file = unlessRefused([&] { return parseSheets(bytes, "input"); });
    if (!file)
        return;
    for (const bool updates : {false, true}) {
        const ImportResult result =
            importTables({.sources = {{*file}}, .start = QDate(2027, 3, 22), .previewed = updates},
                         updates ? exampleProject() : Project());
        if (!result.failed())
            expect(parseWorkspace(workspaceBytes({.project = result.project})).project == result.project,
                   "it can be saved");
    }
}

} // namespace panelplan::test
