#include "core/engine/timing/dispatcher.h"
#include "core/project/validation.h"
#include "tests/support/registry.h"

#include <QTest>

namespace panelplan {

class ActualMinutesTest : public QObject {
    Q_OBJECT

private slots:
    void anOverrunPausesAtPlannedWindows_data() {
        QTest::addColumn<qint64>("actual");
        QTest::addColumn<qint64>("end");
        QTest::newRow("shorter") << 100LL << 100LL;
        QTest::newRow("as planned") << 120LL << 120LL;
        QTest::newRow("into the outage and the absence that overlaps it") << 130LL << 310LL;
        QTest::newRow("up to the second outage") << 180LL << 360LL;
        QTest::newRow("past it") << 181LL << 421LL;
    }

    void anOverrunPausesAtPlannedWindows() {
        QFETCH(qint64, actual);
        QFETCH(qint64, end);
        const Problem problem = compile({.stations = {{.id = "S", .outages = {{2.0, 4.0}, {6.0, 7.0}}}},
                                         .teams = {{.id = "T", .efficiency = {{"S", 1}}, .absences = {{3.0, 5.0}}}},
                                         .blocks = {{.id = "B", .hours = {{"S", 2}}}}});
        const std::vector<Minutes> minutes{actual};
        Dispatcher dispatcher(problem);
        dispatcher.follow(dispatchOf(scheduleAsEntered(problem)));
        const Visit visit = dispatcher.repeat({minutes}).at(0, 0);
        QCOMPARE(visit.start, 0);
        QCOMPARE(visit.end, end);
    }
};

PANELPLAN_TEST(ActualMinutesTest);

} // namespace panelplan

#include "actual_minutes_test.moc"
