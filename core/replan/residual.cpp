#include "core/replan/residual.h"

#include "core/replan/counted_store.h"

#include <algorithm>
#include <utility>

namespace panelplan {
namespace {

/// The part of the windows from `from` on, counted from `now`.
std::vector<Interval> windowsFrom(const std::vector<Interval>& windows, Minutes from, Minutes now) {
    std::vector<Interval> rest;
    for (const Interval& window : windows) {
        if (window.to > from)
            rest.push_back({std::max(window.from, from) - now, window.to - now});
    }
    return rest;
}

class ResidualBuilder {
public:
    ResidualBuilder(const Problem& problem, const Records& records, const Schedule& known)
        : m_whole(withLateParts(problem, records)), m_records(records), m_known(known), m_past(known, records),
          m_now(records.now), m_index(problem.blocks.size(), -1) {}

    Residual build() {
        m_result.now = m_now;
        copyPast();
        m_rest = {m_whole.stations, m_whole.teams, m_whole.parts};
        m_rest.start.teamsFree.resize(m_whole.teams.size());
        for (Problem::Station& station : m_rest.stations)
            station.outages = windowsFrom(station.outages, m_now, m_now);
        for (Problem::Team& team : m_rest.teams)
            team.absences = windowsFrom(team.absences, m_now, m_now);
        for (const int block : m_result.blocks)
            m_rest.blocks.push_back(restOf(m_whole.blocks[block]));
        for (int position = 0; position < m_past.enteredCount() - finishedCount(); ++position)
            putOnLine(m_known.order[finishedCount() + position], position);
        for (int part = 0; part < m_whole.partCount(); ++part)
            takeStock(part);
        m_result.problem = std::move(m_rest);
        m_result.schedule = m_result.remainderOf(m_known);
        return std::move(m_result);
    }

private:
    [[nodiscard]] int finishedCount() const { return static_cast<int>(m_result.past.order.size()); }

    void copyPast() {
        const int stations = m_whole.stationCount();
        Schedule& past = m_result.past;
        past = {.stationCount = stations, .visits = m_known.visits};
        for (const int block : m_known.order) {
            if (stations > 0 && m_past.hasEnded(block, stations - 1))
                past.order.push_back(block);
        }
        m_result.sunk = scoreOf(m_whole, past);
        for (int block = 0; block < m_whole.blockCount(); ++block) {
            for (int station = 0; station < stations; ++station) {
                Visit& visit = past.at(block, station);
                if (!m_past.hasBegun(block, station))
                    visit = {kNoTeam, m_past.hasArrived(block, station) ? visit.arrive : kNever, kNever, kNever,
                             kNever};
            }
            if (stations > 0 && m_past.hasEnded(block, stations - 1))
                continue;
            m_index[block] = static_cast<int>(m_result.blocks.size());
            m_result.blocks.push_back(block);
            m_result.sunk.tardiness += std::max<Minutes>(0, m_now - m_whole.blocks[block].due.value_or(m_now));
        }
    }

    [[nodiscard]] Problem::Block restOf(const Problem::Block& whole) const {
        Problem::Block block{whole.work, whole.pieces, std::max<Minutes>(0, whole.release - m_now)};
        if (whole.due)
            block.due = std::max<Minutes>(0, *whole.due - m_now);
        for (const int earlier : whole.after) {
            if (!m_past.hasArrived(earlier, 0))
                block.after.push_back(m_index[earlier]);
        }
        if (whole.lastPosition >= m_past.enteredCount() && whole.lastPosition != block.lastPosition) {
            block.firstPosition = std::max(0, whole.firstPosition - finishedCount());
            block.lastPosition = whole.lastPosition - finishedCount();
        }
        return block;
    }

    void putOnLine(int whole, int position) {
        Problem::Block& block = m_rest.blocks[m_index[whole]];
        block.release = 0;
        block.after.clear();
        block.firstPosition = block.lastPosition = position;
        int standsAt = 0;
        while (standsAt + 1 < m_whole.stationCount() && m_past.hasArrived(whole, standsAt + 1))
            ++standsAt;
        m_rest.start.blocks.push_back({m_index[whole], standsAt});
        for (int station = 0; station < m_whole.stationCount() && m_past.hasBegun(whole, station); ++station) {
            const Visit& visit = m_known.at(whole, station);
            const Minutes left = std::max<Minutes>(0, visit.end - m_now);
            block.work[station] = {.hours = toHours(left)};
            if (left == 0)
                continue;
            // Its end already holds the pauses.
            m_rest.stations[station].outages = windowsFrom(m_whole.stations[station].outages, visit.end, m_now);
            if (visit.team != kNoTeam)
                m_rest.start.teamsFree[visit.team] = std::max(m_rest.start.teamsFree[visit.team], left);
        }
    }

    /// Blocks that have arrived have taken their pieces; one that still waits needs only what the buffer owes it.
    void takeStock(int part) {
        const Problem::Part& type = m_whole.parts[part];
        PartStore store(m_whole, part);
        CountedStore counted(store, m_records.ofPart(part));
        int waiting = -1;
        for (const int block : m_known.order) {
            if (!m_past.hasArrived(block, type.station))
                break;
            if (m_whole.blocks[block].pieces[part] <= 0)
                continue;
            const Visit& visit = m_known.at(block, type.station);
            counted.advanceTo(visit.arrive);
            store.withdraw(visit.arrive, m_whole.blocks[block].pieces[part]);
            if (m_past.hasBegun(block, type.station))
                counted.settle(visit.start);
            else
                waiting = m_index[block];
            if (m_index[block] >= 0)
                m_rest.blocks[m_index[block]].pieces[part] = 0;
        }
        counted.advanceTo(m_now);
        double stock = store.stockAt(m_now);
        if (waiting >= 0 && stock < 0)
            m_rest.blocks[waiting].pieces[part] = -std::exchange(stock, 0.0);
        m_rest.start.stores.push_back({stock, windowsFrom(m_whole.start.stores[part].stopped, m_now, m_now)});
    }

    const Problem m_whole;
    const Records& m_records;
    const Schedule& m_known;
    Past m_past;
    Minutes m_now;
    std::vector<int> m_index; ///< By block of the project: its index in the rest, or -1.
    Problem m_rest;
    Residual m_result;
};

} // namespace

Schedule Residual::remainderOf(const Schedule& whole) const {
    Schedule rest{.stationCount = past.stationCount};
    for (const int block : whole.order) {
        const auto found = std::ranges::lower_bound(blocks, block);
        if (found != blocks.end() && *found == block)
            rest.order.push_back(static_cast<int>(found - blocks.begin()));
    }
    const auto since = [this](Minutes time) { return std::max<Minutes>(0, time - now); };
    for (const int block : blocks) {
        for (int station = 0; station < past.stationCount; ++station) {
            const Visit& visit = whole.at(block, station);
            rest.visits.push_back({past.at(block, station).start == kNever ? visit.team : kNoTeam, since(visit.arrive),
                                   since(visit.start), since(visit.end), since(visit.leave)});
        }
    }
    return rest;
}

Schedule Residual::joined(const Schedule& rest) const {
    Schedule whole = past;
    for (const int index : rest.order) {
        const int block = blocks[index];
        whole.order.push_back(block);
        for (int station = whole.stationCount - 1; station >= 0; --station) {
            Visit& visit = whole.at(block, station);
            const Visit& planned = rest.at(index, station);
            if (visit.start == kNever)
                visit = {planned.team, visit.arrive, now + planned.start, now + planned.end};
            if (visit.arrive == kNever)
                visit.arrive = now + planned.arrive;
            visit.leave = station + 1 < whole.stationCount ? whole.at(block, station + 1).arrive : visit.end;
        }
    }
    return whole;
}

Score Residual::joined(const Score& rest) const {
    return {blocks.empty() ? sunk.makespan : now + rest.makespan, sunk.tardiness + rest.tardiness,
            sunk.surcharge + rest.surcharge, sunk.earliness + rest.earliness, sunk.breaches + rest.breaches};
}

Residual residualOf(const Plan& plan) {
    return residualOf(plan.problem, recordsOf(plan), plan.schedule);
}

Residual residualOf(const Problem& problem, const Records& records, const Schedule& known) {
    return ResidualBuilder(problem, records, known).build();
}

} // namespace panelplan
