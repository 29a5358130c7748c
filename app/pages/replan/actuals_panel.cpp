#include "app/pages/replan/actuals_panel.h"

#include "app/pages/replan/actuals_import.h"
#include "app/widgets/grid/cell_text.h"
#include "app/widgets/grid/moment_edit.h"
#include "app/widgets/style/theme.h"
#include "core/project/layout.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableView>

namespace panelplan {
namespace {

/// An editor opens with the assumed value. Leaving it as it is records nothing.
class ActualsDelegate : public QStyledItemDelegate {
public:
    ActualsDelegate(const ActualsModel& model, QObject* parent) : QStyledItemDelegate(parent), m_model(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        const Column column = m_model.columnAt(index);
        if (column.kind == Column::Kind::Hours)
            return new QLineEdit(parent);
        if (column.kind == Column::Kind::Time) {
            auto* field = new MomentEdit(parent);
            field->setCalendar(m_model.project().calendar);
            connect(field, &MomentEdit::picked, this, [this, field] { finish(field); });
            return field;
        }
        auto* teams = new QComboBox(parent);
        teams->addItem({});
        for (const Choice& choice : column.choices) {
            if (choice.offered)
                teams->addItem(cellText(column, choice.id));
        }
        connect(teams, &QComboBox::activated, this, [this, teams] { finish(teams); });
        return teams;
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        const auto* field = qobject_cast<QLineEdit*>(editor);
        const QString text = field ? field->text() : static_cast<QComboBox*>(editor)->currentText();
        if (text != index.data(Qt::EditRole).toString() || (field && field->isModified()))
            model->setData(index, text);
    }

private:
    void finish(QWidget* editor) const {
        auto* self = const_cast<ActualsDelegate*>(this);
        emit self->commitData(editor);
        emit self->closeEditor(editor);
    }

    const ActualsModel& m_model;
};

} // namespace

ActualsPanel::ActualsPanel(Shell& shell)
    : m_shell(shell), m_model(new ActualsModel(shell.document(), this)), m_table(new QTableView),
      m_count(new QPushButton(themedIcon("parts"), tr("Count stocks…"))) {
    setUpTable();
    auto* allJobs = new QCheckBox(tr("All jobs"));
    allJobs->setObjectName("allJobs");
    allJobs->setToolTip(tr("Also list the jobs before the last replanning and those far ahead."));
    auto* import = new QPushButton(themedIcon("import"), tr("Import…"));
    import->setObjectName("importActualsButton");
    m_count->setObjectName("countStocks");

    auto* tools = new QHBoxLayout;
    tools->addWidget(mutedLabel(tr("Grey values are assumed from the plan. Type over those that went differently.")),
                     1);
    tools->addWidget(allJobs);
    tools->addWidget(m_count);
    tools->addWidget(import);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->addLayout(tools);
    layout->addWidget(m_table);

    connect(allJobs, &QCheckBox::toggled, m_model, &ActualsModel::setAllJobsShown);
    connect(import, &QPushButton::clicked, this, [this] { importActualsTable(m_shell); });
    connect(m_count, &QPushButton::clicked, this, &ActualsPanel::countRequested);
    connect(m_model, &ActualsModel::noted, this, [this](const QString& note) { m_shell.showNotes({note}); });
    // Queued, as a message box would take the focus from an editor that is still closing.
    connect(
        m_model, &ActualsModel::refused, this, [this](const QString& reason) { m_shell.showError(reason); },
        Qt::QueuedConnection);
}

void ActualsPanel::setUpTable() {
    m_table->setObjectName("actuals");
    m_table->setAccessibleName(tr("What happened"));
    m_table->setModel(m_model);
    m_table->setItemDelegate(new ActualsDelegate(*m_model, m_table));
    m_table->setEditTriggers(QTableView::DoubleClicked | QTableView::SelectedClicked | QTableView::EditKeyPressed |
                             QTableView::AnyKeyPressed);
    m_table->setWordWrap(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    QHeaderView* header = m_table->horizontalHeader();
    header->setHighlightSections(false);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setSectionResizeMode(QHeaderView::Stretch);
    for (const int section : {ActualsModel::Start, ActualsModel::End}) {
        header->setSectionResizeMode(section, QHeaderView::Interactive);
        header->resizeSection(section, fontMetrics().horizontalAdvance("0000-00-00 00:00 00000"));
    }
    header->setSectionResizeMode(ActualsModel::StationName, QHeaderView::ResizeToContents);

    auto* clear = new QAction(tr("Take as planned"), m_table);
    clear->setShortcut(QKeySequence::Delete);
    clear->setShortcutContext(Qt::WidgetShortcut);
    m_table->addAction(clear);
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(clear, &QAction::triggered, this, [this] { m_model->clear(m_table->selectionModel()->selectedIndexes()); });
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& cell) {
        if (cell.isValid())
            emit jobChosen(m_model->jobAt(cell.row()).first, m_model->jobAt(cell.row()).second);
    });
}

void ActualsPanel::setOutlook(const Outlook& outlook) {
    m_model->setOutlook(outlook);
    const Project& project = m_shell.document().project();
    m_table->setColumnHidden(ActualsModel::TeamName, project.teams.isEmpty());
    m_table->setColumnHidden(ActualsModel::HandedTo, project.teams.isEmpty());
    m_table->setColumnHidden(ActualsModel::Lane, !hasLanes(project));
    m_table->setColumnHidden(ActualsModel::Queued, !hasWaitingPlaces(project));
    m_count->setEnabled(outlook.plan && !project.parts.isEmpty());
}

void ActualsPanel::goTo(ActualsModel::Job job) {
    const int row = m_model->rowOf(job);
    if (row >= 0 && row != m_table->currentIndex().row())
        m_table->setCurrentIndex(m_model->index(row, ActualsModel::Start));
}

} // namespace panelplan
