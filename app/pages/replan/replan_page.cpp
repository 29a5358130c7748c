#include "app/pages/replan/replan_page.h"

#include "app/pages/replan/news_form.h"
#include "app/shell/dialogs.h"
#include "app/shell/report_dialog.h"
#include "app/widgets/gantt/gantt_view.h"
#include "app/widgets/grid/moment_edit.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"
#include "core/plan/release.h"
#include "core/plan/wording.h"
#include "core/replan/news.h"
#include "core/replan/replan.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>

namespace panelplan {
namespace {

constexpr Minutes kShift = 8 * 60;

QPushButton* stepButton(const QString& name, const QString& icon, const QString& text, const QString& tooltip = {}) {
    auto* button = new QPushButton(themedIcon(icon), text);
    button->setObjectName(name);
    button->setToolTip(tooltip);
    return button;
}

/// A numbered card with its controls in two rows.
QWidget* stepCard(const QString& title, const QList<QWidget*>& upper, const QList<QWidget*>& lower) {
    QFrame* frame = card();
    auto* grid = new QGridLayout(frame);
    grid->setContentsMargins(kPageSpacing, 8, kPageSpacing, 10);
    grid->setSpacing(6);
    const int columns = static_cast<int>(std::max(upper.size(), lower.size()));
    QLabel* heading = headingLabel(title);
    heading->setWordWrap(false);
    grid->addWidget(heading, 0, 0, 1, columns);
    int row = 1;
    for (const QList<QWidget*>& controls : {upper, lower}) {
        for (int column = 0; column < controls.size(); ++column)
            grid->addWidget(controls[column], row, column, 1, columns / static_cast<int>(controls.size()));
        ++row;
    }
    return frame;
}

/// The opening of the next day with work or, without a calendar, a shift later.
Moment nextDayOf(const RunningLine& line) {
    if (!line.calendar)
        return startMoment(line.records.now + kShift, {});
    const QDateTime midnight(line.calendar->startTime(line.records.now).date().addDays(1), QTime(0, 0), Qt::UTC);
    return startMoment(line.calendar->workingMinutes(midnight), line.calendar);
}

} // namespace

ReplanPage::ReplanPage(Shell& shell) : m_shell(shell), m_document(shell.document()) {
    setObjectName("replanPage");
    QPushButton* optimize = stepButton("optimizeForRelease", "optimize", tr("Optimize"));
    QPushButton* first = stepButton("releaseFirst", "release", tr("Release this plan"));
    makePrimary(optimize);
    makePrimary(first);
    const QString purpose = tr("Once a plan is released to the shop floor, you record here what really happens: "
                               "delays, breakdowns, absences, rush blocks. Replan then keeps the past and "
                               "optimizes the rest.");
    addWidget(emptyState("replan", tr("First make a plan that is up to date"), purpose, optimize));
    addWidget(emptyState("replan", tr("Ready to hand the plan out?"), purpose, first));
    addWidget(createRunningView());

    connect(optimize, &QPushButton::clicked, this, [this] { m_shell.optimize(); });
    connect(first, &QPushButton::clicked, this, &ReplanPage::release);
    connect(&m_document, &PlanDocument::replaced, this, [this] {
        m_released = m_superseded = nullptr;
        m_chart->setPlan(nullptr);
    });
    connect(&m_document, &PlanDocument::changed, this, &ReplanPage::refresh);
    connect(&m_document, &PlanDocument::shownPlanChanged, this, [this] {
        const bool wasPreviewing = std::exchange(m_wasPreviewing, m_document.isPreviewing());
        if (!isVisible() || currentIndex() != Running || (!wasPreviewing && !m_wasPreviewing))
            return;
        showChart();
        showControls();
        showVerdict();
    });
}

QWidget* ReplanPage::createRunningView() {
    m_withdraw = stepButton("withdraw", "close", tr("Withdraw the plan…"),
                            tr("Stop following the line, to plan everything afresh."));
    connect(m_withdraw, &QPushButton::clicked, this, &ReplanPage::withdraw);
    auto* header = new QHBoxLayout;
    header->addWidget(
        pageHeader(tr("Replan"),
                   tr("Record what really happened, and plan the rest from there. Thin bars show the released plan.")),
        1);
    header->addWidget(m_withdraw, 0, Qt::AlignTop);

    auto* steps = new QHBoxLayout;
    for (QWidget* step : {createNowStep(), createNewsStep(), createReplanStep(), createHandOutStep()})
        steps->addWidget(step, 1);
    m_verdict = new Banner;
    m_verdict->setObjectName("verdict");

    m_tabs = new ReplanTabs(m_shell);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(createChart());
    splitter->addWidget(m_tabs);
    splitter->setSizes({1000, 1000});
    connect(m_tabs, &ReplanTabs::jobChosen, this, [this](int block, int station) {
        if (m_chart->plan() && m_chart->plan() == m_outlook.plan)
            m_chart->select({block, station});
    });
    connect(&m_tabs->actuals(), &ActualsPanel::countRequested, this,
            [this] { askStockCounts(m_document, m_outlook, this); });

    auto* view = new QWidget;
    auto* layout = new QVBoxLayout(view);
    layout->setContentsMargins(kPageMargin, kPageMargin, kPageMargin, kPageMargin);
    layout->setSpacing(8);
    layout->addLayout(header);
    layout->addLayout(steps);
    layout->addWidget(m_verdict);
    layout->addWidget(splitter, 1);
    return view;
}

QWidget* ReplanPage::createNowStep() {
    m_now = new MomentEdit;
    m_now->setObjectName("now");
    m_now->setAccessibleName(tr("Now"));
    m_now->setToolTip(tr("Type it, or drag the line in the chart."));
    m_now->setMinimumWidth(fontMetrics().horizontalAdvance("0000-00-00 00:00 00000"));
    m_nextDay = stepButton("nextDay", "calendar", {});
    connect(m_now, &QLineEdit::editingFinished, this, &ReplanPage::takeTypedNow);
    connect(m_now, &MomentEdit::picked, this, &ReplanPage::takeTypedNow);
    connect(m_nextDay, &QPushButton::clicked, this, [this] { moveNowTo(nextDayOf(*m_outlook.line)); });
    return stepCard(tr("1  It is now"), {m_now}, {m_nextDay});
}

QWidget* ReplanPage::createNewsStep() {
    const auto add = [this](QPushButton* button, auto ask, auto records) {
        connect(button, &QPushButton::clicked, this, [this, ask] { ask(m_document, m_outlook, this); });
        m_newsButtons.append({button, [records](const Project& project) { return !(project.*records).isEmpty(); }});
        return button;
    };
    return stepCard(
        tr("2  Record the news"),
        {add(stepButton("stationDown", "stations", tr("Station down…")), askStationDown, &Project::stations),
         add(stepButton("teamAway", "teams", tr("Team away…")), askTeamAway, &Project::teams)},
        {add(stepButton("rushBlock", "blocks", tr("Rush block…")), askRushBlock, &Project::stations),
         add(stepButton("lateParts", "parts", tr("Late parts…")), askLateParts, &Project::parts)});
}

QWidget* ReplanPage::createReplanStep() {
    m_frozenHours = new QDoubleSpinBox;
    m_frozenHours->setObjectName("frozenHours");
    m_frozenHours->setAccessibleName(tr("Frozen period"));
    m_frozenHours->setRange(0, 9999);
    m_frozenHours->setDecimals(0);
    m_frozenHours->setSingleStep(4);
    m_frozenHours->setKeyboardTracking(false);
    m_frozenHours->setPrefix(tr("Freeze "));
    m_frozenHours->setSuffix(tr(" h"));
    m_frozenHours->setSpecialValueText(tr("No freeze"));
    m_frozenHours->setToolTip(tr("Work planned for the next so many working hours keeps its order and its teams."));
    m_changeLittle = new QCheckBox(tr("Change little"));
    m_changeLittle->setObjectName("changeLittle");
    m_changeLittle->setToolTip(
        tr("Jobs keep their teams unless these are away, and blocks move by two places at most."));
    m_replan = stepButton("replan", "replan", tr("Replan"), tr("Keep the past and optimize the rest."));
    makePrimary(m_replan);
    connect(m_frozenHours, &QDoubleSpinBox::valueChanged, this, [this](double hours) {
        m_document.edit(tr("Set the frozen period"), [&](Workspace& edited) { edited.progress.frozenHours = hours; });
    });
    connect(m_changeLittle, &QCheckBox::clicked, this, [this](bool little) {
        m_document.edit(tr("Change little"), [&](Workspace& edited) { edited.progress.changeLittle = little; });
    });
    connect(m_replan, &QPushButton::clicked, this, [this] {
        m_chart->select({});
        m_shell.optimize();
        m_tabs->setCurrentIndex(ReplanTabs::Moved);
    });
    return stepCard(tr("3  Plan the rest"), {m_frozenHours, m_changeLittle}, {m_replan});
}

QWidget* ReplanPage::createHandOutStep() {
    m_release = stepButton("releaseNew", "release", tr("Release new plan"),
                           tr("From then on, this is the plan that the line is taken to follow."));
    m_print = stepButton("printSheets", "print", tr("Print new sheets…"), tr("The work lists that have changed."));
    connect(m_release, &QPushButton::clicked, this, &ReplanPage::release);
    connect(m_print, &QPushButton::clicked, this, &ReplanPage::printSheets);
    return stepCard(tr("4  Hand it out"), {m_release}, {m_print});
}

QWidget* ReplanPage::createChart() {
    m_chart = new GanttView;
    m_chart->setObjectName("replanChart");
    m_chart->setNowDraggable(true);
    connect(m_chart, &GanttView::nowDragged, this, [this](qint64 minute) {
        if (m_outlook.line)
            m_now->setMoment(startMoment(minute, m_outlook.line->calendar));
    });
    connect(m_chart, &GanttView::nowDropped, this, [this](qint64 minute) {
        if (m_outlook.line)
            moveNowTo(startMoment(minute, m_outlook.line->calendar));
    });
    connect(m_chart, &GanttView::selectionChanged, this,
            [this] { m_tabs->actuals().goTo({m_chart->marks().selected.block, m_chart->marks().selected.station}); });
    return m_chart;
}

void ReplanPage::showEvent(QShowEvent* event) {
    QStackedWidget::showEvent(event);
    refresh();
}

bool ReplanPage::canRelease() const {
    const Workspace& workspace = m_document.workspace();
    return hasCurrentPlan(workspace) && workspace.plan != workspace.baseline && m_document.openScenario() < 0 &&
           !m_document.isPreviewing();
}

PlanPtr ReplanPage::comparedPlan() const {
    const Workspace& workspace = m_document.workspace();
    const bool isJustReleased = m_superseded && workspace.baseline == m_released && m_outlook.plan == m_released;
    return isJustReleased ? m_superseded : workspace.baseline;
}

void ReplanPage::refresh() {
    if (!isVisible())
        return;
    const Workspace& workspace = m_document.workspace();
    setCurrentIndex(workspace.baseline ? Running : hasCurrentPlan(workspace) ? NeedsRelease : NeedsPlan);
    m_outlook = outlookOf(workspace);
    m_changes = m_outlook.plan ? changesOf(*m_outlook.plan, baselineOf(*comparedPlan(), workspace.project)) : Changes();
    m_tabs->setOutlook(m_outlook, m_changes);
    if (!workspace.baseline)
        return;
    if (!m_outlook.contradictions.isEmpty())
        m_tabs->setCurrentIndex(ReplanTabs::Actuals);
    m_now->setCalendar(workspace.project.calendar);
    m_now->setMoment(m_outlook.line ? shownNow(*m_outlook.line) : workspace.progress.now);
    m_nextDay->setText(workspace.project.calendar ? tr("Next day") : tr("8 hours later"));
    const QSignalBlocker quiet(m_frozenHours);
    m_frozenHours->setValue(workspace.progress.frozenHours);
    m_changeLittle->setChecked(workspace.progress.changeLittle);
    showControls();
    showVerdict();
    showChart();
}

void ReplanPage::showControls() {
    const bool isIdle = !m_document.isPreviewing();
    m_now->setEnabled(m_outlook.line.has_value());
    m_nextDay->setEnabled(m_outlook.line.has_value());
    for (const auto& [button, applies] : m_newsButtons)
        button->setEnabled(m_outlook.plan && applies(m_document.project()));
    m_replan->setEnabled(isIdle && m_outlook.obstacle.isEmpty());
    m_release->setEnabled(canRelease());
    m_print->setEnabled(isIdle && hasCurrentPlan(m_document.workspace()) && !m_changes.sheets.empty());
    m_withdraw->setEnabled(m_document.openScenario() < 0);
}

void ReplanPage::showVerdict() {
    if (!m_outlook.obstacle.isEmpty()) {
        const QStringList lines = m_outlook.obstacle.split(u'\n');
        const QString more = lines.size() > 2 ? u' ' + tr("(%L1 more)").arg(lines.size() - 2) : QString();
        return m_verdict->showMessage(Banner::Tone::Error, lines.mid(0, 2).join(u'\n') + more);
    }
    const Workspace& workspace = m_document.workspace();
    const Plan& plan = m_document.isPreviewing() ? *m_document.shownPlan() : *m_outlook.plan;
    const Minutes shift = plan.score.makespan - comparedPlan()->score.makespan;
    const QString finish = tr("%1 (%2)").arg(endText(plan.score.makespan, plan.calendar), shiftText(shift));
    const auto say = [&](Banner::Tone tone, const QString& text) { m_verdict->showMessage(tone, text.arg(finish)); };
    if (m_document.isPreviewing()) {
        say(Banner::Tone::Info, tr("Replanning… The best finish so far is %1."));
    } else if (m_outlook.plan == workspace.plan && workspace.plan != workspace.baseline) {
        say(Banner::Tone::Warning, tr("The new plan finishes %1. Release it before you move on; until then the line "
                                      "is taken to follow the old one."));
    } else if (comparedPlan() != workspace.baseline) {
        say(Banner::Tone::Info, tr("The new plan is released. It finishes %1."));
    } else if (m_changes.moved.empty() && m_changes.sheets.empty()) {
        m_verdict->showMessage(
            Banner::Tone::Info,
            tr("The line is on plan, and finishes %1.").arg(endText(plan.score.makespan, plan.calendar)));
    } else {
        say(Banner::Tone::Warning, tr("Carrying on as released, the line finishes %1. Replan looks for a better way."));
    }
}

void ReplanPage::showChart() {
    const bool isFirst = !m_chart->plan();
    m_chart->setPlan(m_document.isPreviewing() ? m_document.shownPlan() : m_outlook.plan);
    m_chart->setGhost(comparedPlan());
    m_chart->setNow(m_outlook.line ? std::optional(m_outlook.line->records.now) : std::nullopt);
    if (isFirst)
        QMetaObject::invokeMethod(this, &ReplanPage::showSurroundingsOfNow, Qt::QueuedConnection);
}

void ReplanPage::showSurroundingsOfNow() {
    if (!m_outlook.plan)
        return;
    const Plan& plan = *m_outlook.plan;
    constexpr int kBlocksInSight = 12;
    const Minutes span = plan.score.makespan * kBlocksInSight / std::max(1, plan.problem.blockCount());
    const Minutes from = std::max<Minutes>(0, plan.now - span / 3);
    if (span < plan.score.makespan)
        m_chart->showTime({from, from + span});
}

void ReplanPage::moveNowTo(const Moment& now) {
    m_document.edit(tr("Move now"), [&](Workspace& edited) { moveNow(edited.progress, now); });
    m_tabs->setCurrentIndex(ReplanTabs::Actuals);
    if (!m_chart->isVisible() || !m_chart->underMouse())
        showSurroundingsOfNow();
}

void ReplanPage::takeTypedNow() {
    if (!m_outlook.line)
        return;
    try {
        const std::optional<Moment> now = typedMoment(m_now->text(), *m_outlook.line);
        if (now && minutesOf(*now, m_outlook.line->calendar) != m_outlook.line->records.now)
            moveNowTo(*now);
        else
            refresh();
    } catch (const Error& error) {
        refresh();
        m_verdict->showMessage(Banner::Tone::Error, error.message());
    }
}

void ReplanPage::release() {
    if (!canRelease())
        return m_shell.showError(tr("Only the main data's plan can be released, once it is up to date."));
    m_superseded = m_document.workspace().baseline;
    m_released = m_document.workspace().plan;
    m_document.edit(tr("Release plan"), [](Workspace& edited) { releasePlan(edited); });
    m_shell.showPage(this);
    if (m_superseded && !m_changes.sheets.empty())
        m_tabs->setCurrentIndex(ReplanTabs::Sheets);
}

void ReplanPage::importActuals() {
    m_shell.showPage(this);
    m_tabs->setCurrentIndex(ReplanTabs::Actuals);
    m_tabs->actuals().importTable();
}

void ReplanPage::printSheets() {
    const PlanPtr plan = m_outlook.plan;
    const Project& project = plan->project;
    QStringList owners;
    for (const Changes::Sheet& sheet : m_changes.sheets)
        owners << (project.teams.isEmpty() ? project.stations[sheet.owner].id : project.teams[sheet.owner].id);
    showSheetsDialog(m_shell, plan, owners);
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
