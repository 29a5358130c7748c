#pragma once

#include <QCoreApplication>
#include <QProcess>

namespace panelplan::test {

struct CliResult {
    int status = -1; ///< Also -1 after a crash.
    QString out;
    QString err;
};

inline QString cliPath() {
    return QCoreApplication::applicationDirPath() + "/panelplan-cli";
}

/// Starts panelplan-cli without a display.
inline void startCli(QProcess& process, const QStringList& arguments) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    process.setProcessEnvironment(environment);
    process.start(cliPath(), arguments);
}

inline CliResult resultOf(QProcess& process) {
    constexpr int kPatienceMs = 300'000;
    const bool ended = process.waitForFinished(kPatienceMs) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

inline CliResult runCli(const QStringList& arguments) {
    QProcess process;
    startCli(process, arguments);
    return resultOf(process);
}

} // namespace panelplan::test
