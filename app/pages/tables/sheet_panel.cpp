#include "app/pages/tables/sheet_panel.h"

#include "app/pages/tables/mend_menu.h"
#include "app/pages/tables/sheet_model.h"
#include "app/pages/tables/sheet_view.h"
#include "app/widgets/grid/cell_text.h"
#include "app/widgets/style/banner.h"
#include "app/widgets/style/theme.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace panelplan {

SheetPanel::SheetPanel(PlanDocument& document, const Description& description)
    : m_model(new SheetModel(document, description.makeSheet, this)),
      m_view(new SheetView(*m_model, tr("Type here to add a row"))), m_tools(new QHBoxLayout), m_search(new QLineEdit),
      m_keepOrder(new QPushButton(tr("Keep this order"))), m_refusal(new Banner), m_summary(mutedLabel()) {
    setObjectName(description.name);
    m_view->setObjectName(description.name + "Table");
    m_view->setAccessibleName(description.title);
    m_search->setObjectName(description.name + "Search");
    m_keepOrder->setObjectName(description.name + "KeepOrder");
    m_refusal->setObjectName(description.name + "Refusal");
    m_summary->setObjectName(description.name + "Summary");
    m_summary->setWordWrap(false);
    m_summary->setMinimumHeight(fontMetrics().height());
    m_summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFocusProxy(m_view);
    createEditActions();
    createRowActions(description);
    layOutTools(description);

    // The empty state lies over the table, below the headings and the blank row, which stay usable.
    auto* table = new QGridLayout;
    table->addWidget(m_view, 0, 0, 3, 3);
    m_emptyState = createEmptyState(description);
    table->addWidget(m_emptyState, 1, 1);
    table->setRowMinimumHeight(0, fontMetrics().height() * 5);
    table->setRowMinimumHeight(2, kPageMargin);
    table->setRowStretch(1, 1);
    table->setColumnStretch(1, 1);
    for (const int side : {0, 2})
        table->setColumnMinimumWidth(side, 2 * kPageMargin);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(6);
    layout->addLayout(m_tools);
    layout->addLayout(table, 1);
    layout->addWidget(m_refusal);
    layout->addWidget(m_summary);
    connectToModel();
    updateControls();
}

QAction* SheetPanel::newAction(const QString& name, const QString& text, const QKeySequence& key,
                               const std::function<void()>& run) {
    auto* action = new QAction(text, this);
    action->setObjectName(objectName() + name);
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    action->setToolTip(action->iconText() + " (" + key.toString(QKeySequence::NativeText) + ")");
    connect(action, &QAction::triggered, this, run);
    addAction(action);
    return action;
}

void SheetPanel::createEditActions() {
    const auto find = [this] {
        m_search->setFocus();
        m_search->selectAll();
    };
    m_editActions = {
        newAction("Cut", tr("Cu&t"), QKeySequence::Cut, [this] { m_view->cut(); }),
        newAction("Copy", tr("&Copy"), QKeySequence::Copy, [this] { m_view->copy(false); }),
        newAction("CopyWithHeadings", tr("Copy with &headings"), Qt::CTRL | Qt::SHIFT | Qt::Key_C,
                  [this] { m_view->copy(true); }),
        newAction("Paste", tr("&Paste"), QKeySequence::Paste, [this] { m_view->paste(); }),
        newAction("Delete", tr("De&lete"), Qt::Key_Delete, [this] { m_view->clearSelected(); }),
        newAction("FillDown", tr("Fill &down"), Qt::CTRL | Qt::Key_D, [this] { m_view->fill(Qt::Vertical); }),
        newAction("FillRight", tr("Fill ri&ght"), Qt::CTRL | Qt::Key_R, [this] { m_view->fill(Qt::Horizontal); }),
        newAction("Find", tr("&Find in table"), QKeySequence::Find, find),
        newAction("FindNext", tr("Find &next"), Qt::Key_F3, [this] { m_view->findNext(); })};
    newAction("Escape", {}, Qt::Key_Escape, [this] {
        if (!m_refusal->isVisible())
            m_search->clear();
        m_refusal->hide();
        m_view->setFocus();
    });
}

void SheetPanel::createRowActions(const Description& description) {
    const ProjectSheet::Rows rows = m_model->sheet().rowKind();
    if (rows == ProjectSheet::Rows::Fixed)
        return;
    const auto withIcon = [](const QString& iconName, QAction* action) {
        action->setIcon(themedIcon(iconName));
        return action;
    };
    m_add = withIcon("add", newAction("Add", description.addText, Qt::Key_Insert, [this] { m_view->addRow(); }));
    m_rowActions += withIcon("duplicate", newAction("Duplicate", tr("Duplicate rows"), Qt::CTRL | Qt::SHIFT | Qt::Key_D,
                                                    [this] { m_view->duplicateRows(); }));
    m_rowActions += withIcon(
        "remove", newAction("Remove", tr("Remove rows"), Qt::CTRL | Qt::Key_Delete, [this] { m_view->removeRows(); }));
    if (rows == ProjectSheet::Rows::Ordered) {
        m_rowActions += withIcon(
            "move-up", newAction("MoveUp", tr("Move up"), Qt::ALT | Qt::Key_Up, [this] { m_view->moveRows(-1); }));
        m_rowActions += withIcon("move-down", newAction("MoveDown", tr("Move down"), Qt::ALT | Qt::Key_Down,
                                                        [this] { m_view->moveRows(1); }));
    }
}

void SheetPanel::layOutTools(const Description& description) {
    m_tools->setSpacing(4);
    if (!description.isPageTable) {
        QLabel* heading = headingLabel(description.title, 1.1);
        heading->setWordWrap(false);
        m_tools->addWidget(heading);
        m_tools->addSpacing(kPageSpacing);
    }
    if (m_add) {
        auto* add = new QPushButton(m_add->icon(), m_add->text());
        add->setObjectName(m_add->objectName() + "Button");
        add->setToolTip(m_add->toolTip());
        connect(add, &QPushButton::clicked, m_add, &QAction::trigger);
        m_tools->addWidget(add);
    }
    for (QAction* action : std::as_const(m_rowActions)) {
        auto* button = new QToolButton;
        button->setObjectName(action->objectName() + "Button");
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
        m_tools->addWidget(button);
    }
    m_keepOrder->setToolTip(tr("Sorting changes only what you see. This makes it the project's order."));
    m_tools->addWidget(m_keepOrder);
    m_tools->addStretch(1);

    m_search->setPlaceholderText(tr("Find"));
    m_search->setAccessibleName(tr("Find and filter"));
    m_search->setToolTip(tr("Shows only the rows that hold this text. Enter goes to the next match."));
    m_search->setClearButtonEnabled(true);
    m_search->addAction(themedIcon("search"), QLineEdit::LeadingPosition);
    m_search->setMaximumWidth(fontMetrics().averageCharWidth() * 30);
    m_tools->addWidget(m_search, 100);
    m_search->setVisible(m_add != nullptr);
}

void SheetPanel::addTool(QWidget* tool) {
    m_tools->insertWidget(m_tools->indexOf(m_keepOrder), tool);
}

QWidget* SheetPanel::createEmptyState(const Description& description) {
    QWidget* state = nullptr;
    if (description.isPageTable) {
        auto* add = new QPushButton(description.addText);
        makePrimary(add);
        connect(add, &QPushButton::clicked, m_add, &QAction::trigger);
        state = emptyState(description.name, description.emptyTitle, description.emptyAdvice, add);
    } else {
        QLabel* advice = mutedLabel(description.emptyAdvice);
        advice->setAlignment(Qt::AlignCenter);
        advice->setAttribute(Qt::WA_TransparentForMouseEvents);
        state = advice;
    }
    state->setObjectName(description.name + "Empty");
    state->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    return state;
}

void SheetPanel::connectToModel() {
    connect(m_search, &QLineEdit::textChanged, m_model, &SheetModel::setFilter);
    connect(m_search, &QLineEdit::returnPressed, m_view, &SheetView::findNext);
    connect(m_keepOrder, &QPushButton::clicked, m_view, &SheetView::keepSortedOrder);
    connect(m_model, &SheetModel::refused, this,
            [this](const QString& reason) { m_refusal->showMessage(Banner::Tone::Error, reason); });
    connect(m_refusal->addButton(tr("Close")), &QPushButton::clicked, this, [this] {
        m_view->setFocus();
        m_refusal->hide();
    });
    connect(m_view->itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
            [this](QWidget* /*editor*/, QAbstractItemDelegate::EndEditHint hint) {
                if (hint == QAbstractItemDelegate::RevertModelCache)
                    m_refusal->hide();
            });
    connect(&m_model->document(), &PlanDocument::projectChanged, this, [this] {
        m_refusal->hide();
        updateControls();
    });
    connect(m_model, &SheetModel::arrangementChanged, this, &SheetPanel::updateControls);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &SheetPanel::updateControls);

    QHeaderView* columns = m_view->horizontalHeader();
    QHeaderView* rows = m_view->verticalHeader();
    for (QAbstractScrollArea* area : QList<QAbstractScrollArea*>{m_view, columns, rows}) {
        area->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(area, &QWidget::customContextMenuRequested, this, [this, area, rows](const QPoint& point) {
            if (area == rows && !m_view->selectionModel()->isRowSelected(m_view->rowAt(point.y())))
                m_view->selectRow(m_view->rowAt(point.y()));
            showMenu(area == rows ? -1 : m_view->columnAt(point.x()), area->viewport()->mapToGlobal(point));
        });
    }
}

void SheetPanel::showMenu(int column, const QPoint& position) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    emit menuOpening(menu, m_model->column(column));
    if (m_model->column(column).missingIn) {
        addMendActions(*menu, *m_view, m_model->column(column));
        menu->addSeparator();
    }
    menu->addActions(m_editActions.first(m_editActions.size() - 2));
    if (m_add) {
        menu->addSeparator();
        menu->addAction(m_add);
        menu->addActions(m_rowActions);
    }
    menu->popup(position);
}

void SheetPanel::updateControls() {
    if (m_search->text() != m_model->filter())
        m_search->setText(m_model->filter());
    const bool hasRows = !m_view->selectedRecordRows().isEmpty();
    for (QAction* action : std::as_const(m_rowActions))
        action->setEnabled(hasRows);
    m_keepOrder->setVisible(m_model->isSorted() && m_model->sheet().rowKind() == ProjectSheet::Rows::Ordered);
    m_emptyState->setVisible(m_model->sheet().rowCount() == 0);
    m_summary->setText(summaryText());
}

QString SheetPanel::summaryText() const {
    int numbers = 0;
    double sum = 0;
    const QModelIndexList selected = m_view->selectionModel()->selectedIndexes();
    for (const QModelIndex& cell : selected) {
        const QVariant number = cell.data(SheetModel::NumberRole);
        numbers += number.isValid();
        sum += number.toDouble();
    }
    const int total = m_model->sheet().rowCount();
    QStringList phrases;
    if (!m_model->filter().isEmpty())
        phrases += tr("Rows: %L1 of %L2").arg(m_model->filledRows()).arg(total);
    else if (m_add && total > 0)
        phrases += tr("Rows: %L1").arg(total);
    if (numbers > 1)
        phrases += tr("Sum: %1, average: %2").arg(cellDisplay({}, sum), cellDisplay({}, sum / numbers));
    if (selected.size() == 1) {
        const QString problem = selected.first().data(Qt::AccessibleDescriptionRole).toString();
        phrases += problem.isEmpty() ? m_model->column(selected.first().column()).help : problem;
    }
    phrases.removeAll(QString());
    return phrases.join("   ·   ");
}

void SheetPanel::refresh() {
    m_model->refresh();
    m_refusal->hide();
    updateControls();
}

bool SheetPanel::holds(const Place& place) const {
    const int row = m_model->sheet().rowOf(place);
    return row >= 0 && row < m_model->sheet().rowCount();
}

void SheetPanel::goTo(const Place& place) {
    m_view->goTo(m_model->reveal(place));
}

void SheetPanel::showEvent(QShowEvent* /*event*/) {
    emit visibilityChanged();
}

void SheetPanel::hideEvent(QHideEvent* /*event*/) {
    emit visibilityChanged();
}

} // namespace panelplan
