#include "core/importing/actuals_columns.h"

#include "core/importing/vocabulary.h"

#include <QCoreApplication>

namespace panelplan {
namespace {

class HeaderJudge {
    Q_DECLARE_TR_FUNCTIONS(ActualsReader)
    using Role = ActualsRole;
    using Word = ActualsWord;

public:
    HeaderJudge(const Sheet& sheet, qsizetype row, const ProjectIds& ids)
        : m_ids(ids), m_row(sheet.rows[row]), m_below(sheet.rows.mid(row + 1, kRowsWeighed)) {
        for (const QString& header : headersOf(m_row, row > 0 ? sheet.rows[row - 1] : SheetRow())) {
            m_words.emplace_back(header);
            m_header.columns.append({.index = static_cast<int>(m_header.columns.size()), .header = header});
        }
        m_isChosen.resize(m_words.size());
    }

    ActualsHeader judge(const ActualsChoices& choices, bool isFirst) {
        for (ActualsColumn& column : m_header.columns)
            column.role = roleByWords(column);
        for (const auto& [name, role] : choices.columns)
            choose(name, role, isFirst);
        m_header.knownColumns = static_cast<int>(m_words.size() - columnsOf(Role::Skip).size());
        skipPlanned();
        for (const Role role : {Role::Start, Role::End, Role::Status, Role::HoursToGo})
            preferChosen(role);
        const bool tellsOfJobs = std::ranges::any_of(m_header.columns, [](const ActualsColumn& column) {
            return column.role >= Role::Start && column.role <= Role::Status;
        });
        if (tellsOfJobs) {
            settleIds(Role::Station, m_ids.stations, isFirst);
            settleIds(Role::Block, m_ids.blocks, isFirst);
            settleIds(Role::Team, m_ids.teams, false);
        }
        const bool isOfJobs = tellsOfJobs && has(Role::Block) && has(Role::Station);
        const bool isOfParts = has(Role::Part) && (has(Role::Counted) || has(Role::LateUntil));
        m_header.isTable = isOfJobs || isOfParts;
        for (ActualsColumn& column : m_header.columns) {
            const bool isOfTeams = column.role == Role::Team && m_ids.teams.isEmpty();
            if (isOfJobs && !m_isChosen[column.index] && (isOfTeams || (column.role >= Role::Part && !isOfParts)))
                column.role = Role::Skip;
        }
        describe();
        return m_header;
    }

private:
    static constexpr qsizetype kRowsWeighed = 50;

    /// Under a row of groups such as "Planned" and "Actual", each header is read with its group.
    static QStringList headersOf(const SheetRow& row, const SheetRow& above) {
        const auto isGroup = [](const Cell& cell) {
            const HeaderWords words(cell.text);
            return (words.has(Word::Actual) || words.has(Word::Planned)) && !words.has(Word::Start) &&
                   !words.has(Word::End);
        };
        const bool hasGroups = above.number + 1 == row.number && above.cells.size() > 1 && !isGroup(above.at(0)) &&
                               std::ranges::any_of(above.cells, isGroup);
        QStringList headers;
        QString group;
        for (qsizetype column = 0; column < std::max(row.cells.size(), hasGroups ? above.cells.size() : 0); ++column) {
            const QString& own = row.at(column).text;
            const Cell& upper = above.at(column);
            if (hasGroups && !upper.text.isEmpty())
                group = isGroup(upper) ? upper.text : QString();
            headers << (hasGroups && own.isEmpty()        ? upper.text
                        : group.isEmpty() || group == own ? own
                                                          : group + u' ' + own);
        }
        return headers;
    }

    /// Whether more than half of the column's filled cells are such.
    template <class Test>
    [[nodiscard]] bool mostly(int column, const Test& test) const {
        int balance = 0;
        for (const SheetRow& row : m_below)
            balance += isBlankActual(row.at(column)) ? 0 : test(row.at(column).text) ? 1 : -1;
        return balance > 0;
    }

    [[nodiscard]] bool holdsTimes(int column) const {
        return mostly(column, [](const QString& text) {
            const Conventions any{.dateOrder = DateOrder::DayFirst, .nearDate = QDate(2028, 7, 1)};
            return readTimeOfDay(text) || readDate(text, any).value.value_or(DateValue()).hasTime;
        });
    }

    [[nodiscard]] Role roleByWords(const ActualsColumn& column) const {
        const HeaderWords& words = m_words[column.index];
        for (const auto& [word, role] : {std::pair(Word::NotStarted, Role::NotStarted),
                                         {Word::HandedTo, Role::HandedTo},
                                         {Word::AsOf, Role::AsOf},
                                         {Word::LateUntil, Role::LateUntil},
                                         {Word::ToGo, Role::HoursToGo}}) {
            if (words.has(word))
                return role;
        }
        const bool isOfTime = words.has(Word::Date) || words.has(Word::Time);
        if (words.has(Word::Lane))
            return m_ids.hasLanes && !words.has(Word::Planned) ? Role::Lane : Role::Skip;
        if (words.has(Word::Waiting) && !words.has(Word::Status))
            return m_ids.hasWaitingPlaces && words.isOnly(Word::Waiting) ? Role::Waiting : Role::Skip;
        if (words.has(Word::Status))
            return isOfTime ? Role::Date : Role::Status;
        if (words.has(Word::Start) != words.has(Word::End))
            return words.has(Word::Start) ? Role::Start : Role::End;
        if (words.has(Word::MaybeEnd) && (isOfTime || holdsTimes(column.index)))
            return Role::End;
        if (words.has(Word::MaybeStart) && holdsTimes(column.index))
            return Role::Start;
        if (words.has(Word::MaybeEnd) &&
            mostly(column.index, [](const QString& text) { return statusNamed(text) != JobStatus::None; }))
            return Role::Status;
        if (words.has(Word::Counted) || isHeaderFor(Term::Stock, column.header))
            return Role::Counted;
        if (isOfTime)
            return words.has(Word::Date) || words.isOnly(Word::Time) ? Role::Date : Role::Skip;
        for (const auto& [word, term, role] : {std::tuple(Word::Team, Term::Team, Role::Team),
                                               {Word::Station, Term::Station, Role::Station},
                                               {Word::Block, Term::Block, Role::Block}}) {
            if (words.has(word) || isHeaderFor(term, column.header))
                return role;
        }
        return isHeaderFor(Term::Part, column.header) ? Role::Part : Role::Skip;
    }

    void choose(const QString& name, Role role, bool byLetterToo) {
        const auto isNamed = [&name](const ActualsColumn& column) { return matchKey(column.header) == matchKey(name); };
        const bool hasHeader = std::ranges::any_of(m_header.columns, isNamed);
        for (ActualsColumn& column : m_header.columns) {
            const bool hasLetter =
                byLetterToo && columnLetters(column.index) == name && !m_row.at(column.index).isMerged;
            if (hasHeader ? isNamed(column) : hasLetter) {
                column.role = role;
                m_isChosen[column.index] = true;
            }
        }
    }

    [[nodiscard]] QList<int> columnsOf(Role role) const {
        QList<int> indexes;
        for (const ActualsColumn& column : m_header.columns) {
            if (column.role == role)
                indexes << column.index;
        }
        return indexes;
    }
    [[nodiscard]] bool has(Role role) const { return !columnsOf(role).isEmpty(); }

    /// Beside "Actual start", a plain "Start" is the planned one, and so is the "Finish" next to it.
    void skipPlanned() {
        const auto isActual = [this](int column) { return m_words[column].has(Word::Actual); };
        const auto isPlain = [&](int column) { return !isActual(column) && !m_words[column].has(Word::Planned); };
        const auto hasBoth = [&](Role role) {
            const QList<int> columns = columnsOf(role);
            return std::ranges::any_of(columns, isActual) && std::ranges::any_of(columns, isPlain);
        };
        const bool plainTimesArePlanned = hasBoth(Role::Start) || hasBoth(Role::End);
        const bool plainTeamIsPlanned = hasBoth(Role::Team);
        for (ActualsColumn& column : m_header.columns) {
            const bool isTime = column.role == Role::Start || column.role == Role::End;
            const bool isOutranked = isTime ? plainTimesArePlanned : column.role == Role::Team && plainTeamIsPlanned;
            const bool isPlannable = isTime || column.role == Role::Team || column.role == Role::Date;
            column.isPlanned = !m_isChosen[column.index] && isPlannable && !isActual(column.index) &&
                               (isOutranked || !isPlain(column.index));
            if (column.isPlanned)
                column.role = Role::Skip;
        }
    }

    /// True if a column was chosen for the role. The others lose it then.
    bool preferChosen(Role role) {
        const QList<int> columns = columnsOf(role);
        if (std::ranges::none_of(columns, [this](int column) { return m_isChosen[column]; }))
            return false;
        for (const int column : columns)
            m_header.columns[column].role = m_isChosen[column] ? role : Role::Skip;
        return true;
    }

    /// The columns that may form a block's id with this one.
    [[nodiscard]] BlockColumns withHullAndType(int block) const {
        const auto firstWith = [&](Word word) {
            const auto found = std::ranges::find_if(m_header.columns, [&](const ActualsColumn& column) {
                return column.index != block && !m_isChosen[column.index] && m_words[column.index].has(word);
            });
            return found == m_header.columns.end() ? -1 : found->index;
        };
        return {{block}, firstWith(Word::Hull), firstWith(Word::Type)};
    }

    /// Of "Operation" and "Work center", the column whose cells the project knows.
    void settleIds(Role role, const ActualsIds& ids, bool byCellsAlone) {
        if (preferChosen(role)) {
            if (role == Role::Block)
                m_header.blockColumns = {columnsOf(role)};
            return;
        }
        const auto partsOf = [&](int column) {
            return role == Role::Block ? withHullAndType(column) : BlockColumns{{column}};
        };
        const auto hitsIn = [&](int column) {
            const BlockColumns parts = partsOf(column);
            return std::ranges::count_if(m_below,
                                         [&](const SheetRow& row) { return !blockNamedIn(row, parts, ids).isEmpty(); });
        };
        QList<int> candidates = columnsOf(role);
        const bool isNamed = !candidates.isEmpty();
        if (!isNamed && byCellsAlone) {
            candidates = columnsOf(Role::Skip);
            candidates.removeIf([&](int column) {
                const QString& header = m_header.columns[column].header;
                return m_isChosen[column] || !ids.find(header).isEmpty() || 2 * hitsIn(column) <= m_below.size();
            });
        }
        if (candidates.isEmpty())
            return;
        const int best = *std::ranges::max_element(candidates, {}, hitsIn);
        for (const int column : std::as_const(candidates))
            m_header.columns[column].role = column == best ? role : Role::Skip;
        if (role == Role::Block)
            m_header.blockColumns = partsOf(best);
        if (!isNamed) {
            const QString text = role == Role::Block
                                     ? tr("The column \"%1\" was taken for the blocks, as it holds their ids.")
                                     : tr("The column \"%1\" was taken for the stations, as it holds their ids.");
            m_header.warnings.append({text.arg(m_header.columns[best].header), ActualsDoubt::Remedy::Column, best});
        }
    }

    void describe() {
        constexpr qsizetype kCellsShown = 5;
        const bool lacksATime = m_header.isTable && has(Role::Block) && (!has(Role::Start) || !has(Role::End));
        QStringList planned;
        QStringList unused;
        for (ActualsColumn& column : m_header.columns) {
            const HeaderWords& words = m_words[column.index];
            const auto doubt = [&](const QString& text) {
                m_header.warnings.append({text.arg(column.header), ActualsDoubt::Remedy::Column, column.index});
            };
            column.unit = unitNamedIn(column.header);
            column.isUtc = words.has(Word::Utc);
            m_header.hasShiftDates = m_header.hasShiftDates || (column.role == Role::Date && words.has(Word::Shift));
            if (column.isPlanned && words.has(Word::Start))
                m_header.plannedStart = column.index;
            for (const SheetRow& row : m_below.mid(0, kCellsShown))
                column.firstCells << row.at(column.index).text;
            const bool isGuessed = !m_isChosen[column.index];
            if (isGuessed && column.role == Role::HoursToGo && words.hasUnknownNote() && !column.unit)
                doubt(tr("The column \"%1\" was taken for hours to go, though it may be in another unit."));
            if (column.role != Role::Skip || column.header.isEmpty() || column.index == m_header.blockColumns.hull)
                continue;
            (column.isPlanned ? planned : unused) << column.header;
            if (isGuessed && !column.isPlanned && lacksATime && holdsTimes(column.index))
                doubt(tr("The column \"%1\" holds times but is not used. It could be a start or an end."));
        }
        // The foremen's sheets come back every day, with the same columns to spare.
        if (m_header.hasShiftDates && m_header.plannedStart >= 0 && !lacksATime)
            return;
        if (!planned.isEmpty())
            m_header.notes << tr("These columns hold what was planned, and are not used: %1.").arg(planned.join(", "));
        if (!unused.isEmpty())
            m_header.notes << tr("These columns are not used: %1.").arg(unused.join(", "));
    }

    const ProjectIds& m_ids;
    const SheetRow& m_row;
    QList<SheetRow> m_below;
    std::vector<HeaderWords> m_words; ///< By column, like the next.
    std::vector<bool> m_isChosen;
    ActualsHeader m_header;
};

} // namespace

ActualsHeader actualsHeaderAt(const Sheet& sheet, qsizetype row, const ProjectIds& ids, const ActualsChoices& choices,
                              bool isFirst) {
    return HeaderJudge(sheet, row, ids).judge(choices, isFirst);
}

} // namespace panelplan
