#include "app/pages/tables/month_view.h"

#include "app/pages/tables/shift_text.h"
#include "app/widgets/grid/cell_text.h"
#include "app/widgets/style/flat_style.h"

#include <QMenu>
#include <QPainter>
#include <QTextCharFormat>
#include <QToolButton>

#include <cmath>

namespace panelplan {
namespace {

/// The day with its last shift closing two hours later; empty if it has none or that would pass a whole day.
QList<Shift> twoHoursLonger(QList<Shift> shifts) {
    constexpr int kOvertime = 2 * 3600;
    const auto timeOf = [](const QString& text) { return QTime::fromString(text == "24:00" ? "0:00" : text, "H:mm"); };
    std::ranges::sort(shifts, std::less(), [&](const Shift& shift) { return timeOf(shift.opens); });
    if (shifts.isEmpty() || !timeOf(shifts.last().closes).isValid())
        return {};
    const QTime closes = timeOf(shifts.last().closes);
    if ((closes.secsTo(timeOf(shifts.first().opens)) + 24 * 3600) % (24 * 3600) < kOvertime)
        return {};
    shifts.last().closes = closes.addSecs(kOvertime).toString("HH:mm");
    return shifts;
}

} // namespace

MonthView::MonthView(PlanDocument& document) : m_document(document) {
    setVerticalHeaderFormat(NoVerticalHeader);
    setFirstDayOfWeek(Qt::Monday);
    setMinimumDate({1900, 1, 1});
    setAccessibleName(tr("Working hours by date"));
    for (const Qt::DayOfWeek day : {Qt::Saturday, Qt::Sunday})
        setWeekdayTextFormat(day, {});
    // Qt's own arrows are green discs.
    for (QToolButton* button : findChildren<QToolButton*>()) {
        if (const bool isBack = button->objectName().endsWith("prevmonth");
            isBack || button->objectName().endsWith("nextmonth")) {
            button->setText(isBack ? QStringLiteral("←") : QStringLiteral("→"));
            button->setAccessibleName(isBack ? tr("Previous month") : tr("Next month"));
            button->setToolButtonStyle(Qt::ToolButtonTextOnly);
            QPalette onBar = button->palette();
            onBar.setBrush(QPalette::ButtonText, onBar.highlightedText());
            button->setPalette(onBar);
            button->setMinimumWidth(2 * fontMetrics().height());
        }
    }
    connect(this, &QCalendarWidget::clicked, this, &MonthView::showMenu);
    connect(this, &QCalendarWidget::activated, this, &MonthView::showMenu);
}

void MonthView::showShiftsOf(ShiftOwner owner) {
    const Project& project = m_document.project();
    m_owner = owner;
    if (!owner.hasShiftsIn(project))
        return;
    m_line = workWeekOf(*project.calendar);
    m_own = owner.isLine() ? m_line : workWeekOf(project.teams[owner.team], owner.team);
    if (const QDate start = parseWallTime(project.calendar->start).date(); std::exchange(m_start, start) != start)
        setSelectedDate(start);
    updateCells();
}

Minutes MonthView::workOn(QDate date) const {
    Minutes work = 0;
    for (const Interval& open : m_line.shiftsOn(date))
        work += lengthOf(m_own.cutTo(date, open));
    return work;
}

void MonthView::paintCell(QPainter* painter, const QRect& rect, QDate date) const {
    const QColor base = palette().color(QPalette::Base);
    const QColor accent = palette().color(QPalette::Active, QPalette::Highlight);
    const QColor faint = palette().color(QPalette::PlaceholderText);
    const Minutes work = workOn(date);
    const bool isSpecial = m_own.exceptions.contains(date);
    const bool isAside = date.month() != monthShown() || date < m_start;
    painter->save();
    painter->fillRect(rect, palette().color(QPalette::Midlight));
    painter->fillRect(rect.adjusted(0, 0, -1, -1), isSpecial ? blend(base, work > 0 ? accent : QColor(0xf0a820), 0.25)
                                                             : blend(base, faint, work > 0 ? 0 : 0.1));
    if (date == selectedDate() && isAncestorOf(window()->focusWidget())) {
        painter->setPen(accent);
        painter->drawRect(rect.adjusted(0, 0, -2, -2));
    }
    QFont shown = font();
    shown.setBold(isSpecial);
    painter->setFont(shown);
    const QRect room = rect.adjusted(5, 2, -5, -2);
    const bool isTall = room.height() >= 2 * fontMetrics().height();
    painter->setPen(isAside ? faint : palette().color(QPalette::Text));
    painter->drawText(room, isTall ? Qt::AlignTop : Qt::AlignVCenter, QString::number(date.day()));
    shown.setPointSizeF(QFontInfo(shown).pointSizeF() * 0.85);
    painter->setFont(shown);
    painter->setPen(isSpecial ? palette().color(QPalette::Text) : faint);
    if ((work > 0 && date >= m_start) || isSpecial) {
        painter->drawText(room, Qt::AlignRight | (isTall ? Qt::AlignBottom : Qt::AlignVCenter),
                          tr("%1 h").arg(cellDisplay({}, std::round(toHours(work) * 10) / 10)));
    }
    painter->restore();
}

void MonthView::showMenu(QDate date) {
    if (!m_owner.hasShiftsIn(m_document.project()))
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(QLocale().toString(date))->setEnabled(false);
    menu->addSeparator();
    if (m_owner.isLine() || !m_line.shiftsOn(date).empty())
        addShiftChoices(*menu, date);
    else
        menu->addAction(tr("The line does not work on this day"))->setEnabled(false);
    menu->addSeparator();
    if (!m_own.shiftsOn(date).empty())
        menu->addAction(m_owner.isLine() ? tr("Holiday") : tr("Day off"), this,
                        [this, date] { setDay(date, QList<Shift>()); });
    if (m_own.exceptions.contains(date))
        menu->addAction(tr("As usual"), this, [this, date] { setDay(date, {}); });
    menu->popup(underMouse() ? QCursor::pos() : mapToGlobal(rect().center()));
}

void MonthView::addShiftChoices(QMenu& menu, QDate date) {
    const WeekShifts& week = m_owner.weekIn(m_document.project());
    const QString key = date.toString(Qt::ISODate);
    const QList<Shift> usual = m_own.exceptions.contains(date) ? QList<Shift>() : week[date.dayOfWeek() - 1];
    const QList<Shift> present = m_owner.daysIn(m_document.project()).value(key, usual);
    const QList<Shift> fullDay = present.isEmpty() ? fullestDayOf(week) : present;
    QList<QList<Shift>> offered{{}, present};
    const auto offer = [&](const QString& text, const QList<Shift>& shifts) {
        if (!offered.contains(shifts))
            menu.addAction(text.arg(shiftsText(shifts)), this, [this, date, shifts] { setDay(date, shifts); });
        offered.append(shifts);
    };
    offer(tr("Work two hours longer: %1"), twoHoursLonger(present));
    offer(present.isEmpty() ? tr("Work %1") : tr("Work only %1"), fullDay.mid(0, 1));
    offer(tr("Work %1"), fullDay);
    menu.addAction(tr("Other hours…"), this, [this, date, key, fullDay] {
        setDay(date, fullDay);
        emit typingAsked(key);
    });
}

void MonthView::setDay(QDate date, const std::optional<QList<Shift>>& shifts) {
    const QString key = date.toString(Qt::ISODate);
    m_document.edit(tr("Change working day"), [&](Workspace& workspace) {
        DatedShifts& days = m_owner.daysIn(workspace.project);
        QStringList& holidays = workspace.project.calendar->holidays;
        const bool isHoliday = m_owner.isLine() && shifts && shifts->isEmpty();
        if (shifts && !isHoliday)
            days.insert(key, *shifts);
        else
            days.remove(key);
        if (isHoliday && !holidays.contains(key))
            holidays.append(key);
        else if (m_owner.isLine() && !shifts)
            holidays.removeAll(key);
    });
}

} // namespace panelplan
