#include "core/formats/sheets/loose_ids.h"

#include "core/formats/sheets/sheets.h"

#include <QRegularExpression>

namespace panelplan {
namespace {

/// Whether the day or the month came first is lost.
QString dayAndMonthKey(int one, int other) {
    return QString("%1 of %2").arg(std::min(one, other)).arg(std::max(one, other));
}

} // namespace

QStringList LooseIds::fitting(const QString& text) const {
    QStringList ids = m_ids.values(keyOf(text));
    if (ids.isEmpty()) {
        const Conventions anyYear{.dateOrder = DateOrder::DayFirst, .nearDate = QDate(2028, 7, 1)};
        if (const std::optional<DateValue> date = readDate(text, anyYear).value)
            ids = m_ids.values(dayAndMonthKey(date->time.date().day(), date->time.date().month()));
    }
    ids.sort();
    return ids;
}

QString LooseIds::keyOf(const QString& id) {
    static const QRegularExpression number(R"(^[0-9]{1,15}(?:[.,][0-9]+)?(?:e[+-]?[0-9]{1,2})?$)");
    static const QRegularExpression dayAndMonth("^([0-9]{1,2})[-/]([0-9]{1,2})$");
    QString key = matchKey(id);
    if (key.contains(number))
        return QString::number(key.replace(u',', u'.').toDouble(), 'g', 15);
    const QRegularExpressionMatch match = dayAndMonth.match(key);
    return match.hasMatch() ? dayAndMonthKey(match.captured(1).toInt(), match.captured(2).toInt()) : key;
}

} // namespace panelplan
