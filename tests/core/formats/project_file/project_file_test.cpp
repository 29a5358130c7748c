#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"
#include "core/project/validation.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QStringEncoder>

#include <cmath>

using namespace panelplan;

namespace {

/// Written by format version 1, with every key and with unknown ones at every level. It must open for good.
QByteArray version1Sample() {
    return readFile(test::dataPath("release1/every-key.panelplan"));
}

QByteArray editedOnce(QByteArray file, const QByteArray& before, const QByteArray& after) {
    const qsizetype at = file.indexOf(before);
    return at < 0 ? QByteArray("the text to edit is missing") : file.replace(at, before.size(), after);
}

QString refusalOf(const QByteArray& file) {
    return test::errorOf([&] { return parseWorkspace(file); });
}

} // namespace

class ProjectFileTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() { QLocale::setDefault(QLocale("en_US")); }

    void readsEveryKeyOfVersion1() {
        QStringList warnings;
        const Workspace workspace = parseWorkspace(version1Sample(), &warnings);
        QCOMPARE(warnings, QStringList());
        const Project& project = workspace.project;
        QVERIFY(validate(project).isEmpty());
        QCOMPARE(project.name, "Every key, 分段 \"7\"");
        QVERIFY(project.stations[0].outages[0].to == Moment(90.5));
        QCOMPARE(project.parts[0].stock, 0.5);
        QCOMPARE(project.blocks[0].position, 1);
        QCOMPARE(project.blocks[1].teams["S1"], "B");
        QCOMPARE(project.calendar->shifts[1][1].closes, "04:00");
        QVERIFY(
            (workspace.settings == SearchOptions{Algorithm::Igwo, Objective::Tardiness, 2.5, 50, 30, UINT64_MAX, 2}));
        QCOMPARE(workspace.risk.breakdownsPer100Hours, 0.5);
        QCOMPARE(workspace.plan->score.makespan, 180);
        QVERIFY(workspace.plan->project != project);
        QCOMPARE(workspace.baseline->score.makespan, 60);
        QCOMPARE(workspace.progress.actuals.size(), 3);
        QVERIFY(workspace.scenarios[0].plan);
        QCOMPARE(workspace.unknown.keys(), (QStringList{"risk", "settings", "x_erp"}));
    }

    void savesItBackByteForByte() {
        const QByteArrayList saved = workspaceBytes(parseWorkspace(version1Sample())).split('\n');
        const QByteArrayList sample = version1Sample().split('\n');
        for (int line = 0; line < std::max(saved.size(), sample.size()); ++line)
            QCOMPARE(saved.value(line), sample.value(line));
    }

    void writesOnlyTheKeysInUse() {
        const QByteArray file = workspaceBytes({.project = {.stations = {{.id = "S"}}}});
        QCOMPARE(file,
                 "{\n  \"format\": \"panelplan\",\n  \"version\": 1,\n  \"stations\": [\n    {\"id\": \"S\"}\n  ],\n"
                 "  \"blocks\": []\n}\n");
    }

    void randomWorkspacesComeBackEqual() {
        for (std::uint64_t seed = 0; seed < 25; ++seed) {
            Workspace saved{.project =
                                test::randomProject(seed, {.teams = seed % 3 == 0 ? 0 : 3, .calendar = seed % 2 == 0})};
            saved.project.blocks[0].name = QString("\\\"\n\t\x01: {[ 😀") + QChar(QChar::ByteOrderMark);
            saved.project.blocks[0].hours["S1"] = 1.0 / static_cast<double>(seed + 3);
            saved.plan = saved.baseline = test::planAsEntered(saved.project);
            const Workspace opened = parseWorkspace(workspaceBytes(saved));
            QVERIFY(opened.project == saved.project);
            QVERIFY(opened.plan->schedule == saved.plan->schedule);
            QVERIFY(opened.plan->origin == saved.plan->origin);
            QVERIFY(opened.plan->project == opened.project);
            QCOMPARE(opened.baseline, opened.plan);
        }
    }

    void keepsWhatTheTablesCanMend() {
        Project broken = test::exampleProject();
        broken.stations.append({.id = "S1"});
        broken.teams.append(Team());
        broken.parts.append({.id = "Web"});
        broken.blocks[0].hours = {{"S1", -1e300}, {"gone", 2}};
        broken.blocks[0].after = {"Y", "nobody"};
        broken.blocks[0].due = QString("soon");
        broken.blocks[1].position = -4;
        broken.calendar = Calendar();
        QVERIFY(parseWorkspace(workspaceBytes({.project = broken})).project == broken);
    }

    void neverSavesWhatItWouldRefuse() {
        const auto refusalToSave = [](const std::function<void(Workspace&)>& change) {
            Workspace workspace{.project = test::exampleProject()};
            change(workspace);
            return test::errorOf([&] { return workspaceBytes(workspace); });
        };
        PANELPLAN_VERIFY_MENTIONS(refusalToSave([](Workspace& w) { w.project.blocks.resize(5001); }), "5,001|5,000");
        PANELPLAN_VERIFY_MENTIONS(refusalToSave([](Workspace& w) { w.project.parts[0].rate = INFINITY; }), "infinite");
        PANELPLAN_VERIFY_MENTIONS(refusalToSave([](Workspace& w) { w.risk.runs = 0; }), "risk.runs");
    }

    void aPlanOutlivesEditsToTheProject() {
        const QByteArray file = workspaceBytes({.project = test::exampleProject(), .plan = test::examplePlan()});
        const Workspace opened = parseWorkspace(editedOnce(file, "\"S1\": 3", "\"S1\": 30"));
        QCOMPARE(opened.plan->score.makespan, 14 * 60);
        QVERIFY(opened.plan->project != opened.project);
    }

    void setsADamagedPlanAside_data() {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::newRow("breaks a rule") << QByteArray("\"start\": [0, 300]") << QByteArray("\"start\": [0, 240]");
        QTest::newRow("unknown block") << QByteArray("\"Y\", \"teams\"") << QByteArray("\"Q\", \"teams\"");
        QTest::newRow("short list") << QByteArray("\"start\": [0, 300]") << QByteArray("\"start\": [0]");
        QTest::newRow("no data") << QByteArray("\"data\"") << QByteArray("\"date\"");
    }

    void setsADamagedPlanAside() {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        const QByteArray file =
            editedOnce(workspaceBytes({.project = test::exampleProject(), .plan = test::examplePlan()}), before, after);
        QStringList warnings;
        Workspace opened = parseWorkspace(file, &warnings);
        QVERIFY(!opened.plan);
        QVERIFY(opened.project == test::exampleProject());
        PANELPLAN_VERIFY_MENTIONS(warnings.join(' '), "cannot be used|rejected_plans");

        opened.plan = test::examplePlan();
        const QByteArray saved = workspaceBytes(opened);
        QCOMPARE(QJsonDocument::fromJson(saved)["rejected_plans"], QJsonArray{QJsonDocument::fromJson(file)["plan"]});
        warnings.clear();
        QCOMPARE(workspaceBytes(parseWorkspace(saved, &warnings)), saved);
        QCOMPARE(warnings, QStringList());
    }

    void opensWhatNotepadSaves() {
        const QString text = QString::fromUtf8(version1Sample()).replace("\n", "\r\n");
        for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
            for (const auto flag : {QStringEncoder::Flag::WriteBom, QStringEncoder::Flag::Default})
                QCOMPARE(workspaceBytes(parseWorkspace(QStringEncoder(encoding, flag)(text))), version1Sample());
        }
        QStringList warnings;
        const QByteArray ansi = editedOnce(workspaceBytes({.project = test::exampleProject()}), "example",
                                           "Schwei\xDF"
                                           "en");
        QCOMPARE(parseWorkspace(ansi, &warnings).project.name, "Schweißen");
        PANELPLAN_VERIFY_MENTIONS(warnings.join(' '), "windows-1252");
    }

    void warnsOfMisspeltKeysAndKeepsThem() {
        const QByteArray file =
            editedOnce(editedOnce(version1Sample(), "\"release\"", "\"relase\""), "\"sun\"", "\"sunday\"");
        QStringList warnings;
        const QByteArray saved = workspaceBytes(parseWorkspace(file, &warnings));
        PANELPLAN_VERIFY_MENTIONS(warnings.join(' '), "blocks[\"X\"].relase|\"release\"|calendar.shifts.sunday");
        QCOMPARE(QJsonDocument::fromJson(saved), QJsonDocument::fromJson(file));
    }

    void refuses_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, const char* before, const QByteArray& after, const char* cause) {
            QTest::newRow(name) << editedOnce(version1Sample(), before, after) << cause;
        };
        row("newer", "\"version\": 1", "\"version\": 17", "version 17|newer");
        row("version 0", "\"version\": 1", "\"version\": 0", "version must be 1");
        row("no version", "\"version\": 1,", "", "version is missing");
        row("other format", "panelplan", "gantt", "not a Panelplan project");
        row("no comma", "\"Welding\"", "\"Welding\" \"x\"", "Line 7|comma");
        row("last comma", "\"Welding\"}", "\"Welding\"},", "Line 8");
        row("decimal comma", "1.25", "1,25", "Line 11");
        row("not a number", "1.25", "NaN", "Line 11");
        row("infinite", "1.25", "1e999", "Line 11");
        row("twin keys", "{\"S2\": 3,", "{\"S2\": 3, \"S2\": 4,", "Line 17|\"S2\"|twice");
        row("twin keys, escaped", "{\"S2\": 3,", "{\"S2\": 3, \"\\u00532\": 4,", "Line 17|\"S2\"|twice");
        row("hours as text", "\"S2\": 3", "\"S2\": \"3\"", "blocks[\"X\"].hours.S2|a number|\"3\"");
        row("null hours", "\"S2\": 3", "\"S2\": null", "\"X\"|S2|null");
        row("no hours", "\"hours\"", "\"work\"", "\"X\"|hours is missing");
        row("id as a number", "\"id\": \"B\"", "\"id\": 7", "teams[2].id|text");
        row("after as text", "[\"X\"]", "\"X\"", "\"Y\"|after|list");
        row("broken position", "\"position\": 1", "\"position\": 1.5", "\"X\"|position|whole");
        row("release as a flag", "\"release\": 0", "\"release\": true", "\"X\"|release|true");
        row("half a window", "\"from\": 100,", "", "\"A\"|absences[1].from is missing");
        row("half a shift", "[\"22:00\", \"04:00\"]", "[\"22:00\"]", "shifts.tue");
        row("no blocks", "\"blocks\"", "\"block\"", "blocks is missing");
        row("unknown objective", "\"tardiness\"", "\"cost\"", "settings.objective|cost");
        row("too many teams", "\"teams\": [", "\"teams\": [" + QByteArray("{},").repeated(127), "129 teams|128");
        row("deep", "\"north\"", QByteArray(100'000, '['), "Line 32|nested|100");
        row("too many values", "\"north\"", '[' + QByteArray("[],").repeated(1'400'000) + "0]", "limit|12,000,000");
        row("too many keys", "\"north\"", '{' + QByteArray("\"k\": 1,").repeated(30'000), "Line 32|20,000 keys");
        row("long text", "north", QByteArray(17'000'000, 'a'), "Line 32|16,000,000");
        QTest::newRow("empty") << QByteArray() << "empty";
        QTest::newRow("zeros") << QByteArray(4096, '\0') << "zero bytes";
        QTest::newRow("a list") << QByteArray("[1]") << "not a Panelplan project";
        QTest::newRow("a table") << QByteArray("block,S1\nX,3\n") << "Line 1";
        QTest::newRow("a workbook") << QByteArray("PK\x03\x04...") << "workbook";
    }

    void refuses() {
        QFETCH(QByteArray, file);
        QFETCH(QString, cause);
        PANELPLAN_VERIFY_MENTIONS(refusalOf(file), cause);
    }

    void saysSoWhereverTheFileIsCut() {
        const QByteArray file = workspaceBytes({.project = parseWorkspace(version1Sample()).project}).trimmed();
        for (int size = 1; size < file.size(); ++size)
            PANELPLAN_VERIFY_MENTIONS(refusalOf(file.left(size)) + " at " + QString::number(size), "Line|cut short");
    }
};

PANELPLAN_TEST(ProjectFileTest);
#include "project_file_test.moc"
