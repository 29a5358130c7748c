#include "app/pages/replan/news_form.h"

#include "app/shell/dialogs.h"
#include "app/widgets/grid/moment_edit.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace panelplan {

NewsForm::NewsForm(PlanDocument& document, Outlook outlook, const QString& title, const QString& hint, QWidget* parent)
    : QDialog(parent), m_document(document), m_outlook(std::move(outlook)), m_form(new QFormLayout),
      m_refusal(new Banner) {
    setWindowTitle(title);
    m_refusal->setObjectName("refusal");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(tr("Record"));
    makePrimary(buttons->button(QDialogButtonBox::Ok));
    connect(buttons, &QDialogButtonBox::accepted, this, &NewsForm::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &NewsForm::reject);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kPageMargin, kPageMargin, kPageMargin, kPageMargin);
    layout->setSpacing(kPageSpacing);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addStrut(fontMetrics().averageCharWidth() * 64);
    layout->addWidget(mutedLabel(hint));
    layout->addLayout(m_form);
    layout->addWidget(m_refusal);
    layout->addWidget(buttons);
}

void NewsForm::accept() {
    commitTyping();
    try {
        m_document.edit(windowTitle(), [this](Workspace& edited) { record(edited); });
        QDialog::accept();
    } catch (const Error& error) {
        m_refusal->showMessage(Banner::Tone::Error, error.message());
    }
}

MomentEdit* NewsForm::addMomentField(const QString& name, const QString& label, const std::optional<Moment>& moment) {
    auto* field = new MomentEdit;
    field->setCalendar(line().project.calendar);
    field->setMoment(moment);
    return addField(name, label, field);
}

void NewsForm::addRow(const QString& name, const QString& label, QWidget* field) {
    field->setObjectName(name);
    m_form->addRow(label, field);
    if (m_form->rowCount() == 1)
        field->setFocus();
}

} // namespace panelplan
