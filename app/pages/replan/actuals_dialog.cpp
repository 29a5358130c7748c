#include "app/pages/replan/actuals_dialog.h"

#include "app/widgets/style/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QStyle>
#include <QTableWidget>

namespace panelplan {

ActualsDialog::ActualsDialog(ActualsImport first, Reader read, QWidget* parent)
    : QDialog(parent), m_read(std::move(read)), m_actuals(std::move(first)), m_table(new QTableWidget(1, 0)),
      m_unit(new QComboBox), m_doubts(plainLabel()), m_notes(mutedLabel()),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    constexpr qsizetype kMostColumnsShown = 200;
    setWindowTitle(tr("Import actuals"));
    m_table->setAccessibleName(tr("What each column holds"));
    m_table->setEditTriggers(QTableWidget::NoEditTriggers);
    m_table->setSelectionMode(QTableWidget::NoSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setWordWrap(false);
    m_table->verticalHeader()->hide();
    for (const ActualsColumn& column : m_actuals.columns.mid(0, kMostColumnsShown))
        addColumn(column);
    m_unit->setObjectName("actualsUnit");
    m_unit->addItems({tr("Hours"), tr("Minutes"), tr("Seconds")});
    m_doubts->setObjectName("actualsDoubts");

    auto* unitLabel = new QLabel(tr("Time to go is in:"));
    unitLabel->setBuddy(m_unit);
    auto* foot = new QHBoxLayout;
    foot->addWidget(unitLabel);
    foot->addWidget(m_unit);
    foot->addWidget(m_buttons, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(kPageSpacing);
    layout->addWidget(headingLabel(tr("Check what each column holds")));
    layout->addWidget(m_table, 1);
    layout->addWidget(m_doubts);
    layout->addWidget(m_notes);
    layout->addLayout(foot);

    connect(m_unit, &QComboBox::activated, this, [this](int unit) {
        m_choices.unit = static_cast<DurationUnit>(unit);
        readAgain();
    });
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    showReading();
    resize(fontMetrics().averageCharWidth() * 120, fontMetrics().height() * 26);
}

void ActualsDialog::addColumn(const ActualsColumn& column) {
    m_table->insertColumn(column.index);
    m_table->setHorizontalHeaderItem(column.index, new QTableWidgetItem(column.header));
    m_table->setRowCount(std::max(m_table->rowCount(), static_cast<int>(column.firstCells.size()) + 1));
    for (int row = 0; row < column.firstCells.size(); ++row)
        m_table->setItem(row + 1, column.index, new QTableWidgetItem(column.firstCells[row]));
    auto* role = new QComboBox;
    role->setObjectName("actualsRole" + columnLetters(column.index));
    role->setAccessibleName(column.header);
    // In the order of `ActualsRole`.
    role->addItems({tr("Not used"), tr("Block"), tr("Station"), tr("Start"), tr("End"), tr("Team"), tr("Time to go"),
                    tr("Handed to"), tr("Not started"), tr("Lane"), tr("In a waiting place"), tr("Status"), tr("Date"),
                    tr("As of"), tr("Part"), tr("Counted"), tr("Late until")});
    role->setMaxVisibleItems(role->count());
    connect(role, &QComboBox::activated, this,
            [this, column](int chosen) { choose(column, static_cast<ActualsRole>(chosen)); });
    m_table->setCellWidget(0, column.index, role);
    m_table->resizeColumnToContents(column.index);
    m_table->setColumnWidth(column.index, std::max(m_table->columnWidth(column.index), role->sizeHint().width()));
    m_roles << role;
}

void ActualsDialog::choose(const ActualsColumn& column, ActualsRole role) {
    const bool hasOwnHeader =
        !column.header.isEmpty() && std::ranges::count(m_actuals.columns, column.header, &ActualsColumn::header) == 1;
    const QString name = hasOwnHeader ? column.header : columnLetters(column.index);
    m_choices.columns.removeIf([&name](const auto& choice) { return choice.first == name; });
    m_choices.columns.append({name, role});
    readAgain();
}

void ActualsDialog::readAgain() {
    m_actuals = m_read(m_choices);
    showReading();
}

void ActualsDialog::showReading() {
    constexpr qsizetype kLinesShown = 4;
    const QList<ActualsDoubt> doubts = m_actuals.errors + m_actuals.warnings;
    m_unit->setEnabled(false);
    for (const ActualsColumn& column : m_actuals.columns.mid(0, m_roles.size())) {
        m_roles[column.index]->setCurrentIndex(static_cast<int>(column.role));
        const bool isInDoubt = std::ranges::count(doubts, column.index, &ActualsDoubt::column) > 0;
        m_table->horizontalHeaderItem(column.index)
            ->setIcon(isInDoubt ? style()->standardIcon(QStyle::SP_MessageBoxWarning) : QIcon());
        if (column.role == ActualsRole::HoursToGo) {
            m_unit->setEnabled(!column.unit);
            m_unit->setCurrentIndex(static_cast<int>(column.unit.value_or(m_actuals.unit)));
        }
    }
    QStringList lines;
    for (const ActualsDoubt& doubt : doubts.mid(0, kLinesShown))
        lines << doubt.text;
    m_doubts->setText(lines.join(u'\n'));
    m_doubts->setVisible(!lines.isEmpty());
    const bool canImport = m_actuals.errors.isEmpty();
    const QStringList notes =
        QStringList(tr("Records to import: %L1.").arg(m_actuals.records)) + m_actuals.notes.mid(0, kLinesShown);
    m_notes->setText(canImport ? notes.join(u'\n') : QString());
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(canImport);
}

} // namespace panelplan
