#pragma once

#include "app/render/chart/chart_colors.h"
#include "core/plan/plan.h"

namespace panelplan {

/// What the colour of a bar of work tells.
struct ColorBy {
    enum class Kind { Block, Hull, Team, Lateness, Attribute };
    Kind kind = Kind::Block;
    QString attribute; ///< For `Attribute`.
    bool operator==(const ColorBy&) const = default;
};

/// What a plan's bars can be coloured by, `Block` first.
[[nodiscard]] QList<ColorBy> colorChoicesOf(const Plan& plan);
[[nodiscard]] QString colorByText(const ColorBy& by);

/// Sorts a plan's work into the few groups that get a colour each. The plan must outlive this.
class ColorKey {
public:
    struct Group {
        QString name;
        Shade shade;
    };

    /// What is not among the plan's choices becomes `Block`, which has no groups.
    ColorKey(const Plan& plan, ColorBy by);

    [[nodiscard]] const ColorBy& by() const { return m_by; }
    /// Only those that have members.
    [[nodiscard]] const std::vector<Group>& groups() const { return m_groups; }
    /// Null for `Block`.
    [[nodiscard]] const Group* groupOf(VisitRef visit) const;

private:
    using Values = std::vector<std::optional<AttributeValue>>;

    int addGroup(const QString& name, Shade shade);
    void groupByTeam();
    void groupByLateness();
    void groupByValue(const Values& values);
    void groupInRanges(const Values& values);
    void groupTheRest(const Values& values);
    void dropEmptyGroups();

    const Plan& m_plan;
    ColorBy m_by;
    std::vector<Group> m_groups;
    std::vector<int> m_members; ///< The group of each block; or of each team, after that of work without one.
};

} // namespace panelplan
