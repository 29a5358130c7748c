#pragma once

#include "app/pages/plan/optimizer.h"

#include <QWidget>

class QAction;
class QLabel;

namespace panelplan {

class CurveChart;

/// A card with the course of a search by its goal. It is low, until its button opens it to a full view, which
/// adds the pack, the bound and a few words.
class SearchCourse : public QWidget {
    Q_OBJECT

public:
    SearchCourse();

    /// Null shows nothing.
    void showTask(const SearchTask* task);
    /// Checked for the full view, for which the owner makes room.
    [[nodiscard]] QAction* fullViewSwitch() const { return m_fullView; }

private:
    void arrange(bool full);

    CurveChart* m_chart;
    QAction* m_fullView;
    QWidget* m_header;
    QLabel* m_story;
    QLabel* m_caption;
};

} // namespace panelplan
