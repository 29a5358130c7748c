#pragma once

#include "core/engine/search/takt/takt_plan.h"
#include "core/engine/timing/steps.h"

namespace panelplan::takt {

/// So many variants of a plan are run at once, one in each vector lane.
constexpr int kTrials = 16;

template <class Value>
struct alignas(4 * kTrials) ByTrial : std::array<Value, kTrials> {
    ByTrial(Value value = {}) { this->fill(value); }
};

/// The line between two takts, in each trial. A time that does not apply is `kFar`.
struct TaktState {
    /// A lane of a station, or a waiting place.
    struct Spot {
        ByTrial<float> free{0};     ///< Since when it is empty.
        ByTrial<float> ready{kFar}; ///< When its block can be worked on,
        ByTrial<float> turn{kFar};  ///< and when it asks for a team.
        ByTrial<float> done{kFar};  ///< When its block can move on,
        ByTrial<float> claim{kFar}; ///< and when it asks for a lane.
        ByTrial<std::int32_t> ticket;
        ByTrial<std::int32_t> lanes; ///< Those that it would take in the next section.
    };
    struct Totals {
        ByTrial<float> makespan;
        ByTrial<float> lateness; ///< Weighted.
        ByTrial<float> finishes;
        ByTrial<float> stays; ///< Of all jobs so far, from being ready to their end.
        ByTrial<std::int32_t> count;
    };

    /// At time 0, for any allowed order.
    [[nodiscard]] static TaktState atStart(const TaktLine& line);

    std::vector<Spot> spots;
    std::vector<ByTrial<float>> teamsFree;
    std::vector<ByTrial<float>> dry;         ///< By part type, as in `PartStore`.
    std::vector<ByTrial<float>> withdrawals; ///< By station: the time of the last.
    std::vector<ByTrial<float>> room;        ///< By daily limit: what the day can still take.
    ByTrial<std::int32_t> day;
    ByTrial<float> dayEnd;
    ByTrial<std::int32_t> entered;
    ByTrial<float> lastEntry;
    ByTrial<float> horizon; ///< Of the last takt.
    Totals left;            ///< Of the blocks that have left the line.
};

/// How each trial differs from the plan.
struct Variants {
    /// In each trial, the wishes of one position may be replaced.
    struct Patch {
        ByTrial<std::int32_t> row{-1};
        ByTrial<std::int32_t> wishes;
    };

    int first = 0; ///< The positions from here on have `size` tickets of their own.
    int size = 0;
    std::vector<std::int32_t> tickets; ///< By trial, then position.
    std::vector<Patch> patches;        ///< By station, from -1.
};

/// What the first trial did.
struct Trace {
    std::vector<Step> steps;     ///< Their blocks are positions.
    std::vector<float> finishes; ///< By position.
};

/// Runs the line in takts, which is first come, first served at a coarser grain. In each takt every block that can move
/// does, from the end of the line to its start, and then the jobs that are ready next get their teams. All trials take
/// the same instructions, whatever their blocks do.
struct TaktRun {
    const TaktLine& line;
    const TaktPlan& plan;
    const Variants& variants;
    TaktState& state; ///< The same in all trials at first.
    int count = 0;    ///< The order ends after so many blocks.
    /// It stops before the block at this position can make a difference. The trials must not differ.
    int pause = INT32_MAX;
    Trace* trace = nullptr;
};

/// Returns the number of takts. It uses the widest instruction set that the processor has.
int runTakts(const TaktRun& run);

/// The plan's exact times, from the timetable.
[[nodiscard]] Schedule scheduleOf(const TaktLine& line, const TaktPlan& plan);

} // namespace panelplan::takt
