#pragma once

#include "core/plan/plan.h"

namespace panelplan {

struct CsvStyle {
    QChar separator = u',';
    QChar decimalMark = u'.';
};

[[nodiscard]] QByteArray scheduleCsv(const Plan& plan, const CsvStyle& style = {});

/// Throws `Error` naming the row if it does not hold each block of the project at each station exactly once.
/// The rules are not checked.
[[nodiscard]] Schedule parseScheduleCsv(const QByteArray& bytes, const Project& project);

} // namespace panelplan
