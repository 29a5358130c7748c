#include "app/pages/plan/plan_page.h"

#include "app/pages/plan/plan_view.h"
#include "app/pages/plan/result_strip.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>

namespace panelplan {
namespace {

/// In the order in which they are added.
enum PlanPageState { Result, NoBlocks, HasErrors, Ready, Searching };

} // namespace

PlanPage::PlanPage(Shell& shell, Optimizer& optimizer)
    : m_shell(shell), m_optimizer(optimizer), m_banner(new Banner),
      m_optimizeAgain(m_banner->addButton(tr("Optimize again"))), m_states(new QStackedWidget) {
    setObjectName("planPage");
    m_banner->setObjectName("planBanner");
    m_optimizeAgain->setObjectName("optimizeAgain");
    m_states->setObjectName("planStates");
    m_states->addWidget(createResult());
    addEmptyStates();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kPageMargin, kPageSpacing, kPageMargin, 8);
    layout->addWidget(m_banner);
    layout->addWidget(m_states, 1);

    connect(m_optimizeAgain, &QPushButton::clicked, &optimizer, &Optimizer::start);
    connect(&shell.document(), &PlanDocument::changed, this, &PlanPage::showState);
    connect(&shell.document(), &PlanDocument::shownPlanChanged, this, &PlanPage::showState);
    connect(&optimizer, &Optimizer::runningChanged, this, &PlanPage::showState);
    showState();
}

QWidget* PlanPage::createResult() {
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("planResult");
    auto* result = new ResultStrip(m_shell, m_optimizer);
    QWidget* chart = createPlanView(m_shell);
    splitter->addWidget(result);
    splitter->addWidget(chart);
    connect(result, &ResultStrip::enlarged, chart, &QWidget::setHidden);
    splitter->setStretchFactor(1, 1);
    splitter->setCollapsible(1, false);
    splitter->setSizes({1, 10'000});
    return splitter;
}

void PlanPage::addEmptyStates() {
    const auto addState = [this](const char* name, QWidget* state) {
        state->setObjectName(name);
        m_states->addWidget(state);
    };
    auto* enter = new QPushButton(tr("Enter blocks"));
    enter->setObjectName("enterBlocks");
    makePrimary(enter);
    connect(enter, &QPushButton::clicked, this, [this] { m_shell.goTo(Shell::Destination::Blocks, 0); });
    addState("noBlocks", emptyState("plan", tr("No blocks to plan yet"),
                                    tr("Check the stations, then enter each block's hours. If they are in a "
                                       "spreadsheet already, drop its file on this window."),
                                    enter));
    addState("hasErrors", emptyState("warning", tr("The data needs mending"),
                                     tr("The list below says what keeps this line from being planned. Click a "
                                        "problem to go to its cell.")));
    auto* optimize = new QPushButton(themedIcon("optimize"), tr("Optimize"));
    optimize->setObjectName("optimizeFirst");
    makePrimary(optimize);
    connect(optimize, &QPushButton::clicked, &m_optimizer, &Optimizer::start);
    addState("readyToPlan", emptyState("plan", tr("Ready to plan"),
                                       tr("Optimize finds the order of the blocks and a team for each job. You can "
                                          "watch the plan improve and stop at any time. The line and its blocks are "
                                          "under Data, on the left."),
                                       optimize));
    addState("searching", emptyState("optimize", tr("Searching…"), tr("The first plan appears in a moment.")));
}

void PlanPage::showState() {
    const PlanDocument& document = m_shell.document();
    m_states->setCurrentIndex(document.shownPlan()                  ? Result
                              : m_optimizer.isRunning()             ? Searching
                              : document.project().blocks.isEmpty() ? NoBlocks
                              : document.hasErrors()                ? HasErrors
                                                                    : Ready);
    showBanner();
}

void PlanPage::showBanner() {
    const PlanDocument& document = m_shell.document();
    const Workspace& workspace = document.workspace();
    const SearchTask* running = m_optimizer.isRunning() ? m_optimizer.task() : nullptr;
    m_optimizeAgain->setVisible(!running && !document.hasErrors());
    if (running && document.isPreviewing() &&
        !isCurrent(document.shownPlan(), document.project(), document.workspace())) {
        m_banner->showMessage(Banner::Tone::Warning,
                              tr("The data has changed since this search began, so its plan will be out of date."));
    } else if (running || !document.isPlanOutOfDate()) {
        m_banner->hide();
    } else if (document.hasErrors()) {
        m_banner->showMessage(Banner::Tone::Error, tr("This plan is out of date, and the data has problems. Mend "
                                                      "those in the list below, then optimize again."));
    } else if (workspace.plan == workspace.baseline && workspace.plan->project == document.project()) {
        m_banner->showMessage(
            Banner::Tone::Info,
            tr("This is the plan as it was released. The Replan page shows where the line stands now."));
    } else if (workspace.plan->project == document.project()) {
        m_banner->showMessage(Banner::Tone::Warning,
                              tr("This plan is out of date: the line has moved on since it was made."));
    } else {
        m_banner->showMessage(Banner::Tone::Warning,
                              tr("This plan is out of date: the data has changed since it was made."));
    }
}

} // namespace panelplan
