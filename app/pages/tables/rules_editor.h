#pragma once

#include "app/pages/tables/extra_columns.h"

#include <QWidget>

class QBoxLayout;
class QPushButton;
class QScrollArea;

namespace panelplan {

class Banner;
class RuleCard;

/// The list of rules, and the button that adds one.
class RulesEditor : public QWidget {
    Q_OBJECT

public:
    RulesEditor(PlanDocument& document, const ExtraColumns& extras);

    void goTo(const Place& place);

signals:
    // A rule was asked for that needs these first, and the planner wants to add them.
    void attributeWanted();
    void lanesWanted();

private:
    [[nodiscard]] QPushButton* createAddButton();
    void add(Rule::Kind kind);
    void refresh();

    PlanDocument& m_document;
    const ExtraColumns& m_extras;
    QStringList m_attributes;
    QList<RuleCard*> m_cards;
    QPushButton* m_add;
    Banner* m_notice;
    QPushButton* m_addAttribute;
    QPushButton* m_addLanes;
    QWidget* m_emptyState;
    QScrollArea* m_frame;
    QBoxLayout* m_list;
};

} // namespace panelplan
