#include "app/render/chart/gantt_painter.h"
#include "app/render/chart/text.h"
#include "app/render/report/plan_sections.h"
#include "core/explain/loads.h"

#include <QCoreApplication>
#include <QLocale>

namespace panelplan {
namespace {

class PlanSummary {
    Q_DECLARE_TR_FUNCTIONS(PlanSummary)

public:
    PlanSummary(Report& report, const Plan& plan) : m_report(report), m_plan(plan), m_loads(loadsOf(plan)) {}

    void add() {
        m_report.section(tr("Summary"));
        m_report.headlines(headlinesOf(m_plan));
        m_report.paragraph(facts().join(u' '));
        addOverview();
        addOrder();
        addStationLoads();
        addTeamLoads();
    }

private:
    [[nodiscard]] QStringList facts() const {
        const QLocale locale;
        const Problem& problem = m_plan.problem;
        QStringList sentences{tr("Blocks: %1. Stations: %2. Teams: %3. Part types: %4.")
                                  .arg(locale.toString(problem.blockCount()), locale.toString(problem.stationCount()),
                                       locale.toString(problem.teamCount()), locale.toString(problem.partCount()))};
        if (m_plan.calendar)
            sentences << tr("The plan starts on %1.").arg(startText(0, m_plan.calendar));
        else
            sentences << tr("Times are working hours from the start.");
        if (m_plan.now > 0)
            sentences << tr("It was replanned at %1.").arg(startText(m_plan.now, m_plan.calendar));
        if (m_plan.origin.editedByHand)
            sentences << tr("It was changed by hand.");
        return sentences << limitText(m_plan, m_loads);
    }

    void addOverview() {
        const auto chart = std::make_shared<const GanttChart>(m_plan);
        const double wanted = ganttFigureHeight(*chart, m_report.width(), paperFont(Report::kFigureTextSize));
        m_report.figure(std::min(1.25 * wanted, m_report.roomLeft()), [chart](QPainter& painter, const QRectF& rect) {
            paintGanttFigure(painter, rect, *chart, ChartColors::paper());
        });
    }

    void addOrder() {
        QList<ReportColumn> columns{{tr("Place"), Qt::AlignRight}, {tr("Block")}, {tr("Enters")}, {tr("Finished")}};
        const bool hasDueDates =
            std::ranges::any_of(m_plan.problem.blocks, [](const auto& block) { return block.due.has_value(); });
        if (hasDueDates)
            columns << ReportColumn{tr("Due")} << ReportColumn{tr("Late by"), Qt::AlignRight};
        QList<QStringList> rows;
        for (const int block : m_plan.schedule.order) {
            const Minutes end = m_plan.schedule.finishOf(block);
            QStringList row{QLocale().toString(rows.size() + 1), blockText(m_plan.project.blocks[block]),
                            startText(m_plan.schedule.at(block, 0).arrive, m_plan.calendar),
                            endText(end, m_plan.calendar)};
            if (const std::optional<Minutes> due = m_plan.problem.blocks[block].due)
                row << endText(*due, m_plan.calendar) << (end > *due ? durationText(end - *due) : QString());
            rows.append(row);
        }
        m_report.heading(tr("Order of the blocks"));
        m_report.table(columns, rows);
    }

    void addStationLoads() {
        QList<QStringList> rows;
        for (int station = 0; station < m_plan.problem.stationCount(); ++station) {
            const StationLoad& load = m_loads.stations[station];
            rows.append({labelOf(m_plan.project.stations[station]), shareText(m_plan, load.work), hoursText(load.work),
                         hoursText(load.waitParts), hoursText(load.waitTeam), hoursText(load.waitOther),
                         hoursText(load.blocked)});
        }
        m_report.heading(tr("Load by station"));
        m_report.table({{tr("Station")},
                        {tr("Load"), Qt::AlignRight},
                        {tr("Work"), Qt::AlignRight},
                        {tr("Waits for parts"), Qt::AlignRight},
                        {tr("Waits for team"), Qt::AlignRight},
                        {tr("Other waits"), Qt::AlignRight},
                        {tr("Blocked"), Qt::AlignRight}},
                       rows);
    }

    void addTeamLoads() {
        if (m_loads.teams.empty())
            return;
        QList<QStringList> rows;
        for (int team = 0; team < m_plan.problem.teamCount(); ++team) {
            const TeamLoad& load = m_loads.teams[team];
            rows.append({labelOf(m_plan.project.teams[team]), shareText(m_plan, load.work), hoursText(load.work),
                         QLocale().toString(load.jobs), hoursText(load.absent)});
        }
        m_report.heading(tr("Load by team"));
        m_report.table({{tr("Team")},
                        {tr("Load"), Qt::AlignRight},
                        {tr("Work"), Qt::AlignRight},
                        {tr("Jobs"), Qt::AlignRight},
                        {tr("Away"), Qt::AlignRight}},
                       rows);
    }

    Report& m_report;
    const Plan& m_plan;
    Loads m_loads;
};

} // namespace

void addSummary(Report& report, const Plan& plan) {
    PlanSummary(report, plan).add();
}

} // namespace panelplan
