#include "core/importing/column_evidence.h"

#include "core/importing/naming_column.h"
#include "core/importing/number_evidence.h"
#include "core/importing/vocabulary.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

// What is known outweighs what a header says, and that whatever `number_evidence` finds.
constexpr double kChosenBefore = 1000;
constexpr double kMarked = 400;
constexpr double kInProject = 200;
constexpr double kReadBefore = 100;
constexpr double kNamed = 50;
constexpr double kLeftOut = 30;
constexpr double kText = 12;

class ClueGatherer {
    Q_DECLARE_TR_FUNCTIONS(ClueGatherer)
    using Role = ColumnRole;
    using Level = ImportNote::Level;

public:
    ClueGatherer(const SourceSheet& sheet, qsizetype at, const ColumnFacts& facts, const KnownNames& known)
        : m_sheet(sheet), m_kind(sheet.layout.kind), m_column(sheet.layout.columns[at]), m_header(m_column.header),
          m_head(sheet.table.headOf(m_column)), m_facts(facts), m_known(known) {}

    QList<Clue> gather(int idColumn) {
        weighWhatIsKnown();
        weighNames();
        weighLanes();
        weighWhatIsLeftOut(idColumn);
        if (m_kind == TableKind::Blocks) {
            weighMoments();
            weighBlockFields();
        } else if (m_kind == TableKind::Teams) {
            weighTeamFields();
        } else {
            weighPartFields();
        }
        return m_clues;
    }

private:
    void add(Role role, double weight, const QString& reason, std::optional<Level> told = {}) {
        m_clues.append({role, weight, reason, told});
    }

    void addIfNamed(Role role, Term term, double weight = kNamed) {
        if (isHeaderFor(term, m_header))
            add(role, weight, tr("Its header says so."));
    }

    void weighWhatIsKnown() {
        if (const auto before = m_known.remembered.columns.constFind(matchKey(m_header));
            before != m_known.remembered.columns.cend() && before->use.role != Role::Id && !m_header.isEmpty())
            add(before->use.role, before->chosen ? kChosenBefore : kReadBefore, tr("It was read so the last time."));
        if (m_kind == TableKind::Parts)
            return;
        // Of two columns with one name, the later is the station, since the fixed columns come first.
        const bool repeated = std::ranges::any_of(m_sheet.layout.columns, [this](const TableColumn& other) {
            return other.index > m_column.index &&
                   (other.header == m_header ||
                    (other.subject == m_header && m_sheet.table.headOf(other).unit.duration()));
        });
        const bool isExact = !m_known.stations.findExactly(m_header).isEmpty() ||
                             (m_head.unit.duration() && !m_known.stations.findExactly(m_column.subject).isEmpty());
        const bool canBeWork = m_kind == TableKind::Teams || m_head.unit.isNone() || m_head.unit.duration() ||
                               m_head.unit.of == Unit::Days;
        const Role work = m_kind == TableKind::Blocks ? Role::Hours : Role::Efficiency;
        if (isExact && !repeated && !m_facts.isText())
            add(work, kInProject, tr("The line has a station of this name."));
        else if (canBeWork && !stationNamedBy(m_column, m_known).isEmpty())
            add(work, kText + 2 * kSureLead, tr("The line has a station of this name."));
    }

    void weighNames() {
        addIfNamed(Role::Name, Term::Name);
        if (m_facts.numbers == 0 && (namesIds(m_kind, m_header) || isHeaderFor(Term::MaybeName, m_header)))
            add(Role::Name, kText + 2 * kSureLead, tr("Its header says so."));
    }

    void weighLanes() {
        const bool isNamed = isHeaderFor(Term::Lanes, m_header);
        if (m_kind == TableKind::Parts || (!isNamed && !isHeaderFor(Term::MaybeLanes, m_header)))
            return;
        const auto listsLanes = [this](const SheetRow& row) {
            return std::ranges::all_of(row.at(m_column.index).text.split(u'|', Qt::SkipEmptyParts),
                                       [this](const QString& id) { return !m_known.lanes.find(id).isEmpty(); });
        };
        if (m_known.hasLanes &&
            (isNamed || (!m_facts.isEmpty() && std::ranges::all_of(m_sheet.layout.rows, listsLanes))))
            add(Role::Lanes, kMarked, tr("The line has lanes."));
        else if (isNamed && m_facts.isEmpty())
            add(Role::Skip, kLeftOut, tr("It is empty."));
        else if (isNamed)
            add(m_kind == TableKind::Blocks ? Role::Attribute : Role::Skip, kLeftOut,
                tr("No station has lanes yet, so it has no effect on the plan."), Level::Warning);
    }

    void weighWhatIsLeftOut(int idColumn) {
        // "N" can also be a station, but its hours would not count up.
        const bool isNumbering = namesRunningNumber(m_header) && !isWordFor(Term::Sequence, m_header) &&
                                 (m_column.index < idColumn || (m_facts.numbers > 2 && m_facts.rises()));
        if (isHeaderFor(Term::Total, m_header))
            add(Role::Skip, kLeftOut, tr("Skipped as a column of totals."), Level::Info);
        else if (m_facts.isEmpty() && (m_header.isEmpty() || isHeaderFor(Term::Remark, m_header)))
            add(Role::Skip, kLeftOut, tr("It is empty."));
        else if (isNumbering || (m_header.isEmpty() && m_facts.numbers == 0) ||
                 (m_column.index < idColumn && isUnnamedIndex(m_header, m_facts)) ||
                 (m_kind != TableKind::Blocks && isHeaderFor(Term::Remark, m_header)))
            add(Role::Skip, kLeftOut, tr("Skipped, as it holds numbering or remarks."), Level::Info);
        else if (m_sheet.layout.turned && m_facts.isEmpty() && !hasWordFor(Term::Process, m_header))
            add(Role::Skip, kLeftOut, tr("Skipped as a heading or a note."),
                unitNamedIn(m_header) ? Level::Info : Level::Warning);
        else if (m_head.hidden)
            add(Role::Skip, kLeftOut, tr("Skipped, as it is hidden."), Level::Warning);
    }

    void weighMoments() {
        addIfNamed(Role::Release, Term::Release);
        addIfNamed(Role::Due, Term::Due);
        if (!m_facts.holdsDates) {
            const bool isOpen = m_facts.isMostlyNumbers() && m_head.unit.of != Unit::Days;
            if (isOpen && hasWordFor(Term::Due, m_header))
                add(Role::Due, 5, tr("Its header speaks of being due."));
            else if (isOpen && hasWordFor(Term::Release, m_header))
                add(Role::Release, 5, tr("Its header speaks of a release."));
            return;
        }
        add(Role::Attribute, kText, tr("It holds dates."));
        // The dates of single jobs and of what has happened set no limits to the plan.
        const bool isOfWork = hasWordFor(Term::Process, m_header) || !stationNamedBy(m_column, m_known).isEmpty();
        const double sure = kText + (hasWordFor(Term::NotWork, m_header) ? -kText : isOfWork ? -1 : 2 * kSureLead);
        if (mentions(Term::Due, m_header) || mentions(Term::MaybeDue, m_header))
            add(Role::Due, sure + (mentions(Term::Due, m_header) ? 1 : 0), tr("Its header speaks of being due."));
        else if (mentions(Term::Release, m_header) || mentions(Term::MaybeRelease, m_header))
            add(Role::Release, sure, tr("Its header speaks of a release."));
        else
            add(Role::Due, kText - 1, tr("No other column holds due dates."));
    }

    void weighBlockFields() {
        if (!markedAttribute(m_header).isEmpty())
            add(Role::Attribute, kMarked, tr("Its header says so."));
        if (!m_known.attributes.find(m_header).isEmpty() ||
            (!m_head.unit.duration() && !m_known.attributes.find(m_column.subject).isEmpty()))
            add(Role::Attribute, kText + 2 * kSureLead, tr("The project has an attribute of this name."));
        if (m_known.quantities.contains(m_header, Qt::CaseInsensitive) ||
            m_known.quantities.contains(m_column.subject, Qt::CaseInsensitive))
            add(Role::Attribute, kMarked, tr("Hours are worked out from it."));
        if (m_facts.isText() && holdsUnits(m_sheet.layout.rows, m_column))
            add(Role::Skip, kNamed, tr("It gives the unit of each row's durations."), Level::Info);
        addIfNamed(Role::After, Term::After);
        addIfNamed(Role::Attribute, Term::Remark, kText);
        if (m_facts.isText() && !m_facts.holdsDates &&
            (mentions(Term::After, m_header) || isHeaderFor(Term::MaybeAfter, m_header)))
            add(Role::After, kLeftOut, tr("Its header says so."));
        if (lastWordAmong({Term::Priority}, m_column.subject)) {
            if (m_facts.numbers == m_facts.filled && !m_facts.values.contains(0))
                add(Role::Priority, kNamed,
                    tr("A priority multiplies the block's lateness, so 2 counts twice as much as 1."), Level::Info);
            else
                add(Role::Attribute, kNamed, tr("Priorities are numbers above 0, so these have no effect on the plan."),
                    Level::Warning);
        }
        weighPieces();
        if (!m_facts.holdsDates && !m_facts.isEmpty() && !m_facts.isMostlyNumbers())
            add(Role::Attribute, m_facts.isText() ? kText : 3,
                tr("It holds text such as “%1”.").arg(excerpt(m_facts.example)));
    }

    void weighPieces() {
        const QString part = partNamedBy(m_column, m_known);
        const bool inPieces = m_head.unit.of == Unit::Pieces && !m_head.unit.isRate();
        // Beside "Frame (pcs)", a plain "Frame" is a station.
        const bool countedElsewhere = std::ranges::any_of(m_sheet.layout.columns, [&](const TableColumn& other) {
            return m_sheet.table.headOf(other).unit.of == Unit::Pieces && m_known.parts.find(other.subject) == part;
        });
        if (!part.isEmpty() && (inPieces || (m_head.unit.isNone() && !countedElsewhere)))
            add(Role::Pieces, kNamed + kReadBefore, tr("There is a part type of this name."));
        else if (inPieces && !lastWordAmong({Term::Count}, m_header) && !lastWordAmong({Term::Count}, m_column.subject))
            add(Role::Pieces, kText, tr("Its unit is pieces."));
    }

    void weighTeamFields() {
        const bool isMeasure = m_head.unit.of == Unit::Other ||
                               lastWordAmong({Term::Measure, Term::Count, Term::Label, Term::Code}, m_column.subject);
        if (isMeasure && !mentions(Term::Efficiency, m_header))
            add(Role::Skip, 1, tr("Skipped, as it does not seem to be a station."), Level::Warning);
        else
            add(Role::Skip, 1, tr("The line has no such station."),
                m_facts.numbers == 0 ? Level::Warning : Level::Error);
    }

    void weighPartFields() {
        // "Maximum stock" is a capacity, "capacity per hour" a rate, "stock at the station" a stock.
        const bool isAmount = mentions(Term::Capacity, m_header) || mentions(Term::Stock, m_header);
        double weight = kNamed + 10;
        for (const auto& [role, term] : {std::pair(Role::Station, Term::Station),
                                         {Role::Rate, Term::Rate},
                                         {Role::Capacity, Term::Capacity},
                                         {Role::Stock, Term::Stock}}) {
            weight -= kSureLead;
            if (mentions(term, m_header) && !(role == Role::Station && isAmount))
                add(role, weight, tr("Its header says so."));
        }
        if (m_head.unit.duration() || ColumnUnit{m_head.unit.per}.duration())
            add(Role::Rate, 1 + kSureLead, tr("It has a unit of time."));
        add(Role::Skip, 1, tr("Skipped, as it is none of station, rate, capacity and stock."), Level::Warning);
    }

    const SourceSheet& m_sheet;
    TableKind m_kind;
    const TableColumn& m_column;
    const QString& m_header;
    const ColumnHead& m_head;
    const ColumnFacts& m_facts;
    const KnownNames& m_known;
    QList<Clue> m_clues;
};

} // namespace

QList<QList<Clue>> gatherClues(const SourceSheet& sheet, const QList<ColumnFacts>& facts, const KnownNames& known,
                               int idColumn) {
    QList<QList<Clue>> clues(facts.size());
    for (qsizetype at = 0; at < facts.size(); ++at) {
        if (sheet.layout.columns[at].index != idColumn)
            clues[at] = ClueGatherer(sheet, at, facts[at], known).gather(idColumn);
    }
    if (sheet.layout.kind == TableKind::Blocks)
        addNumberClues(clues, sheet, facts, known, idColumn);
    return clues;
}

QString stationNamedBy(const TableColumn& column, const KnownNames& known) {
    for (const QString& text : {column.header, column.subject, keyWithout(Term::Hours, column.subject),
                                keyWithout(Term::Efficiency, column.subject)}) {
        if (QString id = known.stations.find(text); !id.isEmpty())
            return id;
    }
    return {};
}

QString partNamedBy(const TableColumn& column, const KnownNames& known) {
    for (const QString& text : {column.header, column.subject, keyWithout(Term::Pieces, column.subject)}) {
        if (QString id = known.parts.find(text); !id.isEmpty())
            return id;
    }
    return {};
}

} // namespace panelplan
