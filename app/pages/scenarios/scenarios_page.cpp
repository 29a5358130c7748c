#include "app/pages/scenarios/scenarios_page.h"

#include "app/pages/scenarios/scenario_charts_view.h"
#include "app/render/report/analysis_reports.h"
#include "app/shell/dialogs.h"
#include "app/shell/search_task.h"
#include "app/widgets/grid/figure_table_view.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"
#include "core/whatif/scenarios.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QInputDialog>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTabWidget>

namespace panelplan {
namespace {

/// In average characters.
constexpr int kListWidth = 32;

/// Data may have been edited or moved while the plans were made, so each goes to whichever version it still fits.
void storePlans(Workspace& workspace, const QList<PlanPtr>& plans) {
    const auto store = [&](const Project& project, PlanPtr& slot) {
        for (const PlanPtr& plan : plans) {
            if (plan->project == project && !isCurrent(slot, project, workspace))
                slot = plan;
        }
    };
    store(workspace.project, workspace.plan);
    for (Scenario& scenario : workspace.scenarios)
        store(scenario.project, scenario.plan);
}

QList<Scenario> versionsWithoutPlan(const Workspace& workspace) {
    QList<Scenario> versions = versionsOf(workspace);
    versions.removeIf([&](const Scenario& version) { return isCurrent(version.plan, version.project, workspace); });
    return versions;
}

} // namespace

ScenariosPage::ScenariosPage(Shell& shell)
    : AnalysisPage(shell, "scenarios", tr("Scenarios"),
                   tr("Try changes on a copy of the data, and compare the plans.")),
      m_stack(new QStackedWidget), m_list(new QListWidget), m_results(new FigureTableView("scenarioResults")),
      m_loads(new FigureTableView("scenarioLoads")), m_charts(new ScenarioChartsView) {
    m_export = addButton(header(), "scenariosPdf", tr("PDF…"), "export", [this] { exportComparison(); });
    m_optimizeAll = addButton(header(), "optimizeScenarios", tr("Update plans"), "optimize", [this] { optimizeAll(); });
    m_optimizeAll->setToolTip(tr("Optimizes each version whose plan is missing or out of date."));
    QPushButton* create =
        addButton(header(), "newScenario", tr("New scenario…"), "add", [this] { createFrom(selectedRow()); });
    create->setToolTip(tr("Copies the selected version."));
    makePrimary(create);

    auto* content = new QWidget;
    auto* columns = new QHBoxLayout(content);
    columns->setContentsMargins(0, 0, 0, 0);
    columns->setSpacing(kPageSpacing);
    columns->addWidget(createList());
    columns->addWidget(createComparison(), 1);
    m_stack->addWidget(emptyState("scenarios", tr("What if?"),
                                  tr("A scenario is a copy of your data with a plan of its own. Add a team, a shift or "
                                     "a block there and see what it brings; the main data stays as it is. Begin with "
                                     "New scenario, or let Advice suggest some.")));
    m_stack->addWidget(content);
    body().addWidget(m_stack, 1);
}

QWidget* ScenariosPage::createList() {
    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(0, 0, 0, 0);
    m_list->setObjectName("scenarioList");
    m_list->setAccessibleName(tr("Scenarios"));
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setWordWrap(true);
    m_list->setSpacing(3);
    layout->addWidget(m_list, 1);
    connect(m_list, &QListWidget::currentRowChanged, this, &ScenariosPage::enableButtons);
    connect(m_list, &QListWidget::activated, this, [this] { open(selectedRow()); });

    addButton(*layout, "openScenario", tr("Open"), {}, [this] {
        open(selectedRow());
    })->setToolTip(tr("Shows this version in the tables and the chart, where you can change and optimize it."));
    auto* pair = new QHBoxLayout;
    m_scenarioButtons = {
        addButton(*layout, "adoptScenario", tr("Adopt as main data"), {}, [this] { adopt(selectedRow()); }),
        addButton(*pair, "renameScenario", tr("Rename…"), {}, [this] { rename(selectedRow()); }),
        addButton(*pair, "deleteScenario", tr("Delete"), {}, [this] { remove(selectedRow()); })};
    m_scenarioButtons.front()->setToolTip(tr("The present main data is kept as a scenario."));
    layout->addLayout(pair);
    panel->setFixedWidth(std::max(kListWidth * fontMetrics().averageCharWidth(), layout->minimumSize().width()));
    return panel;
}

QWidget* ScenariosPage::createComparison() {
    m_charts->setObjectName("scenarioCharts");
    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setWidget(m_charts);
    scroller->setAccessibleName(tr("Gantt charts"));
    auto* tabs = new QTabWidget;
    tabs->setObjectName("scenarioTabs");
    tabs->setDocumentMode(true);
    tabs->addTab(m_results, tr("Results"));
    tabs->addTab(scroller, tr("Gantt charts"));
    tabs->addTab(m_loads, tr("Load"));
    for (FigureTableView* view : {m_results, m_loads}) {
        view->setSelectionMode(QAbstractItemView::NoSelection);
        connect(view, &QTableView::clicked, this, [this](const QModelIndex& cell) {
            if (cell.column() > 0)
                m_list->setCurrentRow(cell.column() - 1);
        });
    }
    return tabs;
}

void ScenariosPage::refresh() {
    const Workspace& workspace = document().stored();
    const QList<VersionFigures> versions = compareVersions(workspace);
    const int selected = std::min(selectedRow(), static_cast<int>(workspace.scenarios.size()) - 1);
    while (m_list->count() > versions.size())
        delete m_list->takeItem(m_list->count() - 1);
    for (int row = 0; row < versions.size(); ++row) {
        QListWidgetItem* item = row < m_list->count() ? m_list->item(row) : new QListWidgetItem(m_list);
        const bool isOpen = row == document().openScenario() + 1;
        const QString state = stateText(versions[row]);
        item->setText(versions[row].version.name + u'\n' + (isOpen ? tr("%1 · open").arg(state) : state));
        item->setToolTip(plainTooltip(versions[row].differences.join(u'\n')));
    }
    m_list->setCurrentRow(selected + 1);
    m_results->setTable(resultTable(versions));
    m_loads->setTable(loadTable(versions));
    m_charts->setVersions(versions);

    const bool hasScenarios = !workspace.scenarios.isEmpty();
    m_stack->setCurrentIndex(hasScenarios ? 1 : 0);
    m_export->setEnabled(hasScenarios);
    m_optimizeAll->setEnabled(hasScenarios && !isBusy() && std::ranges::any_of(versions, &VersionFigures::needsPlan));
    enableButtons();
}

void ScenariosPage::enableButtons() {
    for (QPushButton* button : std::as_const(m_scenarioButtons))
        button->setEnabled(selectedRow() >= 0);
}

int ScenariosPage::selectedRow() const {
    return std::max(0, m_list->currentRow()) - 1;
}

void ScenariosPage::showRow(int row) {
    shell().showPage(this);
    refresh();
    m_list->setCurrentRow(row + 1);
}

std::optional<QString> ScenariosPage::askName(const QString& name) {
    QInputDialog dialog(shell().widget());
    dialog.setWindowTitle(tr("Rename scenario"));
    dialog.setLabelText(tr("The scenario's name:"));
    dialog.setTextValue(name);
    dialog.resize(2 * kListWidth * fontMetrics().averageCharWidth(), 0);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.textValue()) : std::nullopt;
}

void ScenariosPage::createFrom(int row) {
    commitTyping();
    const int count = static_cast<int>(document().stored().scenarios.size());
    const QList<Scenario> versions = versionsOf(document().stored());
    QDialog dialog(shell().widget());
    dialog.setWindowTitle(tr("New scenario"));
    auto* name = new QLineEdit(tr("Scenario %1").arg(count + 1));
    name->setObjectName("scenarioName");
    name->setMinimumWidth(kListWidth * fontMetrics().averageCharWidth());
    name->selectAll();
    auto* original = new QComboBox;
    original->setObjectName("scenarioOriginal");
    original->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    original->setMinimumContentsLength(kListWidth);
    for (const Scenario& version : versions)
        original->addItem(version.name);
    original->setCurrentIndex(row + 1);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* form = new QFormLayout(&dialog);
    form->addRow(tr("&Name"), name);
    form->addRow(tr("A &copy of"), original);
    form->addRow(buttons);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const Scenario& source = versions.at(original->currentIndex());
    document().editStored(
        tr("New scenario"),
        [&](Workspace& workspace) { addScenario(workspace, {name->text(), source.project, source.plan}); }, count);
    m_list->setCurrentRow(count + 1);
}

void ScenariosPage::open(int row) {
    document().setOpenScenario(row);
    shell().showPlan();
}

void ScenariosPage::rename(int row) {
    if (const auto name = askName(document().stored().scenarios.at(row).name)) {
        document().editStored(
            tr("Rename scenario"), [&](Workspace& workspace) { renameScenario(workspace, row, *name); },
            document().openScenario());
    }
}

void ScenariosPage::remove(int row) {
    const int open = document().openScenario();
    const int openAfterwards = open == row ? -1 : open - (open > row ? 1 : 0);
    document().editStored(
        tr("Delete scenario"), [&](Workspace& workspace) { workspace.scenarios.removeAt(row); }, openAfterwards);
}

void ScenariosPage::adopt(int row) {
    document().editStored(tr("Adopt scenario"), [&](Workspace& workspace) { adoptScenario(workspace, row); }, -1);
    m_list->setCurrentRow(0);
    shell().showStatus(tr("Adopted. The earlier main data is kept as the scenario %1.")
                           .arg(document().stored().scenarios.at(row).name));
}

void ScenariosPage::optimizeAll() {
    startTask(tr("Optimizing…"), [this, workspace = document().stored()](const TaskControl& control) {
        const QList<Scenario> versions = versionsWithoutPlan(workspace);
        QList<PlanPtr> plans;
        QStringList failures;
        for (int done = 0; done < versions.size() && !control.stop.stop_requested(); ++done) {
            const auto observe = [&](const SearchProgress& progress) {
                control.report((done + progress.fraction) / static_cast<double>(versions.size()));
            };
            try {
                plans << optimizeVersion(versions[done], workspace, effectiveOptions(workspace.settings),
                                         {control.stop, observe});
            } catch (const Error& error) {
                failures << tr("“%1” cannot be planned:\n%2").arg(versions[done].name, error.message());
            }
        }
        return [this, plans, failures] {
            document().editStored(
                tr("Update plans"), [&](Workspace& stored) { storePlans(stored, plans); }, document().openScenario());
            if (!failures.isEmpty())
                shell().showError(failures.join(QStringLiteral("\n\n")));
        };
    });
}

void ScenariosPage::exportComparison() {
    exportPdf([workspace = document().stored()] { return scenarioReport(workspace); });
}

} // namespace panelplan
