#include "core/plan/checker.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

class Checker {
    Q_DECLARE_TR_FUNCTIONS(Checker)

public:
    Checker(const Project& project, const Problem& problem, const Schedule& schedule)
        : m_project(project), m_problem(problem), m_schedule(schedule), m_position(problem.blocks.size(), -1) {}

    QStringList run() {
        if (!isComplete())
            return {tr("The plan must hold each block at each station exactly once.")};
        for (const int block : m_schedule.order) {
            checkOrder(block);
            for (int station = 0; station < m_problem.stationCount(); ++station) {
                checkFlow(block, station);
                checkWork(block, station);
            }
        }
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
        if (m_position[block] < rules.firstPosition || m_position[block] > rules.lastPosition)
            m_faults << tr("%1 is pinned to position %2.").arg(idOf(block), QString::number(rules.firstPosition + 1));
    }

    void checkFlow(int block, int station) {
        const Visit& visit = m_schedule.at(block, station);
        if (visit.arrive < 0 || visit.start < visit.arrive || visit.end < visit.start || visit.leave < visit.end) {
            m_faults << tr("%1 at %2: arrival, start, end and leaving are not in this order.")
                            .arg(idOf(block), stationOf(station));
        }
        if (station == 0 && visit.arrive < m_problem.blocks[block].release)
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
        double efficiency = 1;
        if (work.needsTeam) {
            efficiency = visit.team == kNoTeam ? 0 : m_problem.teams[visit.team].efficiency[station];
            if (efficiency <= 0) {
                m_faults << tr("%1 at %2 has no team that is qualified there.").arg(idOf(block), stationOf(station));
                return;
            }
            if (work.pinnedTeam != kNoTeam && work.pinnedTeam != visit.team) {
                m_faults << tr("%1 at %2 is pinned to team %3.")
                                .arg(idOf(block), stationOf(station), teamOf(work.pinnedTeam));
            }
            if (overlaps(visit, m_problem.teams[visit.team].absences)) {
                m_faults << tr("%1 at %2: team %3 is absent.").arg(idOf(block), stationOf(station), teamOf(visit.team));
            }
        }
        if (overlaps(visit, m_problem.stations[station].outages))
            m_faults << tr("%1 at %2: the station is out of service.").arg(idOf(block), stationOf(station));
        const auto minutes = static_cast<Minutes>(std::ceil(60.0 * work.hours / efficiency - kRoundingSlack));
        if (visit.end - visit.start != minutes) {
            m_faults << tr("%1 at %2 lasts %3 min, not %4.")
                            .arg(idOf(block), stationOf(station), QString::number(visit.end - visit.start),
                                 QString::number(minutes));
        }
    }

    void checkTeams() {
        const int stations = m_problem.stationCount();
        std::vector<int> jobs;
        for (int visit = 0; visit < std::ssize(m_schedule.visits); ++visit) {
            if (m_problem.blocks[visit / stations].work[visit % stations].needsTeam &&
                m_schedule.visits[visit].team != kNoTeam)
                jobs.push_back(visit);
        }
        std::ranges::sort(jobs, {}, [this](int job) {
            const Visit& visit = m_schedule.visits[job];
            return std::tuple(visit.team, visit.start, visit.end);
        });
        for (std::size_t next = 1; next < jobs.size(); ++next) {
            const int first = jobs[next - 1];
            const int second = jobs[next];
            const Visit& visit = m_schedule.visits[second];
            if (visit.team == m_schedule.visits[first].team && visit.start < m_schedule.visits[first].end) {
                m_faults << tr("Team %1 works on %2 at %3 and on %4 at %5 at once.")
                                .arg(teamOf(visit.team), idOf(first / stations), stationOf(first % stations),
                                     idOf(second / stations), stationOf(second % stations));
            }
        }
    }

    void checkParts(int type) {
        const Problem::Part& part = m_problem.parts[type];
        const long double perMinute = part.rate / 60.0L;
        long double stock = part.stock;
        long double clock = 0;
        for (const int block : m_schedule.order) {
            const double need = m_problem.blocks[block].pieces[type];
            if (need <= 0)
                continue;
            const Visit& visit = m_schedule.at(block, part.station);
            if (visit.arrive > clock) {
                stock = std::min<long double>(part.capacity, stock + perMinute * (visit.arrive - clock));
                clock = visit.arrive;
            }
            clock += std::max(0.0L, need - stock) / perMinute;
            stock = std::max(0.0L, stock - need);
            // A hair more than the slack, so that two ways of adding up cannot disagree on its very edge.
            if (visit.start < clock - 1.01 * kRoundingSlack) {
                m_faults << tr("%1 at %2 starts before its parts (%3) are there.")
                                .arg(idOf(block), stationOf(part.station), labelOf(m_project.parts[type]));
            }
        }
    }

    const Project& m_project;
    const Problem& m_problem;
    const Schedule& m_schedule;
    std::vector<int> m_position;
    QStringList m_faults;
};

} // namespace

QStringList brokenRules(const Project& project, const Problem& problem, const Schedule& schedule) {
    return Checker(project, problem, schedule).run();
}

} // namespace panelplan
