#include "core/formats/sheets/csv.h"
#include "core/formats/sheets/xlsx_merges.h"
#include "core/formats/sheets/xlsx_numbers.h"
#include "tests/core/importing/import_helpers.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

using namespace panelplan;
using namespace panelplan::test;

/// Workbooks as other programs than Excel write them. The files are synthetic.
class OtherWorkbooksTest : public QObject {
    Q_OBJECT

    static SheetFile workbook(const QString& name) {
        return loadSheets(dataPath("faults/workbooks/" + name + ".xlsx"));
    }
    static ImportResult imported(const QString& name) { return importTables({.sources = {{workbook(name)}}}); }

private slots:
    void hoursAreRead_data() {
        QTest::addColumn<QList<double>>("hours");
        QTest::newRow("hancom-styles") << QList{2.5, 6.0, 3.0, 5.0};
        QTest::newRow("iso-time-fraction") << QList{2.5, 6.0, 3.0, 5.0};
        QTest::newRow("iso-duration") << QList{26.5, 6.0, 3.0, 5.0};
        QTest::newRow("zh-time-format-55") << QList{2.5, 6.0, 3.0, 5.0};
        QTest::newRow("module-sheet") << QList{4.0, 6.0, 3.0, 5.0};
        QTest::newRow("backslash-names") << QList{4.0, 6.0, 3.0, 5.0};
        QTest::newRow("merged-cells") << QList{4.0, 6.0, 3.0, 6.0, 2.0, 5.0};
    }

    void hoursAreRead() {
        QFETCH(QList<double>, hours);
        const ImportResult result = imported(QTest::currentDataTag());
        QCOMPARE(errorsOf(result), "");
        QList<double> read;
        for (const Block& block : result.project.blocks)
            read << block.hours.value("Fitting") << block.hours.value("Welding");
        QCOMPARE(read, hours);
    }

    void formulasThatWereNeverCalculatedAreRefused() {
        for (const QString name : {"formula-placeholder", "formula-str-no-result"})
            PANELPLAN_VERIFY_MENTIONS(errorsOf(imported(name)), "=B2*|has no result");
    }

    void checkBoxesQualifyTeams() {
        const Project project = imported("checkbox-teams").project;
        QCOMPARE(project.teams.size(), 2);
        QCOMPARE(project.teams[0].efficiency.value("Fitting"), 1.0);
        QCOMPARE(project.teams[0].efficiency.value("Welding"), 0.0);
    }

    void aFormatMayMakeACodeOrNameAUnit() {
        const Project project = imported("id-number-format").project;
        QCOMPARE(project.blocks.value(0).id, "B001");
        QCOMPARE(project.blocks.value(1).after, {"B001"});
        const auto shown = [](const QString& code) { return numberCell(90, numberFormatOf(code), false); };
        QCOMPARE(shown(R"(\B\-000)").text, "B-090");
        QCOMPARE(shown(R"(000"S")").text, "090S");
        for (const QString code : {R"(0" min")", R"(#,##0"분"_ )", R"(General\ "min")"})
            QCOMPARE(readHours(shown(code), {}).value, 1.5);
        QCOMPARE(readHours(shown(R"(0.0"h")"), {.unit = DurationUnit::Minutes}).value, 90.0);
        for (const QString code : {R"(0"m")", R"("$"0)", R"(0.0" t")", "General", "0_ "})
            QVERIFY2(shown(code).kind == Cell::Kind::Number && shown(code).text == "90", qPrintable(code));
        QCOMPARE(numberCell(46468, builtInNumberFormat(55), false).text, "2027-03-22");
    }

    void hiddenRowsAndColumnsAreMarked() {
        const Sheet sheet = workbook("hidden-row-column").sheets[0];
        QCOMPARE(sheet.hiddenColumns, {3});
        QVERIFY(!sheet.rows[1].hidden && sheet.rows[2].hidden);
    }

    void mergedCellsFillWhatTheySpan() {
        const Sheet sheet = workbook("merged-cells").sheets[0];
        QCOMPARE(gridOf(sheet).section(u'\n', 1, 2), "B1|40|4|6\nB2|40|3|6");
        QVERIFY(!sheet.rows[1].at(1).isMerged && sheet.rows[2].at(1).isMerged);
    }

    void hugeRangesCostNoMoreThanTheirRoom() {
        Sheet sheet = parseSheets("a\n,,b\n\n,c\n", {}).sheets[0];
        qsizetype room = 9;
        QVERIFY(fillMergedCells(sheet, {"A1:XFD1048576", "", "C2:A1", "A9:B9"}, room));
        QCOMPARE(gridOf(sheet), "a|a|a\na|a|b\na|c|a");
        QVERIFY(!fillMergedCells(sheet, {"A1:B1"}, room));
    }

    void webPagesAreRefused() {
        PANELPLAN_VERIFY_MENTIONS(errorOf([] { return loadSheets(dataPath("faults/tables/web-archive.mhtml")); }),
                                  "web archive|save it as .xlsx");
        for (const QByteArray page : {"\xEF\xBB\xBF<table><tr><td>B1", "<!DOCTYPE html>\n<HTML>"})
            PANELPLAN_VERIFY_MENTIONS(errorOf([&] { return parseSheets(page, {}); }), "web page");
    }

    void durationsTakeTheGivenUnitUnlessTheyNameOne() {
        const QList<std::pair<QString, double>> cases{{"90", 1.5},     {"7:30", 0.125},         {"1:30:00", 1.5},
                                                      {"2 h", 2},      {"2:30 h", 2.5},         {"1800 s", 0.5},
                                                      {"900秒", 0.25}, {"7 min 30 sec", 0.125}, {"PT2H30M", 2.5}};
        for (const auto& [text, hours] : cases)
            QVERIFY2(readHours(text, {.unit = DurationUnit::Minutes}).value == hours, qPrintable(text));
        QCOMPARE(readHours("7:30 min").value, 0.125);
        QCOMPARE(readHours(Cell{"900", Cell::Kind::Number, 900}, {.unit = DurationUnit::Seconds}).value, 0.25);
        QVERIFY(!readHours("101S").value);
    }

    void placeholdersAreNoDates() {
        for (const QString text : {"00.00.0000", "0000-00-00 00:00:00", "00/00/00", "1900-01-01 00:00", "00.01.1900",
                                   "1/1/1900 12:00:00 AM", "9999-12-31T23:59:59Z", "31.12.9999", "__.__.____", " . . "})
            QVERIFY2(meansNothing(text), qPrintable(text));
        for (const QString text : {"0.00", "0:00:00", "2027-01-01", "000000", "1900", "1-1-1", "0.000.000"})
            QVERIFY2(!meansNothing(text), qPrintable(text));
    }

    void timesTellTheirZone() {
        QCOMPARE(zoneOffsetOf("2027-03-22T19:30:00.5Z"), 0);
        QCOMPARE(zoneOffsetOf("2027-03-22 19:30 +05:30"), 330);
        QCOMPARE(zoneOffsetOf("3/22/2027 7:30 PM GMT-5"), -300);
        QCOMPARE(zoneOffsetOf("2027-03-22"), std::nullopt);
        QCOMPARE(readTimeOfDay("오후 7:30"), 19 * 60 + 30);
        QCOMPARE(readTimeOfDay("2027-03-22 19:30"), std::nullopt);
    }

    void formulasBehindWhiteSpaceAreGuarded() {
        for (const QString text : {"\t=1+1", "\r=1+1", "\r\n@a"}) {
            QCOMPARE(guardFormula(text), u'\'' + text);
            QCOMPARE(unguardFormula(guardFormula(text)), text);
        }
    }
};

PANELPLAN_TEST(OtherWorkbooksTest);
#include "other_workbooks_test.moc"
