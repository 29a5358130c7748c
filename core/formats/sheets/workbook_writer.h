#pragma once

#include <QDateTime>
#include <QList>
#include <QString>

#include <memory>
#include <variant>

namespace panelplan {

/// Writes plain tables as an .xlsx workbook. Text is stored as text, never as a formula. Every call may throw `Error`.
class WorkbookWriter {
public:
    using Value = std::variant<std::monostate, QString, double, QDateTime>;

    /// How a column shows its numbers, also those typed into it later. `Text` keeps 007 from turning into 7.
    /// `Day` and `Clock` show only that part of a date and time.
    enum class Style { Text, Number, Hours, Date, Day, Clock };
    struct Column {
        QString title;
        Style style = Style::Number;
        bool isToFillIn = false; ///< Its cells are tinted and boxed, also the empty ones.
    };
    struct RowLook {
        bool opensGroup = false; ///< Has a line above it.
        bool isMarked = false;
        int struckCells = 0; ///< So many of its first cells are struck out.
    };

    WorkbookWriter();
    ~WorkbookWriter();

    /// Starts a sheet whose header stays in view, has filters and is repeated on paper.
    /// The name is changed as far as a sheet's must be. The titles stand above the header, the first of them large.
    void addSheet(const QString& name, const QList<Column>& columns, const QStringList& titles = {});
    void addRow(const QList<Value>& values);
    void addRow(const QList<Value>& values, const RowLook& look);
    /// Ends the workbook.
    [[nodiscard]] QByteArray finish();

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace panelplan
