#include "app/render/chart/gantt_painter.h"
#include "app/render/chart/text.h"
#include "app/render/report/plan_sections.h"
#include "core/explain/loads.h"
#include "core/explain/reasons.h"
#include "core/project/rules.h"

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
        addBreaches();
        addOrder();
        addAttributes();
        addDays();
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

    void addBreaches() {
        if (m_plan.score.breaches == 0)
            return;
        QList<QStringList> rows;
        for (const BreachNote& breach : breachNotesOf(m_plan))
            rows.append({startText(m_plan.schedule.at(breach.block, 0).arrive, m_plan.calendar), breach.text});
        m_report.heading(tr("Breaches"));
        m_report.table({{tr("Enters")}, {tr("Breach")}}, rows);
    }

    void addOrder() {
        const bool isTimely = m_plan.origin.objective == Objective::JustInTime;
        QList<QStringList> rows;
        for (const int block : m_plan.schedule.order) {
            const Problem::Block& rules = m_plan.problem.blocks[block];
            const Minutes end = m_plan.schedule.finishOf(block);
            const Minutes late = end - rules.due.value_or(end);
            rows.append({QLocale().toString(rows.size() + 1), blockText(m_plan.project.blocks[block]),
                         routeText(m_plan, block), startText(m_plan.schedule.at(block, 0).arrive, m_plan.calendar),
                         endText(end, m_plan.calendar), rules.due ? endText(*rules.due, m_plan.calendar) : QString(),
                         late > 0 ? durationText(late) : QString(),
                         isTimely && late < 0 ? durationText(-late) : QString(),
                         rules.priority != 1 ? amountText(rules.priority) : QString()});
        }
        if (rows.isEmpty())
            return;
        m_report.heading(tr("Order of the blocks"));
        addCompactTable(m_report,
                        {{tr("Place"), Qt::AlignRight},
                         {tr("Block")},
                         {tr("Lane")},
                         {tr("Enters")},
                         {tr("Finished")},
                         {tr("Due")},
                         {tr("Late by"), Qt::AlignRight},
                         {tr("Early by"), Qt::AlignRight},
                         {tr("Priority"), Qt::AlignRight}},
                        rows);
    }

    void addAttributes() {
        constexpr int kPerTable = 8;
        const QStringList all = attributeNames(m_plan.project);
        for (qsizetype first = 0; first < all.size(); first += kPerTable) {
            const QStringList names = all.mid(first, kPerTable);
            QList<ReportColumn> columns{{tr("Block")}};
            for (const QString& name : names)
                columns.append({name});
            QList<QStringList> rows;
            for (const int block : m_plan.schedule.order) {
                const Block& record = m_plan.project.blocks[block];
                QStringList& row = rows.emplace_back(blockText(record));
                for (const QString& name : names)
                    row << attributeShown(record.attributes.value(name, QString()));
            }
            m_report.heading(tr("Attributes of the blocks"));
            m_report.table(columns, rows);
        }
    }

    void addDays() {
        for (int limit = 0; limit < std::ssize(m_plan.problem.dailyLimits); ++limit) {
            QList<QStringList> rows;
            for (const DayLoad& day : dayLoadsOf(m_plan, limit)) {
                if (day.load > 0)
                    rows.append({dayText(m_plan, day.interval.from), amountText(day.load), amountText(day.limit)});
            }
            m_report.heading(ruleText(m_plan.project.rules[m_plan.problem.dailyLimits[limit].rule]));
            m_report.table({{tr("Day")}, {countedText(m_plan, limit), Qt::AlignRight}, {tr("Limit"), Qt::AlignRight}},
                           rows);
        }
    }

    void addStationLoads() {
        const auto ifAny = [this](const StationLoad& load, Minutes StationLoad::* minutes) {
            return m_loads.total.*minutes > 0 ? hoursText(load.*minutes) : QString();
        };
        QList<QStringList> rows;
        for (int station = 0; station < m_plan.problem.stationCount(); ++station) {
            for (int lane = 0; const StationLoad& load : m_loads.lanes[station]) {
                rows.append({spotText(m_plan.project, station, lane++), loadText(load), hoursText(load.work),
                             ifAny(load, &StationLoad::paused), hoursText(load.waitParts), hoursText(load.waitTeam),
                             hoursText(load.waitOther), hoursText(load.blocked), ifAny(load, &StationLoad::queued)});
            }
        }
        m_report.heading(tr("Load by station"));
        addCompactTable(m_report,
                        {{tr("Station")},
                         {tr("Load"), Qt::AlignRight},
                         {tr("Work"), Qt::AlignRight},
                         {tr("Paused"), Qt::AlignRight},
                         {tr("Waits for parts"), Qt::AlignRight},
                         {tr("Waits for team"), Qt::AlignRight},
                         {tr("Other waits"), Qt::AlignRight},
                         {tr("Blocked"), Qt::AlignRight},
                         {tr("Queued"), Qt::AlignRight}},
                        rows);
    }

    void addTeamLoads() {
        if (m_loads.teams.empty())
            return;
        QList<QStringList> rows;
        for (int team = 0; team < m_plan.problem.teamCount(); ++team) {
            const TeamLoad& load = m_loads.teams[team];
            rows.append({labelOf(m_plan.project.teams[team]), loadText(load), hoursText(load.work),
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
