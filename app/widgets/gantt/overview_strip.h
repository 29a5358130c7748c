#pragma once

#include <QPixmap>
#include <QScrollBar>

namespace panelplan {

class GanttView;

/// The chart's scroll bar for time, drawn as the whole plan in small: its dates, the blocks as they finish, which of
/// them are late, now, and a frame around what is in view. Like any scroll bar it is absent when all is in view.
class OverviewStrip : public QScrollBar {
    Q_OBJECT

public:
    explicit OverviewStrip(GanttView& view);

    /// Where what is in view lies on the strip.
    [[nodiscard]] QRectF frame() const;
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QRectF track() const;
    [[nodiscard]] double xOf(double position) const;
    void drawPicture();
    void moveFrameTo(double left);

    GanttView& m_view;
    QPixmap m_picture; ///< Of the track, without what moves. Null when it is out of date.
    double m_pictureLength = 0;
    double m_grip = 0; ///< From the frame's left to the mouse.
};

} // namespace panelplan
