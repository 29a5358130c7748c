#pragma once

#include "core/importing/actuals_table.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QLabel;
class QTableWidget;

namespace panelplan {

/// Shows how a table of actuals is read where that is in doubt, and lets the planner change each column and the unit.
class ActualsDialog : public QDialog {
    Q_OBJECT

public:
    using Reader = std::function<ActualsImport(const ActualsChoices&)>;

    /// `first` is what `read` gives without any choice.
    ActualsDialog(ActualsImport first, Reader read, QWidget* parent);

    [[nodiscard]] const ActualsImport& actuals() const { return m_actuals; }

private:
    void addColumn(const ActualsColumn& column);
    void choose(const ActualsColumn& column, ActualsRole role);
    void readAgain();
    void showReading();

    Reader m_read;
    ActualsChoices m_choices;
    ActualsImport m_actuals;
    QTableWidget* m_table;
    QList<QComboBox*> m_roles; ///< By column.
    QComboBox* m_unit;
    QLabel* m_doubts;
    QLabel* m_notes;
    QDialogButtonBox* m_buttons;
};

} // namespace panelplan
