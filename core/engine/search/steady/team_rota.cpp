#include "core/engine/search/steady/team_rota.h"

#include "core/engine/search/run/tuning.h"
#include "core/engine/timing/part_store.h"

namespace panelplan {
namespace {

/// By visit.
std::vector<Minutes> whenPartsAreThere(const Problem& problem, const Schedule& schedule) {
    std::vector<Minutes> ready(schedule.visits.size());
    std::ranges::transform(schedule.visits, ready.begin(), &Visit::arrive);
    for (int part = 0; part < problem.partCount(); ++part) {
        const int station = problem.parts[part].station;
        PartStore store(problem, part);
        for (const int block : arrivalOrder(problem, schedule, station)) {
            if (const double pieces = problem.blocks[block].pieces[part]; pieces > 0) {
                store.withdraw(schedule.at(block, station).arrive, pieces);
                Minutes& time = ready[block * schedule.stationCount + station];
                time = std::max(time, store.readyAt());
            }
        }
    }
    return ready;
}

} // namespace

TeamRota::TeamRota(const Problem& problem, Schedule& schedule, Objective objective)
    : m_problem(problem), m_schedule(schedule), m_lists(problem.teams.size()) {
    const std::vector<Minutes> ready = whenPartsAreThere(problem, schedule);
    for (const int block : schedule.order) {
        for (int station = 0; station < schedule.stationCount; ++station) {
            const Visit& visit = schedule.at(block, station);
            if (visit.team == kNoTeam)
                continue;
            const bool isHeldBack = objective == Objective::JustInTime && station + 1 == schedule.stationCount;
            const Minutes from = isHeldBack ? visit.start : ready[block * schedule.stationCount + station];
            const int job = static_cast<int>(m_jobs.size());
            m_jobs.push_back({block, station, {std::min(from, visit.start), visit.leave}, isHeldBack ? visit.end : 0});
            m_lists[visit.team].push_back(job);
            if (problem.teamsFor(block, station).size() > 1)
                m_free.push_back(job);
        }
    }
    for (std::vector<int>& list : m_lists)
        std::ranges::stable_sort(list, {}, [this](int job) { return std::pair(visitOf(job).start, visitOf(job).end); });
}

std::span<const int> TeamRota::jobsOf(Run run) const {
    return std::span(m_lists[run.team]).subspan(run.from, run.to - run.from);
}

int TeamRota::placeAfter(int team, Minutes time) const {
    const std::vector<int>& list = m_lists[team];
    return static_cast<int>(std::ranges::partition_point(list, [&](int job) { return visitOf(job).end <= time; }) -
                            list.begin());
}

/// Widens the other run over the jobs that overlap this one, or nearly all of them, since jobs can give way a little.
/// False if it was that wide already.
bool TeamRota::coverClashes(Run run, Run& other, Random& random) const {
    if (run.from == run.to)
        return false;
    const std::vector<int>& list = m_lists[other.team];
    const Run before = other;
    const Interval span{visitOf(jobsOf(run).front()).start, visitOf(jobsOf(run).back()).end};
    while (other.from > 0 && visitOf(list[other.from - 1]).end > span.from && random.below(4) > 0)
        --other.from;
    while (other.to < std::ssize(list) && visitOf(list[other.to]).start < span.to && random.below(4) > 0)
        ++other.to;
    return other.to - other.from > before.to - before.from;
}

void TeamRota::tryTrade(Random& random, int mostAdded) {
    const int job = m_free[random.below(static_cast<int>(m_free.size()))];
    const Visit& visit = visitOf(job);
    const std::span<const int> teams = m_problem.teamsFor(m_jobs[job].block, m_jobs[job].station);
    const int drawn = teams[random.below(static_cast<int>(teams.size()) - 1)];
    const int team = drawn == visit.team ? teams.back() : drawn;
    const int place = placeAfter(visit.team, visit.end - 1);
    const int length = random.chance(0.5) ? 1 : random.between(2, tuning::steady::kLongestRun);
    Run given{visit.team, place, std::min(place + length, static_cast<int>(m_lists[visit.team].size()))};
    const int otherPlace = placeAfter(team, (visit.start + visit.end) / 2);
    Run taken{team, otherPlace, otherPlace};
    for (bool grows = true; grows;)
        grows = coverClashes(given, taken, random) && coverClashes(taken, given, random);

    const int added = changesWith(given, jobsOf(taken)) + changesWith(taken, jobsOf(given)) -
                      changesWith(given, jobsOf(given)) - changesWith(taken, jobsOf(taken));
    m_moved.clear();
    if (added <= mostAdded && fits(taken, jobsOf(given)) && fits(given, jobsOf(taken)))
        exchange(given, taken);
}

/// The changes of station into, among and out of these jobs, if they stood in that place.
int TeamRota::changesWith(Run place, std::span<const int> jobs) const {
    const std::vector<int>& list = m_lists[place.team];
    int station = place.from > 0 ? m_jobs[list[place.from - 1]].station : -1;
    int changes = 0;
    const auto goTo = [&](int job) {
        changes += station >= 0 && station != m_jobs[job].station ? 1 : 0;
        station = m_jobs[job].station;
    };
    std::ranges::for_each(jobs, goTo);
    if (place.to < std::ssize(list))
        goTo(list[place.to]);
    return changes;
}

/// Times the jobs in that place, and the team's later ones as far as they move.
bool TeamRota::fits(Run place, std::span<const int> jobs) {
    const std::vector<int>& list = m_lists[place.team];
    Minutes free = place.from > 0 ? visitOf(list[place.from - 1]).end : m_problem.start.teamsFree[place.team];
    const int count = static_cast<int>(jobs.size());
    for (int index = 0; index < count + std::ssize(list) - place.to; ++index) {
        const int job = index < count ? jobs[index] : list[place.to + index - count];
        const auto& [block, station, room, soonestEnd] = m_jobs[job];
        Visit visit = visitOf(job);
        if (!m_problem.mayDo(place.team, block, station, visit.lane))
            return false;
        const Availability availability = m_problem.availability(station, visit.lane, place.team);
        const Minutes work = m_problem.workMinutes(block, station, place.team);
        visit.team = place.team;
        visit.start = availability.firstFit(std::max(free, room.from), work);
        free = visit.end = availability.endOf(visit.start, work);
        if (visit.end > room.to || visit.end < soonestEnd)
            return false;
        if (visit == visitOf(job))
            break;
        m_moved.emplace_back(job, visit);
    }
    return true;
}

void TeamRota::exchange(Run one, Run other) {
    for (const auto& [job, visit] : m_moved)
        visitOf(job) = visit;
    const auto replace = [this](Run run, std::span<const int> jobs) {
        std::vector<int>& list = m_lists[run.team];
        list.insert(list.erase(list.begin() + run.from, list.begin() + run.to), jobs.begin(), jobs.end());
    };
    const std::vector<int> given(jobsOf(one).begin(), jobsOf(one).end());
    replace(one, jobsOf(other));
    replace(other, given);
}

} // namespace panelplan
