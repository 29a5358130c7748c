#include "core/whatif/differences.h"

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
        if (base.calendar != changed.calendar)
            m_lines << tr("Another calendar");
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
        if (!std::ranges::is_sorted(kept))
            m_lines << moved;
    }

    template <class Record>
    void addLine(const Record& record, const QString& kind, const QString& change) {
        m_lines << tr("%1: %2").arg(kind.arg(std::is_same_v<Record, Block> ? record.id : labelOf(record)), change);
    }

    void compareFields(const Station& before, const Station& after) {
        note(before.outages != after.outages, tr("outages"));
    }

    void compareFields(const Team& before, const Team& after) {
        noteEach(before.efficiency, after.efficiency, m_changed.stations, tr("efficiency at %1"));
        note(before.absences != after.absences, tr("absences"));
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
    }

    void note(bool differs, const QString& field) {
        if (differs)
            m_fields << field;
    }

    void noteNumber(double before, double after, const QString& field) {
        const QLocale locale;
        if (before != after)
            m_fields << tr("%1 %2 → %3").arg(field, locale.toString(before, 'g', 8), locale.toString(after, 'g', 8));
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
