#pragma once

#include "app/pages/tables/sheet.h"
#include "app/shell/plan_document.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QMenu;
class QPushButton;

namespace panelplan {

class Banner;
class SheetModel;
class SheetView;

/// One table with its buttons, its search field, the reason for the last refusal and a line on the selection.
class SheetPanel : public QWidget {
    Q_OBJECT

public:
    struct Description {
        QString name; ///< Starts the object names of the table, its controls and its actions.
        SheetMaker makeSheet;
        QString title;
        bool isPageTable = false; ///< The page's own table needs no heading, and gets the larger empty state.
        QString addText;          ///< As in "Add block".
        QString emptyTitle;
        QString emptyAdvice;
    };

    SheetPanel(PlanDocument& document, const Description& description);

    /// The actions for the Edit menu, the same ones in the same order in every panel.
    [[nodiscard]] const QList<QAction*>& editActions() const { return m_editActions; }
    /// Puts a control of the page's beside the heading.
    void addTool(QWidget* tool);
    [[nodiscard]] SheetView& view() const { return *m_view; }
    /// For when `makeSheet` would give another sheet although the project is the same.
    void refresh();
    [[nodiscard]] bool holds(const Place& place) const;
    /// Goes to the cell of a place that it holds.
    void goTo(const Place& place);

signals:
    void visibilityChanged();
    /// A column's context menu is still empty, and open to the page's own commands.
    void menuOpening(QMenu* menu, const panelplan::Column& column);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QAction* newAction(const QString& name, const QString& text, const QKeySequence& key,
                       const std::function<void()>& run);
    void createEditActions();
    void createRowActions(const Description& description);
    void layOutTools(const Description& description);
    [[nodiscard]] QWidget* createEmptyState(const Description& description);
    void connectToModel();
    void showMenu(int column, const QPoint& position);
    void updateControls();
    [[nodiscard]] QString summaryText() const;

    SheetModel* m_model;
    SheetView* m_view;
    QBoxLayout* m_tools;
    QLineEdit* m_search;
    QPushButton* m_keepOrder;
    Banner* m_refusal;
    QLabel* m_summary;
    QWidget* m_emptyState = nullptr;
    QAction* m_add = nullptr;
    QList<QAction*> m_editActions;
    QList<QAction*> m_rowActions; ///< Those that need a selected row.
};

} // namespace panelplan
