#pragma once

#include "app/shell/plan_document.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QStackedWidget;

namespace panelplan {

class Banner;
class MomentEdit;

/// The calendar's switch, its start, its shifts and its holidays.
class CalendarEditor : public QWidget {
    Q_OBJECT

public:
    explicit CalendarEditor(PlanDocument& document);

private:
    [[nodiscard]] QWidget* createTables();
    [[nodiscard]] QWidget* createPresetButton();
    void refresh();
    void switchOn();
    void switchOff();
    void storeStart();

    PlanDocument& m_document;
    QCheckBox* m_switch;
    QWidget* m_startRow;
    MomentEdit* m_start;
    QLabel* m_weekHours;
    Banner* m_refusal;
    QStackedWidget* m_body;
};

} // namespace panelplan
