#pragma once

#include "app/render/chart/gantt_chart.h"
#include "app/render/chart/symbols.h"

class QFont;

namespace panelplan {

/// Names the colours and symbols that a chart can hold, in as many lines as its width needs.
class Legend {
public:
    Legend() = default;
    explicit Legend(const GanttChart& chart);

    /// For what is shown with the chart: the critical path or the buffers.
    void add(Symbol symbol, bool shown = true);

    [[nodiscard]] QStringList texts() const;
    [[nodiscard]] double height(double width, const QFont& font) const;
    /// Returns the x at which its last line ends.
    double paint(QPainter& painter, const QRectF& rect, const ChartColors& colors) const;

    [[nodiscard]] static QString nameOf(Symbol symbol);

private:
    struct Entry {
        QString text;
        std::optional<Symbol> symbol; ///< None for the heading of the colours.
        std::optional<Shade> shade;
    };

    /// Each entry's place with its text, from the legend's corner.
    [[nodiscard]] std::vector<QRectF> places(double width, const QFont& font) const;

    std::vector<Entry> m_entries;
};

} // namespace panelplan
