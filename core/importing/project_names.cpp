#include "core/importing/project_names.h"

#include "core/importing/vocabulary.h"

namespace panelplan {

RecordLookup stationLookup(const Project& project) {
    RecordLookup lookup(project.stations);
    for (const Station& station : project.stations)
        lookup.add(station.id, keyWithout(Term::Hours, station.id));
    return lookup;
}

RecordLookup laneLookup(const Project& project) {
    RecordLookup lookup;
    for (const Station& station : project.stations) {
        for (const QString& lane : station.lanes)
            lookup.add(lane);
    }
    return lookup;
}

} // namespace panelplan
