#include "core/explain/critical_path.h"

#include "core/explain/pauses.h"

#include <algorithm>
#include <ranges>

namespace panelplan {
namespace {

/// Walks back from the finish, each time to the cause of the event that it stands on.
class PathTracer {
public:
    explicit PathTracer(const Waits& waits)
        : m_waits(waits), m_schedule(waits.schedule()), m_isTraced(m_schedule.visits.size()) {}

    std::vector<CriticalStep> trace() {
        const int last = *std::ranges::max_element(m_schedule.order.rbegin(), m_schedule.order.rend(), {},
                                                   [this](int block) { return m_schedule.finishOf(block); });
        Event event{Event::End, {last, m_schedule.stationCount - 1}};
        while (event.kind != Event::Origin)
            event = event.kind == Event::End ? behindEnd(event) : behindArrival(event.visit);
        std::ranges::reverse(m_steps);
        return std::move(m_steps);
    }

private:
    using Cause = Wait::Cause;
    struct Event {
        enum Kind { Origin, Arrival, End } kind = Origin;
        VisitRef visit;
        bool byTeam = false; ///< The next job of the chain waited for this one's team.
    };

    [[nodiscard]] const Visit& at(VisitRef visit) const { return m_schedule.at(visit.block, visit.station); }

    void add(CriticalStep::Kind kind, Interval interval, VisitRef visit, Resource resource = {}) {
        if (interval.to > interval.from)
            m_steps.push_back({kind, interval, visit.block, visit.station, resource});
    }

    /// The last wait for parts or for another job leads on. What follows it counts for whatever ended it.
    Event behindEnd(const Event& event) {
        const VisitRef visit = event.visit;
        const Visit& job = at(visit);
        const std::vector<Wait> waits = m_waits.of(visit.block, visit.station);
        const auto link = std::ranges::find_if(waits.rbegin(), waits.rend(), [&](const Wait& wait) {
            return wait.cause == Cause::Parts || (wait.cause == Cause::TeamBusy && at(wait.other).end <= job.start);
        });
        const bool followsTeam = link != waits.rend() && link->cause == Cause::TeamBusy;
        const Resource team{Resource::Kind::Team, job.team};
        const Resource station{Resource::Kind::Station, visit.station};
        const Resource worker = event.byTeam || followsTeam ? team : station;
        Minutes end = job.end;
        const std::vector<Interval> pauses = pausesOf(m_waits.problem(), job);
        for (const Interval& pause : pauses | std::views::reverse) {
            add(CriticalStep::Kind::Work, {pause.to, end}, visit, worker);
            add(CriticalStep::Kind::OffShift, pause, visit, team);
            end = pause.from;
        }
        add(CriticalStep::Kind::Work, {job.start, end}, visit, worker);

        const Interval standstill{link == waits.rend() ? job.arrive : link->interval.to, job.start};
        const Cause last = waits.empty() ? Cause::Planned : waits.back().cause;
        if (last == Cause::TeamAbsent)
            add(CriticalStep::Kind::Absence, standstill, visit, team);
        else if (last == Cause::OffShift)
            add(CriticalStep::Kind::OffShift, standstill, visit, team);
        else if (last == Cause::JustInTime)
            add(CriticalStep::Kind::JustInTime, standstill, visit);
        else if (last == Cause::Outage)
            add(CriticalStep::Kind::Outage, standstill, visit, station);
        else
            add(CriticalStep::Kind::Idle, standstill, visit);

        if (link == waits.rend())
            return {Event::Arrival, visit};
        if (followsTeam)
            return {Event::End, link->other, true};
        const bool wasFull = link->other.block >= 0;
        add(CriticalStep::Kind::Parts, {wasFull ? at(link->other).arrive : 0, standstill.from}, visit,
            {Resource::Kind::Part, link->part});
        return {wasFull ? Event::Arrival : Event::Origin, link->other};
    }

    Event behindArrival(VisitRef visit) {
        const Wait wait = m_waits.beforeArrival(visit.block, visit.station);
        const Minutes arrival = at(visit).arrive;
        // Blocks that overtake each other in no time may each seem to wait for the other.
        auto isTraced = m_isTraced[visit.block * m_schedule.stationCount + visit.station];
        const Cause cause = isTraced ? Cause::Planned : wait.cause;
        isTraced = true;
        if (cause == Cause::Blocked) {
            add(CriticalStep::Kind::Idle, {at(wait.other).leave, arrival}, visit);
            return behindLeaving(wait.other);
        }
        if (cause == Cause::EntersBehind)
            return {Event::Arrival, wait.other};
        if (cause == Cause::DailyLimit) {
            // As long as the day is full, it makes no difference how fast its blocks went.
            const bool isFirst = !wait.other.isValid();
            add(CriticalStep::Kind::DailyLimit, {isFirst ? 0 : at(wait.other).arrive, arrival}, visit,
                {Resource::Kind::DailyLimit, wait.limit});
            return {isFirst ? Event::Origin : Event::Arrival, wait.other};
        }
        const VisitRef before{visit.block, visit.station - 1};
        add(cause == Cause::Release      ? CriticalStep::Kind::Release
            : cause == Cause::JustInTime ? CriticalStep::Kind::JustInTime
                                         : CriticalStep::Kind::Idle,
            {visit.station > 0 ? at(before).end : 0, arrival}, visit);
        return {visit.station > 0 ? Event::End : Event::Origin, before};
    }

    Event behindLeaving(VisitRef visit) {
        const int next = visit.station + 1;
        if (next < m_schedule.stationCount && m_schedule.queuedBefore(visit.block, next) == 0)
            return {Event::Arrival, {visit.block, next}};
        const Wait wait = m_waits.beforeLeaving(visit.block, visit.station);
        if (wait.cause == Cause::PlacesTaken)
            return {Event::Arrival, wait.other};
        add(CriticalStep::Kind::Idle, wait.interval, visit);
        return {Event::End, visit};
    }

    const Waits& m_waits;
    const Schedule& m_schedule;
    std::vector<bool> m_isTraced; ///< By visit: its arrival.
    std::vector<CriticalStep> m_steps;
};

} // namespace

std::vector<CriticalStep> criticalPath(const Waits& waits) {
    return waits.schedule().visits.empty() ? std::vector<CriticalStep>() : PathTracer(waits).trace();
}

Minutes CriticalMinutes::of(Resource resource) const {
    switch (resource.kind) {
    case Resource::Kind::Station:
        return stations[resource.index];
    case Resource::Kind::Team:
        return teams[resource.index];
    case Resource::Kind::Part:
        return parts[resource.index];
    case Resource::Kind::DailyLimit:
        return dailyLimits[resource.index];
    case Resource::Kind::None:
        break;
    }
    return 0;
}

Resource CriticalMinutes::largest() const {
    Resource best;
    const auto consider = [&](Resource::Kind kind, const std::vector<Minutes>& minutes) {
        const auto most = std::ranges::max_element(minutes);
        if (most != minutes.end() && *most > of(best))
            best = {kind, static_cast<int>(most - minutes.begin())};
    };
    consider(Resource::Kind::Station, stations);
    consider(Resource::Kind::Team, teams);
    consider(Resource::Kind::Part, parts);
    consider(Resource::Kind::DailyLimit, dailyLimits);
    return best;
}

CriticalMinutes criticalMinutes(const Problem& problem, std::span<const CriticalStep> path) {
    CriticalMinutes minutes{std::vector<Minutes>(problem.stations.size()), std::vector<Minutes>(problem.teams.size()),
                            std::vector<Minutes>(problem.parts.size()),
                            std::vector<Minutes>(problem.dailyLimits.size())};
    for (const CriticalStep& step : path) {
        const Minutes length = step.interval.to - step.interval.from;
        if (step.resource.kind == Resource::Kind::Station)
            minutes.stations[step.resource.index] += length;
        else if (step.resource.kind == Resource::Kind::Team)
            minutes.teams[step.resource.index] += length;
        else if (step.resource.kind == Resource::Kind::Part)
            minutes.parts[step.resource.index] += length;
        else if (step.resource.kind == Resource::Kind::DailyLimit)
            minutes.dailyLimits[step.resource.index] += length;
    }
    return minutes;
}

} // namespace panelplan
