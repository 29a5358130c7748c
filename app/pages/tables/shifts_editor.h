#pragma once

#include "app/pages/tables/shift_owner.h"
#include "app/shell/plan_document.h"

#include <QWidget>

namespace panelplan {

class MonthView;
class SheetPanel;

/// The usual week and the special dates of the line or of one team.
class ShiftsEditor : public QWidget {
    Q_OBJECT

public:
    explicit ShiftsEditor(PlanDocument& document);

    void setOwner(ShiftOwner owner);

private:
    [[nodiscard]] QWidget* createPresetButton();
    [[nodiscard]] QLayout* createDates();
    void refresh();

    PlanDocument& m_document;
    ShiftOwner m_owner;
    SheetPanel* m_shifts;
    SheetPanel* m_holidays;
    SheetPanel* m_days;
    MonthView* m_month;
    QWidget* m_teamNote;
};

} // namespace panelplan
