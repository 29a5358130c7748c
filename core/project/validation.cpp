#include "core/project/validation.h"

#include "core/base/error.h"
#include "core/project/doubts.h"
#include "core/project/horizon_validation.h"
#include "core/project/layout_validation.h"
#include "core/project/order_validation.h"
#include "core/project/rows_by_id.h"
#include "core/project/rule_validation.h"
#include "core/project/work_calendar.h"

#include <QLocale>
#include <QSet>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

constexpr double kSmallestRate = 1e-9;
constexpr double kHorizonHours = kMaxHorizonMinutes / 60.0;
/// Within it, sums of lateness times priority stay exact.
constexpr double kHighestPriority = 1e6;

class Validator {
    Q_DECLARE_TR_FUNCTIONS(Validation)
public:
    explicit Validator(const Project& project)
        : m_project(project), m_log(project), m_stations(rowsById(project.stations)), m_teams(rowsById(project.teams)),
          m_parts(rowsById(project.parts)), m_isStaffed(project.stations.size(), false),
          m_firstWithHours(project.stations.size(), -1) {}

    QList<Finding> run() {
        if (m_project.stations.isEmpty())
            m_log.fault({Section::Stations}, tr("The line has no stations."));
        checkIds(m_project.stations, Section::Stations, tr("Station number %1 has no id."),
                 tr("Two stations have the id %1."));
        checkIds(m_project.teams, Section::Teams, tr("Team number %1 has no id."), tr("Two teams have the id %1."));
        checkIds(m_project.parts, Section::Parts, tr("Part type number %1 has no id."),
                 tr("Two part types have the id %1."));
        checkIds(m_project.blocks, Section::Blocks, tr("Block number %1 has no id."), tr("Two blocks have the id %1."));
        checkIds(m_project.rules, Section::Rules, tr("Rule number %1 has no id."), tr("Two rules have the id %1."));
        if (m_hasOverlongId)
            return m_log.findings();
        const ShiftOutline shifts = validateShifts(m_project, m_log);
        const auto isInCalendar = [](const Finding& finding) { return finding.place.section == Section::Calendar; };
        if (std::ranges::none_of(m_log.findings(), isInCalendar))
            m_calendar = calendarOf(m_project);
        for (int row = 0; row < m_project.stations.size(); ++row)
            checkWindows(m_project.stations[row].outages, {Section::Stations, row, Field::Outages});
        for (int row = 0; row < m_project.teams.size(); ++row)
            checkTeam(m_project.teams[row], row);
        for (int row = 0; row < m_project.parts.size(); ++row)
            checkPart(m_project.parts[row], row);
        for (int row = 0; row < m_project.blocks.size(); ++row)
            checkBlock(m_project.blocks[row], row);
        checkStaffing();
        validateLayout(m_project, m_log);
        validateRules(m_project, m_log);
        m_log.add(validateOrder(m_project.blocks));
        if (m_log.faultCount() == 0)
            validateHorizon(m_project, shifts, m_lastObstacle, m_log);
        if (m_log.faultCount() == 0)
            warnOfDoubts(m_project, m_calendar, m_log);
        return m_log.findings();
    }

private:
    bool checkHours(double hours, const Place& place) {
        if (hours > kHorizonHours) {
            m_log.faultIn(place, tr("%1 hours lie past the limit of the horizon, %L2 minutes.")
                                     .arg(FindingLog::figure(hours))
                                     .arg(kMaxHorizonMinutes));
            return false;
        }
        return m_log.checkAmount(hours, place);
    }

    [[nodiscard]] bool isUnmanned(int station) const { return station >= 0 && m_project.stations[station].unmanned; }

    /// The station that a cell's key names, or -1.
    int checkStationKey(const Place& place) {
        const int station = m_stations.value(place.key, -1);
        if (station < 0)
            m_log.faultIn(place, tr("The station %1 is unknown.").arg(place.key));
        return station;
    }

    std::optional<Minutes> checkMoment(const Moment& moment, const Place& place) {
        if (const double* hours = std::get_if<double>(&moment))
            return checkHours(*hours, place) ? std::optional(nearestMinute(*hours)) : std::nullopt;
        const bool calendarIsAtFault = m_project.calendar && !m_calendar;
        if (calendarIsAtFault && parseWallTime(std::get<QString>(moment)).isValid())
            return {};
        try {
            const Minutes minutes = minutesOf(moment, m_calendar);
            if (checkHours(toHours(minutes), place))
                return minutes;
        } catch (const Error& error) {
            m_log.faultIn(place, error.message());
        }
        return {};
    }

    template <class Record>
    void checkIds(const QList<Record>& records, Section section, const QString& missing, const QString& twin) {
        QSet<QString> seen;
        for (int row = 0; row < records.size(); ++row) {
            if (section == Section::Rules && m_project.rules[row].off)
                continue;
            const QString& id = records[row].id;
            if (id.trimmed().isEmpty())
                m_log.fault({section, row, Field::Id}, missing.arg(row + 1));
            else if (id.size() > kLongestId)
                m_log.fault({section, row, Field::Id},
                            tr("The id that begins with \"%1\" is longer than the limit of %2 characters.")
                                .arg(id.left(40), QLocale().toString(kLongestId)));
            else if (seen.contains(id))
                m_log.fault({section, row, Field::Id}, twin.arg(id));
            seen.insert(id);
            m_hasOverlongId = m_hasOverlongId || id.size() > kLongestId;
        }
    }

    void checkWindows(const QList<Window>& windows, Place place) {
        for (place.item = 0; place.item < windows.size() && !m_log.hasSeenEnough(); ++place.item) {
            const Window& window = windows[place.item];
            const std::optional<Minutes> from = checkMoment(window.from, place);
            const std::optional<Minutes> to = checkMoment(window.to, place);
            if (!from || !to)
                continue;
            const auto* fromDate = std::get_if<QString>(&window.from);
            const auto* toDate = std::get_if<QString>(&window.to);
            if (*to < *from || (fromDate && toDate && parseWallTime(*toDate) < parseWallTime(*fromDate)))
                m_log.faultIn(place, tr("It ends before it begins."));
            else if (window.from == window.to)
                m_log.warnIn(place, tr("It ends as it begins, so it has no effect."));
            m_lastObstacle = std::max(m_lastObstacle, *to);
        }
    }

    void checkTeam(const Team& team, int row) {
        for (auto entry = team.efficiency.begin(); entry != team.efficiency.end() && !m_log.hasSeenEnough(); ++entry) {
            const Place place{Section::Teams, row, Field::Efficiency, entry.key()};
            const int station = checkStationKey(place);
            if (!isUnmanned(station) && m_log.checkAmount(*entry, place) && station >= 0 && *entry > 0)
                m_isStaffed[station] = true;
        }
        checkWindows(team.absences, {Section::Teams, row, Field::Absences});
    }

    void checkPart(const Part& part, int row) {
        const auto at = [row](Field field) { return Place{Section::Parts, row, field}; };
        if (part.station.isEmpty())
            m_log.fault(at(Field::Station), tr("Part %1 has no station.").arg(FindingLog::nameOf(part)));
        else if (!m_stations.contains(part.station))
            m_log.fault(at(Field::Station),
                        tr("Part %1 is used at an unknown station: %2.").arg(FindingLog::nameOf(part), part.station));
        if (m_log.checkAmount(part.rate.value_or(NAN), at(Field::Rate)) && *part.rate < kSmallestRate) {
            m_log.faultIn(at(Field::Rate), *part.rate == 0 ? tr("The rate must be above 0, or the part is never made.")
                                                           : tr("%1 is below the limit of %2.")
                                                                 .arg(FindingLog::figure(*part.rate),
                                                                      FindingLog::figure(kSmallestRate)));
        }
        const bool hasCapacity = m_log.checkAmount(part.capacity.value_or(NAN), at(Field::Capacity));
        if (m_log.checkAmount(part.stock, at(Field::Stock)) && hasCapacity && part.stock > *part.capacity) {
            m_log.faultIn(at(Field::Stock),
                          tr("%1 is more than the capacity of %2.")
                              .arg(FindingLog::figure(part.stock), FindingLog::figure(*part.capacity)));
        }
    }

    void checkBlock(const Block& block, int row) {
        for (auto entry = block.hours.begin(); entry != block.hours.end() && !m_log.hasSeenEnough(); ++entry) {
            const Place place{Section::Blocks, row, Field::Hours, entry.key()};
            const int station = checkStationKey(place);
            if (checkHours(*entry, place) && station >= 0 && *entry > 0 && !isUnmanned(station) &&
                m_firstWithHours[station] < 0)
                m_firstWithHours[station] = row;
        }
        for (auto entry = block.parts.begin(); entry != block.parts.end() && !m_log.hasSeenEnough(); ++entry) {
            const Place place{Section::Blocks, row, Field::Pieces, entry.key()};
            if (!m_parts.contains(entry.key()))
                m_log.faultIn(place, tr("The part type %1 is unknown, so it is never made.").arg(entry.key()));
            else
                m_log.checkAmount(*entry, place);
        }
        for (auto entry = block.teams.begin(); entry != block.teams.end() && !m_log.hasSeenEnough(); ++entry)
            checkPinnedTeam(block, {Section::Blocks, row, Field::PinnedTeam, entry.key()}, *entry);
        checkDates(block, row);
        if (!(block.priority > 0 && block.priority <= kHighestPriority)) {
            m_log.faultIn({Section::Blocks, row, Field::Priority},
                          tr("It must be above 0 and at most %1, not %2.")
                              .arg(FindingLog::figure(kHighestPriority), FindingLog::figure(block.priority)));
        }
    }

    void checkPinnedTeam(const Block& block, const Place& place, const QString& teamId) {
        if (const int station = checkStationKey(place); station < 0 || isUnmanned(station))
            return;
        if (const int team = m_teams.value(teamId, -1); team < 0)
            m_log.faultIn(place, tr("The team %1 is unknown.").arg(teamId));
        else if (block.hours.value(place.key) > 0 && !(m_project.teams[team].efficiency.value(place.key) > 0))
            m_log.faultIn(place, tr("Team %1 is not qualified there.").arg(FindingLog::nameOf(m_project.teams[team])));
    }

    void checkDates(const Block& block, int row) {
        Minutes release = 0;
        if (block.release)
            release = checkMoment(*block.release, {Section::Blocks, row, Field::Release}).value_or(0);
        m_lastObstacle = std::max(m_lastObstacle, release);
        const Place place{Section::Blocks, row, Field::Due};
        const std::optional<Minutes> due = block.due ? checkMoment(*block.due, place) : std::nullopt;
        if (!due)
            return;
        const auto* date = std::get_if<QString>(&*block.due);
        if (date && parseWallTime(*date) < parseWallTime(m_project.calendar->start))
            m_log.warnIn(place, tr("%1 is before the calendar's start and counts as 0.").arg(*date));
        else if (*due < release)
            m_log.warnIn(place, tr("It is before the release, so the block will be late."));
    }

    void checkStaffing() {
        for (int station = 0; station < m_project.stations.size() && !m_project.teams.isEmpty(); ++station) {
            if (m_firstWithHours[station] < 0 || m_isStaffed[station])
                continue;
            const QString& id = m_project.stations[station].id;
            m_log.fault({Section::Teams, -1, Field::Efficiency, id},
                        tr("No team is qualified at station %1, where block %2 has hours.")
                            .arg(FindingLog::nameOf(m_project.stations[station]),
                                 m_project.blocks[m_firstWithHours[station]].id));
        }
    }

    const Project& m_project;
    FindingLog m_log;
    QHash<QString, int> m_stations;
    QHash<QString, int> m_teams;
    QHash<QString, int> m_parts;
    std::optional<WorkCalendar> m_calendar;
    std::vector<bool> m_isStaffed;     ///< By station: whether a team is qualified there.
    std::vector<int> m_firstWithHours; ///< By station that needs a team: a block, or -1.
    Minutes m_lastObstacle = 0;
    bool m_hasOverlongId = false;
};

std::optional<Finding> passedLimit(const ProjectSize& size) {
    const auto finding = [](Section section, const QString& message, qsizetype count, int limit) {
        return Finding{.place = {section}, .message = message.arg(count).arg(limit)};
    };
    if (size.stations > kMaxStations)
        return finding(Section::Stations, Validator::tr("There are %L1 stations; the limit is %L2."), size.stations,
                       kMaxStations);
    if (size.teams > kMaxTeams)
        return finding(Section::Teams, Validator::tr("There are %L1 teams; the limit is %L2."), size.teams, kMaxTeams);
    if (size.parts > kMaxParts)
        return finding(Section::Parts, Validator::tr("There are %L1 part types; the limit is %L2."), size.parts,
                       kMaxParts);
    if (size.blocks > kMaxBlocks)
        return finding(Section::Blocks, Validator::tr("There are %L1 blocks; the limit is %L2."), size.blocks,
                       kMaxBlocks);
    if (size.rules > kMaxRules)
        return finding(Section::Rules, Validator::tr("There are %L1 rules; the limit is %L2."), size.rules, kMaxRules);
    return {};
}

} // namespace

QList<Finding> validate(const Project& project) {
    if (const std::optional<Finding> finding = passedLimit(sizeOf(project)))
        return {*finding};
    return Validator(project).run();
}

ProjectSize sizeOf(const Project& project) {
    return {project.stations.size(), project.teams.size(), project.parts.size(), project.blocks.size(),
            project.rules.size()};
}

void requireWithinLimits(const ProjectSize& size) {
    if (const std::optional<Finding> finding = passedLimit(size))
        throw Error(finding->message);
}

} // namespace panelplan
