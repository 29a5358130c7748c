#include "core/replan/baseline.h"

#include "core/base/error.h"
#include "core/project/layout.h"
#include "core/project/rows_by_id.h"
#include "core/replan/baseline_lanes.h"
#include "core/replan/overtime.h"

#include <QCoreApplication>
#include <QSet>

namespace panelplan {
namespace {

/// Keeps working minutes where they are on the wall clock, from one calendar to another.
struct WallClockShift {
    std::optional<WorkCalendar> before;
    std::optional<WorkCalendar> after;

    [[nodiscard]] Minutes start(Minutes minute) const {
        return before && after ? after->workingMinutes(before->startTime(minute)) : minute;
    }
    [[nodiscard]] Minutes end(Minutes minute) const {
        return before && after ? after->workingMinutes(before->endTime(minute)) : minute;
    }
};

template <class Shift>
Visit shiftedVisit(Visit visit, const Shift& shift, bool isLast) {
    const bool leavesAtOnce = visit.leave == visit.end && isLast;
    visit.end = visit.end == visit.start ? shift.start(visit.end) : shift.end(visit.end);
    visit.arrive = shift.start(visit.arrive);
    visit.start = shift.start(visit.start);
    visit.leave = leavesAtOnce ? visit.end : shift.start(visit.leave);
    return visit;
}

class BaselineBuilder {
    Q_DECLARE_TR_FUNCTIONS(BaselineBuilder)

public:
    explicit BaselineBuilder(const Project& project)
        : m_project(project), m_blocks(rowsById(project.blocks)), m_stations(rowsById(project.stations)),
          m_teams(rowsById(project.teams)), m_given(project.blocks.size() * project.stations.size()),
          m_lanes(m_given.size()) {
        m_baseline.schedule.stationCount = static_cast<int>(project.stations.size());
        m_baseline.schedule.visits.resize(m_given.size());
        m_baseline.work.assign(m_given.size(), -1);
        m_baseline.knows.resize(project.blocks.size());
    }

    void add(const QString& blockId, const QString& stationId, const QString& teamId, const QString& lane, Visit visit,
             Minutes work) {
        m_baseline.makespan = std::max(m_baseline.makespan, visit.end);
        const int block = m_blocks.value(blockId, -1);
        const int station = m_stations.value(stationId, -1);
        if (block < 0 && !m_removed.contains(blockId)) {
            m_removed.insert(blockId);
            m_baseline.removed << blockId;
            m_baseline.removedEntries.push_back(visit.arrive);
        }
        visit.team = m_teams.value(teamId, kNoTeam);
        if (block < 0 && station >= 0)
            m_baseline.dropped.emplace_back(station, visit);
        if (block < 0 || station < 0)
            return;
        const int index = block * m_baseline.schedule.stationCount + station;
        if (m_given[index])
            throw Error(tr("The old plan has %1 at %2 twice.").arg(blockId, stationId));
        m_given[index] = true;
        m_lanes[index] = lane;
        m_baseline.work[index] = work;
        m_baseline.schedule.visits[index] = visit;
        if (!m_baseline.knows[block])
            m_baseline.schedule.order.push_back(block);
        m_baseline.knows[block] = true;
    }

    /// Only a station that no block visits is new to the line; any other gap is a row that was lost.
    void refuseMissingRows(const QList<ScheduleRow>& rows) const {
        const Schedule& schedule = m_baseline.schedule;
        for (int station = 0; station < schedule.stationCount; ++station) {
            const QString& id = m_project.stations[station].id;
            const auto isGiven = [&](int block) { return m_given[block * schedule.stationCount + station]; };
            if (std::ranges::none_of(schedule.order, isGiven))
                continue;
            for (const int block : schedule.order) {
                if (!isGiven(block) && m_project.blocks[block].hours.value(id) > 0)
                    throw missingRow(rows, m_project.blocks[block].id, id);
            }
        }
    }

    /// A station that is new to the line was passed in no time.
    Baseline finish() {
        Schedule& schedule = m_baseline.schedule;
        for (const int block : schedule.order) {
            const auto given = m_given.begin() + block * schedule.stationCount;
            Minutes time = schedule.at(block, static_cast<int>(std::find(given, m_given.end(), true) - given)).arrive;
            for (int station = 0; station < schedule.stationCount; ++station) {
                if (!given[station])
                    schedule.at(block, station) = {kNoTeam, time, time, time, time};
                time = schedule.at(block, station).leave;
            }
        }
        matchLanes(m_baseline, m_lanes, m_project);
        return std::move(m_baseline);
    }

private:
    [[nodiscard]] Error missingRow(const QList<ScheduleRow>& rows, const QString& block, const QString& station) const {
        QString message = tr("The old plan has no row for block %1 at station %2.").arg(block, station);
        const auto stray = std::ranges::find_if(
            rows, [&](const ScheduleRow& row) { return row.block == block && !m_stations.contains(row.station); });
        if (stray != rows.end())
            message += u' ' + tr("Row %1 has it at \"%2\", which the line lacks.")
                                  .arg(QString::number(stray->number), stray->station.left(100));
        return Error(message);
    }

    const Project& m_project;
    QHash<QString, int> m_blocks;
    QHash<QString, int> m_stations;
    QHash<QString, int> m_teams;
    std::vector<bool> m_given; ///< By visit, like the next.
    std::vector<QString> m_lanes;
    QSet<QString> m_removed;
    Baseline m_baseline;
};

/// A schedule that came from replanning holds the overtime of that time already, as its dates show.
Minutes overtimeHeldBy(const QList<ScheduleRow>& rows, const Calendar& before, const Calendar& after) {
    for (const ScheduleRow& row : rows) {
        for (const QDateTime& time : row.endTimes) {
            const Minutes held = row.end - WorkCalendar(before).workingMinutes(time);
            if (held >= 0 && row.end <= WorkCalendar(after).workingMinutes(time))
                return held;
        }
    }
    return 0;
}

QStringList strangersIn(const QList<ScheduleRow>& rows, const Project& project) {
    QSet<QString> stations;
    QSet<QString> teams;
    for (const ScheduleRow& row : rows) {
        stations.insert(row.station);
        teams.insert(row.team);
    }
    QStringList added;
    for (const Station& station : project.stations) {
        if (!stations.remove(station.id))
            added << station.id;
    }
    stations.remove({});
    teams.remove({});
    for (const Team& team : project.teams)
        teams.remove(team.id);
    QStringList notes;
    const auto note = [&notes](const QString& sentence, QStringList ids) {
        ids.sort();
        if (!ids.isEmpty())
            notes << sentence.arg(ids.mid(0, kMaxStations).join(", "));
    };
    note(BaselineBuilder::tr("The old plan has stations that the project lacks, whose rows are left out: %1."),
         stations.values());
    note(BaselineBuilder::tr("The old plan lacks these stations, so its blocks passed them in no time: %1."), added);
    if (!project.teams.isEmpty())
        note(BaselineBuilder::tr("The old plan has teams that the project lacks: %1."), teams.values());
    return notes;
}

} // namespace

bool sortByArrival(Schedule& schedule, const Project& project) {
    // Without lanes no block overtakes, so later stations tell which of two that enter together is ahead.
    const auto isAhead = [&schedule](int one, int other) {
        for (int station = 0; station < schedule.stationCount; ++station) {
            const Visit& a = schedule.at(one, station);
            const Visit& b = schedule.at(other, station);
            if (a.arrive != b.arrive || a.leave != b.leave)
                return std::tie(a.arrive, a.leave) < std::tie(b.arrive, b.leave);
        }
        return false;
    };
    const bool hasLanes = std::ranges::any_of(project.stations, [](const Station& s) { return !s.lanes.isEmpty(); });
    const auto arrivesBefore = [&](int one, int other) {
        return schedule.at(one, 0).arrive < schedule.at(other, 0).arrive;
    };
    if (hasLanes ? std::ranges::is_sorted(schedule.order, arrivesBefore)
                 : std::ranges::is_sorted(schedule.order, isAhead))
        return false;
    std::ranges::stable_sort(schedule.order, isAhead);
    return true;
}

Baseline baselineOf(const QList<ScheduleRow>& rows, const Project& project,
                    const std::optional<Calendar>& beforeOvertime) {
    const Minutes held =
        beforeOvertime && project.calendar ? overtimeHeldBy(rows, *beforeOvertime, *project.calendar) : 0;
    const OvertimeShift shift(beforeOvertime, project.calendar, held);
    BaselineBuilder builder(project);
    QStringList notes;
    for (const ScheduleRow& row : rows) {
        if (row.station.isEmpty()) {
            notes = {BaselineBuilder::tr("Row %1 of the old plan names no station, and is left out.").arg(row.number)};
            continue;
        }
        const int station = indexOfId(project.stations, row.station);
        if ((row.arrive < 0 || row.start < row.arrive || row.end < row.start) && station >= 0 &&
            indexOfId(project.blocks, row.block) >= 0) {
            throw Error(
                BaselineBuilder::tr("In the old plan, the arrival, start and end of %1 at %2 are not in this order.")
                    .arg(row.block, row.station));
        }
        const Visit visit{kNoTeam, row.arrive, row.start, row.end, row.leave};
        builder.add(row.block, row.station, row.team, row.lane,
                    shiftedVisit(visit, shift, station == project.stations.size() - 1), -1);
    }
    builder.refuseMissingRows(rows);
    Baseline baseline = builder.finish();
    if (baseline.schedule.order.empty() && !rows.isEmpty())
        throw Error(BaselineBuilder::tr("The old plan has none of this project's blocks at any of its stations."));
    baseline.notes = rows.isEmpty()
                         ? QStringList(BaselineBuilder::tr("The old plan has no rows, so all blocks are new."))
                         : notes + strangersIn(rows, project);
    if (sortByArrival(baseline.schedule, project))
        baseline.notes << BaselineBuilder::tr("The old plan's rows were put back in order of arrival.");
    return baseline;
}

Baseline baselineOf(const Plan& released, const Project& project) {
    const Project& old = released.project;
    const WallClockShift shift =
        old.calendar == project.calendar ? WallClockShift() : WallClockShift{released.calendar, calendarOf(project)};
    BaselineBuilder builder(project);
    for (const int block : released.schedule.order) {
        for (int station = 0; station < released.schedule.stationCount; ++station) {
            const Visit& visit = released.schedule.at(block, station);
            builder.add(
                old.blocks[block].id, old.stations[station].id,
                visit.team == kNoTeam ? QString() : old.teams[visit.team].id, laneId(old, station, visit.lane),
                shiftedVisit(visit, shift, station + 1 == released.schedule.stationCount),
                released.problem.availability(station, visit.lane, visit.team).workedIn({visit.start, visit.end}));
        }
    }
    Baseline baseline = builder.finish();
    for (const Actual& actual : released.progress ? released.progress->actuals : QList<Actual>()) {
        if (!actual.hoursToGo)
            continue;
        const Minutes asOf = actual.asOf ? minutesOf(*actual.asOf, released.calendar) : released.now;
        baseline.reports[{indexOfId(project.blocks, actual.block), indexOfId(project.stations, actual.station)}] = {
            *actual.hoursToGo, shift.start(asOf)};
    }
    baseline.now = shift.end(released.now);
    baseline.objective = released.origin.objective;
    return baseline;
}

} // namespace panelplan
