#include "app/pages/replan/opening_view.h"

#include "app/pages/replan/actuals_import.h"
#include "app/pages/replan/news_form.h"
#include "app/pages/replan/placements_table.h"
#include "app/pages/replan/placing_board.h"
#include "app/pages/replan/step_card.h"
#include "app/render/chart/gantt_chart.h"
#include "app/widgets/grid/moment_edit.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"
#include "core/plan/release.h"
#include "core/plan/wording.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace panelplan {
namespace {

/// Blocks are dragged from it to the line, and back.
class BlocksToCome : public QListWidget {
public:
    explicit BlocksToCome(std::function<void(const QString&)> takeBack) : m_takeBack(std::move(takeBack)) {
        setObjectName("blocksToCome");
        setUniformItemSizes(true);
        setSpacing(1);
        setDragDropMode(DragDrop);
        setDefaultDropAction(Qt::CopyAction);
    }

protected:
    [[nodiscard]] QMimeData* mimeData(const QList<QListWidgetItem*>& dragged) const override {
        return PlacingBoard::dragDataOf(dragged.first()->data(Qt::UserRole).toString());
    }
    void dragEnterEvent(QDragEnterEvent* event) override {
        event->setAccepted(!PlacingBoard::draggedBlock(*event->mimeData()).isEmpty());
    }
    void dragMoveEvent(QDragMoveEvent* event) override { event->accept(); }
    void dropEvent(QDropEvent* event) override { m_takeBack(PlacingBoard::draggedBlock(*event->mimeData())); }

private:
    std::function<void(const QString&)> m_takeBack;
};

} // namespace

OpeningView::OpeningView(Shell& shell)
    : m_shell(shell), m_document(shell.document()), m_verdict(new Banner), m_board(new PlacingBoard),
      m_table(new PlacementsTable) {
    m_verdict->setObjectName("openingVerdict");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kPageMargin, kPageSpacing, kPageMargin, 8);
    layout->setSpacing(6);
    layout->addLayout(createHeader());
    layout->addLayout(createSteps());
    layout->addWidget(m_verdict);
    layout->addWidget(createBoard());
    layout->addLayout(createLists(), 1);
    connect(&m_document, &PlanDocument::shownPlanChanged, this, [this] {
        if (isVisible())
            showState();
    });
}

QLayout* OpeningView::createHeader() {
    QLabel* title = headingLabel(tr("What stands on the line?"), 1.5);
    title->setWordWrap(false);
    QPushButton* empty = stepButton("emptyLine", "close", tr("Start from an empty line"),
                                    tr("Drops what you entered here. Undo brings it back."));
    connect(empty, &QPushButton::clicked, this, [this] {
        m_document.edit(tr("Start from an empty line"), [](Workspace& edited) { withdrawPlan(edited); });
        emit left();
    });
    auto* header = new QHBoxLayout;
    header->addWidget(title, 1);
    header->addWidget(empty);
    return header;
}

QLayout* OpeningView::createSteps() {
    m_now = new MomentEdit;
    m_now->setObjectName("openingNow");
    m_now->setAccessibleName(tr("Now"));
    m_now->setMinimumWidth(fontMetrics().horizontalAdvance("0000-00-00 00:00 00000"));
    QPushButton* import =
        stepButton("importOpening", "import", tr("From a table…"),
                   tr("A table of actuals: a row for each block on the line, with its station and the hours to go."));
    m_count = stepButton("countOpeningStocks", "parts", tr("Count stocks…"));
    m_optimize = stepButton("optimizeOpening", "optimize", tr("Optimize"));
    m_release = stepButton("releaseOpening", "release", tr("Release this plan"));
    connect(m_now, &QLineEdit::editingFinished, this, &OpeningView::takeTypedNow);
    connect(m_now, &MomentEdit::picked, this, &OpeningView::takeTypedNow);
    connect(import, &QPushButton::clicked, this, [this] { importActualsTable(m_shell); });
    connect(m_count, &QPushButton::clicked, this, [this] { askStockCounts(m_document, m_outlook, this); });
    connect(m_optimize, &QPushButton::clicked, this, [this] { m_shell.optimize(); });
    connect(m_release, &QPushButton::clicked, this, &OpeningView::releaseRequested);

    m_placeStep = new StepCard(tr("2  Place the blocks"), {{import}});
    m_countStep = new StepCard(tr("3  Count the stocks"), {{m_count}});
    m_planStep = new StepCard(tr("4  Plan the rest"), {{m_optimize, m_release}});
    auto* steps = new QHBoxLayout;
    for (StepCard* step : {new StepCard(tr("1  It is now"), {{m_now}}), m_placeStep, m_countStep, m_planStep})
        steps->addWidget(step, 1);
    return steps;
}

QWidget* OpeningView::createBoard() {
    m_boardArea = new QScrollArea;
    m_boardArea->setWidget(m_board);
    m_boardArea->setWidgetResizable(true);
    m_boardArea->setFrameShape(QFrame::NoFrame);
    m_boardArea->setFocusPolicy(Qt::NoFocus);
    connect(m_board, &PlacingBoard::placeChosen, this, &OpeningView::placeChosenBlock);
    connect(m_board, &PlacingBoard::removalRequested, this, &OpeningView::takeOff);
    connect(m_board, &PlacingBoard::dropped, this, &OpeningView::place);
    connect(m_board, &PlacingBoard::blockChosen, m_table, &PlacementsTable::goTo);
    connect(m_board, &PlacingBoard::cursorMoved, this,
            [this](const QPoint& point) { m_boardArea->ensureVisible(point.x(), point.y()); });
    return m_boardArea;
}

QLayout* OpeningView::createLists() {
    m_filter = new QLineEdit;
    m_filter->setObjectName("findBlockToCome");
    m_filter->setPlaceholderText(tr("Find a block"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    m_toCome = new BlocksToCome([this](const QString& block) { takeOff(block); });
    m_toCome->setAccessibleName(tr("Not on the line yet"));
    connect(m_filter, &QLineEdit::textChanged, this, &OpeningView::listBlocksToCome);
    connect(m_filter, &QLineEdit::returnPressed, m_board, qOverload<>(&QWidget::setFocus));
    connect(m_toCome, &QListWidget::itemActivated, m_board, qOverload<>(&QWidget::setFocus));
    connect(m_table, &PlacementsTable::rowFinished, m_filter, qOverload<>(&QWidget::setFocus));
    connect(m_table, &PlacementsTable::moved, this, &OpeningView::place);
    connect(m_table, &PlacementsTable::removalRequested, this, &OpeningView::takeOff);
    connect(m_table, &PlacementsTable::corrected, this, [this](const Placement& placement) {
        change(tr("Record work"),
               [&](const Project& project, Progress& progress) { correctPlacement(project, progress, placement); });
    });

    auto* column = new QVBoxLayout;
    column->addWidget(headingLabel(m_toCome->accessibleName()));
    column->addWidget(m_filter);
    column->addWidget(m_toCome);
    auto* lists = new QHBoxLayout;
    lists->setSpacing(kPageSpacing);
    column->setSpacing(4);
    lists->addLayout(column, 1);
    lists->addWidget(m_table, 4);
    return lists;
}

void OpeningView::refresh() {
    const Workspace& workspace = m_document.workspace();
    m_outlook = outlookOf(workspace);
    m_placements = placementsOf(workspace.project, workspace.progress);
    m_now->setCalendar(workspace.project.calendar);
    m_now->setMoment(m_outlook.line ? shownNow(*m_outlook.line) : workspace.progress.now);
    m_now->setEnabled(m_outlook.line.has_value());
    m_board->setLine(workspace.project, m_placements);
    const int needed = m_board->minimumSizeHint().height() + m_boardArea->horizontalScrollBar()->sizeHint().height();
    m_boardArea->setFixedHeight(std::min(needed, 16 * fontMetrics().height()));
    m_table->setPlacements(workspace.project, m_placements);
    listBlocksToCome();
    showState();
}

void OpeningView::listBlocksToCome() {
    QSet<QString> placed;
    for (const Placement& placement : std::as_const(m_placements))
        placed.insert(placement.block);
    const int row = m_toCome->currentRow();
    m_toCome->clear();
    for (const Block& block : m_document.project().blocks) {
        const QString text = blockText(block);
        if (!placed.contains(block.id) && text.contains(m_filter->text().trimmed(), Qt::CaseInsensitive))
            (new QListWidgetItem(text, m_toCome))->setData(Qt::UserRole, block.id);
    }
    m_toCome->setCurrentRow(std::min(std::max(row, 0), m_toCome->count() - 1));
}

void OpeningView::showState() {
    const Workspace& workspace = m_document.workspace();
    const PlanPtr plan = m_document.shownPlan();
    const bool isPlanned = isUnderWay(workspace) && hasCurrentPlan(workspace);
    const bool isBlocked = !m_outlook.obstacle.isEmpty();
    m_count->setEnabled(m_outlook.plan && !workspace.project.parts.isEmpty());
    m_optimize->setEnabled(!isBlocked && !m_document.isPreviewing());
    m_release->setEnabled(isUnderWay(workspace) && canRelease(m_document));

    const StepCard* next = m_planStep;
    if (isBlocked) {
        next = m_placeStep;
        m_verdict->showMessage(Banner::Tone::Error, obstacleInShort(m_outlook));
    } else if (m_document.isPreviewing() || isPlanned) {
        const QString text =
            m_document.isPreviewing()
                ? tr("Optimizing… The best finish so far is %1.")
                : tr("From here the line finishes %1. Look the plan over on the Plan page, then release it.");
        m_verdict->showMessage(Banner::Tone::Info, text.arg(endText(plan->score.makespan, plan->calendar)));
    } else {
        next = m_placements.isEmpty()                                        ? m_placeStep
               : m_count->isEnabled() && workspace.progress.counts.isEmpty() ? m_countStep
                                                                             : m_planStep;
        m_verdict->showMessage(Banner::Tone::Info,
                               tr("Drag each block to where it stands, or choose it in the list and "
                                  "click its place. Then say how much is left."));
    }
    for (StepCard* step : {m_placeStep, m_countStep, m_planStep})
        step->setNext(step == next);
    accentOnly(next != m_planStep ? nullptr : isPlanned ? m_release : m_optimize, {m_optimize, m_release});
}

bool OpeningView::change(const QString& label, const std::function<void(const Project&, Progress&)>& edit) {
    try {
        m_document.edit(label, [&](Workspace& edited) { edit(edited.project, edited.progress); });
        return true;
    } catch (const Error& error) {
        refresh();
        m_verdict->showMessage(Banner::Tone::Error, error.message());
        return false;
    }
}

void OpeningView::place(const QString& block, const LinePlace& where) {
    if (change(tr("Place a block"),
               [&](const Project& project, Progress& progress) { placeBlock(project, progress, block, where); })) {
        m_filter->clear();
        m_table->goTo(block);
    }
}

void OpeningView::placeChosenBlock(const LinePlace& where) {
    if (const QListWidgetItem* chosen = m_toCome->currentItem())
        place(chosen->data(Qt::UserRole).toString(), where);
}

void OpeningView::takeOff(const QString& block) {
    change(tr("Take a block off the line"), [&](const Project&, Progress& progress) { takeOffLine(progress, block); });
}

void OpeningView::takeTypedNow() {
    if (!m_outlook.line)
        return;
    const bool isRead = change(tr("Move now"), [this](const Project&, Progress& progress) {
        if (const std::optional<Moment> now = typedNow(m_now->text(), *m_outlook.line);
            now && *now != shownNow(*m_outlook.line))
            correctNow(progress, *now);
    });
    if (isRead)
        refresh();
}

} // namespace panelplan
