#pragma once

#include "core/plan/workspace.h"
#include "core/project/validation.h"

#include <QObject>

class QUndoStack;

namespace panelplan {

/// The open workspace and its history. Views observe it and change it only through `edit`.
class PlanDocument : public QObject {
    Q_OBJECT

public:
    explicit PlanDocument(QObject* parent = nullptr);

    /// While a scenario is open, its project and plan stand in for the main ones here and in all that follows.
    [[nodiscard]] const Workspace& workspace() const { return m_workspace; }
    [[nodiscard]] const Project& project() const { return m_workspace.project; }
    /// What `validate` says of the project.
    [[nodiscard]] const QList<Finding>& findings() const { return m_findings; }
    [[nodiscard]] bool hasErrors() const;
    [[nodiscard]] bool isPlanOutOfDate() const;

    /// One undo step with a translated label. An edit that changes nothing leaves no step, one that throws no trace.
    void edit(const QString& label, const std::function<void(Workspace&)>& change);
    /// Replaces everything and clears the history, as New and Open do.
    void reset(Workspace workspace, const QString& path = {});
    [[nodiscard]] QUndoStack* undoStack() const { return m_undoStack; }

    /// What the file holds, whichever scenario is open.
    [[nodiscard]] const Workspace& stored() const { return m_state.stored; }
    /// The row of the open scenario, or -1 for the main data.
    [[nodiscard]] int openScenario() const { return m_state.openScenario; }
    /// This is no edit, but undo and redo go to the scenario in which their edit was made.
    void setOpenScenario(int row);
    /// Like `edit`, on what the file holds.
    void editStored(const QString& label, const std::function<void(Workspace&)>& change, int openAfterwards);

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] bool isModified() const;
    void markSaved(const QString& path);

    /// What charts show: a running search's best so far, else the workspace's plan. May be null.
    [[nodiscard]] PlanPtr shownPlan() const { return m_preview ? m_preview : m_workspace.plan; }
    [[nodiscard]] bool isPreviewing() const { return m_preview != nullptr; }
    /// Shows a plan without storing it; null ends that.
    void setPreview(PlanPtr plan);

signals:
    /// Before the other signals of a `reset` or a change of scenario. Running jobs stop and drop their results.
    void replaced();
    /// After every edit, undo, redo and reset, following the narrower signals below.
    void changed();
    void projectChanged();
    void shownPlanChanged();
    /// The path or the modified state.
    void fileStateChanged();
    /// An edit would have changed what has happened, and this says, translated, what was kept as it was.
    void pastKept(const QStringList& notes);

private:
    struct State {
        Workspace stored;
        int openScenario = -1;
    };
    class Change;
    void apply(State state, bool isReplacement = false);

    State m_state;
    Workspace m_workspace;
    QList<Finding> m_findings;
    PlanPtr m_preview;
    QString m_path;
    QUndoStack* m_undoStack;
};

} // namespace panelplan
