#include "app/pages/tables/sheet_view.h"

#include "app/pages/tables/range_edits.h"
#include "app/pages/tables/sheet_delegate.h"
#include "app/pages/tables/sheet_model.h"
#include "core/base/error.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMimeData>
#include <QPainter>
#include <QScrollBar>

namespace panelplan {
namespace {

bool isEnter(const QKeyEvent& key) {
    return key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
}

/// A column's least width. A table of few columns can afford room to type in.
int leastDigits(const Column& column, int columnCount) {
    constexpr int kFewColumns = 8;
    if (columnCount > kFewColumns)
        return column.isNumeric() ? 5 : 7;
    if (column.field == Field::Shifts || column.field == Field::Days)
        return column.kind == Column::Kind::Text ? 26 : 8;
    const QList<Field> brief{Field::Id, Field::Lanes, Field::Waiting, Field::Unmanned};
    return column.isNumeric() || brief.contains(column.field) ? 6 : 12;
}

} // namespace

SheetView::SheetView(SheetModel& model, QString blankRowHint, QWidget* parent)
    : QTableView(parent), m_model(model), m_blankRowHint(std::move(blankRowHint)) {
    auto* delegate = new SheetDelegate(model, this);
    setItemDelegate(delegate);
    setModel(&model);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    setUpHeaders();

    connect(delegate, &SheetDelegate::picked, this, [this] { finishTyping(); });
    connect(delegate, &SheetDelegate::interrupted, this, [this](QWidget* editor) {
        if (!finishTyping())
            closeEditor(editor, QAbstractItemDelegate::NoHint);
    });
    connect(delegate, &SheetDelegate::finishKeyPressed, this, [this](const QKeyEvent& key) {
        const bool fillsSelection = isEnter(key) && key.modifiers().testFlag(Qt::ControlModifier);
        if (finishTyping(fillsSelection) && !fillsSelection)
            step(key);
    });
    connect(&model, &SheetModel::modelReset, this, &SheetView::fitColumns);
    connect(&model, &SheetModel::rowsInserted, this, [this] { widenColumns(0, m_model.columnCount() - 1); });
    connect(&model, &SheetModel::headerDataChanged, this, [this](Qt::Orientation orientation) {
        if (orientation == Qt::Horizontal)
            fitColumns();
    });
    connect(horizontalScrollBar(), &QScrollBar::valueChanged, this,
            [this](int offset) { m_model.setIdsInRowHeader(offset > SheetDelegate::kPadding); });
    connect(verticalHeader(), &QHeaderView::sectionCountChanged, this, &QWidget::updateGeometry);
    fitColumns();
}

void SheetView::setUpHeaders() {
    QHeaderView* columns = horizontalHeader();
    columns->setHighlightSections(false);
    connect(columns, &QHeaderView::sectionClicked, this, &SheetView::cycleSort);
    connect(&m_model, &SheetModel::arrangementChanged, this, &SheetView::showSort);

    QHeaderView* rows = verticalHeader();
    rows->setHighlightSections(false);
    rows->setSectionResizeMode(QHeaderView::Fixed);
    rows->setVisible(m_model.sheet().rowKind() != ProjectSheet::Rows::Fixed);
    rows->viewport()->installEventFilter(this);
    connect(rows, &QHeaderView::sectionMoved, this, [this](int /*logical*/, int from, int to) { dropRows(from, to); });
}

void SheetView::fitColumns() {
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 11);
    verticalHeader()->setMinimumWidth(fontMetrics().horizontalAdvance("0000"));
    for (int column = 0; column < m_model.columnCount(); ++column)
        setColumnWidth(column, sizeHintForColumn(column));
}

void SheetView::widenColumns(int first, int last) {
    for (int column = first; column <= last; ++column)
        setColumnWidth(column, std::max(columnWidth(column), sizeHintForColumn(column)));
}

// Only the rows around those in sight are measured, so that a long table costs no more than a short one.
int SheetView::sizeHintForColumn(int column) const {
    constexpr int kRowsMeasured = 60;
    const int digit = fontMetrics().horizontalAdvance(u'0');
    int width = digit * leastDigits(m_model.column(column), m_model.columnCount());
    const int first = std::max(rowAt(0), 0);
    for (int row = first; row < std::min(first + kRowsMeasured, m_model.rowCount()); ++row)
        width = std::max(width, fontMetrics().horizontalAdvance(m_model.index(row, column).data().toString()));
    width = std::max(width + 2 * SheetDelegate::kPadding + 3, horizontalHeader()->sectionSizeHint(column));
    return std::min(width, digit * 42);
}

QSize SheetView::sizeHint() const {
    if (m_model.sheet().rowKind() != ProjectSheet::Rows::Fixed)
        return QTableView::sizeHint();
    const int height = horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 2 * frameWidth();
    return {QTableView::sizeHint().width(), height};
}

void SheetView::cycleSort(int column) {
    const bool extendsSelection = QGuiApplication::keyboardModifiers() != Qt::NoModifier;
    if (extendsSelection || m_model.sheet().rowKind() == ProjectSheet::Rows::Fixed)
        showSort();
    else if (m_model.sortColumn() != column)
        m_model.sort(column, Qt::AscendingOrder);
    else
        m_model.sort(m_model.sortOrder() == Qt::AscendingOrder ? column : -1, Qt::DescendingOrder);
}

void SheetView::showSort() {
    horizontalHeader()->setSortIndicator(m_model.sortColumn(), m_model.sortOrder());
    horizontalHeader()->setSortIndicatorShown(m_model.isSorted());
}

QList<int> SheetView::selectedRecordRows() const {
    return rowsIn(m_model, selectionModel()->selection());
}

void SheetView::selectCells(const QList<int>& rows, int firstColumn, int lastColumn) {
    const QModelIndex corner = m_model.index(rows.first(), firstColumn);
    selectionModel()->setCurrentIndex(corner, QItemSelectionModel::NoUpdate);
    selectionModel()->select({corner, m_model.index(rows.last(), lastColumn)}, QItemSelectionModel::ClearAndSelect);
    setFocus();
}

void SheetView::goTo(const QModelIndex& cell) {
    selectCells({cell.row()}, cell.column(), cell.column());
    scrollTo(cell);
}

void SheetView::scrollTo(const QModelIndex& index, ScrollHint hint) {
    // Scrolling sideways may widen the row header, which takes its room from the cells.
    QTableView::scrollTo(index, hint);
    updateGeometries();
    QTableView::scrollTo(index, hint);
}

bool SheetView::attempt(const std::function<void()>& change) {
    try {
        change();
        return true;
    } catch (const Error& error) {
        emit m_model.refused(error.message());
        return false;
    }
}

bool SheetView::write(const QString& label, const QList<CellEdit>& edits) {
    if (edits.isEmpty() || !attempt([&] { m_model.write(label, edits); }))
        return false;
    const auto [first, last] = std::ranges::minmax(edits, {}, &CellEdit::column);
    widenColumns(first.column, std::min(last.column, m_model.columnCount() - 1));
    return true;
}

void SheetView::addRow() {
    attempt([this] {
        goTo(m_model.index(m_model.insertBelow(currentIndex().row(), {}).first(), 0));
        QTableView::edit(currentIndex());
    });
}

void SheetView::duplicateRows() {
    if (const QList<int> rows = selectedRecordRows(); !rows.isEmpty())
        attempt([&] { selectCells(m_model.insertBelow(rows.last(), rows), 0, m_model.columnCount() - 1); });
}

void SheetView::removeRows() {
    const QList<int> rows = selectedRecordRows();
    const int column = std::max(currentIndex().column(), 0);
    if (!rows.isEmpty() && attempt([&] { m_model.remove(rows); }))
        goTo(
            m_model.index(std::min(rows.first(), m_model.rowCount() - 1), std::min(column, m_model.columnCount() - 1)));
}

void SheetView::moveRows(int step) {
    if (const QList<int> rows = selectedRecordRows(); !rows.isEmpty())
        moveRowsTo(rows, rows.first() + step);
}

void SheetView::moveRowsTo(const QList<int>& rows, int target) {
    const int count = static_cast<int>(rows.size());
    const int first = std::clamp(target, 0, m_model.filledRows() - count);
    const QItemSelectionRange columns = selectionModel()->selection().constFirst();
    if (attempt([&] { m_model.move(rows, first); }))
        selectCells({first, first + count - 1}, columns.left(), columns.right());
}

// The header has moved its own section; the rows are to move in the project instead.
void SheetView::dropRows(int grabbed, int target) {
    QHeaderView* header = verticalHeader();
    if (header->logicalIndex(target) == target)
        return;
    header->moveSection(target, grabbed);
    if (const QList<int> rows = selectedRecordRows(); !rows.isEmpty())
        moveRowsTo(rows, target > grabbed ? target + 1 - static_cast<int>(rows.size()) : target);
}

void SheetView::keepSortedOrder() {
    setFocus();
    attempt([this] { m_model.keepSortedOrder(); });
}

void SheetView::copy(bool withHeadings) {
    if (!selectedRecordRows().isEmpty())
        QGuiApplication::clipboard()->setMimeData(
            copyRange(m_model, selectionModel()->selection(), withHeadings).release());
}

void SheetView::cut() {
    copy(false);
    write(tr("Cut"), sameTextEdits(m_model, selectionModel()->selection(), {}));
}

void SheetView::paste() {
    QList<CellEdit> edits;
    attempt([&] { edits = pasteEdits(m_model, selectionModel()->selection(), QGuiApplication::clipboard()->text()); });
    if (!write(tr("Paste"), edits))
        return;
    const auto [left, right] = std::ranges::minmax(edits, {}, &CellEdit::column);
    const auto [top, bottom] = std::ranges::minmax(edits, {}, &CellEdit::row);
    selectCells({top.row, std::min(bottom.row, m_model.rowCount() - 1)}, left.column,
                std::min(right.column, m_model.columnCount() - 1));
}

void SheetView::fill(Qt::Orientation direction) {
    write(tr("Fill"), fillEdits(m_model, selectionModel()->selection(), direction));
}

void SheetView::clearSelected() {
    const QItemSelection selection = selectionModel()->selection();
    const auto isWholeRows = [this](const QItemSelectionRange& range) {
        return range.width() == m_model.columnCount();
    };
    if (m_model.sheet().rowKind() != ProjectSheet::Rows::Fixed && std::ranges::all_of(selection, isWholeRows))
        removeRows();
    else
        write(tr("Clear"), sameTextEdits(m_model, selection, {}));
}

void SheetView::findNext() {
    const int columns = m_model.columnCount();
    const int cells = m_model.filledRows() * columns;
    const int start = currentIndex().isValid() ? currentIndex().row() * columns + currentIndex().column() : -1;
    for (int offset = 1; offset <= cells; ++offset) {
        const int cell = (start + offset) % cells;
        if (const QModelIndex index = m_model.index(cell / columns, cell % columns);
            index.data(SheetModel::MatchRole).toBool())
            return goTo(index);
    }
}

bool SheetView::finishTyping(bool fillsSelection) {
    const QModelIndex cell = currentIndex();
    auto* editor = qobject_cast<QLineEdit*>(indexWidget(cell));
    if (!editor)
        return true;
    const QList<CellEdit> edits = fillsSelection ? sameTextEdits(m_model, selectionModel()->selection(), editor->text())
                                                 : QList<CellEdit>{{cell.row(), cell.column(), editor->text()}};
    if (!edits.isEmpty() && !write(SheetModel::tr("Edit %1").arg(m_model.column(cell.column()).title), edits)) {
        editor->selectAll();
        return false;
    }
    closeEditor(editor, QAbstractItemDelegate::NoHint);
    return true;
}

void SheetView::step(const QKeyEvent& key) {
    const QModelIndex from = currentIndex();
    const int direction = key.key() == Qt::Key_Backtab || key.modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1;
    const int tabStart = std::exchange(m_tabStartColumn, -1);
    QModelIndex to;
    if (isEnter(key)) {
        to = m_model.index(from.row() + direction, tabStart >= 0 ? tabStart : from.column());
    } else {
        to = moveCursor(direction > 0 ? MoveNext : MovePrevious, Qt::NoModifier);
        if (to.row() == from.row())
            m_tabStartColumn = tabStart >= 0 ? tabStart : from.column();
    }
    if (to.isValid())
        goTo(to);
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    const bool isTab = event->key() == Qt::Key_Tab || event->key() == Qt::Key_Backtab;
    if (isTab && event->modifiers().testFlag(Qt::ControlModifier)) {
        // The view's own version would move to the next cell instead of leaving the table.
        QWidget::focusNextPrevChild(event->key() == Qt::Key_Tab); // NOLINT(bugprone-parent-virtual-call)
    } else if (currentIndex().isValid() && (isEnter(*event) || isTab)) {
        step(*event);
    } else if (event->key() == Qt::Key_Backspace) {
        write(tr("Clear"), sameTextEdits(m_model, selectionModel()->selection(), {}));
    } else {
        const QModelIndex before = currentIndex();
        QTableView::keyPressEvent(event);
        if (currentIndex() != before)
            m_tabStartColumn = -1;
    }
}

void SheetView::mousePressEvent(QMouseEvent* event) {
    m_tabStartColumn = -1;
    QTableView::mousePressEvent(event);
}

bool SheetView::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::MouseButtonPress && watched == verticalHeader()->viewport()) {
        // Dragging a selected row's number moves the rows; dragging another selects.
        const auto& press = static_cast<const QMouseEvent&>(*event);
        const int row = verticalHeader()->logicalIndexAt(press.position().toPoint());
        const bool grabs = m_model.sheet().rowKind() == ProjectSheet::Rows::Ordered &&
                           press.modifiers() == Qt::NoModifier && selectionModel()->isRowSelected(row);
        verticalHeader()->setSectionsMovable(grabs);
        verticalHeader()->setSectionsClickable(!grabs);
    }
    return QTableView::eventFilter(watched, event);
}

void SheetView::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        fitColumns();
}

void SheetView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    const int blankRow = m_model.filledRows();
    if (blankRow == m_model.rowCount() || currentIndex().row() == blankRow)
        return;
    QPainter painter(viewport());
    const QRect row(0, rowViewportPosition(blankRow), horizontalHeader()->length() - horizontalOffset() - 1,
                    rowHeight(blankRow) - 1);
    painter.fillRect(row, palette().base());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(row.adjusted(SheetDelegate::kPadding - horizontalOffset(), 0, 0, 0), Qt::AlignVCenter,
                     m_blankRowHint);
}

} // namespace panelplan
