#pragma once

#include "core/formats/sheets/loose_ids.h"
#include "core/importing/actuals_words.h"
#include "core/importing/record_lookup.h"
#include "core/project/layout.h"

#include <bitset>

namespace panelplan {

// What single texts in a table of actuals stand for.

/// The meanings of the words that a header is made of. A single unknown word leaves it empty, unless it is in brackets.
class HeaderWords {
public:
    explicit HeaderWords(const QString& header);

    [[nodiscard]] bool has(ActualsWord word) const { return m_words[static_cast<std::size_t>(word)]; }
    [[nodiscard]] bool isOnly(ActualsWord word) const { return has(word) && m_words.count() == 1; }
    [[nodiscard]] bool hasUnknownNote() const { return m_hasUnknownNote; }
    /// Whether they mean the same.
    [[nodiscard]] bool operator==(const HeaderWords& other) const;

private:
    using Set = std::bitset<static_cast<std::size_t>(ActualsWord::Count)>;

    bool split(const QString& key);

    Set m_words;
    bool m_hasUnknownNote = false;
};

/// Finds records by id or name, and by an id that a spreadsheet has changed if only one fits.
class ActualsIds {
public:
    template <class Record>
    explicit ActualsIds(const QList<Record>& records)
        : m_lookup(records), m_loose(records), m_isEmpty(records.isEmpty()) {}

    /// The id, or an empty string.
    [[nodiscard]] QString find(const QString& text) const;
    [[nodiscard]] bool isEmpty() const { return m_isEmpty; }

private:
    RecordLookup m_lookup;
    LooseIds m_loose;
    bool m_isEmpty;
};

struct ProjectIds {
    explicit ProjectIds(const Project& project)
        : blocks(project.blocks), stations(project.stations), teams(project.teams), parts(project.parts),
          hasLanes(panelplan::hasLanes(project)), hasWaitingPlaces(panelplan::hasWaitingPlaces(project)) {}

    ActualsIds blocks;
    ActualsIds stations;
    ActualsIds teams;
    ActualsIds parts;
    bool hasLanes;
    bool hasWaitingPlaces;
};

/// The columns whose cells are joined into a block's id.
struct BlockColumns {
    QList<int> own;
    int hull = -1; ///< In front, if the project's ids have it.
    int type = -1; ///< Behind, likewise.
};

/// The block that the row's cells name; empty if there is none.
[[nodiscard]] QString blockNamedIn(const SheetRow& row, const BlockColumns& columns, const ActualsIds& blocks);

[[nodiscard]] JobStatus statusNamed(const QString& text);
[[nodiscard]] bool isAmongWords(QStringView list, const QString& text);
/// Blank, a placeholder or a database's null.
[[nodiscard]] bool isBlankActual(const Cell& cell);

} // namespace panelplan
