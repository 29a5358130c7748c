#pragma once

#include "app/pages/tables/sheet_view.h"
#include "tests/app/support/window_fixture.h"

namespace panelplan::test {

/// The main window with one of its tables at hand, worked by mouse and keyboard. All its models run under Qt's model
/// tester. Columns are named by their headings, as in "S1 (h)".
class TableDesk : public WindowFixture {
public:
    TableDesk();

    /// Opens a project and goes to one of the tables, such as "blocks".
    void open(const Project& opened, const QString& tableName = "blocks");
    void use(const QString& tableName);
    [[nodiscard]] SheetView& table() const { return *m_table; }
    [[nodiscard]] const Project& project() { return document().project(); }

    [[nodiscard]] QModelIndex cell(int row, const QString& heading) const;
    /// What a column shows, with commas between the rows.
    [[nodiscard]] QString shown(const QString& heading) const;
    /// The table's reason for refusing, while it is shown.
    [[nodiscard]] QString refusal();
    /// As in "2 S1 (h)".
    [[nodiscard]] QString cursor() const;

    void clickCell(int row, const QString& heading, Qt::KeyboardModifiers modifiers = {});
    void select(int top, const QString& left, int bottom, const QString& right);
    void clickHeading(const QString& heading);
    [[nodiscard]] QPoint rowHeaderPoint(int row) const;
    void clickRowHeader(int row, Qt::KeyboardModifiers modifiers = {});
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// A tab is the Tab key, a line end is Enter.
    void type(const QString& keys);
    void enter(int row, const QString& heading, const QString& text);
    void paste(const QString& text);
    /// Clicks the item of the open menu whose text starts so.
    void chooseFromMenu(const QString& start);

    /// Whether all edits since `open` are that many steps, which Ctrl+Z takes back and redo brings again.
    [[nodiscard]] bool undoesIn(int steps);

private:
    SheetView* m_table = nullptr;
    Workspace m_opened;
};

} // namespace panelplan::test
