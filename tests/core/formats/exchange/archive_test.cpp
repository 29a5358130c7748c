#include "core/base/files.h"
#include "core/formats/exchange/archive.h"
#include "core/formats/sheets/sheets.h"
#include "core/formats/sheets/workbook_writer.h"
#include "core/replan/replan.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

using namespace panelplan;

class ArchiveTest : public QObject {
    Q_OBJECT

    static Project datedExample() {
        Project project = test::exampleProject();
        project.calendar = Calendar{.start = "2027-03-01T08:00"};
        project.calendar->shifts.fill({{"08:00", "12:00"}, {"13:00", "18:00"}});
        project.blocks[0].name = "=1+1";
        project.blocks[0].due = QString("2027-03-01T23:59");
        project.blocks[0].attributes = {{"Block", QString("007")}, {"Width", 12.5}};
        project.blocks[1].attributes = {{"Hull", QString("2041")}};
        return project;
    }

    static Closing closingOf(int block, const Project& project = datedExample(), const QList<Actual>& actuals = {}) {
        return {carryOn({.project = project,
                         .baseline = test::planAsEntered(project),
                         .progress = {.now = 20.0, .actuals = actuals}}),
                {block}};
    }

    /// The cells under a title, between bars.
    static QString column(const QString& file, const QString& title) {
        QList<SheetRow> rows = loadSheets(file).sheets.first().rows;
        const SheetRow header = rows.takeFirst();
        const qsizetype index = std::ranges::find(header.cells, title, &Cell::text) - header.cells.begin();
        QStringList cells;
        for (const SheetRow& row : std::as_const(rows))
            cells << row.at(index).text;
        return index < header.cells.size() ? cells.join(u'|') : "no such column";
    }

    [[nodiscard]] QString path(const QString& name) const { return m_folder->filePath(name); }

    static void addEndings() {
        QTest::addColumn<QString>("name");
        QTest::newRow("csv") << "archive.csv";
        QTest::newRow("xlsx") << "archive.XLSX";
    }

    std::optional<QTemporaryDir> m_folder;

private slots:
    void init() { m_folder.emplace(); }

    void eachVisitHasItsRow_data() { addEndings(); }
    void eachVisitHasItsRow() {
        QFETCH(QString, name);
        const QString file = path(name);
        addToArchive(file, closingOf(0, datedExample(), {{"X", "S1", {}, QString("2027-03-01T12:00")}}));
        QCOMPARE(column(file, "block"), "X|X");
        QCOMPARE(column(file, "name"), "=1+1|=1+1");
        QCOMPARE(column(file, "station"), "S1|S2");
        QCOMPARE(column(file, "team"), "A|B");
        QCOMPARE(column(file, "worked_h"), "4|4");
        QCOMPARE(column(file, "arrive"), "2027-03-01 08:00|2027-03-01 12:00");
        QCOMPARE(column(file, "end"), "2027-03-01 12:00|2027-03-02 09:00");
        QCOMPARE(column(file, "due"), "2027-03-01 23:59|2027-03-01 23:59");
        QCOMPARE(column(file, "start_is"), "assumed|assumed");
        QCOMPARE(column(file, "end_is"), "recorded|assumed");
        QCOMPARE(column(file, "Block (attribute)"), "007|007");
        QCOMPARE(column(file, "Width"), "12.5|12.5");
        QVERIFY(!readFile(file).contains(",=1+1"));
    }

    void laterWeeksAddRowsAndColumnsButNoTwins_data() { addEndings(); }
    void laterWeeksAddRowsAndColumnsButNoTwins() {
        QFETCH(QString, name);
        const QString file = path(name);
        for (const int block : {0, 0, 1, 0, 1})
            QCOMPARE(addToArchive(file, closingOf(block)), QString());
        QCOMPARE(column(file, "block"), "X|X|Y|Y");
        QCOMPARE(column(file, "Width"), "12.5|12.5||");
        QCOMPARE(column(file, "Hull"), "||2041|2041");
        // A record that was corrected after an undone close comes behind the row that it corrects.
        addToArchive(file, closingOf(1, datedExample(), {{"Y", "S2", {}, QString("2027-03-02T15:00")}}));
        QCOMPARE(column(file, "end_is"), "assumed|assumed|assumed|assumed|recorded");
    }

    void withoutACalendarTimesAreHours_data() { addEndings(); }
    void withoutACalendarTimesAreHours() {
        QFETCH(QString, name);
        for (const int block : {0, 1, 1})
            addToArchive(path(name), closingOf(block, test::exampleProject()));
        QCOMPARE(column(path(name), "start_h"), "0|5|3|10");
        QCOMPARE(column(path(name), "leave_h"), "3|9|9|14");
    }

    void aCsvFileThatASpreadsheetSavedKeepsItsCells() {
        const QString file = path("archive.csv");
        writeFile(file, "sep=;\nRemark;Block;station;team;worked_h;start;end\n"
                        "\" a; b\";X;S1;A;3,5;01.03.2027 08:00;01.03.2027 11:00;=F3");
        QCOMPARE(addToArchive(file, closingOf(0)), QString());
        PANELPLAN_VERIFY_MENTIONS(QString::fromUtf8(readFile(file)),
                                  "sep=;\r\nRemark;Block;|end;;name|\" a; b\";X;S1;A;3,5;01.03.2027 08:00;|;=F3;");
        QCOMPARE(column(file, "station"), "S1|S2");
        QCOMPARE(column(file, "Width"), "|12,5");
    }

    void aChangedWorkbookIsCopiedFirst() {
        const QString file = path("archive.xlsx");
        WorkbookWriter writer;
        writer.addSheet("Mine", {{"Cost"}, {"block"}, {"station"}, {"worked_h"}});
        writer.addRow({250.0, QString("W"), QString("S1"), 2.0});
        const QByteArray changed = writer.finish();
        writeFile(file, changed);
        writeFile(path("archive-copy1.xlsx"), "an earlier copy");
        QCOMPARE(addToArchive(file, closingOf(0)), path("archive-copy2.xlsx"));
        QCOMPARE(readFile(path("archive-copy2.xlsx")), changed);
        QCOMPARE(addToArchive(file, closingOf(1)), QString());
        QCOMPARE(column(file, "Cost"), "250||||");
    }

    void otherFilesAreRefusedUntouched() {
        WorkbookWriter writer;
        for (const char* sheet : {"Archive", "Sums"})
            writer.addSheet(sheet, {{"block"}, {"station"}, {"worked_h"}});
        const QList<std::tuple<QString, QByteArray, QString>> files{
            {"plan.csv", "block,station,start_h\nX,S1,0\n", "not an archive"},
            {"text.xlsx", "block,station,worked_h\n", "not an archive"},
            {"cut.xlsx", "PK\x03\x04", "damaged"},
            {"two.xlsx", writer.finish(), "other sheets"},
            {"yard.panelplan", "{}", ".csv or .xlsx"}};
        for (const auto& [name, bytes, reason] : files) {
            const QString file = path(name);
            writeFile(file, bytes);
            PANELPLAN_VERIFY_MENTIONS(test::errorOf([&] { return addToArchive(file, closingOf(0)); }),
                                      name + u'|' + reason);
            QCOMPARE(readFile(file), bytes);
        }
    }
};

PANELPLAN_TEST(ArchiveTest);
#include "archive_test.moc"
