#include "core/importing/project_changes.h"

#include "core/importing/import_notes.h"
#include "core/project/rules.h"

#include <QCoreApplication>
#include <QHash>
#include <QLocale>

#include <cmath>

namespace panelplan {
namespace {

class ChangeLister {
    Q_DECLARE_TR_FUNCTIONS(ChangeLister)

public:
    ChangeLister(const Project& before, const Project& after) : m_before(before), m_after(after) {}

    ProjectChanges list() {
        compare(m_before.blocks, m_after.blocks, tr("Blocks: %1."), tr("New blocks: %1."), tr("Block %1: %2."));
        compare(m_before.stations, m_after.stations, tr("Stations: %1."), tr("New stations: %1."),
                tr("Station %1: %2."));
        compare(m_before.teams, m_after.teams, tr("Teams: %1."), tr("New teams: %1."), tr("Team %1: %2."));
        compare(m_before.parts, m_after.parts, tr("Parts: %1."), tr("New parts: %1."), tr("Part %1: %2."));
        if (!m_before.calendar && m_after.calendar)
            m_summary.append(tr("A calendar is added."));
        return {m_summary.isEmpty() ? tr("Nothing changed.") : m_summary.join(u' '), m_details};
    }

private:
    template <class Record>
    void compare(const QList<Record>& before, const QList<Record>& after, const QString& summary,
                 const QString& additions, const QString& change) {
        QHash<QString, const Record*> old;
        for (const Record& record : before)
            old.insert(record.id, &record);
        QStringList added;
        QStringList changed;
        for (const Record& record : after) {
            const Record* was = old.take(record.id);
            if (!was) {
                added.append(record.id);
            } else if (*was != record) {
                m_fields.clear();
                field(tr("name"), was->name, record.name);
                fieldsOf(*was, record);
                // A pin that only follows removed blocks is no change.
                if (!m_fields.isEmpty())
                    changed.append(change.arg(excerpt(record.id), m_fields.join("; ")));
            }
        }
        QStringList counts;
        if (!added.isEmpty()) {
            counts.append(tr("%L1 new").arg(added.size()));
            m_details.append(additions.arg(shortList(added, 30)));
        }
        if (!changed.isEmpty())
            counts.append(tr("%L1 changed").arg(changed.size()));
        m_details += changed;
        if (QStringList removed = old.keys(); !removed.isEmpty()) {
            removed.sort();
            counts.append(tr("%L1 removed").arg(removed.size()));
            m_details.append(tr("Removed: %1.").arg(shortList(removed, 30)));
        }
        if (!counts.isEmpty())
            m_summary.append(summary.arg(counts.join(", ")));
    }

    static QString textOf(const QString& text) { return text.isEmpty() ? QString(u'–') : excerpt(text); }
    static QString textOf(double number) { return QLocale().toString(number, 'g', 10); }
    static QString textOf(const Moment& moment) {
        const auto* hours = std::get_if<double>(&moment);
        return hours ? textOf(*hours) : QString(std::get<QString>(moment)).replace(u'T', u' ');
    }
    template <class Value>
    static QString textOf(const std::optional<Value>& value) {
        return value ? textOf(*value) : textOf(QString());
    }

    static QString attributeText(const Block& block, const QString& name) {
        const AttributeValue value = block.attributes.value(name, QString());
        return std::holds_alternative<double>(value) ? textOf(std::get<double>(value)) : std::get<QString>(value);
    }

    template <class Value>
    void field(const QString& name, const Value& was, const Value& is) {
        if (was != is)
            m_fields.append(QString("%1 %2 → %3").arg(name, textOf(was), textOf(is)));
    }

    template <class Record>
    void entries(const QList<Record>& keys, const QMap<QString, double>& was, const QMap<QString, double>& is) {
        for (const Record& key : keys)
            field(excerpt(labelOf(key)), was.value(key.id), is.value(key.id));
    }

    void fieldsOf(const Block& was, const Block& is) {
        field(tr("release"), was.release, is.release);
        field(tr("due"), was.due, is.due);
        field(tr("after"), was.after.join(u'|'), is.after.join(u'|'));
        entries(m_after.stations, was.hours, is.hours);
        entries(m_after.parts, was.parts, is.parts);
        field(tr("priority"), was.priority, is.priority);
        field(tr("lanes"), was.lanes.join(u'|'), is.lanes.join(u'|'));
        QMap<QString, AttributeValue> all = was.attributes;
        all.insert(is.attributes);
        for (const QString& name : all.keys())
            field(excerpt(name), attributeText(was, name), attributeText(is, name));
    }

    void fieldsOf(const Station& /*was*/, const Station& /*is*/) {}

    void fieldsOf(const Team& was, const Team& is) {
        entries(m_after.stations, was.efficiency, is.efficiency);
        field(tr("lanes"), was.lanes.join(u'|'), is.lanes.join(u'|'));
    }

    void fieldsOf(const Part& was, const Part& is) {
        field(tr("station"), was.station, is.station);
        field(tr("rate"), was.rate, is.rate);
        field(tr("capacity"), was.capacity, is.capacity);
        field(tr("stock"), was.stock, is.stock);
    }

    const Project& m_before;
    const Project& m_after;
    QStringList m_summary;
    QStringList m_details;
    QStringList m_fields; ///< Of the record at hand.
};

} // namespace

ProjectChanges changesBetween(const Project& before, const Project& after) {
    return ChangeLister(before, after).list();
}

QString outlineOf(const Project& project) {
    double least = 0;
    double most = 0;
    for (const Block& block : project.blocks) {
        for (const double hours : block.hours) {
            least = hours > 0 && (least == 0 || hours < least) ? hours : least;
            most = std::max(most, hours);
        }
    }
    const auto rounded = [](double hours) {
        const double steps = hours < 0.095 ? 1000 : 10;
        return QLocale().toString(std::round(hours * steps) / steps, 'g', 10);
    };
    const auto counted = [](qsizetype count, const QString& one, const QString& many) {
        return count == 1 ? one : many.arg(count);
    };
    QString text = QCoreApplication::translate("Import", "%1, %2")
                       .arg(counted(project.blocks.size(), QCoreApplication::translate("Import", "1 block"),
                                    QCoreApplication::translate("Import", "%L1 blocks")),
                            counted(project.stations.size(), QCoreApplication::translate("Import", "1 station"),
                                    QCoreApplication::translate("Import", "%L1 stations")));
    if (most > 0)
        text = QCoreApplication::translate("Import", "%1, %2 to %3 h a visit").arg(text, rounded(least), rounded(most));
    if (const qsizetype names = attributeNames(project).size(); names > 0)
        text = QCoreApplication::translate("Import", "%1; %2")
                   .arg(text, counted(names, QCoreApplication::translate("Import", "1 attribute"),
                                      QCoreApplication::translate("Import", "%L1 attributes")));
    return text;
}

} // namespace panelplan
