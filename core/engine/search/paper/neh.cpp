#include "core/engine/search/paper/neh.h"

#include "core/engine/search/paper/fastest_line.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace panelplan::paper {
namespace {

/// How many visits one construction may time. It covers every place for 150 blocks on 8 stations.
constexpr double kVisitBudget = 1.6e7;

bool ranksByDueDate(const SearchRun& run) {
    const auto& blocks = run.problem().blocks;
    return run.options().objective != Objective::Makespan &&
           std::any_of(blocks.begin(), blocks.end(), [](const Problem::Block& block) { return block.due.has_value(); });
}

std::vector<int> insertionSequence(const Decoder& decoder, const FastestLine& line, bool byDueDate) {
    const Problem& problem = decoder.run().problem();
    std::vector<std::pair<Minutes, Minutes>> keys;
    keys.reserve(problem.blockCount());
    for (int block = 0; block < problem.blockCount(); ++block)
        keys.emplace_back(byDueDate ? problem.blocks[block].due.value_or(kNever) : 0, -line.totalWork(block));
    std::vector<int> blocks(keys.size());
    std::iota(blocks.begin(), blocks.end(), 0);
    std::stable_sort(blocks.begin(), blocks.end(), [&keys](int one, int other) { return keys[one] < keys[other]; });
    return decoder.rules().repaired(blocks);
}

/// The places for a block that keep it behind its predecessors and push no other past its last position, last first.
std::vector<int> allowedPlaces(const OrderRules& rules, std::span<const int> order, int block) {
    std::vector<char> precedes(order.empty() ? 0 : *std::max_element(order.begin(), order.end()) + 1);
    for (const int predecessor : rules.predecessors(block))
        precedes[predecessor] = 1;
    std::vector<int> places{static_cast<int>(order.size())};
    for (int place = places.front() - 1; place >= rules.firstPosition(block); --place) {
        if (precedes[order[place]] || rules.lastPosition(order[place]) <= place)
            break;
        places.push_back(place);
    }
    return places;
}

/// The first of the places with the best score under all rules.
int bestPlace(Decoder& decoder, std::span<const int> order, int block, std::vector<int> places) {
    if (places.size() == 1)
        return places.front();
    std::sort(places.begin(), places.end());
    const std::vector<Score> scores = decoder.scoreOrders(static_cast<int>(places.size()), [&](int index) {
        std::vector<int> tried(order.begin(), order.end());
        tried.insert(tried.begin() + places[index], block);
        return tried;
    });
    const Objective objective = decoder.run().options().objective;
    const auto best = std::min_element(scores.begin(), scores.end(), [objective](const Score& one, const Score& other) {
        return isBetter(one, other, objective);
    });
    return places[best - scores.begin()];
}

std::vector<int> nehOrder(Decoder& decoder) {
    const Problem& problem = decoder.run().problem();
    const bool byDueDate = ranksByDueDate(decoder.run());
    const double visitsPerTrial = 0.5 * problem.blockCount() * problem.blockCount() * problem.stationCount();
    const auto trials = static_cast<std::ptrdiff_t>(std::max(1.0, kVisitBudget / visitsPerTrial));

    FastestLine line(problem);
    std::vector<int> order;
    for (const int block : insertionSequence(decoder, line, byDueDate)) {
        if (decoder.run().isInterrupted()) {
            order.push_back(block);
            continue;
        }
        std::vector<int> places = allowedPlaces(decoder.rules(), order, block);
        if (std::ssize(places) > trials) {
            // Too many to time in full. By due date the last places are the likely ones, else the relaxation's best.
            if (!byDueDate) {
                const std::vector<Minutes> makespans = line.insertionMakespans(order, block);
                std::partial_sort(places.begin(), places.begin() + trials, places.end(), [&](int one, int other) {
                    return std::pair(makespans[one], one) < std::pair(makespans[other], other);
                });
            }
            places.resize(trials);
        }
        order.insert(order.begin() + bestPlace(decoder, order, block, std::move(places)), block);
    }
    return order;
}

} // namespace

Individual startFromNeh(Decoder& decoder) {
    Dispatcher dispatcher(decoder.run().problem());
    const Schedule& schedule = dispatcher.firstComeFirstServed(decoder.rules().repaired(nehOrder(decoder)));
    decoder.run().offer(schedule);
    return {.order = schedule.order, .teams = decoder.genes().teamsOf(schedule), .score = dispatcher.score()};
}

void runNeh(SearchRun& run) {
    run.setDefaultLimits(std::nullopt, 1);
    Decoder decoder(run);
    if (decoder.settleWithoutSearch())
        return;
    run.endIteration(static_cast<double>(primary(startFromNeh(decoder).score, run.options().objective)));
}

} // namespace panelplan::paper
