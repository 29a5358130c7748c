#include "tests/support/shop_floor.h"

#include "core/base/wall_time.h"
#include "core/engine/problem/order_rules.h"
#include "core/engine/timing/dispatcher.h"
#include "core/project/layout.h"
#include "core/project/rows_by_id.h"
#include "core/replan/news.h"
#include "core/replan/overtime.h"
#include "core/replan/replan.h"
#include "core/replan/residual.h"

namespace panelplan::test {
namespace {

/// The released plan's decisions for what is left, with some of them changed.
Dispatch looselyFollowed(const Residual& rest, const Baseline& released, Random& random) {
    Dispatch dispatch = dispatchOf(rest.remainderOf(released.schedule));
    for (const int block : rest.schedule.order) {
        if (std::ranges::find(dispatch.order, block) == dispatch.order.end())
            dispatch.order.push_back(block);
    }
    for (std::size_t position = 1; position < dispatch.order.size(); ++position) {
        if (random.chance(0.15))
            std::swap(dispatch.order[position],
                      dispatch.order[std::max(0, static_cast<int>(position) - random.between(1, 3))]);
    }
    dispatch.order = OrderRules(rest.problem).repaired(dispatch.order);
    for (int& team : dispatch.teams)
        team = random.chance(0.15) ? random.between(kNoTeam, rest.problem.teamCount() - 1) : team;
    for (int& lane : dispatch.lanes)
        lane = random.chance(0.15) ? kAnyLane : lane;
    for (Minutes& turn : dispatch.arrivalTurns)
        turn += random.chance(0.15) ? random.below(1000) : 0;
    return dispatch;
}

} // namespace

ShopFloor::ShopFloor(const Project& line, std::uint64_t seed) : m_random(seed, 2), m_truth{.project = line} {
    Project& project = m_truth.project;
    project.blocks.clear();
    project.parts.clear();
    project.rules.removeIf([](const Rule& rule) { return rule.kind != Rule::Kind::Lane; });
    // Overtime would move what is given in working hours.
    for (Station& station : project.stations)
        station.outages.clear();
    for (Team& team : project.teams)
        team.absences.clear();
    m_truth.progress.now = startMoment(0, calendarOf(project));
}

void ShopFloor::takeNewBlocks(const Project& planned) {
    const QHash<QString, int> known = rowsById(m_truth.project.blocks);
    for (const Block& block : planned.blocks) {
        if (known.contains(block.id))
            continue;
        Block real{.id = block.id, .hours = block.hours, .attributes = block.attributes, .lanes = block.lanes};
        for (double& hours : real.hours)
            hours *= m_random.uniform(0.6, 1.5);
        m_truth.project.blocks << real;
    }
}

void ShopFloor::addSurprises(Minutes now) {
    Project& project = m_truth.project;
    const WorkCalendar calendar(*project.calendar);
    const QDateTime midnight = wallTime(calendar.dayOf(now).addDays(1));
    const Minutes closing = firstMinuteOfDay(calendar, calendar.workingMinutes(midnight.addSecs(12 * 3600)));
    m_breakdowns.clear();
    if (closing <= now)
        return;
    if (m_random.chance(0.3)) {
        const int station = m_random.below(static_cast<int>(project.stations.size()));
        const QStringList& lanes = project.stations.at(station).lanes;
        const Minutes from = now + m_random.below(static_cast<int>(closing - now));
        m_breakdowns.append({station,
                             {startMoment(from, calendar), endMoment(from + m_random.between(20, 400), calendar),
                              lanes.value(m_random.below(4))}});
        project.stations[station].outages << m_breakdowns.last().second;
    }
    const QDateTime closes = calendar.endTime(closing);
    const QDateTime staysUntil = closes.addSecs(60LL * m_random.between(30, 180));
    if (m_random.chance(0.25) && closes.date() == calendar.dayOf(now) && staysUntil < calendar.startTime(closing))
        addOvertime({{closes, staysUntil}}, project, m_truth.progress);
}

void ShopFloor::workADay(const Plan& released) {
    takeNewBlocks(released.project);
    m_lastReport = minutesOf(now(), calendarOf(m_truth.project));
    addSurprises(m_lastReport);
    const PlanPtr morning = carryOn(m_truth);
    const Residual rest = residualOf(*morning);
    const Dispatch dispatch = looselyFollowed(rest, baselineOf(released, m_truth.project), m_random);
    m_truth.baseline =
        makePlan(m_truth.project, rest.joined(Dispatcher(rest.problem).follow(dispatch)), {}, m_truth.progress);

    const WorkCalendar& calendar = *morning->calendar;
    Minutes next = m_lastReport;
    while (calendar.dayOf(next) == calendar.dayOf(m_lastReport))
        next += 30;
    m_truth.progress.now = startMoment(firstMinuteOfDay(calendar, next), calendar);
}

/// The cells from `start` on.
QStringList ShopFloor::newsOf(int block, int station, double share, bool wasDue) {
    const Plan& plan = truth();
    const Minutes time = minutesOf(now(), plan.calendar);
    const Visit& visit = plan.schedule.at(block, station);
    const auto tells = [&](bool isTrue) { return isTrue && m_random.chance(share); };
    const bool hasBegun = visit.start < time;
    const bool isWaiting = station > 0 && plan.schedule.at(block, station - 1).leave < time && visit.arrive > time;
    if (visit.start == visit.end || visit.end <= m_lastReport || !tells(hasBegun || wasDue || isWaiting))
        return {};
    const double efficiency = visit.team == kNoTeam ? 1 : plan.problem.teams[visit.team].efficiency[station];
    const Minutes left =
        plan.problem.availability(station, visit.lane, visit.team).workedIn({time, std::max(time, visit.end)});
    const bool isOpen = hasBegun && visit.end > time;
    return {tells(hasBegun) ? wallTimeText(plan.calendar->startTime(visit.start)) : QString(),
            tells(hasBegun && !isOpen) ? wallTimeText(plan.calendar->endTime(visit.end)) : QString(),
            tells(hasBegun && visit.team != kNoTeam) ? plan.project.teams[visit.team].id : QString(),
            tells(isOpen) ? QString::number(std::max(0.01, toHours(left) * efficiency), 'f', 2) : QString(),
            hasBegun ? "" : "yes",
            tells(hasBegun) ? laneId(plan.project, station, visit.lane) : QString(),
            tells(isWaiting) ? "yes" : ""};
}

QByteArray ShopFloor::report(double share, const Plan& expected) {
    const Plan& plan = truth();
    const Baseline due = baselineOf(expected, plan.project);
    const Minutes time = minutesOf(now(), plan.calendar);
    QStringList rows;
    for (const int block : plan.schedule.order) {
        for (int station = 0; station < plan.schedule.stationCount; ++station) {
            const bool wasDue = due.knows[block] && (due.schedule.at(block, station).start < time ||
                                                     plan.schedule.at(block, 0).arrive < time);
            if (const QStringList news = newsOf(block, station, share, wasDue); !news.join("").isEmpty())
                rows << (QStringList{plan.project.blocks[block].id, plan.project.stations[station].id} + news)
                            .join(u',');
        }
    }
    if (!rows.isEmpty())
        rows.prepend("block,station,start,end,team,hours to go,not started,lane,waiting");
    return rows.join(u'\n').toUtf8();
}

void ShopFloor::reportBreakdowns(double share, Project& project) {
    for (const auto& [station, outage] : std::as_const(m_breakdowns)) {
        if (m_random.chance(share))
            project.stations[station].outages << outage;
    }
}

} // namespace panelplan::test
