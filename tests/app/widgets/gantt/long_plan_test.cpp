#include "app/render/chart/text.h"
#include "app/widgets/gantt/overview_strip.h"
#include "tests/app/support/gestures.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QPaintEngine>
#include <QPainter>

using namespace panelplan;
using namespace panelplan::test;

namespace {

/// A device that notes what is written on it and where, and the lines drawn in one colour.
class ChartRecorder : public QPaintDevice, private QPaintEngine {
public:
    explicit ChartRecorder(const GanttView& view, const QColor& lineColor = {})
        : QPaintEngine(AllFeatures), m_model(*view.viewport()), m_lineColor(lineColor) {
        QPainter recording(this);
        recording.setFont(view.font());
        paintGantt(recording, *view.chart(), view.chartLayout(), ChartColors::paper(), view.marks());
    }

    QList<std::pair<QString, QRectF>> texts;
    QList<QRectF> strokes;

    [[nodiscard]] QPaintEngine* paintEngine() const override { return const_cast<ChartRecorder*>(this); }

private:
    using QPaintEngine::drawLines;
    using QPaintEngine::drawPolygon;

    [[nodiscard]] int metric(PaintDeviceMetric which) const override {
        if (which == PdmDevicePixelRatio || which == PdmDevicePixelRatioScaled)
            return which == PdmDevicePixelRatio ? 1 : qRound(devicePixelRatioFScale());
        return which == PdmWidth || which == PdmHeight ? m_model.width() : m_model.logicalDpiY();
    }
    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    [[nodiscard]] Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawLines(const QLineF* lines, int count) override {
        for (int index = 0; index < count && painter()->pen().color() == m_lineColor; ++index)
            strokes << QRectF(lines[index].p1(), lines[index].p2()).normalized().adjusted(-0.1, -0.1, 0.1, 0.1);
    }
    void drawTextItem(const QPointF& at, const QTextItem& item) override {
        const QRectF letters(at.x(), at.y() - 0.7 * item.ascent(), item.width(), 0.7 * item.ascent());
        texts.append({item.text(), painter()->transform().mapRect(letters)});
    }

    const QWidget& m_model;
    QColor m_lineColor;
};

} // namespace

class LongPlanTest : public QObject {
    Q_OBJECT

    static Project lineOf(int blocks, bool calendar = true) {
        return randomProject(2, {.blocks = blocks, .everyRule = false, .calendar = calendar});
    }

    void show(const Project& project, std::optional<Minutes> now = {}) {
        m_view = std::make_unique<GanttView>();
        m_view->setPlan(planAsEntered(project));
        m_view->setNow(now);
        m_view->resize(1100, 420);
        m_view->show();
        QVERIFY(QTest::qWaitForWindowExposed(m_view.get()));
        QApplication::processEvents();
    }

    [[nodiscard]] OverviewStrip* strip() const { return m_view->findChild<OverviewStrip*>(); }
    [[nodiscard]] Interval shown() const { return m_view->chartLayout().visibleTime(); }
    [[nodiscard]] Minutes finish() const { return m_view->plan()->score.makespan; }

    [[nodiscard]] int barsInSight() const {
        int count = 0;
        for (const int block : m_view->plan()->schedule.order)
            count += m_view->chartLayout().barsRect().intersects(m_view->barRect({block, 0})) ? 1 : 0;
        return count;
    }

    std::unique_ptr<GanttView> m_view;

private slots:
    void cleanup() { m_view.reset(); }

    void aShortPlanOpensWholeAndFillsTheHeight() {
        show(lineOf(12));
        QVERIFY(!strip()->isVisible());
        QVERIFY(shown().to >= finish());
        QVERIFY(m_view->viewport()->height() - m_view->chartLayout().rowTop(4) < 4);
    }

    void aLongPlanOpensOnItsFirstDays() {
        show(lineOf(200));
        QVERIFY(strip()->isVisible());
        QVERIFY(strip()->height() < 2.2 * lineHeight(m_view->font()));
        QCOMPARE(shown().from, 0);
        QVERIFY(barsInSight() > 5 && barsInSight() < 40);
        QTest::keyClick(m_view.get(), Qt::Key_0);
        QTRY_VERIFY(!strip()->isVisible());
        QCOMPARE(barsInSight(), 200);
        QTest::keyClick(m_view.get(), Qt::Key_1);
        QVERIFY(barsInSight() < 40);
    }

    void aRunningLineOpensAtNowAndFollowsIt() {
        show(lineOf(200), 20'000);
        QVERIFY(shown().from < 20'000 && 20'000 < shown().from + (shown().to - shown().from) / 4);
        QTest::keyClick(m_view.get(), Qt::Key_Plus);
        m_view->setNow(40'000);
        QVERIFY(shown().from < 40'000 && 40'000 < shown().to);
    }

    void theStripMovesAlongThePlanByMouse() {
        show(lineOf(200, false));
        const QPoint middle((qRound(m_view->chartLayout().labelWidth) + strip()->width()) / 2, 10);
        QTest::mousePress(strip(), Qt::LeftButton, {}, middle);
        QVERIFY(shown().from < finish() / 2 && finish() / 2 < shown().to);
        QVERIFY(strip()->frame().contains(middle));
        QTest::mouseMove(strip(), {strip()->width() + 50, 10});
        QTest::mouseRelease(strip(), Qt::LeftButton);
        QVERIFY(shown().to >= finish());

        const Interval before = shown();
        m_view->setPlan(planAsEntered(m_view->plan()->project));
        QCOMPARE(shown(), before);
    }

    void keysMoveAlongThePlanAndBlockRowsFollow() {
        show(lineOf(200));
        m_view->setRowMode(RowMode::Blocks);
        const Minutes pageEnd = shown().to;
        QTest::keyClick(m_view.get(), Qt::Key_PageDown);
        QVERIFY(shown().from > pageEnd * 3 / 4);
        QVERIFY(barsInSight() > 5);
        QTest::keyClick(strip(), Qt::Key_End);
        QVERIFY(shown().to >= finish());
        QVERIFY(barsInSight() > 5);
        const Minutes last = shown().from;
        QTest::keyClick(strip(), Qt::Key_Left);
        QVERIFY(shown().from < last);
        QTest::keyClick(strip(), Qt::Key_Home);
        QCOMPARE(shown().from, 0);
    }

    void narrowBarsTellSisterHullsApart() {
        Project project{.stations = {{"S1"}}};
        for (int row = 0; row < 20; ++row)
            project.blocks.append(
                {.id = QString("%1-%2S").arg(2041 + row % 2).arg(101 + row / 2), .hours = {{"S1", 1}}});
        show(project);
        const double line = lineHeight(m_view->font());
        for (const auto& [height, label] : {std::pair(10, "2042"), std::pair(3, "2-103S")}) {
            m_view->setFixedSize(qRound(72 * line), qRound((height + 0.4) * line));
            QApplication::processEvents();
            QStringList written;
            for (const auto& [text, rect] : ChartRecorder(*m_view).texts)
                written << (m_view->barRect({5, 0}).contains(rect.center()) ? text : QString());
            QVERIFY2(written.contains(label), qPrintable(written.join(u' ')));
        }
    }

    void theCriticalPathCrossesNoLabel() {
        show(lineOf(12));
        m_view->setCriticalPathShown(true);
        const ChartRecorder painted(*m_view, ChartColors::paper().critical);
        QVERIFY(painted.strokes.size() > 5);
        for (const auto& [text, rect] : painted.texts) {
            for (const QRectF& stroke : painted.strokes)
                QVERIFY2(!stroke.intersects(rect), qPrintable(text));
        }
    }

    void nowCoversNoLabel() {
        show(lineOf(12));
        const qsizetype labels = ChartRecorder(*m_view).texts.size();
        for (Minutes now = 1; now < finish(); now += 97) {
            m_view->setNow(now);
            const ChartRecorder painted(*m_view, ChartColors::paper().now);
            QCOMPARE(painted.texts.size(), labels + 1);
            const QList<QRectF> covered = painted.strokes + QList{painted.texts.last().second};
            for (const auto& [text, rect] : painted.texts.first(labels)) {
                for (const QRectF& cover : covered)
                    QVERIFY2(!cover.intersects(rect), qPrintable(text));
            }
        }
    }
};

PANELPLAN_TEST(LongPlanTest);
#include "long_plan_test.moc"
