#include "app/pages/replan/placements.h"

#include "core/base/error.h"
#include "core/project/layout.h"
#include "core/project/rows_by_id.h"
#include "core/replan/news.h"

#include <QCoreApplication>

#include <map>

namespace panelplan {
namespace {

struct Placing {
    Q_DECLARE_TR_FUNCTIONS(Placing)
};

/// A block's records by station.
using RecordsAlong = std::map<int, Actual>;

/// The lane that any record names for the station's section.
QString recordedLane(const Station& station, const RecordsAlong& records) {
    for (const auto& [where, actual] : records) {
        if (station.lanes.contains(actual.lane))
            return actual.lane;
    }
    return {};
}

bool showsPresence(const Actual& actual) {
    return actual.waiting || actual.arrived || actual.start || actual.end || actual.hoursToGo;
}

std::optional<Placement> placementIn(const Project& project, const RecordsAlong& records) {
    auto last =
        std::find_if(records.rbegin(), records.rend(), [](const auto& record) { return showsPresence(record.second); });
    if (last == records.rend())
        last = records.rbegin();
    const auto& [station, actual] = *last;
    if (station == 0 && !showsPresence(actual))
        return std::nullopt;
    Placement placement{actual.block, {station, recordedLane(project.stations[station], records)}};
    if (actual.waiting) {
        placement.place.isQueue = true;
        if (placesOf(project).contains(LinePlace{station, {}, true}))
            placement.place.lane.clear();
    } else if (actual.end || actual.hoursToGo == 0.0) {
        placement.state = Placement::State::Done;
        if (station + 1 == project.stations.size())
            placement.place = {station + 1};
    } else if (actual.start || actual.hoursToGo) {
        placement.state = Placement::State::UnderWay;
        placement.hoursToGo = actual.hoursToGo.value_or(0);
        placement.team = actual.handedTo.isEmpty() ? actual.team : actual.handedTo;
    }
    return placement;
}

double hoursAt(const Project& project, const QString& block, int station) {
    return project.blocks.value(indexOfId(project.blocks, block)).hours.value(project.stations[station].id);
}

void requireRoom(const Project& project, const QList<Placement>& placements, const LinePlace& place) {
    QStringList there;
    for (const Placement& other : placements) {
        if (other.place == place)
            there << other.block;
    }
    if (there.size() >= (place.isQueue ? project.stations[place.station].waiting : 1))
        throw Error(Placing::tr("%1 is already taken by %2.").arg(placeName(project, place), there.join(", ")));
}

} // namespace

QList<LinePlace> placesOf(const Project& project) {
    QList<LinePlace> places;
    for (const LineSection& section : sectionsOf(project)) {
        const QStringList lanes = section.lanes.isEmpty() ? QStringList(QString()) : section.lanes;
        for (int station = section.firstStation; station < section.firstStation + section.stationCount; ++station) {
            if (station > 0 && project.stations[station].waiting > 0) {
                for (const QString& lane : station == section.firstStation ? QStringList(QString()) : lanes)
                    places.append({station, lane, true});
            }
            for (const QString& lane : lanes)
                places.append({station, lane});
        }
    }
    return places;
}

QString placeName(const Project& project, const LinePlace& place) {
    if (place.station == project.stations.size())
        return Placing::tr("Has left the line");
    const QString& station = labelOf(project.stations[place.station]);
    const QString spot = place.lane.isEmpty() ? station : Placing::tr("%1, lane %2").arg(station, place.lane);
    return place.isQueue ? Placing::tr("Waiting place before %1").arg(spot) : spot;
}

QString placementStateText(Placement::State state) {
    return state == Placement::State::NotBegun   ? Placing::tr("Not begun")
           : state == Placement::State::UnderWay ? Placing::tr("Under way")
                                                 : Placing::tr("Done");
}

bool isAtStation(const Project& project, const LinePlace& place) {
    return !place.isQueue && place.station < project.stations.size();
}

QList<Placement> placementsOf(const Project& project, const Progress& progress) {
    const QHash<QString, int> rows = rowsById(project.blocks);
    std::map<int, RecordsAlong> byBlock;
    for (const Actual& actual : progress.actuals) {
        if (const int station = indexOfId(project.stations, actual.station);
            station >= 0 && rows.contains(actual.block))
            byBlock[rows[actual.block]][station] = actual;
    }
    QList<Placement> placements;
    for (const auto& [block, records] : byBlock) {
        if (const std::optional<Placement> placement = placementIn(project, records))
            placements.append(*placement);
    }
    return placements;
}

void placeBlock(const Project& project, Progress& progress, const QString& block, const LinePlace& place) {
    const QList<Placement> placements = placementsOf(project, progress);
    if (std::ranges::any_of(placements, [&](const Placement& old) { return old.block == block && old.place == place; }))
        return;
    if (place.station == project.stations.size()) {
        takeOffLine(progress, block);
        return setActual(progress, {.block = block, .station = project.stations.last().id, .hoursToGo = 0});
    }
    requireRoom(project, placements, place);
    takeOffLine(progress, block);
    const bool hasWork = !place.isQueue && hoursAt(project, block, place.station) > 0;
    correctPlacement(project, progress,
                     {block, place, hasWork ? Placement::State::UnderWay : Placement::State::NotBegun});
}

void correctPlacement(const Project& project, Progress& progress, const Placement& placement) {
    const LinePlace& place = placement.place;
    const Actual old = actualOf(progress, placement.block, project.stations[place.station].id);
    Actual actual{.block = old.block, .station = old.station, .lane = place.lane, .unknown = old.unknown};
    if (placement.state == Placement::State::NotBegun) {
        (place.isQueue ? actual.waiting : actual.arrived) = true;
    } else if (placement.state == Placement::State::Done) {
        actual.start = old.start;
        actual.hoursToGo = 0;
    } else {
        constexpr double kLeastHours = 0.1;
        actual.start = old.start;
        actual.team = placement.team;
        actual.hoursToGo = placement.hoursToGo > 0
                               ? placement.hoursToGo
                               : std::max(kLeastHours, hoursAt(project, placement.block, place.station));
    }
    setActual(progress, actual);
}

void takeOffLine(Progress& progress, const QString& block) {
    progress.actuals.removeIf([&](const Actual& actual) { return actual.block == block; });
}

void correctNow(Progress& progress, const Moment& now) {
    for (Actual& actual : progress.actuals) {
        if (actual.asOf == progress.now)
            actual.asOf = now;
    }
    for (StockCount& count : progress.counts) {
        if (count.at == progress.now)
            count.at = now;
    }
    progress.now = now;
}

} // namespace panelplan
