#include "app/pages/tables/rule_card.h"

#include "app/pages/tables/rule_sentence.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"
#include "core/project/rules.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace panelplan {

QString titleOf(Rule::Kind kind) {
    switch (kind) {
    case Rule::Kind::Lane:
        return RuleCard::tr("Choice of lane");
    case Rule::Kind::Daily:
        return RuleCard::tr("Daily limit");
    case Rule::Kind::Together:
        return RuleCard::tr("Keep together");
    case Rule::Kind::Spacing:
        return RuleCard::tr("Keep apart");
    }
    return {};
}

RuleCard::RuleCard(PlanDocument& document, int row, const QStringList& attributes, QWidget* parent)
    : QWidget(parent), m_document(document), m_row(row), m_kind(document.project().rules[row].kind),
      m_days(document.project().rules[row].days.keys()), m_fields(new RuleFields(document, row, this)),
      m_problems(new Banner) {
    setObjectName(QStringLiteral("rule%1").arg(row + 1));
    m_problems->setObjectName(objectName() + "Problems");
    QFrame* panel = card();
    auto* outer = new QVBoxLayout(this);
    outer->setContentsMargins(0, 0, 0, 0);
    outer->addWidget(panel);
    auto* column = new QVBoxLayout(panel);
    addHeading(*column);

    auto* sentence = new QWidget;
    column->addWidget(sentence);
    column->addWidget(m_problems);
    auto* lines = new QVBoxLayout(sentence);
    lines->setContentsMargins(fontMetrics().height() + 6, 0, 0, 2);
    addRuleSentence(*lines, *m_fields, attributes);
    m_fields->follow([sentence](const Rule& rule) { sentence->setEnabled(!rule.off); });
    connect(m_fields, &RuleFields::refused, this,
            [this](const QString& reason) { m_problems->showMessage(Banner::Tone::Error, reason); });
}

void RuleCard::addHeading(QBoxLayout& column) {
    auto* inForce = new QCheckBox(titleOf(m_kind));
    inForce->setObjectName(objectName() + "Switch");
    inForce->setToolTip(tr("A rule that is switched off is kept, but has no effect."));
    QFont bold = inForce->font();
    bold.setBold(true);
    inForce->setFont(bold);
    connect(inForce, &QCheckBox::clicked, this,
            [this](bool on) { m_fields->edit([on](Rule& rule) { rule.off = !on; }); });

    auto* name = new QLineEdit;
    name->setPlaceholderText(tr("Name (optional)"));
    m_fields->text(name, 22, {"Name", tr("Name"), Field::Name},
                   {&Rule::name, [](Rule& rule, const QString& typed) { rule.name = typed; }});
    QLabel* id = mutedLabel();
    id->setWordWrap(false);
    QLabel* picked = mutedLabel();
    picked->setObjectName(objectName() + "Picked");
    picked->setWordWrap(false);
    m_fields->follow([this, inForce, id, picked](const Rule& rule) {
        const QList<Block>& blocks = m_document.project().blocks;
        const auto count = std::ranges::count_if(blocks, [&](const Block& block) { return picks(rule, block); });
        inForce->setChecked(!rule.off);
        id->setText(rule.id.left(30));
        picked->setText(tr("Picks %L1 of %L2 blocks").arg(count).arg(blocks.size()));
    });

    auto* remove = new QToolButton;
    remove->setObjectName(objectName() + "Remove");
    remove->setIcon(themedIcon("remove"));
    remove->setAutoRaise(true);
    remove->setToolTip(tr("Remove rule"));
    remove->setAccessibleName(remove->toolTip());
    connect(remove, &QToolButton::clicked, this, [this] {
        m_document.edit(tr("Remove rule"), [this](Workspace& workspace) { workspace.project.rules.removeAt(m_row); });
    });

    auto* heading = new QHBoxLayout;
    column.addLayout(heading);
    heading->setSpacing(kPageSpacing);
    heading->addWidget(inForce);
    heading->addWidget(id);
    heading->addStretch();
    heading->addWidget(picked);
    heading->addWidget(name);
    heading->addWidget(remove);
}

bool RuleCard::suits(const Rule& rule) const {
    return rule.kind == m_kind && rule.days.keys() == m_days;
}

void RuleCard::refresh() {
    constexpr int kMostMessages = 3;
    m_fields->refresh();
    QStringList messages;
    bool hasError = false;
    for (const Finding& finding : m_document.findings()) {
        if (finding.place.section == Section::Rules && finding.place.row == m_row) {
            messages.append(finding.message);
            hasError = hasError || finding.severity == Finding::Severity::Error;
        }
    }
    if (messages.isEmpty())
        m_problems->hide();
    else
        m_problems->showMessage(hasError ? Banner::Tone::Error : Banner::Tone::Warning,
                                messages.mid(0, kMostMessages).join(u'\n'));
}

void RuleCard::retire() {
    m_fields->retire();
    hide();
    deleteLater();
}

void RuleCard::focusOn(Field field) {
    QWidget* target = m_fields->fieldFor(field);
    (target ? target : m_fields->fieldFor(Field::Name))->setFocus(Qt::TabFocusReason);
}

} // namespace panelplan
