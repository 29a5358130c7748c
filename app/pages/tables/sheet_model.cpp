#include "app/pages/tables/sheet_model.h"

#include "app/pages/tables/list_sheet.h"
#include "app/pages/tables/sheet_sort.h"
#include "app/widgets/style/theme.h"
#include "core/plan/wording.h"

#include <QGuiApplication>
#include <QPalette>
#include <QScopeGuard>

namespace panelplan {
namespace {

/// Breaks a long title at the space nearest to its middle, which keeps number columns narrow.
QString inTwoLines(QString title) {
    constexpr int kLongestSingleLine = 10;
    const qsizetype middle = title.size() / 2;
    const qsizetype before = title.lastIndexOf(u' ', middle);
    const qsizetype after = title.indexOf(u' ', middle);
    const qsizetype space = before < 0 || (after >= 0 && after - middle < middle - before) ? after : before;
    if (title.size() > kLongestSingleLine && space > 0)
        title[space] = u'\n';
    return title;
}

int alignmentOf(const Column& column) {
    return static_cast<int>(Qt::AlignVCenter | (column.isNumeric() ? Qt::AlignRight : Qt::AlignLeft));
}

QStringList headingsOf(const QList<Column>& columns) {
    QStringList headings;
    for (const Column& column : columns)
        headings.append(column.heading());
    return headings;
}

int commonStart(const QStringList& one, const QStringList& other) {
    return static_cast<int>(std::ranges::mismatch(one, other).in1 - one.begin());
}

QStringList firstColumnOf(const ProjectSheet& sheet) {
    QStringList texts;
    for (int row = 0; row < sheet.rowCount(); ++row)
        texts.append(textIn(sheet.value(row, 0)));
    return texts;
}

} // namespace

SheetModel::SheetModel(PlanDocument& document, SheetMaker makeSheet, QObject* parent)
    : QAbstractTableModel(parent), m_document(document), m_makeSheet(std::move(makeSheet)) {
    startOver();
    connect(&document, &PlanDocument::replaced, this, &SheetModel::startOver);
    connect(&document, &PlanDocument::projectChanged, this, &SheetModel::refresh);
}

int SheetModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_records.size());
}

int SheetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : m_columnCount;
}

const Column& SheetModel::column(int index) const {
    // Views may still ask about a column while they are told of its removal.
    static const Column leaving{.entry = Column::Entry::Computed};
    return index >= 0 && index < m_sheet->columns().size() ? m_sheet->columns()[index] : leaving;
}

int SheetModel::filledRows() const {
    return rowCount() - (m_records.endsWith(kNoRecord) ? 1 : 0);
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || index.column() >= m_sheet->columns().size())
        return {};
    const Column& shown = column(index.column());
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(shown);
    const int record = m_records[index.row()];
    if (record == kNoRecord)
        return {};
    const auto mark = m_marks.find({record, index.column()});
    switch (role) {
    case Qt::DisplayRole:
        return cellDisplay(shown, m_sheet->value(record, index.column()));
    case Qt::EditRole:
        return cellText(shown, m_sheet->value(record, index.column()));
    case NumberRole: {
        const CellValue value = m_sheet->value(record, index.column());
        const bool isNumber = shown.kind != Column::Kind::Time && value && std::holds_alternative<double>(*value);
        return isNumber ? QVariant(*numberIn(value)) : QVariant();
    }
    case MatchRole:
        return !m_filter.isEmpty() && matches(record, index.column());
    case SeverityRole:
        return mark == m_marks.end() ? QVariant() : static_cast<int>(mark->severity);
    case Qt::ToolTipRole:
        return mark == m_marks.end() ? QVariant() : plainTooltip(mark->messages.join(u'\n'));
    case Qt::AccessibleDescriptionRole:
        return mark == m_marks.end() ? QVariant() : paragraphOf(mark->messages);
    default:
        return {};
    }
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical)
        return rowHeader(section, role);
    const Column& shown = column(section);
    switch (role) {
    case Qt::DisplayRole:
        return QString((shown.key.isEmpty() ? shown.title : inTwoLines(shown.title)) +
                       (shown.unit.isEmpty() ? QString() : "\n(" + shown.unit + ")"));
    case Qt::TextAlignmentRole:
        return alignmentOf(shown);
    case Qt::AccessibleTextRole:
        return shown.heading();
    case Qt::ToolTipRole:
        return plainTooltip((shown.heading() + u'\n' + shown.help).trimmed());
    case Qt::DecorationRole:
        return shown.missingIn ? themedIcon("warning") : QVariant();
    default:
        return {};
    }
}

QVariant SheetModel::rowHeader(int row, int role) const {
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(m_idsInRowHeader ? Qt::AlignVCenter | Qt::AlignLeft : Qt::AlignCenter);
    if (role == Qt::ForegroundRole && !m_idsInRowHeader)
        return QGuiApplication::palette().placeholderText();
    if (role != Qt::DisplayRole)
        return {};
    const int record = m_records.value(row, kNoRecord);
    if (record == kNoRecord)
        return QStringLiteral("+");
    const QString number = QString::number((m_sheet->rowKind() == ProjectSheet::Rows::Ordered ? record : row) + 1);
    constexpr int kLongestId = 28;
    constexpr QChar kDigitWideSpace(0x2007);
    if (!m_idsInRowHeader)
        return number;
    const qsizetype digits = QString::number(m_sheet->rowCount()).size();
    QString id = idOf(record);
    if (id.size() > kLongestId) // Ids differ in their hull at the start, or in their number at the end.
        id = id.first(kLongestId / 2) + u'…' + id.last(kLongestId / 2 - 1);
    return QString(number.rightJustified(digits, kDigitWideSpace) + "   " + id);
}

Qt::ItemFlags SheetModel::flags(const QModelIndex& index) const {
    const bool editable = index.isValid() && column(index.column()).entry != Column::Entry::Computed;
    return QAbstractTableModel::flags(index) | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool SheetModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    try {
        write(tr("Edit %1").arg(column(index.column()).title), {{index.row(), index.column(), value.toString()}});
        return true;
    } catch (const Error& error) {
        emit refused(error.message());
        return false;
    }
}

void SheetModel::setIdsInRowHeader(bool shown) {
    if (std::exchange(m_idsInRowHeader, shown) != shown && rowCount() > 0)
        emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
}

QString SheetModel::idOf(int record) const {
    return record == kNoRecord ? QString() : textIn(m_sheet->value(record, 0));
}

QStringList SheetModel::shownIds() const {
    QStringList ids;
    for (const int record : m_records)
        ids.append(idOf(record));
    return ids;
}

void SheetModel::startOver() {
    beginResetModel();
    m_sheet = m_makeSheet(m_document.project());
    m_columnCount = static_cast<int>(m_sheet->columns().size());
    m_filter.clear();
    m_sortColumn = -1;
    m_records = arrangedRecords();
    if (m_sheet->rowKind() != ProjectSheet::Rows::Fixed)
        m_records.append(kNoRecord);
    markFindings();
    endResetModel();
    emit arrangementChanged();
}

void SheetModel::refresh() {
    const QStringList formerIds = shownIds();
    const QList<int> formerRecords = m_records.first(filledRows());
    const SheetPtr former = std::exchange(m_sheet, m_makeSheet(m_document.project()));
    markFindings();
    const bool losesSort = isSorted() && former->columns().size() != m_sheet->columns().size();
    if (losesSort)
        m_sortColumn = -1;

    if (m_recordsAfterEdit && !losesSort)
        showRecords(*m_recordsAfterEdit, formerIds);
    else if (!losesSort && firstColumnOf(*former) == firstColumnOf(*m_sheet))
        showRecords(formerRecords, formerIds);
    else
        showRecords(arrangedRecords(), formerIds);
    showColumns(former->columns());
    if (losesSort)
        emit arrangementChanged();
}

// Rows come and go where the old and the new list first differ. A reset would cost the selection and the scrolling.
void SheetModel::showRecords(QList<int> records, const QStringList& formerIds) {
    const int formerFilled = filledRows();
    if (m_sheet->rowKind() != ProjectSheet::Rows::Fixed)
        records.append(kNoRecord);
    const int formerCount = rowCount();
    const int growth = static_cast<int>(records.size()) - formerCount;
    m_records = records;
    int first = std::min({commonStart(formerIds, shownIds()), formerCount, rowCount()});
    if (growth > 0) {
        // The blank row becomes the first added record, so the cursor stays in the row that is being typed.
        if (first == formerFilled)
            first = formerCount;
        m_records.remove(first, growth);
        beginInsertRows({}, first, first + growth - 1);
        m_records = records;
        endInsertRows();
    } else if (growth < 0) {
        m_records.insert(first, -growth, kNoRecord);
        beginRemoveRows({}, first, first - growth - 1);
        m_records = records;
        endRemoveRows();
    }
    if (rowCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        emit headerDataChanged(Qt::Vertical, 0, rowCount() - 1);
    }
}

void SheetModel::showColumns(const QList<Column>& former) {
    const QStringList before = headingsOf(former);
    const QStringList after = headingsOf(m_sheet->columns());
    const int first = commonStart(before, after);
    const int growth = static_cast<int>(after.size() - before.size());
    if (growth > 0) {
        beginInsertColumns({}, first, first + growth - 1);
        m_columnCount += growth;
        endInsertColumns();
    } else if (growth < 0) {
        beginRemoveColumns({}, first, first - growth - 1);
        m_columnCount += growth;
        endRemoveColumns();
    }
    if (before != after)
        emit headerDataChanged(Qt::Horizontal, 0, m_columnCount - 1);
}

QList<int> SheetModel::columnsOf(const Place& place) const {
    QList<int> found;
    for (int index = 0; index < m_sheet->columns().size(); ++index) {
        const Column& candidate = column(index);
        if (place.field != Field::None && candidate.field == place.field &&
            (candidate.key.isEmpty() || candidate.key == place.key))
            found.append(index);
    }
    return found.isEmpty() ? QList<int>{0} : found;
}

void SheetModel::markFindings() {
    m_marks.clear();
    for (const Finding& finding : m_document.findings()) {
        const int record = m_sheet->rowOf(finding.place);
        if (record < 0)
            continue;
        const bool inWholeColumn =
            finding.place.row < 0 && finding.place.item < 0 && finding.place.field != Field::Days;
        for (const int row : inWholeColumn ? rowNumbers(m_sheet->rowCount()) : QList<int>{record}) {
            for (const int index : columnsOf(finding.place)) {
                Mark& mark = m_marks[{row, index}];
                mark.severity = std::max(mark.severity, finding.severity);
                mark.messages.append(finding.message);
            }
        }
    }
}

QModelIndex SheetModel::reveal(const Place& place) {
    const int record = m_sheet->rowOf(place);
    if (record < 0)
        return {};
    if (!m_records.contains(record))
        setFilter({});
    return index(static_cast<int>(m_records.indexOf(record)), columnsOf(place).first());
}

void SheetModel::sort(int column, Qt::SortOrder order) {
    m_sortColumn = column;
    m_sortOrder = order;
    rearrange();
}

void SheetModel::setFilter(const QString& text) {
    if (std::exchange(m_filter, text) != text)
        rearrange();
}

void SheetModel::rearrange() {
    showRecords(arrangedRecords(), shownIds());
    emit arrangementChanged();
}

bool SheetModel::matches(int record, int columnIndex) const {
    const CellValue value = m_sheet->value(record, columnIndex);
    const Column& searched = column(columnIndex);
    return value && (cellDisplay(searched, value).contains(m_filter, Qt::CaseInsensitive) ||
                     (!searched.isNumeric() && cellText(searched, value).contains(m_filter, Qt::CaseInsensitive)));
}

QList<int> SheetModel::arrangedRecords() const {
    QList<int> records = sortedRecords();
    if (!m_filter.isEmpty()) {
        const QList<int> columns = rowNumbers(m_sheet->columns().size());
        records.removeIf([&](int record) {
            return std::ranges::none_of(columns, [&](int index) { return matches(record, index); });
        });
    }
    return records;
}

QList<int> SheetModel::sortedRecords() const {
    QList<int> records = rowNumbers(m_sheet->rowCount());
    if (isSorted())
        sortRows(records, *m_sheet, m_sortColumn, m_sortOrder, m_document.project());
    return records;
}

QList<int> SheetModel::recordsAt(const QList<int>& rows) const {
    QList<int> records;
    for (const int row : rows)
        records.append(m_records[row]);
    return records;
}

// While a scenario is open, the main data takes the scenario's place for the edit.
void SheetModel::editAllVersions(const QString& label, const std::function<void(Workspace&)>& change) {
    const int open = m_document.openScenario();
    const auto swapWithScenario = [open](Workspace& stored) {
        if (open >= 0) {
            std::swap(stored.project, stored.scenarios[open].project);
            std::swap(stored.plan, stored.scenarios[open].plan);
        }
    };
    const auto changeStored = [&](Workspace& stored) {
        swapWithScenario(stored);
        change(stored);
        swapWithScenario(stored);
    };
    m_document.editStored(label, changeStored, open);
}

void SheetModel::write(const QString& label, QList<CellEdit> edits) {
    const int filled = filledRows();
    edits.removeIf([&](const CellEdit& edit) { return edit.row >= filled && edit.text.trimmed().isEmpty(); });
    for (CellEdit& edit : edits)
        edit.row = edit.row < filled ? m_records[edit.row] : m_sheet->rowCount() + edit.row - filled;
    const auto forget = qScopeGuard([this] { m_recordsAfterEdit.reset(); });
    editAllVersions(label, [&](Workspace& workspace) {
        const QList<int> places = m_sheet->write(workspace, edits);
        QList<int> records;
        for (const int record : m_records.first(filled))
            records.append(places[record]);
        m_recordsAfterEdit = records + places.sliced(m_sheet->rowCount());
    });
}

QList<int> SheetModel::insertBelow(int row, const QList<int>& originals) {
    const int above = m_records.value(row, kNoRecord);
    const int before = above == kNoRecord ? m_sheet->rowCount() : above + 1;
    QList<int> added;
    m_document.edit(originals.isEmpty() ? tr("Add row") : tr("Duplicate rows"),
                    [&](Workspace& workspace) { added = m_sheet->insert(workspace, before, recordsAt(originals)); });
    m_filter.clear();
    sort(-1, Qt::AscendingOrder);
    return added;
}

void SheetModel::remove(const QList<int>& rows) {
    m_document.edit(tr("Remove rows"), [&](Workspace& workspace) {
        m_sheet->remove(workspace, recordsAt(rows));
        // What really happened is not undone by a what-if.
        if (m_document.openScenario() >= 0)
            workspace.progress = m_document.stored().progress;
    });
}

void SheetModel::move(const QList<int>& rows, int target) {
    if (isSorted() || !m_filter.isEmpty())
        throw Error(tr("Rows cannot be moved while the table is sorted or filtered."));
    const QSet<int> moved(rows.begin(), rows.end());
    QList<int> others = rowNumbers(m_sheet->rowCount());
    others.removeIf([&](int row) { return moved.contains(row); });
    const QList<int> order = others.first(target) + rows + others.sliced(target);
    m_document.edit(tr("Move rows"), [&](Workspace& workspace) { m_sheet->reorder(workspace, order); });
}

void SheetModel::keepSortedOrder() {
    // With no filter, what is kept is what is seen, also if cells were edited since the sort.
    const QList<int> order = m_filter.isEmpty() ? m_records.first(filledRows()) : sortedRecords();
    m_document.edit(tr("Sort rows"), [&](Workspace& workspace) { m_sheet->reorder(workspace, order); });
    sort(-1, Qt::AscendingOrder);
}

} // namespace panelplan
