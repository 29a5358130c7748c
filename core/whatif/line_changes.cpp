#include "core/whatif/line_changes.h"

#include "core/project/rules.h"
#include "core/whatif/layout_changes.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

using ChangeKind = LineChange::Kind;

constexpr double kFasterFabrication = 1.25;
constexpr std::size_t kMostTrainings = 64;
constexpr std::size_t kMostExtraTeams = 16;

struct ScheduleUse {
    std::vector<double> held; ///< By station: the minutes from arrival to end, of visits that need a team.
    std::vector<double> busy; ///< By team: the share of the time in which it works.
};

ScheduleUse useOf(const Problem& problem, const Schedule& schedule) {
    ScheduleUse use{std::vector<double>(problem.stationCount()), std::vector<double>(problem.teamCount())};
    const auto span = static_cast<double>(std::max<Minutes>(1, scoreOf(problem, schedule).makespan));
    for (const int block : schedule.order) {
        for (int station = 0; station < problem.stationCount(); ++station) {
            const Visit& visit = schedule.at(block, station);
            if (visit.team == kNoTeam)
                continue;
            use.held[station] += static_cast<double>(visit.end - visit.arrive);
            use.busy[visit.team] += static_cast<double>(visit.end - visit.start) / span;
        }
    }
    return use;
}

template <class Promise>
void keepLikeliest(std::vector<LineChange>& changes, std::size_t count, Promise promise) {
    std::ranges::stable_sort(changes, std::greater{}, promise);
    changes.resize(std::min(changes.size(), count));
}

std::vector<LineChange> partChanges(const Problem& problem) {
    std::vector<LineChange> changes;
    for (int type = 0; type < problem.partCount(); ++type) {
        const Problem::Part& part = problem.parts[type];
        double largestNeed = 0;
        for (const Problem::Block& block : problem.blocks)
            largestNeed = std::max(largestNeed, block.pieces[type]);
        if (largestNeed == 0)
            continue;
        changes.push_back({ChangeKind::LargerBuffer, type, -1, std::ceil(std::max(2 * part.capacity, largestNeed))});
        changes.push_back({ChangeKind::FasterFabrication, type, -1, kFasterFabrication * part.rate});
    }
    return changes;
}

/// A team that learns a station is taken to be as fast as the slowest that works there now.
std::vector<LineChange> trainings(const Problem& problem, const ScheduleUse& use) {
    std::vector<LineChange> changes;
    for (int station = 0; station < problem.stationCount(); ++station) {
        if (use.held[station] == 0)
            continue;
        const auto efficiency = [&](int team) { return problem.teams[team].efficiency[station]; };
        const double slowest = efficiency(std::ranges::min(problem.stations[station].teams, {}, efficiency));
        for (int team = 0; team < problem.teamCount(); ++team) {
            if (efficiency(team) == 0)
                changes.push_back({ChangeKind::TeachStation, team, station, slowest});
        }
    }
    keepLikeliest(changes, kMostTrainings,
                  [&](const LineChange& change) { return use.held[change.station] * (1 - use.busy[change.subject]); });
    return changes;
}

Problem::Team twinOf(Problem::Team model) {
    model.absences.clear();
    return model;
}

std::vector<LineChange> extraTeams(const Problem& problem, const ScheduleUse& use) {
    std::vector<LineChange> changes;
    for (int team = 0; team < problem.teamCount() && problem.teamCount() < kMaxTeams; ++team) {
        const Problem::Team twin = twinOf(problem.teams[team]);
        const bool isNew = std::ranges::none_of(
            changes, [&](const LineChange& change) { return twinOf(problem.teams[change.subject]) == twin; });
        if (isNew && std::ranges::max(twin.efficiency) > 0)
            changes.push_back({ChangeKind::ExtraTeam, team});
    }
    keepLikeliest(changes, kMostExtraTeams, [&](const LineChange& change) { return use.busy[change.subject]; });
    return changes;
}

QString stationsOf(const Team& team, const Project& project) {
    QStringList labels;
    for (const Station& station : project.stations) {
        if (team.efficiency.value(station.id) > 0)
            labels << labelOf(station);
    }
    return QLocale().createSeparatedList(labels);
}

} // namespace

std::vector<LineChange> changesToTry(const Problem& problem, const Schedule& schedule) {
    if (schedule.visits.empty())
        return {};
    const ScheduleUse use = useOf(problem, schedule);
    std::vector<LineChange> changes = partChanges(problem);
    std::ranges::copy(extraTeams(problem, use), std::back_inserter(changes));
    std::ranges::copy(trainings(problem, use), std::back_inserter(changes));
    return changes;
}

Project withChange(Project project, const LineChange& change) {
    switch (change.kind) {
    case ChangeKind::LargerBuffer:
        project.parts[change.subject].capacity = change.value;
        break;
    case ChangeKind::FasterFabrication:
        project.parts[change.subject].rate = change.value;
        break;
    case ChangeKind::TeachStation:
        project.teams[change.subject].efficiency[project.stations[change.station].id] = change.value;
        break;
    case ChangeKind::ExtraTeam:
        addTwinOf(project, change.subject);
        break;
    case ChangeKind::WaitingPlace:
        ++project.stations[change.station].waiting;
        break;
    case ChangeKind::ExtraLane:
        addLaneAt(project, change.station);
        break;
    case ChangeKind::OvertimeDay:
        addOvertimeDay(project, change.date);
        break;
    case ChangeKind::RuleOff:
        project.rules[change.subject].off = true;
        break;
    }
    return project;
}

Problem withChange(Problem problem, const LineChange& change) {
    switch (change.kind) {
    case ChangeKind::LargerBuffer:
        problem.parts[change.subject].capacity = change.value;
        break;
    case ChangeKind::FasterFabrication:
        problem.parts[change.subject].rate = change.value;
        break;
    case ChangeKind::TeachStation: {
        problem.teams[change.subject].efficiency[change.station] = change.value;
        std::vector<int>& teams = problem.stations[change.station].teams;
        teams.insert(std::ranges::lower_bound(teams, change.subject), change.subject);
        break;
    }
    case ChangeKind::ExtraTeam:
        problem.start.teamsFree.push_back(0);
        problem.teams.push_back(twinOf(problem.teams[change.subject]));
        for (int station = 0; station < problem.stationCount(); ++station) {
            if (problem.teams.back().efficiency[station] > 0)
                problem.stations[station].teams.push_back(problem.teamCount() - 1);
        }
        break;
    default:
        break;
    }
    return problem;
}

ChangeText textOf(const LineChange& change, const Project& project) {
    const auto number = [](double value) { return QLocale().toString(value, 'g', 6); };
    switch (change.kind) {
    case ChangeKind::LargerBuffer: {
        const Part& part = project.parts[change.subject];
        return {QCoreApplication::translate("Advice", "Enlarge the buffer for %1").arg(labelOf(part)),
                QCoreApplication::translate("Advice", "Room for %1 pieces instead of %2")
                    .arg(number(change.value), number(*part.capacity))};
    }
    case ChangeKind::FasterFabrication: {
        const Part& part = project.parts[change.subject];
        return {QCoreApplication::translate("Advice", "Fabricate %1 faster").arg(labelOf(part)),
                QCoreApplication::translate("Advice", "%1 pieces an hour instead of %2")
                    .arg(number(change.value), number(*part.rate))};
    }
    case ChangeKind::TeachStation:
        return {QCoreApplication::translate("Advice", "Teach %1 to work at %2")
                    .arg(labelOf(project.teams[change.subject]), labelOf(project.stations[change.station])),
                QCoreApplication::translate("Advice", "At efficiency %1, like the slowest team there")
                    .arg(number(change.value))};
    case ChangeKind::ExtraTeam: {
        const Team& team = project.teams[change.subject];
        return {QCoreApplication::translate("Advice", "Add a team like %1").arg(labelOf(team)),
                QCoreApplication::translate("Advice", "Qualified for %1").arg(stationsOf(team, project))};
    }
    case ChangeKind::WaitingPlace: {
        const Station& station = project.stations[change.station];
        return {QCoreApplication::translate("Advice", "Add a waiting place in front of %1").arg(labelOf(station)),
                QCoreApplication::translate("Advice", "Waiting places: %1 instead of %2")
                    .arg(number(station.waiting + 1), number(station.waiting))};
    }
    case ChangeKind::ExtraLane:
        return extraLaneText(project, change.station);
    case ChangeKind::OvertimeDay:
        return overtimeDayText(project, change.date);
    case ChangeKind::RuleOff:
        return {QCoreApplication::translate("Advice", "Without “%1”").arg(ruleText(project.rules[change.subject])), {}};
    }
    return {};
}

} // namespace panelplan
