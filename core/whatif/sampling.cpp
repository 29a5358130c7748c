#include "core/whatif/sampling.h"

#include "core/base/error.h"
#include "core/engine/support/random.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace panelplan {
namespace {

constexpr int kQuantiles = 4096;

/// Evenly spaced quantiles of a lognormal distribution, scaled to a mean of 1. Picking one is much faster than
/// computing a draw.
std::vector<double> lognormalQuantiles(double deviation) {
    const double sigma = std::sqrt(std::log1p(deviation * deviation));
    std::vector<double> values(kQuantiles);
    double normal = -3.5;
    for (int rank = 0; rank < kQuantiles; ++rank) {
        // Newton's method on the normal distribution function, from the quantile before.
        for (int step = 0; step < 6; ++step) {
            const double excess = std::erfc(-normal / std::numbers::sqrt2) / 2 - (rank + 0.5) / kQuantiles;
            normal -= excess * std::sqrt(2 * std::numbers::pi) * std::exp(normal * normal / 2);
        }
        values[rank] = std::exp(sigma * normal);
    }
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / kQuantiles;
    for (double& value : values)
        value /= mean;
    return values;
}

void requireRange(const QString& setting, double value, double low, double high) {
    if (value >= low && value <= high)
        return;
    const auto text = [](double number) { return QLocale().toString(number, 'g', 10); };
    throw Error(QCoreApplication::translate("Risk", "The risk setting “%1” is %2, but must be from %3 to %4.")
                    .arg(setting, text(value), text(low), text(high)));
}

} // namespace

void checkRiskSettings(const RiskSettings& settings) {
    requireRange(QCoreApplication::translate("Risk", "Spread of work hours"), 100 * settings.hoursSpread, 0,
                 100 * kMaxHoursSpread);
    requireRange(QCoreApplication::translate("Risk", "Breakdowns"), settings.breakdownsPer100Hours, 0,
                 kMaxStopsPer100Hours);
    requireRange(QCoreApplication::translate("Risk", "Length of a breakdown"), settings.breakdownHours, 0,
                 kMaxStopHours);
    requireRange(QCoreApplication::translate("Risk", "Absences"), settings.absencesPer100Hours, 0,
                 kMaxStopsPer100Hours);
    requireRange(QCoreApplication::translate("Risk", "Length of an absence"), settings.absenceHours, 0, kMaxStopHours);
    requireRange(QCoreApplication::translate("Risk", "Runs"), settings.runs, 1, kMaxRiskRuns);
}

Sampler::Sampler(const RiskSettings& settings, RunSet set)
    : m_seed(Random(settings.seed, static_cast<std::uint64_t>(set)).next()),
      m_factors(lognormalQuantiles(settings.hoursSpread)),
      m_stops{{{settings.breakdownsPer100Hours / 6000, 60 * settings.breakdownHours},
               {settings.absencesPer100Hours / 6000, 60 * settings.absenceHours}}} {}

Minutes Sampler::minutes(int run, int visit, Minutes planned) const {
    if (planned == 0)
        return 0;
    Random random(m_seed, (static_cast<std::uint64_t>(run) << 32U) | static_cast<std::uint64_t>(visit));
    const double work = static_cast<double>(planned) * m_factors[random.below(kQuantiles)];
    double total = work;
    for (const Stops& stops : m_stops) {
        double expected = work * stops.perMinute;
        while (expected > 0) {
            // An exponential draw is no less than the uniform one behind it, which mostly spares the logarithm.
            const double luck = random.uniform();
            expected -= luck >= expected ? luck : -std::log(1 - luck);
            if (expected > 0)
                total += stops.meanMinutes * random.exponential();
        }
    }
    return std::max<Minutes>(1, std::llround(total));
}

std::vector<Minutes> plannedMinutes(const Problem& problem, const Dispatch& dispatch) {
    std::vector<Minutes> minutes(dispatch.teams.size());
    std::size_t visit = 0;
    for (int block = 0; block < problem.blockCount(); ++block) {
        for (int station = 0; station < problem.stationCount(); ++station, ++visit)
            minutes[visit] = problem.workMinutes(block, station, dispatch.teams[visit]);
    }
    return minutes;
}

HeldBack::HeldBack(const Problem& problem, const Schedule& schedule, Objective objective) {
    if (objective != Objective::JustInTime || problem.stations.empty())
        return;
    for (int block = 0; block < problem.blockCount(); ++block) {
        m_entries.push_back(schedule.at(block, 0).arrive);
        m_lastStarts.push_back(problem.blocks[block].due ? schedule.at(block, problem.stationCount() - 1).start : 0);
    }
}

Simulator::Simulator(const Problem& problem, const Schedule& schedule, Objective objective, const Sampler& sampler)
    : m_sampler(sampler), m_dispatcher(problem), m_heldBack(problem, schedule, objective),
      m_actual(schedule.visits.size()) {
    const Dispatch dispatch = dispatchOf(schedule);
    m_planned = plannedMinutes(problem, dispatch);
    m_dispatcher.follow(dispatch);
}

const Schedule& Simulator::play(int run) {
    for (int visit = 0; visit < std::ssize(m_planned); ++visit)
        m_actual[visit] = m_sampler.minutes(run, visit, m_planned[visit]);
    return m_dispatcher.repeat(m_heldBack.with(m_actual));
}

} // namespace panelplan
