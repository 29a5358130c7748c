#include "core/formats/exchange/mspdi.h"

#include "core/base/wall_time.h"
#include "core/explain/pauses.h"
#include "core/explain/reasons.h"
#include "core/formats/exchange/mspdi_calendar.h"
#include "core/project/rows_by_id.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QXmlStreamWriter>

namespace panelplan {
namespace {

// The codes of the format. Elements must also come in the order of its schema.
constexpr int kCalendarUid = 1;
constexpr int kFixedDuration = 1;
constexpr int kShownInHours = 5;
constexpr int kStartNoEarlierThan = 4;
constexpr int kFinishToStart = 1;
constexpr int kStartToStart = 3;
constexpr int kWorkResource = 1;
constexpr int kDailyException = 1;
constexpr qsizetype kLongestName = 255;

QDateTime midnightOf(QDate day) {
    return wallTime(day);
}

Calendar roundTheClock() {
    Calendar calendar{.start = wallTimeText(midnightOf(QDate::currentDate()))};
    calendar.shifts.fill({{"00:00", "00:00"}});
    return calendar;
}

QString workText(Minutes minutes) {
    return QString("PT%1H%2M0S").arg(minutes / 60).arg(minutes % 60);
}

class MspdiWriter {
    Q_DECLARE_TR_FUNCTIONS(MspdiWriter)

public:
    MspdiWriter(const Plan& plan, QIODevice& device, const Checkpoint& reached)
        : m_plan(plan), m_reached(reached), m_project(plan.project),
          m_calendar(plan.project.calendar.value_or(roundTheClock())), m_clock(m_calendar),
          m_days(m_calendar, plan.score.makespan), m_rows(rowsById(plan.project.blocks)),
          m_positions(plan.schedule.order.size()), m_xml(&device) {
        for (int position = 0; position < std::ssize(m_positions); ++position)
            m_positions[plan.schedule.order[position]] = position;
    }

    bool write() {
        m_xml.setAutoFormatting(true);
        m_xml.setAutoFormattingIndent(1);
        m_xml.writeStartDocument("1.0", true);
        m_xml.writeStartElement("Project");
        m_xml.writeDefaultNamespace("http://schemas.microsoft.com/project");
        put("SaveVersion", 12); // The last with a published schema, and it has no manually scheduled tasks.
        put("Name", m_project.name.left(kLongestName));
        put("Title", m_project.name.left(kLongestName));
        put("ScheduleFromStart", 1);
        put("StartDate", m_clock.startTime(0));
        put("FinishDate", m_clock.endTime(m_plan.score.makespan));
        put("CurrencyCode", QStringLiteral("USD")); // The format demands one, though there are no costs.
        put("CalendarUID", kCalendarUid);
        put("DefaultStartTime", m_clock.startTime(0).toString(u"HH:mm:ss"));
        put("DurationFormat", kShownInHours);
        if (m_plan.now > 0)
            put("StatusDate", m_clock.endTime(m_plan.now));
        group("Calendars", [&] { group("Calendar", [&] { writeCalendar(); }); });
        group("Tasks", [&] { writeTasks(); });
        group("Resources", [&] { writeResources(); });
        group("Assignments", [&] { writeAssignments(); });
        m_xml.writeEndDocument();
        return !m_xml.hasError();
    }

private:
    void put(const char* name, QString text) {
        text.removeIf(
            [](QChar c) { return (c.unicode() < 0x20 && c != u'\n' && c != u'\t') || c.unicode() >= 0xFFFE; });
        m_xml.writeTextElement(name, text);
    }
    void put(const char* name, qint64 number) { m_xml.writeTextElement(name, QString::number(number)); }
    void put(const char* name, const QDateTime& time) { put(name, time.toString(u"yyyy-MM-dd'T'HH:mm:ss")); }

    template <class Content>
    void group(const char* name, const Content& content) {
        m_xml.writeStartElement(name);
        content();
        m_xml.writeEndElement();
    }

    void writeWorkingTimes(const QList<WorkCalendar::OpenPeriod>& periods) {
        put("DayWorking", periods.isEmpty() ? 0 : 1);
        if (periods.isEmpty())
            return;
        group("WorkingTimes", [&] {
            for (const WorkCalendar::OpenPeriod& period : periods) {
                group("WorkingTime", [&] {
                    put("FromTime", period.opens.toString(u"HH:mm:ss"));
                    put("ToTime", period.closes.toString(u"HH:mm:ss"));
                });
            }
        });
    }

    void writeCalendar() {
        put("UID", kCalendarUid);
        put("Name", tr("Panel line"));
        put("IsBaseCalendar", 1);
        put("BaseCalendarUID", -1);
        group("WeekDays", [&] {
            for (int day = 0; day < 7; ++day) {
                group("WeekDay", [&] {
                    put("DayType", day + 1);
                    writeWorkingTimes(m_days.week()[day]);
                });
            }
        });
        if (!m_days.exceptions().empty()) {
            group("Exceptions", [&] {
                for (const auto& exception : m_days.exceptions())
                    group("Exception", [&] { writeException(exception.first, exception.second); });
            });
        }
    }

    void writeException(QDate day, const MspdiCalendar::Periods& periods) {
        const auto hasOwnShifts = [this](QDate date) { return m_calendar.days.contains(date.toString(Qt::ISODate)); };
        put("EnteredByOccurrences", 0);
        group("TimePeriod", [&] {
            put("FromDate", midnightOf(day));
            put("ToDate", wallTime(day, QTime(23, 59)));
        });
        put("Occurrences", 1);
        put("Name", hasOwnShifts(day) || hasOwnShifts(day.addDays(-1)) ? tr("Other shifts") : tr("Holiday"));
        put("Type", kDailyException);
        writeWorkingTimes(periods);
    }

    /// Tasks are numbered as they are listed; a block's own is that of station -1.
    [[nodiscard]] qint64 taskUid(int position, int station) const {
        return position * (m_project.stations.size() + 1) + station + 2;
    }

    /// A block's visits from one station to another, as one task.
    struct Task {
        QDateTime start;
        QDateTime finish;
        Minutes duration = 0;
        Minutes work = 0;
        Minutes actualDuration = 0;
        Minutes actualWork = 0;
        bool hasBegun = false;
        bool hasEnded = false;
    };

    [[nodiscard]] Task taskOf(int block, int firstStation, int lastStation) const {
        const Schedule& schedule = m_plan.schedule;
        const Minutes start = schedule.at(block, firstStation).start;
        const Minutes end = schedule.at(block, lastStation).end;
        // Stations without work must not carry a block that is done at a closing over to the next opening.
        const bool closesTheBlock =
            end == schedule.at(block, schedule.stationCount - 1).end && end > schedule.at(block, 0).start;
        Task task{.start = start == end && closesTheBlock ? m_clock.endTime(end) : m_clock.startTime(start),
                  .duration = m_days.lengthOf(start, end),
                  .actualDuration = m_days.lengthOf(start, std::min(end, m_plan.now)),
                  .hasBegun = start < m_plan.now || (closesTheBlock && end <= m_plan.now)};
        task.finish = start == end ? task.start : m_clock.endTime(end);
        task.hasEnded = task.hasBegun && end <= m_plan.now;
        for (int station = firstStation; station <= lastStation; ++station) {
            const Visit& visit = schedule.at(block, station);
            task.work += jobTimeOf(m_plan.problem, visit, station).work;
            task.actualWork += jobTimeOf(m_plan.problem, visit, station, {0, m_plan.now}).work;
        }
        return task;
    }

    void putPercent(const char* name, const Task& task, Minutes done, Minutes all) {
        if (task.hasBegun)
            put(name, task.hasEnded ? 100 : 100 * done / std::max<Minutes>(all, 1));
    }

    /// What summary tasks and visits have in common.
    void writeTaskHead(int position, int station, const QString& name, const Task& task) {
        const bool summary = station < 0;
        put("UID", taskUid(position, station));
        put("ID", taskUid(position, station));
        put("Name", name.left(kLongestName));
        put("Type", kFixedDuration);
        put("OutlineNumber",
            summary ? QString::number(position + 1) : QString("%1.%2").arg(position + 1).arg(station + 1));
        put("OutlineLevel", summary ? 1 : 2);
        put("Start", task.start);
        put("Finish", task.finish);
        put("Duration", workText(task.duration));
        put("DurationFormat", kShownInHours);
        put("Work", workText(task.work));
        put("EffortDriven", 0);
        put("Estimated", 0);
        put("Milestone", !summary && task.work == 0 ? 1 : 0);
        put("Summary", summary ? 1 : 0);
        putPercent("PercentComplete", task, task.actualDuration, task.duration);
        putPercent("PercentWorkComplete", task, task.actualWork, task.work);
        if (task.hasBegun)
            put("ActualStart", task.start);
        if (task.hasEnded)
            put("ActualFinish", task.finish);
        put("ActualDuration", workText(task.actualDuration));
        put("ActualWork", workText(task.actualWork));
        put("RemainingDuration", workText(task.duration - task.actualDuration));
        put("RemainingWork", workText(task.work - task.actualWork));
    }

    void writeBlockTask(int position, int index) {
        const Block& block = m_project.blocks[index];
        writeTaskHead(position, -1, block.name.isEmpty() ? block.id : block.id + u' ' + block.name,
                      taskOf(index, 0, m_plan.schedule.stationCount - 1));
        if (block.due) {
            const auto* date = std::get_if<QString>(&*block.due);
            put("Deadline", date ? parseWallTime(*date) : m_clock.endTime(*m_plan.problem.blocks[index].due));
        }
    }

    /// Importers compute dates anew, so each visit is held in its place by a constraint.
    void writeVisitTask(int position, int block, int station) {
        const Task task = taskOf(block, station, station);
        const QString spot = spotText(m_project, station, m_plan.schedule.at(block, station).lane);
        writeTaskHead(position, station, m_project.blocks[block].id + ": " + spot, task);
        put("ConstraintType", kStartNoEarlierThan);
        put("CalendarUID", kCalendarUid);
        put("ConstraintDate", task.start);
        put("IgnoreResourceCalendar", 1);
        if (station > 0)
            writeLink(taskUid(position, station - 1), kFinishToStart);
        else
            writeLinksOfOrder(block);
    }

    void writeLink(qint64 predecessor, int type) {
        group("PredecessorLink", [&] {
            put("PredecessorUID", predecessor);
            put("Type", type);
        });
    }

    /// `after` binds the entry, so it links the first visits. A link that the plan does not keep would move them.
    void writeLinksOfOrder(int block) {
        const Minutes start = m_plan.schedule.at(block, 0).start;
        QStringList ids = m_project.blocks[block].after;
        ids.removeDuplicates();
        for (const QString& id : std::as_const(ids)) {
            const int ahead = m_rows.value(id, block);
            const Visit& visit = m_plan.schedule.at(ahead, 0);
            if (m_positions[ahead] < m_positions[block] && visit.start <= start)
                writeLink(taskUid(m_positions[ahead], 0), visit.end <= start ? kFinishToStart : kStartToStart);
        }
    }

    void writeTasks() {
        for (int position = 0; position < m_project.blocks.size(); ++position) {
            m_reached(position, 2 * m_plan.problem.blockCount());
            const int block = m_plan.schedule.order[position];
            group("Task", [&] { writeBlockTask(position, block); });
            for (int station = 0; station < m_project.stations.size(); ++station)
                group("Task", [&] { writeVisitTask(position, block, station); });
        }
    }

    /// A line without teams has a crew at each station.
    void writeResources() {
        const bool crews = m_project.teams.isEmpty();
        for (int index = 0; index < (crews ? m_project.stations.size() : m_project.teams.size()); ++index) {
            group("Resource", [&] {
                put("UID", index + 1);
                put("ID", index + 1);
                put("Name", crews ? labelOf(m_project.stations[index]) : labelOf(m_project.teams[index]));
                put("Type", kWorkResource);
                put("MaxUnits", crews ? std::max<qsizetype>(m_project.stations[index].lanes.size(), 1) : 1);
            });
        }
    }

    void writeAssignments() {
        for (int position = 0; position < m_project.blocks.size(); ++position) {
            m_reached(m_plan.problem.blockCount() + position, 2 * m_plan.problem.blockCount());
            for (int station = 0; station < m_project.stations.size(); ++station) {
                const int block = m_plan.schedule.order[position];
                const Task task = taskOf(block, station, station);
                const int resource = m_project.teams.isEmpty() ? station : m_plan.schedule.at(block, station).team;
                if (task.work > 0 && resource != kNoTeam && !m_project.stations[station].unmanned)
                    group("Assignment", [&] { writeAssignment(taskUid(position, station), resource, task); });
            }
        }
    }

    void writeAssignment(qint64 uid, int resource, const Task& task) {
        put("UID", uid);
        put("TaskUID", uid);
        put("ResourceUID", resource + 1);
        putPercent("PercentWorkComplete", task, task.actualWork, task.work);
        if (task.hasEnded)
            put("ActualFinish", task.finish);
        if (task.hasBegun)
            put("ActualStart", task.start);
        put("ActualWork", workText(task.actualWork));
        put("Finish", task.finish);
        put("RemainingWork", workText(task.work - task.actualWork));
        put("Start", task.start);
        put("Units", QString::number(static_cast<double>(task.work) / static_cast<double>(task.duration)));
        put("Work", workText(task.work));
    }

    const Plan& m_plan;
    const Checkpoint& m_reached;
    const Project& m_project;
    Calendar m_calendar;
    WorkCalendar m_clock;
    MspdiCalendar m_days;
    QHash<QString, int> m_rows;
    std::vector<int> m_positions; ///< By block.
    QXmlStreamWriter m_xml;
};

} // namespace

bool writeMspdi(const Plan& plan, QIODevice& device, const Checkpoint& reached) {
    return MspdiWriter(plan, device, reached).write();
}

QByteArray planMspdi(const Plan& plan, const Checkpoint& reached) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writeMspdi(plan, buffer, reached);
    return buffer.data();
}

} // namespace panelplan
