#pragma once

#include "app/pages/plan/optimizer.h"

#include <QWidget>

class QPushButton;
class QStackedWidget;

namespace panelplan {

class Banner;

/// The result in words above the Gantt chart, or what to do to get there.
class PlanPage : public QWidget {
    Q_OBJECT

public:
    PlanPage(Shell& shell, Optimizer& optimizer);

private:
    [[nodiscard]] QWidget* createResult();
    void addEmptyStates();
    void showState();
    void showBanner();

    Shell& m_shell;
    Optimizer& m_optimizer;
    Banner* m_banner;
    QPushButton* m_optimizeAgain;
    QStackedWidget* m_states;
};

} // namespace panelplan
