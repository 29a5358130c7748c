#pragma once

#include "core/formats/sheets/cell_values.h"

namespace panelplan {

enum class Unit { None, Hours, InMinutes, Seconds, Days, Pieces, Percent, Other };

/// What a column's header, its group or a row of units says about its numbers.
struct ColumnUnit {
    Unit of = Unit::None;
    Unit per = Unit::None; ///< As in "pcs/h" and "min/m". "h/block" has none.

    [[nodiscard]] bool isNone() const { return of == Unit::None && per == Unit::None; }
    /// Whether the numbers have to be multiplied by a time or a length to mean anything.
    [[nodiscard]] bool isRate() const { return per != Unit::None && per != Unit::Pieces; }
    [[nodiscard]] std::optional<DurationUnit> duration() const;
};

/// Of a text that is a unit and nothing else.
[[nodiscard]] ColumnUnit unitNamed(const QString& text);
[[nodiscard]] ColumnUnit columnUnitOf(std::optional<DurationUnit> unit);

/// Takes "Frame (pcs)", "Frame [pcs]", "Frame, pcs", "Frame pcs" or "tack_min" apart. "Fit hours" stays whole.
[[nodiscard]] std::pair<QString, ColumnUnit> splitUnit(const QString& header);

/// "Seams" for "Seams (attribute)", as the tables workbook marks them; empty for any other header.
[[nodiscard]] QString markedAttribute(const QString& header);

} // namespace panelplan
