#include "app/shell/period_picker.h"

#include "app/widgets/style/theme.h"

#include <QComboBox>
#include <QDateEdit>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>

namespace panelplan {
namespace {

QWidget* formOfEnds(QAbstractSpinBox* from, QAbstractSpinBox* to) {
    from->setObjectName("periodFrom");
    to->setObjectName("periodTo");
    from->setKeyboardTracking(false);
    to->setKeyboardTracking(false);
    auto* ends = new QWidget;
    auto* form = new QFormLayout(ends);
    form->setContentsMargins({});
    form->addRow(PeriodPicker::tr("From:"), from);
    form->addRow(PeriodPicker::tr("To:"), to);
    return ends;
}

} // namespace

PeriodPicker::PeriodPicker(const Plan& plan, Moment now, PaperPeriod first)
    : m_plan(plan), m_now(std::move(now)), m_choice(new QComboBox), m_meaning(mutedLabel()) {
    m_choice->setObjectName("period");
    for (const auto& [text, choice] : {std::pair(tr("Today"), PaperPeriod::Today),
                                       {tr("Tomorrow"), PaperPeriod::Tomorrow},
                                       {tr("This week"), PaperPeriod::ThisWeek},
                                       {tr("Everything left"), PaperPeriod::AllLeft}}) {
        const Interval span = intervalOf(choice, m_now, plan.calendar);
        if (span.from < span.to)
            m_choice->addItem(text, static_cast<int>(choice));
    }
    m_choice->addItem(tr("From … to …"));
    m_choice->setCurrentIndex(std::max(0, m_choice->findData(static_cast<int>(first))));
    m_meaning->setWordWrap(true);
    m_ends = plan.calendar ? createDays() : createHours();

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_choice);
    layout->addWidget(m_meaning);
    layout->addWidget(m_ends);
    setFocusProxy(m_choice);
    connect(m_choice, &QComboBox::currentIndexChanged, this, &PeriodPicker::refresh);
    refresh();
}

QWidget* PeriodPicker::createDays() {
    const WorkCalendar& calendar = *m_plan.calendar;
    const QDate today = calendar.dayOf(minutesOf(m_now, m_plan.calendar));
    auto* from = new QDateEdit(today);
    auto* to = new QDateEdit(today);
    for (QDateEdit* edit : {from, to}) {
        edit->setCalendarPopup(true);
        edit->setDisplayFormat("yyyy-MM-dd");
        edit->setDateRange(calendar.dayOf(0), std::max(today, calendar.dayOf(m_plan.score.makespan)));
    }
    connect(from, &QDateEdit::dateChanged, to, [to](QDate day) { to->setDate(std::max(day, to->date())); });
    connect(to, &QDateEdit::dateChanged, from, [from](QDate day) { from->setDate(std::min(day, from->date())); });
    for (QDateEdit* edit : {from, to})
        connect(edit, &QDateEdit::dateChanged, this, &PeriodPicker::refresh);
    m_entered = [&calendar, from, to] {
        return Interval{shiftsOn(from->date(), calendar).from, shiftsOn(to->date(), calendar).to};
    };
    return formOfEnds(from, to);
}

QWidget* PeriodPicker::createHours() {
    const Interval today = intervalOf(PaperPeriod::Today, m_now, {});
    auto* from = new QDoubleSpinBox;
    auto* to = new QDoubleSpinBox;
    for (const auto& [edit, minute] : {std::pair(from, today.from), {to, today.to}}) {
        edit->setMaximum(toHours(std::max(today.to, m_plan.score.makespan)));
        edit->setSuffix(tr(" h"));
        edit->setValue(toHours(minute));
        connect(edit, &QDoubleSpinBox::valueChanged, this, &PeriodPicker::refresh);
    }
    m_entered = [from, to] { return intervalBetween(from->value(), to->value(), {}); };
    return formOfEnds(from, to);
}

std::optional<PaperPeriod> PeriodPicker::period() const {
    const QVariant chosen = m_choice->currentData();
    return chosen.isValid() ? std::optional(static_cast<PaperPeriod>(chosen.toInt())) : std::nullopt;
}

Interval PeriodPicker::interval() const {
    return period() ? intervalOf(*period(), m_now, m_plan.calendar) : m_entered();
}

void PeriodPicker::refresh() {
    m_meaning->setText(periodText(interval(), m_plan.calendar));
    m_meaning->setVisible(period().has_value());
    m_ends->setVisible(!period());
    emit changed();
}

} // namespace panelplan
