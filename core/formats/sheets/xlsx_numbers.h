#pragma once

#include "core/formats/sheets/sheets.h"

namespace panelplan {

/// What a workbook's number format says about the meaning of a number.
struct NumberFormat {
    Cell::Kind kind = Cell::Kind::Number;
    bool showsTime = false;
    int digits = 0; ///< For a format such as 000, which shows 7 as 007.
};

[[nodiscard]] NumberFormat builtInNumberFormat(int id);
[[nodiscard]] NumberFormat numberFormatOf(const QString& code);

[[nodiscard]] Cell numberCell(double value, const NumberFormat& format, bool countsFrom1904);
[[nodiscard]] Cell dateCell(const QDateTime& time, bool showsTime);

} // namespace panelplan
