#include "core/formats/project_file/project_file.h"
#include "core/replan/replan.h"
#include "core/solve/solve.h"
#include "core/study/generate.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

/// How good the default search is on each kind of line, at a fixed amount of work. Each line has a level: the mean of
/// several seeds, in minutes. A kind may end half a per cent above its levels on average, so a search that
/// is one per cent worse fails. Lower the levels when the search improves.
class SearchQualityTest : public QObject {
    Q_OBJECT

    struct Line {
        Workspace workspace; ///< It is replanned if it has a baseline.
        double level = 0;
    };

    static Project stored(const QString& name) {
        return loadWorkspace(test::dataPath("cases/" + name + ".panelplan")).project;
    }

    static Project staffed(int blocks, int stations, int teams, HoursKind hours, std::uint64_t seed) {
        return withTeamsAndParts(generateLine(blocks, stations, hours, seed), teams, kUsualPartCount, seed);
    }

    /// Due dates that most blocks miss, in another order than that of the list.
    static Project withDueDates(Project project, double hoursPerBlock) {
        for (int block = 0; block < project.blocks.size(); ++block)
            project.blocks[block].due = hoursPerBlock * static_cast<double>(block * 7 % project.blocks.size());
        return project;
    }

    /// The order as entered has run for 30 h when a station breaks down and a part type comes late.
    static Workspace disturbed(const Project& project) {
        Workspace workspace{.project = project, .baseline = test::planAsEntered(project), .progress = {.now = 30.0}};
        workspace.project.stations[3].outages.append({30.0, 36.0});
        workspace.progress.lateParts.append({project.parts[0].id, 30.0, 42.0});
        return workspace;
    }

    static void expectLevels(const QList<Line>& lines, Objective objective = Objective::Makespan,
                             int iterations = 100) {
        constexpr unsigned kSeeds = 4;
        double ratios = 0;
        QStringList reached;
        for (const Line& line : lines) {
            double mean = 0;
            for (std::uint64_t seed = 1; seed <= kSeeds; ++seed) {
                const SearchOptions options{
                    .objective = objective, .iterations = iterations, .seed = seed, .threads = 1};
                const PlanPtr plan = line.workspace.baseline ? replan(line.workspace, options)
                                                             : optimize(line.workspace.project, options);
                mean += static_cast<double>(primary(plan->score, objective)) / kSeeds;
            }
            ratios += mean / line.level;
            reached << QString::number(mean, 'f', 0);
        }
        const double excess = 100 * (ratios / static_cast<double>(lines.size()) - 1);
        qInfo("Reached %s: %+.2f %% against the levels.", qPrintable(reached.join(", ")), excess);
        QVERIFY(excess < 0.5);
    }

private slots:
    void teamsAndParts() {
        expectLevels({{{stored("yard-20x8-t6")}, 10260},
                      {{stored("yard-60x8-t8")}, 23051},
                      {{stored("mixed-20x10-t8")}, 109870}});
    }

    void flowShops() {
        expectLevels({{{generateLine(20, 10, HoursKind::Uniform, 1)}, 101280},
                      {{generateLine(50, 10, HoursKind::Uniform, 2)}, 213450},
                      {{generateLine(200, 10, HoursKind::Uniform, 3)}, 790545}});
    }

    // Their iterations take half as long as those of other lines.
    void shortLines() {
        expectLevels({{{staffed(6, 8, 5, HoursKind::Uniform, 25)}, 48840},
                      {{staffed(8, 6, 4, HoursKind::Uniform, 2)}, 53912},
                      {{staffed(10, 8, 6, HoursKind::Yard, 3)}, 6772}},
                     Objective::Makespan, 200);
    }

    void datedLines() {
        expectLevels({{{stored("dated-30x8-t9")}, 13739},
                      {{test::randomProject(7, {.blocks = 24, .stations = 6, .teams = 6})}, 13771},
                      {{test::randomProject(8, {.blocks = 16, .stations = 5, .teams = 4})}, 8102}});
    }

    void tardiness() {
        expectLevels({{{withDueDates(stored("yard-20x8-t8"), 3)}, 85624},
                      {{withDueDates(staffed(15, 6, 6, HoursKind::Yard, 4), 3)}, 49781},
                      {{withDueDates(generateLine(30, 5, HoursKind::Uniform, 5), 30)}, 1324605}},
                     Objective::Tardiness);
    }

    void realLines() {
        expectLevels({{{stored("branch-40x8")}, 2722},
                      {{stored("rules-90x8")}, 5645},
                      {{stored("bays-30x8-t9")}, 12980},
                      {{stored("shifts-30x8-t9")}, 14400}});
    }

    void linesWithQueues() {
        const auto line = [](int blocks, std::uint64_t seed) {
            return generateLine(blocks, 6, HoursKind::Uniform, seed);
        };
        expectLevels({{{test::withQueues(line(40, 1))}, 140220},
                      {{test::asLines(test::withQueues(line(60, 2)), 3)}, 72405},
                      {{test::asLines(line(40, 3), 2)}, 79215},
                      {{test::withBays(line(40, 4), 3)}, 52635}});
    }

    void replanning() {
        expectLevels({{disturbed(stored("yard-20x8-t8")), 11382},
                      {disturbed(stored("yard-60x8-t8")), 24087},
                      {disturbed(staffed(30, 6, 6, HoursKind::Yard, 6)), 15108}});
    }
};

PANELPLAN_TEST(SearchQualityTest);
#include "search_quality_test.moc"
