#include "app/pages/tables/layout_view.h"
#include "app/shell/starting_points.h"
#include "tests/app/pages/tables/table_desk.h"
#include "tests/support/registry.h"

#include <QApplication>
#include <QComboBox>
#include <QInputDialog>
#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

class LayoutPageTest : public QObject {
    Q_OBJECT

    std::optional<TableDesk> m_desk;

    LayoutView& view() { return *m_desk->find<LayoutView>("layoutView"); }

    void chooseForStation(int station, const QString& item) {
        QApplication::processEvents();
        QTest::mouseClick(&view(), Qt::LeftButton, {}, view().drawing().boxOf(station, 0).center().toPoint());
        m_desk->chooseFromMenu(item);
    }

    void refocus() { m_desk->use("stations"); }

private slots:
    void initTestCase() { m_desk.emplace(); }
    void cleanupTestCase() { m_desk.reset(); }

    void aPlainProjectShowsNoFurtherColumns() {
        m_desk->open(sampleWorkspace().project, "stations");
        QCOMPARE(m_desk->table().model()->columnCount(), 4);
        m_desk->use("outages");
        QCOMPARE(m_desk->table().model()->columnCount(), 3);
        for (const char* table : {"blocks", "teams"}) {
            m_desk->use(table);
            for (const char* heading : {"Lanes", "Priority", "Own shifts"})
                QVERIFY(!m_desk->cell(0, heading).isValid());
        }
    }

    void addsABranchByMouse() {
        m_desk->open(newWorkspace().project, "stations");
        const int oneLane = view().minimumHeight();
        m_desk->answerDialog([](QDialog& dialog) { dialog.accept(); });
        m_desk->click("addBranch");
        QCOMPARE(m_desk->shown("Lanes"), ",,,A | B,A | B,A | B");
        QVERIFY(view().minimumHeight() > oneLane);
        QVERIFY(view().drawing().boxOf(3, 0).bottom() < view().drawing().boxOf(3, 1).top());

        m_desk->answerDialog([](QDialog& dialog) {
            dialog.findChild<QComboBox*>("branchFirst")->setCurrentIndex(2);
            dialog.accept();
        });
        m_desk->click("addBranch");
        QCOMPARE(m_desk->shown("Lanes"), ",,A | B | C,A | B | C,A | B | C,A | B | C");
        QVERIFY(m_desk->document().findings().isEmpty());
        refocus();
        QVERIFY(m_desk->undoesIn(2));
    }

    void aClickOnAStationOffersWhatItCanHave() {
        m_desk->open(newWorkspace().project, "stations");
        chooseForStation(1, "Add a second bay");
        chooseForStation(2, "Add a waiting place");
        chooseForStation(2, "Add a waiting place");
        chooseForStation(3, "Let any number");
        chooseForStation(0, "Run it unmanned");
        QCOMPARE(m_desk->shown("Lanes"), ",A | B,,,,");
        QCOMPARE(m_desk->shown("Waiting (places)"), ",,2,unlimited,,");
        QCOMPARE(m_desk->shown("Unmanned"), "Yes,,,,,");

        m_desk->answerDialog([](QDialog& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setTextValue("North");
            dialog.accept();
        });
        chooseForStation(1, "Rename lane");
        m_desk->chooseFromMenu("B");
        QCOMPARE(m_desk->shown("Lanes"), ",A | North,,,,");
        chooseForStation(1, "Remove lane");
        m_desk->chooseFromMenu("North");
        QVERIFY(!m_desk->cell(0, "Lanes").isValid());
        refocus();
        QVERIFY(m_desk->undoesIn(7));
    }

    void typedLanesReachTheWholeBranchAndWhatNamesThem() {
        m_desk->open(branchingSample().project);
        m_desk->enter(0, "Lanes", "B");
        m_desk->use("outages");
        m_desk->enter(0, "Station", "S7");
        m_desk->enter(0, "Lane", "B");
        m_desk->use("stations");
        m_desk->enter(6, "Lanes", "A, South");
        QCOMPARE(m_desk->shown("Lanes"), ",,,,,A | South,A | South,A | South");
        QCOMPARE(m_desk->project().blocks[0].lanes, QStringList{"South"});
        QCOMPARE(m_desk->project().stations[6].outages[0].lane, "South");

        m_desk->clickCell(5, "ID");
        m_desk->click("stationsAddButton");
        m_desk->press(Qt::Key_Escape);
        QCOMPARE(m_desk->project().stations[6].lanes, (QStringList{"A", "South"}));
        QVERIFY(m_desk->document().findings().isEmpty());
        QVERIFY(m_desk->undoesIn(5));
    }

    void refusesWhatIsNoLayout() {
        m_desk->open(branchingSample().project, "stations");
        for (const auto& [heading, text] :
             {std::pair{"Lanes", "2"}, {"Waiting (places)", "1.5"}, {"Waiting (places)", "some"}}) {
            m_desk->enter(1, heading, text);
            QVERIFY(m_desk->refusal().contains("Row 2"));
            m_desk->press(Qt::Key_Escape);
        }
        QVERIFY(m_desk->undoesIn(0));
        m_desk->enter(0, "Waiting (places)", "Unlimited");
        m_desk->use("blocks");
        m_desk->trigger("nextProblem");
        refocus();
        QCOMPARE(m_desk->cursor(), "0 Waiting (places)");
    }

    void theFirstScreenOffersTheOtherSample() {
        m_desk->open({});
        m_desk->trigger("openSample");
        QTest::mouseClick(m_desk->find("otherSample"), Qt::LeftButton);
        QVERIFY(m_desk->project() == branchingSample().project);
        QVERIFY(m_desk->document().findings().isEmpty());
        QVERIFY(m_desk->find("otherSample")->isVisible());
        m_desk->use("blocks");
        m_desk->enter(0, "Seams", "5");
        QVERIFY(!m_desk->find("otherSample")->isVisible());
    }
};

PANELPLAN_TEST(LayoutPageTest);
#include "layout_page_test.moc"
