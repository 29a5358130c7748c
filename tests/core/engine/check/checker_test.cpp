#include "core/base/error.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class CheckerTest : public QObject {
    Q_OBJECT

    static QString faultOf(const Project& project, const Schedule& schedule) {
        try {
            return makePlan(project, schedule, {}) ? QString() : QString("no plan");
        } catch (const Error& error) {
            return error.message();
        }
    }

private slots:
    void checkerNamesEachBrokenRule() {
        const Schedule valid = test::examplePlan()->schedule;
        const auto faultAfter = [&](const std::function<void(Project&, Schedule&)>& spoil) {
            Project project = test::exampleProject();
            Schedule schedule = valid;
            spoil(project, schedule);
            return faultOf(project, schedule);
        };
        QCOMPARE(faultAfter([](auto&, auto&) {}), QString());
        QVERIFY(faultAfter([](auto&, auto& s) { s.order = {0, 0}; }).contains("exactly once"));
        QVERIFY(faultAfter([](auto&, auto& s) { s.order = {1, 0}; }).contains("Y must come after X"));
        QVERIFY(faultAfter([](auto& p, auto&) {
                    p.blocks[0].position = 2, p.blocks[1].after.clear();
                }).contains("X is pinned to position 2"));
        QVERIFY(faultAfter([](auto&, auto& s) { s.at(1, 1).leave = 800; }).contains("not in this order"));
        QVERIFY(faultAfter([](auto&, auto& s) { s.at(1, 0).leave = 500; }).contains("at another time"));
        QVERIFY(faultAfter([](auto&, auto& s) { s.at(1, 0).arrive = 100; }).contains("before X has left"));
        QVERIFY(faultAfter([](auto&, auto& s) { s.at(0, 0).team = 1; }).contains("qualified"));
        QVERIFY(faultAfter([](auto&, auto& s) { s.at(1, 0).end = 290; }).contains("110 min, not 120"));
        QVERIFY(faultAfter([](auto& p, auto&) { p.parts[0].capacity = 1; }).contains("before its parts"));
        QVERIFY(faultAfter([](auto& p, auto&) { p.blocks[1].release = 4.0; }).contains("release"));
        QVERIFY(faultAfter([](auto& p, auto&) { p.blocks[0].teams["S2"] = "A"; }).contains("pinned to team A"));
        QVERIFY(faultAfter([](auto& p, auto&) { p.teams[1].absences << Window{8.0, 9.0}; }).contains("absent"));
        QVERIFY(faultAfter([](auto& p, auto&) { p.stations[0].outages << Window{1.0, 2.0}; }).contains("service"));
        QVERIFY(faultAfter([](auto& p, auto& s) {
                    p.teams[1].efficiency["S1"] = 1;
                    s.at(1, 0) = {1, 180, 290, 410, 540};
                }).contains("at once"));
    }
};

PANELPLAN_TEST(CheckerTest);
#include "checker_test.moc"
