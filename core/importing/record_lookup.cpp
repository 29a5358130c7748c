#include "core/importing/record_lookup.h"

namespace panelplan {

void RecordLookup::add(const QString& id, const QString& name) {
    const std::array keys{tidyText(id), tidyText(name), matchKey(id), matchKey(name)};
    for (size_t level = 0; level < keys.size(); ++level) {
        if (!keys[level].isEmpty() && !m_ids[level].contains(keys[level]))
            m_ids[level].insert(keys[level], id);
    }
}

QString RecordLookup::find(const QString& text) const {
    if (QString id = findExactly(text); !id.isEmpty())
        return id;
    const QString key = matchKey(text);
    return m_ids[2].value(key, m_ids[3].value(key));
}

QString RecordLookup::findExactly(const QString& text) const {
    return m_ids[0].value(text, m_ids[1].value(text));
}

} // namespace panelplan
