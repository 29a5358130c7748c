#include "core/replan/opening.h"

#include "core/replan/sightings.h"

#include <algorithm>
#include <bit>

namespace panelplan {
namespace {

/// Makes up the plan that the line would have followed to stand as recorded.
class OpeningPlanner {
public:
    explicit OpeningPlanner(const RunningLine& line)
        : m_problem(line.problem), m_records(line.records), m_sightings(line) {
        const std::size_t visits = m_problem.blocks.size() * m_problem.stations.size();
        m_baseline = {.schedule = {m_problem.stationCount(), {}, std::vector<Visit>(visits)},
                      .knows = std::vector<bool>(m_problem.blocks.size()),
                      .work = std::vector<Minutes>(visits, -1),
                      .now = m_records.now,
                      .isOpening = true};
    }

    Baseline run() {
        std::map<int, int> furthest;
        for (const auto& [visit, record] : m_records.visits) {
            if (record.showsBegun() || record.arrived || record.waiting)
                furthest[visit.first] = visit.second;
        }
        Schedule& schedule = m_baseline.schedule;
        for (const auto& [block, station] : furthest) {
            m_baseline.knows[block] = true;
            schedule.order.push_back(block);
            timeUpTo(block, station);
            timeBeyond(block, station);
            chooseLanes(block);
        }
        std::ranges::stable_sort(schedule.order, {}, [&](int block) {
            const int station = furthest[block];
            const VisitRecord& record = m_records.of(block, station);
            return std::tuple(-station, !record.showsBegun() && !record.arrived, schedule.at(block, station).end);
        });
        return std::move(m_baseline);
    }

private:
    [[nodiscard]] Minutes workOf(int block, int station) const {
        return m_problem.workMinutes(block, station, m_records.of(block, station).team);
    }

    /// `latest` is when the block was at the next station.
    [[nodiscard]] Interval jobOf(int block, int station, Minutes latest) const {
        const VisitRecord& record = m_records.of(block, station);
        const Minutes work = workOf(block, station);
        if (!record.end && record.hoursToGo > 0.0) {
            const Minutes left = m_problem.minutesFor(*record.hoursToGo, station, record.team);
            return {record.start.value_or(record.asOf - std::max<Minutes>(1, work - left)),
                    std::min(latest, record.asOf + left)};
        }
        if (!record.showsBegun() && latest == kNever)
            return {m_records.now, m_records.now + work};
        latest = record.hoursToGo ? std::min(latest, record.asOf) : latest;
        const Minutes end = record.end.value_or(record.start ? std::min(latest, *record.start + work) : latest);
        return {record.start.value_or(end - work), end};
    }

    void timeUpTo(int block, int last) {
        Minutes latest = kNever;
        for (int station = last; station >= 0; --station) {
            const VisitRecord& record = m_records.of(block, station);
            const Interval job = jobOf(block, station, latest);
            // It came before it was seen there, so a count of that minute leaves out its parts.
            const Minutes came = record.arrived || record.waiting ? std::min(job.from, record.asOf - 1) : job.from;
            const Minutes start = std::max<Minutes>(0, job.from);
            const Minutes end = std::max(start, job.to);
            m_baseline.schedule.at(block, station) = {record.team, record.waiting ? start : std::max<Minutes>(0, came),
                                                      start, end, latest == kNever ? end : std::max(end, latest)};
            latest = std::max<Minutes>(0, came);
        }
    }

    /// No work that has no record has begun.
    void timeBeyond(int block, int last) {
        Schedule& schedule = m_baseline.schedule;
        const std::span rest = std::span(m_problem.blocks[block].work).subspan(last + 1);
        Minutes time = schedule.at(block, last).end;
        if (std::ranges::any_of(rest, [](const Problem::Work& work) { return work.hours > 0; }))
            time = schedule.at(block, last).leave = std::max(time, m_records.now);
        for (int station = last + 1; station < schedule.stationCount; ++station) {
            const Minutes end = time + workOf(block, station);
            schedule.at(block, station) = {kNoTeam, time, time, end, end};
            time = end;
        }
    }

    void chooseLanes(int block) {
        for (const StationRange section : sectionRangesOf(m_problem)) {
            const int lane = m_sightings.laneIn(block, section)
                                 .value_or(std::countr_zero(m_problem.lanesFor(block, section.first)) % kMaxLanes);
            for (int station = section.first; station < section.end; ++station)
                m_baseline.schedule.at(block, station).lane = std::min(lane, m_problem.stations[station].lanes - 1);
        }
    }

    const Problem& m_problem;
    const Records& m_records;
    Sightings m_sightings;
    Baseline m_baseline;
};

} // namespace

RunningLine openingLineOf(const Project& project, const Progress& progress) {
    RunningLine line = runningLineOf(project, {}, progress);
    line.baseline = OpeningPlanner(line).run();
    return line;
}

void completeOpening(const Project& project, Progress& progress) {
    QMap<QString, QMap<int, Actual>> byBlock;
    for (const Actual& actual : std::as_const(progress.actuals))
        byBlock[actual.block].insert(indexOfId(project.stations, actual.station), actual);
    const auto isDone = [](const Actual& actual) { return actual.end || actual.hoursToGo == 0.0; };
    for (const QMap<int, Actual>& records : std::as_const(byBlock)) {
        const auto open = std::ranges::find_if_not(records, isDone);
        if (open == records.end() || open.key() <= 0 || records.contains(open.key() - 1))
            continue;
        if (open->notStarted && !open->start && !open->hoursToGo && !open->waiting && !open->arrived) {
            progress.actuals.append({.block = open->block,
                                     .station = project.stations[open.key() - 1].id,
                                     .hoursToGo = 0,
                                     .asOf = open->asOf});
        }
    }
}

} // namespace panelplan
