#include "app/pages/replan/news_form.h"
#include "app/widgets/grid/moment_edit.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"
#include "core/plan/wording.h"
#include "core/project/layout.h"
#include "core/replan/news.h"
#include "core/replan/replan.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>

namespace panelplan {
namespace {

/// A station, team or part type that stops for a while. Its length and its end follow each other.
class StoppageForm : public NewsForm {
    Q_DECLARE_TR_FUNCTIONS(StoppageForm)

public:
    using NewsForm::NewsForm;

protected:
    template <class Record>
    void addSubject(const QString& label, const QList<Record>& records) {
        m_subject = addField("subject", label, new QComboBox);
        for (const Record& record : records)
            m_subject->addItem(labelOf(record));
    }

    void addPeriod(double usualHours) {
        m_from = addMomentField("from", tr("&From"), shownNow(line()));
        m_hours = addField("hours", tr("F&or"), new QDoubleSpinBox);
        m_hours->setRange(0.1, 100'000);
        m_hours->setDecimals(1);
        m_hours->setSuffix(tr(" working hours"));
        m_hours->setValue(usualHours);
        m_until = addMomentField("until", tr("&Until"), {});
        showEnd();
        connect(m_hours, &QDoubleSpinBox::valueChanged, this, &StoppageForm::showEnd);
        connect(m_from, &QLineEdit::textChanged, this, &StoppageForm::showEnd);
        connect(m_until, &QLineEdit::textEdited, this, &StoppageForm::showHours);
        connect(m_until, &MomentEdit::picked, this, &StoppageForm::showHours);
    }

    void onSubjectChange(const std::function<void()>& react) {
        connect(m_subject, &QComboBox::currentIndexChanged, this, react);
        react();
    }

    void onChange(const std::function<void()>& react) {
        connect(m_until, &QLineEdit::textChanged, this, react);
        onSubjectChange(react);
    }

    [[nodiscard]] int subject() const { return m_subject->currentIndex(); }

    [[nodiscard]] Window stoppage() const {
        Window window{momentIn(*m_from), momentIn(*m_until)};
        if (minutesOf(window.to, line().calendar) <= minutesOf(window.from, line().calendar))
            throw Error(tr("There is no working time between the two. The end must come after the start."));
        return window;
    }

private:
    [[nodiscard]] Moment momentIn(const MomentEdit& field) const {
        const std::optional<Moment> moment = typedMoment(field.text(), line());
        if (!moment)
            throw Error(tr("Enter when it begins and when it ends. A guess will do; it can be changed later."));
        return *moment;
    }

    /// Nothing while the field is half typed.
    [[nodiscard]] std::optional<Minutes> minutesIn(const MomentEdit& field) const {
        try {
            return minutesOf(momentIn(field), line().calendar);
        } catch (const Error&) {
            return std::nullopt;
        }
    }

    void showEnd() {
        if (const auto from = minutesIn(*m_from))
            m_until->setMoment(startMoment(*from + nearestMinute(m_hours->value()), line().calendar));
    }

    void showHours() {
        const QSignalBlocker quiet(m_hours);
        if (const auto from = minutesIn(*m_from), until = minutesIn(*m_until); from && until)
            m_hours->setValue(toHours(*until - *from));
    }

    QComboBox* m_subject = nullptr;
    MomentEdit* m_from = nullptr;
    QDoubleSpinBox* m_hours = nullptr;
    MomentEdit* m_until = nullptr;
};

class StationDownForm : public StoppageForm {
    Q_DECLARE_TR_FUNCTIONS(StationDownForm)

public:
    StationDownForm(PlanDocument& document, const Outlook& outlook, QWidget* parent)
        : StoppageForm(document, outlook, tr("Station down"),
                       tr("Work under way there pauses, and goes on when the station is back."), parent) {
        addSubject(tr("&Station"), line().project.stations);
        m_lane = addField("lane", tr("&Lane"), new QComboBox);
        addPeriod(4);
        onSubjectChange([this] { showLanes(); });
    }

private:
    void showLanes() {
        const QStringList lanes = line().project.stations.value(subject()).lanes;
        m_lane->clear();
        m_lane->addItem(tr("all lanes"));
        for (const QString& lane : lanes)
            m_lane->addItem(lane, lane);
        m_lane->setEnabled(!lanes.isEmpty());
        form().setRowVisible(m_lane, hasLanes(line().project));
    }

    void record(Workspace& edited) const override {
        Window outage = stoppage();
        outage.lane = m_lane->currentData().toString();
        edited.project.stations[subject()].outages << outage;
    }

    QComboBox* m_lane = nullptr;
};

class LatePartsForm : public StoppageForm {
    Q_DECLARE_TR_FUNCTIONS(LatePartsForm)

public:
    LatePartsForm(PlanDocument& document, const Outlook& outlook, QWidget* parent)
        : StoppageForm(document, outlook, tr("Late parts"),
                       tr("Fabrication delivers none of them in this time. What lies in the buffer is still used."),
                       parent) {
        addSubject(tr("&Part"), line().project.parts);
        addPeriod(8);
    }

private:
    void record(Workspace& edited) const override {
        const Window window = stoppage();
        if (minutesOf(window.from, line().calendar) > line().records.now)
            throw Error(tr("Late parts count from now or earlier. Record a later stop once it has begun."));
        edited.progress.lateParts.append({edited.project.parts[subject()].id, window.from, window.to});
    }
};

class TeamAwayForm : public StoppageForm {
    Q_DECLARE_TR_FUNCTIONS(TeamAwayForm)

public:
    TeamAwayForm(PlanDocument& document, const Outlook& outlook, QWidget* parent)
        : StoppageForm(document, outlook, tr("Team away"),
                       tr("Replan gives its coming jobs to other teams where that helps."), parent) {
        addSubject(tr("&Team"), line().project.teams);
        addPeriod(8);
        form().addRow(m_jobText = plainLabel());
        m_successor = addField("successor", tr("The &rest"), new QComboBox);
        onChange([this] { showJobUnderWay(); });
    }

private:
    void addAbsence(Workspace& edited) const { edited.project.teams[subject()].absences << stoppage(); }

    void record(Workspace& edited) const override {
        addAbsence(edited);
        if (const QString team = m_successor->currentData().toString(); m_paused && !team.isEmpty())
            handOver(edited.progress, *m_paused, m_block, m_station, team);
    }

    /// Looks for the job that the absence interrupts at this moment.
    void findJobUnderWay() {
        m_paused = nullptr;
        Workspace trial = workspace();
        addAbsence(trial);
        const PlanPtr plan = carryOn(trial);
        for (int index = 0; index < std::ssize(plan->schedule.visits); ++index) {
            const Visit& visit = plan->schedule.visits[index];
            if (visit.team != subject() || visit.start >= plan->now || visit.end <= plan->now ||
                minutesOf(stoppage().from, plan->calendar) > plan->now)
                continue;
            m_paused = plan;
            m_block = index / plan->schedule.stationCount;
            m_station = index % plan->schedule.stationCount;
        }
    }

    void showJobUnderWay() {
        try {
            findJobUnderWay();
        } catch (const Error&) {
            m_paused = nullptr; // Recording says what is wrong.
        }
        form().setRowVisible(m_jobText, m_paused != nullptr);
        form().setRowVisible(m_successor, m_paused != nullptr);
        if (!m_paused)
            return;
        const Project& project = m_paused->project;
        m_jobText->setText(tr("It is in the middle of %1 at %2, with %3 to go.")
                               .arg(project.blocks[m_block].id, labelOf(project.stations[m_station]),
                                    durationText(nearestMinute(hoursToGo(*m_paused, m_block, m_station)))));
        const QVariant chosen = m_successor->currentData();
        m_successor->clear();
        m_successor->addItem(tr("waits until the team is back"));
        for (const int team : m_paused->problem.stations[m_station].teams) {
            if (team != subject())
                m_successor->addItem(tr("goes to %1").arg(labelOf(project.teams[team])), project.teams[team].id);
        }
        m_successor->setCurrentIndex(std::max(0, m_successor->findData(chosen)));
    }

    QLabel* m_jobText = nullptr;
    QComboBox* m_successor = nullptr;
    PlanPtr m_paused; ///< The baseline carried on with the absence; null if that interrupts no job.
    int m_block = 0;
    int m_station = 0;
};

} // namespace

void askStationDown(PlanDocument& document, const Outlook& outlook, QWidget* parent) {
    StationDownForm(document, outlook, parent).exec();
}

void askTeamAway(PlanDocument& document, const Outlook& outlook, QWidget* parent) {
    TeamAwayForm(document, outlook, parent).exec();
}

void askLateParts(PlanDocument& document, const Outlook& outlook, QWidget* parent) {
    LatePartsForm(document, outlook, parent).exec();
}

} // namespace panelplan
