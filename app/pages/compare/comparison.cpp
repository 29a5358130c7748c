#include "app/pages/compare/comparison.h"

#include "app/shell/search_task.h"
#include "core/base/error.h"
#include "core/plan/wording.h"
#include "core/study/statistics.h"

#include <QLocale>

namespace panelplan {

Comparison::Comparison(Workspace workspace, const ComparisonSettings& settings)
    : m_workspace(std::move(workspace)), m_runCount(settings.runs * static_cast<int>(settings.algorithms.size())) {
    m_workspace.plan = nullptr; // It would give some algorithms a head start.
    m_workspace.settings.seconds = settings.seconds;
    m_workspace.settings.iterations.reset();
    for (const Algorithm algorithm : settings.algorithms)
        m_entries.append({algorithm});
}

double Comparison::progress() const {
    return m_runsDone < m_runCount ? static_cast<double>(m_runsDone) / m_runCount : 1;
}

void Comparison::runNext(const std::stop_token& stop) {
    Entry& entry = m_entries[m_runsDone++ % m_entries.size()];
    if (!entry.failure.isEmpty())
        return;
    Workspace workspace = m_workspace;
    workspace.settings.algorithm = entry.algorithm;
    workspace.settings.seed += entry.hours.size();
    try {
        SearchTask task(std::move(workspace));
        const PlanPtr plan = task.run(stop);
        if (stop.stop_requested())
            return;
        const double hours = toHours(primary(plan->score, objective()));
        entry.hours.push_back(hours);
        entry.seconds += plan->origin.seconds;
        if (!entry.best || isBetter(plan->score, entry.best->score, objective())) {
            entry.best = plan;
            entry.samples = task.feed().samples();
            // One that ends early keeps its result for the rest of the time.
            entry.samples.push_back(
                {.seconds = std::max(plan->origin.seconds, *task.options().seconds), .best = hours});
        }
    } catch (const Error& error) {
        entry.failure = error.message();
    }
}

int Comparison::winner() const {
    int winner = -1;
    for (int row = 0; row < m_entries.size(); ++row) {
        const PlanPtr& plan = m_entries[row].best;
        if (plan && (winner < 0 || isBetter(plan->score, m_entries[winner].best->score, objective())))
            winner = row;
    }
    return winner;
}

bool Comparison::fits(const Workspace& workspace) const {
    return workspace.project == m_workspace.project && workspace.baseline == m_workspace.baseline &&
           workspace.progress == m_workspace.progress;
}

FigureTable Comparison::table() const {
    FigureTable table{.headers = {tr("Algorithm"), tr("Best"), tr("Mean"), tr("Worst"), tr("Runs"), tr("Time a run")}};
    const auto text = [](double hours) { return hoursText(nearestMinute(hours)); };
    for (const Entry& entry : m_entries) {
        QList<FigureTable::Cell> row{{algorithmText(entry.algorithm)}};
        if (entry.best) {
            const auto runs = static_cast<int>(entry.hours.size());
            const bool isBest = !isBetter(m_entries[winner()].best->score, entry.best->score, objective());
            row.append({{text(std::ranges::min(entry.hours)), isBest},
                        {text(sampleMean(entry.hours))},
                        {text(std::ranges::max(entry.hours))},
                        {QLocale().toString(runs)},
                        {tr("%1 s").arg(QLocale().toString(entry.seconds / runs, 'f', 1))}});
        }
        row.resize(table.headers.size());
        table.rows.append(row);
    }
    return table;
}

QString Comparison::summary(const PlanPtr& current) const {
    if (winner() < 0)
        return tr("No run has finished.");
    const Entry& entry = m_entries[winner()];
    const Minutes best = primary(entry.best->score, objective());
    const QStringList found{tr("%1 found the shortest plan: %2."), tr("%1 found the plan with the least lateness: %2."),
                            tr("%1 found the plan closest to the due dates: %2 late and early in all.")};
    QString text = found[static_cast<int>(objective())].arg(algorithmText(entry.algorithm), hoursText(best));
    if (!entry.best->problem.sequenceRules.empty())
        text += u' ' + tr("Its breaches, which count first: %L1.").arg(entry.best->score.breaches);
    if (current == entry.best)
        text += u' ' + tr("It is your current plan.");
    else if (current && !isBetter(entry.best->score, current->score, objective()))
        text += u' ' + tr("Your current plan is at least as good.");
    else if (current && best < primary(current->score, objective()))
        text += u' ' + tr("That is %1 less than your current plan.")
                           .arg(durationText(primary(current->score, objective()) - best));
    return text;
}

} // namespace panelplan
