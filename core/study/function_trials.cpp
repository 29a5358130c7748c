#include "core/study/function_trials.h"

#include "core/study/batch.h"
#include "core/study/statistics.h"

namespace panelplan {
namespace {

constexpr int kFunctionRuns = 30;

QString scientific(double value, int decimals = 2) {
    return value == 0 ? "0" : QString::number(value, 'e', decimals);
}

} // namespace

FunctionOptimizer greyWolves(const QString& name, const paper::Ingredients& ingredients) {
    return {name, [ingredients](const paper::FunctionSearch& search) { return greyWolfCurve(search, ingredients); }};
}

QString FunctionCase::name() const {
    const QString own = QString::fromStdString(std::string(function().name));
    return QString("F%1 %2%3").arg(QString::number(number), own, shifted ? ", moved" : "");
}

FunctionTrials::FunctionTrials(QList<FunctionCase> cases, QList<FunctionOptimizer> optimizers,
                               const StudyOptions& options, const TaskControl& control)
    : m_cases(std::move(cases)), m_optimizers(std::move(optimizers)), m_runs(options.runs.value_or(kFunctionRuns)),
      m_settings{.seed = options.seed, .stop = control.stop}, m_cells(m_cases.size() * m_optimizers.size()) {
    m_settings.population = options.population.value_or(m_settings.population);
    m_settings.iterations = options.iterations.value_or(m_settings.iterations);
    runBatch(static_cast<int>(m_cells.size()), options, control, [this](int item) {
        const FunctionCase& task = m_cases.at(item / m_optimizers.size());
        paper::FunctionSearch search = m_settings;
        search.function = task.function();
        if (task.shifted)
            search.shift = shiftOf(search.function);
        Cell& result = m_cells[item];
        result.meanCurve.resize(search.iterations + 1);
        for (int run = 0; run < m_runs && !search.stop.stop_requested(); ++run, ++search.seed) {
            const std::vector<double> curve = m_optimizers.at(item % m_optimizers.size()).curve(search);
            const auto errorOf = [&search](double value) { return std::max(0.0, value - search.function.minimum); };
            for (std::size_t iteration = 0; iteration < curve.size(); ++iteration)
                result.meanCurve[iteration] += errorOf(curve[iteration]) / m_runs;
            result.errors.push_back(errorOf(curve.back()));
        }
    });
}

const FunctionTrials::Cell& FunctionTrials::cell(int function, int optimizer) const {
    return m_cells[function * m_optimizers.size() + optimizer];
}

QString FunctionTrials::settings() const {
    return settingsText(m_runs, m_settings.iterations, m_settings.population);
}

StudyTable FunctionTrials::summary(const QString& name, const QString& title, bool withVariance) const {
    StudyTable table{name, title, "The error is the best value found less the function's minimum.", {"Function"}};
    for (const FunctionOptimizer& optimizer : m_optimizers) {
        table.headers << optimizer.name + (withVariance ? " mean" : "");
        if (withVariance)
            table.headers << optimizer.name + " variance";
    }
    for (int function = 0; function < m_cases.size(); ++function) {
        QStringList row{m_cases[function].name()};
        for (int optimizer = 0; optimizer < m_optimizers.size(); ++optimizer) {
            row << scientific(sampleMean(cell(function, optimizer).errors));
            if (withVariance)
                row << scientific(sampleVariance(cell(function, optimizer).errors));
        }
        table.rows << row;
    }
    return table;
}

StudyTable FunctionTrials::runs(const QString& name) const {
    StudyTable table{.name = name, .headers = {"Function", "Algorithm", "Seed", "Error"}};
    for (int function = 0; function < m_cases.size(); ++function) {
        for (int optimizer = 0; optimizer < m_optimizers.size(); ++optimizer) {
            for (int run = 0; run < m_runs; ++run) {
                table.rows << QStringList{m_cases[function].name(), m_optimizers[optimizer].name,
                                          QString::number(m_settings.seed + run),
                                          scientific(cell(function, optimizer).errors[run], 6)};
            }
        }
    }
    return table;
}

StudyTable FunctionTrials::curves(const QString& name) const {
    StudyTable table{.name = name, .headers = {"Function", "Iteration"}};
    for (const FunctionOptimizer& optimizer : m_optimizers)
        table.headers << optimizer.name;
    for (int function = 0; function < m_cases.size(); ++function) {
        for (int iteration = 0; iteration <= m_settings.iterations; ++iteration) {
            QStringList row{m_cases[function].name(), QString::number(iteration)};
            for (int optimizer = 0; optimizer < m_optimizers.size(); ++optimizer)
                row << scientific(cell(function, optimizer).meanCurve[iteration], 3);
            table.rows << row;
        }
    }
    return table;
}

QList<StudyPlot> FunctionTrials::plots() const {
    QList<StudyPlot> plots;
    for (int function = 0; function < m_cases.size(); ++function) {
        StudyPlot plot{StudyPlot::Kind::LogCurves, m_cases[function].name()};
        for (int optimizer = 0; optimizer < m_optimizers.size(); ++optimizer)
            plot.series << StudySeries{m_optimizers[optimizer].name, cell(function, optimizer).meanCurve};
        plots << plot;
    }
    return plots;
}

} // namespace panelplan
