#pragma once

#include "core/importing/table_import.h"
#include "core/plan/workspace.h"

class QCommandLineParser;

namespace panelplan::cli {

/// The options that name tables and say how to read them.
void describeTableOptions(QCommandLineParser& parser);
[[nodiscard]] QStringList tableOptionNames();

/// Reads the files. Throws `UsageError` for options that do not fit, and `Error` for a file that cannot be read.
[[nodiscard]] ImportRequest importRequestOf(const QCommandLineParser& parser, const Workspace& into);

/// The note, with the option that settles or overrides it.
[[nodiscard]] QString noteText(const ImportNote& note, const QList<SheetLayout>& sheets);

/// The index of the option's value among the words, or -1 if it is missing. Throws `UsageError` for any other value.
[[nodiscard]] qsizetype choiceOption(const QCommandLineParser& parser, const QString& name, const QStringList& words);

} // namespace panelplan::cli
