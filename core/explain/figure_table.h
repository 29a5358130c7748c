#pragma once

#include "core/explain/critical_path.h"
#include "core/plan/plan.h"

namespace panelplan {

/// Results in the planner's words, the same in the window, on paper and on the command line.
struct FigureTable {
    struct Cell {
        QString text;
        bool standsOut = false;
        bool operator==(const Cell&) const = default;
    };
    QString title;
    QStringList headers;
    QList<QList<Cell>> rows;
    int textColumns = 1; ///< So many columns from the left hold words, the others figures.
    bool operator==(const FigureTable&) const = default;
};

/// As in "12.5 %".
[[nodiscard]] QString percentText(double share, int decimals = 0);
/// When something ends: a date and time with a calendar, else as in "169.3 h".
[[nodiscard]] QString momentText(const Plan& plan, Minutes time);
/// As in "Team T3". Empty for none.
[[nodiscard]] QString resourceText(const Project& project, Resource resource);

} // namespace panelplan
