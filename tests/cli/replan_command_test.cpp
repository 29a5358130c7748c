#include "core/base/files.h"
#include "core/formats/exchange/schedule_csv.h"
#include "core/formats/project_file/project_file.h"
#include "tests/cli/run_cli.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>
#include <QTest>

using namespace panelplan;
using test::CliResult;

class ReplanCommandTest : public QObject {
    Q_OBJECT

private:
    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }

    [[nodiscard]] CliResult replanWith(const QStringList& arguments, const QString& project = "line.panelplan") const {
        return test::runCli(QStringList{"replan", path(project), "--iterations", "3", "--json"} + arguments);
    }

    static QJsonObject jsonOf(const CliResult& result) { return QJsonDocument::fromJson(result.out.toUtf8()).object(); }

    QTemporaryDir m_folder;

private slots:
    void init() {
        saveWorkspace(path("line.panelplan"), {.project = test::exampleProject()});
        writeFile(path("old.csv"), scheduleCsv(*test::examplePlan()));
    }

    void aBreakdownAndARushBlockAreReplannedTwice() {
        Project project = test::exampleProject();
        project.stations[1].outages.append({6.0, 8.0});
        project.blocks.append({.id = "Rush", .hours = {{"S1", 1}, {"S2", 1.25}}});
        saveWorkspace(path("line.panelplan"), {.project = project});
        const CliResult first = replanWith({"--plan", path("old.csv"), "--now", "6", "--csv", path("new.csv")});
        QCOMPARE(first.err, "");
        QCOMPARE(jsonOf(first)["makespan_h"], 17);
        QCOMPARE(jsonOf(first)["baseline_makespan_h"], 14);
        QCOMPARE(jsonOf(first)["moved"], QJsonValue(QJsonArray({"X", "Y", "Rush"})));
        QVERIFY(readFile(path("new.csv")).contains("X,S2,B,3.0000,5.0000,11.0000,11.0000"));

        const CliResult second = replanWith({"--plan", path("new.csv"), "--now", "12", "--csv", path("newer.csv")});
        QCOMPARE(jsonOf(second)["new_sheets"], QJsonValue(QJsonArray()));
        QCOMPARE(readFile(path("newer.csv")), readFile(path("new.csv")));
    }

    void actualsAreReadAndSavedWithThePlan() {
        writeFile(path("actuals.csv"), "block,station,hours to go\nX,S2,5\n");
        const CliResult first = replanWith(
            {"--plan", path("old.csv"), "--now", "7", "--actuals", path("actuals.csv"), "--save", path("saved")});
        QCOMPARE(jsonOf(first)["makespan_h"], 16);
        QCOMPARE(jsonOf(replanWith({"--now", "10"}, "saved"))["makespan_h"], 16);
    }

    void contradictionsAreBadInput() {
        writeFile(path("actuals.csv"), "block,station,start,end\nX,S1,0,4\nY,S1,3,5\n");
        const CliResult result =
            replanWith({"--plan", path("old.csv"), "--now", "7", "--actuals", path("actuals.csv")});
        QCOMPARE(result.status, 1);
        QVERIFY2(result.err.contains("Work on X at S1 ended at 4 h. Work on Y at S1 started at 3 h."),
                 qPrintable(result.err));
    }

    void wrongUsageAndWrongFilesDiffer() {
        QCOMPARE(replanWith({"--now", "6"}).status, 2);
        QCOMPARE(replanWith({"--plan", path("old.csv")}).status, 2);
        QCOMPARE(replanWith({"--plan", path("old.csv"), "--now", "noon"}).status, 2);
        QCOMPARE(replanWith({"--plan", path("old.csv"), "--now", "2027-03-22T10:00"}).status, 1);
        writeFile(path("other.csv"), scheduleCsv(*test::planAsEntered(test::randomProject(1))));
        const CliResult other = replanWith({"--plan", path("other.csv"), "--now", "6"});
        QCOMPARE(other.status, 1);
        QVERIFY2(other.err.contains("none of this project's blocks"), qPrintable(other.err));
    }
};

PANELPLAN_TEST(ReplanCommandTest);
#include "replan_command_test.moc"
