#pragma once

#include "app/pages/replan/replan_tabs.h"

class QCheckBox;
class QDoubleSpinBox;

namespace panelplan {

class Banner;
class MomentEdit;
class StepCard;

/// The morning's round on a line that follows a released plan: move now, enter the news, replan, hand out.
class RoundView : public QWidget {
    Q_OBJECT

public:
    explicit RoundView(Shell& shell);

    void refresh();
    /// Leads on to the sheets of the plan that has just been released.
    void offerSheets();
    void importActuals();

signals:
    void releaseRequested();
    void closingRequested();
    void withdrawalRequested();

private:
    enum Step { Now, News, Replan, HandOut };

    [[nodiscard]] QLayout* createHeader();
    [[nodiscard]] StepCard* createNowStep();
    [[nodiscard]] StepCard* createNewsStep();
    [[nodiscard]] StepCard* createReplanStep();
    [[nodiscard]] StepCard* createHandOutStep();
    void connectChart();

    [[nodiscard]] bool hasDraft() const;
    [[nodiscard]] bool isJustReleased() const;
    [[nodiscard]] Step nextStep() const;
    void showPreview();
    void showRevision();
    void showControls();
    void showVerdict();
    void showChart();
    void moveNowTo(const Moment& now, ReplanTabs::Tab tab = ReplanTabs::Actuals);
    void takeTypedNow();
    void printSheets();

    Shell& m_shell;
    PlanDocument& m_document;
    Outlook m_outlook;
    /// The released plan or, while that is current, the one that it replaced. Null if none is released.
    PlanPtr m_compared;
    Changes m_changes; ///< Of the outlook's plan against `m_compared`.
    /// The revision and the now for which sheets were last offered, and whether the planner has opened them.
    struct {
        int revision = 0;
        Moment now;
        bool isDone = false;
    } m_handOut;
    bool m_wasPreviewing = false;

    QLabel* m_revision = nullptr;
    QList<StepCard*> m_steps; ///< By `Step`.
    MomentEdit* m_now = nullptr;
    QPushButton* m_nextDay = nullptr;
    QList<std::pair<QPushButton*, std::function<bool(const Project&)>>> m_newsButtons;
    QDoubleSpinBox* m_frozenHours = nullptr;
    QCheckBox* m_changeLittle = nullptr;
    QPushButton* m_replan = nullptr;
    QPushButton* m_print = nullptr;
    QPushButton* m_release = nullptr;
    QPushButton* m_close = nullptr;
    QPushButton* m_withdraw = nullptr;
    Banner* m_verdict;
    ReplanTabs* m_tabs;
    GanttView* m_chart;
};

} // namespace panelplan
