#include "core/plan/checker.h"

#include "core/plan/buffers.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

class Checker {
    Q_DECLARE_TR_FUNCTIONS(Checker)

public:
    Checker(const Project& project, const Problem& problem, const Schedule& schedule, const Records& records)
        : m_project(project), m_problem(problem), m_schedule(schedule), m_records(records),
          m_position(problem.blocks.size(), -1) {}

    QStringList run() {
        if (!isComplete())
            return {tr("The plan must hold each block at each station exactly once.")};
        m_past.emplace(m_schedule, m_records);
        for (const int block : m_schedule.order) {
            if (m_position[block] >= m_past->enteredCount())
                checkOrder(block);
            for (int station = 0; station < m_problem.stationCount(); ++station) {
                checkFlow(block, station);
                if (!m_past->hasEnded(block, station))
                    checkWork(block, station);
            }
        }
        for (const auto& [visit, record] : m_records.visits)
            checkRecord(visit.first, visit.second, record);
        checkTeams();
        for (int part = 0; part < m_problem.partCount(); ++part)
            checkParts(part);
        return m_faults;
    }

private:
    [[nodiscard]] const QString& idOf(int block) const { return m_project.blocks[block].id; }
    [[nodiscard]] const QString& stationOf(int station) const { return labelOf(m_project.stations[station]); }
    [[nodiscard]] const QString& teamOf(int team) const { return labelOf(m_project.teams[team]); }

    bool isComplete() {
        if (m_schedule.stationCount != m_problem.stationCount() || m_schedule.order.size() != m_problem.blocks.size() ||
            m_schedule.visits.size() != m_problem.blocks.size() * m_problem.stations.size())
            return false;
        int position = 0;
        for (const int block : m_schedule.order) {
            if (block < 0 || block >= m_problem.blockCount() || m_position[block] >= 0)
                return false;
            m_position[block] = position++;
        }
        return std::ranges::all_of(m_schedule.visits, [this](const Visit& visit) {
            return visit.team >= kNoTeam && visit.team < m_problem.teamCount();
        });
    }

    void checkOrder(int block) {
        const Problem::Block& rules = m_problem.blocks[block];
        for (const int earlier : rules.after) {
            if (m_position[earlier] > m_position[block])
                m_faults << tr("%1 must come after %2.").arg(idOf(block), idOf(earlier));
        }
        const bool isTaken = rules.lastPosition < m_past->enteredCount();
        if (!isTaken && (m_position[block] < rules.firstPosition || m_position[block] > rules.lastPosition))
            m_faults << tr("%1 is pinned to position %2.").arg(idOf(block), QString::number(rules.firstPosition + 1));
    }

    void checkFlow(int block, int station) {
        const Visit& visit = m_schedule.at(block, station);
        if (visit.arrive < 0 || visit.start < visit.arrive || visit.end < visit.start || visit.leave < visit.end) {
            m_faults << tr("%1 at %2: arrival, start, end and leaving are not in this order.")
                            .arg(idOf(block), stationOf(station));
        }
        if (station == 0 && !m_past->hasArrived(block, 0) && visit.arrive < m_problem.blocks[block].release)
            m_faults << tr("%1 enters the line before its release.").arg(idOf(block));
        if (station > 0 && visit.arrive != m_schedule.at(block, station - 1).leave) {
            m_faults << tr("%1 leaves %2 at another time than it reaches %3.")
                            .arg(idOf(block), stationOf(station - 1), stationOf(station));
        }
        if (m_position[block] == 0)
            return;
        const int ahead = m_schedule.order[m_position[block] - 1];
        if (visit.arrive < m_schedule.at(ahead, station).leave)
            m_faults << tr("%1 reaches %2 before %3 has left it.").arg(idOf(block), stationOf(station), idOf(ahead));
    }

    static bool overlaps(const Visit& visit, const std::vector<Interval>& windows) {
        const auto next = std::ranges::partition_point(windows, [&](const Interval& w) { return w.to <= visit.start; });
        return visit.start < visit.end && next != windows.end() && next->from < visit.end;
    }

    void checkWork(int block, int station) {
        const Visit& visit = m_schedule.at(block, station);
        const Problem::Work& work = m_problem.blocks[block].work[station];
        if (work.needsTeam && (visit.team == kNoTeam || m_problem.teams[visit.team].efficiency[station] <= 0)) {
            m_faults << tr("%1 at %2 has no team that is qualified there.").arg(idOf(block), stationOf(station));
            return;
        }
        const int team = work.needsTeam ? visit.team : kNoTeam;
        if (m_past->hasBegun(block, station)) {
            checkWorkUnderWay(block, station, team);
            return;
        }
        if (team != kNoTeam && work.pinnedTeam != kNoTeam && work.pinnedTeam != team) {
            m_faults
                << tr("%1 at %2 is pinned to team %3.").arg(idOf(block), stationOf(station), teamOf(work.pinnedTeam));
        }
        if (team != kNoTeam && overlaps(visit, m_problem.teams[team].absences))
            m_faults << tr("%1 at %2: team %3 is absent.").arg(idOf(block), stationOf(station), teamOf(team));
        if (overlaps(visit, m_problem.stations[station].outages))
            m_faults << tr("%1 at %2: the station is out of service.").arg(idOf(block), stationOf(station));
        checkLength(block, station, visit.end - visit.start, minutesFor(m_problem, work.hours, station, team));
    }

    void checkWorkUnderWay(int block, int station, int team) {
        const Visit& visit = m_schedule.at(block, station);
        const VisitRecord& record = m_records.of(block, station);
        Interval stint = stintOf(m_problem, visit, station, record);
        if (record.hoursToGo)
            stint.from = std::max(stint.from, record.asOf);
        const double hours = record.hoursToGo.value_or(m_problem.blocks[block].work[station].hours);
        checkLength(block, station, Pauses(m_problem, station, team).workedIn(stint),
                    minutesFor(m_problem, hours, station, team));
    }

    void checkLength(int block, int station, Minutes worked, Minutes needed) {
        if (worked != needed) {
            m_faults << tr("%1 at %2 lasts %3 min, not %4.")
                            .arg(idOf(block), stationOf(station), QString::number(worked), QString::number(needed));
        }
    }

    void checkRecord(int block, int station, const VisitRecord& record) {
        const Visit& visit = m_schedule.at(block, station);
        const int team = record.isHandedOver() ? record.handedTo : record.team;
        const bool hasTeam = m_past->hasBegun(block, station) && m_problem.blocks[block].work[station].needsTeam;
        if (record.start.value_or(visit.start) != visit.start || record.end.value_or(visit.end) != visit.end ||
            (record.notStarted && visit.start < record.asOf) || (record.hoursToGo && visit.start > record.asOf) ||
            (hasTeam && team != kNoTeam && team != visit.team))
            m_faults << tr("%1 at %2 differs from what was recorded.").arg(idOf(block), stationOf(station));
    }

    void checkTeams() {
        std::vector<std::tuple<int, Minutes, Minutes, int, int>> jobs;
        for (const int block : m_schedule.order) {
            for (int station = 0; station < m_problem.stationCount(); ++station) {
                const Visit& visit = m_schedule.at(block, station);
                if (!m_problem.blocks[block].work[station].needsTeam || visit.team == kNoTeam ||
                    m_past->hasEnded(block, station))
                    continue;
                const Interval stint = stintOf(m_problem, visit, station, m_records.of(block, station));
                jobs.emplace_back(visit.team, stint.from, stint.to, block, station);
            }
        }
        std::ranges::sort(jobs);
        for (std::size_t next = 1; next < jobs.size(); ++next) {
            const auto& [firstTeam, firstStart, firstEnd, firstBlock, firstStation] = jobs[next - 1];
            const auto& [team, start, end, block, station] = jobs[next];
            if (team == firstTeam && start < firstEnd) {
                m_faults << tr("Team %1 works on %2 at %3 and on %4 at %5 at once.")
                                .arg(teamOf(team), idOf(firstBlock), stationOf(firstStation), idOf(block),
                                     stationOf(station));
            }
        }
    }

    void checkParts(int type) {
        const Problem::Part& part = m_problem.parts[type];
        Buffer buffer(part, m_records.ofPart(type));
        for (const int block : m_schedule.order) {
            const double need = m_problem.blocks[block].pieces[type];
            if (need <= 0)
                continue;
            const Visit& visit = m_schedule.at(block, part.station);
            const long double ready = buffer.withdraw(visit.arrive, need);
            // A hair more than the slack, so that two ways of adding up cannot disagree on its very edge.
            if (m_past->hasBegun(block, part.station)) {
                buffer.settle(visit.start);
            } else if (visit.start < ready - 1.01 * kRoundingSlack) {
                m_faults << tr("%1 at %2 starts before its parts (%3) are there.")
                                .arg(idOf(block), stationOf(part.station), labelOf(m_project.parts[type]));
            }
        }
    }

    const Project& m_project;
    const Problem& m_problem;
    const Schedule& m_schedule;
    const Records& m_records;
    std::optional<Past> m_past; ///< Once the schedule is known to be complete.
    std::vector<int> m_position;
    QStringList m_faults;
};

} // namespace

QStringList brokenRules(const Project& project, const Problem& problem, const Schedule& schedule,
                        const Records& records) {
    return Checker(project, problem, schedule, records).run();
}

} // namespace panelplan
