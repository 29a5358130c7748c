#include "app/pages/tables/rule_fields.h"

#include "app/widgets/grid/cell_text.h"
#include "app/widgets/grid/command_watch.h"
#include "app/widgets/grid/id_list_edit.h"
#include "core/base/error.h"

#include <QComboBox>
#include <QWheelEvent>

namespace panelplan {
namespace {

/// The wheel scrolls the page, and must not change the rules that pass under the mouse.
class SteadyComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

RuleFields::RuleFields(PlanDocument& document, int row, QObject* parent)
    : QObject(parent), m_document(document), m_row(row) {}

void RuleFields::enrol(QWidget* field, const Name& name) {
    field->setObjectName(QStringLiteral("rule%1%2").arg(m_row + 1).arg(name.object));
    field->setAccessibleName(name.spoken);
    if (!m_byField.contains(name.field))
        m_byField.insert(name.field, field);
}

QWidget* RuleFields::text(QLineEdit* field, int digits, const Name& name, const Part<QString>& part) {
    enrol(field, name);
    const auto store = [this, field, part] {
        if (m_row >= 0 && field->text() != part.get(rule()))
            edit([&](Rule& changed) { part.set(changed, field->text().trimmed()); });
    };
    connect(field, &QLineEdit::editingFinished, this, store);
    if (const auto* picker = qobject_cast<PickerEdit*>(field))
        connect(picker, &PickerEdit::picked, this, store);
    if (const auto* ticks = qobject_cast<IdListEdit*>(field))
        connect(ticks, &IdListEdit::ticked, this, store);
    storeBeforeCommands(*field, store);
    follow([field, digits, get = part.get](const Rule& shown) {
        const QFontMetrics metrics = field->fontMetrics();
        const int digit = metrics.horizontalAdvance(u'0');
        const int margins = metrics.height() * (qobject_cast<PickerEdit*>(field) ? 3 : 1);
        if (field->text() != get(shown))
            field->setText(get(shown));
        field->setFixedWidth(std::clamp(metrics.horizontalAdvance(field->text()), digits * digit, 40 * digit) +
                             margins);
    });
    return field;
}

QWidget* RuleFields::number(const Name& name, const Part<std::optional<double>>& part) {
    const auto get = [part](const Rule& shown) {
        const std::optional<double> value = part.get(shown);
        return value ? cellText({}, *value) : QString();
    };
    const auto set = [part](Rule& changed, const QString& typed) {
        const CellValue value = readCell({.kind = Column::Kind::Number}, typed, false);
        if (!value)
            throw Error(tr("Enter a number."));
        part.set(changed, std::get<double>(*value));
    };
    auto* field = new QLineEdit;
    field->setAlignment(Qt::AlignCenter);
    return text(field, 5, name, {get, set});
}

QWidget* RuleFields::list(const Name& name, const Choices& choices, const Part<QStringList>& part) {
    const auto get = [part](const Rule& shown) { return idListText(part.get(shown)); };
    const auto set = [part, choices](Rule& changed, const QString& typed) {
        QSet<QString> known;
        for (const Choice& offered : choices())
            known.insert(offered.id);
        part.set(changed, readIdList(typed, known));
    };
    return text(new IdListEdit(choices), 8, name, {get, set});
}

QWidget* RuleFields::choice(const Name& name, const Choices& choices, const Part<QString>& part) {
    auto* field = new SteadyComboBox;
    enrol(field, name);
    field->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    field->setFocusPolicy(Qt::StrongFocus);
    connect(field, &QComboBox::activated, this, [this, field, part] {
        if (const QString id = field->currentData().toString(); m_row >= 0 && id != part.get(rule()))
            edit([&](Rule& changed) { part.set(changed, id); });
    });
    follow([field, choices, get = part.get](const Rule& shown) {
        field->clear();
        for (const Choice& offered : choices())
            field->addItem(offered.label.left(60), offered.id);
        field->setCurrentIndex(field->findData(get(shown)));
    });
    return field;
}

void RuleFields::follow(std::function<void(const Rule&)> show) {
    m_followers.append(std::move(show));
}

void RuleFields::edit(const std::function<void(Rule&)>& change) {
    if (m_row < 0)
        return;
    try {
        m_document.edit(tr("Edit rule"), [&](Workspace& workspace) { change(workspace.project.rules[m_row]); });
    } catch (const Error& error) {
        emit refused(error.message());
    }
    refresh();
}

void RuleFields::refresh() {
    for (int index = 0; index < m_followers.size() && m_row >= 0; ++index)
        m_followers[index](rule());
}

} // namespace panelplan
