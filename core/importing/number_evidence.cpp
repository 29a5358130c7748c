#include "core/importing/number_evidence.h"

#include "core/importing/vocabulary.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>

namespace panelplan {
namespace {

/// What the header's last word says that the column holds.
std::optional<Term> headTermOf(const TableColumn& column) {
    if (isNumberedStation(column.subject))
        return Term::Process;
    static const QRegularExpression per("[ _](?:per|pro|je)[ _].*", QRegularExpression::CaseInsensitiveOption);
    const QString subject = QString(column.subject).remove(per); // "Cost per hour" is a cost.
    const QStringList words = wordsOf(subject);
    const bool beginsWithCount =
        words.size() > 1 && !words[1].front().isDigit() &&
        (isWordFor(Term::Count, words[0]) || isWordFor(Term::Count, words[0] + words[1]) || words[0] == u'n');
    if (beginsWithCount || (column.subject.startsWith(u'#') && column.subject.back().isLetter()))
        return Term::Count;
    return lastWordAmong({Term::Effort, Term::Start, Term::End, Term::Process, Term::Hours, Term::Machine,
                          Term::Measure, Term::Count, Term::Counted, Term::MaybeCounted, Term::Sequence, Term::Hull,
                          Term::Label, Term::Code, Term::Serial, Term::Team, Term::Priority},
                         subject);
}

/// "Side" for "Side 2".
QString stemOf(const QString& header) {
    static const QRegularExpression digits("[0-9]+");
    return QString(header).replace(digits, "0");
}

class NumberWeigher {
    Q_DECLARE_TR_FUNCTIONS(NumberWeigher)
    using Role = ColumnRole;

    struct Column {
        const TableColumn& column;
        const ColumnHead& head;
        const ColumnFacts& facts;
        QList<Clue>& clues;
        std::optional<Term> term;
        QString stem;
        double typical = 0;

        void forHours(double weight, const QString& reason) const { clues.append({Role::Hours, weight, reason}); }
        void against(double weight, const QString& reason) const { clues.append({Role::Attribute, weight, reason}); }
        /// Of hours over all else, by the clues so far.
        [[nodiscard]] double lead() const {
            double sum = 0;
            for (const Clue& clue : std::as_const(clues))
                sum += clue.role == Role::Hours ? clue.weight : -clue.weight;
            return sum;
        }
        [[nodiscard]] bool seemsHours() const { return lead() > 0 && facts.isMostlyNumbers(); }
        /// Leaves it a station, but not a sure one, unless the project knows it.
        void doubt(const QString& reason) const { against(std::clamp(lead() - 1, 0.0, 8.0), reason); }
    };

public:
    NumberWeigher(QList<QList<Clue>>& clues, const SourceSheet& sheet, const QList<ColumnFacts>& facts,
                  const KnownNames& known, int idColumn)
        : m_known(known) {
        for (qsizetype at = 0; at < facts.size(); ++at) {
            const TableColumn& column = sheet.layout.columns[at];
            if (column.index != idColumn && !facts[at].holdsDates)
                m_columns.push_back({column, sheet.table.headOf(column), facts[at], clues[at], headTermOf(column),
                                     stemOf(column.subject), quantileOf(facts[at].values)});
        }
    }

    void weigh() {
        for (const Column& each : m_columns) {
            if (each.facts.isText()) {
                weighUnreadable(each);
                continue;
            }
            weighHeader(each);
            weighUnit(each);
            weighCells(each);
        }
        for (const Column& each : m_columns) {
            if (each.seemsHours())
                m_stations.push_back(&each);
        }
        for (const Column* each : m_stations) {
            weighAmongStations(*each);
            weighPlace(*each);
            raiseDoubts(*each);
        }
        for (size_t at = 1; at + 1 < m_columns.size(); ++at) {
            if (m_columns[at].term == Term::Counted && m_columns[at - 1].seemsHours() && m_columns[at + 1].seemsHours())
                m_columns[at].forHours(2, tr("It stands between stations."));
        }
    }

private:
    template <class Test>
    [[nodiscard]] bool anyOther(const Column& one, Test test) const {
        return std::ranges::any_of(m_columns, [&](const Column& other) { return &other != &one && test(other); });
    }

    /// Hours that cannot be read, such as "3 days", must not pass for an attribute in silence.
    static void weighUnreadable(const Column& each) {
        static const QRegularExpression amount(R"(^[~≈<>]?[0-9.,]+ ?(\p{L}+|[-~–] ?[0-9.,]+)$)");
        const QRegularExpressionMatch match = amount.match(each.facts.example);
        const bool isAmount = match.hasMatch() &&
                              (!match.captured(1).front().isLetter() || unitNamed(match.captured(1)).of == Unit::Days);
        if (each.head.unit.duration() && each.term != Term::Start && each.term != Term::End)
            each.forHours(14, tr("It has a unit of time."));
        else if (each.term == Term::Process || (isAmount && (!each.term || each.term == Term::Hours)))
            each.forHours(11, tr("It looks like a station, but its cells are no hours."));
    }

    void weighHeader(const Column& each) const {
        const QString& subject = each.column.subject;
        const bool isSeries =
            each.stem != subject && anyOther(each, [&](const Column& other) { return other.stem == each.stem; });
        if (each.term == Term::Process)
            each.forHours(4, tr("Its header names a kind of work."));
        else if (isSeries)
            each.forHours(3, tr("It is one of a numbered series."));
        else if (hasWordFor(Term::Process, subject) && !isCounted(each))
            each.forHours(2, tr("Its header names a kind of work."));
        if (hasWordFor(Term::NotWork, each.column.header))
            each.against(14, tr("Its header names a time that is not the work to be planned."));
        if (!each.term || each.term == Term::Process || each.term == Term::Hours) {
            const bool mentionsOne = std::ranges::any_of(std::array{Term::Measure, Term::Count, Term::Hull},
                                                         [&subject](Term term) { return hasWordFor(term, subject); });
            if (!each.term && (mentionsOne || (subject.endsWith(u"ID") && each.facts.isWhole())))
                each.against(3, tr("Its header speaks of a size, a count or a code."));
        } else if (each.term == Term::Start || each.term == Term::End) {
            weighMoment(each);
        } else if (isCounted(each)) {
            if (each.facts.isWhole() && each.term == Term::Counted)
                each.against(3, tr("Its header names things that can be counted."));
        } else if (each.term == Term::Effort) {
            if (wordsOf(subject).size() <= 2 && isWordFor(Term::Effort, subject) &&
                anyOther(each, [](const Column& other) {
                    return other.facts.isMostlyNumbers() && !namesStation(other.column.header) &&
                           other.term != Term::Sequence;
                }))
                each.against(10, tr("Man-hours for the whole block are not the time at one station."));
        } else if (each.term == Term::Measure) {
            each.against(10, tr("Its header names a size, a count or a code."));
        } else if (!isSeries) {
            each.against((each.facts.isWhole() || each.facts.isEmpty()) && each.stem == subject ? 8 : 3,
                         tr("Its header names a size, a count or a code."));
        }
    }

    static bool isCounted(const Column& each) { return each.term == Term::Counted || each.term == Term::MaybeCounted; }

    /// "Finish" alone may be a station; beside a start, or with times of day, it says when.
    void weighMoment(const Column& each) const {
        const Term counterpart = each.term == Term::Start ? Term::End : Term::Start;
        const bool isPaired = anyOther(each, [counterpart](const Column& other) { return other.term == counterpart; });
        const bool isInOrder = each.facts.numbers > 2 && anyOther(each, [&](const Column& other) {
                                   const auto& [start, end] =
                                       each.term == Term::Start ? std::tie(each, other) : std::tie(other, each);
                                   return other.term == counterpart &&
                                          std::ranges::equal(start.facts.values, end.facts.values, std::less_equal());
                               });
        const bool saysTime = hasWordFor(Term::Time, each.column.header);
        const bool isBare =
            wordsOf(each.column.header).size() == 1 && isWordFor(*each.term, each.column.header) && !saysTime;
        const bool isClock = each.facts.clocks > 0 && each.facts.clocks == each.facts.numbers;
        const QString reason = tr("It says when work starts or ends, not how long it takes.");
        if ((isPaired && (!isBare || isClock || isInOrder)) || (isClock && each.typical >= 6) ||
            (saysTime && each.term == Term::Start))
            each.against(14, reason);
        else if (isPaired)
            each.against(1, reason);
    }

    static void weighUnit(const Column& each) {
        const ColumnUnit unit = each.head.unit;
        if (unit.isRate())
            each.clues.append({Role::Attribute, 14, tr("It is a rate and no duration, so it was kept as an attribute."),
                               each.term == Term::Measure ? std::nullopt : std::optional(ImportNote::Level::Warning)});
        else if (unit.duration())
            each.forHours(4, tr("It has a unit of time."));
        else if (unit.of == Unit::Days)
            each.against(3, tr("It counts days."));
        else if (!unit.isNone())
            each.against(7, tr("Its unit is not one of time."));
        else if (each.term == Term::Hours || mentions(Term::Hours, each.head.group))
            each.forHours(3, tr("Its header speaks of time."));
    }

    static void weighCells(const Column& each) {
        constexpr qsizetype kBeyondChance = 6;
        const ColumnFacts& facts = each.facts;
        each.forHours(2, facts.isEmpty() ? tr("It is empty.") : tr("It holds numbers."));
        if (facts.isEmpty())
            return;
        if (2 * facts.durations > facts.numbers)
            each.forHours(3, tr("Its cells are written as times."));
        if (2 * facts.percents > facts.numbers)
            each.against(7, tr("It holds percentages."));
        if (2 * facts.measures > facts.numbers)
            each.against(3, tr("Its unit is not one of time."));
        if (facts.padded > 0 && facts.isWhole())
            each.against(5, tr("Its numbers have zeros in front, as codes do."));
        if (facts.numbers < kBeyondChance || !facts.isWhole())
            return;
        const auto [least, most] = std::ranges::minmax(facts.values);
        if (facts.countsUp() ||
            (!facts.hasTwins() && facts.numbers > 9 && most - least == static_cast<double>(facts.numbers - 1)))
            each.against(3, tr("It numbers the rows."));
        else if (least == 0 && most == 1)
            each.against(1, tr("It holds only 0 and 1."));
    }

    template <class Test>
    [[nodiscard]] bool mostOthers(const Column& one, Test test) const {
        const auto count =
            std::ranges::count_if(m_stations, [&](const Column* other) { return other != &one && test(*other); });
        return count >= 2 && 4 * count >= 3 * (std::ssize(m_stations) - 1);
    }

    void weighAmongStations(const Column& each) const {
        const QString& subject = each.column.subject;
        const bool isGeneral =
            each.term == Term::Hours && wordKey(subject).size() > 1 && isWordFor(Term::Hours, subject);
        if (isGeneral && m_stations.size() > 1)
            each.against(7, tr("Its header names no station, so it may be a total."));
        QList<double> others;
        for (const Column* other : m_stations) {
            if (other != &each)
                others.append(other->typical);
        }
        const double usual = quantileOf(others);
        if (each.term == Term::MaybeCounted && each.facts.isWhole() && usual > 0 && each.typical >= 2 * usual)
            each.against(1, tr("Its header names things that can be counted."));
        if (each.head.unit.isNone() && usual > 0 && each.typical >= 100 && each.typical >= 20 * usual)
            each.against(each.typical >= 1000 && each.facts.isWhole() ? 5 : 3,
                         tr("Its numbers are far larger than those of the stations."));
        if (each.head.unit.isNone() &&
            mostOthers(each,
                       [](const Column& other) { return other.head.unit.duration() || other.term == Term::Hours; }) &&
            each.term != Term::Hours)
            each.against(1.25, tr("The stations name a unit of time, and it does not."));
        if (!mentions(Term::Hours, each.head.group) &&
            mostOthers(each, [](const Column& other) { return mentions(Term::Hours, other.head.group); }))
            each.against(3, tr("It stands outside the group of hours."));
        if (m_known.hasStations && stationNamedBy(each.column, m_known).isEmpty())
            each.against(1, tr("The line has no such station yet."));
    }

    void raiseDoubts(const Column& each) const {
        const QString& subject = each.column.subject;
        const bool isAlone = m_stations.size() == 1;
        const bool isGeneral =
            each.term == Term::Hours && (isWordFor(Term::General, keyWithout(Term::Hours, subject)) ||
                                         (isAlone && isWordFor(Term::Hours, subject)));
        const auto isLetter = [](const Column* other) {
            return other->column.subject.size() == 1 &&
                   other->column.subject[0].isLower() != other->column.subject[0].isUpper();
        };
        if (isGeneral && !(isAlone && each.head.unit.duration()))
            each.doubt(tr("Its header names no station."));
        else if (isLetter(&each) && each.head.unit.isNone() && !std::ranges::all_of(m_stations, isLetter))
            each.doubt(tr("A single letter often stands for a size."));
        else if (isWordFor(Term::Block, subject) && each.facts.isWhole() && !each.facts.hasTwins() &&
                 each.typical >= 10)
            each.doubt(tr("Its header speaks of a size, a count or a code."));
    }

    /// The stations of a line stand side by side.
    void weighPlace(const Column& each) const {
        if (m_stations.size() < 3 || (&each != m_stations.front() && &each != m_stations.back()))
            return;
        const Column* next = &each == m_stations.front() ? m_stations[1] : m_stations[m_stations.size() - 2];
        const int low = std::min(each.column.index, next->column.index);
        const int high = std::max(each.column.index, next->column.index);
        if (anyOther(each, [&](const Column& other) {
                return other.column.index > low && other.column.index < high && !other.facts.isEmpty();
            }))
            each.against(1.25, tr("Other columns stand between it and the stations."));
        if (mostOthers(each, [](const Column& other) { return other.term == Term::Process; }))
            each.against(0.4, tr("The stations name kinds of work, and it does not."));
        if (each.facts.isWhole() && each.facts.numbers > 3 &&
            mostOthers(each, [](const Column& other) { return !other.facts.isWhole(); }))
            each.against(0.4, tr("Unlike the stations, it holds only whole numbers."));
    }

    const KnownNames& m_known;
    std::vector<Column> m_columns;
    std::vector<const Column*> m_stations; ///< Those that seem to be, each judged by itself.
};

} // namespace

void addNumberClues(QList<QList<Clue>>& clues, const SourceSheet& sheet, const QList<ColumnFacts>& facts,
                    const KnownNames& known, int idColumn) {
    NumberWeigher(clues, sheet, facts, known, idColumn).weigh();
}

bool namesWork(const TableColumn& column) {
    const std::optional<Term> term = headTermOf(column);
    return term == Term::Process || (term == Term::Hours && hasWordFor(Term::Process, column.subject));
}

} // namespace panelplan
