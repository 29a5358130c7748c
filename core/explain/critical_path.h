#pragma once

#include "core/explain/waits.h"

namespace panelplan {

/// Something that the line can be short of.
struct Resource {
    enum class Kind { None, Station, Team, Part, DailyLimit };
    Kind kind = Kind::None;
    int index = -1; ///< In the problem's list.
    bool operator==(const Resource&) const = default;
};

/// One link of the chain of work and waits that decides the finish.
struct CriticalStep {
    enum class Kind { Work, Parts, Outage, Absence, Release, Idle, OffShift, DailyLimit, JustInTime };
    Kind kind = Kind::Work;
    Interval interval;
    int block = 0; ///< The visit that works, or that is kept waiting.
    int station = 0;
    /// What the time is charged to. Work counts for its team where the chain runs from one of the team's jobs to
    /// its next, else for its station. Time off shift counts for the team, and `Release`, `Idle` and `JustInTime` for
    /// nothing.
    Resource resource;
};

/// The steps in time order; they cover the time from 0 to the makespan without gap or overlap. Where several chains
/// tie, it is one of them.
[[nodiscard]] std::vector<CriticalStep> criticalPath(const Waits& waits);

/// The minutes of a critical path that are charged to each resource.
struct CriticalMinutes {
    std::vector<Minutes> stations;
    std::vector<Minutes> teams;
    std::vector<Minutes> parts;
    std::vector<Minutes> dailyLimits;

    [[nodiscard]] Minutes of(Resource resource) const;
    /// The resource with the most; none if there are no minutes at all.
    [[nodiscard]] Resource largest() const;
};

[[nodiscard]] CriticalMinutes criticalMinutes(const Problem& problem, std::span<const CriticalStep> path);

} // namespace panelplan
