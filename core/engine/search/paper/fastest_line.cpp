#include "core/engine/search/paper/fastest_line.h"

#include <algorithm>
#include <numeric>

namespace panelplan::paper {

FastestLine::FastestLine(const Problem& problem) : m_stations(problem.stationCount()) {
    for (int block = 0; block < problem.blockCount(); ++block) {
        m_release.push_back(problem.blocks[block].release);
        for (int station = 0; station < m_stations; ++station)
            m_work.push_back(problem.workRange(block, station).first);
    }
}

Minutes FastestLine::totalWork(int block) const {
    const auto first = m_work.begin() + block * m_stations;
    return std::accumulate(first, first + m_stations, Minutes{0});
}

void FastestLine::follow(const Minutes* ahead, int block, Minutes* row) const {
    const int stations = m_stations;
    const Minutes* work = &m_work[block * stations];
    Minutes time = m_release[block];
    for (int station = 0; station < stations; ++station) {
        row[station] = std::max(time, ahead[station + 1]);
        time = row[station] + work[station];
    }
    row[stations] = time;
}

void FastestLine::precede(const Minutes* behind, int block, Minutes* row) const {
    const Minutes* work = &m_work[block * m_stations];
    Minutes time = 0;
    for (int station = m_stations; station > 0; --station) {
        row[station] = std::max(time, behind[station - 1]);
        time = row[station] + work[station - 1];
    }
    row[0] = time;
}

std::vector<Minutes> FastestLine::insertionMakespans(std::span<const int> order, int block) {
    const int count = static_cast<int>(order.size());
    const int width = m_stations + 1;
    m_tails.resize((count + 1) * width);
    std::fill(m_tails.end() - width, m_tails.end(), 0);
    // Each place starts from the end that the release dates of the blocks behind it force.
    std::vector<Minutes> makespans(count + 1);
    for (int position = count - 1; position >= 0; --position) {
        Minutes* tail = &m_tails[position * width];
        precede(tail + width, order[position], tail);
        makespans[position] = std::max(makespans[position + 1], m_release[order[position]] + tail[0]);
    }

    std::vector<Minutes> ahead(width);
    std::vector<Minutes> row(width);
    for (int position = 0; position <= count; ++position) {
        follow(ahead.data(), block, row.data());
        Minutes makespan = makespans[position];
        for (int station = 1; station < width; ++station)
            makespan = std::max(makespan, row[station] + m_tails[position * width + station - 1]);
        makespans[position] = makespan;
        if (position < count) {
            follow(ahead.data(), order[position], row.data());
            std::swap(ahead, row);
        }
    }
    return makespans;
}

} // namespace panelplan::paper
