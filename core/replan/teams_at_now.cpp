#include "core/replan/teams_at_now.h"

#include <algorithm>

namespace panelplan {
namespace {

class TeamsAtNow {
public:
    TeamsAtNow(const RunningLine& line, Schedule& past)
        : m_problem(line.problem), m_records(line.records), m_past(past), m_holders(m_problem.teams.size(), -1) {
        for (const int block : past.order) {
            for (int station = 0; station < past.stationCount && past.at(block, station).start != kNever; ++station) {
                if (past.at(block, station).end > m_records.now && m_problem.blocks[block].work[station].needsTeam)
                    (recordOf({block, station}).isHandedOver() ? m_handedOver : m_jobs).push_back({block, station});
            }
        }
        std::ranges::stable_sort(m_jobs, std::greater(),
                                 [this](VisitRef job) { return std::pair(lastSeen(job), !recordOf(job).precedesNow); });
    }

    void settle() {
        std::vector<VisitRef> unstaffed;
        for (int job = 0; job < std::ssize(m_jobs); ++job) {
            std::vector<bool> isAsked(m_holders.size());
            if (!staff(job, isAsked))
                unstaffed.push_back(m_jobs[job]);
        }
        for (int team = 0; team < m_problem.teamCount(); ++team) {
            if (m_holders[team] >= 0 && visitOf(m_jobs[m_holders[team]]).team != team)
                give(m_jobs[m_holders[team]], team);
        }
        for (const VisitRef job : unstaffed)
            takeBack(job);
        queueHandOvers();
    }

private:
    [[nodiscard]] const VisitRecord& recordOf(VisitRef job) const { return m_records.of(job.block, job.station); }
    [[nodiscard]] Visit& visitOf(VisitRef job) const { return m_past.at(job.block, job.station); }

    /// The last minute in which a record has the job under way; -1 if none has.
    [[nodiscard]] Minutes lastSeen(VisitRef job) const {
        const VisitRecord& record = recordOf(job);
        return std::max(record.start.value_or(-1), record.hoursToGo ? record.asOf : -1);
    }

    /// The likeliest first. Work that is only assumed takes no team but the one that it is assumed to have.
    [[nodiscard]] std::vector<int> candidatesFor(VisitRef job) const {
        const Visit& visit = visitOf(job);
        if (visit.team != kNoTeam && (recordOf(job).team != kNoTeam || lastSeen(job) < 0))
            return {visit.team};
        std::vector<int> teams = m_problem.stations[job.station].teams;
        if (visit.team != kNoTeam && std::ranges::find(teams, visit.team) == teams.end())
            teams.push_back(visit.team);
        std::ranges::stable_sort(teams, {}, [&](int team) {
            return std::pair(team != visit.team, !m_problem.mayDo(team, job.block, job.station, visit.lane));
        });
        return teams;
    }

    /// Takes a free team, or else one whose job can do with another.
    bool staff(int job, std::vector<bool>& isAsked) { // NOLINT(misc-no-recursion): once for each team
        const std::vector<int> teams = candidatesFor(m_jobs[job]);
        auto found = std::ranges::find(teams, -1, [this](int team) { return m_holders[team]; });
        for (auto team = teams.begin(); team != teams.end() && found == teams.end(); ++team) {
            if (isAsked[*team])
                continue;
            isAsked[*team] = true;
            found = staff(m_holders[*team], isAsked) ? team : found;
        }
        if (found != teams.end())
            m_holders[*found] = job;
        return found != teams.end();
    }

    [[nodiscard]] Minutes endWith(VisitRef job, int team, Minutes from) const {
        const double hours = recordOf(job).hoursToGo.value_or(m_problem.blocks[job.block].work[job.station].hours);
        return m_problem.availability(job.station, visitOf(job).lane, team)
            .endOf(from, m_problem.minutesFor(hours, job.station, team));
    }

    void give(VisitRef job, int team) const {
        Visit& visit = visitOf(job);
        visit.team = team;
        visit.end = std::max(m_records.now, endWith(job, team, std::max(visit.start, lastSeen(job))));
    }

    /// A job that is reported as under way now stays, so that its clash is named.
    void takeBack(VisitRef job) const {
        Visit& visit = visitOf(job);
        if (lastSeen(job) < 0) {
            visit = {kNoTeam, visit.arrive, kNever, kNever, kNever, visit.lane};
        } else if (!recordOf(job).hoursToGo || recordOf(job).precedesNow) {
            const int holder = visit.team == kNoTeam ? -1 : m_holders[visit.team];
            const Minutes calledAway = holder < 0 ? m_records.now : visitOf(m_jobs[holder]).start;
            visit.end = std::min(m_records.now, std::max(calledAway, lastSeen(job) + 1));
        }
    }

    /// A team that takes work over finishes its own first.
    void queueHandOvers() {
        std::vector<Minutes> busyUntil(m_holders.size());
        for (std::size_t team = 0; team < m_holders.size(); ++team) {
            if (m_holders[team] >= 0 && visitOf(m_jobs[m_holders[team]]).end > m_records.now)
                busyUntil[team] = visitOf(m_jobs[m_holders[team]]).end;
        }
        std::ranges::stable_sort(m_handedOver, {}, [this](VisitRef job) { return visitOf(job).end; });
        for (const VisitRef job : m_handedOver) {
            Visit& visit = visitOf(job);
            visit.end = std::max(visit.end, endWith(job, visit.team, busyUntil[visit.team]));
            busyUntil[visit.team] = visit.end;
        }
    }

    const Problem& m_problem;
    const Records& m_records;
    Schedule& m_past;
    std::vector<VisitRef> m_jobs; ///< Those under way with their first team, the surest first.
    std::vector<VisitRef> m_handedOver;
    std::vector<int> m_holders; ///< By team: its place in `m_jobs`, or -1.
};

} // namespace

void settleTeamsAtNow(const RunningLine& line, Schedule& past) {
    TeamsAtNow(line, past).settle();
}

} // namespace panelplan
