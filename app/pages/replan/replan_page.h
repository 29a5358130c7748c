#pragma once

#include "app/pages/replan/replan_tabs.h"

#include <QStackedWidget>

class QCheckBox;
class QDoubleSpinBox;

namespace panelplan {

class Banner;
class GanttView;
class MomentEdit;

/// Leads the planner through a running week: release, move now, record, replan, hand out.
class ReplanPage : public QStackedWidget {
    Q_OBJECT

public:
    explicit ReplanPage(Shell& shell);

    /// Whether the workspace's plan is up to date, real rather than a scenario's, and not yet the baseline.
    [[nodiscard]] bool canRelease() const;
    void release();
    void importActuals();

protected:
    void showEvent(QShowEvent* event) override;

private:
    enum View { NeedsPlan, NeedsRelease, Running };

    [[nodiscard]] QWidget* createRunningView();
    [[nodiscard]] QWidget* createNowStep();
    [[nodiscard]] QWidget* createNewsStep();
    [[nodiscard]] QWidget* createReplanStep();
    [[nodiscard]] QWidget* createHandOutStep();
    [[nodiscard]] QWidget* createChart();

    void refresh();
    void showControls();
    void showVerdict();
    void showChart();
    void showSurroundingsOfNow();
    void moveNowTo(const Moment& now);
    void takeTypedNow();
    void printSheets();
    void withdraw();
    /// The baseline or, just after a release, the one before it, so that its changes can still be read and printed.
    [[nodiscard]] PlanPtr comparedPlan() const;

    Shell& m_shell;
    PlanDocument& m_document;
    Outlook m_outlook;
    Changes m_changes;
    PlanPtr m_released;
    PlanPtr m_superseded;
    bool m_wasPreviewing = false;

    MomentEdit* m_now = nullptr;
    QPushButton* m_nextDay = nullptr;
    QList<std::pair<QPushButton*, std::function<bool(const Project&)>>> m_newsButtons;
    QDoubleSpinBox* m_frozenHours = nullptr;
    QCheckBox* m_changeLittle = nullptr;
    QPushButton* m_replan = nullptr;
    QPushButton* m_print = nullptr;
    QPushButton* m_release = nullptr;
    QPushButton* m_withdraw = nullptr;
    Banner* m_verdict = nullptr;
    GanttView* m_chart = nullptr;
    ReplanTabs* m_tabs = nullptr;
};

} // namespace panelplan
