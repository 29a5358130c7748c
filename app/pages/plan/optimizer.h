#pragma once

#include "app/shell/background_job.h"
#include "app/shell/search_task.h"
#include "app/shell/shell.h"

#include <QElapsedTimer>
#include <QTimer>

namespace panelplan {

/// Runs the search behind the window, shows its best plan as it goes, and stores the result as one undo step.
/// Edits meanwhile do not disturb it; they leave its result out of date.
class Optimizer : public QObject {
    Q_OBJECT

public:
    explicit Optimizer(Shell& shell);

    /// Says why not, if the project cannot be planned.
    void start();
    /// The best plan so far arrives shortly after.
    void stop();
    /// Stores the best plan so far without waiting for the search, unless the current plan is as good.
    void finishNow();

    [[nodiscard]] bool isRunning() const { return m_search.isRunning(); }
    /// The running or the last search on this project; null if there is none.
    [[nodiscard]] const SearchTask* task() const { return m_task.get(); }
    [[nodiscard]] double elapsedSeconds() const { return static_cast<double>(m_clock.elapsed()) / 1000; }
    /// Of the budget, from 0 to 1.
    [[nodiscard]] double fraction() const;

signals:
    void runningChanged(bool running);
    /// About ten times a second, and when the task changes or ends.
    void progressed();

private:
    [[nodiscard]] QString obstacle() const;
    void showBestSoFar();
    void store(const PlanPtr& plan);
    void endPreview();

    Shell& m_shell;
    PlanDocument& m_document;
    std::shared_ptr<SearchTask> m_task;
    std::shared_ptr<const Schedule> m_previewed;
    double m_nextPreviewSeconds = 0;
    QElapsedTimer m_clock;
    QTimer m_tick;
    BackgroundJob m_search;
    BackgroundJob m_preview;
};

} // namespace panelplan
