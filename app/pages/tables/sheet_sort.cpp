#include "app/pages/tables/sheet_sort.h"

#include "app/widgets/grid/cell_text.h"
#include "core/base/error.h"

#include <QCollator>

namespace panelplan {
namespace {

struct SortKey {
    bool empty = true;
    double number = 0;
    QString text;
};

std::optional<WorkCalendar> usableCalendar(const Project& project) {
    try {
        return calendarOf(project);
    } catch (const Error&) {
        return std::nullopt;
    }
}

SortKey sortKeyOf(const Column& column, const CellValue& value, const std::optional<WorkCalendar>& calendar) {
    if (!value)
        return {};
    if (const double* number = std::get_if<double>(&*value))
        return {false, *number};
    SortKey key{false, 0, cellText(column, value)};
    if (column.kind == Column::Kind::Time && calendar) {
        if (const QDateTime time = parseWallTime(std::get<QString>(*value)); time.isValid())
            key.number = toHours(calendar->workingMinutes(time));
    }
    return key;
}

} // namespace

void sortRows(QList<int>& rows, const ProjectSheet& sheet, int column, Qt::SortOrder order, const Project& project) {
    const std::optional<WorkCalendar> calendar = usableCalendar(project);
    QList<SortKey> keys;
    for (int row = 0; row < sheet.rowCount(); ++row)
        keys.append(sortKeyOf(sheet.columns()[column], sheet.value(row, column), calendar));

    // The C locale has no numeric mode.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    collator.setCaseSensitivity(Qt::CaseInsensitive);
    const auto isLess = [&](const SortKey& one, const SortKey& other) {
        return one.number != other.number ? one.number < other.number : collator.compare(one.text, other.text) < 0;
    };
    std::ranges::stable_sort(rows, [&](int first, int second) {
        const SortKey& one = keys.at(first);
        const SortKey& other = keys.at(second);
        if (one.empty || other.empty)
            return !one.empty;
        return order == Qt::AscendingOrder ? isLess(one, other) : isLess(other, one);
    });
}

} // namespace panelplan
