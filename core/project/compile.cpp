#include "core/base/error.h"
#include "core/project/rows_by_id.h"
#include "core/project/validation.h"
#include "core/project/work_calendar.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

constexpr int kErrorsShown = 10;

void requireNoErrors(const QList<Finding>& findings) {
    QStringList messages;
    int errors = 0;
    for (const Finding& finding : findings) {
        if (finding.severity == Finding::Severity::Error && ++errors <= kErrorsShown)
            messages.append(finding.message);
    }
    if (errors > kErrorsShown)
        messages.append(QCoreApplication::translate("Validation", "Further errors: %L1").arg(errors - kErrorsShown));
    if (errors > 0)
        throw Error(messages.join(u'\n'));
}

/// Turns a valid project into numbers.
class Compiler {
public:
    explicit Compiler(const Project& project)
        : m_project(project), m_calendar(calendarOf(project)), m_stations(rowsById(project.stations)),
          m_teams(rowsById(project.teams)), m_parts(rowsById(project.parts)), m_blocks(rowsById(project.blocks)) {}

    [[nodiscard]] Problem problem() const {
        Problem result;
        for (const Station& station : m_project.stations)
            result.stations.push_back({.outages = intervals(station.outages)});
        for (const Team& team : m_project.teams) {
            const std::vector<double> efficiency = byRow(team.efficiency, m_stations);
            for (int station = 0; station < result.stationCount(); ++station) {
                if (efficiency[station] > 0)
                    result.stations[station].teams.push_back(result.teamCount());
            }
            result.teams.push_back({efficiency, intervals(team.absences)});
            result.start.teamsFree.push_back(0);
        }
        for (const Part& part : m_project.parts) {
            const int station = m_stations[part.station];
            result.stations[station].parts.push_back(result.partCount());
            result.parts.push_back({station, *part.rate, *part.capacity});
            result.start.stores.push_back({part.stock});
        }
        for (const Block& block : m_project.blocks)
            result.blocks.push_back(compiled(block));
        return result;
    }

private:
    static std::vector<double> byRow(const QMap<QString, double>& values, const QHash<QString, int>& rows) {
        std::vector<double> result(rows.size());
        for (auto value = values.begin(); value != values.end(); ++value)
            result[rows[value.key()]] = *value;
        return result;
    }

    [[nodiscard]] std::vector<Interval> intervals(const QList<Window>& windows) const {
        std::vector<Interval> result;
        for (const Window& window : windows)
            result.push_back({minutesOf(window.from, m_calendar), minutesOf(window.to, m_calendar)});
        return merged(std::move(result));
    }

    [[nodiscard]] Problem::Block compiled(const Block& block) const {
        Problem::Block result{.pieces = byRow(block.parts, m_parts)};
        for (const double hours : byRow(block.hours, m_stations))
            result.work.push_back({.hours = hours, .needsTeam = hours > 0 && !m_teams.isEmpty()});
        for (auto pin = block.teams.begin(); pin != block.teams.end(); ++pin) {
            if (Problem::Work& work = result.work[m_stations[pin.key()]]; work.needsTeam)
                work.pinnedTeam = m_teams[*pin];
        }
        if (block.release)
            result.release = minutesOf(*block.release, m_calendar);
        if (block.due)
            result.due = minutesOf(*block.due, m_calendar);
        for (const QString& earlier : block.after)
            result.after.push_back(m_blocks[earlier]);
        std::ranges::sort(result.after);
        result.after.erase(std::unique(result.after.begin(), result.after.end()), result.after.end());
        if (block.position)
            result.firstPosition = result.lastPosition = *block.position - 1;
        return result;
    }

    const Project& m_project;
    std::optional<WorkCalendar> m_calendar;
    QHash<QString, int> m_stations;
    QHash<QString, int> m_teams;
    QHash<QString, int> m_parts;
    QHash<QString, int> m_blocks;
};

} // namespace

Problem compile(const Project& project) {
    requireNoErrors(validate(project));
    return Compiler(project).problem();
}

} // namespace panelplan
