#pragma once

#include "app/pages/replan/outlook.h"

#include <QDialog>

class QFormLayout;

namespace panelplan {

class Banner;
class MomentEdit;

/// The frame of the short dialogs that record a piece of news as one undo step. It stays open, with the reason, if
/// the edit throws `Error`.
class NewsForm : public QDialog {
    Q_OBJECT

public:
    /// The outlook must have a line.
    NewsForm(PlanDocument& document, Outlook outlook, const QString& title, const QString& hint, QWidget* parent);

    void accept() override;

protected:
    virtual void record(Workspace& workspace) const = 0;

    [[nodiscard]] const Workspace& workspace() const { return m_document.workspace(); }
    [[nodiscard]] const Outlook& outlook() const { return m_outlook; }
    [[nodiscard]] const RunningLine& line() const { return *m_outlook.line; }
    [[nodiscard]] QFormLayout& form() const { return *m_form; }

    /// Adds a row whose field has this object name.
    template <class Field>
    Field* addField(const QString& name, const QString& label, Field* field) {
        addRow(name, label, field);
        return field;
    }
    MomentEdit* addMomentField(const QString& name, const QString& label, const std::optional<Moment>& moment);

private:
    void addRow(const QString& name, const QString& label, QWidget* field);

    PlanDocument& m_document;
    Outlook m_outlook;
    QFormLayout* m_form;
    Banner* m_refusal;
};

// Each runs its dialog. The outlook must have a plan.
void askStationDown(PlanDocument& document, const Outlook& outlook, QWidget* parent);
void askTeamAway(PlanDocument& document, const Outlook& outlook, QWidget* parent);
void askLateParts(PlanDocument& document, const Outlook& outlook, QWidget* parent);
void askRushBlock(PlanDocument& document, const Outlook& outlook, QWidget* parent);
void askStockCounts(PlanDocument& document, const Outlook& outlook, QWidget* parent);

} // namespace panelplan
