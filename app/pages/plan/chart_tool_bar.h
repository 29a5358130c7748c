#pragma once

#include "app/render/chart/color_key.h"

#include <QToolBar>

class QActionGroup;
class QComboBox;
class QLineEdit;

namespace panelplan {

class GanttView;

/// The controls above the chart. Rows, axis, colours, zoom, the critical path, the time cursor and finding a block act
/// on the view; what to do about the other switches is up to the owner.
class ChartToolBar : public QToolBar {
    Q_OBJECT

public:
    explicit ChartToolBar(GanttView& view);

    [[nodiscard]] QAction* baselineSwitch() const { return m_baseline; }
    [[nodiscard]] QAction* buffersSwitch() const { return m_buffers; }
    [[nodiscard]] QAction* loadsSwitch() const { return m_loads; }
    [[nodiscard]] QAction* criticalPathSwitch() const { return m_critical; }
    /// The same commands for the window's View menu.
    [[nodiscard]] QMenu* menu() const { return m_menu; }

private:
    QAction* addCommand(const char* name, const QString& text, const QString& tip, const QString& icon = {});
    QAction* addSwitch(const char* name, const QString& text, const QString& tip);
    void addRowSwitches();
    void addAxisChoice();
    void addColorChoice();
    void showColorChoices();
    void addLayerSwitches();
    void addFindAndZoom();
    void findBlock();
    void followChart();

    GanttView& m_view;
    QMenu* m_menu;
    QActionGroup* m_rows;
    QAction* m_axis = nullptr;
    QComboBox* m_colors = nullptr;
    QList<ColorBy> m_colorChoices;
    QAction* m_critical = nullptr;
    QAction* m_baseline = nullptr;
    QAction* m_buffers = nullptr;
    QAction* m_line = nullptr;
    QAction* m_loads = nullptr;
    QLineEdit* m_find = nullptr;
};

} // namespace panelplan
