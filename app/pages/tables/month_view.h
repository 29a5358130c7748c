#pragma once

#include "app/pages/tables/shift_owner.h"
#include "app/shell/plan_document.h"
#include "core/project/work_week.h"

#include <QCalendarWidget>

class QMenu;

namespace panelplan {

/// A month with each day's working hours. A click on a date offers overtime, a short day or a day off.
class MonthView : public QCalendarWidget {
    Q_OBJECT

public:
    explicit MonthView(PlanDocument& document);

    /// Also to be called after each change of the project.
    void showShiftsOf(ShiftOwner owner);

signals:
    /// The date now has shifts of its own, which the planner wants to type.
    void typingAsked(const QString& date);

protected:
    void paintCell(QPainter* painter, const QRect& rect, QDate date) const override;

private:
    void showMenu(QDate date);
    void addShiftChoices(QMenu& menu, QDate date);
    /// Without shifts, the date is as usual.
    void setDay(QDate date, const std::optional<QList<Shift>>& shifts);
    [[nodiscard]] Minutes workOn(QDate date) const;

    PlanDocument& m_document;
    ShiftOwner m_owner;
    WorkWeek m_line;
    WorkWeek m_own; ///< The owner's.
    QDate m_start;
};

} // namespace panelplan
