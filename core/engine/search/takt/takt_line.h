#pragma once

#include "core/engine/problem/schedule.h"

#include <map>
#include <memory>

namespace panelplan::takt {

/// Stands for "never" among the kernel's times, which are minutes as floats.
constexpr float kFar = 1e30F;

/// A clock that stands still at times, as tables by the minute. Behind their ends it runs on without a stop.
struct Clock {
    std::vector<float> readings;   ///< By time.
    std::vector<float> beginnings; ///< By reading: when that minute begins.
};

/// A problem laid out for the takt kernel. It keeps the blocks' data in columns, which a plan has in its own order.
struct TaktLine {
    struct Window {
        float from = 0; ///< On the crew's clock, like the next.
        float to = 0;
        float over = 0; ///< In the line's time.
    };
    /// Who works at one spot: a team, or nobody.
    struct Crew {
        int team = kNoTeam;
        float slowness = 1;
        const Clock* shifts = nullptr;
        std::vector<Window> windows; ///< Outages and absences.
    };
    struct Lane {
        std::vector<Crew> teams;
        Crew nobody;
    };
    struct Store {
        int part = 0;
        int needs = 0; ///< The column of the minutes that a block's pieces take to make.
        float fillTime = 0;
        const Clock* fabrication = nullptr;
    };
    struct Stage {
        std::vector<Lane> lanes;
        std::vector<Store> stores;
        int firstSpot = 0;
        int firstPlace = 0; ///< Places are spots too. Inside a section each lane has its own, one lane after another.
        int places = 0;
        bool isContested = false; ///< A section begins, where blocks compete or have a choice of lane.
        bool hasLaneOutages = false;
        bool hasTeams = false;
        // Columns; those that no block needs are -1.
        int minutes = 0;
        int demands = -1; ///< A pinned team, `kNoTeam` or `kAnyTeam`.
        int allowedLanes = -1;
    };
    struct DailyLimit {
        int amounts = 0;           ///< A column.
        std::vector<float> limits; ///< By day from the first. The last day takes everything.
    };
    static constexpr int kAnyTeam = -2;

    /// Null for a problem with a feature that the kernel does not know, or too large for its tables. The problem must
    /// outlive the result. `known` is any plan of it, which shows how far times and queues may go.
    [[nodiscard]] static std::unique_ptr<const TaktLine> of(const Problem& problem, Objective objective,
                                                            const Schedule& known);

    const Problem& problem;
    std::vector<Stage> stages;
    int spotCount = 1; ///< Spot 0 holds the block that enters next.
    bool hasTeams = false;
    std::vector<DailyLimit> dailyLimits;
    std::vector<float> dayEnds;
    int releases = -1; ///< Columns, like the next two.
    int dues = -1;
    int priorities = -1;
    std::vector<std::vector<std::int32_t>> columns; ///< By block: whole numbers, or the bits of floats.
    std::map<std::vector<Minutes>, Clock> clocks;   ///< By the times at which they stop and start.

    float window = 0;    ///< A takt starts the jobs that are ready within so long after the first.
    float foresight = 0; ///< Blocks that compete for a lane move so much further ahead.
    float loyalty = 0;   ///< How much later than another a wished team may finish.
    float delayUnit = 0;
};

} // namespace panelplan::takt
