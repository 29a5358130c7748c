#include "app/window/main_window.h"

#include "app/style/theme.h"
#include "app/window/dialogs.h"
#include "app/window/features.h"
#include "app/window/side_bar.h"
#include "core/io/files.h"
#include "core/model/error.h"
#include "core/plan/solve.h"

#include <QBoxLayout>
#include <QDir>
#include <QMenuBar>
#include <QStackedWidget>
#include <QStatusBar>
#include <QUndoStack>

namespace panelplan {

MainWindow::MainWindow() : m_sideBar(new SideBar), m_pages(new QStackedWidget) {
    layOut();
    QMenu* file = menuBar()->addMenu(tr("&File"));
    m_menus = {{Menu::Import, file->addMenu(tr("&Import"))},
               {Menu::Export, file->addMenu(tr("&Export"))},
               {Menu::Print, file},
               {Menu::Edit, menuBar()->addMenu(tr("&Edit"))},
               {Menu::View, menuBar()->addMenu(tr("&View"))},
               {Menu::Plan, menuBar()->addMenu(tr("&Plan"))},
               {Menu::Help, menuBar()->addMenu(tr("&Help"))}};
    QAction* undo = m_document.undoStack()->createUndoAction(this);
    undo->setObjectName("undo");
    undo->setShortcut(QKeySequence::Undo);
    QAction* redo = m_document.undoStack()->createRedoAction(this);
    redo->setObjectName("redo");
    redo->setShortcut(QKeySequence::Redo);
    m_menus[Menu::Edit]->addActions({undo, redo});

    m_planPage = createPlanView(*this);
    m_planPage->setObjectName("planPage");
    MainWindow::addPage(PageGroup::Plan, themedIcon("plan"), tr("Plan"), m_planPage);
    for (const auto install : {installTables, installImport, installReports, installReplan, installScenarios,
                               installAdvice, installRisk, installCompare})
        install(*this);
    MainWindow::showPlan();
}

MainWindow::~MainWindow() {
    // Children would otherwise outlive the document, which is a member.
    m_sideBar->disconnect();
    while (!children().isEmpty())
        delete children().constLast();
}

void MainWindow::layOut() {
    auto* rule = new QWidget;
    rule->setFixedWidth(1);
    rule->setAutoFillBackground(true);
    rule->setBackgroundRole(QPalette::Midlight);
    m_pageColumn = new QVBoxLayout;
    m_pageColumn->addWidget(m_pages, 1);

    setCentralWidget(new QWidget);
    auto* row = new QHBoxLayout(centralWidget());
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(0);
    row->addWidget(m_sideBar);
    row->addWidget(rule);
    row->addLayout(m_pageColumn, 1);
    connect(m_sideBar, &SideBar::pageChosen, m_pages, &QStackedWidget::setCurrentWidget);
    resize(1360, 860);
}

void MainWindow::addPage(PageGroup group, const QIcon& icon, const QString& title, QWidget* page) {
    m_pages->addWidget(page);
    m_sideBar->addPage(group, icon, title, page);
}

void MainWindow::showPage(QWidget* page) {
    m_sideBar->select(page);
}

void MainWindow::showPlan() {
    m_sideBar->select(m_planPage);
}

void MainWindow::addFooter(QWidget* panel) {
    m_pageColumn->addWidget(panel);
}

void MainWindow::addBanner(QWidget* panel) {
    m_pageColumn->insertWidget(m_pageColumn->indexOf(m_pages), panel);
}

void MainWindow::optimize() {
    const PlanPtr plan = panelplan::optimize(m_document.project(), m_document.workspace().settings);
    m_document.edit(tr("Optimize"), [&](Workspace& workspace) { workspace.plan = plan; });
}

void MainWindow::addToMenu(Menu menu, QAction* action) {
    m_menus[menu]->addAction(action);
}

void MainWindow::setDropHandler(std::function<void(const QStringList&)> handler) {
    m_dropHandler = std::move(handler);
}

bool MainWindow::openUnsaved(Workspace workspace) {
    m_document.reset(std::move(workspace));
    m_document.undoStack()->resetClean();
    return true;
}

void MainWindow::exportFile(const QString& filter, const QString& suffix, const std::function<QByteArray()>& bytes) {
    const QString path = askFileToSave(this, tr("Export"), filter, "plan." + suffix);
    if (path.isEmpty())
        return;
    try {
        writeFile(path, bytes());
        showStatus(tr("Exported to %1").arg(QDir::toNativeSeparators(path)));
    } catch (const Error& error) {
        showError(error.message());
    }
}

void MainWindow::showStatus(const QString& message) {
    statusBar()->showMessage(message, 15'000);
}

void MainWindow::showError(const QString& message) {
    PlainMessage(this, QMessageBox::Warning, message).exec();
}

} // namespace panelplan
