#pragma once

#include "app/shell/analysis_page.h"

class QListWidget;
class QStackedWidget;

namespace panelplan {

class FigureTableView;
class ScenarioChartsView;

/// Makes, compares and adopts scenarios. A row is a scenario's in the workspace, or -1 for the main data.
class ScenariosPage : public AnalysisPage {
    Q_OBJECT

public:
    explicit ScenariosPage(Shell& shell);

    /// Brings the page to the front with this row selected.
    void showRow(int row);
    /// Asks for a name, copies the row and opens the copy.
    void createFrom(int row);
    void exportComparison();

private:
    void refresh() override;
    void enableButtons();
    QWidget* createList();
    QWidget* createComparison();
    [[nodiscard]] int selectedRow() const;
    [[nodiscard]] std::optional<QString> askName(const QString& name);
    void open(int row);
    void adopt(int row);
    void rename(int row);
    void remove(int row);
    void optimizeAll();

    QStackedWidget* m_stack;
    QListWidget* m_list;
    FigureTableView* m_results;
    FigureTableView* m_loads;
    ScenarioChartsView* m_charts;
    QPushButton* m_optimizeAll = nullptr;
    QPushButton* m_export = nullptr;
    QList<QPushButton*> m_scenarioButtons; ///< Those that cannot act on the main data.
};

} // namespace panelplan
