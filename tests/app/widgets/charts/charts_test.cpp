#include "app/widgets/charts/curve_chart.h"
#include "app/widgets/charts/histogram_chart.h"
#include "tests/support/registry.h"

#include <QGraphicsView>
#include <QTest>
#include <QTextDocumentFragment>
#include <QToolTip>

namespace panelplan::test {

class ChartsTest : public QObject {
    Q_OBJECT

    static QWidget* shownCanvas(QWidget& chart) {
        chart.resize(600, 400);
        chart.show();
        return QTest::qWaitForWindowExposed(&chart) ? chart.findChild<QGraphicsView*>()->viewport() : nullptr;
    }

    static void move(QWidget* canvas, QPoint point, Qt::MouseButtons buttons = {}) {
        QMouseEvent event(QEvent::MouseMove, point, canvas->mapToGlobal(point), Qt::NoButton, buttons, {});
        QApplication::sendEvent(canvas, &event);
    }

    static QString hover(QWidget* canvas, QPoint point) {
        move(canvas, point);
        return QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText();
    }

private slots:
    void aCurveZoomsPansAndExplainsItself() {
        CurveChart chart;
        chart.setUnits("s", "h");
        chart.setCurves({{.name = "<b>Best", .points = {{0, 90}, {1, 80.5}, {9, 70}, {10, 70}}, .stepped = true}});
        QWidget* canvas = shownCanvas(chart);
        const QPoint middle(300, 200);
        QTRY_VERIFY(hover(canvas, middle).contains("<b>Best: 80.5 h"));

        QWheelEvent wheel(middle, canvas->mapToGlobal(middle), {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(canvas, &wheel);
        chart.setCurves(chart.curves());
        QCOMPARE(chart.shownSpan().to - chart.shownSpan().from, 8.0);
        QTest::mousePress(canvas, Qt::LeftButton, {}, middle);
        move(canvas, {100, 200}, Qt::LeftButton);
        QTest::mouseRelease(canvas, Qt::LeftButton, {}, {100, 200});
        QCOMPARE(chart.shownSpan().from, 2.0);
        QTest::mouseDClick(canvas, Qt::LeftButton, {}, middle);
        QCOMPARE(chart.shownSpan().to - chart.shownSpan().from, 10.0);
    }

    void aHistogramNamesTheBinUnderTheMouse() {
        HistogramChart chart;
        chart.setUnits("h", "%");
        chart.setData({100, 10, {20, 50, 30}}, {{"Plan", 104}});
        QWidget* canvas = shownCanvas(chart);
        QTRY_COMPARE(hover(canvas, {320, 200}), "110 h to 120 h: 50 %");
    }
};

PANELPLAN_TEST(ChartsTest);

} // namespace panelplan::test

#include "charts_test.moc"
