#include "core/replan/route_trial.h"

#include <algorithm>

namespace panelplan {

RouteTrial::RouteTrial(const RunningLine& line, const Routes& routes)
    : m_line(line), m_routes(routes), m_stations(line.problem.stationCount()),
      m_sections(sectionRangesOf(line.problem)), m_steps(line.problem.blocks.size() * m_stations) {
    m_records.assign(m_steps.size(), &line.records.of(-1, -1));
    m_openUntil.resize(m_steps.size());
    for (const auto& [visit, record] : line.records.visits) {
        const int index = visit.first * m_stations + visit.second;
        m_records[index] = &record;
        if (record.hoursToGo > 0.0)
            m_openUntil[index] = record.asOf + (line.goesOnAfterReport(record) ? 1 : 0);
    }
}

bool RouteTrial::holds(const LaneOrders& orders) {
    link(orders);
    m_culprits.clear();
    m_effort += std::ssize(m_present);
    return std::ranges::all_of(m_present, [this](int visit) { return timeWithAllBefore(visit); });
}

void RouteTrial::link(const LaneOrders& orders) {
    for (const int visit : m_present)
        m_steps[visit].state = Step::State::Absent;
    m_present.clear();
    for (std::size_t section = 0; section < orders.size(); ++section) {
        for (const std::vector<int>& lane : orders[section]) {
            for (int ahead = -1; const int block : lane) {
                for (int station = m_sections[section].first; station < m_sections[section].end; ++station) {
                    m_present.push_back(block * m_stations + station);
                    m_steps[m_present.back()] = {.ahead = ahead < 0 ? -1 : ahead * m_stations + station,
                                                 .state = Step::State::Open};
                }
                ahead = block;
            }
        }
    }
}

int RouteTrial::makingRoomFor(int visit) const {
    const int ahead = m_steps[visit].ahead;
    const int next = visit % m_stations + 1;
    const bool movesOn = ahead >= 0 && next < m_stations && m_routes.places[next] == 0 &&
                         m_steps[ahead + 1].state != Step::State::Absent;
    return movesOn ? ahead + 1 : -1;
}

int RouteTrial::untimedBefore(int visit) const {
    for (const int before : {visit % m_stations > 0 ? visit - 1 : -1, m_steps[visit].ahead, makingRoomFor(visit)}) {
        if (before >= 0 && m_steps[before].state != Step::State::Timed)
            return before;
    }
    return -1;
}

bool RouteTrial::timeWithAllBefore(int visit) {
    m_stack.assign(m_steps[visit].state == Step::State::Timed ? 0 : 1, visit);
    while (!m_stack.empty()) {
        const int top = m_stack.back();
        m_steps[top].state = Step::State::Waiting;
        const int before = untimedBefore(top);
        if (before >= 0 && m_steps[before].state == Step::State::Waiting) {
            for (auto jammed = std::ranges::find(m_stack, before); jammed != m_stack.end(); ++jammed)
                m_culprits.push_back(*jammed / m_stations);
            return false;
        }
        if (before >= 0) {
            m_stack.push_back(before);
        } else if (time(top)) {
            m_stack.pop_back();
        } else {
            for (int cause = top; cause >= 0; cause = m_steps[cause].cause)
                m_culprits.push_back(cause / m_stations);
            return false;
        }
    }
    return true;
}

bool RouteTrial::time(int visit) {
    Step& step = m_steps[visit];
    const VisitRecord& record = *m_records[visit];
    const int station = visit % m_stations;
    const auto waitFor = [&step](int cause, Minutes until) {
        if (until > step.arrive)
            std::tie(step.cause, step.arrive) = std::pair(cause, until);
    };
    if (station > 0)
        waitFor(visit - 1, m_steps[visit - 1].end);
    if (record.waiting && step.arrive > record.asOf)
        return false;
    if (step.ahead >= 0)
        waitFor(step.ahead, m_steps[step.ahead].end);
    if (const int moved = makingRoomFor(visit); moved >= 0)
        waitFor(moved, m_steps[moved].arrive);
    if (record.waiting)
        waitFor(-1, record.asOf);

    const Minutes start = std::max({step.arrive, record.start.value_or(0), record.notStarted ? record.asOf : 0});
    const bool isDone = record.end || record.hoursToGo == 0.0;
    const Minutes least = record.start && isDone ? 0 : leastWorkOf(m_line, m_routes, visit / m_stations, station);
    step.end = std::max({start + least, record.end.value_or(0), m_openUntil[visit]});
    step.state = Step::State::Timed;
    return start <= record.start.value_or(kNever) && (!record.arrived || step.arrive <= record.asOf) &&
           (!(record.hoursToGo > 0.0) || start <= record.asOf) &&
           (!isDone || step.end <= record.end.value_or(record.asOf));
}

} // namespace panelplan
