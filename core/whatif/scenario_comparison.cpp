#include "core/whatif/scenario_comparison.h"

#include "core/plan/wording.h"
#include "core/whatif/differences.h"
#include "core/whatif/scenarios.h"

#include <QCoreApplication>
#include <QHash>
#include <QLocale>

#include <algorithm>

namespace panelplan {
namespace {

constexpr int kMostDifferences = 5;

struct ScenarioWording {
    Q_DECLARE_TR_FUNCTIONS(ScenarioWording)
};

/// A table that grows by rows, each filled from the versions that have a plan.
class VersionTable {
public:
    struct Entry {
        QString text;
        std::optional<qint64> rank; ///< Lower is better.
    };

    VersionTable(const QString& title, const QList<VersionFigures>& versions) : m_versions(versions) {
        table.title = title;
        table.headers << QString();
        for (const VersionFigures& figures : versions)
            table.headers << figures.version.name;
    }

    void addRow(const QString& caption, const std::function<Entry(const Plan&, const VersionFigures&)>& entryOf) {
        QList<FigureTable::Cell> row{{caption}};
        QMultiMap<qint64, qsizetype> ranking;
        for (const VersionFigures& figures : m_versions) {
            const Entry entry = figures.version.plan ? entryOf(*figures.version.plan, figures) : Entry{};
            if (entry.rank && !figures.needsPlan)
                ranking.insert(*entry.rank, row.size());
            row.append({entry.text});
        }
        if (!ranking.isEmpty() && ranking.firstKey() != ranking.lastKey()) {
            for (const qsizetype column : ranking.values(ranking.firstKey()))
                row[column].standsOut = true;
        }
        table.rows.append(row);
    }

    void addWaits(const QString& caption, Minutes StationLoad::* wait) {
        addRow(caption, [wait](const Plan&, const VersionFigures& figures) {
            return Entry{hoursText(figures.loads.total.*wait), figures.loads.total.*wait};
        });
    }

    FigureTable table;

private:
    const QList<VersionFigures>& m_versions;
};

using Entry = VersionTable::Entry;

int lateBlocksOf(const Plan& plan) {
    return static_cast<int>(std::ranges::count_if(plan.schedule.order, [&](int block) {
        const auto& due = plan.problem.blocks[block].due;
        return due && plan.schedule.finishOf(block) > *due;
    }));
}

/// Where calendars differ, as with a second shift, working hours cannot be compared and the wall clock decides.
QString gainText(const Plan& plan, const Plan& main) {
    Minutes gain = main.score.makespan - plan.score.makespan;
    QString amount = hoursText(std::abs(gain));
    if (plan.calendar && main.calendar && plan.project.calendar != main.project.calendar) {
        gain = plan.calendar->endTime(plan.score.makespan).secsTo(main.calendar->endTime(main.score.makespan)) / 60;
        amount = ScenarioWording::tr("%1 calendar days").arg(QLocale().toString(toHours(std::abs(gain)) / 24, 'f', 1));
    }
    if (gain == 0)
        return ScenarioWording::tr("the same");
    return (gain > 0 ? ScenarioWording::tr("%1 sooner") : ScenarioWording::tr("%1 later")).arg(amount);
}

void addFinish(VersionTable& rows, const QList<VersionFigures>& versions) {
    rows.addRow(ScenarioWording::tr("Finish"),
                [](const Plan& plan, const VersionFigures&) { return Entry{{}, plan.score.makespan}; });
    for (int version = 0; version < versions.size(); ++version)
        rows.table.rows.last()[version + 1].text = stateText(versions[version]);
    const auto isDated = [](const VersionFigures& figures) {
        return figures.version.plan && figures.version.plan->calendar;
    };
    if (std::ranges::any_of(versions, isDated)) {
        rows.addRow(ScenarioWording::tr("Finish date"), [](const Plan& plan, const VersionFigures&) {
            const Minutes finish = plan.score.makespan;
            return plan.calendar
                       ? Entry{endText(finish, plan.calendar), plan.calendar->endTime(finish).toSecsSinceEpoch()}
                       : Entry{};
        });
    }
    const VersionFigures& main = versions.front();
    rows.addRow(ScenarioWording::tr("Against the main data"), [&](const Plan& plan, const VersionFigures& figures) {
        const bool compares = &figures != &main && !main.needsPlan && !figures.needsPlan;
        return Entry{compares ? gainText(plan, *main.version.plan) : QString()};
    });
}

/// Only the rows that apply to some version.
void addGoals(VersionTable& rows, const QList<VersionFigures>& versions) {
    const auto addIf = [&](bool (*applies)(const Plan&), const QString& caption, Entry (*entryOf)(const Score&)) {
        const auto hasIt = [&](const VersionFigures& figures) {
            return figures.version.plan && applies(*figures.version.plan);
        };
        if (std::ranges::any_of(versions, hasIt))
            rows.addRow(caption, [&](const Plan& plan, const VersionFigures&) { return entryOf(plan.score); });
    };
    addIf([](const Plan& plan) { return plan.score.surcharge != 0; }, ScenarioWording::tr("Weighted lateness"),
          [](const Score& score) {
              const Minutes weighted = std::llround(score.weightedTardiness());
              return Entry{hoursText(weighted), weighted};
          });
    addIf([](const Plan& plan) { return plan.origin.objective == Objective::JustInTime; },
          ScenarioWording::tr("Earliness in all"),
          [](const Score& score) { return Entry{hoursText(score.earliness), score.earliness}; });
    addIf([](const Plan& plan) { return !plan.problem.sequenceRules.empty(); }, ScenarioWording::tr("Breaches"),
          [](const Score& score) { return Entry{QLocale().toString(score.breaches), score.breaches}; });
}

template <class Record, class Load>
void addLoads(VersionTable& rows, const QList<VersionFigures>& versions, QList<Record> Project::* records,
              std::vector<Load> Loads::* loads, Resource::Kind kind) {
    QStringList seen;
    for (const VersionFigures& source : versions) {
        for (int index = 0; source.version.plan && index < (source.version.plan->project.*records).size(); ++index) {
            const Project& project = source.version.plan->project;
            const QString& id = (project.*records)[index].id;
            if (seen.contains(id))
                continue;
            seen << id;
            rows.addRow(resourceText(project, {kind, index}), [&](const Plan& plan, const VersionFigures& figures) {
                const int row = indexOfId(plan.project.*records, id);
                return row < 0 ? Entry{} : Entry{loadText((figures.loads.*loads)[row])};
            });
        }
    }
}

} // namespace

QList<VersionFigures> compareVersions(const Workspace& workspace) {
    QList<VersionFigures> versions;
    for (const Scenario& version : versionsOf(workspace)) {
        VersionFigures figures{version, !isCurrent(version.plan, version.project, workspace),
                               differencesFrom(workspace.project, version.project, kMostDifferences)};
        if (version.plan) {
            figures.loads = loadsOf(*version.plan);
            figures.lateBlocks = lateBlocksOf(*version.plan);
        }
        versions.append(figures);
    }
    return versions;
}

QString stateText(const VersionFigures& figures) {
    if (!figures.version.plan)
        return ScenarioWording::tr("No plan yet");
    const QString finish = hoursText(figures.version.plan->score.makespan);
    return figures.needsPlan ? ScenarioWording::tr("%1, out of date").arg(finish) : finish;
}

FigureTable resultTable(const QList<VersionFigures>& versions) {
    VersionTable rows(ScenarioWording::tr("Results"), versions);
    addFinish(rows, versions);
    rows.addRow(ScenarioWording::tr("Late blocks"), [](const Plan&, const VersionFigures& figures) {
        return Entry{QLocale().toString(figures.lateBlocks), figures.lateBlocks};
    });
    rows.addRow(ScenarioWording::tr("Lateness in all"), [](const Plan& plan, const VersionFigures&) {
        return Entry{hoursText(plan.score.tardiness), plan.score.tardiness};
    });
    addGoals(rows, versions);
    rows.addWaits(ScenarioWording::tr("Waiting for parts"), &StationLoad::waitParts);
    rows.addWaits(ScenarioWording::tr("Waiting for teams"), &StationLoad::waitTeam);
    rows.addWaits(ScenarioWording::tr("Other waiting"), &StationLoad::waitOther);
    rows.addWaits(ScenarioWording::tr("Blocked"), &StationLoad::blocked);
    rows.addRow(ScenarioWording::tr("Mean station load"),
                [](const Plan&, const VersionFigures& figures) { return Entry{loadText(figures.loads.total)}; });
    rows.addRow(ScenarioWording::tr("Limited most by"), [](const Plan& plan, const VersionFigures& figures) {
        return Entry{resourceText(plan.project, figures.loads.limit)};
    });

    QList<FigureTable::Cell> changes{{ScenarioWording::tr("Changes to the data")}, {}};
    for (const VersionFigures& figures : versions.mid(1))
        changes.append({figures.differences.isEmpty() ? ScenarioWording::tr("none") : figures.differences.join(u'\n')});
    rows.table.rows.append(changes);
    return rows.table;
}

FigureTable loadTable(const QList<VersionFigures>& versions) {
    VersionTable rows(ScenarioWording::tr("Load: the share of the time spent working"), versions);
    addLoads(rows, versions, &Project::stations, &Loads::stations, Resource::Kind::Station);
    addLoads(rows, versions, &Project::teams, &Loads::teams, Resource::Kind::Team);
    return rows.table;
}

} // namespace panelplan
