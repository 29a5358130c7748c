#include "app/pages/tables/calendar_presets.h"
#include "app/pages/tables/sheet_model.h"
#include "app/widgets/style/appearance.h"
#include "tests/app/pages/tables/table_desk.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QListView>
#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

class ProblemListTest : public QObject {
    Q_OBJECT

    std::optional<TableDesk> m_desk;

    void openMenuAt(const QString& heading) {
        m_desk->clickCell(0, heading);
        QWidget* viewport = m_desk->table().viewport();
        const QPoint point = m_desk->table().visualRect(m_desk->cell(0, heading)).center();
        QContextMenuEvent event(QContextMenuEvent::Mouse, point, viewport->mapToGlobal(point));
        QApplication::sendEvent(viewport, &event);
    }

    /// As the Web Content Accessibility Guidelines define it.
    static double luminance(const QColor& colour) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF());
    }

private slots:
    void initTestCase() { m_desk.emplace(); }
    void cleanupTestCase() { m_desk.reset(); }

    void aClickLeadsToTheMarkedCell_data() {
        QTest::addColumn<Project>("project");
        QTest::addColumn<QString>("table");
        QTest::addColumn<QString>("cell");
        const auto add = [](const char* table, const char* cell, const std::function<void(Project&)>& spoil) {
            Project project = exampleProject();
            project.calendar = defaultCalendar(QDate(2027, 3, 22));
            spoil(project);
            QTest::addRow("%s %s", table, cell) << project << table << cell;
        };
        add("blocks", "1 S2 (h)", [](Project& line) { line.blocks[1].hours["S2"] = -1; });
        add("blocks", "1 S9 (h)", [](Project& line) { line.blocks[1].hours["S9"] = 1; });
        add("blocks", "0 Rib (pcs)", [](Project& line) { line.blocks[0].parts["Rib"] = 1; });
        add("blocks", "2 ID", [](Project& line) { line.blocks.append({.id = "Y"}); });
        add("blocks", "1 After", [](Project& line) { line.blocks[1].after = {"Q"}; });
        add("blocks", "1 Position (pinned)", [](Project& line) { line.blocks[1].position = 9; });
        add("blocks", "0 Due (date or h)", [](Project& line) { line.blocks[0].due = QString("soon"); });
        add("blocks", "0 S1 (pinned team)", [](Project& line) { line.blocks[0].teams["S1"] = "Q"; });
        add("teams", "0 S1", [](Project& line) { line.teams[0].efficiency.remove("S1"); });
        add("parts", "0 Station", [](Project& line) { line.parts[0].station = "S9"; });
        add("parts", "0 Rate (pcs/h)", [](Project& line) { line.parts[0].rate.reset(); });
        add("outages", "2 From (date or h)", [](Project& line) {
            line.stations[0].outages = {{1.0, 2.0}};
            line.stations[1].outages = {{1.0, 2.0}, {4.0, 3.0}};
        });
        add("absences", "0 From (date or h)", [](Project& line) { line.teams[1].absences = {{4.0, 3.0}}; });
        add("shifts", "2 Shifts", [](Project& line) { line.calendar->shifts[2].append(Shift{"9", "x"}); });
        add("holidays", "1 Date", [](Project& line) { line.calendar->holidays = {"2027-04-05", "Easter"}; });
    }

    void aClickLeadsToTheMarkedCell() {
        QFETCH(Project, project);
        QFETCH(QString, table);
        QFETCH(QString, cell);
        m_desk->open(project, table);
        m_desk->table().sheetModel().setFilter("hides every row");
        m_desk->window().showPlan();
        auto* list = m_desk->find<QListView>("problemList");
        QVERIFY(list->isVisible());
        const QModelIndex first = list->model()->index(0, 0);
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(first).center());

        QVERIFY(m_desk->table().hasFocus());
        QCOMPARE(m_desk->cursor(), cell);
        QCOMPARE(m_desk->table().currentIndex().data(Qt::AccessibleDescriptionRole), first.data());
    }

    void problemsAreWalkedAndMended() {
        Project project = exampleProject();
        project.blocks.append({.id = "X", .hours = {{"S1", -2}}});
        m_desk->open(project, "parts");
        m_desk->press(Qt::Key_F8);
        m_desk->type("Z\n");
        m_desk->press(Qt::Key_F8);
        m_desk->type("2\n");
        QVERIFY(!m_desk->find("problems")->isVisible());
        QCOMPARE(m_desk->project().blocks[1].after, QStringList{"X"});
        QVERIFY(m_desk->undoesIn(2));
    }

    void anUnknownColumnIsMended_data() {
        QTest::addColumn<QStringList>("choices");
        QTest::addColumn<QString>("hours");
        QTest::newRow("add") << QStringList{"Add station Typo"} << "S1,Typo";
        QTest::newRow("move") << QStringList{"Move its values", "S2"} << "S1,S2";
        QTest::newRow("discard") << QStringList{"Discard"} << "S1";
    }

    void anUnknownColumnIsMended() {
        QFETCH(QStringList, choices);
        QFETCH(QString, hours);
        m_desk->open(
            {.stations = {{.id = "S1"}, {.id = "S2"}}, .blocks = {{.id = "X", .hours = {{"S1", 1}, {"Typo", 2}}}}});
        openMenuAt("Typo (h)");
        for (const QString& choice : choices)
            m_desk->chooseFromMenu(choice);
        QCOMPARE(m_desk->project().blocks[0].hours.keys().join(u','), hours);
        QVERIFY(!m_desk->document().hasErrors());
        m_desk->use("blocks");
        QVERIFY(m_desk->undoesIn(1));
    }

    void markupStaysText() {
        m_desk->open({.stations = {{.id = "<b>S"}}, .blocks = {{.id = "<i>X", .hours = {{"<b>S", -1}}}}});
        const QAbstractItemModel* problems = m_desk->find<QListView>("problemList")->model();
        for (const QVariant& tooltip : {m_desk->cell(0, "<b>S (h)").data(Qt::ToolTipRole),
                                        m_desk->table().model()->headerData(2, Qt::Horizontal, Qt::ToolTipRole),
                                        problems->index(0, 0).data(Qt::ToolTipRole)})
            QVERIFY(tooltip.toString().contains("&lt;b&gt;S"));
    }

    void markedCellsStayReadable() {
        Project project = exampleProject();
        project.blocks[0].hours["S1"] = -1;
        m_desk->open(project);
        m_desk->clickCell(1, "ID");
        for (const Appearance appearance : {Appearance::Dark, Appearance::Light}) {
            applyAppearance(appearance);
            QApplication::processEvents();
            const auto fillOf = [this](int row) {
                const QRect rect = m_desk->table().visualRect(m_desk->cell(row, "S1 (h)"));
                const QImage image = m_desk->table().viewport()->grab(rect).toImage();
                return image.pixelColor(4, image.height() - 4);
            };
            QVERIFY(fillOf(0) != fillOf(1));
            const double fill = luminance(fillOf(0)) + 0.05;
            const double text = luminance(m_desk->table().palette().color(QPalette::Text)) + 0.05;
            QVERIFY(std::max(fill / text, text / fill) > 4.5);
        }
    }

    void pagesFitASmallScreen() {
        for (const Project& project : {Project(), randomProject(1, {.calendar = true})}) {
            m_desk->open(project);
            for (const char* page : {"blocksPage", "stationsPage", "teamsPage", "partsPage", "calendarPage"}) {
                const QSize least = m_desk->showPage(page)->minimumSizeHint();
                QVERIFY2(least.height() <= 450 && least.width() <= 1050,
                         qPrintable(QString("%1: %2").arg(page).arg(least.height())));
            }
        }
    }

    void cellsGrowWithTheFont() {
        m_desk->open(exampleProject());
        SheetView& table = m_desk->table();
        QFont large = table.font();
        large.setPointSize(22);
        table.setFont(large);
        QVERIFY(table.rowHeight(0) > QFontMetrics(large).height());
        const int pieces = m_desk->cell(0, "Frame (pcs)").column();
        QVERIFY(table.columnWidth(pieces) > QFontMetrics(large).horizontalAdvance("Frame"));
        table.setFont({});
    }
};

PANELPLAN_TEST(ProblemListTest);
#include "problem_list_test.moc"
