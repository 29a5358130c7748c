#pragma once

#include "core/study/study.h"

#include <QWidget>

namespace panelplan {

/// The results of several runs of each algorithm, as violins.
class SpreadView : public QWidget {
public:
    void setSeries(QList<StudySeries> series);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    StudyPlot m_plot{StudyPlot::Kind::Violins};
};

} // namespace panelplan
