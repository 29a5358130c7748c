#include "core/replan/floor_jobs.h"

#include "core/plan/records.h"
#include "core/project/layout.h"

#include <algorithm>

namespace panelplan {
namespace {

/// A sheet comes back as actuals, so a name that could be taken for another record gives way to the id.
template <class Record>
QStringList tellingNames(const QList<Record>& records) {
    QStringList names;
    for (const Record& record : records) {
        const QString name = labelOf(record).simplified();
        const auto isTwin = [&](const Record& other) {
            return &other != &record && (other.id.simplified() == name || other.name.simplified() == name);
        };
        names << (name.isEmpty() || std::ranges::any_of(records, isTwin) ? record.id : labelOf(record));
    }
    return names;
}

} // namespace

FloorJobs::FloorJobs(const Plan& plan, const Plan& handedOut)
    : m_plan(plan), m_stationNames(tellingNames(plan.project.stations)), m_teamNames(tellingNames(plan.project.teams)) {
    const Project& project = plan.project;
    const Records records = recordsOf(plan);
    const bool isDated = plan.calendar && handedOut.calendar;
    for (const int block : plan.schedule.order) {
        for (int station = 0; station < plan.schedule.stationCount; ++station) {
            const Visit& visit = plan.schedule.at(block, station);
            if (visit.end == visit.start)
                continue;
            FloorJob job{.visit = {block, station},
                         .place = {visit.team == kNoTeam ? QString() : project.teams[visit.team].id,
                                   project.stations[station].id, laneId(project, station, visit.lane)},
                         .span = {visit.start, visit.end},
                         .takenOver = stintOf(plan.problem, visit, station, records.of(block, station)).from};
            if (isDated) {
                job.start = plan.calendar->startTime(visit.start);
                job.end = plan.calendar->endTime(visit.end);
            }
            if (isDated && &plan != &handedOut) {
                job.span = {handedOut.calendar->workingMinutes(job.start), handedOut.calendar->workingMinutes(job.end)};
                job.takenOver = job.span.from;
            }
            m_jobs.push_back(std::move(job));
        }
    }
    std::ranges::stable_sort(m_jobs, {}, &FloorJob::takenOver);
    for (std::size_t index = 0; index < m_jobs.size(); ++index)
        m_places.insert({blockOf(m_jobs[index]).id, m_jobs[index].place.station}, index);
}

const FloorJob* FloorJobs::find(const QString& block, const QString& station) const {
    const auto found = m_places.constFind({block, station});
    return found == m_places.cend() ? nullptr : &m_jobs[*found];
}

QString FloorJobs::teamOf(const FloorJob& job) const {
    return m_teamNames.value(m_plan.schedule.at(job.visit.block, job.visit.station).team);
}

SheetLine FloorJobs::lineOf(const FloorJob& job) const {
    const Block& block = blockOf(job);
    return {.block = block.id,
            .blockName = block.name == block.id ? QString() : block.name,
            .station = m_stationNames[job.visit.station],
            .lane = job.place.lane,
            .team = teamOf(job),
            .span = job.span};
}

} // namespace panelplan
