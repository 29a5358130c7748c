#include "app/pages/plan/result_strip.h"

#include "app/pages/plan/search_course.h"
#include "app/widgets/style/theme.h"
#include "core/plan/wording.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QRegularExpression>

namespace panelplan {
namespace {

/// Keeps a line from breaking between a number and its unit.
QString withUnitsAttached(QString text) {
    static const QRegularExpression kSpaceBeforeUnit(R"((?<=\d) (?=h\b|min\b|%))");
    return text.replace(kSpaceBeforeUnit, QChar(QChar::Nbsp));
}

QList<Headline> headlinesByGoal(const Plan& plan, Objective goal) {
    if (goal == plan.origin.objective)
        return headlinesOf(plan);
    Plan judged = plan;
    judged.origin.objective = goal;
    judged.origin.optimal = false;
    return headlinesOf(judged);
}

} // namespace

ResultStrip::ResultStrip(Shell& shell, const Optimizer& optimizer)
    : m_document(shell.document()), m_optimizer(optimizer), m_headlines(card()), m_course(new SearchCourse),
      m_chartWanted(new QAction(tr("&Course of the search"), this)) {
    m_headlines->setObjectName("headlines");
    auto* figures = new QHBoxLayout(m_headlines);
    figures->setContentsMargins(kPageMargin, kPageMargin, kPageSpacing, kPageSpacing);
    figures->setSpacing(20);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(8);
    row->addWidget(m_headlines);
    row->addWidget(m_course, 2);

    m_chartWanted->setObjectName("showConvergence");
    m_chartWanted->setCheckable(true);
    m_chartWanted->setChecked(true);
    shell.addToMenu(Shell::Menu::View, m_chartWanted);
    connect(m_chartWanted, &QAction::toggled, this, &ResultStrip::showCurves);
    connect(&m_document, &PlanDocument::shownPlanChanged, this, &ResultStrip::showHeadlines);
    connect(&m_document, &PlanDocument::changed, this, &ResultStrip::showHeadlines);
    connect(m_course->fullViewSwitch(), &QAction::toggled, this, [this](bool full) {
        arrange();
        showCurves();
        emit enlarged(full);
    });
    connect(&optimizer, &Optimizer::progressed, this, &ResultStrip::showCurves);
    connect(&optimizer, &Optimizer::runningChanged, this, [this](bool running) {
        if (running)
            m_course->showTask(nullptr);
    });
    showCurves();
}

void ResultStrip::addFigure() {
    const Figure figure{new QWidget, mutedLabel(), headingLabel({}, 1.3), mutedLabel()};
    figure.caption->setWordWrap(false);
    figure.value->setWordWrap(false);
    auto* lines = new QVBoxLayout(figure.column);
    lines->setContentsMargins(0, 0, 0, 0);
    lines->setSpacing(6);
    lines->addWidget(figure.caption);
    lines->addWidget(figure.value);
    lines->addWidget(figure.detail);
    lines->addStretch();
    static_cast<QBoxLayout*>(m_headlines->layout())->addWidget(figure.column, 1);
    m_figures.append(figure);
}

void ResultStrip::showHeadlines() {
    const PlanPtr plan = m_document.shownPlan();
    const QList<Headline> headlines =
        plan ? headlinesByGoal(*plan, m_document.workspace().settings.objective) : QList<Headline>();
    while (m_figures.size() < headlines.size())
        addFigure();
    for (int index = 0; index < m_figures.size(); ++index) {
        const Figure& figure = m_figures.at(index);
        const Headline headline = headlines.value(index);
        figure.caption->setText(headline.caption);
        figure.value->setText(headline.value);
        figure.detail->setText(withUnitsAttached(headline.detail));
        figure.column->setVisible(index < headlines.size());
    }
    m_shownFigures = static_cast<int>(headlines.size());
    arrange();
}

void ResultStrip::arrange() {
    const bool full = m_course->fullViewSwitch()->isChecked();
    auto* box = static_cast<QBoxLayout*>(layout());
    box->setDirection(full ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    box->setStretch(0, full ? 0 : std::max(2, m_shownFigures));
    fitHeight();
}

/// A splitter does not ask how high wrapped lines get.
void ResultStrip::fitHeight() {
    setMinimumHeight(std::max(layout()->minimumSize().height(), layout()->minimumHeightForWidth(width())));
}

void ResultStrip::showCurves() {
    const SearchTask* task = m_chartWanted->isChecked() ? m_optimizer.task() : nullptr;
    if (!task)
        m_course->fullViewSwitch()->setChecked(false);
    m_course->setVisible(task != nullptr);
    m_course->showTask(task);
    fitHeight();
}

} // namespace panelplan
