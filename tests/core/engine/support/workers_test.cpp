#include "core/engine/support/workers.h"
#include "tests/support/registry.h"

#include <QTest>

#ifdef __GLIBC__
#include <pthread.h>
#endif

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

    void aFileCannotAskForBillionsOfThreads() { QCOMPARE(resolvedThreadCount(INT32_MAX), kMostWorkers); }

    void theWorkIsDoneIfNoThreadStarts() {
#ifdef __GLIBC__
        pthread_attr_t usual;
        pthread_attr_t impossible;
        pthread_getattr_default_np(&usual);
        pthread_attr_init(&impossible);
        pthread_attr_setstacksize(&impossible, SIZE_MAX / 4);
        pthread_setattr_default_np(&impossible);
        Workers workers(3);
        pthread_setattr_default_np(&usual);
        pthread_attr_destroy(&usual);
        pthread_attr_destroy(&impossible);
        QCOMPARE(workers.count(), 1);
        int runs = 0;
        workers.forEach(10, [&](int, int) { ++runs; });
        QCOMPARE(runs, 10);
#else
        QSKIP("Needs a way to keep threads from starting.");
#endif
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
