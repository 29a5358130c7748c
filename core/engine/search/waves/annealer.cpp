#include "core/engine/search/waves/annealer.h"
#include "core/engine/search/run/weighted_score.h"

#include <algorithm>
#include <limits>

namespace panelplan::waves {
namespace {

constexpr int kWavesBetweenClockReadings = 64;

} // namespace

Annealer::Annealer(const WaveModel& model)
    : m_model(model), m_linear(model.isLinear()), m_restaffer(model), m_batch(model), m_state(model.stateSize()),
      m_trial(model.stateSize()), m_latest(static_cast<std::size_t>(model.waveCount() + 1) * model.stateSize()),
      m_deadline(model.blocks + 1, kLastTick), m_lateFrom(model.waveCount() + 1), m_positions(model.blocks) {}

Score Annealer::sweep(WavePlan& plan, const Sweep& settings, Random& random) {
    m_plan = &plan;
    m_accepted = plan;
    m_random = &random;
    m_sweep = settings;
    m_sweep.repairs = settings.repairs && m_model.hasChoices;
    m_sweep.restaffs = settings.restaffs && m_model.hasChoices;
    m_temperature = settings.temperature * m_model.scale;
    m_lastMovable = settings.endWave - m_model.stations;
    begin();
    Score score;
    for (int wave = 0; wave < m_model.waveCount(); ++wave) {
        if (wave % kWavesBetweenClockReadings == kWavesBetweenClockReadings - 1 && m_sweep.run &&
            m_sweep.run->isInterrupted())
            m_sweep.endWave = 0;
        if (wave >= m_sweep.firstWave && wave < m_sweep.endWave) {
            m_wave = wave;
            m_cost = currentCost();
            for (int batch = 0; batch < tuning::waves::kBatchesPerWave && wave < m_lastMovable; ++batch)
                reorder(wave);
            if (m_sweep.restaffs && random.chance(tuning::waves::kStretchShare))
                restaffStretch();
            if (m_sweep.restaffs)
                restaff(wave);
        }
        plan.advance(wave, m_state.data());
        score.tardiness += plan.tardinessAfter(wave, m_state.data());
    }
    score.makespan = m_state[m_model.stations - 1];
    return score;
}

Score Annealer::scoreOf(const WavePlan& plan) {
    Score score;
    plan.setStart(m_state.data());
    for (int wave = 0; wave < m_model.waveCount(); ++wave) {
        plan.advance(wave, m_state.data());
        score.tardiness += plan.tardinessAfter(wave, m_state.data());
    }
    score.makespan = m_state[m_model.stations - 1];
    return score;
}

/// A delay at the cut is taken to reach the finish and every block that is late behind the cut.
double Annealer::estimate(Ticks delay, double tardiness, int cut) const {
    return delay + tuning::kTardinessWeight * (tardiness + static_cast<double>(delay) * m_lateFrom[cut]);
}

/// On a line that is not linear, the waves just ahead are run, and only the rest is estimated.
double Annealer::currentCost() {
    if (m_linear)
        return delayOf(m_model, m_state.data(), latestBefore(m_wave));
    const int cut = lookAheadEnd();
    m_trial = m_state;
    double tardiness = 0;
    for (int wave = m_wave; wave < cut; ++wave) {
        m_plan->advance(wave, m_trial.data());
        tardiness += m_plan->tardinessAfter(wave, m_trial.data());
    }
    return estimate(delayOf(m_model, m_trial.data(), latestBefore(cut)), tardiness, cut);
}

int Annealer::lookAheadEnd() const {
    return std::min(m_model.waveCount(), m_wave + tuning::waves::kReach + m_model.stations + tuning::waves::kLookAhead);
}

/// Sets the latest allowed states against the plan's own finish, and the state to the start.
void Annealer::begin() {
    const int waves = m_model.waveCount();
    const int last = m_model.stations - 1;
    m_plan->setStart(m_state.data());
    m_trial = m_state;
    for (int wave = 0; wave < waves && !m_linear; ++wave) {
        m_plan->advance(wave, m_trial.data());
        const int block = m_plan->block(wave - last);
        m_deadline[block] = std::max(m_model.due[block], m_trial[last]);
        m_lateFrom[wave] = m_trial[last] > m_model.due[block] ? 1 : 0;
    }
    for (int wave = waves - 1; wave >= 0; --wave)
        m_lateFrom[wave] += m_lateFrom[wave + 1];
    std::fill_n(latestBefore(waves), m_state.size(), kLastTick);
    latestBefore(waves)[last] = m_trial[last];
    refreshLatest(m_sweep.firstWave, waves);
    for (int position = 0; position < m_model.blocks; ++position)
        m_positions[m_plan->block(position)] = position;
}

void Annealer::refreshLatest(int first, int end) {
    const int last = m_model.stations - 1;
    for (int wave = end - 1; wave >= first; --wave) {
        Ticks* latest = latestBefore(wave);
        std::copy_n(latestBefore(wave + 1), m_state.size(), latest);
        latest[last] = std::min(latest[last], m_deadline[m_plan->block(wave - last)]);
        m_plan->retreat(wave, latest);
    }
}

OrderMove Annealer::widestMove(int wave) {
    using enum OrderMove::Kind;
    Random& random = *m_random;
    const int room = std::min(m_lastMovable - wave, tuning::waves::kReach);
    OrderMove move{.first = wave, .last = wave + std::min(room, kLanes)};
    if (room > kLanes && random.chance(tuning::waves::kFarShare))
        move.last = wave + random.between(kLanes, room);
    if (random.chance(tuning::waves::kSwapShare))
        return move;
    move.kind = random.chance(0.5) ? Later : Earlier;
    // The block's place is the batch's fixed end, so near the end of the order it has to vary too.
    if (move.kind == Earlier && room <= kLanes)
        move.last = wave + random.between(1, room);
    return move;
}

void Annealer::reorder(int wave) {
    const OrderMove widest = widestMove(wave);
    const int cut = m_linear ? widest.last + m_model.stations : lookAheadEnd();
    m_batch.price(*m_plan, widest, m_state.data(), cut, latestBefore(cut));

    // Each move draws its own threshold. One that misses it narrowly may still pass once it is restaffed.
    double leastMiss = m_sweep.repairs ? tuning::waves::kRepairMargin * m_model.scale : 0.5;
    double limit = 0;
    int chosen = -1;
    for (int lane = 0; lane < m_batch.count(); ++lane) {
        const double threshold = m_cost + m_temperature * m_random->roughExponential();
        const double miss = estimate(m_batch.delay(lane), m_batch.tardiness(lane), cut) - threshold;
        if (miss < leastMiss && (m_model.rules.isFree() || m_batch.move(lane).isAllowed(*m_plan, m_positions))) {
            leastMiss = miss;
            limit = threshold;
            chosen = lane;
        }
    }
    if (chosen >= 0)
        tryMove(m_batch.move(chosen), limit);
}

void Annealer::tryMove(const OrderMove& move, double limit) {
    move.applyTo(*m_plan);
    if (!keepOrUndo(move.first, move.last + m_model.stations, limit))
        return;
    for (int position = move.first; position <= move.last; ++position)
        m_positions[m_plan->block(position)] = position;
}

/// Teams settle into a pattern that no change within one wave can leave. This staffs several waves afresh.
void Annealer::restaffStretch() {
    Random& random = *m_random;
    const int end = std::min(m_sweep.endWave, m_wave + random.between(2, tuning::waves::kLongestStretch));
    const int like = random.below(m_model.waveCount());
    const auto teamBias = static_cast<Ticks>(m_model.scale * random.uniform() * random.uniform());
    m_trial = m_state;
    for (int wave = m_wave; wave < end; ++wave)
        m_plan->advanceGreedily(wave, like, teamBias, m_trial.data());
    const double limit = m_cost + m_temperature * random.roughExponential();
    if (m_linear &&
        delayOf(m_model, m_trial.data(), latestBefore(end)) > limit + tuning::waves::kRepairMargin * m_model.scale)
        m_plan->copyWaves(*m_accepted, m_wave, end);
    else
        keepOrUndo(m_wave, end, limit);
}

/// Keeps a change to the waves from `first` to before `end` if its cost is within the limit, if need be after a repair.
bool Annealer::keepOrUndo(int first, int end, double limit) {
    refreshLatest(m_wave, end);
    double reached = currentCost();
    if (reached > limit && m_sweep.repairs && repair(first, end, reached - limit)) {
        refreshLatest(m_wave, end);
        reached = currentCost();
    }
    if (reached > limit) {
        m_plan->copyWaves(*m_accepted, first, end);
        refreshLatest(m_wave, end);
        return false;
    }
    m_cost = reached;
    m_accepted->copyWaves(*m_plan, first, end);
    return true;
}

/// Restaffs the waves from `first` to before `end` and says whether that may have saved as much as is wanted.
bool Annealer::repair(int first, int end, double wanted) {
    m_trial = m_state;
    for (int wave = m_wave; wave < first; ++wave)
        m_plan->advance(wave, m_trial.data());
    for (int wave = first; wave < end; ++wave) {
        m_restaffer.open(*m_plan, wave, m_trial.data(), latestBefore(wave + 1));
        const Ticks delay = m_restaffer.delay();
        // Weighted tardiness can be far more than 32 bits hold.
        const auto saving = static_cast<Ticks>(std::min<double>(std::ceil(wanted), kLastTick / 4.0));
        m_restaffer.relieve(tuning::waves::kRepairTries, delay - saving, *m_random);
        wanted -= estimate(delay - m_restaffer.delay(), 0, wave);
        m_restaffer.close();
        if (wanted <= 0)
            return true;
        m_plan->advance(wave, m_trial.data());
    }
    return false;
}

void Annealer::restaff(int wave) {
    m_restaffer.open(*m_plan, wave, m_state.data(), latestBefore(wave + 1));
    m_restaffer.anneal(tuning::waves::kRestaffTriesPerJob,
                       tuning::waves::kStaffingTemperature * m_temperature / estimate(1, 0, wave), *m_random);
    if (!m_restaffer.close())
        return;
    if (m_linear || currentCost() <= m_cost + m_temperature * m_random->roughExponential())
        m_accepted->copyWaves(*m_plan, wave, wave + 1);
    else
        m_plan->copyWaves(*m_accepted, wave, wave + 1);
}

} // namespace panelplan::waves
