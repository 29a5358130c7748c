#include "app/pages/plan/plan_editor.h"

#include "app/shell/shell.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"
#include "core/project/layout.h"
#include "core/replan/hand_moves.h"

#include <QAction>
#include <QContextMenuEvent>
#include <QInputDialog>
#include <QMenu>
#include <QToolTip>
#include <QUndoStack>

namespace panelplan {

PlanEditor::PlanEditor(Shell& shell, GanttView& view)
    : QObject(&view), m_shell(shell), m_view(view), m_menu(new QMenu(tr("Selected &block"), &view)) {
    m_menu->setObjectName("blockMenu");
    addMoveActions();
    m_menu->addSeparator();
    addPinActions();
    view.installEventFilter(this);
    view.viewport()->installEventFilter(this);
    connect(&view, &GanttView::selectionChanged, this, &PlanEditor::updateActions);
    // What the status bar said of a step is no longer true once it is undone.
    connect(shell.document().undoStack(), &QUndoStack::indexChanged, this, [&shell] {
        if (shell.document().undoStack()->canRedo())
            shell.showStatus({});
    });
    updateActions();
}

QAction* PlanEditor::addAction(const char* name, const QString& text, const QKeySequence& key,
                               std::function<void()> run) {
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    connect(action, &QAction::triggered, this, std::move(run));
    m_view.addAction(action);
    return action;
}

void PlanEditor::addMoveActions() {
    m_blockActions << addAction("moveEarlier", tr("Move &earlier"), Qt::CTRL | Qt::Key_Left, [this] { stepPlace(-1); })
                   << addAction("moveLater", tr("Move &later"), Qt::CTRL | Qt::Key_Right, [this] { stepPlace(1); })
                   << addAction("moveToPlace", tr("&Move to place…"), Qt::Key_M, [this] { askPlace(); });
    m_menu->addActions(m_blockActions);
    m_laneMenu = m_menu->addMenu(tr("Move to la&ne"));
    m_laneMenu->setObjectName("laneMenu");
    connect(m_laneMenu, &QMenu::aboutToShow, this, &PlanEditor::fillLaneMenu);
    m_teamMenu = m_menu->addMenu(tr("&Give this job to"));
    m_teamMenu->setObjectName("teamMenu");
    connect(m_teamMenu, &QMenu::aboutToShow, this, &PlanEditor::fillTeamMenu);
    m_jobActions << m_teamMenu->menuAction()
                 << addAction("previousTeam", tr("Give to the previous team"), Qt::CTRL | Qt::Key_Up,
                              [this] { stepTeam(-1); })
                 << addAction("nextTeam", tr("Give to the next team"), Qt::CTRL | Qt::Key_Down,
                              [this] { stepTeam(1); });
}

void PlanEditor::addPinActions() {
    m_pinPlace = addAction("pinPlace", tr("Pin its &place"), Qt::Key_P, [this] {
        const bool pinned = m_pinPlace->isChecked();
        pin(pinned ? tr("Pin a block's place") : tr("Unpin a block's place"),
            [pinned](const Plan& plan, VisitRef visit) { return withPlacePinned(plan, visit.block, pinned); });
    });
    m_pinTeam = addAction("pinTeam", tr("Pin this job's &team"), Qt::Key_T, [this] {
        const bool pinned = m_pinTeam->isChecked();
        pin(pinned ? tr("Pin a job's team") : tr("Unpin a job's team"), [pinned](const Plan& plan, VisitRef visit) {
            return withTeamPinned(plan, visit.block, visit.station, pinned);
        });
    });
    QAction* upTo = addAction("pinUpTo", tr("Pin everything &up to here"), Qt::SHIFT | Qt::Key_P, [this] {
        pin(tr("Pin everything up to a block"),
            [](const Plan& plan, VisitRef visit) { return withAllPinnedUpTo(plan, visit.block); });
    });
    m_unpinAll = addAction("unpinAll", tr("&Remove all pins"), {}, [this] {
        pin(tr("Remove all pins"), [](const Plan& plan, VisitRef) { return withoutPins(plan); });
    });
    m_pinPlace->setCheckable(true);
    m_pinPlace->setToolTip(tr("Optimize keeps a pinned block at its place in the order."));
    m_pinTeam->setCheckable(true);
    m_blockActions << m_pinPlace << upTo;
    m_jobActions << m_pinTeam;
    m_menu->addActions({m_pinPlace, m_pinTeam, upTo, m_unpinAll});
}

bool PlanEditor::canEdit() const {
    return m_view.plan() && obstacle().isEmpty();
}

QString PlanEditor::obstacle() const {
    if (m_shell.document().isPreviewing())
        return tr("Blocks can be moved and pinned once the search has ended.");
    if (m_shell.document().isPlanOutOfDate())
        return tr("The plan is out of date. Optimize again to move or pin blocks.");
    return {};
}

void PlanEditor::updateActions() {
    const bool editable = canEdit();
    const VisitRef visit = selected();
    const Plan* plan = m_view.plan().get();
    const Problem::Work work =
        visit.isValid() ? plan->problem.blocks[visit.block].work[visit.station] : Problem::Work{};
    for (QAction* action : std::as_const(m_blockActions))
        action->setEnabled(editable && visit.isValid());
    for (QAction* action : std::as_const(m_jobActions))
        action->setEnabled(editable && work.needsTeam);
    m_laneMenu->menuAction()->setVisible(plan && plan->problem.hasLanes());
    m_laneMenu->menuAction()->setEnabled(editable && visit.isValid() &&
                                         plan->problem.stations[visit.station].lanes > 1);
    m_pinPlace->setChecked(visit.isValid() && plan->project.blocks[visit.block].position);
    m_pinTeam->setChecked(work.pinnedTeam != kNoTeam);
    m_unpinAll->setEnabled(editable && hasPins(plan->project));
    m_view.setGripsShown(editable);
}

Proposal PlanEditor::proposalOf(const QString& title, const std::function<PlanPtr()>& change) const {
    try {
        const Plan& plan = *m_view.plan();
        const PlanPtr changed = change();
        const Objective goal = m_shell.document().workspace().settings.objective;
        return {changed, title, outcomeLines(plan, *changed, goal), isBetter(plan.score, changed->score, goal),
                isBetter(changed->score, plan.score, goal)};
    } catch (const Error& error) {
        return {nullptr, title, error.message().split(u'\n')};
    }
}

Proposal PlanEditor::proposePlace(int block, int position) const {
    const Plan& plan = *m_view.plan();
    return proposalOf(tr("Move %1 to place %2").arg(plan.project.blocks[block].id, QLocale().toString(position + 1)),
                      [&] { return withBlockAt(plan, block, position); });
}

Proposal PlanEditor::proposeTeam(VisitRef job, int team) const {
    const Plan& plan = *m_view.plan();
    const Project& project = plan.project;
    return proposalOf(
        tr("Give %1 at %2 to team %3")
            .arg(project.blocks[job.block].id, labelOf(project.stations[job.station]), labelOf(project.teams[team])),
        [&] { return withJobGivenTo(plan, job.block, job.station, team); });
}

Proposal PlanEditor::proposeLane(VisitRef visit, int lane) const {
    const Plan& plan = *m_view.plan();
    return proposalOf(
        tr("Move %1 to lane %2").arg(plan.project.blocks[visit.block].id, laneId(plan.project, visit.station, lane)),
        [&] { return withBlockInLane(plan, visit.block, visit.station, lane); });
}

void PlanEditor::carryOut(const Proposal& proposal) {
    if (!proposal.plan) {
        const QString message = tr("Not changed: %1").arg(proposal.lines.join(u' '));
        m_shell.showStatus(message);
        const QPoint bar = m_view.barRect(selected()).bottomLeft().toPoint();
        QToolTip::showText(m_view.viewport()->mapToGlobal(bar), plainTooltip(message));
        return;
    }
    m_shell.document().edit(proposal.title, [&](Workspace& workspace) { workspace.plan = proposal.plan; });
    m_shell.showStatus(tr("%1: %2").arg(proposal.title, proposal.lines.join(u"; ")));
    m_view.select(selected());
}

void PlanEditor::stepPlace(int step) {
    const Plan& plan = *m_view.plan();
    const int block = selected().block;
    for (int place = m_view.chart()->positionOf(block) + step; place >= 0 && place < plan.problem.blockCount();
         place += step) {
        if (!plan.project.blocks[plan.schedule.order[place]].position) {
            carryOut(proposePlace(block, place));
            return;
        }
    }
    carryOut({.lines = {tr("There is no free place in that direction.")}});
}

void PlanEditor::stepTeam(int step) {
    const Plan& plan = *m_view.plan();
    const VisitRef job = selected();
    const std::vector<int>& teams = plan.problem.stations[job.station].teams;
    const auto count = std::ssize(teams);
    if (count < 2) {
        carryOut({.lines = {tr("No other team is qualified for this station.")}});
        return;
    }
    const auto current = std::ranges::find(teams, plan.schedule.at(job.block, job.station).team) - teams.begin();
    carryOut(proposeTeam(job, teams[(current + step + count) % count]));
}

void PlanEditor::askPlace() {
    const PlanPtr plan = m_view.plan();
    const int block = selected().block;
    const int current = m_view.chart()->positionOf(block) + 1;
    bool accepted = false;
    const int place = QInputDialog::getInt(&m_view, tr("Move block"), tr("Its new place in the order:"), current, 1,
                                           plan->problem.blockCount(), 1, &accepted);
    if (accepted && place != current && m_view.plan() == plan && canEdit())
        carryOut(proposePlace(block, place - 1));
}

void PlanEditor::addChoice(QMenu& menu, const QString& name, const std::optional<Proposal>& proposal) {
    QString text = proposal ? tr("%1: %2").arg(name.simplified(), proposal->lines.join(u"; ")) : name.simplified();
    QAction* action =
        menu.addAction(text.replace(u'&', QStringLiteral("&&")), this, [this, plan = m_view.plan(), proposal] {
            if (proposal && m_view.plan() == plan && canEdit())
                carryOut(*proposal);
        });
    action->setCheckable(!proposal);
    action->setChecked(!proposal);
    action->setEnabled(proposal && proposal->plan);
}

void PlanEditor::fillTeamMenu() {
    m_teamMenu->clear();
    const Plan& plan = *m_view.plan();
    const VisitRef job = selected();
    for (const int team : plan.problem.stations[job.station].teams) {
        const bool isCurrent = team == plan.schedule.at(job.block, job.station).team;
        addChoice(*m_teamMenu, labelOf(plan.project.teams[team]),
                  isCurrent ? std::nullopt : std::optional(proposeTeam(job, team)));
    }
}

void PlanEditor::fillLaneMenu() {
    m_laneMenu->clear();
    const Plan& plan = *m_view.plan();
    const VisitRef visit = selected();
    for (int lane = 0; lane < plan.problem.stations[visit.station].lanes; ++lane) {
        const bool isCurrent = lane == plan.schedule.at(visit.block, visit.station).lane;
        addChoice(*m_laneMenu, laneId(plan.project, visit.station, lane),
                  isCurrent ? std::nullopt : std::optional(proposeLane(visit, lane)));
    }
}

void PlanEditor::pin(const QString& label, const std::function<PlanPtr(const Plan&, VisitRef)>& change) {
    try {
        const PlanPtr pinned = change(*m_view.plan(), selected());
        if (pinned->project != m_shell.document().project()) {
            m_shell.document().edit(label, [&](Workspace& workspace) {
                workspace.project = pinned->project;
                workspace.plan = pinned;
            });
        }
    } catch (const Error& error) {
        m_shell.showError(error.message());
    }
    updateActions();
}

bool PlanEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::ContextMenu || !m_view.chart())
        return false;
    const auto* request = static_cast<QContextMenuEvent*>(event);
    QPoint point = m_view.viewport()->mapFromGlobal(request->globalPos());
    if (request->reason() == QContextMenuEvent::Mouse)
        m_view.select(m_view.chartLayout().visitAt(*m_view.chart(), point));
    else if (selected().isValid())
        point = m_view.barRect(selected()).center().toPoint();
    if (!canEdit())
        m_shell.showStatus(obstacle());
    m_menu->popup(m_view.viewport()->mapToGlobal(point));
    return true;
}

} // namespace panelplan
