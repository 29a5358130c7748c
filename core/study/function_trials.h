#pragma once

#include "core/engine/search/paper/function_search.h"
#include "core/study/study.h"

namespace panelplan {

struct FunctionOptimizer {
    QString name;
    std::function<std::vector<double>(const paper::FunctionSearch&)> curve;
};

[[nodiscard]] FunctionOptimizer greyWolves(const QString& name, const paper::Ingredients& ingredients);

struct FunctionCase {
    int number = 1; ///< As in F1.
    bool shifted = false;

    [[nodiscard]] const paper::TestFunction& function() const { return paper::testFunctions()[number - 1]; }
    [[nodiscard]] QString name() const;
};

/// Runs of several optimizers on several functions. All figures are errors: the value found less the true minimum.
class FunctionTrials {
public:
    FunctionTrials(QList<FunctionCase> cases, QList<FunctionOptimizer> optimizers, const StudyOptions& options,
                   const TaskControl& control);

    [[nodiscard]] QString settings() const;
    /// A row for each function, with each optimizer's mean and, if asked, its variance.
    [[nodiscard]] StudyTable summary(const QString& name, const QString& title, bool withVariance) const;
    [[nodiscard]] StudyTable runs(const QString& name) const;
    /// The mean error by iteration.
    [[nodiscard]] StudyTable curves(const QString& name) const;
    [[nodiscard]] QList<StudyPlot> plots() const;

private:
    struct Cell {
        std::vector<double> errors; ///< By run.
        std::vector<double> meanCurve;
    };
    [[nodiscard]] const Cell& cell(int function, int optimizer) const;

    QList<FunctionCase> m_cases;
    QList<FunctionOptimizer> m_optimizers;
    int m_runs;
    paper::FunctionSearch m_settings;
    std::vector<Cell> m_cells;
};

} // namespace panelplan
