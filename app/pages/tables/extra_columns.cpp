#include "app/pages/tables/extra_columns.h"

#include "core/project/rules.h"

#include <QScopeGuard>
#include <QUndoStack>

namespace panelplan {

class ExtraColumns::Step : public QUndoCommand {
public:
    Step(ExtraColumns& columns, Asked asked) : m_columns(columns), m_other(std::move(asked)) {}

    void undo() override { redo(); }
    void redo() override {
        std::swap(m_columns.m_asked, m_other);
        emit m_columns.changed();
    }

private:
    ExtraColumns& m_columns;
    Asked m_other;
};

ExtraColumns::ExtraColumns(PlanDocument& document, QObject* parent) : QObject(parent), m_document(document) {
    connect(&document, &PlanDocument::replaced, this, [this] {
        // Opening a scenario keeps the history, and with it these.
        if (m_document.undoStack()->count() == 0)
            m_asked = {};
    });
}

void ExtraColumns::change(const QString& label, const Asked& asked, const std::function<void()>& edit) {
    QUndoStack& history = *m_document.undoStack();
    history.beginMacro(label);
    const auto end = qScopeGuard([&] { history.endMacro(); });
    if (edit)
        edit();
    history.push(new Step(*this, asked));
}

QStringList attributeColumns(const Project& project, const ExtraColumns::Asked& asked) {
    QStringList names = attributeNames(project) + asked.attributes;
    names.removeDuplicates();
    names.sort();
    return names;
}

} // namespace panelplan
