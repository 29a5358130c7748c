#pragma once

#include "app/pages/plan/optimizer.h"

#include <QWidget>

class QLabel;

namespace panelplan {

class SearchCourse;

/// The shown plan's result in plain words and by the chosen goal, beside the course of the last search.
class ResultStrip : public QWidget {
    Q_OBJECT

public:
    ResultStrip(Shell& shell, const Optimizer& optimizer);

signals:
    /// The course of the search wants the whole page, or gives it back.
    void enlarged(bool full);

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
    void arrange();
    void fitHeight();

    const PlanDocument& m_document;
    const Optimizer& m_optimizer;
    QWidget* m_headlines;
    QList<Figure> m_figures;
    int m_shownFigures = 0;
    SearchCourse* m_course;
    QAction* m_chartWanted;
};

} // namespace panelplan
