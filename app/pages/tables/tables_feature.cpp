#include "app/pages/tables/tables_feature.h"

#include "app/pages/tables/calendar_editor.h"
#include "app/pages/tables/column_commands.h"
#include "app/pages/tables/layout_panel.h"
#include "app/pages/tables/problem_list.h"
#include "app/pages/tables/rules_editor.h"
#include "app/pages/tables/sheet_panel.h"
#include "app/pages/tables/sheet_view.h"
#include "app/widgets/grid/command_watch.h"
#include "app/widgets/style/theme.h"
#include "core/project/edits.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>

namespace panelplan {
namespace {

/// The pages of the Data group, the problem list that leads into them and their part of the Edit menu.
class DataPages : public QObject {
    Q_DECLARE_TR_FUNCTIONS(DataPages)

public:
    explicit DataPages(Shell& shell)
        : QObject(shell.widget()), m_shell(shell), m_document(shell.document()),
          m_extras(new ExtraColumns(m_document, this)), m_calendar(new CalendarEditor(m_document)),
          m_rules(new RulesEditor(m_document, *m_extras)) {
        addBlocksPage();
        addStationsPage();
        addTeamsPage();
        addPartsPage();
        addPage(Section::Calendar, "calendar", tr("Calendar"),
                tr("When the line works. It turns working hours into dates."), m_calendar);
        addRulesPage();
        addEditActions();
        addProblemList();
    }

private:
    void addBlocksPage() {
        auto* blocks = new SheetPanel(
            m_document, {"blocks", [this](const Project& project) { return blockSheet(project, m_extras->asked()); },
                         tr("Blocks"), true, tr("Add block"), tr("No blocks yet"),
                         tr("Add a block, paste rows from a spreadsheet, or import your tables. Each station on the "
                            "Stations page gets a column for its hours.")});
        auto* columns = new ColumnCommands(*blocks, *m_extras);
        columns->offerAttributes();
        columns->offer(Field::Priority, tr("Priority"));
        connect(m_rules, &RulesEditor::attributeWanted, columns, [this, columns] {
            goTo({Section::Blocks});
            columns->addAttribute();
        });
        addPage(Section::Blocks, "blocks", tr("Blocks"),
                tr("What is to be built: hours at each station, parts and dates."), blocks, createNameField());
    }

    void addStationsPage() {
        auto* stations = new SheetPanel(
            m_document,
            {"stations", [this](const Project& project) { return stationSheet(project, m_extras->asked()); },
             tr("Stations"), true, tr("Add station"), tr("No stations yet"),
             tr("Add the stations of your line in the order in which a block passes them.")});
        auto* outages = new SheetPanel(
            m_document, {"outages",
                         outageSheet,
                         tr("Outages"),
                         false,
                         tr("Add outage"),
                         {},
                         tr("No outages. Add one for each time that a station cannot work, as for maintenance.")});
        auto* columns = new ColumnCommands(*stations, *m_extras);
        columns->offer(Field::Lanes, tr("Lanes"));
        columns->offer(Field::Waiting, tr("Waiting places"));
        columns->offer(Field::Unmanned, tr("Unmanned"));
        auto* body = new QWidget;
        auto* layout = new QVBoxLayout(body);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(kPageSpacing);
        layout->addWidget(new LayoutPanel(stations->view(), body));
        layout->addWidget(split(Qt::Horizontal, Section::Stations, stations, outages), 1);
        body->setFocusProxy(stations);
        addPage(Section::Stations, "stations", tr("Stations"),
                tr("The line, in the order in which every block passes it."), body);
    }

    void addTeamsPage() {
        auto* teams = new SheetPanel(
            m_document, {"teams", teamSheet, tr("Teams"), true, tr("Add team"), tr("Each station has its own crew"),
                         tr("Add teams if people work at several stations, or at different speeds.")});
        auto* absences = new SheetPanel(
            m_document, {"absences",
                         absenceSheet,
                         tr("Absences"),
                         false,
                         tr("Add absence"),
                         {},
                         tr("No absences. Add one for each time that a team is away, as for training or leave.")});
        teams->addTool(createOwnShiftsButton(teams->view()));
        addPage(Section::Teams, "teams", tr("Teams"),
                tr("Who can work where, and how fast: 1 is the normal pace, an empty cell means not qualified."),
                split(Qt::Vertical, Section::Teams, teams, absences));
    }

    void addPartsPage() {
        auto* parts = new SheetPanel(
            m_document, {"parts", partSheet, tr("Parts"), true, tr("Add part"), tr("Parts never hold up this line"),
                         tr("Add a part, such as frames, if blocks may have to wait for it. The Blocks page then gets "
                            "a column for the pieces that each block needs.")});
        addPage(Section::Parts, "parts", tr("Parts"), tr("What fabrication delivers to the buffers beside the line."),
                parts);
    }

    void addRulesPage() {
        connect(m_rules, &RulesEditor::lanesWanted, this, [this] { goTo({Section::Stations}); });
        addPage(Section::Rules, "rules", tr("Rules"),
                tr("Your yard's own rules. Lanes and daily limits always hold; the others, wherever they can."),
                m_rules);
    }

    [[nodiscard]] QWidget* createOwnShiftsButton(const SheetView& teams) {
        auto* button = new QPushButton(themedIcon("calendar"), tr("Own shifts"));
        button->setObjectName("ownShifts");
        button->setToolTip(tr("Shows when the selected team works, on the Calendar page."));
        connect(button, &QPushButton::clicked, this, [this, &teams] {
            const QString id = teams.currentIndex().siblingAtColumn(0).data(Qt::EditRole).toString();
            m_calendar->showShiftsOf(std::max(indexOfId(m_document.project().teams, id), 0));
            m_shell.showPage(m_pages[Section::Calendar]);
        });
        const auto offer = [this, button] { button->setEnabled(!m_document.project().teams.isEmpty()); };
        connect(&m_document, &PlanDocument::projectChanged, button, offer);
        offer();
        return button;
    }

    /// The table of windows shows once there is something that can have one.
    [[nodiscard]] QWidget* split(Qt::Orientation orientation, Section section, QWidget* main, QWidget* windows) {
        auto* splitter = new QSplitter(orientation);
        splitter->setChildrenCollapsible(false);
        splitter->setHandleWidth(kPageMargin);
        splitter->addWidget(main);
        splitter->addWidget(windows);
        splitter->setSizes({6000, orientation == Qt::Horizontal ? 4200 : 3500});
        splitter->setFocusProxy(main);
        const auto showWindows = [this, section, windows] {
            windows->setHidden(idsOf(m_document.project(), section).isEmpty());
        };
        connect(&m_document, &PlanDocument::projectChanged, windows, showWindows);
        showWindows();
        return splitter;
    }

    [[nodiscard]] QWidget* createNameField() {
        auto* name = new QLineEdit(m_document.project().name);
        name->setObjectName("projectName");
        name->setPlaceholderText(tr("Shown on reports"));
        name->setFixedWidth(name->fontMetrics().averageCharWidth() * 36);
        const auto store = [this, name] {
            if (name->isModified()) {
                m_document.edit(tr("Rename project"),
                                [&](Workspace& workspace) { workspace.project.name = name->text().trimmed(); });
            }
        };
        connect(name, &QLineEdit::editingFinished, this, store);
        storeBeforeCommands(*name, store);
        connect(&m_document, &PlanDocument::projectChanged, name, [this, name] {
            name->setText(m_document.project().name);
            name->setCursorPosition(0);
        });
        auto* label = new QLabel(tr("Project &name"));
        label->setBuddy(name);
        auto* field = new QWidget;
        auto* row = new QHBoxLayout(field);
        row->setContentsMargins(0, 0, 0, 0);
        row->addWidget(label);
        row->addWidget(name);
        return field;
    }

    void addPage(Section section, const QString& name, const QString& title, const QString& purpose, QWidget* body,
                 QWidget* besideHeader = nullptr) {
        auto* header = new QHBoxLayout;
        header->addWidget(pageHeader(title, purpose), 1);
        if (besideHeader)
            header->addWidget(besideHeader);
        auto* page = new QWidget;
        page->setObjectName(name + "Page");
        auto* layout = new QVBoxLayout(page);
        layout->setContentsMargins(kPageMargin, kPageMargin, kPageMargin, kPageMargin / 2);
        layout->setSpacing(kPageSpacing);
        layout->addLayout(header);
        layout->addWidget(body, 1);
        page->setFocusProxy(body);
        m_pages.insert(section, page);
        if (section == Section::Blocks)
            m_shell.addDestination(Shell::Destination::Blocks, [this, page](int) { m_shell.showPage(page); });
        m_panels += page->findChildren<SheetPanel*>();
        const QString topic = section == Section::Rules ? "my-rules.md" : "my-line.md#" + name;
        m_shell.addPage(Shell::PageGroup::Data, themedIcon(name), title, topic, page);
    }

    /// The keys belong to each table, so that other views keep theirs; the menu only names them.
    void addEditActions() {
        const QList<QAction*>& models = m_panels.first()->editActions();
        for (int index = 0; index < models.size(); ++index) {
            const QString key = models[index]->shortcut().toString(QKeySequence::NativeText);
            auto* action = new QAction(models[index]->text() + u'\t' + key, this);
            connect(action, &QAction::triggered, this, [this, index] {
                if (const SheetPanel* panel = activePanel())
                    panel->editActions()[index]->trigger();
            });
            m_editActions.append(action);
            m_shell.addToMenu(Shell::Menu::Edit, action);
        }
        for (const SheetPanel* panel : std::as_const(m_panels))
            connect(panel, &SheetPanel::visibilityChanged, this, &DataPages::enableEditActions);
        connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*old*/, QWidget* now) {
            for (SheetPanel* panel : std::as_const(m_panels)) {
                if (panel->isAncestorOf(now))
                    m_lastFocused = panel;
            }
        });
        enableEditActions();
    }

    [[nodiscard]] SheetPanel* activePanel() const {
        if (m_lastFocused && m_lastFocused->isVisible())
            return m_lastFocused;
        const auto visible = std::ranges::find_if(m_panels, &QWidget::isVisible);
        return visible == m_panels.end() ? nullptr : *visible;
    }

    void enableEditActions() {
        for (QAction* action : std::as_const(m_editActions))
            action->setEnabled(activePanel() != nullptr);
    }

    void addProblemList() {
        auto* problems = new ProblemList(m_document);
        connect(problems, &ProblemList::chosen, this, &DataPages::goTo);
        m_shell.addFooter(problems);

        auto* next = new QAction(tr("Next pro&blem"), this);
        next->setObjectName("nextProblem");
        next->setShortcut(Qt::Key_F8);
        connect(next, &QAction::triggered, problems, &ProblemList::chooseNext);
        const auto enable = [this, next] { next->setEnabled(!m_document.findings().isEmpty()); };
        connect(&m_document, &PlanDocument::projectChanged, next, enable);
        enable();
        m_shell.addToMenu(Shell::Menu::Edit, next);
    }

    void goTo(const Place& place) {
        const bool isOfOwnShifts = place.section == Section::Teams &&
                                   (place.field == Field::Shifts || place.field == Field::Days) &&
                                   ShiftOwner{place.row}.hasShiftsIn(m_document.project());
        if (isOfOwnShifts || place.section == Section::Calendar)
            m_calendar->showShiftsOf(isOfOwnShifts ? place.row : -1);
        QWidget* page =
            m_pages.value(isOfOwnShifts ? Section::Calendar : place.section, m_pages.value(Section::Blocks));
        m_shell.showPage(page);
        page->setFocus();
        if (place.field == Field::Start)
            page->findChild<QWidget*>("calendarStart")->setFocus();
        if (place.section == Section::Rules)
            m_rules->goTo(place);
        for (SheetPanel* panel : std::as_const(m_panels)) {
            if (page->isAncestorOf(panel) && panel->holds(place))
                panel->goTo(place);
        }
    }

    Shell& m_shell;
    PlanDocument& m_document;
    ExtraColumns* m_extras;
    CalendarEditor* m_calendar;
    RulesEditor* m_rules;
    QMap<Section, QWidget*> m_pages;
    QList<SheetPanel*> m_panels;
    SheetPanel* m_lastFocused = nullptr;
    QList<QAction*> m_editActions;
};

} // namespace

void installTables(Shell& shell) {
    new DataPages(shell);
}

} // namespace panelplan
