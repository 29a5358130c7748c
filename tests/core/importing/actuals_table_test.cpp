#include "core/base/error.h"
#include "core/importing/actuals_table.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

namespace {

Project datedActualsExample() {
    Project project = test::exampleProject();
    project.stations[1].name = "Web welding";
    project.calendar = Calendar{.start = "2027-03-01T08:00"};
    project.calendar->shifts.fill({{"08:00", "16:00"}});
    return project;
}

const QString kNow = "2027-03-02T10:00";

ActualsImport imported(const QString& text, const Progress& progress = {.now = kNow},
                       const Project& project = datedActualsExample()) {
    ActualsImport result = readActuals(parseSheets(text.toUtf8(), "actuals.csv"), project, progress);
    if (!result.errors.isEmpty())
        throw Error(result.errors.first().text);
    return result;
}

} // namespace

class ActualsTableTest : public QObject {
    Q_OBJECT

private slots:
    void spellingsGiveTheSameRecords_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("clean") << "block,station,start,team,hours to go\nX,S2,2027-03-01 13:30,B,2.5\n";
        QTest::newRow("title, names and case")
            << "Week 9\n\nTeam,Block,Station,Started,Hours_to_go (h)\nb,x,web  welding,2027/3/1 1:30 PM,2:30\n";
        QTest::newRow("semicolons") << "block;station;start;team;remaining\nX;S2;01.03.2027 13:30;B;2,5\n";
        QTest::newRow("only March 1 is past") << "block,station,start,team,to go\nX,S2,03/01/2027 13:30,B,2.5\n";
        QTest::newRow("serial date and total")
            << "block,station,start,team,to go\nX,S2,46447.5625,B,2.5\nTotal,,,,2.5\n";
        QTest::newRow("Chinese") << "分段,工位,开始,班组,剩余工时\nX,S2,2027年3月1日 13:30,B,２.５\n";
        QTest::newRow("a row for each report")
            << "block,station,start,team,hours to go\nX,S2,2027-03-01 13:30,B,\nY,S1,,,\nX,S2,,B,2.5\n";
    }

    void spellingsGiveTheSameRecords() {
        QFETCH(QString, text);
        const Actual expected{"X", "S2", QString("2027-03-01T13:30"), {}, "B", false, 2.5, {}, kNow};
        const ActualsImport result = imported(text);
        QCOMPARE(result.progress.actuals, {expected});
        QCOMPARE(result.records, 1);
    }

    void partsMayFollowUnderAHeaderOfTheirOwn() {
        const ActualsImport result = imported("block,station,end,not started,remark\nX,S1,3.5,,fine\nY,S1,,yes,\n\n"
                                              "part,counted,late until\nframe,2,2027-03-04\n");
        QCOMPARE(result.progress.actuals[0].end, Moment(3.5));
        QVERIFY(result.progress.actuals[1].notStarted);
        QCOMPARE(result.progress.counts, (QList<StockCount>{{"Frame", kNow, 2}}));
        QCOMPARE(result.progress.lateParts, (QList<LateParts>{{"Frame", kNow, QString("2027-03-04T00:00")}}));
        QCOMPARE(result.notes, {"These columns are not used: remark."});
    }

    void aLaterFileUpdatesTheRecords() {
        const Progress before{.now = kNow, .actuals = {{"X", "S1", 0.5, {}, "A", false, 1.0, {}, 2.0}}};
        const QString text = "block,station,start,end\nX,S1,,4\n";
        const Progress after = imported(text, before).progress;
        QCOMPARE(after.actuals, (QList<Actual>{{"X", "S1", 0.5, 4.0, "A", false, {}, {}, 2.0}}));
        QCOMPARE(imported(text, after).progress, after);
    }

    void faultsAreNamed_data() {
        QTest::addColumn<QString>("rows");
        QTest::addColumn<QString>("expected");
        QTest::newRow("block") << "Z,S1,1,,"
                               << "actuals.csv, row 2, column \"block\", \"Z\": The project has no such block.";
        QTest::newRow("station") << "X,,1,," << "column \"station\", \"\": This cell must be filled.";
        QTest::newRow("team") << "X,S1,,Q," << "no such team";
        QTest::newRow("clock time") << "X,S1,10:30,," << "\"10:30\": Give a date and time";
        QTest::newRow("day only") << "X,S1,2027-03-01,," << "The time of day is missing.";
        QTest::newRow("day or month") << "X,S1,04/05/2027 10:00,," << "either way round";
        QTest::newRow("negative") << "X,S1,,,-1" << "column \"hours to go\", \"-1\"";
        QTest::newRow("two stories") << "X,S1,1,,\nX,S1,2,," << "row 3 and row 2 say different things of X at S1.";
    }

    void faultsAreNamed() {
        QFETCH(QString, rows);
        QFETCH(QString, expected);
        try {
            std::ignore = imported("block,station,start,team,hours to go\n" + rows);
            QFAIL("The table was accepted.");
        } catch (const Error& error) {
            QVERIFY2(error.message().contains(expected), error.what());
        }
    }

    void otherTablesAndDatesWithoutACalendarAreRefused() {
        QVERIFY_THROWS_EXCEPTION(Error, std::ignore = imported("id,S1,S2\nX,1,2\n"));
        QVERIFY_THROWS_EXCEPTION(
            Error, std::ignore = imported("block,station,start\nX,S1,2027-03-01 09:00\n", {}, test::exampleProject()));
    }
};

PANELPLAN_TEST(ActualsTableTest);
#include "actuals_table_test.moc"
