#include "app/render/chart/legend.h"
#include "app/render/chart/short_ids.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QRandomGenerator>
#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

class BarColorsTest : public QObject {
    Q_OBJECT

    static Project lineOf(int blocks) { return randomProject(1, {.blocks = blocks, .everyRule = false}); }

    static QStringList groupNames(const Project& project, const ColorBy& by) {
        const PlanPtr plan = planAsEntered(project);
        const ColorKey key(*plan, by);
        QStringList names;
        for (const ColorKey::Group& group : key.groups())
            names << group.name;
        return names;
    }

private slots:
    void shortIdsKeepWhatDiffers_data() {
        QTest::addColumn<QString>("ids");
        QTest::addColumn<QString>("forms");
        QTest::newRow("sister hulls") << "2041-103S,2042-103S,2041-104P,2042-104P" << "1-103S,2-103S,1-104P,2-104P";
        QTest::newRow("one hull") << "2041-103S,2041-104S" << "103S,104S";
        QTest::newRow("other hulls") << "2041-103S,2041-104S,2042-201S,2042-202S" << "103S,104S,201S,202S";
        QTest::newRow("a rush block") << "2041-103S,2041-104S,RUSH-1" << "103S,104S,RUSH-1";
        QTest::newRow("a shared end") << "B101-PANEL,B102-PANEL" << "101,102";
        QTest::newRow("no separator") << "H2041103S,H2042103S" << "1103S,2103S";
        QTest::newRow("another's id") << "A-7,A-8,7" << "A-7,8,7";
    }

    void shortIdsKeepWhatDiffers() {
        QFETCH(QString, ids);
        QTEST(shortIds(ids.split(u',')).join(u','), "forms");
    }

    void noTwoBlocksShareAShortId() {
        QRandomGenerator random(1);
        for (int round = 0; round < 2000; ++round) {
            QStringList ids;
            for (int count = random.bounded(2, 7); count > 0; --count) {
                ids << QString();
                for (int length = random.bounded(1, 8); length > 0; --length)
                    ids.last() += QLatin1Char("12-"[random.bounded(3)]);
            }
            ids.removeDuplicates();
            QStringList forms = shortIds(ids);
            QVERIFY2(forms.removeDuplicates() == 0 && !forms.contains(QString()), qPrintable(ids.join(u' ')));
        }
    }

    void hullsComeFromAnAttributeOrElseFromTheIds() {
        Project project = lineOf(8);
        QCOMPARE(groupNames(project, {ColorBy::Kind::Hull}), QStringList());
        for (int row = 0; row < 8; ++row)
            project.blocks[row].id = QString("%1-10%2S").arg(2041 + row % 2).arg(row / 2);
        QCOMPARE(groupNames(project, {ColorBy::Kind::Hull}), QStringList({"2041", "2042"}));
        project.blocks[0].attributes["Ship"] = QString("Berta");
        project.blocks[1].attributes["Ship"] = QString("Anna");
        QCOMPARE(groupNames(project, {ColorBy::Kind::Hull}), QStringList({"Anna", "Berta", "Not given"}));
    }

    void portAndStarboardAreNoHull() {
        Project project = lineOf(8);
        for (int row = 0; row < 8; ++row)
            project.blocks[row].id = QString("%1-%2").arg(101 + row / 2).arg(row % 2 == 0 ? 'P' : 'S');
        QCOMPARE(groupNames(project, {ColorBy::Kind::Hull}), QStringList());
    }

    void manyNumbersGoIntoRangesAndRareTextsTogether() {
        Project project = lineOf(20);
        for (int row = 0; row < 20; ++row) {
            project.blocks[row].attributes = {{"Width", 10.0 + row},
                                              {"Seams", 1.0 + row % 2},
                                              {"Skewed", std::max(0.0, row - 10.0)},
                                              {"Lot", QString("L%1").arg(std::min(row, 18))}};
        }
        const auto names = [&](const QString& name) { return groupNames(project, {ColorBy::Kind::Attribute, name}); };
        QCOMPARE(names("Width"), QStringList({"10 to 13", "14 to 17", "18 to 21", "22 to 25", "26 to 29"}));
        QCOMPARE(names("Seams"), QStringList({"1", "2"}));
        QCOMPARE(names("Skewed"), QStringList({"0", "1 to 3", "4 to 5", "6 to 7", "8 to 9"}));
        QCOMPARE(names("Lot").size(), Shade::kDistinctCount + 1);
        QVERIFY(names("Lot").contains("L18"));
        QCOMPARE(names("Lot").last(), "Others");
    }

    void latenessAndTeamsAreNamedInTheLegend() {
        Project project = exampleProject();
        project.blocks[0].due = 9.0;
        project.blocks[1].due = 5.0;
        const PlanPtr plan = planAsEntered(project);
        const GanttChart late(*plan, RowMode::Stations, AxisMode::Hours, nullptr, {ColorBy::Kind::Lateness});
        QCOMPARE(Legend(late).texts().mid(0, 4),
                 QStringList({"Lateness:", "On time", "Over 8 h late", "Waits for parts"}));
        QCOMPARE(late.colorKey().groupOf({1, 0})->name, "Over 8 h late");
        const GanttChart teams(*plan, RowMode::Stations, AxisMode::Hours, nullptr, {ColorBy::Kind::Team});
        QCOMPARE(Legend(teams).texts().mid(0, 4), QStringList({"Team:", "A", "B", "Waits for parts"}));
        QCOMPARE(teams.colorKey().groupOf({0, 1})->name, "B");
    }
};

PANELPLAN_TEST(BarColorsTest);
#include "bar_colors_test.moc"
