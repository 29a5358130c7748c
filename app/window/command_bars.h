#pragma once

#include "app/shell/shell.h"

class QMainWindow;
class QMenu;
class QToolBar;

namespace panelplan {

class ProjectFiles;

/// The menu bar and the tool bar, with the commands for files and history.
class CommandBars : public QObject {
    Q_OBJECT

public:
    CommandBars(QMainWindow& window, PlanDocument& document, ProjectFiles& files);

    void add(Shell::Menu menu, QAction* action);
    /// At the tool bar's end.
    void addControls(QWidget* controls);

private:
    QAction* addCommand(QMenu* menu, const char* name, const QString& text, const QKeySequence& keys,
                        const std::function<void()>& run);
    void addButton(QAction* action, const QString& icon, const QString& label);
    void addFileCommands(ProjectFiles& files);
    void addHistoryCommands(QUndoStack& history);
    void addDropDown(QMenu* menu, const QString& icon, const QString& label);

    QMainWindow& m_window;
    QToolBar* m_toolBar;
    QMenu* m_fileMenu;
    QMap<Shell::Menu, QMenu*> m_menus;
    QAction* m_afterPrinting = nullptr;
    QAction* m_controls = nullptr;
    bool m_hasPrintButton = false;
};

} // namespace panelplan
