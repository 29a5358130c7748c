#include "core/explain/line_state.h"
#include "core/explain/loads.h"
#include "core/plan/wording.h"
#include "tests/support/planted_lines.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

namespace {

QStringList pathLines(const Plan& plan) {
    static const QStringList kKinds{"work", "parts", "outage", "absence", "release", "idle"};
    QStringList lines;
    for (const CriticalStep& step : criticalPath(Waits(plan))) {
        lines << QStringLiteral("%1 %2 %3 %4-%5")
                     .arg(kKinds[static_cast<int>(step.kind)], plan.project.blocks[step.block].id,
                          plan.project.stations[step.station].id)
                     .arg(toHours(step.interval.from))
                     .arg(toHours(step.interval.to));
    }
    return lines;
}

QStringList reasonLines(const Plan& plan, int block, int station) {
    QStringList lines;
    for (const Reason& reason : reasonsOf(plan, Waits(plan), block, station))
        lines << intervalText(plan, reason.interval) + ": " + reason.text;
    return lines;
}

/// One team for both stations: P is at Welding from 2 to 5 h while Q waits for it at Fitting.
Project sharedTeamProject() {
    return {.stations = {{.id = "S1", .name = "Fitting"}, {.id = "S2", .name = "Welding"}},
            .teams = {{.id = "T3", .efficiency = {{"S1", 1}, {"S2", 1}}}},
            .blocks = {{.id = "P", .hours = {{"S1", 2}, {"S2", 3}}}, {.id = "Q", .hours = {{"S1", 1}, {"S2", 1}}}}};
}

Project oneJobProject() {
    return {.stations = {{.id = "S1"}},
            .teams = {{.id = "T", .efficiency = {{"S1", 1}}}},
            .blocks = {{.id = "P", .hours = {{"S1", 2}}}}};
}

} // namespace

class PlanInsightTest : public QObject {
    Q_OBJECT

private slots:
    void criticalPathOfTheExample() {
        QCOMPARE(pathLines(*examplePlan()), QStringList({"work X S1 0-3", "parts X S2 3-5", "work X S2 5-9",
                                                         "parts Y S2 9-10", "work Y S2 10-14"}));
    }

    void criticalPathNamesWindowsAndReleases() {
        Project project = oneJobProject();
        project.blocks[0].release = 1.0;
        project.stations[0].outages = {{2.0, 4.0}};
        QCOMPARE(pathLines(*planAsEntered(project)),
                 QStringList({"release P S1 0-1", "outage P S1 1-4", "work P S1 4-6"}));
        project.teams[0].absences = {{5.0, 7.0}};
        QCOMPARE(pathLines(*planAsEntered(project)).at(1), "absence P S1 1-7");
    }

    void criticalPathCoversTheMakespanWithRealWork() {
        for (int seed = 0; seed < 150; ++seed) {
            const PlanPtr plan = planAsEntered(randomProject(seed, {.teams = seed % 5, .parts = seed % 4}));
            Minutes reached = 0;
            for (const CriticalStep& step : criticalPath(Waits(*plan))) {
                QCOMPARE(step.interval.from, reached);
                QVERIFY2(step.kind != CriticalStep::Kind::Idle, qPrintable(QString::number(seed)));
                const Visit& visit = plan->schedule.at(step.block, step.station);
                if (step.kind == CriticalStep::Kind::Work)
                    QCOMPARE(step.interval, (Interval{visit.start, visit.end}));
                reached = step.interval.to;
            }
            QCOMPARE(reached, plan->score.makespan);
        }
    }

    void longerCriticalWorkDelaysTheFinish() {
        for (int seed = 0; seed < 10; ++seed) {
            const PlanPtr plan = planAsEntered(randomProject(seed, {.teams = 0, .everyRule = false}));
            for (const CriticalStep& step : criticalPath(Waits(*plan))) {
                if (step.kind != CriticalStep::Kind::Work)
                    continue;
                Project slower = plan->project;
                slower.blocks[step.block].hours[slower.stations[step.station].id] += 1;
                QCOMPARE(planAsEntered(slower)->score.makespan, plan->score.makespan + 60);
            }
        }
    }

    void loadsOfTheExample() {
        const PlanPtr plan = examplePlan();
        const Loads loads = loadsOf(*plan);
        QCOMPARE(loads.stations[0].work, 5 * 60);
        QCOMPARE(loads.stations[0].blocked, 4 * 60);
        QCOMPARE(loads.total.waitParts, 3 * 60);
        QCOMPARE(loads.waitsForPart[0], 3 * 60);
        QCOMPARE(loads.teams[1].work, 8 * 60);
        QCOMPARE(loads.teams[1].jobs, 2);
        QCOMPARE(limitText(*plan, loads),
                 "Station S2 limits the line most: it holds 57 % of the critical path and works 57 % of the time.");
    }

    void plantedLimitsAreFound() {
        QCOMPARE(loadsOf(*planAsEntered(sharedTeamProject())).limit, (Resource{Resource::Kind::Team, 0}));
        Project starved = randomProject(3, {.teams = 0, .everyRule = false});
        *starved.parts[1].rate /= 10;
        QCOMPARE(loadsOf(*planAsEntered(starved)).limit, (Resource{Resource::Kind::Part, 1}));
    }

    void aLatePartIsTheLimitOfAReplannedLine() {
        Project project = lineShortOfFrames();
        project.parts[0].rate = 100;
        const PlanPtr plan = runningWorkspace(project, {.now = 0.0, .lateParts = {{"Frame", 0.0, 300.0}}}).plan;
        QCOMPARE(loadsOf(*plan).limit, (Resource{Resource::Kind::Part, 0}));
        QVERIFY(loadsOf(*plan).limitMinutes >= 300 * 60);
    }

    void aPlanWithoutBlocksHasNoLimit() {
        const PlanPtr plan = planAsEntered({.stations = {{.id = "S1"}}});
        QCOMPARE(limitText(*plan, loadsOf(*plan)), QString());
        QCOMPARE(LineHistory(*plan).at(0).stations.at(0).block, -1);
    }

    void aWaitNamesTheResourceTheIntervalAndTheHolder() {
        QCOMPARE(reasonLines(*planAsEntered(sharedTeamProject()), 1, 0).first(),
                 "2 h to 5 h: Waits 3 h for team T3, which is on P at Welding.");
        QCOMPARE(reasonLines(*examplePlan(), 1, 0).last(), "5 h to 9 h: Is blocked 4 h by X, which is still at S2.");
        QCOMPARE(reasonLines(*examplePlan(), 1, 1),
                 QStringList({"9 h to 10 h: Waits 1 h for parts: Frame is still being made.",
                              "10 h to 14 h: Team B works 4 h."}));
    }

    void waitsAroundWindowsAreExplained() {
        Project project = oneJobProject();
        project.stations[0].outages = {{1.0, 4.0}};
        QCOMPARE(reasonLines(*planAsEntered(project), 0, 0).first(),
                 "0 min to 4 h: Waits 4 h because the work cannot be done before an outage of S1 is over.");
        project = oneJobProject();
        project.teams[0].absences = {{1.0, 4.0}};
        QCOMPARE(reasonLines(*planAsEntered(project), 0, 0).mid(0, 2),
                 QStringList({"0 min to 1 h: Waits 1 h because team T could not finish before its absence.",
                              "1 h to 4 h: Waits 3 h for team T, which is away."}));
    }

    void aStretchWithinADayNamesItsDateOnce() {
        const PlanPtr plan = planAsEntered(randomProject(1, {.calendar = true}));
        QCOMPARE(intervalText(*plan, {0, 270}), "Mon 22 Mar 2027 07:30 to 12:00");
        QCOMPARE(intervalText(*plan, {270, 600}), "Mon 22 Mar 2027 13:00 to Tue 23 Mar 2027 08:30");
    }

    void dueDatesSayHowLate() {
        Project project = exampleProject();
        project.blocks[0].due = 10.0;
        project.blocks[1].due = 12.5;
        const PlanPtr plan = planAsEntered(project);
        QCOMPARE(dueText(*plan, 0), "Due 10 h: on time, with 1 h to spare.");
        QCOMPARE(dueText(*plan, 1), "Due 12 h 30 min: late by 1 h 30 min.");
    }

    void aDueDateReadsAsEnteredAndLatenessAsWorkingTime() {
        Project project = exampleProject();
        project.calendar = Calendar{.start = "2027-03-05T08:00"};
        project.calendar->shifts[0] = project.calendar->shifts[4] = {{"08:00", "16:00"}};
        project.blocks[0].due = QString("2027-03-05T23:59");
        const PlanPtr plan = planAsEntered(project);
        QCOMPARE(dueText(*plan, 0), "Due Fri 5 Mar 2027 23:59: late by 1 h of working time.");
        QCOMPARE(headlinesOf(*plan).last().detail, "1.0 working hours late in all");
    }

    void theLineAtAMoment() {
        const PlanPtr plan = examplePlan();
        const LineHistory history(*plan);
        QCOMPARE(history.at(90).stocks[0], 1.5);
        QCOMPARE(history.at(90).toCome, 1);
        QCOMPARE(history.at(90).stations[1].block, -1);
        QCOMPARE(history.at(4 * 60).stations[1].activity, Activity::WaitingForParts);
        QCOMPARE(history.at(4 * 60).stocks[0], 0.0);

        const LineState state = history.at(6 * 60);
        QCOMPARE(state.stations[0].block, 1);
        QCOMPARE(state.stations[0].activity, Activity::Blocked);
        QCOMPARE(state.stations[1].team, 1);
        QCOMPARE(state.stations[1].done, 0.25);
        QCOMPARE(state.stocks[0], 1.0);
        QCOMPARE(history.at(14 * 60).finished, 2);
    }

    void everyBlockIsSomewhereAtEveryMoment() {
        for (int seed = 0; seed < 20; ++seed) {
            const PlanPtr plan = planAsEntered(randomProject(seed));
            const LineHistory history(*plan);
            for (Minutes minute = 0; minute <= plan->score.makespan; minute += 30) {
                const LineState state = history.at(minute);
                const auto onLine = std::ranges::count_if(state.stations, [](auto& each) { return each.block >= 0; });
                QCOMPARE(state.toCome + onLine + state.finished, plan->problem.blockCount());
            }
        }
    }
};

PANELPLAN_TEST(PlanInsightTest);
#include "plan_insight_test.moc"
