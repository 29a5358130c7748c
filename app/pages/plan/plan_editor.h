#pragma once

#include "app/widgets/gantt/gantt_view.h"

class QAction;
class QMenu;

namespace panelplan {

class Shell;

/// A change by hand that has been worked out but not made.
struct Proposal {
    PlanPtr plan; ///< Null if it is refused.
    QString title;
    QStringList lines;    ///< The outcome, or the reason for the refusal.
    bool isWorse = false; ///< By the chosen goal, like `isBetter`.
    bool isBetter = false;
};

/// Changes the document's plan from its chart: moves and pins of the selected visit, each one undo step.
class PlanEditor : public QObject {
    Q_OBJECT

public:
    PlanEditor(Shell& shell, GanttView& view);

    /// False while the chart shows a search's preview or a plan that is out of date.
    [[nodiscard]] bool canEdit() const;
    /// What to do to be able to edit; empty if nothing stands in the way.
    [[nodiscard]] QString obstacle() const;

    [[nodiscard]] Proposal proposePlace(int block, int position) const;
    [[nodiscard]] Proposal proposeTeam(VisitRef job, int team) const;
    [[nodiscard]] Proposal proposeLane(VisitRef visit, int lane) const;
    /// Makes the change, or says why it is refused.
    void carryOut(const Proposal& proposal);

    /// The moves and pins of the selected visit.
    [[nodiscard]] QMenu* menu() const { return m_menu; }
    [[nodiscard]] QAction* pinPlaceAction() const { return m_pinPlace; }
    /// Call after the view has got the document's plan.
    void updateActions();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QAction* addAction(const char* name, const QString& text, const QKeySequence& key, std::function<void()> run);
    void addMoveActions();
    void addPinActions();
    [[nodiscard]] Proposal proposalOf(const QString& title, const std::function<PlanPtr()>& change) const;
    /// Without a proposal, it is the present choice.
    void addChoice(QMenu& menu, const QString& name, const std::optional<Proposal>& proposal);
    void fillTeamMenu();
    void fillLaneMenu();
    void stepPlace(int step);
    void stepTeam(int step);
    void askPlace();
    void pin(const QString& label, const std::function<PlanPtr(const Plan&, VisitRef)>& change);
    [[nodiscard]] VisitRef selected() const { return m_view.marks().selected; }

    Shell& m_shell;
    GanttView& m_view;
    QMenu* m_menu;
    QMenu* m_teamMenu = nullptr;
    QMenu* m_laneMenu = nullptr;
    QList<QAction*> m_blockActions; ///< They need a selected block.
    QList<QAction*> m_jobActions;   ///< They need a selected visit that has a team.
    QAction* m_pinPlace = nullptr;
    QAction* m_pinTeam = nullptr;
    QAction* m_unpinAll = nullptr;
};

} // namespace panelplan
