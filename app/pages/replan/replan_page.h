#pragma once

#include "app/shell/shell.h"

#include <QStackedWidget>

class QPushButton;

namespace panelplan {

class OpeningView;
class RoundView;

/// Leads the planner from the first plan, on an empty or a running line, to the daily round and the week's close.
class ReplanPage : public QStackedWidget {
    Q_OBJECT

public:
    explicit ReplanPage(Shell& shell);

    // Each shows the page.
    void showDayOne();
    void release();
    void importActuals();
    void closeTheWeek();

protected:
    void showEvent(QShowEvent* event) override;

private:
    enum View { NeedsPlan, NeedsRelease, DayOne, Running };

    void addInvitation(const QString& title, QPushButton* button, const QString& dayOneName);
    void refresh();
    void withdraw();

    Shell& m_shell;
    PlanDocument& m_document;
    OpeningView* m_opening;
    RoundView* m_round;
    bool m_isDayOneAsked = false; ///< It keeps that view open while nothing is entered there.
};

} // namespace panelplan
