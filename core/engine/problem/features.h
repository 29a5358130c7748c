#pragma once

#include "core/engine/problem/problem.h"

namespace panelplan {

/// What a problem can have beyond the blocking flow shop, in which only the order matters.
enum class Feature {
    TeamChoice,  ///< A visit can go to several teams.
    SharedTeams, ///< A team serves several stations.
    Parts,
    Windows, ///< Outages and absences.
    Releases,
    DueDates,   ///< Only where the objective counts them.
    OrderRules, ///< `after`, and pins, which blocks on the line have too.
    BusyTeams,  ///< At the start.
    LateParts,
    Lanes,
    WaitingPlaces,
    TeamShifts,
    DailyLimits,
    SequenceRules,
    Priorities, ///< Like the next, only where the objective counts it.
    Earliness
};

/// Whatever repeats the line's rules for speed names the features that it knows, so a new one switches it off.
class Features {
public:
    constexpr Features(std::initializer_list<Feature> features = {}) {
        for (const Feature feature : features)
            add(feature);
    }

    constexpr void add(Feature feature, bool present = true) { m_bits |= present ? bit(feature) : 0; }
    [[nodiscard]] constexpr bool has(Feature feature) const { return (m_bits & bit(feature)) != 0; }
    [[nodiscard]] constexpr bool areAmong(Features known) const { return (m_bits & ~known.m_bits) == 0; }
    [[nodiscard]] constexpr Features with(Features more) const {
        more.m_bits |= m_bits;
        return more;
    }
    bool operator==(const Features&) const = default;

private:
    static constexpr unsigned bit(Feature feature) { return 1U << static_cast<unsigned>(feature); }

    unsigned m_bits = 0;
};

/// One lane with teams, parts, dates and a running start. This list never grows.
constexpr Features kSingleLane{Feature::TeamChoice, Feature::SharedTeams, Feature::Parts,
                               Feature::Windows,    Feature::Releases,    Feature::DueDates,
                               Feature::OrderRules, Feature::BusyTeams,   Feature::LateParts};

[[nodiscard]] Features featuresOf(const Problem& problem, Objective objective);

/// Whether it makes no difference to a block which lane it takes: each is open to all, and has a crew of its own.
[[nodiscard]] bool hasEqualLanes(const Problem& problem);

} // namespace panelplan
