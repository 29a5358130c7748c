#include "core/base/files.h"
#include "core/formats/exchange/mspdi.h"
#include "core/formats/exchange/workbook_export.h"
#include "core/importing/tables_workbook.h"
#include "core/project/validation.h"
#include "tests/core/importing/import_helpers.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

#include <zip.h>

using namespace panelplan;
using namespace panelplan::test;

class WorkbooksTest : public QObject {
    Q_OBJECT

    /// A workbook of one sheet with these rows. Its styles are: general, percent, date, date and time, [h]:mm, 000.
    static QByteArray workbookWith(const QByteArray& rows, const QByteArray& strings = {},
                                   const QByteArray& properties = {}) {
        const QMap<QByteArray, QByteArray> parts{
            {"xl/workbook.xml", "<x:workbook xmlns:x='main' xmlns:r='links'>" + properties +
                                    "<x:sheets><x:sheet name='Data' r:id='a'/></x:sheets></x:workbook>"},
            {"xl/_rels/workbook.xml.rels",
             "<Relationships><Relationship Id='a' Type='t/worksheet' Target='/xl/s/1.xml'/><Relationship Id='b' "
             "Type='t/sharedStrings' Target='t.xml'/><Relationship Id='c' Type='t/styles' "
             "Target='f.xml'/></Relationships>"},
            {"xl/s/1.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"},
            {"xl/t.xml", "<sst>" + strings + "</sst>"},
            {"xl/f.xml",
             "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-804]yyyy&quot;年&quot;m&quot;月&quot;d h:mm'/>"
             "<numFmt numFmtId='165' formatCode='000'/><numFmt numFmtId='166' formatCode='[Red]0.0 "
             "&quot;days&quot;'/></numFmts>"
             "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='166'/><xf numFmtId='9'/><xf "
             "numFmtId='14'/>"
             "<xf numFmtId='164'/><xf numFmtId='46'/><xf numFmtId='165'/></cellXfs></styleSheet>"}};
        const QTemporaryDir folder;
        zip_t* archive = zip_open(qPrintable(folder.filePath("a.xlsx")), ZIP_CREATE, nullptr);
        for (auto part = parts.begin(); part != parts.end(); ++part)
            zip_file_add(archive, part.key().constData(),
                         zip_source_buffer(archive, part->constData(), part->size(), 0), 0);
        zip_close(archive);
        return readFile(folder.filePath("a.xlsx"));
    }

    static QString gridIn(const QByteArray& bytes, int sheet = 0) {
        return gridOf(parseSheets(bytes, "a.xlsx").sheets.value(sheet));
    }

    static QString refusalOf(const QByteArray& bytes) {
        try {
            return "read as " + gridIn(bytes);
        } catch (const Error& error) {
            return error.message();
        }
    }

    static ImportResult reimport(const Project& project, const Project& into) {
        return importTables({.sources = {{parseSheets(tablesWorkbook(project), "a.xlsx")}}}, into);
    }

    /// The texts of all elements of this name, with those of an element's descendants joined by spaces.
    static QStringList elementsOf(const QByteArray& xml, QStringView name) {
        QStringList texts;
        QXmlStreamReader reader(xml);
        while (!reader.atEnd()) {
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == name)
                texts.append(reader.readElementText(QXmlStreamReader::IncludeChildElements).simplified());
        }
        return reader.hasError() ? QStringList{reader.errorString()} : texts;
    }

    static PlanPtr nightPlan() {
        Project project = exampleProject();
        project.calendar = Calendar{.start = "2027-03-22T22:00", .holidays = {"2027-03-23"}};
        std::fill_n(project.calendar->shifts.begin(), 5, QList<Shift>{{"22:00", "07:00"}});
        project.blocks[0].name = "=1+1";
        project.blocks[1].due = QString("2027-03-25T01:00");
        project.teams[0].name = "<b>&\x01";
        return planAsEntered(project);
    }

private slots:
    void readsEveryKindOfString() {
        const QByteArray strings =
            "<si><t>plain</t></si><si><r><t>ri</t></r><r><rPr><b/></rPr><t>ch</t></r></si>"
            "<si><t>溶接</t><rPh><t>ヨウセツ</t></rPh></si><si><t>a_x000A_b_x005F_x0041_</t></si>";
        QCOMPARE(gridIn(workbookWith(
                     "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c><c t='s'><v>3</v></c>"
                     "<c t='inlineStr'><is><t> 007 </t></is></c></row>",
                     strings)),
                 "plain|rich|溶接|a\nb_x0041_|007");
    }

    void readsGapsFormulasAndErrors() {
        const QByteArray bytes = workbookWith(
            "<row r='3'><c r='B3'><f>1+1</f><v>2</v></c><c r='C3' s='1'/><c r='E3' t='str'><f>x</f><v>B1</v></c></row>"
            "<row r='7'><c t='e'><v>#DIV/0!</v></c><c><f>A1*2</f><v/></c></row>");
        QCOMPARE(gridIn(bytes), "|2|||B1\n#DIV/0!|=A1*2");
        const SheetRow last = parseSheets(bytes, {}).sheets[0].rows[1];
        QCOMPARE(last.number, 7);
        QVERIFY(!readHours(last.at(0), {}).value);
        QVERIFY(!readHours(last.at(1), {}).value);
    }

    void zerosAreResultsBesideOtherResults() {
        const QByteArray recalculate = "<x:calcPr fullCalcOnLoad='1'/>";
        const QByteArray zero = "<row><c><f>1-1</f><v>0</v></c></row>";
        QCOMPARE(gridIn(workbookWith(zero)), "0");
        QCOMPARE(gridIn(workbookWith(zero, {}, recalculate)), "=1-1");
        QCOMPARE(gridIn(workbookWith(zero + "<row><c><f>1+1</f><v>2</v></c></row>", {}, recalculate)), "0\n2");
    }

    void readsNumbersByTheirFormats() {
        const QByteArray row =
            "<row><c><v>1.125</v></c><c s='1'><v>1.2</v></c><c s='2'><v>46468</v></c><c s='3'><v>46468.3125</v></c>"
            "<c s='4'><v>1.10416666666667</v></c><c s='5'><v>7</v></c></row>";
        QCOMPARE(gridIn(workbookWith(row)), "1.125|120%|2027-03-22|2027-03-22 07:30|26:30|007");
        QCOMPARE(gridIn(workbookWith(row, {}, "<x:workbookPr date1904='1'/>")),
                 "1.125|120%|2031-03-23|2031-03-23 07:30|26:30|007");
        const SheetRow cells = parseSheets(workbookWith(row), {}).sheets[0].rows[0];
        QCOMPARE(readHours(cells.at(0), {DecimalMark::Comma}).value, 1.125);
        QCOMPARE(readFactor(cells.at(1), {}).value, 1.2);
        QCOMPARE(readHours(cells.at(4), {}).value, 26.5);
    }

    void saysWhyAFileCannotBeRead() {
        const QByteArray container = QByteArray("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1") + QByteArray(600, 0);
        QVERIFY(refusalOf(container).startsWith("a.xlsx: This is an old .xls workbook"));
        QVERIFY(refusalOf(container + QByteArray("E\0n\0c\0r\0y\0p\0t\0e\0d\0", 18)).contains("is encrypted"));
        QVERIFY(refusalOf("%PDF-1.4").contains("neither"));
        QVERIFY(refusalOf(workbookWith({}).chopped(30)).contains("cut short"));
        for (const QByteArray& rows : {QByteArray("<row><c>"), QByteArray("<row><c t='s'><v>4</v></c></row>"),
                                       QByteArray("<row><c r='ZZZZ1'><v>1</v></c></row>"),
                                       QByteArray(QByteArray("<a>").repeated(99) + QByteArray("</a>").repeated(99)),
                                       QByteArray("<row><c><v>" + QByteArray(3'000'000, '1') + "</v></c></row>")})
            QVERIFY2(refusalOf(workbookWith(rows)).contains("damaged"), rows.left(40).constData());
    }

    void refusesAWorkbookThatUnpacksHugely() {
        QByteArray bytes = workbookWith({});
        constexpr int kSizeField = 24;
        bytes[bytes.indexOf("PK\x01\x02") + kSizeField + 3] = 0x20; // The directory now announces 512 MB.
        QVERIFY2(refusalOf(bytes).contains("limit of 256 MB"), qPrintable(refusalOf(bytes)));
        const QByteArray sparse = QByteArray("<row><c r='XFD1'><v>1</v></c></row>").repeated(300);
        QVERIFY(errorsOf(importTables({.sources = {{parseSheets(workbookWith(sparse), {}), TableKind::Blocks}}}))
                    .contains("too large"));
    }

    void tablesImportBackUnchanged() {
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            const Project project = randomProject(
                seed, {.teams = seed % 4 == 0 ? 0 : 3, .parts = static_cast<int>(seed % 3), .calendar = seed % 2 == 0});
            const ImportResult result = reimport(project, project);
            QCOMPARE(notesOf(result, ImportNote::Level::Warning), "");
            QVERIFY2(result.project == project, qPrintable(QString::number(seed)));
        }
    }

    void awkwardTablesImportBackUnchanged() {
        Project project{.stations = {{"Due"},
                                     {"Total"},
                                     {"S3", "Weld"},
                                     {"S4", "Weld"},
                                     {"F (pcs)"},
                                     {"weld"},
                                     {"Name"},
                                     {"Fit (min)"},
                                     {"Idle"}},
                        .teams = {{"Sum", "@x", {{"Due", 25}, {"Total", 1.0 / 3}}}, {"h"}},
                        .parts = {{"Total", "", "Name", 0.1 + 0.2, 1e9}, {"P2", "=1+1", "S4", 1, 2, 1}}};
        for (const QString id :
             {"Total", "007", "1E5", "3-4", "=1+1", "'a", "a|b", "Note:", "b", "B", "-", "_x0041_"}) {
            Block block{
                .id = id, .name = " <b>" + id + "\r\n", .parts = {{"P2", 0}, {"Total", 1.125}}, .release = 40'000.0};
            for (const Station& station : project.stations.first(8))
                block.hours[station.id] = static_cast<double>(project.blocks.size() + block.hours.size()) / 7;
            project.blocks.append(block);
        }
        project.blocks[1].after = {"a|b", "-"};
        project.blocks.append({.id = "Nothing to do"});
        const ImportResult result = reimport(project, project);
        QCOMPARE(notesOf(result, ImportNote::Level::Warning), "");
        QVERIFY(result.project == project);
    }

    void namesStayTextInANewProject() {
        Project project = exampleProject();
        project.blocks[0].id = "007";
        project.blocks[1].after = {"007"};
        project.blocks[0].name = "=1+1";
        project.blocks[1].name = "'<b>_x0041_";
        project.name.clear();
        QVERIFY(reimport(project, {}).project == project);
    }

    void theTemplateIsAProjectThatCanBePlanned() {
        const ImportResult result = reimport({}, {});
        QCOMPARE(notesOf(result, ImportNote::Level::Warning), "");
        QCOMPARE(compile(result.project).blockCount(), 2);
    }

    void planWorkbookHasRealDatesAndNumbers() {
        QCOMPARE(gridIn(planWorkbook(*examplePlan())).section(u'\n', 2),
                 "X|S2|B|3|5|9|9|4|2|0|0|0\nY|S1|A|3|3|5|9|2|0|0|0|4\nY|S2|B|9|10|14|14|4|1|0|0|0");
        const Sheet order = parseSheets(planWorkbook(*nightPlan()), {}).sheets[1];
        QCOMPARE(gridOf(order),
                 "Block|Block name|Position|Start|End|Due|Late (h)\nX|=1+1|1|2027-03-22 22:00|2027-03-23 07:00\n"
                 "Y||2|2027-03-23 01:00|2027-03-25 03:00|2027-03-25 01:00|2");
        QCOMPARE(order.rows[1].at(1).kind, Cell::Kind::Text);
        QCOMPARE(order.rows[1].at(3).kind, Cell::Kind::Date);
        QCOMPARE(order.rows[2].at(6).kind, Cell::Kind::Number);
    }

    void mspdiHoldsEachVisitInItsPlace() {
        const QByteArray xml = planMspdi(*nightPlan());
        QCOMPARE(elementsOf(xml, u"Name").mid(4),
                 (QStringList{"X =1+1", "X: S1", "X: S2", "Y", "Y: S1", "Y: S2", "<b>&", "B"}));
        QCOMPARE(elementsOf(xml, u"ConstraintType"), QStringList(4, "4"));
        QCOMPARE(elementsOf(xml, u"ConstraintDate"), (QStringList{"2027-03-22T22:00:00", "2027-03-23T03:00:00",
                                                                  "2027-03-23T01:00:00", "2027-03-24T23:00:00"}));
        QCOMPARE(elementsOf(xml, u"Assignment").value(1),
                 "3 3 2 PT0H0M0S 2027-03-23T07:00:00 PT4H0M0S 2027-03-23T03:00:00 1 PT4H0M0S");
    }

    void mspdiSplitsNightShiftsAtMidnight() {
        const QByteArray xml = planMspdi(*nightPlan());
        const QStringList days = elementsOf(xml, u"WeekDay");
        QCOMPARE(days.mid(0, 3),
                 (QStringList{"1 0", "2 1 22:00:00 00:00:00", "3 1 00:00:00 07:00:00 22:00:00 00:00:00"}));
        QCOMPARE(days.last(), "7 1 00:00:00 07:00:00");
        QCOMPARE(elementsOf(xml, u"Exception"),
                 (QStringList{"0 2027-03-23T00:00:00 2027-03-23T23:59:00 1 Holiday 1 1 00:00:00 07:00:00",
                              "0 2027-03-24T00:00:00 2027-03-24T23:59:00 1 Holiday 1 1 22:00:00 00:00:00"}));
        QCOMPARE(elementsOf(planMspdi(*examplePlan()), u"WorkingTimes"), QStringList(7, "00:00:00 00:00:00"));
    }
};

PANELPLAN_TEST(WorkbooksTest);
#include "workbooks_test.moc"
