#include "core/engine/search/waves/restaffer.h"

#include "core/engine/search/run/tuning.h"

#include <algorithm>

namespace panelplan::waves {

Restaffer::Restaffer(const WaveModel& model)
    : m_model(model), m_state(model.stateSize()), m_first(model.stateSize()), m_teamDelay(model.stateSize()) {}

void Restaffer::open(WavePlan& plan, int wave, const Ticks* before, const Ticks* latestAfter) {
    m_plan = &plan;
    m_wave = wave;
    m_jobs = plan.waveJobs(wave);
    m_latest = latestAfter;
    m_changed = false;
    std::copy_n(before, m_state.size(), m_state.begin());
    plan.arrive(wave, m_state.data(), m_ready.data());

    m_otherDelay = -m_latest[m_model.clockEntry()];
    for (int entry = m_model.storeEntry(0); entry < m_model.stateSize(); ++entry)
        m_otherDelay = std::max(m_otherDelay, m_model.ceilToMinute(m_state[entry] - m_latest[entry]));
    std::ranges::fill(m_first, kEnd);
    m_staffedCount = 0;
    for (int turn = m_model.stations - 1; turn >= 0; --turn) {
        const int station = plan.service(wave)[turn];
        const Job& job = jobAt(station);
        if (job.frees == job.waitsFor) {
            m_staffed[m_staffedCount++] = station;
            link(station, kEnd);
        } else {
            m_otherDelay = std::max(m_otherDelay, m_model.endOf(station, job, m_ready[station]) - m_latest[station]);
        }
    }
    for (int entry = m_model.teamEntry(0); entry < m_model.clockEntry(); ++entry)
        m_teamDelay[entry] = teamDelay(entry);
    m_delay = worstDelay();
}

void Restaffer::anneal(double triesPerJob, double temperature, Random& random) {
    for (int tries = static_cast<int>(std::ceil(triesPerJob * m_staffedCount)); tries > 0; --tries)
        tryChain(m_staffed[random.below(m_staffedCount)], temperature * random.roughExponential(), random);
}

void Restaffer::relieve(int tries, Ticks goal, Random& random) {
    for (; tries > 0 && m_delay > std::max(goal, m_otherDelay); --tries) {
        const auto worst = std::find(m_teamDelay.begin() + m_model.teamEntry(0), m_teamDelay.end(), m_delay);
        const int station = randomJobOf(static_cast<int>(worst - m_teamDelay.begin()), kEnd, random);
        if (station == kEnd)
            return;
        tryChain(station, 0, random);
    }
}

bool Restaffer::close() {
    if (!m_changed)
        return false;
    // Down-line jobs go first wherever no team's list says otherwise, which suits most teams that come here later.
    std::uint8_t* service = m_plan->service(m_wave);
    for (int station = m_model.stations - 1; station >= 0; --station) {
        int& first = m_first[jobAt(station).frees];
        *service++ = first == kEnd ? station : std::exchange(first, m_next[first]);
    }
    return true;
}

inline Ticks Restaffer::teamDelay(int entry) const {
    Ticks time = m_state[entry];
    Ticks delay = -kLastTick;
    for (int station = m_first[entry]; station != kEnd; station = m_next[station]) {
        time = m_model.endOf(station, m_jobs[station], std::max(time, m_ready[station]));
        delay = std::max(delay, time - m_latest[station]);
    }
    return std::max(delay, time - m_latest[entry]);
}

inline Ticks Restaffer::worstDelay() const {
    Ticks worst = m_otherDelay;
    for (int entry = m_model.teamEntry(0), end = m_model.clockEntry(); entry < end; ++entry)
        worst = std::max(worst, m_teamDelay[entry]);
    return worst;
}

inline int Restaffer::randomJobOf(int entry, int except, Random& random) const {
    int chosen = kEnd;
    int seen = 0;
    for (int station = m_first[entry]; station != kEnd; station = m_next[station]) {
        if (station == except)
            continue;
        ++seen;
        if (seen == 1 || random.below(seen) == 0)
            chosen = station;
    }
    return chosen;
}

inline void Restaffer::touch(int entry) {
    for (int index = 0; index < m_touchedCount; ++index) {
        if (m_touched[index].entry == entry)
            return;
    }
    m_touched[m_touchedCount++] = {entry, m_teamDelay[entry]};
}

inline int Restaffer::unlink(int station) {
    const int entry = jobAt(station).frees;
    int behind = kEnd;
    for (int job = m_first[entry]; job != station; job = m_next[job])
        behind = job;
    linkBehind(entry, behind) = m_next[station];
    return behind;
}

inline void Restaffer::link(int station, int behind) {
    m_next[station] = std::exchange(linkBehind(jobAt(station).frees, behind), station);
}

/// Gives the job to another team, or now and then to the same one, at the better of two places in its list.
inline void Restaffer::handOver(int station, Random& random) {
    Job& job = jobAt(station);
    const int from = job.frees;
    const bool hasCompany = m_first[from] != station || m_next[station] != kEnd;
    m_steps[m_stepCount++] = {station, job, unlink(station)};
    if (!job.fixed) {
        const int options = m_model.optionCount(station);
        int option = job.option + 1 + random.below(hasCompany && m_stepCount == 1 ? options : options - 1);
        option -= option >= options ? options : 0;
        job = m_model.job(m_plan->block(m_wave - station), station, option);
    }
    const int to = job.frees;
    touch(from);
    touch(to);
    m_teamDelay[from] = teamDelay(from);

    int inLineOrder = kEnd;
    for (int other = m_first[to]; other > station; other = m_next[other])
        inLineOrder = other;
    int elsewhere = m_first[to] == kEnd ? kEnd : randomJobOf(to, kEnd, random);
    elsewhere = elsewhere == inLineOrder ? kEnd : elsewhere;
    link(station, inLineOrder);
    m_teamDelay[to] = teamDelay(to);
    if (elsewhere == inLineOrder)
        return;
    linkBehind(to, inLineOrder) = m_next[station];
    link(station, elsewhere);
    if (const Ticks delay = teamDelay(to); delay < m_teamDelay[to]) {
        m_teamDelay[to] = delay;
    } else {
        linkBehind(to, elsewhere) = m_next[station];
        link(station, inLineOrder);
    }
}

/// Hands a job over; a team that cannot take it in time passes on one of its own, and so on.
void Restaffer::tryChain(int station, double allowance, Random& random) {
    m_stepCount = m_touchedCount = 0;
    const double limit = m_delay + allowance;
    bool fits = false;
    do {
        handOver(station, random);
        const int entry = jobAt(station).frees;
        fits = m_teamDelay[entry] <= limit;
        if (fits)
            break;
        station = randomJobOf(entry, station, random);
    } while (station != kEnd && !jobAt(station).fixed && m_stepCount < kLongestChain);

    if (fits) {
        const double range = tuning::waves::kSlackWanted * m_model.scale;
        const auto slackShortfall = [&](Ticks delay) {
            const double excess = std::max(0.0, range + delay - m_delay);
            return excess * excess;
        };
        double slackLost = 0;
        for (const Touched& team : std::span(m_touched).first(m_touchedCount))
            slackLost += slackShortfall(m_teamDelay[team.entry]) - slackShortfall(team.delay);
        double longer = 0;
        for (const Step& step : std::span(m_steps).first(m_stepCount))
            longer += jobAt(step.station).duration - step.job.duration;
        const Ticks delay = worstDelay();
        const double penalty = std::min(m_model.stations, tuning::waves::kMostStationsWeighed) *
                               (tuning::waves::kSlackWeightPerStation * slackLost / range +
                                tuning::waves::kDurationWeightPerStation * longer);
        if (delay <= limit && delay - m_delay + penalty <= allowance) {
            m_delay = delay;
            m_changed = true;
            return;
        }
    }
    for (int index = m_stepCount - 1; index >= 0; --index) {
        const Step& step = m_steps[index];
        unlink(step.station);
        jobAt(step.station) = step.job;
        link(step.station, step.behind);
    }
    for (const Touched& team : std::span(m_touched).first(m_touchedCount))
        m_teamDelay[team.entry] = team.delay;
}

} // namespace panelplan::waves
