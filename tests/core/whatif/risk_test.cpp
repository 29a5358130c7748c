#include "core/engine/timing/hold_back.h"
#include "core/plan/broken_rules.h"
#include "core/replan/replan.h"
#include "core/whatif/dispatch_moves.h"
#include "core/whatif/risk_wording.h"
#include "core/whatif/robust_search.h"
#include "tests/support/errors.h"
#include "tests/support/planted_lines.h"
#include "tests/support/projects.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

#include <QTest>

#include <numeric>

namespace panelplan {
namespace {

using namespace test;

PlanPtr oneStationPlan(int blocks, double hours, const std::optional<Moment>& due = {}) {
    Project project{.stations = {{.id = "S"}}};
    for (int block = 0; block < blocks; ++block)
        project.blocks.append({.id = QString::number(block), .hours = {{"S", hours}}, .due = due});
    return planAsEntered(project);
}

double meanHours(const RiskReport& report) {
    return toHours(std::accumulate(report.finishes.begin(), report.finishes.end(), Minutes{0})) /
           static_cast<double>(report.finishes.size());
}

double hoursVariance(const RiskReport& report) {
    const double mean = meanHours(report);
    double squares = 0;
    for (const Minutes finish : report.finishes)
        squares += std::pow(toHours(finish) - mean, 2);
    return squares / static_cast<double>(report.finishes.size());
}

#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance), qPrintable(QString::number(actual)))

constexpr RiskSettings kRoughWeek{
    .hoursSpread = 0.3, .absencesPer100Hours = 1, .breakdownsPer100Hours = 2, .runs = 200};

} // namespace

class RiskTest : public QObject {
    Q_OBJECT

private slots:
    void zeroSpreadReproducesThePlan() {
        for (int seed = 1; seed <= 40; ++seed) {
            const Project project = randomProject(seed);
            const PlanPtr plan =
                seed % 2 ? planAsEntered(project) : runningWorkspace(project, {.now = 2.3 * seed}).plan;
            const RiskReport report = assessRisk(plan, {.hoursSpread = 0, .runs = 3});
            QCOMPARE(report.finishes, std::vector<Minutes>(3, plan->score.makespan));
            for (const BlockRisk& risk : report.blocks) {
                const auto& due = plan->problem.blocks[risk.block].due;
                const Minutes end = plan->schedule.at(risk.block, plan->problem.stationCount() - 1).end;
                QCOMPARE(risk.meanDelay, 0.0);
                QCOMPARE(risk.lateChance, due ? std::optional(end > *due ? 1.0 : 0.0) : std::nullopt);
            }
        }
    }

    void aBlockThatIsLateAsPlannedShowsByHowMuch() {
        const RiskReport report = assessRisk(oneStationPlan(1, 100, 97.5), {.hoursSpread = 0, .runs = 3});
        const QList<FigureTable::Cell> row = blockRiskTable(report).rows.first();
        QCOMPARE(row[1].text, percentText(1));
        QCOMPARE(row[2].text, "2 h 30 min");
        QCOMPARE(row[4].text, "0.0 h");
    }

    void oneJobIsLognormal() {
        const RiskReport report = assessRisk(oneStationPlan(1, 100, 120.0), {.hoursSpread = 0.3, .runs = 40'000});
        const double sigma = std::sqrt(std::log(1.09));
        const auto exact = [&](double deviations) { return 100 * std::exp(sigma * deviations - sigma * sigma / 2); };
        VERIFY_NEAR(toHours(report.finishAt(0.5)), exact(0), 0.6);
        VERIFY_NEAR(toHours(report.finishAt(0.8)), exact(0.8416), 0.9);
        VERIFY_NEAR(toHours(report.finishAt(0.95)), exact(1.6449), 1.6);
        const double late = std::erfc((std::log(1.2) + sigma * sigma / 2) / sigma / std::sqrt(2.0)) / 2;
        VERIFY_NEAR(*report.blocks[0].lateChance, late, 0.007);
    }

    void oneStationAddsIndependentJobs() {
        const RiskReport report = assessRisk(oneStationPlan(25, 4), {.hoursSpread = 0.2, .runs = 10'000});
        VERIFY_NEAR(meanHours(report), 100, 0.15);
        VERIFY_NEAR(hoursVariance(report), 25 * 0.8 * 0.8, 0.8);
        VERIFY_NEAR(toHours(report.finishAt(0.8)), 100 + 0.8416 * 4, 0.2);
    }

    /// In 100 h of work, 1 breakdown of 4 h and 0.5 absences of 8 h are expected: a compound Poisson delay.
    void interruptionsAreCompoundPoisson() {
        const RiskReport report =
            assessRisk(oneStationPlan(5, 20),
                       {.hoursSpread = 0, .absencesPer100Hours = 0.5, .breakdownsPer100Hours = 1, .runs = 30'000});
        QCOMPARE(report.finishes.front(), 6000);
        VERIFY_NEAR(report.chanceBy(6000), std::exp(-1.5), 0.008);
        VERIFY_NEAR(meanHours(report), 108, 0.2);
        VERIFY_NEAR(hoursVariance(report), 2 * 16 + 0.5 * 2 * 64, 5);
    }

    void theSeedDecidesAndThreadsDoNot() {
        const PlanPtr plan = planAsEntered(randomProject(3));
        const RiskReport one = assessRisk(plan, kRoughWeek, 1);
        const RiskReport three = assessRisk(plan, kRoughWeek, 3);
        QCOMPARE(one.finishes, three.finishes);
        QCOMPARE(one.blocks, three.blocks);
        QCOMPARE(one.resources, three.resources);
        RiskSettings other = kRoughWeek;
        other.seed = 2;
        QVERIFY(assessRisk(plan, other).finishes != one.finishes);
    }

    void aPlantedBottleneckIsCritical() {
        const RiskReport parts = assessRisk(planAsEntered(lineShortOfFrames()), {.runs = 200});
        QCOMPARE(parts.resources[0].resource, (Resource{Resource::Kind::Part, 0}));
        QCOMPARE(parts.resources[0].criticalChance, 1.0);
        VERIFY_NEAR(parts.resources[0].pathShare, 24.0 / 28, 0.01);

        const RiskReport even = assessRisk(planAsEntered(balancedLine()), {.runs = 500});
        QCOMPARE(even.resources.size(), 3U);
        for (const ResourceRisk& risk : even.resources)
            VERIFY_NEAR(risk.criticalChance, 1.0 / 3, 0.15);
    }

    void latePartsAreChargedToTheirType() {
        Project project = lineShortOfFrames();
        project.parts[0].stock = 12;
        const Progress news{.now = 1.0, .lateParts = {{"Frame", 1.0, 200.0}}};
        const RiskReport report = assessRisk(runningWorkspace(project, news).plan, {.runs = 20});
        QCOMPARE(report.resources[0].resource, (Resource{Resource::Kind::Part, 0}));
        QCOMPARE(report.resources[0].criticalChance, 1.0);
    }

    void withoutSpreadARealLineRunsAsPlanned() {
        for (int seed = 1; seed <= 90; ++seed) {
            const auto objective = static_cast<Objective>(seed % 3);
            const PlanPtr early = test::planAsEntered(test::randomRealProject(seed));
            Workspace workspace{.project = early->project, .progress = {.now = 0.5 * (seed % 40)}};
            workspace.baseline =
                makePlan(early->project, timedFor(early->problem, dispatchOf(early->schedule), objective),
                         {.objective = objective});
            const PlanPtr plan = carryOn(workspace);
            const RiskReport report = assessRisk(plan, {.hoursSpread = 0, .runs = 2}, 1);
            QCOMPARE(report.finishes, std::vector(2, plan->score.makespan));
            for (const BlockRisk& block : report.blocks)
                QCOMPARE(block.meanDelay, 0);
            QCOMPARE(assessRisk(plan, {.runs = 20}, 1).finishes, assessRisk(plan, {.runs = 20}, 2).finishes);
        }
    }

    void theRobustOptionAddsNoBreachesAndNoEarliness() {
        for (const Objective objective : {Objective::Makespan, Objective::JustInTime}) {
            Project project = test::randomProject(3, {.blocks = 6, .stations = 3, .everyRule = false});
            project.rules = {{.id = "pairs", .kind = Rule::Kind::Together, .attribute = "Pair"}};
            for (int row = 0; row < 6; ++row) {
                project.blocks[row].attributes["Pair"] = std::floor(row / 2.0);
                project.blocks[row].due = 200.0 + 10 * row;
            }
            const PlanPtr early = test::planAsEntered(project);
            const PlanPtr plan = makePlan(project, timedFor(early->problem, dispatchOf(early->schedule), objective),
                                          {.objective = objective});
            const Score robust =
                makeRobust(plan, {.runs = 200}, {.objective = objective, .iterations = 1}).after.plan->score;
            QCOMPARE(robust.breaches, 0);
            QVERIFY(objective == Objective::Makespan ? robust.makespan < plan->score.makespan
                                                     : robust.earliness <= plan->score.earliness);
        }
    }

    void onlyTheFutureVaries() {
        const RiskReport report = assessRisk(runningWorkspace(balancedLine(), {.now = 15.0}).plan, {.runs = 2000});
        QCOMPARE(report.blocks.size(), 1U);
        VERIFY_NEAR(meanHours(report), 16, 0.02);
        VERIFY_NEAR(std::sqrt(hoursVariance(report)), 0.15, 0.02);
    }

    void aLineWithNothingToDoIsCertain() {
        for (const PlanPtr& plan : {oneStationPlan(0, 1), runningWorkspace(balancedLine(), {.now = 99.0}).plan}) {
            const RobustResult result = makeRobust(plan, kRoughWeek, {.iterations = 1});
            QCOMPARE(result.after.plan, plan);
            QCOMPARE(result.after.finishAt(0.95), plan->score.makespan);
            QCOMPARE(histogramOf(result.after).shares.size(), 1);
        }
    }

    void stoppingKeepsTheRunsSoFar() {
        std::stop_source source;
        const RiskReport report = assessRisk(oneStationPlan(500, 1), {.runs = 1'000'000}, 0,
                                             {source.get_token(), [&](double) { source.request_stop(); }});
        QVERIFY(!report.finishes.empty());
        QVERIFY(report.finishes.size() < 10'000);
        const FinishHistogram histogram = histogramOf(report);
        VERIFY_NEAR(std::accumulate(histogram.shares.begin(), histogram.shares.end(), 0.0), 1, 1e-9);
    }

    void badSettingsAreNamed() {
        const auto errorFor = [](RiskSettings bad) { return errorOf([&] { return assessRisk(examplePlan(), bad); }); };
        PANELPLAN_VERIFY_MENTIONS(errorFor({.hoursSpread = 15}), "Spread|100");
        PANELPLAN_VERIFY_MENTIONS(errorFor({.absenceHours = -1}), "absence|-1");
        PANELPLAN_VERIFY_MENTIONS(errorFor({.breakdownsPer100Hours = std::nan("")}), "Breakdowns");
        PANELPLAN_VERIFY_MENTIONS(errorFor({.runs = 0}), "Runs");
    }

    void movesKeepEveryRule() {
        int made = 0;
        for (int seed = 1; seed <= 20; ++seed) {
            const PlanPtr plan = planAsEntered(randomProject(seed, {.teams = seed % 5}));
            const DispatchMoves moves(plan->problem);
            Dispatcher dispatcher(plan->problem);
            Dispatch dispatch = dispatchOf(plan->schedule);
            Random random(seed);
            for (int move = 0; move < 100; ++move) {
                made += moves.tryMove(dispatch, random) ? 1 : 0;
                QCOMPARE(brokenRules(plan->project, plan->problem, dispatcher.follow(dispatch)), QStringList());
            }
        }
        QVERIFY(made > 400);
    }

    void theRobustPlanWinsOnFreshRuns() {
        const PlanPtr plan = planAsEntered(randomProject(4, {.blocks = 6, .stations = 3, .everyRule = false}));
        const RobustResult result = makeRobust(plan, kRoughWeek, {.iterations = 1, .threads = 1});
        QVERIFY(result.gain() > 0);
        RiskSettings fresh = kRoughWeek;
        fresh.seed = 99;
        QVERIFY(assessRisk(result.after.plan, fresh).finishAt(kRobustShare) <
                assessRisk(plan, fresh).finishAt(kRobustShare));
        QCOMPARE(makeRobust(plan, kRoughWeek, {.iterations = 1, .threads = 3}).after.plan->schedule,
                 result.after.plan->schedule);
    }

    void theRobustPlanIsNeverWorse() {
        for (int seed = 1; seed <= 4; ++seed) {
            const Progress news{.now = 6.0, .frozenHours = 8};
            const PlanPtr plan = runningWorkspace(randomProject(seed, {.blocks = 6, .stations = 2}), news).plan;
            const RobustResult result =
                makeRobust(plan, kRoughWeek, {.objective = Objective::Tardiness, .iterations = 1});
            const Minutes finish = assessRisk(result.after.plan, kRoughWeek).finishAt(kRobustShare);
            QCOMPARE(assessRisk(plan, kRoughWeek).finishAt(kRobustShare) - finish, result.gain());
            QCOMPARE(result.gain() == 0, result.after.plan == plan);
            QVERIFY(result.after.plan->score.tardiness <= plan->score.tardiness);
            for (std::size_t visit = 0; visit < plan->schedule.visits.size(); ++visit) {
                const Visit& before = plan->schedule.visits[visit];
                const Visit& after = result.after.plan->schedule.visits[visit];
                QVERIFY(before.start >= 6 * 60 || after.start == before.start);
                QVERIFY(before.start >= 14 * 60 || after.team == before.team);
            }
        }
    }
};

PANELPLAN_TEST(RiskTest);

} // namespace panelplan

#include "risk_test.moc"
