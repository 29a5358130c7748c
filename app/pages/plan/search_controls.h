#pragma once

#include "app/pages/plan/optimizer.h"

#include <QWidget>

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QProgressBar;

namespace panelplan {

/// The tool bar's right half: progress, goal, time limit, Advanced, Optimize and Stop. It fills the Plan menu too.
class SearchControls : public QWidget {
    Q_OBJECT

public:
    SearchControls(Shell& shell, Optimizer& optimizer);

private:
    QAction* addCommand(const char* name, const QString& icon, const QString& text, const QKeySequence& keys);
    void layOut();
    void showSettings();
    void showProgress();
    void askAdvanced();

    Shell& m_shell;
    Optimizer& m_optimizer;
    QAction* m_optimize;
    QAction* m_stop;
    QAction* m_advanced;
    QComboBox* m_objective;
    QDoubleSpinBox* m_timeLimit;
    QLabel* m_progressText;
    QProgressBar* m_progress;
};

} // namespace panelplan
