#include "app/window/main_window.h"

#include "app/pages/advice/advice_feature.h"
#include "app/pages/compare/compare_feature.h"
#include "app/pages/exporting/csv_export.h"
#include "app/pages/exporting/reports_feature.h"
#include "app/pages/help/help_feature.h"
#include "app/pages/importing/import_feature.h"
#include "app/pages/plan/optimizer.h"
#include "app/pages/plan/plan_page.h"
#include "app/pages/plan/search_controls.h"
#include "app/pages/replan/replan_feature.h"
#include "app/pages/risk/risk_feature.h"
#include "app/pages/scenarios/scenarios_feature.h"
#include "app/pages/tables/tables_feature.h"
#include "app/shell/dialogs.h"
#include "app/shell/guide_topic.h"
#include "app/shell/long_task.h"
#include "app/widgets/style/theme.h"
#include "app/window/command_bars.h"
#include "app/window/notes_banner.h"
#include "app/window/preferences.h"
#include "app/window/project_files.h"
#include "app/window/side_bar.h"
#include "core/base/error.h"
#include "core/base/files.h"

#include <QAction>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QDir>
#include <QLabel>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QUndoStack>

namespace panelplan {
namespace {

constexpr const char* kGeometryKey = "window/geometry";

} // namespace

MainWindow::MainWindow() : m_sideBar(new SideBar), m_pages(new QStackedWidget), m_hint(mutedLabel()) {
    setWindowIcon(QIcon(":/icons/panelplan.svg"));
    setAcceptDrops(true);
    layOut();
    m_notes = new NotesBanner(m_document);
    MainWindow::addBanner(m_notes);
    m_files = new ProjectFiles(*this);
    m_bars = new CommandBars(*this, m_document, *m_files);
    m_optimizer = new Optimizer(*this);
    m_bars->addControls(new SearchControls(*this, *m_optimizer));
    connect(m_files, &ProjectFiles::aboutToLeave, m_optimizer, &Optimizer::finishNow);
    connect(&m_document, &PlanDocument::fileStateChanged, this, &MainWindow::showTitle);
    connect(&m_document, &PlanDocument::projectChanged, this, &MainWindow::showTitle);

    m_planPage = new PlanPage(*this, *m_optimizer);
    MainWindow::addPage(PageGroup::Plan, themedIcon("plan"), tr("Plan"), "chart.md", m_planPage);
    for (const auto install : {installTables, installReports, installCsvExport, installImport, installReplan,
                               installScenarios, installAdvice, installRisk, installCompare})
        install(*this);
    addPageStepping();
    installPreferences(*this);
    installHelp(*this);
    MainWindow::showPlan();
    showTitle();
}

MainWindow::~MainWindow() {
    // Children would otherwise outlive the document, which is a member. None may hear of another's end.
    m_document.blockSignals(true);
    m_document.undoStack()->blockSignals(true);
    m_sideBar->blockSignals(true);
    hide();
    while (!children().isEmpty())
        delete children().constLast();
}

void MainWindow::start(const QString& path) {
    m_files->start(path);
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
    m_hint->setWordWrap(false);
    m_hint->setIndent(4);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    statusBar()->addWidget(m_hint, 1);
    statusBar()->setSizeGripEnabled(false);
    if (!restoreGeometry(QSettings().value(kGeometryKey).toByteArray()))
        resize(QSize(1360, 860).boundedTo(screen()->availableSize() - QSize(0, 30)));
}

void MainWindow::addPage(PageGroup group, const QIcon& icon, const QString& title, const QString& topic,
                         QWidget* page) {
    setGuideTopic(page, topic);
    m_pages->addWidget(page);
    m_sideBar->addPage(group, icon, title, page);
}

void MainWindow::showPage(QWidget* page) {
    m_sideBar->select(page);
}

void MainWindow::showPlan() {
    m_sideBar->select(m_planPage);
}

void MainWindow::addDestination(Destination destination, std::function<void(int)> show) {
    m_destinations[destination] = std::move(show);
}

void MainWindow::goTo(Destination destination, int row) {
    m_destinations.value(destination)(row);
}

void MainWindow::addFooter(QWidget* panel) {
    m_pageColumn->addWidget(panel);
}

void MainWindow::addBanner(QWidget* panel) {
    panel->setContentsMargins(kPageMargin, 8, kPageMargin, 0);
    m_pageColumn->insertWidget(m_pageColumn->indexOf(m_pages), panel);
}

void MainWindow::addPageStepping() {
    auto* separator = new QAction(this);
    separator->setSeparator(true);
    m_bars->add(Menu::View, separator);
    for (const int direction : {1, -1}) {
        auto* action = new QAction(direction > 0 ? tr("&Next page") : tr("&Previous page"), this);
        action->setShortcut(Qt::CTRL | (direction > 0 ? Qt::Key_PageDown : Qt::Key_PageUp));
        connect(action, &QAction::triggered, this, [this, direction] { m_sideBar->step(direction); });
        m_bars->add(Menu::View, action);
    }
}

void MainWindow::showTitle() {
    setWindowTitle(m_files->displayName().replace("[*]", "[*][*]") + QStringLiteral("[*] – Panelplan"));
    setWindowModified(m_document.isModified());
}

void MainWindow::optimize() {
    m_optimizer->start();
}

void MainWindow::addToMenu(Menu menu, QAction* action) {
    m_bars->add(menu, action);
}

void MainWindow::setDropHandler(std::function<void(const QStringList&)> handler) {
    m_dropHandler = std::move(handler);
}

bool MainWindow::openUnsaved(Workspace workspace) {
    return m_files->openUnsaved(std::move(workspace));
}

bool MainWindow::exportFile(const QString& filter, const QString& suffix,
                            const std::function<QByteArray(const Checkpoint&)>& bytes) {
    commitTyping();
    const QString path = askFileToSave(this, tr("Export"), filter, m_files->displayName() + u'.' + suffix);
    if (path.isEmpty())
        return false;
    try {
        const bool isWritten = runWithProgress(this, tr("Exporting…"), [&](const Checkpoint& reached) {
            const QByteArray content = bytes(reached);
            reached(1, 1);
            writeFile(path, content);
        });
        showStatus(isWritten ? tr("Exported to %1").arg(QDir::toNativeSeparators(path))
                             : tr("The export was cancelled. No file was changed."));
        return isWritten;
    } catch (const Error& error) {
        showStatus({});
        showError(error.message());
        return false;
    }
}

void MainWindow::showStatus(const QString& message) {
    statusBar()->showMessage(message, 12'000);
}

void MainWindow::showNotes(const QStringList& notes) {
    m_notes->showNotes(notes);
}

void MainWindow::showError(const QString& message) {
    PlainMessage(this, QMessageBox::Warning, message).exec();
}

bool MainWindow::event(QEvent* event) {
    if (event->type() != QEvent::StatusTip)
        return QMainWindow::event(event);
    // A hint waits behind a message such as "Saved", which Qt would wipe out as soon as the mouse moves.
    if (m_hint)
        m_hint->setText(static_cast<QStatusTipEvent*>(event)->tip());
    return true;
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files->close());
    if (event->isAccepted())
        QSettings().setValue(kGeometryKey, saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!localFiles(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Queued, so that the program that the files came from does not wait for our dialogs.
    QMetaObject::invokeMethod(
        this, [this, paths = localFiles(*event->mimeData())] { openDropped(paths); }, Qt::QueuedConnection);
}

void MainWindow::openDropped(const QStringList& paths) {
    const auto project = std::ranges::find_if(
        paths, [](const QString& path) { return path.endsWith(".panelplan", Qt::CaseInsensitive); });
    if (project != paths.end())
        m_files->open(*project);
    else if (m_dropHandler && !paths.isEmpty())
        m_dropHandler(paths);
}

} // namespace panelplan
