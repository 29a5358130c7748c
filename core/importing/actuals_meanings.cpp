#include "core/importing/actuals_meanings.h"

#include "core/importing/vocabulary.h"

#include <QRegularExpression>

namespace panelplan {
namespace {

template <class Meaning, std::size_t Size>
QHash<QString, Meaning> meaningsByKey(const std::array<WordsFor<Meaning>, Size>& words) {
    QHash<QString, Meaning> meanings;
    for (const auto& [meaning, list] : words) {
        for (const QStringView word : list.split(u'|'))
            meanings.insert(wordKey(word.toString()), meaning);
    }
    return meanings;
}

} // namespace

HeaderWords::HeaderWords(const QString& header) {
    static const QRegularExpression note(QStringLiteral(R"([(（\[【].*)"),
                                         QRegularExpression::DotMatchesEverythingOption);
    if (header.contains(u'%') || header.contains(u'％') || split(wordKey(header)))
        return;
    m_hasUnknownNote = split(wordKey(QString(header).remove(note)));
}

bool HeaderWords::operator==(const HeaderWords& other) const {
    Set differing = m_words ^ other.m_words;
    for (const ActualsWord idle : {ActualsWord::Filler, ActualsWord::Time})
        differing.reset(static_cast<std::size_t>(idle));
    return differing.none();
}

/// Keys have no spaces, as Chinese and German have none. Longer words are preferred.
bool HeaderWords::split(const QString& key) {
    static const QHash<QString, ActualsWord> meanings = meaningsByKey(kActualsWords);
    constexpr qsizetype kLongestKey = 48;
    if (key.size() > kLongestKey)
        return false;
    std::vector<std::optional<Set>> ofRest(key.size() + 1);
    ofRest.back() = Set();
    for (qsizetype from = key.size() - 1; from >= 0; --from) {
        for (qsizetype to = key.size(); to > from && !ofRest[from]; --to) {
            const auto word = ofRest[to] ? meanings.find(key.sliced(from, to - from)) : meanings.end();
            if (word != meanings.end())
                ofRest[from] = ofRest[to].value_or(Set()).set(static_cast<std::size_t>(*word));
        }
    }
    m_words = ofRest.front().value_or(Set());
    return ofRest.front().has_value();
}

QString ActualsIds::find(const QString& text) const {
    if (QString id = m_lookup.find(text); !id.isEmpty() || text.isEmpty())
        return id;
    const QStringList fitting = m_loose.fitting(text);
    return fitting.size() == 1 ? fitting.first() : QString();
}

QString blockNamedIn(const SheetRow& row, const BlockColumns& columns, const ActualsIds& blocks) {
    QStringList pieces;
    for (const int column : columns.own)
        pieces << row.at(column).text;
    const QString own = pieces.join(u'-');
    if (columns.hull < 0 && columns.type < 0)
        return blocks.find(own);
    const QString hull = row.at(columns.hull).text + u'-';
    const QString type = u'-' + row.at(columns.type).text;
    for (const QString& text : QStringList{hull + own + type, hull + own, own + type, own}) {
        if (QString id = blocks.find(text); !id.isEmpty())
            return id;
    }
    return {};
}

JobStatus statusNamed(const QString& text) {
    static const QHash<QString, JobStatus> statuses = meaningsByKey(kStatusWords);
    static const QRegularExpression code("^[0-9]+");
    return statuses.value(wordKey(text).remove(code), JobStatus::None);
}

bool isAmongWords(QStringView list, const QString& text) {
    return std::ranges::any_of(list.split(u'|'),
                               [&text](QStringView word) { return word.compare(text, Qt::CaseInsensitive) == 0; });
}

bool isBlankActual(const Cell& cell) {
    return meansNothing(cell.text) || isAmongWords(kNullWords, cell.text);
}

} // namespace panelplan
