#include "core/project/layout.h"
#include "core/project/rules.h"
#include "tests/support/registry.h"

using namespace panelplan;

namespace {

Block blockOfWidth(const AttributeValue& width) {
    return {.attributes = {{"Width", width}}};
}

} // namespace

class RulesTest : public QObject {
    Q_OBJECT
private slots:
    void neighboursWithTheSameLanesAreASection() {
        const Project project{
            .stations = {{}, {}, {.lanes = {"B", "A"}}, {.lanes = {"A", "B"}}, {.lanes = {"C", "D"}}, {}}};
        QVERIFY((sectionsOf(project) ==
                 QList<LineSection>{{0, 2, {}}, {2, 2, {"B", "A"}}, {4, 1, {"C", "D"}}, {5, 1, {}}}));
        QCOMPARE(laneIds(project), (QStringList{"B", "A", "C", "D"}));
        QVERIFY(hasLanes(project) && !hasWaitingPlaces(project));
    }

    void aListBindsOnlyWhereItNamesALane() {
        const LineSection section{.lanes = {"A", "B", "C"}};
        QCOMPARE(allowedLanes({"X"}, section), 0b111U);
        QCOMPARE(allowedLanes({"X", "C", "A"}, section), 0b101U);
        QCOMPARE(allowedLanes({"A"}, {}), 1U);

        Project project{
            .rules = {{.kind = Rule::Kind::Lane, .where = BlockFilter{"Width", {}, 21}, .lanes = {"B", "C"}}}};
        Block wide = blockOfWidth(21.0);
        wide.lanes = QStringList{"A", "B"};
        QCOMPARE(lanesOfBlock(project, wide, section), 0b010U);
        QCOMPARE(lanesOfBlock(project, blockOfWidth(20.0), section), 0b111U);
        project.rules[0].off = true;
        QCOMPARE(lanesOfBlock(project, wide, section), 0b011U);
    }

    void textIsNeverANumber() {
        const Rule listed{.where = BlockFilter{"Width", QList<AttributeValue>{3.0}}};
        const Rule ranged{.where = BlockFilter{"Width", {}, {}, 3}};
        for (const Rule& rule : {listed, ranged}) {
            QVERIFY(picks(rule, blockOfWidth(3.0)));
            QVERIFY(!picks(rule, blockOfWidth(3.5)));
            QVERIFY(!picks(rule, blockOfWidth(QString("3"))));
            QVERIFY(!picks(rule, {}));
        }
        QVERIFY(picks({}, {}));
    }

    void aDateIsStrongerThanAWeekday() {
        const Rule rule{.most = 56, .sum = "Width", .days = {{"sat", 24}, {"2027-04-03", 0}}};
        QCOMPARE(dailyLimit(rule, QDate()), 56);
        QCOMPARE(dailyLimit(rule, QDate(2027, 3, 27)), 24);
        QCOMPARE(dailyLimit(rule, QDate(2027, 4, 3)), 0);
        QCOMPARE(dailyAmount(rule, blockOfWidth(2.5)), 2.5);
        QCOMPARE(dailyAmount(rule, {}), 0);
        QCOMPARE(dailyAmount({}, {}), 1);
    }

    void readsAsASentence() {
        const BlockFilter wide{"Width", {}, 21};
        QCOMPARE(ruleText({.most = 56, .sum = "Seams", .days = {{"sat", 24}}}),
                 "At most 56 Seams enter a day (Saturday 24)");
        QCOMPARE(ruleText({.kind = Rule::Kind::Lane, .where = wide, .lanes = {"B"}}),
                 "Blocks with Width ≥ 21 take lane B");
        QCOMPARE(ruleText({.kind = Rule::Kind::Spacing, .where = wide, .most = 1, .of = 3}),
                 "At most 1 of any 3 blocks in a row have Width ≥ 21");
        QCOMPARE(ruleText({.name = "Pairs", .kind = Rule::Kind::Together}), "Pairs");
    }
};

PANELPLAN_TEST(RulesTest);
#include "rules_test.moc"
