#include "core/project/lane_edits.h"

#include "core/project/layout.h"

#include <algorithm>

namespace panelplan {
namespace {

void forEachLaneList(Project& project, const std::function<void(QStringList&)>& visit) {
    for (Team& team : project.teams)
        visit(team.lanes);
    for (Block& block : project.blocks)
        visit(block.lanes);
    for (Rule& rule : project.rules)
        visit(rule.lanes);
}

/// The first free one of A to Z, then of A2 to Z2 and so on. It is taken from then on.
QString takeLaneId(QStringList& taken) {
    for (int number = 0;; ++number) {
        QString id = QChar(u'A' + number % 26) + (number < 26 ? QString() : QString::number(number / 26 + 1));
        if (!taken.contains(id)) {
            taken.append(id);
            return id;
        }
    }
}

bool shareALane(const QStringList& first, const QStringList& second) {
    return std::ranges::any_of(first, [&](const QString& lane) { return second.contains(lane); });
}

void separateSections(LanesByStation& lanes, QStringList taken) {
    Project line;
    for (const QStringList& ofStation : std::as_const(lanes)) {
        line.stations.append({.lanes = ofStation});
        taken += ofStation;
    }
    QStringList earlier;
    for (LineSection section : sectionsOf(line)) {
        if (shareALane(section.lanes, earlier)) {
            for (QString& lane : section.lanes)
                lane = earlier.contains(lane) ? takeLaneId(taken) : lane;
            std::fill_n(lanes.begin() + section.firstStation, section.stationCount, section.lanes);
        }
        earlier += section.lanes;
    }
}

/// The lane that stands for each old one, if any does.
Renames successorsAt(const QStringList& before, const QStringList& after) {
    QStringList added = after;
    added.removeIf([&](const QString& lane) { return before.contains(lane); });
    Renames successors;
    for (const QString& lane : before) {
        if (after.contains(lane))
            successors.insert(lane, lane);
        else if (!added.isEmpty())
            successors.insert(lane, added.takeFirst());
    }
    return successors;
}

} // namespace

LanesByStation lanesByStation(const Project& project) {
    LanesByStation lanes;
    for (const Station& station : project.stations)
        lanes.append(station.lanes);
    return lanes;
}

LanesByStation withLaneCount(const Project& project, int first, int last, int count) {
    QStringList ids;
    for (const LineSection& section : sectionsOf(project)) {
        if (ids.isEmpty() && section.firstStation >= first && section.firstStation + section.stationCount - 1 <= last)
            ids = section.lanes.mid(0, count);
    }
    for (QStringList taken = laneIds(project); ids.size() < count;)
        ids.append(takeLaneId(taken));
    LanesByStation lanes = lanesByStation(project);
    std::fill(lanes.begin() + first, lanes.begin() + last + 1, count > 1 ? ids : QStringList());
    return lanes;
}

LanesByStation withoutLane(const Project& project, const QString& lane) {
    LanesByStation lanes = lanesByStation(project);
    for (QStringList& ofStation : lanes)
        ofStation.removeAll(lane);
    return lanes;
}

LanesByStation withTypedLanes(const Project& project, const QMap<int, QStringList>& typed) {
    LanesByStation lanes = lanesByStation(project);
    const QStringList all = laneIds(project);
    for (const LineSection& section : sectionsOf(project)) {
        QList<QStringList> entries;
        for (int row = section.firstStation; row < section.firstStation + section.stationCount; ++row) {
            if (!typed.contains(row))
                continue;
            lanes[row] = typed[row];
            if (!entries.contains(lanes[row]))
                entries.append(lanes[row]);
        }
        const auto isOfOthers = [&](const QString& lane) {
            return all.contains(lane) && !section.lanes.contains(lane);
        };
        if (!section.lanes.isEmpty() && entries.size() == 1 && !entries[0].isEmpty() &&
            std::ranges::none_of(entries[0], isOfOthers))
            std::fill_n(lanes.begin() + section.firstStation, section.stationCount, entries[0]);
    }
    return lanes;
}

Renames setLanes(Project& project, LanesByStation lanes) {
    const QStringList former = laneIds(project);
    separateSections(lanes, former);
    QMap<QString, QStringList> heirs;
    for (int row = 0; row < project.stations.size(); ++row) {
        Station& station = project.stations[row];
        // A single lane is the station itself. Where all are taken away, that is the first.
        const bool isSingle = lanes[row].size() < 2;
        const Renames successors =
            successorsAt(station.lanes, lanes[row].isEmpty() ? station.lanes.mid(0, 1) : lanes[row]);
        station.outages.removeIf([&](const Window& outage) {
            return station.lanes.contains(outage.lane) && !successors.contains(outage.lane);
        });
        for (Window& outage : station.outages) {
            if (successors.contains(outage.lane))
                outage.lane = isSingle ? QString() : successors[outage.lane];
        }
        for (auto lane = successors.begin(); lane != successors.end() && !isSingle; ++lane) {
            if (!heirs[lane.key()].contains(*lane))
                heirs[lane.key()].append(*lane);
        }
        station.lanes = isSingle ? QStringList() : lanes[row];
    }
    forEachLaneList(project, [&](QStringList& listed) {
        QStringList followed;
        for (const QString& lane : std::as_const(listed))
            followed += heirs.value(lane, {lane});
        followed.removeDuplicates();
        listed = followed;
    });
    dropLostLanes(project, former);

    Renames renames;
    for (auto lane = heirs.cbegin(); lane != heirs.cend(); ++lane) {
        if (lane->size() == 1 && !former.contains(lane->first()))
            renames.insert(lane.key(), lane->first());
    }
    return renames;
}

void renameLanes(Project& project, const Renames& renames) {
    const auto rename = [&](QStringList& lanes) {
        for (QString& lane : lanes)
            lane = renames.value(lane, lane);
    };
    for (Station& station : project.stations) {
        rename(station.lanes);
        for (Window& outage : station.outages)
            outage.lane = renames.value(outage.lane, outage.lane);
    }
    forEachLaneList(project, rename);
}

void dropLostLanes(Project& project, const QStringList& formerLanes) {
    const QStringList kept = laneIds(project);
    forEachLaneList(project, [&](QStringList& listed) {
        listed.removeIf([&](const QString& lane) { return formerLanes.contains(lane) && !kept.contains(lane); });
    });
}

} // namespace panelplan
