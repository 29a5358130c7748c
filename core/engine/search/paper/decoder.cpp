#include "core/engine/search/paper/decoder.h"

#include <algorithm>

namespace panelplan::paper {

Decoder::Decoder(SearchRun& run)
    : m_run(run), m_rules(run.problem()), m_genes(run.problem()), m_workers(run.threadCount()),
      m_dispatchers(m_workers.count()) {}

int Decoder::populationSize() const {
    return std::max(3, m_run.options().population.value_or(kDefaultPopulation));
}

bool Decoder::settleWithoutSearch() {
    if (!m_rules.allowsOneOrderOnly() || (m_run.problem().blockCount() > 1 && m_genes.hasChoice()))
        return false;
    m_run.startAsEntered();
    return true;
}

void Decoder::makeGeneration(std::vector<Individual>& generation, const Breed& breed) {
    m_workers.forEach(static_cast<int>(generation.size()), [&](int index, int worker) {
        Individual& individual = generation[index];
        if (index > 0 && m_run.isInterrupted()) {
            individual.order.clear();
            return;
        }
        Random random(m_run.options().seed, m_nextStream + index);
        breed(index, individual, random);
        if (!m_rules.isFree())
            individual.order = m_rules.repaired(individual.order);
        individual.score = score(individual.order, m_genes.byVisit(individual.teams, individual.order), worker);
    });
    m_nextStream += generation.size();
    std::erase_if(generation, [](const Individual& individual) { return individual.order.empty(); });
}

bool Decoder::isBetter(const Individual& one, const Individual& other) const {
    return panelplan::isBetter(one.score, other.score, m_run.options().objective);
}

void Decoder::sort(std::vector<Individual>& individuals) const {
    std::stable_sort(individuals.begin(), individuals.end(),
                     [this](const Individual& one, const Individual& other) { return isBetter(one, other); });
}

void Decoder::admit(std::vector<Individual>& population, std::vector<Individual> newcomers) const {
    const std::size_t size = population.size();
    std::vector<Individual> candidates = std::move(newcomers);
    std::ranges::move(population, std::back_inserter(candidates));
    sort(candidates);
    population.clear();
    std::vector<Individual> repeats;
    for (Individual& candidate : candidates) {
        const bool isNew = population.empty() || isBetter(population.back(), candidate);
        (isNew ? population : repeats).push_back(std::move(candidate));
    }
    std::ranges::move(repeats, std::back_inserter(population));
    population.resize(size);
}

double Decoder::offerBest(std::span<const Individual> individuals) {
    const Objective objective = m_run.options().objective;
    const Individual* best = individuals.data();
    double sum = 0;
    for (const Individual& individual : individuals) {
        sum += static_cast<double>(primary(individual.score, objective));
        if (isBetter(individual, *best))
            best = &individual;
    }
    if (!m_offered || panelplan::isBetter(best->score, *m_offered, objective)) {
        m_offered = best->score;
        const std::vector<int> teams = m_genes.byVisit(best->teams, best->order);
        m_run.offer(Dispatcher(m_run.problem()).firstComeFirstServed(best->order, teams));
    }
    return sum / static_cast<double>(individuals.size());
}

std::vector<Score> Decoder::scoreOrders(int count, const std::function<std::vector<int>(int index)>& orderAt) {
    std::vector<Score> scores(count, {.makespan = kNever, .tardiness = kNever, .breaches = INT32_MAX});
    m_workers.forEach(count, [&](int index, int worker) {
        if (!m_run.isInterrupted())
            scores[index] = score(orderAt(index), {}, worker);
    });
    return scores;
}

Score Decoder::score(std::span<const int> order, std::span<const int> teams, int worker) {
    if (!m_dispatchers[worker])
        m_dispatchers[worker] = std::make_unique<Dispatcher>(m_run.problem());
    m_dispatchers[worker]->firstComeFirstServed(order, teams);
    return m_dispatchers[worker]->score();
}

} // namespace panelplan::paper
