#include "core/engine/search/general/sequencing.h"

#include "core/engine/problem/breaches.h"
#include "core/engine/search/run/tuning.h"

#include <map>
#include <ranges>

namespace panelplan {
namespace {

using SequenceKind = Problem::SequenceRule::Kind;
using Run = std::vector<int>;

bool areTied(const Problem& problem, int one, int other) {
    return std::ranges::any_of(problem.sequenceRules, [&](const Problem::SequenceRule& rule) {
        return rule.kind == SequenceKind::Together && rule.groups[one] >= 0 && rule.groups[one] == rule.groups[other];
    });
}

/// Each group gathers at its first block. Rules of small groups come last, so those stay whole inside larger ones.
std::vector<int> gathered(const Problem& problem, std::vector<int> order) {
    std::vector<const Problem::SequenceRule*> rules;
    for (const Problem::SequenceRule& rule : problem.sequenceRules) {
        if (rule.kind == SequenceKind::Together)
            rules.push_back(&rule);
    }
    std::ranges::stable_sort(rules, std::greater{}, [](const auto* rule) { return std::ranges::max(rule->groups); });
    for (const Problem::SequenceRule* rule : rules) {
        std::map<int, int> firstOfGroup;
        // The group that entered last goes on.
        if (const std::vector<int>& entered = problem.start.entered[rule - problem.sequenceRules.data()];
            !entered.empty())
            firstOfGroup[entered.back()] = -1;
        std::vector<int> places(problem.blocks.size());
        for (int position = static_cast<int>(problem.start.blocks.size()); position < std::ssize(order); ++position) {
            const int group = rule->groups[order[position]];
            places[order[position]] = group < 0 ? position : firstOfGroup.try_emplace(group, position).first->second;
        }
        std::stable_sort(order.begin() + std::ssize(problem.start.blocks), order.end(),
                         [&](int one, int other) { return places[one] < places[other]; });
    }
    return order;
}

/// Takes the first of the next runs that adds no breach. With `spreads`, those that spacing rules pick are first spread
/// evenly over the order, so that they do not pile up at its end.
std::vector<int> spaced(const Problem& problem, std::span<const int> wished, bool spreads) {
    std::vector<int> order(wished.begin(), wished.begin() + std::ssize(problem.start.blocks));
    std::vector<std::pair<double, Run>> runs;
    for (const int block : wished.subspan(order.size())) {
        if (runs.empty() || !areTied(problem, runs.back().second.back(), block))
            runs.emplace_back();
        runs.back().second.push_back(block);
    }
    std::map<std::vector<bool>, std::vector<double*>> kinds;
    for (auto& [place, run] : runs) {
        std::vector<bool> kind;
        kind.reserve(problem.sequenceRules.size());
        for (const Problem::SequenceRule& rule : problem.sequenceRules)
            kind.push_back(spreads && rule.kind == SequenceKind::Spacing &&
                           std::ranges::any_of(run, [&](int block) { return rule.groups[block] >= 0; }));
        kinds[kind].push_back(&place);
    }
    for (const auto& [kind, places] : kinds) {
        for (int rank = 0; rank < std::ssize(places); ++rank)
            *places[rank] = (rank + 0.5) / static_cast<double>(places.size());
    }
    std::ranges::stable_sort(runs, {}, &std::pair<double, Run>::first);

    for (auto next = runs.begin(); next != runs.end(); ++next) {
        const int placed = static_cast<int>(order.size());
        const auto breachesWith = [&](const auto& candidate) {
            order.insert(order.end(), candidate.second.begin(), candidate.second.end());
            const int breaches =
                breachesAround(problem, order, placed, static_cast<int>(order.size()), SequenceKind::Spacing);
            order.resize(placed);
            return breaches;
        };
        const auto candidates = std::ranges::subrange(
            next, next + std::min<std::ptrdiff_t>(runs.end() - next, tuning::general::kRunsConsidered));
        const auto chosen = breachesWith(*next) == 0 ? next : std::ranges::min_element(candidates, {}, breachesWith);
        std::rotate(next, chosen, chosen + 1);
        order.insert(order.end(), next->second.begin(), next->second.end());
    }
    return order;
}

/// A descent that also takes moves of equal worth, each from near a breach to anywhere.
void mendBreaches(const Problem& problem, const OrderRules& rules, std::vector<int>& order, Random& random) {
    const int count = problem.blockCount();
    std::vector<Breach> breaches = breachesOf(problem, order);
    std::vector<int> trial;
    for (int tries = tuning::general::mendingTries(count, static_cast<int>(problem.sequenceRules.size()));
         tries > 0 && !breaches.empty(); --tries) {
        const Breach breach = breaches[random.below(static_cast<int>(breaches.size()))];
        const int reach = std::min(count, problem.sequenceRules[breach.rule].of);
        const int near =
            random.chance(0.2) ? random.below(count) : std::max(0, breach.position - random.below(reach + 1));
        const int far = random.below(count);
        if (near == far)
            continue;
        const Exchange exchange = drawExchange(problem, order, std::min(near, far), std::max(near, far), random);
        exchange.applyTo(trial = order);
        if (rules.allowsChange(trial, exchange.first, exchange.end) &&
            breachesAround(problem, trial, exchange.first, exchange.end) <=
                breachesAround(problem, order, exchange.first, exchange.end)) {
            order.swap(trial);
            breaches = breachesOf(problem, order);
        }
    }
}

} // namespace

void Exchange::applyTo(std::vector<int>& order) const {
    const auto at = order.begin();
    std::rotate(at + first, at + second, at + end);
    const int between = first + end - second;
    std::rotate(at + between, at + between + (firstEnd - first), at + end);
}

Exchange drawExchange(const Problem& problem, std::span<const int> order, int first, int other, Random& random) {
    Exchange exchange{first, first + 1, other, other + 1};
    if (!problem.sequenceRules.empty() && random.chance(tuning::general::kWholeRunShare)) {
        const auto isTiedAt = [&](int position) { return areTied(problem, order[position - 1], order[position]); };
        while (exchange.second > exchange.firstEnd && isTiedAt(exchange.second))
            --exchange.second;
        while (exchange.firstEnd < exchange.second && isTiedAt(exchange.firstEnd))
            ++exchange.firstEnd;
        while (exchange.end < std::ssize(order) && isTiedAt(exchange.end))
            ++exchange.end;
    }
    if (random.chance(tuning::general::kSwapShare))
        return exchange;
    if (random.chance(0.5))
        exchange.firstEnd = exchange.first;
    else
        exchange.second = exchange.end;
    return exchange;
}

void Reorderer::focus(std::span<const int> order, int first, int end) {
    m_first = first;
    m_before.assign(order.begin() + first, order.begin() + end);
    m_breaches = breachesAround(m_problem, order, first, end);
}

std::optional<Reorderer::Change> Reorderer::draw(std::vector<int>& order, int last, Random& random) {
    namespace tuned = tuning::general;
    const int first = m_first;
    const int end = first + static_cast<int>(m_before.size());
    const auto open = std::span(order).first(end);
    if (first == last)
        return std::nullopt;
    const auto change = [&] { return breachesAround(m_problem, order, first, end) - m_breaches; };
    const auto exchangeFrom = [&](int one) {
        const int room = random.chance(tuned::kNearShare) ? std::min(last - one, tuned::kNear) : last - one;
        const Exchange exchange = drawExchange(m_problem, open, one, one + random.between(1, room), random);
        exchange.applyTo(order);
        return exchange;
    };
    for (int tries = 0; tries < tuned::kOrderTries; ++tries, undo(order)) {
        const Exchange exchange = exchangeFrom(first);
        int breaches = change();
        if (breaches == 1) {
            m_unmended.assign(open.begin() + first, open.end());
            for (int mends = 0; mends < tuned::kMendTries && breaches > 0; ++mends) {
                std::ranges::copy(m_unmended, order.begin() + first);
                exchangeFrom(random.between(first, last - 1));
                breaches = change();
            }
        }
        if (breaches <= 0 && m_rules.allowsChange(order, first, end) &&
            !std::ranges::equal(m_before, open.subspan(first)))
            return Change{breaches, exchange.first < exchange.firstEnd && exchange.second < exchange.end};
    }
    return std::nullopt;
}

std::vector<int> withFewBreaches(const Problem& problem, const OrderRules& rules, std::span<const int> wished,
                                 Random& random) {
    std::vector<int> best = rules.repaired(wished);
    const std::vector<int> together = gathered(problem, best);
    for (const bool spreads : {false, true}) {
        const std::size_t breaches = breachesOf(problem, best).size();
        if (breaches == 0)
            return best;
        if (std::vector<int> built = rules.repaired(spaced(problem, together, spreads));
            breachesOf(problem, built).size() < breaches)
            best = std::move(built);
    }
    mendBreaches(problem, rules, best, random);
    return best;
}

std::vector<std::vector<int>> firstOrders(const SearchRun& run, const OrderRules& rules) {
    const bool hasDues = run.features().has(Feature::DueDates);
    std::vector<std::vector<int>> orders{run.best()->order};
    if (hasDues || run.features().has(Feature::Releases)) {
        std::ranges::stable_sort(orders.emplace_back(run.best()->order), {}, [&](int block) {
            const Problem::Block& dates = run.problem().blocks[block];
            return hasDues ? dates.due.value_or(kNever) : dates.release;
        });
    }
    Random random(run.options().seed);
    for (std::vector<int>& order : orders)
        order = withFewBreaches(run.problem(), rules, order, random);
    return orders;
}

} // namespace panelplan
