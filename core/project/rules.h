#pragma once

#include "core/engine/problem/problem.h"
#include "core/project/project.h"

#include <QDate>

namespace panelplan {

// What the yard's own rules say about one block or one day. Only `isInForce` asks whether a rule is switched off.

[[nodiscard]] inline bool isInForce(const Rule& rule, Rule::Kind kind) {
    return rule.kind == kind && !rule.off;
}

/// Whether the rule's `where` picks the block. A `Together` rule picks those that have its attribute.
[[nodiscard]] bool picks(const Rule& rule, const Block& block);

/// What the block adds to its day's load under a daily rule. Text, which `validate` refuses, adds nothing.
[[nodiscard]] double dailyAmount(const Rule& rule, const Block& block);
/// The limit on a date, which is null without a calendar. A load may pass it by `kDailySlack`.
[[nodiscard]] double dailyLimit(const Rule& rule, QDate date);
/// The limit in an ordinary week. Monday is 0.
[[nodiscard]] double weekdayLimit(const Rule& rule, int weekday);

/// The rule's name, or if it has none, what it says as a short translated sentence.
[[nodiscard]] QString ruleText(const Rule& rule);
/// That sentence, also for a rule with a name.
[[nodiscard]] QString ruleSentence(const Rule& rule);

/// The names of the attributes that some block has, sorted.
[[nodiscard]] QStringList attributeNames(const Project& project);
/// A number has a decimal point and no grouping.
[[nodiscard]] QString attributeText(const AttributeValue& value);
/// The attributes that the rule reads.
[[nodiscard]] QStringList attributesOf(const Rule& rule);

} // namespace panelplan
