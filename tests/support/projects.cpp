#include "tests/support/projects.h"

#include "core/engine/bounds/lower_bound.h"
#include "core/engine/support/random.h"
#include "core/engine/timing/dispatcher.h"
#include "core/project/validation.h"

#include <numeric>

namespace panelplan::test {
namespace {

template <class Value, std::size_t Count>
Value oneOf(Random& random, const std::array<Value, Count>& values) {
    return values[random.below(Count)];
}

QList<Window> randomWindows(Random& random, double horizon) {
    QList<Window> windows;
    while (random.chance(0.35)) {
        const double from = random.below(static_cast<int>(4 * horizon) + 1) / 4.0;
        windows.append({from, from + random.between(1, 32) / 4.0});
    }
    return windows;
}

void addTeams(Project& project, Random& random, int count) {
    constexpr std::array kEfficiencies{0.75, 0.8, 0.9, 1.0, 1.1, 1.25};
    for (int team = 0; team < count; ++team)
        project.teams.append({.id = QStringLiteral("T%1").arg(team + 1)});
    for (int station = 0; count > 0 && station < project.stations.size(); ++station) {
        for (int team = 0; team < count; ++team) {
            if (team == station % count || random.chance(1.5 / count))
                project.teams[team].efficiency[project.stations[station].id] = oneOf(random, kEfficiencies);
        }
    }
}

Block randomBlock(const Project& project, Random& random, const QString& id, bool withZeros) {
    Block block{.id = id};
    for (const Station& station : project.stations) {
        if (!withZeros || random.chance(0.9))
            block.hours[station.id] = random.between(2, 20) / 2.0;
    }
    for (const Part& part : project.parts) {
        if (!withZeros || random.chance(0.85))
            block.parts[part.id] = random.between(1, static_cast<int>(*part.rate * 10));
    }
    return block;
}

void addRules(Project& project, Random& random) {
    const double horizon = 6.0 * static_cast<double>(project.blocks.size() + project.stations.size());
    for (Station& station : project.stations)
        station.outages = randomWindows(random, horizon);
    for (Team& team : project.teams)
        team.absences = randomWindows(random, horizon);
    // The rules on order are drawn from one hidden order, so that they cannot contradict each other.
    std::vector<int> hidden(project.blocks.size());
    std::iota(hidden.begin(), hidden.end(), 0);
    random.shuffle(hidden);
    for (int position = 0; position < std::ssize(hidden); ++position) {
        Block& block = project.blocks[hidden[position]];
        if (random.chance(0.2))
            block.release = random.below(6 * position + 6) * 1.0;
        if (random.chance(0.5))
            block.due = 7.0 * static_cast<double>(position + project.stations.size()) + random.between(-6, 12);
        if (position > 0 && random.chance(0.2))
            block.after << project.blocks[hidden[random.below(position)]].id;
        if (random.chance(0.1))
            block.position = position + 1;
        for (const Team& team : project.teams) {
            const QString& station = project.stations[random.below(static_cast<int>(project.stations.size()))].id;
            if (team.efficiency.contains(station) && random.chance(0.15))
                block.teams[station] = team.id;
        }
    }
}

Calendar twoShiftCalendar() {
    Calendar calendar{.start = QStringLiteral("2027-03-22T07:30"), .holidays = {QStringLiteral("2027-03-26")}};
    for (int day = 0; day < 5; ++day)
        calendar.shifts[day] = {{"07:30", "12:00"}, {"13:00", "17:30"}};
    calendar.shifts[1].append(Shift{"22:00", "04:00"});
    return calendar;
}

} // namespace

QString dataPath(const QString& name) {
    return QStringLiteral(PANELPLAN_TEST_DATA "/") + name;
}

Project exampleProject() {
    return {.name = "example",
            .stations = {{.id = "S1"}, {.id = "S2"}},
            .teams = {{.id = "A", .efficiency = {{"S1", 1}, {"S2", 1}}}, {.id = "B", .efficiency = {{"S2", 1.25}}}},
            .parts = {{.id = "Frame", .station = "S2", .rate = 1, .capacity = 2}},
            .blocks = {{.id = "X", .hours = {{"S1", 3}, {"S2", 5}}, .parts = {{"Frame", 4}}},
                       {.id = "Y", .hours = {{"S1", 2}, {"S2", 5}}, .parts = {{"Frame", 3}}, .after = {"X"}}}};
}

PlanPtr examplePlan() {
    return planAsEntered(exampleProject());
}

Project randomProject(std::uint64_t seed, const LineShape& shape) {
    Random random(seed);
    Project project{.name = QStringLiteral("synthetic %1").arg(seed)};
    for (int station = 0; station < shape.stations; ++station)
        project.stations.append({.id = QStringLiteral("S%1").arg(station + 1)});
    addTeams(project, random, shape.teams);
    for (int part = 0; part < shape.parts; ++part) {
        const double rate = oneOf(random, std::array{1.0, 2.0, 3.0, 7.0, 7.5});
        const int capacity = random.between(0, static_cast<int>(rate * 10));
        project.parts.append({.id = QStringLiteral("R%1").arg(part + 1),
                              .station = project.stations[random.below(shape.stations)].id,
                              .rate = rate,
                              .capacity = capacity,
                              .stock = 1.0 * random.between(0, capacity)});
    }
    for (int block = 0; block < shape.blocks; ++block)
        project.blocks.append(randomBlock(project, random, QStringLiteral("B%1").arg(block + 101), shape.everyRule));
    if (shape.everyRule)
        addRules(project, random);
    if (shape.calendar)
        project.calendar = twoShiftCalendar();
    return project;
}

PlanPtr planAsEntered(const Project& project) {
    const Problem problem = compile(project);
    const Schedule schedule = scheduleAsEntered(problem);
    return makePlan(project, schedule,
                    {.lowerBound = lowerBound(problem).makespan, .asEntered = scoreOf(problem, schedule)});
}

} // namespace panelplan::test
