#include "core/replan/baseline.h"

#include "core/base/error.h"
#include "core/project/rows_by_id.h"

#include <QCoreApplication>
#include <QSet>

namespace panelplan {
namespace {

class BaselineBuilder {
    Q_DECLARE_TR_FUNCTIONS(BaselineBuilder)

public:
    explicit BaselineBuilder(const Project& project)
        : m_blocks(rowsById(project.blocks)), m_stations(rowsById(project.stations)), m_teams(rowsById(project.teams)),
          m_given(project.blocks.size() * project.stations.size()) {
        m_baseline.schedule.stationCount = static_cast<int>(project.stations.size());
        m_baseline.schedule.visits.resize(m_given.size());
        m_baseline.knows.resize(project.blocks.size());
    }

    void add(const QString& blockId, const QString& stationId, const QString& teamId, Visit visit) {
        m_baseline.makespan = std::max(m_baseline.makespan, visit.end);
        const int block = m_blocks.value(blockId, -1);
        const int station = m_stations.value(stationId, -1);
        if (block < 0 && !m_removed.contains(blockId)) {
            m_removed.insert(blockId);
            m_baseline.removed << blockId;
        }
        visit.team = m_teams.value(teamId, kNoTeam);
        if (block < 0 && station >= 0)
            m_baseline.dropped.emplace_back(station, visit);
        if (block < 0 || station < 0)
            return;
        const int index = block * m_baseline.schedule.stationCount + station;
        if (m_given[index])
            throw Error(tr("The old plan has %1 at %2 twice.").arg(blockId, stationId));
        if (visit.arrive < 0 || visit.start < visit.arrive || visit.end < visit.start) {
            throw Error(tr("In the old plan, the arrival, start and end of %1 at %2 are not in this order.")
                            .arg(blockId, stationId));
        }
        m_given[index] = true;
        m_baseline.schedule.visits[index] = visit;
        if (!m_baseline.knows[block])
            m_baseline.schedule.order.push_back(block);
        m_baseline.knows[block] = true;
    }

    /// A station that is new to the line was passed in no time.
    Baseline finish() {
        Schedule& schedule = m_baseline.schedule;
        for (const int block : schedule.order) {
            const auto given = m_given.begin() + block * schedule.stationCount;
            Minutes time = schedule.at(block, static_cast<int>(std::find(given, m_given.end(), true) - given)).arrive;
            for (int station = 0; station < schedule.stationCount; ++station) {
                if (!given[station])
                    schedule.at(block, station) = {kNoTeam, time, time, time, time};
                time = schedule.at(block, station).leave;
            }
        }
        return std::move(m_baseline);
    }

private:
    QHash<QString, int> m_blocks;
    QHash<QString, int> m_stations;
    QHash<QString, int> m_teams;
    std::vector<bool> m_given;
    QSet<QString> m_removed;
    Baseline m_baseline;
};

} // namespace

Baseline baselineOf(const QList<ScheduleRow>& rows, const Project& project) {
    BaselineBuilder builder(project);
    for (const ScheduleRow& row : rows)
        builder.add(row.block, row.station, row.team, {kNoTeam, row.arrive, row.start, row.end, row.leave});
    Baseline baseline = builder.finish();
    if (baseline.schedule.order.empty() && !rows.isEmpty())
        throw Error(BaselineBuilder::tr("The old plan has none of this project's blocks at any of its stations."));
    return baseline;
}

Baseline baselineOf(const Plan& released, const Project& project) {
    BaselineBuilder builder(project);
    const Project& old = released.project;
    for (const int block : released.schedule.order) {
        for (int station = 0; station < released.schedule.stationCount; ++station) {
            const Visit& visit = released.schedule.at(block, station);
            builder.add(old.blocks[block].id, old.stations[station].id,
                        visit.team == kNoTeam ? QString() : old.teams[visit.team].id, visit);
        }
    }
    return builder.finish();
}

} // namespace panelplan
