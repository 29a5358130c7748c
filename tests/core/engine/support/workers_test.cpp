#include "core/engine/support/workers.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class WorkersTest : public QObject {
    Q_OBJECT

private slots:
    void workersRunEachItemOnceAndPassOnFailures() {
        Workers workers(3);
        std::vector<int> runs(100);
        workers.forEach(100, [&](int item, int) { ++runs[item]; });
        QVERIFY(runs == std::vector<int>(100, 1));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, workers.forEach(200, [&](int item, int) { ++runs.at(item); }));
    }

    void workersThatFellAsleepWakeUp() {
        Workers workers(3);
        std::vector<int> runs(3);
        for (int loop = 0; loop < 3; ++loop) {
            QTest::qSleep(10);
            workers.forEach(3, [&](int item, int worker) {
                QTest::qSleep(1 + 10 * worker);
                ++runs[item];
            });
        }
        QVERIFY(runs == std::vector<int>(3, 3));
    }
};

PANELPLAN_TEST(WorkersTest);
#include "workers_test.moc"
