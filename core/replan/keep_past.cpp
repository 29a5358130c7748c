#include "core/replan/keep_past.h"

#include "core/base/error.h"
#include "core/plan/release.h"
#include "core/project/id_ranges.h"
#include "core/project/rows_by_id.h"
#include "core/project/work_week.h"
#include "core/replan/departure.h"
#include "core/replan/news.h"
#include "core/replan/opening.h"
#include "core/replan/past_days.h"
#include "core/replan/replan.h"

#include <QCoreApplication>

namespace panelplan {
namespace {

/// Null while the data has errors or the records contradict each other.
PlanPtr todaysPlan(const Workspace& workspace) {
    try {
        return carryOn(workspace);
    } catch (const Error&) {
        return nullptr;
    }
}

/// Outages and absences are news of the floor, to which what is only assumed must yield.
Project withoutStoppages(Project project) {
    for (Station& station : project.stations)
        station.outages.clear();
    for (Team& team : project.teams)
        team.absences.clear();
    return project;
}

/// Whether all that happened in `before` is the same in `after`, as far as its blocks and stations are still there.
bool haveSamePast(const Plan& before, const Plan& after) {
    const Baseline was = baselineOf(before, after.project);
    const auto pastOf = [now = after.now](const Visit& visit) {
        return std::tuple(visit.start < now ? visit.team : kNoTeam, visit.arrive < now ? visit.lane : 0,
                          std::min(visit.arrive, now), std::min(visit.start, now), std::min(visit.end, now));
    };
    return std::ranges::all_of(was.schedule.order, [&](int block) {
        const auto visitsIn = [block](const Schedule& schedule) {
            return std::span(schedule.visits).subspan(block * schedule.stationCount, schedule.stationCount);
        };
        return std::ranges::equal(visitsIn(was.schedule), visitsIn(after.schedule), {}, pastOf, pastOf);
    });
}

/// Whether the calendar has every minute in which the plan's past has work or a move.
bool holdsPast(const Calendar& calendar, const Plan& plan) {
    const WorkCalendar clock(calendar);
    const auto holds = [&](Minutes from, Minutes to) {
        const Minutes end = std::min(to, plan.now);
        return from >= end || clock.workingMinutes(plan.calendar->endTime(end)) -
                                      clock.workingMinutes(plan.calendar->startTime(from)) >=
                                  end - from;
    };
    return std::ranges::all_of(plan.schedule.visits, [&](const Visit& visit) {
        return holds(visit.arrive, visit.arrive + 1) && holds(visit.start, visit.end);
    });
}

bool isValid(const std::optional<Calendar>& calendar) {
    return calendar && workWeekOf(*calendar).faults.isEmpty();
}

QList<int> standingBlocksOf(const Plan& plan) {
    const Past past(plan.problem, plan.schedule, recordsOf(plan));
    QList<int> blocks(plan.schedule.order.begin(), plan.schedule.order.begin() + past.enteredCount());
    blocks.removeIf([&](int block) { return past.hasEnded(block, plan.schedule.stationCount - 1); });
    return blocks;
}

/// What the records keep of the blocks that `rest` is without.
void takeMemoryFrom(const PlanPtr& rest, Workspace& workspace) {
    const Progress remembered = rest->progress.value_or(Progress());
    workspace.progress.counts = remembered.counts;
    workspace.progress.lateParts = remembered.lateParts;
    workspace.progress.entries = remembered.entries;
    const auto isOfRemovedPart = [&](const auto& news) { return indexOfId(workspace.project.parts, news.part) < 0; };
    workspace.progress.counts.removeIf(isOfRemovedPart);
    workspace.progress.lateParts.removeIf(isOfRemovedPart);
    workspace.release.settled = rest;
}

class PastKeeper {
    Q_DECLARE_TR_FUNCTIONS(PastKeeper)

public:
    PastKeeper(Workspace& edited, const Workspace& before, bool isScenario)
        : m_edited(edited), m_before(before), m_isScenario(isScenario), m_today(todaysPlan(before)) {}

    QStringList run() {
        keepCalendar();
        if (!m_today)
            return m_notes;
        const bool isSettled = keepBlocks();
        if (!isSettled && !m_isScenario) {
            if (const PlanPtr after = todaysPlan(m_edited); !after || !haveSamePast(*m_today, *after))
                m_edited.release.settled = m_today;
        }
        return m_notes;
    }

private:
    void keepCalendar() {
        std::optional<Calendar>& calendar = m_edited.project.calendar;
        // On its way here the calendar may have been broken for a while.
        const std::optional<Calendar>& earlier = m_before.project.calendar && !isValid(m_before.project.calendar)
                                                     ? followedPlanOf(m_before)->project.calendar
                                                     : m_before.project.calendar;
        if (calendar == earlier || !isValid(calendar) || !isValid(earlier))
            return;
        const WorkCalendar clock(*earlier);
        Progress dated = m_before.progress;
        writeAsDates(dated, clock);
        const QString* text = std::get_if<QString>(&dated.now);
        const QDateTime now = text ? parseWallTime(*text) : QDateTime();
        if (clock.workingMinutes(now) == 0)
            return;
        Calendar kept = withPastDays(*calendar, *earlier, now, true);
        if (!isValid(kept) || (m_today && m_today->calendar && !holdsPast(kept, *m_today)))
            kept = withPastDays(*calendar, *earlier, now, false);
        if (kept.start != calendar->start)
            m_notes << tr("The line is running, so the plan's start stays. It moves on when you close the week.");
        if (kept.days != calendar->days)
            m_notes << tr("Days that have passed keep their shifts. The change holds from now on.");
        calendar = kept;
        if (m_edited.progress == m_before.progress &&
            WorkCalendar(kept).workingMinutes(now) != clock.workingMinutes(now))
            m_edited.progress = dated;
    }

    /// A block that is known by its records alone takes them along to its new id.
    [[nodiscard]] bool isRenamed(int row) const {
        const QString id = m_edited.project.blocks.value(row).id;
        return indexOfId(m_before.project.blocks, id) < 0 &&
               std::ranges::find(m_edited.progress.actuals, id, &Actual::block) != m_edited.progress.actuals.end();
    }

    void putBack(int row) {
        Block block = m_before.project.blocks[row];
        QList<Block>& blocks = m_edited.project.blocks;
        for (Block& other : blocks) {
            const int earlier = other.position ? indexOfId(m_before.project.blocks, other.id) : -1;
            if (earlier >= 0 && other.position < m_before.project.blocks[earlier].position)
                other.position = other.position.value_or(0) + 1;
        }
        block.after.clear();
        block.position.reset();
        blocks.insert(std::min<qsizetype>(row, blocks.size()), block);
        for (const Actual& actual : m_before.progress.actuals) {
            if (actual.block == block.id)
                setActual(m_edited.progress, actual);
        }
    }

    /// Returns whether finished blocks went, which settles the past.
    bool keepBlocks() {
        const QHash<QString, int> rows = rowsById(m_edited.project.blocks);
        const auto isRemoved = [&](int row) {
            return !rows.contains(m_before.project.blocks[row].id) && !isRenamed(row);
        };
        std::vector<int> finished = finishedBlocksOf(*m_today);
        std::erase_if(finished, std::not_fn(isRemoved));
        QList<int> staying = standingBlocksOf(*m_today);
        staying.removeIf(std::not_fn(isRemoved));
        if (m_isScenario)
            std::ranges::copy(std::exchange(finished, {}), std::back_inserter(staying));
        std::ranges::sort(staying);
        QStringList ids;
        for (const int row : std::as_const(staying)) {
            putBack(row);
            ids << m_before.project.blocks[row].id;
        }
        if (!ids.isEmpty()) {
            m_notes << tr("These blocks have entered the line, so they stay: %1. If one has not, record it as not "
                          "started at the first station.")
                           .arg(ids.mid(0, 10).join(", ") + (ids.size() > 10 ? QStringLiteral(", …") : QString()));
        }
        if (finished.empty())
            return false;
        takeMemoryFrom(withoutFinished(*m_today, finished), m_edited);
        QStringList archived = unpackedIds(m_edited.archived);
        for (const int row : finished) {
            archived << m_before.project.blocks[row].id;
            m_edited.progress.actuals.removeIf(
                [&](const Actual& actual) { return actual.block == m_before.project.blocks[row].id; });
        }
        m_edited.archived = packedIds(archived);
        return true;
    }

    Workspace& m_edited;
    const Workspace& m_before;
    bool m_isScenario;
    PlanPtr m_today;
    QStringList m_notes;
};

} // namespace

QStringList keepPast(Workspace& edited, const Workspace& before, bool isScenario) {
    if (!edited.baseline && edited.progress.actuals != before.progress.actuals)
        completeOpening(edited.project, edited.progress);
    // A release, a close or a new id takes care of the past itself.
    if (!before.baseline || !isUnderWay(before) || edited.baseline != before.baseline ||
        edited.release != before.release || edited.project == before.project ||
        withoutStoppages(edited.project) == withoutStoppages(before.project))
        return {};
    return PastKeeper(edited, before, isScenario).run();
}

void rememberRemovedBlocks(Workspace& workspace) {
    const PlanPtr followed = followedPlanOf(workspace);
    if (!followed)
        return;
    const QHash<QString, int> rows = rowsById(workspace.project.blocks);
    Workspace whole = workspace;
    for (Block block : followed->project.blocks) {
        if (rows.contains(block.id))
            continue;
        block.after.clear();
        block.position.reset();
        whole.project.blocks << block;
    }
    if (whole.project.blocks.size() == rows.size())
        return;
    // The pins count without those blocks.
    for (Block& block : whole.project.blocks)
        block.position.reset();
    const PlanPtr today = todaysPlan(whole);
    std::vector<int> finished = today ? finishedBlocksOf(*today) : std::vector<int>();
    std::erase_if(finished, [&](int row) { return row < rows.size(); });
    if (!finished.empty())
        takeMemoryFrom(withoutFinished(*today, finished), workspace);
}

QStringList removedBlocksOf(const Workspace& workspace) {
    QStringList ids = unpackedIds(workspace.archived);
    for (const PlanPtr& plan : {workspace.baseline, workspace.release.superseded}) {
        for (const Block& block : plan ? plan->project.blocks : QList<Block>())
            ids << block.id;
    }
    const QHash<QString, int> rows = rowsById(workspace.project.blocks);
    ids.removeIf([&](const QString& id) { return rows.contains(id); });
    return ids;
}

QStringList blocksOnLine(const Workspace& workspace) {
    QStringList ids;
    const PlanPtr today = isUnderWay(workspace) ? todaysPlan(workspace) : nullptr;
    for (const int block : today ? standingBlocksOf(*today) : QList<int>())
        ids << today->project.blocks[block].id;
    return ids;
}

} // namespace panelplan
