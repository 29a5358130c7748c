#pragma once

#include "app/widgets/grid/column.h"
#include "app/widgets/grid/picker_edit.h"

namespace panelplan {

/// A field for a moment: working hours or, where the project has a calendar, a date and time, typed or picked.
class MomentEdit : public PickerEdit {
    Q_OBJECT

public:
    explicit MomentEdit(QWidget* parent = nullptr);

    /// With a calendar the field takes dates and offers a date picker, which opens at the calendar's start.
    void setCalendar(const std::optional<Calendar>& calendar);
    /// Makes it a field for a whole day, such as a holiday.
    void setDaysOnly();
    void setMoment(const std::optional<Moment>& moment);
    /// Nothing for an empty field. Throws `Error` with the reason if the text is no moment.
    [[nodiscard]] std::optional<Moment> moment() const;

private:
    void fillPicker(QMenu& picker) override;
    [[nodiscard]] QDateTime timeToOpenAt() const;

    std::optional<Calendar> m_calendar;
    Column m_column{.kind = Column::Kind::Time};
};

} // namespace panelplan
