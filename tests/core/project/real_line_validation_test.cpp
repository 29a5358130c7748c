#include "core/formats/project_file/project_file.h"
#include "core/project/validation.h"
#include "core/project/working_time.h"
#include "tests/support/errors.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

using namespace panelplan;

namespace {

/// Stations S1, S2 (unmanned) and S3 (lanes A, B); teams Day (lane A, own shifts) and All; blocks P (lane A) and S;
/// the rules wide (S takes B), seams, pairs and decks (off). The line works on Mondays and Tuesdays.
Project realLine() {
    static const Project project = loadWorkspace(test::dataPath("version2/every-key.panelplan")).project;
    return project;
}

void realLineRow(const char* cause, const Place& place, void (*change)(Project&)) {
    Project project = realLine();
    change(project);
    QTest::newRow(cause) << project << QString(cause) << place;
}

void addLayoutFaults() {
    const auto row = realLineRow;
    const Place lanes{Section::Stations, 0, Field::Lanes};
    row("S1|2 to 16|not 1", lanes, [](Project& p) { p.stations[0].lanes << "X"; });
    row("S1|not 17", lanes,
        [](Project& p) { p.stations[0].lanes = QString("abcdefghijklmnopq").split("", Qt::SkipEmptyParts); });
    row("S1|X is listed twice", lanes, [](Project& p) { p.stations[0].lanes << "X" << "X"; });
    row("S1|needs an id", lanes, [](Project& p) { p.stations[0].lanes << "X" << " "; });
    row("S3|S1 has a lane A too", {Section::Stations, 2, Field::Lanes},
        [](Project& p) { p.stations[0].lanes << "A" << "B"; });
    row("S1|first station", {Section::Stations, 0, Field::Waiting}, [](Project& p) { p.stations[0].waiting = 1; });
    row("S2|negative", {Section::Stations, 1, Field::Waiting}, [](Project& p) { p.stations[1].waiting = -1; });
    row("S3, outage 1|no lane C", {Section::Stations, 2, Field::Outages, {}, 0},
        [](Project& p) { p.stations[2].outages[0].lane = "C"; });
    row("Team Day|lane C", {Section::Teams, 0, Field::Lanes}, [](Project& p) { p.teams[0].lanes << "C"; });
    row("Rule wide|lane C", {Section::Rules, 0, Field::Lanes}, [](Project& p) { p.rules[0].lanes << "C"; });
    const Place ofS{Section::Blocks, 1, Field::Lanes};
    row("Block S|lane C", ofS, [](Project& p) { p.blocks[1].lanes << "C"; });
    row("Block S|A by its own|B by rule wide (Wide panels)", ofS, [](Project& p) { p.blocks[1].lanes << "A"; });
    row("Block S|wide|A by the teams at S3", ofS, [](Project& p) { p.teams[1].lanes << "A"; });
    row("Block S|wide|team Day, pinned at S3", ofS, [](Project& p) { p.blocks[1].teams["S3"] = "Day"; });
    row("Block S|teams at S3|teams at S4", ofS, [](Project& p) {
        p.rules[0].off = true;
        p.stations.append({.id = "S4", .lanes = {"B", "A"}});
        p.teams[1] = {.id = "Other", .efficiency = {{"S4", 1}}, .lanes = {"B"}};
        p.blocks[1].hours["S4"] = 1;
    });
}

void addRuleFaults() {
    const auto row = realLineRow;
    const Place seams{Section::Blocks, 1, Field::Attribute, "Seams"};
    row("Block S, Seams|seams|\"six\"", seams, [](Project& p) { p.blocks[1].attributes["Seams"] = QString("six"); });
    row("Block S, Seams|seams|not -1", seams, [](Project& p) { p.blocks[1].attributes["Seams"] = -1.0; });
    row("Block S, Seams|57|seams|at most 56", seams, [](Project& p) {
        p.blocks[1].attributes["Seams"] = 57.0;
        p.rules[1].days = {{"sat", 99}, {"2027-03-23", 99}};
    });
    row("Block S|all of these rules|seams|late", {Section::Blocks, 1}, [](Project& p) {
        p.rules[1].days["mon"] = 5;
        p.rules.append({.id = "late", .most = 1, .days = {{"tue", 0}}});
    });
    row("seams|missing", {Section::Rules, 1, Field::Most}, [](Project& p) { p.rules[1].most.reset(); });
    row("seams|saturday", {Section::Rules, 1, Field::Days, "saturday"},
        [](Project& p) { p.rules[1].days["saturday"] = 1; });
    row("pairs|no attribute", {Section::Rules, 2, Field::Attribute}, [](Project& p) { p.rules[2].attribute.clear(); });
    row("pairs|No block has|Piar", {Section::Rules, 2, Field::Attribute},
        [](Project& p) { p.rules[2].attribute = "Piar"; });
    row("wide|values or a range", {Section::Rules, 0, Field::Where},
        [](Project& p) { p.rules[0].where = BlockFilter{"Width"}; });
    row("decks|longer", {Section::Rules, 3, Field::Of}, [](Project& p) {
        p.rules[3].off = false;
        p.rules[3].of = 1;
    });
    row("decks|whole", {Section::Rules, 3, Field::Most}, [](Project& p) {
        p.rules[3].off = false;
        p.rules[3].most = 1.5;
    });
    row("Two rules|wide", {Section::Rules, 2, Field::Id}, [](Project& p) { p.rules[2].id = "wide"; });
    row("65 attributes|64", {Section::Blocks}, [](Project& p) {
        for (int name = 0; name < 61; ++name)
            p.blocks[0].attributes[QString::number(name)] = 1.0;
    });
    row("Block P, priority|not 0", {Section::Blocks, 0, Field::Priority}, [](Project& p) { p.blocks[0].priority = 0; });
    row("Block P, priority|1000000", {Section::Blocks, 0, Field::Priority},
        [](Project& p) { p.blocks[0].priority = 2e6; });
}

void addShiftFaults() {
    const auto row = realLineRow;
    const Place shifts{Section::Teams, 0, Field::Shifts};
    row("Team Day|never overlap", shifts, [](Project& p) { p.teams[0].shifts = WeekShifts{{{{"23:00", "07:00"}}}}; });
    row("Team Day|usual shifts of", shifts, [](Project& p) { p.teams[0].shifts.reset(); });
    row("Team Day|need a calendar", shifts, [](Project& p) {
        p.calendar.reset();
        p.rules[1].days.clear();
    });
    row("seams|need a calendar", {Section::Rules, 1, Field::Days}, [](Project& p) {
        p.calendar.reset();
        p.teams.removeFirst();
    });
    row("Team Day|Tuesday 7-15:00", {Section::Teams, 0, Field::Shifts, "tue", 0},
        [](Project& p) { p.teams[0].shifts->at(1)[0].opens = "7"; });
    row("Team Day|\"soon\"", {Section::Teams, 0, Field::Days, "soon"},
        [](Project& p) { p.teams[0].days["soon"] = {}; });
    row("Calendar|9027-01-01|too far", {Section::Calendar, -1, Field::Holidays, {}, 1},
        [](Project& p) { p.calendar->holidays << "9027-01-01"; });
    row("seams|too far", {Section::Rules, 1, Field::Days, "2207-03-23"},
        [](Project& p) { p.rules[1].days["2207-03-23"] = 1; });
    row("Block P, hours at S1|horizon", {Section::Blocks, 0, Field::Hours, "S1"}, [](Project& p) {
        p.teams[0].shifts = WeekShifts{{{{"07:00", "07:01"}}}};
        p.blocks[0].hours["S1"] = 10'000;
    });
}

} // namespace

class RealLineValidationTest : public QObject {
    Q_OBJECT
private slots:
    void namesTheCauseAndTheCell_data() {
        QTest::addColumn<Project>("project");
        QTest::addColumn<QString>("cause");
        QTest::addColumn<Place>("place");
        addLayoutFaults();
        addRuleFaults();
        addShiftFaults();
    }

    void namesTheCauseAndTheCell() {
        QFETCH(Project, project);
        QFETCH(QString, cause);
        QFETCH(Place, place);
        const QList<Finding> findings = validate(project);
        QCOMPARE(findings.size(), 1);
        PANELPLAN_VERIFY_MENTIONS(findings[0].message, cause);
        QVERIFY(findings[0].place == place);
    }

    void ignoresWhatHasNoEffect() {
        Project project = realLine();
        project.rules.append({.id = "wide", .kind = Rule::Kind::Lane, .off = true, .lanes = {"nowhere"}});
        project.rules.append({.off = true, .sum = "Type", .days = {{"9999-01-01", -1}}});
        project.blocks[0].teams["S2"] = "nobody";
        project.teams[1].lanes << "A";
        project.blocks[1].hours["S3"] = 0;
        project.blocks[1].attributes["Seams"] = 56.0000005;
        QVERIFY(validate(project).isEmpty());

        project.rules.clear();
        project.teams.removeFirst();
        project.calendar->holidays << "9027-01-01";
        QVERIFY(validate(project).isEmpty());
    }

    void randomRealLinesAreValidVariedAndSavedWhole() {
        QSet<QString> seen;
        for (std::uint64_t seed = 0; seed < 120; ++seed) {
            const Project project = test::randomRealProject(
                seed, seed % 2 == 0 ? test::LineShape{.blocks = 3, .stations = 2, .teams = seed % 4 == 0 ? 0 : 2}
                                    : test::LineShape());
            for (const Finding& finding : validate(project))
                QVERIFY2(finding.severity == Finding::Severity::Warning, qUtf8Printable(finding.message));
            for (const Team& team : project.teams)
                QCOMPARE(shiftsOf(team, project).has_value(), team.shifts.has_value());
            const QByteArray file = workspaceBytes({.project = project});
            QVERIFY(parseWorkspace(file).project == project);
            seen.unite(quotedIn(file));
        }
        for (const char* word : {"lanes", "lane", "waiting", "unlimited", "unmanned", "days", "priority", "daily",
                                 "together", "spacing", "sum", "is", "max", "off"})
            QVERIFY2(seen.contains(word), word);
    }

private:
    static QSet<QString> quotedIn(const QByteArray& file) {
        const QStringList words = QString::fromUtf8(file).split(u'"');
        return {words.begin(), words.end()};
    }
};

PANELPLAN_TEST(RealLineValidationTest);
#include "real_line_validation_test.moc"
