#include "app/pages/tables/list_sheet.h"
#include "app/pages/tables/shift_text.h"
#include "core/project/work_calendar.h"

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
    explicit ShiftSheet(const Project& source) : ListSheet(source, weekOf(source)) {
        addColumn({.title = tr("Day")}, [](const Weekday& day) { return CellValue(QLocale().dayName(day.number)); });
        addColumn(
            {.title = tr("Shifts"),
             .help = tr("As in 07:30-12:00, 13:00-17:30. A night shift belongs to the day on which it opens."),
             .field = Field::Shifts},
            [](const Weekday& day) { return textValue(shiftsText(day.shifts)); },
            [](Weekday& day, const CellValue& text) { day.shifts = readShifts(textIn(text)); });
        addColumn({.title = tr("Open"), .unit = tr("h"), .kind = Column::Kind::Hours},
                  [hours = openHoursOf(source.calendar.value_or(Calendar()))](const Weekday& day) {
                      return CellValue(hours[day.number - Qt::Monday]);
                  });
    }

    [[nodiscard]] Rows rowKind() const override { return Rows::Fixed; }
    [[nodiscard]] int rowOf(const Place& place) const override {
        return place.field == Field::Shifts ? std::max(place.row, 0) : -1;
    }

private:
    [[nodiscard]] static QList<Weekday> weekOf(const Project& source) {
        QList<Weekday> week;
        if (source.calendar) {
            for (const QList<Shift>& shifts : source.calendar->shifts)
                week.append({Qt::Monday + static_cast<int>(week.size()), shifts});
        }
        return week;
    }

    [[nodiscard]] QList<Weekday> newRows(const Workspace& /*workspace*/, int /*count*/, int /*before*/) const override {
        throw Error(tr("These rows reach past Sunday."));
    }

    QList<int> store(Workspace& workspace, const QList<Weekday>& list) const override {
        for (const Weekday& day : list)
            workspace.project.calendar->shifts.at(day.number - Qt::Monday) = day.shifts;
        return rowNumbers(list.size());
    }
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

SheetPtr shiftSheet(const Project& project) {
    return std::make_unique<ShiftSheet>(project);
}

SheetPtr holidaySheet(const Project& project) {
    return std::make_unique<HolidaySheet>(project);
}

} // namespace panelplan
