#include "core/importing/actuals_jobs.h"

#include "core/project/rows_by_id.h"

namespace panelplan {
namespace {

class JobRecorder {
    Q_DECLARE_TR_FUNCTIONS(ActualsReader)
    using Job = std::pair<QString, QString>;
    using Remark = JobStory::Remark;

public:
    JobRecorder(const Project& project, ActualsImport& result)
        : m_project(project), m_result(result), m_clock{calendarOf(project)}, m_blocks(rowsById(project.blocks)) {
        for (int row = 0; row < result.progress.actuals.size(); ++row)
            m_rowOfJob.insert({result.progress.actuals[row].block, result.progress.actuals[row].station}, row);
    }

    void record(const QList<JobReport>& reports) {
        QList<Job> jobs;
        QHash<Job, QList<JobReport>> reportsOfJob;
        for (const JobReport& report : reports) {
            const Job job(report.said.block, report.said.station);
            if (!reportsOfJob.contains(job))
                jobs << job;
            reportsOfJob[job] << report;
            m_result.sources[job] << report.place;
            if (report.said.start)
                m_startsOfTeam[report.said.team].emplace(m_clock.timeOf(report.said.start), job);
        }
        for (const Job& job : std::as_const(jobs))
            recordJob(job, JobStory(m_clock, m_result.progress.now, reportsOfJob[job]));
        m_result.records += static_cast<int>(jobs.size());
        m_result.overtime = joinedOvertime(m_result.overtime);
        explain();
    }

private:
    void recordJob(const Job& job, JobStory story) {
        if (const QString clash = story.clash(); !clash.isEmpty()) {
            m_result.errors.append({clash});
            return;
        }
        QList<Actual>& actuals = m_result.progress.actuals;
        if (!m_rowOfJob.contains(job)) {
            m_rowOfJob.insert(job, static_cast<int>(actuals.size()));
            actuals.append({job.first, job.second});
        }
        Actual& actual = actuals[m_rowOfJob[job]];
        const int team = indexOfId(m_project.teams, story.lastTeam().isEmpty() ? actual.team : story.lastTeam());
        const double efficiency = team < 0 ? 0 : m_project.teams[team].efficiency.value(job.second);
        story.tell(actual, m_project.blocks[m_blocks[job.first]].hours.value(job.second),
                   efficiency > 0 ? efficiency : 1);
        m_result.overtime += story.overtime();
        const QString name = tr("%1 at %2").arg(job.first, job.second);
        for (const Remark remark : story.remarks())
            m_jobsByRemark[remark] << name;
        if (story.remarks().contains(Remark::Joined) && actual.end && hasLeftBetween(actual)) {
            actual.team.clear();
            m_withoutTeam << name;
        }
    }

    /// Whether the job's team began other work in a pause. A record with that team would say that it did both at once.
    [[nodiscard]] bool hasLeftBetween(const Actual& actual) const {
        const auto starts = m_startsOfTeam.find(actual.team);
        if (actual.team.isEmpty() || starts == m_startsOfTeam.end())
            return false;
        const QDateTime end = m_clock.timeOf(actual.end, true);
        auto start = starts->second.lower_bound(m_clock.timeOf(actual.start));
        for (; start != starts->second.end() && start->first < end; ++start) {
            if (start->second != Job(actual.block, actual.station))
                return true;
        }
        return false;
    }

    static QString listed(QStringList names) {
        constexpr qsizetype kNamed = 6;
        if (names.size() > kNamed)
            names = names.first(kNamed) << tr("%L1 more").arg(names.size() - kNamed);
        return names.join(", ");
    }

    static QString sentenceFor(Remark remark) {
        switch (remark) {
        case Remark::Joined:
            return tr("Work that paused and resumed counts from its first start to its last end: %1.");
        case Remark::Overlapping:
            return tr("Rows of one job overlap, and count from the first start to the last end: %1.");
        case Remark::Reckoned:
            return tr("The hours to go are the job's hours less those worked: %1.");
        case Remark::Guessed:
            return tr(
                "The hours to go of these jobs under way are a guess: %1. Give them in a column \"hours to go\".");
        case Remark::TakenAsEnded:
            return tr(
                "With a start and no end, these jobs count as ended after their planned hours: %1. If one is still "
                "running, give its hours to go or the status \"running\".");
        }
        return {};
    }

    void explain() {
        for (const auto& [remark, jobs] : m_jobsByRemark) {
            const QString text = sentenceFor(remark).arg(listed(jobs));
            if (remark == Remark::Overlapping || remark == Remark::Guessed)
                m_result.warnings.append({text});
            else
                m_result.notes << text;
        }
        if (!m_withoutTeam.isEmpty())
            m_result.notes
                << tr("The team did other work in between, and is not recorded: %1.").arg(listed(m_withoutTeam));
        QStringList stretches;
        for (const WorkCalendar::OpenPeriod& period : std::as_const(m_result.overtime))
            stretches << period.opens.toString(u"yyyy-MM-dd HH:mm") + u'–' + period.closes.toString(u"HH:mm");
        if (!stretches.isEmpty())
            m_result.notes << tr("Work outside the shifts is kept in the calendar as overtime of the line: %1.")
                                  .arg(listed(stretches));
    }

    const Project& m_project;
    ActualsImport& m_result;
    JobClock m_clock;
    QHash<QString, int> m_blocks;
    QHash<Job, int> m_rowOfJob; ///< In the progress.
    std::map<QString, std::multimap<QDateTime, Job>> m_startsOfTeam;
    std::map<Remark, QStringList> m_jobsByRemark;
    QStringList m_withoutTeam;
};

} // namespace

void recordJobs(const QList<JobReport>& reports, const Project& project, ActualsImport& result) {
    JobRecorder(project, result).record(reports);
}

} // namespace panelplan
