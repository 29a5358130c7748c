#include "core/engine/search/pack/pack.h"

#include "core/engine/search/pack/dens.h"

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
    const double hunting = m_parts.hunts && m_wolves > 1 && work >= search.workForHunts() ? tuning::kHuntingShare : 0;
    search.begin(m_wolves, m_sections, (1 - hunting) * work / static_cast<double>(m_tasks.size()));
    anneal(search, std::lerp(until, from, hunting), 0, 1, m_parts.selection && m_wolves > 1);
    if (hunting > 0)
        hunt(search, until);
}

double Pack::shareOfRound() const {
    const SearchOptions& options = m_run.options();
    return options.iterations ? 1.0 / *options.iterations
                              : tuning::secondsPerRound(*options.seconds) / *options.seconds;
}

/// At least one round, unless the run is over.
void Pack::anneal(LocalSearch& search, double until, double firstProgress, double lastProgress, bool selects) {
    const double from = m_run.fraction();
    const auto shareAt = [&](double fraction) { return fraction < until ? (fraction - from) / (until - from) : 1; };
    const double replacements = selects ? tuning::kReplacementsPerWolf * m_wolves / (1 - tuning::kSelectionFrom) : 0;
    int replaced = 0;
    for (bool isLast = false; !isLast && !m_run.isFinished();) {
        const double share = shareAt(m_run.fraction());
        const double next = shareAt(m_run.fraction() + shareOfRound());
        for (; replaced + 1 < replacements * (next - tuning::kSelectionFrom); ++replaced) {
            if (search.isSettled())
                replaceWorst(search);
        }
        runRound(search, std::lerp(firstProgress, lastProgress, share), std::lerp(firstProgress, lastProgress, next));
        isLast = next >= 1 || m_run.fraction() >= until || m_run.isInterrupted();
        offerBest(search, isLast);
        m_run.endIteration(meanOf(search));
    }
    offerBest(search, true);
}

/// In each hunt every wolf sets out from a den, takes a step toward a leader, is warmed and cools again. As `a` falls
/// they are warmed less, and the dens may close in on α.
void Pack::hunt(LocalSearch& search, double until) {
    const double from = m_run.fraction();
    const int hunts = static_cast<int>(
        std::clamp<double>((until - from) / shareOfRound() / tuning::kRoundsPerHunt, 1, tuning::kMostHunts));
    Dens dens(m_wolves, m_run.options().objective);
    for (int done = 0;; ++done) {
        const double a = 1 - 1.0 * done / hunts;
        std::vector<Find> finds;
        finds.reserve(m_wolves);
        for (int wolf = 0; wolf < m_wolves; ++wolf)
            finds.push_back(search.findOf(wolf));
        dens.admit(std::move(finds), a);
        if (done == hunts || m_run.fraction() >= until || m_run.isFinished())
            break;
        for (int wolf = 0; wolf < m_wolves; ++wolf)
            search.setOut(wolf, dens.at(wolf), m_parts.leaders ? dens.ledOrder(wolf, m_random) : dens.at(wolf).order);
        anneal(search, std::lerp(from, until, (done + 1.0) / hunts),
               std::lerp(tuning::kLastHuntFrom, tuning::kFirstHuntFrom, a), tuning::kHuntsUntil, false);
    }
    // The next cooling begins from here.
    search.setOut(0, dens.at(0), dens.at(0).order);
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
void Pack::runRound(LocalSearch& search, double fromProgress, double toProgress) {
    const SearchOptions& options = m_run.options();
    const int tasks = static_cast<int>(m_tasks.size());
    const int turns = (tasks + m_workers.count() - 1) / m_workers.count();
    const bool byClock = !options.iterations;
    const double share = (byClock ? tuning::secondsPerRound(*options.seconds) : tuning::kWorkPerIteration) / turns;
    m_workers.forEach(tasks, [&](int index, int worker) {
        Task& task = m_tasks[index];
        const double began = m_run.elapsedSeconds();
        task.work = 0;
        for (double spent = 0; spent < share && !m_run.isInterrupted();) {
            const double progress = std::lerp(fromProgress, toProgress, spent / share);
            const double work = search.step(index / m_sections, index % m_sections, worker, progress, task.random);
            if (work == 0)
                break;
            task.work += work;
            spent = byClock ? m_run.elapsedSeconds() - began : task.work;
        }
    });
    for (const Task& task : m_tasks)
        m_workDone += task.work;
    search.endRound(m_random);
}

void Pack::replaceWorst(LocalSearch& search) {
    std::vector<int> ranked(m_wolves);
    std::iota(ranked.begin(), ranked.end(), 0);
    std::ranges::stable_sort(ranked, {},
                             [&](int wolf) { return weighted(search.score(wolf), m_run.options().objective); });
    search.copy(ranked.back(), ranked[m_random.below(std::clamp(m_wolves / 2, 1, 3))]);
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
