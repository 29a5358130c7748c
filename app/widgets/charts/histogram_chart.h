#pragma once

#include <QWidget>

class QValueAxis;

namespace panelplan {

class ChartView;

/// Bins of equal width, side by side.
struct HistogramBins {
    double from = 0;
    double width = 1;
    QList<double> heights;
};

/// A named upright line, such as "80 %".
struct ChartMarker {
    QString name;
    double value = 0;
};

/// A histogram with markers. Hovering shows a bin's range and height.
class HistogramChart : public QWidget {
    Q_OBJECT

public:
    explicit HistogramChart(QWidget* parent = nullptr);

    void setAxisTitles(const QString& x, const QString& y);
    /// Short symbols such as "h" and "%", put behind each number.
    void setUnits(const QString& x, const QString& y);
    void setData(HistogramBins bins, QList<ChartMarker> markers = {});
    [[nodiscard]] const HistogramBins& bins() const { return m_bins; }
    [[nodiscard]] const QList<ChartMarker>& markers() const { return m_markers; }

private:
    void redraw();
    void addBins();
    [[nodiscard]] QString hoverText(double x) const;

    HistogramBins m_bins;
    QList<ChartMarker> m_markers;
    QString m_xUnit;
    QString m_yUnit;
    ChartView* m_view;
    QValueAxis* m_xAxis;
    QValueAxis* m_yAxis;
};

} // namespace panelplan
