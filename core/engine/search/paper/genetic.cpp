#include "core/engine/search/paper/genetic.h"

#include "core/engine/search/paper/decoder.h"

#include <algorithm>
#include <numeric>

namespace panelplan::paper {
namespace {

constexpr double kGeneticCrossoverProbability = 0.8;
/// For the order and for the teams, each.
constexpr double kGeneticMutationProbability = 0.3;
constexpr int kElite = 2;

/// The better of two drawn from a population that is sorted best first.
const Individual& tournamentWinner(const std::vector<Individual>& population, Random& random) {
    const int size = static_cast<int>(population.size());
    const int one = random.below(size);
    return population[std::min(one, random.below(size))];
}

void moveRandomBlock(std::vector<int>& order, Random& random) {
    const int size = static_cast<int>(order.size());
    const int from = random.below(size);
    const int block = order[from];
    order.erase(order.begin() + from);
    order.insert(order.begin() + random.below(size), block);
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
        moveRandomBlock(child.order, random);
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
    std::vector<Individual> parents(decoder.populationSize());
    decoder.makeGeneration(parents, [&](int /*index*/, Individual& individual, Random& random) {
        individual.order.resize(run.problem().blockCount());
        std::iota(individual.order.begin(), individual.order.end(), 0);
        random.shuffle(individual.order);
        individual.teams = decoder.genes().randomTeams(random);
    });
    run.report(decoder.offerBest(parents));

    std::vector<Individual> children(parents.size());
    while (!run.isFinished()) {
        decoder.sort(parents);
        decoder.makeGeneration(children, [&](int index, Individual& child, Random& random) {
            if (index < kElite)
                child = parents[index];
            else
                breedChild(child, parents, decoder.genes(), random);
        });
        std::swap(parents, children);
        run.endIteration(decoder.offerBest(parents));
    }
}

} // namespace panelplan::paper
