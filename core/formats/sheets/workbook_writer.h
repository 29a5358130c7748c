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
    enum class Style { Text, Number, Hours, Date };
    struct Column {
        QString title;
        Style style = Style::Number;
    };

    WorkbookWriter();
    ~WorkbookWriter();

    /// Starts a sheet whose header stays in view, has filters and is repeated on paper.
    void addSheet(const QString& name, const QList<Column>& columns);
    void addRow(const QList<Value>& values);
    /// Ends the workbook.
    [[nodiscard]] QByteArray finish();

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace panelplan
