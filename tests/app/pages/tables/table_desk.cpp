#include "tests/app/pages/tables/table_desk.h"

#include "app/pages/tables/sheet_model.h"
#include "app/widgets/style/banner.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QListView>
#include <QMenu>
#include <QTest>
#include <QUndoStack>

namespace panelplan::test {

TableDesk::TableDesk() {
    for (SheetModel* model : window().findChildren<SheetModel*>())
        new QAbstractItemModelTester(model, model);
    QAbstractItemModel* problems = find<QListView>("problemList")->model();
    new QAbstractItemModelTester(problems, problems);
}

void TableDesk::open(const Project& opened, const QString& tableName) {
    m_opened = {.project = opened};
    document().reset(m_opened);
    use(tableName);
}

void TableDesk::use(const QString& tableName) {
    m_table = qobject_cast<SheetView*>(showPage(tableName + "Table"));
    window().activateWindow();
    if (!QTest::qWaitForWindowActive(&window()))
        qFatal("The window did not become active.");
    m_table->setFocus();
}

QModelIndex TableDesk::cell(int row, const QString& heading) const {
    const SheetModel& model = m_table->sheetModel();
    for (int column = 0; column < model.columnCount(); ++column) {
        if (model.column(column).heading() == heading)
            return model.index(row, column);
    }
    return {};
}

QString TableDesk::shown(const QString& heading) const {
    QStringList texts;
    for (int row = 0; row < m_table->sheetModel().filledRows(); ++row)
        texts.append(cell(row, heading).data().toString());
    return texts.join(u',');
}

QString TableDesk::refusal() {
    const auto* banner = static_cast<Banner*>(find(m_table->objectName().replace("Table", "Refusal")));
    return banner->isVisible() ? banner->text() : QString();
}

QString TableDesk::cursor() const {
    const QModelIndex current = m_table->currentIndex();
    return QString::number(current.row()) + u' ' + m_table->sheetModel().column(current.column()).heading();
}

void TableDesk::clickCell(int row, const QString& heading, Qt::KeyboardModifiers modifiers) {
    QApplication::processEvents();
    m_table->scrollTo(cell(row, heading));
    QTest::mouseClick(m_table->viewport(), Qt::LeftButton, modifiers, m_table->visualRect(cell(row, heading)).center());
}

void TableDesk::select(int top, const QString& left, int bottom, const QString& right) {
    clickCell(top, left);
    clickCell(bottom, right, Qt::ShiftModifier);
}

void TableDesk::clickHeading(const QString& heading) {
    m_table->scrollTo(cell(0, heading));
    QTest::mouseClick(m_table->horizontalHeader()->viewport(), Qt::LeftButton, {},
                      {m_table->visualRect(cell(0, heading)).center().x(), 10});
}

QPoint TableDesk::rowHeaderPoint(int row) const {
    return {10, m_table->rowViewportPosition(row) + m_table->rowHeight(row) / 2};
}

void TableDesk::clickRowHeader(int row, Qt::KeyboardModifiers modifiers) {
    QTest::mouseClick(m_table->verticalHeader()->viewport(), Qt::LeftButton, modifiers, rowHeaderPoint(row));
}

void TableDesk::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(window().windowHandle(), key, modifiers);
}

void TableDesk::type(const QString& keys) {
    for (const QChar key : keys) {
        if (key == u'\t' || key == u'\n')
            press(key == u'\t' ? Qt::Key_Tab : Qt::Key_Return);
        else
            QTest::keyClick(QApplication::focusWidget(), key.toLatin1());
    }
}

void TableDesk::enter(int row, const QString& heading, const QString& text) {
    clickCell(row, heading);
    type(text + u'\n');
}

void TableDesk::paste(const QString& text) {
    QGuiApplication::clipboard()->setText(text);
    press(Qt::Key_V, Qt::ControlModifier);
}

void TableDesk::chooseFromMenu(const QString& start) {
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    QVERIFY(menu);
    for (QAction* item : menu->actions()) {
        if (!item->text().startsWith(start))
            continue;
        // After a click a submenu opens on a timer, and may close again because the real pointer is elsewhere.
        if (item->menu())
            menu->setActiveAction(item);
        else
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(item).center());
        return;
    }
    menu->close();
    QFAIL(qPrintable("The menu has no item " + start));
}

bool TableDesk::undoesIn(int steps) {
    const Workspace edited = document().workspace();
    QUndoStack& history = *document().undoStack();
    if (history.index() != steps || document().isModified() != (steps > 0))
        return false;
    for (int step = 0; step < steps; ++step)
        press(Qt::Key_Z, Qt::ControlModifier);
    const bool isRestored = document().workspace() == m_opened && !document().isModified();
    history.setIndex(steps);
    return isRestored && document().workspace() == edited;
}

} // namespace panelplan::test
