#pragma once

#include "core/base/task_control.h"
#include "core/plan/workspace.h"
#include "core/whatif/line_changes.h"
#include "core/whatif/spare_buffers.h"

namespace panelplan {

/// The time for the whole advice when neither seconds nor iterations are given.
constexpr double kDefaultAdviceSeconds = 30;

struct Suggestion {
    LineChange change;
    Minutes saved = 0; ///< Against `AdviceReport::unchanged`.
    PlanPtr plan;      ///< Of the changed project.
};

struct AdviceReport {
    PlanPtr plan;      ///< The one that advice was asked for.
    PlanPtr unchanged; ///< The best plan found without a change; `plan` itself if none is better.
    /// What `saved` and `noise` count: the objective's figure if some block misses its due date, else the finish.
    Objective measure = Objective::Makespan;
    Minutes noise = 0;             ///< Gains up to this are hidden.
    QList<Suggestion> suggestions; ///< The largest gain first.
    /// Switching off each rule that is in force, the dearest first. What is within the noise saves 0.
    QList<Suggestion> ruleCosts;
    std::vector<SpareBuffer> spareBuffers;
    Scenario lean; ///< All spare buffers shrunk. It has no plan on a running line, whose past used the full ones.
    int tried = 0; ///< How many changes.
    bool stopped = false;
};

/// Tries changes to the line by optimizing the plan's future again. `options.seconds` is for the whole advice and
/// `options.iterations` for each search; with iterations alone the thread count changes nothing. Once stopped, it
/// reports what was confirmed by then.
[[nodiscard]] AdviceReport advise(const PlanPtr& plan, const SearchOptions& options, const TaskControl& control = {});

/// The suggestion as a scenario named after it.
[[nodiscard]] Scenario scenarioOf(const Suggestion& suggestion, const AdviceReport& report);

} // namespace panelplan
