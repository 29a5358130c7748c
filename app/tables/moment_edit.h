#pragma once

#include "core/model/project.h"

#include <QLineEdit>

namespace panelplan {

/// A field for a moment: working hours or, where the project has a calendar, a date and time, typed or picked.
class MomentEdit : public QLineEdit {
    Q_OBJECT

public:
    explicit MomentEdit(QWidget* parent = nullptr);

    /// With a calendar the field takes dates and offers a date picker, which opens at the calendar's start.
    void setCalendar(const std::optional<Calendar>& calendar);
    void setMoment(const std::optional<Moment>& moment);
    /// Nothing for an empty field. Throws `Error` with the reason if the text is no moment.
    [[nodiscard]] std::optional<Moment> moment() const;

signals:
    /// A date was chosen in the picker and is now the field's text.
    void picked();

private:
    void openPicker();

    std::optional<Calendar> m_calendar;
    QAction* m_pick;
};

} // namespace panelplan
