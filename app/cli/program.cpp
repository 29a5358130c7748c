#include "app/cli/command.h"
#include "core/base/console.h"
#include "core/base/disk.h"

#include <QGuiApplication>
#include <QLoggingCategory>

#include <cstdio>
#include <map>
#include <memory>

namespace panelplan::cli {
namespace {

enum ExitStatus { Done = 0, Failed = 1, WrongUsage = 2 };

/// Qt allows one application object at a time, and one that can paint is slower to start, so it is made on demand.
struct Process {
    char** argv = nullptr;
    std::unique_ptr<QCoreApplication> application;
};

Process& process() {
    static Process instance;
    return instance;
}

std::vector<Command (*)()>& commandMakers() {
    static std::vector<Command (*)()> makers;
    return makers;
}

using Commands = std::map<QString, Command>;

QString overview(const Commands& commands) {
    QString text = "Usage: panelplan-cli COMMAND [options]\nPlans a shipyard's panel line.\n\nCommands:\n";
    for (const auto& [name, command] : commands)
        text += "  " + name.leftJustified(10) + command.summary + '\n';
    return text +
           "\n\"panelplan-cli COMMAND --help\" lists a command's options; \"panelplan-cli --version\" prints the "
           "version.\nExit status: 0 done, 1 bad input or a failed write, 2 wrong usage.";
}

int runCommand(const Command& command, const QStringList& arguments) {
    QCommandLineParser parser;
    parser.setApplicationDescription(command.summary);
    parser.addOption({{"h", "help"}, "Print this help."});
    command.describe(parser);
    const bool parsed = parser.parse(QStringList{"panelplan-cli"} + arguments);
    if (parser.isSet("help")) {
        QString help = parser.helpText().trimmed();
        print("Usage: panelplan-cli " + command.name + help.mid(help.indexOf(" [options]")));
        return Done;
    }
    if (!parsed)
        throw UsageError(parser.errorText());
    return command.run(parser);
}

int dispatch(const Commands& commands, QStringList arguments) {
    if (arguments.isEmpty()) {
        printNote(overview(commands));
        return WrongUsage;
    }
    if (arguments.first() == "help" && arguments.size() == 2)
        arguments = {arguments[1], "--help"};
    const QString word = arguments.takeFirst();
    if (word == "--help" || word == "-h" || word == "help") {
        print(overview(commands));
        return Done;
    }
    if (word == "--version") {
        print("panelplan-cli " PANELPLAN_VERSION);
        return Done;
    }
    const auto found = commands.find(word);
    if (found == commands.end()) {
        printNote(QString("panelplan-cli: There is no command \"%1\".\n\n%2").arg(word, overview(commands)));
        return WrongUsage;
    }
    try {
        return runCommand(found->second, arguments);
    } catch (const UsageError& error) {
        printNote(QString("panelplan-cli: %1\nSee \"panelplan-cli %2 --help\".").arg(error.message(), word));
        return WrongUsage;
    }
}

} // namespace

bool registerCommand(Command (*make)()) {
    commandMakers().push_back(make);
    return true;
}

int runProgram(int& argc, char** argv) {
    surviveFailedWrites();
    const Utf8Console console;
    process() = {argv, std::make_unique<QCoreApplication>(argc, argv)};
    int status = Failed;
    try {
        Commands commands;
        for (const auto make : commandMakers()) {
            const Command command = make();
            commands.emplace(command.name, command);
        }
        status = dispatch(commands, QCoreApplication::arguments().mid(1));
    } catch (const std::bad_alloc&) {
        printNote("panelplan-cli: There is not enough memory.");
    } catch (const std::exception& error) {
        printNote("panelplan-cli: " + QString::fromUtf8(error.what()));
    }
    process().application.reset();
    if (status == Done && std::ferror(stdout) != 0) {
        printNote("panelplan-cli: Cannot write to standard output.");
        return Failed;
    }
    return status;
}

void preparePainting() {
    Process& self = process();
    if (qobject_cast<QGuiApplication*>(self.application.get()) != nullptr)
        return;
#ifndef Q_OS_WIN // Its own platform needs no display, and only that one finds the fonts.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
#endif
    self.application.reset();
    // Only the program's name is passed on, or Qt would take options such as --title for its own.
    static int nameOnly = 1;
    // Qt looks for a desktop session even so, and would warn where there is none.
    QLoggingCategory::setFilterRules("default.warning=false");
    self.application = std::make_unique<QGuiApplication>(nameOnly, self.argv);
    QLoggingCategory::setFilterRules({});
}

} // namespace panelplan::cli
