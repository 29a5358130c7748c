#include "core/study/generate.h"

#include "core/engine/support/random.h"

#include <algorithm>
#include <numeric>

namespace panelplan {
namespace {

// Separate streams keep the hours the same whatever the teams, and the parts too.
enum Stream : std::uint64_t { kHoursStream, kTeamsStream, kPartsStream };

void addTeams(Project& project, int count, Random random) {
    const auto stations = static_cast<int>(project.stations.size());
    for (int team = 0; team < count; ++team)
        project.teams.append({.id = QString("T%1").arg(team + 1)});
    const auto qualify = [&](int team, int station) {
        project.teams[team].efficiency[project.stations[station].id] = random.between(16, 25) / 20.0;
    };
    for (int index = 0; count > 0 && index < std::max(count, stations); ++index)
        qualify(index % count, index % stations);
    for (int team = 0; team < count; ++team) {
        for (int further = random.between(1, 2); further > 0; --further)
            qualify(team, random.below(stations));
    }
}

double busiestStationHours(const Project& project) {
    double most = 1;
    for (const Station& station : project.stations) {
        double hours = 0;
        for (const Block& block : project.blocks)
            hours += block.hours.value(station.id);
        most = std::max(most, hours);
    }
    return most;
}

void addParts(Project& project, int count, Random random) {
    const double lineHours = busiestStationHours(project);
    std::vector<int> stations(project.stations.size());
    std::iota(stations.begin(), stations.end(), 0);
    random.shuffle(stations);
    for (int index = 0; index < count; ++index) {
        Part part{.id = QString("R%1").arg(index + 1),
                  .station = project.stations[stations[index % stations.size()]].id};
        double total = 0;
        for (Block& block : project.blocks)
            total += block.parts[part.id] = random.between(5, 30);
        const double rate = std::max(total, 1.0) / (lineHours * random.uniform(0.9, 1.2));
        part.rate = QString::number(rate, 'g', 2).toDouble();
        part.capacity = random.between(15, 30);
        project.parts.append(part);
    }
}

} // namespace

Project generateLine(int blocks, int stations, HoursKind hours, std::uint64_t seed) {
    Random random(seed, kHoursStream);
    Project project{
        .name = QString("Synthetic line, %1 blocks on %2 stations, seed %3").arg(blocks).arg(stations).arg(seed)};
    std::vector<double> typical;
    for (int station = 0; station < stations; ++station) {
        project.stations.append({.id = QString("S%1").arg(station + 1)});
        typical.push_back(random.uniform(3.5, 6.5));
    }
    for (int index = 0; index < blocks; ++index) {
        Block block{.id = QString("B%1").arg(index + 1)};
        const double size = random.uniform(0.7, 1.3);
        for (int station = 0; station < stations; ++station) {
            block.hours[project.stations[station].id] =
                hours == HoursKind::Uniform ? random.between(1, 99)
                                            : std::round(2 * typical[station] * size * random.uniform(0.7, 1.3)) / 2;
        }
        project.blocks.append(block);
    }
    return project;
}

int usualTeamCount(const Project& project) {
    return static_cast<int>(4 * project.stations.size() + 4) / 5;
}

Project withTeamsAndParts(Project project, int teams, int parts, std::uint64_t seed) {
    addTeams(project, teams, Random(seed, kTeamsStream));
    addParts(project, parts, Random(seed, kPartsStream));
    return project;
}

} // namespace panelplan
