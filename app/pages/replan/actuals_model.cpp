#include "app/pages/replan/actuals_model.h"

#include "app/widgets/grid/cell_text.h"
#include "app/widgets/style/flat_style.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"
#include "core/importing/actuals_story.h"
#include "core/project/edits.h"
#include "core/project/layout.h"
#include "core/replan/news.h"
#include "core/replan/week_review.h"

#include <QApplication>
#include <QFont>
#include <QPalette>

#include <set>

namespace panelplan {
namespace {

CellValue recordedIn(const Actual& actual, int section) {
    const auto id = [](const QString& text) { return text.isEmpty() ? CellValue() : CellValue(text); };
    switch (section) {
    case ActualsModel::Start:
        return actual.start;
    case ActualsModel::End:
        return actual.end;
    case ActualsModel::TeamName:
        return id(actual.team);
    case ActualsModel::HoursToGo:
        return actual.hoursToGo ? CellValue(*actual.hoursToGo) : CellValue();
    case ActualsModel::HandedTo:
        return id(actual.handedTo);
    case ActualsModel::Lane:
        return id(actual.lane);
    default:
        return {};
    }
}

void forget(Actual& actual, int section) {
    if (section < ActualsModel::Start)
        actual = {actual.block, actual.station};
    if (section == ActualsModel::Start)
        actual.start.reset();
    if (section == ActualsModel::End)
        actual.end.reset();
    if (section == ActualsModel::TeamName)
        actual.team.clear();
    if (section == ActualsModel::HoursToGo)
        actual.hoursToGo.reset();
    if (section == ActualsModel::HoursToGo || section == ActualsModel::HandedTo)
        actual.handedTo.clear();
    if (section == ActualsModel::NotStarted)
        actual.notStarted = actual.arrived = false;
    if (section == ActualsModel::Lane)
        actual.lane.clear();
    if (section == ActualsModel::Queued)
        actual.waiting = false;
}

} // namespace

ActualsModel::ActualsModel(PlanDocument& document, QObject* parent)
    : QAbstractTableModel(parent), m_document(document) {}

void ActualsModel::setOutlook(const Outlook& outlook) {
    const auto hasSameJobs = [](const Project& one, const Project& other) {
        return idsOf(one, panelplan::Section::Blocks) == idsOf(other, panelplan::Section::Blocks) &&
               idsOf(one, panelplan::Section::Stations) == idsOf(other, panelplan::Section::Stations);
    };
    const Workspace& workspace = m_document.workspace();
    const bool keepsRows = m_outlook.line && outlook.line && m_revision == workspace.release.revision &&
                           shownNow(*m_outlook.line) == shownNow(*outlook.line) &&
                           hasSameJobs(m_outlook.line->project, outlook.line->project);
    if (!keepsRows)
        showRows({});
    m_past.reset();
    m_outlook = outlook;
    m_revision = workspace.release.revision;
    if (m_outlook.plan)
        m_past.emplace(m_outlook.plan->problem, m_outlook.plan->schedule, recordsOf(*m_outlook.plan));
    showRows(listedRows(keepsRows));
}

void ActualsModel::setAllJobsShown(bool shown) {
    m_showsAll = shown;
    showRows(listedRows(false));
}

std::vector<ActualsModel::Row> ActualsModel::listedRows(bool keepsRows) const {
    if (!m_outlook.line)
        return {};
    const RunningLine& line = *m_outlook.line;
    std::set<Job> kept;
    for (const Row& row : keepsRows ? std::span(m_rows) : std::span<const Row>())
        kept.insert(row.job);
    std::map<Job, QString> faults;
    for (const Contradiction& contradiction : m_outlook.contradictions) {
        for (const Job& job : contradiction.visits)
            faults.try_emplace(job, contradiction.message);
    }
    QHash<std::pair<QString, QString>, Actual> actuals;
    for (const Actual& actual : line.progress.actuals)
        actuals.insert({actual.block, actual.station}, actual);
    std::vector<int> order = line.baseline.schedule.order;
    for (int block = 0; block < line.problem.blockCount(); ++block) {
        if (!line.baseline.knows[block])
            order.push_back(block);
    }

    // Listed are the jobs since the last replanning, and the next one of each station and of each new block.
    const PlanPtr& released = m_document.workspace().baseline;
    const Minutes releasedAt = m_outlook.plan ? minuteIn(*m_outlook.plan, *released, released->now) : 0;
    std::vector<Row> rows;
    std::vector<bool> hasNext(line.problem.stations.size());
    for (const int block : order) {
        bool needsNext = !line.baseline.knows[block];
        for (int station = 0; station < line.problem.stationCount(); ++station) {
            const Job job(block, station);
            const std::pair ids(line.project.blocks[block].id, line.project.stations[station].id);
            if (line.problem.blocks[block].work[station].hours <= 0 && !actuals.contains(ids))
                continue;
            bool isListed = m_showsAll || !m_past || kept.contains(job) || faults.contains(job);
            if (m_past && m_past->hasBegun(block, station)) {
                isListed = isListed || m_outlook.plan->schedule.at(block, station).end > releasedAt;
            } else {
                isListed = isListed || !hasNext[station] || needsNext || actuals.contains(ids);
                hasNext[station] = true;
                needsNext = false;
            }
            if (isListed)
                rows.push_back(
                    {job, actuals.value(ids, {ids.first, ids.second}), faults.contains(job) ? faults[job] : ""});
        }
    }
    return rows;
}

// Added rows are announced one by one, as a reset would cost the cursor in the middle of typing.
void ActualsModel::showRows(std::vector<Row> rows) {
    std::size_t matched = 0;
    for (const Row& row : rows)
        matched += matched < m_rows.size() && m_rows[matched].job == row.job ? 1 : 0;
    constexpr std::size_t kFewRows = 100;
    if (m_rows.empty() || matched < m_rows.size() || rows.size() > matched + kFewRows) {
        beginResetModel();
        m_rows = std::move(rows);
        endResetModel();
        return;
    }
    for (int row = 0; row < std::ssize(rows); ++row) {
        if (row < rowCount() && m_rows[row].job == rows[row].job)
            continue;
        beginInsertRows({}, row, row);
        m_rows.insert(m_rows.begin() + row, rows[row]);
        endInsertRows();
    }
    m_rows = std::move(rows);
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

int ActualsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int ActualsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : Queued + 1;
}

int ActualsModel::rowOf(Job job) const {
    const auto row = std::ranges::find(m_rows, job, &Row::job);
    return row == m_rows.end() ? -1 : static_cast<int>(row - m_rows.begin());
}

Column ActualsModel::columnAt(const QModelIndex& index) const {
    if (index.column() == Start || index.column() == End)
        return {.kind = Column::Kind::Time};
    if (index.column() == HoursToGo)
        return {.kind = Column::Kind::Hours};
    Column column{.kind = Column::Kind::Choice};
    if (index.column() == Lane) {
        for (const QString& lane : project().stations[jobAt(index.row()).second].lanes)
            column.choices.append({lane, lane, true});
        return column;
    }
    const QString& station = m_rows[index.row()].actual.station;
    for (const Team& team : project().teams)
        column.choices.append({team.id, labelOf(team), team.efficiency.value(station) > 0});
    return column;
}

CellValue ActualsModel::assumed(const Row& row, int section) const {
    if (!m_past)
        return {};
    const Plan& plan = *m_outlook.plan;
    const auto [block, station] = row.job;
    const Visit& visit = plan.schedule.at(block, station);
    if (section == TeamName && visit.team != kNoTeam && row.actual.handedTo.isEmpty())
        return plan.project.teams[visit.team].id;
    if (section == Lane && plan.problem.stations[station].lanes > 1)
        return laneId(plan.project, station, visit.lane);
    if (!m_past->hasBegun(block, station))
        return {};
    if (section == Start)
        return startMoment(visit.start, plan.calendar);
    if (m_past->hasEnded(block, station))
        return section == End ? CellValue(endMoment(visit.end, plan.calendar)) : CellValue();
    return section == HoursToGo ? CellValue(hoursToGo(plan, block, station)) : CellValue();
}

QString ActualsModel::stateText(const Row& row) const {
    if (!row.fault.isEmpty())
        return tr("Cannot be true");
    if (!m_past)
        return {};
    const auto [block, station] = row.job;
    if (m_past->hasEnded(block, station))
        return tr("Done");
    if (m_past->isQueued(block, station))
        return tr("Queued");
    if (!m_past->hasBegun(block, station))
        return m_past->hasArrived(block, station) ? tr("Waiting") : tr("To come");
    const Plan& plan = *m_outlook.plan;
    const Availability pauses = plan.problem.availability(station, plan.schedule.at(block, station).lane,
                                                          plan.schedule.at(block, station).team);
    return pauses.workedIn({plan.now, plan.now + 1}) > 0 ? tr("Under way") : tr("Paused");
}

QVariant ActualsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Row& row = m_rows[index.row()];
    const int section = index.column();
    // Hours to go that were reported earlier have been worked off since.
    const bool isStale = section == HoursToGo &&
                         row.actual.asOf.value_or(m_outlook.line->progress.now) != m_outlook.line->progress.now &&
                         row.fault.isEmpty();
    const CellValue recorded = isStale ? CellValue() : recordedIn(row.actual, section);
    const bool isAssumed = section >= Start && !recorded;
    const QPalette palette = QApplication::palette();
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        if (section < Start) {
            const QString station = labelOf(project().stations[row.job.second]);
            return section == BlockId ? row.actual.block : section == StationName ? station : stateText(row);
        }
        return (role == Qt::EditRole ? cellText : cellDisplay)(columnAt(index),
                                                               recorded ? recorded : assumed(row, section));
    case Qt::CheckStateRole:
        if (!flags(index).testFlag(Qt::ItemIsUserCheckable))
            return {};
        return (section == Queued ? row.actual.waiting : row.actual.notStarted || row.actual.arrived) ? Qt::Checked
                                                                                                      : Qt::Unchecked;
    case Qt::ForegroundRole:
        return isAssumed ? palette.color(QPalette::PlaceholderText) : QVariant();
    case Qt::FontRole: {
        QFont font;
        font.setItalic(isAssumed);
        font.setBold(recorded.has_value());
        return font;
    }
    case Qt::BackgroundRole:
        return row.fault.isEmpty() ? QVariant()
                                   : blend(palette.color(QPalette::Base), severityHue(Finding::Severity::Error), 0.2);
    case Qt::ToolTipRole:
        return row.fault.isEmpty() ? QVariant() : plainTooltip(row.fault);
    default:
        return {};
    }
}

QVariant ActualsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
        return QStringList{tr("Block"),       tr("Station"), tr("State"),       tr("Started"),
                           tr("Ended"),       tr("Team"),    tr("Hours to go"), tr("Handed to"),
                           tr("Not started"), tr("Lane"),    tr("Queued")}
            .value(section);
    }
    if (role == Qt::ToolTipRole && section == HoursToGo)
        return tr("For work under way: what is left now, in the hours of the Blocks table.");
    if (role == Qt::ToolTipRole && section == HandedTo)
        return tr("The team that does the hours to go, as soon as it is free.");
    if (role == Qt::ToolTipRole && section == Queued)
        return tr("In a waiting place");
    return {};
}

Qt::ItemFlags ActualsModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags usual = QAbstractTableModel::flags(index);
    if (!index.isValid() || index.column() < Start)
        return usual;
    const Station& station = project().stations[jobAt(index.row()).second];
    if (index.column() == Queued)
        return station.waiting > 0 || m_rows[index.row()].actual.waiting ? usual | Qt::ItemIsUserCheckable : usual;
    if (index.column() == Lane && station.lanes.isEmpty())
        return usual;
    return usual | (index.column() == NotStarted ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

Actual ActualsModel::withText(const Row& row, const QModelIndex& index, const QString& text) const {
    const RunningLine& line = *m_outlook.line;
    const int section = index.column();
    const CellValue recorded = recordedIn(row.actual, section);
    const CellValue value = section <= End ? typedMoment(text, line, recorded ? recorded : assumed(row, section))
                                           : readCell(columnAt(index), text, false);
    Actual actual = row.actual;
    if (!value) {
        forget(actual, section);
        return actual;
    }
    if (section != TeamName && section != Lane)
        actual.notStarted = actual.waiting = actual.arrived = false;
    if (section == Lane) {
        actual.lane = std::get<QString>(*value);
    } else if (section == Start) {
        actual.start = value;
    } else if (section == End) {
        actual.end = value;
        if (actual.handedTo.isEmpty())
            actual.hoursToGo.reset();
    } else if (section == TeamName) {
        actual.team = std::get<QString>(*value);
    } else if (section == HoursToGo) {
        if (std::get<double>(*value) < 0)
            throw Error(tr("Hours to go cannot be negative."));
        actual.hoursToGo = std::get<double>(*value);
        actual.asOf = line.progress.now;
        actual.end.reset();
    } else {
        const auto [block, station] = row.job;
        if (!m_outlook.contradictions.isEmpty() && actual.hoursToGo) {
            actual.handedTo = std::get<QString>(*value);
            return actual;
        }
        if (!m_past || !m_past->hasBegun(block, station) || m_past->hasEnded(block, station))
            throw Error(tr("Only work that is under way can be handed over. Enter its hours to go first."));
        Progress progress = line.progress;
        handOver(progress, *m_outlook.plan, block, station, std::get<QString>(*value));
        return actualOf(progress, actual.block, actual.station);
    }
    return actual;
}

bool ActualsModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const Row& row = m_rows[index.row()];
    try {
        if (role == Qt::EditRole && flags(index).testFlag(Qt::ItemIsEditable)) {
            const Actual actual = withText(row, index, value.toString());
            store({actual}, index.column() <= End ? overtimeIn(actual, row.job) : Overtime());
        } else if (role == Qt::CheckStateRole && flags(index).testFlag(Qt::ItemIsUserCheckable)) {
            const bool isTicked = value.toInt() == Qt::Checked;
            store({{.block = row.actual.block,
                    .station = row.actual.station,
                    .notStarted = isTicked && index.column() == NotStarted,
                    .asOf = m_outlook.line->progress.now,
                    .lane = row.actual.lane,
                    .waiting = isTicked && index.column() == Queued}});
        } else {
            return false;
        }
        return true;
    } catch (const Error& error) {
        emit refused(error.message());
        return false;
    }
}

void ActualsModel::clear(const QModelIndexList& cells) {
    QMap<int, Actual> byRow;
    for (const QModelIndex& cell : cells) {
        if (!byRow.contains(cell.row()))
            byRow.insert(cell.row(), m_rows[cell.row()].actual);
        forget(byRow[cell.row()], cell.column());
    }
    store(byRow.values());
}

Overtime ActualsModel::overtimeIn(const Actual& actual, Job job) const {
    const RunningLine& line = *m_outlook.line;
    if (!line.calendar)
        return {};
    const JobClock clock{line.calendar};
    const QDateTime now = clock.timeOf(line.progress.now);
    const int team = indexOfId(line.project.teams, actual.team);
    const double efficiency = team < 0 ? 0 : line.problem.teams[team].efficiency[job.second];
    const double hours = line.problem.blocks[job.first].work[job.second].hours - actual.hoursToGo.value_or(0);
    const RecordedWork work{.start = clock.timeOf(actual.start),
                            .end = actual.end ? clock.timeOf(actual.end, true) : now,
                            .isOpen = !actual.end,
                            .expected = nearestMinute(std::max(0.0, hours) / (efficiency > 0 ? efficiency : 1))};
    return work.end <= now ? joinedOvertime(overtimeOf(work, *line.calendar)) : Overtime();
}

void ActualsModel::store(const QList<Actual>& actuals, const Overtime& overtime) {
    m_document.edit(tr("Record work"), [&](Workspace& workspace) {
        for (const Actual& actual : actuals)
            setActual(workspace.progress, actual);
        addOvertime(overtime, workspace.project, workspace.progress);
    });
    QStringList stretches;
    for (const WorkCalendar::OpenPeriod& period : overtime) {
        stretches << cellDisplay({.kind = Column::Kind::Time}, wallTimeText(period.opens)) + u'–' +
                         period.closes.toString(u"HH:mm");
    }
    if (!stretches.isEmpty())
        emit noted(tr("Work outside the shifts is kept in the calendar as overtime of the line: %1.")
                       .arg(stretches.join(", ")));
}

} // namespace panelplan
