#pragma once

#include "app/shell/plan_document.h"
#include "core/base/checkpoint.h"

class QAction;
class QIcon;
class QWidget;

namespace panelplan {

class GanttView;

/// What the main window offers to a feature. Each feature has one `install...(Shell&)` function that adds its pages
/// and actions; no feature knows the window's class.
class Shell {
public:
    /// The headings of the side bar.
    enum class PageGroup { Data, Plan, Explore };
    /// Import and Export are drop-down buttons of the tool bar as well as submenus of File.
    enum class Menu { Import, Export, Print, Edit, View, Plan, Help };
    enum class Destination { Blocks, Scenarios, TableImport };

    virtual ~Shell() = default;

    [[nodiscard]] virtual PlanDocument& document() = 0;
    /// The parent for dialogs and for a feature's objects. The document outlives its children.
    [[nodiscard]] virtual QWidget* widget() = 0;

    /// `topic` is its place in the guide, as `setGuideTopic` takes it.
    virtual void addPage(PageGroup group, const QIcon& icon, const QString& title, const QString& topic,
                         QWidget* page) = 0;
    virtual void showPage(QWidget* page) = 0;
    virtual void showPlan() = 0;
    /// Pages never know each other: one that others lead to says here how it shows itself, at a row if it has rows.
    virtual void addDestination(Destination destination, std::function<void(int row)> show) = 0;
    virtual void goTo(Destination destination, int row) = 0;
    /// The Plan page's chart, whose rows and axis the exports follow.
    virtual void setPlanChart(const GanttView* chart) = 0;
    [[nodiscard]] virtual const GanttView* planChart() const = 0;
    /// A panel below the pages, which shows and hides itself.
    virtual void addFooter(QWidget* panel) = 0;
    /// Likewise above the pages.
    virtual void addBanner(QWidget* panel) = 0;
    virtual void addToMenu(Menu menu, QAction* action) = 0;
    /// Gets the files dropped on the window that are not projects.
    virtual void setDropHandler(std::function<void(const QStringList& paths)> handler) = 0;

    /// Does what the Optimize button does, which keeps the past of a line that is running.
    virtual void optimize() = 0;

    /// Replaces the open project by one that is not saved yet, after asking about unsaved work. False if refused.
    virtual bool openUnsaved(Workspace workspace) = 0;
    /// Asks for a file name with this suffix, writes the bytes safely and tells the planner how it went. True if the
    /// file was written. The bytes are made on another thread while the caller waits, so not from the document itself.
    virtual bool exportFile(const QString& filter, const QString& suffix,
                            const std::function<QByteArray(const Checkpoint&)>& bytes) = 0;
    /// For bytes that are made in one step.
    bool exportFile(const QString& filter, const QString& suffix, const std::function<QByteArray()>& bytes) {
        return exportFile(filter, suffix, [&bytes](const Checkpoint&) { return bytes(); });
    }

    virtual void showStatus(const QString& message) = 0;
    /// Says above the pages what the last edit has settled by itself, until the next one.
    virtual void showNotes(const QStringList& notes) = 0;
    /// A dialog with the message as plain text.
    virtual void showError(const QString& message) = 0;
};

} // namespace panelplan
