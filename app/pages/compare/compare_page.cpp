#include "app/pages/compare/compare_page.h"

#include "app/pages/compare/spread_view.h"
#include "app/shell/dialogs.h"
#include "app/widgets/charts/curve_chart.h"
#include "app/widgets/grid/figure_table_view.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"
#include "core/plan/wording.h"
#include "core/solve/solve.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QStackedWidget>

namespace panelplan {
namespace {

constexpr int kUsualComparisonRuns = 5;

/// For legends and axes, where the full name is too long.
QString shortName(Algorithm algorithm) {
    return algorithm == Algorithm::Hybrid ? ComparePage::tr("Hybrid") : nameOf(algorithm).toUpper();
}

QWidget* titledChart(const QString& title, QWidget* chart) {
    QFrame* frame = card();
    auto* layout = new QVBoxLayout(frame);
    layout->addWidget(headingLabel(title));
    layout->addWidget(chart, 1);
    chart->setAccessibleName(title);
    return frame;
}

} // namespace

ComparePage::ComparePage(Shell& shell)
    : AnalysisPage(shell, "compare", tr("Compare algorithms"),
                   tr("See which search finds the best plan for this line in the same time.")),
      m_runs(new QSpinBox), m_seconds(new QDoubleSpinBox), m_duration(mutedLabel()), m_notice(new Banner),
      m_stack(new QStackedWidget), m_summary(plainLabel()), m_table(new FigureTableView("compareTable")),
      m_curves(new CurveChart), m_spread(new SpreadView) {
    m_start = addButton(header(), "startCompare", tr("Compare"), "compare", [this] { compare(); });
    makePrimary(m_start);
    m_choices = createChoices();
    m_notice->setObjectName("compareWarning");
    m_stack->addWidget(emptyState("compare", tr("Which algorithm suits this line?"),
                                  tr("Tick the algorithms and click Compare. Each starts afresh, several times. Your "
                                     "plan stays as it is unless you adopt another.")));
    m_stack->addWidget(createResults());
    body().addWidget(m_choices);
    body().addWidget(m_notice);
    body().addWidget(m_stack, 1);
    connect(&document(), &PlanDocument::replaced, this, [this] { m_comparison.reset(); });
}

QWidget* ComparePage::createChoices() {
    QFrame* frame = card();
    auto* layout = new QHBoxLayout(frame);
    layout->setSpacing(kPageSpacing);
    for (const Algorithm algorithm :
         {Algorithm::Hybrid, Algorithm::Igwo, Algorithm::Gwo, Algorithm::Ga, Algorithm::Neh, Algorithm::Milp}) {
        auto* box = new QCheckBox(shortName(algorithm));
        box->setObjectName("compare_" + nameOf(algorithm));
        box->setToolTip(algorithmText(algorithm));
        box->setAccessibleName(algorithmText(algorithm));
        box->setChecked(algorithm != Algorithm::Milp);
        connect(box, &QCheckBox::toggled, this, &ComparePage::refresh);
        layout->addWidget(box);
        m_boxes.append({algorithm, box});
    }
    layout->addStretch();
    m_runs->setObjectName("compareRuns");
    m_runs->setRange(1, 100);
    m_runs->setValue(kUsualComparisonRuns);
    m_seconds->setObjectName("compareSeconds");
    m_seconds->setDecimals(1);
    m_seconds->setRange(0.1, 600);
    m_seconds->setValue(1);
    m_seconds->setSuffix(tr(" s"));
    for (const auto& [text, field] :
         {std::pair<QString, QWidget*>(tr("Runs"), m_runs), {tr("Time a run"), m_seconds}}) {
        auto* caption = new QLabel(text);
        caption->setBuddy(field);
        layout->addWidget(caption);
        layout->addWidget(field);
    }
    m_duration->setWordWrap(false);
    layout->addWidget(m_duration);
    connect(m_runs, &QSpinBox::valueChanged, this, &ComparePage::refresh);
    connect(m_seconds, &QDoubleSpinBox::valueChanged, this, &ComparePage::refresh);
    return frame;
}

QWidget* ComparePage::createResults() {
    auto* results = new QWidget;
    auto* layout = new QVBoxLayout(results);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(kPageSpacing);
    auto* top = new QHBoxLayout;
    m_summary->setObjectName("compareSummary");
    top->addWidget(m_summary, 1);
    m_adopt = addButton(*top, "adoptCompared", {}, "plan", [this] { adopt(); });
    layout->addLayout(top);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    layout->addWidget(m_table);
    m_curves->setObjectName("compareCurves");
    m_curves->setUnits(tr("s"), tr("h"));
    m_curves->setLegendSide(Qt::AlignRight);
    auto* charts = new QHBoxLayout;
    charts->setSpacing(kPageSpacing);
    charts->addWidget(titledChart(tr("The best run of each"), m_curves), 3);
    charts->addWidget(titledChart(tr("All runs, in hours"), m_spread), 2);
    layout->addLayout(charts, 1);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ComparePage::refresh);
    return results;
}

ComparisonSettings ComparePage::settings() const {
    ComparisonSettings chosen{.runs = m_runs->value(), .seconds = m_seconds->value()};
    for (const auto& [algorithm, box] : m_boxes) {
        if (box->isChecked())
            chosen.algorithms.append(algorithm);
    }
    return chosen;
}

void ComparePage::refresh() {
    const ComparisonSettings chosen = settings();
    const bool canPlan = !document().hasErrors() && !document().project().blocks.isEmpty();
    m_start->setEnabled(canPlan && !isBusy() && !chosen.algorithms.isEmpty());
    m_choices->setEnabled(!isBusy());
    const int seconds = qCeil(chosen.seconds * chosen.runs * static_cast<double>(chosen.algorithms.size()) - 0.01);
    m_duration->setText(tr("Up to %1 s in all").arg(QLocale().toString(seconds)));
    m_stack->setCurrentIndex(m_comparison ? 1 : 0);

    QStringList warnings;
    if (!canPlan)
        warnings << tr("The line needs blocks, and no problems left to mend, before it can be planned.");
    if (m_comparison) {
        if (!m_comparison->fits(document().workspace()))
            warnings << tr("The data has changed since this comparison. Compare again to adopt a plan.");
        for (const Comparison::Entry& entry : m_comparison->entries()) {
            if (!entry.failure.isEmpty() && !warnings.contains(entry.failure))
                warnings << entry.failure;
        }
        m_summary->setText(m_comparison->summary(m_comparison->fits(document().workspace()) ? currentPlan() : nullptr));
    }
    if (warnings.isEmpty())
        m_notice->hide();
    else
        m_notice->showMessage(Banner::Tone::Warning, warnings.join(u'\n'));
    m_adopt->setText(m_table->selectionModel()->hasSelection() ? tr("Adopt the selected plan")
                                                               : tr("Adopt the best plan"));
    m_adopt->setEnabled(adoptable() != nullptr);
}

void ComparePage::compare() {
    commitTyping();
    m_comparison.emplace(document().workspace(), settings());
    m_table->clearSelection();
    showResults();
    startTask(tr("Comparing…"),
              [this, number = ++m_number, comparison = *m_comparison](const TaskControl& control) mutable {
                  while (comparison.progress() < 1 && !control.stop.stop_requested()) {
                      comparison.runNext(control.stop);
                      control.report(comparison.progress());
                      QMetaObject::invokeMethod(
                          this, [this, number, comparison] { takeResults(number, comparison); }, Qt::QueuedConnection);
                  }
                  return [] {};
              });
}

void ComparePage::takeResults(int number, const Comparison& comparison) {
    if (!m_comparison || number != m_number)
        return;
    m_comparison = comparison;
    showResults();
}

void ComparePage::showResults() {
    QList<Curve> curves;
    QList<StudySeries> spread;
    for (const Comparison::Entry& entry : m_comparison->entries()) {
        if (!entry.best)
            continue;
        Curve curve{.name = shortName(entry.algorithm), .stepped = true};
        for (const SearchSample& sample : entry.samples)
            curve.points.append({sample.seconds, sample.best});
        curves.append(curve);
        spread.append({curve.name, entry.hours});
    }
    const QStringList figures{tr("Finish"), tr("Lateness"), tr("Late and early")};
    m_curves->setAxisTitles({}, figures[static_cast<int>(m_comparison->objective())]);
    m_curves->setCurves(curves);
    m_spread->setSeries(spread);
    m_table->setTable(m_comparison->table());
    refresh();
}

PlanPtr ComparePage::adoptable() const {
    if (!m_comparison || !m_comparison->fits(document().workspace()))
        return nullptr;
    const QModelIndexList selected = m_table->selectionModel()->selectedRows();
    const PlanPtr plan =
        m_comparison->entries().value(selected.isEmpty() ? m_comparison->winner() : selected.first().row()).best;
    return plan == document().workspace().plan ? nullptr : plan;
}

void ComparePage::adopt() {
    const PlanPtr plan = adoptable();
    if (!plan)
        return;
    document().edit(tr("Adopt a compared plan"), [&plan](Workspace& workspace) { workspace.plan = plan; });
    shell().showPlan();
}

} // namespace panelplan
