#include "core/formats/exchange/mspdi.h"

#include <QCoreApplication>
#include <QXmlStreamWriter>

#include <set>

namespace panelplan {
namespace {

// The codes of the format. Elements must also come in the order of its schema.
constexpr int kCalendarUid = 1;
constexpr int kFixedDuration = 1;
constexpr int kShownInHours = 5;
constexpr int kStartNoEarlierThan = 4;
constexpr int kFinishToStart = 1;
constexpr int kWorkResource = 1;
constexpr int kDailyException = 1;

QDateTime midnightOf(QDate day) {
    return {day, QTime(0, 0), Qt::UTC};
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
    MspdiWriter(const Plan& plan, QByteArray* bytes)
        : m_plan(plan), m_project(plan.project), m_calendar(plan.project.calendar.value_or(roundTheClock())),
          m_clock(m_calendar), m_xml(bytes) {}

    void write() {
        m_xml.setAutoFormatting(true);
        m_xml.setAutoFormattingIndent(1);
        m_xml.writeStartDocument("1.0", true);
        m_xml.writeStartElement("Project");
        m_xml.writeDefaultNamespace("http://schemas.microsoft.com/project");
        put("SaveVersion", 14);
        put("Name", m_project.name);
        put("Title", m_project.name);
        put("ScheduleFromStart", 1);
        put("StartDate", m_clock.startTime(0));
        put("FinishDate", m_clock.endTime(m_plan.score.makespan));
        put("CalendarUID", kCalendarUid);
        put("DefaultStartTime", m_clock.startTime(0).toString(u"HH:mm:ss"));
        put("DurationFormat", kShownInHours);
        put("NewTasksAreManual", 0);
        group("Calendars", [&] { group("Calendar", [&] { writeCalendar(); }); });
        group("Tasks", [&] { writeTasks(); });
        group("Resources", [&] { writeResources(); });
        group("Assignments", [&] { writeAssignments(); });
        m_xml.writeEndDocument();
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

    /// A day's working times end at midnight, so a night shift is split over two days.
    static QList<WorkCalendar::OpenPeriod> periodsOn(const WorkCalendar& clock, QDate day) {
        return clock.openPeriods(midnightOf(day), midnightOf(day.addDays(1)));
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
        const QDate firstDay = parseWallTime(m_calendar.start).date();
        const QDate sunday = firstDay.addDays(14 - firstDay.dayOfWeek());
        const WorkCalendar ordinary(Calendar{.start = m_calendar.start, .shifts = m_calendar.shifts});
        group("WeekDays", [&] {
            for (int day = 0; day < 7; ++day) {
                group("WeekDay", [&] {
                    put("DayType", day + 1);
                    writeWorkingTimes(periodsOn(ordinary, sunday.addDays(day)));
                });
            }
        });
        // A holiday keeps the end of the night shift before it, and the next day loses the end of the holiday's.
        std::set<QDate> unusual;
        for (const QString& holiday : m_calendar.holidays) {
            const QDate date = parseWallTime(holiday).date();
            for (const QDate day : {date, date.addDays(1)}) {
                const auto minutesOn = [day](const WorkCalendar& clock) {
                    return clock.workingMinutes(midnightOf(day.addDays(1))) - clock.workingMinutes(midnightOf(day));
                };
                if (minutesOn(m_clock) != minutesOn(ordinary))
                    unusual.insert(day);
            }
        }
        if (!unusual.empty()) {
            group("Exceptions", [&] {
                for (const QDate day : unusual)
                    group("Exception", [&] { writeException(day); });
            });
        }
    }

    void writeException(QDate day) {
        put("EnteredByOccurrences", 0);
        group("TimePeriod", [&] {
            put("FromDate", midnightOf(day));
            put("ToDate", QDateTime(day, QTime(23, 59), Qt::UTC));
        });
        put("Occurrences", 1);
        put("Name", tr("Holiday"));
        put("Type", kDailyException);
        writeWorkingTimes(periodsOn(m_clock, day));
    }

    /// Tasks are numbered as they are listed; a block's own is that of station -1.
    [[nodiscard]] qint64 taskUid(int position, int station) const {
        return position * (m_project.stations.size() + 1) + station + 2;
    }

    [[nodiscard]] QDateTime finishOf(const Visit& visit) const {
        return visit.end == visit.start ? m_clock.startTime(visit.start) : m_clock.endTime(visit.end);
    }

    /// What summary tasks and visits have in common.
    void writeTaskHead(int position, int station, const QString& name, const Visit& first, const Visit& last,
                       Minutes work) {
        const bool summary = station < 0;
        put("UID", taskUid(position, station));
        put("ID", taskUid(position, station));
        put("Name", name);
        put("Active", 1);
        put("Manual", 0);
        put("Type", kFixedDuration);
        put("OutlineNumber",
            summary ? QString::number(position + 1) : QString("%1.%2").arg(position + 1).arg(station + 1));
        put("OutlineLevel", summary ? 1 : 2);
        put("Start", m_clock.startTime(first.start));
        put("Finish", finishOf(last));
        put("Duration", workText(last.end - first.start));
        put("DurationFormat", kShownInHours);
        put("Work", workText(work));
        put("EffortDriven", 0);
        put("Estimated", 0);
        put("Milestone", !summary && work == 0 ? 1 : 0);
        put("Summary", summary ? 1 : 0);
        put("ActualDuration", workText(0));
        put("ActualWork", workText(0));
        put("RemainingDuration", workText(last.end - first.start));
        put("RemainingWork", workText(work));
    }

    void writeBlockTask(int position, int index) {
        const Block& block = m_project.blocks[index];
        const Schedule& schedule = m_plan.schedule;
        Minutes work = 0;
        for (int station = 0; station < schedule.stationCount; ++station)
            work += schedule.at(index, station).end - schedule.at(index, station).start;
        writeTaskHead(position, -1, block.name.isEmpty() ? block.id : block.id + u' ' + block.name,
                      schedule.at(index, 0), schedule.at(index, schedule.stationCount - 1), work);
        if (block.due) {
            const auto* date = std::get_if<QString>(&*block.due);
            put("Deadline", date ? parseWallTime(*date) : m_clock.endTime(*m_plan.problem.blocks[index].due));
        }
    }

    /// Importers compute dates anew, so each visit is held in its place by a constraint.
    void writeVisitTask(int position, int block, int station) {
        const Visit& visit = m_plan.schedule.at(block, station);
        writeTaskHead(position, station, m_project.blocks[block].id + ": " + labelOf(m_project.stations[station]),
                      visit, visit, visit.end - visit.start);
        put("ConstraintType", kStartNoEarlierThan);
        put("CalendarUID", kCalendarUid);
        put("ConstraintDate", m_clock.startTime(visit.start));
        put("IgnoreResourceCalendar", 1);
        if (station > 0) {
            group("PredecessorLink", [&] {
                put("PredecessorUID", taskUid(position, station - 1));
                put("Type", kFinishToStart);
            });
        }
    }

    void writeTasks() {
        for (int position = 0; position < m_project.blocks.size(); ++position) {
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
                put("MaxUnits", 1);
            });
        }
    }

    void writeAssignments() {
        for (int position = 0; position < m_project.blocks.size(); ++position) {
            for (int station = 0; station < m_project.stations.size(); ++station) {
                const Visit& visit = m_plan.schedule.at(m_plan.schedule.order[position], station);
                const int resource = m_project.teams.isEmpty() ? station : visit.team;
                if (visit.end == visit.start || resource == kNoTeam)
                    continue;
                group("Assignment", [&] {
                    put("UID", taskUid(position, station));
                    put("TaskUID", taskUid(position, station));
                    put("ResourceUID", resource + 1);
                    put("ActualWork", workText(0));
                    put("Finish", finishOf(visit));
                    put("RemainingWork", workText(visit.end - visit.start));
                    put("Start", m_clock.startTime(visit.start));
                    put("Units", 1);
                    put("Work", workText(visit.end - visit.start));
                });
            }
        }
    }

    const Plan& m_plan;
    const Project& m_project;
    Calendar m_calendar;
    WorkCalendar m_clock;
    QXmlStreamWriter m_xml;
};

} // namespace

QByteArray planMspdi(const Plan& plan) {
    QByteArray bytes;
    MspdiWriter(plan, &bytes).write();
    return bytes;
}

} // namespace panelplan
