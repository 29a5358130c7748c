#pragma once

#include "core/engine/search/run/search_run.h"
#include "core/study/study.h"

namespace panelplan {

struct Contestant {
    QString name;
    std::function<void(SearchRun&)> search;
    bool sizesItsPopulation = false;
};

struct LineCase {
    QString name;
    Project project;
};

/// Runs of several algorithms on several lines for the makespan. The first contestant is what others are tested
/// against.
class LineTrials {
public:
    struct Trial {
        SearchResult result;
        std::vector<double> curve; ///< The best hours by iteration, if their number was fixed.
    };
    /// What the rank test takes as one pair of results.
    enum class Pairing { CaseMeans, Runs };

    /// `budget` has either iterations or seconds.
    LineTrials(QList<LineCase> cases, QList<Contestant> contestants, const SearchOptions& budget, int runs,
               const StudyOptions& options, const TaskControl& control);

    /// The trial with the shortest plan.
    [[nodiscard]] const Trial& best(int line, int contestant) const;
    /// The makespan of each run.
    [[nodiscard]] std::vector<double> hours(int line, int contestant) const;
    [[nodiscard]] std::vector<double> meanCurve(int line, int contestant) const;

    /// A row for each contestant: RPD, time, mean rank and the rank test.
    [[nodiscard]] StudyTable summary(const QString& name, const QString& title, Pairing pairing) const;
    /// A row for each case, with each contestant's best and mean RPD and time.
    [[nodiscard]] StudyTable byCase(const QString& name, const QString& title) const;
    [[nodiscard]] StudyTable runs(const QString& name) const;
    /// The hours of all runs, a plot for each case.
    [[nodiscard]] QList<StudyPlot> violins() const;

private:
    [[nodiscard]] std::span<const Trial> trials(int line, int contestant) const;
    [[nodiscard]] double bestHours(int line) const;
    /// Eq. 36 for each run, in per cent.
    [[nodiscard]] std::vector<double> rpd(int line, int contestant) const;
    [[nodiscard]] double meanSeconds(int line, int contestant) const;
    [[nodiscard]] std::vector<double> sample(int contestant, Pairing pairing) const;

    QList<LineCase> m_cases;
    QList<Contestant> m_contestants;
    int m_runs;
    std::uint64_t m_firstSeed;
    std::vector<Trial> m_trials; ///< By case, contestant and run.
};

} // namespace panelplan
