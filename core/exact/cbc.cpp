#include "core/exact/cbc.h"

#include "core/base/child_process.h"
#include "core/base/error.h"
#include "core/base/files.h"

#include <QDir>
#include <QElapsedTimer>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <cmath>

namespace panelplan {
namespace {

constexpr int kPollMilliseconds = 50;
constexpr int kGraceMilliseconds = 250;

/// cbc reads its clock only between nodes, so it is told to stop a little early.
double cbcSeconds(double available) {
    return std::max(0.01, 0.95 * available - 0.05);
}

QStringList cbcArguments(const CbcJob& job, bool withPriorities) {
    // Its cuts and heuristics cost more than they save on this model. Its preprocessing calls a model infeasible when
    // it runs out of time, and its inner depth-first search can run on past every limit.
    QStringList arguments =
        QStringLiteral("model.lp -preprocess off -cuts off -heuristics off -depthMiniBab -999 -increment 0.9 "
                       "-integerTolerance 1e-9 -mipstart start.txt")
            .split(u' ');
    if (withPriorities)
        arguments << "-priorityIn" << "priorities.csv";
    if (job.seconds)
        arguments << "-timeMode" << "elapsed" << "-seconds" << QString::number(cbcSeconds(*job.seconds));
    if (job.nodes)
        arguments << "-maxNodes" << QString::number(std::min<qint64>(*job.nodes, INT32_MAX));
    return arguments << "-solve" << "-solution" << "solution.txt";
}

std::optional<double> numberAfter(const QString& words, const QByteArray& text) {
    bool isNumber = false;
    const QRegularExpression pattern(words + R"( +(\S+))");
    const double number = pattern.match(QString::fromLatin1(text)).captured(1).toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

/// A status line, then "index name value cost" for each variable.
CbcAnswer parseAnswer(const QByteArray& solution, const QByteArray& log) {
    const QList<QByteArray> lines = solution.split('\n');
    const QByteArray& status = lines.front();
    CbcAnswer answer;
    answer.complete = status.startsWith("Optimal");
    if (!answer.complete && (!status.startsWith("Stopped") || status.contains("no integer solution")))
        return answer;
    answer.bound = answer.complete ? numberAfter("objective value", status) : numberAfter("Lower bound:", log);
    for (const QByteArray& line : lines.sliced(1)) {
        const QList<QByteArray> words = line.simplified().split(' ');
        if (words.size() >= 4) // "**" may stand in front of the index.
            answer.values.insert(words[words.size() - 3], words[words.size() - 2].toDouble());
    }
    return answer;
}

} // namespace

Cbc::Cbc() {
    if (QCoreApplication::instance() != nullptr)
        m_program = QStandardPaths::findExecutable("cbc", {QCoreApplication::applicationDirPath()});
    if (m_program.isEmpty())
        m_program = QStandardPaths::findExecutable("cbc");
    if (m_program.isEmpty()) {
        throw Error(tr("The exact method (milp) needs the program cbc, which was not found. Install it (on Debian and "
                       "Ubuntu, the package coinor-cbc), or choose the hybrid algorithm."));
    }
}

CbcAnswer Cbc::solve(const CbcJob& job) const {
    return run(job, true);
}

CbcAnswer Cbc::run(const CbcJob& job, bool withPriorities) const {
    const QTemporaryDir folder(QDir::temp().filePath("panelplan-milp-XXXXXX"));
    if (!folder.isValid())
        throw Error(tr("There is no place for the files of cbc in %1: %2").arg(QDir::tempPath(), folder.errorString()));
    writeFile(folder.filePath("model.lp"), job.model);
    writeFile(folder.filePath("start.txt"), job.start);
    writeFile(folder.filePath("priorities.csv"), job.priorities);

    QElapsedTimer clock;
    clock.start();
    ChildProcess process;
    process.setWorkingDirectory(folder.path());
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setStandardInputFile(QProcess::nullDevice());
    process.start(m_program, cbcArguments(job, withPriorities));
    if (!process.waitForStarted())
        throw Error(tr("The program %1 could not be started: %2").arg(m_program, process.errorString()));
    bool goesOn = true;
    while (goesOn && process.state() != QProcess::NotRunning) {
        process.waitForFinished(kPollMilliseconds);
        goesOn = job.shouldGoOn();
    }
    if (process.state() != QProcess::NotRunning) {
        process.interrupt();
        if (!process.waitForFinished(kGraceMilliseconds))
            return {};
    }
    const QString solution = folder.filePath("solution.txt");
    if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0 || !QFile::exists(solution)) {
        if (!goesOn)
            return {};
        const QByteArray log = process.readAll();
        // Its development branch ends at this option, which only saves time.
        if (withPriorities && log.contains("priorityIn"))
            return run(job, false);
        const QString lastWords = QString::fromLocal8Bit(log.trimmed().split('\n').back());
        throw Error(tr("The program cbc ended without a result. Choose the hybrid algorithm instead. Its last message "
                       "was: %1")
                        .arg(lastWords));
    }
    CbcAnswer answer = parseAnswer(readFile(solution), process.readAll());
    // Cut short inside a node, cbc can take that node for settled.
    const bool wasCutShort =
        !goesOn || (job.seconds && static_cast<double>(clock.elapsed()) >= 1000 * cbcSeconds(*job.seconds));
    if (wasCutShort && answer.complete)
        answer = {.values = answer.values};
    return answer;
}

} // namespace panelplan
