#include "app/render/chart/short_ids.h"

#include <QHash>

#include <algorithm>

namespace panelplan {
namespace {

constexpr qsizetype kShortestId = 3;

bool partsAnId(QChar letter) {
    return QStringView(u"-_/. :").contains(letter);
}

/// Without the parts at their start and end that all have in common.
void dropSharedParts(QStringList& ids) {
    const QString model = ids.first();
    const auto allHave = [&](const auto& has) { return std::ranges::all_of(std::as_const(ids), has); };
    qsizetype from = 0;
    for (qsizetype at = 0; at + 1 < model.size(); ++at) {
        const QStringView start = QStringView(model).first(at + 1);
        if (partsAnId(model[at]) && allHave([&](const QString& id) { return id.startsWith(start); }))
            from = start.size();
    }
    qsizetype behind = 0;
    for (qsizetype at = model.size() - 1; at > from; --at) {
        const QStringView end = QStringView(model).sliced(at);
        if (partsAnId(model[at]) && allHave([&](const QString& id) { return id.endsWith(end); }))
            behind = end.size();
    }
    for (QString& id : ids) {
        if (id.size() > from + behind)
            id = id.sliced(from, id.size() - from - behind);
    }
}

QHash<QString, int> timesEach(const QStringList& texts) {
    QHash<QString, int> counts;
    for (const QString& text : texts)
        ++counts[text];
    return counts;
}

/// The fewest letters, counted from the end, by which all of these different texts differ.
qsizetype tellingLength(QStringList texts, qsizetype least) {
    for (QString& text : texts)
        std::ranges::reverse(text);
    texts.sort();
    for (qsizetype index = 1; index < texts.size(); ++index) {
        const QString& text = texts.at(index);
        least = std::max<qsizetype>(least, std::ranges::mismatch(text, texts.at(index - 1)).in1 - text.begin() + 1);
    }
    return least;
}

QString endOfText(const QString& text, qsizetype length) {
    const QString end = text.right(length);
    return !end.isEmpty() && end.front().isLowSurrogate() ? text.right(length + 1) : end;
}

/// One more letter, if that keeps a number whole.
qsizetype withWholeNumber(const QString& text, qsizetype length) {
    const auto isDigit = [&](qsizetype fromEnd) {
        return fromEnd <= text.size() && text[text.size() - fromEnd].isDigit();
    };
    return isDigit(length) && isDigit(length + 1) && !isDigit(length + 2) ? length + 1 : length;
}

} // namespace

std::pair<QString, QString> idHalves(const QString& id) {
    const qsizetype at = std::ranges::find_if(id, partsAnId) - id.begin();
    if (at == 0 || at + 1 >= id.size())
        return {id, {}};
    return {id.first(at), id.sliced(at + 1)};
}

QStringList shortIds(const QStringList& ids) {
    if (ids.size() < 2)
        return ids;
    QStringList forms = ids;
    dropSharedParts(forms);
    QStringList plain;
    QStringList heads;
    QStringList tails;
    for (const QString& form : std::as_const(forms)) {
        const auto [head, tail] = idHalves(form);
        (tail.isEmpty() ? plain : heads) << head;
        tails << tail;
    }
    const QHash<QString, int> headCounts = timesEach(heads);
    const qsizetype plainLength = tellingLength(plain, kShortestId);
    const qsizetype headLength = tellingLength(headCounts.keys(), 1);
    tails.removeAll(QString());
    const bool tailsDiffer = timesEach(tails).size() == tails.size();
    for (QString& form : forms) {
        const auto [head, tail] = idHalves(form);
        if (tail.isEmpty())
            form = endOfText(form, withWholeNumber(form, plainLength));
        else if (headCounts[head] > 1)
            form = tailsDiffer ? tail : endOfText(head, headLength) + form.sliced(head.size());
    }
    const QHash<QString, int> counts = timesEach(forms + ids);
    for (qsizetype index = 0; index < ids.size(); ++index) {
        if (counts[forms[index]] > 1)
            forms[index] = ids[index];
    }
    return forms;
}

} // namespace panelplan
