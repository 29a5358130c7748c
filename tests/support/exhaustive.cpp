#include "tests/support/exhaustive.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

namespace panelplan::test {
namespace {

constexpr Minutes kUnknown = -1;

/// Times visits one by one, each as early as those before it allow. Only sequences with rising starts are followed:
/// the visits of a schedule that cannot be moved forward form one.
class ExhaustiveSearch {
public:
    ExhaustiveSearch(const Problem& problem, Objective objective)
        : m_problem(problem), m_objective(objective), m_stations(problem.stationCount()), m_timed(m_stations),
          m_teamFree(problem.teamCount()) {
        m_schedule.stationCount = m_stations;
        m_schedule.order.resize(problem.blocks.size());
        m_schedule.visits.resize(problem.blocks.size() * m_stations);
        for (int block = 0; block < problem.blockCount(); ++block) {
            for (int station = 0; station < m_stations; ++station) {
                Minutes shortest = std::numeric_limits<Minutes>::max();
                for (const int team : problem.teamsFor(block, station))
                    shortest = std::min(shortest, problem.workMinutes(block, station, team));
                m_shortest.push_back(shortest);
            }
        }
    }

    Schedule run() {
        std::iota(m_schedule.order.begin(), m_schedule.order.end(), 0);
        do {
            if (isOrderAllowed())
                extend(0, static_cast<int>(m_schedule.visits.size()));
        } while (std::next_permutation(m_schedule.order.begin(), m_schedule.order.end()));
        return m_best;
    }

private:
    [[nodiscard]] bool isOrderAllowed() const {
        const std::vector<int>& order = m_schedule.order;
        for (int position = 0; position < m_problem.blockCount(); ++position) {
            const Problem::Block& block = m_problem.blocks[order[position]];
            if (position < block.firstPosition || position > block.lastPosition)
                return false;
            for (const int earlier : block.after) {
                if (std::find(order.begin() + position, order.end(), earlier) != order.end())
                    return false;
            }
        }
        return true;
    }

    /// When the block at a position reaches a station, or the end of the line behind the last, if that is settled.
    [[nodiscard]] Minutes arrival(int position, int station) const {
        if (station > 0 && m_timed[station - 1] <= position)
            return kUnknown;
        const int block = m_schedule.order[position];
        const Minutes own = station == 0 ? m_problem.blocks[block].release : m_schedule.at(block, station - 1).end;
        if (position == 0 || station == m_stations)
            return own;
        const Minutes vacated = arrival(position - 1, station + 1);
        return vacated == kUnknown ? kUnknown : std::max(own, vacated);
    }

    /// Replays the station's buffers up to this position, whose arrival must be set.
    [[nodiscard]] Minutes partsReady(int position, int station) const {
        const int block = m_schedule.order[position];
        Minutes ready = m_schedule.at(block, station).arrive;
        for (const int type : m_problem.stations[station].parts) {
            if (m_problem.blocks[block].pieces[type] <= 0)
                continue;
            const Problem::Part& part = m_problem.parts[type];
            long double dry = -60.0L * m_problem.start.stores[type].stock / part.rate;
            for (int earlier = 0; earlier <= position; ++earlier) {
                const int taker = m_schedule.order[earlier];
                dry = std::max(dry, m_schedule.at(taker, station).arrive - 60.0L * part.capacity / part.rate) +
                      60.0L * m_problem.blocks[taker].pieces[type] / part.rate;
            }
            ready = std::max(ready, roundUpToMinute(dry));
        }
        return ready;
    }

    [[nodiscard]] Minutes startOutsideWindows(Minutes start, Minutes duration, int station, int team) const {
        const auto skip = [&](const std::vector<Interval>& windows) {
            for (const Interval& window : windows) {
                if (std::max(start, window.from) < std::min(start + duration, window.to))
                    start = window.to;
            }
        };
        for (Minutes before = kUnknown; before != start;) {
            before = start;
            skip(m_problem.stations[station].outages);
            if (team != kNoTeam)
                skip(m_problem.teams[team].absences);
        }
        return start;
    }

    /// The score if the untimed visits began from `now` on, at full speed, with room between the stations.
    [[nodiscard]] Score optimisticScore(Minutes now) const {
        Score score;
        std::vector<Minutes> stationFree(m_stations);
        for (int position = 0; position < m_problem.blockCount(); ++position) {
            const int block = m_schedule.order[position];
            Minutes end = m_problem.blocks[block].release;
            for (int station = 0; station < m_stations; ++station) {
                end = position < m_timed[station] ? m_schedule.at(block, station).end
                                                  : std::max(std::max(end, now), stationFree[station]) +
                                                        m_shortest[block * m_stations + station];
                stationFree[station] = end;
            }
            score.makespan = end;
            if (const auto due = m_problem.blocks[block].due)
                score.tardiness += std::max<Minutes>(0, end - *due);
        }
        return score;
    }

    void extend(Minutes now, int visitsLeft) {
        const Score score = optimisticScore(now);
        if (m_bestScore && !isBetter(score, *m_bestScore, m_objective))
            return;
        if (visitsLeft == 0) {
            keep(score);
            return;
        }
        for (int station = m_stations - 1; station >= 0; --station) {
            if (m_timed[station] < m_problem.blockCount())
                tryNextVisitAt(station, now, visitsLeft);
        }
    }

    void tryNextVisitAt(int station, Minutes now, int visitsLeft) {
        const int position = m_timed[station];
        const int block = m_schedule.order[position];
        Visit& visit = m_schedule.at(block, station);
        visit.arrive = arrival(position, station);
        if (visit.arrive == kUnknown)
            return;
        const Minutes ready = partsReady(position, station);
        for (const int team : m_problem.teamsFor(block, station)) {
            Minutes nobodyFree = 0;
            Minutes& teamFree = team == kNoTeam ? nobodyFree : m_teamFree[team];
            const Minutes duration = m_problem.workMinutes(block, station, team);
            visit.team = team;
            visit.start = startOutsideWindows(std::max(ready, teamFree), duration, station, team);
            visit.end = visit.start + duration;
            if (visit.start < now)
                continue;
            const Minutes wasFree = std::exchange(teamFree, visit.end);
            ++m_timed[station];
            extend(visit.start, visitsLeft - 1);
            --m_timed[station];
            teamFree = wasFree;
        }
    }

    void keep(const Score& score) {
        m_bestScore = score;
        m_best = m_schedule;
        for (int position = 0; position < m_problem.blockCount(); ++position) {
            for (int station = 0; station < m_stations; ++station)
                m_best.at(m_best.order[position], station).leave = arrival(position, station + 1);
        }
    }

    const Problem& m_problem;
    Objective m_objective;
    int m_stations;
    std::vector<Minutes> m_shortest; ///< By visit.
    std::vector<int> m_timed;        ///< By station: how many positions.
    std::vector<Minutes> m_teamFree;
    Schedule m_schedule;
    Schedule m_best;
    std::optional<Score> m_bestScore;
};

} // namespace

Schedule exhaustiveOptimum(const Problem& problem, Objective objective) {
    return ExhaustiveSearch(problem, objective).run();
}

} // namespace panelplan::test
