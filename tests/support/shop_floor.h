#pragma once

#include "core/engine/support/random.h"
#include "core/plan/workspace.h"

namespace panelplan::test {

/// A synthetic shop floor that follows the released plan loosely: with other hours, teams, lanes and order, overtime
/// and breakdowns. It keeps its own account of what happens, of which the planner learns only what it reports.
class ShopFloor {
public:
    /// It takes the line of the project, which needs a calendar, and gets its blocks with the released plans.
    ShopFloor(const Project& line, std::uint64_t seed);

    /// Works until the opening of the next day.
    void workADay(const Plan& released);
    [[nodiscard]] Moment now() const { return m_truth.progress.now; }

    /// A table of actuals with this share of the last day's news. `expected` says which jobs were due to begin.
    [[nodiscard]] QByteArray report(double share, const Plan& expected);
    /// Adds this share of the last day's breakdowns.
    void reportBreakdowns(double share, Project& project);

    /// Its past is what has really happened.
    [[nodiscard]] const Plan& truth() const { return *m_truth.baseline; }

private:
    void takeNewBlocks(const Project& planned);
    void addSurprises(Minutes now);
    [[nodiscard]] QStringList newsOf(int block, int station, double share, bool wasDue);

    Random m_random;
    Workspace m_truth;
    Minutes m_lastReport = 0;
    QList<std::pair<int, Window>> m_breakdowns; ///< Of the last day, with their stations.
};

} // namespace panelplan::test
