#include "core/plan/records.h"

#include "core/project/layout.h"
#include "core/project/rows_by_id.h"

#include <algorithm>

namespace panelplan {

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
                  .notStarted = actual.notStarted || actual.waiting || actual.arrived,
                  .handedTo = indexOfId(project.teams, actual.handedTo),
                  .asOf = minutes(actual.asOf).value_or(records.now),
                  .waiting = actual.waiting && station > 0,
                  .arrived = actual.arrived};
        for (int lane = 0; lane < project.stations[station].lanes.size() && !actual.lane.isEmpty(); ++lane) {
            if (laneId(project, station, lane) == actual.lane)
                record.lane = lane;
        }
        if (actual.hoursToGo)
            record.hoursToGo = std::clamp(*actual.hoursToGo, 0.0, toHours(kMaxHorizonMinutes));
    }
    for (const StockCount& count : progress.counts) {
        if (const int part = indexOfId(project.parts, count.part); part >= 0)
            records.stores[part].counts.push_back({*minutes(count.at), std::max(0.0, count.pieces) - count.owed});
    }
    for (const LateParts& late : progress.lateParts) {
        if (const int part = indexOfId(project.parts, late.part); part >= 0)
            records.stores[part].stopped.push_back({*minutes(late.from), *minutes(late.to)});
    }
    for (auto& [part, buffer] : records.stores) {
        std::ranges::stable_sort(buffer.counts, {}, &StoreRecords::Count::at);
        buffer.stopped = merged(std::move(buffer.stopped));
    }
    return records;
}

Records recordsOf(const Plan& plan) {
    return plan.progress ? recordsOf(plan.project, plan.calendar, *plan.progress) : Records();
}

} // namespace panelplan
