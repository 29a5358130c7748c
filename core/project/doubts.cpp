#include "core/project/doubts.h"

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

constexpr double kUnlikelyEfficiency = 10;
/// A job is unlikely if it takes more than so many hours, and so many times the median of its station.
constexpr double kUnlikelyHours = 24;
constexpr double kUnlikelyMultiple = 20;
/// Fewer windows in a row are mishaps rather than a routine.
constexpr int kRoutineWindows = 3;

class Doubts {
    Q_DECLARE_TR_FUNCTIONS(Validation)
public:
    Doubts(const Project& project, const std::optional<WorkCalendar>& calendar, FindingLog& log)
        : m_project(project), m_calendar(calendar), m_log(log) {}

    void run() {
        warnOfIdleBlocks();
        for (int station = 0; station < m_project.stations.size(); ++station) {
            m_longest.push_back(longestAt(m_project.stations[station].id));
            warnOfOutages(station);
        }
        for (int team = 0; team < m_project.teams.size(); ++team) {
            warnOfEfficiencies(team);
            warnOfAbsences(team);
        }
    }

private:
    struct Job {
        double hours = 0;
        int block = -1;
    };

    void warnOfIdleBlocks() {
        const auto isIdle = [](const Block& block) {
            return std::ranges::none_of(block.hours, [](double hours) { return hours > 0; });
        };
        const QString& first = m_project.stations.first().id;
        if (m_project.blocks.size() > 1 && std::ranges::all_of(m_project.blocks, isIdle)) {
            m_log.add({{Finding::Severity::Warning,
                        {Section::Blocks, 0, Field::Hours, first},
                        tr("No block has hours at any station, so the plan will hold no work.")}});
            return;
        }
        for (int row = 0; row < m_project.blocks.size(); ++row) {
            if (isIdle(m_project.blocks[row])) {
                m_log.add({{Finding::Severity::Warning,
                            {Section::Blocks, row, Field::Hours, first},
                            tr("Block %1 has no hours at any station, so it passes the line in no time.")
                                .arg(m_project.blocks[row].id)}});
            }
        }
    }

    /// Warns of the unlikely jobs on the way.
    Job longestAt(const QString& station) {
        std::vector<Job> jobs;
        for (int row = 0; row < m_project.blocks.size(); ++row) {
            if (const double hours = m_project.blocks[row].hours.value(station); hours > 0)
                jobs.push_back({hours, row});
        }
        if (jobs.empty())
            return {};
        std::vector<Job> ranked = jobs;
        const auto median = ranked.begin() + (std::ssize(ranked) - 1) / 2;
        std::ranges::nth_element(ranked, median, {}, &Job::hours);
        for (const auto& [hours, block] : jobs) {
            if (hours > std::max(kUnlikelyHours, kUnlikelyMultiple * median->hours)) {
                m_log.warnIn({Section::Blocks, block, Field::Hours, station},
                             tr("%1 h is far more than the usual %2 h there. Is it a typo, or in minutes?")
                                 .arg(FindingLog::figure(hours), FindingLog::figure(median->hours)));
            }
        }
        return std::ranges::max(jobs, {}, &Job::hours);
    }

    void warnOfEfficiencies(int team) {
        for (const Station& station : m_project.stations) {
            if (const double efficiency = efficiencyOf(m_project.teams[team], station);
                efficiency >= kUnlikelyEfficiency) {
                m_log.warnIn({Section::Teams, team, Field::Efficiency, station.id},
                             tr("%1 means %1 times the normal pace. If you mean per cent, enter %2.")
                                 .arg(FindingLog::figure(efficiency), FindingLog::figure(efficiency / 100)));
            }
        }
    }

    static double efficiencyOf(const Team& team, const Station& station) {
        return station.unmanned ? 0 : team.efficiency.value(station.id);
    }

    /// The first of several windows in a row between which so many hours never fit; -1 if there is none.
    [[nodiscard]] int firstTooClose(const QList<Window>& windows, const QString& lane, double hours) const {
        std::vector<Interval> intervals;
        QHash<Minutes, int> itemFrom;
        for (int item = 0; item < windows.size(); ++item) {
            if (const Window& window = windows[item]; window.lane.isEmpty() || window.lane == lane) {
                intervals.push_back({minutesOf(window.from, m_calendar), minutesOf(window.to, m_calendar)});
                itemFrom.insert(intervals.back().from, item);
            }
        }
        intervals = merged(std::move(intervals));
        for (int first = 0, last = 1; last < std::ssize(intervals); ++last) {
            if (intervals[last].from - intervals[last - 1].to >= roundUpToMinute(60 * hours))
                first = last;
            else if (last - first + 1 == kRoutineWindows)
                return itemFrom.value(intervals[first].from);
        }
        return -1;
    }

    static QString hoursFigure(double hours) { return FindingLog::figure(std::round(hours * 100) / 100); }

    void warnOfOutages(int row) {
        const Station& station = m_project.stations[row];
        const Job& job = m_longest[row];
        if (job.block < 0 || station.outages.size() < kRoutineWindows)
            return;
        double fastest = 0;
        for (const Team& team : m_project.teams)
            fastest = std::max(fastest, efficiencyOf(team, station));
        const double hours = job.hours / (fastest > 0 ? fastest : 1);
        for (const QString& lane : station.lanes.isEmpty() ? QStringList{QString()} : station.lanes) {
            if (const int item = firstTooClose(station.outages, lane, hours); item >= 0) {
                m_log.warnIn({Section::Stations, row, Field::Outages, {}, item},
                             tr("The %1 h of block %2 fit in no gap between this and the next outages. Work is never "
                                "planned across an outage, so it waits until they are over. If work only pauses then, "
                                "take that time out of the shifts in the calendar instead.")
                                 .arg(hoursFigure(hours), m_project.blocks[job.block].id));
                return;
            }
        }
    }

    void warnOfAbsences(int row) {
        const Team& team = m_project.teams[row];
        Job job;
        for (int station = 0; station < m_project.stations.size(); ++station) {
            const double efficiency = efficiencyOf(team, m_project.stations[station]);
            if (efficiency > 0 && m_longest[station].hours / efficiency > job.hours)
                job = {m_longest[station].hours / efficiency, m_longest[station].block};
        }
        if (const int item = job.block < 0 ? -1 : firstTooClose(team.absences, {}, job.hours); item >= 0) {
            m_log.warnIn({Section::Teams, row, Field::Absences, {}, item},
                         tr("The %1 h of block %2 fit in no gap between this and the next absences. Work is never "
                            "planned across an absence, so the team cannot do it until they are over. If work only "
                            "pauses then, give the team shifts of its own instead.")
                             .arg(hoursFigure(job.hours), m_project.blocks[job.block].id));
        }
    }

    const Project& m_project;
    const std::optional<WorkCalendar>& m_calendar;
    FindingLog& m_log;
    std::vector<Job> m_longest; ///< By station.
};

} // namespace

void warnOfDoubts(const Project& project, const std::optional<WorkCalendar>& calendar, FindingLog& log) {
    Doubts(project, calendar, log).run();
}

} // namespace panelplan
