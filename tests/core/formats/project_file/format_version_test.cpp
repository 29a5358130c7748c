#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"
#include "core/project/validation.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace panelplan;

namespace {

QByteArray version2Sample() {
    return readFile(test::dataPath("version2/every-key.panelplan"));
}

int versionWrittenFor(const Workspace& workspace) {
    return QJsonDocument::fromJson(workspaceBytes(workspace))["version"].toInt();
}

/// Version 1 gave these keys no meaning, so a yard may have used them for its own notes.
constexpr auto kOwnNotes = R"({"format": "panelplan", "version": 1,
    "stations": [{"id": "S", "lanes": 2, "waiting": 3, "outages": [{"from": 1, "to": 2, "lane": "left"}]}],
    "teams": [{"id": "T", "efficiency": {"S": 1}, "shifts": {"mon": "early"}}],
    "blocks": [{"id": "X", "hours": {"S": 1}, "priority": "high", "attributes": {"Size": [1, 2]}},
               {"id": "Y", "hours": {"S": 1}, "priority": 2, "attributes": {"Hull": "H1"}}],
    "calendar": {"start": "2027-03-22T07:00", "shifts": {"mon": [["07:00", "15:00"]]}, "days": 5},
    "rules": "see the binder",
    "scenarios": [{"name": "A", "data": {"stations": [], "blocks": [], "rules": 7}}]})";

} // namespace

class FormatVersionTest : public QObject {
    Q_OBJECT
private slots:
    void readsEveryKeyOfVersion2() {
        QStringList warnings;
        const Workspace workspace = parseWorkspace(version2Sample(), &warnings);
        QCOMPARE(warnings, QStringList());
        const Project& project = workspace.project;
        QVERIFY(validate(project).isEmpty());
        QCOMPARE(project.stations[1].waiting, 2);
        QVERIFY(project.stations[1].unmanned);
        QCOMPARE(project.stations[2].waiting, kUnlimitedPlaces);
        QCOMPARE(project.stations[2].lanes, (QStringList{"A", "B"}));
        QCOMPARE(project.stations[2].outages[0].lane, "B");
        QCOMPARE(project.teams[0].lanes, QStringList{"A"});
        QCOMPARE(project.teams[0].shifts->at(1)[0].closes, "15:00");
        QCOMPARE(project.teams[0].days.keys(), (QStringList{"2027-03-23", "2027-03-27"}));
        QVERIFY(!project.teams[1].shifts);
        QCOMPARE(project.blocks[0].priority, 2.5);
        QCOMPARE(project.blocks[0].lanes, QStringList{"A"});
        QVERIFY(project.blocks[1].attributes["Type"] == AttributeValue(QString("3")));
        QCOMPARE(project.calendar->days["2027-03-27"][0].closes, "12:00");
        QCOMPARE(project.rules[0].where->max, 30);
        QCOMPARE(project.rules[0].lanes, QStringList{"B"});
        QCOMPARE(project.rules[1].days["sat"], 24);
        QCOMPARE(project.rules[1].sum, "Seams");
        QCOMPARE(project.rules[2].attribute, "Pair");
        QVERIFY((project.rules[3].where->is == QList<AttributeValue>{QString("deck"), 3.0}));
        QVERIFY(project.rules[3].off && project.rules[3].of == 3);
        QCOMPARE(workspace.scenarios[0].project.rules[0].most, 2);
        QCOMPARE(workspaceBytes(workspace), version2Sample());
    }

    void readsARunningLineOfVersion2() {
        const QByteArray sample = readFile(test::dataPath("version2/running-line.panelplan"));
        QStringList warnings;
        const Workspace workspace = parseWorkspace(sample, &warnings);
        QCOMPARE(warnings, QStringList());
        QVERIFY(workspace.unknown.isEmpty() && workspace.progress.unknown.isEmpty());
        QVERIFY(workspace.release.superseded && workspace.release.weekPlan && workspace.release.settled);
        QVERIFY(!workspace.archived.isEmpty() && !workspace.progress.entries.isEmpty());
        QVERIFY(std::ranges::any_of(workspace.progress.actuals, &Actual::arrived));
        QVERIFY(std::ranges::any_of(workspace.progress.counts, [](const StockCount& count) { return count.owed > 0; }));
        QCOMPARE(workspaceBytes(workspace), sample);
    }

    void writesVersion2OnlyWhenNeeded() {
        using Change = std::function<void(Project&)>;
        const QList<Change> changes{[](Project& p) { p.stations[1].lanes = QStringList{"A", "B"}; },
                                    [](Project& p) { p.stations[1].waiting = 1; },
                                    [](Project& p) { p.stations[1].unmanned = true; },
                                    [](Project& p) { p.stations[1].outages = {{.from = 1.0, .to = 2.0, .lane = "A"}}; },
                                    [](Project& p) { p.teams[0].lanes = QStringList{"A"}; },
                                    [](Project& p) { p.teams[0].shifts = WeekShifts(); },
                                    [](Project& p) { p.teams[0].days["2027-04-03"] = {}; },
                                    [](Project& p) { p.blocks[0].lanes = QStringList{"A"}; },
                                    [](Project& p) { p.blocks[0].priority = 2; },
                                    [](Project& p) { p.calendar = Calendar{.days = {{"2027-04-03", {}}}}; },
                                    [](Project& p) { p.rules = {{.id = "R", .off = true}}; }};
        Project plain = test::exampleProject();
        plain.blocks[0].attributes["Hull"] = QString("H1");
        QCOMPARE(versionWrittenFor({.project = plain}), 1);
        QVERIFY(parseWorkspace(workspaceBytes({.project = plain})).project == plain);
        for (const Change& change : changes) {
            Project changed = plain;
            change(changed);
            QCOMPARE(versionWrittenFor({.project = changed}), 2);
            QVERIFY(parseWorkspace(workspaceBytes({.project = changed})).project == changed);
            QCOMPARE(versionWrittenFor({.project = plain, .scenarios = {{.project = changed}}}), 2);
        }
        QCOMPARE(versionWrittenFor({.project = plain, .calendarOff = Calendar{.days = {{"2027-04-03", {}}}}}), 2);
    }

    void aPlanKeepsItsDataOfVersion2() {
        Project urgent = test::exampleProject();
        urgent.blocks[0].priority = 3;
        const QByteArray file =
            workspaceBytes({.project = test::exampleProject(), .baseline = test::planAsEntered(urgent)});
        QVERIFY(parseWorkspace(file).baseline->project == urgent);
    }

    void keysOfVersion2MeanNothingInVersion1() {
        QStringList warnings;
        const Workspace opened = parseWorkspace(kOwnNotes, &warnings);
        QVERIFY(validate(opened.project).isEmpty());
        QCOMPARE(opened.project.stations[0].waiting, 0);
        QCOMPARE(opened.project.blocks[1].priority, 1);
        QCOMPARE(opened.project.blocks[1].attributes.keys(), QStringList{"Hull"});
        PANELPLAN_VERIFY_MENTIONS(warnings.join(' '), "stations[\"S\"].waiting|\"version\": 2|\"X\"].attributes|rules");
        QCOMPARE(QJsonDocument::fromJson(workspaceBytes(opened)), QJsonDocument::fromJson(kOwnNotes));
    }

    void theyStillMeanNothingOnceTheFileNeedsVersion2() {
        Workspace workspace = parseWorkspace(kOwnNotes);
        workspace.project.teams[0].shifts = WeekShifts{{{}, {{"07:00", "15:00"}}}};
        const QByteArray file = workspaceBytes(workspace);
        const Project opened = parseWorkspace(file).project;
        QCOMPARE(opened.stations[0].waiting, 0);
        QCOMPARE(opened.blocks[1].priority, 1);
        QVERIFY(opened.teams[0].shifts == workspace.project.teams[0].shifts);
        PANELPLAN_VERIFY_MENTIONS(file, "\"unused_waiting\": 3|early|\"unused_rules\": \"see the binder\"|[1, 2]|left");
    }

    void moreAttributesThanTheLimitStayUnknownInVersion1() {
        QJsonObject attributes;
        for (int name = 0; name <= kMaxAttributes; ++name)
            attributes[QString::number(name)] = name;
        Project project = test::exampleProject();
        project.blocks[0].unknown["attributes"] = attributes;
        QVERIFY(parseWorkspace(workspaceBytes({.project = project})).project == project);
    }

    void aNullIsAMissingKey() {
        const Project project =
            parseWorkspace(version2Sample().replace("\"S3\": 1.25", "\"S3\": null").replace("22}", "null}")).project;
        QCOMPARE(project.teams[1].efficiency.keys(), QStringList{"S1"});
        QVERIFY(!project.blocks[1].attributes.contains("Width"));
    }

    void warnsOfAKeyOfAnotherKindOfRule() {
        QStringList warnings;
        std::ignore = parseWorkspace(version2Sample().replace("\"Pair\"}", "\"Pair\", \"most\": 2}"), &warnings);
        PANELPLAN_VERIFY_MENTIONS(warnings.join(' '), "rules[\"pairs\"].most|kind");
    }

    void refuses_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* before, const QByteArray& after, const char* cause) {
            QTest::newRow(cause) << version2Sample().replace(before, after) << cause;
        };
        row("\"unlimited\"", "\"many\"", "\"S3\"].waiting|unlimited|many");
        row("\"waiting\": 2", "\"waiting\": 1.5", "\"S2\"].waiting|whole");
        row("\"together\"", "\"pair\"", "\"pairs\"].kind|together|\"pair\"");
        row("[\"deck\", 3]", "\"deck\"", "\"decks\"].where.is|list");
        row("\"Seams\": 4", "\"Seams\": true", "\"P\"].attributes.Seams|text or a number");
        row("\"2027-03-23\": []", "\"2027-03-23\": \"off\"", "\"Day\"].days.2027-03-23|list of shifts");
        row("\"rules\": [", "\"rules\": [" + QByteArray("{},").repeated(61), "65 rules|64");
    }

    void refuses() {
        QFETCH(QByteArray, file);
        QFETCH(QString, cause);
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([&] { return parseWorkspace(file); }), cause);
    }
};

PANELPLAN_TEST(FormatVersionTest);
#include "format_version_test.moc"
