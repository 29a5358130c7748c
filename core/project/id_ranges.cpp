#include "core/project/id_ranges.h"

#include <QRegularExpression>

#include <map>
#include <set>

namespace panelplan {
namespace {

/// Stands before an id that has a brace of its own.
constexpr QStringView kVerbatim = u"{}";
constexpr int kLongestRange = 1000;

QString paddedNumber(int number, qsizetype digits) {
    return QString::number(number).rightJustified(digits, u'0');
}

} // namespace

QStringList packedIds(QStringList ids) {
    static const QRegularExpression lastNumber(QStringLiteral(R"(\A(.*?)([0-9]{1,9})([^0-9]*)\z)"));
    ids.sort();
    ids.removeDuplicates();
    QStringList packed;
    std::map<std::tuple<QString, QString, qsizetype>, std::set<int>> series;
    for (const QString& id : std::as_const(ids)) {
        const QRegularExpressionMatch match = lastNumber.match(id);
        if (id.contains(u'{'))
            packed << kVerbatim.toString() + id;
        else if (match.hasMatch())
            series[{match.captured(1), match.captured(3), match.capturedLength(2)}].insert(match.captured(2).toInt());
        else
            packed << id;
    }
    for (const auto& [form, numbers] : series) {
        const auto& [prefix, suffix, digits] = form;
        for (auto next = numbers.begin(); next != numbers.end();) {
            const int first = *next;
            int last = first;
            for (++next; next != numbers.end() && *next == last + 1 && last + 1 - first < kLongestRange; ++next)
                ++last;
            const QString from = paddedNumber(first, digits);
            packed << prefix + (first == last ? from : u'{' + from + ".." + paddedNumber(last, digits) + u'}') + suffix;
        }
    }
    return packed;
}

QStringList unpackedIds(const QStringList& ranges) {
    static const QRegularExpression range(QStringLiteral(R"(\A([^{]*)\{([0-9]{1,9})\.\.([0-9]{1,9})\}([^{]*)\z)"));
    QStringList ids;
    for (const QString& text : ranges) {
        const QRegularExpressionMatch match = range.match(text);
        const int first = match.captured(2).toInt();
        const int last = match.captured(3).toInt();
        if (!match.hasMatch() || last - first >= kLongestRange) {
            ids << (text.startsWith(kVerbatim) ? text.mid(kVerbatim.size()) : text);
            continue;
        }
        for (int number = first; number <= last; ++number)
            ids << match.captured(1) + paddedNumber(number, match.capturedLength(2)) + match.captured(4);
    }
    return ids;
}

} // namespace panelplan
