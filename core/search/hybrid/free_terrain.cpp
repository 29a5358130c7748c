#include "core/problem/order_rules.h"
#include "core/problem/timing.h"
#include "core/search/hybrid/terrain.h"

#include <algorithm>

namespace panelplan::hybrid {
namespace {

// Temperatures are shares of a mean visit.
constexpr double kMeltHot = 1;
constexpr double kMeltCold = 0.02;

class FreeTerrain : public Terrain {
public:
    explicit FreeTerrain(const SearchRun& run)
        : m_run(run), m_problem(run.problem()), m_rules(m_problem), m_stations(m_problem.stationCount()),
          m_visits(m_problem.blockCount() * m_stations) {
        for (int worker = 0; worker < run.threadCount(); ++worker)
            m_timetables.emplace_back(m_problem);
    }

    [[nodiscard]] double workPerWolf() const override { return 1e-5 * std::pow(m_visits, 3); }

    void begin(int wolves, int /*sections*/, double /*work*/) override {
        const Scored start{dispatchOf(*m_run.best()), m_run.bestScore()};
        m_wolves.assign(wolves, {start, start, start.dispatch});
        m_heat = tardinessHeat(m_run);
        m_meanDuration = 0;
        for (const Visit& visit : m_run.best()->visits)
            m_meanDuration += static_cast<double>(visit.end - visit.start) / m_visits;
    }

    double step(int index, int /*section*/, int worker, double progress, Random& random) override {
        constexpr int kMoves = 16;
        Wolf& wolf = m_wolves[index];
        const double temperature = m_meanDuration * temperatureAt(progress, kMeltHot * m_heat, kMeltCold);
        for (int move = 0; move < kMoves; ++move) {
            wolf.trial = wolf.now.dispatch;
            do {
                change(wolf.trial, random);
            } while (random.chance(0.3));
            if (!m_rules.allows(wolf.trial.order))
                continue;
            const Score score = scoreOf(m_problem, m_timetables[worker].follow(wolf.trial));
            const Objective objective = m_run.options().objective;
            if (weighted(score, objective) >
                weighted(wolf.now.score, objective) + temperature * random.roughExponential())
                continue;
            std::swap(wolf.now.dispatch, wolf.trial);
            wolf.now.score = score;
            if (isBetter(score, wolf.best.score, objective))
                wolf.best = wolf.now;
        }
        return kMoves * (2e-7 + 5e-8 * m_visits);
    }

    [[nodiscard]] Score score(int wolf) const override { return m_wolves[wolf].now.score; }
    [[nodiscard]] std::span<const int> order(int wolf) const override { return m_wolves[wolf].now.dispatch.order; }

    void replace(int wolf, int model, std::span<const int> wished) override {
        const Schedule& schedule =
            m_timetables.front().firstComeFirstServed(m_rules.repaired(wished), m_wolves[model].now.dispatch.teams);
        m_wolves[wolf].now = std::ranges::equal(schedule.order, order(model))
                                 ? m_wolves[model].now
                                 : Scored{dispatchOf(schedule), scoreOf(m_problem, schedule)};
    }

    [[nodiscard]] Score bestScore() const override { return best().score; }
    [[nodiscard]] Schedule bestSchedule() override { return m_timetables.front().follow(best().dispatch); }

private:
    struct Scored {
        Dispatch dispatch;
        Score score;
    };
    struct alignas(64) Wolf {
        Scored now;
        Scored best;
        Dispatch trial;
    };

    [[nodiscard]] const Scored& best() const {
        return std::ranges::min_element(m_wolves,
                                        [this](const Wolf& one, const Wolf& other) {
                                            return isBetter(one.best.score, other.best.score,
                                                            m_run.options().objective);
                                        })
            ->best;
    }

    void change(Dispatch& dispatch, Random& random) const {
        if (random.chance(0.2)) {
            swapBlocks(dispatch, random.below(m_problem.blockCount()), random.below(m_problem.blockCount()));
            return;
        }
        const int turn = random.below(m_visits);
        const int visit = dispatch.service[turn];
        if (random.chance(0.5)) {
            const auto teams = m_problem.teamsFor(visit / m_stations, visit % m_stations);
            dispatch.teams[visit] = teams[random.below(static_cast<int>(teams.size()))];
        }
        if (random.chance(0.7))
            shiftTurn(dispatch, turn, random.chance(0.5) ? 1 : -1, random.between(1, 2 * m_stations));
    }

    /// The two blocks take over each other's turns, and each other's teams where they may.
    void swapBlocks(Dispatch& dispatch, int position, int otherPosition) const {
        std::swap(dispatch.order[position], dispatch.order[otherPosition]);
        const int one = dispatch.order[position];
        const int other = dispatch.order[otherPosition];
        for (int& visit : dispatch.service) {
            const int block = visit / m_stations;
            visit += block == one ? (other - one) * m_stations : block == other ? (one - other) * m_stations : 0;
        }
        for (int station = 0; station < m_stations; ++station) {
            int& team = dispatch.teams[one * m_stations + station];
            int& otherTeam = dispatch.teams[other * m_stations + station];
            if (std::ranges::count(m_problem.teamsFor(one, station), otherTeam) > 0 &&
                std::ranges::count(m_problem.teamsFor(other, station), team) > 0)
                std::swap(team, otherTeam);
        }
    }

    /// Moves a visit through the order of service, but not past one that it waits for or that waits for it.
    void shiftTurn(Dispatch& dispatch, int turn, int direction, int steps) const {
        const auto positionOf = [&](int visit) {
            return std::ranges::find(dispatch.order, visit / m_stations) - dispatch.order.begin();
        };
        for (; steps > 0 && turn + direction >= 0 && turn + direction < m_visits; --steps, turn += direction) {
            int& earlier = dispatch.service[std::min(turn, turn + direction)];
            int& later = dispatch.service[std::max(turn, turn + direction)];
            const auto ahead = positionOf(later) - positionOf(earlier);
            if (ahead >= 0 && ahead + later % m_stations > earlier % m_stations)
                return;
            std::swap(earlier, later);
        }
    }

    const SearchRun& m_run;
    const Problem& m_problem;
    OrderRules m_rules;
    int m_stations;
    int m_visits;
    double m_meanDuration = 0;
    double m_heat = 1;
    std::vector<Timetable> m_timetables; ///< By worker.
    std::vector<Wolf> m_wolves;
};

} // namespace

std::unique_ptr<Terrain> freeTerrain(const SearchRun& run) {
    return std::make_unique<FreeTerrain>(run);
}

} // namespace panelplan::hybrid
