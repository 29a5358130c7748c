#pragma once

#include "core/engine/timing/dispatcher.h"
#include "core/plan/workspace.h"

namespace panelplan {

constexpr double kMaxHoursSpread = 1;
constexpr double kMaxStopsPer100Hours = 100;
constexpr double kMaxStopHours = 1000;
constexpr int kMaxRiskRuns = 1'000'000;

/// Throws `Error` naming a setting that is out of range.
void checkRiskSettings(const RiskSettings& settings);

/// Sets of runs that share no random number, so that no plan is judged on the runs that it was fitted to.
enum class RunSet { Report, Training, Selection };

/// Draws how long visits really take. A draw depends on the seed, set, run and visit alone, so different plans meet
/// the same luck and threads change nothing.
class Sampler {
public:
    Sampler(const RiskSettings& settings, RunSet set);

    /// Lognormal work with the planned mean, plus the breakdowns and absences that interrupt it.
    [[nodiscard]] Minutes minutes(int run, int visit, Minutes planned) const;

private:
    /// One kind of interruption. Gaps and lengths are exponential.
    struct Stops {
        double perMinute = 0;
        double meanMinutes = 0;
    };

    std::uint64_t m_seed;
    std::vector<double> m_factors; ///< Equally likely factors on the planned minutes.
    std::array<Stops, 2> m_stops;
};

/// By visit, with the dispatch's teams.
[[nodiscard]] std::vector<Minutes> plannedMinutes(const Problem& problem, const Dispatch& dispatch);

/// The times before which a just-in-time plan lets no block enter or finish. Other plans hold nothing back.
class HeldBack {
public:
    HeldBack() = default;
    HeldBack(const Problem& problem, const Schedule& schedule, Objective objective);

    [[nodiscard]] Delays with(std::span<const Minutes> actualMinutes) const {
        return {actualMinutes, m_entries, m_lastStarts};
    }

private:
    std::vector<Minutes> m_entries;
    std::vector<Minutes> m_lastStarts;
};

/// Plays one plan through runs: the order, the lanes, the teams and their sequences of jobs stay, the times give way.
/// The problem and the sampler must outlive it.
class Simulator {
public:
    Simulator(const Problem& problem, const Schedule& schedule, Objective objective, const Sampler& sampler);

    /// Valid until the next call.
    const Schedule& play(int run);
    /// Of the run played last.
    [[nodiscard]] const Score& score() const { return m_dispatcher.score(); }

private:
    const Sampler& m_sampler;
    Dispatcher m_dispatcher;
    HeldBack m_heldBack;
    std::vector<Minutes> m_planned;
    std::vector<Minutes> m_actual;
};

} // namespace panelplan
