#pragma once

#include "core/plan/plan.h"

#include <QScrollArea>

class QLabel;

namespace panelplan {

class LoadBars;

/// Which resource limits the line, and how each station and team spends its time.
class LoadPanel : public QScrollArea {
    Q_OBJECT

public:
    LoadPanel();

    void setPlan(const PlanPtr& plan);

private:
    QLabel* m_limit;
    LoadBars* m_bars;
};

} // namespace panelplan
