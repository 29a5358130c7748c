#include "core/project/edits.h"

#include "core/base/error.h"
#include "core/project/lane_edits.h"
#include "core/project/layout.h"
#include "core/project/rules.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

template <class ProjectType, class Use>
void withRecords(ProjectType& project, Section section, const Use& use) {
    switch (section) {
    case Section::Stations:
        return use(project.stations);
    case Section::Teams:
        return use(project.teams);
    case Section::Parts:
        return use(project.parts);
    case Section::Blocks:
        return use(project.blocks);
    case Section::Rules:
        return use(project.rules);
    case Section::Project:
    case Section::Calendar:
        return;
    }
}

/// The id that a reference gets instead: nothing to leave it alone, an empty one to drop it.
using Replacement = std::function<std::optional<QString>(const QString& id)>;

template <class Value>
void replaceKeys(QMap<QString, Value>& values, const Replacement& replacement, const QString& owner) {
    if (std::none_of(values.keyBegin(), values.keyEnd(), replacement))
        return;
    QMap<QString, Value> replaced;
    for (auto entry = values.cbegin(); entry != values.cend(); ++entry) {
        const std::optional<QString> newKey = replacement(entry.key());
        if (newKey && newKey->isEmpty())
            continue;
        const QString key = newKey.value_or(entry.key());
        const Value present = replaced.value(key);
        if (present == Value{}) {
            replaced.insert(key, entry.value());
        } else if (entry.value() != present && entry.value() != Value{}) {
            throw Error(QCoreApplication::translate("Edits", "%1 would have two values for %2. Clear one first.")
                            .arg(owner, key));
        }
    }
    values = replaced;
}

void replaceStations(Project& project, const Replacement& replacement) {
    for (Team& team : project.teams)
        replaceKeys(team.efficiency, replacement, team.id);
    for (Part& part : project.parts)
        part.station = replacement(part.station).value_or(part.station);
    for (Block& block : project.blocks) {
        replaceKeys(block.hours, replacement, block.id);
        replaceKeys(block.teams, replacement, block.id);
    }
}

void replacePinnedTeams(Block& block, const Replacement& replacement) {
    const QMap<QString, QString> pins = block.teams;
    for (auto pin = pins.begin(); pin != pins.end(); ++pin) {
        const std::optional<QString> team = replacement(pin.value());
        if (team && team->isEmpty())
            block.teams.remove(pin.key());
        else if (team)
            block.teams[pin.key()] = *team;
    }
}

void replaceAfter(Block& block, const Replacement& replacement) {
    if (std::none_of(block.after.cbegin(), block.after.cend(), replacement))
        return;
    for (QString& id : block.after)
        id = replacement(id).value_or(id);
    block.after.removeAll(QString());
    block.after.removeDuplicates();
}

void replaceReferences(Project& project, Section section, const Replacement& replacement) {
    if (section == Section::Stations)
        return replaceStations(project, replacement);
    for (Block& block : project.blocks) {
        if (section == Section::Teams)
            replacePinnedTeams(block, replacement);
        else if (section == Section::Parts)
            replaceKeys(block.parts, replacement, block.id);
        else if (section == Section::Blocks)
            replaceAfter(block, replacement);
    }
}

/// Keeps blocks that were pinned near the end of the order there, in their sequence.
void pullPinsIntoOrder(QList<Block>& blocks, qsizetype formerCount) {
    QMap<int, QList<int>> rowsByPosition;
    for (int row = 0; row < blocks.size(); ++row) {
        const std::optional<int> position = blocks.at(row).position;
        if (position && *position <= formerCount)
            rowsByPosition[*position].append(row);
    }
    int lastFree = static_cast<int>(blocks.size());
    for (; !rowsByPosition.isEmpty() && rowsByPosition.lastKey() > lastFree; --lastFree) {
        for (const int row : rowsByPosition.take(rowsByPosition.lastKey()))
            blocks[row].position = lastFree;
    }
}

} // namespace

QStringList idsOf(const Project& project, Section section) {
    QStringList ids;
    withRecords(project, section, [&](const auto& records) {
        for (const auto& record : records)
            ids.append(record.id);
    });
    return ids;
}

QStringList freshIds(const QString& last, const QSet<QString>& taken, int count) {
    constexpr int kMostDigits = 15;
    qsizetype digits = 0;
    while (digits < std::min<qsizetype>(last.size(), kMostDigits) && last[last.size() - 1 - digits] >= u'0' &&
           last[last.size() - 1 - digits] <= u'9')
        ++digits;
    const QString stem = digits > 0 ? last.chopped(digits) : last + u' ';
    qint64 number = digits > 0 ? last.right(digits).toLongLong() : 1;
    QStringList ids;
    while (ids.size() < count) {
        const QString id = stem + QString::number(++number).rightJustified(digits, u'0');
        if (!taken.contains(id))
            ids.append(id);
    }
    return ids;
}

Renames renameRecords(Project& project, Section section, const QMap<int, QString>& idByRow) {
    const QStringList before = idsOf(project, section);
    const QSet<QString> usedBefore(before.begin(), before.end());
    QHash<QString, int> usesAfter;
    for (int row = 0; row < before.size(); ++row)
        ++usesAfter[idByRow.value(row, before[row])];

    Renames renames;
    for (auto entry = idByRow.begin(); entry != idByRow.end(); ++entry) {
        const QString& oldId = before[entry.key()];
        const QString& id = entry.value();
        if (id == oldId)
            continue;
        if (id.trimmed().isEmpty())
            throw Error(QCoreApplication::translate("Edits", "An ID cannot be empty."));
        if (usesAfter.value(id) > 1)
            throw Error(QCoreApplication::translate("Edits", "Another row already has the ID %1.").arg(id));
        if (!usesAfter.contains(oldId) && !usedBefore.contains(id) && !renames.contains(oldId))
            renames.insert(oldId, id);
    }
    redirectReferences(project, section, renames);
    withRecords(project, section, [&](auto& records) {
        for (auto entry = idByRow.begin(); entry != idByRow.end(); ++entry)
            records[entry.key()].id = entry.value();
    });
    return renames;
}

void redirectReferences(Project& project, Section section, const Renames& renames) {
    if (renames.isEmpty())
        return;
    Project changed = project;
    replaceReferences(changed, section, [&](const QString& id) {
        // An empty reference means "none", also while some record has an empty id.
        return renames.contains(id) && !id.isEmpty() ? std::optional(renames.value(id)) : std::nullopt;
    });
    project = changed;
}

QSet<QString> removeRecords(Project& project, Section section, const QList<int>& rows) {
    const QSet<int> removed(rows.begin(), rows.end());
    const qsizetype blocksBefore = project.blocks.size();
    const QStringList lanesBefore = laneIds(project);
    QSet<QString> gone;
    withRecords(project, section, [&](auto& records) {
        std::remove_reference_t<decltype(records)> kept;
        for (int row = 0; row < records.size(); ++row) {
            if (removed.contains(row))
                gone.insert(records.at(row).id);
            else
                kept.append(records.at(row));
        }
        for (const auto& record : kept)
            gone.remove(record.id);
        records = kept;
    });
    dropReferences(project, section, gone);
    if (section == Section::Blocks)
        pullPinsIntoOrder(project.blocks, blocksBefore);
    if (section == Section::Stations && !project.stations.isEmpty())
        project.stations.first().waiting = 0;
    if (section == Section::Stations)
        dropLostLanes(project, lanesBefore);
    return gone;
}

void dropReferences(Project& project, Section section, const QSet<QString>& ids) {
    replaceReferences(project, section,
                      [&](const QString& id) { return ids.contains(id) ? std::optional(QString()) : std::nullopt; });
}

void renameAttribute(Project& project, const QString& oldName, const QString& name) {
    if (name.trimmed().isEmpty())
        throw Error(QCoreApplication::translate("Edits", "An attribute needs a name."));
    if (name != oldName && attributeNames(project).contains(name))
        throw Error(QCoreApplication::translate("Edits", "There already is an attribute named %1.").arg(name));
    for (Block& block : project.blocks) {
        if (block.attributes.contains(oldName))
            block.attributes.insert(name, block.attributes.take(oldName));
    }
    for (Rule& rule : project.rules) {
        for (QString* read : {&rule.sum, &rule.attribute, rule.where ? &rule.where->attribute : nullptr}) {
            if (read && !read->isEmpty() && *read == oldName)
                *read = name;
        }
    }
}

void removeAttribute(Project& project, const QString& name) {
    for (Block& block : project.blocks)
        block.attributes.remove(name);
}

void forEachMoment(Project& project, const std::function<void(Moment&)>& visit) {
    const auto visitWindows = [&](QList<Window>& windows) {
        for (Window& window : windows) {
            visit(window.from);
            visit(window.to);
        }
    };
    for (Station& station : project.stations)
        visitWindows(station.outages);
    for (Team& team : project.teams)
        visitWindows(team.absences);
    for (Block& block : project.blocks) {
        if (block.release)
            visit(*block.release);
        if (block.due)
            visit(*block.due);
    }
}

} // namespace panelplan
