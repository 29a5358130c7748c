#include "app/pages/tables/shifts_editor.h"

#include "app/pages/tables/calendar_presets.h"
#include "app/pages/tables/month_view.h"
#include "app/pages/tables/sheet_panel.h"
#include "app/pages/tables/sheet_view.h"
#include "app/widgets/style/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace panelplan {

ShiftsEditor::ShiftsEditor(PlanDocument& document)
    : m_document(document),
      m_shifts(new SheetPanel(document,
                              {.name = "shifts",
                               .makeSheet = [this](const Project& project) { return shiftSheet(project, m_owner); },
                               .title = tr("Shifts")})),
      m_holidays(new SheetPanel(document, {.name = "holidays",
                                           .makeSheet = holidaySheet,
                                           .title = tr("Holidays"),
                                           .addText = tr("Add holiday"),
                                           .emptyAdvice = tr("No holidays. Add the days on which the whole line "
                                                             "rests, or paste a list of dates.")})),
      m_days(new SheetPanel(document,
                            {.name = "days",
                             .makeSheet = [this](const Project& project) { return datedShiftSheet(project, m_owner); },
                             .title = tr("Special days"),
                             .addText = tr("Add day")})),
      m_month(new MonthView(document)), m_teamNote(new QWidget) {
    m_shifts->addTool(createPresetButton());
    m_shifts->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);

    auto* likeTheLine = new QPushButton(tr("Remove the team's own shifts"));
    likeTheLine->setObjectName("removeOwnShifts");
    connect(likeTheLine, &QPushButton::clicked, this, [this] {
        m_document.edit(tr("Remove own shifts"), [this](Workspace& workspace) {
            workspace.project.teams[m_owner.team].shifts.reset();
            m_owner.daysIn(workspace.project).clear();
        });
    });
    auto* note = new QVBoxLayout(m_teamNote);
    note->setContentsMargins(0, 0, 0, 0);
    note->addWidget(mutedLabel(tr("The team works where these shifts overlap those of the line. A job that it has "
                                  "begun pauses while it is off, and the block waits for it.")));
    note->addWidget(likeTheLine, 0, Qt::AlignLeft);
    note->addStretch();

    auto* usual = new QVBoxLayout;
    usual->addWidget(m_shifts);
    usual->addWidget(m_holidays, 1);
    usual->addWidget(m_teamNote, 1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(kPageMargin);
    row->addLayout(usual, 1);
    row->addLayout(createDates(), 1);
    usual->setSpacing(4);

    connect(&document, &PlanDocument::projectChanged, this, &ShiftsEditor::refresh);
    refresh();
}

QWidget* ShiftsEditor::createPresetButton() {
    auto* button = new QPushButton(tr("Presets"));
    button->setObjectName("shiftPresets");
    button->setMenu(new QMenu(button));
    for (const WeekPreset& preset : weekPresets()) {
        button->menu()->addAction(preset.title, this, [this, preset] {
            m_document.edit(tr("Set shifts"),
                            [&](Workspace& workspace) { m_owner.weekIn(workspace.project) = preset.shifts; });
        });
    }
    return button;
}

QLayout* ShiftsEditor::createDates() {
    m_month->setObjectName("month");
    m_month->setMaximumHeight(fontMetrics().height() * 21);
    connect(m_month, &MonthView::typingAsked, this, [this](const QString& date) {
        m_days->goTo({m_owner.isLine() ? Section::Calendar : Section::Teams, m_owner.team, Field::Days, date});
        m_days->view().edit(m_days->view().currentIndex());
    });
    QLabel* heading = headingLabel(tr("Overtime"), 1.1);
    heading->setWordWrap(false);
    heading->setMinimumHeight(QPushButton().sizeHint().height());
    auto* title = new QHBoxLayout;
    title->setSpacing(kPageSpacing);
    title->addWidget(heading);
    title->addWidget(mutedLabel(tr("Click a date to work longer, shorter or not at all.")), 1);

    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    column->addLayout(title);
    column->addWidget(m_month, 300);
    column->addSpacing(kPageSpacing);
    column->addWidget(m_days, 200);
    column->addStretch(1);
    return column;
}

void ShiftsEditor::setOwner(ShiftOwner owner) {
    if (std::exchange(m_owner, owner).team == owner.team)
        return;
    m_shifts->refresh();
    m_days->refresh();
    refresh();
}

void ShiftsEditor::refresh() {
    const Project& project = m_document.project();
    m_month->showShiftsOf(m_owner);
    m_holidays->setVisible(m_owner.isLine());
    m_teamNote->setVisible(!m_owner.isLine());
    m_days->setVisible(m_owner.hasShiftsIn(project) && !m_owner.daysIn(project).isEmpty());
}

} // namespace panelplan
