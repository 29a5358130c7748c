#pragma once

#include "app/pages/plan/optimizer.h"

#include <QWidget>

class QLabel;

namespace panelplan {

class CurveChart;

/// The shown plan's result in plain words, beside the course of the last search.
class ResultStrip : public QWidget {
    Q_OBJECT

public:
    ResultStrip(Shell& shell, const Optimizer& optimizer);

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fitHeight(); }

private:
    struct Figure {
        QWidget* column;
        QLabel* caption;
        QLabel* value;
        QLabel* detail;
    };
    void addFigure();
    void showHeadlines();
    void showCurves();
    void fitHeight();

    const PlanDocument& m_document;
    const Optimizer& m_optimizer;
    QWidget* m_headlines;
    QList<Figure> m_figures;
    QWidget* m_chartCard;
    CurveChart* m_chart;
    QAction* m_chartWanted;
};

} // namespace panelplan
