#pragma once

#include "app/pages/tables/sheet.h"
#include "app/shell/plan_document.h"

#include <QAbstractTableModel>

namespace panelplan {

/// Shows a sheet of the open project, sorted and filtered, with a blank last row in which typing adds a record.
/// Its rows are those on the screen; "records" are the sheet's rows. Edits leave rows where they are until the next
/// sort or filter. Each edit is one undo step, or throws `Error` and changes nothing.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Role {
        SeverityRole = Qt::UserRole, ///< A `Finding::Severity` as int, for a cell with findings.
        MatchRole,                   ///< Whether the cell holds the filter's text.
        NumberRole                   ///< For a cell that holds a number.
    };

    SheetModel(PlanDocument& document, SheetMaker makeSheet, QObject* parent = nullptr);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// Reports a refusal through `refused`.
    bool setData(const QModelIndex& index, const QVariant& value, int role = Qt::EditRole) override;
    /// Sorts the view, not the project. Column -1 gives the project's order.
    void sort(int column, Qt::SortOrder order) override;

    [[nodiscard]] PlanDocument& document() const { return m_document; }
    [[nodiscard]] const ProjectSheet& sheet() const { return *m_sheet; }
    [[nodiscard]] const Column& column(int index) const;
    /// The rows that show records; the blank row follows them.
    [[nodiscard]] int filledRows() const;
    [[nodiscard]] bool isSorted() const { return m_sortColumn >= 0; }
    [[nodiscard]] int sortColumn() const { return m_sortColumn; }
    [[nodiscard]] Qt::SortOrder sortOrder() const { return m_sortOrder; }
    [[nodiscard]] const QString& filter() const { return m_filter; }
    /// Shows only the rows that hold this text.
    void setFilter(const QString& text);
    /// Lets the row headers show the first column too, for when that is scrolled out of sight.
    void setIdsInRowHeader(bool shown);
    /// The cell that a finding is about, if it is in this table; lifts a filter that hides it.
    [[nodiscard]] QModelIndex reveal(const Place& place);

    /// Rows from `filledRows` on are added.
    void write(const QString& label, QList<CellEdit> edits);
    /// Adds a record below a row or, below no record, at the end; copies of `originals` if given. Returns their rows.
    QList<int> insertBelow(int row, const QList<int>& originals);
    void remove(const QList<int>& rows);
    /// Moves rows, given in ascending order, so that the first of them becomes row `target`.
    void move(const QList<int>& rows, int target);
    /// Makes the sorted order the project's.
    void keepSortedOrder();
    /// Like the document's `edit`, but a rename in an open scenario reaches the main data too.
    void editAllVersions(const QString& label, const std::function<void(Workspace&)>& change);
    /// Makes the sheet anew, as after each change of the project.
    void refresh();

signals:
    /// The sort or the filter.
    void arrangementChanged();
    void refused(const QString& reason);

private:
    struct Mark {
        Finding::Severity severity = Finding::Severity::Warning;
        QStringList messages;
    };
    static constexpr int kNoRecord = -1;

    void startOver();
    void markFindings();
    void showRecords(QList<int> records, const QStringList& formerIds);
    void showColumns(const QList<Column>& former);
    void rearrange();
    [[nodiscard]] QList<int> sortedRecords() const;
    [[nodiscard]] QList<int> arrangedRecords() const;
    [[nodiscard]] QList<int> recordsAt(const QList<int>& rows) const;
    [[nodiscard]] QList<int> columnsOf(const Place& place) const;
    [[nodiscard]] bool matches(int record, int columnIndex) const;
    [[nodiscard]] QString idOf(int record) const;
    [[nodiscard]] QStringList shownIds() const;
    [[nodiscard]] QVariant rowHeader(int row, int role) const;

    PlanDocument& m_document;
    SheetMaker m_makeSheet;
    SheetPtr m_sheet;
    QList<int> m_records; ///< By row.
    int m_columnCount = 0;
    QHash<std::pair<int, int>, Mark> m_marks; ///< By record and column.
    /// What the edit under way wants shown once the document reports it.
    std::optional<QList<int>> m_recordsAfterEdit;
    QString m_filter;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
    bool m_idsInRowHeader = false;
};

} // namespace panelplan
