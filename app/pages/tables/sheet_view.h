#pragma once

#include "app/pages/tables/sheet.h"

#include <QTableView>

namespace panelplan {

class SheetModel;

/// A table that is worked like a spreadsheet. Each public gesture acts on the selection and is one undo step; one that
/// is refused changes nothing and reports its reason through the model's `refused`.
class SheetView : public QTableView {
    Q_OBJECT

public:
    /// `blankRowHint` is shown in the blank last row.
    SheetView(SheetModel& model, QString blankRowHint, QWidget* parent = nullptr);

    [[nodiscard]] SheetModel& sheetModel() const { return m_model; }
    [[nodiscard]] QList<int> selectedRecordRows() const;

    void addRow();
    void duplicateRows();
    void removeRows();
    /// Up for a negative step.
    void moveRows(int step);
    void keepSortedOrder();

    void copy(bool withHeadings);
    void cut();
    void paste();
    void fill(Qt::Orientation direction);
    /// Clears the selected cells or, if whole rows are selected, removes them.
    void clearSelected();
    /// Goes to the next cell that holds the filter's text.
    void findNext();
    /// Makes a cell the current one, in sight and with the focus.
    void goTo(const QModelIndex& cell);

    /// Runs an edit and reports an `Error` that it throws.
    bool attempt(const std::function<void()>& change);

    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;
    /// A table with fixed rows is as high as they are.
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    [[nodiscard]] int sizeHintForColumn(int column) const override;

private:
    void setUpHeaders();
    void fitColumns();
    void widenColumns(int first, int last);
    void cycleSort(int column);
    void showSort();
    void dropRows(int grabbed, int target);
    void moveRowsTo(const QList<int>& rows, int target);
    void selectCells(const QList<int>& rows, int firstColumn, int lastColumn);
    bool write(const QString& label, const QList<CellEdit>& edits);
    /// Stores what is being typed. False if it is refused, which leaves the editor open.
    bool finishTyping(bool fillsSelection = false);
    void step(const QKeyEvent& key);

    SheetModel& m_model;
    QString m_blankRowHint;
    int m_tabStartColumn = -1; ///< Enter returns to the column in which a run of Tabs began.
};

} // namespace panelplan
