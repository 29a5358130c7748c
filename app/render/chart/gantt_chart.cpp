#include "app/render/chart/gantt_chart.h"

#include "app/render/chart/short_ids.h"
#include "core/project/layout.h"

#include <QHash>

#include <algorithm>
#include <map>

namespace panelplan {
namespace {

/// For each record of `from`, the index of the record of `to` with its id, or -1.
template <class Record>
std::vector<int> matchedById(const QList<Record>& from, const QList<Record>& to) {
    QHash<QString, int> indexes;
    for (int index = 0; index < to.size(); ++index)
        indexes.insert(to[index].id, index);
    std::vector<int> matches;
    for (const Record& record : from)
        matches.push_back(indexes.value(record.id, -1));
    return matches;
}

/// Another plan's working time as this plan's, so that it keeps its dates if the calendar has changed.
Interval inTimeOf(const Plan& plan, const Plan& other, Interval interval) {
    if (!plan.calendar || !other.calendar)
        return interval;
    return {plan.calendar->workingMinutes(other.calendar->startTime(interval.from)),
            plan.calendar->workingMinutes(other.calendar->endTime(interval.to))};
}

/// A team's recorded jobs may overlap; spans are stretched so that their ends are in order too, for `barsWithin`.
void sortByTime(std::vector<GanttBar>& bars) {
    std::ranges::sort(bars, {}, [](const GanttBar& bar) { return bar.span.from; });
    for (std::size_t index = 1; index < bars.size(); ++index)
        bars[index].span.to = std::max(bars[index].span.to, bars[index - 1].span.to);
}

QStringList blockIdsOf(const Plan& plan) {
    QStringList ids;
    for (const Block& block : plan.project.blocks)
        ids << block.id;
    return ids;
}

} // namespace

GanttChart::GanttChart(const Plan& plan, RowMode rows, AxisMode axis, const Plan* ghost, const ColorBy& colorBy)
    : m_plan(plan), m_waits(plan), m_records(recordsOf(plan)),
      m_rowMode(rows == RowMode::Teams && plan.problem.teams.empty() ? RowMode::Stations : rows),
      m_axis(plan.calendar, axis), m_colorKey(plan, colorBy), m_shortIds(shortIds(blockIdsOf(plan))),
      m_positions(plan.schedule.order.size()), m_breaches(breachNotesOf(plan)),
      m_end(std::max<Minutes>(60, plan.score.makespan)) {
    for (int position = 0; position < std::ssize(m_positions); ++position)
        m_positions[plan.schedule.order[position]] = position;
    addRows();
    addBars();
    addQueues();
    addDueDates();
    for (const BreachNote& breach : std::as_const(m_breaches)) {
        if (m_rowMode != RowMode::Teams)
            m_rows[rowOf({breach.block, 0})].breachBlocks.push_back(breach.block);
    }
    if (ghost != nullptr && ghost != &plan)
        addGhosts(*ghost);
}

QColor GanttChart::fillOf(VisitRef visit, const ChartColors& colors) const {
    if (const ColorKey::Group* group = m_colorKey.groupOf(visit))
        return colors.fill(group->shade);
    const int parity = m_rowMode == RowMode::Blocks ? visit.station : positionOf(visit.block);
    return parity % 2 == 0 ? colors.work : colors.nextWork;
}

int GanttChart::rowOf(VisitRef visit) const {
    const Visit& times = m_plan.schedule.at(visit.block, visit.station);
    if (m_rowMode == RowMode::Teams)
        return times.team;
    return m_rowMode == RowMode::Stations ? rowOfLane(visit.station, times.lane) : m_positions[visit.block];
}

GanttBar GanttChart::barOf(VisitRef visit) const {
    const Visit& times = m_plan.schedule.at(visit.block, visit.station);
    if (m_rowMode == RowMode::Teams)
        return {visit, workOf(visit)};
    Interval span{times.arrive, times.leave};
    if (m_rowMode == RowMode::Blocks)
        span.from -= m_plan.schedule.queuedBefore(visit.block, visit.station);
    if (const Wait held = visit.station == 0 ? m_waits.beforeArrival(visit.block, 0) : Wait(); held.holdsBack())
        span.from = held.interval.from;
    return {visit, span};
}

Interval GanttChart::workOf(VisitRef visit) const {
    const Visit& times = m_plan.schedule.at(visit.block, visit.station);
    if (m_rowMode != RowMode::Teams)
        return {times.start, times.end};
    return stintOf(m_plan.problem, times, visit.station, m_records.of(visit.block, visit.station));
}

Minutes GanttChart::lateness(int block) const {
    const Minutes end = m_plan.schedule.finishOf(block);
    return std::max<Minutes>(0, end - m_plan.problem.blocks[block].due.value_or(end));
}

void GanttChart::addRows() {
    const Project& project = m_plan.project;
    const Problem& problem = m_plan.problem;
    if (m_rowMode == RowMode::Stations) {
        addLaneRows();
    } else if (m_rowMode == RowMode::Teams) {
        for (int team = 0; team < problem.teamCount(); ++team) {
            const Problem::Team& record = problem.teams[team];
            m_rows.push_back({.label = labelOf(project.teams[team]),
                              .closed = record.absences,
                              .shifts = record.shifts ? &*record.shifts : nullptr});
        }
    } else {
        for (const int block : m_plan.schedule.order)
            m_rows.push_back({.label = blockText(project.blocks[block])});
    }
}

/// Each lane has its stations one below the other, so that its blocks still run down the chart as stairs.
void GanttChart::addLaneRows() {
    const Problem& problem = m_plan.problem;
    for (int limit = 0; limit < std::ssize(problem.dailyLimits); ++limit)
        m_rows.push_back({.label = limitLabel(m_plan, limit), .limit = limit, .days = dayLoadsOf(m_plan, limit)});
    m_laneRows.resize(problem.stations.size());
    for (const LineSection& section : sectionsOf(m_plan.project)) {
        for (int lane = 0; lane < problem.stations[section.firstStation].lanes; ++lane) {
            if (!m_rows.empty())
                m_rows.back().endsGroup = true;
            const QString prefix = section.lanes.isEmpty() ? QString() : section.lanes[lane] + QStringLiteral(" · ");
            for (int station = section.firstStation; station < section.firstStation + section.stationCount; ++station) {
                m_laneRows[station].push_back(rowCount());
                m_rows.push_back({.label = prefix + labelOf(m_plan.project.stations[station]),
                                  .closed = problem.stations[station].outagesOf(lane),
                                  .station = station,
                                  .lane = lane});
            }
        }
    }
}

void GanttChart::addQueues() {
    for (GanttRow& row : m_rows) {
        if (row.station < 0 || m_plan.problem.stations[row.station].waiting == 0)
            continue;
        std::map<Minutes, int> changes;
        for (const int block : m_waits.blocksIn(row.station, row.lane)) {
            ++changes[m_plan.schedule.at(block, row.station - 1).leave];
            --changes[m_plan.schedule.at(block, row.station).arrive];
        }
        QueueStretch open;
        for (const auto& [time, change] : changes) {
            if (change == 0)
                continue;
            if (open.blocks > 0)
                row.queue.push_back({{open.span.from, time}, open.blocks});
            open = {{time, time}, open.blocks + change};
            row.longestQueue = std::max(row.longestQueue, open.blocks);
        }
    }
}

void GanttChart::addBars() {
    for (const int block : m_plan.schedule.order) {
        for (int station = 0; station < m_plan.problem.stationCount(); ++station) {
            const GanttBar bar = barOf({block, station});
            if (const int row = rowOf(bar.visit); row >= 0 && bar.span.to > bar.span.from)
                m_rows[row].bars.push_back(bar);
        }
    }
    if (m_rowMode == RowMode::Teams || m_plan.problem.hasLanes()) {
        for (GanttRow& row : m_rows)
            sortByTime(row.bars);
    }
}

void GanttChart::addDueDates() {
    if (m_rowMode == RowMode::Teams || m_plan.problem.stations.empty())
        return;
    const std::vector<Problem::Block>& blocks = m_plan.problem.blocks;
    for (const int block : m_plan.schedule.order) {
        if (blocks[block].due)
            m_rows[rowOf({block, m_plan.problem.stationCount() - 1})].dueBlocks.push_back(block);
    }
    for (GanttRow& row : m_rows)
        std::ranges::sort(row.dueBlocks, {}, [&](int block) { return *blocks[block].due; });
}

void GanttChart::addGhosts(const Plan& ghost) {
    const std::vector<int> blocks = matchedById(ghost.project.blocks, m_plan.project.blocks);
    const std::vector<int> stations = matchedById(ghost.project.stations, m_plan.project.stations);
    const std::vector<int> teams = matchedById(ghost.project.teams, m_plan.project.teams);
    for (const int block : ghost.schedule.order) {
        for (int station = 0; station < ghost.problem.stationCount(); ++station) {
            const VisitRef visit{blocks[block], stations[station]};
            const Visit& was = ghost.schedule.at(block, station);
            if (visit.block < 0 || visit.station < 0 || was.end == was.start)
                continue;
            const Visit& is = m_plan.schedule.at(visit.block, visit.station);
            const Interval span = inTimeOf(m_plan, ghost, {was.start, was.end});
            const int team = was.team == kNoTeam ? kNoTeam : teams[was.team];
            int row = m_rowMode == RowMode::Teams ? team : rowOf(visit);
            const QString lane = laneId(ghost.project, station, was.lane);
            for (int same = 0; same < m_plan.problem.stations[visit.station].lanes; ++same) {
                if (m_rowMode == RowMode::Stations && laneId(m_plan.project, visit.station, same) == lane)
                    row = rowOfLane(visit.station, same);
            }
            if (row < 0 || (span == Interval{is.start, is.end} && row == rowOf(visit)))
                continue;
            m_rows[row].ghosts.push_back({visit, span});
            m_end = std::max(m_end, span.to);
            m_hasGhosts = true;
        }
    }
    for (GanttRow& row : m_rows)
        sortByTime(row.ghosts);
}

std::span<const GanttBar> barsWithin(std::span<const GanttBar> bars, Interval interval) {
    const auto first =
        std::ranges::partition_point(bars, [&](const GanttBar& bar) { return bar.span.to <= interval.from; });
    const auto last =
        std::partition_point(first, bars.end(), [&](const GanttBar& bar) { return bar.span.from < interval.to; });
    return {first, last};
}

QString blockText(const Block& block) {
    return block.name.isEmpty() || block.name == block.id ? block.id : block.id + u' ' + block.name;
}

} // namespace panelplan
