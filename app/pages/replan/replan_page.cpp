#include "app/pages/replan/replan_page.h"

#include "app/pages/replan/actuals_import.h"
#include "app/pages/replan/closing_dialog.h"
#include "app/pages/replan/opening_view.h"
#include "app/pages/replan/round_view.h"
#include "app/pages/replan/step_card.h"
#include "app/shell/dialogs.h"
#include "app/widgets/style/theme.h"
#include "core/plan/release.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace panelplan {

ReplanPage::ReplanPage(Shell& shell)
    : m_shell(shell), m_document(shell.document()), m_opening(new OpeningView(shell)), m_round(new RoundView(shell)) {
    setObjectName("replanPage");
    QPushButton* optimize = stepButton("optimizeForRelease", "optimize", tr("Optimize"));
    QPushButton* first = stepButton("releaseFirst", "release", tr("Release this plan"));
    addInvitation(tr("First make a plan that is up to date"), optimize, "dayOneBeforePlan");
    addInvitation(tr("Ready to hand the plan out?"), first, "dayOneBeforeRelease");
    addWidget(m_opening);
    addWidget(m_round);

    connect(optimize, &QPushButton::clicked, this, [this] { m_shell.optimize(); });
    connect(first, &QPushButton::clicked, this, &ReplanPage::release);
    connect(m_opening, &OpeningView::releaseRequested, this, &ReplanPage::release);
    connect(m_opening, &OpeningView::left, this, [this] {
        m_isDayOneAsked = false;
        refresh();
    });
    connect(m_round, &RoundView::releaseRequested, this, &ReplanPage::release);
    connect(m_round, &RoundView::withdrawalRequested, this, &ReplanPage::withdraw);
    connect(m_round, &RoundView::closingRequested, this, &ReplanPage::closeTheWeek);
    connect(&m_document, &PlanDocument::replaced, this, [this] { m_isDayOneAsked = false; });
    connect(&m_document, &PlanDocument::changed, this, &ReplanPage::refresh);
}

void ReplanPage::addInvitation(const QString& title, QPushButton* button, const QString& dayOneName) {
    makePrimary(button);
    QWidget* invitation = emptyState("replan", title,
                                     tr("Once a plan is released to the shop floor, you record here what really "
                                        "happens: delays, breakdowns, absences, rush blocks. Replan then keeps the "
                                        "past and optimizes the rest."),
                                     button);
    QPushButton* dayOne = stepButton(dayOneName, "stations", tr("The line is already running…"),
                                     tr("Say which block stands where, and plan from there."));
    connect(dayOne, &QPushButton::clicked, this, &ReplanPage::showDayOne);
    auto* column = static_cast<QBoxLayout*>(button->parentWidget()->layout());
    column->insertWidget(column->indexOf(button) + 1, dayOne, 0, Qt::AlignHCenter);
    addWidget(invitation);
}

void ReplanPage::showEvent(QShowEvent* event) {
    QStackedWidget::showEvent(event);
    refresh();
}

void ReplanPage::refresh() {
    if (!isVisible())
        return;
    const Workspace& workspace = m_document.workspace();
    m_isDayOneAsked = !workspace.baseline && (m_isDayOneAsked || isUnderWay(workspace));
    setCurrentIndex(workspace.baseline          ? Running
                    : m_isDayOneAsked           ? DayOne
                    : hasCurrentPlan(workspace) ? NeedsRelease
                                                : NeedsPlan);
    m_round->refresh();
    if (m_isDayOneAsked)
        m_opening->refresh();
}

void ReplanPage::showDayOne() {
    m_isDayOneAsked = true;
    m_shell.showPage(this);
    refresh();
}

void ReplanPage::release() {
    commitTyping();
    if (!canRelease(m_document))
        return m_shell.showError(tr("Only the main data's plan can be released, once it is up to date."));
    m_document.edit(tr("Release plan"), [](Workspace& edited) { releasePlan(edited); });
    m_shell.showPage(this);
    m_round->offerSheets();
}

void ReplanPage::importActuals() {
    if (m_document.workspace().baseline) {
        m_shell.showPage(this);
        m_round->importActuals();
    } else {
        showDayOne();
        importActualsTable(m_shell);
    }
}

void ReplanPage::closeTheWeek() {
    m_shell.showPage(this);
    if (askToCloseWeek(m_shell))
        m_round->offerSheets();
}

void ReplanPage::withdraw() {
    PlainMessage question(this, QMessageBox::Question,
                          tr("Withdraw the released plan? The recorded work and counts go with it, and Optimize "
                             "plans every block from the start again. Undo brings it all back."),
                          QMessageBox::Ok | QMessageBox::Cancel);
    question.relabel(QMessageBox::Ok, tr("Withdraw"));
    if (question.exec() != QMessageBox::Ok)
        return;
    m_document.edit(tr("Withdraw plan"), [](Workspace& edited) { withdrawPlan(edited); });
}

} // namespace panelplan
