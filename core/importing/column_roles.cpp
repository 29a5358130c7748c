#include "core/importing/column_roles.h"

#include "core/importing/column_evidence.h"
#include "core/importing/operation_rows.h"
#include "core/importing/record_ids.h"
#include "core/importing/record_rows.h"
#include "core/importing/vocabulary.h"

#include <QCoreApplication>
#include <QSet>

#include <algorithm>

namespace panelplan {
namespace {

/// The roles with their clues' weights added up, the heaviest first.
QList<std::pair<double, ColumnRole>> rankingOf(const QList<Clue>& clues) {
    QList<std::pair<double, ColumnRole>> ranking;
    for (const Clue& clue : clues) {
        const auto found = std::ranges::find(ranking, clue.role, &std::pair<double, ColumnRole>::second);
        if (found == ranking.end())
            ranking.append({clue.weight, clue.role});
        else
            found->first += clue.weight;
    }
    std::ranges::stable_sort(ranking, std::greater(), &std::pair<double, ColumnRole>::first);
    ranking.resize(std::max<qsizetype>(ranking.size(), 2), {-kSureLead, ColumnRole::Skip});
    return ranking;
}

class ColumnAssigner {
    Q_DECLARE_TR_FUNCTIONS(ColumnAssigner)
    using Level = ImportNote::Level;
    using Role = ColumnRole;

public:
    ColumnAssigner(SourceSheet& sheet, const KnownNames& known, const SheetNotes& notes)
        : m_sheet(sheet), m_kind(sheet.layout.kind), m_columns(sheet.layout.columns), m_rows(sheet.layout.rows),
          m_known(known), m_notes(notes) {}

    void assign() {
        const int lead = leadIdColumn(m_sheet, m_known, m_notes);
        if (lead < 0 && m_kind != TableKind::Blocks) {
            m_notes.onSheet(Level::Error, tr("No column is left for the ids."), ImportNote::Remedy::Column);
            return;
        }
        if (m_sheet.choice.headerRow == 0 && !m_sheet.layout.turned && lacksHeader(m_sheet.table, lead)) {
            m_notes.onSheet(Level::Error, tr("The table seems to have no header. Add a row that names its columns."),
                            ImportNote::Remedy::HeaderRow);
        }
        m_rows = recordRows(m_sheet.table, lead, m_known.records, m_notes);
        for (const TableColumn& column : std::as_const(m_columns))
            m_facts.append(factsOf(m_rows, column.index));
        m_clues = gatherClues(m_sheet, m_facts, m_known, lead);
        takeRoles();
        joinIdColumns(m_sheet, lead, m_known);
        const QList<TableColumn> weighed = m_columns;
        if (m_kind == TableKind::Blocks && !layOutOperations(m_sheet, m_facts, m_known, m_notes)) {
            makeIdsUnique(m_sheet, m_facts, m_known, m_notes);
            skipSums();
        }
        for (qsizetype at = 0; at < m_columns.size(); ++at) {
            if (m_columns[at].use == weighed[at].use && !m_columns[at].reasons.isEmpty())
                explain(at);
            settle(m_columns[at]);
            if (m_columns[at].use.role == Role::Hours && !m_sheet.layout.listsOperations())
                m_sheet.layout.stations.append(m_columns[at].use.target);
        }
        noteIds();
        noteOrderByAlphabet();
    }

private:
    [[nodiscard]] bool isChosen(const TableColumn& column) const {
        return m_sheet.choice.columns.contains(column.index);
    }

    /// A role that only one column can have goes to the one with the most weight for it.
    void takeRoles() {
        const auto withdraw = [this](Role role, qsizetype keeper) {
            for (qsizetype at = 0; at < m_clues.size() && isSingular(role); ++at) {
                if (at != keeper)
                    m_clues[at].removeIf([role](const Clue& clue) { return clue.role == role; });
            }
        };
        QList<qsizetype> open;
        for (qsizetype at = 0; at < m_columns.size(); ++at) {
            if (isChosen(m_columns[at])) {
                m_columns[at].use = m_sheet.choice.columns.at(m_columns[at].index);
                withdraw(m_columns[at].use.role, -1);
            } else if (!m_clues[at].isEmpty()) {
                open.append(at);
            }
        }
        std::ranges::stable_sort(open, std::greater(),
                                 [this](qsizetype at) { return rankingOf(m_clues[at])[0].first; });
        for (const qsizetype at : std::as_const(open)) {
            const auto ranking = rankingOf(m_clues[at]);
            TableColumn& column = m_columns[at];
            column.use = {ranking[0].second};
            column.unsure = ranking[0].first - ranking[1].first < kSureLead;
            if (const auto before = m_known.remembered.columns.value(matchKey(column.header));
                before.use.role == column.use.role)
                column.use = before.use;
            for (const Clue& clue : std::as_const(m_clues[at])) {
                if (clue.role == column.use.role && !column.reasons.contains(clue.reason))
                    column.reasons.append(clue.reason);
            }
            withdraw(column.use.role, at);
        }
    }

    /// Notes what the planner should know about a column that got its role by weighing.
    void explain(qsizetype at) {
        TableColumn& column = m_columns[at];
        const Role role = column.use.role;
        const QList<Clue>& clues = m_clues[at];
        const auto heaviestFor = [&clues](Role which) {
            return *std::ranges::max_element(
                clues, {}, [which](const Clue& clue) { return clue.role == which ? clue.weight : -1; });
        };
        const ColumnHead& head = m_sheet.table.headOf(column);
        if (const Clue main = heaviestFor(role); main.told) {
            m_notes.onColumn(*main.told, column, main.reason);
            column.unsure = main.told != Level::Info;
        } else if (column.unsure) {
            const Role rival = rankingOf(clues)[1].second;
            // A number speaks for hours in any column, so it is the other side that needs a reason.
            const QString reason = heaviestFor(role == Role::Hours || m_facts[at].isText() ? rival : role).reason;
            m_notes.onColumn(Level::Warning, column,
                             tr("Read as “%1”, but it may be “%2”. %3").arg(roleName(role), roleName(rival), reason));
        } else if (head.hidden && role != Role::Skip) {
            m_notes.onColumn(Level::Warning, column, tr("It is hidden, but was read."));
        }
        const bool isNew = role == Role::Hours && stationNamedBy(column, m_known).isEmpty();
        if (role == Role::Hours && head.unit.of == Unit::Days &&
            m_known.stations.findExactly(column.header).isEmpty() &&
            !m_known.remembered.columns.value(matchKey(column.header)).chosen)
            column.use = skipped(column, Level::Error, tr("Work must be given in hours or minutes."));
        else if (role == Role::Rate &&
                 (head.unit.of == Unit::Days || head.unit.per == Unit::Days || head.unit.per == Unit::Pieces))
            column.use = skipped(column, Level::Error, tr("The rate must be given in pieces an hour."));
        else if (isNew && m_facts[at].isEmpty() && !m_rows.isEmpty())
            m_notes.onColumn(Level::Warning, column, tr("It holds no hours. It was kept as a station without work."));
    }

    [[nodiscard]] ColumnUse skipped(const TableColumn& column, Level level, const QString& text) const {
        m_notes.onColumn(level, column, text);
        return {};
    }

    /// A column of totals under a header that is not known shows by adding up.
    void skipSums() {
        QList<double> hours(m_rows.size());
        QList<double> all(m_rows.size());
        int terms = 0;
        for (TableColumn& column : m_columns) {
            if (column.use.role != Role::Hours && column.use.role != Role::Pieces)
                continue;
            QList<double> values;
            for (const SheetRow& row : std::as_const(m_rows))
                values.append(roughNumber(row.at(column.index)));
            const bool beyondChance = terms >= 3 && QSet<double>(values.cbegin(), values.cend()).size() >= 4;
            const bool suspect = beyondChance || column.header.isEmpty() || mentions(Term::Total, column.header);
            const bool open =
                !isChosen(column) && column.use.role == Role::Hours && stationNamedBy(column, m_known).isEmpty();
            if (open && suspect && terms >= 2 && values.count(0) < values.size() &&
                (std::ranges::equal(values, hours, addsUp) || std::ranges::equal(values, all, addsUp))) {
                column.use = skipped(column, Level::Warning, tr("Skipped, as it is the sum of the columns before it."));
                column.unsure = true;
                column.reasons.clear();
                continue;
            }
            ++terms;
            for (qsizetype row = 0; row < values.size(); ++row) {
                all[row] += values[row];
                hours[row] += column.use.role == Role::Hours ? values[row] : 0;
            }
        }
    }

    /// Names the station, part type or attribute, and sees to it that no two columns fill the same field.
    void settle(TableColumn& column) {
        ColumnUse& use = column.use;
        if (use.role == Role::Skip)
            return;
        if (!rolesOf(m_kind).contains(use.role)) {
            use = skipped(column, Level::Error, tr("This kind of table has no such column."));
            return;
        }
        if (m_kind == TableKind::Blocks &&
            (use.role == Role::Attribute || (use.role == Role::Id && m_sheet.layout.idColumns.size() > 1)))
            nameAttribute(column);
        if (use.role == Role::Attribute && m_attributes.size() > kMaxAttributes)
            use = skipped(column, Level::Warning,
                          tr("Skipped, as a project has at most %1 attributes.").arg(kMaxAttributes));
        if (use.role == Role::Attribute || use.role == Role::Id ||
            (use.role == Role::Hours && m_sheet.layout.listsOperations()))
            return;
        if (use.role == Role::Hours || use.role == Role::Efficiency || use.role == Role::Pieces) {
            const bool isPart = use.role == Role::Pieces;
            const QString known = !use.target.isEmpty() ? (isPart ? m_known.parts : m_known.stations).find(use.target)
                                  : isPart              ? partNamedBy(column, m_known)
                                                        : stationNamedBy(column, m_known);
            use.target = !known.isEmpty() ? known : use.target.isEmpty() ? column.subject : use.target;
            if (use.target.isEmpty()) {
                use = skipped(column, Level::Error,
                              tr("It holds numbers but has no header. If a row has slipped, a comma may be both "
                                 "decimal mark and separator."));
                return;
            }
        }
        const auto twin = std::ranges::find_if(std::as_const(m_columns), [&](const TableColumn& other) {
            return other.index < column.index && other.use.role == use.role && other.use.target == use.target;
        });
        if (twin != m_columns.cend())
            m_notes.onColumn(Level::Error, column,
                             tr("It stands for the same as column %1.").arg(columnLetters(twin->index)));
    }

    void nameAttribute(TableColumn& column) {
        const QString marked = markedAttribute(column.header);
        QString name = !column.use.target.isEmpty() ? column.use.target
                       : !marked.isEmpty()          ? marked
                                                    : column.header.simplified();
        for (const QString& text : {name, marked.isEmpty() && column.use.target.isEmpty() ? column.subject : name}) {
            if (const QString known = m_known.attributes.find(text);
                !known.isEmpty() && !m_attributes.contains(known)) {
                name = known;
                break;
            }
        }
        if (name.isEmpty() || m_attributes.contains(name))
            name = QString(name + u' ' + columnLetters(column.index)).trimmed();
        m_attributes.append(name);
        column.use.target = name;
    }

    /// Programs sort "M10" before "M2", which is hardly the order of the line.
    void noteOrderByAlphabet() const {
        const QStringList& stations = m_sheet.layout.stations;
        const auto numberOf = [](const QString& station) { return wordsOf(station).last().toInt(); };
        if (!m_known.hasStations && std::ranges::all_of(stations, isNumberedStation) &&
            std::ranges::is_sorted(stations) &&
            std::ranges::all_of(
                stations,
                [&](const QString& each) { return wordsOf(each).first() == wordsOf(stations.first()).first(); }) &&
            !std::ranges::is_sorted(stations, {}, numberOf))
            m_notes.onSheet(
                Level::Warning,
                tr("The stations come in the order of the alphabet, not of their numbers. Check their order."));
    }

    void noteIds() const {
        const SheetLayout& layout = m_sheet.layout;
        QStringList headers;
        for (const int index : layout.idColumns)
            headers.append(std::ranges::find(layout.columns, index, &TableColumn::index)->header);
        if (headers.isEmpty())
            m_notes.onSheet(m_known.hasStations ? Level::Warning : Level::Info,
                            tr("No column holds ids, so the blocks were numbered."), ImportNote::Remedy::Column);
        else if (headers.size() > 1)
            m_notes.onSheet(
                Level::Info,
                tr("The ids are joined from %1, as in “%2”.").arg(shortList(headers), excerpt(layout.ids.value(0))));
    }

    SourceSheet& m_sheet;
    TableKind m_kind;
    QList<TableColumn>& m_columns;
    QList<SheetRow>& m_rows;
    const KnownNames& m_known;
    const SheetNotes& m_notes;
    QList<ColumnFacts> m_facts; ///< By entry of `m_columns`, like the clues.
    QList<QList<Clue>> m_clues;
    QStringList m_attributes;
};

} // namespace

void assignColumns(SourceSheet& sheet, const KnownNames& known, const SheetNotes& notes) {
    ColumnAssigner(sheet, known, notes).assign();
}

} // namespace panelplan
