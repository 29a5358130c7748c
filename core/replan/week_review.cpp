#include "core/replan/week_review.h"

#include "core/plan/records.h"
#include "core/project/rows_by_id.h"

#include <QSet>

namespace panelplan {
namespace {

/// Where the past of `other` ends, in the minutes of `plan`. A now outside the shifts keeps its own time, since the
/// one plan may have overtime there.
Minutes nowIn(const Plan& plan, const Plan& other) {
    if (!plan.calendar || !other.calendar)
        return other.now;
    const QString* date = other.progress ? std::get_if<QString>(&other.progress->now) : nullptr;
    return plan.calendar->workingMinutes(date ? parseWallTime(*date) : other.calendar->startTime(other.now));
}

/// The row of each record in the list, to which those that it lacks are added.
template <class Record>
std::vector<int> workRowsOf(const QList<Record>& records, QList<WeekReview::Work>& list) {
    std::vector<int> rows;
    rows.reserve(records.size());
    for (const Record& record : records) {
        if (indexOfId(list, record.id) < 0)
            list.append({record.id, labelOf(record)});
        rows.push_back(indexOfId(list, record.id));
    }
    return rows;
}

bool isRecordedSince(const VisitRecord& record, Minutes from) {
    return record.start >= from || record.end > from || (record.hoursToGo && record.asOf > from);
}

/// Calls `add` with a station's or a team's row, minutes of the plan's work within the period, and their record.
template <class Add>
void sumWork(const Plan& plan, Interval period, WeekReview& review, const Add& add) {
    const std::vector<int> stations = workRowsOf(plan.project.stations, review.stations);
    const std::vector<int> teams = workRowsOf(plan.project.teams, review.teams);
    const Records records = recordsOf(plan);
    for (const int block : plan.schedule.order) {
        for (int station = 0; station < plan.schedule.stationCount; ++station) {
            const Visit& visit = plan.schedule.at(block, station);
            const VisitRecord& record = records.of(block, station);
            const auto addStint = [&](int team, Interval stint) {
                const Interval within{std::max(stint.from, period.from), std::min(stint.to, period.to)};
                if (within.from >= within.to)
                    return;
                const Minutes worked = plan.problem.availability(station, visit.lane, team).workedIn(within);
                add(review.stations[stations[station]], worked, record);
                add(review.total, worked, record);
                if (team != kNoTeam)
                    add(review.teams[teams[team]], worked, record);
            };
            const Interval stint = stintOf(plan.problem, visit, station, record);
            if (record.isHandedOver())
                addStint(record.team, {visit.start, std::min(record.asOf, stint.from)});
            addStint(visit.team, stint);
        }
    }
}

void listFinishes(const Plan& weekPlan, const Closing& closing, WeekReview& review) {
    const Plan& week = *closing.week;
    const Minutes close = nowIn(weekPlan, week);
    const QHash<QString, int> plannedRows = rowsById(weekPlan.project.blocks);
    const QHash<QString, int> rows = rowsById(week.project.blocks);
    const auto plannedFinish = [&](int block) { return minuteIn(week, weekPlan, weekPlan.schedule.finishOf(block)); };
    QSet<QString> finished;
    for (const int block : closing.blocks) {
        WeekReview::Finish finish{.block = week.project.blocks[block].id,
                                  .actual = week.schedule.finishOf(block),
                                  .due = week.problem.blocks[block].due};
        if (const auto row = plannedRows.find(finish.block); row != plannedRows.end())
            finish.planned = plannedFinish(*row);
        if (finish.due)
            ++(finish.isLate() ? review.late : review.onTime);
        finished.insert(finish.block);
        review.finishes.append(finish);
    }
    review.finished = static_cast<int>(finished.size());
    for (const int block : weekPlan.schedule.order) {
        const QString& id = weekPlan.project.blocks[block].id;
        if (weekPlan.schedule.finishOf(block) > close)
            continue;
        ++review.planned;
        if (finished.contains(id))
            ++review.plannedAndFinished;
        else
            review.finishes.append(
                {id, plannedFinish(block), {}, rows.contains(id) ? week.problem.blocks[rows[id]].due : std::nullopt});
    }
}

} // namespace

Minutes minuteIn(const Plan& plan, const Plan& other, Minutes minute) {
    return plan.calendar && other.calendar ? plan.calendar->workingMinutes(other.calendar->endTime(minute)) : minute;
}

WeekReview reviewWeek(const Plan& weekPlan, const Closing& closing) {
    const Plan& week = *closing.week;
    WeekReview review{.period = {std::min(nowIn(week, weekPlan), week.now), week.now}};
    listFinishes(weekPlan, closing, review);
    sumWork(week, review.period, review, [&](WeekReview::Work& work, Minutes worked, const VisitRecord& record) {
        work.actual += worked;
        work.recorded += isRecordedSince(record, review.period.from) ? worked : 0;
    });
    sumWork(weekPlan, {weekPlan.now, nowIn(weekPlan, week)}, review,
            [](WeekReview::Work& work, Minutes worked, const VisitRecord&) { work.planned += worked; });
    return review;
}

} // namespace panelplan
