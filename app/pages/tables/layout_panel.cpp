#include "app/pages/tables/layout_panel.h"

#include "app/pages/tables/branch_dialog.h"
#include "app/pages/tables/layout_view.h"
#include "app/pages/tables/sheet_model.h"
#include "app/pages/tables/sheet_view.h"
#include "app/widgets/grid/cell_text.h"
#include "app/widgets/style/theme.h"
#include "core/base/error.h"
#include "core/plan/workspace_edits.h"
#include "core/project/layout.h"

#include <QBoxLayout>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace panelplan {

LayoutPanel::LayoutPanel(SheetView& stations, QWidget* parent)
    : QWidget(parent), m_stations(stations), m_view(new LayoutView), m_frame(new QScrollArea) {
    m_view->setObjectName("layoutView");
    m_view->setClickable();
    m_frame->setWidgetResizable(true);
    m_frame->setFrameShape(QFrame::NoFrame);
    m_frame->setFocusPolicy(Qt::NoFocus);
    m_frame->setWidget(m_view);
    m_frame->viewport()->setAutoFillBackground(false);
    m_view->setAutoFillBackground(false);

    auto* branch = new QPushButton(themedIcon("branch"), tr("Add branch…"));
    branch->setObjectName("addBranch");
    QLabel* hint = mutedLabel(tr("Click a station for waiting places and more."));
    hint->setMaximumWidth(fontMetrics().height() * 10);
    auto* side = new QVBoxLayout;
    side->addStretch();
    side->addWidget(branch);
    side->addWidget(hint);
    side->addStretch();

    QFrame* panel = card();
    auto* row = new QHBoxLayout(panel);
    row->setSpacing(kPageSpacing);
    row->addWidget(m_frame, 1);
    row->addLayout(side);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(panel);

    connect(branch, &QPushButton::clicked, this, [this] { askForBranch(-1); });
    connect(m_view, &LayoutView::stationClicked, this, &LayoutPanel::showMenu);
    connect(&stations.sheetModel().document(), &PlanDocument::projectChanged, this, &LayoutPanel::refresh);
    refresh();
}

const Project& LayoutPanel::project() const {
    return m_stations.sheetModel().document().project();
}

void LayoutPanel::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void LayoutPanel::refresh() {
    m_view->setProject(project());
    const int bar = m_view->minimumWidth() > m_frame->width() ? m_frame->horizontalScrollBar()->sizeHint().height() : 0;
    m_frame->setFixedHeight(std::min(m_view->minimumHeight(), fontMetrics().height() * 11) + bar);
    setHidden(project().stations.isEmpty());
}

void LayoutPanel::askForBranch(int station) {
    if (BranchDialog dialog(project(), station, this); dialog.exec() == QDialog::Accepted)
        changeLanes(tr("Change branches"), dialog.lanes());
}

void LayoutPanel::showMenu(int row, const QPoint& position) {
    const Station station = project().stations[row];
    m_stations.goTo(m_stations.sheetModel().reveal({Section::Stations, row}));
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addLaneActions(*menu, row);
    menu->addSeparator();
    const auto offerPlaces = [&](const QString& text, int places) {
        menu->addAction(text, this, [this, row, text, places] {
            changeStation(text, row, [places](Station& changed) { changed.waiting = places; });
        });
    };
    const bool isUnlimited = station.waiting == kUnlimitedPlaces;
    if (row > 0 && !isUnlimited) {
        offerPlaces(tr("Add a waiting place in front"), std::max(station.waiting, 0) + 1);
        offerPlaces(tr("Let any number of blocks wait in front"), kUnlimitedPlaces);
    }
    if (station.waiting > 0)
        offerPlaces(isUnlimited ? tr("Remove the waiting places") : tr("Remove a waiting place"),
                    isUnlimited ? 0 : station.waiting - 1);
    menu->addSeparator();
    menu->addAction(
        station.unmanned ? tr("Let a team do the work") : tr("Run it unmanned, without a team"), this, [this, row] {
            changeStation(tr("Change station"), row, [](Station& changed) { changed.unmanned = !changed.unmanned; });
        });
    menu->popup(position);
}

void LayoutPanel::addLaneActions(QMenu& menu, int row) {
    const QStringList lanes = project().stations[row].lanes.mid(0, kMaxLanes);
    menu.addAction(themedIcon("branch"), lanes.isEmpty() ? tr("Branch from here…") : tr("Add or change lanes…"), this,
                   [this, row] { askForBranch(row); });
    if (lanes.isEmpty()) {
        menu.addAction(tr("Add a second bay at this station"), this,
                       [this, row] { changeLanes(tr("Add bay"), withLaneCount(project(), row, row, 2)); });
        return;
    }
    QMenu* rename = menu.addMenu(tr("Rename lane"));
    QMenu* remove = menu.addMenu(tr("Remove lane"));
    for (const QString& lane : lanes) {
        const QString text = lane.left(60).replace("&", "&&");
        rename->addAction(text, this, [this, row, lane] { renameLane(row, lane); });
        remove->addAction(text, this, [this, lane] { changeLanes(tr("Remove lane"), withoutLane(project(), lane)); });
    }
}

void LayoutPanel::renameLane(int row, const QString& lane) {
    const QString id =
        QInputDialog::getText(this, tr("Rename lane"), tr("The lane's ID:"), QLineEdit::Normal, lane).trimmed();
    if (id.isEmpty() || id == lane)
        return;
    m_stations.attempt([&] {
        if (laneIds(project()).contains(id))
            throw Error(tr("Another lane already has the ID %1.").arg(id));
        if (id.contains(kIdSeparator))
            throw Error(tr("A lane's ID cannot hold the sign %1, which stands between lanes.").arg(kIdSeparator));
        QStringList lanes = project().stations[row].lanes;
        std::ranges::replace(lanes, lane, id);
        changeLanes(tr("Rename lane"), withTypedLanes(project(), {{row, lanes}}));
    });
}

void LayoutPanel::changeLanes(const QString& label, const QList<QStringList>& lanes) {
    m_stations.sheetModel().editAllVersions(label, [&](Workspace& workspace) { setLanes(workspace, lanes); });
}

void LayoutPanel::changeStation(const QString& label, int row, const std::function<void(Station&)>& change) {
    m_stations.sheetModel().document().edit(label,
                                            [&](Workspace& workspace) { change(workspace.project.stations[row]); });
}

} // namespace panelplan
