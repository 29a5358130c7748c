#include "core/engine/search/paper/fastest_line.h"
#include "core/engine/search/paper/genetic.h"
#include "core/engine/search/paper/neh.h"
#include "core/engine/search/paper/position_update.h"
#include "core/engine/search/paper/team_genes.h"
#include "core/engine/timing/dispatcher.h"
#include "core/project/validation.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

#include <QTest>

#include <set>

using namespace panelplan;
using namespace panelplan::paper;

class PaperOperatorsTest : public QObject {
    Q_OBJECT

private slots:
    void aFallsEvenlyByEquation25() {
        QCOMPARE(linearA(0), 2.0);
        QCOMPARE(linearA(0.25), 1.5);
        QCOMPARE(linearA(1), 0.0);
    }

    void aFallsAsABellByEquation32() {
        QCOMPARE(nonlinearA(0), 2.0);
        QCOMPARE(nonlinearA(0.25), 2 / std::numbers::e);
        QCOMPARE(nonlinearA(0.5), 2 * std::exp(-4.0));
    }

    void teamMutationDecaysByEquation35() {
        QCOMPARE(teamMutationProbability(0), 0.5);
        QCOMPARE(teamMutationProbability(0.25), 0.5 / std::numbers::e);
        QCOMPARE(teamMutationProbability(1), 0.5 * std::exp(-16.0));
    }

    void ingredientsChooseTheStep() {
        const UpdateStep basic = updateStepAt(0.5, kGwo);
        QCOMPARE(basic.a, 1.0);
        QCOMPARE(basic.inertia, 1.0);
        QVERIFY(!basic.gaussianMutation);
        const UpdateStep improved = updateStepAt(0.5, kIgwo);
        QCOMPARE(improved.a, nonlinearA(0.5));
        QCOMPARE(improved.inertia, 0.65);
        QVERIFY(improved.gaussianMutation);
    }

    void encirclingFollowsEquations21To24And31() {
        // A = 2 * 2 * 0.75 - 2 = 1 and C = 0.5, so D = |0.5 * 4 - 10| = 8, and |2 - 5| = 3 at half the inertia.
        QCOMPARE(encircle(4, 10, {.a = 2}, 0.75, 0.25), -4.0);
        QCOMPARE(encircle(4, 10, {.a = 2, .inertia = 0.5}, 0.75, 0.25), 1.0);
        QCOMPARE(encircle(4, 10, {.a = 2}, 0.25, 0.25), 12.0);
    }

    void huntingAveragesThreeLeadersByEquations26To28() {
        const std::vector<double> alpha{1, 2};
        const std::vector<double> beta{4, 3};
        const std::vector<double> delta{7, 10};
        std::vector<double> position{5, 6};
        Random random(3);
        Random replay = random;
        std::vector<double> expected;
        for (std::size_t index = 0; index < position.size(); ++index) {
            double sum = 0;
            for (const double leader : {alpha[index], beta[index], delta[index]}) {
                const double bigA = 2 * 1.5 * replay.uniform() - 1.5;
                const double bigC = 2 * replay.uniform();
                sum += leader - bigA * std::abs(bigC * leader - 0.7 * position[index]);
            }
            expected.push_back(sum / 3);
        }
        updatePosition(position, {alpha, beta, delta}, {.a = 1.5, .inertia = 0.7}, {-100, 100}, random);
        QCOMPARE(position[0], expected[0]);
        QCOMPARE(position[1], expected[1]);
    }

    void gaussianMutationScalesTheWholeWolfByEquation34() {
        const std::vector<double> leader{3, 1, 2};
        std::vector<double> position(leader.size());
        Random random(1);
        const double factor = 1 + Random(random).normal();
        updatePosition(position, {leader, leader, leader}, {.a = 0, .gaussianMutation = true}, {-100, 100}, random);
        for (std::size_t index = 0; index < leader.size(); ++index)
            QCOMPARE(position[index], leader[index] * factor);
    }

    void aComponentThatWouldLeaveTheBoundsStays() {
        const std::vector<double> leader{-1, 3, 5};
        std::vector<double> position{2, 1, 0.5};
        Random random(1);
        updatePosition(position, {leader, leader, leader}, {.a = 0}, {0, 4}, random);
        QCOMPARE(position, (std::vector{2.0, 3.0, 0.5}));
    }

    void firstWolvesFollowEquations29And30() {
        Random random(5);
        Random replay = random;
        QCOMPARE(randomPosition(1, {2, 10}, random).front(), 2 + 8 * replay.uniform());
        QCOMPARE(oppositePosition(std::vector{2.0, 3.5, 10.0}, {2, 10}), (std::vector{10.0, 8.5, 2.0}));
    }

    void rovRanksAndUnranks() {
        std::vector<int> order;
        rankIntoOrder(std::vector{2.5, 0.0, 3.9, 0.0, 1.2}, order);
        QCOMPARE(order, (std::vector{1, 3, 4, 0, 2}));

        Random random(1);
        const std::vector wished{4, 0, 3, 1, 2};
        const std::vector<double> position = positionOfOrder(wished, random);
        QVERIFY(std::ranges::min(position) >= 0);
        QVERIFY(std::ranges::max(position) <= 5);
        rankIntoOrder(position, order);
        QCOMPARE(order, wished);
    }

    void teamCrossoverTakesOneStretchOfThePartner() {
        Random random(1);
        const std::vector partner(4, 1);
        std::set<std::vector<int>> seen;
        for (int trial = 0; trial < 300; ++trial) {
            std::vector teams(4, 0);
            crossTeams(teams, partner, random);
            const auto first = std::ranges::find(teams, 1);
            QVERIFY(first != teams.end());
            QVERIFY(std::find(std::find(first, teams.end(), 0), teams.end(), 1) == teams.end());
            seen.insert(teams);
        }
        QCOMPARE(seen.size(), 10U);
    }

    void teamMutationPicksAnotherTeamOfTheStation() {
        const Problem problem = compile(test::randomProject(2, {.blocks = 6, .stations = 3, .teams = 4}));
        const TeamGenes genes(problem);
        Random random(1);
        std::vector<int> teams = genes.randomTeams(random);
        for (int trial = 0; trial < 200; ++trial) {
            const std::vector<int> before = teams;
            genes.mutate(teams, 1, random);
            int changed = 0;
            for (int gene = 0; gene < std::ssize(teams); ++gene) {
                if (teams[gene] == before[gene])
                    continue;
                ++changed;
                QVERIFY(problem.teams[teams[gene]].efficiency[gene % 3] > 0);
            }
            QCOMPARE(changed, 1);
        }
    }

    void teamsBelongToPlacesInTheOrder() {
        const TeamGenes genes(compile(test::randomProject(1, {.blocks = 3, .stations = 2})));
        QCOMPARE(genes.byVisit(std::vector{0, 1, 2, 3, 4, 5}, std::vector{2, 0, 1}), (std::vector{2, 3, 4, 5, 0, 1}));
    }

    void nehsGenesDecodeIntoNehsPlan() {
        for (int seed = 1; seed <= 30; ++seed) {
            const Problem problem = compile(test::randomRealProject(seed, {.teams = 5}));
            SearchRun run(problem, {.threads = 1});
            Decoder decoder(run);
            const Individual neh = startFromNeh(decoder);
            const std::vector<int> teams = decoder.genes().byVisit(neh.teams, neh.order);
            QVERIFY(Dispatcher(problem).firstComeFirstServed(neh.order, teams) == *run.best());
        }
    }

    void newcomersWinTiesAndRepeatedScoresRankLast() {
        const Problem problem = compile(test::exampleProject());
        SearchRun run(problem, {.threads = 1});
        const auto tagged = [](int tag, Minutes makespan) { return Individual{.order = {tag}, .score = {makespan}}; };
        std::vector population{tagged(0, 10), tagged(1, 20), tagged(2, 20), tagged(3, 30)};
        Decoder(run).admit(population, {tagged(4, 20), tagged(5, 10)});
        std::vector<int> tags;
        for (const Individual& individual : std::as_const(population))
            tags.push_back(individual.order.front());
        QCOMPARE(tags, (std::vector{5, 4, 3, 0}));
    }

    void anImprovementIsOfferedThoughItWinsOnlyWhenHeldBack() {
        Problem problem;
        problem.stations.resize(1);
        problem.blocks = {{.work = {{.hours = 1}}, .due = 600}, {.work = {{.hours = 2}}, .due = 1200}};
        SearchRun run(problem, {.objective = Objective::JustInTime, .threads = 1});
        Decoder decoder(run);
        // Held back, the first order is less early than either claims to be, and the second is not early at all.
        std::vector<Individual> one{{.order = {1, 0}, .teams = {kNoTeam, kNoTeam}, .score = {.earliness = 1500}}};
        decoder.offerBest(one);
        QVERIFY(run.bestScore().earliness > 0);
        one.front() = {.order = {0, 1}, .teams = {kNoTeam, kNoTeam}, .score = {.earliness = 1499}};
        decoder.offerBest(one);
        QCOMPARE(run.bestScore().earliness, 0);
    }

    void orderCrossoverSortsAStretchLikeThePartner() {
        std::vector order{0, 1, 2, 3, 4, 5};
        crossOrders(order, std::vector{5, 3, 0, 1, 4, 2}, 1, 3);
        QCOMPARE(order, (std::vector{0, 3, 1, 2, 4, 5}));
    }

    void relaxationPricesInsertionsAsTheTimetableDoes() {
        Random random(1);
        for (int stations = 1; stations <= 5; ++stations) {
            Problem problem;
            problem.stations.resize(stations);
            problem.blocks.resize(7);
            for (Problem::Block& block : problem.blocks) {
                block.release = random.chance(0.4) ? random.below(1500) : 0;
                for (int station = 0; station < stations; ++station)
                    block.work.push_back({.hours = random.below(16) / 2.0});
            }
            const std::vector order{3, 0, 5, 1, 4, 2};
            const std::vector<Minutes> makespans = FastestLine(problem).insertionMakespans(order, 6);
            for (int place = 0; place <= 6; ++place) {
                std::vector<int> tried = order;
                tried.insert(tried.begin() + place, 6);
                QCOMPARE(makespans[place], scoreOf(problem, Dispatcher(problem).firstComeFirstServed(tried)).makespan);
            }
        }
    }
};

PANELPLAN_TEST(PaperOperatorsTest);
#include "paper_operators_test.moc"
