#include "app/pages/risk/risk_page.h"

#include "app/pages/risk/risk_settings_form.h"
#include "app/render/report/analysis_reports.h"
#include "app/shell/search_task.h"
#include "app/widgets/charts/histogram_chart.h"
#include "app/widgets/grid/figure_table_view.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"
#include "core/whatif/risk_wording.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabWidget>

namespace panelplan {

RiskPage::RiskPage(Shell& shell)
    : AnalysisPage(shell, "risk", tr("Risk"), tr("How sure the finish is when hours vary and things break.")),
      m_stack(new QStackedWidget), m_histogram(new HistogramChart), m_blocks(new FigureTableView("riskBlocks")),
      m_resources(new FigureTableView("riskResources")), m_summary(mutedLabel()), m_offer(new Banner),
      m_useRobust(m_offer->addButton(tr("Use the robust plan"))) {
    m_export = addButton(header(), "riskPdf", tr("PDF…"), "export",
                         [this] { exportPdf([report = shownReport()] { return riskReport(report); }); });
    m_makeRobust = addButton(header(), "makeRobust", tr("Find a robust plan"), "optimize", [this] { simulate(true); });
    m_makeRobust->setToolTip(tr("Optimizes for the finish that is 80 % sure, for as long as Optimize would."));
    m_simulate = addButton(header(), "simulateRisk", tr("Simulate"), "risk", [this] { simulate(false); });
    makePrimary(m_simulate);

    m_offer->setObjectName("robustOffer");
    m_useRobust->setObjectName("useRobustPlan");
    connect(m_useRobust, &QPushButton::clicked, this, [this] {
        document().edit(tr("Use the robust plan"),
                        [&](Workspace& workspace) { workspace.plan = m_result->after.plan; });
    });
    m_stack->addWidget(emptyState("risk", tr("Which date can you promise?"),
                                  tr("Say above how much hours vary and how often stations and teams drop out. "
                                     "Simulate then plays the plan through thousands of times.")));
    m_stack->addWidget(createResults());
    body().addWidget(new RiskSettingsForm(document()));
    body().addWidget(m_offer);
    body().addWidget(m_stack, 1);
    connect(&document(), &PlanDocument::replaced, this, [this] {
        if (m_result && !isInWorkspace(m_result->before.plan) && !isInWorkspace(m_result->after.plan))
            m_result.reset();
    });
}

QWidget* RiskPage::createHeadline() {
    const HeadlineLabels labels{mutedLabel(), headingLabel({}, 1.4), mutedLabel()};
    labels.value->setObjectName(QStringLiteral("riskHeadline%1").arg(m_headlines.size()));
    m_headlines.append(labels);
    QFrame* frame = card();
    auto* layout = new QVBoxLayout(frame);
    layout->setSpacing(0);
    for (QLabel* label : {labels.caption, labels.value, labels.detail})
        layout->addWidget(label);
    return frame;
}

QWidget* RiskPage::createResults() {
    auto* headlines = new QHBoxLayout;
    for (std::size_t headline = 0; headline <= kReportedShares.size(); ++headline)
        headlines->addWidget(createHeadline(), 1);

    m_histogram->setObjectName("riskHistogram");
    m_histogram->setAxisTitles(tr("Finish"), tr("Share of the runs"));
    m_histogram->setUnits(tr("h"), tr("%"));
    m_histogram->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QFrame* chart = card();
    (new QVBoxLayout(chart))->addWidget(m_histogram);
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->addTab(m_blocks, tr("Late blocks"));
    tabs->addTab(m_resources, tr("Critical resources"));
    auto* middle = new QHBoxLayout;
    middle->addWidget(chart, 4);
    middle->addWidget(tabs, 5);

    auto* results = new QWidget;
    auto* layout = new QVBoxLayout(results);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(kPageSpacing);
    layout->addLayout(headlines);
    layout->addLayout(middle, 1);
    layout->addWidget(m_summary);
    return results;
}

const RiskReport& RiskPage::shownReport() const {
    return currentPlan() == m_result->after.plan ? m_result->after : m_result->before;
}

void RiskPage::refresh() {
    const PlanPtr plan = currentPlan();
    const bool isCurrent =
        m_result && shownReport().plan == plan && shownReport().settings == document().workspace().risk;
    showNotice(m_result && !isCurrent && !isBusy()
                   ? tr("These figures are for another plan or other settings. Simulate again.")
                   : QString());
    m_simulate->setEnabled(plan && !isBusy());
    m_makeRobust->setEnabled(plan && !isBusy());
    m_export->setEnabled(m_result.has_value());
    m_stack->setCurrentIndex(m_result ? 1 : 0);
    if (isCurrent && m_searchedRobust && plan == m_result->before.plan) {
        m_offer->showMessage(Banner::Tone::Info, summaryOf(*m_result));
        m_useRobust->setVisible(m_result->gain() > 0);
    } else {
        m_offer->hide();
    }
    if (m_result)
        showReport(shownReport());
}

void RiskPage::showReport(const RiskReport& report) {
    const QList<Headline> headlines = headlinesOf(report);
    for (int item = 0; item < headlines.size(); ++item) {
        m_headlines[item].caption->setText(headlines[item].caption);
        m_headlines[item].value->setText(headlines[item].value);
        m_headlines[item].detail->setText(headlines[item].detail);
    }
    const FinishHistogram histogram = histogramOf(report);
    HistogramBins bins{toHours(histogram.from), toHours(histogram.width)};
    for (const double share : histogram.shares)
        bins.heights.append(100 * share);
    QList<ChartMarker> markers;
    for (const auto& [name, time] : finishMarksOf(report))
        markers.append({name, toHours(time)});
    m_histogram->setData(bins, markers);
    m_blocks->setTable(blockRiskTable(report));
    m_resources->setTable(resourceRiskTable(report));
    m_summary->setText(summaryOf(report));
}

void RiskPage::simulate(bool robust) {
    const PlanPtr plan = currentPlan();
    const RiskSettings settings = document().workspace().risk;
    SearchOptions options = effectiveOptions(document().workspace().settings);
    options.objective = plan->origin.objective;
    const auto task = [this, plan, settings, options, robust](const TaskControl& control) {
        RobustResult result;
        if (robust)
            result = makeRobust(plan, settings, options, control);
        else
            result.before = result.after = assessRisk(plan, settings, options.threads, control);
        return [this, result, robust] {
            m_result = result;
            m_searchedRobust = robust;
            refresh();
        };
    };
    startTask(robust ? tr("Looking for a robust plan…") : tr("Simulating…"), task);
}

} // namespace panelplan
