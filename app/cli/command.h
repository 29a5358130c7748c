#pragma once

#include "core/base/error.h"

#include <QCommandLineParser>

#include <functional>
#include <optional>

namespace panelplan::cli {

/// Ends the program with status 2, where any other `Error` gives 1.
class UsageError : public Error {
public:
    using Error::Error;
};

/// One word of `panelplan-cli WORD ...`.
struct Command {
    QString name;
    QString summary;
    /// Adds the options and positional arguments.
    std::function<void(QCommandLineParser&)> describe;
    /// Returns the exit status. Ctrl-C ends the program, unless the command keeps an `InterruptWatcher`.
    std::function<int(const QCommandLineParser&)> run;
};

/// Each command's file calls this once, to initialize a constant at namespace scope.
bool registerCommand(Command (*make)());

/// Runs the command that the program's arguments name, and returns the exit status.
int runProgram(int& argc, char** argv);

/// Call before painting a PDF or a picture, on the main thread and before any `QObject` is made. It needs no display.
void preparePainting();

/// The positional arguments. Throws `UsageError` unless there are exactly so many.
[[nodiscard]] QStringList positionals(const QCommandLineParser& parser, int count);
/// False also for an option that the command does not have.
[[nodiscard]] bool isGiven(const QCommandLineParser& parser, const QString& name);
/// Throws `UsageError` if the option is missing.
[[nodiscard]] QString requiredOption(const QCommandLineParser& parser, const QString& name);
/// Empty if the option is missing. Throws `UsageError` unless it is a number from `low` to `high`.
[[nodiscard]] std::optional<double> numberOption(const QCommandLineParser& parser, const QString& name, double low,
                                                 double high);
[[nodiscard]] std::optional<int> wholeOption(const QCommandLineParser& parser, const QString& name, int low, int high);

/// A line on standard output, or on standard error.
void print(const QString& line);
void printNote(const QString& line);

} // namespace panelplan::cli
