#include "core/formats/exchange/schedule_csv.h"

#include "core/base/error.h"
#include "core/base/text_decoding.h"
#include "core/explain/waits.h"
#include "core/formats/exchange/schedule_ids.h"
#include "core/formats/sheets/csv.h"
#include "core/formats/sheets/sheets.h"
#include "core/project/layout.h"
#include "core/project/rows_by_id.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>
#include <utility>

namespace panelplan {
namespace {

enum ScheduleColumn { BlockId, StationId, TeamId, ArriveHours, StartHours, EndHours, LeaveHours, ColumnsRead };

constexpr std::array kScheduleHeader{"block",   "station",      "team",        "arrive_h",     "start_h",  "end_h",
                                     "leave_h", "wait_parts_h", "wait_team_h", "wait_other_h", "blocked_h"};

QString csvTime(const QDateTime& time) {
    return wallTimeText(time).replace(u'T', u' ');
}

QString csvHours(Minutes minutes, QChar decimalMark) {
    return QString::number(toHours(minutes), 'f', 4).replace(u'.', decimalMark);
}

QStringList visitCells(const Plan& plan, const Waits& waits, int block, int station, QChar decimalMark) {
    const Visit& visit = plan.schedule.at(block, station);
    const WaitTotals wait = waits.totals(block, station);
    QStringList cells{guardFormula(plan.project.blocks[block].id), guardFormula(plan.project.stations[station].id),
                      visit.team == kNoTeam ? QString() : guardFormula(plan.project.teams[visit.team].id)};
    for (const Minutes minutes : {visit.arrive, visit.start, visit.end, visit.leave, wait.parts, wait.team, wait.other,
                                  visit.leave - visit.end})
        cells << csvHours(minutes, decimalMark);
    if (plan.calendar) {
        const QString start = csvTime(plan.calendar->startTime(visit.start));
        cells << start << (visit.end == visit.start ? start : csvTime(plan.calendar->endTime(visit.end)));
    }
    if (plan.problem.hasLanes())
        cells << guardFormula(laneId(plan.project, station, visit.lane));
    if (plan.problem.hasWaitingPlaces())
        cells << csvHours(plan.schedule.queuedBefore(block, station), decimalMark);
    return cells;
}

[[noreturn]] void refuseRow(int row, const QString& sentence) {
    throw Error(QCoreApplication::translate("ScheduleCsv", "Row %1: %2").arg(QString::number(row), sentence));
}

class ScheduleCsvReader {
    Q_DECLARE_TR_FUNCTIONS(ScheduleCsv)
public:
    explicit ScheduleCsvReader(QStringView text) : m_separator(separatorOf(text)), m_csv(text, m_separator) {}

    QList<ScheduleRow> read() {
        readHeader();
        QList<ScheduleRow> rows;
        qsizetype last = 0;
        QString lastEnd;
        for (qint64 cells = 0; !m_csv.atEnd(); cells += m_cells.size()) {
            m_cells = m_csv.readRow();
            if (m_csv.rowNumber() > kMostRows)
                throw Error(tr("The schedule has more than the limit of %L1 rows.").arg(kMostRows));
            if (cells > kMostCells)
                throw Error(tr("The schedule has more than the limit of %L1 cells.").arg(kMostCells));
            if (std::ranges::all_of(m_cells, [](QStringView cell) { return cell.trimmed().isEmpty(); }))
                continue;
            rows.append({id(BlockId), id(StationId), id(TeamId), minutes(ArriveHours), minutes(StartHours),
                         minutes(EndHours), minutes(LeaveHours), m_csv.rowNumber()});
            rows.last().lane = unguardFormula(m_cells.value(m_laneColumn));
            if (rows.last().end >= rows[last].end) {
                last = rows.size() - 1;
                lastEnd = m_cells.value(m_endColumn);
            }
        }
        for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst}) {
            if (const std::optional<DateValue> end = readDate(lastEnd, {.dateOrder = order}).value)
                rows[last].endTimes.append(end->time);
        }
        return rows;
    }

private:
    /// A spreadsheet's height.
    static constexpr int kMostRows = 1 << 20;
    static constexpr int kMostCells = 20'000'000;

    /// The one that follows or precedes the name of a column that every schedule has.
    static QChar separatorOf(QStringView text) {
        const qsizetype name = text.indexOf(QLatin1String(kScheduleHeader[ArriveHours]), 0, Qt::CaseInsensitive);
        for (const int step : {-1, 1}) {
            for (qsizetype at = name; at >= 0 && at < text.size() && text[at] != u'\n' && text[at] != u'\r';
                 at += step) {
                if (QStringView(u",;\t|").contains(text[at]))
                    return text[at];
            }
        }
        return u',';
    }

    void readHeader() {
        constexpr int kMostTitleRows = 20;
        const auto isColumn = [](const QString& name) { return name == u"block" || name == u"arrive_h"; };
        QStringList names;
        while (std::ranges::count_if(names, isColumn) < 2 && !m_csv.atEnd() && m_csv.rowNumber() < kMostTitleRows) {
            QStringList row = m_csv.readRow();
            for (QString& name : row)
                name = matchKey(plainCharacters(name).replace(u' ', u'_').replace("(h)", "h"));
            if (std::ranges::any_of(row, isColumn))
                names = row;
        }
        m_endColumn = names.lastIndexOf(u"end");
        m_laneColumn = names.lastIndexOf(u"lane");
        for (int column = 0; column < ColumnsRead; ++column) {
            m_columns[column] = names.lastIndexOf(QLatin1String(kScheduleHeader[column]));
            if (m_columns[column] < 0)
                throw Error(tr("The schedule's first row has no column \"%1\".").arg(kScheduleHeader[column]));
        }
    }

    [[nodiscard]] QString id(ScheduleColumn column) const { return unguardFormula(m_cells.value(m_columns[column])); }

    [[nodiscard]] Minutes minutes(ScheduleColumn column) const {
        const QString cell = m_cells.value(m_columns[column]);
        const QString text = m_separator == u',' ? cell : QString(cell).replace(u',', u'.');
        bool isNumber = false;
        const qsizetype slash = text.indexOf(u'/'); // Exact solvers write fractions.
        double hours = QStringView(text).left(slash).toDouble(&isNumber);
        if (isNumber && slash >= 0)
            hours /= QStringView(text).sliced(slash + 1).toDouble(&isNumber);
        if (const auto spelled = isNumber ? std::nullopt : readNumber(cell, {DecimalMark::Comma}).value) {
            isNumber = true;
            hours = *spelled;
        }
        if (!isNumber || !std::isfinite(hours))
            refuseRow(
                m_csv.rowNumber(),
                tr("\"%1\" in the column %2 is not a number of hours.").arg(cell.left(100), kScheduleHeader[column]));
        if (std::abs(hours) > toHours(kMaxHorizonMinutes + 1)) {
            refuseRow(
                m_csv.rowNumber(),
                tr("%1 hours lie past the limit of the horizon, %L2 minutes.").arg(hours).arg(kMaxHorizonMinutes));
        }
        return nearestMinute(hours);
    }

    QChar m_separator;
    CsvReader m_csv;
    std::array<qsizetype, ColumnsRead> m_columns{};
    qsizetype m_endColumn = -1;
    qsizetype m_laneColumn = -1;
    QStringList m_cells;
};

int indexNamed(const ScheduleRow& row, ScheduleColumn column, const QString& id, const QHash<QString, int>& indexes) {
    const int index = indexes.value(id, -1);
    if (index < 0) {
        refuseRow(row.number, ScheduleCsvReader::tr("\"%1\" in the column %2 is not an id of the project.")
                                  .arg(id.left(100), kScheduleHeader[column]));
    }
    return index;
}

/// `lanes` are those of the row's station, as visits number them.
int laneNamed(const ScheduleRow& row, const QStringList& lanes) {
    if (row.lane.isEmpty() && !lanes.isEmpty()) {
        refuseRow(row.number, ScheduleCsvReader::tr("The column lane must say which lane of station %1 is taken: %2.")
                                  .arg(row.station, lanes.join(", ")));
    }
    if (!row.lane.isEmpty() && !lanes.contains(row.lane)) {
        refuseRow(row.number,
                  ScheduleCsvReader::tr("Station %1 has no lane \"%2\".").arg(row.station, row.lane.left(100)));
    }
    return row.lane.isEmpty() ? 0 : static_cast<int>(lanes.indexOf(row.lane));
}

} // namespace

QByteArray scheduleCsv(const Plan& plan, const CsvStyle& style) {
    QStringList header(kScheduleHeader.begin(), kScheduleHeader.end());
    if (plan.calendar)
        header << "start" << "end";
    if (plan.problem.hasLanes())
        header << "lane";
    if (plan.problem.hasWaitingPlaces())
        header << "queued_h";
    QString lines = csvLine(header, style.separator);
    const Waits waits(plan);
    for (const int block : plan.schedule.order) {
        for (int station = 0; station < plan.schedule.stationCount; ++station)
            lines += csvLine(visitCells(plan, waits, block, station, style.decimalMark), style.separator);
    }
    return csvBytes(lines);
}

QList<ScheduleRow> parseScheduleRows(const QByteArray& bytes) {
    const QString text = decodeText(bytes).text;
    return ScheduleCsvReader(text).read();
}

Schedule parseScheduleCsv(const QByteArray& bytes, const Project& project, QStringList* notes) {
    const QHash<QString, int> blocks = rowsById(project.blocks);
    const QHash<QString, int> stations = rowsById(project.stations);
    const QHash<QString, int> teams = rowsById(project.teams);
    QList<QStringList> lanes;
    for (const LineSection& section : sectionsOf(project))
        lanes += QList<QStringList>(section.stationCount, section.lanes);
    std::vector<int> rowOfVisit(project.blocks.size() * project.stations.size(), 0);
    std::vector<bool> entered(project.blocks.size(), false);
    Schedule schedule{.stationCount = static_cast<int>(project.stations.size())};
    schedule.visits.resize(rowOfVisit.size());

    QList<ScheduleRow> rows = parseScheduleRows(bytes);
    if (const QStringList restored = restoreIds(rows, project); notes)
        *notes += restored;
    for (const ScheduleRow& row : std::as_const(rows)) {
        const int block = indexNamed(row, BlockId, row.block, blocks);
        const int station = indexNamed(row, StationId, row.station, stations);
        if (const int twin = std::exchange(rowOfVisit[block * schedule.stationCount + station], row.number)) {
            refuseRow(row.number, ScheduleCsvReader::tr("Block %1 at station %2 is already in row %3.")
                                      .arg(row.block, row.station, QString::number(twin)));
        }
        if (!entered[block])
            schedule.order.push_back(block);
        entered[block] = true;
        // A team that is missing or needless is for the checker to name.
        const int team = row.team.isEmpty() ? kNoTeam : indexNamed(row, TeamId, row.team, teams);
        schedule.at(block, station) = {team, row.arrive, row.start, row.end, row.leave, laneNamed(row, lanes[station])};
    }
    if (const auto gap = std::ranges::find(rowOfVisit, 0); gap != rowOfVisit.end()) {
        const auto visit = gap - rowOfVisit.begin();
        throw Error(ScheduleCsvReader::tr("The schedule has no row for block %1 at station %2.")
                        .arg(project.blocks[visit / schedule.stationCount].id,
                             project.stations[visit % schedule.stationCount].id));
    }
    return schedule;
}

} // namespace panelplan
