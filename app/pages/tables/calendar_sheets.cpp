#include "app/pages/tables/list_sheet.h"
#include "app/pages/tables/shift_text.h"
#include "core/project/work_calendar.h"
#include "core/project/work_week.h"

#include <QLocale>

namespace panelplan {
namespace {

struct Weekday {
    int number = Qt::Monday;
    QList<Shift> shifts;
};

class ShiftSheet : public ListSheet<Weekday> {
    Q_DECLARE_TR_FUNCTIONS(ShiftSheet)

public:
    ShiftSheet(const Project& source, ShiftOwner owner) : ListSheet(source, weekOf(source, owner)), m_owner(owner) {
        addColumn({.title = tr("Day")}, [](const Weekday& day) { return CellValue(QLocale().dayName(day.number)); });
        addColumn(
            {.title = tr("Shifts"),
             .help = tr("As in 07:30-12:00, 13:00-17:30. A night shift belongs to the day on which it opens."),
             .field = Field::Shifts},
            [](const Weekday& day) { return textValue(shiftsText(day.shifts)); },
            [](Weekday& day, const CellValue& text) { day.shifts = readShifts(textIn(text)); });
        addColumn({.title = tr("Open"), .unit = tr("h"), .kind = Column::Kind::Hours},
                  [](const Weekday& day) { return CellValue(openHoursOf(day.shifts)); });
    }

    [[nodiscard]] Rows rowKind() const override { return Rows::Fixed; }
    [[nodiscard]] int rowOf(const Place& place) const override {
        if (place.field != Field::Shifts || !m_owner.owns(place))
            return -1;
        return std::max(m_owner.isLine() ? place.row : weekdayNamed(place.key), 0);
    }

private:
    [[nodiscard]] static QList<Weekday> weekOf(const Project& source, ShiftOwner owner) {
        QList<Weekday> week;
        if (owner.hasShiftsIn(source)) {
            for (const QList<Shift>& shifts : owner.weekIn(source))
                week.append({Qt::Monday + static_cast<int>(week.size()), shifts});
        }
        return week;
    }

    [[nodiscard]] QList<Weekday> newRows(const Workspace& /*workspace*/, int /*count*/, int /*before*/) const override {
        throw Error(tr("These rows reach past Sunday."));
    }

    QList<int> store(Workspace& workspace, const QList<Weekday>& list) const override {
        for (const Weekday& day : list)
            m_owner.weekIn(workspace.project).at(day.number - Qt::Monday) = day.shifts;
        return rowNumbers(list.size());
    }

    ShiftOwner m_owner;
};

struct DatedDay {
    QString date;
    QList<Shift> shifts;
};

class DatedShiftSheet : public ListSheet<DatedDay> {
    Q_DECLARE_TR_FUNCTIONS(ShiftSheet)

public:
    DatedShiftSheet(const Project& source, ShiftOwner owner)
        : ListSheet(source, daysOf(source, owner)), m_owner(owner) {
        addColumn(
            {.title = tr("Date"), .kind = Column::Kind::Date, .entry = Column::Entry::Required},
            [](const DatedDay& day) { return textValue(day.date); },
            [](DatedDay& day, const CellValue& date) { day.date = textIn(date); });
        addColumn(
            {.title = tr("Shifts"),
             .help = tr("They replace the usual shifts of that date. If empty, it is a day off."),
             .field = Field::Days},
            [](const DatedDay& day) { return textValue(shiftsText(day.shifts)); },
            [](DatedDay& day, const CellValue& text) { day.shifts = readShifts(textIn(text)); });
        addColumn({.title = tr("Open"), .unit = tr("h"), .kind = Column::Kind::Hours},
                  [](const DatedDay& day) { return CellValue(openHoursOf(day.shifts)); });
    }

    [[nodiscard]] Rows rowKind() const override { return Rows::Unordered; }
    [[nodiscard]] int rowOf(const Place& place) const override {
        const auto day = std::ranges::find(rows(), place.key, &DatedDay::date);
        const bool isHere = place.field == Field::Days && m_owner.owns(place) && day != rows().end();
        return isHere ? static_cast<int>(day - rows().begin()) : -1;
    }

private:
    [[nodiscard]] static QList<DatedDay> daysOf(const Project& source, ShiftOwner owner) {
        QList<DatedDay> days;
        const DatedShifts stored = owner.hasShiftsIn(source) ? owner.daysIn(source) : DatedShifts();
        for (auto day = stored.begin(); day != stored.end(); ++day)
            days.append({day.key(), *day});
        return days;
    }

    /// A week after the day above and with its shifts, as overtime tends to come on Saturdays.
    [[nodiscard]] QList<DatedDay> newRows(const Workspace& /*workspace*/, int count, int before) const override {
        if (!m_owner.hasShiftsIn(project()))
            throw Error(tr("Switch the calendar on first."));
        const DatedDay above = rows().value(before - 1);
        QDate date = parseDate(above.date).isValid() ? parseDate(above.date) : QDate::currentDate();
        QList<DatedDay> days;
        while (days.size() < count) {
            date = date.addDays(7);
            if (const QString key = date.toString(Qt::ISODate); !m_owner.daysIn(project()).contains(key))
                days.append({key, above.shifts});
        }
        return days;
    }

    [[nodiscard]] DatedDay copyOf(const DatedDay& original, const DatedDay& fresh) const override {
        return {fresh.date, original.shifts};
    }

    QList<int> store(Workspace& workspace, const QList<DatedDay>& list) const override {
        DatedShifts days;
        for (const DatedDay& day : list) {
            if (days.contains(day.date))
                throw Error(tr("%1 is in the list already.").arg(day.date));
            days.insert(day.date, day.shifts);
        }
        m_owner.daysIn(workspace.project) = days;
        const QStringList dates = days.keys();
        QList<int> places;
        for (const DatedDay& day : list)
            places.append(static_cast<int>(std::ranges::lower_bound(dates, day.date) - dates.begin()));
        return places;
    }

    ShiftOwner m_owner;
};

class HolidaySheet : public ListSheet<QString> {
    Q_DECLARE_TR_FUNCTIONS(HolidaySheet)

public:
    explicit HolidaySheet(const Project& source)
        : ListSheet(source, source.calendar ? source.calendar->holidays : QStringList()) {
        addColumn({.title = tr("Date"),
                   .help = tr("No shift opens on this day."),
                   .kind = Column::Kind::Date,
                   .entry = Column::Entry::Required,
                   .field = Field::Holidays},
                  textValue, [](QString& holiday, const CellValue& date) { holiday = textIn(date); });
        addColumn({.title = tr("Day")}, [](const QString& holiday) {
            return textValue(QLocale().toString(parseWallTime(holiday).date(), "dddd"));
        });
    }

    [[nodiscard]] Rows rowKind() const override { return Rows::Unordered; }
    [[nodiscard]] int rowOf(const Place& place) const override {
        return place.field == Field::Holidays ? place.item : -1;
    }

private:
    /// The days after the holiday above, as holidays tend to come in runs.
    [[nodiscard]] QList<QString> newRows(const Workspace& /*workspace*/, int count, int before) const override {
        if (!project().calendar)
            throw Error(tr("Switch the calendar on first."));
        QDate day = parseWallTime(before > 0 ? rows()[before - 1] : project().calendar->start).date();
        if (!day.isValid())
            day = QDate::currentDate();
        QList<QString> days;
        while (days.size() < count)
            days.append(day.addDays(days.size() + 1).toString(Qt::ISODate));
        return days;
    }

    QList<int> store(Workspace& workspace, const QList<QString>& list) const override {
        workspace.project.calendar->holidays = list;
        return rowNumbers(list.size());
    }
};

} // namespace

SheetPtr shiftSheet(const Project& project, ShiftOwner owner) {
    return std::make_unique<ShiftSheet>(project, owner);
}

SheetPtr datedShiftSheet(const Project& project, ShiftOwner owner) {
    return std::make_unique<DatedShiftSheet>(project, owner);
}

SheetPtr holidaySheet(const Project& project) {
    return std::make_unique<HolidaySheet>(project);
}

} // namespace panelplan
