#include "core/importing/project_changes.h"
#include "core/project/validation.h"
#include "tests/core/importing/import_helpers.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

class TableImportTest : public QObject {
    Q_OBJECT

    static Project cleanLine() {
        return {.stations = {{.id = "Fit"}, {.id = "Weld"}},
                .blocks = {{.id = "B1", .hours = {{"Fit", 2.5}, {"Weld", 4}}},
                           {.id = "B2", .hours = {{"Fit", 1200}}},
                           {.id = "B3", .hours = {{"Fit", 3}, {"Weld", 1.5}}}}};
    }

    static QString dueOf(const ImportResult& result, int block) {
        return std::get<QString>(result.project.blocks.value(block).due.value_or(QString()));
    }

private slots:
    void readsTheThreeTables() {
        const ImportResult result =
            importTables(csvRequest("whatever,NAME,Release,due,After,Fit,Web weld,frame,T-beam "
                                    "(pcs)\n007,=1+1,2,30,,1,2,3,4\n1E5,<b>,,,007|3-4,5,,,\n3-4,'-x,,,,0,6,,",
                                    "team,FIT,webweld\nA,120%,-\nB,0,0.8",
                                    "part,station,rate,capacity,stock\nFrame,web WELD,4,24,\nT-beam,Fit,2,10,5"));
        QCOMPARE(errorsOf(result), "");
        const Project expected{
            .stations = {{.id = "Fit"}, {.id = "Web weld"}},
            .teams = {{.id = "A", .efficiency = {{"Fit", 1.2}}}, {.id = "B", .efficiency = {{"Web weld", 0.8}}}},
            .parts = {{.id = "Frame", .station = "Web weld", .rate = 4, .capacity = 24},
                      {.id = "T-beam", .station = "Fit", .rate = 2, .capacity = 10, .stock = 5}},
            .blocks = {{"007", "=1+1", {{"Fit", 1}, {"Web weld", 2}}, {{"Frame", 3}, {"T-beam", 4}}, 2.0, 30.0},
                       {.id = "1E5", .name = "<b>", .hours = {{"Fit", 5}}, .after = {"007", "3-4"}},
                       {.id = "3-4", .name = "-x", .hours = {{"Web weld", 6}}}}};
        QVERIFY(result.project == expected);
        for (const char* said :
             {"encoding UTF-8, separator comma", "Stations: Fit, Web weld.", "Parts: Frame, T-beam."})
            QVERIFY2(notesOf(result).contains(said), said);
    }

    void savedFilesReadLikeCleanOnes_data() {
        QTest::addColumn<QString>("text");
        const QString rows = "B1,2.5,4\nB2,1200,\nB3,3,1.5\n";
        const QString head = "Block,Fit,Weld\n";
        QTest::newRow("semicolons") << "Block;Fit;Weld\nB1;2,5;4\nB2;1.200;\nB3;3;1,5";
        QTest::newRow("tabs") << "Block\tFit\tWeld\r\nB1\t2.5\t4\r\nB2\t1,200\t-\r\nB3\t3\t1.5\r\n";
        QTest::newRow("sep line") << "sep=;\nBlock;Fit;Weld\nB1;2,5;4\nB2;1 200;0\nB3;3;1,5";
        QTest::newRow("quoted commas") << head + "B1,\"2,5\",4\nB2, \"1.200,0\",\nB3,3,\"1,5\"";
        QTest::newRow("clock and wide digits") << head + "B1,2:30,４\nB2,1200:00,\nB3,3 h,１．５";
        QTest::newRow("title") << "Hull 12 plan,,\nDate:,2027-03-01\nRevision,4\n,,\n" + head + rows;
        QTest::newRow("title right above") << "Hull 12\n" + head + rows;
        QTest::newRow("offset") << "Plan\n,,,,\n,Block,,Fit,Weld\n,B1,,2.5,4\n\n,B2,,1200,\n,B3,,3,1.5,,\n,,,,";
        QTest::newRow("no id header") << ",Fit,Weld\n" + rows;
        QTest::newRow("totals")
            << "Block,Fit,Weld,Total (h)\nB1,2.5,4,6.5\nB2,1200,,1200\nB3,3,1.5,4.5\nTotal,1205.5,5.5,1211";
        QTest::newRow("Chinese totals") << "分段号,Fit,Weld,总工时\nB1,2.5,4,6.5\nB2,1200,,1200\nB3,3,1.5,4.5\n合 "
                                           "计：,1205.5,5.5,\n制表：张三,,审核：李四";
        QTest::newRow("bare totals") << "Block,Fit,Weld,\nB1,2.5,4,6.5\nB2,1200,,1200\nB3,3,1.5,4.5\n,1205.5,5.5,1211";
        QTest::newRow("totals in unknown words") << head + rows + "Σύνολο,1205.5,5.5";
        QTest::newRow("running number")
            << "序号,分段,Fit,Weld,备注\n1,B1,2.5,4,急\n2,B2,1200,,\n3,B3,3,1.5,\n4,,,,\n合计,,1205.5,5.5";
        QTest::newRow("id last") << "Remarks,Fit,Weld,Block\nrush,2.5,4,B1\n,1200,,B2\n,3,1.5,B3";
        QTest::newRow("units") << "Block,Fit (h),Weld [min],Weight (t)\nB1,2.5,240,80\nB2,1200,,70\nB3,3,90,75";
        QTest::newRow("row of units") << head + ",h,h\n" + rows;
        QTest::newRow("merged header") << "Block,Hours,,Remarks\n,Fit,Weld,\n" + rows;
        QTest::newRow("group names") << "Details,Values,\n" + head + rows;
        QTest::newRow("repeated header and heading")
            << head + "B1,2.5,4\nPort side\n" + head + "B2,1200,\nB3,3,1.5\n* estimates";
    }

    void savedFilesReadLikeCleanOnes() {
        QFETCH(QString, text);
        const ImportResult result = importTables(csvRequest(text));
        QCOMPARE(errorsOf(result), "");
        QVERIFY2(withoutAttributes(result.project) == cleanLine(), qPrintable(notesOf(result)));
    }

    void stationsThatLookLikeSomethingElseStay() {
        const QStringList ids{"Start", "Finish",   "Total assembly", "总组", "Delivery",
                              "10",    "Weld (D)", "T型材装配",      "完工"};
        const ImportResult result =
            importTables(csvRequest("Block," + ids.join(u',') + "\nB1,1,2,4,4,5,6,7,8,9\nB2,1,1,3,1,1,1,1,1,1"));
        QStringList found;
        for (const Station& station : result.project.stations)
            found.append(station.id);
        QCOMPARE(found, ids);
        QCOMPARE(importTables(csvRequest("Job,L,M,N\nA,1,2,3\nB,1,2,3\nC,1,2,3\nD,1,2,3")).project.stations.size(), 3);
        QCOMPARE(importTables(csvRequest("Job,1,2,3\n1,1,2,3\n2,2,2,4\n3,3,4,7")).project.blocks.value(2).hours.size(),
                 3);
    }

    void understandsOtherLanguages_data() {
        QTest::addColumn<QString>("blocks");
        QTest::addColumn<QString>("parts");
        QTest::newRow("zh") << "分段编号,分段名称,最早开工时间,交货日期,前置分段,S,F（件）"
                            << "零件,工位,生产速率（件/小时）,缓存容量,初始库存";
        QTest::newRow("zh_TW") << "分段,名稱,最早開始,交期,前置,S,F(個)" << "零件,工站,產能,容量,庫存";
        QTest::newRow("ko") << "블록 번호,블록명,착수 가능일,납기일,선행 블록,S,F (개)"
                            << "부재,공정,생산 속도,버퍼 용량,초기 재고";
        QTest::newRow("ja") << "ブロック,名称,着手可能日,納期,先行ブロック,S,F（本）" << "部品,工程,生産速度,容量,在庫";
        QTest::newRow("de") << "Block,Bezeichnung,Frühester Start,Fällig,Vorgänger,S,F (Stk.)"
                            << "Teil,Station,Stück pro Stunde,Kapazität,Bestand";
        QTest::newRow("fr") << "Bloc,Nom,Début au plus tôt,Echéance,Après,S,F (pièces)"
                            << "Pièce,Poste,Cadence,Capacité,Stock";
        QTest::newRow("es") << "Bloque,Nombre,Liberación,Fecha de entrega,Después de,S,F (uds)"
                            << "Pieza,Estación,Ritmo,Capacidad,Existencias";
        QTest::newRow("two at once") << "分段 Block,名称/Name,Release (投放),交期 Due date,After,S,F qty"
                                     << "Part,工位 Station,Pcs/h,Max stock,Stock";
    }

    void understandsOtherLanguages() {
        QFETCH(QString, blocks);
        QFETCH(QString, parts);
        const ImportResult result =
            importTables(csvRequest(blocks + "\nA,Aft,1,9,,2,3\nB,,,,A,4,5", {}, parts + "\nF,S,6,8,7"));
        QCOMPARE(errorsOf(result), "");
        const Project expected{.stations = {{.id = "S"}},
                               .parts = {{.id = "F", .station = "S", .rate = 6, .capacity = 8, .stock = 7}},
                               .blocks = {{"A", "Aft", {{"S", 2}}, {{"F", 3}}, 1.0, 9.0},
                                          {.id = "B", .hours = {{"S", 4}}, .parts = {{"F", 5}}, .after = {"A"}}}};
        QVERIFY2(result.project == expected, qPrintable(notesOf(result)));
    }

    void errorsNameThePlaceAndTheValue_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        QTest::newRow("word") << "Block,Fit\n\nB1,2\nB2,soon"
                              << "blocks.csv, row 4, column B (Fit): “soon” is not a number of hours.";
        QTest::newRow("nan") << "Block,Fit\nB1,2\nB2,nan" << "“nan”";
        QTest::newRow("negative") << "Block,Fit\nB1,-2" << "“-2” is negative";
        QTest::newRow("twins") << "Block,Fit\nB1,2\nB1,3"
                               << "row 3, column A (Block): The id “B1” is already in row 2.";
        QTest::newRow("no id") << "Block,Fit\nB1,2\n,3\nB3,1" << "row 3, column A (Block): The id is missing.";
        QTest::newRow("after") << "Block,After,Fit\nB1,B9,2" << "There is no block “B9”.";
        QTest::newRow("date") << "Block,Due,Fit\nB1,31.02.2027,2" << "“31.02.2027” is neither";
        QTest::newRow("same station") << "Block,Fit,Fit\nB1,1,2"
                                      << "column C (Fit): It stands for the same as column B.";
        QTest::newRow("slipped row") << "Block,Fit,Weld\nB1,2,5,4\nB2,1,1"
                                     << "column D: It holds numbers but has no header.";
        QTest::newRow("no header") << "B1,2,3\nB2,4,5" << "no header";
        QTest::newRow("days") << "Block,Fit (days)\nB1,2" << "hours or minutes";
        QTest::newRow("parts") << "Block,Fit,Frame (pcs)\nB1,2,3"
                               << "A parts table has to give the station, rate and capacity of: Frame.";
        QTest::newRow("counted parts") << "分段,拼板,肋骨（件）\nB1,2,3" << "capacity of: 肋骨.";
        QTest::newRow("no rows") << "Block,Fit" << "lists no blocks";
        QTest::newRow("empty") << "\n" << "empty";
        QTest::newRow("one column") << "Block Fit\nB1 2" << "only one column";
    }

    void errorsNameThePlaceAndTheValue() {
        QFETCH(QString, text);
        QFETCH(QString, message);
        const QString errors = errorsOf(importTables(csvRequest(text)));
        QVERIFY2(errors.contains(message), qPrintable(errors));
    }

    void ambiguityIsAnErrorThatAChoiceSettles() {
        ImportRequest request = csvRequest("Block;Due;Fit;Side\nB1;03/04/2027;1.250;port");
        QList<ImportNote::Remedy> remedies;
        for (const ImportNote& note : importTables(request).notes) {
            if (note.level == ImportNote::Level::Error)
                remedies.append(note.remedy);
        }
        using enum ImportNote::Remedy;
        QCOMPARE(remedies, (QList{DateOrder, DecimalMark}));
        request.conventions = {panelplan::DecimalMark::Comma, panelplan::DateOrder::MonthFirst};
        request.choices[0].columns[3] = {ColumnRole::Name};
        const ImportResult result = importTables(request);
        QCOMPARE(errorsOf(result), "");
        QCOMPARE(result.project.blocks[0].hours["Fit"], 1250.0);
        QCOMPARE(result.project.blocks[0].name, "port");
        QCOMPARE(dueOf(result, 0), "2027-03-04T23:59");
    }

    void otherCellsSettleADate() {
        const auto firstDue = [](const QString& one, const QString& other) {
            return dueOf(importTables(csvRequest("Block,Due,Fit\nB1," + one + ",1\nB2," + other + ",1")), 0);
        };
        QCOMPARE(firstDue("03/04/2027 17:30", "22/04/2027"), "2027-04-03T17:30");
        QCOMPARE(firstDue("4/3/27 5:30 PM", "4/22/27"), "2027-04-03T17:30");
        QCOMPARE(firstDue("03.04.27 17:30", "22.04.27"), "2027-04-03T17:30");
        QCOMPARE(firstDue("27.04.03 17:30", "27.04.22"), "2027-04-03T17:30");
        QCOMPARE(firstDue("46480.7291666667", "46490"), "2027-04-03T17:30");
    }

    void datesBringACalendar() {
        ImportRequest request = csvRequest("Block,Release,Due,Fit\nB1,2027-03-23,2027-04-20,1");
        const ImportResult result = importTables(request);
        QCOMPARE(result.project.calendar->start, "2027-03-23T08:00");
        QVERIFY(notesOf(result, ImportNote::Level::Warning).contains("a calendar was added"));
        QVERIFY(validate(result.project).isEmpty());
        request.start = QDate(2027, 3, 1);
        QCOMPARE(importTables(request).project.calendar->start, "2027-03-01T08:00");
        request.spareCalendar = Calendar{.start = "2027-01-04T06:00"};
        QVERIFY(importTables(request).project.calendar == request.spareCalendar);
        QVERIFY(!importTables(csvRequest("Block,Due,Fit\nB1,40,1")).project.calendar);
    }

    void updatesByIdAndSaysWhatChanged() {
        Project before = exampleProject();
        before.stations[1].name = "Web welding";
        before.blocks[0].position = 1;
        before.blocks[0].after = {"Y"};
        ImportRequest request = csvRequest("Block,Paint,web welding\nZ,1,2\nX,,7");
        const ImportResult result = importTables(request, before);
        Project expected = before;
        expected.stations.insert(1, {.id = "Paint"});
        expected.blocks[0].hours["S2"] = 7;
        expected.blocks.append({.id = "Z", .hours = {{"Paint", 1}, {"S2", 2}}});
        QVERIFY2(result.project == expected, qPrintable(notesOf(result)));
        const ProjectChanges changes = changesBetween(before, result.project);
        QCOMPARE(changes.summary, "Blocks: 1 new, 1 changed. Stations: 1 new.");
        QCOMPARE(changes.details,
                 (QStringList{"New blocks: Z.", "Block X: Web welding 5 → 7.", "New stations: Paint."}));
        QCOMPARE(changesBetween(expected, importTables(request, expected).project).summary, "Nothing changed.");

        request.removeMissing = true;
        const Project pruned = importTables(request, before).project;
        QCOMPARE(indexOfId(pruned.blocks, "Y"), -1);
        QVERIFY(pruned.blocks[0].after.isEmpty());
    }

    void teamsAndPartsMustFitTheLine() {
        const QString blocks = "Block,Fit hours\nB1,2";
        QCOMPARE(importTables(csvRequest(blocks, "Team,Fit\nA,120")).project.teams[0].efficiency["Fit hours"], 1.2);
        QVERIFY(errorsOf(importTables(csvRequest(blocks, "Team,Fitt\nA,1")))
                    .contains("(Fitt): The line has no such station."));
        QVERIFY(errorsOf(importTables(csvRequest(blocks, {}, "Part,Station,Rate,Capacity\nF,Weld,1,2")))
                    .contains("no station “Weld”"));
        QVERIFY(errorsOf(importTables(csvRequest(blocks, {}, "Part,Station,Rate (pcs/day),Capacity\nF,Fit,1,2")))
                    .contains("pieces an hour"));
    }

    void findsTheTablesAmongSheets() {
        const auto sheet = [](const QString& name, const QByteArray& text) {
            return Sheet{name, parseSheets(text, {}).sheets[0].rows};
        };
        const QList<Sheet> sheets{sheet("Read me", "Made on Monday"), sheet("Sheet1", "x,Fit,Weld\nA,1.1,\nB,,90%"),
                                  sheet("Sheet2", "x,station,rate,capacity\nF,Fit,1,2"),
                                  sheet("Sheet3", "x,Fit,Weld,F\nB1,4,5,6")};
        ImportRequest request{.sources = {{SheetFile{"yard.xlsx", sheets}}}};
        QList<TableKind> kinds;
        for (const SheetLayout& layout : importTables(request).sheets)
            kinds.append(layout.kind);
        QCOMPARE(kinds, (QList{TableKind::None, TableKind::Teams, TableKind::Parts, TableKind::Blocks}));

        request.sources[0].file.sheets.append(sheet("Sheet4", "x,Fit,Weld,F\nB2,7,8,9"));
        QVERIFY(errorsOf(importTables(request))
                    .contains("sheet Sheet4: This looks like the same kind of table as “Sheet3”"));
        request.choices[4].kind = TableKind::Blocks;
        QCOMPARE(importTables(request).project.blocks.value(0).id, "B2");
    }

    void refusesTablesPastTheLimits() {
        QString tall = "Block,Fit";
        for (int block = 0; block <= kMaxBlocks; ++block)
            tall += QString("\nB%1,1").arg(block);
        QCOMPARE(errorsOf(importTables(csvRequest(tall))), "There are 5001 blocks; the limit is 5000.");
        QString wide = "Block";
        for (int station = 0; station <= kMaxStations; ++station)
            wide += QString(",S%1").arg(station);
        QCOMPARE(errorsOf(importTables(csvRequest(wide + "\nB1" + QString(",1").repeated(65)))),
                 "There are 65 stations; the limit is 64.");
    }
};

PANELPLAN_TEST(TableImportTest);
#include "table_import_test.moc"
