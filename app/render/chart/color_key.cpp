#include "app/render/chart/color_key.h"

#include "app/render/chart/short_ids.h"
#include "core/explain/rule_figures.h"
#include "core/importing/vocabulary.h"
#include "core/plan/wording.h"
#include "core/project/rules.h"

#include <QCoreApplication>
#include <QSet>

#include <map>
#include <set>

namespace panelplan {
namespace {

struct ColorWords {
    Q_DECLARE_TR_FUNCTIONS(ColorWords)
};

using BlockValues = std::vector<std::optional<AttributeValue>>;

constexpr std::size_t kMostSingleNumbers = 8; ///< More go into ranges.
constexpr Minutes kSlightlyLate = 8 * Minutes{60};

BlockValues attributeValues(const Project& project, const QString& attribute) {
    BlockValues values;
    for (const Block& block : project.blocks) {
        const auto found = block.attributes.find(attribute);
        values.push_back(found == block.attributes.end() ? std::nullopt : std::optional(*found));
    }
    return values;
}

QString hullAttribute(const QStringList& names) {
    const auto found = std::ranges::find_if(names, [](const QString& name) { return isHeaderFor(Term::Hull, name); });
    return found == names.end() ? QString() : *found;
}

/// Ids such as "2041-103S" begin with the hull, if such numbers are few and each has many blocks.
BlockValues hullsInIds(const Project& project) {
    BlockValues values;
    QSet<QString> hulls;
    qsizetype found = 0;
    for (const Block& block : project.blocks) {
        const auto [head, tail] = idHalves(block.id);
        values.emplace_back();
        if (tail.isEmpty() || std::ranges::count_if(head, [](QChar letter) { return letter.isDigit(); }) < 3)
            continue;
        values.back() = head;
        hulls.insert(head);
        ++found;
    }
    const bool areHulls = hulls.size() <= Shade::kDistinctCount && found >= 4 * hulls.size();
    return areHulls ? values : BlockValues();
}

/// By block; empty unless there are several hulls.
BlockValues hullsOf(const Project& project, const QString& attribute) {
    BlockValues values = attribute.isEmpty() ? hullsInIds(project) : attributeValues(project, attribute);
    std::set<std::optional<AttributeValue>> hulls(values.begin(), values.end());
    hulls.erase(std::nullopt);
    return hulls.size() > 1 ? values : BlockValues();
}

bool needsRanges(const BlockValues& values) {
    std::set<double> numbers;
    for (const std::optional<AttributeValue>& value : values) {
        if (const double* number = value ? std::get_if<double>(&*value) : nullptr)
            numbers.insert(*number);
    }
    return numbers.size() > kMostSingleNumbers;
}

} // namespace

QList<ColorBy> colorChoicesOf(const Plan& plan) {
    QStringList attributes = attributeNames(plan.project);
    QList<ColorBy> choices{{ColorBy::Kind::Block}};
    if (const QString hull = hullAttribute(attributes); !hullsOf(plan.project, hull).empty()) {
        choices.append({ColorBy::Kind::Hull});
        attributes.removeOne(hull);
    }
    if (!plan.problem.teams.empty())
        choices.append({ColorBy::Kind::Team});
    if (std::ranges::any_of(plan.problem.blocks, [](const Problem::Block& block) { return block.due.has_value(); }))
        choices.append({ColorBy::Kind::Lateness});
    for (const QString& attribute : std::as_const(attributes))
        choices.append({ColorBy::Kind::Attribute, attribute});
    return choices;
}

QString colorByText(const ColorBy& by) {
    switch (by.kind) {
    case ColorBy::Kind::Block:
        return ColorWords::tr("Block");
    case ColorBy::Kind::Hull:
        return ColorWords::tr("Hull");
    case ColorBy::Kind::Team:
        return ColorWords::tr("Team");
    case ColorBy::Kind::Lateness:
        return ColorWords::tr("Lateness");
    case ColorBy::Kind::Attribute:
        break;
    }
    return by.attribute.simplified();
}

ColorKey::ColorKey(const Plan& plan, ColorBy by) : m_plan(plan), m_by(std::move(by)) {
    if (m_by.kind == ColorBy::Kind::Block || !colorChoicesOf(plan).contains(m_by)) {
        m_by = {};
        return;
    }
    if (m_by.kind == ColorBy::Kind::Team) {
        groupByTeam();
    } else if (m_by.kind == ColorBy::Kind::Lateness) {
        groupByLateness();
    } else {
        const bool isHull = m_by.kind == ColorBy::Kind::Hull;
        const Values values = isHull ? hullsOf(plan.project, hullAttribute(attributeNames(plan.project)))
                                     : attributeValues(plan.project, m_by.attribute);
        m_members.assign(values.size(), -1);
        if (!isHull && needsRanges(values))
            groupInRanges(values);
        else
            groupByValue(values);
        groupTheRest(values);
    }
    dropEmptyGroups();
}

const ColorKey::Group* ColorKey::groupOf(VisitRef visit) const {
    if (m_members.empty())
        return nullptr;
    const bool byTeam = m_by.kind == ColorBy::Kind::Team;
    const int group = m_members[byTeam ? m_plan.schedule.at(visit.block, visit.station).team - kNoTeam : visit.block];
    return group < 0 ? nullptr : &m_groups[group];
}

int ColorKey::addGroup(const QString& name, Shade shade) {
    m_groups.push_back({name, shade});
    return static_cast<int>(m_groups.size()) - 1;
}

void ColorKey::groupByTeam() {
    const QList<Team>& teams = m_plan.project.teams;
    m_members.push_back(-1);
    for (int team = 0; team < std::min<qsizetype>(teams.size(), Shade::kDistinctCount); ++team)
        m_members.push_back(addGroup(labelOf(teams[team]), {Shade::Kind::Distinct, team}));
    m_members.resize(teams.size() + 1, addGroup(ColorWords::tr("Others"), {Shade::Kind::Other}));
    if (std::ranges::any_of(m_plan.schedule.visits,
                            [](const Visit& visit) { return visit.team == kNoTeam && visit.end > visit.start; }))
        m_members.front() = addGroup(ColorWords::tr("No team"), {Shade::Kind::Missing});
}

void ColorKey::groupByLateness() {
    const QString limit = durationText(kSlightlyLate);
    const int onTime = addGroup(ColorWords::tr("On time"), {Shade::Kind::Distinct, 0});
    const int slightly = addGroup(ColorWords::tr("Up to %1 late").arg(limit), {Shade::Kind::Warning});
    const int badly = addGroup(ColorWords::tr("Over %1 late").arg(limit), {Shade::Kind::Alarm});
    const int undated = addGroup(ColorWords::tr("No due date"), {Shade::Kind::Missing});
    for (int block = 0; block < m_plan.problem.blockCount(); ++block) {
        const std::optional<Minutes> due = m_plan.problem.blocks[block].due;
        const Minutes late = due ? m_plan.schedule.finishOf(block) - *due : 0;
        m_members.push_back(!due ? undated : late <= 0 ? onTime : late <= kSlightlyLate ? slightly : badly);
    }
}

/// If there are more values than colours, the commonest get one.
void ColorKey::groupByValue(const Values& values) {
    std::map<AttributeValue, std::vector<int>> blocks;
    for (int block = 0; block < std::ssize(values); ++block) {
        if (values[block])
            blocks[*values[block]].push_back(block);
    }
    std::vector<std::pair<AttributeValue, std::vector<int>>> shown(blocks.begin(), blocks.end());
    std::ranges::stable_sort(shown, std::greater(), [](const auto& entry) { return entry.second.size(); });
    shown.resize(std::min<std::size_t>(shown.size(), Shade::kDistinctCount));
    std::ranges::sort(shown, {}, [](const auto& entry) -> const AttributeValue& { return entry.first; });
    for (const auto& [value, members] : shown) {
        const int group = addGroup(attributeShown(value), {Shade::Kind::Distinct, static_cast<int>(m_groups.size())});
        for (const int block : members)
            m_members[block] = group;
    }
}

/// About as many blocks in each range.
void ColorKey::groupInRanges(const Values& values) {
    std::vector<std::pair<double, int>> sorted;
    for (int block = 0; block < std::ssize(values); ++block) {
        if (const double* number = values[block] ? std::get_if<double>(&*values[block]) : nullptr)
            sorted.emplace_back(*number, block);
    }
    std::ranges::sort(sorted);
    auto first = sorted.begin();
    for (int step = 0; first != sorted.end(); ++step) {
        const int rangesLeft = Shade::kStepCount - step;
        const double highest = first[(sorted.end() - first - 1) / rangesLeft].first;
        const QString name =
            first->first == highest
                ? attributeShown(highest)
                : ColorWords::tr("%1 to %2").arg(attributeShown(first->first), attributeShown(highest));
        const int group = addGroup(name, {Shade::Kind::Step, step});
        for (; first != sorted.end() && first->first <= highest; ++first)
            m_members[first->second] = group;
    }
}

void ColorKey::groupTheRest(const Values& values) {
    const int others = addGroup(ColorWords::tr("Others"), {Shade::Kind::Other});
    const int missing = addGroup(ColorWords::tr("Not given"), {Shade::Kind::Missing});
    for (std::size_t block = 0; block < values.size(); ++block) {
        if (m_members[block] < 0)
            m_members[block] = values[block] ? others : missing;
    }
}

void ColorKey::dropEmptyGroups() {
    for (int group = static_cast<int>(m_groups.size()) - 1; group >= 0; --group) {
        if (std::ranges::find(m_members, group) != m_members.end())
            continue;
        m_groups.erase(m_groups.begin() + group);
        for (int& member : m_members)
            member -= member > group ? 1 : 0;
    }
}

} // namespace panelplan
