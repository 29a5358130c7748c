#include "app/shell/plan_document.h"

#include "core/replan/keep_past.h"

#include <QUndoStack>

#include <algorithm>

namespace panelplan {

/// Holds the whole state on either side of an edit. The copies share whatever the edit left alone.
class PlanDocument::Change : public QUndoCommand {
public:
    Change(PlanDocument& document, const QString& label, State after)
        : QUndoCommand(label), m_document(document), m_before(document.m_state), m_after(std::move(after)) {}

    void redo() override { m_document.apply(m_after); }
    void undo() override { m_document.apply(m_before); }

private:
    PlanDocument& m_document;
    State m_before;
    State m_after;
};

PlanDocument::PlanDocument(QObject* parent)
    : QObject(parent), m_findings(validate(m_workspace.project)), m_undoStack(new QUndoStack(this)) {
    m_undoStack->setUndoLimit(200); // A step may hold a plan of its own.
    connect(m_undoStack, &QUndoStack::cleanChanged, this, &PlanDocument::fileStateChanged);
}

bool PlanDocument::hasErrors() const {
    return std::ranges::any_of(m_findings,
                               [](const Finding& finding) { return finding.severity == Finding::Severity::Error; });
}

bool PlanDocument::isPlanOutOfDate() const {
    return m_workspace.plan && !hasCurrentPlan(m_workspace);
}

void PlanDocument::edit(const QString& label, const std::function<void(Workspace&)>& change) {
    QStringList notes;
    const auto changeShown = [&](Workspace& stored) {
        Workspace edited = m_workspace;
        change(edited);
        notes = keepPast(edited, m_workspace, openScenario() >= 0);
        if (const int row = openScenario(); row >= 0 && row < edited.scenarios.size()) {
            edited.scenarios[row].project = std::exchange(edited.project, stored.project);
            edited.scenarios[row].plan = std::exchange(edited.plan, stored.plan);
        }
        stored = std::move(edited);
    };
    editStored(label, changeShown, openScenario());
    if (notes.isEmpty())
        return;
    // Editors may show what was typed, also if nothing of the edit is left.
    emit projectChanged();
    emit changed();
    emit pastKept(notes);
}

void PlanDocument::editStored(const QString& label, const std::function<void(Workspace&)>& change, int openAfterwards) {
    Workspace edited = stored();
    change(edited);
    if (edited == stored())
        setOpenScenario(openAfterwards);
    else
        m_undoStack->push(new Change(*this, label, {std::move(edited), openAfterwards}));
}

void PlanDocument::setOpenScenario(int row) {
    if (row != openScenario())
        apply({stored(), row});
}

void PlanDocument::reset(Workspace workspace, const QString& path) {
    m_path = path;
    m_undoStack->clear();
    apply({std::move(workspace)}, true);
    emit fileStateChanged();
}

bool PlanDocument::isModified() const {
    return !m_undoStack->isClean();
}

void PlanDocument::markSaved(const QString& path) {
    m_path = path;
    m_undoStack->setClean();
    emit fileStateChanged();
}

void PlanDocument::setPreview(PlanPtr plan) {
    if (plan == m_preview)
        return;
    m_preview = std::move(plan);
    emit shownPlanChanged();
}

void PlanDocument::apply(State state, bool isReplacement) {
    Workspace shown = state.stored;
    if (state.openScenario >= 0 && state.openScenario < shown.scenarios.size()) {
        shown.project = shown.scenarios.at(state.openScenario).project;
        shown.plan = shown.scenarios.at(state.openScenario).plan;
    } else {
        state.openScenario = -1;
    }
    isReplacement = isReplacement || state.openScenario != openScenario();
    const bool projectDiffers = isReplacement || shown.project != project();
    const PlanPtr planBefore = shownPlan();

    m_state = std::move(state);
    m_workspace = std::move(shown);
    if (projectDiffers)
        m_findings = validate(project());
    if (isReplacement) {
        m_preview = nullptr;
        emit replaced();
    }
    if (projectDiffers)
        emit projectChanged();
    if (isReplacement || shownPlan() != planBefore)
        emit shownPlanChanged();
    emit changed();
}

} // namespace panelplan
