#include "app/pages/tables/rules_editor.h"

#include "app/pages/tables/rule_card.h"
#include "app/pages/tables/rule_defaults.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"
#include "core/project/layout.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QTimer>

namespace panelplan {

RulesEditor::RulesEditor(PlanDocument& document, const ExtraColumns& extras)
    : m_document(document), m_extras(extras), m_add(createAddButton()), m_notice(new Banner),
      m_addAttribute(m_notice->addButton(tr("Add attribute…"))),
      m_addLanes(m_notice->addButton(tr("Go to the stations"))),
      m_emptyState(emptyState("rules", tr("Blocks may enter in any order and at any pace"),
                              tr("Add a rule if your yard limits what enters in a day, sends port and starboard in "
                                 "together, keeps heavy blocks apart or has blocks that fit only one lane."))),
      m_frame(new QScrollArea), m_list(new QVBoxLayout(new QWidget)) {
    m_notice->setObjectName("rulesNotice");
    m_addAttribute->setObjectName("rulesAddAttribute");
    m_list->setContentsMargins(0, 0, 0, 0);
    m_list->setSpacing(8);
    m_list->addStretch();
    m_frame->setWidgetResizable(true);
    m_frame->setFrameShape(QFrame::NoFrame);
    m_frame->setFocusPolicy(Qt::NoFocus);
    m_frame->setWidget(m_list->parentWidget());

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_add, 0, Qt::AlignLeft);
    layout->addWidget(m_notice);
    layout->addWidget(m_emptyState, 1);
    layout->addWidget(m_frame, 1);
    setFocusProxy(m_add);

    connect(m_addAttribute, &QPushButton::clicked, this, &RulesEditor::attributeWanted);
    connect(m_addLanes, &QPushButton::clicked, this, &RulesEditor::lanesWanted);
    connect(&document, &PlanDocument::projectChanged, this, &RulesEditor::refresh);
    connect(&extras, &ExtraColumns::changed, this, &RulesEditor::refresh);
    refresh();
}

QPushButton* RulesEditor::createAddButton() {
    auto* button = new QPushButton(themedIcon("add"), tr("Add rule"));
    button->setObjectName("addRule");
    button->setMenu(new QMenu(button));
    const auto offer = [&](Rule::Kind kind, const QString& example) {
        //: A kind of rule, then an example.
        button->menu()->addAction(tr("%1: %2").arg(titleOf(kind), example), this, [this, kind] { add(kind); });
    };
    offer(Rule::Kind::Daily, tr("at most 56 seams enter a day"));
    offer(Rule::Kind::Together, tr("port and starboard enter as a pair"));
    offer(Rule::Kind::Spacing, tr("at most one heavy block in three"));
    offer(Rule::Kind::Lane, tr("wide panels take lane B"));
    return button;
}

void RulesEditor::add(Rule::Kind kind) {
    const Project& project = m_document.project();
    const bool lacksLanes = kind == Rule::Kind::Lane && !hasLanes(project);
    const bool lacksAttributes = !lacksLanes && kind != Rule::Kind::Daily && m_attributes.isEmpty();
    m_addLanes->setVisible(lacksLanes);
    m_addAttribute->setVisible(lacksAttributes);
    if (lacksLanes)
        return m_notice->showMessage(Banner::Tone::Info, tr("The line has a single lane. Add a branch first."));
    if (lacksAttributes) {
        return m_notice->showMessage(Banner::Tone::Info,
                                     tr("This rule tells blocks apart by an attribute, such as Pair or Width. Add one "
                                        "as a column of the Blocks table first, and fill it in."));
    }
    const Rule rule = newRule(project, kind, m_attributes);
    m_document.edit(tr("Add rule"), [&](Workspace& workspace) { workspace.project.rules.append(rule); });
    const Field first = kind == Rule::Kind::Daily ? Field::Most : (rule.where ? Field::Where : Field::Attribute);
    goTo({Section::Rules, static_cast<int>(m_cards.size()) - 1, first});
}

void RulesEditor::refresh() {
    const QList<Rule>& rules = m_document.project().rules;
    m_attributes = attributeColumns(m_document.project(), m_extras.asked());
    while (m_cards.size() > rules.size())
        m_cards.takeLast()->retire();
    for (int row = 0; row < rules.size(); ++row) {
        if (row == m_cards.size() || !m_cards[row]->suits(rules[row])) {
            auto* fresh = new RuleCard(m_document, row, m_attributes, m_frame->widget());
            m_list->insertWidget(row == 0 ? 0 : m_list->indexOf(m_cards[row - 1]) + 1, fresh);
            fresh->refresh();
            fresh->show();
            if (row == m_cards.size())
                m_cards.append(fresh);
            else
                std::exchange(m_cards[row], fresh)->retire();
        } else {
            m_cards[row]->refresh();
        }
    }
    m_add->setEnabled(rules.size() < kMaxRules);
    m_notice->hide();
    m_emptyState->setVisible(rules.isEmpty());
    m_frame->setVisible(!rules.isEmpty());
}

void RulesEditor::goTo(const Place& place) {
    RuleCard* target = m_cards.value(place.row);
    if (!target)
        return;
    target->focusOn(place.field);
    // A new card has its place only after the next layout.
    QTimer::singleShot(0, target, [this, target] { m_frame->ensureWidgetVisible(target); });
}

} // namespace panelplan
