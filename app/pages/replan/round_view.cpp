#include "app/pages/replan/round_view.h"

#include "app/pages/replan/actuals_import.h"
#include "app/pages/replan/news_form.h"
#include "app/pages/replan/step_card.h"
#include "app/shell/dialogs.h"
#include "app/shell/report_dialog.h"
#include "app/widgets/gantt/gantt_view.h"
#include "app/widgets/grid/cell_text.h"
#include "app/widgets/grid/moment_edit.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"
#include "core/base/wall_time.h"
#include "core/plan/release.h"
#include "core/plan/wording.h"
#include "core/replan/news.h"
#include "core/replan/week_review.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QPushButton>

namespace panelplan {
namespace {

constexpr Minutes kShift = 8 * 60;

/// The opening of the next day with work or, without a calendar, a shift later.
Moment nextDayOf(const RunningLine& line) {
    if (!line.calendar)
        return startMoment(line.records.now + kShift, {});
    const QDateTime midnight = wallTime(line.calendar->startTime(line.records.now).date().addDays(1));
    return startMoment(line.calendar->workingMinutes(midnight), line.calendar);
}

} // namespace

RoundView::RoundView(Shell& shell)
    : m_shell(shell), m_document(shell.document()), m_verdict(new Banner), m_tabs(new ReplanTabs(shell)),
      m_chart(&m_tabs->chart()) {
    m_verdict->setObjectName("verdict");
    m_steps = {createNowStep(), createNewsStep(), createReplanStep(), createHandOutStep()};
    auto* steps = new QHBoxLayout;
    for (StepCard* step : std::as_const(m_steps))
        steps->addWidget(step, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kPageMargin, kPageSpacing, kPageMargin, 8);
    layout->setSpacing(6);
    layout->addLayout(createHeader());
    layout->addLayout(steps);
    layout->addWidget(m_verdict);
    layout->addWidget(m_tabs, 1);

    connectChart();
    connect(&m_tabs->actuals(), &ActualsPanel::countRequested, this,
            [this] { askStockCounts(m_document, m_outlook, this); });
    connect(&m_document, &PlanDocument::replaced, this, [this] {
        m_handOut = {};
        m_chart->setPlan(nullptr);
    });
    connect(&m_document, &PlanDocument::shownPlanChanged, this, &RoundView::showPreview);
}

QLayout* RoundView::createHeader() {
    QLabel* title = headingLabel(tr("Replan"), 1.5);
    title->setWordWrap(false);
    m_revision = mutedLabel();
    m_revision->setObjectName("revision");
    m_close = stepButton("closeWeek", "export", tr("Close the week…"),
                         tr("Compare the week with its plan, and move the finished blocks to the archive."));
    m_withdraw = stepButton("withdraw", "close", tr("Withdraw the plan…"),
                            tr("Stop following the line, to plan everything afresh."));
    connect(m_close, &QPushButton::clicked, this, &RoundView::closingRequested);
    connect(m_withdraw, &QPushButton::clicked, this, &RoundView::withdrawalRequested);
    auto* header = new QHBoxLayout;
    header->addWidget(title);
    header->addSpacing(kPageSpacing);
    header->addWidget(m_revision, 1);
    header->addWidget(m_close);
    header->addWidget(m_withdraw);
    return header;
}

StepCard* RoundView::createNowStep() {
    m_now = new MomentEdit;
    m_now->setObjectName("now");
    m_now->setAccessibleName(tr("Now"));
    m_now->setToolTip(tr("Type it, or drag the line in the chart."));
    m_now->setMinimumWidth(fontMetrics().horizontalAdvance("0000-00-00 00:00 00000"));
    m_nextDay = stepButton("nextDay", "calendar", {});
    connect(m_now, &QLineEdit::editingFinished, this, &RoundView::takeTypedNow);
    connect(m_now, &MomentEdit::picked, this, &RoundView::takeTypedNow);
    connect(m_nextDay, &QPushButton::clicked, this, [this] { moveNowTo(nextDayOf(*m_outlook.line)); });
    return new StepCard(tr("1  It is now"), {{m_now}, {m_nextDay}});
}

StepCard* RoundView::createNewsStep() {
    const auto add = [this](QPushButton* button, auto ask, auto records) {
        connect(button, &QPushButton::clicked, this, [this, ask] { ask(m_document, m_outlook, this); });
        m_newsButtons.append({button, [records](const Project& project) { return !(project.*records).isEmpty(); }});
        return button;
    };
    return new StepCard(
        tr("2  Record the news"),
        {{add(stepButton("stationDown", "stations", tr("Station down…")), askStationDown, &Project::stations),
          add(stepButton("teamAway", "teams", tr("Team away…")), askTeamAway, &Project::teams)},
         {add(stepButton("rushBlock", "blocks", tr("Rush block…")), askRushBlock, &Project::stations),
          add(stepButton("lateParts", "parts", tr("Late parts…")), askLateParts, &Project::parts)}});
}

StepCard* RoundView::createReplanStep() {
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
    connect(m_frozenHours, &QDoubleSpinBox::valueChanged, this, [this](double hours) {
        m_document.edit(tr("Set the frozen period"), [&](Workspace& edited) { edited.progress.frozenHours = hours; });
    });
    connect(m_changeLittle, &QCheckBox::clicked, this, [this](bool little) {
        m_document.edit(tr("Change little"), [&](Workspace& edited) { edited.progress.changeLittle = little; });
    });
    connect(m_replan, &QPushButton::clicked, this, [this] {
        m_chart->select({});
        m_shell.optimize();
        m_tabs->setCurrentIndex(ReplanTabs::Chart);
    });
    return new StepCard(tr("3  Plan the rest"), {{m_frozenHours, m_changeLittle}, {m_replan}});
}

StepCard* RoundView::createHandOutStep() {
    m_release = stepButton("releaseNew", "release", tr("Release new plan"),
                           tr("From then on, this is the plan that the line is taken to follow."));
    m_print = stepButton("printSheets", "print", {});
    connect(m_release, &QPushButton::clicked, this, &RoundView::releaseRequested);
    connect(m_print, &QPushButton::clicked, this, &RoundView::printSheets);
    return new StepCard(tr("4  Hand it out"), {{m_release}, {m_print}});
}

void RoundView::connectChart() {
    connect(m_chart, &GanttView::nowDragged, this, [this](qint64 minute) {
        if (m_outlook.line)
            m_now->setMoment(startMoment(minute, m_outlook.line->calendar));
    });
    connect(m_chart, &GanttView::nowDropped, this, [this](qint64 minute) {
        if (m_outlook.line)
            moveNowTo(startMoment(minute, m_outlook.line->calendar), ReplanTabs::Chart);
    });
    connect(m_tabs, &ReplanTabs::jobChosen, this, [this](int block, int station) {
        if (m_chart->plan() && m_chart->plan() == m_outlook.plan)
            m_chart->select({block, station});
    });
}

void RoundView::refresh() {
    const Workspace& workspace = m_document.workspace();
    m_outlook = workspace.baseline ? outlookOf(workspace) : Outlook();
    m_compared = handedOutBefore(m_outlook.plan, workspace);
    if (!m_compared)
        m_compared = workspace.baseline;
    m_changes = m_outlook.plan ? changesOf(*m_outlook.plan, baselineOf(*m_compared, workspace.project)) : Changes();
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
    showRevision();
    showControls();
    showVerdict();
    showChart();
}

void RoundView::showPreview() {
    const bool wasPreviewing = std::exchange(m_wasPreviewing, m_document.isPreviewing());
    // An undo may have taken the released plan, which `refresh` has yet to hear of.
    if (!isVisible() || !m_compared || !m_document.workspace().baseline || (!wasPreviewing && !m_wasPreviewing))
        return;
    showChart();
    showControls();
    showVerdict();
}

bool RoundView::hasDraft() const {
    const Workspace& workspace = m_document.workspace();
    return m_outlook.plan && m_outlook.plan == workspace.plan && workspace.plan != workspace.baseline;
}

bool RoundView::isJustReleased() const {
    return m_outlook.plan == m_document.workspace().baseline;
}

RoundView::Step RoundView::nextStep() const {
    const Workspace& workspace = m_document.workspace();
    if (!m_outlook.obstacle.isEmpty())
        return News;
    if (m_document.isPreviewing())
        return Replan;
    if (hasDraft())
        return HandOut;
    if (!isJustReleased() && !m_changes.keepsPlan())
        return Replan;
    if (m_handOut.revision == revisionOf(workspace.baseline, workspace) && m_handOut.now == workspace.progress.now)
        return m_handOut.isDone ? Now : HandOut;
    return isJustReleased() ? Now : News;
}

void RoundView::showRevision() {
    const Workspace& workspace = m_document.workspace();
    const QString revision = locale().toString(*revisionOf(workspace.baseline, workspace));
    const QString time = cellDisplay({.kind = Column::Kind::Time}, workspace.release.time);
    m_revision->setText(time.isEmpty() ? tr("The line follows revision %1.").arg(revision)
                                       : tr("The line follows revision %1, released %2.").arg(revision, time));
}

void RoundView::showControls() {
    const bool isIdle = !m_document.isPreviewing();
    const bool isMainData = m_document.openScenario() < 0;
    m_now->setEnabled(m_outlook.line.has_value());
    m_nextDay->setEnabled(m_outlook.line.has_value());
    for (const auto& [button, applies] : m_newsButtons)
        button->setEnabled(m_outlook.plan && applies(m_document.project()));
    m_replan->setEnabled(isIdle && m_outlook.obstacle.isEmpty());
    m_release->setEnabled(canRelease(m_document));
    m_print->setEnabled(isIdle);
    m_print->setText(hasDraft()                                      ? tr("Print draft sheets…")
                     : isJustReleased() && !m_changes.sheets.empty() ? tr("Print new sheets…")
                                                                     : tr("Print today's sheets…"));
    m_close->setEnabled(canCloseWeek(m_document) && m_outlook.obstacle.isEmpty());
    m_withdraw->setEnabled(isMainData);

    const Step next = nextStep();
    for (int step = Now; step <= HandOut; ++step)
        m_steps[step]->setNext(step == next);
    const QList<QPushButton*> byStep{m_nextDay, nullptr, m_replan, hasDraft() ? m_release : m_print};
    accentOnly(byStep[next], {m_nextDay, m_replan, m_release, m_print});
}

void RoundView::showVerdict() {
    if (!m_outlook.obstacle.isEmpty())
        return m_verdict->showMessage(Banner::Tone::Error, obstacleInShort(m_outlook));
    const Plan& plan = m_document.isPreviewing() ? *m_document.shownPlan() : *m_outlook.plan;
    const QString end = endText(plan.score.makespan, plan.calendar);
    const QString finish = tr("%1 (%2)").arg(
        end, shiftText(plan.score.makespan - minuteIn(plan, *m_compared, m_compared->score.makespan)));
    if (m_document.isPreviewing()) {
        m_verdict->showMessage(Banner::Tone::Info, tr("Replanning… The best finish so far is %1.").arg(finish));
    } else if (hasDraft()) {
        m_verdict->showMessage(Banner::Tone::Warning,
                               tr("The new plan finishes %1. Release it before you move on; until then the line "
                                  "is taken to follow the old one.")
                                   .arg(finish));
    } else if (isJustReleased() && m_compared != m_outlook.plan) {
        m_verdict->showMessage(Banner::Tone::Info, tr("The new plan is released. It finishes %1.").arg(finish));
    } else if (!m_changes.keepsPlan()) {
        m_verdict->showMessage(
            Banner::Tone::Warning,
            tr("Carrying on as released, the line finishes %1. Replan looks for a better way.").arg(finish));
    } else if (nextStep() == News) {
        m_verdict->showMessage(Banner::Tone::Info, tr("The line is on plan, and finishes %1. Record what went "
                                                      "differently; if nothing did, print today's sheets.")
                                                       .arg(end));
    } else {
        m_verdict->showMessage(Banner::Tone::Info, tr("The line is on plan, and finishes %1.").arg(end));
    }
}

void RoundView::showChart() {
    m_chart->setPlan(m_document.isPreviewing() ? m_document.shownPlan() : m_outlook.plan);
    m_chart->setGhost(m_compared);
    m_chart->setNow(m_outlook.line ? std::optional(m_outlook.line->records.now) : std::nullopt);
}

void RoundView::moveNowTo(const Moment& now, ReplanTabs::Tab tab) {
    m_document.edit(tr("Move now"), [&](Workspace& edited) { moveNow(edited.progress, now); });
    m_chart->select({});
    m_tabs->setCurrentIndex(tab);
}

void RoundView::takeTypedNow() {
    if (!m_outlook.line)
        return;
    try {
        const std::optional<Moment> now = typedNow(m_now->text(), *m_outlook.line);
        if (now && minutesOf(*now, m_outlook.line->calendar) != m_outlook.line->records.now)
            moveNowTo(*now);
        else
            refresh();
    } catch (const Error& error) {
        refresh();
        m_verdict->showMessage(Banner::Tone::Error, error.message());
    }
}

void RoundView::offerSheets() {
    const Workspace& workspace = m_document.workspace();
    m_handOut = {workspace.release.revision, workspace.progress.now};
    showControls();
    m_tabs->setCurrentIndex(m_changes.sheets.empty() ? ReplanTabs::Chart : ReplanTabs::Sheets);
}

void RoundView::importActuals() {
    m_tabs->setCurrentIndex(ReplanTabs::Actuals);
    importActualsTable(m_shell);
}

void RoundView::printSheets() {
    commitTyping();
    const Workspace& workspace = m_document.workspace();
    const PlanPtr plan = hasDraft() ? workspace.plan : workspace.baseline;
    QStringList owners;
    if (plan == m_outlook.plan) {
        const Project& project = plan->project;
        for (const Changes::Sheet& sheet : m_changes.sheets)
            owners << (project.teams.isEmpty() ? project.stations[sheet.owner].id : project.teams[sheet.owner].id);
    }
    if (const std::optional<int> revision = revisionOf(plan, workspace))
        m_handOut = {*revision, workspace.progress.now, true};
    showSheetsDialog(m_shell, plan, owners);
    refresh();
}

} // namespace panelplan
