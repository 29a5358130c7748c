#include "core/whatif/differences.h"

#include "core/project/rules.h"

#include <QCoreApplication>
#include <QHash>
#include <QLocale>

namespace panelplan {
namespace {

class Differences {
    Q_DECLARE_TR_FUNCTIONS(Differences)

public:
    Differences(const Project& base, const Project& changed) : m_changed(changed) {
        compare(base.stations, changed.stations, tr("Station %1"), tr("Stations in another order"));
        compare(base.teams, changed.teams, tr("Team %1"), tr("Teams in another order"));
        compare(base.parts, changed.parts, tr("Part %1"), tr("Parts in another order"));
        compare(base.blocks, changed.blocks, tr("Block %1"), tr("Blocks in another order"));
        compare(base.rules, changed.rules, tr("Rule “%1”"), {});
        compareCalendars(base.calendar, changed.calendar);
        if (m_lines.isEmpty() && base != changed)
            m_lines << tr("Nothing that affects the plan");
    }

    [[nodiscard]] QStringList lines(int limit) const {
        if (m_lines.size() <= limit)
            return m_lines;
        return m_lines.mid(0, limit - 1) << tr("… and %1 more").arg(QLocale().toString(m_lines.size() - limit + 1));
    }

private:
    template <class Record>
    void compare(const QList<Record>& before, const QList<Record>& after, const QString& kind, const QString& moved) {
        QHash<QString, int> rows;
        for (int row = 0; row < before.size(); ++row)
            rows.insert(before[row].id, row);
        QList<int> kept;
        for (const Record& record : after) {
            const int row = rows.value(record.id, -1);
            if (row < 0) {
                addLine(record, kind, tr("added"));
                continue;
            }
            rows.remove(record.id);
            kept.append(row);
            m_fields.clear();
            note(before[row].name != record.name, tr("name"));
            compareFields(before[row], record);
            if (!m_fields.isEmpty())
                addLine(record, kind, m_fields.join(QStringLiteral("; ")));
        }
        for (const Record& record : before) {
            if (rows.contains(record.id))
                addLine(record, kind, tr("removed"));
        }
        if (!moved.isEmpty() && !std::ranges::is_sorted(kept))
            m_lines << moved;
    }

    template <class Record>
    void addLine(const Record& record, const QString& kind, const QString& change) {
        m_lines << tr("%1: %2").arg(kind.arg(captionOf(record)), change);
    }

    template <class Record>
    static QString captionOf(const Record& record) {
        return labelOf(record);
    }
    static QString captionOf(const Block& block) { return block.id; }
    static QString captionOf(const Rule& rule) { return ruleText(rule); }

    void compareCalendars(const std::optional<Calendar>& before, std::optional<Calendar> after) {
        if (before && after) {
            m_fields.clear();
            noteDays(before->days, std::exchange(after->days, before->days));
            if (!m_fields.isEmpty())
                m_lines << tr("%1: %2").arg(tr("Calendar"), m_fields.join(QStringLiteral("; ")));
        }
        if (before != after)
            m_lines << tr("Another calendar");
    }

    void compareFields(const Station& before, const Station& after) {
        noteLanes(before.lanes, after.lanes, tr("none"));
        const auto places = [](int count) {
            return count == kUnlimitedPlaces ? tr("unlimited") : QString::number(count);
        };
        noteText(places(before.waiting), places(after.waiting), tr("waiting places"));
        note(before.unmanned != after.unmanned, after.unmanned ? tr("unmanned") : tr("needs a team"));
        note(before.outages != after.outages, tr("outages"));
    }

    void compareFields(const Team& before, const Team& after) {
        noteEach(before.efficiency, after.efficiency, m_changed.stations, tr("efficiency at %1"));
        noteLanes(before.lanes, after.lanes, tr("any"));
        note(before.shifts != after.shifts, tr("shifts"));
        noteDays(before.days, after.days);
        note(before.absences != after.absences, tr("absences"));
    }

    void compareFields(const Rule& before, const Rule& after) {
        note(before.off != after.off, after.off ? tr("switched off") : tr("switched on"));
        Rule withSameLimit = after;
        std::tie(withSameLimit.name, withSameLimit.off, withSameLimit.most) =
            std::tie(before.name, before.off, before.most);
        if (withSameLimit == before)
            noteNumber(before.most.value_or(0), after.most.value_or(0), tr("limit"));
        else
            m_fields << tr("was “%1”").arg(ruleSentence(before));
    }

    void compareFields(const Part& before, const Part& after) {
        note(before.station != after.station, tr("station"));
        noteNumber(before.rate.value_or(0), after.rate.value_or(0), tr("rate"));
        noteNumber(before.capacity.value_or(0), after.capacity.value_or(0), tr("capacity"));
        noteNumber(before.stock, after.stock, tr("stock"));
    }

    void compareFields(const Block& before, const Block& after) {
        noteEach(before.hours, after.hours, m_changed.stations, tr("hours at %1"));
        noteEach(before.parts, after.parts, m_changed.parts, tr("pieces of %1"));
        note(before.release != after.release, tr("release date"));
        note(before.due != after.due, tr("due date"));
        note(before.after != after.after, tr("the blocks that it follows"));
        note(before.position != after.position || before.teams != after.teams, tr("pins"));
        noteNumber(before.priority, after.priority, tr("priority"));
        noteLanes(before.lanes, after.lanes, tr("any"));
        for (const QString& name : differingKeys(before.attributes, after.attributes)) {
            const auto text = [&](const Block& block) {
                return block.attributes.contains(name) ? attributeText(block.attributes[name]) : tr("none");
            };
            m_fields << tr("%1 %2 → %3").arg(name, text(before), text(after));
        }
    }

    void note(bool differs, const QString& field) {
        if (differs)
            m_fields << field;
    }

    void noteText(const QString& before, const QString& after, const QString& field) {
        if (before != after)
            m_fields << tr("%1 %2 → %3").arg(field, before, after);
    }

    void noteNumber(double before, double after, const QString& field) {
        const QLocale locale;
        if (before != after)
            m_fields << tr("%1 %2 → %3").arg(field, locale.toString(before, 'g', 8), locale.toString(after, 'g', 8));
    }

    void noteLanes(const QStringList& before, const QStringList& after, const QString& ifEmpty) {
        const auto text = [&](const QStringList& lanes) { return lanes.isEmpty() ? ifEmpty : lanes.join(" / "); };
        noteText(text(before), text(after), tr("lanes"));
    }

    void noteDays(const DatedShifts& before, const DatedShifts& after) {
        for (const QString& date : differingKeys(before, after)) {
            QStringList shifts;
            for (const Shift& shift : after.value(date))
                shifts.append(shift.opens + u'-' + shift.closes);
            if (!after.contains(date))
                m_fields << tr("%1 as usual").arg(date);
            else
                m_fields << (shifts.isEmpty() ? tr("%1 off").arg(date) : date + u' ' + shifts.join(", "));
        }
    }

    template <class Value>
    static QStringList differingKeys(const QMap<QString, Value>& before, const QMap<QString, Value>& after) {
        if (before == after)
            return {};
        QMap<QString, Value> both = before;
        both.insert(after);
        QStringList keys = both.keys();
        keys.removeIf([&](const QString& key) {
            return before.contains(key) && after.contains(key) && before[key] == after[key];
        });
        return keys;
    }

    template <class Record>
    void noteEach(const QMap<QString, double>& before, const QMap<QString, double>& after, const QList<Record>& keys,
                  const QString& field) {
        if (before == after)
            return;
        for (const Record& key : keys)
            noteNumber(before.value(key.id), after.value(key.id), field.arg(labelOf(key)));
    }

    const Project& m_changed;
    QStringList m_lines;
    QStringList m_fields; ///< Of the record at hand.
};

} // namespace

QStringList differencesFrom(const Project& base, const Project& changed, int limit) {
    return Differences(base, changed).lines(limit);
}

} // namespace panelplan
