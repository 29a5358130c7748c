#include "core/replan/history.h"

#include "core/replan/replay.h"

#include <algorithm>
#include <ranges>

namespace panelplan {
namespace {

/// Two blocks' records may be reconciled if the later block moves up place by place, or the earlier one drops behind
/// it.
void addOrderGuesses(const Routes& routes, int section, const Contradiction& contradiction,
                     std::vector<Guess>& guesses) {
    constexpr int kFarthest = 12;
    const std::vector<int>& order = routes.orders[section];
    const auto ahead = std::ranges::find(order, contradiction.visits.front().first) - order.begin();
    const auto behind = std::ranges::find(order, contradiction.visits.back().first) - order.begin();
    for (auto position = std::min(behind - 1, ahead + kFarthest); position >= ahead; --position)
        guesses.push_back({Guess::Kind::AheadOf, section, order[behind], order[position]});
    if (behind > ahead + 1)
        guesses.push_back({Guess::Kind::Behind, section, order[ahead], order[behind]});
}

/// The records may name the wrong two: any block on the way from one to the other may have been elsewhere.
std::vector<Guess> guessesAt(const RunningLine& line, const Routes& routes, const Contradiction& contradiction) {
    constexpr std::size_t kMostSuccessions = 12;
    std::vector<Guess> guesses;
    const std::vector<StationRange> sections = sectionRangesOf(line.problem);
    const auto addOtherLanes = [&](int section, int block) {
        for (int lane = 0; lane < line.problem.stations[sections[section].first].lanes; ++lane) {
            if (lane != routes.lanes[section][block] &&
                hasLane(line.problem.lanesFor(block, sections[section].first), lane))
                guesses.push_back({Guess::Kind::InLane, section, block, lane});
        }
    };
    for (int section = 0; section < std::ssize(sections); ++section) {
        addOtherLanes(section, contradiction.visits.back().first);
        addOtherLanes(section, contradiction.visits.front().first);
        addOrderGuesses(routes, section, contradiction, guesses);
    }
    const Sightings sightings(line);
    for (const auto& [section, ahead, behind] : contradiction.through | std::views::take(kMostSuccessions)) {
        addOtherLanes(section, behind);
        for (int earlier = section; earlier >= 0; --earlier) {
            guesses.push_back({Guess::Kind::AheadOf, earlier, behind, ahead});
            const auto fromLast = routes.orders[earlier] | std::views::reverse;
            const auto lastSeen = std::ranges::find_if(
                fromLast, [&](int block) { return sightings.firstBegun(block, sections[earlier].first) >= 0; });
            if (lastSeen != fromLast.end() && sightings.firstBegun(behind, sections[earlier].first) < 0)
                guesses.push_back({Guess::Kind::Behind, earlier, behind, *lastSeen});
        }
    }
    return guesses;
}

/// Routes with what follows from them.
struct RecordReading {
    RecordReading(const RunningLine& line, std::vector<Guess> guessed)
        : guesses(std::move(guessed)), routes(routesOf(line, guesses)),
          deadlines(deadlinesOf(line, routes, contradictions)) {}

    std::vector<Guess> guesses;
    Routes routes;
    QList<Contradiction> contradictions;
    std::vector<Deadlines> deadlines;
};

/// Records may clash only because of the routes that were assumed. This takes others if that reconciles them all.
RecordReading reconciledReading(const RunningLine& line) {
    constexpr int kMostTries = 300;
    RecordReading plain(line, {});
    RecordReading best = plain;
    for (int tries = 0, next = 0; next < best.contradictions.size() && tries < kMostTries;) {
        for (const Guess& guess : guessesAt(line, best.routes, best.contradictions[next++])) {
            std::vector<Guess> guesses = best.guesses;
            guesses.push_back(guess);
            RecordReading other(line, std::move(guesses));
            ++tries;
            if (other.contradictions.size() < best.contradictions.size()) {
                best = std::move(other);
                next = 0;
                break;
            }
        }
    }
    return best.contradictions.isEmpty() ? std::move(best) : std::move(plain);
}

} // namespace

History historyOf(const RunningLine& line) {
    History history{openSchedule(line.problem, line.baseline.schedule.order), faultyRecords(line)};
    if (history.contradictions.isEmpty() && line.problem.stationCount() > 0) {
        RecordReading reading = reconciledReading(line);
        history.contradictions = reading.contradictions;
        if (history.contradictions.isEmpty()) {
            history.schedule = replayed(line, reading.routes, std::move(reading.deadlines));
            history.contradictions = staffingClashes(line, history.schedule) + layoutClashes(line, history.schedule);
        }
    }
    std::vector<bool> isListed(line.problem.blocks.size());
    for (const int block : history.schedule.order)
        isListed[block] = true;
    for (int block = 0; block < line.problem.blockCount(); ++block) {
        if (!isListed[block])
            history.schedule.order.push_back(block);
    }
    return history;
}

} // namespace panelplan
