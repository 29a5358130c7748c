#pragma once

#include "app/shell/shell.h"

#include <QMainWindow>
#include <QPointer>

class QBoxLayout;
class QLabel;
class QStackedWidget;

namespace panelplan {

class CommandBars;
class NotesBanner;
class Optimizer;
class ProjectFiles;
class SideBar;

/// Assembles the pages, menus and tool bar. What they do lives in the features.
class MainWindow : public QMainWindow, public Shell {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Offers work that a kill left unsaved. Failing that, opens `path`, else the last project, else the sample.
    void start(const QString& path = {});

    [[nodiscard]] PlanDocument& document() override { return m_document; }
    [[nodiscard]] QWidget* widget() override { return this; }
    void addPage(PageGroup group, const QIcon& icon, const QString& title, const QString& topic,
                 QWidget* page) override;
    void showPage(QWidget* page) override;
    void showPlan() override;
    void addDestination(Destination destination, std::function<void(int row)> show) override;
    void goTo(Destination destination, int row) override;
    void setPlanChart(const GanttView* chart) override { m_planChart = chart; }
    [[nodiscard]] const GanttView* planChart() const override { return m_planChart; }
    void addFooter(QWidget* panel) override;
    void addBanner(QWidget* panel) override;
    void addToMenu(Menu menu, QAction* action) override;
    void setDropHandler(std::function<void(const QStringList& paths)> handler) override;
    void optimize() override;
    bool openUnsaved(Workspace workspace) override;
    using Shell::exportFile;
    bool exportFile(const QString& filter, const QString& suffix,
                    const std::function<QByteArray(const Checkpoint&)>& bytes) override;
    void showStatus(const QString& message) override;
    void showNotes(const QStringList& notes) override;
    void showError(const QString& message) override;

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void layOut();
    void addPageStepping();
    void showTitle();
    void openDropped(const QStringList& paths);

    PlanDocument m_document;
    SideBar* m_sideBar;
    QStackedWidget* m_pages;
    QPointer<QLabel> m_hint;
    QBoxLayout* m_pageColumn = nullptr;
    NotesBanner* m_notes = nullptr;
    ProjectFiles* m_files = nullptr;
    CommandBars* m_bars = nullptr;
    Optimizer* m_optimizer = nullptr;
    QWidget* m_planPage = nullptr;
    const GanttView* m_planChart = nullptr;
    QMap<Destination, std::function<void(int)>> m_destinations;
    std::function<void(const QStringList&)> m_dropHandler;
};

} // namespace panelplan
