#include "core/project/validation.h"
#include "core/whatif/advice_wording.h"
#include "tests/support/planted_lines.h"
#include "tests/support/projects.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

#include <QTest>

namespace panelplan {
namespace {

using namespace test;

constexpr SearchOptions kBriefAdvice{.iterations = 3};

QStringList titlesOf(const AdviceReport& report) {
    QStringList titles;
    for (const Suggestion& suggestion : report.suggestions)
        titles << textOf(suggestion.change, report.plan->project).title;
    return titles;
}

/// Six blocks on a line without teams, each with these hours at S1 and S2.
Project sixAlike(double first, double second) {
    Project project{.stations = {{"S1"}, {"S2"}}};
    for (int block = 1; block <= 6; ++block)
        project.blocks.append({.id = QStringLiteral("B%1").arg(block), .hours = {{"S1", first}, {"S2", second}}});
    return project;
}

Suggestion firstOfKind(const AdviceReport& report, LineChange::Kind kind) {
    const auto found =
        std::ranges::find_if(report.suggestions, [&](const auto& each) { return each.change.kind == kind; });
    return found == report.suggestions.end() ? Suggestion() : *found;
}

} // namespace

class AdviceTest : public QObject {
    Q_OBJECT

private slots:
    void findsSlowFabrication() {
        const AdviceReport report = advise(planAsEntered(lineShortOfFrames()), kBriefAdvice);
        QCOMPARE(titlesOf(report), QStringList{"Fabricate Frame faster"});
        // 24 frames take 19.2 h instead of 24.
        QCOMPARE(report.suggestions[0].saved, 288);
        QCOMPARE(report.suggestions[0].plan->project.parts[0].rate, 1.25);
        QCOMPARE(report.suggestions[0].plan->score.makespan, 28 * 60 - 288);
        QCOMPARE(report.unchanged, report.plan);
    }

    /// The only block that needs frames comes last, when a larger buffer would have had the time to fill.
    void findsASmallBuffer() {
        Project project = balancedLine();
        project.parts = {{.id = "Frame", .station = "S2", .rate = 1, .capacity = 2}};
        project.blocks[5].parts["Frame"] = 10;
        project.blocks[5].position = 6;
        const AdviceReport report = advise(planAsEntered(project), kBriefAdvice);
        QCOMPARE(titlesOf(report), (QStringList{"Enlarge the buffer for Frame", "Fabricate Frame faster"}));
        QCOMPARE(report.suggestions[0].saved, 8 * 60);
    }

    void findsAnOverworkedTeam() {
        Project project = balancedLine();
        project.teams[1].efficiency = {{"S2", 1}, {"S3", 1}};
        project.teams[2].efficiency = {{"S1", 1}};
        const AdviceReport report = advise(planAsEntered(project), kBriefAdvice);
        QVERIFY(titlesOf(report).contains("Add a team like T2"));
        QVERIFY(titlesOf(report).contains("Teach T3 to work at S3"));
        QVERIFY(!titlesOf(report).contains("Add a team like T1"));
        QCOMPARE(report.suggestions[0].saved, (26 - 16) * 60);
        QVERIFY(std::ranges::is_sorted(report.suggestions, std::greater{}, &Suggestion::saved));
    }

    void reportsNothingWhereThereIsNothingToGain() {
        const AdviceReport report = advise(planAsEntered(balancedLine()), kBriefAdvice);
        QCOMPARE(report.tried, 9);
        QCOMPARE(titlesOf(report), QStringList());
        QVERIFY(summaryOf(report).startsWith("No single change"));
    }

    /// Parts never run short here, so whatever a search gains with more of them it gains without.
    void aPoorPlanDoesNotMakeAUselessChangeLookGood() {
        for (int seed = 1; seed <= 4; ++seed) {
            Project project = randomProject(seed, {.blocks = 12, .teams = 0, .everyRule = false});
            for (Part& part : project.parts)
                part.capacity = part.stock = 5000;
            const AdviceReport report = advise(planAsEntered(project), {.iterations = 1});
            for (const Suggestion& suggestion : report.suggestions)
                QVERIFY(suggestion.change.reshapesLine());
            QVERIFY(report.unchanged->score.makespan < report.plan->score.makespan);
            QVERIFY(betterPlanText(report).contains("sooner"));
        }
    }

    void ranksByLatenessIfThatIsTheObjective() {
        Project project = lineShortOfFrames();
        for (Block& block : project.blocks)
            block.due = 20.0;
        const AdviceReport report =
            advise(planAsEntered(project), {.objective = Objective::Tardiness, .iterations = 3});
        QCOMPARE(report.measure, Objective::Tardiness);
        // The last blocks end at 24 and 28 h, and with faster frames at 20 and 23.2 h.
        QCOMPARE(report.suggestions.value(0).saved, 12 * 60 - 192);
    }

    /// The first block arrives at 2 h and must find its 2 frames; all later ones wait for theirs anyway.
    void namesTheSmallestBufferThatCostsNothing() {
        const AdviceReport report = advise(planAsEntered(lineShortOfFrames()), kBriefAdvice);
        QCOMPARE(report.spareBuffers, (std::vector<SpareBuffer>{{0, 2}}));
        QCOMPARE(report.lean.plan->score, report.plan->score);
        QVERIFY(spareBuffersText(report).contains("Frame from 20 to 2 pieces"));

        const AdviceReport again = advise(report.lean.plan, kBriefAdvice);
        QVERIFY(again.spareBuffers.empty());
        QCOMPARE(spareBuffersText(again), QString());
    }

    void aChangeIsTheSameInTheProjectAndInItsNumbers() {
        for (int seed = 1; seed <= 25; ++seed) {
            const PlanPtr plan = planAsEntered((seed > 5 ? randomRealProject : randomProject)(seed, {}));
            const std::vector<LineChange> changes = changesToTry(plan->problem, plan->schedule);
            QVERIFY(changes.size() > (seed > 5 ? 0 : 4));
            for (const LineChange& change : changes)
                QVERIFY(compile(withChange(plan->project, change)) == withChange(plan->problem, change));
        }
    }

    void findsAStationThatNeedsASecondBay() {
        const AdviceReport report = advise(planAsEntered(sixAlike(1, 4)), kBriefAdvice);
        QCOMPARE(titlesOf(report), QStringList{"Add a lane at S2"});
        QCOMPARE(report.suggestions[0].saved, (25 - 14) * 60);
        QCOMPARE(report.suggestions[0].plan->project.stations[1].lanes, (QStringList{"A", "B"}));
    }

    void aNewLaneGetsTeamsLikeThoseThatAreTiedToTheLast() {
        Project project = sixAlike(0, 4);
        project.stations[1].lanes = {"A", "B"};
        project.teams = {{.id = "TA", .efficiency = {{"S2", 1}}, .lanes = {"A"}},
                         {.id = "TB", .efficiency = {{"S2", 1}}, .lanes = {"B"}}};
        const Suggestion lane = firstOfKind(advise(planAsEntered(project), kBriefAdvice), LineChange::Kind::ExtraLane);
        QCOMPARE(lane.saved, 4 * 60);
        QCOMPARE(lane.plan->project.teams.last().lanes, QStringList{"C"});
    }

    /// B3's long first job can run while B2 waits off the line for B1.
    void findsAMissingWaitingPlace() {
        Project project = sixAlike(1, 1);
        project.blocks.resize(3);
        project.blocks[0].hours["S2"] = project.blocks[2].hours["S1"] = 5;
        for (int row = 0; row < 3; ++row)
            project.blocks[row].position = row + 1;
        const AdviceReport report = advise(planAsEntered(project), kBriefAdvice);
        QCOMPARE(firstOfKind(report, LineChange::Kind::WaitingPlace).saved, 4 * 60);
    }

    /// The work takes 48 h with or without the Saturday, but then ends on it and not on Monday.
    void overtimeIsJudgedOnTheWallClock() {
        Project project = sixAlike(8, 0);
        project.calendar = {.start = "2027-03-22T07:00"};
        std::fill_n(project.calendar->shifts.begin(), 5, QList<Shift>{{"07:00", "15:00"}});
        project.teams = {{.id = "T", .efficiency = {{"S1", 1}}, .shifts = project.calendar->shifts}};
        const AdviceReport report = advise(planAsEntered(project), kBriefAdvice);
        const Suggestion overtime = firstOfKind(report, LineChange::Kind::OvertimeDay);
        QCOMPARE(overtime.saved, 8 * 60);
        QCOMPARE(overtime.plan->score.makespan, 48 * 60);
        QCOMPARE(wallTimeText(overtime.plan->calendar->endTime(48 * 60)), "2027-03-27T15:00");
    }

    void saysWhatEachRuleCosts() {
        Project project = sixAlike(1, 1);
        project.rules = {{.id = "loose", .name = "Ten a day", .most = 10},
                         {.id = "tight", .name = "Three a day", .most = 3},
                         {.id = "unused", .off = true, .most = 1}};
        QCOMPARE(ruleCostLines(advise(planAsEntered(project), kBriefAdvice)),
                 (QStringList{"Keeping “Three a day” costs 21.0 h.", "No cost could be measured for “Ten a day”."}));
    }

    void keepsThePastOfRealLines() {
        int plans = 0;
        for (int seed = 1; seed <= 12; ++seed) {
            const Project project = randomRealProject(seed, {.blocks = 5, .stations = 3, .teams = seed % 3});
            const PlanPtr plan = runningWorkspace(project, {.now = 1.5 * seed}).plan;
            const AdviceReport report =
                advise(plan, {.objective = static_cast<Objective>(seed / 4 % 3), .iterations = 1});
            QCOMPARE(report.ruleCosts.size(), std::ranges::count(project.rules, false, &Rule::off));
            for (const Suggestion& suggestion : report.suggestions + report.ruleCosts) {
                ++plans;
                const auto pastOf = [&](const Visit& visit) { return std::min(visit.start, plan->now); };
                QVERIFY(
                    std::ranges::equal(plan->schedule.visits, suggestion.plan->schedule.visits, {}, pastOf, pastOf));
            }
        }
        QVERIFY(plans > 12);
    }

    void threadsChangeNothing() {
        const PlanPtr plan = planAsEntered(randomProject(2, {.blocks = 6, .stations = 3}));
        const AdviceReport one = advise(plan, {.iterations = 1, .threads = 1});
        const AdviceReport three = advise(plan, {.iterations = 1, .threads = 3});
        QVERIFY(!one.suggestions.isEmpty());
        QCOMPARE(suggestionTable(one), suggestionTable(three));
    }

    void keepsThePastOfARunningLine() {
        int suggestions = 0;
        for (int seed = 1; seed <= 8; ++seed) {
            const Progress news{.now = 2.5 * seed, .lateParts = {{"R1", 1.0, 12.0}}};
            const PlanPtr plan = runningWorkspace(randomProject(seed, {.blocks = 6, .stations = 3}), news).plan;
            for (const Suggestion& suggestion : advise(plan, {.iterations = 1}).suggestions) {
                ++suggestions;
                for (std::size_t visit = 0; visit < plan->schedule.visits.size(); ++visit) {
                    const Minutes before = plan->schedule.visits[visit].start;
                    const Minutes after = suggestion.plan->schedule.visits[visit].start;
                    QVERIFY(before < plan->now ? after == before : after >= plan->now);
                }
            }
        }
        QVERIFY(suggestions > 8);
    }

    void stoppingClaimsNothingUnconfirmed() {
        std::stop_source source;
        const AdviceReport report = advise(planAsEntered(lineShortOfFrames()), {.iterations = 3, .threads = 1},
                                           {source.get_token(), [&](double) { source.request_stop(); }});
        QVERIFY(report.stopped);
        QCOMPARE(report.tried, 0);
        QCOMPARE(titlesOf(report), QStringList());
    }

    void anEmptyLineGetsNoAdvice() {
        const AdviceReport report = advise(planAsEntered({.stations = {{.id = "S"}}}), {});
        QCOMPARE(report.tried, 0);
        QCOMPARE(titlesOf(report), QStringList());
    }
};

PANELPLAN_TEST(AdviceTest);

} // namespace panelplan

#include "advice_test.moc"
