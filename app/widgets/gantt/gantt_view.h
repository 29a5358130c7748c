#pragma once

#include "app/render/chart/gantt_painter.h"

#include <QAbstractScrollArea>

namespace panelplan {

/// The Gantt chart of any plan. Dragging pans, the wheel zooms, hovering explains a bar, a click follows a block and
/// dragging across the axis moves a time cursor. A plan too long to read at once opens on its coming days, above an
/// `OverviewStrip`. It changes no plan; `PlanEditor` adds that.
class GanttView : public QAbstractScrollArea {
    Q_OBJECT

public:
    static constexpr double kZoomStep = 1.6;

    explicit GanttView(QWidget* parent = nullptr);

    /// Keeps the zoom and, by ids, the selection. Null shows nothing, and the next plan opens afresh.
    void setPlan(PlanPtr plan);
    [[nodiscard]] const PlanPtr& plan() const { return m_plan; }
    /// A baseline, drawn as thin ghost bars where it differs. Null for none.
    void setGhost(PlanPtr ghost);
    [[nodiscard]] const PlanPtr& ghost() const { return m_ghost; }
    void setRowMode(RowMode mode);
    void setAxisMode(AxisMode mode);
    [[nodiscard]] AxisMode axisMode() const { return m_axisMode; }
    /// The wish is kept for later plans if this one cannot meet it.
    void setColorBy(const ColorBy& by);
    [[nodiscard]] const ColorBy& colorBy() const { return m_colorBy; }
    void setCriticalPathShown(bool shown);

    /// Without one, a replanned plan shows its own. The view follows it if it moves out of sight.
    void setNow(std::optional<Minutes> now);
    /// 0 on a line that is not running.
    [[nodiscard]] Minutes now() const { return m_marks.now.value_or(m_plan ? m_plan->now : 0); }
    /// Lets the planner drag the line of `setNow`, or put it anywhere by pressing the axis.
    void setNowDraggable(bool draggable);
    void setTimeCursor(std::optional<Minutes> minute);
    /// Scrolls to the visit if it is out of sight.
    void select(VisitRef visit);
    void setGripsShown(bool shown);
    [[nodiscard]] const GanttMarks& marks() const { return m_marks; }

    /// Shows the whole plan, and keeps doing so until the planner zooms.
    void zoomToFit();
    /// As a plan opens: whole if its bars can be read so, and else from now on, as far as they can.
    void showComingDays();
    /// Keeps the scale through the next change of width, even if the whole plan is shown.
    void holdScale();
    /// Around the selected bar, or else the middle.
    void zoomBy(double factor);
    /// Zooms to a stretch of working time.
    void showTime(Interval interval);
    /// Zooms to a block's time on the line.
    void showBlock(int block);
    void scrollBy(QPointF pixels);

    /// Null without a plan.
    [[nodiscard]] const GanttChart* chart() const { return m_chart.get(); }
    /// In the viewport's coordinates, like `barRect`.
    [[nodiscard]] const GanttLayout& chartLayout() const { return m_layout; }
    /// How much of the axis can be scrolled over.
    [[nodiscard]] double axisLength() const { return m_length; }
    /// Of the visit's work; empty if it has no row.
    [[nodiscard]] QRectF barRect(VisitRef visit) const;

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    /// The plan, its ghost, the rows, the axis or the colours.
    void chartChanged();
    /// After any zoom, scroll or resize.
    void layoutChanged();
    void selectionChanged();
    void timeCursorChanged();
    /// At each step of a drag of the now line.
    void nowDragged(qint64 minute);
    /// Once, when it is let go.
    void nowDropped(qint64 minute);

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    enum class Drag { None, Click, Pan, Cursor, Now };
    /// The first two are worked out anew for every plan and size.
    enum class Zoom { ComingDays, WholePlan, Chosen };

    void rebuild();
    void markCriticalPath();
    void describeSelection();
    void layOut();
    void applyScroll();
    void applyZoom();
    void keepView();
    void scrollToNow();
    void scrollRowsToTime();
    void zoomAround(double x, double factor);
    void reveal(VisitRef visit);
    void dragTo(QPointF point);
    void stepTimeCursor(int direction);
    [[nodiscard]] Drag dragAt(QPointF point) const;
    [[nodiscard]] double smallestScale() const;
    [[nodiscard]] bool showsWholePlan() const;

    PlanPtr m_plan;
    PlanPtr m_ghost;
    RowMode m_rowMode = RowMode::Stations;
    AxisMode m_axisMode = AxisMode::Dates;
    ColorBy m_colorBy;
    std::unique_ptr<GanttChart> m_chart;
    GanttLayout m_layout;
    GanttMarks m_marks;
    double m_length = 0;
    double m_usualWork = 0;
    Zoom m_zoom = Zoom::ComingDays;
    bool m_holdsScale = false;
    bool m_showsCriticalPath = false;
    bool m_nowDraggable = false;
    bool m_settingScrollBars = false;
    Drag m_drag = Drag::None;
    QPointF m_lastPoint;
};

} // namespace panelplan
