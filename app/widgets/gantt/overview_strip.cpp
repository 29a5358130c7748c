#include "app/widgets/gantt/overview_strip.h"

#include "app/render/chart/axis_marks.h"
#include "app/render/chart/text.h"
#include "app/widgets/gantt/gantt_view.h"
#include "core/base/wall_time.h"

#include <QMouseEvent>
#include <QPainter>

namespace panelplan {
namespace {

constexpr double kNarrowestFrame = 8;

/// Days, or else Mondays so many weeks apart that their dates have room.
std::vector<AxisCell> overviewDates(const TimeScale& scale, double right, double line) {
    const WorkCalendar& calendar = *scale.axis.calendar();
    const QDate first = calendar.startTime(0).date();
    const QDate last = calendar.endTime(scale.minuteAt(right)).date();
    const auto days = static_cast<double>(first.daysTo(last) + 1);
    const bool hasYears = days > 365;
    const double daysPerLabel = days * (hasYears ? 7 : 4.5) * line / right;
    const qint64 step = daysPerLabel <= 1 ? 1 : 7 * std::llround(std::ceil(daysPerLabel / 7));
    //: Date formats in the notation of QDate::toString.
    const QString format = hasYears ? OverviewStrip::tr("d MMM yyyy") : OverviewStrip::tr("d MMM");
    const auto xOfDay = [&](QDate date) { return scale.xOf(scale.axis.positionOf(wallTime(date))); };
    std::vector<AxisCell> cells;
    for (QDate date = first.addDays(step == 1 ? 0 : 1 - first.dayOfWeek()); date <= last; date = date.addDays(step))
        cells.push_back(
            {xOfDay(date), xOfDay(date.addDays(step)), {QLocale().toString(std::max(date, first), format)}});
    return cells;
}

void paintOverviewDates(QPainter& painter, const QRectF& rect, const TimeScale& scale, const ChartColors& colors) {
    const double line = lineHeight(painter.font());
    painter.setPen(colors.faintText);
    for (const AxisCell& cell : scale.axis.calendar() ? overviewDates(scale, rect.right(), line)
                                                      : axisMarks(scale, rect.right(), 1.6 * line).lower) {
        painter.fillRect(QRectF(std::round(cell.left), rect.top(), 1, rect.height()), colors.grid);
        const double left = std::max(cell.left, rect.left()) + 0.35 * line;
        const QRectF place(left, rect.top(), std::min(cell.right, rect.right()) - left, rect.height());
        drawLine(painter, place, firstFitting(painter, cell.labels, place.width()));
    }
}

/// Each block from the finish before it to its own, underlined if it is late.
void paintOverviewBlocks(QPainter& painter, const QRectF& rect, const TimeScale& scale, const GanttChart& chart,
                         const ChartColors& colors) {
    const Schedule& schedule = chart.plan().schedule;
    std::vector<int> blocks = schedule.order;
    std::ranges::sort(blocks, {}, [&](int block) { return schedule.finishOf(block); });
    const bool byTeam = chart.colorKey().by().kind == ColorBy::Kind::Team;
    double from = rect.left();
    for (const int block : blocks) {
        const VisitRef last{block, schedule.stationCount - 1};
        const double to = std::ceil(scale.endX(schedule.finishOf(block)));
        const bool isPlain = byTeam || chart.colorKey().groups().empty();
        painter.fillRect(QRectF(from, rect.top(), to - from, 0.6 * rect.height()),
                         isPlain ? colors.nextWork : chart.fillOf(last, colors));
        if (chart.lateness(block) > 0) {
            const double left = std::min(from, to - 2);
            painter.fillRect(QRectF(left, rect.top() + 0.6 * rect.height(), to - left, 0.4 * rect.height()),
                             colors.late);
        }
        from = to;
    }
}

} // namespace

OverviewStrip::OverviewStrip(GanttView& view) : QScrollBar(Qt::Horizontal), m_view(view) {
    setObjectName("overviewStrip");
    setAccessibleName(tr("Overview of the whole plan"));
    setToolTip(tr("Click or drag to move along the plan (Page Up, Page Down)"));
    setFocusPolicy(Qt::TabFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setCursor(Qt::PointingHandCursor);
    connect(&view, &GanttView::chartChanged, this, [this] { m_picture = {}; });
    for (const auto signal : {&GanttView::chartChanged, &GanttView::layoutChanged, &GanttView::selectionChanged})
        connect(&view, signal, this, qOverload<>(&QWidget::update));
}

QSize OverviewStrip::sizeHint() const {
    return {QScrollBar::sizeHint().width(), qRound(1.55 * lineHeight(m_view.font())) + 5};
}

QRectF OverviewStrip::track() const {
    return QRectF(rect()).adjusted(m_view.chartLayout().labelWidth, 3, -2, -2);
}

double OverviewStrip::xOf(double position) const {
    return track().left() + track().width() * position / std::max(1.0, m_view.axisLength());
}

QRectF OverviewStrip::frame() const {
    const double pixelsPerStep = track().width() / (static_cast<double>(maximum()) + pageStep());
    const double length = std::max(kNarrowestFrame, pageStep() * pixelsPerStep);
    return {track().left() + (track().width() - length) * value() / std::max(1, maximum()), track().top(), length,
            track().height()};
}

void OverviewStrip::drawPicture() {
    const QRectF whole(QPointF(), track().size());
    const QSize pixels = (whole.size() * devicePixelRatioF()).toSize();
    if (m_picture.size() == pixels && m_pictureLength == m_view.axisLength())
        return;
    const ChartColors colors = ChartColors::of(m_view.palette());
    m_pictureLength = m_view.axisLength();
    m_picture = QPixmap(pixels);
    m_picture.setDevicePixelRatio(devicePixelRatioF());
    m_picture.fill(colors.background);
    QPainter painter(&m_picture);
    QFont small = m_view.font();
    small.setPointSizeF(0.9 * QFontInfo(small).pointSizeF());
    painter.setFont(small);
    const TimeScale scale{m_view.chart()->axis(), 0, 0, whole.width() / m_pictureLength};
    const double split = std::round(0.65 * whole.height());
    paintOverviewDates(painter, {0, 0, whole.width(), split}, scale, colors);
    paintOverviewBlocks(painter, whole.adjusted(0, split, 0, 0), scale, *m_view.chart(), colors);
}

void OverviewStrip::paintEvent(QPaintEvent* /*event*/) {
    const ChartColors colors = ChartColors::of(m_view.palette());
    QPainter painter(this);
    painter.fillRect(rect(), colors.background);
    if (!m_view.chart() || track().isEmpty())
        return;
    drawPicture();
    const QRectF place = track();
    painter.drawPixmap(place.topLeft(), m_picture);
    painter.fillRect(QRectF(0, 0, width(), 1), colors.grid);
    painter.setFont(m_view.font());
    painter.setPen(colors.faintText);
    const double inset = 0.5 * lineHeight(m_view.font());
    const QRectF caption(inset, place.top(), place.left() - 1.2 * inset, place.height());
    drawLine(painter, caption, firstFitting(painter, {tr("Whole plan")}, caption.width()));

    const auto mark = [&](Minutes minute, const QColor& color) {
        painter.fillRect(QRectF(xOf(m_view.chart()->axis().startOf(minute)) - 1, place.top(), 2, place.height()),
                         color);
    };
    if (const Minutes now = m_view.now(); now > 0)
        mark(now, colors.now);
    if (const VisitRef selected = m_view.marks().selected; selected.isValid())
        mark(m_view.plan()->schedule.at(selected.block, selected.station).start, colors.text);
    QColor accent = palette().color(QPalette::Active, QPalette::Highlight);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(hasFocus() ? colors.text : accent, hasFocus() ? 2.5 : 1.5));
    accent.setAlphaF(0.16F);
    painter.setBrush(accent);
    painter.drawRoundedRect(frame().adjusted(0, -0.5, 0, 0.5), 3, 3);
}

void OverviewStrip::changeEvent(QEvent* event) {
    QScrollBar::changeEvent(event);
    m_picture = {};
}

void OverviewStrip::moveFrameTo(double left) {
    const double room = std::max(1.0, track().width() - frame().width());
    setSliderPosition(qRound(maximum() * std::clamp((left - track().left()) / room, 0.0, 1.0)));
}

void OverviewStrip::mousePressEvent(QMouseEvent* event) {
    const double x = event->position().x();
    if (event->button() != Qt::LeftButton)
        return;
    if (x < track().left())
        return m_view.zoomToFit();
    const QRectF shown = frame();
    m_grip = x >= shown.left() && x <= shown.right() ? x - shown.left() : shown.width() / 2;
    setSliderDown(true);
    moveFrameTo(x - m_grip);
}

void OverviewStrip::mouseMoveEvent(QMouseEvent* event) {
    if (isSliderDown())
        moveFrameTo(event->position().x() - m_grip);
}

void OverviewStrip::mouseReleaseEvent(QMouseEvent* /*event*/) {
    setSliderDown(false);
}

void OverviewStrip::keyPressEvent(QKeyEvent* event) {
    // A scroll bar turns its keys round, which suits only an upright one.
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)
        triggerAction(event->key() == Qt::Key_Left ? SliderSingleStepSub : SliderSingleStepAdd);
    else
        QScrollBar::keyPressEvent(event);
}

} // namespace panelplan
