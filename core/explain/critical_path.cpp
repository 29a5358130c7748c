#include "core/explain/critical_path.h"

#include <algorithm>

namespace panelplan {
namespace {

bool endsAt(const std::vector<Interval>& windows, Minutes time) {
    const auto found = std::ranges::lower_bound(windows, time, {}, &Interval::to);
    return found != windows.end() && found->to == time;
}

/// Walks back from the finish, each time to whatever happened last before the event that it stands on.
class PathTracer {
public:
    PathTracer(const Problem& problem, const Schedule& schedule)
        : m_problem(problem), m_schedule(schedule), m_count(static_cast<int>(schedule.order.size())) {
        traceSupplies();
    }

    std::vector<CriticalStep> trace() {
        Event event{Event::End, m_count - 1, m_problem.stationCount() - 1};
        while (event.kind != Event::Origin)
            event = event.kind == Event::End ? behindEnd(event) : behindArrival(event);
        std::ranges::reverse(m_steps);
        return std::move(m_steps);
    }

private:
    struct Event {
        enum Kind { Origin, Arrival, End } kind = Origin;
        int position = 0;
        int station = 0;
        bool byTeam = false; ///< The next job of the chain waited for this one's team.
    };
    struct Supply {
        long double dry = 0;
        int since = -1; ///< The position whose arrival last found the buffer full; -1 if none has.
    };

    [[nodiscard]] const Visit& visit(int position, int station) const {
        return m_schedule.at(m_schedule.order[position], station);
    }

    void traceSupplies() {
        m_supplies.reserve(m_problem.parts.size() * m_count);
        for (int part = 0; part < m_problem.partCount(); ++part) {
            const Problem::Part& type = m_problem.parts[part];
            const long double minutesEach = 60.0L / type.rate;
            Supply supply{-type.stock * minutesEach};
            for (int position = 0; position < m_count; ++position) {
                const long double ifFull = visit(position, type.station).arrive - type.capacity * minutesEach;
                if (ifFull >= supply.dry)
                    supply = {ifFull, position};
                supply.dry += m_problem.blocks[m_schedule.order[position]].pieces[part] * minutesEach;
                m_supplies.push_back(supply);
            }
        }
    }

    void add(CriticalStep::Kind kind, Interval interval, const Event& event, Resource resource = {}) {
        if (interval.to > interval.from)
            m_steps.push_back({kind, interval, m_schedule.order[event.position], event.station, resource});
    }

    /// The team's last job that ends after `interval.from` and by `interval.to`.
    [[nodiscard]] std::optional<Event> lastJobOf(int team, Interval interval) const {
        std::optional<Event> last;
        for (int station = 0; station < m_problem.stationCount(); ++station) {
            const auto endsInTime = [&](int block) { return m_schedule.at(block, station).end <= interval.to; };
            const auto behind = std::ranges::partition_point(m_schedule.order, endsInTime);
            int position = static_cast<int>(behind - m_schedule.order.begin()) - 1;
            for (; position >= 0 && visit(position, station).end > interval.from; --position) {
                const Visit& job = visit(position, station);
                if (job.team == team && job.end > job.start) {
                    last = Event{Event::End, position, station, true};
                    interval.from = job.end;
                }
            }
        }
        return last;
    }

    void addStandstill(const Event& event, Minutes from) {
        const Visit& job = visit(event.position, event.station);
        if (from == job.start)
            return;
        if (endsAt(m_problem.stations[event.station].outages, job.start))
            add(CriticalStep::Kind::Outage, {from, job.start}, event, {Resource::Kind::Station, event.station});
        else if (job.team != kNoTeam && endsAt(m_problem.teams[job.team].absences, job.start))
            add(CriticalStep::Kind::Absence, {from, job.start}, event, {Resource::Kind::Team, job.team});
        else
            add(CriticalStep::Kind::Idle, {from, job.start}, event);
    }

    Event behindEnd(const Event& event) {
        const Visit& job = visit(event.position, event.station);
        Minutes ready = job.arrive;
        int lastPart = -1;
        for (const int part : m_problem.stations[event.station].parts) {
            if (job.start == job.arrive || m_problem.blocks[m_schedule.order[event.position]].pieces[part] <= 0)
                continue;
            // Recorded actuals may start earlier than the buffer's rule allows.
            const Minutes there = std::min(job.start, roundUpToMinute(m_supplies[part * m_count + event.position].dry));
            if (there > ready) {
                ready = there;
                lastPart = part;
            }
        }
        const bool waitedLonger = job.team != kNoTeam && job.start > ready;
        const std::optional<Event> earlierJob = waitedLonger ? lastJobOf(job.team, {ready, job.start}) : std::nullopt;

        add(CriticalStep::Kind::Work, {job.start, job.end}, event,
            event.byTeam || earlierJob ? Resource{Resource::Kind::Team, job.team}
                                       : Resource{Resource::Kind::Station, event.station});
        addStandstill(event, earlierJob ? visit(earlierJob->position, earlierJob->station).end : ready);
        if (earlierJob)
            return *earlierJob;
        if (lastPart < 0)
            return {Event::Arrival, event.position, event.station};
        const int since = m_supplies[lastPart * m_count + event.position].since;
        add(CriticalStep::Kind::Parts, {since < 0 ? 0 : visit(since, event.station).arrive, ready}, event,
            {Resource::Kind::Part, lastPart});
        return since < 0 ? Event{} : Event{Event::Arrival, since, event.station};
    }

    Event behindArrival(const Event& event) {
        const int position = event.position;
        const int station = event.station;
        const Minutes arrive = visit(position, station).arrive;
        Event cause;
        Minutes possible = 0;
        if (station > 0) {
            cause = {Event::End, position, station - 1};
            possible = visit(position, station - 1).end;
        }
        if (position > 0) {
            const bool isLast = station == m_problem.stationCount() - 1;
            const Minutes vacated = isLast ? visit(position - 1, station).end : visit(position - 1, station).leave;
            if (vacated > possible) {
                cause = isLast ? Event{Event::End, position - 1, station}
                               : Event{Event::Arrival, position - 1, station + 1};
                possible = vacated;
            }
        }
        if (station == 0 && arrive > possible && arrive == m_problem.blocks[m_schedule.order[position]].release) {
            add(CriticalStep::Kind::Release, {0, arrive}, event);
            return {};
        }
        add(CriticalStep::Kind::Idle, {possible, arrive}, event);
        return cause;
    }

    const Problem& m_problem;
    const Schedule& m_schedule;
    int m_count;
    std::vector<Supply> m_supplies; ///< By part type, then position: after that block has taken its pieces.
    std::vector<CriticalStep> m_steps;
};

} // namespace

std::vector<CriticalStep> criticalPath(const Problem& problem, const Schedule& schedule) {
    if (schedule.order.empty() || problem.stations.empty())
        return {};
    return PathTracer(problem, schedule).trace();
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
