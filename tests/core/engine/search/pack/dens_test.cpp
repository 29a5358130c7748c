#include "core/engine/search/pack/dens.h"
#include "tests/support/registry.h"

#include <QTest>

#include <numeric>

using namespace panelplan;
using namespace panelplan::hybrid;

class DensTest : public QObject {
    Q_OBJECT

    static std::vector<int> rising(int count) {
        std::vector<int> order(count);
        std::iota(order.begin(), order.end(), 0);
        return order;
    }

private slots:
    void aStepTakesTheLeadersBlocksAndKeepsTheOthersInOrder() {
        const std::vector<int> leader{4, 5, 0, 3, 2, 1};
        QCOMPARE(stepToward(rising(6), leader, 1, 3), (std::vector{1, 5, 0, 3, 2, 4}));
        QCOMPARE(stepToward(rising(6), leader, 0, 6), leader);
        QCOMPARE(neighboursApart(rising(6), leader), 4);
    }

    void densStayApartUntilThePackClosesIn() {
        std::vector<int> alike = rising(40);
        std::swap(alike[0], alike[1]);
        std::vector<int> other = rising(40);
        std::ranges::reverse(other);
        const std::vector<Find> finds{{{102}, other}, {{101}, alike}, {{100}, rising(40)}};
        for (const auto& [a, second] : {std::pair(1.0, 102), {0.1, 101}}) {
            Dens dens(2, Objective::Makespan);
            dens.admit(finds, a);
            QCOMPARE(dens.at(0).score.makespan, 100);
            QCOMPARE(dens.at(1).score.makespan, second);
            Random random(1);
            QVERIFY(a < 1 ||
                    neighboursApart(dens.ledOrder(1, random), rising(40)) < neighboursApart(other, rising(40)));
        }
    }
};

PANELPLAN_TEST(DensTest);
#include "dens_test.moc"
