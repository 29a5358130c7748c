#include "core/formats/exchange/workbook_export.h"

#include "core/explain/pauses.h"
#include "core/explain/rule_figures.h"
#include "core/explain/waits.h"
#include "core/formats/sheets/workbook_writer.h"
#include "core/project/layout.h"
#include "core/project/rules.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

template <class Record>
bool anyNamed(const QList<Record>& records) {
    return std::ranges::any_of(records, [](const Record& record) { return !record.name.isEmpty(); });
}

class PlanWorkbook {
    Q_DECLARE_TR_FUNCTIONS(PlanWorkbook)
    using Style = WorkbookWriter::Style;
    using Value = WorkbookWriter::Value;

public:
    explicit PlanWorkbook(const Plan& plan) : m_plan(plan), m_project(plan.project) {}

    QByteArray bytes(const Checkpoint& reached) {
        writeVisits(reached);
        writeBlocks();
        writeSummary();
        writeBreaches();
        writeDays();
        return m_writer.finish();
    }

private:
    /// Starts a sheet, without the columns that this plan has no use for.
    void addSheet(const QString& name, const QList<std::pair<WorkbookWriter::Column, bool>>& columns) {
        QList<WorkbookWriter::Column> kept;
        m_used.clear();
        for (const auto& [column, used] : columns) {
            m_used.append(used);
            if (used)
                kept.append(column);
        }
        m_writer.addSheet(name, kept);
    }

    void addRow(const QList<Value>& values) {
        QList<Value> kept;
        for (qsizetype column = 0; column < values.size(); ++column) {
            if (m_used[column])
                kept.append(values[column]);
        }
        m_writer.addRow(kept);
    }

    [[nodiscard]] Value startAt(Minutes minute) const {
        return m_plan.calendar ? Value(m_plan.calendar->startTime(minute)) : Value(toHours(minute));
    }

    [[nodiscard]] Value endAt(Minutes minute) const {
        return m_plan.calendar ? Value(m_plan.calendar->endTime(minute)) : Value(toHours(minute));
    }

    [[nodiscard]] Value endOf(const Visit& visit) const {
        return visit.end == visit.start ? startAt(visit.start) : endAt(visit.end);
    }

    void writeVisits(const Checkpoint& reached) {
        const bool dated = m_plan.calendar.has_value();
        const bool hasShifts =
            std::ranges::any_of(m_project.teams, [](const Team& team) { return team.shifts.has_value(); });
        addSheet(tr("Schedule"), {{{tr("Block"), Style::Text}, true},
                                  {{tr("Block name"), Style::Text}, anyNamed(m_project.blocks)},
                                  {{tr("Station"), Style::Text}, true},
                                  {{tr("Station name"), Style::Text}, anyNamed(m_project.stations)},
                                  {{tr("Lane"), Style::Text}, m_plan.problem.hasLanes()},
                                  {{tr("Team"), Style::Text}, !m_project.teams.isEmpty()},
                                  {{tr("Team name"), Style::Text}, anyNamed(m_project.teams)},
                                  {{tr("Start"), Style::Date}, dated},
                                  {{tr("End"), Style::Date}, dated},
                                  {{tr("Arrival (h)"), Style::Hours}, true},
                                  {{tr("Start (h)"), Style::Hours}, true},
                                  {{tr("End (h)"), Style::Hours}, true},
                                  {{tr("Departure (h)"), Style::Hours}, true},
                                  {{tr("Work (h)"), Style::Hours}, true},
                                  {{tr("Paused off shift (h)"), Style::Hours}, hasShifts},
                                  {{tr("Paused by outage or absence (h)"), Style::Hours}, hasStoppedJob()},
                                  {{tr("Queued (h)"), Style::Hours}, m_plan.problem.hasWaitingPlaces()},
                                  {{tr("Wait for parts (h)"), Style::Hours}, true},
                                  {{tr("Wait for team (h)"), Style::Hours}, true},
                                  {{tr("Other wait (h)"), Style::Hours}, true},
                                  {{tr("Blocked (h)"), Style::Hours}, true}});
        const Waits waits(m_plan);
        for (int done = 0; const int block : m_plan.schedule.order) {
            reached(done++, m_plan.problem.blockCount());
            for (int station = 0; station < m_project.stations.size(); ++station) {
                const Visit& visit = m_plan.schedule.at(block, station);
                const Team team = m_project.teams.value(visit.team);
                const WaitTotals waited = waits.totals(block, station);
                const auto [work, pause] = jobTimeOf(m_plan.problem, visit, station);
                const Minutes offShift = pausedMinutes(m_plan.problem, visit);
                addRow({m_project.blocks[block].id,
                        m_project.blocks[block].name,
                        m_project.stations[station].id,
                        m_project.stations[station].name,
                        laneId(m_project, station, visit.lane),
                        team.id,
                        team.name,
                        startAt(visit.start),
                        endOf(visit),
                        toHours(visit.arrive),
                        toHours(visit.start),
                        toHours(visit.end),
                        toHours(visit.leave),
                        toHours(work),
                        toHours(offShift),
                        toHours(pause - offShift),
                        toHours(m_plan.schedule.queuedBefore(block, station)),
                        toHours(waited.parts),
                        toHours(waited.team),
                        toHours(waited.other),
                        toHours(visit.leave - visit.end)});
            }
        }
    }

    [[nodiscard]] Value dueOf(int block) const {
        const std::optional<Moment>& due = m_project.blocks[block].due;
        if (!due)
            return {};
        const auto* date = std::get_if<QString>(&*due);
        return date ? Value(parseWallTime(*date)) : endAt(*m_plan.problem.blocks[block].due);
    }

    void writeBlocks() {
        const bool dated = m_plan.calendar.has_value();
        const Style style = dated ? Style::Date : Style::Hours;
        const bool anyDue =
            std::ranges::any_of(m_project.blocks, [](const Block& block) { return block.due.has_value(); });
        QList<std::pair<WorkbookWriter::Column, bool>> columns{
            {{tr("Block"), Style::Text}, true},
            {{tr("Block name"), Style::Text}, anyNamed(m_project.blocks)},
            {{tr("Position")}, true},
            {{dated ? tr("Start") : tr("Start (h)"), style}, true},
            {{dated ? tr("End") : tr("End (h)"), style}, true},
            {{dated ? tr("Due") : tr("Due (h)"), style}, anyDue},
            {{tr("Late (h)"), Style::Hours}, anyDue},
            {{tr("Early (h)"), Style::Hours}, isTimely()},
            {{tr("Priority")}, hasPriorities()},
            {{tr("Lanes"), Style::Text}, m_plan.problem.hasLanes()}};
        const QStringList attributes = attributeNames(m_project);
        for (const QString& name : attributes)
            columns.append({{name}, true});
        addSheet(tr("Order"), columns);
        double position = 0;
        for (const int block : m_plan.schedule.order) {
            const Visit& last = m_plan.schedule.at(block, m_plan.schedule.stationCount - 1);
            const Visit whole{.start = m_plan.schedule.at(block, 0).start, .end = last.end};
            const std::optional<Minutes> due = m_plan.problem.blocks[block].due;
            const auto hoursOff = [&](int sign) {
                return due ? Value(toHours(std::max<Minutes>(0, sign * (last.end - *due)))) : Value();
            };
            const Block& record = m_project.blocks[block];
            QList<Value> row{record.id,    record.name, ++position,   startAt(whole.start), endOf(whole),
                             dueOf(block), hoursOff(1), hoursOff(-1), record.priority,      routeText(m_plan, block)};
            const auto cell = [](const auto& value) { return Value(value); };
            for (const QString& name : attributes)
                row << (record.attributes.contains(name) ? std::visit(cell, record.attributes[name]) : Value());
            addRow(row);
        }
    }

    void writeSummary() {
        const bool dated = m_plan.calendar.has_value();
        addSheet(tr("Summary"), {{{tr("Project"), Style::Text}, true},
                                 {{tr("Blocks")}, true},
                                 {{tr("Start"), Style::Date}, dated},
                                 {{tr("End"), Style::Date}, dated},
                                 {{tr("Working time (h)"), Style::Hours}, true},
                                 {{tr("Lower bound (h)"), Style::Hours}, true},
                                 {{tr("Late (h)"), Style::Hours}, true},
                                 {{tr("Late times priority (h)"), Style::Hours}, hasPriorities()},
                                 {{tr("Early (h)"), Style::Hours}, isTimely()},
                                 {{tr("Breaches")}, !m_plan.problem.sequenceRules.empty()}});
        addRow({m_project.name, static_cast<double>(m_project.blocks.size()), startAt(0), endAt(m_plan.score.makespan),
                toHours(m_plan.score.makespan), toHours(m_plan.origin.lowerBound), toHours(m_plan.score.tardiness),
                m_plan.score.weightedTardiness() / 60, toHours(m_plan.score.earliness),
                static_cast<double>(m_plan.score.breaches)});
    }

    void writeBreaches() {
        if (m_plan.score.breaches == 0)
            return;
        addSheet(tr("Breaches"), {{{tr("Block"), Style::Text}, true},
                                  {{tr("Rule"), Style::Text}, true},
                                  {{tr("Breach"), Style::Text}, true}});
        for (const BreachNote& breach : breachNotesOf(m_plan))
            addRow({m_project.blocks[breach.block].id, ruleText(m_project.rules[breach.rule]), breach.text});
    }

    void writeDays() {
        if (m_plan.problem.dailyLimits.empty())
            return;
        const bool dated = m_plan.calendar.has_value();
        addSheet(tr("Daily limits"),
                 {{{tr("Rule"), Style::Text}, true},
                  {{dated ? tr("Start") : tr("Start (h)"), dated ? Style::Date : Style::Hours}, true},
                  {{tr("Entering")}, true},
                  {{tr("Limit")}, true}});
        for (int limit = 0; limit < std::ssize(m_plan.problem.dailyLimits); ++limit) {
            const QString rule = ruleText(m_project.rules[m_plan.problem.dailyLimits[limit].rule]);
            for (const DayLoad& day : dayLoadsOf(m_plan, limit))
                addRow({rule, startAt(day.interval.from), day.load, day.limit});
        }
    }

    [[nodiscard]] bool hasStoppedJob() const {
        return std::ranges::any_of(m_plan.schedule.order, [this](int block) {
            for (int station = 0; station < m_plan.problem.stationCount(); ++station) {
                const Visit& visit = m_plan.schedule.at(block, station);
                if (jobTimeOf(m_plan.problem, visit, station).pause > pausedMinutes(m_plan.problem, visit))
                    return true;
            }
            return false;
        });
    }

    [[nodiscard]] bool isTimely() const { return m_plan.origin.objective == Objective::JustInTime; }

    [[nodiscard]] bool hasPriorities() const {
        return std::ranges::any_of(m_project.blocks, [](const Block& block) { return block.priority != 1; });
    }

    const Plan& m_plan;
    const Project& m_project;
    WorkbookWriter m_writer;
    QList<bool> m_used;
};

} // namespace

QByteArray planWorkbook(const Plan& plan, const Checkpoint& reached) {
    return PlanWorkbook(plan).bytes(reached);
}

} // namespace panelplan
