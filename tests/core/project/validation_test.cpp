#include "core/project/validation.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <cmath>

using namespace panelplan;

namespace {

using ProjectChange = void (*)(Project&);

Project datedExample() {
    Project project = test::exampleProject();
    project.calendar = Calendar{.start = "2027-03-22T08:00"};
    project.calendar->shifts[0] = {{"08:00", "16:00"}};
    return project;
}

void faultRow(const char* name, const QString& cause, const Place& place, ProjectChange change) {
    Project project = datedExample();
    change(project);
    QTest::newRow(name) << project << cause << place;
}

void addNumberFaults() {
    const Place hours{Section::Blocks, 1, Field::Hours, "S2"};
    faultRow("negative hours", "Y|S2|-1 is negative", hours, [](Project& p) { p.blocks[1].hours["S2"] = -1; });
    faultRow("huge hours", "Y|S2|1,000,000,000", hours, [](Project& p) { p.blocks[1].hours["S2"] = 1e300; });
    faultRow("no number", "Y|S2|missing", hours, [](Project& p) { p.blocks[1].hours["S2"] = NAN; });
    faultRow("horizon in sum", "Y|horizon|1,000,000,000", hours, [](Project& p) {
        p.blocks[0].hours["S2"] = 9e6;
        p.blocks[1].hours["S2"] = 1e7;
    });
    faultRow("tiny efficiency", "horizon", {Section::Blocks, 0, Field::Hours, "S2"},
             [](Project& p) { p.teams[1].efficiency["S2"] = 1e-300; });
    faultRow("negative efficiency", "B|S2|negative", {Section::Teams, 1, Field::Efficiency, "S2"},
             [](Project& p) { p.teams[1].efficiency["S2"] = -1; });
    const Place rate{Section::Parts, 0, Field::Rate};
    faultRow("never made", "Frame|never made", rate, [](Project& p) { p.parts[0].rate = 0; });
    faultRow("no rate", "Frame|rate|missing", rate, [](Project& p) { p.parts[0].rate.reset(); });
    faultRow("slow rate", "Frame|horizon", rate, [](Project& p) { p.parts[0].rate = 1e-8; });
    faultRow("no capacity", "Frame|capacity|missing", {Section::Parts, 0, Field::Capacity},
             [](Project& p) { p.parts[0].capacity.reset(); });
    faultRow("overfull", "Frame|3|capacity of 2", {Section::Parts, 0, Field::Stock},
             [](Project& p) { p.parts[0].stock = 3; });
    faultRow("huge need", "X|Frame|limit", {Section::Blocks, 0, Field::Pieces, "Frame"},
             [](Project& p) { p.blocks[0].parts["Frame"] = 1e99; });
}

void addReferenceFaults() {
    faultRow("twin blocks", "Two blocks|X", {Section::Blocks, 2, Field::Id},
             [](Project& p) { p.blocks.append({.id = "X"}); });
    faultRow("twin stations", "Two stations|S1", {Section::Stations, 2, Field::Id},
             [](Project& p) { p.stations.append({.id = "S1"}); });
    faultRow("no id", "Team number 2", {Section::Teams, 1, Field::Id}, [](Project& p) { p.teams[1].id = " "; });
    faultRow("long id", "aaa|1,000", {Section::Blocks, 0, Field::Id},
             [](Project& p) { p.blocks[0].id.fill(u'a', 1001); });
    faultRow("no stations", "no stations", {Section::Stations}, [](Project& p) { p = {}; });
    faultRow("unknown station", "X|S9|unknown", {Section::Blocks, 0, Field::Hours, "S9"},
             [](Project& p) { p.blocks[0].hours["S9"] = 1; });
    faultRow("unknown part", "X|Web|unknown", {Section::Blocks, 0, Field::Pieces, "Web"},
             [](Project& p) { p.blocks[0].parts["Web"] = 1; });
    faultRow("part's station", "Frame|S9", {Section::Parts, 0, Field::Station},
             [](Project& p) { p.parts[0].station = "S9"; });
    faultRow("nobody qualified", "No team|S1|X", {Section::Teams, -1, Field::Efficiency, "S1"},
             [](Project& p) { p.teams[0].efficiency["S1"] = 0; });
    const Place pin{Section::Blocks, 0, Field::PinnedTeam, "S1"};
    faultRow("unknown team", "X|S1|C", pin, [](Project& p) { p.blocks[0].teams["S1"] = "C"; });
    faultRow("unqualified pin", "X|S1|B is not qualified", pin, [](Project& p) { p.blocks[0].teams["S1"] = "B"; });
    faultRow("too many stations", "65|64", {Section::Stations}, [](Project& p) { p.stations.resize(65); });
}

void addOrderFaults() {
    const Place after{Section::Blocks, 0, Field::After};
    faultRow("unknown block", "X|Q", after, [](Project& p) { p.blocks[0].after = {"Q"}; });
    faultRow("after itself", "X|itself", after, [](Project& p) { p.blocks[0].after = {"X"}; });
    faultRow("circle", "circle|X > Y > X", after, [](Project& p) { p.blocks[0].after = {"Y"}; });
    const Place position{Section::Blocks, 1, Field::Position};
    faultRow("position 0", "Y|1 to 2", position, [](Project& p) { p.blocks[1].position = 0; });
    faultRow("position 3", "Y|1 to 2", position, [](Project& p) { p.blocks[1].position = 3; });
    faultRow("one position", "X and Y|2", position,
             [](Project& p) { p.blocks[0].position = p.blocks[1].position = 2; });
    faultRow("pin against after", "Y at position 1|X", position, [](Project& p) { p.blocks[1].position = 1; });
    faultRow("no room ahead", "Y at position 2|Z at position 1|X", position, [](Project& p) {
        p.blocks[1].position = 2;
        p.blocks.append({.id = "Z", .position = 1});
    });
}

void addTimeFaults() {
    const Place release{Section::Blocks, 0, Field::Release};
    faultRow("negative release", "X|negative", release, [](Project& p) { p.blocks[0].release = -1.0; });
    faultRow("bad date", "X|2027-02-30", release, [](Project& p) { p.blocks[0].release = QString("2027-02-30"); });
    faultRow("no calendar", "X|needs a calendar", release, [](Project& p) {
        p.calendar.reset();
        p.blocks[0].release = QString("2027-03-22");
    });
    const Place outage{Section::Stations, 0, Field::Outages, {}, 0};
    faultRow("backwards", "S1|ends before", outage, [](Project& p) { p.stations[0].outages = {{5.0, 4.0}}; });
    faultRow("backwards in time off", "S1|ends before", outage,
             [](Project& p) { p.stations[0].outages = {{QString("2027-03-28"), QString("2027-03-27")}}; });
    faultRow("no shifts", "no shifts", {Section::Calendar, -1, Field::Shifts},
             [](Project& p) { p.calendar->shifts = {}; });
    faultRow("bad shift", "25:00", {Section::Calendar, 2, Field::Shifts, {}, 0},
             [](Project& p) { p.calendar->shifts[2] = {{"08:00", "25:00"}}; });
    faultRow("overlap", "overlap|15:00", {Section::Calendar, 0, Field::Shifts, {}, 1},
             [](Project& p) { p.calendar->shifts[0].append(Shift{"15:00", "18:00"}); });
    faultRow("Sunday night", "overlap|Sunday|Monday", {Section::Calendar, 0, Field::Shifts, {}, 0},
             [](Project& p) { p.calendar->shifts[6] = {{"22:00", "08:01"}}; });
    faultRow("bad start", "soon", {Section::Calendar, -1, Field::Start},
             [](Project& p) { p.calendar->start = "soon"; });
    faultRow("bad holiday", "5.4.", {Section::Calendar, -1, Field::Holidays, {}, 0},
             [](Project& p) { p.calendar->holidays = {"5.4."}; });
}

} // namespace

class ValidationTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() { QLocale::setDefault(QLocale("en_US")); }

    void namesCauseAndPlace_data() {
        QTest::addColumn<Project>("project");
        QTest::addColumn<QString>("cause");
        QTest::addColumn<Place>("place");
        addNumberFaults();
        addReferenceFaults();
        addOrderFaults();
        addTimeFaults();
    }

    void namesCauseAndPlace() {
        QFETCH(Project, project);
        QFETCH(QString, cause);
        QFETCH(Place, place);
        const QList<Finding> findings = validate(project);
        QCOMPARE(findings.size(), 1);
        PANELPLAN_VERIFY_MENTIONS(findings[0].message, cause);
        QVERIFY(findings[0].place == place);
        QCOMPARE(test::errorOf([&] { return compile(project); }), findings[0].message);
    }

    void acceptsWhatTheRulesAllow() {
        Project project = datedExample();
        project.stations.append({.id = "nobody works here"});
        project.blocks[0].teams["nobody works here"] = "A";
        project.blocks[1].after = {"X", "X"};
        project.parts[0].capacity = 0;
        project.calendar->shifts[6] = {{"22:00", "08:00"}};
        QVERIFY(validate(project).isEmpty());
        const Problem problem = compile(project);
        QVERIFY(!problem.blocks[0].work[2].needsTeam);
        QCOMPARE(problem.blocks[1].after, std::vector{0});
        project.blocks.clear();
        QVERIFY(validate(project).isEmpty());
    }

    void warnsOfADueDateBeforeTheStart() {
        Project project = datedExample();
        project.blocks[0].release = project.blocks[0].due = QString("2027-01-01T08:00");
        const QList<Finding> findings = validate(project);
        QCOMPARE(findings.size(), 1);
        QVERIFY(findings[0].severity == Finding::Severity::Warning);
        PANELPLAN_VERIFY_MENTIONS(findings[0].message, "X|due|counts as 0");
        QCOMPARE(compile(project).blocks[0].due, 0);
    }

    void compilesToMinutesAndIndexes() {
        Project project = datedExample();
        project.teams[1].absences = {{3.0, 5.0}, {1.0, QString("2027-03-22T11:00")}};
        project.blocks[1].teams["S2"] = "B";
        project.blocks[1].position = 2;
        project.blocks[1].due = QString("2027-03-29T09:30");
        const Problem problem = compile(project);
        QVERIFY((problem.teams[1].absences == std::vector{Interval{60, 300}}));
        QCOMPARE(problem.stations[1].teams, (std::vector{0, 1}));
        QCOMPARE(problem.stations[1].parts, std::vector{0});
        QCOMPARE(problem.blocks[1].work[1].pinnedTeam, 1);
        QCOMPARE(problem.blocks[1].lastPosition, 1);
        QCOMPARE(problem.blocks[1].due, 570);
    }

    void followsAChainAsLongAsTheLimit() {
        Project project{.stations = {{.id = "S"}}};
        for (int block = 0; block < kMaxBlocks; ++block)
            project.blocks.append({.id = QString::number(block),
                                   .hours = {{"S", 1}},
                                   .after = {QString::number((block + 1) % kMaxBlocks)}});
        const QList<Finding> findings = validate(project);
        QCOMPARE(findings.size(), 1);
        QVERIFY(findings[0].message.size() < 200);
        project.blocks.last().after.clear();
        QVERIFY(validate(project).isEmpty());
    }
};

PANELPLAN_TEST(ValidationTest);
#include "validation_test.moc"
