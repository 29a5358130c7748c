#include "app/pages/tables/rule_defaults.h"

#include "core/project/edits.h"
#include "core/project/layout.h"

#include <algorithm>
#include <map>

namespace panelplan {
namespace {

std::map<AttributeValue, int> blocksByValue(const Project& project, const QString& attribute) {
    std::map<AttributeValue, int> counts;
    for (const Block& block : project.blocks) {
        if (const auto value = block.attributes.find(attribute); value != block.attributes.end())
            ++counts[*value];
    }
    return counts;
}

} // namespace

QList<AttributeValue> valuesOf(const Project& project, const QString& attribute) {
    QList<AttributeValue> values;
    for (const auto& [value, count] : blocksByValue(project, attribute))
        values.append(value);
    return values;
}

BlockFilter filterOn(const Project& project, const QString& attribute) {
    const QList<AttributeValue> values = valuesOf(project, attribute);
    if (values.isEmpty() || std::holds_alternative<QString>(values.last()))
        return {.attribute = attribute, .is = values.mid(0, 1)};
    return {.attribute = attribute, .min = std::get<double>(values[values.size() * 3 / 4])};
}

Rule newRule(const Project& project, Rule::Kind kind, const QStringList& attributes) {
    const QStringList ids = idsOf(project, Section::Rules);
    Rule rule{.id = freshIds("R0", {ids.begin(), ids.end()}, 1).first(), .kind = kind};
    const auto pairsBy = [&](const QString& attribute) {
        return std::ranges::count_if(blocksByValue(project, attribute),
                                     [](const auto& entry) { return entry.second == 2; });
    };
    if (kind == Rule::Kind::Together) {
        rule.attribute = std::ranges::max(attributes, {}, pairsBy);
        return rule;
    }
    if (kind != Rule::Kind::Daily && !attributes.isEmpty())
        rule.where = filterOn(project, std::ranges::min(attributes, {}, pairsBy));
    if (kind == Rule::Kind::Lane)
        rule.lanes = laneIds(project).mid(0, 1);
    else
        rule.most = kind == Rule::Kind::Daily ? 2 : 1;
    if (kind == Rule::Kind::Spacing)
        rule.of = 3;
    return rule;
}

} // namespace panelplan
