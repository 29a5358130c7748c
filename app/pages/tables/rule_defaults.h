#pragma once

#include "core/project/project.h"

namespace panelplan {

// What new rules and their fields start with, taken from the project's blocks.

/// The different values that blocks have, numbers first, in order.
[[nodiscard]] QList<AttributeValue> valuesOf(const Project& project, const QString& attribute);
/// Picks some of the blocks: those with high numbers, or with the first text.
[[nodiscard]] BlockFilter filterOn(const Project& project, const QString& attribute);
/// With a free id. `attributes` are those to choose from, of which `Together` and `Spacing` need one.
[[nodiscard]] Rule newRule(const Project& project, Rule::Kind kind, const QStringList& attributes);

} // namespace panelplan
