#include "core/explain/critical_path.h"

#include <algorithm>

namespace panelplan {
namespace {

/// Walks back from the finish, each time to the cause of the event that it stands on.
class PathTracer {
public:
    explicit PathTracer(const Waits& waits) : m_waits(waits), m_schedule(waits.schedule()) {}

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
        add(CriticalStep::Kind::Work, {job.start, job.end}, visit, event.byTeam || followsTeam ? team : station);

        const Interval standstill{link == waits.rend() ? job.arrive : link->interval.to, job.start};
        const Cause last = waits.empty() ? Cause::Planned : waits.back().cause;
        if (last == Cause::TeamAbsent)
            add(CriticalStep::Kind::Absence, standstill, visit, team);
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
        if (wait.cause != Cause::Blocked) {
            add(wait.cause == Cause::Release ? CriticalStep::Kind::Release : CriticalStep::Kind::Idle, wait.interval,
                visit);
            return {visit.station > 0 ? Event::End : Event::Origin, {visit.block, visit.station - 1}};
        }
        const bool isLast = visit.station == m_schedule.stationCount - 1;
        add(CriticalStep::Kind::Idle, {isLast ? at(wait.other).end : at(wait.other).leave, wait.interval.to}, visit);
        return isLast ? Event{Event::End, wait.other} : Event{Event::Arrival, {wait.other.block, visit.station + 1}};
    }

    const Waits& m_waits;
    const Schedule& m_schedule;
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
    return best;
}

CriticalMinutes criticalMinutes(const Problem& problem, std::span<const CriticalStep> path) {
    CriticalMinutes minutes{std::vector<Minutes>(problem.stations.size()), std::vector<Minutes>(problem.teams.size()),
                            std::vector<Minutes>(problem.parts.size())};
    for (const CriticalStep& step : path) {
        const Minutes length = step.interval.to - step.interval.from;
        if (step.resource.kind == Resource::Kind::Station)
            minutes.stations[step.resource.index] += length;
        else if (step.resource.kind == Resource::Kind::Team)
            minutes.teams[step.resource.index] += length;
        else if (step.resource.kind == Resource::Kind::Part)
            minutes.parts[step.resource.index] += length;
    }
    return minutes;
}

} // namespace panelplan
