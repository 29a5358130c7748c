#include "core/importing/actuals_table.h"
#include "core/importing/sheets_workbook.h"
#include "tests/support/branching_line.h"
#include "tests/support/errors.h"
#include "tests/support/filled_sheets.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

namespace {

/// The example on working days of 8 hours, from Friday 19 March 2027. Team B's lines are X on Friday, X on Monday and
/// Y.
Project exampleInShifts(const Shift& shift = {"08:00", "16:00"}) {
    Project project = exampleProject();
    project.calendar = Calendar{.start = "2027-03-19T" + shift.opens};
    std::fill_n(project.calendar->shifts.begin(), 5, QList{shift});
    return project;
}

SheetFile handedOutSheets(const Project& project, const SheetAudience& audience = {}, const Edition& edition = {}) {
    return parseSheets(sheetsWorkbook(*planAsEntered(project), {0, kNever}, audience, edition), "sheets.xlsx");
}

/// As in "X S2 19T13:10 22T09:00", with the hours to go, when they were left, the team and the lane; or the errors.
QString cameBack(const SheetFile& file, const Project& project, const Moment& now = QString("2027-03-23T12:00")) {
    const ActualsImport result = readActuals(file, project, {.now = now});
    const auto shown = [](const std::optional<Moment>& moment) {
        const Moment value = moment.value_or(QString());
        return value.index() == 0 ? QString::number(std::get<double>(value)) : std::get<QString>(value).mid(8);
    };
    QStringList texts;
    for (const ActualsDoubt& doubt : result.errors + result.warnings)
        texts << doubt.text;
    for (const Actual& actual : result.progress.actuals) {
        const QString toGo = actual.hoursToGo ? QString("%1h@").arg(*actual.hoursToGo) + shown(actual.asOf) : "";
        const QStringList words{actual.block, actual.station, shown(actual.start), shown(actual.end),
                                toGo,         actual.team,    actual.lane};
        texts << words.join(u' ').simplified();
    }
    return texts.join(u"; ");
}

} // namespace

class SheetsWorkbookTest : public QObject {
    Q_OBJECT

private slots:
    void blankSheetsRecordNothing() {
        for (const Project& project : {exampleProject(), exampleInShifts(), branchingLine(), lineWithABreak()}) {
            for (const bool byStation : {false, true})
                QCOMPARE(cameBack(handedOutSheets(project, {byStation}), project, 20.0), QString());
        }
    }

    void allSheetsAreRead() {
        const Project project = exampleInShifts();
        SheetFile file = handedOutSheets(project);
        fillIn(file.sheets[0], 0, {"8:10", "11:20"});
        fillIn(file.sheets[1], 2, {"", "", "", "a"});
        QCOMPARE(cameBack(file, project), "X S1 19T08:10 19T11:20; Y S2 A");
    }

    void aJobOverTheWeekend_data() {
        QTest::addColumn<QString>("friday");
        QTest::addColumn<QString>("monday");
        QTest::addColumn<QString>("expected");
        const QString usual = "X S2 19T13:10 22T09:00";
        QTest::newRow("each under its day") << "13:10" << "–|9:00" << usual;
        QTest::newRow("both under Friday") << "13:10|9:00" << "" << usual;
        QTest::newRow("without a colon") << "1310" << "|900" << usual;
        QTest::newRow("with a point, or the hour") << "13.10" << "|9" << usual;
        QTest::newRow("in words") << "1:10 PM" << "|上午9:00" << usual;
        QTest::newRow("with dates") << "" << "19.3. 13:10|2027-03-22 09:00" << usual;
        QTest::newRow("a day at a time") << "13:10|16:00" << "8:00|9:00" << usual;
        QTest::newRow("finished early") << "13:10|15:30" << "" << "X S2 19T13:10 19T15:30";
        QTest::newRow("the end alone") << "" << "|9:00" << "X S2 22T09:00";
        QTest::newRow("left on Friday") << "13:10||2" << "" << "X S2 19T13:10 2h@19T16:00";
        QTest::newRow("left, then finished") << "||2" << "|9:00" << "X S2 22T09:00";
        QTest::newRow("left on both days") << "13:10||3" << "||1" << "X S2 19T13:10 1h@22T16:00";
    }

    void aJobOverTheWeekend() {
        QFETCH(QString, friday);
        QFETCH(QString, monday);
        QFETCH(QString, expected);
        const Project project = exampleInShifts();
        SheetFile file = handedOutSheets(project);
        fillIn(file.sheets[1], 0, friday.split(u'|'));
        fillIn(file.sheets[1], 1, monday.split(u'|'));
        QCOMPARE(cameBack(file, project), expected);
    }

    void whatIsNoTimeIsNamed() {
        const Project project = exampleInShifts();
        for (const char* text : {"8.5", "ok", "25", "870"}) {
            SheetFile file = handedOutSheets(project);
            fillIn(file.sheets[1], 0, {text});
            PANELPLAN_VERIFY_MENTIONS(cameBack(file, project), "sheet B, row 5|Actual start|time of day");
        }
    }

    void aNightShiftRunsPastMidnight() {
        const Project project = exampleInShifts({"22:00", "06:00"});
        SheetFile file = handedOutSheets(project);
        fillIn(file.sheets[0], 0, {"21:55", "1:00"});
        fillIn(file.sheets[0], 1, {"1:05", "3:00"});
        QCOMPARE(cameBack(file, project), "X S1 19T21:55 20T01:00; Y S1 20T01:05 20T03:00");
    }

    void aroundTheClockThePlanSettlesTheDate() {
        Project project = exampleInShifts({"06:00", "18:00"});
        project.calendar->shifts.fill({{"06:00", "18:00"}, {"18:00", "06:00"}});
        SheetFile file = handedOutSheets(project);
        fillIn(file.sheets[0], 0, {"5:55", "9:00"});
        QCOMPARE(cameBack(file, project), "X S1 19T05:55 19T09:00");
    }

    void hoursAndLanesWithoutACalendar() {
        const Project project = branchingLine();
        SheetFile file = handedOutSheets(project);
        QCOMPARE(file.sheets[1].name, "Weld, lane A");
        fillIn(file.sheets[1], 0, {"1.5", "6:30", "", "B"});
        QCOMPARE(cameBack(file, project, 20.0), "X Weld 1.5 6.5 B");
    }

    void aBlockThatWasTakenOffIsNoError() {
        Project project = exampleInShifts();
        const Edition edition{.before = planAsEntered(project)};
        project.blocks.removeLast();
        QCOMPARE(cameBack(handedOutSheets(project, {}, edition), project), QString());
    }

    void oddNamesMakeSheetsThatComeBack() {
        Project project = exampleInShifts();
        project.teams[0].name = project.teams[1].name = "'Day/night' [crew]: a name that is far too long?";
        project.stations[0].name = "S2";
        project.blocks[0].name = "=1+1";
        SheetFile file = handedOutSheets(project);
        QCOMPARE(file.sheets[1].name, "Day night crew a name that  (2)");
        fillIn(file.sheets[0], 0, {"8:10"});
        QCOMPARE(cameBack(file, project), "X S1 19T08:10");
    }
};

PANELPLAN_TEST(SheetsWorkbookTest);
#include "sheets_workbook_test.moc"
