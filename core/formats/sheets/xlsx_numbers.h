#pragma once

#include "core/formats/sheets/sheets.h"

namespace panelplan {

/// What a workbook's number format says about the meaning of a number.
struct NumberFormat {
    Cell::Kind kind = Cell::Kind::Number;
    bool showsTime = false;
    int digits = 0; ///< For a format such as 000, which shows 7 as 007.
    QString prefix; ///< With the suffix, what makes a code of a number, as in "B"000.
    QString suffix;
    QString unit; ///< Of a duration, as in 0 "min".
};

[[nodiscard]] NumberFormat builtInNumberFormat(int id);
[[nodiscard]] NumberFormat numberFormatOf(const QString& code);

[[nodiscard]] Cell numberCell(double value, const NumberFormat& format, bool countsFrom1904);
[[nodiscard]] Cell dateCell(const QDateTime& time, bool showsTime);
/// A date, a time of day or a duration, as strict workbooks write them.
[[nodiscard]] Cell isoCell(const QString& value, const NumberFormat& format);

} // namespace panelplan
