#include "core/replan/entry_order.h"

#include <algorithm>

namespace panelplan {
namespace {

/// What the records say of where one block was, by station.
struct Whereabouts {
    std::vector<Minutes> begunBy;   ///< It had begun there by this time.
    std::vector<Minutes> notGoneAt; ///< It had not passed the station before this time.
    int firstStation = -1;          ///< The first one at which it is recorded to have begun.
};

std::map<int, Whereabouts> whereaboutsOf(const RunningLine& line) {
    const int stations = line.problem.stationCount();
    std::map<int, Whereabouts> all;
    for (const auto& [visit, record] : line.records.visits) {
        if (!record.showsBegun() && !record.notStarted)
            continue;
        const auto [block, station] = visit;
        Whereabouts& where = all[block];
        where.begunBy.resize(stations, kNever);
        where.notGoneAt.resize(stations, -1);
        const bool isOpen = !record.end && (record.notStarted || record.hoursToGo > 0.0);
        where.notGoneAt[station] =
            std::max({record.start.value_or(-1), record.end.value_or(-1), isOpen ? record.asOf + 1 : -1});
        if (!record.showsBegun())
            continue;
        const Minutes begun = record.start.value_or(record.end ? *record.end - 1 : record.asOf);
        for (int passed = 0; passed <= station; ++passed)
            where.begunBy[passed] = std::min(where.begunBy[passed], passed < station ? begun - 1 : begun);
        if (where.firstStation < 0)
            where.firstStation = station;
    }
    return all;
}

bool isSeenAhead(const Whereabouts& one, const Whereabouts& other) {
    for (std::size_t station = 0; station < one.begunBy.size(); ++station) {
        if (one.begunBy[station] < other.notGoneAt[station])
            return true;
    }
    return false;
}

/// Whether the record is of the block's first work. Only there is an early start a sign of jumping the queue; further
/// down it means that the line runs early.
bool isAtEntry(const Problem::Block& block, int station) {
    return std::none_of(block.work.begin(), block.work.begin() + station,
                        [](const Problem::Work& work) { return work.hours > 0; });
}

/// The position to which the records move the block at this one.
int positionSeen(const RunningLine& line, const std::map<int, Whereabouts>& all, const std::vector<int>& order,
                 int position) {
    const int block = order[position];
    const Whereabouts& own = all.at(block);
    const int station = own.firstStation;
    const bool mayJump = !line.baseline.knows[block] || isAtEntry(line.problem.blocks[block], station);
    for (int earlier = position - 1; earlier >= 0; --earlier) {
        const auto other = all.find(order[earlier]);
        const bool isRecorded = other != all.end();
        if (isRecorded && isSeenAhead(other->second, own))
            break;
        if (isRecorded && isSeenAhead(own, other->second)) {
            position = earlier;
            continue;
        }
        const Visit& planned = line.baseline.schedule.at(order[earlier], station);
        if (planned.start < own.begunBy[station] || planned.end <= own.begunBy[station])
            break;
        if (mayJump && (!isRecorded || other->second.firstStation < 0))
            position = earlier;
    }
    return position;
}

} // namespace

EntryOrder entryOrderOf(const RunningLine& line) {
    const std::map<int, Whereabouts> all = whereaboutsOf(line);
    EntryOrder entry{line.baseline.schedule.order, std::vector<bool>(line.problem.blocks.size())};
    for (const auto& [block, where] : all) {
        if (where.firstStation >= 0 && !line.baseline.knows[block]) {
            entry.order.push_back(block);
            entry.offPlan[block] = true;
        }
    }
    for (int position = 0; position < std::ssize(entry.order); ++position) {
        const int block = entry.order[position];
        if (!all.contains(block) || all.at(block).firstStation < 0)
            continue;
        const int seen = positionSeen(line, all, entry.order, position);
        if (seen < position) {
            std::rotate(entry.order.begin() + seen, entry.order.begin() + position, entry.order.begin() + position + 1);
            entry.offPlan[block] = true;
        }
    }
    return entry;
}

} // namespace panelplan
