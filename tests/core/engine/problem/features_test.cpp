#include "core/engine/problem/features.h"
#include "core/engine/search/pack/local_search.h"
#include "core/exact/milp.h"
#include "core/project/validation.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class FeaturesTest : public QObject {
    Q_OBJECT

    static Project flowShop() {
        return {
            .stations = {{.id = "S1"}, {.id = "S2"}},
            .teams = {{.id = "A", .efficiency = {{"S1", 1}}}, {.id = "B", .efficiency = {{"S2", 1}}}, {.id = "Spare"}},
            .parts = {{.id = "Frame", .station = "S2", .rate = 1, .capacity = 2}},
            .blocks = {{.id = "X", .hours = {{"S1", 3}, {"S2", 5}}}, {.id = "Y", .hours = {{"S1", 2}, {"S2", 5}}}}};
    }

private slots:
    void eachFeatureIsSeenAndSwitchesOffWhatDoesNotKnowIt() {
        using enum Feature;
        const std::vector<std::pair<Features, std::function<void(Problem&)>>> cases{
            {{}, [](Problem&) {}},
            {{TeamChoice}, [](Problem& p) { p.stations[0].teams = {0, 2}, p.teams[2].efficiency[0] = 1; }},
            {{SharedTeams}, [](Problem& p) { p.stations[1].teams = {0}, p.teams[0].efficiency[1] = 1; }},
            {{Parts}, [](Problem& p) { p.blocks[0].pieces[0] = 1; }},
            {{Windows}, [](Problem& p) { p.stations[0].outages = {{1, 2}}; }},
            {{Windows}, [](Problem& p) { p.teams[0].absences = {{1, 2}}; }},
            {{Releases}, [](Problem& p) { p.blocks[0].release = 1; }},
            {{DueDates}, [](Problem& p) { p.blocks[0].due = 1; }},
            {{OrderRules}, [](Problem& p) { p.blocks[1].after = {0}; }},
            {{OrderRules}, [](Problem& p) { p.blocks[1].lastPosition = 0; }},
            {{BusyTeams}, [](Problem& p) { p.start.teamsFree[0] = 1; }},
            {{Lanes}, [](Problem& p) { p.stations[1].lanes = 2, p.stations[1].section = 1; }},
            {{WaitingPlaces}, [](Problem& p) { p.stations[1].waiting = 1; }},
            {{TeamShifts}, [](Problem& p) { p.teams[0].shifts = Shifts({{0, 60}}, 0, 120); }},
            {{DailyLimits}, [](Problem& p) { p.dailyLimits = {{0, {1, 1}, {1}}}; }},
            {{SequenceRules}, [](Problem& p) { p.sequenceRules = {{.groups = {0, 0}}}; }},
            {{DueDates, Priorities}, [](Problem& p) { p.blocks[0].due = 1, p.blocks[0].priority = 2; }},
            {{LateParts}, [](Problem& p) { p.start.stores[0].stopped = {{0, 1}}; }}};
        for (const auto& [expected, change] : cases) {
            Problem problem = compile(flowShop());
            change(problem);
            const SearchRun run(problem, {.objective = Objective::Tardiness, .threads = 1});
            QCOMPARE(run.features(), expected);
            QCOMPARE(hybrid::flowShopSearch(run, {}) != nullptr, expected.areAmong({WaitingPlaces}));
            QCOMPARE(hybrid::waveSearch(run, {}) != nullptr, expected.areAmong(kSingleLane));
            if (!expected.areAmong(kSingleLane))
                PANELPLAN_VERIFY_MENTIONS(test::errorOf([&] { return milpFile(problem, Objective::Tardiness); }),
                                          "cannot plan a line with");
        }
    }
};

PANELPLAN_TEST(FeaturesTest);
#include "features_test.moc"
