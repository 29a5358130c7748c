#include "core/engine/problem/availability.h"
#include "core/engine/support/random.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class AvailabilityTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithCountingMinutes() {
        for (int seed = 0; seed < 500; ++seed) {
            Random random(seed);
            std::vector<bool> closed(400);
            std::array<std::vector<Interval>, 2> lists;
            for (std::vector<Interval>& windows : lists) {
                while (random.chance(0.7)) {
                    const int from = random.below(100);
                    windows.push_back({from, from + random.between(1, 20)});
                    std::fill(closed.begin() + from, closed.begin() + windows.back().to, true);
                }
                windows = merged(windows);
            }
            const auto openIn = [&](Minutes from, Minutes to) {
                return std::count(closed.begin() + from, closed.begin() + to, false);
            };
            const Availability availability(lists[0], lists[1]);
            const int time = random.below(110);
            const int work = random.between(1, 30);
            Minutes fit = time;
            while (openIn(fit, fit + work) < work)
                ++fit;
            Minutes end = time;
            while (openIn(time, end) < work)
                ++end;
            QCOMPARE(availability.firstFit(time, work), fit);
            QCOMPARE(availability.endOf(time, work), end);
            QCOMPARE(availability.workedIn({time, time + work}), openIn(time, time + work));
            QCOMPARE(availability.startOf(end, work),
                     std::find(closed.begin() + time, closed.end(), false) - closed.begin());
        }
    }
};

PANELPLAN_TEST(AvailabilityTest);
#include "availability_test.moc"
