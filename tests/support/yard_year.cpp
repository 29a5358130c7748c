#include "tests/support/yard_year.h"

#include "core/base/error.h"
#include "core/importing/actuals_table.h"
#include "core/plan/release.h"
#include "core/project/edits.h"
#include "core/replan/keep_past.h"
#include "core/replan/news.h"
#include "core/replan/replan.h"

namespace panelplan::test {

YardYear::YardYear(Project project, int blocksInPlan, double shareReported, std::uint64_t seed)
    : m_orderBook(std::exchange(project.blocks, {})), m_blocksInPlan(blocksInPlan), m_share(shareReported),
      m_workspace{.project = project, .settings = {.iterations = 1, .population = 4, .threads = 1}},
      m_floor(project, seed) {
    m_workspace.settings.objective = static_cast<Objective>(seed % 3);
    topUp();
    replanAndRelease();
}

void YardYear::topUp() {
    constexpr Minutes kLeadTime = 40 * 60;
    QList<Block>& blocks = m_workspace.project.blocks;
    const std::optional<WorkCalendar> calendar = calendarOf(m_workspace.project);
    const Minutes now = minutesOf(m_workspace.progress.now, calendar);
    while (blocks.size() < m_blocksInPlan && !m_orderBook.isEmpty()) {
        Block block = m_orderBook.takeFirst();
        block.position.reset();
        block.release.reset();
        block.after.removeIf([&](const QString& id) { return indexOfId(blocks, id) < 0; });
        if (block.due)
            block.due = endMoment(now + kLeadTime + 120 * blocks.size(), calendar);
        blocks << block;
    }
}

void YardYear::passADay() {
    m_floor.workADay(*m_workspace.baseline);
    moveNow(m_workspace.progress, m_floor.now());
    m_floor.reportBreakdowns(m_share, m_workspace.project);
    const QByteArray report = m_floor.report(m_share, *m_workspace.baseline);
    if (report.isEmpty())
        return;
    // The floor also works on blocks that the planner has cancelled.
    QStringList removed = idsOf(m_floor.truth().project, Section::Blocks);
    removed.removeIf([&](const QString& id) { return indexOfId(m_workspace.project.blocks, id) >= 0; });
    const ActualsImport actuals = readActuals(parseSheets(report, "actuals.csv"), m_workspace.project,
                                              m_workspace.progress, {.removedBlocks = removed});
    if (!actuals.errors.isEmpty())
        throw Error(actuals.errors.first().text);
    const Workspace before = m_workspace;
    actuals.applyTo(m_workspace.project, m_workspace.progress);
    keepPast(m_workspace, before);
}

void YardYear::replanAndRelease() {
    m_workspace.plan = planWorkspace(m_workspace, m_workspace.settings);
    releasePlan(m_workspace);
}

Closing YardYear::close() {
    Closing closing = closeWeek(m_workspace);
    m_workspace = closing.workspace;
    topUp();
    keepPast(m_workspace, closing.workspace);
    return closing;
}

} // namespace panelplan::test
