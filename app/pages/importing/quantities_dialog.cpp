#include "app/pages/importing/quantities_dialog.h"

#include "app/widgets/style/theme.h"
#include "core/importing/hours_rules.h"
#include "core/project/rules.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>

#include <algorithm>

namespace panelplan {
namespace {

QStringList quantitiesOf(const ImportResult& result) {
    QStringList names = attributeNames(result.project);
    names.removeIf([&result](const QString& name) {
        return std::ranges::none_of(result.project.blocks, [&name](const Block& block) {
            return std::holds_alternative<double>(block.attributes.value(name, QString()));
        });
    });
    for (const HoursRule& rule : result.hoursRules)
        names += rule.perUnit.keys();
    names.removeDuplicates();
    return names;
}

} // namespace

QuantitiesDialog::QuantitiesDialog(const ImportResult& result, QWidget* parent)
    : QDialog(parent), m_rules(result.hoursRules), m_station(new QComboBox), m_sum(plainLabel()) {
    setWindowTitle(tr("Hours from quantities"));
    m_station->setObjectName("quantitiesStation");
    m_station->setEditable(true);
    m_station->setInsertPolicy(QComboBox::NoInsert);
    m_station->lineEdit()->setPlaceholderText(tr("The name of a new station"));
    for (const Station& station : result.project.stations)
        m_station->addItem(labelOf(station), station.id);
    if (!m_rules.isEmpty())
        m_station->setCurrentIndex(m_station->findData(m_rules.last().station));
    m_sum->setObjectName("quantitiesSum");
    m_sum->setWordWrap(true);

    auto* fields = new QWidget;
    auto* form = new QFormLayout(fields);
    form->setContentsMargins(0, 0, 0, 0);
    form->addRow(tr("&Station"), m_station);
    const auto addMinutes = [this, form](const QString& caption, const QString& name) {
        auto* box = new QDoubleSpinBox;
        box->setObjectName(name);
        box->setRange(0, 99'999);
        box->setDecimals(3);
        box->setSuffix(u' ' + tr("min"));
        box->setAccessibleName(caption);
        QLabel* label = plainLabel();
        label->setText(caption);
        form->addRow(label, box);
        connect(box, &QDoubleSpinBox::valueChanged, this, &QuantitiesDialog::showSum);
        return box;
    };
    m_base = addMinutes(tr("For each block"), "quantitiesBase");
    for (const QString& name : quantitiesOf(result))
        m_perUnit[name] = addMinutes(tr("Plus %1 ×").arg(excerpt(name)), "quantities:" + name);
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setWidget(fields);

    QLabel* explanation = plainLabel();
    explanation->setText(
        tr("The table's blocks that have no hours at the station get this sum. The project remembers it "
           "for the next import."));
    explanation->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kPageMargin, kPageMargin, kPageMargin, kPageMargin);
    layout->setSpacing(kPageSpacing);
    layout->addWidget(explanation);
    layout->addWidget(scroll, 1);
    layout->addWidget(m_sum);
    layout->addWidget(buttons);
    resize(480, std::min(fields->sizeHint().height(), 400) + 200);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_station, &QComboBox::currentTextChanged, this, &QuantitiesDialog::showStation);
    showStation();
}

QList<HoursRule> QuantitiesDialog::rules() const {
    QList<HoursRule> rules = m_rules;
    if (m_station->findData(station()) < 0 && !station().isEmpty())
        rules.append(shownRule());
    return rules;
}

QString QuantitiesDialog::station() const {
    const int index = m_station->findText(m_station->currentText());
    return index < 0 ? m_station->currentText().trimmed() : m_station->itemData(index).toString();
}

HoursRule QuantitiesDialog::shownRule() const {
    HoursRule rule{station(), m_base->value() / 60};
    for (const auto& [name, box] : m_perUnit.asKeyValueRange()) {
        if (box->value() > 0)
            rule.perUnit[name] = box->value() / 60;
    }
    return rule;
}

/// While a new station's name is typed, the numbers stay.
void QuantitiesDialog::showStation() {
    if (m_station->findData(station()) >= 0) {
        const auto found = std::ranges::find(std::as_const(m_rules), station(), &HoursRule::station);
        const HoursRule rule = found == m_rules.cend() ? HoursRule() : *found;
        m_base->setValue(rule.base * 60);
        for (const auto& [name, box] : m_perUnit.asKeyValueRange())
            box->setValue(rule.perUnit.value(name) * 60);
    }
    showSum();
}

void QuantitiesDialog::showSum() {
    const HoursRule rule = shownRule();
    m_sum->setText(rule.isEmpty() ? QString() : QString(m_station->currentText() + " = " + hoursRuleText(rule)));
    if (m_station->findData(rule.station) >= 0) {
        m_rules.removeIf([&rule](const HoursRule& other) { return other.station == rule.station; });
        m_rules.append(rule);
    }
}

} // namespace panelplan
