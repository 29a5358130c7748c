#include "core/importing/actuals_table.h"

#include "core/base/error.h"
#include "core/importing/record_lookup.h"
#include "core/importing/vocabulary.h"
#include "core/project/work_calendar.h"

#include <QCoreApplication>
#include <QHash>
#include <QRegularExpression>

#include <map>

namespace panelplan {
namespace {

enum class Heading {
    Block,
    Station,
    Start,
    End,
    Team,
    HoursToGo,
    HandedTo,
    NotStarted,
    AsOf,
    Part,
    Counted,
    LateUntil
};

constexpr int kFaultsShown = 10;

QString headingKey(QString text) {
    static const QRegularExpression kUnit(QStringLiteral(R"([(（\[].*)"));
    return wordKey(text.remove(kUnit));
}

std::optional<Heading> headingOf(const QString& text) {
    static const QHash<QString, Heading> kHeadings = [] {
        const std::pair<Heading, const char*> spellings[] = {
            {Heading::Start, "start|started|start_h|actual start|开始|实际开始|시작|開始"},
            {Heading::End, "end|ended|end_h|actual end|finish|结束|实际结束|종료|終了"},
            {Heading::HoursToGo, "hours to go|to go|remaining|remaining hours|剩余工时|남은 시간|残り時間"},
            {Heading::HandedTo, "handed to|hand over to|移交给|인계|引継ぎ先"},
            {Heading::NotStarted, "not started|未开始|미착수|未着手"},
            {Heading::AsOf, "as of"},
            {Heading::Counted, "counted|count"},
            {Heading::LateUntil, "late until"}};
        QHash<QString, Heading> headings;
        for (const auto& [heading, list] : spellings) {
            for (const QString& spelling : QString::fromUtf8(list).split(u'|'))
                headings.insert(headingKey(spelling), heading);
        }
        return headings;
    }();
    if (const auto found = kHeadings.find(headingKey(text)); found != kHeadings.end())
        return *found;
    for (const auto& [term, heading] : {std::pair(Term::Block, Heading::Block),
                                        {Term::Station, Heading::Station},
                                        {Term::Team, Heading::Team},
                                        {Term::Part, Heading::Part},
                                        {Term::Stock, Heading::Counted}}) {
        if (isHeaderFor(term, text))
            return heading;
    }
    return std::nullopt;
}

class ActualsReader {
    Q_DECLARE_TR_FUNCTIONS(ActualsReader)

public:
    ActualsReader(const SheetFile& file, const Project& project, const Progress& progress)
        : m_file(file), m_calendar(calendarOf(project)), m_blocks(project.blocks), m_stations(project.stations),
          m_teams(project.teams), m_parts(project.parts), m_result{progress} {
        for (int row = 0; row < progress.actuals.size(); ++row)
            m_rowOfVisit.insert({progress.actuals[row].block, progress.actuals[row].station}, row);
    }

    ActualsImport read() {
        bool hasTable = false;
        for (const Sheet& sheet : m_file.sheets)
            hasTable = (!sheet.hidden && readSheet(sheet)) || hasTable;
        if (!hasTable) {
            throw Error(tr("%1 has no table of actuals. It needs the columns \"block\" and \"station\" with \"start\", "
                           "\"end\", \"team\" or \"hours to go\", or the columns \"part\" and \"counted\".")
                            .arg(m_file.name));
        }
        if (!m_faults.isEmpty())
            throw Error(m_faults.mid(0, kFaultsShown).join(u'\n'));
        if (!m_file.encoding.isEmpty() && !m_file.encoding.startsWith("UTF"))
            m_result.notes << tr("The text was read as %1.").arg(m_file.encoding);
        m_result.notes.removeDuplicates();
        return m_result;
    }

private:
    bool readSheet(const Sheet& sheet) {
        m_sheet = &sheet;
        m_header = nullptr;
        m_conventions = conventionsShownBy(m_file, sheet.rows);
        if (m_calendar)
            m_conventions.nearDate = m_calendar->startTime(minutesOf(m_result.progress.now, m_calendar)).date();
        for (const SheetRow& row : sheet.rows) {
            m_row = &row;
            if ((!(m_header && namesARecord()) && takeHeader()) || !m_header)
                continue;
            if (sheet.tooLarge)
                throw Error(tr("%1 is too large to read.").arg(m_file.name));
            try {
                readRow();
            } catch (const Error& error) {
                m_faults << error.message();
            }
        }
        return m_header != nullptr;
    }

    bool takeHeader() {
        std::multimap<Heading, int> columns;
        QStringList unused;
        for (int column = 0; column < m_row->cells.size(); ++column) {
            if (const std::optional<Heading> heading = headingOf(m_row->at(column).text))
                columns.emplace(*heading, column);
            else if (!m_row->at(column).text.isEmpty())
                unused << m_row->at(column).text;
        }
        const bool isOfVisits = columns.contains(Heading::Block) && columns.contains(Heading::Station) &&
                                columns.upper_bound(Heading::Station) != columns.lower_bound(Heading::AsOf);
        const bool isOfParts = columns.contains(Heading::Part) && columns.upper_bound(Heading::Part) != columns.end();
        if (!isOfVisits && !isOfParts)
            return false;
        m_header = m_row;
        m_columns = std::move(columns);
        if (!unused.isEmpty())
            m_result.notes << tr("These columns are not used: %1.").arg(unused.join(", "));
        return true;
    }

    void readRow() {
        const auto isFilled = [](const Cell& cell) { return !cell.text.isEmpty(); };
        const auto isTotal = [](const Cell& cell) { return isWordFor(Term::Total, cell.text); };
        if (!namesARecord() &&
            (std::ranges::count_if(m_row->cells, isFilled) == 1 || std::ranges::any_of(m_row->cells, isTotal))) {
            m_result.notes << tr("%1 was skipped as a remark or a total.").arg(rowPlace());
            return;
        }
        if (has(Heading::Part) || has(Heading::Counted) || has(Heading::LateUntil))
            readPartNews();
        if (std::ranges::any_of(m_columns, [this](const auto& c) { return c.first < Heading::AsOf && has(c.first); }))
            readVisit();
    }

    void readVisit() {
        const Actual said{.block = id(Heading::Block, m_blocks, tr("The project has no such block.")),
                          .station = id(Heading::Station, m_stations, tr("The line has no such station.")),
                          .start = moment(Heading::Start),
                          .end = moment(Heading::End),
                          .team = team(Heading::Team),
                          .notStarted = isTicked(Heading::NotStarted),
                          .hoursToGo = amount(Heading::HoursToGo),
                          .handedTo = team(Heading::HandedTo),
                          .asOf = moment(Heading::AsOf)};
        if (said == Actual{.block = said.block, .station = said.station, .asOf = said.asOf})
            return;
        QList<Actual>& actuals = m_result.progress.actuals;
        const std::pair visit(said.block, said.station);
        if (!m_rowOfVisit.contains(visit)) {
            m_rowOfVisit.insert(visit, static_cast<int>(actuals.size()));
            actuals.append({said.block, said.station});
        }
        QList<std::pair<int, Actual>>& earlier = m_said[visit];
        for (const auto& [number, other] : earlier) {
            if (disagree(said, other)) {
                throw Error(tr("%1 and row %2 say different things of %3 at %4.")
                                .arg(rowPlace(), QString::number(number), said.block, said.station));
            }
        }
        if (earlier.isEmpty())
            ++m_result.records;
        update(actuals[m_rowOfVisit[visit]], said, earlier.isEmpty());
        if (std::ranges::none_of(earlier, [&](const auto& other) { return other.second == said; }))
            earlier.append({m_row->number, said});
    }

    static bool disagree(const Actual& one, const Actual& other) {
        const auto differ = [](const auto& a, const auto& b) {
            using Value = std::remove_cvref_t<decltype(a)>;
            return a != Value() && b != Value() && a != b;
        };
        return differ(one.start, other.start) || differ(one.end, other.end) || differ(one.team, other.team) ||
               differ(one.hoursToGo, other.hoursToGo) || differ(one.handedTo, other.handedTo) ||
               differ(one.asOf, other.asOf);
    }

    void update(Actual& actual, const Actual& said, bool isNewReport) const {
        if (isNewReport && (said.start || said.end || said.hoursToGo))
            actual.notStarted = false;
        if (isNewReport && said.end && actual.handedTo.isEmpty())
            actual.hoursToGo.reset();
        actual.start = said.start ? said.start : actual.start;
        actual.end = said.end ? said.end : actual.end;
        actual.team = said.team.isEmpty() ? actual.team : said.team;
        actual.notStarted = said.notStarted || actual.notStarted;
        actual.hoursToGo = said.hoursToGo ? said.hoursToGo : actual.hoursToGo;
        actual.handedTo = said.handedTo.isEmpty() ? actual.handedTo : said.handedTo;
        if (said.notStarted || said.hoursToGo)
            actual.asOf = said.asOf.value_or(m_result.progress.now);
    }

    void readPartNews() {
        Progress& progress = m_result.progress;
        const QString part = id(Heading::Part, m_parts, tr("The project has no such part type."));
        const Moment asOf = moment(Heading::AsOf).value_or(progress.now);
        if (const std::optional<double> pieces = amount(Heading::Counted)) {
            const auto [earlier, isFirst] = m_counted.try_emplace({part, asOf}, *pieces);
            if (earlier->second != *pieces)
                refuse(Heading::Counted, tr("An earlier row has another count of this part type."));
            progress.counts.removeIf([&](const StockCount& count) { return count.part == part && count.at == asOf; });
            progress.counts.append({part, asOf, *pieces});
            m_result.records += isFirst ? 1 : 0;
        }
        if (const std::optional<Moment> until = moment(Heading::LateUntil)) {
            if (minutesOf(*until, m_calendar) <= minutesOf(asOf, m_calendar))
                refuse(Heading::LateUntil, tr("That time has already come."));
            if (!progress.lateParts.contains({part, asOf, *until}))
                progress.lateParts.append({part, asOf, *until});
            ++m_result.records;
        }
    }

    /// The filled one of the heading's columns, else the first; -1 if the table has none.
    [[nodiscard]] int columnOf(Heading heading) const {
        const auto [first, last] = m_columns.equal_range(heading);
        int filled = -1;
        for (auto column = first; column != last; ++column) {
            if (meansNothing(m_row->at(column->second).text))
                continue;
            if (filled >= 0) {
                throw Error(tr("%1: the columns \"%2\" and \"%3\" mean the same. Keep one of them.")
                                .arg(rowPlace(), m_header->at(filled).text, m_header->at(column->second).text));
            }
            filled = column->second;
        }
        return filled >= 0 || first == last ? filled : first->second;
    }

    [[nodiscard]] const Cell& cell(Heading heading) const { return m_row->at(columnOf(heading)); }
    [[nodiscard]] bool has(Heading heading) const { return !meansNothing(cell(heading).text); }

    [[nodiscard]] bool namesARecord() const {
        return std::ranges::any_of(m_columns, [this](const auto& column) {
            const QString& text = m_row->at(column.second).text;
            return (column.first == Heading::Block && !m_blocks.find(text).isEmpty()) ||
                   (column.first == Heading::Part && !m_parts.find(text).isEmpty());
        });
    }

    [[nodiscard]] QString rowPlace() const {
        const QString row = QString::number(m_row->number);
        return m_sheet->name.isEmpty() ? tr("%1, row %2").arg(m_file.name, row)
                                       : tr("%1, sheet %2, row %3").arg(m_file.name, m_sheet->name, row);
    }

    [[noreturn]] void refuse(Heading heading, const QString& reason) const {
        throw Error(tr("%1, column \"%2\", \"%3\": %4")
                        .arg(rowPlace(), m_header->at(columnOf(heading)).text, cell(heading).text, reason));
    }

    [[nodiscard]] QString id(Heading heading, const RecordLookup& ids, const QString& reason) const {
        QString found = ids.find(cell(heading).text);
        if (found.isEmpty())
            refuse(heading, has(heading) ? reason : tr("This cell must be filled."));
        return found;
    }

    [[nodiscard]] QString team(Heading heading) const {
        return has(heading) ? id(heading, m_teams, tr("The project has no such team.")) : QString();
    }

    [[nodiscard]] bool isTicked(Heading heading) const {
        const QString word = matchKey(cell(heading).text);
        if (!has(heading) || QStringList{"no", "n", "0", "false", "否"}.contains(word))
            return false;
        if (!QStringList{"yes", "y", "x", "1", "true", "✓", "是"}.contains(word))
            refuse(heading, tr("Write yes, or leave the cell empty."));
        return true;
    }

    [[nodiscard]] std::optional<double> amount(Heading heading) const {
        if (!has(heading))
            return std::nullopt;
        const Reading<double> reading = heading == Heading::Counted ? readPieces(cell(heading), m_conventions)
                                                                    : readHours(cell(heading), m_conventions);
        if (reading.ambiguous)
            refuse(heading, tr("The mark could be for decimals or for thousands. Write 1234, or 1.2340."));
        if (!reading.value || *reading.value < 0 || *reading.value > toHours(kMaxHorizonMinutes))
            refuse(heading, tr("This is not a usable number from 0 up."));
        return reading.value;
    }

    [[nodiscard]] std::optional<Moment> moment(Heading heading) const {
        if (!has(heading))
            return std::nullopt;
        const Cell& source = cell(heading);
        // 20270322 is a date, but 22.3 is a number of hours.
        const bool isHours =
            readNumber(source.text, m_conventions).value.value_or(kMaxHorizonMinutes) < toHours(kMaxHorizonMinutes);
        Reading<DateValue> date = isHours ? Reading<DateValue>() : readDate(source.text, m_conventions);
        if (!date.value && !date.ambiguous) {
            if (!m_calendar)
                return amount(heading);
            if (!source.text.contains(u':') && readHours(source, m_conventions).value)
                return hoursOrSerialDate(*amount(heading));
            refuse(heading, tr("Give a date and time such as 2027-03-22 07:30, or working hours."));
        }
        if (!m_calendar)
            refuse(heading, tr("Dates need a calendar. Add one to the project, or give working hours."));
        if (date.ambiguous)
            date.value = onlyPastReading(source.text);
        if (!date.value)
            refuse(heading, tr("Day and month could be either way round. Write it as in 2027-03-22 07:30."));
        if (!date.value->hasTime && heading != Heading::LateUntil)
            refuse(heading, tr("The time of day is missing."));
        return wallTimeText(date.value->time);
    }

    /// A date that has lost its format is a count of days, such as 46447.5: far too many hours to have passed.
    [[nodiscard]] Moment hoursOrSerialDate(double number) const {
        const QDateTime time = timeOfSerial(number);
        const bool isDate = time.isValid() && time.date() >= m_calendar->startTime(0).date() &&
                            nearestMinute(number) > minutesOf(m_result.progress.now, m_calendar);
        return isDate ? Moment(wallTimeText(time)) : number;
    }

    /// Of 03/04 and 04/03, the one that lies between the plan's start and today, if only one does.
    [[nodiscard]] std::optional<DateValue> onlyPastReading(const QString& text) const {
        QList<DateValue> readings;
        for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst}) {
            const auto date = readDate(text, {.dateOrder = order, .nearDate = m_conventions.nearDate}).value;
            if (date && date->time.date() >= m_calendar->startTime(0).date() &&
                date->time.date() <= m_conventions.nearDate)
                readings << *date;
        }
        return readings.size() == 1 ? std::optional(readings.first()) : std::nullopt;
    }

    const SheetFile& m_file;
    std::optional<WorkCalendar> m_calendar;
    RecordLookup m_blocks;
    RecordLookup m_stations;
    RecordLookup m_teams;
    RecordLookup m_parts;
    ActualsImport m_result;
    QStringList m_faults;
    QHash<std::pair<QString, QString>, int> m_rowOfVisit;                     ///< In the progress.
    QHash<std::pair<QString, QString>, QList<std::pair<int, Actual>>> m_said; ///< By which rows of the file.
    std::map<std::pair<QString, Moment>, double> m_counted;

    const Sheet* m_sheet = nullptr;
    const SheetRow* m_header = nullptr;
    const SheetRow* m_row = nullptr;
    std::multimap<Heading, int> m_columns;
    Conventions m_conventions;
};

} // namespace

ActualsImport importActuals(const SheetFile& file, const Project& project, const Progress& progress) {
    return ActualsReader(file, project, progress).read();
}

} // namespace panelplan
