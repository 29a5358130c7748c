#pragma once

#include "app/shell/analysis_page.h"
#include "core/whatif/advice.h"

class QSpinBox;
class QStackedWidget;

namespace panelplan {

class FigureTableView;

/// Asks what would shorten the plan, and turns the answers into scenarios.
class AdvicePage : public AnalysisPage {
    Q_OBJECT

public:
    explicit AdvicePage(Shell& shell);

private:
    void refresh() override;
    QWidget* createResults();
    void findAdvice();
    void openSelected();
    void openAsScenarios(const QList<Scenario>& scenarios);
    void useBetterPlan();

    std::optional<AdviceReport> m_report;
    QSpinBox* m_seconds;
    QStackedWidget* m_stack;
    QLabel* m_summary;
    FigureTableView* m_table;
    Banner* m_ruleCosts;
    Banner* m_betterPlan;
    Banner* m_spareBuffers;
    QPushButton* m_find = nullptr;
    QPushButton* m_export = nullptr;
    QPushButton* m_open = nullptr;
};

} // namespace panelplan
