#include "core/formats/project_file/unknown_keys.h"

#include <algorithm>

namespace panelplan {
namespace {

constexpr int kMostWarnings = 10;

QStringList keysSinceVersion2(RecordKind kind) {
    switch (kind) {
    case RecordKind::Data:
        return {"rules"};
    case RecordKind::Station:
        return {"lanes", "waiting", "unmanned"};
    case RecordKind::Outage:
        return {"lane"};
    case RecordKind::Team:
        return {"lanes", "shifts", "days"};
    case RecordKind::Block:
        return {"lanes", "priority", "attributes"};
    case RecordKind::Calendar:
        return {"days"};
    case RecordKind::Other:
        break;
    }
    return {};
}

/// Whether they differ only in case, or in one letter added, dropped, changed or swapped with the next.
bool looksLike(const QString& written, QStringView key) {
    const QString lower = written.trimmed().toLower();
    QStringView typed = lower;
    const bool longEnough = key.size() > 3;
    while (!typed.isEmpty() && !key.isEmpty() && typed.front() == key.front()) {
        typed = typed.sliced(1);
        key = key.sliced(1);
    }
    while (!typed.isEmpty() && !key.isEmpty() && typed.back() == key.back()) {
        typed.chop(1);
        key.chop(1);
    }
    const bool swapped = typed.size() == 2 && key.size() == 2 && typed[0] == key[1] && typed[1] == key[0];
    return std::max(typed.size(), key.size()) <= (longEnough ? 1 : 0) || swapped;
}

} // namespace

QJsonObject UnknownKeys::of(const JsonReader& fields, RecordKind kind) {
    const QJsonObject unknown = fields.unknown();
    const QStringList& known = fields.knownKeys();
    for (auto entry = unknown.begin(); entry != unknown.end() && wantsWarnings(); ++entry) {
        const QString key = entry.key();
        const auto meant = std::ranges::find_if(known, [&](const QString& other) { return looksLike(key, other); });
        if (meant != known.end()) {
            warn(tr("%1 is not used. Was \"%2\" meant?").arg(fields.placeOf(key), *meant));
        } else if (keysSinceVersion2(kind).contains(key) && !m_keysOfVersion2.contains(key)) {
            m_keysOfVersion2.insert(key);
            warn(key == "attributes"
                     ? tr("%1 is kept but not used: attributes are texts or numbers under at most %2 names.")
                           .arg(fields.placeOf(key), QString::number(kMaxAttributes))
                     : tr("%1 is kept but not used, because the file does not say \"version\": 2.")
                           .arg(fields.placeOf(key)));
        }
    }
    return unknown;
}

void UnknownKeys::warn(const QString& message) {
    if (wantsWarnings())
        m_warnings->append(message);
}

bool UnknownKeys::wantsWarnings() const {
    return m_warnings != nullptr && m_warnings->size() < kMostWarnings;
}

QJsonObject keptIn(int version, RecordKind kind, QJsonObject unknown) {
    if (version >= 2 && !unknown.isEmpty()) {
        for (const QString& key : keysSinceVersion2(kind))
            setAside(unknown, key);
    }
    return unknown;
}

void setAside(QJsonObject& unknown, const QString& key) {
    if (!unknown.contains(key))
        return;
    QString spare = key;
    while (unknown.contains(spare))
        spare.prepend("unused_");
    unknown.insert(spare, unknown.take(key));
}

} // namespace panelplan
