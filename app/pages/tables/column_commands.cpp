#include "app/pages/tables/column_commands.h"

#include "app/pages/tables/sheet_model.h"
#include "app/pages/tables/sheet_panel.h"
#include "app/pages/tables/sheet_view.h"
#include "core/base/error.h"
#include "core/plan/workspace_edits.h"

#include <QInputDialog>
#include <QMenu>
#include <QPushButton>

namespace panelplan {

ColumnCommands::ColumnCommands(SheetPanel& panel, ExtraColumns& extras)
    : QObject(&panel), m_panel(panel), m_extras(extras), m_menu(new QMenu(&panel)) {
    auto* button = new QPushButton(tr("Add column"));
    button->setObjectName(panel.objectName() + "AddColumn");
    button->setMenu(m_menu);
    panel.addTool(button);
    connect(&extras, &ExtraColumns::changed, &panel, &SheetPanel::refresh);
}

void ColumnCommands::offer(Field field, const QString& title) {
    QAction* action = m_menu->addAction(title, this, [this, field] {
        ExtraColumns::Asked asked = m_extras.asked();
        asked.fields.append(field);
        m_extras.change(tr("Add column"), asked);
        goToColumn(field);
    });
    connect(m_menu, &QMenu::aboutToShow, action, [this, action, field] { action->setEnabled(columnOf(field) < 0); });
}

void ColumnCommands::offerAttributes() {
    m_menu->addAction(tr("Attribute, such as hull or width…"), this, &ColumnCommands::addAttribute);
    connect(&m_panel, &SheetPanel::menuOpening, this, [this](QMenu* menu, const Column& column) {
        if (column.field != Field::Attribute)
            return;
        menu->addAction(tr("Rename attribute…"), this, [this, name = column.key] { renameAttribute(name); });
        menu->addAction(tr("Remove attribute"), this, [this, name = column.key] { removeAttribute(name); });
        menu->addSeparator();
    });
}

void ColumnCommands::addAttribute() {
    m_panel.view().attempt([this] {
        if (attributeColumns(m_panel.view().sheetModel().document().project(), m_extras.asked()).size() >=
            kMaxAttributes)
            throw Error(tr("Blocks can have at most %1 attributes.").arg(kMaxAttributes));
        const QString name = askName(tr("Add attribute"), {});
        if (name.isEmpty())
            return;
        ExtraColumns::Asked asked = m_extras.asked();
        asked.attributes.append(name);
        m_extras.change(tr("Add attribute"), asked);
        goToColumn(Field::Attribute, name);
    });
}

void ColumnCommands::renameAttribute(const QString& oldName) {
    const QString name = askName(tr("Rename attribute"), oldName);
    if (name.isEmpty() || name == oldName)
        return;
    ExtraColumns::Asked asked = m_extras.asked();
    std::ranges::replace(asked.attributes, oldName, name);
    m_extras.change(tr("Rename attribute"), asked, [&] {
        m_panel.view().sheetModel().editAllVersions(
            {}, [&](Workspace& workspace) { panelplan::renameAttribute(workspace, oldName, name); });
    });
    goToColumn(Field::Attribute, name);
}

void ColumnCommands::removeAttribute(const QString& name) {
    ExtraColumns::Asked asked = m_extras.asked();
    asked.attributes.removeAll(name);
    m_extras.change(tr("Remove attribute"), asked, [&] {
        m_panel.view().sheetModel().document().edit(
            {}, [&](Workspace& workspace) { panelplan::removeAttribute(workspace.project, name); });
    });
}

QString ColumnCommands::askName(const QString& title, const QString& oldName) const {
    QString question = tr("The attribute's name, such as Hull, Pair, Width or Seams:");
    for (QString name = oldName;; question = tr("Another attribute has this name. Choose a new one:")) {
        name = QInputDialog::getText(&m_panel, title, question, QLineEdit::Normal, name).trimmed();
        if (name.isEmpty() || name == oldName || columnOf(Field::Attribute, name) < 0)
            return name;
    }
}

int ColumnCommands::columnOf(Field field, const QString& key) const {
    const QList<Column>& columns = m_panel.view().sheetModel().sheet().columns();
    const auto found =
        std::ranges::find_if(columns, [&](const Column& column) { return column.field == field && column.key == key; });
    return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
}

void ColumnCommands::goToColumn(Field field, const QString& key) {
    m_panel.view().goTo(m_panel.view().sheetModel().index(0, columnOf(field, key)));
}

} // namespace panelplan
