#include "core/project/horizon_validation.h"

#include "core/project/rules.h"

#include <algorithm>

namespace panelplan {
namespace {

/// No plan without needless waits is longer than all work, fabrication and waits for a day in a row.
class LongestPlan {
public:
    LongestPlan(const Project& project, const ShiftOutline& shifts) {
        QHash<QString, Pace> paces;
        for (const Station& station : project.stations)
            paces.insert(station.id, slowestPace(project, station, shifts));
        QHash<QString, double> demand;
        for (int row = 0; row < project.blocks.size(); ++row) {
            const Block& block = project.blocks[row];
            for (auto hours = block.hours.begin(); hours != block.hours.end(); ++hours) {
                if (const Pace pace = paces.value(hours.key()); *hours > 0)
                    add(*hours * pace.minutesAnHour + pace.extra, {Section::Blocks, row, Field::Hours, hours.key()});
            }
            for (auto pieces = block.parts.begin(); pieces != block.parts.end(); ++pieces)
                demand[pieces.key()] += *pieces;
        }
        for (int row = 0; row < project.parts.size(); ++row) {
            const Part& part = project.parts[row];
            add(60 * std::max(0.0, demand.value(part.id) - part.stock) / *part.rate,
                {Section::Parts, row, Field::Rate});
        }
        const auto daily =
            std::ranges::find_if(project.rules, [](const Rule& rule) { return isInForce(rule, Rule::Kind::Daily); });
        if (daily != project.rules.end()) {
            add(static_cast<double>(shifts.week * project.blocks.size()),
                {Section::Rules, static_cast<int>(daily - project.rules.begin()), Field::Most});
        }
    }

    [[nodiscard]] double minutes() const { return m_minutes; }
    /// The cell that adds the most.
    [[nodiscard]] const Place& largestShare() const { return m_largestShare; }

private:
    struct Pace {
        double minutesAnHour = 0;
        double extra = 1; ///< For each job: rounding, and its team's time off shift in one more week.
    };

    static Pace slowestPace(const Project& project, const Station& station, const ShiftOutline& shifts) {
        Pace slowest;
        for (int team = 0; team < project.teams.size() && !station.unmanned; ++team) {
            const double efficiency = project.teams[team].efficiency.value(station.id);
            if (efficiency <= 0)
                continue;
            const double stretch = static_cast<double>(shifts.week) / static_cast<double>(shifts.teamWeek[team]);
            slowest.minutesAnHour = std::max(slowest.minutesAnHour, 60 * stretch / efficiency);
            slowest.extra = std::max(slowest.extra, stretch + static_cast<double>(shifts.week - shifts.teamWeek[team]));
        }
        return slowest.minutesAnHour > 0 ? slowest : Pace{60};
    }

    void add(double minutes, const Place& place) {
        m_minutes += minutes;
        if (minutes > m_largestMinutes) {
            m_largestMinutes = minutes;
            m_largestShare = place;
        }
    }

    double m_minutes = 0;
    double m_largestMinutes = 0;
    Place m_largestShare;
};

} // namespace

void validateHorizon(const Project& project, const ShiftOutline& shifts, Minutes lastObstacle, FindingLog& log) {
    const LongestPlan plan(project, shifts);
    const auto clearFrom = static_cast<double>(std::max(lastObstacle, shifts.lastSpecialDay));
    if (clearFrom + plan.minutes() <= kMaxHorizonMinutes)
        return;
    const QString sentence =
        QCoreApplication::translate("Validation", "The plan could run past the limit of the horizon, %L1 minutes.")
            .arg(kMaxHorizonMinutes);
    if (clearFrom > plan.minutes())
        log.fault({}, QCoreApplication::translate("Validation", "A release, outage or absence lies too far ahead. %1")
                          .arg(sentence));
    else
        log.faultIn(plan.largestShare(), sentence);
}

} // namespace panelplan
