#pragma once

#include "app/shell/plan_document.h"
#include "app/widgets/grid/column.h"

class QLineEdit;

namespace panelplan {

/// Makes the fields of one rule's sentence. Each shows its part of the rule and stores a change as one undo step.
class RuleFields : public QObject {
    Q_OBJECT

public:
    struct Name {
        QString object;
        QString spoken;
        Field field = Field::None; ///< Of the findings that lead to it.
    };
    template <class Value>
    struct Part {
        std::function<Value(const Rule&)> get;
        std::function<void(Rule&, const Value&)> set; ///< May throw `Error`.
    };
    using Choices = std::function<QList<Choice>()>;

    RuleFields(PlanDocument& document, int row, QObject* parent);

    [[nodiscard]] const Project& project() const { return m_document.project(); }
    [[nodiscard]] const Rule& rule() const { return project().rules[m_row]; }

    [[nodiscard]] QWidget* number(const Name& name, const Part<std::optional<double>>& part);
    [[nodiscard]] QWidget* choice(const Name& name, const Choices& choices, const Part<QString>& part);
    [[nodiscard]] QWidget* list(const Name& name, const Choices& choices, const Part<QStringList>& part);
    /// Binds any text field, and makes it as wide as this many digits.
    QWidget* text(QLineEdit* field, int digits, const Name& name, const Part<QString>& part);
    /// Runs with each `refresh`.
    void follow(std::function<void(const Rule&)> show);

    void edit(const std::function<void(Rule&)>& change);
    void refresh();
    /// From now on nothing is stored, since the row may be another rule's.
    void retire() { m_row = -1; }
    /// Null if there is no such field.
    [[nodiscard]] QWidget* fieldFor(Field field) const { return m_byField.value(field); }

signals:
    void refused(const QString& reason);

private:
    void enrol(QWidget* field, const Name& name);

    PlanDocument& m_document;
    int m_row;
    QList<std::function<void(const Rule&)>> m_followers;
    QMap<Field, QWidget*> m_byField;
};

} // namespace panelplan
