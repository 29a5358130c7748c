#include "core/replan/sightings.h"

#include <algorithm>

namespace panelplan {

std::vector<StationRange> sectionRangesOf(const Problem& problem) {
    std::vector<StationRange> sections;
    for (int station = 0; station < problem.stationCount(); ++station) {
        if (problem.startsSection(station))
            sections.push_back({station});
        sections.back().end = station + 1;
    }
    return sections;
}

Sightings::Sightings(const RunningLine& line)
    : m_line(line), m_stations(line.problem.stationCount()), m_thereBy(line.problem.blocks.size() * m_stations, kNever),
      m_notGoneAt(m_thereBy.size(), -1) {
    for (const auto& [visit, record] : line.records.visits)
        add(visit.first, visit.second, record);
}

void Sightings::add(int block, int station, const VisitRecord& record) {
    const Problem& problem = m_line.problem;
    const bool isOpen = !record.end && (record.notStarted || record.hoursToGo > 0.0);
    const Minutes seen = std::max({record.start.value_or(-1), record.end.value_or(-1), isOpen ? record.asOf + 1 : -1});
    for (int later = station; later < m_stations; ++later) {
        Minutes& notGoneAt = m_notGoneAt[block * m_stations + later];
        if (later == station || problem.startsSection(later))
            notGoneAt = std::max(notGoneAt, seen);
    }
    if (!record.showsBegun() && !record.waiting && !record.arrived)
        return;
    const auto leastWork = [&](int at) { return problem.blocks[block].work[at].hours > 0 ? 1 : 0; };
    const Minutes begun = record.start.value_or(record.end ? *record.end - leastWork(station) : record.asOf);
    int work = 0;
    for (int passed = record.showsBegun() || record.arrived ? station : station - 1; passed >= 0; --passed) {
        work = passed < station ? std::max(work, leastWork(passed)) : 0;
        m_thereBy[block * m_stations + passed] = std::min(thereBy(block, passed), begun - work);
    }
}

int Sightings::firstBegun(int block, int from) const {
    const auto& visits = m_line.records.visits;
    for (auto each = visits.lower_bound({block, from}); each != visits.end() && each->first.first == block; ++each) {
        if (each->second.showsBegun())
            return each->first.second;
    }
    return -1;
}

std::optional<int> Sightings::laneIn(int block, StationRange section) const {
    for (int station = section.first; station < section.end; ++station) {
        if (const std::optional<int> lane = m_line.records.of(block, station).lane)
            return lane;
    }
    return std::nullopt;
}

bool Sightings::isSeenAhead(int one, int other, StationRange section) const {
    for (int station = section.first; station < section.end; ++station) {
        if (thereBy(one, station) < m_notGoneAt[other * m_stations + station])
            return true;
    }
    return false;
}

void Sightings::addPushes(int ahead, int behind, StationRange section, const std::vector<int>& places) {
    Minutes by = kNever;
    for (int station = std::min(section.end, m_stations - 1); station >= section.first; --station) {
        if (station < section.end)
            by = std::min(by, thereBy(behind, station));
        if (station > section.first && places[station] == 0)
            by = std::min(by, thereBy(behind, station - 1));
        m_thereBy[ahead * m_stations + station] = by = std::min(by, thereBy(ahead, station));
    }
}

} // namespace panelplan
