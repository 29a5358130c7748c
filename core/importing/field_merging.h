#pragma once

#include "core/importing/project_names.h"
#include "core/importing/value_reader.h"

namespace panelplan {

/// Hours, pieces or an efficiency. Zero and absent mean the same, so whichever the project has stays.
void mergeEntry(QMap<QString, double>& entries, ValueReader& reader, const SheetRow& row, const TableColumn& column);
void mergeLanes(QStringList& lanes, const ValueReader& reader, const SheetRow& row, const TableColumn& column,
                const RecordLookup& known);

/// Writes the cells of a table's rows into their blocks, which the project already has.
class BlockMerger {
public:
    BlockMerger(const Project& project, ValueReader& reader);

    /// The rows of a block's operations say what they have in common once or in each.
    void merge(Block& block, qsizetype at, bool isFirstRow);

    /// After all rows: gives the block the hours that its operations add up to.
    void takeOperations(Block& block) const;

private:
    /// The row, or the last one before it in which the column is filled, if the id was made with that.
    const SheetRow& filledRow(qsizetype at, const TableColumn& column);

    void mergeField(Block& block, qsizetype at, const TableColumn& column);

    void mergeAttribute(Block& block, const SheetRow& row, const TableColumn& column);

    /// Where ids are joined, a block's own name means the one of the same hull, or the only one so named.
    [[nodiscard]] QString blockNamed(const QString& text, qsizetype from) const;

    ValueReader& m_reader;
    const SheetLayout& m_layout;
    RecordLookup m_blocks;
    RecordLookup m_lanes;
    QHash<QString, QList<qsizetype>> m_byOwnName;        ///< Rows, by the `matchKey` of their lead id column.
    QHash<QString, QHash<QString, double>> m_operations; ///< Hours by block and station.
    QHash<int, qsizetype> m_lastFilled;
};

} // namespace panelplan
