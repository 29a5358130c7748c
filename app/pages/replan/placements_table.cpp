#include "app/pages/replan/placements_table.h"

#include "app/widgets/style/theme.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QToolButton>
#include <QWheelEvent>

namespace panelplan {
namespace {

/// The wheel scrolls the table, and never changes a field that passes under the mouse.
template <class Field>
class WheelProof : public Field {
public:
    WheelProof() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

PlacementsTable::PlacementsTable() : QTableWidget(0, Removal + 1) {
    setObjectName("placements");
    setAccessibleName(tr("On the line"));
    setHorizontalHeaderLabels({tr("On the line"), tr("Where"), tr("State"), tr("Hours to go"), tr("Team"), {}});
    horizontalHeaderItem(HoursToGo)->setToolTip(
        tr("For work under way: what is left now, in the hours of the Blocks table."));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setFocusPolicy(Qt::NoFocus);
    setTabKeyNavigation(false);
    setShowGrid(false);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 14);
    QHeaderView* header = horizontalHeader();
    header->setHighlightSections(false);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    const int letter = fontMetrics().averageCharWidth();
    for (const auto& [section, letters] :
         {std::pair(BlockId, 22), {State, 20}, {HoursToGo, 16}, {TeamName, 26}, {Removal, 5}})
        header->resizeSection(section, letters * letter);
    header->setSectionResizeMode(Where, QHeaderView::Stretch);
}

void PlacementsTable::setPlacements(const Project& project, const QList<Placement>& placements) {
    const bool keepsRows = std::ranges::equal(placements, m_placements, {}, &Placement::block, &Placement::block);
    m_project = project;
    m_placements = placements;
    setColumnHidden(TeamName, project.teams.isEmpty());
    if (!keepsRows) {
        // A field that goes must not report its last value for the row that comes.
        for (int cell = 0; cell < rowCount(); ++cell)
            cellWidget(cell, HoursToGo)->blockSignals(true);
        setRowCount(0);
        setRowCount(static_cast<int>(placements.size()));
    }
    for (int row = 0; row < rowCount(); ++row) {
        if (!keepsRows)
            createFields(row);
        fillFields(row);
    }
}

void PlacementsTable::goTo(const QString& block) {
    const auto found = std::ranges::find(m_placements, block, &Placement::block);
    if (found == m_placements.end())
        return;
    const int row = static_cast<int>(found - m_placements.begin());
    scrollToItem(item(row, BlockId));
    cellWidget(row, found->state == Placement::State::UnderWay ? HoursToGo : Where)->setFocus(Qt::TabFocusReason);
}

void PlacementsTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        emit rowFinished();
    else
        event->ignore();
}

QList<LinePlace> PlacementsTable::placesFor(int row) const {
    QList<LinePlace> places = placesOf(m_project);
    places.append(LinePlace{static_cast<int>(m_project.stations.size())});
    if (!places.contains(m_placements[row].place))
        places.prepend(m_placements[row].place);
    return places;
}

void PlacementsTable::createFields(int row) {
    const QString block = m_placements[row].block;
    setItem(row, BlockId, new QTableWidgetItem(block));
    auto* where = new WheelProof<QComboBox>;
    auto* state = new WheelProof<QComboBox>;
    for (const auto each : {Placement::State::NotBegun, Placement::State::UnderWay, Placement::State::Done})
        state->addItem(placementStateText(each));
    auto* hours = new WheelProof<QDoubleSpinBox>;
    hours->setRange(0, 9999);
    hours->setKeyboardTracking(false);
    hours->setSpecialValueText(QStringLiteral("–"));
    auto* team = new WheelProof<QComboBox>;
    auto* remove = new QToolButton;
    remove->setIcon(themedIcon("close"));
    remove->setAutoRaise(true);
    remove->setToolTip(tr("Take it off the line"));
    int section = Where;
    for (QWidget* field : QList<QWidget*>{where, state, hours, team, remove}) {
        field->setAccessibleName(field == remove ? remove->toolTip() : horizontalHeaderItem(section)->text());
        setCellWidget(row, section++, field);
    }

    const auto correct = [this, row, state, hours, team] {
        Placement placement = m_placements[row];
        placement.state = static_cast<Placement::State>(state->currentIndex());
        placement.hoursToGo = hours->value();
        placement.team = team->currentData().toString();
        if (placement != m_placements[row])
            emit corrected(placement);
    };
    connect(where, &QComboBox::activated, this,
            [this, row, block](int index) { emit moved(block, placesFor(row).at(index)); });
    connect(state, &QComboBox::activated, this, correct);
    connect(team, &QComboBox::activated, this, correct);
    connect(hours, &QDoubleSpinBox::valueChanged, this, [state, correct](double left) {
        if (left == 0)
            state->setCurrentIndex(static_cast<int>(Placement::State::Done));
        correct();
    });
    connect(remove, &QToolButton::clicked, this, [this, block] { emit removalRequested(block); });
}

void PlacementsTable::fillFields(int row) {
    const Placement& placement = m_placements[row];
    const bool isUnderWay = placement.state == Placement::State::UnderWay;
    auto* where = fieldAt<QComboBox>(row, Where);
    const QList<LinePlace> places = placesFor(row);
    where->clear();
    for (const LinePlace& place : places)
        where->addItem(placeName(m_project, place));
    where->setCurrentIndex(static_cast<int>(places.indexOf(placement.place)));

    auto* state = fieldAt<QComboBox>(row, State);
    state->setCurrentIndex(static_cast<int>(placement.state));
    state->setEnabled(isAtStation(m_project, placement.place));

    auto* hours = fieldAt<QDoubleSpinBox>(row, HoursToGo);
    const QSignalBlocker quiet(hours);
    hours->setValue(placement.hoursToGo);
    hours->setEnabled(isUnderWay);

    auto* team = fieldAt<QComboBox>(row, TeamName);
    const Station station = m_project.stations.value(placement.place.station);
    team->clear();
    team->setEnabled(isUnderWay && !station.unmanned);
    team->addItem(team->isEnabled() ? tr("Any") : QString());
    for (const Team& each : std::as_const(m_project.teams)) {
        if (each.efficiency.value(station.id) > 0 || each.id == placement.team)
            team->addItem(labelOf(each), each.id);
    }
    team->setCurrentIndex(std::max(0, team->findData(placement.team)));
}

} // namespace panelplan
