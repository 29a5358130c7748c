#pragma once

#include "core/project/project.h"

namespace panelplan {

struct WeekPreset {
    QString title;
    std::array<QList<Shift>, 7> shifts;
};

/// Common working weeks, the plainest first.
[[nodiscard]] QList<WeekPreset> weekPresets();

/// The plainest week, starting with the first shift of the Monday on or after a day.
[[nodiscard]] Calendar defaultCalendar(QDate today);

} // namespace panelplan
