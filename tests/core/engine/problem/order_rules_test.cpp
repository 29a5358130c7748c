#include "core/engine/problem/order_rules.h"
#include "core/engine/support/random.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class OrderRulesTest : public QObject {
    Q_OBJECT

private slots:
    void findsAnAllowedOrderExactlyWhenThereIsOne() {
        int impossible = 0;
        for (int seed = 0; seed < 300; ++seed) {
            Random random(seed);
            Problem problem;
            problem.blocks.resize(5);
            for (int block = 0; block < 5; ++block) {
                Problem::Block& rules = problem.blocks[block];
                if (block > 0 && random.chance(0.4))
                    rules.after.push_back(random.below(block));
                if (random.chance(0.4)) {
                    rules.firstPosition = random.below(5);
                    rules.lastPosition = rules.firstPosition + random.below(3);
                }
            }
            const auto obeys = [&](const std::vector<int>& order) {
                return std::ranges::all_of(order, [&](int block) {
                    const auto place = [&](int which) { return std::ranges::find(order, which) - order.begin(); };
                    const Problem::Block& rules = problem.blocks[block];
                    return place(block) >= rules.firstPosition && place(block) <= rules.lastPosition &&
                           (rules.after.empty() || place(rules.after.front()) < place(block));
                });
            };
            const OrderRules rules(problem);
            std::vector<int> order{0, 1, 2, 3, 4};
            bool exists = false;
            do {
                exists = exists || obeys(order);
                QCOMPARE(rules.allows(order), obeys(order));
                QVERIFY(rules.unplaceableBlock() || obeys(rules.repaired(order)));
            } while (std::ranges::next_permutation(order).found);
            QCOMPARE(!rules.unplaceableBlock(), exists);
            impossible += exists ? 0 : 1;
        }
        QVERIFY(impossible > 20);
    }
};

PANELPLAN_TEST(OrderRulesTest);
#include "order_rules_test.moc"
