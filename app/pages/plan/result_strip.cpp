#include "app/pages/plan/result_strip.h"

#include "app/widgets/charts/curve_chart.h"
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

} // namespace

ResultStrip::ResultStrip(Shell& shell, const Optimizer& optimizer)
    : m_document(shell.document()), m_optimizer(optimizer), m_headlines(card()), m_chartCard(card()),
      m_chart(new CurveChart), m_chartWanted(new QAction(tr("&Course of the search"), this)) {
    m_headlines->setObjectName("headlines");
    auto* figures = new QHBoxLayout(m_headlines);
    figures->setContentsMargins(kPageMargin, kPageMargin, kPageSpacing, kPageSpacing);
    figures->setSpacing(20);

    m_chart->setObjectName("convergence");
    m_chart->setAccessibleName(tr("Course of the search"));
    m_chart->setUnits(tr("s", "seconds"), tr("h", "hours"));
    m_chart->setLegendSide(Qt::AlignRight);
    auto* chartLayout = new QVBoxLayout(m_chartCard);
    chartLayout->setContentsMargins(4, 4, 4, 2);
    chartLayout->addWidget(m_chart);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(8);
    row->addWidget(m_headlines, 3);
    row->addWidget(m_chartCard, 2);

    m_chartWanted->setObjectName("showConvergence");
    m_chartWanted->setCheckable(true);
    m_chartWanted->setChecked(true);
    shell.addToMenu(Shell::Menu::View, m_chartWanted);
    connect(m_chartWanted, &QAction::toggled, this, &ResultStrip::showCurves);
    connect(&m_document, &PlanDocument::shownPlanChanged, this, &ResultStrip::showHeadlines);
    connect(&optimizer, &Optimizer::progressed, this, &ResultStrip::showCurves);
    connect(&optimizer, &Optimizer::runningChanged, this, [this](bool running) {
        if (running)
            m_chart->setCurves({});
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
    const QList<Headline> headlines = plan ? headlinesOf(*plan) : QList<Headline>();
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
    static_cast<QBoxLayout*>(layout())->setStretch(0, headlines.size() > 4 ? 5 : 3);
    fitHeight();
}

/// A splitter does not ask how high wrapped lines get.
void ResultStrip::fitHeight() {
    setMinimumHeight(std::max(layout()->minimumSize().height(), layout()->minimumHeightForWidth(width())));
}

void ResultStrip::showCurves() {
    const SearchTask* task = m_optimizer.task();
    m_chartCard->setVisible(task && m_chartWanted->isChecked());
    fitHeight();
    if (m_chartCard->isHidden())
        return m_chart->setCurves({});
    const Objective objective = task->options().objective;
    Curve best{.name = tr("Best plan"), .stepped = true};
    if (objective != Objective::Makespan)
        best.name = objective == Objective::Tardiness ? tr("Least lateness") : tr("Late and early");
    Curve mean{.name = tr("Pack mean")};
    Curve bound{.name = tr("Lower bound"), .stepped = true, .isReference = true};
    for (const SearchSample& sample : task->feed().samples()) {
        best.points.append({sample.seconds, sample.best});
        mean.points.append({sample.seconds, sample.packMean});
        bound.points.append({sample.seconds, sample.lowerBound});
    }
    m_chart->setCurves({best, mean, bound});
}

} // namespace panelplan
