#include "app/pages/replan/replan_tabs.h"

#include "app/render/chart/gantt_chart.h"
#include "app/widgets/gantt/gantt_view.h"
#include "app/widgets/style/theme.h"
#include "core/plan/wording.h"
#include "core/plan/workspace_edits.h"
#include "core/project/layout.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTreeWidget>

namespace panelplan {
namespace {

constexpr int kBlockRole = Qt::UserRole;
constexpr int kLanesColumn = 4;

class RoomyRows : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(2 * kPageSpacing, 8);
    }
};

void addBlockRow(QTreeWidget* list, const Plan& plan, int block, const QStringList& texts) {
    auto* item = new QTreeWidgetItem(list, QStringList(blockText(plan.project.blocks[block])) + texts);
    item->setData(0, kBlockRole, block);
}

QString placeText(const Changes::Move& move) {
    const QString place = QLocale().toString(move.position + 1);
    if (!move.oldPosition)
        return ReplanTabs::tr("%1 (new)").arg(place);
    if (move.oldPosition == move.position)
        return place;
    return ReplanTabs::tr("%1 (was %2)").arg(place, QLocale().toString(*move.oldPosition + 1));
}

} // namespace

ReplanTabs::ReplanTabs(Shell& shell)
    : m_document(shell.document()), m_actuals(new ActualsPanel(shell)), m_chart(new GanttView),
      m_news(newList("news", {tr("What"), tr("Who or where"), tr("From"), tr("Until")})),
      m_moved(newList("moved", {tr("Block"), tr("Place"), tr("Finish"), tr("Change in working time"), tr("Other lanes"),
                                tr("Other teams")})),
      m_late(newList("late", {tr("Block"), tr("Due"), tr("Finish"), tr("Late by"), tr("In the released plan")})),
      m_sheets(newList("sheets", {tr("Sheet for"), tr("Jobs changed"), tr("Needed by")})),
      m_notes(newList("notes", {tr("Please check")})) {
    setObjectName("replanTabs");
    setDocumentMode(true);
    addTab(m_actuals, tr("What happened"));
    addTab(createNewsTab(), {});
    addTab(createChartTab(), tr("Chart"));
    for (QTreeWidget* list : {m_moved, m_late, m_sheets, m_notes})
        addTab(list, {});
    setTabIcon(Notes, themedIcon("warning"));
    connect(m_actuals, &ActualsPanel::jobChosen, this, &ReplanTabs::jobChosen);
}

QTreeWidget* ReplanTabs::newList(const QString& name, const QStringList& headings) {
    auto* list = new QTreeWidget;
    list->setObjectName(name);
    list->setHeaderLabels(headings);
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    list->setItemDelegate(new RoomyRows(list));
    connect(list, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item && item->data(0, kBlockRole).isValid())
            emit jobChosen(item->data(0, kBlockRole).toInt(), 0);
    });
    connect(list, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (!item->data(0, kBlockRole).isValid())
            return;
        setCurrentIndex(Chart);
        if (const VisitRef chosen = m_chart->marks().selected; chosen.isValid())
            m_chart->showBlock(chosen.block);
    });
    return list;
}

QWidget* ReplanTabs::createNewsTab() {
    auto* remove = new QPushButton(themedIcon("remove"), tr("Remove"));
    remove->setObjectName("removeNews");
    remove->setEnabled(false);
    connect(m_news, &QTreeWidget::currentItemChanged, remove,
            [remove](const QTreeWidgetItem* item) { remove->setEnabled(item != nullptr); });
    connect(remove, &QPushButton::clicked, this, [this] {
        // A copy, as the edit fills the list anew.
        const auto remover = m_removers[m_news->currentIndex().row()];
        m_document.edit(tr("Remove news"), remover);
    });
    auto* tools = new QHBoxLayout;
    tools->addWidget(mutedLabel(tr("Everything that the released plan does not know of, or that is not over yet.")), 1);
    tools->addWidget(remove);
    auto* tab = new QWidget;
    auto* layout = new QVBoxLayout(tab);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->addLayout(tools);
    layout->addWidget(m_news);
    return tab;
}

QWidget* ReplanTabs::createChartTab() {
    m_chart->setObjectName("replanChart");
    m_chart->setNowDraggable(true);
    connect(m_chart, &GanttView::selectionChanged, this,
            [this] { m_actuals->goTo({m_chart->marks().selected.block, m_chart->marks().selected.station}); });
    auto* tab = new QWidget;
    auto* layout = new QVBoxLayout(tab);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->addWidget(mutedLabel(tr("Thin bars show the released plan where it differs. Drag the line to move now.")));
    layout->addWidget(m_chart, 1);
    return tab;
}

void ReplanTabs::setOutlook(const Outlook& outlook, const Changes& changes) {
    m_actuals->setOutlook(outlook);
    const std::array lists{m_news, m_moved, m_late, m_sheets, m_notes};
    for (QTreeWidget* list : lists) {
        list->setCurrentItem(nullptr);
        list->clear();
    }
    m_removers.clear();
    if (outlook.line)
        listNews(*outlook.line);
    if (outlook.plan)
        listChanges(*outlook.plan, changes);
    const std::array titles{tr("News (%L1)"), tr("What moved (%L1)"), tr("Late (%L1)"), tr("New sheets (%L1)"),
                            tr("Notes (%L1)")};
    const std::array tabs{News, Moved, Late, Sheets, Notes};
    for (std::size_t index = 0; index < tabs.size(); ++index) {
        QTreeWidget* list = lists[index];
        setTabText(tabs[index], titles[index].arg(list->topLevelItemCount()));
        for (int column = 0; column + 1 < list->columnCount(); ++column)
            list->resizeColumnToContents(column);
    }
    setTabVisible(Notes, !changes.notes.isEmpty());
}

void ReplanTabs::addNews(const QStringList& texts, std::function<void(Workspace&)> remove) {
    m_news->addTopLevelItem(new QTreeWidgetItem(texts));
    m_removers.push_back(std::move(remove));
}

void ReplanTabs::listNews(const RunningLine& line) {
    const Plan& released = *m_document.workspace().baseline;
    const Progress known = released.progress.value_or(Progress());
    const auto text = [&](const Moment& moment) { return startText(minutesOf(moment, line.calendar), line.calendar); };
    const auto isOver = [&](const Moment& end) { return minutesOf(end, line.calendar) <= line.records.now; };
    const auto listWindows = [&](const QString& kind, auto records, auto windows) {
        for (int row = 0; row < (line.project.*records).size(); ++row) {
            const auto& record = (line.project.*records)[row];
            const auto& old = released.project.*records;
            for (const Window& window : record.*windows) {
                if (isOver(window.to) && (old.value(indexOfId(old, record.id)).*windows).contains(window))
                    continue;
                const QString where =
                    window.lane.isEmpty() ? labelOf(record) : tr("%1, lane %2").arg(labelOf(record), window.lane);
                addNews({kind, where, text(window.from), text(window.to)},
                        [=](Workspace& edited) { ((edited.project.*records)[row].*windows).removeOne(window); });
            }
        }
    };
    listWindows(tr("Station down"), &Project::stations, &Station::outages);
    listWindows(tr("Team away"), &Project::teams, &Team::absences);

    for (int row = 0; row < line.project.blocks.size(); ++row) {
        const Block& block = line.project.blocks[row];
        if (!line.baseline.knows[row]) {
            addNews({tr("New block"), blockText(block), block.release ? text(*block.release) : QString()},
                    [row](Workspace& edited) { removeRecords(edited, Section::Blocks, {row}); });
        }
    }
    const auto partText = [&](const QString& id) {
        return labelOf(line.project.parts.value(indexOfId(line.project.parts, id), {.id = id}));
    };
    for (const LateParts& late : line.progress.lateParts) {
        if (indexOfId(line.project.parts, late.part) >= 0 && (!isOver(late.to) || !known.lateParts.contains(late))) {
            addNews({tr("Late parts"), partText(late.part), text(late.from), text(late.to)},
                    [late](Workspace& edited) { edited.progress.lateParts.removeOne(late); });
        }
    }
    for (const StockCount& count : line.progress.counts) {
        if (indexOfId(line.project.parts, count.part) >= 0 && (!isOver(count.at) || !known.counts.contains(count))) {
            addNews({tr("Counted: %L1").arg(count.pieces), partText(count.part), text(count.at)},
                    [count](Workspace& edited) { edited.progress.counts.removeOne(count); });
        }
    }
}

void ReplanTabs::listChanges(const Plan& plan, const Changes& changes) {
    m_moved->setColumnHidden(kLanesColumn, !plan.problem.hasLanes());
    for (const Changes::Move& move : changes.moved) {
        QStringList teams;
        for (const int station : move.restaffed) {
            if (const int team = plan.schedule.at(move.block, station).team; team != kNoTeam)
                teams << tr("%1 at %2").arg(labelOf(plan.project.teams[team]), labelOf(plan.project.stations[station]));
        }
        QStringList lanes;
        for (const int station : move.rerouted) {
            lanes << tr("%1 at %2")
                         .arg(laneId(plan.project, station, plan.schedule.at(move.block, station).lane),
                              labelOf(plan.project.stations[station]));
        }
        addBlockRow(m_moved, plan, move.block,
                    {placeText(move), endText(move.finish, plan.calendar),
                     move.oldPosition ? shiftText(move.finish - move.oldFinish) : QString(), lanes.join(", "),
                     teams.join(", ")});
    }
    for (const Changes::Late& late : changes.late) {
        const Minutes due = *plan.problem.blocks[late.block].due;
        addBlockRow(m_late, plan, late.block,
                    {endText(due, plan.calendar), endText(due + late.by, plan.calendar), durationText(late.by),
                     late.oldBy > 0 ? tr("%1 late").arg(durationText(late.oldBy)) : tr("not late")});
    }
    for (const Changes::Sheet& sheet : changes.sheets) {
        m_sheets->addTopLevelItem(new QTreeWidgetItem({ownerText(plan, sheet), QLocale().toString(sheet.changedJobs),
                                                       startText(sheet.firstChange, plan.calendar)}));
    }
    for (const QString& note : changes.notes)
        m_notes->addTopLevelItem(new QTreeWidgetItem(QStringList(note)));
}

} // namespace panelplan
