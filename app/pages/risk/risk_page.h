#pragma once

#include "app/shell/analysis_page.h"
#include "core/whatif/risk.h"

class QStackedWidget;

namespace panelplan {

class FigureTableView;
class HistogramChart;

/// Shows how sure the plan is, and looks for a safer one.
class RiskPage : public AnalysisPage {
    Q_OBJECT

public:
    explicit RiskPage(Shell& shell);

private:
    struct HeadlineLabels {
        QLabel* caption;
        QLabel* value;
        QLabel* detail;
    };

    void refresh() override;
    QWidget* createResults();
    QWidget* createHeadline();
    /// Of the robust plan once that is in use.
    [[nodiscard]] const RiskReport& shownReport() const;
    void showReport(const RiskReport& report);
    void simulate(bool robust);

    /// A plain simulation has the same report twice.
    std::optional<RobustResult> m_result;
    bool m_searchedRobust = false;
    QStackedWidget* m_stack;
    QList<HeadlineLabels> m_headlines;
    HistogramChart* m_histogram;
    FigureTableView* m_blocks;
    FigureTableView* m_resources;
    QLabel* m_summary;
    Banner* m_offer;
    QPushButton* m_useRobust;
    QPushButton* m_simulate = nullptr;
    QPushButton* m_makeRobust = nullptr;
    QPushButton* m_export = nullptr;
};

} // namespace panelplan
