#include "app/render/report/report.h"

#include "app/render/chart/chart_colors.h"
#include "app/render/chart/text.h"
#include "app/render/report/table_layout.h"
#include "core/base/error.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFontMetricsF>
#include <QLocale>
#include <QPageRanges>
#include <QPainter>
#include <QPdfWriter>

namespace panelplan {
namespace {

// In points.
constexpr double kMargin = 32;
constexpr double kHeaderHeight = 24;
constexpr double kFooterHeight = 18;
constexpr double kGap = 10;
constexpr int kBodyTextSize = 9;

Report::Figure textFigure(const QString& text, const QFont& font) {
    return [=](QPainter& painter, const QRectF& rect) {
        painter.setFont(font);
        drawLine(painter, rect, text);
    };
}

void paintHeadline(QPainter& painter, const QRectF& card, const Headline& figure) {
    const ChartColors colors = ChartColors::paper();
    painter.setPen(QPen(colors.grid, 0.5));
    painter.setBrush(colors.stripe);
    painter.drawRoundedRect(card, 4, 4);
    const auto row = [&](double top, double height) {
        return QRectF(card.left() + 8, card.top() + top, card.width() - 16, height);
    };
    const auto draw = [&](const QRectF& rect, const QString& text, int size, bool bold) {
        while (size > Report::kFigureTextSize &&
               QFontMetricsF(paperFont(size, bold)).horizontalAdvance(text) > rect.width())
            --size;
        painter.setFont(paperFont(size, bold));
        painter.setPen(bold ? colors.text : colors.faintText);
        drawLine(painter, rect, text);
    };
    draw(row(5, 12), figure.caption, 8, false);
    draw(row(17, 20), figure.value, 13, true);
    draw(row(37, 12), figure.detail, 8, false);
}

} // namespace

QPageSize::PageSizeId localPaper() {
    const QLocale::Territory territory = QLocale::system().territory();
    const bool letter = territory == QLocale::UnitedStates || territory == QLocale::Canada;
    return letter ? QPageSize::Letter : QPageSize::A4;
}

Report::Report(QString title, PageSetup setup, QString note)
    : m_title(std::move(title)), m_setup(setup), m_note(std::move(note)), m_pages(1) {
    m_body = QRectF(pageLayout().fullRectPoints())
                 .adjusted(kMargin, kMargin + kHeaderHeight, -kMargin, -kMargin - kFooterHeight);
}

QPageLayout Report::pageLayout() const {
    return {QPageSize(m_setup.paper), m_setup.orientation, QMarginsF()};
}

double Report::roomLeft() const {
    return std::max(0.0, m_body.height() - m_used);
}

void Report::newPage() {
    if (const Page& last = m_pages.back(); !last.items.empty())
        m_pages.push_back({last.section, {}, last.masthead, last.masthead ? last.inHandout + 1 : 0});
    const std::optional<Item>& masthead = m_pages.back().masthead;
    m_used = masthead ? masthead->rect.height() : 0;
}

void Report::place(double height, Figure paint, double gapAfter) {
    height = std::min(height, pageRoom());
    if (height > roomLeft() + 0.01)
        newPage();
    m_pages.back().items.push_back({{m_body.left(), m_body.top() + m_used, width(), height}, std::move(paint)});
    m_used += height + gapAfter;
}

void Report::section(const QString& heading) {
    newPage();
    m_pages.back() = {heading};
    m_used = 0;
    place(22, textFigure(heading, paperFont(15, true)), 6);
}

void Report::handout(double height, Figure masthead) {
    newPage();
    m_pages.back() = {.masthead = Item{{m_body.topLeft(), QSizeF(width(), height)}, std::move(masthead)},
                      .inHandout = 1};
    m_used = height;
}

void Report::heading(const QString& text) {
    if (roomLeft() < 80)
        newPage();
    place(16, textFigure(text, paperFont(10, true)), 3);
}

void Report::paragraph(const QString& text) {
    if (text.isEmpty())
        return;
    const QFont font = paperFont(kBodyTextSize);
    const QStringList lines = wrappedLines(text, font, width());
    for (qsizetype line = 0; line < lines.size(); ++line)
        place(1.2 * lineHeight(font), textFigure(lines[line], font), line == lines.size() - 1 ? 0.7 * kGap : 0);
}

void Report::headlines(const QList<Headline>& figures) {
    const qsizetype perRow = figures.size() * 170 <= width() ? figures.size() : (figures.size() + 1) / 2;
    for (qsizetype first = 0; first < figures.size(); first += perRow) {
        const auto paintRow = [row = figures.mid(first, perRow), perRow](QPainter& painter, const QRectF& rect) {
            const double step = (rect.width() + kGap) / static_cast<double>(perRow);
            for (int index = 0; index < row.size(); ++index)
                paintHeadline(painter, {rect.left() + index * step, rect.top(), step - kGap, rect.height()},
                              row[index]);
        };
        place(54, paintRow, kGap);
    }
}

void Report::table(const QList<ReportColumn>& columns, const QList<QStringList>& rows) {
    QList<ReportRow> plain;
    for (const QStringList& cells : rows)
        plain.append({cells});
    styledTable(columns, plain);
}

void Report::styledTable(const QList<ReportColumn>& columns, const QList<ReportRow>& rows) {
    const std::optional<Item>& masthead = m_pages.back().masthead;
    const auto layout = std::make_shared<const TableLayout>(columns, rows, width(),
                                                            pageRoom() - (masthead ? masthead->rect.height() : 0));
    int first = 0;
    do {
        if (layout->heightOf(first, layout->endFitting(first, roomLeft())) > roomLeft())
            newPage();
        const int end = layout->endFitting(first, roomLeft());
        place(
            layout->heightOf(first, end),
            [=](QPainter& painter, const QRectF& rect) { layout->paint(painter, rect.topLeft(), first, end); }, kGap);
        first = end;
    } while (first < rows.size());
}

void Report::figure(double height, Figure paint) {
    place(height, std::move(paint), kGap);
}

QString Report::countInHandout(int page) const {
    if (m_pages[page].inHandout == 0)
        return {};
    int last = page;
    while (last + 1 < pageCount() && m_pages[last + 1].inHandout > 1)
        ++last;
    if (m_pages[last].inHandout == 1)
        return {};
    return QCoreApplication::translate("Report", "Page %1 of %2 of this list")
        .arg(QLocale().toString(m_pages[page].inHandout), QLocale().toString(m_pages[last].inHandout));
}

void Report::paintFrame(QPainter& painter, int page) const {
    const ChartColors colors = ChartColors::paper();
    const double half = width() / 2;
    const QRectF header(m_body.left(), kMargin, width(), 13);
    painter.setFont(paperFont(8, true));
    painter.setPen(colors.text);
    drawLine(painter, header.adjusted(0, 0, -half - kGap, 0), m_title);
    painter.setFont(paperFont(8));
    drawLine(painter, header.adjusted(half, 0, 0, 0), m_pages[page].section + countInHandout(page), Qt::AlignRight);
    painter.fillRect(QRectF(header.left(), header.bottom() + 1, width(), 0.75), colors.work);

    const QRectF footer(m_body.left(), m_body.bottom() + kFooterHeight - 12, width(), 12);
    const QLocale locale;
    painter.setFont(paperFont(kFigureTextSize));
    painter.setPen(colors.faintText);
    drawLine(painter, footer.adjusted(0, 0, -90, 0), m_note);
    drawLine(painter, footer,
             QCoreApplication::translate("Report", "Page %1 of %2")
                 .arg(locale.toString(page + 1), locale.toString(pageCount())),
             Qt::AlignRight);
    if (!m_warning.isEmpty()) {
        painter.setFont(paperFont(kFigureTextSize, true));
        painter.setPen(colors.late);
        drawLine(painter, {header.left(), header.bottom() + 2, width(), 9}, m_warning);
    }
}

void Report::paintPage(QPainter& painter, int page) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintFrame(painter, page);
    painter.setFont(paperFont(kFigureTextSize));
    painter.setPen(ChartColors::paper().text);
    const auto paintItem = [&painter](const Item& item) {
        painter.save();
        item.paint(painter, item.rect);
        painter.restore();
    };
    if (m_pages[page].masthead)
        paintItem(*m_pages[page].masthead);
    std::ranges::for_each(m_pages[page].items, paintItem);
    painter.restore();
}

void Report::print(QPagedPaintDevice& device, const Checkpoint& reached, bool lastPageFirst) const {
    const auto failure = [] { return Error(QCoreApplication::translate("Report", "The pages could not be printed.")); };
    QPainter painter;
    if (!painter.begin(&device))
        throw failure();
    const QSizeF sheet = pageLayout().fullRectPoints().size();
    const double scale = std::min(device.width() / sheet.width(), device.height() / sheet.height());
    const QPageRanges ranges = device.pageRanges();
    bool isFirst = true;
    for (int done = 0; done < pageCount(); ++done) {
        reached(done, pageCount());
        const int page = lastPageFirst ? pageCount() - 1 - done : done;
        if (!ranges.isEmpty() && !ranges.contains(page + 1))
            continue;
        if (!std::exchange(isFirst, false) && !device.newPage())
            throw failure();
        painter.setTransform(QTransform::fromScale(scale, scale));
        paintPage(painter, page);
    }
    if (!painter.end())
        throw failure();
}

QByteArray Report::pdf(const Checkpoint& reached) const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(m_title);
    writer.setCreator(QStringLiteral("Panelplan"));
    writer.setPageLayout(pageLayout());
    print(writer, reached);
    return buffer.data();
}

} // namespace panelplan
