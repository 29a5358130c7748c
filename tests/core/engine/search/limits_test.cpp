#include "core/replan/replan.h"
#include "core/solve/solve.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

/// Each search on lines at the stated limits. A plan is only made if the checker accepts it.
class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("algorithm");
        for (const char* name : {"hybrid", "igwo", "gwo", "ga", "neh"})
            QTest::newRow(name) << name;
    }

    void everyPartTypeIsLateOnTheWidestLine() {
        QFETCH_GLOBAL(const QString, algorithm);
        Project project = test::randomProject(5, {8, kMaxStations, kMaxTeams, kMaxParts, false});
        Progress progress{.now = 0.5};
        for (Part& part : project.parts) {
            part.capacity = part.stock = 10;
            for (Block& block : project.blocks)
                block.parts[part.id] = 4;
            progress.lateParts.append({part.id, 0.5, 500.0});
        }
        const PlanPtr plan =
            replan({.project = project, .baseline = test::planAsEntered(project), .progress = progress},
                   {.algorithm = *algorithmNamed(algorithm), .iterations = 3, .population = 3, .threads = 2});
        // The stock covers two blocks, and the third waits.
        const int station = indexOfId(project.stations, project.parts.first().station);
        QVERIFY(plan->schedule.at(plan->schedule.order[1], 0).start < 500 * 60);
        QVERIFY(plan->schedule.at(plan->schedule.order[2], station).start > 500 * 60);
    }

    void theLongestLineIsPlanned() {
        QFETCH_GLOBAL(const QString, algorithm);
        const PlanPtr plan =
            optimize(test::randomProject(5, {kMaxBlocks, 2, 3, 1, false}),
                     {.algorithm = *algorithmNamed(algorithm), .seconds = 0.2, .population = 3, .threads = 2});
        QCOMPARE(std::ssize(plan->schedule.order), kMaxBlocks);
        QVERIFY(plan->origin.lowerBound <= plan->score.makespan);
    }
};

PANELPLAN_TEST(LimitsTest);
#include "limits_test.moc"
