#include "app/pages/replan/placing_board.h"

#include "app/render/chart/text.h"
#include "app/widgets/style/theme.h"

#include <QApplication>
#include <QDrag>
#include <QDropEvent>
#include <QMimeData>
#include <QPainter>
#include <QToolTip>

namespace panelplan {
namespace {

constexpr const char* kPlacedBlockType = "application/x-panelplan-block";

} // namespace

PlacingBoard::PlacingBoard() {
    setObjectName("placingBoard");
    setAccessibleName(tr("The line"));
    setFocusPolicy(Qt::StrongFocus);
    setAcceptDrops(true);
}

void PlacingBoard::setLine(const Project& project, const QList<Placement>& placements) {
    m_project = project;
    m_boxes.clear();
    for (const LinePlace& place : placesOf(project)) {
        const bool isBeside = !m_boxes.isEmpty() && m_boxes.last().place.station == place.station &&
                              m_boxes.last().place.isQueue == place.isQueue;
        m_boxes.append({place, isBeside ? m_boxes.last().lane + 1 : 0});
    }
    // Those whose lane is not recorded take what the others leave.
    for (const bool hasLane : {true, false}) {
        for (const Placement& placement : placements) {
            if (placement.place.lane.isEmpty() != hasLane)
                put(placement);
        }
    }
    setCurrent(m_current);
    updateGeometry();
}

void PlacingBoard::put(const Placement& placement) {
    const LinePlace& place = placement.place;
    Box* emptiest = nullptr;
    for (Box& box : m_boxes) {
        const bool fits = box.place.station == place.station && box.place.isQueue == place.isQueue &&
                          (place.lane.isEmpty() || box.place.lane == place.lane);
        if (fits && (!emptiest || box.blocks.size() < emptiest->blocks.size()))
            emptiest = &box;
    }
    if (emptiest)
        emptiest->blocks.append(placement);
}

QMimeData* PlacingBoard::dragDataOf(const QString& block) {
    auto* carried = new QMimeData;
    carried->setData(kPlacedBlockType, block.toUtf8());
    return carried;
}

QString PlacingBoard::draggedBlock(const QMimeData& carried) {
    return QString::fromUtf8(carried.data(kPlacedBlockType));
}

LayoutDrawing PlacingBoard::drawing() const {
    return {m_project, font(), static_cast<double>(width()), LayoutDrawing::Purpose::Blocks};
}

QSize PlacingBoard::minimumSizeHint() const {
    const LayoutDrawing layout = drawing();
    return {qCeil(layout.leastWidth()), qCeil(layout.height())};
}

QRectF PlacingBoard::rectIn(const LayoutDrawing& layout, const Box& box) {
    return box.place.isQueue ? layout.queueOf(box.place.station, box.lane) : layout.boxOf(box.place.station, box.lane);
}

QRectF PlacingBoard::rectOf(const LinePlace& place) const {
    return rectIn(drawing(), *std::ranges::find(m_boxes, place, &Box::place));
}

int PlacingBoard::boxAt(const QPointF& point) const {
    const LayoutDrawing layout = drawing();
    for (int box = 0; box < m_boxes.size(); ++box) {
        if (rectIn(layout, m_boxes[box]).contains(point))
            return box;
    }
    return -1;
}

QString PlacingBoard::describe(const Box& box) const {
    QStringList lines{placeName(m_project, box.place)};
    for (const Placement& placement : box.blocks)
        lines << tr("%1: %2").arg(placement.block, placementStateText(placement.state));
    return lines.join(u'\n');
}

QStringList PlacingBoard::linesOf(const Box& box) const {
    if (box.blocks.isEmpty() && box.place.isQueue) {
        const int places = m_project.stations[box.place.station].waiting;
        return {tr("Queue"), places == kUnlimitedPlaces ? QString(u'∞') : tr("up to %L1").arg(places)};
    }
    if (box.blocks.isEmpty())
        return {box.place.lane};
    const Placement& first = box.blocks.first();
    if (box.blocks.size() > 1)
        return {first.block,
                box.blocks.size() == 2 ? box.blocks.last().block : tr("%L1 more").arg(box.blocks.size() - 1)};
    if (box.place.isQueue)
        return {first.block};
    return {first.block,
            first.hoursToGo > 0 ? tr("%L1 h left").arg(first.hoursToGo, 0, 'g', 3) : placementStateText(first.state)};
}

void PlacingBoard::paintBox(QPainter& painter, const QRectF& rect, const Box& box, const ChartColors& colors) const {
    const bool isEmpty = box.blocks.isEmpty();
    const bool works = !isEmpty && box.blocks.first().state == Placement::State::UnderWay;
    const QColor hue = box.place.isQueue ? colors.waitParts : colors.work;
    painter.setPen(QPen(hue, 1.2, isEmpty ? Qt::DashLine : Qt::SolidLine));
    painter.setBrush(colors.faded(hue, works ? 1 : isEmpty ? 0.04 : 0.25));
    painter.drawRoundedRect(rect, 4, 4);
    painter.setPen(works ? colors.onWork : isEmpty ? colors.faintText : colors.text);
    const double line = lineHeight(font());
    const QStringList lines = linesOf(box);
    QRectF row(rect.left() + 2, rect.center().y() - line * static_cast<double>(lines.size()) / 2, rect.width() - 4,
               line);
    for (const QString& text : lines) {
        // Ids differ in their ends.
        const bool isId = std::ranges::count(box.blocks, text, &Placement::block) > 0;
        drawLine(painter, row, isId ? fontMetrics().elidedText(text, Qt::ElideLeft, qFloor(row.width())) : text,
                 Qt::AlignHCenter);
        row.translate(0, line);
    }
}

void PlacingBoard::paintEvent(QPaintEvent* /*event*/) {
    const ChartColors colors = ChartColors::of(palette());
    const LayoutDrawing layout = drawing();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    layout.paint(painter, colors);
    for (const Box& box : std::as_const(m_boxes))
        paintBox(painter, rectIn(layout, box), box, colors);
    if (hasFocus() && !m_boxes.isEmpty()) {
        painter.setPen(QPen(palette().color(QPalette::Highlight), 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(rectIn(layout, m_boxes[m_current]).adjusted(-3, -3, 3, 3), 6, 6);
    }
}

bool PlacingBoard::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    if (const int box = boxAt(help->pos()); box >= 0)
        QToolTip::showText(help->globalPos(), plainTooltip(describe(m_boxes[box])), this,
                           rectOf(m_boxes[box].place).toRect());
    return true;
}

void PlacingBoard::setCurrent(int box) {
    m_current = std::max(0, std::min(box, static_cast<int>(m_boxes.size()) - 1));
    setAccessibleDescription(m_boxes.isEmpty() ? QString() : describe(m_boxes[m_current]));
    update();
}

void PlacingBoard::chooseCurrent() {
    // A copy, as those who listen may edit the line.
    const Box box = m_boxes[m_current];
    if (box.blocks.size() < (box.place.isQueue ? m_project.stations[box.place.station].waiting : 1))
        emit placeChosen(box.place);
    else
        emit blockChosen(box.blocks.first().block);
}

void PlacingBoard::mousePressEvent(QMouseEvent* event) {
    m_pressedAt.reset();
    if (const int box = boxAt(event->position()); box >= 0 && event->button() == Qt::LeftButton) {
        setCurrent(box);
        m_pressedAt = event->position();
    }
}

void PlacingBoard::mouseMoveEvent(QMouseEvent* event) {
    if (!m_pressedAt || (event->position() - *m_pressedAt).manhattanLength() < QApplication::startDragDistance())
        return;
    const QPointF grip = *std::exchange(m_pressedAt, std::nullopt);
    const Box box = m_boxes.value(m_current);
    if (box.blocks.isEmpty())
        return;
    const QRectF rect = rectOf(box.place);
    const bool isSecond = box.blocks.size() == 2 && grip.y() > rect.center().y();
    auto* drag = new QDrag(this);
    drag->setMimeData(dragDataOf(box.blocks[isSecond ? 1 : 0].block));
    drag->setPixmap(grab(rect.toRect()));
    drag->setHotSpot((grip - rect.topLeft()).toPoint());
    drag->exec(Qt::CopyAction);
}

void PlacingBoard::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (std::exchange(m_pressedAt, std::nullopt) && !m_boxes.isEmpty())
        chooseCurrent();
}

void PlacingBoard::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (m_boxes.isEmpty())
        return QWidget::keyPressEvent(event);
    if (key == Qt::Key_Right || key == Qt::Key_Down || key == Qt::Key_Left || key == Qt::Key_Up) {
        setCurrent(m_current + (key == Qt::Key_Right || key == Qt::Key_Down ? 1 : -1));
        emit cursorMoved(rectOf(m_boxes[m_current].place).center().toPoint());
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space) {
        chooseCurrent();
    } else if (key == Qt::Key_Delete && !m_boxes[m_current].blocks.isEmpty()) {
        emit removalRequested(QString(m_boxes[m_current].blocks.last().block));
    } else {
        QWidget::keyPressEvent(event);
    }
}

void PlacingBoard::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!draggedBlock(*event->mimeData()).isEmpty());
}

void PlacingBoard::dragMoveEvent(QDragMoveEvent* event) {
    const int box = boxAt(event->position());
    event->setAccepted(box >= 0);
    if (box >= 0) {
        setFocus();
        setCurrent(box);
    }
}

void PlacingBoard::dropEvent(QDropEvent* event) {
    if (const int box = boxAt(event->position()); box >= 0) {
        event->accept();
        emit dropped(draggedBlock(*event->mimeData()), LinePlace(m_boxes[box].place));
    }
}

} // namespace panelplan
