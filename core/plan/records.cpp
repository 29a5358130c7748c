#include "core/plan/records.h"

#include "core/project/layout.h"
#include "core/project/rows_by_id.h"
#include "core/project/rules.h"
#include "core/project/validation.h"

#include <algorithm>

namespace panelplan {
namespace {

std::vector<double> departedLoadsOf(const Project& project, const std::optional<WorkCalendar>& calendar,
                                    const Progress& progress, Minutes now) {
    const auto dayOf = [&](Minutes minute) {
        return calendar ? calendar->dayOf(minute).toJulianDay() : WorkingDays().dayAt(minute);
    };
    std::vector<double> loads;
    for (const Rule& rule : project.rules) {
        if (!isInForce(rule, Rule::Kind::Daily))
            continue;
        double& load = loads.emplace_back();
        for (const LineEntry& entry : progress.entries) {
            if (!liesBeforeStart(entry.at, project) && dayOf(minutesOf(entry.at, calendar)) == dayOf(now) &&
                indexOfId(project.blocks, entry.block) < 0)
                load += dailyAmount(rule, {.attributes = entry.attributes});
        }
    }
    return loads;
}

/// The group of a block that the project no longer has.
int departedGroup(const Project& project, const Problem::SequenceRule& compiled, const LineEntry& entry) {
    const Rule& rule = project.rules[compiled.rule];
    if (!picks(rule, {.attributes = entry.attributes}))
        return -1;
    if (rule.kind == Rule::Kind::Spacing)
        return 0;
    for (int row = 0; row < project.blocks.size(); ++row) {
        if (compiled.groups[row] >= 0 &&
            project.blocks[row].attributes.value(rule.attribute) == entry.attributes.value(rule.attribute))
            return compiled.groups[row];
    }
    return -1;
}

bool isEarlierDate(const Moment& one, const Moment& other) {
    const QString* first = std::get_if<QString>(&one);
    const QString* second = std::get_if<QString>(&other);
    return first && second && parseWallTime(*first) < parseWallTime(*second);
}

} // namespace

bool liesBeforeStart(const Moment& moment, const Project& project) {
    const QString* time = std::get_if<QString>(&moment);
    if (!time)
        return std::get<double>(moment) < 0;
    return project.calendar && parseWallTime(*time) < parseWallTime(project.calendar->start);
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
                  .notStarted = actual.notStarted || actual.waiting || actual.arrived,
                  .handedTo = indexOfId(project.teams, actual.handedTo),
                  .asOf = minutes(actual.asOf).value_or(records.now),
                  .waiting = actual.waiting && station > 0,
                  .arrived = actual.arrived};
        for (int lane = 0; lane < project.stations[station].lanes.size() && !actual.lane.isEmpty(); ++lane) {
            if (laneId(project, station, lane) == actual.lane)
                record.lane = lane;
        }
        record.precedesStart = (actual.start && liesBeforeStart(*actual.start, project)) ||
                               (actual.hoursToGo && !actual.start && record.asOf == 0);
        record.precedesNow = record.asOf < records.now ||
                             (actual.asOf && record.asOf == records.now && isEarlierDate(*actual.asOf, progress.now));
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
    if (!progress.entries.isEmpty())
        records.departedLoads = departedLoadsOf(project, calendar, progress, records.now);
    return records;
}

Records recordsOf(const Plan& plan) {
    return plan.progress ? recordsOf(plan.project, plan.calendar, *plan.progress) : Records();
}

Problem problemOf(const Project& project, const Progress& progress) {
    Problem problem = compile(project);
    if (progress.entries.isEmpty())
        return problem;
    const QHash<QString, int> rows = rowsById(project.blocks);
    for (const LineEntry& entry : progress.entries) {
        const int row = rows.value(entry.block, -1);
        if (row >= 0 && std::ranges::count(problem.start.remembered, row) == 0)
            problem.start.remembered.push_back(row);
        for (std::size_t index = 0; index < problem.sequenceRules.size(); ++index) {
            const Problem::SequenceRule& rule = problem.sequenceRules[index];
            problem.start.entered[index].push_back(row >= 0 ? rule.groups[row] : departedGroup(project, rule, entry));
        }
    }
    return problem;
}

} // namespace panelplan
