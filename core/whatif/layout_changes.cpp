#include "core/whatif/layout_changes.h"

#include "core/base/wall_time.h"
#include "core/project/layout.h"
#include "core/replan/overtime.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>

namespace panelplan {
namespace {

constexpr std::size_t kMostPlacesTried = 4;
constexpr std::size_t kMostLanesTried = 4;
constexpr int kMostDaysTried = 3;

struct LayoutAdvice {
    Q_DECLARE_TR_FUNCTIONS(Advice)
};

/// Each station's promise, of which none counts that is not above 0.
void addLikeliest(std::vector<LineChange>& changes, LineChange::Kind kind, const std::vector<double>& promise,
                  std::size_t most) {
    std::vector<LineChange> ranked;
    for (int station = 0; station < std::ssize(promise); ++station) {
        if (promise[station] > 0)
            ranked.push_back({.kind = kind, .station = station});
    }
    std::ranges::stable_sort(ranked, std::greater{}, [&](const LineChange& change) { return promise[change.station]; });
    ranked.resize(std::min(ranked.size(), most));
    changes.insert(changes.end(), ranked.begin(), ranked.end());
}

/// By station: how long blocks that are done cannot leave for it.
std::vector<double> timeBlockedBy(const Problem& problem, const Schedule& schedule) {
    std::vector<double> blocked(problem.stationCount());
    for (const int block : schedule.order) {
        for (int station = 1; station < problem.stationCount(); ++station) {
            const Visit& before = schedule.at(block, station - 1);
            if (problem.stations[station].waiting < kMaxBlocks)
                blocked[station] += static_cast<double>(before.leave - before.end);
        }
    }
    return blocked;
}

/// By the station at which a lane would begin: the work in each lane of its busiest station.
std::vector<double> loadOfLanes(const Problem& problem, const Schedule& schedule) {
    std::vector<double> loads(problem.stationCount());
    for (int station = 0, first = 0; station < problem.stationCount(); ++station) {
        const Problem::Station& here = problem.stations[station];
        first = here.lanes == 1 || problem.startsSection(station) ? station : first;
        // A single team cannot work in two bays at once.
        const bool hasHands = here.lanes > 1 || here.teams.size() != 1;
        double work = 0;
        for (const int block : schedule.order)
            work += static_cast<double>(schedule.at(block, station).end - schedule.at(block, station).start);
        if (hasHands && here.lanes < kMaxLanes)
            loads[first] = std::max(loads[first], work / here.lanes);
    }
    return loads;
}

/// The free days that follow a working day, between now and the finish.
void addFreeDays(std::vector<LineChange>& changes, const WorkCalendar& calendar, const Plan& plan) {
    const QDateTime now = plan.progress && std::holds_alternative<QString>(plan.progress->now)
                              ? parseWallTime(std::get<QString>(plan.progress->now))
                              : calendar.startTime(plan.now);
    const QDate last = calendar.dayOf(std::max<Minutes>(0, plan.score.makespan - 1));
    const auto isWorked = [&](QDate date) {
        const Minutes midnight = calendar.workingMinutes(wallTime(date));
        const Minutes nextMidnight = calendar.workingMinutes(wallTime(date.addDays(1)));
        return midnight < nextMidnight && calendar.dayOf(nextMidnight - 1) == date;
    };
    int found = 0;
    for (QDate date = now.date().addDays(1); date < last && found < kMostDaysTried; date = date.addDays(1)) {
        // What was worked in the past must stay where it is.
        if (!isWorked(date) && isWorked(date.addDays(-1)) && calendar.workingMinutes(wallTime(date)) >= plan.now) {
            changes.push_back({.kind = LineChange::Kind::OvertimeDay, .date = date});
            ++found;
        }
    }
}

QList<Shift> shiftsOfDayBefore(QDate date, const WeekShifts& week, const DatedShifts& days) {
    const QDate before = date.addDays(-1);
    return days.value(before.toString(Qt::ISODate), week[before.dayOfWeek() - 1]);
}

/// Its section if it has lanes, and else the station alone.
LineSection stretchAt(const Project& project, int station) {
    for (const LineSection& section : sectionsOf(project)) {
        if (section.firstStation == station && !section.lanes.isEmpty())
            return section;
    }
    return {station, 1};
}

QList<int> teamsTiedToLastLane(const Project& project, const LineSection& section) {
    QList<int> teams;
    for (int team = 0; team < project.teams.size() && !section.lanes.isEmpty(); ++team) {
        if (allowedLanes(project.teams[team].lanes, section) == 1U << (section.lanes.size() - 1))
            teams << team;
    }
    return teams;
}

QString freeLaneId(const Project& project) {
    constexpr int kLetters = 26;
    const QStringList taken = laneIds(project);
    for (int number = 0;; ++number) {
        QString id =
            QChar(u'A' + number % kLetters) + (number < kLetters ? QString() : QString::number(number / kLetters + 1));
        if (!taken.contains(id))
            return id;
    }
}

} // namespace

std::vector<LineChange> layoutChangesToTry(const Plan& plan, const Residual& rest) {
    std::vector<LineChange> changes;
    if (rest.schedule.visits.empty())
        return changes;
    addLikeliest(changes, LineChange::Kind::WaitingPlace, timeBlockedBy(rest.problem, rest.schedule), kMostPlacesTried);
    addLikeliest(changes, LineChange::Kind::ExtraLane, loadOfLanes(rest.problem, rest.schedule), kMostLanesTried);
    if (plan.calendar)
        addFreeDays(changes, *plan.calendar, plan);
    return changes;
}

void addTwinOf(Project& project, int team) {
    const Team model = project.teams.at(team);
    Team twin{.efficiency = model.efficiency, .lanes = model.lanes, .shifts = model.shifts, .days = model.days};
    for (int number = 2; twin.id.isEmpty() || indexOfId(project.teams, twin.id) >= 0; ++number) {
        const QString suffix = u'-' + QString::number(number);
        twin.id = model.id + suffix;
        twin.name = model.name.isEmpty() ? QString() : model.name + suffix;
    }
    project.teams.append(twin);
}

void addLaneAt(Project& project, int station) {
    const LineSection section = stretchAt(project, station);
    const QList<int> models = teamsTiedToLastLane(project, section);
    if (section.lanes.isEmpty())
        project.stations[station].lanes << freeLaneId(project);
    const QString lane = freeLaneId(project);
    for (int offset = 0; offset < section.stationCount; ++offset)
        project.stations[station + offset].lanes << lane;
    for (const int model : models) {
        addTwinOf(project, model);
        QStringList& lanes = project.teams.last().lanes;
        std::ranges::replace(lanes, section.lanes.last(), lane);
    }
}

void addOvertimeDay(Project& project, QDate date) {
    if (!project.calendar)
        return;
    const QString day = date.toString(Qt::ISODate);
    Calendar longer = *project.calendar;
    longer.days[day] = shiftsOfDayBefore(date, longer.shifts, longer.days);
    const QDateTime midnight = wallTime(date);
    Progress untouched;
    addOvertime(WorkCalendar(longer).openPeriods(midnight, midnight.addDays(2)), project, untouched);
    project.calendar = longer;
    for (Team& team : project.teams) {
        if (team.shifts && !team.days.contains(day))
            team.days[day] = shiftsOfDayBefore(date, *team.shifts, team.days);
    }
}

ChangeText extraLaneText(const Project& project, int station) {
    const LineSection section = stretchAt(project, station);
    const QString& first = labelOf(project.stations[station]);
    const QString& last = labelOf(project.stations[station + section.stationCount - 1]);
    const auto lanes = std::max<qsizetype>(1, section.lanes.size());
    const QString pattern = teamsTiedToLastLane(project, section).isEmpty()
                                ? LayoutAdvice::tr("%1 lanes instead of %2")
                                : LayoutAdvice::tr("%1 lanes instead of %2, with new teams like those of the last");
    return {section.stationCount == 1 ? LayoutAdvice::tr("Add a lane at %1").arg(first)
                                      : LayoutAdvice::tr("Add a lane from %1 to %2").arg(first, last),
            pattern.arg(QLocale().toString(lanes + 1), QLocale().toString(lanes))};
}

ChangeText overtimeDayText(const Project& project, QDate date) {
    const Calendar calendar = project.calendar.value_or(Calendar());
    QStringList shifts;
    for (const Shift& shift : shiftsOfDayBefore(date, calendar.shifts, calendar.days))
        shifts << shift.opens + u'–' + shift.closes;
    return {LayoutAdvice::tr("Work overtime on %1").arg(QLocale().toString(date, QLocale::LongFormat)),
            LayoutAdvice::tr("%1, as on the day before").arg(shifts.join(", "))};
}

} // namespace panelplan
