#include "core/base/error.h"
#include "core/engine/problem/order_rules.h"
#include "core/engine/support/random.h"
#include "core/engine/timing/dispatcher.h"
#include "core/explain/stock_history.h"
#include "core/explain/waits.h"
#include "core/formats/project_file/project_file.h"
#include "core/plan/broken_rules.h"
#include "core/project/layout.h"
#include "core/project/validation.h"
#include "core/replan/news.h"
#include "core/replan/replan.h"
#include "core/replan/residual.h"
#include "core/replan/retiming.h"
#include "core/solve/solve.h"
#include "tests/support/projects.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

namespace {

const SearchOptions kBrief{.iterations = 1, .population = 4, .threads = 1};

/// Each property runs on the paper's line and on real ones.
bool drawsRealLines() {
    QFETCH_GLOBAL(bool, real);
    return real;
}

Workspace releasedLine(Random& random) {
    const test::LineShape shape{.blocks = random.between(1, 9),
                                .stations = random.between(1, 5),
                                .teams = random.between(0, 4),
                                .parts = random.between(0, 3)};
    Workspace workspace{.project =
                            (drawsRealLines() ? test::randomRealProject : test::randomProject)(random.next(), shape),
                        .settings = kBrief};
    if (drawsRealLines())
        workspace.settings.objective = static_cast<Objective>(random.below(3));
    workspace.baseline = workspace.plan = optimize(workspace.project, workspace.settings);
    return workspace;
}

/// Half of the moments fall exactly on an arrival, a start or an end.
Minutes momentAfter(Random& random, const Plan& plan) {
    const Visit& visit = plan.schedule.visits[random.below(static_cast<int>(plan.schedule.visits.size()))];
    const Minutes edge = std::array{visit.arrive, visit.start, visit.end}[random.below(3)];
    if (edge >= plan.now && random.chance(0.5))
        return edge;
    return plan.now + random.below(static_cast<int>(std::max<Minutes>(0, plan.score.makespan - plan.now) / 2 + 60));
}

/// Breakdowns, absences, late parts, counts and new or cancelled blocks, all from now on.
void addNews(Random& random, Workspace& workspace, Minutes now) {
    Project& project = workspace.project;
    const auto window = [&] {
        const Minutes from = now + (random.chance(0.5) ? 0 : random.below(300));
        return Window{toHours(from), toHours(from + random.between(1, 900))};
    };
    if (random.chance(0.5)) {
        const Window outage = window();
        Station& station = random.oneOf(project.stations);
        station.outages << outage;
        if (!station.lanes.isEmpty() && random.chance(0.7))
            station.outages.last().lane = random.oneOf(station.lanes);
    }
    if (!project.teams.isEmpty() && random.chance(0.5))
        random.oneOf(project.teams).absences << window();
    if (!project.parts.isEmpty() && random.chance(0.4))
        workspace.progress.lateParts.append({random.oneOf(project.parts).id, toHours(now), window().to});
    if (!project.parts.isEmpty() && random.chance(0.4))
        countStock(workspace.progress, random.oneOf(project.parts).id, random.below(3) * random.below(20));
    if (random.chance(0.4)) {
        const Block model = random.oneOf(project.blocks);
        project.blocks.append({.id = QStringLiteral("Rush%1").arg(random.next()),
                               .hours = model.hours,
                               .parts = model.parts,
                               .due = toHours(now) + 20,
                               .attributes = model.attributes});
    }
    workspace.progress.frozenHours = random.chance(0.3) ? random.below(20) : 0;
    workspace.progress.changeLittle = random.chance(0.3);
}

void handOverSomeWork(Random& random, Workspace& workspace) {
    const PlanPtr today = carryOn(workspace);
    for (const int block : today->schedule.order) {
        for (int station = 0; station < today->schedule.stationCount; ++station) {
            const Visit& visit = today->schedule.at(block, station);
            const std::vector<int>& teams = today->problem.stations[station].teams;
            if (visit.team == kNoTeam || visit.start >= today->now || visit.end <= today->now || random.chance(0.7))
                continue;
            const int team = teams[random.below(static_cast<int>(teams.size()))];
            if (team != visit.team)
                handOver(workspace.progress, *today, block, station, today->project.teams[team].id);
        }
    }
}

/// The first visit whose past differs. New blocks stand behind the old ones in the project.
QString rewrittenPast(const Plan& old, const Plan& plan) {
    const Records records = recordsOf(plan);
    for (const int block : plan.schedule.order) {
        for (int station = 0; station < plan.schedule.stationCount; ++station) {
            const Visit& is = plan.schedule.at(block, station);
            const Visit was = block < old.problem.blockCount() ? old.schedule.at(block, station)
                                                               : Visit{kNoTeam, kNever, kNever, kNever, kNever};
            const auto differs = [&](Minutes before, Minutes after) {
                return std::min(before, plan.now) != std::min(after, plan.now);
            };
            const bool keepsTeam = was.start >= plan.now || records.of(block, station).isHandedOver();
            if (differs(was.arrive, is.arrive) || differs(was.start, is.start) || differs(was.end, is.end) ||
                differs(was.leave, is.leave) || (was.arrive < plan.now && was.lane != is.lane) ||
                (!keepsTeam && was.team != is.team))
                return QStringLiteral("%1 at station %2").arg(plan.project.blocks[block].id).arg(station + 1);
        }
    }
    const int entered = Past(old.problem, old.schedule, {.now = plan.now}).enteredCount();
    return std::ranges::equal(std::span(old.schedule.order).first(entered),
                              std::span(plan.schedule.order).first(entered))
               ? QString()
               : "the order of entry";
}

/// The same line with other hours, in a slightly different order and with any teams and lanes.
PlanPtr anotherReality(Random& random, const Plan& baseline) {
    Project project = baseline.project;
    for (Block& block : project.blocks) {
        for (double& hours : block.hours)
            hours *= random.uniform(0.5, 1.6);
    }
    const Problem problem = compile(project);
    std::vector<int> order = baseline.schedule.order;
    std::swap(order[random.below(problem.blockCount())], order[random.below(problem.blockCount())]);
    Dispatch dispatch{.order = OrderRules(problem).repaired(order), .turnsAreDelays = true};
    for (std::size_t visit = 0; visit < baseline.schedule.visits.size() && problem.hasLanes(); ++visit) {
        dispatch.lanes.push_back(random.between(kAnyLane, 2));
        dispatch.arrivalTurns.push_back(random.chance(0.3) ? random.below(1000) : 0);
    }
    return makePlan(project, Dispatcher(problem).follow(dispatch), {});
}

QList<Actual> reportsOf(Random& random, const Plan& reality, Minutes now, double share) {
    QList<Actual> actuals;
    for (const int block : reality.schedule.order) {
        for (int station = 0; station < reality.schedule.stationCount; ++station) {
            const Visit& visit = reality.schedule.at(block, station);
            Actual actual{reality.project.blocks[block].id, reality.project.stations[station].id};
            actual.notStarted = visit.start >= now;
            if (!actual.notStarted && random.chance(share))
                actual.start = toHours(visit.start);
            if (!actual.notStarted && visit.end <= now)
                actual.end = toHours(visit.end);
            if (!actual.notStarted && visit.end > now)
                actual.hoursToGo = toHours(visit.end - now);
            if (!actual.notStarted && visit.team != kNoTeam)
                actual.team = reality.project.teams[visit.team].id;
            if (visit.arrive < now && reality.problem.hasLanes() && random.chance(share))
                actual.lane = laneId(reality.project, station, visit.lane);
            actual.waiting = station > 0 && reality.schedule.at(block, station - 1).leave < now && visit.arrive >= now;
            if (random.chance(share))
                actuals << actual;
        }
    }
    return actuals;
}

} // namespace

class ReplanPropertyTest : public QObject {
    Q_OBJECT

private:
    /// Making a plan runs the checker, so any broken rule ends up here.
    static void forSeeds(int count, const std::function<void(Random&)>& property) {
        for (int seed = 1; seed <= count && !QTest::currentTestFailed(); ++seed) {
            Random random(seed);
            try {
                property(random);
            } catch (const Error& error) {
                QTest::qFail(error.what(), __FILE__, __LINE__);
            }
            if (QTest::currentTestFailed())
                qWarning("with seed %d", seed);
        }
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<bool>("real");
        QTest::newRow("one lane") << false;
        QTest::newRow("real lines") << true;
    }

    void withNoNewsThePlanNeverGetsWorse() {
        forSeeds(120, [](Random& random) {
            Workspace workspace = releasedLine(random);
            const PlanPtr old = workspace.baseline;
            workspace.progress.now = toHours(momentAfter(random, *old));
            SearchOptions options = kBrief;
            options.objective = static_cast<Objective>(random.below(3));
            const PlanPtr plan = replan(workspace, options);
            QCOMPARE(rewrittenPast(*old, *plan), QString());
            QVERIFY(!isBetter(old->score, plan->score, options.objective));
            QVERIFY(plan->origin.lowerBound <= plan->score.makespan);
            // The past went as planned, so the plan must also hold without any allowance for it.
            QCOMPARE(brokenRules(plan->project, plan->problem, plan->schedule), QStringList());
        });
    }

    void replanningAgainAndAgainKeepsThePast() {
        forSeeds(drawsRealLines() ? 600 : 80, [](Random& random) {
            Workspace workspace = releasedLine(random);
            for (int round = 0; round < 5; ++round) {
                const PlanPtr old = workspace.baseline;
                const Minutes now = momentAfter(random, *old);
                moveNow(workspace.progress, toHours(now));
                QVERIFY(!isBetter(old->score, carryOn(workspace)->score, old->origin.objective));
                QVERIFY(old->origin.objective == Objective::JustInTime ||
                        carryOn(workspace)->score.makespan <= old->score.makespan);
                addNews(random, workspace, now);
                handOverSomeWork(random, workspace);
                workspace.plan = replan(workspace, workspace.settings);
                QCOMPARE(rewrittenPast(*old, *workspace.plan), QString());
                QVERIFY(workspace.plan->origin.lowerBound <= workspace.plan->score.makespan);
                workspace.baseline = workspace.plan;
            }
            const Workspace reopened = parseWorkspace(workspaceBytes(workspace));
            QCOMPARE(reopened.progress, workspace.progress);
            QVERIFY(reopened.baseline);
            QVERIFY(reopened.baseline->schedule == workspace.baseline->schedule);
        });
    }

    void aFullyRecordedPastIsKeptWhateverWasPlanned() {
        forSeeds(120, [](Random& random) {
            Workspace workspace = releasedLine(random);
            const PlanPtr reality = anotherReality(random, *workspace.baseline);
            const Minutes now = momentAfter(random, *reality);
            workspace.progress = {.now = toHours(now), .actuals = reportsOf(random, *reality, now, 1)};
            const PlanPtr plan = replan(workspace, kBrief);
            for (std::size_t index = 0; index < plan->schedule.visits.size(); ++index) {
                const Visit& real = reality->schedule.visits[index];
                const Visit& kept = plan->schedule.visits[index];
                QCOMPARE(std::min(kept.start, now), std::min(real.start, now));
                QCOMPARE(std::min(kept.end, now), std::min(real.end, now));
                QVERIFY(real.start >= now || kept.team == real.team);
                QVERIFY(real.start >= now || kept.lane == real.lane);
            }
        });
    }

    void aPartlyRecordedPastIsNeverRefused() {
        forSeeds(300, [](Random& random) {
            Workspace workspace = releasedLine(random);
            const PlanPtr reality = anotherReality(random, *workspace.baseline);
            const Minutes now = momentAfter(random, *reality);
            workspace.progress = {.now = toHours(now), .actuals = reportsOf(random, *reality, now, random.uniform())};
            for (Block& block : workspace.project.blocks)
                block.position.reset();
            const PlanPtr first = workspace.baseline = replan(workspace, kBrief);
            moveNow(workspace.progress, toHours(momentAfter(random, *first)));
            QCOMPARE(rewrittenPast(*first, *replan(workspace, kBrief)), QString());
        });
    }

    void theResidualOfAPlanLeadsBackToIt() {
        forSeeds(100, [](Random& random) {
            Workspace workspace = releasedLine(random);
            const Minutes now = momentAfter(random, *workspace.baseline);
            workspace.progress.now = toHours(now);
            addNews(random, workspace, now);
            handOverSomeWork(random, workspace);
            const PlanPtr plan = carryOn(workspace);
            const Residual residual = residualOf(*plan);
            QVERIFY(residual.joined(residual.schedule) == plan->schedule);
            const Score joined = residual.joined(scoreOf(residual.problem, residual.schedule));
            QVERIFY(std::abs(joined.surcharge - plan->score.surcharge) < 1e-6);
            QVERIFY((Score{joined.makespan, joined.tardiness, plan->score.surcharge, joined.earliness,
                           joined.breaches}) == plan->score);
            const Schedule again = residual.joined(Dispatcher(residual.problem).follow(dispatchOf(residual.schedule)));
            QCOMPARE(brokenRules(plan->project, plan->problem, again, recordsOf(*plan)), QStringList());
            QVERIFY(drawsRealLines() || again == plan->schedule);
            QVERIFY(
                std::ranges::equal(again.visits, plan->schedule.visits, std::less_equal{}, &Visit::end, &Visit::end));
            QVERIFY(!isBetter(plan->score,
                              retimed(*plan, plan->schedule.order, dispatchOf(plan->schedule).teams)->score,
                              plan->origin.objective));
            const Waits waits(*plan);
            for (const int block : plan->schedule.order) {
                const WaitTotals totals = waits.totals(block, 0);
                const Visit& visit = plan->schedule.at(block, 0);
                QCOMPARE(totals.parts + totals.team + totals.other, visit.start - visit.arrive);
            }
            for (int part = 0; part < plan->problem.partCount(); ++part)
                QVERIFY(std::ranges::is_sorted(bufferHistory(*plan, part).levels, {}, &StockLevel::minute));
        });
    }
};

PANELPLAN_TEST(ReplanPropertyTest);
#include "replan_property_test.moc"
