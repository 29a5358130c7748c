#include "core/engine/check/checker.h"
#include "core/engine/search/bays/station_annealer.h"
#include "core/engine/search/flowshop/beam.h"
#include "core/engine/search/flowshop/order_annealer.h"
#include "core/engine/search/takt/takt_annealer.h"
#include "core/engine/search/waves/annealer.h"
#include "core/project/validation.h"
#include "core/replan/residual.h"
#include "tests/support/real_lines.h"
#include "tests/support/registry.h"

#include <QTest>

#include <hwy/targets.h>

using namespace panelplan;

/// The vector kernels against the scalar evaluators, on every instruction set that this processor has.
class KernelsTest : public QObject {
    Q_OBJECT

    static flowshop::FlowShop randomLine(Random& random, int blocks, int stations, int longest,
                                         const std::vector<flowshop::FlowShop::PartStore>& buffers = {}) {
        std::vector<Minutes> durations(static_cast<std::size_t>(blocks) * stations);
        std::ranges::generate(durations, [&] { return random.between(0, longest); });
        return {stations, durations, buffers};
    }

    static flowshop::FlowShop lineWithQueues(Random& random, int blocks, int stations, int longest) {
        std::vector<Minutes> durations(static_cast<std::size_t>(blocks) * stations);
        std::ranges::generate(durations, [&] { return random.between(0, longest); });
        std::vector<std::uint8_t> queues(stations);
        std::generate_n(queues.begin(), stations - 1, [&] { return random.below(2); });
        return {stations, durations, {}, queues};
    }

    /// Some teams are still busy, and some deliveries stop, now or later.
    static Problem withRandomStart(Problem problem, Random& random) {
        for (Minutes& free : problem.start.teamsFree)
            free = random.chance(0.3) ? random.below(600) : 0;
        for (StartState::Store& store : problem.start.stores) {
            for (Minutes from = random.below(2) * 300; random.chance(0.4); from += 2000)
                store.stopped.push_back({from, from + random.between(1, 1500)});
        }
        return problem;
    }

    static std::vector<int> shuffledOrder(Random& random, int blocks) {
        std::vector<int> order(blocks);
        std::iota(order.begin(), order.end(), 0);
        random.shuffle(order);
        return order;
    }

    static std::vector<waves::Ticks> stateBefore(const waves::WavePlan& plan, int end) {
        std::vector<waves::Ticks> state(plan.model().stateSize());
        plan.setStart(state.data());
        for (int wave = 0; wave < end; ++wave)
            plan.advance(wave, state.data());
        return state;
    }

    static std::vector<waves::Ticks> latestBefore(const waves::WavePlan& plan, int first, waves::Ticks finish) {
        std::vector<waves::Ticks> latest(plan.model().stateSize(), waves::kLastTick);
        latest[plan.model().stations - 1] = finish;
        for (int wave = plan.model().waveCount() - 1; wave >= first; --wave)
            plan.retreat(wave, latest.data());
        return latest;
    }

    static void checkBatch(const waves::WavePlan& plan, const waves::OrderMove& widest) {
        const waves::WaveModel& model = plan.model();
        const int cut = widest.last + model.stations;
        const auto latest = latestBefore(plan, cut, 0);
        waves::MoveBatch batch(model);
        batch.price(plan, widest, stateBefore(plan, widest.first).data(), cut, latest.data());
        for (int lane = 0; lane < batch.count(); ++lane) {
            waves::WavePlan moved = plan;
            batch.move(lane).applyTo(moved);
            // A swap is priced with the positions' teams, also for a block that is pinned to another or needs none.
            for (const int position : {batch.move(lane).first, batch.move(lane).last}) {
                for (int station = 0; station < model.stations && widest.kind == waves::OrderMove::Kind::Swap;
                     ++station) {
                    waves::Job& job = moved.jobs(position)[station];
                    const waves::Ticks duration = job.duration;
                    job = plan.jobs(position)[station];
                    job.duration = duration;
                }
            }
            auto state = stateBefore(moved, widest.first);
            float tardiness = 0;
            for (int wave = widest.first; wave < cut; ++wave) {
                moved.advance(wave, state.data());
                tardiness += static_cast<float>(moved.tardinessAfter(wave, state.data()));
            }
            QCOMPARE(batch.delay(lane), delayOf(model, state.data(), latest.data()));
            QCOMPARE(batch.tardiness(lane), tardiness);
        }
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<qint64>("target");
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets())
            QTest::newRow(hwy::TargetName(target)) << static_cast<qint64>(target);
    }

    void init() {
        QFETCH_GLOBAL(const qint64, target);
        hwy::SetSupportedTargetsForTest(target);
    }

    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void movesArePricedAsTheyTurnOut() {
        using Kind = waves::OrderMove::Kind;
        for (int seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const int blocks = random.between(2, 40);
            const auto kind = static_cast<Kind>(seed % 3);
            const Problem problem =
                withRandomStart(compile(test::randomProject(seed, {blocks, 1 + seed % 7, seed % 5, seed % 4})), random);
            const waves::WaveModel model(problem, Objective::Tardiness);
            const int first = random.below(blocks - 1);
            checkBatch(waves::WavePlan(model, scheduleAsEntered(problem)),
                       {kind, first, random.between(first + 1, blocks - 1)});
        }
    }

    void wavesHoldAtTheStatedLimits() {
        for (const test::LineShape& shape :
             {test::LineShape{20, kMaxStations, kMaxTeams, kMaxParts}, {kMaxBlocks, 2, kMaxTeams, 2}}) {
            const Problem problem = compile(test::randomProject(1, shape));
            const waves::WaveModel model(problem, Objective::Tardiness);
            waves::WavePlan plan(model, scheduleAsEntered(problem));
            checkBatch(plan, {waves::OrderMove::Kind::Later, shape.blocks - 18, shape.blocks - 1});
            checkBatch(plan, {waves::OrderMove::Kind::Earlier, 0, 17});
            Random random(1);
            const Score ticks = waves::Annealer(model).sweep(plan, {.temperature = 0.3, .endWave = 80}, random);
            QCOMPARE(model.inMinutes(ticks).makespan,
                     scoreOf(problem, Dispatcher(problem).follow(plan.dispatch())).makespan);
        }
    }

    void flowShopKernelsHoldAtTheStatedLimits() {
        Random random(3);
        const flowshop::FlowShop line = randomLine(random, kMaxBlocks, kMaxStations, 99);
        const std::vector<int> order = shuffledOrder(random, kMaxBlocks);
        flowshop::Beam beam(line);
        beam.start(order, 0, kMaxBlocks, 1, std::vector<float>(kMaxBlocks));
        while (!beam.step()) {
        }
        QCOMPARE(QSet<int>(beam.order().begin(), beam.order().end()).size(), kMaxBlocks);
        QVERIFY(line.makespan(beam.order()) < line.makespan(order));

        flowshop::Permutation current{order, line.makespan(order)};
        flowshop::Permutation best = current;
        flowshop::OrderAnnealer annealer(line);
        annealer.moveBlocks(current, best, 4, 0.1, random);
        annealer.swapRuns(current, best, 40, 0.1, random);
        QVERIFY(best.makespan < line.makespan(order));
        QCOMPARE(best.makespan, line.makespan(best.order));
    }

    void wavesAgreeWithTheTimetable() {
        for (int seed = 0; seed < 30; ++seed) {
            Random random(seed);
            const Problem problem = withRandomStart(
                compile(test::randomProject(seed, {2 + seed, 1 + seed % 6, seed % 5, seed % 4, seed % 2 == 0})),
                random);
            const waves::WaveModel model(problem, Objective::Tardiness);
            waves::WavePlan plan(model, scheduleAsEntered(problem));
            waves::Annealer annealer(model);
            Score ticks;
            for (int sweep = 0; sweep < 5; ++sweep)
                ticks = annealer.sweep(plan, {.temperature = 0.3, .endWave = model.waveCount()}, random);
            QVERIFY(model.rules.allows(plan.order()));
            const Score exact = scoreOf(problem, Dispatcher(problem).follow(plan.dispatch()));
            QCOMPARE(model.inMinutes(ticks).makespan, exact.makespan);
            QCOMPARE(model.inMinutes(ticks).tardiness, exact.tardiness);

            // At any cut, the plan meets its own finish and misses one that is a minute earlier.
            const int cut = random.below(model.waveCount());
            const auto finish = static_cast<waves::Ticks>(ticks.makespan);
            const auto state = stateBefore(plan, cut);
            QVERIFY(delayOf(model, state.data(), latestBefore(plan, cut, finish).data()) <= 0);
            QVERIFY(delayOf(model, state.data(), latestBefore(plan, cut, finish - model.minuteMask - 1).data()) > 0);
        }
    }

    void blocksGoToTheirBestOtherPlace() {
        // Times up to 1,400 fill 16 bits to the brim on these lines; longer ones need 32.
        for (const int longest : {9, 99, 900, 1400, 3000, 500'000}) {
            Random random(longest);
            for (int round = 0; round < 8; ++round) {
                const int blocks = random.between(12, 40);
                const int stations = random.between(1, 6);
                const flowshop::FlowShop line = round < 4 ? randomLine(random, blocks, stations, longest)
                                                          : lineWithQueues(random, blocks, stations, longest);
                const std::vector<int> order = shuffledOrder(random, blocks);
                const std::vector<int> lastTwo{order[blocks - 1], order[blocks - 2]};
                std::vector<int> starts(std::min(flowshop::BlockMover::kLanes, blocks - 3));
                std::iota(starts.begin(), starts.end(), 0);
                flowshop::BlockMover mover(line);
                mover.setSurroundings(line.leaveTimes(std::span(order).first(1)), line.mirrored().leaveTimes(lastTwo));
                mover.price(std::span(order).subspan(1, blocks - 3), starts, round % 2 == 0);
                for (const int start : starts) {
                    const auto makespanAt = [&](int place) {
                        std::vector<int> moved = order;
                        moved.erase(moved.begin() + 1 + start);
                        moved.insert(moved.begin() + 1 + place, order[1 + start]);
                        return line.makespan(moved);
                    };
                    QVERIFY(mover.place(start) != start);
                    QCOMPARE(mover.makespan(start), makespanAt(mover.place(start)));
                    for (int place = 0; place < blocks - 3; ++place)
                        QVERIFY(place == start || makespanAt(place) >= mover.makespan(start));
                }
            }
        }
    }

    void swapsAreTimedExactlyAndShortenTheLine() {
        for (const int longest : {9, 99, 3000, 500'000}) {
            Random random(longest);
            for (const int blocks : {30, 70, 300}) {
                const flowshop::FlowShop line = randomLine(random, blocks, random.between(2, 9), longest);
                const std::vector<int> order = shuffledOrder(random, blocks);
                flowshop::Permutation current{order, line.makespan(order)};
                flowshop::Permutation best = current;
                flowshop::OrderAnnealer(line).swapRuns(current, best, 10 * blocks, 0, random);
                QVERIFY(std::ranges::is_permutation(current.order, order));
                QCOMPARE(current.makespan, line.makespan(current.order));
                QVERIFY(best.makespan < 0.93 * line.makespan(order));
            }
        }
    }

    void tradesKeepEveryBlockAndEvenOutTheLines() {
        for (int seed = 0; seed < 10; ++seed) {
            Random random(seed);
            const int blocks = seed == 0 ? 600 : 24;
            const flowshop::FlowShop line = lineWithQueues(random, blocks, 4, 99);
            const std::vector<int> order = shuffledOrder(random, blocks);
            std::vector<flowshop::Permutation> lines{{{order[0]}}, {{order[1]}}, {{order.begin() + 2, order.end()}}};
            for (flowshop::Permutation& one : lines)
                one.makespan = line.makespan(one.order);
            flowshop::OrderAnnealer annealer(line);
            for (int trade = 0; trade < 600; ++trade)
                annealer.trade(lines, 0.05, random);
            std::vector<int> all;
            for (const flowshop::Permutation& one : lines) {
                QCOMPARE(one.makespan, line.makespan(one.order));
                all.insert(all.end(), one.order.begin(), one.order.end());
            }
            QVERIFY(std::ranges::is_permutation(all, order));
            QVERIFY(std::ssize(lines.back().order) < blocks - 8);
        }
    }

    void taktsAgreeWithTheTimetable() {
        for (int seed = 0; seed < 120; ++seed) {
            Random random(seed);
            const int blocks = seed % 30 == 0 ? 130 : random.between(1, 24);
            const Problem whole = withRandomStart(
                compile(test::randomRealProject(seed, {blocks, 1 + seed % 6, seed % 7, seed % 3})), random);
            const Schedule begun = scheduleAsEntered(whole);
            const Records records{.now = seed % 3 == 1 ? scoreOf(whole, begun).makespan / 3 : 0};
            const Residual rest = residualOf(whole, records, begun);
            const Problem& problem = records.now > 0 ? rest.problem : whole;
            const OrderRules rules(problem);
            const auto line = takt::TaktLine::of(problem, Objective::Tardiness, scheduleAsEntered(problem));
            QVERIFY(line);
            takt::TaktAnnealer annealer(*line, rules, Objective::Tardiness, 300);
            auto sweep = annealer.sweepOf(
                takt::Decisions::withoutWishes(scheduleAsEntered(problem).order, problem.stationCount()));
            // The score is then that of a trial, and not of a run from the start.
            for (int batch = 1; batch < 2 * problem.blockCount(); ++batch)
                annealer.advance(sweep, 60, random);
            const Schedule schedule = takt::scheduleOf(*line, sweep.plan);
            QVERIFY2(faultsOf(whole, records.now > 0 ? rest.joined(schedule) : schedule, records).empty(),
                     QByteArray::number(seed));
            const Score exact = scoreOf(problem, schedule);
            QCOMPARE(sweep.score.breaches, exact.breaches);
            QVERIFY2(sweep.score.makespan == exact.makespan, QByteArray::number(seed));
            QVERIFY2(std::abs(sweep.score.weightedTardiness() - exact.weightedTardiness()) <=
                         1e-5 * exact.weightedTardiness(),
                     QByteArray::number(seed));
        }
    }

    void baysAgreeWithTheTimetable() {
        for (int seed = 0; seed < 40; ++seed) {
            Random random(seed);
            const int blocks = random.between(2, 40);
            const Problem problem =
                compile(test::withBays(test::randomProject(seed, {blocks, 1 + seed % 5, 0, 0, false}), 2 + seed % 4));
            const bays::BayShop line = bays::BayShop::of(problem, Objective::Makespan).value();
            const bays::BayShop shop = seed % 2 == 0 ? line : line.mirrored();
            std::vector<std::vector<int>> orders;
            std::vector<bays::BayShop::Keys> numbers(blocks);
            for (int trial = 0; trial < bays::BayShop::kTrials; ++trial) {
                for (int position = 0; const int block : orders.emplace_back(shuffledOrder(random, blocks)))
                    numbers[position++][trial] = block + 1;
            }
            bays::BayShop::State state = shop.emptyState();
            runBays(shop, state, std::span(numbers).first(blocks / 2), false);
            runBays(shop, state, std::span(numbers).subspan(blocks / 2), true);
            for (int trial = 0; trial < bays::BayShop::kTrials; ++trial)
                QCOMPARE(shop.endOf(state, trial), shop.timesOf(orders[trial]).makespan);

            const bays::BayTimes first = shop.timesOf(orders[0]);
            bays::StationAnnealer annealer(line, first);
            for (int batch = 0; batch < 40 * blocks * problem.stationCount(); ++batch)
                annealer.advance(0, random);
            for (const bays::BayTimes& times : {first, annealer.times()}) {
                const Schedule schedule = line.scheduleOf(times);
                QVERIFY2(faultsOf(problem, schedule).empty(), QByteArray::number(seed));
                QCOMPARE(scoreOf(problem, schedule).makespan, times.makespan * line.unit());
            }
            QVERIFY(blocks < 20 || problem.stationCount() == 1 || annealer.times().makespan < first.makespan);
        }
    }

    void aBeamOfOneFollowsTheLeastWaste() {
        Random random(5);
        std::vector<flowshop::FlowShop::PartStore> buffers{{2, 90, 60}, {2, 30, 30}, {6, 200, 0}};
        for (flowshop::FlowShop::PartStore& buffer : buffers)
            std::generate_n(std::back_inserter(buffer.needs), 150, [&] { return random.between(1, 120); });
        const flowshop::FlowShop line = randomLine(random, 150, 7, 140, buffers);
        flowshop::Beam beam(line);
        beam.start(shuffledOrder(random, 150), 3, 150, 1, std::vector<float>(150));
        while (!beam.step()) {
        }
        const std::vector<int>& order = beam.order();
        QCOMPARE(QSet<int>(order.begin(), order.end()).size(), 150);
        for (int position = 3; position < 150; ++position) {
            const auto before = line.leaveTimes(std::span(order).first(position));
            const auto wasteOf = [&](int block) {
                auto leave = before;
                line.follow(block, leave.data());
                return std::reduce(leave.begin(), leave.end()) - line.total(block) - buffers[0].needs[block] -
                       buffers[1].needs[block] - buffers[2].needs[block];
            };
            QCOMPARE(wasteOf(order[position]),
                     wasteOf(*std::ranges::min_element(order.begin() + position, order.end(), {}, wasteOf)));
        }
    }

    void aBeamKeepsEveryBlockWhateverTheTimes() {
        for (const int longest : {0, 1, 70'000, 1'000'000}) {
            Random random(longest);
            const flowshop::FlowShop line = randomLine(random, 70, longest == 1 ? 1 : 9, longest);
            std::vector<float> prices(70);
            std::ranges::generate(prices, [&] { return random.uniform(0, 1e7); });
            const std::vector<int> order = shuffledOrder(random, 70);
            flowshop::Beam beam(line);
            beam.start(order, 0, 66, 40, prices);
            while (!beam.step()) {
            }
            QVERIFY(std::ranges::is_permutation(beam.order(), order));
            QCOMPARE(beam.order().back(), order.back());
        }
    }
};

PANELPLAN_TEST(KernelsTest);
#include "kernels_test.moc"
