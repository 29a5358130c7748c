#include "app/render/chart/symbols.h"

#include <QPainter>

namespace panelplan {
namespace {

/// Diagonal lines, cut to the rectangle by arithmetic: a clip path for each bar would be slow and swell a PDF.
void hatch(QPainter& painter, const QRectF& rect, double spacing, bool rising) {
    QList<QLineF> lines;
    const int count = qRound((rect.width() + rect.height()) / spacing);
    for (int index = 0; index < count; ++index) {
        const double offset = (index + 0.5) * spacing - rect.height();
        const double from = std::max(0.0, -offset);
        const double to = std::min(rect.height(), rect.width() - offset);
        const auto point = [&](double along) {
            return QPointF(rect.left() + offset + along, rising ? rect.bottom() - along : rect.top() + along);
        };
        lines.append({point(from), point(to)});
    }
    painter.drawLines(lines);
}

void paintPattern(QPainter& painter, Symbol symbol, const QRectF& rect, const ChartColors& colors, double line) {
    const QColor color = colorOf(symbol, colors);
    if (rect.width() < 0.25 * line) {
        painter.fillRect(rect, color);
        return;
    }
    painter.fillRect(rect, colors.faded(color, symbol == Symbol::Closed ? 0.16 : 0.38));
    painter.setPen(QPen(color, line * (symbol == Symbol::Closed ? 0.05 : 0.1), Qt::SolidLine, Qt::FlatCap));
    if (symbol == Symbol::WaitOther)
        painter.drawLine(QLineF(rect.left(), rect.center().y(), rect.right(), rect.center().y()));
    if (symbol == Symbol::WaitParts || symbol == Symbol::Closed)
        hatch(painter, rect, line * (symbol == Symbol::Closed ? 0.5 : 0.36), true);
    if (symbol == Symbol::Closed)
        hatch(painter, rect, line * 0.5, false);
    if (symbol == Symbol::WaitTeam) {
        QList<QLineF> posts;
        const double spacing = line * 0.24;
        for (int index = 0; (index + 0.5) * spacing < rect.width(); ++index) {
            const double x = rect.left() + (index + 0.5) * spacing;
            posts.append({x, rect.top(), x, rect.bottom()});
        }
        painter.drawLines(posts);
    }
}

void paintPin(QPainter& painter, QPointF middle, double radius, const ChartColors& colors) {
    painter.setPen(QPen(colors.background, 0.12 * radius));
    painter.setBrush(colors.text);
    painter.drawEllipse(middle, radius, radius);
    const auto at = [&](double x, double y) { return middle + radius * QPointF(x, y); };
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors.background);
    painter.drawPolygon(QPolygonF({at(-0.32, -0.62), at(0.32, -0.62), at(0.2, -0.1), at(0.5, 0.22), at(0.1, 0.22),
                                   at(0, 0.8), at(-0.1, 0.22), at(-0.5, 0.22), at(-0.2, -0.1)}));
}

/// A warning sign.
void paintBreach(QPainter& painter, const QRectF& rect, const ChartColors& colors) {
    const auto at = [&](double x, double y) { return rect.center() + rect.height() / 2 * QPointF(x, y); };
    painter.setPen(QPen(colors.background, 0.07 * rect.height()));
    painter.setBrush(colors.late);
    painter.drawPolygon(QPolygonF({at(0, -1.1), at(1.15, 1), at(-1.15, 1)}));
    painter.fillRect(QRectF(at(-0.11, -0.4), at(0.11, 0.35)), colors.background);
    painter.fillRect(QRectF(at(-0.11, 0.52), at(0.11, 0.76)), colors.background);
}

} // namespace

Symbol symbolOf(Activity activity) {
    switch (activity) {
    case Activity::WaitingForParts:
        return Symbol::WaitParts;
    case Activity::WaitingForTeam:
        return Symbol::WaitTeam;
    case Activity::Waiting:
        return Symbol::WaitOther;
    case Activity::Blocked:
        return Symbol::Blocked;
    case Activity::Paused:
        return Symbol::Paused;
    case Activity::Queued:
        return Symbol::Queued;
    case Activity::HeldBack:
        return Symbol::HeldBack;
    case Activity::Working:
        break;
    }
    return Symbol::Work;
}

QColor colorOf(Symbol symbol, const ChartColors& colors) {
    switch (symbol) {
    case Symbol::Work:
        return colors.nextWork;
    case Symbol::Stock:
    case Symbol::DayLoad:
        return colors.faded(colors.nextWork, 0.22);
    case Symbol::Paused:
        return colors.faded(colors.nextWork, 0.6);
    case Symbol::Queued:
        return colors.queued;
    case Symbol::OffShift:
        return colors.faded(colors.text, 0.16);
    case Symbol::WaitParts:
        return colors.waitParts;
    case Symbol::WaitTeam:
        return colors.waitTeam;
    case Symbol::WaitOther:
    case Symbol::HeldBack:
        return colors.waitOther;
    case Symbol::Blocked:
        return colors.blocked;
    case Symbol::Closed:
    case Symbol::Ghost:
        return colors.closed;
    case Symbol::TimeOff:
        return colors.timeOff;
    case Symbol::Late:
    case Symbol::Breach:
        return colors.late;
    case Symbol::Critical:
        return colors.critical;
    case Symbol::Due:
    case Symbol::Pin:
        break;
    }
    return colors.text;
}

void paintSymbol(QPainter& painter, Symbol symbol, const QRectF& rect, const ChartColors& colors, double line) {
    const QColor color = colorOf(symbol, colors);
    const QPointF middle = rect.center();
    const double radius = rect.height() / 2;
    switch (symbol) {
    case Symbol::Work:
    case Symbol::Blocked:
    case Symbol::TimeOff:
    case Symbol::Queued:
    case Symbol::OffShift:
        painter.fillRect(rect, color);
        break;
    case Symbol::Paused:
        painter.fillRect(rect, colors.faded(color, 0.2));
        for (const double top : {rect.top(), rect.bottom() - 0.08 * line})
            painter.fillRect(QRectF(rect.left(), top, rect.width(), 0.08 * line), color);
        break;
    case Symbol::HeldBack:
        painter.setPen(QPen(color, 0.14 * line, Qt::DotLine, Qt::FlatCap));
        painter.drawLine(QLineF(rect.left(), middle.y(), rect.right(), middle.y()));
        break;
    case Symbol::Breach:
        paintBreach(painter, rect, colors);
        break;
    case Symbol::DayLoad:
        painter.fillRect(rect.adjusted(0, 0.3 * rect.height(), 0, 0), color);
        painter.fillRect(QRectF(rect.topLeft(), QSizeF(rect.width(), 0.08 * line)), colors.nextWork);
        break;
    case Symbol::WaitParts:
    case Symbol::WaitTeam:
    case Symbol::WaitOther:
    case Symbol::Closed:
        paintPattern(painter, symbol, rect, colors, line);
        break;
    case Symbol::Ghost:
    case Symbol::Critical:
        painter.setPen(QPen(color, line * (symbol == Symbol::Ghost ? 0.06 : 0.12)));
        painter.setBrush(symbol == Symbol::Ghost ? QBrush(colors.faded(color, 0.3)) : QBrush());
        painter.drawRoundedRect(rect, line * 0.15, line * 0.15);
        break;
    case Symbol::Due:
    case Symbol::Late:
        painter.setPen(QPen(symbol == Symbol::Due ? color : colors.background, line * 0.07));
        painter.setBrush(symbol == Symbol::Due ? colors.background : color);
        painter.drawPolygon(QPolygonF({middle - QPointF(radius, 0), middle - QPointF(0, radius),
                                       middle + QPointF(radius, 0), middle + QPointF(0, radius)}));
        break;
    case Symbol::Stock:
        painter.setPen(QPen(colors.nextWork, line * 0.07));
        painter.setBrush(color);
        painter.drawPolygon(QPolygonF({rect.bottomLeft(), rect.topRight(), rect.bottomRight()}));
        break;
    case Symbol::Pin:
        paintPin(painter, middle, radius, colors);
        break;
    }
}

} // namespace panelplan
