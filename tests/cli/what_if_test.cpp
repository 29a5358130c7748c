#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"
#include "tests/cli/run_cli.h"
#include "tests/support/errors.h"
#include "tests/support/planted_lines.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>
#include <QTest>

namespace panelplan {

using namespace test;

class WhatIfTest : public QObject {
    Q_OBJECT

    QString saved(const Workspace& workspace) {
        const QString path = m_folder.filePath("line.panelplan");
        saveWorkspace(path, workspace);
        return path;
    }

    static QJsonObject jsonOf(const QStringList& arguments) {
        return QJsonDocument::fromJson(runCli(arguments + QStringList{"--json"}).out.toUtf8()).object();
    }

    QTemporaryDir m_folder;

private slots:
    void adviceBecomesScenariosThatCanBeCompared() {
        const QString path = saved({.project = lineShortOfFrames()});
        const QJsonObject advice = jsonOf({"advise", path, "--iterations", "2", "--save", path});
        QCOMPARE(advice["unchanged_h"], 28);
        QCOMPARE(advice["changes"].toArray().size(), 1);
        QCOMPARE(advice["changes"][0]["kind"], "fabrication");
        QCOMPARE(advice["changes"][0]["saved_h"], 4.8);
        QCOMPARE(advice["spare_buffers"][0]["capacity"], 2);

        const QJsonObject comparison = jsonOf({"scenarios", path});
        QCOMPARE(comparison["main"]["makespan_h"], 28);
        QCOMPARE(comparison["scenarios"][0]["makespan_h"], 23.2);
        const CliResult text = runCli({"scenarios", path});
        QCOMPARE(text.err, "");
        PANELPLAN_VERIFY_MENTIONS(text.out, "Fabricate Frame faster|rate 1 → 1.25|4.8 h sooner|Team T1");
    }

    void riskUsesTheSavedPlanAndSettings() {
        const QString path =
            saved({.project = exampleProject(), .plan = examplePlan(), .risk = {.hoursSpread = 0, .runs = 7}});
        const QJsonObject certain = jsonOf({"risk", path});
        QCOMPARE(certain["runs"], 7);
        QCOMPARE(certain["p95_h"], 14);
        QCOMPARE(certain["on_time"], 1);

        const QStringList rough{"risk", path, "--spread", "30", "--breakdowns", "5", "--runs", "300"};
        const QJsonObject one = jsonOf(rough + QStringList{"--threads", "1"});
        QVERIFY(one["p50_h"].toDouble() < one["p80_h"].toDouble());
        QCOMPARE(jsonOf(rough + QStringList{"--threads", "3"}), one);
        const CliResult text = runCli(rough);
        QCOMPARE(text.err, "");
        PANELPLAN_VERIFY_MENTIONS(text.out, "300 runs|80 % sure|Station S2");
    }

    void theRobustPlanIsSaved() {
        const Project project = randomProject(4, {.blocks = 6, .stations = 3, .everyRule = false});
        const QString path = saved({.project = project, .plan = planAsEntered(project)});
        const QJsonObject robust =
            jsonOf({"risk", path, "--robust", "--iterations", "1", "--runs", "200", "--save", path});
        QVERIFY(robust["p80_h"].toDouble() < robust["before"]["p80_h"].toDouble());
        QCOMPARE(jsonOf({"risk", path})["p80_h"], robust["p80_h"]);
    }

    void eachWritesAPdf() {
        const QString path = saved({.project = exampleProject(), .plan = examplePlan(), .risk = {.runs = 50}});
        for (const QStringList& command : {QStringList{"scenarios"}, {"risk"}, {"advise", "--iterations", "1"}}) {
            const QString pdf = m_folder.filePath(command.first() + ".pdf");
            QCOMPARE(runCli(command + QStringList{path, "--pdf", pdf}).status, 0);
            QVERIFY(readFile(pdf).startsWith("%PDF"));
            QCOMPARE(runCli(command + QStringList{path, "--pdf", path}).status, 2);
        }
    }

    void badInputIsNamed() {
        const CliResult spread = runCli({"risk", saved({.project = exampleProject()}), "--spread", "-3"});
        QCOMPARE(spread.status, 2);
        PANELPLAN_VERIFY_MENTIONS(spread.err, "--spread|-3");
        const CliResult missing = runCli({"advise", m_folder.filePath("none.panelplan")});
        QCOMPARE(missing.status, 1);
        PANELPLAN_VERIFY_MENTIONS(missing.err, "none.panelplan");
    }
};

PANELPLAN_TEST(WhatIfTest);

} // namespace panelplan

#include "what_if_test.moc"
