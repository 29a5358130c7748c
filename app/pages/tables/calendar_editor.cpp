#include "app/pages/tables/calendar_editor.h"

#include "app/pages/tables/calendar_presets.h"
#include "app/pages/tables/sheet_panel.h"
#include "app/pages/tables/shift_text.h"
#include "app/shell/dialogs.h"
#include "app/widgets/grid/cell_text.h"
#include "app/widgets/grid/command_watch.h"
#include "app/widgets/grid/moment_edit.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"
#include "core/plan/workspace_edits.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QStackedWidget>

#include <numeric>

namespace panelplan {

CalendarEditor::CalendarEditor(PlanDocument& document)
    : m_document(document), m_switch(new QCheckBox(tr("Plan with dates and shifts"))), m_startRow(new QWidget),
      m_start(new MomentEdit), m_weekHours(mutedLabel()), m_refusal(new Banner), m_body(new QStackedWidget) {
    m_switch->setObjectName("calendarSwitch");
    m_start->setObjectName("calendarStart");
    m_refusal->setObjectName("calendarRefusal");
    m_weekHours->setWordWrap(false);

    auto* startLabel = new QLabel(tr("The plan &starts"));
    startLabel->setBuddy(m_start);
    auto* startRow = new QHBoxLayout(m_startRow);
    startRow->setContentsMargins(2 * kPageSpacing, 0, 0, 0);
    startRow->addWidget(startLabel);
    startRow->addWidget(m_start);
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
    m_body->addWidget(createTables());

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
    storeBeforeCommands(*m_start, [this] { storeStart(); });
    connect(&document, &PlanDocument::projectChanged, this, &CalendarEditor::refresh);
    refresh();
}

QWidget* CalendarEditor::createTables() {
    auto* shifts = new SheetPanel(m_document, {.name = "shifts", .makeSheet = shiftSheet, .title = tr("Shifts")});
    shifts->addTool(createPresetButton());
    auto* holidays = new SheetPanel(m_document, {.name = "holidays",
                                                 .makeSheet = holidaySheet,
                                                 .title = tr("Holidays"),
                                                 .addText = tr("Add holiday"),
                                                 .emptyAdvice = tr("No holidays. Add the days on which the whole line "
                                                                   "rests, or paste a list of dates.")});
    auto* tables = new QWidget;
    auto* row = new QHBoxLayout(tables);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(kPageMargin);
    row->addWidget(shifts, 4);
    row->addWidget(holidays, 3);
    return tables;
}

QWidget* CalendarEditor::createPresetButton() {
    auto* button = new QPushButton(tr("Presets"));
    button->setObjectName("shiftPresets");
    button->setMenu(new QMenu(button));
    for (const WeekPreset& preset : weekPresets()) {
        button->menu()->addAction(preset.title, this, [this, preset] {
            m_document.edit(tr("Set shifts"),
                            [&](Workspace& workspace) { workspace.project.calendar->shifts = preset.shifts; });
        });
    }
    return button;
}

void CalendarEditor::refresh() {
    const std::optional<Calendar>& calendar = m_document.project().calendar;
    m_switch->setChecked(calendar.has_value());
    m_startRow->setVisible(calendar.has_value());
    m_body->setCurrentIndex(calendar ? 1 : 0);
    m_refusal->hide();
    if (!calendar)
        return;
    m_start->setCalendar(calendar);
    m_start->setPlaceholderText(tr("Date and time"));
    m_start->setMoment(calendar->start);
    const QList<double> days = openHoursOf(*calendar);
    const double hours = std::accumulate(days.begin(), days.end(), 0.0);
    m_weekHours->setText(tr("%1 working hours a week").arg(cellDisplay({}, hours)));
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
