#pragma once

#include "core/project/validation.h"

#include <QHash>
#include <QSet>

#include <functional>

namespace panelplan {

// Changes to a project that keep the references between its tables right. A section is one of stations, teams, parts
// and blocks. A function that throws `Error` has changed nothing. core/plan/workspace_edits.h has the same for a
// whole workspace.

/// New ids by old id.
using Renames = QHash<QString, QString>;

[[nodiscard]] QStringList idsOf(const Project& project, Section section);

/// Ids that are not taken and count on from `last`: B09 is followed by B10, Frame by Frame 2.
[[nodiscard]] QStringList freshIds(const QString& last, const QSet<QString>& taken, int count);

/// Gives records new ids, by row. References follow where an id leaves the table and a new one comes; those renames
/// are returned. So references stay with the remaining twin, and with ids that only change rows.
/// Throws for an empty id and for one that another record has.
Renames renameRecords(Project& project, Section section, const QMap<int, QString>& idByRow);

/// Points references at other ids. Throws if two different values would meet in one cell.
void redirectReferences(Project& project, Section section, const Renames& renames);

/// Removes records and the references to them, and returns the ids that are gone. A part whose station is removed
/// stays, without a station. Lanes go with their last station. Position pins past the shorter order's end move up.
QSet<QString> removeRecords(Project& project, Section section, const QList<int>& rows);

void dropReferences(Project& project, Section section, const QSet<QString>& ids);

/// In blocks and rules. Throws for an empty name and for one that another attribute has.
void renameAttribute(Project& project, const QString& oldName, const QString& name);
/// Rules that read it stay, and `validate` warns of them.
void removeAttribute(Project& project, const QString& name);

/// Visits every release, due date and window edge.
void forEachMoment(Project& project, const std::function<void(Moment&)>& visit);

} // namespace panelplan
