#pragma once

#include "app/shell/plan_document.h"

#include <QWidget>

class QBoxLayout;

namespace panelplan {

class Banner;
class RuleFields;

/// As in "Daily limit".
[[nodiscard]] QString titleOf(Rule::Kind kind);

/// One rule on the Rules page: its switch, its sentence, how many blocks it picks and what is wrong with it.
class RuleCard : public QWidget {
    Q_OBJECT

public:
    /// `attributes` are those to choose from. The list must outlive the card.
    RuleCard(PlanDocument& document, int row, const QStringList& attributes, QWidget* parent);

    /// Whether it has the fields that this rule needs. If not, it is to be replaced.
    [[nodiscard]] bool suits(const Rule& rule) const;
    void refresh();
    /// Hides it and deletes it once its signals have returned.
    void retire();
    void focusOn(Field field);

private:
    void addHeading(QBoxLayout& column);

    PlanDocument& m_document;
    int m_row;
    Rule::Kind m_kind;
    QStringList m_days;
    RuleFields* m_fields;
    Banner* m_problems;
};

} // namespace panelplan
