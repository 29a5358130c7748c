#include "core/study/function_trials.h"

namespace panelplan {

Study functionStudy(const StudyOptions& options, const TaskControl& control) {
    const QList<FunctionOptimizer> optimizers{greyWolves("IGWO", paper::kIgwo),
                                              greyWolves("GWO", paper::kGwo),
                                              {"DE", paper::differentialEvolutionCurve},
                                              {"WOA", paper::whaleCurve},
                                              {"PSO", paper::particleSwarmCurve}};
    Study study{.title = "Ten test functions"};
    for (const bool shifted : {false, true}) {
        QList<FunctionCase> cases;
        for (int number = 1; number <= std::ssize(paper::testFunctions()); ++number)
            cases << FunctionCase{number, shifted};
        const FunctionTrials trials(cases, optimizers, options, shifted ? control.step(0.5, 1) : control.step(0, 0.5));
        const QString name = shifted ? "functions-moved" : "functions";
        const QString which = shifted ? "The optimum moved off the origin" : "The customary functions";
        study.tables << trials.summary(name, which, true) << trials.runs(name + "-runs")
                     << trials.curves(name + "-curves");
        study.figures << StudyFigure{which + ": convergence", "Mean error by iteration. Curves end at 1e-30.", 5,
                                     trials.plots()};
        study.method = trials.settings() +
                       ". The paper's list of functions is lost, so these are the customary ten: nine in 30 dimensions "
                       "and the six-hump camel in two. A moved function has the same shape and bounds, with each "
                       "component of its optimum moved by 20 to 40 % of the bound.";
    }
    return study;
}

} // namespace panelplan
