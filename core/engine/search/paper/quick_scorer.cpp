#include "core/engine/search/paper/quick_scorer.h"

#include <algorithm>
#include <array>
#include <limits>

namespace panelplan::paper {
namespace {

constexpr int kStationBits = 6;
constexpr int kMostStations = 1 << kStationBits;
constexpr int kMostResources = 256;
constexpr Minutes kNotWaiting = std::numeric_limits<Minutes>::max();

Minutes roundedUp(double minutes) {
    const double eased = minutes - kRoundingSlack;
    const auto whole = static_cast<Minutes>(eased);
    return whole + (static_cast<double>(whole) < eased ? 1 : 0);
}

} // namespace

/// The line while one plan runs through it. Its arrays are filled only as far as the problem needs them.
class QuickScorer::Pass {
public:
    Pass(const QuickScorer& scorer, std::span<const int> order)
        : m_scorer(scorer), m_problem(scorer.m_problem), m_order(order), m_stations(m_problem.stationCount()) {
        std::fill_n(m_turn.begin(), m_stations, kNotWaiting);
        std::fill_n(m_end.begin(), m_stations, 0);
        std::fill_n(m_teamFree.begin(), m_problem.teamCount() + 1, 0);
        for (int part = 0; part < m_problem.partCount(); ++part)
            m_dry[part] = -scorer.m_buffers[part].stock;
    }

    Score run(std::span<const int> teams) {
        admitNextBlock();
        for (std::size_t left = m_order.size() * m_stations; left > 0; --left) {
            Minutes turn = kNotWaiting;
            for (int station = 0; station < m_stations; ++station)
                turn = std::min(turn, m_turn[station]);
            const int station = kMostStations - 1 - static_cast<int>(turn & (kMostStations - 1));
            const int visit = m_block[station] * m_stations + station;
            const int slot = teams[visit] + 1;
            const Minutes end =
                std::max(turn >> kStationBits, m_teamFree[slot]) +
                roundedUp(m_scorer.m_minutes[visit] / m_scorer.m_efficiency[slot * m_stations + station]);
            m_teamFree[slot] = m_end[station] = end;
            m_teamFree[0] = 0;
            m_turn[station] = kNotWaiting;
            m_done |= bit(station);
            if (((m_occupied >> station) & 2U) == 0)
                moveOn(station);
        }
        return m_score;
    }

private:
    static std::uint64_t bit(int station) { return std::uint64_t{1} << station; }

    /// Moves the station's block, whose way is clear, and then the finished ones behind it.
    void moveOn(int station) {
        if (station == m_stations - 1) {
            m_score.makespan = m_end[station];
            if (const auto due = m_problem.blocks[m_block[station]].due)
                m_score.tardiness += std::max<Minutes>(0, m_end[station] - *due);
            vacate(station--);
        }
        for (; station >= 0; --station) {
            if ((m_done & bit(station)) == 0)
                return;
            m_end[station] = std::max(m_end[station], m_end[station + 1]);
            arrive(m_block[station], station + 1, m_end[station]);
            vacate(station);
        }
        admitNextBlock();
    }

    void vacate(int station) {
        m_occupied &= ~bit(station);
        m_done &= ~bit(station);
    }

    void admitNextBlock() {
        if (m_admitted == m_order.size())
            return;
        const int block = m_order[m_admitted++];
        arrive(block, 0, std::max(m_end[0], m_problem.blocks[block].release));
    }

    void arrive(int block, int station, Minutes time) {
        Minutes ready = time;
        for (const int part : m_problem.stations[station].parts) {
            const double pieces = m_problem.blocks[block].pieces[part];
            if (pieces <= 0)
                continue;
            const PartStore& buffer = m_scorer.m_buffers[part];
            m_dry[part] = std::max(m_dry[part], static_cast<double>(time) - buffer.capacity) + buffer.perPiece * pieces;
            ready = std::max(ready, roundedUp(std::max(0.0, m_dry[part])));
        }
        m_block[station] = block;
        m_occupied |= bit(station);
        m_turn[station] = (ready << kStationBits) + (kMostStations - 1 - station);
    }

    const QuickScorer& m_scorer;
    const Problem& m_problem;
    std::span<const int> m_order;
    int m_stations;
    std::size_t m_admitted = 0;
    std::uint64_t m_occupied = 0; ///< A bit for each station.
    std::uint64_t m_done = 0;     ///< Likewise, where the block's work is timed.
    Score m_score;
    /// When a station's job is ready, above its distance from the end of the line: the smallest goes first.
    std::array<Minutes, kMostStations> m_turn;
    std::array<Minutes, kMostStations> m_end; ///< Of the station's work; once it is empty, when its block left.
    std::array<int, kMostStations> m_block;
    std::array<Minutes, kMostResources + 1> m_teamFree; ///< By team + 1.
    std::array<double, kMostResources> m_dry;
};

bool QuickScorer::covers(const Problem& problem) {
    return problem.stationCount() > 0 && problem.stationCount() <= kMostStations &&
           std::max(problem.teamCount(), problem.partCount()) <= kMostResources &&
           std::ranges::all_of(problem.stations, [](const auto& station) { return station.outages.empty(); }) &&
           std::ranges::all_of(problem.teams, [](const auto& team) { return team.absences.empty(); });
}

QuickScorer::QuickScorer(const Problem& problem) : m_problem(problem), m_efficiency(problem.stationCount(), 1.0) {
    for (const Problem::Block& block : problem.blocks) {
        for (const Problem::Work& work : block.work)
            m_minutes.push_back(60.0 * work.hours);
    }
    for (const Problem::Team& team : problem.teams)
        m_efficiency.insert(m_efficiency.end(), team.efficiency.begin(), team.efficiency.end());
    for (const Problem::Part& part : problem.parts) {
        const double perPiece = 60.0 / part.rate;
        m_buffers.push_back({perPiece, perPiece * part.capacity, perPiece * part.stock});
    }
}

Score QuickScorer::score(std::span<const int> order, std::span<const int> teams) const {
    return Pass(*this, order).run(teams);
}

} // namespace panelplan::paper
