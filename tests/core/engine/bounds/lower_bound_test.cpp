#include "core/engine/bounds/lower_bound.h"
#include "core/project/validation.h"
#include "tests/support/exhaustive.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class LowerBoundTest : public QObject {
    Q_OBJECT

private slots:
    void boundNeverPassesTheOptimum() {
        int tight = 0;
        for (int seed = 0; seed < 300; ++seed) {
            const int stations = 1 + seed % 3;
            const Problem problem = compile(test::randomProject(
                seed, {stations == 3 ? 3 : 4, stations, seed / 3 % 4, seed / 12 % 3, seed % 2 == 0}));
            const Score bound = lowerBound(problem);
            const Minutes makespan = scoreOf(problem, test::exhaustiveOptimum(problem, Objective::Makespan)).makespan;
            QVERIFY2(bound.makespan <= makespan, qPrintable(QString::number(seed)));
            QVERIFY2(bound.tardiness == 0 ||
                         bound.tardiness <=
                             scoreOf(problem, test::exhaustiveOptimum(problem, Objective::Tardiness)).tardiness,
                     qPrintable(QString::number(seed)));
            tight += bound.makespan == makespan ? 1 : 0;
        }
        QVERIFY(tight > 40);
    }
};

PANELPLAN_TEST(LowerBoundTest);
#include "lower_bound_test.moc"
