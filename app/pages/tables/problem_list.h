#pragma once

#include "app/shell/plan_document.h"

#include <QWidget>

class QListView;
class QToolButton;

namespace panelplan {

/// The project's errors and warnings, errors first. It shows itself while there are any.
class ProblemList : public QWidget {
    Q_OBJECT

public:
    explicit ProblemList(const PlanDocument& document);

    /// Chooses the problem after the current one.
    void chooseNext();

signals:
    void chosen(const panelplan::Place& place);

private:
    class Model;
    void refresh();
    void choose(const QModelIndex& index);

    const PlanDocument& m_document;
    Model* m_model;
    QListView* m_list;
    QToolButton* m_heading;
};

} // namespace panelplan
