#include "core/base/files.h"
#include "core/engine/search/paper/function_search.h"
#include "core/project/validation.h"
#include "core/solve/solve.h"
#include "core/study/generate.h"
#include "core/study/statistics.h"
#include "core/study/study.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

using namespace panelplan;

class StudyTest : public QObject {
    Q_OBJECT

    static StudyOptions toy() { return {.runs = 2, .iterations = 2, .population = 5, .seconds = 0.001, .threads = 1}; }

    static StudyTable tableOf(const Study& study, const QString& name) {
        const auto found = std::ranges::find(study.tables, name, &StudyTable::name);
        return found == study.tables.end() ? StudyTable() : *found;
    }

private slots:
    void meanVarianceAndRanks() {
        const std::vector<double> values{4, 1, 4, 7};
        QCOMPARE(sampleMean(values), 4.0);
        QCOMPARE(sampleVariance(values), 6.0);
        QCOMPARE(ranksOf(values), (std::vector{2.5, 1.0, 2.5, 4.0}));
    }

    void signedRankTestCountsTheSignPatterns() {
        const std::vector<double> zeros(200);
        const auto p = [&zeros](const std::vector<double>& differences) {
            return signedRankP(differences, std::span(zeros).first(differences.size()));
        };
        QCOMPARE(p({1, 2, 3, 4, 5, 6}), 2.0 / 64);
        QCOMPARE(p({1, -2, 3, 4, 5, 6, 0}), 6.0 / 64); // Rank sums of 0, 1 and 2, on either side.
        QCOMPARE(p({1, 1, 1, -1}), 10.0 / 16);
        QCOMPARE(p({0, 0}), 1.0);
        // With equal sizes it is the sign test: 114 against 86 is 1.98 standard deviations.
        std::vector<double> many(200, 1.0);
        std::fill_n(many.begin(), 86, -1.0);
        QVERIFY(std::abs(p(many) - 0.0477) < 0.0001);
    }

    void functionsHaveTheirKnownValues() {
        const std::array<double, 9> optimum{0, 0, 0, 0, 1, 0, -1, 0, 0};
        const std::array<double, 9> atThree{
            270, 90 + std::pow(3.0, 30), 85095, 3, 29 * 3604, 20 * (1 - std::exp(-0.6)), std::numbers::pi, 270, 1.0675};
        for (int index = 0; index < 9; ++index) {
            const paper::TestFunction& function = paper::testFunctions()[index];
            QVERIFY2(std::abs(function.value(std::vector(30, optimum[index]))) < 1e-15, function.name.data());
            QVERIFY2(std::abs(function.value(std::vector(30, 3.0)) - atThree[index]) < 1e-3, function.name.data());
            for (const double shift : shiftOf(function)) {
                QVERIFY(std::abs(shift) >= 0.2 * function.bounds.upper);
                QVERIFY(std::abs(shift) <= 0.4 * function.bounds.upper);
            }
        }
        const paper::TestFunction& camel = paper::testFunctions().back();
        QVERIFY(std::abs(camel.value(std::vector{0.08984201, -0.71265640}) - camel.minimum) < 1e-12);
    }

    void everyOptimizerFindsAMovedMinimum() {
        const paper::TestFunction& camel = paper::testFunctions().back();
        const paper::FunctionSearch search{.function = camel, .shift = shiftOf(camel), .iterations = 300};
        for (const std::vector<double>& curve :
             {greyWolfCurve(search, paper::kIgwo), greyWolfCurve(search, paper::kGwo),
              differentialEvolutionCurve(search), whaleCurve(search), particleSwarmCurve(search)}) {
            QCOMPARE(curve.size(), 301U);
            QVERIFY(std::ranges::is_sorted(curve, std::greater()));
            QVERIFY(curve.front() - camel.minimum > 0.02);
            QVERIFY(std::abs(curve.back() - camel.minimum) < 0.01);
        }
    }

    void generatedLinesAreValidAndRepeat() {
        for (int seed = 1; seed <= 40; ++seed) {
            const auto make = [seed](int from) {
                const HoursKind hours = seed % 2 == 0 ? HoursKind::Yard : HoursKind::Uniform;
                return withTeamsAndParts(generateLine(1 + seed % 7, 1 + seed % 9, hours, from), seed % 12, seed % 5,
                                         from);
            };
            const Project project = make(seed);
            QCOMPARE(compile(project).teamCount(), seed % 12);
            QCOMPARE(project.parts.size(), seed % 5);
            QVERIFY(project == make(seed));
            QVERIFY(project.blocks != make(seed + 100).blocks);
        }
    }

    void functionStudyRepeatsOnAnyNumberOfThreads() {
        StudyOptions options = toy();
        const Study study = functionStudy(options, {});
        QCOMPARE(tableOf(study, "functions-moved").rows.size(), 10);
        QCOMPARE(tableOf(study, "functions-runs").rows.size(), 10 * 5 * 2);
        QVERIFY(tableOf(study, "functions").rows[0][1] != tableOf(study, "functions-moved").rows[0][1]);
        options.threads = 3;
        QCOMPARE(tableOf(functionStudy(options, {}), "functions-runs").rows, tableOf(study, "functions-runs").rows);
    }

    void yardRunsCanBeRepeatedOneByOneAndFollowEquation36() {
        double progress = 0;
        const Study study = yardStudy(toy(), {.progress = [&progress](double share) { progress = share; }});
        QCOMPARE(progress, 1.0);
        const QList<QStringList> runs = tableOf(study, "yard-iterations-runs").rows;
        QCOMPARE(runs.size(), 4 * 2);
        double shortest = runs[0][3].toDouble();
        for (const QStringList& run : runs)
            shortest = std::min(shortest, run[3].toDouble());
        for (const QStringList& run : runs)
            QVERIFY(std::abs(run[4].toDouble() - 100 * (run[3].toDouble() - shortest) / shortest) < 0.006);

        QCOMPARE(runs[5].mid(1, 2), (QStringList{"GA", "2"}));
        const Score again =
            solve(study.plans.front()->problem, {Algorithm::Ga, Objective::Makespan, {}, 2, 5, 2}).score;
        QCOMPARE(runs[5][3], QString::number(toHours(again.makespan), 'f', 4));
        QCOMPARE(tableOf(study, "yard-curves").rows.size(), 3);
    }

    void casesTakeTheirHoursFromTheFolder() {
        QTemporaryDir folder;
        StudyOptions options = toy();
        options.vrfFolder = folder.path();
        try {
            (void)ablationStudy(options, {});
            QFAIL("An empty folder was accepted.");
        } catch (const Error& error) {
            QVERIFY(error.message().contains("VFR10_5_1_Gap.txt"));
        }
        for (const char* size : {"10_5", "10_10", "20_5", "20_10", "30_5", "40_10"})
            writeFile(folder.filePath(QString("VFR%1_1_Gap.txt").arg(size)), "2 3\n0 900 1 5 2 7\n0 800 1 6 2 4\n");
        const Study study = ablationStudy(options, {});
        QCOMPARE(tableOf(study, "ablation").rows.size(), 7);
        QCOMPARE(tableOf(study, "ablation-functions").headers.size(), 1 + 6);
        const QStringList first = tableOf(study, "ablation-by-case").rows.front();
        QCOMPARE(first[0], "VFR10_5_1");
        QVERIFY(first[1].toDouble() > 1700 / 1.25);
    }

    void casesStudyHasEighteenCasesForBothBudgets() {
        StudyOptions options = toy();
        options.runs = 1;
        const Study study = casesStudy(options, {});
        for (const char* name : {"cases-iterations-by-case", "cases-time-by-case"})
            QCOMPARE(tableOf(study, name).rows.size(), 18);
        double ranks = 0;
        for (const QStringList& row : tableOf(study, "cases-iterations").rows)
            ranks += row[4].toDouble();
        QVERIFY(std::abs(ranks - (1 + 2 + 3 + 4)) < 0.03);
    }

    void aStoppedStudyHasNoResults() {
        std::stop_source stop;
        const TaskControl control{stop.get_token(), [&stop](double /*share*/) { stop.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(Error, (void)casesStudy(toy(), control));
    }
};

PANELPLAN_TEST(StudyTest);
#include "study_test.moc"
