#pragma once

#include "app/window/main_window.h"

#include <QMessageBox>
#include <QTemporaryDir>
#include <QTimer>

#include <deque>

namespace panelplan::test {

/// A real, shown main window with scratch settings. Queue the answers to modal dialogs before the step that opens
/// them. A dialog with no fitting answer is dismissed, so a test never hangs.
///
///     WindowFixture app({.project = exampleProject(), .plan = examplePlan()});
///     app.answerFile(app.path("plan.csv"));
///     app.trigger("exportCsv");
///     QCOMPARE(app.messages(), QStringList());
class WindowFixture {
public:
    explicit WindowFixture(const Workspace& workspace = {});
    ~WindowFixture();

    [[nodiscard]] MainWindow& window() { return *m_window; }
    [[nodiscard]] PlanDocument& document() { return m_window->document(); }
    /// A path in a scratch folder that lives as long as this.
    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }

    /// The window's descendant with this object name. Ends the test run if there is none.
    template <class T = QWidget>
    [[nodiscard]] T* find(const QString& name) {
        T* found = m_window->findChild<T*>(name);
        if (!found)
            qFatal("The window has no %s named %s.", T::staticMetaObject.className(), qPrintable(name));
        return found;
    }
    [[nodiscard]] QAction* action(const QString& name);
    void trigger(const QString& actionName);
    /// Shows the page that holds the named widget, and returns that widget.
    QWidget* showPage(const QString& widgetName);
    /// Shows the widget's page and clicks it with the mouse.
    void click(const QString& widgetName);

    /// Types the path into the next file dialog, and agrees if it asks about overwriting.
    void answerFile(const QString& path);
    void answerMessage(QMessageBox::StandardButton button);
    /// For the next modal dialog of any other kind. The function has to close it.
    void answerDialog(std::function<void(QDialog&)> answer);

    /// The text of every message box so far, answered or dismissed.
    [[nodiscard]] const QStringList& messages() const { return m_messages; }
    [[nodiscard]] QString status() const;

    /// Drops the window without a word, as a kill would, and opens an empty one on the same settings.
    void restart();

private:
    void openWindow();
    void answer(QDialog& dialog);

    QTemporaryDir m_folder;
    std::unique_ptr<MainWindow> m_window;
    QTimer m_watch;
    std::deque<QString> m_files;
    std::deque<QMessageBox::StandardButton> m_buttons;
    std::deque<std::function<void(QDialog&)>> m_answers;
    QStringList m_messages;
};

} // namespace panelplan::test
