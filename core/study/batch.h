#pragma once

#include "core/study/study.h"

namespace panelplan {

/// Runs `task` for each item on the study's threads, reporting progress. Throws `Error` if it was stopped.
void runBatch(int itemCount, const StudyOptions& options, const TaskControl& control,
              const std::function<void(int item)>& task);

/// As in "30 runs of 1000 iterations with a population of 30".
[[nodiscard]] QString settingsText(int runs, int iterations, int population);

} // namespace panelplan
