#include "app/shell/starting_points.h"
#include "core/project/rules.h"
#include "tests/app/pages/tables/table_desk.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

class RulesPageTest : public QObject {
    Q_OBJECT

    std::optional<TableDesk> m_desk;

    /// Replaced cards are deleted late, and have the names of their successors.
    QWidget* field(const QString& name) {
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QWidget* found = m_desk->showPage(name);
        QApplication::processEvents();
        return found;
    }

    void chooseUnder(const QString& button, const QString& item) {
        qobject_cast<QPushButton*>(field(button))->menu()->popup(m_desk->window().geometry().center());
        m_desk->chooseFromMenu(item);
    }

    void fill(const QString& name, const QString& text) {
        field(name)->setFocus();
        m_desk->press(Qt::Key_A, Qt::ControlModifier);
        m_desk->type(text);
    }

    void pick(const QString& name, const QString& item) {
        auto* box = qobject_cast<QComboBox*>(field(name));
        QVERIFY(box->isVisible() && box->findText(item) >= 0);
        box->showPopup();
        box->view()->setCurrentIndex(box->model()->index(box->findText(item), 0));
        QTest::keyClick(box->view(), Qt::Key_Return);
    }

    void answerName(const QString& name) {
        m_desk->answerDialog([name](QDialog& dialog) {
            dynamic_cast<QInputDialog&>(dialog).setTextValue(name);
            dialog.accept();
        });
    }

    void chooseForColumn(const QString& heading, const QString& item) {
        m_desk->use("blocks");
        m_desk->table().scrollTo(m_desk->cell(0, heading));
        const QPoint point(m_desk->table().visualRect(m_desk->cell(0, heading)).center().x(), 5);
        QWidget* header = m_desk->table().horizontalHeader()->viewport();
        QContextMenuEvent click(QContextMenuEvent::Mouse, point, header->mapToGlobal(point));
        QApplication::sendEvent(header, &click);
        m_desk->chooseFromMenu(item);
    }

    QString sentence(int row) { return ruleSentence(m_desk->project().rules.value(row)); }
    QString picked(int number) { return qobject_cast<QLabel*>(field(QString("rule%1Picked").arg(number)))->text(); }

    bool undoesIn(int steps) {
        m_desk->use("blocks");
        return m_desk->undoesIn(steps);
    }

private slots:
    void initTestCase() { m_desk.emplace(); }
    void cleanupTestCase() { m_desk.reset(); }

    void init() {
        Project project = branchingSample().project;
        project.rules.clear();
        m_desk->open(project);
    }

    void aDailyLimitIsASentenceWithFields() {
        chooseUnder("addRule", "Daily limit");
        pick("rule1Sum", "Seams");
        QVERIFY(m_desk->document().findings().isEmpty());
        fill("rule1Most", "56\n");
        chooseUnder("rule1OtherDay", "Saturday");
        fill("rule1Limitsat", "24\n");
        chooseUnder("rule1OtherDay", "A single date");
        fill("rule1Date2027-03-01", "2027-03-09\n");
        QCOMPARE(sentence(0), "At most 56 Seams enter a day (Saturday 24, 2027-03-09: 56)");
        QTest::mouseClick(field("rule1Limit2027-03-09Remove"), Qt::LeftButton);
        QCOMPARE(sentence(0), "At most 56 Seams enter a day (Saturday 24)");

        fill("rule1Most", "many\n");
        QVERIFY(field("rule1Problems")->isVisible());
        QCOMPARE(qobject_cast<QLineEdit*>(field("rule1Most"))->text(), "56");
        QVERIFY(undoesIn(8));
    }

    void showsHowManyBlocksARulePicks() {
        chooseUnder("addRule", "Keep together");
        QCOMPARE(sentence(0), "Blocks with the same Pair enter together");
        QCOMPARE(picked(1), "Picks 26 of 30 blocks");

        chooseUnder("addRule", "Choice of lane");
        pick("rule2Where", "blocks whose Type");
        fill("rule2Values", "Deck, Side\n");
        fill("rule2Lanes", "B\n");
        QCOMPARE(sentence(1), "Blocks with Type = Deck / Side take lane B");
        QCOMPARE(picked(2), "Picks 12 of 30 blocks");

        chooseUnder("addRule", "Keep apart");
        pick("rule3Where", "blocks whose Seams");
        pick("rule3Comparison", "is between");
        fill("rule3Min", "0\n");
        fill("rule3Max", "99\n");
        fill("rule3Of", "4\n");
        QCOMPARE(sentence(2), "At most 1 of any 4 blocks in a row have Seams 0–99");
        QCOMPARE(picked(3), "Picks 30 of 30 blocks");
        QVERIFY(m_desk->document().findings().isEmpty());
    }

    void aProblemLeadsToItsRuleWhichCanBeSwitchedOff() {
        Project project = branchingSample().project;
        project.rules[1].most = -1;
        m_desk->open(project);
        m_desk->trigger("nextProblem");
        QCOMPARE(QApplication::focusWidget()->objectName(), "rule2Most");
        QTest::mouseClick(field("rule2Switch"), Qt::LeftButton, {}, {8, 10});
        QVERIFY(m_desk->project().rules[1].off && m_desk->document().findings().isEmpty());
        QVERIFY(undoesIn(1));
    }

    void whatIsBeingTypedStaysWithItsRule() {
        m_desk->open(branchingSample().project);
        fill("rule2Most", "30");
        QTest::mouseClick(field("rule1Remove"), Qt::LeftButton);
        QCOMPARE(m_desk->project().rules.size(), 1);
        QCOMPARE(sentence(0), "At most 30 Seams enter a day (Saturday 10)");
        QVERIFY(undoesIn(2));
    }

    void aRuleThatNeedsAnAttributeLeadsToAddingOne() {
        m_desk->open(exampleProject());
        chooseUnder("addRule", "Keep together");
        QVERIFY(m_desk->project().rules.isEmpty());
        answerName("Pair");
        QTest::mouseClick(field("rulesAddAttribute"), Qt::LeftButton);
        m_desk->use("blocks");
        QCOMPARE(m_desk->cursor(), "0 Pair");
        m_desk->type("7\n007\n");
        QVERIFY(m_desk->project().blocks[0].attributes["Pair"] == AttributeValue(7.0));
        QVERIFY(m_desk->project().blocks[1].attributes["Pair"] == AttributeValue(QString("007")));
        QVERIFY(undoesIn(3));
        for (int step = 0; step < 3; ++step)
            m_desk->press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!m_desk->cell(0, "Pair").isValid());
    }

    void rulesFollowTheirAttribute() {
        m_desk->open(branchingSample().project);
        m_desk->enter(3, "Seams", "six");
        m_desk->clickCell(0, "ID");
        m_desk->trigger("nextProblem");
        QCOMPARE(m_desk->cursor(), "3 Seams");

        answerName("Type");
        answerName("Welds");
        chooseForColumn("Seams", "Rename attribute");
        QCOMPARE(sentence(1), "At most 24 Welds enter a day (Saturday 10)");
        chooseForColumn("Welds", "Remove attribute");
        QVERIFY(!m_desk->cell(0, "Welds").isValid());
        QVERIFY(m_desk->document().findings().value(0).message.contains("No block has the attribute Welds"));
        QVERIFY(undoesIn(3));
    }

    void priorityIsAColumnOnRequest() {
        chooseUnder("blocksAddColumn", "Priority");
        m_desk->use("blocks");
        m_desk->enter(1, "Priority", "2.5");
        QCOMPARE(m_desk->project().blocks[1].priority, 2.5);
        QVERIFY(undoesIn(2));
        m_desk->open(exampleProject());
        QVERIFY(!m_desk->cell(0, "Priority").isValid());
    }
};

PANELPLAN_TEST(RulesPageTest);
#include "rules_page_test.moc"
