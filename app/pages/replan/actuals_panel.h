#pragma once

#include "app/pages/replan/actuals_model.h"
#include "app/shell/shell.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTableView;

namespace panelplan {

/// Where the planner types or imports what really happened.
class ActualsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ActualsPanel(Shell& shell);

    void setOutlook(const Outlook& outlook);
    /// Does nothing for a job that is not listed.
    void goTo(ActualsModel::Job job);

signals:
    void jobChosen(int block, int station);
    void countRequested();

private:
    void setUpTable();

    Shell& m_shell;
    ActualsModel* m_model;
    QTableView* m_table;
    QPushButton* m_count;
};

} // namespace panelplan
