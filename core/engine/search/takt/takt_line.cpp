#include "core/engine/search/takt/takt_line.h"

#include "core/engine/problem/features.h"
#include "core/engine/search/pack/local_search.h"

#include <bit>

namespace panelplan::takt {
namespace {

/// Minutes in the tables of all clocks, at eight bytes each.
constexpr Minutes kMostTabled = 4'000'000;

class LineBuilder {
public:
    LineBuilder(TaktLine& line, const Schedule& known)
        : m_line(line), m_problem(line.problem), m_known(known),
          m_horizon(scoreOf(m_problem, known).makespan * 3 / 2 + 1000) {}

    /// Returns whether the line fits.
    bool build(Features features) {
        for (int station = 0; station < m_problem.stationCount(); ++station)
            addStage(station);
        if (features.has(Feature::Releases))
            m_line.releases = addFloats([&](int block) { return m_problem.blocks[block].release; });
        if (features.has(Feature::DueDates)) {
            m_line.dues = addFloats([&](int block) { return m_problem.blocks[block].due.value_or(kNever); });
            m_line.priorities = addFloats([&](int block) { return m_problem.blocks[block].priority; });
        }
        addDays();
        return m_fits;
    }

private:
    template <class ValueOf>
    int addColumn(ValueOf valueOf) {
        std::vector<std::int32_t>& column = m_line.columns.emplace_back();
        for (int block = 0; block < m_problem.blockCount(); ++block)
            column.push_back(static_cast<std::int32_t>(valueOf(block)));
        return static_cast<int>(m_line.columns.size()) - 1;
    }

    template <class ValueOf>
    int addFloats(ValueOf valueOf) {
        return addColumn([&](int block) { return std::bit_cast<std::int32_t>(static_cast<float>(valueOf(block))); });
    }

    const Clock* clockOf(const Availability& open) {
        if (open.isAlwaysOpen())
            return nullptr;
        m_fits = m_fits && m_horizon <= kMostTabled;
        if (!m_fits)
            return nullptr;
        std::vector<Minutes> changes; // To a stop and back, in turn.
        for (const Interval& pause : open.pausesIn({0, m_horizon}))
            changes.insert(changes.end(), {pause.from, pause.to});
        const auto [entry, isNew] = m_line.clocks.try_emplace(changes);
        Clock& clock = entry->second;
        m_fits = m_horizon * std::ssize(m_line.clocks) <= kMostTabled;
        for (Minutes time = 0, passed = 0; isNew && m_fits && time <= m_horizon; ++time) {
            while (passed < std::ssize(changes) && changes[passed] <= time)
                ++passed;
            clock.readings.push_back(static_cast<float>(clock.beginnings.size()));
            if (passed % 2 == 0)
                clock.beginnings.push_back(static_cast<float>(time));
        }
        return &clock;
    }

    TaktLine::Crew crewOf(int station, int lane, int team) {
        const Problem::Team nobody{.efficiency = std::vector(m_problem.stations.size(), 1.0)};
        const Problem::Team& own = team == kNoTeam ? nobody : m_problem.teams[team];
        const Availability onShift({}, {}, own.shifts ? &*own.shifts : nullptr);
        const auto [entry, isNew] = m_shifts.try_emplace(team);
        if (isNew)
            entry->second = clockOf(onShift);
        TaktLine::Crew crew{team, static_cast<float>(1 / own.efficiency[station]), entry->second};
        std::vector<Interval> windows = m_problem.stations[station].outagesOf(lane);
        windows.insert(windows.end(), own.absences.begin(), own.absences.end());
        const auto reading = [&](Minutes time) { return static_cast<float>(onShift.workedIn({0, time})); };
        for (const auto [from, to] : merged(std::move(windows))) {
            if (reading(from) < reading(to))
                crew.windows.push_back({reading(from), reading(to), static_cast<float>(to)});
        }
        return crew;
    }

    /// Each place costs time in every takt, so there are only a few more than the known plan takes.
    int placesAt(int station) {
        const int places = m_problem.stations[station].waiting;
        std::vector<std::pair<Minutes, int>> changes;
        for (int block = 0; block < m_problem.blockCount() && places > 0; ++block) {
            changes.emplace_back(m_known.at(block, station - 1).leave, 1);
            changes.emplace_back(m_known.at(block, station).arrive, -1);
        }
        std::ranges::sort(changes);
        int longest = 0;
        for (int length = 0; const auto& [time, change] : changes)
            longest = std::max(longest, length += change);
        std::array<int, kMaxLanes> standing{};
        for (const StartState::Standing& block : m_problem.start.blocks)
            standing[m_problem.startsSection(station) ? 0 : block.lane] +=
                block.isQueued && block.station == station ? 1 : 0;
        const int queued = std::ranges::max(standing);
        m_fits = m_fits && queued <= places;
        return std::min(places, std::max(queued, tuning::takt::placesFor(longest)));
    }

    void addStage(int station) {
        const Problem::Station& here = m_problem.stations[station];
        TaktLine::Stage stage{.firstSpot = m_line.spotCount,
                              .firstPlace = m_line.spotCount + here.lanes,
                              .places = placesAt(station),
                              .isContested = m_problem.startsSection(station) && (station > 0 || here.lanes > 1),
                              .hasLaneOutages = here.lanes > 1 && !here.laneOutages.empty()};
        m_line.spotCount = stage.firstPlace + stage.places * (stage.isContested ? 1 : here.lanes);
        const auto workOf = [&](int block) -> const Problem::Work& { return m_problem.blocks[block].work[station]; };
        const auto demandOf = [&](int block) {
            const Problem::Work& work = workOf(block);
            return work.needsTeam && work.pinnedTeam == kNoTeam ? TaktLine::kAnyTeam
                                                                : m_problem.teamsFor(block, station).front();
        };
        int needingTeam = 0;
        int takingAny = 0;
        for (int block = 0; block < m_problem.blockCount(); ++block) {
            needingTeam += workOf(block).needsTeam ? 1 : 0;
            takingAny += demandOf(block) == TaktLine::kAnyTeam ? 1 : 0;
        }
        stage.hasTeams = needingTeam > 0;
        stage.minutes = addFloats([&](int block) { return 60 * workOf(block).hours; });
        if (needingTeam > 0 && takingAny < m_problem.blockCount())
            stage.demands = addColumn(demandOf);
        if (stage.isContested && here.lanes > 1)
            stage.allowedLanes = addColumn([&](int block) { return m_problem.lanesFor(block, station); });
        for (int lane = 0; lane < here.lanes; ++lane) {
            stage.lanes.push_back({.nobody = crewOf(station, lane, kNoTeam)});
            for (const int team : here.teams) {
                if (needingTeam > 0 && m_problem.teams[team].worksIn(here.section, lane))
                    stage.lanes.back().teams.push_back(crewOf(station, lane, team));
            }
        }
        for (const int part : here.parts) {
            const double perPiece = 60 / m_problem.parts[part].rate;
            stage.stores.push_back(
                {part, addFloats([&](int block) { return perPiece * m_problem.blocks[block].pieces[part]; }),
                 static_cast<float>(perPiece * m_problem.parts[part].capacity),
                 clockOf(Availability(m_problem.start.stores[part].stopped))});
        }
        m_line.stages.push_back(std::move(stage));
    }

    void addDays() {
        if (m_problem.dailyLimits.empty())
            return;
        const WorkingDays& days = m_problem.days;
        for (const Problem::DailyLimit& limit : m_problem.dailyLimits) {
            std::vector<float> limits;
            // The margin is what adding up floats may lose.
            for (int day = days.dayAt(0); day <= days.dayAt(m_horizon); ++day)
                limits.push_back(static_cast<float>(limit.limits[days.listedAs(day)] * (1 + 1e-6) + kDailySlack));
            limits.push_back(kFar);
            m_line.dailyLimits.push_back({addFloats([&](int block) { return limit.amounts[block]; }), limits});
        }
        for (int day = days.dayAt(0); day <= days.dayAt(m_horizon); ++day)
            m_line.dayEnds.push_back(static_cast<float>(days.startOf(day + 1)));
        m_line.dayEnds.push_back(kFar);
    }

    TaktLine& m_line;
    const Problem& m_problem;
    const Schedule& m_known;
    Minutes m_horizon;
    std::map<int, const Clock*> m_shifts; ///< By team.
    bool m_fits = true;
};

double meanVisitOf(const Problem& problem) {
    double sum = 0;
    for (int block = 0; block < problem.blockCount(); ++block) {
        for (int station = 0; station < problem.stationCount(); ++station)
            sum += static_cast<double>(problem.workRange(block, station).first);
    }
    return std::max(1.0, sum / problem.blockCount() / problem.stationCount());
}

} // namespace

std::unique_ptr<const TaktLine> TaktLine::of(const Problem& problem, Objective objective, const Schedule& known) {
    using enum Feature;
    constexpr Features kKnown =
        kSingleLane.with({Lanes, WaitingPlaces, TeamShifts, DailyLimits, SequenceRules, Priorities});
    const Features features = featuresOf(problem, objective);
    if (!features.areAmong(kKnown) || problem.blocks.empty() || problem.stations.empty())
        return nullptr;
    auto line = std::make_unique<TaktLine>(TaktLine{problem});
    if (!LineBuilder(*line, known).build(features))
        return nullptr;
    const double visit = meanVisitOf(problem);
    line->hasTeams = std::ranges::any_of(line->stages, &Stage::hasTeams);
    line->window =
        static_cast<float>(visit * (line->hasTeams ? tuning::takt::kWindow : tuning::takt::kWindowWithoutTeams));
    line->foresight = static_cast<float>(visit * tuning::takt::kForesight);
    line->loyalty = static_cast<float>(visit * tuning::takt::kLoyalty);
    line->delayUnit = static_cast<float>(visit / tuning::takt::kDelayUnitsPerVisit);
    return line;
}

} // namespace panelplan::takt
