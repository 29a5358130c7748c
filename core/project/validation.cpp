#include "core/project/validation.h"

#include "core/base/error.h"
#include "core/project/order_validation.h"
#include "core/project/rows_by_id.h"
#include "core/project/work_calendar.h"
#include "core/project/work_week.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

/// Bounds on efficiencies, rates and pieces, within which times can still be worked out to the minute.
constexpr double kLargestAmount = 1e12;
constexpr double kSmallestRate = 1e-9;
constexpr double kHorizonHours = kMaxHorizonMinutes / 60.0;
/// A file can hold millions of faults, and nobody reads past these.
constexpr int kMostFindings = 20'000;
/// An id is repeated in every message and row about its record.
constexpr int kLongestId = 1000;

QString figure(double number) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(number, 'g', 12);
}

class Validator {
    Q_DECLARE_TR_FUNCTIONS(Validation)
public:
    explicit Validator(const Project& project)
        : m_project(project), m_stations(rowsById(project.stations)), m_teams(rowsById(project.teams)),
          m_parts(rowsById(project.parts)), m_slowest(project.stations.size(), 0),
          m_firstWithHours(project.stations.size(), -1), m_demand(project.parts.size(), 0) {}

    QList<Finding> run() {
        if (m_project.stations.isEmpty())
            fault({Section::Stations}, tr("The line has no stations."));
        checkCalendar();
        checkIds(m_project.stations, Section::Stations, tr("Station number %1 has no id."),
                 tr("Two stations have the id %1."));
        checkIds(m_project.teams, Section::Teams, tr("Team number %1 has no id."), tr("Two teams have the id %1."));
        checkIds(m_project.parts, Section::Parts, tr("Part type number %1 has no id."),
                 tr("Two part types have the id %1."));
        checkIds(m_project.blocks, Section::Blocks, tr("Block number %1 has no id."), tr("Two blocks have the id %1."));
        if (m_hasOverlongId)
            return m_findings;
        for (int row = 0; row < m_project.stations.size(); ++row) {
            const Station& station = m_project.stations[row];
            checkWindows(station.outages, {Section::Stations, row, Field::Outages}, station.id);
        }
        for (int row = 0; row < m_project.teams.size(); ++row)
            checkTeam(m_project.teams[row], row);
        for (int row = 0; row < m_project.parts.size(); ++row)
            checkPart(m_project.parts[row], row);
        for (int row = 0; row < m_project.blocks.size(); ++row)
            checkBlock(m_project.blocks[row], row);
        checkStaffing();
        m_findings += validateOrder(m_project.blocks);
        if (std::ranges::count(m_findings, Finding::Severity::Error, &Finding::severity) == 0)
            checkHorizon();
        return m_findings;
    }

private:
    void fault(const Place& place, const QString& message) {
        m_findings.append({Finding::Severity::Error, place, message});
        ++m_faults;
    }

    void warn(const Place& place, const QString& message) {
        if (m_findings.size() < kMostFindings)
            m_findings.append({Finding::Severity::Warning, place, message});
    }

    [[nodiscard]] bool hasSeenEnough() const { return m_faults >= kMostFindings; }

    /// Names a cell at the start of a message.
    static QString cellName(const Place& place, const QString& id) {
        switch (place.field) {
        case Field::Outages:
            return tr("Station %1, outage %2").arg(id, QString::number(place.item + 1));
        case Field::Absences:
            return tr("Team %1, absence %2").arg(id, QString::number(place.item + 1));
        case Field::Efficiency:
            return tr("Team %1, efficiency at %2").arg(id, place.key);
        case Field::Rate:
            return tr("Part %1, rate").arg(id);
        case Field::Capacity:
            return tr("Part %1, capacity").arg(id);
        case Field::Stock:
            return tr("Part %1, stock").arg(id);
        case Field::Hours:
            return tr("Block %1, hours at %2").arg(id, place.key);
        case Field::Pieces:
            return tr("Block %1, pieces of %2").arg(id, place.key);
        case Field::Release:
            return tr("Block %1, release").arg(id);
        case Field::Due:
            return tr("Block %1, due date").arg(id);
        default:
            return tr("Block %1, team pinned at %2").arg(id, place.key);
        }
    }

    static QString inCell(const Place& place, const QString& id, const QString& sentence) {
        //: A cell such as "Block B1, release", then a sentence about it.
        return tr("%1: %2").arg(cellName(place, id), sentence);
    }

    void faultIn(const Place& place, const QString& id, const QString& sentence) {
        fault(place, inCell(place, id, sentence));
    }

    bool checkAmount(double amount, const Place& place, const QString& id) {
        if (std::isnan(amount))
            faultIn(place, id, tr("The number is missing."));
        else if (amount < 0)
            faultIn(place, id, tr("%1 is negative.").arg(figure(amount)));
        else if (amount > kLargestAmount)
            faultIn(place, id, tr("%1 is above the limit of %2.").arg(figure(amount), figure(kLargestAmount)));
        return amount >= 0 && amount <= kLargestAmount;
    }

    bool checkHours(double hours, const Place& place, const QString& id) {
        if (hours > kHorizonHours) {
            faultIn(place, id,
                    tr("%1 hours lie past the limit of the horizon, %L2 minutes.")
                        .arg(figure(hours))
                        .arg(kMaxHorizonMinutes));
            return false;
        }
        return checkAmount(hours, place, id);
    }

    /// The station that a cell's key names, or -1.
    int checkStationKey(const Place& place, const QString& id) {
        const int station = m_stations.value(place.key, -1);
        if (station < 0)
            faultIn(place, id, tr("The station %1 is unknown.").arg(place.key));
        return station;
    }

    std::optional<Minutes> checkMoment(const Moment& moment, const Place& place, const QString& id) {
        if (const double* hours = std::get_if<double>(&moment))
            return checkHours(*hours, place, id) ? std::optional(nearestMinute(*hours)) : std::nullopt;
        const bool calendarIsAtFault = m_project.calendar && !m_calendar;
        if (calendarIsAtFault && parseWallTime(std::get<QString>(moment)).isValid())
            return {};
        try {
            const Minutes minutes = minutesOf(moment, m_calendar);
            if (checkHours(toHours(minutes), place, id))
                return minutes;
        } catch (const Error& error) {
            faultIn(place, id, error.message());
        }
        return {};
    }

    void checkCalendar() {
        if (!m_project.calendar)
            return;
        const QList<Finding> faults = workWeekOf(*m_project.calendar).faults;
        m_findings += faults;
        if (faults.isEmpty())
            m_calendar = calendarOf(m_project);
    }

    template <class Record>
    void checkIds(const QList<Record>& records, Section section, const QString& missing, const QString& twin) {
        const QHash<QString, int> rows = rowsById(records);
        for (int row = 0; row < records.size(); ++row) {
            const QString& id = records[row].id;
            if (id.trimmed().isEmpty())
                fault({section, row, Field::Id}, missing.arg(row + 1));
            else if (id.size() > kLongestId)
                fault({section, row, Field::Id},
                      tr("The id that begins with \"%1\" is longer than the limit of %2 characters.")
                          .arg(id.left(40), QLocale().toString(kLongestId)));
            else if (rows[id] != row)
                fault({section, row, Field::Id}, twin.arg(id));
            m_hasOverlongId = m_hasOverlongId || id.size() > kLongestId;
        }
    }

    void checkWindows(const QList<Window>& windows, Place place, const QString& id) {
        for (place.item = 0; place.item < windows.size() && !hasSeenEnough(); ++place.item) {
            const Window& window = windows[place.item];
            const std::optional<Minutes> from = checkMoment(window.from, place, id);
            const std::optional<Minutes> to = checkMoment(window.to, place, id);
            if (!from || !to)
                continue;
            const auto* fromDate = std::get_if<QString>(&window.from);
            const auto* toDate = std::get_if<QString>(&window.to);
            if (*to < *from || (fromDate && toDate && parseWallTime(*toDate) < parseWallTime(*fromDate)))
                faultIn(place, id, tr("It ends before it begins."));
            else if (window.from == window.to)
                warn(place, inCell(place, id, tr("It ends as it begins, so it has no effect.")));
            m_lastObstacle = std::max(m_lastObstacle, *to);
        }
    }

    void checkTeam(const Team& team, int row) {
        for (auto entry = team.efficiency.begin(); entry != team.efficiency.end() && !hasSeenEnough(); ++entry) {
            const Place place{Section::Teams, row, Field::Efficiency, entry.key()};
            const int station = checkStationKey(place, team.id);
            if (checkAmount(*entry, place, team.id) && station >= 0 && *entry > 0)
                m_slowest[station] = m_slowest[station] > 0 ? std::min(m_slowest[station], *entry) : *entry;
        }
        checkWindows(team.absences, {Section::Teams, row, Field::Absences}, team.id);
    }

    void checkPart(const Part& part, int row) {
        const auto at = [row](Field field) { return Place{Section::Parts, row, field}; };
        if (part.station.isEmpty())
            fault(at(Field::Station), tr("Part %1 has no station.").arg(part.id));
        else if (!m_stations.contains(part.station))
            fault(at(Field::Station), tr("Part %1 is used at an unknown station: %2.").arg(part.id, part.station));
        if (checkAmount(part.rate.value_or(NAN), at(Field::Rate), part.id) && *part.rate < kSmallestRate) {
            faultIn(at(Field::Rate), part.id,
                    *part.rate == 0
                        ? tr("The rate must be above 0, or the part is never made.")
                        : tr("%1 is below the limit of %2.").arg(figure(*part.rate), figure(kSmallestRate)));
        }
        const bool hasCapacity = checkAmount(part.capacity.value_or(NAN), at(Field::Capacity), part.id);
        if (checkAmount(part.stock, at(Field::Stock), part.id) && hasCapacity && part.stock > *part.capacity) {
            faultIn(at(Field::Stock), part.id,
                    tr("%1 is more than the capacity of %2.").arg(figure(part.stock), figure(*part.capacity)));
        }
    }

    void checkBlock(const Block& block, int row) {
        for (auto entry = block.hours.begin(); entry != block.hours.end() && !hasSeenEnough(); ++entry) {
            const Place place{Section::Blocks, row, Field::Hours, entry.key()};
            const int station = checkStationKey(place, block.id);
            if (!checkHours(*entry, place, block.id) || station < 0 || *entry == 0)
                continue;
            if (m_firstWithHours[station] < 0)
                m_firstWithHours[station] = row;
            addToHorizon(60 * *entry / (m_slowest[station] > 0 ? m_slowest[station] : 1) + 1, place, block.id);
        }
        for (auto entry = block.parts.begin(); entry != block.parts.end() && !hasSeenEnough(); ++entry) {
            const Place place{Section::Blocks, row, Field::Pieces, entry.key()};
            if (const int part = m_parts.value(entry.key(), -1); part < 0)
                faultIn(place, block.id, tr("The part type %1 is unknown, so it is never made.").arg(entry.key()));
            else if (checkAmount(*entry, place, block.id))
                m_demand[part] += *entry;
        }
        for (auto entry = block.teams.begin(); entry != block.teams.end() && !hasSeenEnough(); ++entry)
            checkPinnedTeam(block, {Section::Blocks, row, Field::PinnedTeam, entry.key()}, *entry);
        checkDates(block, row);
    }

    void checkPinnedTeam(const Block& block, const Place& place, const QString& teamId) {
        if (checkStationKey(place, block.id) < 0)
            return;
        if (const int team = m_teams.value(teamId, -1); team < 0)
            faultIn(place, block.id, tr("The team %1 is unknown.").arg(teamId));
        else if (block.hours.value(place.key) > 0 && !(m_project.teams[team].efficiency.value(place.key) > 0))
            faultIn(place, block.id, tr("Team %1 is not qualified there.").arg(teamId));
    }

    void checkDates(const Block& block, int row) {
        Minutes release = 0;
        if (block.release)
            release = checkMoment(*block.release, {Section::Blocks, row, Field::Release}, block.id).value_or(0);
        m_lastObstacle = std::max(m_lastObstacle, release);
        const Place place{Section::Blocks, row, Field::Due};
        const std::optional<Minutes> due = block.due ? checkMoment(*block.due, place, block.id) : std::nullopt;
        if (!due)
            return;
        const auto* date = std::get_if<QString>(&*block.due);
        if (date && parseWallTime(*date) < parseWallTime(m_project.calendar->start))
            warn(place, inCell(place, block.id, tr("%1 is before the calendar's start and counts as 0.").arg(*date)));
        else if (*due < release)
            warn(place, inCell(place, block.id, tr("It is before the release, so the block will be late.")));
    }

    void checkStaffing() {
        for (int station = 0; station < m_project.stations.size() && !m_project.teams.isEmpty(); ++station) {
            if (m_firstWithHours[station] < 0 || m_slowest[station] > 0 || m_project.stations[station].unmanned)
                continue;
            const QString& id = m_project.stations[station].id;
            fault({Section::Teams, -1, Field::Efficiency, id},
                  tr("No team is qualified at station %1, where block %2 has hours.")
                      .arg(id, m_project.blocks[m_firstWithHours[station]].id));
        }
    }

    void addToHorizon(double minutes, const Place& place, const QString& id) {
        m_horizon += minutes;
        if (minutes > m_largestShare.minutes)
            m_largestShare = {minutes, place, id};
    }

    /// No plan without needless waits is longer than all work and fabrication in a row, after the last obstacle.
    void checkHorizon() {
        for (int row = 0; row < m_project.parts.size(); ++row) {
            const Part& part = m_project.parts[row];
            addToHorizon(60 * std::max(0.0, m_demand[row] - part.stock) / *part.rate,
                         {Section::Parts, row, Field::Rate}, part.id);
        }
        if (m_horizon + static_cast<double>(m_lastObstacle) <= kMaxHorizonMinutes)
            return;
        const QString sentence =
            tr("The plan could run past the limit of the horizon, %L1 minutes.").arg(kMaxHorizonMinutes);
        if (static_cast<double>(m_lastObstacle) > m_horizon)
            fault({}, tr("A release, outage or absence lies too far ahead. %1").arg(sentence));
        else
            faultIn(m_largestShare.place, m_largestShare.id, sentence);
    }

    struct Share {
        double minutes = 0;
        Place place;
        QString id;
    };

    const Project& m_project;
    QHash<QString, int> m_stations;
    QHash<QString, int> m_teams;
    QHash<QString, int> m_parts;
    std::optional<WorkCalendar> m_calendar;
    std::vector<double> m_slowest;     ///< By station: the lowest efficiency of a qualified team, or 0.
    std::vector<int> m_firstWithHours; ///< By station: a block, or -1.
    std::vector<double> m_demand;      ///< By part type.
    Minutes m_lastObstacle = 0;
    double m_horizon = 0;
    Share m_largestShare;
    QList<Finding> m_findings;
    int m_faults = 0;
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
