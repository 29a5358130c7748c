#include "app/window/command_bars.h"

#include "app/shell/dialogs.h"
#include "app/widgets/style/theme.h"
#include "app/window/project_files.h"
#include "app/window/recent_files.h"

#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>
#include <QUndoStack>

namespace panelplan {

using Menu = Shell::Menu;

CommandBars::CommandBars(QMainWindow& window, PlanDocument& document, ProjectFiles& files)
    : QObject(&window), m_window(window), m_toolBar(window.addToolBar(tr("Tool bar"))),
      m_fileMenu(window.menuBar()->addMenu(tr("&File"))) {
    m_toolBar->setObjectName("toolBar");
    m_toolBar->setMovable(false);
    m_toolBar->setIconSize({22, 22});
    m_toolBar->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    m_toolBar->setContentsMargins(6, 2, 0, 3);
    m_toolBar->toggleViewAction()->setVisible(false);
    m_menus[Menu::Edit] = window.menuBar()->addMenu(tr("&Edit"));
    m_menus[Menu::View] = window.menuBar()->addMenu(tr("&View"));
    m_menus[Menu::Plan] = window.menuBar()->addMenu(tr("&Plan"));
    m_menus[Menu::Help] = window.menuBar()->addMenu(tr("&Help"));

    addFileCommands(files);
    m_toolBar->addSeparator();
    addHistoryCommands(*document.undoStack());
    m_toolBar->addSeparator();
    m_fileMenu->addSeparator();
    m_menus[Menu::Import] = m_fileMenu->addMenu(tr("&Import"));
    m_menus[Menu::Export] = m_fileMenu->addMenu(tr("&Export"));
    addDropDown(m_menus[Menu::Import], "import", tr("Import"));
    addDropDown(m_menus[Menu::Export], "export", tr("Export"));
    m_afterPrinting = m_fileMenu->addSeparator();
    addCommand(m_fileMenu, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [&window] { window.close(); });
}

void CommandBars::add(Menu menu, QAction* action) {
    if (menu != Menu::Print)
        return m_menus[menu]->addAction(action);
    m_fileMenu->insertAction(m_afterPrinting, action);
    if (!std::exchange(m_hasPrintButton, true)) {
        action->setIconText(tr("Print"));
        m_toolBar->insertAction(m_controls, action);
    }
}

void CommandBars::addControls(QWidget* controls) {
    m_controls = m_toolBar->addWidget(controls);
}

QAction* CommandBars::addCommand(QMenu* menu, const char* name, const QString& text, const QKeySequence& keys,
                                 const std::function<void()>& run) {
    auto* action = new QAction(text, &m_window);
    action->setObjectName(name);
    action->setShortcut(keys);
    connect(action, &QAction::triggered, this, run);
    menu->addAction(action);
    return action;
}

void CommandBars::addButton(QAction* action, const QString& icon, const QString& label) {
    action->setIcon(themedIcon(icon));
    action->setIconText(label);
    m_toolBar->addAction(action);
    m_toolBar->widgetForAction(action)->setMinimumWidth(52);
}

void CommandBars::addFileCommands(ProjectFiles& files) {
    addButton(addCommand(m_fileMenu, "new", tr("&New"), QKeySequence::New, [&] { files.createNew(); }), "new",
              tr("New"));
    addButton(addCommand(m_fileMenu, "open", tr("&Open…"), QKeySequence::Open, [&] { files.askAndOpen(); }), "open",
              tr("Open"));
    m_fileMenu->addMenu(files.recentFiles());
    addCommand(m_fileMenu, "openSample", tr("Open sa&mple"), {},
               [&] { files.openSample(ProjectFiles::Sample::SingleLane); });
    addCommand(m_fileMenu, "openBranchingSample", tr("Open sample with &branches"), {},
               [&] { files.openSample(ProjectFiles::Sample::Branching); });
    QAction* previous = addCommand(m_fileMenu, "openPreviousVersion", tr("Open previous &version"), {},
                                   [&] { files.openPreviousVersion(); });
    connect(m_fileMenu, &QMenu::aboutToShow, this,
            [&files, previous] { previous->setEnabled(files.hasPreviousVersion()); });
    m_fileMenu->addSeparator();
    addButton(addCommand(m_fileMenu, "save", tr("&Save"), QKeySequence::Save, [&] { files.save(); }), "save",
              tr("Save"));
    addCommand(m_fileMenu, "saveAs", tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [&] { files.saveAs(); });
}

void CommandBars::addHistoryCommands(QUndoStack& history) {
    QMenu* menu = m_menus[Menu::Edit];
    QAction* undo = addCommand(menu, "undo", {}, QKeySequence::Undo, [&] {
        commitTyping();
        history.undo();
    });
    QAction* redo = addCommand(menu, "redo", {}, {}, [&] { history.redo(); });
    redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    menu->addSeparator();
    addButton(undo, "undo", tr("Undo"));
    addButton(redo, "redo", tr("Redo"));

    // Qt's own undo actions would read the names in a step's label as shortcuts and markup.
    const auto describe = [](QAction* action, bool isPossible, const QString& withStep) {
        const QString text = isPossible ? withStep : action->iconText();
        action->setEnabled(isPossible);
        action->setText(QString(text).replace(u'&', "&&"));
        action->setToolTip(plainTooltip(text));
    };
    const auto update = [&history, describe, undo, redo] {
        describe(undo, history.canUndo(), tr("Undo: %1").arg(history.undoText()));
        describe(redo, history.canRedo(), tr("Redo: %1").arg(history.redoText()));
    };
    connect(&history, &QUndoStack::indexChanged, this, update);
    update();
}

void CommandBars::addDropDown(QMenu* menu, const QString& icon, const QString& label) {
    addButton(menu->menuAction(), icon, label);
    auto* button = qobject_cast<QToolButton*>(m_toolBar->widgetForAction(menu->menuAction()));
    button->setObjectName(icon + "Button");
    button->setPopupMode(QToolButton::InstantPopup);
}

} // namespace panelplan
