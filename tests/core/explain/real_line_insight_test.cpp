#include "core/engine/timing/hold_back.h"
#include "core/explain/line_state.h"
#include "core/explain/loads.h"
#include "core/explain/pauses.h"
#include "core/explain/rule_figures.h"
#include "core/plan/wording.h"
#include "core/project/validation.h"
#include "tests/support/branching_line.h"
#include "tests/support/errors.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

#include <random>

using namespace panelplan;
using namespace panelplan::test;

class RealLineInsightTest : public QObject {
    Q_OBJECT

    static QStringList reasonTexts(const Plan& plan, int block, int station) {
        QStringList texts;
        for (const Reason& reason : reasonsOf(plan, Waits(plan), block, station))
            texts << reason.text;
        return texts;
    }

    static PlanPtr timelyPlan(const Project& project, const Dispatch& dispatch) {
        return makePlan(project, timedFor(compile(project), dispatch, Objective::JustInTime),
                        {.objective = Objective::JustInTime});
    }

    /// In turn: as entered, with random turns, and those just in time.
    static PlanPtr randomPlan(int seed) {
        const Project project = randomRealProject(seed, {.blocks = 10, .stations = 5, .teams = seed % 4});
        PlanPtr entered = planAsEntered(project);
        if (seed % 3 == 0)
            return entered;
        Dispatch dispatch = dispatchOf(entered->schedule);
        std::mt19937 random(seed);
        for (std::vector<Minutes>* turns : {&dispatch.turns, &dispatch.arrivalTurns, &dispatch.queuingTurns}) {
            for (Minutes& turn : *turns)
                turn += static_cast<Minutes>(random() % 2000);
        }
        return seed % 3 == 1 ? makePlan(project, Dispatcher(entered->problem).follow(dispatch), {})
                             : timelyPlan(project, dispatch);
    }

private slots:
    void queuesAndFullDaysHaveTheirReasons() {
        const PlanPtr plan = planAsEntered(branchingLine());
        QCOMPARE(reasonTexts(*plan, 2, 2).first(), "Queues 4 h in front of Out, behind X.");
        QCOMPARE(reasonTexts(*plan, 0, 1).last(), "Is blocked 1 h by Y, which is still at Out.");
        QCOMPARE(reasonTexts(*plan, 3, 0).first(), "Is held back 21 h: the 12 Seams of day 1 are used.");
        Project roomier = plan->project;
        roomier.rules[0].most = 13;
        QCOMPARE(reasonTexts(*planAsEntered(roomier), 3, 0).first(),
                 "Is held back 21 h: it needs 4 Seams, and day 1 has only 1 of its 13 left.");
    }

    void fullWaitingPlacesBlock() {
        const QMap<QString, double> hours{{"S1", 1}, {"S2", 5}};
        const PlanPtr plan = planAsEntered(
            {.stations = {{.id = "S1"}, {.id = "S2", .waiting = 1}},
             .blocks = {{.id = "X", .hours = hours}, {.id = "Y", .hours = hours}, {.id = "Z", .hours = hours}}});
        QCOMPARE(reasonTexts(*plan, 2, 0).last(), "Is blocked 3 h: the waiting places in front of S2 are taken.");
    }

    void aLaneHasItsOwnOutagesAndEntersInOrder() {
        Project project{.stations = {{.id = "S", .outages = {{0.0, 5.0, "A"}}, .lanes = {"A", "B"}}},
                        .blocks = {{.id = "X", .hours = {{"S", 1}}, .release = 2.0, .lanes = {"A"}},
                                   {.id = "Y", .hours = {{"S", 1}}}}};
        const PlanPtr plan = planAsEntered(project);
        PANELPLAN_VERIFY_MENTIONS(reasonTexts(*plan, 0, 0).first(), "Waits 3 h|outage of S, lane A");
        QCOMPARE(reasonTexts(*plan, 1, 0),
                 QStringList({"Is held back 2 h behind X, which enters first.", "Work takes 1 h."}));
    }

    void pausesAreNoWork() {
        const PlanPtr plan = planAsEntered(lineWithABreak());
        QCOMPARE(reasonTexts(*plan, 0, 0),
                 QStringList({"Waits 1 h for team T, which is off shift.", "Team T works 3 h.",
                              "The work pauses 2 h while team T is off shift."}));
        const Loads loads = loadsOf(*plan);
        QCOMPARE(loadText(loads.stations[0]), "50 %");
        QCOMPARE(loadText(loads.teams[0]), "100 %");
        QCOMPARE(loads.total.paused, 120);
        QCOMPARE(LineHistory(*plan).at(150).stations[0].activity, Activity::Paused);
        QCOMPARE(LineHistory(*plan).at(270).stations[0].done, 0.5);
    }

    void justInTimeIsAReasonAndAHeadline() {
        const Project project{.stations = {{.id = "S"}}, .blocks = {{.id = "X", .hours = {{"S", 1}}, .due = 9.0}}};
        const PlanPtr plan = timelyPlan(project, {.order = {0}});
        QCOMPARE(reasonTexts(*plan, 0, 0).first(), "Is held back 8 h, to be finished just in time.");
        QCOMPARE(headlinesOf(*plan).last().caption, "Early in all");
        PANELPLAN_VERIFY_MENTIONS(limitText(*plan, loadsOf(*plan)), "The due dates set the finish");
    }

    void rulesInWordsAndFigures() {
        const PlanPtr plan = planAsEntered(branchingLine());
        QCOMPARE(breachNotesOf(*plan).at(0).text, "Z enters apart from X, against “Pairs”.");
        const std::vector<DayLoad> days = dayLoadsOf(*plan, 0);
        QCOMPARE(days.size(), 2U);
        QCOMPARE(dayLoadText(*plan, 0, days[1]), "Seams entering on day 2: 4 of at most 12.");
        const Loads loads = loadsOf(*plan);
        QCOMPARE(loads.limit, (Resource{Resource::Kind::DailyLimit, 0}));
        QCOMPARE(loads.limitMinutes, 24 * 60);
        QCOMPARE(loadText(loads.stations[1]), "15 %");
        QCOMPARE(loads.stations[2].queued, 4 * 60);
    }

    void theCriticalPathHasNoGap() {
        for (int seed = 0; seed < 300; ++seed) {
            const PlanPtr plan = randomPlan(seed);
            Minutes reached = 0;
            for (const CriticalStep& step : criticalPath(Waits(*plan))) {
                QVERIFY2(step.interval.from == reached, qPrintable(QString::number(seed)));
                const Visit& visit = plan->schedule.at(step.block, step.station);
                if (step.kind == CriticalStep::Kind::Work)
                    QCOMPARE(workedMinutes(plan->problem, visit, step.interval), step.interval.to - reached);
                reached = step.interval.to;
            }
            QCOMPARE(reached, plan->score.makespan);
        }
    }

    void everyMinuteOfABlockHasOneReason() {
        for (int seed = 0; seed < 90; ++seed) {
            const PlanPtr plan = randomPlan(seed);
            const Waits waits(*plan);
            for (const int block : plan->schedule.order) {
                Minutes reached = plan->schedule.at(block, 0).arrive;
                for (int station = 0; station < plan->problem.stationCount(); ++station) {
                    for (const Reason& reason : reasonsOf(*plan, waits, block, station)) {
                        if (reason.activity == Activity::Paused ||
                            reason.interval.from < plan->schedule.at(block, 0).arrive)
                            continue;
                        QCOMPARE(reason.interval.from, reached);
                        reached = reason.interval.to;
                    }
                }
                QCOMPARE(reached, plan->schedule.finishOf(block));
            }
        }
    }

    void everyBlockIsSomewhere() {
        for (int seed = 0; seed < 45; ++seed) {
            const PlanPtr plan = randomPlan(seed);
            const LineHistory history(*plan);
            for (Minutes minute = 0; minute <= plan->score.makespan; minute += 1 + plan->score.makespan / 50) {
                const LineState state = history.at(minute);
                auto onLine = std::ranges::count_if(state.stations, [](auto& each) { return each.block >= 0; });
                for (const std::vector<int>& queue : state.queues)
                    onLine += std::ssize(queue);
                QCOMPARE(state.toCome + onLine + state.finished, plan->problem.blockCount());
            }
        }
    }
};

PANELPLAN_TEST(RealLineInsightTest);
#include "real_line_insight_test.moc"
