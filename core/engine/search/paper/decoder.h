#pragma once

#include "core/engine/problem/order_rules.h"
#include "core/engine/search/paper/team_genes.h"
#include "core/engine/search/run/search_run.h"
#include "core/engine/support/workers.h"
#include "core/engine/timing/dispatcher.h"

namespace panelplan::paper {

constexpr int kDefaultPopulation = 80;
constexpr int kDefaultIterations = 300;

/// One plan in the paper's encoding.
struct Individual {
    std::vector<double> position; ///< Wolves only; it ranks into `order`.
    std::vector<int> order;       ///< The paper's BSV.
    std::vector<int> teams;       ///< The paper's WAV; see `TeamGenes`.
    Score score;
};

/// What the paper's algorithms share: they make individuals on all cores, and have them timed and ranked here.
class Decoder {
public:
    /// Fills in the order and teams of the individual with this index.
    using Breed = std::function<void(int index, Individual& individual, Random& random)>;

    explicit Decoder(SearchRun& run);

    [[nodiscard]] SearchRun& run() const { return m_run; }
    [[nodiscard]] const OrderRules& rules() const { return m_rules; }
    [[nodiscard]] const TeamGenes& genes() const { return m_genes; }
    /// At least three, so that a pack has its leaders.
    [[nodiscard]] int populationSize() const;

    /// If the problem leaves nothing to search for, offers its plan and returns true.
    bool settleWithoutSearch();

    /// Has `breed` fill each individual, repairs its order and scores it. Results do not depend on the number of
    /// threads. Once the run is interrupted it drops the individuals not yet made, though never the first.
    void makeGeneration(std::vector<Individual>& generation, const Breed& breed);
    [[nodiscard]] bool isBetter(const Individual& one, const Individual& other) const;
    /// Best first; equal ones keep their order.
    void sort(std::vector<Individual>& individuals) const;
    /// Merges the newcomers into the population, which keeps its size and comes out best first. Newcomers win ties, so
    /// that it can drift over a plateau. One that only repeats a score ranks behind all that do not, or copies of the
    /// best would soon fill the population.
    void admit(std::vector<Individual>& population, std::vector<Individual> newcomers) const;
    /// Offers the best of the individuals to the run, and returns their mean for its reports.
    double offerBest(std::span<const Individual> individuals);

    /// The score of each of `count` orders, which may leave out blocks, with each job going to the team that finishes
    /// it first. Orders that an interruption cuts off get the worst score there is.
    [[nodiscard]] std::vector<Score> scoreOrders(int count, const std::function<std::vector<int>(int index)>& orderAt);

private:
    [[nodiscard]] Score score(std::span<const int> order, std::span<const int> teams, int worker);

    SearchRun& m_run;
    OrderRules m_rules;
    TeamGenes m_genes;
    Workers m_workers;
    std::vector<std::unique_ptr<Dispatcher>> m_dispatchers; ///< By worker, made on first use.
    std::uint64_t m_nextStream = 0;
    /// The best so far, at its earliest times. The run's own best may be held back, and then does not compare.
    std::optional<Score> m_offered;
};

} // namespace panelplan::paper
