#pragma once

#include <QDateTime>
#include <QTimeZone>

namespace panelplan {

/// A reading of the yard's clock. It is kept as UTC, in which every day has 24 hours.
[[nodiscard]] inline QDateTime wallTime(QDate date, QTime time = QTime(0, 0)) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    return {date, time, QTimeZone::UTC};
#else
    return {date, time, Qt::UTC};
#endif
}

} // namespace panelplan
