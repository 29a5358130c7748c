#include "core/replan/history.h"

#include "core/replan/replay.h"

#include <algorithm>

namespace panelplan {
namespace {

/// The orders that might reconcile two blocks' records: the later block moves up place by place, or the earlier one
/// drops behind it.
std::vector<EntryOrder> ordersToTry(const EntryOrder& entry, const Contradiction& contradiction) {
    constexpr int kFarthest = 12;
    const auto positionOf = [&](int block) { return std::ranges::find(entry.order, block) - entry.order.begin(); };
    const auto ahead = positionOf(contradiction.visits.front().first);
    const auto behind = positionOf(contradiction.visits.back().first);
    std::vector<EntryOrder> orders;
    const auto add = [&](auto first, auto middle) {
        EntryOrder& other = orders.emplace_back(entry);
        for (auto position = middle; position <= behind; ++position)
            other.offPlan[other.order[position]] = true;
        std::rotate(other.order.begin() + first, other.order.begin() + middle, other.order.begin() + behind + 1);
    };
    for (auto position = std::min(behind - 1, ahead + kFarthest); position >= ahead; --position)
        add(position, behind);
    if (behind > ahead + 1)
        add(ahead, ahead + 1);
    return orders;
}

/// Records may clash only because of the order that was assumed. This takes another if that reconciles them all.
void reconcile(const RunningLine& line, EntryOrder& entry, QList<Contradiction>& contradictions) {
    constexpr int kMostTries = 100;
    EntryOrder best = entry;
    QList<Contradiction> left = contradictions;
    for (int tries = 0, next = 0; next < left.size() && tries < kMostTries;) {
        for (EntryOrder& other : ordersToTry(best, left[next++])) {
            QList<Contradiction> found;
            std::ignore = deadlinesOf(line, other, found);
            ++tries;
            if (found.size() < left.size()) {
                best = std::move(other);
                left = found;
                next = 0;
                break;
            }
        }
    }
    if (left.isEmpty()) {
        entry = std::move(best);
        contradictions.clear();
    }
}

} // namespace

History historyOf(const RunningLine& line) {
    EntryOrder entry = entryOrderOf(line);
    History history{.contradictions = faultyRecords(line)};
    std::vector<Deadlines> deadlines;
    if (history.contradictions.isEmpty()) {
        deadlines = deadlinesOf(line, entry, history.contradictions);
        if (!history.contradictions.isEmpty()) {
            reconcile(line, entry, history.contradictions);
            QList<Contradiction> known;
            deadlines = deadlinesOf(line, entry, known);
        }
    }
    if (history.contradictions.isEmpty() && line.problem.stationCount() > 0) {
        history.schedule = replayed(line, entry, std::move(deadlines));
        history.contradictions = staffingClashes(line, history.schedule);
    } else {
        history.schedule = openSchedule(line.problem, entry.order);
    }
    for (int block = 0; block < line.problem.blockCount(); ++block) {
        if (!line.baseline.knows[block] && !entry.offPlan[block])
            history.schedule.order.push_back(block);
    }
    return history;
}

} // namespace panelplan
