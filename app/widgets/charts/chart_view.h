#pragma once

#include <QChartView>

#include <functional>

class QValueAxis;

namespace panelplan {

/// What the charts of this folder share: the palette's colours, a tooltip and round numbers on the axes.
/// Only they include this header.
class ChartView : public QChartView {
public:
    /// Fills `owner`, and calls `redraw` when the colours change.
    ChartView(QWidget* owner, std::function<void()> redraw);

    /// Gives the plain text for a point of the plot area, in the chart's coordinates.
    void setHoverText(std::function<QString(QPointF)> text) { m_hoverText = std::move(text); }
    [[nodiscard]] QValueAxis* addValueAxis(Qt::Alignment side);
    /// Adds a series on all axes.
    void addSeries(QAbstractSeries* series);
    /// The accent first, then colours that colour-blind people can tell apart. Grey for a negative index.
    [[nodiscard]] QColor seriesColour(int index) const;

protected:
    void changeEvent(QEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void applyPalette();

    std::function<void()> m_redraw;
    std::function<QString(QPointF)> m_hoverText;
};

/// Sets the range, with at most about `ticks` round numbers on it, each followed by the unit.
void setAxisRange(QValueAxis& axis, double low, double high, int ticks, const QString& unit = {});

/// A value for a tooltip, with up to two decimals and its unit.
[[nodiscard]] QString valueText(double value, const QString& unit);

} // namespace panelplan
