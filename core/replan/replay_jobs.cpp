#include "core/replan/replay_jobs.h"

#include <algorithm>

namespace panelplan {

JobReplay::JobReplay(ReplayState& state)
    : m_state(state), m_problem(state.line.problem), m_records(state.line.records), m_teams(m_problem.teams.size()),
      m_partsReady(m_problem.blocks.size()), m_placesInLine(m_problem.blocks.size() * m_problem.parts.size()) {
    for (int part = 0; part < m_problem.partCount(); ++part)
        m_stores.emplace_back(state.timetable.problem(), m_records, part);
    for (const auto& [visit, record] : m_records.visits) {
        const int team = knownTeam(visit.first, visit.second);
        if (record.showsBegun() && team != kNoTeam)
            m_teams[team].calls.insert(state.deadlinesAt(visit.first, visit.second).start);
    }
}

Minutes JobReplay::freeTime(int team) const {
    return team == kNoTeam ? 0 : m_state.timetable.state().teamsFree[team];
}

Availability JobReplay::availability(int block, int station, int team) const {
    return m_problem.availability(station, m_state.laneOf(block, station), team);
}

/// The team that began the visit, as far as the records or the baseline tell.
int JobReplay::knownTeam(int block, int station) const {
    const VisitRecord& record = m_records.of(block, station);
    if (!m_problem.blocks[block].work[station].needsTeam)
        return kNoTeam;
    if (record.team != kNoTeam)
        return record.team;
    const Visit& plan = m_state.planned(block, station);
    const int lane = m_state.laneOf(block, station);
    const bool isElsewhere = lane != plan.lane && !m_problem.mayDo(plan.team, block, station, lane);
    return isElsewhere || (record.isHandedOver() && plan.team == record.handedTo) ? kNoTeam : plan.team;
}

int JobReplay::startingTeam(int block, int station) const {
    const int team = knownTeam(block, station);
    const Visit& plan = m_state.planned(block, station);
    if (team != kNoTeam || !m_problem.blocks[block].work[station].needsTeam ||
        m_records.of(block, station).isHandedOver() ||
        (m_state.line.baseline.knows[block] && plan.team == kNoTeam && plan.end <= m_records.now))
        return team;
    return std::ranges::min(m_problem.teamsFor(block, station), {}, [&](int candidate) {
        return std::pair(!m_problem.mayDo(candidate, block, station, m_state.laneOf(block, station)),
                         freeTime(candidate));
    });
}

void JobReplay::arrive(int block, int station, Minutes time) {
    m_partsReady[block] = time;
    const Visit& plan = m_state.planned(block, station);
    const bool hasStrayed = m_state.routes.isOffPlan(block, station) || time > plan.arrive;
    const bool isBeforeStart =
        m_records.of(block, station).precedesStart || (time == 0 && m_problem.blocks[block].work[station].hours > 0 &&
                                                       m_state.line.baseline.knows[block] && plan.end == 0);
    const bool isFact = plan.start < m_state.line.baseline.now && time <= plan.arrive;
    for (const int part : m_problem.stations[station].parts) {
        const double pieces = m_problem.blocks[block].pieces[part];
        if (pieces <= 0 || isBeforeStart)
            continue;
        m_placesInLine[block * m_problem.partCount() + part] = m_stores[part].withdraw(time, pieces);
        // A rate that was edited since must not rewrite a past of which there is no news.
        const StoreRecords& news = m_records.ofPart(part);
        if (!isFact && (hasStrayed || (!news.stopped.empty() && news.stopped.front().from < plan.start) ||
                        (!news.counts.empty() && news.counts.front().at <= plan.start)))
            m_partsReady[block] = std::max(m_partsReady[block], m_stores[part].readyAt());
    }
}

std::optional<ReplayStep> JobReplay::nextStep(int station, int lane) const {
    using enum ReplayStep::Kind;
    const Timetable::Spot& spot = m_state.timetable.spot(station, lane);
    if (spot.block < 0 || spot.isDone)
        return std::nullopt;
    const int block = spot.block;
    const VisitRecord& record = m_records.of(block, station);
    const Deadlines& latest = m_state.deadlinesAt(block, station);
    if (m_state.timetable.schedule().at(block, station).start != kNever) {
        const Minutes time = std::max(record.asOf, freeTime(record.handedTo));
        return ReplayStep{Takeover,
                          {block, station, lane},
                          record.handedTo,
                          std::min(time, latest.end),
                          endOf(block, station, record.handedTo, time)};
    }
    ReplayStep step{
        record.showsBegun() ? RecordedStart : AssumedStart, {block, station, lane}, startingTeam(block, station)};
    step.time = record.start.value_or(std::min(latest.start, assumedStart(block, station, step.team)));
    if (m_state.ifPast(step, latest.start) && !record.isHandedOver()) {
        if (step.team != kNoTeam && !record.start && !record.end && record.hoursToGo > 0.0) {
            // Work that is still under way began after its team's other recorded jobs.
            const auto call = m_teams[step.team].calls.lower_bound(step.time);
            if (call != m_teams[step.team].calls.end() && *call < latest.start)
                step.time = *call + 1;
        }
        step.end = endOf(block, station, step.team, step.time);
        if (step.team != kNoTeam && !record.end && !record.hoursToGo)
            yieldToRecordedJob(step);
    }
    return m_state.ifPast(step, latest.start);
}

/// Work gives way to its team's next recorded job: it was finished early if most of it fits, else it waited.
void JobReplay::yieldToRecordedJob(ReplayStep& step) const {
    const bool isAssumed = step.kind == ReplayStep::Kind::AssumedStart;
    const std::multiset<Minutes>& calls = m_teams[step.team].calls;
    const auto call = isAssumed ? calls.lower_bound(step.time) : calls.upper_bound(step.time);
    if (call == calls.end() || *call >= step.end)
        return;
    if (2 * (*call - step.time) >= step.end - step.time) {
        step.end = *call;
    } else if (isAssumed && *call < m_state.deadlinesAt(step.move.block, step.move.station).start) {
        step.time = *call + 1;
        step.end = endOf(step.move.block, step.move.station, step.team, step.time);
    }
}

/// Whoever reported the end of the block's last job would have reported a start ahead of the plan too.
bool JobReplay::followsRecordedEnd(int block, int station) const {
    const std::vector<Problem::Work>& work = m_problem.blocks[block].work;
    int before = station - 1;
    while (before >= 0 && work[before].hours <= 0)
        --before;
    return before >= 0 && work[station].hours > 0 && m_records.of(block, before).end &&
           !m_records.of(block, station).showsBegun() && m_state.deadlinesAt(block, station).start == kNever;
}

Minutes JobReplay::assumedStart(int block, int station, int team) const {
    const VisitRecord& record = m_records.of(block, station);
    const Visit& plan = m_state.planned(block, station);
    const Minutes plannedTime = m_state.routes.isOffPlan(block, station) ? -1 : plan.start;
    const Minutes time =
        std::max({plannedTime, m_partsReady[block], record.notStarted ? record.asOf : 0,
                  followsRecordedEnd(block, station) ? plan.start : 0, team == kNoTeam ? 0 : m_teams[team].heldUntil});
    // The baseline has already fitted the job between windows and its team's other jobs, also in a past that
    // today's data would not allow. Only a job that strayed from it waits for its team and for a working minute.
    const bool keepsItsTeam = team == plan.team || record.isHandedOver();
    if ((time == plannedTime && keepsItsTeam) || m_problem.blocks[block].work[station].hours <= 0)
        return time;
    return availability(block, station, team).nextOpening(std::max(time, freeTime(team)));
}

Minutes JobReplay::endOf(int block, int station, int team, Minutes start) const {
    const VisitRecord& record = m_records.of(block, station);
    const Minutes latest = m_state.deadlinesAt(block, station).end;
    if (record.end)
        return *record.end;
    const Availability breaks = availability(block, station, team);
    const Visit& plan = m_state.planned(block, station);
    if (record.hoursToGo > 0.0) {
        const Minutes work = m_problem.minutesFor(*record.hoursToGo, station, team);
        const Minutes end = breaks.endOf(std::max(start, record.asOf), work);
        // What a plan has made of the same report stands, as far as that plan's own past reaches.
        const Baseline& baseline = m_state.line.baseline;
        const auto report = baseline.reports.find({block, station});
        if (report == baseline.reports.end() || report->second != std::pair(*record.hoursToGo, record.asOf) ||
            plan.team != team)
            return std::min(latest, end);
        return std::min(latest, plan.end <= baseline.now && plan.end >= start ? plan.end : std::max(end, baseline.now));
    }
    Minutes end = breaks.endOf(start, m_problem.workMinutes(block, station, team));
    if (m_state.line.baseline.knows[block] && (plan.team == team || team == kNoTeam)) {
        if (plan.end > m_records.now) {
            // Hours that were cut since do not end work in the past.
            end = start == plan.start && start < plan.end ? std::max(end, m_records.now) : end;
        } else if (const Minutes kept = plannedEnd(block, station, team, start); kept <= m_records.now) {
            end = kept;
        } else {
            end = std::max(end, m_records.now);
        }
    }
    return std::min(latest, end);
}

/// Finished work keeps its length when hours, efficiencies or shifts are edited, but it did stop for an outage.
Minutes JobReplay::plannedEnd(int block, int station, int team, Minutes start) const {
    const Visit& plan = m_state.planned(block, station);
    const Problem::Team nobody;
    const Problem::Team& crew = team == kNoTeam ? nobody : m_problem.teams[team];
    Minutes work = m_state.line.baseline.work[block * m_problem.stationCount() + station];
    if (work < 0) {
        work = std::min(m_problem.workMinutes(block, station, team),
                        Availability({}, {}, crew.shifts ? &*crew.shifts : nullptr).workedIn({plan.start, plan.end}));
    }
    const Minutes end = availability(block, station, team).endOf(start, work);
    if (start != plan.start)
        return end;
    const Availability windows(m_problem.stations[station].outagesOf(m_state.laneOf(block, station)), crew.absences);
    const bool wentThrough = work <= plan.end - start && windows.nextWindow(start).from >= plan.end;
    return wentThrough ? plan.end : std::max(plan.end, end);
}

void JobReplay::take(const ReplayStep& step) {
    const auto [block, station, lane, unused] = step.move;
    Timetable& timetable = m_state.timetable;
    Visit& visit = timetable.schedule().at(block, station);
    const VisitRecord& record = m_records.of(block, station);
    if (step.kind != ReplayStep::Kind::Takeover) {
        visit.start = step.time;
        for (const int part : m_problem.stations[station].parts) {
            if (m_problem.blocks[block].pieces[part] > 0)
                m_stores[part].settle(step.time, m_placesInLine[block * m_problem.partCount() + part]);
        }
    }
    visit.team = step.team;
    if (step.end != kNever)
        timetable.work(station, lane, step.team, {visit.start, step.end});
    if (station + 1 == m_problem.stationCount() && step.end <= m_records.now)
        timetable.leave(lane);
    if (step.team == kNoTeam)
        return;
    TeamState& team = m_teams[step.team];
    if (step.kind == ReplayStep::Kind::RecordedStart && step.team == knownTeam(block, station))
        team.calls.erase(team.calls.find(m_state.deadlinesAt(block, station).start));
    const Visit& plan = m_state.planned(block, station);
    const bool isHandedOver = step.end == kNever;
    const bool isInBaseline = isHandedOver && plan.team == record.handedTo;
    if (isHandedOver && !isInBaseline && plan.team != step.team)
        return;
    const Minutes until = isHandedOver ? record.asOf : step.end;
    timetable.state().teamsFree[step.team] = std::max(freeTime(step.team), until);
    // Once a hand-over is in the baseline, `asOf` may be that of a later report, so it puts off no planned job.
    if (isInBaseline)
        return;
    if (std::tie(visit.team, visit.start, visit.end) != std::tie(plan.team, plan.start, plan.end))
        team.heldUntil = std::max(team.heldUntil, until);
}

} // namespace panelplan
