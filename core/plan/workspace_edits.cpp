#include "core/plan/workspace_edits.h"

#include "core/plan/release.h"
#include "core/project/layout.h"
#include "core/project/pins.h"
#include "core/project/rules.h"

#include <algorithm>

namespace panelplan {
namespace {

void forEachReference(Progress& progress, Section section, const std::function<void(QString&)>& visit) {
    for (Actual& actual : progress.actuals) {
        if (section == Section::Blocks) {
            visit(actual.block);
        } else if (section == Section::Stations) {
            visit(actual.station);
        } else if (section == Section::Teams) {
            visit(actual.team);
            visit(actual.handedTo);
        }
    }
    if (section == Section::Blocks) {
        for (LineEntry& entry : progress.entries)
            visit(entry.block);
    }
    if (section == Section::Parts) {
        for (StockCount& count : progress.counts)
            visit(count.part);
        for (LateParts& late : progress.lateParts)
            visit(late.part);
    }
}

void renameInProgress(Progress& progress, Section section, const Renames& renames) {
    forEachReference(progress, section, [&](QString& id) {
        if (!id.isEmpty())
            id = renames.value(id, id);
    });
}

/// Repeats renames in another version of the project. Where that version uses a new id for some other record, the
/// other record gives way first. Returns what was renamed, step by step.
QList<Renames> renameInVersion(Project& version, Section section, const Renames& renames) {
    const QStringList ids = idsOf(version, section);
    QHash<QString, int> rowById;
    for (int row = 0; row < ids.size(); ++row)
        rowById.insert(ids[row], row);
    QSet<QString> taken(ids.begin(), ids.end());
    taken.unite({renames.begin(), renames.end()});

    QMap<int, QString> givingWay;
    QMap<int, QString> following;
    for (auto rename = renames.begin(); rename != renames.end(); ++rename) {
        if (!rowById.contains(rename.key()))
            continue;
        following.insert(rowById.value(rename.key()), rename.value());
        if (rowById.contains(rename.value())) {
            const QString spare = freshIds(rename.value() + "~0", taken, 1).first();
            givingWay.insert(rowById.value(rename.value()), spare);
        }
    }
    if (following.isEmpty())
        return {};
    return {renameRecords(version, section, givingWay), renameRecords(version, section, following)};
}

/// Changes a version of the project, and the progress that goes with it if there is one.
using VersionRename = std::function<void(Project& version, Progress* progress)>;

/// Repeats a rename in the plans and scenarios. Names have no part in a schedule, so a plan needs no second check.
void renameInOtherVersions(Workspace& workspace, const VersionRename& rename) {
    // Plans compare by identity, so one that is held twice must stay one.
    QHash<const Plan*, PlanPtr> renamedPlans;
    const auto follow = [&](PlanPtr& plan) {
        if (!plan)
            return;
        PlanPtr& renamed = renamedPlans[plan.get()];
        if (!renamed) {
            auto copy = std::make_shared<Plan>(*plan);
            rename(copy->project, copy->progress ? &*copy->progress : nullptr);
            renamed = copy->project == plan->project ? plan : copy;
        }
        plan = renamed;
    };
    follow(workspace.plan);
    follow(workspace.baseline);
    follow(workspace.release.superseded);
    follow(workspace.release.weekPlan);
    follow(workspace.release.settled);
    for (Scenario& scenario : workspace.scenarios) {
        rename(scenario.project, nullptr);
        follow(scenario.plan);
    }
}

void forEachLiveMoment(Workspace& workspace, const std::function<void(Moment&)>& visit) {
    forEachMoment(workspace.project, visit);
    forEachMoment(workspace.progress, visit);
}

} // namespace

void forEachMoment(Progress& progress, const std::function<void(Moment&)>& visit) {
    visit(progress.now);
    for (Actual& actual : progress.actuals) {
        for (std::optional<Moment>* moment : {&actual.start, &actual.end, &actual.asOf}) {
            if (*moment)
                visit(**moment);
        }
    }
    for (StockCount& count : progress.counts)
        visit(count.at);
    for (LateParts& late : progress.lateParts) {
        visit(late.from);
        visit(late.to);
    }
    for (LineEntry& entry : progress.entries)
        visit(entry.at);
}

void renameRecords(Workspace& workspace, Section section, const QMap<int, QString>& idByRow) {
    Workspace changed = workspace;
    const Renames renames = renameRecords(changed.project, section, idByRow);
    renameInProgress(changed.progress, section, renames);
    renameInOtherVersions(changed, [&](Project& version, Progress* progress) {
        for (const Renames& step : renameInVersion(version, section, renames)) {
            if (progress)
                renameInProgress(*progress, section, step);
        }
    });
    workspace = changed;
}

void setLanes(Workspace& workspace, const LanesByStation& lanes) {
    const Renames renames = setLanes(workspace.project, lanes);
    if (renames.isEmpty())
        return;
    renameInOtherVersions(workspace, [&](Project& version, Progress* /*progress*/) {
        const QStringList ids = laneIds(version);
        if (std::none_of(renames.begin(), renames.end(), [&](const QString& id) { return ids.contains(id); }))
            renameLanes(version, renames);
    });
}

void renameAttribute(Workspace& workspace, const QString& oldName, const QString& name) {
    renameAttribute(workspace.project, oldName, name);
    renameInOtherVersions(workspace, [&](Project& version, Progress* /*progress*/) {
        if (!attributeNames(version).contains(name))
            renameAttribute(version, oldName, name);
    });
}

void removeRecords(Workspace& workspace, Section section, const QList<int>& rows) {
    if (section == Section::Blocks && isUnderWay(workspace)) {
        QSet<QString> ids;
        for (const int row : rows)
            ids.insert(workspace.project.blocks.value(row).id);
        letPinsFollow(workspace.project, ids, plannedOrder(workspace));
    }
    const QSet<QString> gone = removeRecords(workspace.project, section, rows);
    Progress& progress = workspace.progress;
    progress.actuals.removeIf([&](const Actual& actual) {
        return (section == Section::Blocks && gone.contains(actual.block)) ||
               (section == Section::Stations && gone.contains(actual.station));
    });
    const auto isOfRemovedPart = [&](const auto& news) {
        return section == Section::Parts && gone.contains(news.part);
    };
    progress.counts.removeIf(isOfRemovedPart);
    progress.lateParts.removeIf(isOfRemovedPart);
    forEachReference(progress, section, [&](QString& id) {
        if (gone.contains(id))
            id.clear();
    });
}

int countDates(Workspace workspace) {
    int dates = 0;
    forEachLiveMoment(workspace, [&](const Moment& moment) { dates += std::holds_alternative<QString>(moment); });
    return dates;
}

void convertDatesToHours(Workspace& workspace) {
    const std::optional<WorkCalendar> calendar = calendarOf(workspace.project);
    Workspace changed = workspace;
    forEachLiveMoment(changed, [&](Moment& moment) {
        if (std::holds_alternative<QString>(moment))
            moment = toHours(minutesOf(moment, calendar));
    });
    workspace = changed;
}

} // namespace panelplan
