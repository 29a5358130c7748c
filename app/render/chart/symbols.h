#pragma once

#include "app/render/chart/chart_colors.h"
#include "core/explain/reasons.h"

class QPainter;
class QRectF;

namespace panelplan {

/// The shapes that charts and their legends share.
enum class Symbol {
    Work,
    WaitParts,
    WaitTeam,
    WaitOther,
    Blocked,
    Closed,
    TimeOff,
    Ghost,
    Due,
    Late,
    Pin,
    Critical,
    Stock,
    Paused,
    Queued,
    HeldBack,
    OffShift,
    Breach,
    DayLoad
};

[[nodiscard]] Symbol symbolOf(Activity activity);
[[nodiscard]] QColor colorOf(Symbol symbol, const ChartColors& colors);

/// Fills the rectangle with the symbol. Patterns are lines, so that they stay sharp in print; `line` spaces them.
void paintSymbol(QPainter& painter, Symbol symbol, const QRectF& rect, const ChartColors& colors, double line);

} // namespace panelplan
