#include "app/render/report/plan_sections.h"
#include "core/explain/pauses.h"
#include "core/explain/reasons.h"
#include "core/explain/stock_history.h"
#include "core/project/layout.h"

#include <QCoreApplication>
#include <QLocale>

namespace panelplan {
namespace {

QString piecesText(double pieces) {
    return QLocale().toString(pieces, 'g', 12);
}

QString durationOrBlank(Minutes minutes) {
    return minutes > 0 ? durationText(minutes) : QString();
}

class PlanLists {
    Q_DECLARE_TR_FUNCTIONS(PlanLists)

public:
    PlanLists(Report& report, const Plan& plan) : m_report(report), m_plan(plan), m_project(plan.project) {}

    void addSchedule() {
        const Waits waits(m_plan);
        QList<QStringList> rows;
        for (const int block : m_plan.schedule.order) {
            for (int station = 0; station < m_plan.problem.stationCount(); ++station) {
                const Visit& visit = m_plan.schedule.at(block, station);
                const WaitTotals waited = waits.totals(block, station);
                rows.append({blockText(m_project.blocks[block]), labelOf(m_project.stations[station]),
                             laneId(m_project, station, visit.lane), teamText(visit), start(visit.start),
                             endOfWork(visit), durationOrBlank(pausedMinutes(m_plan.problem, visit)),
                             durationOrBlank(m_plan.schedule.queuedBefore(block, station)),
                             durationOrBlank(waited.parts), durationOrBlank(waited.team), durationOrBlank(waited.other),
                             durationOrBlank(visit.leave - visit.end)});
            }
        }
        m_report.section(tr("Schedule"));
        addList({{tr("Block")},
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

    void addTeam(int team, const GanttChart& byTeam) {
        const GanttRow& jobs = byTeam.rows()[team];
        QList<QStringList> rows;
        for (const GanttBar& job : jobs.bars) {
            const VisitRef ref = job.visit;
            const Interval span = byTeam.workOf(ref);
            const Visit& visit = m_plan.schedule.at(ref.block, ref.station);
            rows.append({start(span.from), endOfWork(visit), blockText(m_project.blocks[ref.block]),
                         labelOf(m_project.stations[ref.station]), laneId(m_project, ref.station, visit.lane),
                         durationText(workedMinutes(m_plan.problem, visit, span)),
                         durationOrBlank(pausedMinutes(m_plan.problem, visit, span)), partsText(ref.block, ref.station),
                         tickBox(visit)});
        }
        m_report.section(tr("Work list of team %1").arg(labelOf(m_project.teams[team])));
        addWindows(tr("Away: %1."), jobs.closed);
        addList({{tr("Start")},
                 {tr("End")},
                 {tr("Block")},
                 {tr("Station")},
                 {tr("Lane")},
                 {tr("Work"), Qt::AlignRight},
                 {tr("Paused"), Qt::AlignRight},
                 {tr("Parts")},
                 {tr("Done"), Qt::AlignHCenter}},
                rows);
    }

    void addStation(int station, int lane, std::span<const int> blocks) {
        QList<QStringList> rows;
        for (const int block : blocks) {
            const Visit& visit = m_plan.schedule.at(block, station);
            rows.append({blockText(m_project.blocks[block]),
                         durationOrBlank(m_plan.schedule.queuedBefore(block, station)), start(visit.arrive),
                         start(visit.start), endOfWork(visit), durationOrBlank(pausedMinutes(m_plan.problem, visit)),
                         visit.leave > visit.end ? endText(visit.leave, m_plan.calendar) : endOfWork(visit),
                         teamText(visit), partsText(block, station), tickBox(visit)});
        }
        m_report.section(tr("Work list of station %1").arg(spotText(m_project, station, lane)));
        addWindows(tr("Down: %1."), m_plan.problem.stations[station].outagesOf(lane));
        addList({{tr("Block")},
                 {tr("Queued"), Qt::AlignRight},
                 {tr("Arrives")},
                 {tr("Start")},
                 {tr("End")},
                 {tr("Paused"), Qt::AlignRight},
                 {tr("Leaves")},
                 {tr("Team")},
                 {tr("Parts")},
                 {tr("Done"), Qt::AlignHCenter}},
                rows);
    }

    void addCallOff(int part) {
        const Problem::Part& type = m_plan.problem.parts[part];
        QList<QStringList> rows;
        double total = 0;
        for (const Withdrawal& taken : bufferHistory(m_plan, part).withdrawals) {
            if (taken.pieces <= 0)
                continue;
            total += taken.pieces;
            const bool waits = taken.ready > taken.arrive;
            rows.append({start(taken.arrive), blockText(m_project.blocks[taken.block]), piecesText(taken.pieces),
                         piecesText(total), waits ? endText(taken.ready, m_plan.calendar) : tr("from the buffer"),
                         durationOrBlank(taken.ready - taken.arrive)});
        }
        m_report.section(tr("Call-off list of %1").arg(labelOf(m_project.parts[part])));
        m_report.paragraph(tr("Deliver to %1. Fabrication makes %2 pieces an hour; the buffer holds %3 and starts "
                              "with %4.")
                               .arg(labelOf(m_project.stations[type.station]), piecesText(type.rate),
                                    piecesText(type.capacity), piecesText(m_plan.project.parts[part].stock)));
        addList({{tr("Needed")},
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

    /// Work that a replanned line has behind it is ticked already.
    [[nodiscard]] QString tickBox(const Visit& visit) const {
        if (visit.end == visit.start)
            return tr("no work");
        return visit.end <= m_plan.now ? QStringLiteral("☑") : QStringLiteral("☐");
    }

    [[nodiscard]] QString partsText(int block, int station) const {
        QStringList needs;
        for (const int part : m_plan.problem.stations[station].parts) {
            if (const double pieces = m_plan.problem.blocks[block].pieces[part]; pieces > 0)
                needs << tr("%1 × %2").arg(piecesText(pieces), labelOf(m_project.parts[part]));
        }
        return needs.join(u", ");
    }

    void addWindows(const QString& sentence, std::span<const Interval> windows) {
        QStringList texts;
        for (const Interval& window : windows) {
            if (window.from < m_plan.score.makespan)
                texts << intervalText(m_plan, window);
        }
        if (!texts.isEmpty())
            m_report.paragraph(sentence.arg(texts.join(u"; ")));
    }

    void addList(const QList<ReportColumn>& columns, const QList<QStringList>& rows) {
        if (rows.isEmpty())
            m_report.paragraph(tr("Nothing is planned here."));
        else
            addCompactTable(m_report, columns, rows);
    }

    Report& m_report;
    const Plan& m_plan;
    const Project& m_project;
};

} // namespace

void addCompactTable(Report& report, QList<ReportColumn> columns, QList<QStringList> rows) {
    for (qsizetype column = columns.size() - 1; column >= 0; --column) {
        if (std::ranges::any_of(rows, [&](const QStringList& row) { return !row[column].isEmpty(); }))
            continue;
        columns.removeAt(column);
        for (QStringList& row : rows)
            row.removeAt(column);
    }
    report.table(columns, rows);
}

void addScheduleTable(Report& report, const Plan& plan) {
    PlanLists(report, plan).addSchedule();
}

void addTeamLists(Report& report, const Plan& plan, const QStringList& teams) {
    const GanttChart byTeam(plan, RowMode::Teams);
    for (int team = 0; team < plan.problem.teamCount(); ++team) {
        if (teams.isEmpty() || teams.contains(plan.project.teams[team].id))
            PlanLists(report, plan).addTeam(team, byTeam);
    }
}

void addStationLists(Report& report, const Plan& plan) {
    const Waits waits(plan);
    for (int station = 0; station < plan.problem.stationCount(); ++station) {
        for (int lane = 0; lane < plan.problem.stations[station].lanes; ++lane)
            PlanLists(report, plan).addStation(station, lane, waits.blocksIn(station, lane));
    }
}

void addCallOffs(Report& report, const Plan& plan) {
    for (int part = 0; part < plan.problem.partCount(); ++part)
        PlanLists(report, plan).addCallOff(part);
}

} // namespace panelplan
