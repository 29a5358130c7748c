#include "app/pages/plan/optimizer.h"

#include "app/shell/dialogs.h"
#include "core/base/error.h"
#include "core/plan/wording.h"

namespace panelplan {
namespace {

/// Drawing a plan takes the window time in proportion to its visits, so large plans are shown less often.
constexpr double kPreviewSecondsPerVisit = 5e-5;

QString outcomeOf(const SearchTask& task, const Plan& plan) {
    const PlanPtr& before = task.workspace().plan;
    const Objective objective = task.options().objective;
    if (plan.origin.optimal)
        return Optimizer::tr("This plan is optimal: no better one exists.");
    if (!hasCurrentPlan(task.workspace()))
        return Optimizer::tr("The plan is ready.");
    if (isBetter(before->score, plan.score, objective))
        return Optimizer::tr("This plan is worse than the one before, which Undo brings back.");
    if (!isBetter(plan.score, before->score, objective))
        return Optimizer::tr("No better plan was found. A longer time limit may find one.");
    if (plan.score.breaches < before->score.breaches)
        return Optimizer::tr("The new plan has fewer breaches than the one before: %L1 instead of %L2.")
            .arg(plan.score.breaches)
            .arg(before->score.breaches);
    const Minutes lessLate = primary(before->score, Objective::Tardiness) - primary(plan.score, Objective::Tardiness);
    if (objective != Objective::Makespan && lessLate > 0)
        return Optimizer::tr("The new plan has %1 less lateness than the one before.").arg(durationText(lessLate));
    if (objective == Objective::JustInTime && plan.score.earliness < before->score.earliness) {
        return Optimizer::tr("In the new plan, blocks are finished %1 less early than before.")
            .arg(durationText(before->score.earliness - plan.score.earliness));
    }
    return Optimizer::tr("The new plan is %1 shorter than the one before.")
        .arg(durationText(before->score.makespan - plan.score.makespan));
}

} // namespace

Optimizer::Optimizer(Shell& shell) : QObject(shell.widget()), m_shell(shell), m_document(shell.document()) {
    m_tick.setInterval(100);
    connect(&m_tick, &QTimer::timeout, this, [this] {
        showBestSoFar();
        emit progressed();
    });
    connect(&m_search, &BackgroundJob::runningChanged, this, [this](bool running) {
        if (running)
            m_tick.start();
        else
            endPreview();
        emit runningChanged(running);
        emit progressed();
    });
    connect(&m_search, &BackgroundJob::failed, this, [this](const QString& message) {
        m_search.abandon();
        m_shell.showError(message);
    });
    connect(&m_preview, &BackgroundJob::failed, this, [this](const QString& message) {
        m_shell.showStatus(tr("The best plan so far cannot be shown: %1").arg(message.simplified()));
    });
    connect(&m_document, &PlanDocument::replaced, this, [this] {
        m_task.reset();
        m_search.abandon();
        emit progressed();
    });
}

void Optimizer::start() {
    commitTyping();
    if (isRunning())
        return;
    if (const QString reason = obstacle(); !reason.isEmpty())
        return m_shell.showError(reason);
    m_task = std::make_shared<SearchTask>(m_document.workspace());
    m_nextPreviewSeconds = 0;
    m_clock.start();
    m_shell.showStatus({});
    m_search.start([this, task = m_task](std::stop_token token, const BackgroundJob::Post& post) {
        post([this, plan = task->run(std::move(token))] { store(plan); });
    });
}

void Optimizer::stop() {
    m_search.stop();
}

void Optimizer::finishNow() {
    if (!isRunning())
        return;
    try {
        // A replan starts from the released plan, so it may not yet have caught up with the one that is held.
        const SearchProgress latest = m_task->feed().latest();
        const Workspace& held = m_task->workspace();
        if (latest.schedule &&
            (!hasCurrentPlan(held) || isBetter(latest.best, held.plan->score, m_task->options().objective)))
            store(m_task->planOf(latest));
        m_search.abandon();
    } catch (const Error& error) {
        m_search.abandon();
        m_shell.showError(error.message());
    }
}

double Optimizer::fraction() const {
    if (!m_task)
        return 0;
    // The clock keeps the bar moving while an algorithm has nothing to report.
    const std::optional<double> limit = m_task->options().seconds;
    return std::min(1.0, std::max(m_task->feed().latest().fraction, limit ? elapsedSeconds() / *limit : 0.0));
}

QString Optimizer::obstacle() const {
    QStringList errors;
    for (const Finding& finding : m_document.findings()) {
        if (finding.severity == Finding::Severity::Error)
            errors.append(finding.message);
    }
    if (!errors.isEmpty())
        return tr("The line cannot be planned until these problems are mended:\n\n%1").arg(firstLines(errors));
    if (m_document.project().blocks.isEmpty())
        return tr("There is nothing to plan yet. Enter blocks on the Blocks page, or import them.");
    return {};
}

void Optimizer::showBestSoFar() {
    const SearchProgress latest = m_task->feed().latest();
    if (!latest.schedule || latest.schedule == m_previewed || m_preview.isRunning() ||
        elapsedSeconds() < m_nextPreviewSeconds)
        return;
    m_previewed = latest.schedule;
    m_nextPreviewSeconds = elapsedSeconds() + kPreviewSecondsPerVisit * static_cast<double>(m_previewed->visits.size());
    m_preview.start([this, latest, task = m_task](std::stop_token, const BackgroundJob::Post& post) {
        post([this, plan = task->planOf(latest)] { m_document.setPreview(plan); });
    });
}

void Optimizer::store(const PlanPtr& plan) {
    m_document.edit(tr("Optimize"), [&](Workspace& workspace) { workspace.plan = plan; });
    endPreview();
    m_shell.showStatus(outcomeOf(*m_task, *plan));
}

void Optimizer::endPreview() {
    m_tick.stop();
    m_preview.abandon();
    if (std::exchange(m_previewed, nullptr))
        m_document.setPreview(nullptr);
}

} // namespace panelplan
