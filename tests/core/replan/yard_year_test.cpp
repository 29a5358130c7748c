#include "core/base/error.h"
#include "core/engine/problem/order_rules.h"
#include "core/engine/timing/dispatcher.h"
#include "core/formats/exchange/schedule_csv.h"
#include "core/formats/project_file/project_file.h"
#include "core/plan/broken_rules.h"
#include "core/project/edits.h"
#include "core/project/layout.h"
#include "core/project/validation.h"
#include "core/replan/keep_past.h"
#include "core/replan/replan.h"
#include "core/replan/residual.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"
#include "tests/support/yard_year.h"

#include <QTest>

using namespace panelplan;

namespace {

using WallEvents = QMap<QString, QString>;

/// By block and station: the lane, the team and the wall times of the steps that `counts` picks by their minute.
WallEvents eventsOf(const Plan& plan, const std::function<bool(const QDateTime&)>& counts) {
    WallEvents events;
    for (const int block : plan.schedule.order) {
        for (int station = 0; station < plan.schedule.stationCount; ++station) {
            const Visit& visit = plan.schedule.at(block, station);
            const QString key = plan.project.blocks[block].id + " at " + plan.project.stations[station].id;
            const auto add = [&](const char* step, Minutes minute, const QString& text) {
                if (counts(plan.calendar->startTime(minute)))
                    events.insert(key + step, text);
            };
            const QString team = visit.team == kNoTeam ? QString() : plan.project.teams[visit.team].id;
            add(" arrives", visit.arrive,
                wallTimeText(plan.calendar->startTime(visit.arrive)) + laneId(plan.project, station, visit.lane));
            add(" starts", visit.start, wallTimeText(plan.calendar->startTime(visit.start)) + team);
            if (visit.start < visit.end)
                add(" ends", visit.end, wallTimeText(plan.calendar->endTime(visit.end)));
        }
    }
    return events;
}

WallEvents pastOf(const Plan& plan, const Moment& now) {
    return eventsOf(plan,
                    [limit = parseWallTime(std::get<QString>(now))](const QDateTime& time) { return time < limit; });
}

/// The first step that differs, of the blocks that the project has.
QString differenceOf(const WallEvents& was, const WallEvents& is, const Project& project) {
    for (const QString& key : was.keys() + is.keys()) {
        if (was.value(key) != is.value(key) && indexOfId(project.blocks, key.section(" at ", 0, 0)) >= 0)
            return QString("%1 %2, was %3").arg(key, is.value(key, "not"), was.value(key, "not"));
    }
    return {};
}

void editSomething(Project& project, Random& random) {
    switch (random.below(8)) {
    case 0:
        for (Block& block : project.blocks) {
            for (double& hours : block.hours)
                hours *= random.uniform(0.5, 1.5);
        }
        break;
    case 1:
        project.calendar->shifts.at(random.below(7)) = {{"06:30", random.chance(0.5) ? "13:00" : "19:00"}};
        break;
    case 2:
        project.calendar->start = wallTimeText(parseWallTime(project.calendar->start).addDays(random.between(-3, 3)));
        break;
    case 3:
        project.calendar->holidays
            << parseWallTime(project.calendar->start).date().addDays(random.below(9)).toString(Qt::ISODate);
        break;
    case 4:
        for (Part& part : project.parts)
            part.rate = part.rate.value_or(1) * random.uniform(0.5, 2);
        break;
    case 5:
        for (Team& team : project.teams) {
            for (double& efficiency : team.efficiency)
                efficiency *= random.uniform(0.8, 1.25);
        }
        break;
    case 6:
        if (!project.rules.isEmpty()) {
            Rule& rule = random.oneOf(project.rules);
            rule.off = rule.off != (rule.kind != Rule::Kind::Lane);
        }
        break;
    default:
        if (project.blocks.size() > 3)
            removeRecords(project, Section::Blocks, {random.below(static_cast<int>(project.blocks.size()))});
    }
}

} // namespace

/// Synthetic yards, day by day. Set PANELPLAN_SEEDS, as in 1-5000, to play more of them.
class YardYearTest : public QObject {
    Q_OBJECT

    static void checkSavedPlan(const Workspace& workspace) {
        QStringList warnings;
        const Workspace saved = parseWorkspace(workspaceBytes(workspace), &warnings);
        QCOMPARE(warnings, QStringList());
        QVERIFY(hasCurrentPlan(saved));
        QCOMPARE(brokenRules(saved.project, problemOf(saved.project, saved.progress),
                             parseScheduleCsv(scheduleCsv(*workspace.plan), saved.project), recordsOf(*saved.plan)),
                 QStringList());
    }

    static void checkEditKeepsThePast(Workspace& workspace, Random& random) {
        Workspace edited = workspace;
        editSomething(edited.project, random);
        keepPast(edited, workspace);
        if (std::ranges::count(validate(edited.project), Finding::Severity::Error, &Finding::severity) > 0)
            return;
        const Moment now = workspace.progress.now;
        QCOMPARE(differenceOf(pastOf(*carryOn(workspace), now), pastOf(*carryOn(edited), now), edited.project),
                 QString());
        workspace = edited;
    }

    static void checkClosing(const Closing& closing, Random& random) {
        const auto all = [](const QDateTime&) { return true; };
        const Project& project = closing.workspace.project;
        const PlanPtr closed = carryOn(closing.workspace);
        QCOMPARE(differenceOf(eventsOf(*closing.week, all), eventsOf(*closed, all), project), QString());
        const Residual before = residualOf(*closing.week);
        const Residual after = residualOf(*closed);
        QCOMPARE(after.problem.blockCount(), project.blocks.size());
        for (int trial = 0; trial < 5; ++trial) {
            Dispatch dispatch{.order = before.schedule.order};
            random.shuffle(dispatch.order);
            dispatch.order = OrderRules(before.problem).repaired(dispatch.order);
            const Schedule schedule = Dispatcher(before.problem).follow(dispatch);
            QVERIFY(Dispatcher(after.problem).follow(dispatch) == schedule);
            QVERIFY(scoreOf(after.problem, schedule) == scoreOf(before.problem, schedule));
        }
    }

    static void play(int seed, double share) {
        Random random(seed);
        const test::LineShape shape{.blocks = 40,
                                    .stations = random.between(1, 6),
                                    .teams = random.between(0, 6),
                                    .parts = random.between(0, 2),
                                    .calendar = true};
        test::YardYear year((seed % 4 == 0 ? test::randomProject : test::randomRealProject)(random.next(), shape), 12,
                            share, seed);
        Workspace& workspace = year.workspace();
        for (int day = 1; day <= 12 && !QTest::currentTestFailed(); ++day) {
            const PlanPtr yesterday = carryOn(workspace);
            const Moment then = workspace.progress.now;
            year.passADay();
            if (share == 0 && day > 1)
                QCOMPARE(differenceOf(pastOf(*yesterday, then), pastOf(*carryOn(workspace), then), workspace.project),
                         QString());
            if (random.chance(0.4))
                checkEditKeepsThePast(workspace, random);
            if (day % 4 == 0) {
                checkClosing(year.close(), random);
            } else if (random.chance(0.2)) {
                continue;
            }
            const WallEvents past = pastOf(*carryOn(workspace), workspace.progress.now);
            year.replanAndRelease();
            QCOMPARE(differenceOf(past, pastOf(*workspace.plan, workspace.progress.now), workspace.project), QString());
            QCOMPARE(differenceOf(past, pastOf(*carryOn(workspace), workspace.progress.now), workspace.project),
                     QString());
            checkSavedPlan(workspace);
        }
    }

private slots:
    void aFloorThatStraysIsFollowed_data() {
        QTest::addColumn<double>("share");
        QTest::newRow("all") << 1.0;
        QTest::newRow("most") << 0.8;
        QTest::newRow("some") << 0.45;
        QTest::newRow("none") << 0.0;
    }

    void aFloorThatStraysIsFollowed() {
        QFETCH(double, share);
        const QStringList seeds = qEnvironmentVariable("PANELPLAN_SEEDS", "1-25").split(u'-');
        for (int seed = seeds.first().toInt(); seed <= seeds.last().toInt() && !QTest::currentTestFailed(); ++seed) {
            try {
                play(seed, share);
            } catch (const Error& error) {
                QTest::qFail(error.what(), __FILE__, __LINE__);
            }
            if (QTest::currentTestFailed())
                qWarning("with seed %d", seed);
        }
    }

    void workOnAHolidayMayEndWhatWasReportedBeforeIt() {
        play(269, 0.8);
        play(286, 0.8);
        play(90, 0.45);
    }

    void blocksThatArriveInOneMinuteKeepTheirPartsOverAClose() { play(363, 0.45); }

    void anOverfullQueueFreesNoPlaceWithItsFirstDeparture() { play(290, 0.8); }
};

PANELPLAN_TEST(YardYearTest);
#include "yard_year_test.moc"
