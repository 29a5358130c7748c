#include "core/engine/bounds/relaxed_section.h"

namespace panelplan {

RelaxedSection::RelaxedSection(const Problem& problem, const VisitLimits& limits, int first) {
    int station = first;
    do {
        const Problem::Station& here = problem.stations[station];
        const int clock = clockCount();
        m_atStart.push_back(0);
        m_fillTimes.push_back(0);
        for (const int type : here.parts) {
            const Problem::Part& part = problem.parts[type];
            // Without a debt, a block that needs no pieces never finds this clock ahead of its arrival.
            m_atStart.push_back(-minutesToMake(part, std::max(0.0, problem.start.stores[type].stock)));
            m_fillTimes.push_back(minutesToMake(part, part.capacity));
        }
        m_stages.push_back({clock, clockCount(), station > first && here.waiting == 0});
        ++station;
    } while (station < problem.stationCount() && !problem.startsSection(station));

    const int last = station - 1;
    for (int block = 0; block < problem.blockCount(); ++block) {
        m_heads.push_back(static_cast<double>(limits.at(block, first).arrive));
        m_tails.push_back(static_cast<double>(limits.at(block, last).tail));
        for (station = first; station <= last; ++station) {
            const auto work = static_cast<double>(limits.at(block, station).work);
            m_minutes.push_back(work);
            m_advances.push_back(static_cast<double>(limits.at(block, station).stay));
            for (const int type : problem.stations[station].parts) {
                const Problem::Part& part = problem.parts[type];
                m_minutes.push_back(minutesToMake(part, problem.blocks[block].pieces[type]));
                // Fabrication stands still while the work outlasts the refilling.
                m_advances.push_back(m_minutes.back() + std::max(0.0, work - minutesToMake(part, part.capacity)));
            }
        }
    }
}

double RelaxedSection::append(int block, const double* clocks, double* advanced) const {
    const double* minutes = &m_minutes[block * clockCount()];
    double time = m_heads[block];
    int before = 0;
    for (const Stage& stage : m_stages) {
        const double arrival = time = std::max(time, clocks[stage.clock]);
        if (stage.blocksTheOneBefore)
            advanced[before] = arrival;
        for (int part = stage.clock + 1; part < stage.end; ++part) {
            advanced[part] = std::max(clocks[part], arrival - m_fillTimes[part]) + minutes[part];
            time = std::max(time, advanced[part]);
        }
        advanced[stage.clock] = time += minutes[stage.clock];
        for (int part = stage.clock + 1; part < stage.end; ++part)
            advanced[part] = std::max(advanced[part], time - m_fillTimes[part]);
        before = stage.clock;
    }
    return time + m_tails[block];
}

/// Follows each step of `append` the other way.
double RelaxedSection::prepend(int block, const double* clocks, double* advanced) const {
    const double* minutes = &m_minutes[block * clockCount()];
    double time = m_tails[block];
    for (auto stage = m_stages.rbegin(); stage != m_stages.rend(); ++stage) {
        const double fromStart = time = std::max(time, clocks[stage->clock]) + minutes[stage->clock];
        for (int part = stage->clock + 1; part < stage->end; ++part) {
            advanced[part] = std::max(clocks[part], fromStart) + minutes[part];
            time = std::max(time, advanced[part] - m_fillTimes[part]);
        }
        if (stage->blocksTheOneBefore)
            time = std::max(time, clocks[stage[1].clock]);
        advanced[stage->clock] = time;
    }
    return m_heads[block] + time;
}

} // namespace panelplan
