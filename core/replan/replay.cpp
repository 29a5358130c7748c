#include "core/replan/replay.h"

#include "core/engine/timing/timetable.h"
#include "core/replan/counted_store.h"

#include <algorithm>
#include <set>

namespace panelplan {
namespace {

/// The timetable's policy for the past: plays the line from its start until now, always taking the step that comes
/// first. A step has its recorded time, or else its planned one as far as the records allow.
class Replay {
public:
    Replay(const RunningLine& line, const EntryOrder& entry, std::vector<Deadlines> deadlines)
        : m_line(line), m_problem(withLateParts(line.problem, line.records)), m_offPlan(entry.offPlan),
          m_deadlines(std::move(deadlines)), m_stations(line.problem.stationCount()), m_now(line.records.now),
          m_timetable(m_problem), m_past(m_timetable.schedule() = openSchedule(m_problem, entry.order)),
          m_partsReady(m_stations), m_teams(line.problem.teams.size()) {
        m_timetable.start(entry.order);
        for (int part = 0; part < m_problem.partCount(); ++part)
            m_stores.emplace_back(m_problem, line.records, part);
        for (const auto& [visit, record] : line.records.visits) {
            const int team = knownTeam(visit.first, visit.second);
            if (record.showsBegun() && team != kNoTeam)
                m_teams[team].calls.insert(deadlinesAt(visit.first, visit.second).start);
        }
    }

    Schedule run() {
        while (true) {
            moveBlocks();
            std::optional<Step> first;
            for (int station = m_stations - 1; station >= 0; --station) {
                const std::optional<Step> step = nextStep(station);
                if (step && (!first || std::tie(step->time, step->kind) < std::tie(first->time, first->kind)))
                    first = step;
            }
            if (!first)
                return std::move(m_past);
            take(*first);
        }
    }

private:
    struct Step {
        enum class Kind { RecordedStart, Takeover, AssumedStart }; ///< At one time, they come in this order.
        Kind kind = Kind::AssumedStart;
        int station = 0;
        int team = kNoTeam;
        Minutes time = 0;
        Minutes end = kNever; ///< Open until work that is handed over is taken over.
    };
    struct TeamState {
        Minutes heldUntil = 0;        ///< By work that strayed from the baseline.
        std::multiset<Minutes> calls; ///< By when it began the recorded jobs that are still to be played.
    };

    [[nodiscard]] const Visit& planned(int block, int station) const {
        return m_line.baseline.schedule.at(block, station);
    }
    [[nodiscard]] const Deadlines& deadlinesAt(int block, int station) const {
        return m_deadlines[block * m_stations + station];
    }
    [[nodiscard]] int blockAt(int station) const { return m_timetable.spot(station, 0).block; }
    [[nodiscard]] Minutes freeTime(int team) const { return team == kNoTeam ? 0 : m_timetable.state().teamsFree[team]; }

    /// The team that began the visit, as far as the records or the baseline tell.
    [[nodiscard]] int knownTeam(int block, int station) const {
        const VisitRecord& record = m_line.records.of(block, station);
        if (!m_problem.blocks[block].work[station].needsTeam)
            return kNoTeam;
        if (record.team != kNoTeam)
            return record.team;
        const int team = planned(block, station).team;
        return record.isHandedOver() && team == record.handedTo ? kNoTeam : team;
    }

    [[nodiscard]] int startingTeam(int block, int station) const {
        const int team = knownTeam(block, station);
        if (team != kNoTeam || !m_problem.blocks[block].work[station].needsTeam ||
            m_line.records.of(block, station).isHandedOver() ||
            (m_line.baseline.knows[block] && planned(block, station).end <= m_now))
            return team;
        return *std::ranges::min_element(m_problem.teamsFor(block, station), {},
                                         [this](int candidate) { return freeTime(candidate); });
    }

    void moveBlocks() {
        for (int station = m_stations; station >= 0; --station) {
            const int block = station == 0 ? m_timetable.nextToEnter() : blockAt(station - 1);
            if (block < 0 || (station > 0 && !m_timetable.spot(station - 1, 0).isDone) ||
                (station < m_stations && blockAt(station) >= 0))
                continue;
            const Minutes time = station == m_stations ? m_past.finishOf(block) : arrival(block, station);
            if (time > m_now || (time == m_now && station < m_stations && deadlinesAt(block, station).arrive == kNever))
                continue;
            if (station < m_stations)
                arrive(block, station, time);
            else
                m_timetable.leave(0);
        }
    }

    [[nodiscard]] Minutes arrival(int block, int station) const {
        const Minutes plannedTime = m_offPlan[block] ? 0 : planned(block, station).arrive;
        // A release that was edited since must not rewrite an entry that went as planned.
        Minutes time = std::max(plannedTime, station > 0 ? m_timetable.earliestArrival({block, station})
                                                         : m_timetable.spot(0, 0).time);
        if (station == 0) {
            if (m_offPlan[block] || time > plannedTime)
                time = std::max(time, m_problem.blocks[block].release);
            if (const VisitRecord& record = m_line.records.of(block, 0); record.notStarted)
                time = std::max(time, record.asOf);
        }
        return std::min(time, deadlinesAt(block, station).arrive);
    }

    void arrive(int block, int station, Minutes time) {
        m_timetable.move({block, station}, time);
        m_partsReady[station] = time;
        const Visit& plan = planned(block, station);
        const bool hasStrayed = m_offPlan[block] || time > plan.arrive;
        for (const int part : m_problem.stations[station].parts) {
            if (m_problem.blocks[block].pieces[part] <= 0)
                continue;
            m_places[part] = m_stores[part].withdraw(time, m_problem.blocks[block].pieces[part]);
            // A rate that was edited since must not rewrite a past of which there is no news.
            const StoreRecords& news = m_line.records.ofPart(part);
            if (hasStrayed || (!news.stopped.empty() && news.stopped.front().from < plan.start) ||
                (!news.counts.empty() && news.counts.front().at <= plan.start))
                m_partsReady[station] = std::max(m_partsReady[station], m_stores[part].readyAt());
        }
    }

    /// Nothing if the station's next step lies in the future.
    std::optional<Step> nextStep(int station) {
        if (blockAt(station) < 0 || m_timetable.spot(station, 0).isDone)
            return std::nullopt;
        const int block = blockAt(station);
        const VisitRecord& record = m_line.records.of(block, station);
        if (m_past.at(block, station).start != kNever) {
            const Minutes time = std::max(record.asOf, freeTime(record.handedTo));
            return Step{Step::Kind::Takeover, station, record.handedTo, std::min(time, deadlinesAt(block, station).end),
                        endOf(block, station, record.handedTo, time)};
        }
        const Minutes latest = deadlinesAt(block, station).start;
        Step step{record.showsBegun() ? Step::Kind::RecordedStart : Step::Kind::AssumedStart, station,
                  startingTeam(block, station)};
        step.time = record.start.value_or(std::min(latest, assumedStart(block, station, step.team)));
        if (step.time >= m_now && latest == kNever)
            return std::nullopt;
        if (record.isHandedOver())
            return step;
        step.end = endOf(block, station, step.team, step.time);
        if (step.team != kNoTeam && !record.end && !record.hoursToGo)
            yieldToRecordedJob(block, step);
        return step.time >= m_now && latest == kNever ? std::nullopt : std::optional(step);
    }

    /// Work gives way to its team's next recorded job: it was finished early if most of it fits, else it waited.
    void yieldToRecordedJob(int block, Step& step) {
        const bool isAssumed = step.kind == Step::Kind::AssumedStart;
        const std::multiset<Minutes>& calls = m_teams[step.team].calls;
        const auto call = isAssumed ? calls.lower_bound(step.time) : calls.upper_bound(step.time);
        if (call == calls.end() || *call >= step.end)
            return;
        if (2 * (*call - step.time) >= step.end - step.time) {
            step.end = *call;
        } else if (isAssumed && *call < deadlinesAt(block, step.station).start) {
            step.time = *call + 1;
            step.end = endOf(block, step.station, step.team, step.time);
        }
    }

    [[nodiscard]] Minutes assumedStart(int block, int station, int team) const {
        const VisitRecord& record = m_line.records.of(block, station);
        const Minutes plannedTime = m_offPlan[block] ? -1 : planned(block, station).start;
        const Minutes time = std::max({plannedTime, m_partsReady[station], record.notStarted ? record.asOf : 0,
                                       team == kNoTeam ? 0 : m_teams[team].heldUntil});
        // The baseline has already fitted the job between windows and its team's other jobs, also in a past that
        // today's data would not allow. Only a job that strayed from it waits for its team and for a working minute.
        const bool keepsItsTeam = team == planned(block, station).team || record.isHandedOver();
        if ((time == plannedTime && keepsItsTeam) || m_problem.blocks[block].work[station].hours <= 0)
            return time;
        return m_problem.availability(station, 0, team).nextOpening(std::max(time, freeTime(team)));
    }

    [[nodiscard]] Minutes endOf(int block, int station, int team, Minutes start) const {
        const VisitRecord& record = m_line.records.of(block, station);
        const Minutes latest = deadlinesAt(block, station).end;
        if (record.end)
            return *record.end;
        const Availability breaks = m_problem.availability(station, 0, team);
        if (record.hoursToGo > 0.0) {
            const Minutes work = m_problem.minutesFor(*record.hoursToGo, station, team);
            return std::min(latest, breaks.endOf(std::max(start, record.asOf), work));
        }
        const Minutes work = m_problem.minutesFor(m_problem.blocks[block].work[station].hours, station, team);
        const Visit& plan = planned(block, station);
        const bool isSameJob = plan.team == team || team == kNoTeam;
        if (!m_offPlan[block] && plan.end <= m_now && isSameJob) {
            // Finished work keeps its length when hours or efficiencies are edited, but it did stop for an outage.
            const Minutes end = std::max(start == plan.start ? plan.end : start,
                                         breaks.endOf(start, std::min(work, plan.end - plan.start)));
            if (end <= m_now)
                return std::min(latest, end);
        }
        return std::min(latest, breaks.endOf(start, work));
    }

    void take(const Step& step) {
        const int block = blockAt(step.station);
        Visit& visit = m_past.at(block, step.station);
        const VisitRecord& record = m_line.records.of(block, step.station);
        if (step.kind != Step::Kind::Takeover) {
            visit.start = step.time;
            for (const int part : m_problem.stations[step.station].parts) {
                if (m_problem.blocks[block].pieces[part] > 0)
                    m_stores[part].settle(step.time, m_places[part]);
            }
        }
        visit.team = step.team;
        if (step.end != kNever)
            m_timetable.work(step.station, 0, step.team, {visit.start, step.end});
        if (step.team == kNoTeam)
            return;
        TeamState& team = m_teams[step.team];
        if (step.kind == Step::Kind::RecordedStart && step.team == knownTeam(block, step.station))
            team.calls.erase(team.calls.find(deadlinesAt(block, step.station).start));
        const Visit& plan = planned(block, step.station);
        // Once a hand-over is in the baseline, `asOf` may be that of a later report.
        if (step.end == kNever && (plan.team != step.team || plan.team == record.handedTo))
            return;
        const Minutes until = step.end == kNever ? record.asOf : step.end;
        m_timetable.state().teamsFree[step.team] = std::max(freeTime(step.team), until);
        if (std::tie(visit.team, visit.start, visit.end) != std::tie(plan.team, plan.start, plan.end))
            team.heldUntil = std::max(team.heldUntil, until);
    }

    const RunningLine& m_line;
    const Problem m_problem;
    const std::vector<bool>& m_offPlan;
    std::vector<Deadlines> m_deadlines;
    int m_stations;
    Minutes m_now;
    Timetable m_timetable;
    Schedule& m_past;
    std::vector<Minutes> m_partsReady;
    std::vector<TeamState> m_teams;
    std::vector<CountedStore> m_stores;
    std::map<int, double> m_places;
};

} // namespace

Schedule openSchedule(const Problem& problem, std::vector<int> order) {
    const Visit open{kNoTeam, kNever, kNever, kNever, kNever};
    return {problem.stationCount(), std::move(order),
            std::vector(problem.blocks.size() * problem.stations.size(), open)};
}

Schedule replayed(const RunningLine& line, const EntryOrder& entry, std::vector<Deadlines> deadlines) {
    return Replay(line, entry, std::move(deadlines)).run();
}

} // namespace panelplan
