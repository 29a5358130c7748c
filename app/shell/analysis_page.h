#pragma once

#include "app/shell/background_job.h"
#include "app/shell/shell.h"
#include "core/base/task_control.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QProgressBar;
class QPushButton;

namespace panelplan {

class Banner;
class Report;

/// What the Scenarios, Advice and Risk pages share: a header with buttons, and one task with progress and Stop.
class AnalysisPage : public QWidget {
    Q_OBJECT

protected:
    /// The object names of the page and its common parts begin with `name`.
    AnalysisPage(Shell& shell, const QString& name, const QString& title, const QString& purpose);

    /// Called while the page is in view, whenever the document changes or a task starts or ends.
    virtual void refresh() = 0;
    void showEvent(QShowEvent* event) override;

    [[nodiscard]] Shell& shell() const { return m_shell; }
    [[nodiscard]] PlanDocument& document() const { return m_shell.document(); }
    [[nodiscard]] QBoxLayout& header() const { return *m_header; }
    [[nodiscard]] QBoxLayout& body() const { return *m_body; }
    /// An empty icon name gives a button without one.
    QPushButton* addButton(QBoxLayout& layout, const QString& name, const QString& text, const QString& iconName,
                           const std::function<void()>& action);

    /// Runs on another thread, and returns what is then done on the window's. That also happens after Stop.
    using Task = std::function<std::function<void()>(const TaskControl&)>;
    void startTask(const QString& caption, Task task);
    [[nodiscard]] bool isBusy() const { return m_job.isRunning(); }

    /// Null unless there is a plan for the present data.
    [[nodiscard]] PlanPtr currentPlan() const;
    /// Whether the main data or a scenario has this plan.
    [[nodiscard]] bool isInWorkspace(const PlanPtr& plan) const;
    /// Asks for a current plan if there is none, else shows the warning unless it is empty.
    void showNotice(const QString& warning);
    void exportPdf(const std::function<Report()>& report);

private:
    QWidget* createTaskBar();

    Shell& m_shell;
    BackgroundJob m_job;
    QBoxLayout* m_header;
    QBoxLayout* m_body;
    QLabel* m_caption;
    QProgressBar* m_progress;
    Banner* m_notice;
    QPushButton* m_optimize;
};

} // namespace panelplan
