#pragma once

#include "app/pages/tables/extra_columns.h"

class QMenu;

namespace panelplan {

class SheetPanel;

/// A table's "Add column" button, and what the menu of an attribute's column offers.
class ColumnCommands : public QObject {
    Q_OBJECT

public:
    ColumnCommands(SheetPanel& panel, ExtraColumns& extras);

    /// Offers the column while the table lacks it.
    void offer(Field field, const QString& title);
    void offerAttributes();
    /// Asks for its name.
    void addAttribute();

private:
    void renameAttribute(const QString& oldName);
    void removeAttribute(const QString& name);
    /// Asks again while the name is taken. Empty if the planner cancels.
    [[nodiscard]] QString askName(const QString& title, const QString& oldName) const;
    [[nodiscard]] int columnOf(Field field, const QString& key = {}) const;
    void goToColumn(Field field, const QString& key = {});

    SheetPanel& m_panel;
    ExtraColumns& m_extras;
    QMenu* m_menu;
};

} // namespace panelplan
