#include "app/widgets/grid/moment_edit.h"

#include "app/widgets/grid/cell_text.h"
#include "core/base/error.h"
#include "core/base/wall_time.h"
#include "core/project/work_calendar.h"

#include <QCalendarWidget>
#include <QFormLayout>
#include <QMenu>
#include <QTextCharFormat>
#include <QTimeEdit>

namespace panelplan {

MomentEdit::MomentEdit(QWidget* parent) : PickerEdit("calendar", tr("Pick a date"), parent) {
    setCalendar({});
}

void MomentEdit::setCalendar(const std::optional<Calendar>& calendar) {
    m_calendar = calendar;
    setPickerOffered(calendar.has_value());
    setPlaceholderText(calendar ? tr("Date or hours") : tr("Working hours"));
}

void MomentEdit::setDaysOnly() {
    m_column.kind = Column::Kind::Date;
    setPlaceholderText(tr("Date"));
}

void MomentEdit::setMoment(const std::optional<Moment>& moment) {
    setText(cellText(m_column, moment));
}

std::optional<Moment> MomentEdit::moment() const {
    return readCell(m_column, text(), m_calendar.has_value());
}

QDateTime MomentEdit::timeToOpenAt() const {
    const QDateTime start = parseWallTime(m_calendar->start);
    const QDateTime fallback = start.isValid() ? start : wallTime(QDate::currentDate());
    try {
        const std::optional<Moment> entered = moment();
        if (!entered)
            return fallback;
        if (const QString* date = std::get_if<QString>(&*entered))
            return parseWallTime(*date);
        const std::optional<WorkCalendar> calendar(*m_calendar);
        return calendar->startTime(minutesOf(*entered, calendar));
    } catch (const Error&) {
        return fallback;
    }
}

void MomentEdit::fillPicker(QMenu& picker) {
    const QDateTime shown = timeToOpenAt();
    auto* month = new QCalendarWidget;
    month->setSelectedDate(shown.date());
    QTextCharFormat weekend; // Qt's red cannot be read on a dark palette.
    weekend.setForeground(palette().placeholderText());
    for (const Qt::DayOfWeek day : {Qt::Saturday, Qt::Sunday})
        month->setWeekdayTextFormat(day, weekend);
    auto* clock = new QTimeEdit(shown.time());
    clock->setDisplayFormat("HH:mm");

    auto* panel = new QWidget;
    auto* form = new QFormLayout(panel);
    form->addRow(tr("Time"), clock);
    form->addRow(month);
    const bool daysOnly = m_column.kind == Column::Kind::Date;
    form->setRowVisible(clock, !daysOnly);
    panel->setFocusProxy(month);
    embed(picker, panel);

    const auto chosenText = [this, month, clock, daysOnly] {
        const QDate day = month->selectedDate();
        return cellText(m_column, daysOnly ? day.toString(Qt::ISODate) : wallTimeText(wallTime(day, clock->time())));
    };
    const auto choose = [this, chosenText, &picker] {
        picker.close();
        pick(chosenText());
    };
    connect(month, &QCalendarWidget::clicked, this, choose);
    connect(month, &QCalendarWidget::activated, this, choose);
    connect(clock, &QTimeEdit::timeChanged, this, [this, chosenText] { setText(chosenText()); });
}

} // namespace panelplan
