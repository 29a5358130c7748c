#include "app/pages/risk/risk_settings_form.h"

#include "app/shell/plan_document.h"
#include "app/widgets/style/theme.h"
#include "core/whatif/sampling.h"

#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QLabel>

namespace panelplan {

template <typename Value>
void RiskSettingsForm::addField(const Field& field, Value RiskSettings::* setting, double scale) {
    auto* box = new QDoubleSpinBox;
    box->setObjectName(field.name);
    box->setDecimals(field.decimals);
    box->setRange(field.lowest, field.highest);
    box->setSuffix(field.suffix);
    box->setKeyboardTracking(false);
    box->setToolTip(plainTooltip(field.help));
    box->setAccessibleName(field.caption);
    box->setMinimumWidth(10 * fontMetrics().averageCharWidth());
    QLabel* caption = mutedLabel(field.caption);
    caption->setAlignment(Qt::AlignLeft | Qt::AlignBottom);
    m_grid->addWidget(caption, 0, m_fieldCount);
    m_grid->addWidget(box, 1, m_fieldCount);
    m_grid->setColumnStretch(m_fieldCount++, 1);

    const auto showSetting = [this, box, setting, scale] {
        const QSignalBlocker quiet(box);
        box->setValue(scale * static_cast<double>(m_document.workspace().risk.*setting));
    };
    showSetting();
    connect(&m_document, &PlanDocument::changed, box, showSetting);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, setting, scale](double value) {
        m_document.edit(tr("Change risk settings"),
                        [&](Workspace& workspace) { workspace.risk.*setting = static_cast<Value>(value / scale); });
    });
}

RiskSettingsForm::RiskSettingsForm(PlanDocument& document) : m_document(document), m_grid(new QGridLayout(this)) {
    m_grid->setContentsMargins(0, 0, 0, 0);
    m_grid->setHorizontalSpacing(kPageSpacing);
    m_grid->setVerticalSpacing(2);
    addField({"riskSpread", tr("Spread of hours"), tr(" %"),
              tr("Two jobs in three stay within this share of their planned hours."), 0, 100 * kMaxHoursSpread},
             &RiskSettings::hoursSpread, 100);
    addField({"riskBreakdowns", tr("Breakdowns"), tr(" in 100 h"),
              tr("How often a station breaks down in 100 hours of its work."), 0, kMaxStopsPer100Hours, 2},
             &RiskSettings::breakdownsPer100Hours);
    addField({"riskBreakdownHours", tr("A breakdown lasts"), tr(" h"), tr("On average, in working hours."), 0,
              kMaxStopHours, 1},
             &RiskSettings::breakdownHours);
    addField({"riskAbsences", tr("Absences"), tr(" in 100 h"),
              tr("How often a team drops out without warning in 100 hours of its work."), 0, kMaxStopsPer100Hours, 2},
             &RiskSettings::absencesPer100Hours);
    addField({"riskAbsenceHours", tr("An absence lasts"), tr(" h"), tr("On average, in working hours."), 0,
              kMaxStopHours, 1},
             &RiskSettings::absenceHours);
    addField({"riskRuns", tr("Runs"), {}, tr("How often the plan is played through."), 1, kMaxRiskRuns},
             &RiskSettings::runs);
    addField({"riskSeed", tr("Seed"), {}, tr("The same seed gives the same runs."), 0, INT32_MAX}, &RiskSettings::seed);
}

} // namespace panelplan
