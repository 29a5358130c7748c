#include "core/plan/past.h"

#include "core/project/rows_by_id.h"

#include <algorithm>
#include <cmath>

namespace panelplan {

const VisitRecord& Records::of(int block, int station) const {
    static const VisitRecord kNothing;
    const auto found = visits.find({block, station});
    return found == visits.end() ? kNothing : found->second;
}

const BufferRecords& Records::ofPart(int part) const {
    static const BufferRecords kNothing;
    const auto found = buffers.find(part);
    return found == buffers.end() ? kNothing : found->second;
}

Records recordsOf(const Project& project, const std::optional<WorkCalendar>& calendar, const Progress& progress) {
    const auto minutes = [&](const std::optional<Moment>& moment) {
        return moment ? std::optional(std::max<Minutes>(0, minutesOf(*moment, calendar))) : std::nullopt;
    };
    Records records{.now = *minutes(progress.now)};
    const QHash<QString, int> blocks = progress.actuals.isEmpty() ? QHash<QString, int>() : rowsById(project.blocks);
    for (const Actual& actual : progress.actuals) {
        const int station = indexOfId(project.stations, actual.station);
        if (station < 0 || !blocks.contains(actual.block))
            continue;
        VisitRecord& record = records.visits[{blocks[actual.block], station}];
        record = {.start = minutes(actual.start),
                  .end = minutes(actual.end),
                  .team = indexOfId(project.teams, actual.team),
                  .notStarted = actual.notStarted,
                  .handedTo = indexOfId(project.teams, actual.handedTo),
                  .asOf = minutes(actual.asOf).value_or(records.now)};
        if (actual.hoursToGo)
            record.hoursToGo = std::clamp(*actual.hoursToGo, 0.0, toHours(kMaxHorizonMinutes));
    }
    for (const StockCount& count : progress.counts) {
        if (const int part = indexOfId(project.parts, count.part); part >= 0)
            records.buffers[part].counts.push_back({*minutes(count.at), std::max(0.0, count.pieces)});
    }
    for (const LateParts& late : progress.lateParts) {
        if (const int part = indexOfId(project.parts, late.part); part >= 0)
            records.buffers[part].stopped.push_back({*minutes(late.from), *minutes(late.to)});
    }
    for (auto& [part, buffer] : records.buffers) {
        std::ranges::stable_sort(buffer.counts, {}, &BufferRecords::Count::at);
        buffer.stopped = merged(std::move(buffer.stopped));
    }
    return records;
}

Records recordsOf(const Plan& plan) {
    return plan.progress ? recordsOf(plan.project, plan.calendar, *plan.progress) : Records();
}

Pauses::Pauses(const Problem& problem, int station, int team) : m_windows(problem.stations[station].outages) {
    if (team == kNoTeam)
        return;
    const std::vector<Interval>& absences = problem.teams[team].absences;
    m_windows.insert(m_windows.end(), absences.begin(), absences.end());
    m_windows = merged(std::move(m_windows));
}

Minutes Pauses::workedIn(const Interval& interval) const {
    Minutes worked = interval.to - interval.from;
    for (const Interval& window : m_windows)
        worked -= std::max<Minutes>(0, std::min(window.to, interval.to) - std::max(window.from, interval.from));
    return worked;
}

Minutes Pauses::endOf(Minutes start, Minutes work) const {
    Minutes end = start + work;
    auto window = std::ranges::upper_bound(m_windows, start, {}, &Interval::to);
    for (; work > 0 && window != m_windows.end() && window->from < end; ++window)
        end += window->to - std::max(window->from, start);
    return end;
}

Minutes Pauses::startOf(Minutes end, Minutes work) const {
    Minutes start = end - work;
    for (auto window = m_windows.rbegin(); work > 0 && window != m_windows.rend() && window->to > start; ++window)
        start -= std::max<Minutes>(0, std::min(window->to, end) - window->from);
    return start;
}

Minutes minutesFor(const Problem& problem, double hours, int station, int team) {
    const double efficiency = team == kNoTeam ? 0 : problem.teams[team].efficiency[station];
    const double minutes = std::ceil(60.0 * hours / (efficiency > 0 ? efficiency : 1.0) - kRoundingSlack);
    return static_cast<Minutes>(std::min(minutes, static_cast<double>(kMaxHorizonMinutes)));
}

Interval stintOf(const Problem& problem, const Visit& visit, int station, const VisitRecord& record) {
    if (!record.isHandedOver())
        return {visit.start, visit.end};
    const Minutes work = minutesFor(problem, *record.hoursToGo, station, visit.team);
    const Minutes resumed = Pauses(problem, station, visit.team).startOf(visit.end, work);
    return {std::min(std::max(resumed, record.asOf), visit.end), visit.end};
}

Past::Past(const Schedule& schedule, const Records& records)
    : m_schedule(schedule), m_now(records.now),
      m_steps(schedule.stationCount > 0 ? schedule.visits.size() / schedule.stationCount : schedule.order.size()) {
    const int stations = schedule.stationCount;
    int implied = 0; // A block that has reached a station has pushed the one ahead to the next.
    for (auto block = schedule.order.rbegin(); block != schedule.order.rend(); ++block) {
        int steps = implied;
        for (int station = 0; station < stations; ++station) {
            const Visit& visit = schedule.at(*block, station);
            if (visit.arrive > m_now)
                break;
            if (visit.start < m_now || (visit.start == m_now && records.of(*block, station).showsBegun()))
                steps = std::max(steps, 2 * station + 2);
            else if (visit.arrive < m_now)
                steps = std::max(steps, 2 * station + 1);
        }
        m_steps[*block] = steps;
        if (steps > 0) {
            ++m_entered;
            implied = std::min(2 * stations, (steps + 1) / 2 * 2 + 1);
        }
    }
}

} // namespace panelplan
