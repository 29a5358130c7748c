#include "core/formats/exchange/archive_rows.h"

#include "core/explain/pauses.h"
#include "core/formats/sheets/sheets.h"
#include "core/project/layout.h"
#include "core/project/rules.h"

#include <QHash>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

using ArchiveStyle = WorkbookWriter::Style;

constexpr std::array kArchiveColumns{
    ArchiveColumn{"block", ArchiveStyle::Text},          ArchiveColumn{"name", ArchiveStyle::Text},
    ArchiveColumn{"station", ArchiveStyle::Text},        ArchiveColumn{"lane", ArchiveStyle::Text, true},
    ArchiveColumn{"team", ArchiveStyle::Text, true},     ArchiveColumn{"planned_h", ArchiveStyle::Hours},
    ArchiveColumn{"worked_h", ArchiveStyle::Hours},      ArchiveColumn{"start_is", ArchiveStyle::Text, true},
    ArchiveColumn{"end_is", ArchiveStyle::Text, true},   ArchiveColumn{"arrive", ArchiveStyle::Date},
    ArchiveColumn{"start", ArchiveStyle::Date, true},    ArchiveColumn{"end", ArchiveStyle::Date, true},
    ArchiveColumn{"leave", ArchiveStyle::Date},          ArchiveColumn{"due", ArchiveStyle::Date},
    ArchiveColumn{"closed", ArchiveStyle::Date},         ArchiveColumn{"arrive_h", ArchiveStyle::Hours},
    ArchiveColumn{"start_h", ArchiveStyle::Hours, true}, ArchiveColumn{"end_h", ArchiveStyle::Hours, true},
    ArchiveColumn{"leave_h", ArchiveStyle::Hours},       ArchiveColumn{"due_h", ArchiveStyle::Hours},
    ArchiveColumn{"closed_h", ArchiveStyle::Hours}};

class ArchiveRowMaker {
    using Value = WorkbookWriter::Value;

public:
    explicit ArchiveRowMaker(const Closing& closing)
        : m_plan(*closing.week), m_project(m_plan.project), m_progress(m_plan.progress.value_or(Progress())) {
        for (const Actual& actual : std::as_const(m_progress.actuals))
            m_actuals.insert({actual.block, actual.station}, actual);
        Project finished;
        for (const int block : closing.blocks)
            finished.blocks << m_project.blocks[block];
        m_attributes = attributeNames(finished);
    }

    [[nodiscard]] QStringList titles() const {
        QStringList result{"block", "name", "station", "lane", "team", "planned_h", "worked_h"};
        for (const QString& time : QStringList{"arrive", "start", "end", "leave", "due", "closed"})
            result << (m_plan.calendar ? time : time + "_h");
        result << "start_is" << "end_is";
        for (const QString& name : m_attributes)
            result << (archiveColumnTitled(name) ? name + " (attribute)" : name);
        return result;
    }

    [[nodiscard]] QList<QList<Value>> rowsOf(int index) const {
        const Block& block = m_project.blocks[index];
        const QList<Value> times = m_plan.calendar ? wallTimesOf(index) : hoursOfVisits(index);
        const auto source = [](const std::optional<Moment>& time) { return QString(time ? "recorded" : "assumed"); };
        QList<QList<Value>> rows;
        for (int station = 0; station < m_project.stations.size(); ++station) {
            const QString& id = m_project.stations[station].id;
            const Visit& visit = m_plan.schedule.at(index, station);
            const Actual actual = actualAt(index, station);
            QList<Value> row{block.id,
                             block.name,
                             id,
                             laneId(m_project, station, visit.lane),
                             teamsOf(visit, actual),
                             block.hours.value(id),
                             hours(workedMinutes(m_plan.problem, visit))};
            row << times.mid(kTimes * station, kTimes) << (block.due ? valueOf(*block.due) : Value())
                << valueOf(m_progress.now) << source(actual.start) << source(actual.end);
            const auto cell = [](const auto& value) { return Value(value); };
            for (const QString& name : m_attributes)
                row << (block.attributes.contains(name) ? std::visit(cell, block.attributes[name]) : Value());
            rows << row;
        }
        return rows;
    }

private:
    /// Arrival, start, end and departure.
    static constexpr int kTimes = 4;

    static double hours(Minutes minutes) { return std::round(toHours(minutes) * 1e4) / 1e4; }

    [[nodiscard]] Actual actualAt(int block, int station) const {
        return m_actuals.value({m_project.blocks[block].id, m_project.stations[station].id});
    }

    [[nodiscard]] QString teamsOf(const Visit& visit, const Actual& actual) const {
        const QString last = m_project.teams.value(visit.team).id;
        return actual.handedTo.isEmpty() || actual.team.isEmpty() || actual.team == last ? last
                                                                                         : actual.team + " | " + last;
    }

    [[nodiscard]] Value valueOf(const Moment& moment) const {
        if (const auto* date = std::get_if<QString>(&moment))
            return parseWallTime(*date);
        const Minutes minute = minutesOf(moment, m_plan.calendar);
        return m_plan.calendar ? Value(m_plan.calendar->endTime(minute)) : Value(hours(minute));
    }

    [[nodiscard]] QList<Value> hoursOfVisits(int block) const {
        QList<Value> times;
        for (int station = 0; station < m_project.stations.size(); ++station) {
            const Visit& visit = m_plan.schedule.at(block, station);
            times << hours(visit.arrive) << hours(visit.start) << hours(visit.end) << hours(visit.leave);
        }
        return times;
    }

    /// A working minute on a shift's edge has two readings. Recorded times stand, and the others keep their order.
    [[nodiscard]] QList<Value> wallTimesOf(int block) const {
        const WorkCalendar& calendar = *m_plan.calendar;
        QList<QDateTime> times;
        const auto add = [&](const QDateTime& assumed, const std::optional<Moment>& recorded) {
            const QString* date = recorded ? std::get_if<QString>(&*recorded) : nullptr;
            times << (date ? parseWallTime(*date) : times.isEmpty() ? assumed : std::max(assumed, times.last()));
        };
        for (int station = 0; station < m_project.stations.size(); ++station) {
            const Visit& visit = m_plan.schedule.at(block, station);
            const Actual actual = actualAt(block, station);
            add(station == 0 ? calendar.startTime(visit.arrive) : calendar.endTime(visit.arrive), {});
            add(visit.end > visit.start ? calendar.startTime(visit.start) : calendar.endTime(visit.start),
                actual.start);
            add(calendar.endTime(visit.end), actual.end);
            add(calendar.endTime(visit.leave), {});
        }
        for (qsizetype later = times.size() - 1; later > 0; --later)
            times[later - 1] = std::min(times[later - 1], times[later]);
        return {times.begin(), times.end()};
    }

    const Plan& m_plan;
    const Project& m_project;
    Progress m_progress;
    QHash<std::pair<QString, QString>, Actual> m_actuals;
    QStringList m_attributes;
};

} // namespace

ArchiveRows archiveRowsOf(const Closing& closing) {
    const ArchiveRowMaker maker(closing);
    ArchiveRows result{maker.titles()};
    for (const int block : closing.blocks)
        result.rows += maker.rowsOf(block);
    return result;
}

const ArchiveColumn* archiveColumnTitled(const QString& title) {
    const QString key = matchKey(title);
    for (const ArchiveColumn& column : kArchiveColumns) {
        if (key == QLatin1String(column.title))
            return &column;
    }
    return nullptr;
}

} // namespace panelplan
