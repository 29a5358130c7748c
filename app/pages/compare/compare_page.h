#pragma once

#include "app/pages/compare/comparison.h"
#include "app/shell/analysis_page.h"

class QCheckBox;
class QDoubleSpinBox;
class QSpinBox;
class QStackedWidget;

namespace panelplan {

class CurveChart;
class FigureTableView;
class SpreadView;

/// Runs the chosen algorithms on the open project, shows their curves and results, and lets the planner adopt a plan.
class ComparePage : public AnalysisPage {
    Q_OBJECT

public:
    explicit ComparePage(Shell& shell);

private:
    void refresh() override;
    [[nodiscard]] QWidget* createChoices();
    [[nodiscard]] QWidget* createResults();
    [[nodiscard]] ComparisonSettings settings() const;
    void compare();
    /// Drops those of a comparison that was abandoned.
    void takeResults(int number, const Comparison& comparison);
    void showResults();
    /// The selected row's plan, else the best; null unless it can replace the workspace's.
    [[nodiscard]] PlanPtr adoptable() const;
    void adopt();

    std::optional<Comparison> m_comparison;
    int m_number = 0; ///< Of the latest comparison.
    QList<std::pair<Algorithm, QCheckBox*>> m_boxes;
    QSpinBox* m_runs;
    QDoubleSpinBox* m_seconds;
    QLabel* m_duration;
    QWidget* m_choices = nullptr;
    QPushButton* m_start = nullptr;
    QPushButton* m_adopt = nullptr;
    Banner* m_notice;
    QStackedWidget* m_stack;
    QLabel* m_summary;
    FigureTableView* m_table;
    CurveChart* m_curves;
    SpreadView* m_spread;
};

} // namespace panelplan
