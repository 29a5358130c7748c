#pragma once

#include "app/shell/plan_document.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QStackedWidget;

namespace panelplan {

class Banner;
class MomentEdit;
class ShiftsEditor;

/// The calendar's switch, its start, and the shifts of the line or of a team.
class CalendarEditor : public QWidget {
    Q_OBJECT

public:
    explicit CalendarEditor(PlanDocument& document);

    /// -1 stands for the whole line.
    void showShiftsOf(int team);

private:
    [[nodiscard]] QWidget* createOwnShiftsOffer();
    void refreshOwners();
    void refresh();
    void switchOn();
    void switchOff();
    void storeStart();

    PlanDocument& m_document;
    QCheckBox* m_switch;
    QWidget* m_startRow;
    MomentEdit* m_start;
    QLabel* m_ownerLabel;
    QComboBox* m_owner;
    QLabel* m_weekHours;
    Banner* m_refusal;
    QStackedWidget* m_body;
    ShiftsEditor* m_shifts;
    int m_team = -1;
};

} // namespace panelplan
