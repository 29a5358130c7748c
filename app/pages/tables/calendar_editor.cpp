#include "app/pages/tables/calendar_editor.h"

#include "app/pages/tables/calendar_presets.h"
#include "app/pages/tables/shifts_editor.h"
#include "app/shell/dialogs.h"
#include "app/widgets/grid/cell_text.h"
#include "app/widgets/grid/command_watch.h"
#include "app/widgets/grid/moment_edit.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"
#include "core/plan/workspace_edits.h"
#include "core/project/work_week.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QStackedWidget>

namespace panelplan {

CalendarEditor::CalendarEditor(PlanDocument& document)
    : m_document(document), m_switch(new QCheckBox(tr("Plan with dates and shifts"))), m_startRow(new QWidget),
      m_start(new MomentEdit), m_ownerLabel(new QLabel(tr("Shifts &of"))), m_owner(new QComboBox),
      m_weekHours(mutedLabel()), m_refusal(new Banner), m_body(new QStackedWidget),
      m_shifts(new ShiftsEditor(document)) {
    m_switch->setObjectName("calendarSwitch");
    m_start->setObjectName("calendarStart");
    m_refusal->setObjectName("calendarRefusal");
    m_owner->setObjectName("shiftOwner");
    m_owner->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_ownerLabel->setBuddy(m_owner);
    m_weekHours->setWordWrap(false);

    auto* startLabel = new QLabel(tr("The plan &starts"));
    startLabel->setBuddy(m_start);
    auto* startRow = new QHBoxLayout(m_startRow);
    startRow->setContentsMargins(2 * kPageSpacing, 0, 0, 0);
    startRow->addWidget(startLabel);
    startRow->addWidget(m_start);
    startRow->addSpacing(2 * kPageSpacing);
    startRow->addWidget(m_ownerLabel);
    startRow->addWidget(m_owner);
    startRow->addWidget(m_weekHours, 1, Qt::AlignRight);
    m_start->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 23);
    QSizePolicy steady = m_startRow->sizePolicy();
    steady.setRetainSizeWhenHidden(true);
    m_startRow->setSizePolicy(steady);

    QFrame* settings = card();
    auto* settingsRow = new QHBoxLayout(settings);
    settingsRow->addWidget(m_switch);
    settingsRow->addWidget(m_startRow, 1);

    auto* switchOnButton = new QPushButton(tr("Switch the calendar on"));
    makePrimary(switchOnButton);
    m_body->addWidget(emptyState("calendar", tr("The plan counts working hours"),
                                 tr("With a calendar it shows dates instead, and work pauses outside the shifts and "
                                    "on holidays. Due dates and outages can then be dates too."),
                                 switchOnButton));
    m_body->addWidget(m_shifts);
    m_body->addWidget(createOwnShiftsOffer());

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(kPageSpacing);
    layout->addWidget(settings);
    layout->addWidget(m_refusal);
    layout->addWidget(m_body, 1);
    setFocusProxy(m_switch);

    connect(switchOnButton, &QPushButton::clicked, this, &CalendarEditor::switchOn);
    connect(m_switch, &QCheckBox::clicked, this, [this](bool on) { on ? switchOn() : switchOff(); });
    connect(m_start, &MomentEdit::editingFinished, this, &CalendarEditor::storeStart);
    connect(m_start, &MomentEdit::picked, this, &CalendarEditor::storeStart);
    connect(m_owner, &QComboBox::activated, this, [this](int index) { showShiftsOf(index - 1); });
    connect(&document, &PlanDocument::replaced, this, [this] { m_team = -1; });
    storeBeforeCommands(*m_start, [this] { storeStart(); });
    connect(&document, &PlanDocument::projectChanged, this, &CalendarEditor::refresh);
    refresh();
}

QWidget* CalendarEditor::createOwnShiftsOffer() {
    auto* button = new QPushButton(tr("Give it shifts of its own"));
    button->setObjectName("giveOwnShifts");
    makePrimary(button);
    connect(button, &QPushButton::clicked, this, [this] {
        m_document.edit(tr("Add own shifts"), [this](Workspace& workspace) {
            workspace.project.teams[m_team].shifts = workspace.project.calendar->shifts;
        });
    });
    return emptyState("teams", tr("This team works whenever the line does"),
                      tr("Give it shifts of its own if it works only part of that time, as a day crew does on a line "
                         "that runs in two shifts."),
                      button);
}

void CalendarEditor::showShiftsOf(int team) {
    m_team = team;
    refresh();
}

void CalendarEditor::refreshOwners() {
    const QList<Team>& teams = m_document.project().teams;
    m_team = m_team < teams.size() ? m_team : -1;
    m_owner->clear();
    m_owner->addItem(tr("The whole line"));
    for (const Team& team : teams)
        m_owner->addItem(labelOf(team).left(30));
    m_owner->setCurrentIndex(m_team + 1);
    m_owner->setVisible(!teams.isEmpty());
    m_ownerLabel->setVisible(!teams.isEmpty());
    m_shifts->setOwner({m_team});
}

void CalendarEditor::refresh() {
    const std::optional<Calendar>& calendar = m_document.project().calendar;
    m_switch->setChecked(calendar.has_value());
    m_startRow->setVisible(calendar.has_value());
    refreshOwners();
    const bool hasShifts = ShiftOwner{m_team}.hasShiftsIn(m_document.project());
    m_body->setCurrentIndex(hasShifts ? 1 : (calendar ? 2 : 0));
    m_refusal->hide();
    if (!calendar)
        return;
    m_start->setCalendar(calendar);
    m_start->setPlaceholderText(tr("Date and time"));
    m_start->setMoment(calendar->start);
    const WorkWeek week =
        m_team >= 0 && hasShifts ? workWeekOf(m_document.project().teams[m_team], m_team) : workWeekOf(*calendar);
    m_weekHours->setText(tr("%1 working hours a week").arg(cellDisplay({}, toHours(week.weeklyMinutes()))));
    for (const Finding& finding : m_document.findings()) {
        if (finding.place.field == Field::Start)
            m_refusal->showMessage(Banner::Tone::Error, finding.message);
    }
}

void CalendarEditor::switchOn() {
    m_document.edit(tr("Switch calendar on"), [](Workspace& workspace) {
        workspace.project.calendar =
            std::exchange(workspace.calendarOff, {}).value_or(defaultCalendar(QDate::currentDate()));
    });
}

void CalendarEditor::switchOff() {
    m_switch->setChecked(true);
    QMessageBox::StandardButton answer = QMessageBox::No;
    if (const int dates = countDates(m_document.workspace()); dates > 0) {
        PlainMessage question(
            this, QMessageBox::Question,
            tr("Dates need the calendar, and the project has %L1 of them.\n\nYou can turn them into "
               "the working hours that they stand for now. If you keep them, they are marked as "
               "problems until the calendar is on again. Its shifts and holidays are kept either way.")
                .arg(dates),
            QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel);
        question.relabel(QMessageBox::Yes, tr("Turn into hours"));
        question.relabel(QMessageBox::No, tr("Keep the dates"));
        answer = static_cast<QMessageBox::StandardButton>(question.exec());
    }
    if (answer != QMessageBox::Yes && answer != QMessageBox::No)
        return;
    try {
        m_document.edit(tr("Switch calendar off"), [&](Workspace& workspace) {
            if (answer == QMessageBox::Yes)
                convertDatesToHours(workspace);
            if (m_document.openScenario() >= 0)
                workspace.progress = m_document.stored().progress;
            workspace.calendarOff = std::exchange(workspace.project.calendar, {});
        });
    } catch (const Error& error) {
        m_refusal->showMessage(Banner::Tone::Error, error.message());
    }
}

void CalendarEditor::storeStart() {
    const std::optional<Calendar>& calendar = m_document.project().calendar;
    if (!calendar || m_start->text() == cellText({.kind = Column::Kind::Time}, calendar->start))
        return;
    try {
        const std::optional<Moment> start = m_start->moment();
        if (!start || !std::holds_alternative<QString>(*start))
            throw Error(tr("The plan's start must be a date, such as 2027-03-22 07:30."));
        m_document.edit(tr("Edit start"),
                        [&](Workspace& workspace) { workspace.project.calendar->start = std::get<QString>(*start); });
        refresh();
    } catch (const Error& error) {
        refresh();
        m_refusal->showMessage(Banner::Tone::Error, error.message());
    }
}

} // namespace panelplan
