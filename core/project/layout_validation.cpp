#include "core/project/layout_validation.h"

#include "core/project/layout.h"
#include "core/project/rows_by_id.h"
#include "core/project/rules.h"

#include <algorithm>

namespace panelplan {
namespace {

class LayoutValidator {
    Q_DECLARE_TR_FUNCTIONS(Validation)
public:
    LayoutValidator(const Project& project, FindingLog& log)
        : m_project(project), m_log(log), m_sections(sectionsOf(project)), m_teams(rowsById(project.teams)) {}

    void run() {
        for (int row = 0; row < m_project.stations.size(); ++row)
            checkStation(m_project.stations[row], row);
        const int faultsBefore = m_log.faultCount();
        for (const LineSection& section : m_sections)
            checkSection(section);
        const bool areLanesSound = m_log.faultCount() == faultsBefore;
        for (int row = 0; row < m_project.teams.size(); ++row)
            checkListed(m_project.teams[row].lanes, {Section::Teams, row, Field::Lanes});
        for (int row = 0; row < m_project.blocks.size(); ++row)
            checkListed(m_project.blocks[row].lanes, {Section::Blocks, row, Field::Lanes});
        for (int row = 0; row < m_project.rules.size(); ++row) {
            if (isInForce(m_project.rules[row], Rule::Kind::Lane))
                checkListed(m_project.rules[row].lanes, {Section::Rules, row, Field::Lanes});
        }
        for (const LineSection& section : m_sections) {
            if (areLanesSound && !section.lanes.isEmpty())
                checkPassage(section);
        }
    }

private:
    void checkStation(const Station& station, int row) {
        const Place waiting{Section::Stations, row, Field::Waiting};
        if (m_log.checkAmount(station.waiting, waiting) && row == 0 && station.waiting > 0)
            m_log.faultIn(waiting, tr("The first station has none, since blocks wait before the line anyway."));
        for (int item = 0; item < station.outages.size() && !m_log.hasSeenEnough(); ++item) {
            if (const QString& lane = station.outages[item].lane; !lane.isEmpty() && !station.lanes.contains(lane)) {
                m_log.faultIn({Section::Stations, row, Field::Outages, {}, item},
                              tr("The station has no lane %1.").arg(FindingLog::excerpt(lane)));
            }
        }
    }

    void checkSection(const LineSection& section) {
        const Place place{Section::Stations, section.firstStation, Field::Lanes};
        QString fault;
        if (section.lanes.size() == 1 || section.lanes.size() > kMaxLanes)
            fault = tr("A station has no lanes, or 2 to %1, not %2.").arg(kMaxLanes).arg(section.lanes.size());
        for (const QString& lane : section.lanes) {
            const int first = m_firstStationOfLane.value(lane, -1);
            if (first < 0)
                m_firstStationOfLane.insert(lane, section.firstStation);
            if (!fault.isEmpty())
                continue;
            if (lane.trimmed().isEmpty() || lane.size() > kLongestId) {
                fault = tr("A lane needs an id of 1 to %L1 characters.").arg(kLongestId);
            } else if (first == section.firstStation) {
                fault = tr("Lane %1 is listed twice.").arg(lane);
            } else if (first >= 0) {
                fault = tr("Station %1 has a lane %2 too. Only neighbours with exactly the same lanes can share "
                           "them, so give this lane another id.")
                            .arg(FindingLog::nameOf(m_project.stations[first]), lane);
            }
        }
        if (!fault.isEmpty())
            m_log.faultIn(place, fault);
    }

    void checkListed(const QStringList& lanes, const Place& place) {
        const auto unknown =
            std::ranges::find_if(lanes, [this](const QString& lane) { return !m_firstStationOfLane.contains(lane); });
        if (unknown != lanes.end())
            m_log.faultIn(place, tr("No station has a lane %1.").arg(FindingLog::excerpt(*unknown)));
    }

    /// What holds a block to some lanes of a section.
    struct Restriction {
        std::uint32_t lanes = 0;
        QString cause;
    };

    /// Every block needs a lane that its lists allow and in which a team can do each of its jobs.
    void checkPassage(const LineSection& section) {
        const std::uint32_t all = allowedLanes({}, section);
        std::vector<std::uint32_t> ofTeams;
        for (const Team& team : m_project.teams)
            ofTeams.push_back(allowedLanes(team.lanes, section));
        std::vector<std::uint32_t> ofRules;
        for (const Rule& rule : m_project.rules)
            ofRules.push_back(isInForce(rule, Rule::Kind::Lane) ? allowedLanes(rule.lanes, section) : all);
        const std::vector<std::uint32_t> staffed = staffedLanes(section, ofTeams);

        for (int row = 0; row < m_project.blocks.size() && !m_log.hasSeenEnough(); ++row) {
            const Block& block = m_project.blocks[row];
            const auto forEachRestriction = [&](const auto& visit) {
                visit(allowedLanes(block.lanes, section), [] { return tr("its own lanes"); });
                for (int rule = 0; rule < m_project.rules.size(); ++rule) {
                    if (ofRules[rule] != all && picks(m_project.rules[rule], block))
                        visit(ofRules[rule],
                              [&] { return tr("rule %1").arg(FindingLog::nameOf(m_project.rules[rule])); });
                }
                for (int offset = 0; offset < section.stationCount; ++offset) {
                    const Station& station = m_project.stations[section.firstStation + offset];
                    if (staffed[offset] == 0 || !(block.hours.value(station.id) > 0))
                        continue;
                    if (const int team = m_teams.value(block.teams.value(station.id), -1); team >= 0) {
                        visit(ofTeams[team], [&] {
                            return tr("team %1, pinned at %2")
                                .arg(FindingLog::nameOf(m_project.teams[team]), FindingLog::nameOf(station));
                        });
                    } else {
                        visit(staffed[offset], [&] { return tr("the teams at %1").arg(FindingLog::nameOf(station)); });
                    }
                }
            };
            std::uint32_t left = all;
            forEachRestriction([&](std::uint32_t lanes, const auto& /*cause*/) { left &= lanes; });
            if (left != 0)
                continue;
            QList<Restriction> restrictions;
            forEachRestriction([&](std::uint32_t lanes, const auto& cause) {
                if (lanes != all)
                    restrictions.append({lanes, cause()});
            });
            reportNoLane(row, section, restrictions);
        }
    }

    /// By station of the section: the lanes in which some qualified team works. None where no team is asked for.
    [[nodiscard]] std::vector<std::uint32_t> staffedLanes(const LineSection& section,
                                                          const std::vector<std::uint32_t>& ofTeams) const {
        std::vector<std::uint32_t> staffed(section.stationCount, 0);
        for (int offset = 0; offset < section.stationCount; ++offset) {
            const Station& station = m_project.stations[section.firstStation + offset];
            for (int team = 0; team < m_project.teams.size() && !station.unmanned; ++team)
                staffed[offset] |= m_project.teams[team].efficiency.value(station.id) > 0 ? ofTeams[team] : 0;
        }
        return staffed;
    }

    void reportNoLane(int row, const LineSection& section, const QList<Restriction>& restrictions) {
        QStringList causes;
        std::uint32_t left = allowedLanes({}, section);
        for (const Restriction& restriction : restrictions) {
            if ((left & restriction.lanes) == left)
                continue;
            left &= restriction.lanes;
            QStringList lanes;
            for (int lane = 0; lane < section.lanes.size(); ++lane) {
                if ((restriction.lanes >> lane & 1U) != 0)
                    lanes.append(section.lanes[lane]);
            }
            //: As in "only A by its own lanes" or "only B by rule R1".
            causes.append(tr("only %1 by %2").arg(lanes.join(" / "), restriction.cause));
        }
        m_log.faultIn({Section::Blocks, row, Field::Lanes},
                      tr("No lane at %1 can take it: %2.")
                          .arg(FindingLog::nameOf(m_project.stations[section.firstStation]), causes.join("; ")));
    }

    const Project& m_project;
    FindingLog& m_log;
    QList<LineSection> m_sections;
    QHash<QString, int> m_teams;
    QHash<QString, int> m_firstStationOfLane;
};

} // namespace

void validateLayout(const Project& project, FindingLog& log) {
    LayoutValidator(project, log).run();
}

} // namespace panelplan
