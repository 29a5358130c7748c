#pragma once

#include "core/importing/import_notes.h"

namespace panelplan {

/// Reads "Welding=10 min + 8 min * Seams". "Welding=" gives an empty rule. Throws `Error`.
[[nodiscard]] HoursRule parseHoursRule(const QString& text, DurationUnit unit = DurationUnit::Hours);
/// As in "10 min + 8 min × Seams".
[[nodiscard]] QString hoursRuleText(const HoursRule& rule);

/// The rules of last time with these changes: each replaces its station's, and an empty one removes it.
[[nodiscard]] QList<HoursRule> changedRules(QList<HoursRule> rules, const QList<HoursRule>& changes,
                                            const Project& project);

/// Gives the table's blocks the rule's hours where they have none at its station. Hours that `former` gave them in
/// `before` count as none, so that they follow the quantities.
void fillHours(Project& project, const Project& before, const SheetLayout& blocks, const HoursRule& rule,
               const HoursRule& former, const SheetNotes& notes);

} // namespace panelplan
