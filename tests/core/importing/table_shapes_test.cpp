#include "core/project/rules.h"
#include "tests/core/importing/import_helpers.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

/// Which columns are stations and ids, in which unit, and which way round.
class TableShapesTest : public QObject {
    Q_OBJECT

    /// Six blocks with one more column between the id and two stations.
    static ImportResult withColumn(const QString& header, const QString& cells = "12 9 14 9 6 11") {
        QString text = "Block," + header + ",Alpha,Beta";
        int block = 0;
        for (const QString& cell : cells.split(u' '))
            text += QString("\nB%1,%2,3.5,4").arg(++block).arg(cell);
        return importTables(csvRequest(text));
    }

private slots:
    void numbersThatAreNoHoursAreAttributes() {
        const QString headers =
            "Width|Weld length|weld_length_m|Plate thickness (mm)|No. of stiffeners|Number of seams|n_plates|# plates|"
            "Stiffener qty|Qty (pcs)|Due week|Cost ($)|Cost per hour|Progress %|Lot|Type|Drawing no.|Sequence|Seq|Crew "
            "size|Workers|"
            "Man-hours|Lead time|Actual hours|Start time|Weight t|Schweißnahtlänge|Anzahl Steifen|Gewicht [kg]|KW|"
            "Reihenfolge|焊缝长度|纵骨数量|重量(吨)|板厚|批次|人数|론지 수|판넬 SEAM 용접장|최대두께|중량(톤)|순서|"
            "溶接長|ロンジ本数|重量|幅|Seams (attribute)";
        for (const QString& header : headers.split(u'|')) {
            const ImportResult result = withColumn(header);
            QVERIFY2(attributeNames(result.project).size() == 1 && warningsOf(result).isEmpty(),
                     qPrintable(header + ": " + notesOf(result)));
        }
    }

    void stationsStayStations() {
        const QString headers =
            "Gamma|Length check|Flange|Side welding|Weight test|Station no. 3|Machine 2|M1|Finish|"
            "Weld finish|Fit man-hours|Weld time|Stiffener fitting|Panel seam|Second side|Wenden|"
            "Plattenstoß|Steifen setzen|测量|纵骨装配|1号工位|翻身|검수|론지취부|전면SAW|도장|板継|大組";
        for (const QString& header : headers.split(u'|')) {
            const ImportResult result = withColumn(header);
            QVERIFY2(result.project.stations.size() == 3 && warningsOf(result).isEmpty(),
                     qPrintable(header + ": " + notesOf(result)));
        }
    }

    void doubtfulColumnsGetAWarning_data() {
        QTest::addColumn<QString>("cells");
        QTest::addColumn<bool>("isStation");
        QTest::newRow("Seams") << "2 3 2 4 5 3" << false;
        QTest::newRow("Stiffeners") << "12 9 14 9 6 11" << true;
        QTest::newRow("Foo") << "1 2 3 4 5 6" << false;
        QTest::newRow("Bar") << "120 250 340 120 180 190" << false;
        QTest::newRow("L") << "12 9 14 9 6 11" << true;
        QTest::newRow("Cycle time") << "12 9 14 9 6 11" << true;
        QTest::newRow("Baz") << "12m 9m 14m 9m 6m 11m" << false;
        QTest::newRow("Rush") << "0 1 0 0 1 0" << true;
        QTest::newRow("Weld (m)") << "12 9 14 9 6 11" << false;
        QTest::newRow("Curing") << "2d 1d 2d 3d 1d 1d" << false;
        QTest::newRow("Hours") << "12 9 14 9 6 11" << false;
        QTest::newRow("Erection") << "2027-04-01 2027-04-02 2027-04-05 2027-04-06 2027-04-07 2027-04-08" << false;
    }

    void doubtfulColumnsGetAWarning() {
        QFETCH(QString, cells);
        QFETCH(bool, isStation);
        const ImportResult result = withColumn(QTest::currentDataTag(), cells);
        QVERIFY2(!result.failed() && warningsOf(result).contains("column B"), qPrintable(notesOf(result)));
        QCOMPARE(result.project.stations.size(), isStation ? 3 : 2);
        QVERIFY(result.sheets[0].columns[1].unsure);
    }

    void readsWithoutAWarning_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("hours");
        const auto row = [](const char* name, const QString& text,
                            const QString& hours = "A: Fit 1.5, Weld 2; B: Fit 0.5, Weld 1") {
            QTest::newRow(name) << text << hours;
        };
        const QString minutes = "\nA,90,120\nB,30,60";
        row("unit in the title", "작업 시간 (단위: 분)\nBlock,Fit,Weld" + minutes);
        row("unit beside the title", "Plan,,单位：分钟\nBlock,Fit,Weld" + minutes);
        row("unit in a footnote", "Block,Fit,Weld" + minutes + "\nAll times in minutes");
        row("unit as a word", "Block,Fit minutes,Weld in min" + minutes);
        row("unit of a group", "Block,Time (min),\n,Fit,Weld" + minutes);
        row("row of units", "Block,Fit,Weld\n,min,s\nA,90,7200\nB,30,3600");
        row("seconds", "Block,Fit (s),Weld [sec]\nA,5400,7200\nB,1800,3600");
        row("cells' own units", "Block,Fit (min),Weld\nA,1.5 h,120 min\nB,30,1");
        row("stations over their columns", "Block,Fit,,Weld,\n,Hours,Workers,Hours,Workers\nA,1.5,3,2,4\nB,0.5,2,1,4");
        row("times beside durations", "Block,Fit start,Fit end,Fit,Weld\nA,08:00,09:30,1.5,2\nB,09:30,10:00,0.5,1");
        row("turned", "Station,A,B,Total\nFit,1.5,0.5,2\nWeld,2,1,3\nTotal,3.5,1.5,5");
        row("turned with units", "Machine,A,B\nFit (min),90,30\nWeld,2,1\nWeight (t),80,70");
        row("steps out of order",
            "Op,Block,Work centre,Run time (min)\n20,A,Weld,120\n10,A,Fit,90\n10,B,Fit,30\n20,B,Weld,60");
        row("column of units", "Auftrag;Vorgang;Arbeitsplatz;Vorgabewert;Einheit\nA;0010;Fit;90;MIN\nA;0020;Weld;2;H\n"
                               "B;0010;Fit;1800;S\nB;0020;Weld;1;STD");
        row("turned with a footnote", "Station,A,B\nFit,90,30\nWeld,120,60\nAll times in minutes");
        row("hull as a real number", "Hull,Block,Fit\n7.0,A,1", "7-A: Fit 1");
        row("index over a total", ",Block,Fit,Weld\n0,A,1.5,2\n1,B,0.5,1\nTotal,,2,3");
        row("week first", "Week,Block,Fit\n12,1,4\n13,2,5", "1: Fit 4; 2: Fit 5");
        row("block named once", "Block,Process,Hours\nA,Fit,1.5\n,Weld,2\nB,Fit,0.5\n,Weld,1");
        row("numbered operations", "ID,Job,Machine,Duration\n1,A,Fit,1.5\n2,A,Weld,2\n3,B,Fit,0.5\n4,B,Weld,1");
        row("first block skips a station", "分段,工序,工时\nA,Weld,2\nB,Fit,0.5\nB,Weld,1",
            "A: Weld 2; B: Fit 0.5, Weld 1");
        row("routings of sister ships", "Hull,Block,Station,Hours\n1,A,Fit,1\n1,A,Weld,2\n2,A,Fit,3\n2,A,Weld,4",
            "1-A: Fit 1, Weld 2; 2-A: Fit 3, Weld 4");
        row("a machine is no routing", "Block,Machine,Fit,Weld\nA,X,1.5,2\nB,Y,0.5,1");
        row("hull named once", "Ship,Block,Fit\nH1,A,1\n,B,2\nH2,A,3", "H1-A: Fit 1; H1-B: Fit 2; H2-A: Fit 3");
        row("fewest codes", "Block,Name,Zone,Type,Fit\nA,x,aft,P,1\nA,y,aft,S,2\nB,z,mid,P,3",
            "A-P: Fit 1; A-S: Fit 2; B-P: Fit 3");
        row("type first", "Type,Block,Fit\ndeck,1,4\ndeck,2,5", "1: Fit 4; 2: Fit 5");
        row("no ids", "M1,M2\n1,4\n2,5", "1: M1 1, M2 4; 2: M1 2, M2 5");
        row("numbers as ids", "x,Fit\n1,4\n2,5", "1: Fit 4; 2: Fit 5");
        row("index as ids", ",Fit\n0,4\n1,5", "0: Fit 4; 1: Fit 5");
        row("subtotals", "Hull,Block,Fit\nH1,A,1\nH1 total,,1\nH2,A,3\nH2 total,,3", "H1-A: Fit 1; H2-A: Fit 3");
    }

    void readsWithoutAWarning() {
        QFETCH(QString, text);
        const ImportResult result = importTables(csvRequest(text));
        QCOMPARE(warningsOf(result), "");
        QTEST(hoursText(result.project), "hours");
    }

    void warnsOrStops_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<bool>("stops");
        QTest::addColumn<QString>("cause");
        QTest::newRow("job shop") << "Job,Step,Machine,Hours\nA,1,X,1\nA,2,Y,1\nB,1,Y,1\nB,2,X,1" << true
                                  << "different orders";
        QTest::newRow("twins by name") << "Block,Name,Due,Fit\nA,Aft,4,1\nA,Fore,5,2" << true << "already in row 2";
        QTest::newRow("numbers alone") << "3.5,2,4\n1,5,2" << true << "no header";
        QTest::newRow("no durations") << "Job,Station,Start,End\nA,X,08:00,11:00\nA,Y,11:00,12:00" << true
                                      << "how long";
        QTest::newRow("one operation each") << "Job,Station,Hours\nA,X,1\nB,Y,3" << false << "one operation";
        QTest::newRow("setup per batch") << "Job,Machine,Time per unit,Setup time per batch\nA,X,1,2\nA,Y,1,3" << false
                                         << "setup was added";
        QTest::newRow("one duration in two units")
            << "订单,工序,加工时长(秒),加工时长(小时)\nA,X,3600,1\nA,Y,7200,2" << false << "not added";
        QTest::newRow("setup") << "Job,Station,Setup (h),Run (h)\nA,X,1,2\nA,Y,1,3" << false << "setup was added";
        QTest::newRow("twice at a station")
            << "Job,Station,Hours\nA,X,1\nA,X,2\nA,Y,1\nB,X,1\nB,Y,1" << false << "added up";
        QTest::newRow("unnamed stations") << "Job,What,Hours\nA,X,1\nA,Y,3" << false << "one operation";
        QTest::newRow("perhaps turned") << "Stage,A,B\nP,1,2\nQ,3,4" << false << "turned";
        QTest::newRow("perhaps no ids") << "Alpha,Beta\n3.5,2\n1.5,5" << false << "may hold the ids";
        QTest::newRow("parts of a day") << "Block,Fit\nA,0.06\nB,0.08" << false << "unlikely";
        QTest::newRow("per piece") << "Block,Qty,Fit (min/pc)\nA,3,20" << false << "not multiplied";
        QTest::newRow("alphabet") << "Job,M1,M10,M2\nA,1,2,3" << false << "order of the alphabet";
        QTest::newRow("priority in words") << "Block,Priority,Fit\nA,high,2" << false << "no effect";
        QTest::newRow("lanes of no line") << "Block,Lanes,Fit\nA,L1,2" << false << "No station has lanes";
    }

    void warnsOrStops() {
        QFETCH(QString, text);
        QFETCH(QString, cause);
        const ImportResult result = importTables(csvRequest(text));
        QVERIFY2(warningsOf(result).contains(cause), qPrintable(notesOf(result)));
        QTEST(result.failed(), "stops");
    }

    void aTurnedTableNamesPlacesAsTheSheetHasThem() {
        QCOMPARE(errorsOf(importTables(csvRequest("Machine,Job 1,Job 2\nFit,1,2\nWeld,3,soon"))),
                 "blocks.csv, column C, row 3 (Weld): “soon” is not a number of hours.");
    }

    void teamsMayHaveStationsAsRows() {
        const ImportResult result =
            importTables(csvRequest("Block,Fit,Weld\nA,1,2", "Skill,T1,T2\nFit,1,\nWeld,0.8,1.2"));
        QCOMPARE(warningsOf(result), "");
        QVERIFY(result.project.teams ==
                (QList<Team>{{"T1", {}, {{"Fit", 1}, {"Weld", 0.8}}}, {"T2", {}, {{"Weld", 1.2}}}}));
    }

    void afterMeansTheBlockOfTheSameHull() {
        const Project project =
            importTables(csvRequest("Hull,Block,After,Fit\n1,A,,1\n2,A,C,1\n2,B,A,1\n1,C,2-B,1")).project;
        QCOMPARE(project.blocks[1].after + project.blocks[2].after + project.blocks[3].after,
                 (QStringList{"1-C", "2-A", "2-B"}));
    }

    void attributesAreNumbersOrText() {
        const Project project =
            importTables(csvRequest("Block;Lot;Width;Type;Keel laid;Due;Fit\nA;007;12,5;1E5;22.03.2027;9;2,5")).project;
        const QMap<QString, AttributeValue> expected{
            {"Lot", QString("007")}, {"Width", 12.5}, {"Type", QString("1E5")}, {"Keel laid", QString("2027-03-22")}};
        QVERIFY(project.blocks[0].attributes == expected);
    }
};

PANELPLAN_TEST(TableShapesTest);
#include "table_shapes_test.moc"
