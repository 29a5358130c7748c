#include "core/formats/exchange/schedule_csv.h"
#include "core/formats/sheets/csv.h"
#include "core/project/layout.h"
#include "tests/support/errors.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

using namespace panelplan;

namespace {

constexpr auto kShortSchedule = "block,station,team,arrive_h,start_h,end_h,leave_h\n"
                                "X,S1,A,0,0,3,3\nX,S2,B,3,5,9,9\nY,S1,A,3,3,5,9\nY,S2,B,9,10,14,14\n";

QList<QStringList> csvRowsOf(const QString& text) {
    QList<QStringList> rows;
    for (CsvReader reader(text, u','); !reader.atEnd();)
        rows.append(reader.readRow());
    return rows;
}

} // namespace

class ScheduleCsvTest : public QObject {
    Q_OBJECT
private slots:
    void splitsLikeASpreadsheet() {
        const QList<QStringList> rows{{"a", "b,\"c\"\r\nd", ""}, {""}, {"5\" pipe", "xy"}, {"", "z"}};
        QCOMPARE(csvRowsOf("a,\"b,\"\"c\"\"\r\nd\",\r\n\n5\" pipe,\"x\"y\r,z\n"), rows);
        for (const QStringList& row : rows)
            QCOMPARE(csvRowsOf(csvLine(row)), QList<QStringList>{row});
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([] { return csvRowsOf("a\n\"b\n"); }), "Row 2|never closed");
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([] { return csvRowsOf(QString(20'000, u',')); }), "16384");
    }

    void guardsFormulas() {
        for (const QString text : {"=1+1", "+1", "-1", "@a", "'a", "'=", "'"}) {
            QCOMPARE(guardFormula(text), u'\'' + text);
            QCOMPARE(unguardFormula(guardFormula(text)), text);
        }
        QCOMPARE(guardFormula("3-4"), "3-4");
        QCOMPARE(unguardFormula("'t Hoekje"), "'t Hoekje");
    }

    void writesTheWorkedExample() {
        QCOMPARE(scheduleCsv(*test::examplePlan()),
                 "\xEF\xBB\xBF"
                 "block,station,team,arrive_h,start_h,end_h,leave_h,wait_parts_h,wait_team_h,wait_other_h,blocked_h\r\n"
                 "X,S1,A,0.0000,0.0000,3.0000,3.0000,0.0000,0.0000,0.0000,0.0000\r\n"
                 "X,S2,B,3.0000,5.0000,9.0000,9.0000,2.0000,0.0000,0.0000,0.0000\r\n"
                 "Y,S1,A,3.0000,3.0000,5.0000,9.0000,0.0000,0.0000,0.0000,4.0000\r\n"
                 "Y,S2,B,9.0000,10.0000,14.0000,14.0000,1.0000,0.0000,0.0000,0.0000\r\n");
    }

    void datesWorkOnAShiftsEdge() {
        Project project = test::exampleProject();
        project.calendar = Calendar{.start = "2027-03-22T09:00"};
        project.calendar->shifts.fill({{"09:00", "12:00"}});
        project.blocks[0].hours.remove("S2");
        project.blocks[0].parts.clear();
        const QList<QStringList> rows = csvRowsOf(QString::fromUtf8(scheduleCsv(*test::planAsEntered(project))));
        QCOMPARE(rows[0].mid(11), (QStringList{"start", "end"}));
        QCOMPARE(rows[1].mid(11), (QStringList{"2027-03-22 09:00", "2027-03-22 12:00"}));
        QCOMPARE(rows[2].mid(11), (QStringList{"2027-03-23 09:00", "2027-03-23 09:00"}));
        QCOMPARE(rows[2][2], "");
    }

    void readsBackWhatItWrites() {
        const QStringList ids{"=1+1", "007", "a,\"b\";", "two\r\nlines", " 分段 ", "'", "1E5", "<b>"};
        for (std::uint64_t seed = 0; seed < 30; ++seed) {
            Project project = test::randomProject(seed, {.teams = seed % 3 == 0 ? 0 : 3, .calendar = seed % 2 == 0});
            for (int block = 0; block < ids.size(); ++block) {
                project.blocks[block].id = ids[block];
                project.blocks[block].after.clear();
            }
            const PlanPtr plan = test::planAsEntered(project);
            for (const CsvStyle style : {CsvStyle{}, CsvStyle{u';', u','}, CsvStyle{u'\t', u'.'}})
                QVERIFY(parseScheduleCsv(scheduleCsv(*plan, style), project) == plan->schedule);
            QVERIFY(scheduleCsv(*plan).contains("\n'=1+1,"));
        }
    }

    void readsOtherProgramsSchedules() {
        const PlanPtr plan = test::examplePlan();
        QVERIFY(parseScheduleCsv(kShortSchedule, plan->project) == plan->schedule);
        const QByteArray shuffled =
            "note,leave_h,end_h,start_h,arrive_h,team,station,block\n\n  \n"
            "x,9, 9.004,10/2,3,B,S2,X\n,14,1.4e1,+10,9,B,S2,Y\n,9,5,3,3,A,S1,Y\n,3,3,0,0,A,S1,X,more";
        QVERIFY(parseScheduleCsv(shuffled, plan->project) == plan->schedule);
    }

    void readsBackLanesAndQueues() {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            const Project project = test::randomRealProject(seed);
            const PlanPtr plan = test::planAsEntered(project);
            const QByteArray bytes = scheduleCsv(*plan);
            QVERIFY(parseScheduleCsv(bytes, project) == plan->schedule);
            const QStringList header = csvRowsOf(QString::fromUtf8(bytes)).first();
            QStringList added = header.mid(project.calendar ? 13 : 11);
            QCOMPARE(added.removeOne("lane"), hasLanes(project));
            QCOMPARE(added, hasWaitingPlaces(project) ? QStringList("queued_h") : QStringList());

            Schedule sorted = plan->schedule;
            std::ranges::sort(sorted.order);
            sortByArrival(sorted, project);
            for (std::size_t place = 0; place < sorted.order.size(); ++place)
                QCOMPARE(sorted.at(sorted.order[place], 0).arrive, sorted.at(plan->schedule.order[place], 0).arrive);
        }
    }

    void writesTheLaneAndTheTimeInTheQueue() {
        const Project project{
            .stations = {{.id = "S1", .lanes = {"07", "=B"}}, {.id = "S2", .waiting = 1}},
            .blocks = {{.id = "X", .hours = {{"S1", 1}, {"S2", 3}}}, {.id = "Y", .hours = {{"S1", 2}, {"S2", 1}}}}};
        const PlanPtr plan = test::planAsEntered(project);
        QByteArray bytes = scheduleCsv(*plan);
        const QList<QStringList> rows = csvRowsOf(QString::fromUtf8(bytes));
        QCOMPARE(rows[0].mid(11), (QStringList{"lane", "queued_h"}));
        QCOMPARE(rows[3].mid(11), (QStringList{"'=B", "0.0000"}));
        QCOMPARE(rows[4].mid(11), (QStringList{"", "2.0000"}));
        QCOMPARE(parseScheduleRows(bytes)[2].lane, "=B");
        QVERIFY(parseScheduleCsv(bytes.replace(",07,", ",7,"), project) == plan->schedule);
        const auto errorWith = [&](const char* lane) {
            return test::errorOf([&] { return parseScheduleCsv(QByteArray(bytes).replace("'=B", lane), project); });
        };
        PANELPLAN_VERIFY_MENTIONS(errorWith("C"), "Row 4|S1|\"C\"");
        PANELPLAN_VERIFY_MENTIONS(errorWith(""), "Row 4|S1|07, =B");
    }

    void refuses_data() {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("cause");
        QTest::newRow("empty") << kShortSchedule << "" << "no column";
        QTest::newRow("no column") << "end_h" << "finish" << "end_h";
        QTest::newRow("unknown block") << "Y,S1" << "Q,S1" << "Row 4|\"Q\"|block";
        QTest::newRow("unknown team") << "Y,S1,A" << "Y,S1,Z" << "Row 4|\"Z\"|team";
        QTest::newRow("twice") << "Y,S1" << "X,S1" << "Row 4|X|S1|row 2";
        QTest::newRow("missing") << "Y,S1,A,3,3,5,9\n" << "" << "no row|Y|S1";
        QTest::newRow("cut") << ",14,14\n" << "" << "Row 5|end_h";
        QTest::newRow("not finite") << ",10," << ",nan," << "Row 5|nan|start_h";
        QTest::newRow("huge") << ",10," << ",1e30," << "Row 5|horizon";
    }

    void refuses() {
        QFETCH(QString, before);
        QFETCH(QString, after);
        QFETCH(QString, cause);
        const QByteArray file = QString(kShortSchedule).replace(before, after).toUtf8();
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([&] { return parseScheduleCsv(file, test::exampleProject()); }), cause);
    }
};

PANELPLAN_TEST(ScheduleCsvTest);
#include "schedule_csv_test.moc"
