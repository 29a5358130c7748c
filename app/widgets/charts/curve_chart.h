#pragma once

#include <QWidget>

#include <optional>

class QValueAxis;

namespace panelplan {

class ChartView;

struct Curve {
    QString name;
    QList<QPointF> points;    ///< By rising x.
    bool stepped = false;     ///< Each value holds until the next point, as a best so far does.
    bool isReference = false; ///< Drawn dashed and grey, as a bound is.
};

/// Named curves with a legend. Hovering shows their values, the wheel zooms, dragging pans and a double click shows
/// everything again. The value axis fits what is in view.
class CurveChart : public QWidget {
    Q_OBJECT

public:
    explicit CurveChart(QWidget* parent = nullptr);

    void setAxisTitles(const QString& x, const QString& y);
    /// Short symbols such as "s" and "h", put behind each number.
    void setUnits(const QString& x, const QString& y);
    /// The top by default; `Qt::AlignRight` suits a low chart.
    void setLegendSide(Qt::Alignment side);
    void setLegendShown(bool shown);
    /// Unless zoomed, the value axis leaves out this share at the start, whose steep fall would flatten all the rest.
    void setOpeningLeftOut(double share) { m_opening = share; }
    /// Cheap enough to call ten times a second. The zoom stays, unless there are no curves.
    void setCurves(QList<Curve> curves);
    [[nodiscard]] const QList<Curve>& curves() const { return m_curves; }

    struct Span {
        double from = 0;
        double to = 0;
    };
    /// The part of the x axis in view.
    [[nodiscard]] Span shownSpan() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void redraw();
    void fitAxes();
    void zoomTo(double from, double width);
    [[nodiscard]] Span wholeSpan() const;
    [[nodiscard]] QString hoverText(double x) const;

    QList<Curve> m_curves;
    QString m_xUnit;
    QString m_yUnit;
    std::optional<Span> m_zoom;
    double m_opening = 0;
    double m_dragX = 0;
    ChartView* m_view;
    QValueAxis* m_xAxis;
    QValueAxis* m_yAxis;
};

} // namespace panelplan
