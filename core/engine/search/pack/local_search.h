#pragma once

#include "core/engine/search/pack/hybrid_parts.h"
#include "core/engine/search/run/search_run.h"
#include "core/engine/search/run/weighted_score.h"
#include "core/engine/support/random.h"

#include <any>

namespace panelplan::hybrid {

/// A plan that a wolf has found.
struct Find {
    Score score;
    std::vector<int> order;
    std::any rest; ///< Whatever else its local search needs to go on from it.
};

/// One kind of local search, with the wolves that it improves. The pack decides who works how long and who is replaced.
///
/// Work is counted in nominal seconds, an estimate from the problem's size that does not depend on the clock.
/// Only `step` is called from several threads, and never twice at once for one wolf and section or one worker.
class LocalSearch {
public:
    virtual ~LocalSearch() = default;

    /// From how much work on a second wolf is worth more than a longer search by the first.
    [[nodiscard]] virtual double workPerWolf() const = 0;
    /// From how much work on hunts are worth more than a longer cooling.
    [[nodiscard]] virtual double workForHunts() const { return tuning::kMostWolves * workPerWolf(); }
    /// Into how many sections a wolf can be cut that threads improve side by side.
    [[nodiscard]] virtual int mostSections() const { return 1; }

    /// Begins a cooling from hot to cold, with all wolves at the run's best plan. `work` is what each section will get.
    virtual void begin(int wolves, int sections, double work) = 0;
    /// Does a little work at this progress of the cooling, from 0 to 1, and returns how much: 0 if there is none
    /// until the next round.
    virtual double step(int wolf, int section, int worker, double progress, Random& random) = 0;
    /// Joins what the sections did.
    virtual void endRound(Random& /*random*/) {}

    /// In minutes.
    [[nodiscard]] virtual Score score(int wolf) const = 0;
    /// Whether wolves can be compared and replaced at present.
    [[nodiscard]] virtual bool isSettled() const { return true; }
    /// Puts a wolf where another is.
    virtual void copy(int wolf, int leader) = 0;

    /// The wolf's best since `begin` or since it set out.
    [[nodiscard]] virtual Find findOf(int wolf) const = 0;
    /// Starts a wolf afresh from a find, with its blocks in an allowed order that is close to the wished one.
    virtual void setOut(int wolf, const Find& find, std::span<const int> wished) = 0;

    /// The best of the wolves' finds.
    [[nodiscard]] virtual Score bestScore() const = 0;
    [[nodiscard]] virtual Schedule bestSchedule() = 0;
};

/// The first of the wolves' `best` whose score none beats. There must be a wolf.
template <class Wolf>
[[nodiscard]] const auto& bestOfWolves(const std::vector<Wolf>& wolves, Objective objective) {
    const auto isAhead = [objective](const Wolf& one, const Wolf& other) {
        return isBetter(one.best.score, other.best.score, objective);
    };
    return std::ranges::min_element(wolves, isAhead)->best;
}

/// Geometric cooling.
[[nodiscard]] inline double temperatureAt(double progress, double hot, double cold) {
    return hot * std::pow(cold / hot, progress);
}

/// By how much a cooling must be hotter than one for the makespan, since a delay also costs tardiness at each late
/// block behind it. It is 1 while the run's best plan has no tardiness that counts.
[[nodiscard]] double tardinessHeat(const SearchRun& run);

/// The minutes by which a move changes a plan: a mean visit on a usual yard, and more where durations vary more.
[[nodiscard]] double moveScaleOf(const Problem& problem);

// Each of these kernels is null for a problem with a feature that it does not know.
[[nodiscard]] std::unique_ptr<LocalSearch> flowShopSearch(const SearchRun& run, const HybridParts& parts);
[[nodiscard]] std::unique_ptr<LocalSearch> waveSearch(const SearchRun& run, const HybridParts& parts);
[[nodiscard]] std::unique_ptr<LocalSearch> baySearch(const SearchRun& run);
/// For the same problems as the last. It improves the run's best plan a station at a time.
[[nodiscard]] std::unique_ptr<LocalSearch> stationSearch(const SearchRun& run);
[[nodiscard]] std::unique_ptr<LocalSearch> taktSearch(const SearchRun& run);
/// Works on the timetable itself, and so on every problem.
[[nodiscard]] std::unique_ptr<LocalSearch> generalSearch(const SearchRun& run);

} // namespace panelplan::hybrid
