#include "core/whatif/risk.h"

#include "core/engine/support/workers.h"
#include "core/whatif/future.h"
#include "core/whatif/robust_search.h"
#include "core/whatif/sampling.h"

#include <algorithm>
#include <numeric>

namespace panelplan {
namespace {

/// Between two looks at the stop request: a few hundredths of a second.
constexpr int kVisitsPerBatch = 500'000;

std::vector<Resource> resourcesOf(const Problem& problem) {
    std::vector<Resource> resources;
    const auto add = [&](Resource::Kind kind, int count) {
        for (int index = 0; index < count; ++index)
            resources.push_back({kind, index});
    };
    add(Resource::Kind::Station, problem.stationCount());
    add(Resource::Kind::Team, problem.teamCount());
    add(Resource::Kind::Part, problem.partCount());
    add(Resource::Kind::DailyLimit, static_cast<int>(problem.dailyLimits.size()));
    return resources;
}

/// Counts in whole numbers, so that it does not matter which thread played which run.
struct RunTally {
    explicit RunTally(const Problem& problem)
        : late(problem.blockCount()), lateness(late), ends(problem.blockCount()), critical(resourcesOf(problem).size()),
          held(critical.size()) {}

    std::vector<Minutes> late; ///< By block, like the next two.
    std::vector<Minutes> lateness;
    std::vector<Minutes> ends;
    std::vector<Minutes> critical; ///< By resource, like `held`.
    std::vector<Minutes> held;
};

class MonteCarlo {
public:
    MonteCarlo(const PlanPtr& plan, const RiskSettings& settings, int threads)
        : m_report{plan, settings}, m_rest(residualOf(*plan)), m_resources(resourcesOf(plan->problem)),
          m_sampler(settings, RunSet::Report), m_workers(threads), m_waits(m_workers.count()),
          m_tallies(m_workers.count(), RunTally(m_rest.problem)) {
        m_simulators.reserve(m_workers.count());
        for (int worker = 0; worker < m_workers.count(); ++worker)
            m_simulators.emplace_back(m_rest.problem, m_rest.schedule, plan->origin.objective, m_sampler);
    }

    RiskReport run(const TaskControl& control) {
        const int runs = m_report.settings.runs;
        const int visits = static_cast<int>(m_rest.schedule.visits.size());
        const int batch = std::max(m_workers.count(), kVisitsPerBatch / (visits + 1));
        int done = 0;
        while (done < runs && (done == 0 || !control.stop.stop_requested())) {
            const int count = std::min(batch, runs - done);
            m_report.finishes.resize(done + count);
            m_workers.forEach(count, [&](int item, int worker) { play(done + item, worker); });
            done += count;
            control.report(1.0 * done / runs);
        }
        addBlocks(done);
        addResources(done);
        std::ranges::sort(m_report.finishes);
        return std::move(m_report);
    }

private:
    void play(int run, int worker) {
        const Problem& problem = m_rest.problem;
        const Schedule& schedule = m_simulators[worker].play(run);
        RunTally& tally = m_tallies[worker];
        m_report.finishes[run] = m_rest.joined(m_simulators[worker].score()).makespan;
        for (int block = 0; block < problem.blockCount(); ++block) {
            const Minutes end = m_rest.now + schedule.finishOf(block);
            const auto& due = m_report.plan->problem.blocks[m_rest.blocks[block]].due;
            tally.ends[block] += end;
            tally.late[block] += due && end > *due ? 1 : 0;
            tally.lateness[block] += std::max<Minutes>(0, end - due.value_or(end));
        }
        std::optional<Waits>& waits = m_waits[worker];
        if (waits)
            waits->retime();
        else
            waits.emplace(problem, schedule, Records(), m_report.plan->origin.objective);
        const CriticalMinutes minutes = criticalMinutes(problem, criticalPath(*waits));
        const Resource largest = minutes.largest();
        for (std::size_t item = 0; item < m_resources.size(); ++item) {
            tally.held[item] += minutes.of(m_resources[item]);
            tally.critical[item] += m_resources[item] == largest ? 1 : 0;
        }
    }

    [[nodiscard]] double sumOf(std::vector<Minutes> RunTally::* counts, std::size_t item) const {
        Minutes sum = 0;
        for (const RunTally& tally : m_tallies)
            sum += (tally.*counts)[item];
        return static_cast<double>(sum);
    }

    void addBlocks(int runs) {
        const Plan& plan = *m_report.plan;
        for (const int item : m_rest.schedule.order) {
            const int block = m_rest.blocks[item];
            const Minutes planned = plan.schedule.finishOf(block);
            BlockRisk risk{.block = block,
                           .meanDelay = sumOf(&RunTally::ends, item) / runs - static_cast<double>(planned)};
            if (plan.problem.blocks[block].due)
                risk.lateChance = sumOf(&RunTally::late, item) / runs;
            if (risk.lateChance > 0)
                risk.meanLateness = sumOf(&RunTally::lateness, item) / sumOf(&RunTally::late, item);
            m_report.blocks.push_back(risk);
        }
    }

    void addResources(int runs) {
        const auto& finishes = m_report.finishes;
        const Minutes length = std::accumulate(finishes.begin(), finishes.end(), -m_rest.now * runs);
        for (std::size_t item = 0; item < m_resources.size(); ++item) {
            if (const double held = sumOf(&RunTally::held, item); held > 0) {
                m_report.resources.push_back(
                    {m_resources[item], sumOf(&RunTally::critical, item) / runs, held / static_cast<double>(length)});
            }
        }
        std::ranges::stable_sort(m_report.resources, std::greater{}, [](const ResourceRisk& risk) {
            return std::pair(risk.criticalChance, risk.pathShare);
        });
    }

    RiskReport m_report;
    Residual m_rest;
    std::vector<Resource> m_resources;
    Sampler m_sampler;
    Workers m_workers;
    std::vector<Simulator> m_simulators; ///< By worker, like the next two.
    std::vector<std::optional<Waits>> m_waits;
    std::vector<RunTally> m_tallies;
};

} // namespace

Minutes RiskReport::finishAt(double share) const {
    const auto rank = static_cast<std::size_t>(std::ceil(share * static_cast<double>(finishes.size()) - 1e-9));
    return finishes[std::clamp<std::size_t>(rank, 1, finishes.size()) - 1];
}

double RiskReport::chanceBy(Minutes time) const {
    const auto inTime = std::ranges::upper_bound(finishes, time) - finishes.begin();
    return static_cast<double>(inTime) / static_cast<double>(finishes.size());
}

RiskReport assessRisk(const PlanPtr& plan, const RiskSettings& settings, int threads, const TaskControl& control) {
    checkRiskSettings(settings);
    return MonteCarlo(plan, settings, threads).run(control);
}

Minutes RobustResult::gain() const {
    return before.finishAt(kRobustShare) - after.finishAt(kRobustShare);
}

RobustResult makeRobust(const PlanPtr& plan, const RiskSettings& settings, const SearchOptions& options,
                        const TaskControl& control) {
    const RiskReport before = assessRisk(plan, settings, options.threads, control.step(0, 0.05));
    const Future future(plan);
    const Schedule found =
        searchRobust(future.problem(), future.schedule(), settings, options, control.step(0.05, 0.95));
    if (found == future.schedule())
        return {before, before};

    TaskControl toTheEnd = control.step(0.95, 1);
    toTheEnd.stop = {};
    const PlanPtr robust = future.planWith(found, options);
    const RobustResult result{before, assessRisk(robust, settings, options.threads, toTheEnd)};
    return result.gain() > 0 ? result : RobustResult{before, before};
}

} // namespace panelplan
