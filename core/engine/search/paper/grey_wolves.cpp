#include "core/engine/search/paper/grey_wolves.h"

#include "core/engine/search/paper/decoder.h"
#include "core/engine/search/paper/neh.h"

#include <algorithm>

namespace panelplan::paper {
namespace {

/// One wolf in so many starts from NEH's order and teams.
constexpr int kWolvesPerNehWolf = 10;
/// The paper's f.
constexpr int kMutatedTeams = 4;

/// The one range that the paper names, in its ROV rule.
Bounds boundsOf(const Problem& problem) {
    return {0, static_cast<double>(problem.blockCount())};
}

/// Best first. It is short of wolves only if the run was interrupted.
std::vector<Individual> firstPack(Decoder& decoder, const Ingredients& ingredients) {
    const Problem& problem = decoder.run().problem();
    const std::size_t size = decoder.populationSize();
    const int nehWolves = ingredients.nehStart ? std::max(1, decoder.populationSize() / kWolvesPerNehWolf) : 0;
    const Individual neh = ingredients.nehStart ? startFromNeh(decoder) : Individual();
    const auto complete = [&decoder](Individual& wolf, Random& random) {
        rankIntoOrder(wolf.position, wolf.order);
        wolf.teams = decoder.genes().randomTeams(random);
    };

    std::vector<Individual> pack(size);
    decoder.makeGeneration(pack, [&](int index, Individual& wolf, Random& random) {
        if (index < nehWolves) {
            wolf = neh;
            wolf.position = positionOfOrder(neh.order, random);
        } else {
            wolf.position = randomPosition(problem.blockCount(), boundsOf(problem), random);
            complete(wolf, random);
        }
    });
    if (ingredients.oppositeWolves) {
        std::vector<Individual> opposites(pack.size());
        decoder.makeGeneration(opposites, [&](int index, Individual& wolf, Random& random) {
            wolf.position = oppositePosition(pack[index].position, boundsOf(problem));
            complete(wolf, random);
        });
        std::move(opposites.begin(), opposites.end(), std::back_inserter(pack));
    }
    decoder.sort(pack);
    pack.resize(std::min(size, pack.size()));
    return pack;
}

} // namespace

void runGreyWolves(SearchRun& run, const Ingredients& ingredients) {
    run.setDefaultLimits(std::nullopt, kDefaultIterations);
    Decoder decoder(run);
    if (decoder.settleWithoutSearch())
        return;
    std::vector<Individual> pack = firstPack(decoder, ingredients);
    run.report(decoder.offerBest(pack));

    while (!run.isFinished()) {
        const double progress = run.fraction();
        const UpdateStep step = updateStepAt(progress, ingredients);
        const double mutationProbability = teamMutationProbability(progress);
        const Leaders leaders{pack[0].position, pack[1].position, pack[2].position};
        std::vector<Individual> moved(pack.size());
        decoder.makeGeneration(moved, [&](int index, Individual& wolf, Random& random) {
            wolf = pack[index];
            updatePosition(wolf.position, leaders, step, boundsOf(run.problem()), random);
            rankIntoOrder(wolf.position, wolf.order);
            if (random.chance(kTeamCrossoverProbability))
                crossTeams(wolf.teams, pack[random.below(3)].teams, random);
            if (random.chance(mutationProbability))
                decoder.genes().mutate(wolf.teams, kMutatedTeams, random);
        });
        decoder.admit(pack, std::move(moved));
        run.endIteration(decoder.offerBest(pack));
    }
}

} // namespace panelplan::paper
