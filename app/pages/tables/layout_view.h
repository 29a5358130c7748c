#pragma once

#include "app/render/chart/layout_drawing.h"

#include <QWidget>

namespace panelplan {

/// The drawing of a line, as high as its lanes need.
class LayoutView : public QWidget {
    Q_OBJECT

public:
    explicit LayoutView(QWidget* parent = nullptr);

    void setProject(const Project& project);
    /// Lets stations be clicked, and shows that under the mouse.
    void setClickable();
    [[nodiscard]] LayoutDrawing drawing() const;

signals:
    void stationClicked(int station, const QPoint& globalPosition);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void fit();
    void hover(int station);

    Project m_project;
    int m_hovered = -1;
};

} // namespace panelplan
