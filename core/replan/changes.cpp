#include "core/replan/changes.h"

#include "core/plan/records.h"
#include "core/plan/wording.h"
#include "core/project/layout.h"
#include "core/project/rows_by_id.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>

namespace panelplan {
namespace {

struct ChangeWording {
    Q_DECLARE_TR_FUNCTIONS(ChangeWording)
};

void listMoves(const Plan& plan, const Baseline& baseline, Changes& changes) {
    const int last = plan.schedule.stationCount - 1;
    std::vector<int> oldPositions(plan.problem.blocks.size());
    for (int position = 0; position < std::ssize(baseline.schedule.order); ++position)
        oldPositions[baseline.schedule.order[position]] = position;
    for (int position = 0; position < std::ssize(plan.schedule.order); ++position) {
        const int block = plan.schedule.order[position];
        Changes::Move move{block, position, plan.schedule.at(block, last).end};
        if (baseline.knows[block]) {
            move.oldPosition = oldPositions[block];
            move.oldFinish = baseline.schedule.at(block, last).end;
            for (int station = 0; station <= last; ++station) {
                const Visit& visit = plan.schedule.at(block, station);
                if (visit.end > plan.now && visit.team != baseline.schedule.at(block, station).team)
                    move.restaffed.push_back(station);
                if (plan.problem.startsSection(station) && visit.arrive >= plan.now &&
                    visit.lane != baseline.schedule.at(block, station).lane)
                    move.rerouted.push_back(station);
            }
        }
        if (const auto& due = plan.problem.blocks[block].due; due && move.finish > *due)
            changes.late.push_back({block, move.finish - *due, std::max<Minutes>(0, move.oldFinish - *due)});
        const bool isSame = move.oldPosition == position && move.oldFinish == move.finish && move.restaffed.empty() &&
                            move.rerouted.empty();
        if (!isSame && std::max(move.finish, move.oldFinish) > plan.now)
            changes.moved.push_back(std::move(move));
    }
    std::ranges::stable_partition(changes.late, [](const Changes::Late& late) { return late.oldBy == 0; });
}

std::vector<Changes::Sheet> staleSheets(const Plan& plan, const Baseline& baseline) {
    std::map<int, Changes::Sheet> sheets;
    const auto ownerOf = [&](const Visit& visit, int station) {
        if (visit.start == visit.end || visit.end <= plan.now)
            return kNoTeam;
        return plan.problem.teams.empty() ? station : visit.team;
    };
    const auto note = [&](int owner, Minutes time, int jobs) {
        if (owner == kNoTeam)
            return;
        Changes::Sheet& sheet = sheets.try_emplace(owner, Changes::Sheet{owner, 0, kNever}).first->second;
        sheet.changedJobs += jobs;
        sheet.firstChange = std::min(sheet.firstChange, std::max(time, plan.now));
    };
    for (const int block : plan.schedule.order) {
        for (int station = 0; station < plan.schedule.stationCount; ++station) {
            const Visit& visit = plan.schedule.at(block, station);
            const Visit& old = baseline.schedule.at(block, station);
            if (std::tie(visit.team, visit.start, visit.end, visit.lane) ==
                std::tie(old.team, old.start, old.end, old.lane))
                continue;
            note(ownerOf(visit, station), visit.start, 1);
            note(ownerOf(old, station), old.start, ownerOf(old, station) == ownerOf(visit, station) ? 0 : 1);
        }
    }
    for (const auto& [station, visit] : baseline.dropped)
        note(ownerOf(visit, station), visit.start, 1);
    std::vector<Changes::Sheet> list;
    list.reserve(sheets.size());
    for (const auto& [owner, sheet] : sheets)
        list.push_back(sheet);
    std::ranges::stable_sort(list, {}, &Changes::Sheet::firstChange);
    return list;
}

void noteOverruledRules(const Plan& plan, QStringList& notes) {
    const Past past(plan.problem, plan.schedule, recordsOf(plan));
    std::vector<bool> isAhead(plan.problem.blocks.size());
    for (int position = 0; position < std::ssize(plan.schedule.order); ++position) {
        const int block = plan.schedule.order[position];
        const Problem::Block& rules = plan.problem.blocks[block];
        const QString& id = plan.project.blocks[block].id;
        if (position < rules.firstPosition || position > rules.lastPosition) {
            notes << ChangeWording::tr(
                         "%1 is pinned to position %2, which the past has ruled out. It is at position %3.")
                         .arg(id, QLocale().toString(rules.firstPosition + 1), QLocale().toString(position + 1));
        }
        for (const int earlier : rules.after) {
            if (!isAhead[earlier]) {
                notes << ChangeWording::tr("%1 should come after %2, but has already entered the line.")
                             .arg(id, plan.project.blocks[earlier].id);
            }
        }
        if (past.hasArrived(block, 0) && plan.schedule.at(block, 0).arrive < rules.release) {
            notes << ChangeWording::tr(
                         "%1 entered the line before its release. If it did not, record it as not started.")
                         .arg(id);
        }
        isAhead[block] = true;
    }
}

void noteOvertaking(const Plan& plan, const Baseline& baseline, QStringList& notes) {
    const Past past(plan.problem, plan.schedule, recordsOf(plan));
    std::vector<bool> isAhead(plan.problem.blocks.size());
    auto due = baseline.schedule.order.begin();
    for (const int block : std::span(plan.schedule.order).first(past.enteredCount())) {
        while (due != baseline.schedule.order.end() && isAhead[*due])
            ++due;
        if (baseline.knows[block] && block != *due) {
            notes << ChangeWording::tr("By the records, %1 entered the line ahead of %2.")
                         .arg(plan.project.blocks[block].id, plan.project.blocks[*due].id);
        }
        isAhead[block] = true;
    }
}

void noteUnusedRecords(const Project& project, const Progress& progress, QStringList& notes) {
    const QHash<QString, int> blocks = rowsById(project.blocks);
    const QStringList lanes = laneIds(project);
    const auto noteUnknown = [&](const QString& id, bool isKnown) {
        if (!isKnown && !id.isEmpty())
            notes << ChangeWording::tr("The records name %1, which the project does not have.").arg(id);
    };
    for (const Actual& actual : progress.actuals) {
        noteUnknown(actual.block, blocks.contains(actual.block));
        noteUnknown(actual.station, indexOfId(project.stations, actual.station) >= 0);
        noteUnknown(actual.lane, lanes.contains(actual.lane));
        for (const QString& team : {actual.team, actual.handedTo})
            noteUnknown(team, indexOfId(project.teams, team) >= 0);
    }
    for (const LateParts& late : progress.lateParts)
        noteUnknown(late.part, indexOfId(project.parts, late.part) >= 0);
    for (const StockCount& count : progress.counts) {
        const int part = indexOfId(project.parts, count.part);
        noteUnknown(count.part, part >= 0);
        if (part >= 0 && count.pieces > project.parts[part].capacity) {
            notes << ChangeWording::tr("More of %1 was counted than its buffer holds. The plan uses a full buffer.")
                         .arg(labelOf(project.parts[part]));
        }
    }
}

void noteRemovedBlocks(const Plan& plan, const Baseline& baseline, QStringList& notes) {
    QStringList cancelled;
    bool tookParts = false;
    for (qsizetype index = 0; index < baseline.removed.size(); ++index) {
        const Minutes entry = baseline.removedEntries[index];
        if (entry >= plan.now)
            cancelled << baseline.removed[index];
        tookParts = tookParts || (entry < plan.now && plan.problem.partCount() > 0);
    }
    if (!cancelled.isEmpty())
        notes << ChangeWording::tr("No longer in the project: %1.").arg(cancelled.join(", "));
    // Blocks that go from a released plan leave a count behind. A schedule's rows do not say what they took.
    if (tookParts && plan.progress && plan.progress->counts.isEmpty())
        notes << ChangeWording::tr("The parts that removed blocks took count as unused. Count the stocks.");
}

void noteUnqualifiedWork(const Plan& plan, QStringList& notes) {
    for (const Records records = recordsOf(plan); const auto& [visit, record] : records.visits) {
        const auto [block, station] = visit;
        const Visit& job = plan.schedule.at(block, station);
        if (job.team != kNoTeam && job.end > plan.now && plan.problem.teams[job.team].efficiency[station] <= 0) {
            notes << ChangeWording::tr("Team %1 works on %2 at %3, where it has no efficiency. The plan assumes 1.")
                         .arg(labelOf(plan.project.teams[job.team]), plan.project.blocks[block].id,
                              labelOf(plan.project.stations[station]));
        }
    }
}

} // namespace

Changes changesOf(const Plan& plan, const Baseline& baseline) {
    Changes changes;
    if (plan.schedule.stationCount == 0)
        return changes;
    listMoves(plan, baseline, changes);
    changes.sheets = staleSheets(plan, baseline);
    if (!baseline.isOpening)
        noteOvertaking(plan, baseline, changes.notes);
    noteOverruledRules(plan, changes.notes);
    if (plan.progress)
        noteUnusedRecords(plan.project, *plan.progress, changes.notes);
    noteUnqualifiedWork(plan, changes.notes);
    noteRemovedBlocks(plan, baseline, changes.notes);
    changes.notes.removeDuplicates();
    return changes;
}

QString ownerText(const Plan& plan, const Changes::Sheet& sheet) {
    return plan.project.teams.isEmpty() ? labelOf(plan.project.stations[sheet.owner])
                                        : labelOf(plan.project.teams[sheet.owner]);
}

QString shiftText(Minutes shift) {
    if (shift == 0)
        return ChangeWording::tr("unchanged");
    return (shift > 0 ? ChangeWording::tr("%1 later") : ChangeWording::tr("%1 sooner"))
        .arg(durationText(std::abs(shift)));
}

} // namespace panelplan
