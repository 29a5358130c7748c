#include "core/importing/operation_rows.h"

#include "core/importing/number_evidence.h"
#include "core/importing/record_rows.h"
#include "core/importing/vocabulary.h"

#include <QCoreApplication>
#include <QSet>

#include <algorithm>
#include <numeric>

namespace panelplan {
namespace {

class OperationFinder {
    Q_DECLARE_TR_FUNCTIONS(OperationFinder)
    using Level = ImportNote::Level;
    using Role = ColumnRole;

public:
    OperationFinder(SourceSheet& sheet, const QList<ColumnFacts>& facts, const KnownNames& known,
                    const SheetNotes& notes)
        : m_sheet(sheet), m_layout(sheet.layout), m_facts(facts), m_known(known), m_notes(notes), m_ids(m_layout.ids) {
        for (qsizetype row = 1; row < m_ids.size(); ++row) {
            if (m_ids[row].isEmpty())
                m_ids[row] = m_ids[row - 1];
        }
    }

    bool layOut() {
        m_station = columnWith(m_layout, Role::Station);
        if (!m_station && !findStationColumn())
            return false;
        m_layout.ids = m_ids;
        findStepColumn();
        keepDurations();
        dropWhatVaries();
        if (!columnWith(m_layout, Role::Hours))
            m_notes.onSheet(Level::Error, tr("No column says how long the operations take."),
                            ImportNote::Remedy::Column);
        nameStations();
        if (m_layout.stations.size() <= kMaxStations)
            orderStations();
        m_notes.onColumn(m_isNamed ? Level::Info : Level::Warning, *m_station,
                         tr("Each row was taken for one operation, at the station in this column."));
        return true;
    }

private:
    [[nodiscard]] bool isOpen(const TableColumn& column) const {
        return !m_sheet.choice.columns.contains(column.index) && column.use.role != Role::Id;
    }

    static bool namesStep(const QString& header) {
        return isHeaderFor(Term::Step, header) || hasWordFor(Term::Step, header) ||
               hasWordFor(Term::Sequence, header) || namesRunningNumber(header) || namesStation(header);
    }

    /// How many rows repeat the block and the cell of another.
    [[nodiscard]] qsizetype repeatsIn(int column) const {
        QSet<std::pair<QString, QString>> seen;
        for (qsizetype row = 0; row < m_ids.size(); ++row)
            seen.insert({m_ids[row], m_layout.rows[row].at(column).text});
        return m_ids.size() - seen.size();
    }

    /// Columns for several stations rule out a routing, whatever else the table says about machines.
    [[nodiscard]] bool hasStationColumns() const {
        QSet<QString> stations;
        for (const TableColumn& column : std::as_const(m_layout.columns)) {
            if (column.use.role == Role::Hours && !hasWordFor(Term::Setup, column.header) &&
                (namesWork(column) || !stationNamedBy(column, m_known).isEmpty()))
                stations.insert(column.subject);
        }
        return stations.size() > 1;
    }

    bool findStationColumn() {
        const qsizetype twins = repeatsIn(-1);
        if (hasStationColumns())
            return false;
        const bool hasPlainTime = std::ranges::any_of(m_layout.columns, [](const TableColumn& column) {
            return wordKey(column.subject).size() > 1 && isWordFor(Term::Hours, column.subject);
        });
        if (twins == 0 && (!hasPlainTime || std::ranges::count_if(m_facts, &ColumnFacts::isMostlyNumbers) > 2))
            return false;
        double most = 0;
        for (qsizetype at = 0; at < m_facts.size(); ++at) {
            TableColumn& column = m_layout.columns[at];
            const ColumnFacts& facts = m_facts[at];
            if (!isOpen(column) || facts.holdsDates || facts.distinct < 2 ||
                (facts.isMostlyNumbers() && !facts.isWhole()))
                continue;
            const qsizetype repeats = repeatsIn(column.index);
            const bool isStep = hasWordFor(Term::Step, column.header);
            const double named = namesStation(column.header) ? 6 : isStep ? 4 : hasPlainTime && facts.isText() ? 1 : 0;
            if (named == 0 || 2 * repeats > twins || (twins == 0 && !namesStation(column.header)))
                continue;
            // A stage is a better station than each of its machines, and a name better than a number.
            const double weight = named + (facts.isText() ? 1.5 : 0) + (repeats == 0 ? 1 : 0) -
                                  (isHeaderFor(Term::Machine, column.header) ? 0.5 : 0) +
                                  1 / static_cast<double>(facts.distinct);
            if (weight > most) {
                most = weight;
                m_station = &column;
                m_isNamed = named > 1 && twins > 0;
            }
        }
        if (m_station)
            give(*m_station, Role::Station);
        return m_station != nullptr;
    }

    void give(const TableColumn& which, Role role) {
        TableColumn& column = m_layout.columns[&which - m_layout.columns.constData()];
        column.use = {role};
        column.unsure = false;
        column.reasons.clear();
    }

    void findStepColumn() {
        m_step = columnWith(m_layout, Role::Step);
        for (qsizetype at = 0; at < m_facts.size() && !m_step; ++at) {
            const TableColumn& column = m_layout.columns[at];
            if (isOpen(column) && &column != m_station && namesStep(column.header) &&
                !isHeaderFor(Term::Machine, column.header) && m_facts[at].isWhole() &&
                m_facts[at].numbers == m_ids.size() && !isTimed(column) && repeatsIn(column.index) == 0) {
                give(column, Role::Step);
                m_step = &column;
            }
        }
    }

    [[nodiscard]] bool isTimed(const TableColumn& column) const {
        return m_sheet.table.headOf(column).unit.duration() || hasWordFor(Term::Hours, column.header) ||
               hasWordFor(Term::Setup, column.header) || hasWordFor(Term::Effort, column.header);
    }

    /// An operation has one duration, and perhaps a setup before it.
    void keepDurations() {
        QList<const TableColumn*> found;
        for (qsizetype at = 0; at < m_facts.size(); ++at) {
            const TableColumn& column = m_layout.columns[at];
            const bool isGeneral = column.use.role == Role::Attribute && m_facts[at].isMostlyNumbers() &&
                                   (isWordFor(Term::Hours, column.subject) || isWordFor(Term::Effort, column.subject));
            if (isOpen(column) && (column.use.role == Role::Hours || isGeneral))
                found.append(&column);
        }
        bool hasRun = std::ranges::any_of(m_sheet.choice.columns,
                                          [](const auto& chosen) { return chosen.second.role == Role::Hours; });
        std::ranges::stable_partition(found, [this](const TableColumn* column) { return isTimed(*column); });
        for (const TableColumn* column : std::as_const(found)) {
            const bool isSetup = hasWordFor(Term::Setup, column->header) && found.size() > 1;
            give(*column, isSetup || !hasRun ? Role::Hours : Role::Attribute);
            if (isSetup)
                m_notes.onColumn(Level::Warning, *column, tr("The setup was added to the operation's hours."));
            else if (hasRun && (isTimed(*column) || !isTimed(*found.first())))
                m_notes.onColumn(Level::Warning, *column, tr("It may hold hours too, but they were not added."));
            hasRun = hasRun || !isSetup;
        }
    }

    void dropWhatVaries() {
        for (const TableColumn& column : std::as_const(m_layout.columns)) {
            if (!isOpen(column) ||
                !QList{Role::Attribute, Role::Name, Role::Due, Role::Release, Role::Priority}.contains(column.use.role))
                continue;
            QHash<QString, QString> first;
            bool varies = false;
            for (qsizetype row = 0; row < m_ids.size() && !varies; ++row) {
                const QString& text = m_layout.rows[row].at(column.index).text;
                varies = !text.isEmpty() && first.value(m_ids[row], text) != text;
                if (!text.isEmpty())
                    first.insert(m_ids[row], text);
            }
            if (varies) {
                m_notes.onColumn(column.use.role == Role::Attribute || column.use.role == Role::Name ? Level::Info
                                                                                                     : Level::Warning,
                                 column, tr("Skipped, as it differs between the operations of a block."));
                give(column, Role::Skip);
            }
        }
    }

    void nameStations() {
        RecordLookup stations = m_known.stations;
        QSet<QString> listed;
        for (const SheetRow& row : std::as_const(m_layout.rows)) {
            const QString& text = row.at(m_station->index).text;
            if (text.isEmpty())
                m_notes.onCell(Level::Error, row.number, *m_station, tr("The station is missing."));
            else if (stations.find(text).isEmpty())
                stations.add(text);
            const QString id = stations.find(text);
            m_layout.rowStations.append(id);
            if (!id.isEmpty() && !listed.contains(id))
                m_layout.stations.append(id);
            listed.insert(id);
        }
    }

    /// For each station, those that some block visits right before it.
    [[nodiscard]] QHash<QString, QSet<QString>> stationsAhead() const {
        QList<qsizetype> rows(m_ids.size());
        std::iota(rows.begin(), rows.end(), 0);
        if (m_step)
            std::ranges::stable_sort(
                rows, {}, [this](qsizetype row) { return roughNumber(m_layout.rows[row].at(m_step->index)); });
        QHash<QString, QString> last;
        QHash<QString, QSet<QString>> ahead;
        bool repeated = false;
        for (const qsizetype row : std::as_const(rows)) {
            const QString& station = m_layout.rowStations[row];
            const QString before = std::exchange(last[m_ids[row]], station);
            if (before == station && !station.isEmpty() && !std::exchange(repeated, true))
                m_notes.onRow(Level::Warning, m_layout.rows[row].number,
                              tr("Operations of one block at the same station were added up."));
            else if (!before.isEmpty() && before != station)
                ahead[station].insert(before);
        }
        return ahead;
    }

    void orderStations() {
        const QHash<QString, QSet<QString>> ahead = stationsAhead();
        QStringList open = m_layout.stations;
        QStringList ordered;
        while (!open.isEmpty()) {
            const auto next = std::ranges::find_if(std::as_const(open), [&](const QString& station) {
                return std::ranges::none_of(ahead.value(station),
                                            [&open](const QString& other) { return open.contains(other); });
            });
            if (next == open.cend())
                break;
            ordered.append(open.takeAt(next - open.cbegin()));
        }
        m_layout.stations = ordered + open;
        if (open.isEmpty())
            return;
        if (m_step)
            m_notes.onColumn(Level::Error, *m_step,
                             tr("The blocks pass these stations in different orders, which a line cannot do: %1.")
                                 .arg(shortList(open)));
        else if (!m_known.hasStations)
            m_notes.onSheet(Level::Warning,
                            tr("The rows do not show the order of the stations. It was taken to be: %1.")
                                .arg(shortList(m_layout.stations)));
    }

    const SourceSheet& m_sheet;
    SheetLayout& m_layout;
    const QList<ColumnFacts>& m_facts;
    const KnownNames& m_known;
    const SheetNotes& m_notes;
    QStringList m_ids;
    const TableColumn* m_station = nullptr;
    const TableColumn* m_step = nullptr;
    bool m_isNamed = true;
};

} // namespace

bool layOutOperations(SourceSheet& sheet, const QList<ColumnFacts>& facts, const KnownNames& known,
                      const SheetNotes& notes) {
    sheet.layout.columns.detach(); // The finder points into them.
    return OperationFinder(sheet, facts, known, notes).layOut();
}

} // namespace panelplan
