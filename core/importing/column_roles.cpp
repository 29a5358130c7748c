#include "core/importing/column_roles.h"

#include "core/importing/record_rows.h"
#include "core/importing/vocabulary.h"

#include <QCoreApplication>
#include <QSet>

#include <algorithm>

namespace panelplan {
namespace {

struct Content {
    qsizetype numbers = 0;
    qsizetype others = 0;
    QString example; ///< The first cell that is no number.

    [[nodiscard]] bool isText() const { return numbers == 0 && others > 0; }
    [[nodiscard]] bool isEmpty() const { return numbers == 0 && others == 0; }
};

Content contentOf(const QList<SheetRow>& rows, int column) {
    Content content;
    for (const SheetRow& row : rows) {
        const Cell& cell = row.at(column);
        if (holdsNumber(cell))
            ++content.numbers;
        else if (!meansNothing(cell.text) && content.others++ == 0)
            content.example = cell.text;
    }
    return content;
}

bool hasTwins(const QList<SheetRow>& rows, int column) {
    QSet<QString> seen;
    return std::ranges::any_of(rows, [&](const SheetRow& row) {
        const QString& text = row.at(column).text;
        const qsizetype before = seen.size();
        seen.insert(text);
        return !text.isEmpty() && seen.size() == before;
    });
}

bool isSerial(const TableColumn& column) {
    return column.header == u'#' || isWordFor(Term::Serial, column.header);
}

class ColumnAssigner {
    Q_DECLARE_TR_FUNCTIONS(ColumnAssigner)
    using Level = ImportNote::Level;
    using Role = ColumnRole;

public:
    ColumnAssigner(SourceSheet& sheet, const KnownNames& known, bool previewed, const SheetNotes& notes)
        : m_table(sheet.table), m_choice(sheet.choice), m_kind(sheet.layout.kind), m_columns(sheet.layout.columns),
          m_rows(sheet.layout.rows), m_known(known), m_previewed(previewed), m_notes(notes) {}

    void assign() {
        const int id = idColumn();
        if (id < 0) {
            m_notes.onSheet(Level::Error, tr("No column is left for the ids."), ImportNote::Remedy::Column);
            return;
        }
        if (m_choice.headerRow == 0 && lacksHeader(m_table, id)) {
            m_notes.onSheet(Level::Error, tr("The table seems to have no header. Add a row that names its columns."),
                            ImportNote::Remedy::HeaderRow);
        }
        m_rows = recordRows(m_table, id, m_known.records, m_notes);
        for (TableColumn& column : m_columns) {
            if (isChosen(column))
                column.use = m_choice.columns.at(column.index);
            else if (column.index == id)
                column.use = {Role::Id};
        }
        for (qsizetype index = 0; index < m_columns.size(); ++index) {
            if (TableColumn& column = m_columns[index]; !isChosen(column) && column.index != id)
                column.use = useOf(column, m_table.units[index], contentOf(m_rows, column.index));
        }
        if (m_kind == TableKind::Blocks)
            skipSums();
        for (TableColumn& column : m_columns)
            settle(column);
    }

private:
    [[nodiscard]] bool isChosen(const TableColumn& column) const { return m_choice.columns.contains(column.index); }

    [[nodiscard]] bool isTaken(Role role) const {
        return std::ranges::any_of(m_columns, [role](const TableColumn& column) { return column.use.role == role; });
    }

    [[nodiscard]] bool namesIds(const TableColumn& column) const {
        const Term term = m_kind == TableKind::Blocks  ? Term::Block
                          : m_kind == TableKind::Teams ? Term::Team
                                                       : Term::Part;
        return isHeaderFor(term, column.header) || isWordFor(Term::Code, column.header);
    }

    /// The first column, unless that cannot hold ids and another says that it does.
    [[nodiscard]] int idColumn() const {
        QList<TableColumn> open;
        for (const TableColumn& column : std::as_const(m_columns)) {
            const Content content = contentOf(m_table.rows, column.index);
            if (isChosen(column) && m_choice.columns.at(column.index).role == Role::Id)
                return column.index;
            if (!isChosen(column) &&
                (!column.header.isEmpty() || 2 * (content.numbers + content.others) > m_table.rows.size()))
                open.append(column);
        }
        if (open.isEmpty())
            return -1;
        const TableColumn& first = open.first();
        const auto named = std::find_if(open.cbegin() + 1, open.cend(), [&](const TableColumn& column) {
            const Content content = contentOf(m_table.rows, column.index);
            const bool numbered = isSerial(first);
            return (namesIds(column) && (numbered || content.others > content.numbers)) ||
                   (numbered && isHeaderFor(Term::Name, column.header) && !mentionsOnlyName(column) &&
                    content.isText());
        });
        if (named == open.cend() || (namesIds(first) && !isSerial(first)))
            return first.index;
        const Content content = contentOf(m_table.rows, first.index);
        const bool mostlyText = 2 * content.others > m_table.rows.size() && !isHeaderFor(Term::Remark, first.header);
        if (mostlyText && !hasTwins(m_table.rows, first.index) && wordRole(first, content) == Role::Skip)
            return first.index;
        m_notes.onColumn(Level::Info, *named, tr("Taken for the ids."));
        return named->index;
    }

    /// "Name", as opposed to "Block name", which beside a running number is what planners call their blocks by.
    [[nodiscard]] static bool mentionsOnlyName(const TableColumn& column) {
        return !mentions(Term::Block, column.header) && !mentions(Term::Team, column.header) &&
               !mentions(Term::Part, column.header);
    }

    /// The role that the header's words give, or `Skip`.
    [[nodiscard]] Role wordRole(const TableColumn& column, const Content& content) const {
        const QString& header = column.header;
        const auto fits = [&](Role role, Term term) { return !isTaken(role) && isHeaderFor(term, header); };
        const auto hints = [&](Role role, Term term) { return !isTaken(role) && mentions(term, header); };
        if (m_kind == TableKind::Parts) {
            if (hints(Role::Station, Term::Station) && !mentions(Term::Capacity, header) &&
                !mentions(Term::Stock, header))
                return Role::Station;
            // "Maximum stock" is a capacity, "capacity per hour" a rate.
            for (const auto& [role, term] :
                 {std::pair(Role::Rate, Term::Rate), {Role::Capacity, Term::Capacity}, {Role::Stock, Term::Stock}}) {
                if (hints(role, term))
                    return role;
            }
        }
        if (fits(Role::Name, Term::Name))
            return Role::Name;
        if (m_kind == TableKind::Blocks) {
            for (const auto& [role, term] :
                 {std::pair(Role::Release, Term::Release), {Role::Due, Term::Due}, {Role::After, Term::After}}) {
                if (fits(role, term))
                    return role;
            }
            const Reading<DateValue> date = readDate(content.example, {.nearDate = QDate::currentDate()});
            if (content.others > content.numbers && (date.value || date.ambiguous)) {
                if (hints(Role::Due, Term::Due) || hints(Role::Due, Term::MaybeDue))
                    return Role::Due;
                return hints(Role::Release, Term::Release) || hints(Role::Release, Term::MaybeRelease) ? Role::Release
                                                                                                       : Role::Skip;
            }
            if (content.isText() && (hints(Role::After, Term::After) || fits(Role::After, Term::MaybeAfter)))
                return Role::After;
        }
        return Role::Skip;
    }

    /// The project's own station of this name wins over any word, unless a later column has the name again.
    [[nodiscard]] bool isKnownStation(const TableColumn& column, const Content& content) const {
        const bool repeated = std::ranges::any_of(m_columns, [&column](const TableColumn& other) {
            return other.index > column.index && other.header == column.header;
        });
        return m_kind != TableKind::Parts && !repeated && !content.isText() &&
               !m_known.stations.findExactly(column.header).isEmpty();
    }

    [[nodiscard]] QString partOf(const TableColumn& column, Unit unit) const {
        QString part = m_known.parts.find(column.header);
        if (part.isEmpty())
            part = m_known.parts.find(column.subject);
        if (part.isEmpty())
            part = m_known.parts.find(keyWithout(Term::Pieces, column.subject));
        if (unit == Unit::Pieces || part.isEmpty())
            return part;
        // Beside "Frame (pcs)", a plain "Frame" is a station.
        for (qsizetype index = 0; index < m_columns.size(); ++index) {
            if (m_table.units[index] == Unit::Pieces && m_known.parts.find(m_columns[index].subject) == part)
                return {};
        }
        return unit == Unit::None ? part : QString();
    }

    [[nodiscard]] ColumnUse skipped(const TableColumn& column, Level level, const QString& text) const {
        m_notes.onColumn(level, column, text);
        return {};
    }

    [[nodiscard]] ColumnUse useOf(const TableColumn& column, Unit unit, const Content& content) const {
        const Role numberRole = m_kind == TableKind::Blocks ? Role::Hours : Role::Efficiency;
        if (isKnownStation(column, content))
            return {numberRole};
        if (const Role role = wordRole(column, content); role != Role::Skip) {
            if (role == Role::Rate && unit == Unit::Days)
                return skipped(column, Level::Error, tr("The rate must be given in pieces an hour."));
            return {role};
        }
        if (m_kind == TableKind::Blocks && !partOf(column, unit).isEmpty())
            return {Role::Pieces, partOf(column, unit)};
        if (isHeaderFor(Term::Total, column.header))
            return skipped(column, Level::Info, tr("Skipped as a column of totals."));
        if (isNumbering(column) || isHeaderFor(Term::Remark, column.header) ||
            (column.header.isEmpty() && content.numbers == 0))
            return content.isEmpty() ? ColumnUse()
                                     : skipped(column, Level::Info, tr("Skipped, as it holds numbering or remarks."));
        if (content.numbers == 0 && (namesIds(column) || isHeaderFor(Term::MaybeName, column.header)) &&
            !isTaken(Role::Name) && !hasNameColumn())
            return {Role::Name};
        if (m_kind == TableKind::Parts) {
            if (!isTaken(Role::Rate) && (unit == Unit::Hours || unit == Unit::InMinutes))
                return {Role::Rate};
            return skipped(column, Level::Warning, tr("Skipped, as it is none of station, rate, capacity and stock."));
        }
        if (m_kind == TableKind::Blocks && unit == Unit::Pieces)
            return {Role::Pieces};
        return stationUse(column, unit, content, numberRole);
    }

    /// "N" or "Pos" can also be a station, but its hours would not count up.
    [[nodiscard]] bool isNumbering(const TableColumn& column) const {
        const auto id = std::ranges::find(std::as_const(m_columns), Role::Id,
                                          [](const TableColumn& other) { return other.use.role; });
        const auto numberIn = [&column](const SheetRow& row) { return roughNumber(row.at(column.index)); };
        const QList<SheetRow>& rows = m_rows;
        return isSerial(column) &&
               (column.index < id->index ||
                (rows.size() > 2 && std::ranges::adjacent_find(rows, std::greater_equal(), numberIn) == rows.end()));
    }

    [[nodiscard]] bool hasNameColumn() const {
        return std::ranges::any_of(m_columns,
                                   [](const TableColumn& column) { return isHeaderFor(Term::Name, column.header); });
    }

    [[nodiscard]] ColumnUse stationUse(const TableColumn& column, Unit unit, const Content& content, Role role) const {
        const Level doubt = m_previewed ? Level::Warning : Level::Error;
        const bool isKnown = !stationOf(column).isEmpty();
        if (!isKnown && (unit == Unit::Other || isHeaderFor(Term::Measure, column.header)))
            return skipped(column, Level::Warning, tr("Skipped, as it does not seem to be a station."));
        if (m_kind == TableKind::Teams && !isKnown)
            return skipped(column, content.numbers == 0 ? Level::Warning : Level::Error,
                           tr("The line has no such station."));
        if (content.isText() && !isKnown)
            return skipped(column, doubt,
                           tr("It holds no hours, but text such as “%1”, so it cannot be a station.")
                               .arg(excerpt(content.example)));
        if (m_kind == TableKind::Blocks && (unit == Unit::Days || unit == Unit::Percent))
            return skipped(column, Level::Error, tr("Work must be given in hours or minutes."));
        if (m_kind == TableKind::Blocks && content.isEmpty() && !isKnown && !m_rows.isEmpty())
            m_notes.onColumn(Level::Warning, column, tr("It holds no hours. It was kept as a station without work."));
        return {role};
    }

    [[nodiscard]] QString stationOf(const TableColumn& column) const {
        for (const QString& text : {column.header, column.subject, keyWithout(Term::Hours, column.subject),
                                    keyWithout(Term::Efficiency, column.subject)}) {
            if (QString id = m_known.stations.find(text); !id.isEmpty())
                return id;
        }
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
            const bool open = !isChosen(column) && column.use.role == Role::Hours && stationOf(column).isEmpty();
            if (open && suspect && terms >= 2 && values.count(0) < values.size() &&
                (std::ranges::equal(values, hours, addsUp) || std::ranges::equal(values, all, addsUp))) {
                column.use = skipped(column, Level::Warning, tr("Skipped, as it is the sum of the columns before it."));
                continue;
            }
            ++terms;
            for (qsizetype row = 0; row < values.size(); ++row) {
                all[row] += values[row];
                hours[row] += column.use.role == Role::Hours ? values[row] : 0;
            }
        }
    }

    /// Names the station or part type, and sees to it that no two columns fill the same field.
    void settle(TableColumn& column) {
        ColumnUse& use = column.use;
        if (use.role == Role::Skip)
            return;
        if (!rolesOf(m_kind).contains(use.role)) {
            use = skipped(column, Level::Error, tr("This kind of table has no such column."));
            return;
        }
        if (use.role == Role::Hours || use.role == Role::Efficiency || use.role == Role::Pieces) {
            const bool isPart = use.role == Role::Pieces;
            const QString known = !use.target.isEmpty() ? (isPart ? m_known.parts : m_known.stations).find(use.target)
                                  : isPart              ? partOf(column, Unit::Pieces)
                                                        : stationOf(column);
            use.target = !known.isEmpty() ? known : use.target.isEmpty() ? column.subject : use.target;
            if (use.target.isEmpty()) {
                use = skipped(column, Level::Error,
                              tr("It holds numbers but has no header. If a row has slipped, a comma may be both "
                                 "decimal mark and separator."));
                return;
            }
        }
        const auto twin = std::ranges::find_if(std::as_const(m_columns), [&](const TableColumn& other) {
            return other.index < column.index && other.use == use;
        });
        if (twin != m_columns.cend())
            m_notes.onColumn(Level::Error, column,
                             tr("It stands for the same as column %1.").arg(columnLetters(twin->index)));
    }

    const Table& m_table;
    const SheetChoice& m_choice;
    TableKind m_kind;
    QList<TableColumn>& m_columns;
    QList<SheetRow>& m_rows;
    const KnownNames& m_known;
    bool m_previewed;
    const SheetNotes& m_notes;
};

} // namespace

void assignColumns(SourceSheet& sheet, const KnownNames& known, bool previewed, const SheetNotes& notes) {
    ColumnAssigner(sheet, known, previewed, notes).assign();
}

} // namespace panelplan
