#pragma once

#include "core/base/checkpoint.h"
#include "core/base/task_control.h"
#include "core/engine/search/run/search_run.h"

#include <QString>

namespace panelplan::cli {

// Each of these lets long work print how far it has come, every five seconds.

[[nodiscard]] TaskControl watchedTask(const QString& what, std::stop_token stop);
[[nodiscard]] SearchControl watchedSearch(std::stop_token stop);
/// It throws once `stop` is set.
[[nodiscard]] Checkpoint watchedWriting(const QString& path, std::stop_token stop);

} // namespace panelplan::cli
