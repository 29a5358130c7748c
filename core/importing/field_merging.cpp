#include "core/importing/field_merging.h"

#include "core/importing/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace panelplan {
namespace {

/// Ids stand between bars; other marks count only where the text between the bars is no id.
QStringList readIds(const ValueReader& reader, const SheetRow& row, const TableColumn& column,
                    const std::function<QString(const QString&)>& find, const QString& unknown) {
    static const QRegularExpression bar("[|｜]");
    static const QRegularExpression comma("[,;，；、/+&\n]");
    const QString& text = row.at(column.index).text;
    const auto isId = [&find](const QString& piece) { return !find(piece.trimmed()).isEmpty(); };
    QStringList pieces{text};
    for (const QRegularExpression& mark : {bar, comma, QRegularExpression(" ")}) {
        QStringList finer;
        for (const QString& piece : std::as_const(pieces)) {
            const QStringList split = isId(piece) ? QStringList{piece} : piece.split(mark, Qt::SkipEmptyParts);
            finer += mark == bar || std::ranges::any_of(split, isId) ? split : QStringList{piece};
        }
        pieces = finer;
    }
    QStringList ids;
    for (const QString& piece : std::as_const(pieces)) {
        if (isId(piece)) {
            ids.append(find(piece.trimmed()));
        } else if (!meansNothing(piece) && !isWordFor(Term::None, piece)) {
            reader.notes().onCell(ImportNote::Level::Error, row.number, column, unknown.arg(excerpt(piece)));
        }
    }
    ids.removeDuplicates();
    return ids;
}

} // namespace

void mergeEntry(QMap<QString, double>& entries, ValueReader& reader, const SheetRow& row, const TableColumn& column) {
    const double present = entries.value(column.use.target);
    const double value = reader.number(row, column, present).value_or(0);
    if (value == present)
        return;
    if (value == 0)
        entries.remove(column.use.target);
    else
        entries.insert(column.use.target, value);
}

void mergeLanes(QStringList& lanes, const ValueReader& reader, const SheetRow& row, const TableColumn& column,
                const RecordLookup& known) {
    if (row.at(column.index).text != tidyText(lanes.join(u'|')))
        lanes = readIds(
            reader, row, column, [&known](const QString& text) { return known.find(text); },
            QCoreApplication::translate("Import", "The line has no lane “%1”."));
}

BlockMerger::BlockMerger(const Project& project, ValueReader& reader)
    : m_reader(reader), m_layout(reader.layout()), m_blocks(project.blocks), m_lanes(laneLookup(project)) {
    for (qsizetype row = 0; row < m_layout.ids.size() && m_layout.idColumns.size() > 1; ++row)
        m_byOwnName[matchKey(m_layout.rows[row].at(m_layout.leadIdColumn).text)].append(row);
}

void BlockMerger::merge(Block& block, qsizetype at, bool isFirstRow) {
    const SheetRow& row = m_layout.rows[at];
    for (const TableColumn& column : m_layout.columns) {
        if (m_layout.listsOperations() && column.use.role == ColumnRole::Hours)
            m_operations[block.id][m_layout.rowStations[at]] += m_reader.number(row, column, {}).value_or(0);
        else if (column.use.role == ColumnRole::Id && !column.use.target.isEmpty())
            mergeAttribute(block, filledRow(at, column), column);
        else if (isFirstRow || !row.at(column.index).text.isEmpty())
            mergeField(block, at, column);
    }
}

void BlockMerger::takeOperations(Block& block) const {
    const auto found = m_operations.constFind(block.id);
    for (const QString& station : found == m_operations.cend() ? QStringList() : m_layout.stations) {
        if (const double hours = found->value(station); hours > 0)
            block.hours[station] = hours;
        else if (block.hours.value(station) != 0)
            block.hours.remove(station);
    }
}

const SheetRow& BlockMerger::filledRow(qsizetype at, const TableColumn& column) {
    qsizetype& last = m_lastFilled[column.index];
    if (!m_layout.rows[at].at(column.index).text.isEmpty() || !isHeaderFor(Term::Hull, column.header))
        last = at;
    return m_layout.rows[last];
}

void BlockMerger::mergeField(Block& block, qsizetype at, const TableColumn& column) {
    const SheetRow& row = m_layout.rows[at];
    const Cell& cell = row.at(column.index);
    const ColumnRole role = column.use.role;
    if (role == ColumnRole::Name)
        block.name = ValueReader::text(cell, block.name);
    else if (role == ColumnRole::Release)
        block.release = m_reader.moment(row, column, block.release);
    else if (role == ColumnRole::Due)
        block.due = m_reader.moment(row, column, block.due);
    else if (role == ColumnRole::After && cell.text != tidyText(block.after.join(u'|')))
        block.after = readIds(
            m_reader, row, column, [&](const QString& text) { return blockNamed(text, at); },
            QCoreApplication::translate("Import", "There is no block “%1”."));
    else if (role == ColumnRole::Hours)
        mergeEntry(block.hours, m_reader, row, column);
    else if (role == ColumnRole::Pieces)
        mergeEntry(block.parts, m_reader, row, column);
    else if (role == ColumnRole::Priority)
        block.priority = m_reader.number(row, column, block.priority).value_or(1);
    else if (role == ColumnRole::Lanes)
        mergeLanes(block.lanes, m_reader, row, column, m_lanes);
    else if (role == ColumnRole::Attribute)
        mergeAttribute(block, row, column);
}

void BlockMerger::mergeAttribute(Block& block, const SheetRow& row, const TableColumn& column) {
    const QString& name = column.use.target;
    const auto present = block.attributes.contains(name) ? std::optional(block.attributes.value(name)) : std::nullopt;
    if (const std::optional<AttributeValue> value = m_reader.attribute(row, column, present))
        block.attributes[name] = *value;
    else
        block.attributes.remove(name);
}

QString BlockMerger::blockNamed(const QString& text, qsizetype from) const {
    if (QString id = m_blocks.find(text); !id.isEmpty() || m_layout.idColumns.size() < 2)
        return id;
    const QString& own = m_layout.ids[from];
    const qsizetype cut = own.lastIndexOf(u'-' + m_layout.rows[from].at(m_layout.leadIdColumn).text);
    if (QString id = m_blocks.find(own.left(cut + 1) + text); !id.isEmpty())
        return id;
    QStringList all;
    QStringList sisters;
    for (const qsizetype row : m_byOwnName.value(matchKey(text))) {
        all.append(m_layout.ids[row]);
        if (all.last().startsWith(own.left(cut + 1)))
            sisters.append(all.last());
    }
    return sisters.size() == 1 || all.size() == 1 ? m_blocks.find(sisters.value(0, all.first())) : QString();
}

} // namespace panelplan
