#pragma once

#include <QWidget>

class QBarCategoryAxis;
class QValueAxis;

namespace panelplan {

class ChartView;

struct BarSeries {
    QString name;
    QList<double> values; ///< By category.
};

/// Lying bars, so that long names fit: a group for each category from the top down, a colour for each series.
/// Hovering shows a group's values. There is a legend if there are several series.
class BarChart : public QWidget {
    Q_OBJECT

public:
    explicit BarChart(QWidget* parent = nullptr);

    void setAxisTitle(const QString& title);
    /// A short symbol such as "h" or "%", put behind each number.
    void setUnit(const QString& unit);
    /// Whether the series of a category lie end to end rather than side by side.
    void setStacked(bool stacked);
    void setData(QStringList categories, QList<BarSeries> series);
    [[nodiscard]] const QStringList& categories() const { return m_categories; }
    [[nodiscard]] const QList<BarSeries>& series() const { return m_series; }

private:
    void redraw();
    [[nodiscard]] QString hoverText(double y) const;

    QStringList m_categories;
    QList<BarSeries> m_series;
    QString m_unit;
    bool m_stacked = false;
    ChartView* m_view;
    QValueAxis* m_valueAxis;
    QBarCategoryAxis* m_categoryAxis;
};

} // namespace panelplan
