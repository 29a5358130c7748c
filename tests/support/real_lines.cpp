#include "tests/support/real_lines.h"

#include "core/engine/support/random.h"
#include "core/project/layout.h"
#include "core/project/validation.h"

#include <algorithm>

namespace panelplan::test {
namespace {

class RealLineDraw {
public:
    RealLineDraw(std::uint64_t seed, LineShape shape) : m_random(seed, 1) {
        shape.calendar = m_random.chance(0.5) || shape.calendar;
        m_project = randomProject(seed, shape);
    }

    Project draw() {
        if (m_random.chance(0.75))
            addLanes();
        addWaitingPlacesAndMachines();
        addAttributes();
        if (m_project.calendar)
            addShifts();
        if (hasLanes(m_project))
            addLaneLists();
        addRules();
        return m_project;
    }

private:
    template <class Value>
    Value oneOf(const QList<Value>& values) {
        return values[m_random.below(static_cast<int>(values.size()))];
    }

    QString earlyDate() { return QDate(2027, 3, 22).addDays(m_random.below(10)).toString(Qt::ISODate); }

    /// For changes that may leave some block without a lane or a day.
    void keepIfValid(const std::function<void(Project&)>& change) {
        Project changed = m_project;
        change(changed);
        if (std::ranges::count(validate(changed), Finding::Severity::Error, &Finding::severity) == 0)
            m_project = changed;
    }

    void addLanes() {
        QStringList lanes;
        for (int row = 0; row < m_project.stations.size(); ++row) {
            if (row == 0 || m_random.chance(0.5)) {
                lanes.clear();
                for (int lane = oneOf<int>({0, 0, 2, 2, 3}); lane > 0; --lane)
                    lanes.prepend(QChar(u'A' + lane - 1) + QString::number(row + 1));
            }
            Station& station = m_project.stations[row];
            station.lanes = lanes;
            if (m_random.chance(0.2))
                std::ranges::reverse(station.lanes);
            for (Window& outage : station.outages)
                outage.lane = !lanes.isEmpty() && m_random.chance(0.6) ? oneOf(lanes) : QString();
        }
    }

    void addWaitingPlacesAndMachines() {
        const bool hasRoom = m_random.chance(0.6);
        for (int row = 0; row < m_project.stations.size(); ++row) {
            if (hasRoom && row > 0)
                m_project.stations[row].waiting = oneOf<int>({0, 0, 1, 1, 2, kUnlimitedPlaces});
            m_project.stations[row].unmanned = m_random.chance(0.12);
        }
    }

    void addAttributes() {
        const bool hasPriorities = m_random.chance(0.4);
        const int pairs = std::max(1, static_cast<int>(m_project.blocks.size()) / 2);
        for (Block& block : m_project.blocks) {
            block.attributes["Type"] = oneOf<QString>({"deck", "side", "bottom"});
            if (m_random.chance(0.9))
                block.attributes["Seams"] = m_random.between(0, 16) / 2.0;
            if (m_random.chance(0.7))
                block.attributes["Pair"] = 1.0 * m_random.below(pairs);
            if (hasPriorities)
                block.priority = oneOf<double>({0.5, 1, 1, 1.1, 3});
        }
    }

    void addShifts() {
        const QList<QList<Shift>> days{
            {}, {{"07:30", "12:00"}}, {{"06:00", "14:00"}}, {{"10:00", "16:00"}, {"17:00", "02:00"}}};
        while (m_random.chance(0.5))
            m_project.calendar->days[earlyDate()] = oneOf(days);
        for (int team = 0; team < m_project.teams.size(); ++team) {
            if (!m_random.chance(0.35))
                continue;
            keepIfValid([&](Project& project) {
                Team& changed = project.teams[team];
                for (QList<Shift>& day : changed.shifts.emplace())
                    day = oneOf(days);
                while (m_random.chance(0.4))
                    changed.days[earlyDate()] = oneOf(days);
            });
        }
    }

    QStringList someLanes() {
        const QStringList all = laneIds(m_project);
        QStringList lanes{oneOf(all)};
        while (m_random.chance(0.3))
            lanes.append(oneOf(all));
        lanes.removeDuplicates();
        return lanes;
    }

    void addLaneLists() {
        for (int team = 0; team < m_project.teams.size(); ++team) {
            if (m_random.chance(0.25))
                keepIfValid([&](Project& project) { project.teams[team].lanes = someLanes(); });
        }
        while (!m_project.blocks.isEmpty() && m_random.chance(0.55)) {
            const int block = m_random.below(static_cast<int>(m_project.blocks.size()));
            keepIfValid([&](Project& project) { project.blocks[block].lanes = someLanes(); });
        }
    }

    BlockFilter filter() {
        if (m_random.chance(0.5))
            return {.attribute = "Type", .is = QList<AttributeValue>{oneOf<QString>({"deck", "side"})}};
        return m_random.chance(0.5) ? BlockFilter{.attribute = "Seams", .min = 5}
                                    : BlockFilter{.attribute = "Seams", .min = 1, .max = 4};
    }

    Rule dailyRule() {
        const bool sums = m_random.chance(0.5);
        const int usual = sums ? m_random.between(8, 14) : m_random.between(1, 3);
        Rule rule{.kind = Rule::Kind::Daily, .most = usual, .sum = sums ? "Seams" : ""};
        if (m_random.chance(0.3))
            rule.where = filter();
        while (m_project.calendar && m_random.chance(0.5))
            rule.days[m_random.chance(0.5) ? earlyDate() : oneOf<QString>({"mon", "tue", "sat"})] =
                m_random.between(0, 2 * usual);
        return rule;
    }

    void addRule(Rule rule) {
        rule.id = QStringLiteral("rule %1").arg(m_project.rules.size() + 1);
        rule.off = m_random.chance(0.1);
        keepIfValid([&](Project& project) { project.rules.append(rule); });
    }

    void addRules() {
        if (hasLanes(m_project) && m_random.chance(0.4))
            addRule({.kind = Rule::Kind::Lane, .where = filter(), .lanes = someLanes()});
        for (int count = 0; count < 2 && m_random.chance(0.4); ++count)
            addRule(dailyRule());
        if (m_random.chance(0.35))
            addRule({.kind = Rule::Kind::Together, .attribute = oneOf<QString>({"Pair", "Pair", "Type"})});
        if (m_random.chance(0.3)) {
            const int most = m_random.between(1, 2);
            addRule(
                {.kind = Rule::Kind::Spacing, .where = filter(), .most = most, .of = most + m_random.between(1, 2)});
        }
    }

    Random m_random;
    Project m_project;
};

} // namespace

Project randomRealProject(std::uint64_t seed, const LineShape& shape) {
    return RealLineDraw(seed, shape).draw();
}

Project withQueues(Project project) {
    for (qsizetype station = 1; station < project.stations.size(); ++station)
        project.stations[station].waiting = kUnlimitedPlaces;
    return project;
}

Project asLines(Project project, int count) {
    for (Station& station : project.stations) {
        for (int lane = 1; lane <= count && count > 1; ++lane)
            station.lanes << QString("L%1").arg(lane);
    }
    return project;
}

Project withBays(Project project, int count) {
    project = asLines(withQueues(std::move(project)), count);
    for (Station& station : project.stations) {
        for (QString& lane : station.lanes)
            lane.prepend(station.id);
    }
    return project;
}

} // namespace panelplan::test
