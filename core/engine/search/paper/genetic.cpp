#include "core/engine/search/paper/genetic.h"

#include "core/engine/search/paper/neh.h"

#include <algorithm>
#include <numeric>

namespace panelplan::paper {
namespace {

constexpr double kGeneticCrossoverProbability = 0.8;
/// For the order and for the teams, each.
constexpr double kGeneticMutationProbability = 0.6;
constexpr int kTournamentSize = 4;

/// The population is ranked best first.
const Individual& tournamentWinner(const std::vector<Individual>& population, Random& random) {
    const int size = static_cast<int>(population.size());
    int winner = size;
    for (int drawn = 0; drawn < kTournamentSize; ++drawn)
        winner = std::min(winner, random.below(size));
    return population[winner];
}

/// Swaps two blocks or moves one, with equal chances.
void mutateOrder(std::vector<int>& order, Random& random) {
    const int size = static_cast<int>(order.size());
    const int from = random.below(size);
    const int to = random.below(size);
    if (random.chance(0.5)) {
        std::swap(order[from], order[to]);
        return;
    }
    const int block = order[from];
    order.erase(order.begin() + from);
    order.insert(order.begin() + to, block);
}

void breedChild(Individual& child, const std::vector<Individual>& parents, const TeamGenes& genes, Random& random) {
    child = tournamentWinner(parents, random);
    if (random.chance(kGeneticCrossoverProbability)) {
        const Individual& partner = tournamentWinner(parents, random);
        const int one = random.below(static_cast<int>(child.order.size()));
        const int other = random.below(static_cast<int>(child.order.size()));
        crossOrders(child.order, partner.order, std::min(one, other), std::max(one, other));
        crossTeams(child.teams, partner.teams, random);
    }
    if (random.chance(kGeneticMutationProbability))
        mutateOrder(child.order, random);
    if (random.chance(kGeneticMutationProbability))
        genes.mutate(child.teams, 1, random);
}

} // namespace

void crossOrders(std::span<int> order, std::span<const int> partner, int first, int last) {
    std::vector<char> inside(order.size());
    for (int position = first; position <= last; ++position)
        inside[order[position]] = 1;
    std::copy_if(partner.begin(), partner.end(), order.begin() + first, [&](int block) { return inside[block]; });
}

void runGenetic(SearchRun& run) {
    run.setDefaultLimits(std::nullopt, kDefaultIterations);
    Decoder decoder(run);
    if (decoder.settleWithoutSearch())
        return;
    const Individual neh = startFromNeh(decoder);
    std::vector<Individual> parents(decoder.populationSize());
    decoder.makeGeneration(parents, [&](int index, Individual& individual, Random& random) {
        if (index == 0) {
            individual = neh;
            return;
        }
        individual.order.resize(run.problem().blockCount());
        std::iota(individual.order.begin(), individual.order.end(), 0);
        random.shuffle(individual.order);
        individual.teams = decoder.genes().randomTeams(random);
    });
    decoder.sort(parents);
    run.report(decoder.offerBest(parents));

    while (!run.isFinished()) {
        std::vector<Individual> children(parents.size());
        decoder.makeGeneration(children, [&](int /*index*/, Individual& child, Random& random) {
            breedChild(child, parents, decoder.genes(), random);
        });
        decoder.admit(parents, std::move(children));
        run.endIteration(decoder.offerBest(parents));
    }
}

} // namespace panelplan::paper
