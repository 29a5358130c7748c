#include "core/importing/sheets_workbook.h"

#include "core/base/wall_time.h"
#include "core/formats/sheets/workbook_writer.h"
#include "core/importing/actuals_meanings.h"
#include "core/replan/periods.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

class SheetsWorkbook {
    Q_DECLARE_TR_FUNCTIONS(SheetsWorkbook)
    using Style = WorkbookWriter::Style;
    using Value = WorkbookWriter::Value;
    using Mark = SheetLine::Mark;

    struct Field {
        WorkbookWriter::Column column;
        std::function<Value(const SheetLine&)> value = [](const SheetLine&) { return Value(); };
    };

public:
    SheetsWorkbook(const Plan& plan, Interval period, const Edition& edition)
        : m_plan(plan), m_period(period), m_edition(edition) {}

    QByteArray bytes(QList<FloorSheet> sheets, const Checkpoint& reached) {
        if (sheets.isEmpty())
            sheets.append({.name = tr("Work list"), .title = noWorkText()});
        for (int done = 0; const FloorSheet& sheet : std::as_const(sheets)) {
            reached(done++, static_cast<int>(sheets.size()));
            write(sheet);
        }
        return m_writer.finish();
    }

private:
    /// The English heading, unless the reader takes the translated one for the same.
    static QString heading(const QString& translated, const char* english) {
        return HeaderWords(translated) == HeaderWords(english) ? translated : english;
    }

    void write(const FloorSheet& sheet) {
        QList<Field> fields = timeFields() + jobFields(sheet);
        const int struck = static_cast<int>(fields.size());
        const auto change = [](const SheetLine& line) { return line.change; };
        fields += ifFilled(sheet, {{tr("Change"), Style::Text}, change}) + fieldsToFillIn() + amountFields(sheet);
        QList<WorkbookWriter::Column> columns;
        for (const Field& field : std::as_const(fields))
            columns << field.column;
        m_writer.addSheet(sheet.name, columns, titlesOf(sheet));
        QString lastDay;
        for (const SheetLine& line : sheet.lines) {
            QList<Value> values;
            for (const Field& field : std::as_const(fields))
                values << field.value(line);
            const QString day = dayHeading(line.day, m_plan.calendar);
            m_writer.addRow(values, {.opensGroup = std::exchange(lastDay, day) != day,
                                     .isMarked = line.mark == Mark::New || line.mark == Mark::Moved,
                                     .struckCells = line.mark == Mark::TakenOff ? struck : 0});
        }
    }

    [[nodiscard]] QStringList titlesOf(const FloorSheet& sheet) const {
        QStringList facts{editionText(m_edition), periodText(m_period, m_plan.calendar), m_plan.project.name};
        facts.removeAll(QString());
        QStringList titles{sheet.title, facts.join(u" · "), m_edition.outOfDate ? outOfDateWarning() : QString(),
                           sheet.closed, fillingHint(m_plan)};
        titles.removeAll(QString());
        return titles;
    }

    [[nodiscard]] QList<Field> timeFields() const {
        const std::optional<WorkCalendar>& calendar = m_plan.calendar;
        const QString date = heading(tr("Shift date"), "Shift date");
        const QString start = heading(tr("Planned start"), "Planned start");
        const QString end = heading(tr("Planned end"), "Planned end");
        if (!calendar) {
            return {{{date, Style::Text}, [](const SheetLine& line) { return dayHeading(line.day, {}); }},
                    {{start, Style::Hours}, [](const SheetLine& line) { return toHours(line.span.from); }},
                    {{end, Style::Hours}, [](const SheetLine& line) { return toHours(line.span.to); }}};
        }
        return {{{date, Style::Day}, [&](const SheetLine& line) { return wallTime(calendar->dayOf(line.day)); }},
                {{start, Style::Clock}, [&](const SheetLine& line) { return calendar->startTime(line.span.from); }},
                {{end, Style::Clock}, [&](const SheetLine& line) {
                     return line.goesOn ? Value(tr("goes on")) : Value(calendar->endTime(line.span.to));
                 }}};
    }

    /// The field, unless it is empty in every line.
    static QList<Field> ifFilled(const FloorSheet& sheet, const Field& field) {
        const auto isFilled = [&field](const SheetLine& line) {
            const Value value = field.value(line);
            return value != Value() && value != Value(QString());
        };
        return std::ranges::any_of(sheet.lines, isFilled) ? QList<Field>{field} : QList<Field>();
    }

    static QList<Field> jobFields(const FloorSheet& sheet) {
        const auto text = [](const QString& title, QString SheetLine::* member) {
            return Field{{title, Style::Text}, [member](const SheetLine& line) { return line.*member; }};
        };
        QList<Field> fields{text(heading(tr("Block"), "Block"), &SheetLine::block)};
        fields += ifFilled(sheet, text(tr("Name"), &SheetLine::blockName));
        fields << text(heading(tr("Station"), "Station"), &SheetLine::station);
        fields += ifFilled(sheet, text(heading(tr("Planned lane"), "Planned lane"), &SheetLine::lane));
        if (sheet.owner.team.isEmpty())
            fields += ifFilled(sheet, text(heading(tr("Planned team"), "Planned team"), &SheetLine::team));
        return fields;
    }

    /// Times are kept as they are typed, since a spreadsheet would make days of 830 and a number of 8.30.
    [[nodiscard]] QList<Field> fieldsToFillIn() const {
        const Style times = m_plan.calendar ? Style::Text : Style::Number;
        const auto dashIfBegun = [](const SheetLine& line) {
            return line.beganEarlier ? Value(QString("–")) : Value();
        };
        QList<Field> fields{{{heading(tr("Actual start"), "Actual start"), times, true}, dashIfBegun},
                            {{heading(tr("Actual end"), "Actual end"), times, true}},
                            {{heading(tr("Hours to go"), "Hours to go") + " (h)", Style::Number, true}}};
        if (!m_plan.project.teams.isEmpty())
            fields.append(Field{{heading(tr("Actual team"), "Actual team"), Style::Text, true}});
        if (m_plan.problem.hasLanes())
            fields.append(Field{{heading(tr("Actual lane"), "Actual lane"), Style::Text, true}});
        return fields;
    }

    static QList<Field> amountFields(const FloorSheet& sheet) {
        const auto hours = [](const QString& title, Minutes JobTime::* member) {
            return Field{{title, Style::Hours}, [member](const SheetLine& line) {
                             return line.time.*member > 0 ? Value(toHours(line.time.*member)) : Value();
                         }};
        };
        return ifFilled(sheet, hours(tr("Work (h)"), &JobTime::work)) +
               ifFilled(sheet, hours(tr("Paused (h)"), &JobTime::pause)) +
               ifFilled(sheet, {{tr("Parts"), Style::Text}, [](const SheetLine& line) { return line.parts; }});
    }

    const Plan& m_plan;
    Interval m_period;
    const Edition& m_edition;
    WorkbookWriter m_writer;
};

} // namespace

QByteArray sheetsWorkbook(const Plan& plan, Interval period, const SheetAudience& audience, const Edition& edition,
                          const Checkpoint& reached) {
    return SheetsWorkbook(plan, period, edition)
        .bytes(floorSheetsOf(plan, period, audience, edition.before.get()), reached);
}

} // namespace panelplan
