#include "core/engine/search/pack/pack.h"

#include "core/engine/search/paper/position_update.h"

#include <algorithm>
#include <numeric>

namespace panelplan::hybrid {
namespace {

/// A pack that the planner asks for is cut down to this many visits in all, to bound the memory.
constexpr double kMostVisitsInPack = 8e6;

} // namespace

Pack::Pack(SearchRun& run, const HybridParts& parts)
    : m_run(run), m_parts(parts), m_workers(run.threadCount()), m_random(run.options().seed) {}

double Pack::workPerThread() const {
    const SearchOptions& options = m_run.options();
    const double byIterations = options.iterations ? *options.iterations * tuning::kWorkPerIteration : 1e9;
    if (!options.seconds)
        return byIterations;
    // Once there is something to go by, allow for a machine that is faster or slower than nominal.
    const double elapsed = m_run.elapsedSeconds();
    const double speed = m_workDone > 0 ? std::clamp(m_workDone / m_workers.count() / elapsed, 0.1, 10.0) : 1.0;
    return std::min(byIterations, *options.seconds * speed);
}

void Pack::cool(LocalSearch& search, double until) {
    const double from = m_run.fraction();
    if (from >= until || m_run.isFinished())
        return;
    const double work = (until - from) * workPerThread() * m_workers.count();
    chooseSize(search, work);
    search.begin(m_wolves, m_sections, work / static_cast<double>(m_tasks.size()));
    const double replacements =
        m_parts.selection ? tuning::kReplacementsPerWolf * m_wolves / (1 - tuning::kSelectionFrom) : 0;
    int replaced = 0;
    for (bool isLast = false; !isLast;) {
        const double step = m_run.options().iterations ? 1.0 / *m_run.options().iterations : 0;
        const double progress = std::min(1.0, (m_run.fraction() + step - from) / (until - from));
        for (; m_wolves > 1 && replaced + 1 < replacements * (progress - tuning::kSelectionFrom); ++replaced) {
            if (search.isSettled())
                replaceWorst(search, progress);
        }
        runRound(search, progress);
        isLast = progress >= 1 || m_run.fraction() >= until || m_run.isInterrupted();
        offerBest(search, isLast);
        m_run.endIteration(meanOf(search));
        if (m_run.isFinished())
            break;
    }
    offerBest(search, true);
}

void Pack::chooseSize(const LocalSearch& search, double work) {
    const int threads = m_workers.count();
    const int worthwhile = static_cast<int>(std::clamp(work / search.workPerWolf(), 1.0, 1.0 * tuning::kMostWolves));
    if (const auto asked = m_run.options().population) {
        const double visits = 1.0 * m_run.problem().blockCount() * m_run.problem().stationCount();
        m_wolves = std::max(1, static_cast<int>(std::min<double>(*asked, kMostVisitsInPack / visits)));
        m_sections = std::clamp(threads / m_wolves, 1, search.mostSections());
    } else {
        m_sections = std::clamp(threads / worthwhile, 1, search.mostSections());
        m_wolves = m_sections > 1 ? threads / m_sections : std::max(1, worthwhile / threads) * threads;
    }
    m_tasks.clear();
    for (int task = 0; task < m_wolves * m_sections; ++task)
        m_tasks.push_back({Random(m_random.next())});
}

/// Against the clock every task gets the same time, so that no thread waits; else the same work, so that runs repeat.
void Pack::runRound(LocalSearch& search, double progress) {
    const SearchOptions& options = m_run.options();
    const int tasks = static_cast<int>(m_tasks.size());
    const int turns = (tasks + m_workers.count() - 1) / m_workers.count();
    const bool byClock = !options.iterations;
    const double share = (byClock ? tuning::secondsPerRound(*options.seconds) : tuning::kWorkPerIteration) / turns;
    m_workers.forEach(tasks, [&](int index, int worker) {
        Task& task = m_tasks[index];
        const double end = m_run.elapsedSeconds() + share;
        task.work = 0;
        while (!m_run.isInterrupted()) {
            const double work = search.step(index / m_sections, index % m_sections, worker, progress, task.random);
            task.work += work;
            if (work == 0 || (byClock ? m_run.elapsedSeconds() >= end : task.work >= share))
                break;
        }
    });
    for (const Task& task : m_tasks)
        m_workDone += task.work;
    search.endRound(m_random);
}

void Pack::replaceWorst(LocalSearch& search, double progress) {
    std::vector<int> ranked(m_wolves);
    std::iota(ranked.begin(), ranked.end(), 0);
    std::ranges::stable_sort(ranked, {},
                             [&](int wolf) { return weighted(search.score(wolf), m_run.options().objective); });
    const int omega = ranked.back();
    const int leader = ranked[m_random.below(std::clamp(m_wolves / 2, 1, 3))];
    std::vector<int> order(search.order(leader).begin(), search.order(leader).end());
    if (m_parts.positionUpdate && m_wolves > 3 && m_random.chance(tuning::kPositionUpdateShare)) {
        const auto positionOf = [&](int wolf) { return paper::positionOfOrder(search.order(wolf), m_random); };
        const std::array leaders{positionOf(ranked[0]), positionOf(ranked[1]), positionOf(ranked[2])};
        std::vector<double> position = positionOf(omega);
        // The paper's Gaussian mutation scrambles the whole order; annealing is the mutation here.
        const paper::UpdateStep step = paper::updateStepAt(progress, {.gaussianMutation = false});
        paper::updatePosition(position, {leaders[0], leaders[1], leaders[2]}, step,
                              {0, static_cast<double>(order.size())}, m_random);
        paper::rankIntoOrder(position, order);
    }
    search.replace(omega, leader, order);
}

/// Timing a long plan holds up all threads, so against the clock it may take only a small share of the time.
void Pack::offerBest(LocalSearch& search, bool isLast) {
    const Objective objective = m_run.options().objective;
    const Score score = search.bestScore();
    if (!isBetter(score, m_run.bestScore(), objective))
        return;
    const double now = m_run.elapsedSeconds();
    if (!isLast && !m_run.options().iterations && now < m_nextOffer && isBetter(m_run.bound(), score, objective))
        return;
    m_run.offer(search.bestSchedule());
    m_nextOffer = now + tuning::kTimePerOffer * (m_run.elapsedSeconds() - now);
}

double Pack::meanOf(const LocalSearch& search) const {
    double sum = 0;
    for (int wolf = 0; wolf < m_wolves; ++wolf)
        sum += static_cast<double>(primary(search.score(wolf), m_run.options().objective));
    return sum / m_wolves;
}

} // namespace panelplan::hybrid
