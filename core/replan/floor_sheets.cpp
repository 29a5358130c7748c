#include "core/replan/floor_sheets.h"

#include "core/explain/reasons.h"
#include "core/plan/release.h"
#include "core/plan/wording.h"
#include "core/project/layout.h"
#include "core/replan/floor_jobs.h"
#include "core/replan/periods.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>

namespace panelplan {
namespace {

class SheetMaker {
    Q_DECLARE_TR_FUNCTIONS(FloorSheets)
    using Mark = SheetLine::Mark;

public:
    SheetMaker(const Plan& plan, Interval period, const SheetAudience& audience, const Plan* before)
        : m_plan(plan), m_period(period), m_audience(audience), m_jobs(plan, plan) {
        if (before)
            m_before.emplace(*before, plan);
    }

    QList<FloorSheet> sheets() {
        addEmptySheets();
        if (m_before)
            std::ranges::for_each(m_before->all(), [this](const FloorJob& job) { addIfTakenOff(job); });
        for (const FloorJob& job : m_jobs.all())
            addJob(job);
        m_sheets.removeIf([](const FloorSheet& sheet) { return sheet.lines.isEmpty(); });
        for (FloorSheet& sheet : m_sheets)
            sort(sheet.lines);
        return m_sheets;
    }

private:
    /// Under each day, what was taken off stands behind the work.
    void sort(QList<SheetLine>& lines) const {
        const auto rankOf = [](const SheetLine& line) {
            return std::pair(line.mark == Mark::TakenOff, line.span.from);
        };
        std::ranges::stable_sort(lines, {}, &SheetLine::day);
        for (auto first = lines.begin(); first != lines.end();) {
            const Minutes nextDay = dayAround(first->day, m_plan.calendar).to;
            const auto end = std::ranges::lower_bound(first + 1, lines.end(), nextDay, {}, &SheetLine::day);
            std::ranges::stable_sort(first, end, {}, rankOf);
            first = end;
        }
    }

    void addEmptySheets() {
        const Project& project = m_plan.project;
        for (int team = 0; team < project.teams.size(); ++team) {
            const QString& name = labelOf(project.teams[team]);
            addSheet({{project.teams[team].id},
                      name,
                      tr("Work list of team %1").arg(name),
                      closedText(tr("Away: %1."), m_plan.problem.teams[team].absences)});
        }
        for (int station = 0; station < project.stations.size(); ++station) {
            const Problem::Station& rules = m_plan.problem.stations[station];
            for (int lane = 0; lane < rules.lanes; ++lane) {
                const QString name = spotText(project, station, lane);
                addSheet({{{}, project.stations[station].id, laneId(project, station, lane)},
                          name,
                          tr("Work list of station %1").arg(name),
                          closedText(tr("Down: %1."), rules.outagesOf(lane))});
            }
        }
    }

    void addSheet(const FloorSheet& sheet) {
        if (m_audience.owners.isEmpty() || m_audience.owners.contains(sheet.owner))
            m_sheets << sheet;
    }

    [[nodiscard]] QString closedText(const QString& sentence, std::span<const Interval> windows) const {
        QStringList texts;
        for (const Interval& window : windows) {
            if (touches(window, {m_period.from, std::min(m_period.to, m_plan.score.makespan)}))
                texts << intervalText(m_plan, window);
        }
        return texts.isEmpty() ? QString() : sentence.arg(texts.join(u"; "));
    }

    [[nodiscard]] SheetOwner ownerOf(const FloorJob& job) const {
        const SheetOwner& place = job.place;
        return m_audience.byStation || place.team.isEmpty() ? SheetOwner{{}, place.station, place.lane}
                                                            : SheetOwner{place.team};
    }

    /// Null if it was not asked for, or its owner is gone.
    FloorSheet* sheetOf(const FloorJob& job) {
        const auto found = std::ranges::find(m_sheets, ownerOf(job), &FloorSheet::owner);
        return found == m_sheets.end() ? nullptr : &*found;
    }

    [[nodiscard]] Interval shareOf(const FloorJob& job) const {
        return {m_audience.byStation ? job.span.from : job.takenOver, job.span.to};
    }

    void addJob(const FloorJob& job) {
        FloorSheet* sheet = touches(shareOf(job), m_period) ? sheetOf(job) : nullptr;
        if (!sheet)
            return;
        const Visit& visit = m_plan.schedule.at(job.visit.block, job.visit.station);
        SheetLine line = m_jobs.lineOf(job);
        bool isFirst = true;
        for (const Interval& span : daysOf(job)) {
            line.day = std::max(span.from, m_period.from);
            line.span = span;
            line.time = jobTimeOf(m_plan.problem, visit, job.visit.station, span);
            line.beganEarlier = span.from > visit.start;
            line.goesOn = span.to < visit.end;
            line.parts = line.beganEarlier ? QString() : partsText(job.visit);
            if (std::exchange(isFirst, false))
                markChange(line, job);
            else if (line.mark != Mark::Done)
                line.change.clear();
            sheet->lines << line;
        }
    }

    /// The job's share of each day of the period on which it is worked on. That of a very long one ends in one piece.
    [[nodiscard]] std::vector<Interval> daysOf(const FloorJob& job) const {
        constexpr std::size_t kMostDays = 14;
        const Interval share = shareOf(job);
        if (!m_plan.calendar)
            return {share};
        const Visit& visit = m_plan.schedule.at(job.visit.block, job.visit.station);
        const Minutes end = std::min(share.to, m_period.to);
        std::vector<Interval> days;
        Minutes time = std::max(share.from, m_period.from);
        for (std::size_t count = 1; time < end; ++count) {
            const Interval day = dayAround(time, m_plan.calendar);
            const Interval span{std::max(day.from, share.from), count < kMostDays ? std::min(day.to, share.to) : end};
            time = span.to;
            // A job that stands still all through the period is listed all the same.
            if (jobTimeOf(m_plan.problem, visit, job.visit.station, span).work > 0 || (days.empty() && time >= end))
                days.push_back(span);
        }
        return days;
    }

    [[nodiscard]] QString partsText(VisitRef visit) const {
        QStringList needs;
        for (const int part : m_plan.problem.stations[visit.station].parts) {
            if (const double pieces = m_plan.problem.blocks[visit.block].pieces[part]; pieces > 0)
                needs << tr("%1 × %2").arg(QLocale().toString(pieces, 'g', 12), labelOf(m_plan.project.parts[part]));
        }
        return needs.join(u", ");
    }

    /// As read under the day of this minute.
    [[nodiscard]] QString timeText(const QDateTime& time, Minutes minute, Minutes day) const {
        return time.isValid() ? clockText(time, m_plan.calendar->dayOf(day)) : durationText(minute);
    }

    void markChange(SheetLine& line, const FloorJob& job) const {
        if (job.span.to <= m_plan.now) {
            line.mark = Mark::Done;
            line.change = tr("Done");
            return;
        }
        if (!m_before)
            return;
        const FloorJob* old = m_before->find(line.block, job.place.station);
        QStringList changes;
        if (!old)
            changes << tr("New job");
        if (old && old->place.team != job.place.team && !old->place.team.isEmpty())
            changes << tr("Was team %1").arg(m_before->teamOf(*old));
        if (old && old->place.lane != job.place.lane && !old->place.lane.isEmpty())
            changes << tr("Was lane %1").arg(old->place.lane);
        const bool isNew = !old || old->place != job.place;
        const QString moved = old && ownerOf(*old) == ownerOf(job) ? moveText(*old, job, line.day) : QString();
        if (!moved.isEmpty())
            changes << moved;
        line.mark = isNew ? Mark::New : moved.isEmpty() ? Mark::None : Mark::Moved;
        line.change = isNew && changes.isEmpty() ? tr("New job") : changes.join(u"; ");
    }

    /// When a job under way began is no news to those who began it.
    [[nodiscard]] QString moveText(const FloorJob& old, const FloorJob& job, Minutes day) const {
        const bool isDated = old.start.isValid();
        if (job.span.from >= m_plan.now && (isDated ? old.start != job.start : old.span.from != job.span.from))
            return tr("Start was %1").arg(timeText(old.start, old.span.from, day));
        if (isDated ? old.end != job.end : old.span.to != job.span.to)
            return tr("End was %1").arg(timeText(old.end, old.span.to, day));
        return {};
    }

    /// A job that the last sheet had in what is left of the period, and this one has not.
    void addIfTakenOff(const FloorJob& old) {
        const Interval ahead{std::max(m_period.from, m_plan.now), m_period.to};
        FloorSheet* sheet = old.span.to > ahead.from && touches(old.span, ahead) ? sheetOf(old) : nullptr;
        if (!sheet)
            return;
        SheetLine line = m_before->lineOf(old);
        const FloorJob* job = m_jobs.find(line.block, old.place.station);
        const bool isKept = job && ownerOf(*job) == ownerOf(old);
        if (job && (job->span.to <= m_plan.now || (isKept && touches(shareOf(*job), m_period))))
            return;
        line.day = std::max(old.span.from, ahead.from);
        const Interval day = m_plan.calendar ? dayAround(line.day, m_plan.calendar) : old.span;
        line.span = {std::max(old.span.from, day.from), std::min(old.span.to, day.to)};
        line.beganEarlier = line.span.from > old.span.from;
        line.goesOn = line.span.to < old.span.to;
        line.mark = Mark::TakenOff;
        line.change = isKept ? tr("Moved to %1").arg(timeText(job->start, job->span.from, line.day))
                             : newPlaceText(job, sheet->owner);
        sheet->lines << line;
    }

    [[nodiscard]] QString newPlaceText(const FloorJob* job, const SheetOwner& owner) const {
        if (job && !job->place.team.isEmpty() && job->place.team != owner.team && !m_audience.byStation)
            return tr("Now team %1").arg(m_jobs.teamOf(*job));
        if (job && !job->place.lane.isEmpty() && owner.team.isEmpty())
            return tr("Now lane %1").arg(job->place.lane);
        return tr("Taken off");
    }

    const Plan& m_plan;
    Interval m_period;
    const SheetAudience& m_audience;
    FloorJobs m_jobs;
    std::optional<FloorJobs> m_before;
    QList<FloorSheet> m_sheets;
};

} // namespace

Edition editionOf(const PlanPtr& plan, const Workspace& workspace) {
    const std::optional<int> revision = revisionOf(plan, workspace);
    return {revision, revision ? parseWallTime(workspace.release.time) : QDateTime(), handedOutBefore(plan, workspace),
            !isCurrent(plan, workspace.project, workspace)};
}

QString editionText(const Edition& edition) {
    if (!edition.revision)
        return SheetMaker::tr("DRAFT, not released");
    const QString number = QString::number(*edition.revision);
    if (!edition.released.isValid())
        return SheetMaker::tr("Revision %1").arg(number);
    //: A date and time in the notation of QDateTime::toString, as in "Tue 20 Apr 2027 15:10".
    const QString time = QLocale().toString(edition.released, SheetMaker::tr("ddd d MMM yyyy HH:mm"));
    return SheetMaker::tr("Revision %1, released %2").arg(number, time);
}

QString outOfDateWarning() {
    return SheetMaker::tr("Out of date: the data has changed since this plan was made.");
}

bool FloorSheet::hasChanges() const {
    return std::ranges::any_of(lines, [](const SheetLine& line) { return line.mark >= SheetLine::Mark::Moved; });
}

QList<FloorSheet> floorSheetsOf(const Plan& plan, Interval period, const SheetAudience& audience, const Plan* before) {
    return SheetMaker(plan, period, audience, before).sheets();
}

QString fillingHint(const Plan& plan) {
    const QString times = plan.calendar ? SheetMaker::tr("Write the time of day, and the date if it was another day.")
                                        : SheetMaker::tr("Times are working hours from the start.");
    return times + u' ' + SheetMaker::tr("If a job is not finished, leave its end empty and give the hours to go.");
}

QString noWorkText() {
    return SheetMaker::tr("No work is planned in this period.");
}

} // namespace panelplan
