#include "core/project/layout.h"

#include "core/project/rules.h"

#include <algorithm>

namespace panelplan {
namespace {

bool areSameLanes(QStringList first, QStringList second) {
    first.sort();
    second.sort();
    return first == second;
}

} // namespace

QList<LineSection> sectionsOf(const Project& project) {
    QList<LineSection> sections;
    for (int station = 0; station < project.stations.size(); ++station) {
        const QStringList& lanes = project.stations[station].lanes;
        if (sections.isEmpty() || !areSameLanes(sections.last().lanes, lanes))
            sections.append({.firstStation = station, .lanes = lanes});
        ++sections.last().stationCount;
    }
    return sections;
}

std::uint32_t allowedLanes(const QStringList& listed, const LineSection& section) {
    static_assert(kMaxLanes < 32);
    const qsizetype count = std::min<qsizetype>(section.lanes.size(), kMaxLanes);
    std::uint32_t named = 0;
    for (qsizetype lane = 0; lane < count; ++lane) {
        if (listed.contains(section.lanes[lane]))
            named |= 1U << lane;
    }
    return named != 0 ? named : (1U << std::max<qsizetype>(count, 1)) - 1;
}

std::uint32_t lanesOfBlock(const Project& project, const Block& block, const LineSection& section) {
    std::uint32_t lanes = allowedLanes(block.lanes, section);
    for (const Rule& rule : project.rules) {
        if (isInForce(rule, Rule::Kind::Lane) && picks(rule, block))
            lanes &= allowedLanes(rule.lanes, section);
    }
    return lanes;
}

QString laneId(const Project& project, int station, int lane) {
    // No lane belongs to two sections, so one lane tells whether a neighbour has the same ones.
    const QStringList& lanes = project.stations[station].lanes;
    while (station > 0 && !lanes.isEmpty() && project.stations[station - 1].lanes.contains(lanes.first()))
        --station;
    return project.stations[station].lanes.value(lane);
}

QStringList laneIds(const Project& project) {
    QStringList ids;
    for (const Station& station : project.stations)
        ids += station.lanes;
    ids.removeDuplicates();
    return ids;
}

bool hasLanes(const Project& project) {
    return std::ranges::any_of(project.stations, [](const Station& station) { return !station.lanes.isEmpty(); });
}

bool hasWaitingPlaces(const Project& project) {
    return std::ranges::any_of(project.stations, [](const Station& station) { return station.waiting != 0; });
}

} // namespace panelplan
