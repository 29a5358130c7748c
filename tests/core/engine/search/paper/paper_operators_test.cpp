#include "core/engine/search/paper/fastest_line.h"
#include "core/engine/search/paper/genetic.h"
#include "core/engine/search/paper/position_update.h"
#include "core/engine/search/paper/team_genes.h"
#include "core/engine/timing/dispatcher.h"
#include "core/project/validation.h"
#include "tests/support/projects.h"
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

    void gaussianMutationScalesWithThePositionByEquation34() {
        const std::vector<double> leader(20'000, 3.0);
        std::vector<double> position(leader.size());
        Random random(1);
        updatePosition(position, {leader, leader, leader}, {.a = 0, .gaussianMutation = true}, {-100, 100}, random);
        double sum = 0;
        double squares = 0;
        for (const double x : position) {
            sum += x;
            squares += (x - 3) * (x - 3);
        }
        QVERIFY(std::abs(sum / 20'000 - 3) < 0.1);
        QVERIFY(std::abs(std::sqrt(squares / 20'000) - 3) < 0.1);

        updatePosition(position, {leader, leader, leader}, {.a = 0, .gaussianMutation = true}, {0, 4}, random);
        QCOMPARE(std::ranges::min(position), 0.0);
        QCOMPARE(std::ranges::max(position), 4.0);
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

    void teamMutationPicksAnotherAllowedTeam() {
        const Problem problem = compile(test::randomProject(2, {.blocks = 6, .stations = 3, .teams = 4}));
        const TeamGenes genes(problem);
        Random random(1);
        std::vector<int> teams = genes.randomTeams(random);
        for (int trial = 0; trial < 200; ++trial) {
            const std::vector<int> before = teams;
            genes.mutate(teams, 1, random);
            int changed = 0;
            for (int visit = 0; visit < std::ssize(teams); ++visit) {
                changed += teams[visit] != before[visit] ? 1 : 0;
                QCOMPARE(std::ranges::count(problem.teamsFor(visit / 3, visit % 3), teams[visit]), 1);
            }
            QCOMPARE(changed, 1);
        }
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
