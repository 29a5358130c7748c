#include "core/importing/hours_rules.h"
#include "core/importing/tables_workbook.h"
#include "tests/core/importing/import_helpers.h"
#include "tests/support/errors.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

/// Importing into a project that earlier imports have made.
class TableReadingsTest : public QObject {
    Q_OBJECT

    static ImportResult following(const ImportResult& last, ImportRequest request) {
        request.readings = last.readings;
        return importTables(request, last.project);
    }

    static ImportRequest workbookOf(const Project& project) {
        return {.sources = {{parseSheets(tablesWorkbook(project), "a.xlsx")}}};
    }

    static ImportResult inMinutes(const QString& text) {
        ImportRequest request = csvRequest(text);
        request.unit = DurationUnit::Minutes;
        return importTables(request);
    }

    static Project lineWithLanes() {
        return {.stations = {{.id = "Fit"}, {.id = "Weld", .lanes = {"North", "South"}}},
                .teams = {{.id = "T1", .efficiency = {{"Fit", 1}, {"Weld", 1}}, .lanes = {"South"}}},
                .blocks = {{.id = "A", .hours = {{"Fit", 1}, {"Weld", 2}}}}};
    }

private slots:
    void theUnitIsRememberedUntilATableNamesAnother() {
        const ImportResult first = inMinutes("Block,Due,Fit\nA,600,90");
        QVERIFY(first.project.blocks[0].due == Moment(10.0));
        const ImportResult second = following(first, csvRequest("Fit,Block\n30,B"));
        QCOMPARE(warningsOf(second), "");
        QCOMPARE(hoursText(following(second, csvRequest("In hours\nBlock,Fit\nC,2")).project),
                 "A: Fit 1.5; B: Fit 0.5; C: Fit 2");
        QVERIFY(warningsOf(following(second, csvRequest("Block,Fit\nC,2"))).contains("unlikely"));
    }

    void theProjectsOwnWorkbookDoesNotDisturbWhatIsRemembered() {
        const ImportResult first = inMinutes("Hull,Block,Name,Due,Fit\nH1,A,Aft,600,90");
        Project edited = first.project;
        edited.blocks[0].hours["Fit"] = 2;
        const ImportResult second = following(first, workbookOf(edited));
        QCOMPARE(warningsOf(second), "");
        QVERIFY(second.project == edited);
        QCOMPARE(hoursText(following(second, csvRequest("Hull,Block,Name,Due,Fit\nH2,A,Aft,600,30")).project),
                 "H1-A: Fit 2; H2-A: Fit 0.5");
    }

    void idsAreMadeAsBefore() {
        const ImportResult first = importTables(csvRequest("Hull,Block,Type,Fit\n1,A,P,1\n1,A,S,2"));
        QCOMPARE(following(first, csvRequest("Type,Block,Hull,Fit\nP,B,1,3")).project.blocks.last().id, "1-B-P");
        const Project plain{.stations = {{.id = "Fit"}}, .blocks = {{.id = "A"}}};
        QCOMPARE(hoursText(importTables(csvRequest("Hull,Block,Fit\n1,A,2\n1,B,3"), plain).project),
                 "A: Fit 2; B: Fit 3");
    }

    void routingsReplaceTheHoursOfTheirBlocks() {
        const ImportResult first = importTables(csvRequest("Job,Station,Hours\nA,X,1\nA,Y,2\nB,X,3\nB,Y,4"));
        QCOMPARE(hoursText(following(first, csvRequest("Hours,Station,Job\n5,x,A\n6,Y,C")).project),
                 "A: X 5; B: X 3, Y 4; C: Y 6");
    }

    void readingsThatMakeNoSenseAreIgnored() {
        ImportRequest request = csvRequest("Block,Fit\nA,1");
        const QJsonObject columns{{"block", 7}, {"fit", QJsonObject{{"role", "rate"}, {"unit", "ages"}}}};
        request.readings = {
            {"hours", 3},
            {"tables", QJsonArray{1, QJsonObject{{"table", "blocks"}, {"columns", columns}, {"id", QJsonArray{"x"}}}}}};
        QCOMPARE(hoursText(importTables(request).project), "A: Fit 1");
    }

    void hoursFollowQuantitiesUnlessTheyAreGiven() {
        ImportRequest request = csvRequest("Block,Seams,Width (m),Weld\nA,2,10,\nB,2,10,7\nC,2,10,0\nD,,10,");
        request.hoursRules = {parseHoursRule("weld = 30 min + 15 min * seams + Width × 0.1")};
        const ImportResult first = importTables(request);
        QCOMPARE(hoursText(first.project), "A: Weld 2; B: Weld 7; C: ; D: Weld 1.5");
        QVERIFY(warningsOf(first).contains("lack a quantity, which was taken to be 0: D."));
        QVERIFY(following(first, workbookOf(first.project)).project == first.project);
        request = csvRequest("Block,Seams\nA,6\nB,6");
        QCOMPARE(hoursText(following(first, request).project), "A: Weld 3; B: Weld 7; C: ; D: Weld 1.5");
        request.hoursRules = {parseHoursRule("Weld=")};
        QCOMPARE(following(first, request).project.blocks[0].hours["Weld"], 2.0);
        request.hoursRules = {parseHoursRule("Weld=1*Holes")};
        QVERIFY(errorsOf(following(first, request)).contains("“Holes”, which no block has"));
        for (const char* wrong : {"Weld", "=1", "Weld=a*b", "Weld=1*a*b", "Weld=-1", "Weld=2*"})
            PANELPLAN_VERIFY_MENTIONS(errorOf([wrong] { return parseHoursRule(wrong); }), "not of the form");
    }

    void readsPrioritiesAndLanes() {
        const ImportResult result = importTables(
            csvRequest("Block,Priority,Bay\nA,2.5,north|South\nB,,", "Team,Lanes\nT1,North"), lineWithLanes());
        QCOMPARE(errorsOf(result), "");
        QCOMPARE(result.project.blocks[0].priority, 2.5);
        QCOMPARE(result.project.blocks[1].priority, 1.0);
        QCOMPARE(result.project.blocks[0].lanes + result.project.teams[0].lanes,
                 (QStringList{"North", "South", "North"}));
        QVERIFY(errorsOf(importTables(csvRequest("Block,Lanes\nA,East"), lineWithLanes())).contains("no lane “East”"));
    }

    void attributesPrioritiesAndLanesGoOutAndIn() {
        Project project = lineWithLanes();
        project.blocks[0].priority = 3;
        project.blocks[0].lanes = {"North"};
        project.blocks[0].attributes = {
            {"Hull", 7101.0},       {"Fit", QString("3")}, {"Due", QString("22.03.2027")}, {"Total", 0.125},
            {"Name", QString("-")}, {"Time (min)", -2.0},  {"Priority", QString("=1+1")}};
        project.blocks.append({.id = "B", .hours = {{"Fit", 1}}, .attributes = {{"Fit", 3.0}}});
        const ImportResult again = importTables(workbookOf(project), project);
        QCOMPARE(warningsOf(again), "");
        QVERIFY(again.project == project);
        const ImportResult anew = importTables(workbookOf(project), {.stations = project.stations});
        QCOMPARE(warningsOf(anew), "");
        QVERIFY(anew.project == project);
    }
};

PANELPLAN_TEST(TableReadingsTest);
#include "table_readings_test.moc"
