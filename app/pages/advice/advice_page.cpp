#include "app/pages/advice/advice_page.h"

#include "app/render/report/analysis_reports.h"
#include "app/widgets/grid/figure_table_view.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"
#include "core/whatif/advice_wording.h"
#include "core/whatif/scenarios.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QStackedWidget>

namespace panelplan {
namespace {

constexpr int kLongestAdviceSeconds = 3600;

void showUnlessEmpty(Banner& banner, const QString& text) {
    if (text.isEmpty())
        banner.hide();
    else
        banner.showMessage(Banner::Tone::Info, text);
}

} // namespace

AdvicePage::AdvicePage(Shell& shell)
    : AnalysisPage(shell, "advice", tr("Advice"),
                   tr("Changes within the yard's reach, ranked by the hours they save.")),
      m_seconds(new QSpinBox), m_stack(new QStackedWidget), m_summary(plainLabel()),
      m_table(new FigureTableView("adviceTable")), m_ruleCosts(new Banner), m_betterPlan(new Banner),
      m_spareBuffers(new Banner) {
    m_seconds->setObjectName("adviceSeconds");
    m_seconds->setRange(1, kLongestAdviceSeconds);
    m_seconds->setSingleStep(10);
    m_seconds->setValue(qRound(kDefaultAdviceSeconds));
    m_seconds->setSuffix(tr(" s"));
    m_seconds->setToolTip(tr("More time finds smaller gains. Long lines need more."));
    auto* caption = new QLabel(tr("Search for"));
    caption->setBuddy(m_seconds);
    m_export = addButton(header(), "advicePdf", tr("PDF…"), "export",
                         [this] { exportPdf([report = *m_report] { return adviceReport(report); }); });
    header().addSpacing(kPageSpacing);
    header().addWidget(caption);
    header().addWidget(m_seconds);
    m_find = addButton(header(), "findAdvice", tr("What would shorten this plan?"), "advice", [this] { findAdvice(); });
    makePrimary(m_find);

    m_stack->addWidget(emptyState("advice", tr("Where would money help most?"),
                                  tr("Panelplan tries larger buffers, faster fabrication, teaching a team another "
                                     "station, one more team, waiting place or lane, and a day of overtime. It "
                                     "optimizes the plan again for each. Your data stays as it is.")));
    m_stack->addWidget(createResults());
    body().addWidget(m_stack, 1);
    connect(&document(), &PlanDocument::replaced, this, [this] {
        if (m_report && !isInWorkspace(m_report->plan) && !isInWorkspace(m_report->unchanged))
            m_report.reset();
    });
}

QWidget* AdvicePage::createResults() {
    auto* results = new QWidget;
    auto* layout = new QVBoxLayout(results);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(kPageSpacing);
    auto* top = new QHBoxLayout;
    m_summary->setObjectName("adviceSummary");
    top->addWidget(m_summary, 1);
    m_open = addButton(*top, "openAdvice", tr("Open as scenario"), "scenarios", [this] { openSelected(); });
    layout->addLayout(top);
    layout->addWidget(m_table, 1);
    m_ruleCosts->setObjectName("ruleCosts");
    layout->addWidget(m_ruleCosts);
    layout->addWidget(m_betterPlan);
    layout->addWidget(m_spareBuffers);
    layout->addStretch();
    connect(m_table, &QTableView::activated, this, &AdvicePage::openSelected);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this] { m_open->setEnabled(m_table->selectionModel()->hasSelection()); });

    QPushButton* use = m_betterPlan->addButton(tr("Use this plan"));
    use->setObjectName("useBetterPlan");
    connect(use, &QPushButton::clicked, this, &AdvicePage::useBetterPlan);
    QPushButton* lean = m_spareBuffers->addButton(tr("Open as scenario"));
    lean->setObjectName("openSmallerBuffers");
    connect(lean, &QPushButton::clicked, this, [this] { openAsScenarios({m_report->lean}); });
    return results;
}

void AdvicePage::refresh() {
    const PlanPtr plan = currentPlan();
    const bool isStale = m_report && plan != m_report->plan && plan != m_report->unchanged;
    showNotice(isStale && !isBusy() ? tr("This advice was found for another plan.") : QString());
    m_find->setEnabled(plan && !isBusy());
    m_seconds->setEnabled(!isBusy());
    m_export->setEnabled(m_report.has_value());
    m_stack->setCurrentIndex(m_report ? 1 : 0);
    if (!m_report)
        return;
    m_summary->setText(summaryOf(*m_report));
    m_table->setTable(suggestionTable(*m_report));
    m_table->setHidden(m_report->suggestions.isEmpty());
    m_open->setHidden(m_report->suggestions.isEmpty());
    if (!m_table->selectionModel()->hasSelection())
        m_table->selectRow(0);
    showUnlessEmpty(*m_ruleCosts, ruleCostLines(*m_report).join(u'\n'));
    showUnlessEmpty(*m_betterPlan, plan == m_report->plan ? betterPlanText(*m_report) : QString());
    showUnlessEmpty(*m_spareBuffers, spareBuffersText(*m_report));
}

void AdvicePage::findAdvice() {
    const SearchOptions& settings = document().workspace().settings;
    const SearchOptions options{.objective = settings.objective,
                                .seconds = m_seconds->value(),
                                .seed = settings.seed,
                                .threads = settings.threads};
    startTask(tr("Trying changes…"), [this, plan = currentPlan(), options](const TaskControl& control) {
        return [this, report = advise(plan, options, control)] {
            m_report = report;
            refresh();
        };
    });
}

void AdvicePage::openSelected() {
    QModelIndexList rows = m_table->selectionModel()->selectedRows();
    std::sort(rows.begin(), rows.end());
    QList<Scenario> scenarios;
    for (const QModelIndex& row : std::as_const(rows))
        scenarios << scenarioOf(m_report->suggestions.at(row.row()), *m_report);
    openAsScenarios(scenarios);
}

void AdvicePage::openAsScenarios(const QList<Scenario>& scenarios) {
    int row = -1;
    const auto addMissing = [&](Workspace& workspace) {
        for (const Scenario& scenario : scenarios) {
            const QList<Scenario>& known = workspace.scenarios;
            row = static_cast<int>(std::ranges::find(known, scenario.project, &Scenario::project) - known.begin());
            if (row == known.size())
                addScenario(workspace, scenario);
        }
    };
    document().editStored(tr("Open advice as scenario"), addMissing, document().openScenario());
    shell().goTo(Shell::Destination::Scenarios, row);
}

void AdvicePage::useBetterPlan() {
    document().edit(tr("Use the better plan"), [&](Workspace& workspace) { workspace.plan = m_report->unchanged; });
}

} // namespace panelplan
