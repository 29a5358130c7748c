#include "core/importing/actuals_table.h"

#include "core/importing/actuals_jobs.h"
#include "core/importing/actuals_row.h"
#include "core/importing/vocabulary.h"
#include "core/project/rows_by_id.h"

#include <QSet>

namespace panelplan {
namespace {

QList<Block> blocksWithIds(const QStringList& ids) {
    QList<Block> blocks;
    for (const QString& id : ids)
        blocks.append({.id = id});
    return blocks;
}

/// The first few, each once.
void thinOut(QList<ActualsDoubt>& doubts) {
    constexpr qsizetype kDoubtsShown = 10;
    QList<ActualsDoubt> kept;
    for (const ActualsDoubt& doubt : std::as_const(doubts)) {
        if (kept.size() < kDoubtsShown && !kept.contains(doubt))
            kept << doubt;
    }
    doubts = kept;
}

class ActualsReader {
    Q_DECLARE_TR_FUNCTIONS(ActualsReader)
    using Role = ActualsRole;
    using Remedy = ActualsDoubt::Remedy;

public:
    ActualsReader(const SheetFile& file, const Project& project, const Progress& progress,
                  const ActualsChoices& choices)
        : m_file(file), m_project(project), m_choices(choices), m_ids(project),
          m_removed(blocksWithIds(choices.removedBlocks)), m_blockRows(rowsById(project.blocks)), m_result{progress},
          m_table{.calendar = calendarOf(project), .now = progress.now}, m_clock{m_table.calendar},
          m_now(minutesOf(progress.now, m_table.calendar)) {}

    ActualsImport read() {
        for (const Sheet& sheet : m_file.sheets) {
            if (!sheet.hidden)
                readSheet(sheet);
        }
        if (!m_hasTable)
            explainMissingTable();
        for (const auto& [name, role] : m_choices.columns) {
            if (!m_columnNames.contains(matchKey(name)))
                m_result.errors.prepend({tr("%1 has no column \"%2\".").arg(m_file.name, name)});
        }
        recordJobs(m_reports, m_project, m_result);
        if (!m_file.encoding.isEmpty() && !m_file.encoding.startsWith("UTF"))
            m_result.notes << tr("The text was read as %1.").arg(m_file.encoding);
        m_result.notes.removeDuplicates();
        thinOut(m_result.warnings);
        thinOut(m_result.errors);
        return m_result;
    }

private:
    void readSheet(const Sheet& sheet) {
        constexpr qsizetype kMostTitleRows = 100;
        m_table.place = sheet.name.isEmpty() ? m_file.name : tr("%1, sheet %2").arg(m_file.name, sheet.name);
        m_table.header = {};
        m_table.conventions = conventionsShownBy(m_file, sheet.rows);
        if (m_table.calendar)
            m_table.conventions.nearDate = m_table.calendar->startTime(m_now).date();
        m_unit = m_choices.unit;
        for (qsizetype index = 0; index < sheet.rows.size() && m_result.errors.size() < kMostTitleRows; ++index) {
            const SheetRow& row = sheet.rows[index];
            if (!namesARecord(row) && takeHeader(sheet, index) && !namesARecord(row))
                continue;
            if (!m_table.header.isTable) {
                if (index >= kMostTitleRows)
                    return;
                if (!m_unit && row.cells.size() <= 2)
                    m_unit = unitNamedIn(row.cells.last().text);
            } else if (sheet.tooLarge) {
                m_result.errors.append({tr("%1 is too large to read.").arg(m_file.name)});
                return;
            } else {
                readRow(row);
            }
        }
    }

    bool takeHeader(const Sheet& sheet, qsizetype index) {
        const ActualsHeader header = actualsHeaderAt(sheet, index, m_ids, m_choices, !m_hasTable);
        const qsizetype likeness = header.knownColumns + header.columns.size();
        if (!m_hasTable && (header.isTable || likeness > m_bestLikeness)) {
            m_bestLikeness = likeness;
            m_result.columns = header.columns;
        }
        for (const ActualsColumn& column : header.columns) {
            if (header.isTable || !m_hasTable)
                m_columnNames << matchKey(column.header) << matchKey(columnLetters(column.index));
        }
        if (!header.isTable)
            return false;
        m_hasTable = true;
        m_result.unit = m_unit.value_or(DurationUnit::Hours);
        m_table.header = header;
        m_result.notes += header.notes;
        m_result.warnings += header.warnings;
        return true;
    }

    void explainMissingTable() {
        const auto planned = std::ranges::find(m_result.columns, true, &ActualsColumn::isPlanned);
        if (planned != m_result.columns.end()) {
            m_result.errors.append({tr("%1 has no table of actuals. The column \"%2\" holds what was planned.")
                                        .arg(m_file.name, planned->header),
                                    Remedy::Column, planned->index});
            return;
        }
        m_result.errors.append(
            {tr("%1 has no table of actuals. It needs the columns \"block\" and \"station\" with \"start\", "
                "\"end\", \"team\" or \"hours to go\", or the columns \"part\" and \"counted\".")
                 .arg(m_file.name),
             Remedy::Column});
    }

    [[nodiscard]] bool namesARecord(const SheetRow& row) const {
        const auto namesAPart = [&](const ActualsColumn& column) {
            return column.role == Role::Part && !m_ids.parts.find(row.at(column.index).text).isEmpty();
        };
        return !blockNamedIn(row, m_table.header.blockColumns, m_ids.blocks).isEmpty() ||
               std::ranges::any_of(m_table.header.columns, namesAPart);
    }

    void readRow(const SheetRow& cells) try {
        const ActualsRow row(m_table, cells, m_result);
        const auto isFilled = [](const Cell& cell) { return !cell.text.isEmpty() && !cell.isMerged; };
        const auto isTotal = [](const Cell& cell) { return isWordFor(Term::Total, cell.text); };
        const auto isNews = [&row](const ActualsColumn& column) {
            return column.role >= Role::Start && column.role != Role::Date && row.has(column.role);
        };
        // A plan that is handed out to be filled in may list blocks that have gone since.
        if (m_table.header.plannedStart >= 0 && std::ranges::none_of(m_table.header.columns, isNews))
            return;
        if (!namesARecord(cells)) {
            if (const QString gone = blockNamedIn(cells, m_table.header.blockColumns, m_removed); !gone.isEmpty()) {
                m_result.notes << tr("The rows of %1 were skipped, as it is no longer in the project.").arg(gone);
                return;
            }
            if (std::ranges::count_if(cells.cells, isFilled) <= 1 || std::ranges::any_of(cells.cells, isTotal)) {
                m_result.notes << tr("%1 was skipped as a remark or a total.").arg(row.place());
                return;
            }
        }
        if (cells.hidden)
            m_result.notes << tr("Hidden rows were read like the others.");
        if (row.has(Role::Part) || row.has(Role::Counted) || row.has(Role::LateUntil))
            readPartNews(row);
        const auto tellsOfAJob = [&row](const ActualsColumn& column) {
            return column.role >= Role::Block && column.role <= Role::Status && row.has(column.role);
        };
        if (std::ranges::any_of(m_table.header.columns, tellsOfAJob))
            readJob(row, cells.number);
    } catch (const ActualsError& error) {
        m_result.errors << error.doubt;
    }

    void readJob(const ActualsRow& row, int number) {
        const auto team = [&](Role role) {
            return row.has(role) ? row.id(role, m_ids.teams, tr("The project has no such team.")) : QString();
        };
        JobReport report{.said = {.block = row.id(Role::Block, m_ids.blocks, tr("The project has no such block.")),
                                  .station = row.id(Role::Station, m_ids.stations, tr("The line has no such station.")),
                                  .asOf = row.moment(Role::AsOf)},
                         .status = statusOf(row),
                         .row = number,
                         .place = row.place()};
        Actual& said = report.said;
        const Actual silent = said;
        if (report.status == JobStatus::Cancelled) {
            m_result.notes << tr("Cancelled rows were skipped.");
            return;
        }
        said.lane = laneOf(row, said.station);
        said.waiting = row.isTicked(Role::Waiting);
        if (report.status != JobStatus::NotStarted) {
            readTimes(row, report);
            said.team = team(Role::Team);
            said.notStarted = row.isTicked(Role::NotStarted);
            said.hoursToGo = hoursToGo(row, said);
            said.handedTo = team(Role::HandedTo);
            dateHoursToGo(row, said);
        } else if (row.has(Role::Start) || row.has(Role::End)) {
            m_result.notes << tr("The times of jobs that have not started were taken as planned, and are not used.");
        }
        if (said != silent || report.status != JobStatus::None)
            m_reports << report;
    }

    /// What a foreman wrote under an earlier day was left at the end of that day.
    void dateHoursToGo(const ActualsRow& row, Actual& said) const {
        const QDateTime close =
            said.hoursToGo && !said.asOf ? row.closeOfShift(m_clock.timeOf(said.start)) : QDateTime();
        if (close.isValid() && m_table.calendar->workingMinutes(close) < m_now)
            said.asOf = wallTimeText(close);
    }

    /// An export may repeat a block's lane at the stations that have none.
    [[nodiscard]] QString laneOf(const ActualsRow& row, const QString& station) const {
        const QStringList& lanes = m_project.stations[indexOfId(m_project.stations, station)].lanes;
        if (!row.has(Role::Lane) || lanes.isEmpty())
            return {};
        QList<Station> named;
        for (const QString& lane : lanes)
            named.append({lane});
        return row.id(Role::Lane, ActualsIds(named), tr("The station has no such lane."));
    }

    JobStatus statusOf(const ActualsRow& row) {
        const JobStatus status = statusNamed(row.cell(Role::Status).text);
        if (status == JobStatus::None && row.has(Role::Status)) {
            m_result.warnings.append(
                {tr("The status \"%1\" is not known, so its rows count by their times alone. Known are "
                    "\"not started\", \"running\", \"paused\" and \"done\".")
                     .arg(row.cell(Role::Status).text.left(100)),
                 Remedy::Column, row.column(Role::Status).index});
        }
        return status;
    }

    void readTimes(const ActualsRow& row, JobReport& report) {
        Actual& said = report.said;
        const bool isLog = row.column(Role::Status).index >= 0 &&
                           std::ranges::none_of(m_table.header.columns, [](const ActualsColumn& column) {
                               return column.role == Role::Start || column.role == Role::End;
                           });
        if (!isLog) {
            said.start = row.moment(Role::Start);
            said.end = row.moment(Role::End, said.start);
        } else if (report.status >= JobStatus::Running && row.hasTimeOfDay(Role::Date)) {
            (report.status == JobStatus::Running ? said.start : said.end) = row.moment(Role::Date);
        }
        const auto isToCome = [this](const std::optional<Moment>& moment, bool isEnd) {
            return moment && m_clock.timeOf(moment, isEnd) > m_clock.timeOf(m_table.now);
        };
        // Beside a job that is not done, times to come are a forecast.
        if (report.status != JobStatus::None && report.status != JobStatus::Done) {
            said.end = isToCome(said.end, true) ? std::nullopt : said.end;
            said.start = report.status == JobStatus::Open && isToCome(said.start, false) ? std::nullopt : said.start;
        }
        // Working time stands still until the next shift, so nothing else would notice these.
        for (const auto& [moment, role] : {std::pair(said.start, Role::Start), {said.end, Role::End}}) {
            if (isToCome(moment, role == Role::End) && minutesOf(moment.value_or(0.0), m_table.calendar) <= m_now) {
                throw ActualsError({tr("%1: %2 is later than now (%3).")
                                        .arg(row.place(), m_clock.timeOf(moment).toString(u"yyyy-MM-dd HH:mm"),
                                             m_clock.timeOf(m_table.now).toString(u"yyyy-MM-dd HH:mm"))});
            }
        }
    }

    std::optional<double> hoursToGo(const ActualsRow& row, const Actual& job) {
        constexpr double kUnlikelyShare = 4;
        const std::optional<double> hours = row.amount(Role::HoursToGo, m_result.unit);
        const ActualsColumn column = row.column(Role::HoursToGo);
        if (!hours)
            return hours;
        const bool isBare = readNumber(row.cell(Role::HoursToGo).text, m_table.conventions).value.has_value();
        const double all = m_project.blocks[m_blockRows[job.block]].hours.value(job.station);
        if (isBare && column.unit.value_or(m_result.unit) != DurationUnit::Hours) {
            m_result.notes << tr("The column \"%1\" was converted to hours.").arg(column.header);
        } else if (isBare && !column.unit && !m_unit && *hours > kUnlikelyShare * std::max(all, 1.0)) {
            m_result.warnings.append(
                {tr("The column \"%1\" was read as hours, but has far more to go than whole jobs take. "
                    "It could be in minutes.")
                     .arg(column.header),
                 Remedy::Unit, column.index});
        }
        return hours;
    }

    void readPartNews(const ActualsRow& row) {
        Progress& progress = m_result.progress;
        const QString part = row.id(Role::Part, m_ids.parts, tr("The project has no such part type."));
        const Moment asOf = row.moment(Role::AsOf).value_or(progress.now);
        if (const std::optional<double> pieces = row.amount(Role::Counted)) {
            const auto [earlier, isFirst] = m_counted.try_emplace({part, asOf}, *pieces);
            if (earlier->second != *pieces)
                row.refuse(Role::Counted, tr("An earlier row has another count of this part type."));
            progress.counts.removeIf([&](const StockCount& count) { return count.part == part && count.at == asOf; });
            progress.counts.append({part, asOf, *pieces});
            m_result.records += isFirst ? 1 : 0;
        }
        if (const std::optional<Moment> until = row.moment(Role::LateUntil)) {
            if (minutesOf(*until, m_table.calendar) <= minutesOf(asOf, m_table.calendar))
                row.refuse(Role::LateUntil, tr("That time has already come."));
            if (!progress.lateParts.contains({part, asOf, *until}))
                progress.lateParts.append({part, asOf, *until});
            ++m_result.records;
        }
    }

    const SheetFile& m_file;
    const Project& m_project;
    const ActualsChoices& m_choices;
    ProjectIds m_ids;
    ActualsIds m_removed;
    QHash<QString, int> m_blockRows;
    ActualsImport m_result;
    ActualsSheet m_table;
    JobClock m_clock;
    Minutes m_now;
    std::optional<DurationUnit> m_unit; ///< Chosen, or named in the sheet's title.
    bool m_hasTable = false;
    qsizetype m_bestLikeness = 0; ///< Of a row to a header, while there is no table.
    QSet<QString> m_columnNames;
    QList<JobReport> m_reports;
    std::map<std::pair<QString, Moment>, double> m_counted;
};

} // namespace

void ActualsImport::applyTo(Project& project, Progress& recorded) const {
    recorded = progress;
    addOvertime(overtime, project, recorded);
}

ActualsImport readActuals(const SheetFile& file, const Project& project, const Progress& progress,
                          const ActualsChoices& choices) {
    return ActualsReader(file, project, progress, choices).read();
}

} // namespace panelplan
