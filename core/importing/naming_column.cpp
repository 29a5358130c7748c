#include "core/importing/naming_column.h"

#include "core/importing/number_evidence.h"
#include "core/importing/vocabulary.h"

#include <QCoreApplication>
#include <QSet>

#include <algorithm>

namespace panelplan {
namespace {

bool isTotalOrNote(const SheetRow& row) {
    const auto isFilled = [](const Cell& cell) { return !cell.text.isEmpty(); };
    const auto first = std::ranges::find_if(row.cells, isFilled);
    return std::ranges::count_if(row.cells, isFilled) < 2 ||
           (!first->text.back().isDigit() && hasWordFor(Term::Total, first->text));
}

class LeadFinder {
    Q_DECLARE_TR_FUNCTIONS(LeadFinder)
    using Level = ImportNote::Level;

    static constexpr qsizetype kRowsJudged = 300;

    struct Candidate {
        TableColumn column;
        ColumnFacts facts;
    };

public:
    LeadFinder(const SourceSheet& sheet, const KnownNames& known, const SheetNotes& notes)
        : m_sheet(sheet), m_kind(sheet.layout.kind), m_known(known), m_notes(notes),
          m_rows(sheet.table.rows.mid(0, kRowsJudged)) {
        m_rows.removeIf(isTotalOrNote);
        for (const TableColumn& column : sheet.table.columns) {
            if (sheet.choice.columns.contains(column.index) || !markedAttribute(column.header).isEmpty())
                continue;
            const ColumnFacts facts = factsOf(m_rows, column.index);
            const bool isNamed = namesIds(m_kind, column.header);
            if ((!column.header.isEmpty() || 2 * facts.filled > m_rows.size()) &&
                (isNamed || !sheet.table.headOf(column).hidden))
                m_open.append({column, facts});
        }
    }

    int find() {
        if (m_open.size() > 1 && isUnnamedIndex(m_open[0].column.header, m_open[0].facts) && canName(m_open[1]))
            m_open.removeFirst();
        if (m_open.isEmpty())
            return -1;
        const Candidate& first = m_open.first();
        if (const Candidate* later = betterThan(first)) {
            if (!isHeaderFor(Term::Hull, first.column.header))
                m_notes.onColumn(Level::Info, later->column, tr("Taken for the ids."));
            return later->column.index;
        }
        if (m_kind != TableKind::Blocks || !holdsValues(first))
            return first.column.index;
        const Candidate* later = laterOne(
            [](const Candidate& each) { return each.facts.isText() && !each.facts.hasTwins() && !hasOtherRole(each); });
        if (later)
            m_notes.onColumn(Level::Warning, later->column, tr("Taken for the ids."));
        return later ? later->column.index : -1;
    }

private:
    template <class Test>
    [[nodiscard]] const Candidate* laterOne(Test test) const {
        const auto found = std::find_if(m_open.cbegin() + 1, m_open.cend(), test);
        return found == m_open.cend() ? nullptr : &*found;
    }

    [[nodiscard]] bool canName(const Candidate& each) const {
        return namesIds(m_kind, each.column.header) || isHeaderFor(Term::Hull, each.column.header) ||
               (each.facts.isText() && !hasOtherRole(each));
    }

    static bool hasOtherRole(const Candidate& each) {
        return each.facts.holdsDates ||
               std::ranges::any_of(
                   std::array{Term::Release, Term::Due, Term::After, Term::Remark, Term::Station, Term::Machine},
                   [&each](Term term) { return isHeaderFor(term, each.column.header); });
    }

    /// Behind a column that numbers the operations of a routing, the one that says whose they are.
    [[nodiscard]] const Candidate* blocksOfRouting(const Candidate& first) const {
        const Candidate* station =
            laterOne([](const Candidate& each) { return namesStation(each.column.header) && each.facts.hasTwins(); });
        const bool numbersRows =
            isWordFor(Term::Code, first.column.header) || isUnnamedIndex(first.column.header, first.facts);
        if (m_kind != TableKind::Blocks || !station || !numbersRows || first.facts.hasTwins() ||
            laterOne([](const Candidate& each) { return namesWork(each.column); }))
            return nullptr;
        return laterOne([&](const Candidate& each) {
            QSet<std::pair<QString, QString>> visits;
            for (const SheetRow& row : m_rows)
                visits.insert({row.at(each.column.index).text, row.at(station->column.index).text});
            return (namesIds(m_kind, each.column.header) || lastWordAmong({Term::Code}, each.column.header)) &&
                   each.facts.hasTwins() && 10 * visits.size() >= 9 * m_rows.size();
        });
    }

    /// A later column that says that it holds the ids, if the first one gives way.
    [[nodiscard]] const Candidate* betterThan(const Candidate& first) const {
        const QString& header = first.column.header;
        const bool isNumbered = namesRunningNumber(header);
        const bool isHull = m_kind == TableKind::Blocks && isHeaderFor(Term::Hull, header);
        if (const Candidate* later = blocksOfRouting(first))
            return later;
        if (namesIds(m_kind, header) && !isNumbered)
            return nullptr;
        const bool cannot = isNumbered || isHull || first.facts.hasTwins() || hasOtherRole(first) ||
                            isHeaderFor(Term::Name, header) ||
                            2 * (first.facts.filled - first.facts.numbers) <= m_rows.size();
        if (!cannot)
            return nullptr;
        const bool yields = isNumbered || isHull || first.facts.hasTwins() || first.facts.holdsDates ||
                            lastWordAmong({Term::Sequence, Term::Measure, Term::Count}, first.column.subject);
        const auto says = [&](const Candidate& each) {
            return (namesIds(m_kind, each.column.header) && (yields || !each.facts.isMostlyNumbers())) ||
                   (yields && namesRecordsByName(each.column.header) && (isHull || !each.facts.isMostlyNumbers()));
        };
        // "Block" is likelier than "Order" or "Id".
        const auto saysBlock = [&](const Candidate& each) {
            return says(each) && mentions(Term::Block, each.column.header);
        };
        if (const Candidate* later = laterOne(saysBlock) ? laterOne(saysBlock) : laterOne(says))
            return later;
        if (!isHull || !first.facts.hasTwins())
            return nullptr;
        return laterOne([](const Candidate& each) { return each.facts.isText() && !hasOtherRole(each); });
    }

    /// Whether a first column of numbers holds hours or sizes rather than ids.
    [[nodiscard]] bool holdsValues(const Candidate& first) const {
        const TableColumn& column = first.column;
        const ColumnFacts& facts = first.facts;
        if (!facts.isMostlyNumbers() || column.header.isEmpty() || holdsNumber({column.header}) ||
            namesIds(m_kind, column.header) || namesRunningNumber(column.header) || facts.padded > 0 ||
            lastWordAmong({Term::Code, Term::Serial, Term::Hull, Term::Name, Term::Sequence}, column.header))
            return false;
        if (!stationNamedBy(column, m_known).isEmpty() || namesWork(column) ||
            !m_sheet.table.headOf(column).unit.isNone() || lastWordAmong({Term::Measure, Term::Count}, column.subject))
            return true;
        if (m_open.size() > 1 && column.header.back().isDigit() &&
            column.header.chopped(1) == m_open[1].column.header.left(column.header.size() - 1))
            return true;
        double largest = 0;
        for (const Candidate& other : m_open.sliced(1))
            largest = std::max(largest, quantileOf(other.facts.values, 1));
        // Ids come in order, or are larger than any duration.
        const bool isInOrder = facts.rises() && (facts.isWhole() || facts.numbers > 3);
        if (!facts.hasTwins() && (isInOrder || quantileOf(facts.values) > 3 * largest))
            return false;
        const bool isStation = facts.hasTwins() || !facts.isWhole();
        if (!facts.hasTwins() || facts.isWhole())
            m_notes.onColumn(Level::Warning, column,
                             isStation ? tr("It may hold the ids, but was taken for a station.")
                                       : tr("It may hold a station's hours, but was taken for the ids."));
        return isStation;
    }

    const SourceSheet& m_sheet;
    TableKind m_kind;
    const KnownNames& m_known;
    const SheetNotes& m_notes;
    QList<SheetRow> m_rows;
    QList<Candidate> m_open;
};

} // namespace

int findNamingColumn(const SourceSheet& sheet, const KnownNames& known, const SheetNotes& notes) {
    return LeadFinder(sheet, known, notes).find();
}

bool namesRecordsByName(const QString& header) {
    return isHeaderFor(Term::Name, header) &&
           (mentions(Term::Block, header) || mentions(Term::Team, header) || mentions(Term::Part, header));
}

bool namesIds(TableKind kind, const QString& header) {
    const Term term = kind == TableKind::Blocks ? Term::Block : kind == TableKind::Teams ? Term::Team : Term::Part;
    return isHeaderFor(term, header) || isWordFor(Term::Code, header) ||
           (kind == TableKind::Blocks && isHeaderFor(Term::Order, header));
}

bool isUnnamedIndex(const QString& header, const ColumnFacts& facts) {
    return (header.isEmpty() || header.startsWith(u"Unnamed: ")) && facts.isWhole() && facts.numbers == facts.filled &&
           !facts.hasTwins() && facts.padded == 0 &&
           (facts.rises() || quantileOf(facts.values, 1) <= static_cast<double>(facts.filled));
}

} // namespace panelplan
