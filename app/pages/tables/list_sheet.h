#pragma once

#include "app/pages/tables/sheet.h"
#include "app/widgets/grid/cell_text.h"
#include "core/base/error.h"

#include <QCoreApplication>

#include <numeric>

namespace panelplan {

/// 0, 1, 2 and so on.
[[nodiscard]] inline QList<int> rowNumbers(qsizetype count) {
    QList<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

/// A sheet over a list of rows. Each edit changes a copy of the list and stores it.
template <class Row>
class ListSheet : public ProjectSheet {
public:
    [[nodiscard]] int rowCount() const override { return static_cast<int>(m_rows.size()); }
    [[nodiscard]] const QList<Column>& columns() const override { return m_columns; }
    [[nodiscard]] CellValue value(int row, int column) const override { return m_getters[column](m_rows[row]); }

    QList<int> write(Workspace& workspace, const QList<CellEdit>& edits) const override {
        int count = rowCount();
        for (const CellEdit& edit : edits)
            count = std::max(count, edit.row + 1);
        QList<Row> rows = m_rows;
        if (count > rowCount())
            rows += newRows(workspace, count - rowCount(), rowCount());
        for (const CellEdit& edit : edits)
            writeCell(rows[edit.row], edit);
        return storeEdited(workspace, rows);
    }

    QList<int> insert(Workspace& workspace, int before, const QList<int>& originals) const override {
        QList<Row> added = newRows(workspace, std::max(1, static_cast<int>(originals.size())), before);
        for (int index = 0; index < originals.size(); ++index)
            added[index] = copyOf(m_rows[originals[index]], added[index]);
        return store(workspace, m_rows.first(before) + added + m_rows.sliced(before)).sliced(before, added.size());
    }

    void remove(Workspace& workspace, const QList<int>& rows) const override {
        const QSet<int> removed(rows.begin(), rows.end());
        QList<int> kept = rowNumbers(rowCount());
        kept.removeIf([&](int row) { return removed.contains(row); });
        reorder(workspace, kept);
    }

    void reorder(Workspace& workspace, const QList<int>& order) const override {
        QList<Row> rows;
        for (const int row : order)
            rows.append(m_rows[row]);
        store(workspace, rows);
    }

protected:
    using Getter = std::function<CellValue(const Row&)>;
    using Setter = std::function<void(Row&, const CellValue&)>;

    ListSheet(Project project, QList<Row> rows) : m_project(std::move(project)), m_rows(std::move(rows)) {}

    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] const QList<Row>& rows() const { return m_rows; }

    /// Without a setter the column is computed. A required column's setter always gets a value.
    void addColumn(Column column, Getter get, Setter set = {}) {
        if (!set)
            column.entry = Column::Entry::Computed;
        m_columns.append(std::move(column));
        m_getters.append(std::move(get));
        m_setters.append(std::move(set));
    }

    /// Rows with defaults, to go before the row `before`. Throws if there can be no more.
    [[nodiscard]] virtual QList<Row> newRows(const Workspace& workspace, int count, int before) const = 0;
    [[nodiscard]] virtual Row copyOf(const Row& original, const Row& /*fresh*/) const { return original; }
    /// Returns where each row is afterwards.
    virtual QList<int> store(Workspace& workspace, const QList<Row>& list) const = 0;
    /// Stores the sheet's rows with changed cells, followed by any new ones.
    virtual QList<int> storeEdited(Workspace& workspace, QList<Row>& list) const { return store(workspace, list); }

private:
    void writeCell(Row& row, const CellEdit& edit) const {
        const Column& column = m_columns[edit.column];
        if (column.entry == Column::Entry::Computed || edit.text == cellText(column, m_getters[edit.column](row)))
            return;
        try {
            const CellValue read = readCell(column, edit.text, m_project.calendar.has_value());
            if (read || column.entry == Column::Entry::Optional)
                m_setters[edit.column](row, read);
            else if (edit.row < rowCount())
                throw Error(QCoreApplication::translate("Sheet", "This cell cannot be empty."));
        } catch (const Error& error) {
            throw Error(QCoreApplication::translate("Sheet", "Row %1, %2: %3")
                            .arg(QString::number(edit.row + 1), column.title, error.message()));
        }
    }

    Project m_project;
    QList<Row> m_rows;
    QList<Column> m_columns;
    QList<Getter> m_getters;
    QList<Setter> m_setters;
};

[[nodiscard]] inline CellValue textValue(const QString& text) {
    return text.isEmpty() ? CellValue() : CellValue(text);
}

[[nodiscard]] inline QString textIn(const CellValue& value) {
    return value ? std::get<QString>(*value) : QString();
}

[[nodiscard]] inline std::optional<double> numberIn(const CellValue& value) {
    return value ? std::optional(std::get<double>(*value)) : std::nullopt;
}

[[nodiscard]] inline QList<Choice> choicesOf(const QStringList& ids) {
    QList<Choice> choices;
    for (const QString& id : ids)
        choices.append({id, id});
    return choices;
}

template <class Record>
[[nodiscard]] QList<Choice> choicesOf(const QList<Record>& records) {
    QList<Choice> choices;
    for (const Record& record : records)
        choices.append({record.id, labelOf(record)});
    return choices;
}

} // namespace panelplan
