#include "core/base/files.h"
#include "tests/cli/run_cli.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QRegularExpression>
#include <QTest>

using namespace panelplan;

namespace {

QString sourcePath(const QString& name) {
    return test::dataPath("../../" + name);
}

/// The first group of each match, sorted. `^` matches at each line.
QStringList sortedMatches(const QString& text, const QString& pattern) {
    QStringList found;
    for (const auto& match : QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text))
        found.append(match.captured(1));
    found.sort();
    return found;
}

/// From a heading up to the next one.
QString sectionOf(const QString& page, const QString& mark, const QString& title) {
    return page.section('\n' + mark + title + '\n', 1).section('\n' + mark, 0, 0);
}

} // namespace

/// Keeps the manual page, the reference and the completion in step with --help.
class CliHelpTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() {
        const test::CliResult overview = test::runCli({"--help"});
        QCOMPARE(overview.status, 0);
        for (const QString& command : sortedMatches(overview.out, "^  ([a-z]+) ")) {
            const test::CliResult help = test::runCli({command, "--help"});
            QCOMPARE(help.status, 0);
            QVERIFY(help.out.startsWith("Usage: panelplan-cli " + command + " [options]"));
            m_options[command] = sortedMatches(help.out, "^  (?:-., )?(--(?!help)[a-z-]+)");
        }
        QVERIFY(m_options.value("solve").contains("--algorithm"));
    }

    void theManualPageListsEachOption() {
        const QString page =
            QString::fromUtf8(readFile(sourcePath("packaging/man/panelplan-cli.1"))).replace("\\-", "-");
        QCOMPARE(sortedMatches(page, "^\\.SS ([a-z]+)$"), m_options.keys());
        for (const auto [command, options] : m_options.asKeyValueRange())
            QCOMPARE(sortedMatches(sectionOf(page, ".SS ", command), "^\\.TP\\n.*?(--[a-z-]+)"), options);
    }

    void theReferenceListsEachOption() {
        const QString page = QString::fromUtf8(readFile(sourcePath("docs/reference/command-line.md")));
        QCOMPARE(sortedMatches(page, "^## ([a-z]+)$"), m_options.keys());
        for (const auto [command, options] : m_options.asKeyValueRange()) {
            QString text = sectionOf(page, "## ", command);
            for (const QString shared : {"Search options", "Output options"}) {
                if (text.contains('[' + shared.toLower()))
                    text += sectionOf(page, "## ", shared).section("\n\n", 0, 0);
            }
            QCOMPARE(sortedMatches(text, "`(--[a-z-]+)"), options);
        }
    }

#ifndef _WIN32
    void bashCompletesEachOption() {
        QCOMPARE(sortedMatches(completions({""}), "^([a-z]+)$"), m_options.keys());
        for (const auto [command, options] : m_options.asKeyValueRange())
            QCOMPARE(sortedMatches(completions({command, "--"}), "^(--(?!help).+)$"), options);
        QCOMPARE(completions({"solve", "--algorithm", "g"}), "gwo\nga\n");
    }
#endif

private:
    /// What bash offers for the last word, one a line.
    static QString completions(const QStringList& words) {
        const QString script = R"(source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
            _panelplan_cli "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; printf '%s\n' "${COMPREPLY[@]}")";
        QProcess bash;
        bash.start("bash",
                   QStringList{"-c", script, sourcePath("packaging/linux/panelplan-cli.bash"), test::cliPath()} +
                       words);
        return test::resultOf(bash).out;
    }

    QMap<QString, QStringList> m_options; ///< By command, without --help.
};

PANELPLAN_TEST(CliHelpTest);
#include "cli_help_test.moc"
