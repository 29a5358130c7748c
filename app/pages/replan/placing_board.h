#pragma once

#include "app/pages/replan/placements.h"
#include "app/render/chart/layout_drawing.h"

#include <QWidget>

class QMimeData;

namespace panelplan {

/// The drawing of the line, on which blocks are placed by dropping them, or by choosing a place with a click or with
/// the arrow keys and Enter. It changes nothing itself.
class PlacingBoard : public QWidget {
    Q_OBJECT

public:
    PlacingBoard();

    void setLine(const Project& project, const QList<Placement>& placements);
    /// The place must be one of `placesOf`.
    [[nodiscard]] QRectF rectOf(const LinePlace& place) const;
    [[nodiscard]] QSize minimumSizeHint() const override;

    /// What a drag of a block carries.
    [[nodiscard]] static QMimeData* dragDataOf(const QString& block);
    /// Empty if it is no block.
    [[nodiscard]] static QString draggedBlock(const QMimeData& carried);

signals:
    void dropped(const QString& block, const panelplan::LinePlace& place);
    /// A place with room was chosen.
    void placeChosen(const panelplan::LinePlace& place);
    void blockChosen(const QString& block);
    void removalRequested(const QString& block);
    /// By a key, perhaps out of sight.
    void cursorMoved(const QPoint& point);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    struct Box {
        LinePlace place;
        int lane = 0;
        QList<Placement> blocks;
    };

    [[nodiscard]] LayoutDrawing drawing() const;
    [[nodiscard]] static QRectF rectIn(const LayoutDrawing& layout, const Box& box);
    /// -1 if there is none.
    [[nodiscard]] int boxAt(const QPointF& point) const;
    [[nodiscard]] QString describe(const Box& box) const;
    [[nodiscard]] QStringList linesOf(const Box& box) const;
    void put(const Placement& placement);
    void paintBox(QPainter& painter, const QRectF& rect, const Box& box, const ChartColors& colors) const;
    void setCurrent(int box);
    void chooseCurrent();

    Project m_project;
    QList<Box> m_boxes; ///< As `placesOf` lists them.
    int m_current = 0;
    std::optional<QPointF> m_pressedAt;
};

} // namespace panelplan
