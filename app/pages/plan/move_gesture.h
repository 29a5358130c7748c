#pragma once

#include "app/pages/plan/plan_editor.h"

#include <QTimer>

namespace panelplan {

/// Dragging the selected block, or any with Shift: to another place in station and block rows, to another lane's rows,
/// or to another team in team rows. It lies over the chart and shows what the drop would do.
class MoveGesture : public QWidget {
    Q_OBJECT

public:
    MoveGesture(GanttView& view, PlanEditor& editor);

    /// What a drop would do now; empty while nothing is dragged, and over the place where the drag began.
    [[nodiscard]] const std::optional<Proposal>& proposal() const { return m_proposal; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct Target {
        enum class Kind { Place, Team, Lane };
        Kind kind = Kind::Place;
        int index = -1;
        bool operator==(const Target&) const = default;
    };

    bool press(const QMouseEvent& event);
    void follow(QPointF point);
    void drop();
    void cancel();
    void scrollAtEdges();
    [[nodiscard]] bool movesTeam() const { return m_view.chart()->rowMode() == RowMode::Teams; }
    /// The team or the position that the job has, and the one under the mouse.
    [[nodiscard]] Target origin() const;
    [[nodiscard]] Target targetAt(QPointF point) const;
    [[nodiscard]] Proposal propose(Target target) const;
    void veilForbiddenRows(QPainter& painter, const ChartColors& colors) const;
    [[nodiscard]] QRectF rowRect(int row) const;
    void paintTarget(QPainter& painter, const QColor& tone) const;
    void paintCallout(QPainter& painter, const ChartColors& colors, const QColor& tone) const;

    GanttView& m_view;
    PlanEditor& m_editor;
    VisitRef m_grabbed;
    QPointF m_pressPoint;
    QPointF m_point;
    QRectF m_bar; ///< The grabbed one, relative to the mouse.
    Target m_target;
    bool m_isDoubleClick = false;
    std::optional<Proposal> m_proposal;
    QTimer m_edgeTimer;
};

} // namespace panelplan
