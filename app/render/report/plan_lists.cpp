#include "app/render/report/plan_sections.h"
#include "core/explain/pauses.h"
#include "core/explain/reasons.h"
#include "core/explain/stock_history.h"
#include "core/project/layout.h"
#include "core/replan/periods.h"

#include <QCoreApplication>
#include <QLocale>

namespace panelplan {
namespace {

QString piecesText(double pieces) {
    return QLocale().toString(pieces, 'g', 12);
}

class PlanLists {
    Q_DECLARE_TR_FUNCTIONS(PlanLists)

public:
    PlanLists(Report& report, const Plan& plan, Interval period)
        : m_report(report), m_plan(plan), m_project(plan.project), m_period(period) {}

    void addSchedule() {
        const Waits waits(m_plan);
        QList<QStringList> rows;
        for (const int block : m_plan.schedule.order) {
            for (int station = 0; station < m_plan.problem.stationCount(); ++station) {
                const Visit& visit = m_plan.schedule.at(block, station);
                if (!touches({visit.arrive, visit.leave}, m_period))
                    continue;
                const WaitTotals waited = waits.totals(block, station);
                rows.append({blockText(m_project.blocks[block]), labelOf(m_project.stations[station]),
                             laneId(m_project, station, visit.lane), teamText(visit), start(visit.start),
                             endOfWork(visit), durationOrBlank(jobTimeOf(m_plan.problem, visit, station).pause),
                             durationOrBlank(m_plan.schedule.queuedBefore(block, station)),
                             durationOrBlank(waited.parts), durationOrBlank(waited.team), durationOrBlank(waited.other),
                             durationOrBlank(visit.leave - visit.end)});
            }
        }
        if (rows.isEmpty())
            return;
        m_report.section(tr("Schedule"));
        addCompactTable(m_report,
                        {{tr("Block")},
                         {tr("Station")},
                         {tr("Lane")},
                         {tr("Team")},
                         {tr("Start")},
                         {tr("End")},
                         {tr("Paused"), Qt::AlignRight},
                         {tr("Queued"), Qt::AlignRight},
                         {tr("Waits for parts"), Qt::AlignRight},
                         {tr("Waits for team"), Qt::AlignRight},
                         {tr("Other wait"), Qt::AlignRight},
                         {tr("Blocked"), Qt::AlignRight}},
                        rows);
    }

    void addCallOff(int part) {
        const Problem::Part& type = m_plan.problem.parts[part];
        QList<QStringList> rows;
        double total = 0;
        for (const Withdrawal& taken : bufferHistory(m_plan, part).withdrawals) {
            if (taken.pieces <= 0 || !touches({taken.arrive, taken.ready}, m_period))
                continue;
            total += taken.pieces;
            const bool waits = taken.ready > taken.arrive;
            rows.append({start(taken.arrive), blockText(m_project.blocks[taken.block]), piecesText(taken.pieces),
                         piecesText(total), waits ? endText(taken.ready, m_plan.calendar) : tr("from the buffer"),
                         durationOrBlank(taken.ready - taken.arrive)});
        }
        if (rows.isEmpty())
            return;
        m_report.section(tr("Call-off list of %1").arg(labelOf(m_project.parts[part])));
        m_report.paragraph(tr("Deliver to %1. Fabrication makes %2 pieces an hour; the buffer holds %3 and starts "
                              "with %4.")
                               .arg(labelOf(m_project.stations[type.station]), piecesText(type.rate),
                                    piecesText(type.capacity), piecesText(m_plan.project.parts[part].stock)));
        addCompactTable(m_report,
                        {{tr("Needed")},
                         {tr("Block")},
                         {tr("Pieces"), Qt::AlignRight},
                         {tr("Pieces so far"), Qt::AlignRight},
                         {tr("Complete")},
                         {tr("Block waits"), Qt::AlignRight}},
                        rows);
    }

private:
    [[nodiscard]] QString start(Minutes minute) const { return startText(minute, m_plan.calendar); }

    [[nodiscard]] QString endOfWork(const Visit& visit) const {
        return visit.end == visit.start ? start(visit.start) : endText(visit.end, m_plan.calendar);
    }

    [[nodiscard]] QString teamText(const Visit& visit) const {
        return visit.team == kNoTeam ? QString() : labelOf(m_project.teams[visit.team]);
    }

    Report& m_report;
    const Plan& m_plan;
    const Project& m_project;
    Interval m_period;
};

} // namespace

QString durationOrBlank(Minutes minutes) {
    return minutes > 0 ? durationText(minutes) : QString();
}

void dropEmptyColumns(QList<ReportColumn>& columns, QList<QStringList>& rows) {
    for (qsizetype column = columns.size() - 1; column >= 0; --column) {
        if (std::ranges::any_of(rows, [&](const QStringList& row) { return !row[column].isEmpty(); }))
            continue;
        columns.removeAt(column);
        for (QStringList& row : rows)
            row.removeAt(column);
    }
}

void addCompactTable(Report& report, QList<ReportColumn> columns, QList<QStringList> rows) {
    dropEmptyColumns(columns, rows);
    report.table(columns, rows);
}

void addScheduleTable(Report& report, const Plan& plan, Interval period) {
    PlanLists(report, plan, period).addSchedule();
}

void addCallOffs(Report& report, const Plan& plan, Interval period) {
    for (int part = 0; part < plan.problem.partCount(); ++part)
        PlanLists(report, plan, period).addCallOff(part);
}

} // namespace panelplan
