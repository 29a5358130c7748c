#include "app/pages/plan/search_course.h"

#include "app/widgets/charts/curve_chart.h"
#include "app/widgets/style/theme.h"
#include "core/plan/goal_wording.h"

#include <QAction>
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

namespace panelplan {
namespace {

using CourseSamples = std::vector<SearchSample>;

/// If no block was ever late, all that the search can gain is in the finish.
Objective plottedFigure(const CourseSamples& samples, Objective goal) {
    const bool isEverLate =
        std::ranges::any_of(samples, [](const SearchSample& each) { return each.score.tardiness > 0; });
    return goal == Objective::Tardiness && !isEverLate ? Objective::Makespan : goal;
}

QString plottedName(Objective figure) {
    if (figure == Objective::Makespan)
        return SearchCourse::tr("Earliest finish");
    return figure == Objective::Tardiness ? SearchCourse::tr("Least lateness") : SearchCourse::tr("Late and early");
}

/// A weak bound is left out: it would squeeze the curves, and suggest that they could fall so far.
QList<Curve> courseCurves(const CourseSamples& samples, Objective goal) {
    const Objective figure = plottedFigure(samples, goal);
    Curve best{.name = plottedName(figure), .stepped = true};
    Curve mean{.name = SearchCourse::tr("Pack mean")};
    Curve bound{.name = SearchCourse::tr("Lower bound"), .stepped = true, .isReference = true};
    for (const SearchSample& sample : samples) {
        best.points.append({sample.seconds, toHours(primary(sample.score, figure))});
        mean.points.append({sample.seconds, sample.packMean});
        bound.points.append({sample.seconds, sample.lowerBound});
    }
    QList<Curve> curves{best};
    if (figure == goal)
        curves << mean;
    if (figure == goal && isCloseBound(samples.back().lowerBound, samples.back().best))
        curves << bound;
    return curves;
}

QString courseStory(const CourseSamples& samples, Objective goal) {
    const SearchSample& first = samples.front();
    const SearchSample& last = samples.back();
    const auto found = std::ranges::find(samples, last.score, &SearchSample::score);
    const Objective figure = plottedFigure(samples, goal);
    QStringList sentences{
        SearchCourse::tr("%1: from %2 to %3.")
            .arg(plottedName(figure), hoursText(primary(first.score, figure)), hoursText(primary(last.score, figure)))};
    if (first.score.breaches != last.score.breaches) {
        sentences << SearchCourse::tr("Breaches fell from %L1 to %L2. They count first, so the curve may rise.")
                         .arg(first.score.breaches)
                         .arg(last.score.breaches);
    }
    sentences << SearchCourse::tr("The best plan was found after %L1 s of %L2 s.")
                     .arg(found->seconds, 0, 'f', 1)
                     .arg(last.seconds, 0, 'f', 1);
    return sentences.join(u' ');
}

} // namespace

SearchCourse::SearchCourse()
    : m_chart(new CurveChart), m_fullView(new QAction(this)), m_header(new QWidget), m_story(plainLabel()),
      m_caption(mutedLabel()) {
    m_chart->setObjectName("convergence");
    m_chart->setAccessibleName(tr("Course of the search"));
    m_chart->setUnits(tr("s", "seconds"), tr("h", "hours"));
    m_chart->setOpeningLeftOut(0.02);
    m_caption->setWordWrap(false);
    m_caption->setContentsMargins(0, 4, 0, 0);
    m_caption->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_story->setObjectName("courseStory");
    m_fullView->setObjectName("courseFullView");
    m_fullView->setCheckable(true);
    auto* button = new QToolButton;
    button->setObjectName("courseFullViewButton");
    button->setDefaultAction(m_fullView);
    button->setAutoRaise(true);
    button->setIconSize({16, 16});

    auto* lines = new QVBoxLayout(m_header);
    lines->setContentsMargins(kPageSpacing, 8, 0, 4);
    lines->addWidget(headingLabel(tr("Course of the search")));
    lines->addWidget(m_story);
    lines->addWidget(mutedLabel(tr("The wheel zooms, also into the steep start. A double click zooms out again.")));
    QFrame* panel = card();
    auto* grid = new QGridLayout(panel);
    grid->setContentsMargins(4, 4, 4, 2);
    grid->setSpacing(0);
    grid->addWidget(m_header, 0, 0);
    // In the low view, caption and button lie over the corner that a falling curve leaves free.
    grid->addWidget(m_chart, 1, 0, 1, 2);
    grid->addWidget(m_caption, 1, 0, Qt::AlignTop | Qt::AlignRight);
    grid->addWidget(button, 0, 1, 2, 1, Qt::AlignTop);
    grid->setColumnStretch(0, 1);
    grid->setRowStretch(1, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(panel);

    connect(m_fullView, &QAction::toggled, this, &SearchCourse::arrange);
    arrange(false);
}

void SearchCourse::arrange(bool full) {
    m_header->setVisible(full);
    m_caption->setVisible(!full);
    m_chart->setLegendShown(full);
    m_fullView->setIcon(themedIcon(full ? "close" : "enlarge"));
    m_fullView->setText(full ? tr("Back to the plan (Esc)") : tr("Open the full view"));
    m_fullView->setShortcut(full ? QKeySequence(Qt::Key_Escape) : QKeySequence());
}

void SearchCourse::showTask(const SearchTask* task) {
    const CourseSamples samples = task ? task->feed().samples() : CourseSamples();
    const QList<Curve> curves = samples.empty() ? QList<Curve>() : courseCurves(samples, task->options().objective);
    m_chart->setCurves(m_fullView->isChecked() ? curves : curves.mid(0, 1));
    m_caption->setText(curves.value(0).name);
    m_story->setText(samples.empty() ? QString() : courseStory(samples, task->options().objective));
}

} // namespace panelplan
