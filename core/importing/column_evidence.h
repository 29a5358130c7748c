#pragma once

#include "core/importing/column_facts.h"
#include "core/importing/column_roles.h"

namespace panelplan {

/// Something that speaks for one role of a column. The role with the most weight is taken.
struct Clue {
    ColumnRole role = ColumnRole::Skip;
    double weight = 0;
    QString reason;                        ///< A sentence, for the planner.
    std::optional<ImportNote::Level> told; ///< Whether the reason becomes a note if the role is taken.
};

/// A role is sure if it outweighs the next by this much.
constexpr double kSureLead = 1.5;

/// For each of the layout's columns, all that its header, unit, cells and neighbours say. `idColumn` gets none.
[[nodiscard]] QList<QList<Clue>> gatherClues(const SourceSheet& sheet, const QList<ColumnFacts>& facts,
                                             const KnownNames& known, int idColumn);

/// The project's station or part type that the column stands for, or an empty string.
[[nodiscard]] QString stationNamedBy(const TableColumn& column, const KnownNames& known);
[[nodiscard]] QString partNamedBy(const TableColumn& column, const KnownNames& known);

} // namespace panelplan
