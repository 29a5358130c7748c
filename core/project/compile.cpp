#include "core/base/error.h"
#include "core/project/layout.h"
#include "core/project/rows_by_id.h"
#include "core/project/rules.h"
#include "core/project/validation.h"
#include "core/project/work_calendar.h"
#include "core/project/working_time.h"

#include <QCoreApplication>

#include <algorithm>
#include <map>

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
          m_teams(rowsById(project.teams)), m_parts(rowsById(project.parts)), m_blocks(rowsById(project.blocks)),
          m_sections(sectionsOf(project)) {}

    [[nodiscard]] Problem problem() const {
        Problem result;
        for (int section = 0; section < m_sections.size(); ++section) {
            for (const Station& station :
                 m_project.stations.mid(m_sections[section].firstStation, m_sections[section].stationCount))
                result.stations.push_back(compiled(station, section));
        }
        for (const Team& team : m_project.teams) {
            std::vector<double> efficiency = byRow(team.efficiency, m_stations);
            for (int station = 0; station < result.stationCount(); ++station) {
                if (m_project.stations[station].unmanned)
                    efficiency[station] = 0;
                if (efficiency[station] > 0)
                    result.stations[station].teams.push_back(result.teamCount());
            }
            result.teams.push_back({efficiency, intervals(team.absences), bySection([&](const LineSection& section) {
                                        return allowedLanes(team.lanes, section);
                                    }),
                                    shiftsOf(team, m_project)});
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
        addRules(result);
        return result;
    }

private:
    static std::vector<double> byRow(const QMap<QString, double>& values, const QHash<QString, int>& rows) {
        std::vector<double> result(rows.size());
        for (auto value = values.begin(); value != values.end(); ++value)
            result[rows[value.key()]] = *value;
        return result;
    }

    [[nodiscard]] std::vector<Interval> intervals(const QList<Window>& windows, const QString& lane = {}) const {
        std::vector<Interval> result;
        for (const Window& window : windows) {
            if (window.lane.isEmpty() || window.lane == lane)
                result.push_back({minutesOf(window.from, m_calendar), minutesOf(window.to, m_calendar)});
        }
        return merged(std::move(result));
    }

    /// Empty if every lane is allowed.
    template <class LanesIn>
    [[nodiscard]] std::vector<LaneSet> bySection(LanesIn lanesIn) const {
        std::vector<LaneSet> lanes;
        bool isLimited = false;
        for (const LineSection& section : m_sections) {
            lanes.push_back(lanesIn(section));
            isLimited = isLimited || lanes.back() != allowedLanes({}, section);
        }
        return isLimited ? lanes : std::vector<LaneSet>();
    }

    [[nodiscard]] Problem::Station compiled(const Station& station, int section) const {
        const QStringList& lanes = m_sections[section].lanes;
        Problem::Station result{.outages = intervals(station.outages),
                                .section = section,
                                .lanes = std::max(1, static_cast<int>(lanes.size())),
                                .waiting = station.waiting};
        if (std::ranges::any_of(station.outages, [](const Window& window) { return !window.lane.isEmpty(); })) {
            for (const QString& lane : lanes)
                result.laneOutages.push_back(intervals(station.outages, lane));
        }
        return result;
    }

    /// Lane rules are part of the blocks' lanes.
    void addRules(Problem& problem) const {
        std::optional<DatedDays> days;
        for (int row = 0; row < m_project.rules.size(); ++row) {
            const Rule& rule = m_project.rules[row];
            if (isInForce(rule, Rule::Kind::Daily)) {
                if (!days)
                    problem.days = days.emplace(workingDaysOf(m_project)).days;
                Problem::DailyLimit& limit = problem.dailyLimits.emplace_back(Problem::DailyLimit{row});
                for (const Block& block : m_project.blocks)
                    limit.amounts.push_back(dailyAmount(rule, block));
                for (const QDate date : days->dates)
                    limit.limits.push_back(dailyLimit(rule, date));
                problem.start.dayLoads.push_back(0);
            } else if (isInForce(rule, Rule::Kind::Together) || isInForce(rule, Rule::Kind::Spacing)) {
                problem.sequenceRules.push_back(compiled(rule, row));
                problem.start.entered.emplace_back();
            }
        }
    }

    [[nodiscard]] Problem::SequenceRule compiled(const Rule& rule, int row) const {
        Problem::SequenceRule result{row};
        if (rule.kind == Rule::Kind::Spacing)
            result = {row, Problem::SequenceRule::Kind::Spacing, {}, static_cast<int>(*rule.most), *rule.of};
        std::map<AttributeValue, int> groups;
        for (const Block& block : m_project.blocks) {
            const AttributeValue value =
                rule.kind == Rule::Kind::Together ? block.attributes.value(rule.attribute) : 0.0;
            result.groups.push_back(picks(rule, block) ? groups.try_emplace(value, groups.size()).first->second : -1);
        }
        return result;
    }

    [[nodiscard]] Problem::Block compiled(const Block& block) const {
        Problem::Block result{.pieces = byRow(block.parts, m_parts)};
        for (const double hours : byRow(block.hours, m_stations)) {
            const bool isManned = !m_teams.isEmpty() && !m_project.stations[std::ssize(result.work)].unmanned;
            result.work.push_back({.hours = hours, .needsTeam = hours > 0 && isManned});
        }
        result.lanes = bySection([&](const LineSection& section) { return lanesOfBlock(m_project, block, section); });
        result.priority = block.priority;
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
    QList<LineSection> m_sections;
};

} // namespace

Problem compile(const Project& project) {
    requireNoErrors(validate(project));
    return Compiler(project).problem();
}

} // namespace panelplan
