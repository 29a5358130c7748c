#include "app/render/chart/chart_colors.h"
#include "app/render/chart/text.h"
#include "app/render/report/plan_sections.h"
#include "core/replan/periods.h"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPainter>

namespace panelplan {
namespace {

struct Masthead {
    static constexpr double kHeight = 52;

    QString title;
    QString period;
    QString stamp;
    QString key; ///< To the marks.
    QString hint;
    bool isDraft = false;

    void operator()(QPainter& painter, const QRectF& rect) const {
        const ChartColors colors = ChartColors::paper();
        painter.setFont(paperFont(10, true));
        const double stampWidth = QFontMetricsF(painter.font()).horizontalAdvance(stamp) + 16;
        const QRectF box(rect.right() - stampWidth - 1, rect.top() + 1, stampWidth, 19);
        painter.setPen(QPen(isDraft ? colors.late : colors.text, 1));
        painter.drawRect(box);
        drawLine(painter, box, stamp, Qt::AlignHCenter);

        painter.setPen(colors.text);
        const QRectF titleRect(rect.left(), rect.top(), rect.width() - stampWidth - 10, 21);
        int size = 15;
        while (size > 9 && QFontMetricsF(paperFont(size, true)).horizontalAdvance(title) > titleRect.width())
            --size;
        painter.setFont(paperFont(size, true));
        drawLine(painter, titleRect, title);
        const QRectF second(rect.left(), rect.top() + 23, rect.width(), 13);
        painter.setFont(paperFont(10));
        drawLine(painter, second, period);
        const double taken = QFontMetricsF(painter.font()).horizontalAdvance(period) + 10;
        painter.setFont(paperFont(Report::kFigureTextSize));
        drawLine(painter, second.adjusted(taken, 0, 0, 0), key, Qt::AlignRight);
        painter.setPen(colors.faintText);
        drawLine(painter, second.translated(0, 13), hint);
    }
};

class SheetPages {
    Q_DECLARE_TR_FUNCTIONS(SheetPages)
    using Mark = SheetLine::Mark;

public:
    SheetPages(Report& report, const Plan& plan, Interval period, const Edition& edition)
        : m_report(report), m_plan(plan), m_period(period), m_edition(edition) {}

    void add(const FloorSheet& sheet) {
        const QString key = sheet.hasChanges() ? tr("Shaded: changed. Struck out: taken off this list.") : QString();
        m_report.handout(Masthead::kHeight,
                         Masthead{sheet.title, periodText(m_period, m_plan.calendar), editionText(m_edition), key,
                                  fillingHint(m_plan), !m_edition.revision});
        m_report.paragraph(sheet.closed);
        QList<QStringList> cells;
        for (const SheetLine& line : sheet.lines)
            cells << cellsOf(line, !sheet.owner.team.isEmpty());
        QList<ReportColumn> columns{{tr("Start")},
                                    {tr("End")},
                                    {tr("Block")},
                                    {tr("Station")},
                                    {tr("Lane")},
                                    {tr("Team")},
                                    {tr("Work"), Qt::AlignRight},
                                    {tr("Paused"), Qt::AlignRight},
                                    {tr("Parts")},
                                    {tr("Change")}};
        dropEmptyColumns(columns, cells);
        const int struck = static_cast<int>(columns.size()) - 1;
        for (const QString& title : {tr("Actual start"), tr("Actual end"), tr("Hours to go")})
            columns.append({title, Qt::AlignHCenter, true});
        m_report.styledTable(columns, rowsOf(sheet, cells, struck));
    }

private:
    [[nodiscard]] QList<ReportRow> rowsOf(const FloorSheet& sheet, const QList<QStringList>& cells, int struck) const {
        QList<ReportRow> rows;
        QString lastDay;
        for (qsizetype index = 0; index < cells.size(); ++index) {
            const SheetLine& line = sheet.lines[index];
            if (const QString day = dayHeading(line.day, m_plan.calendar); std::exchange(lastDay, day) != day)
                rows.append({{day}, ReportRow::Look::Group});
            const bool isMarked = line.mark == Mark::New || line.mark == Mark::Moved;
            rows.append({cells[index] + QStringList(line.beganEarlier ? QStringLiteral("–") : QString()),
                         isMarked ? ReportRow::Look::Marked : ReportRow::Look::Plain,
                         line.mark == Mark::TakenOff ? struck : 0});
        }
        return rows;
    }

    [[nodiscard]] QStringList cellsOf(const SheetLine& line, bool isOfATeam) const {
        const std::optional<WorkCalendar>& calendar = m_plan.calendar;
        const QString start =
            calendar ? calendar->startTime(line.span.from).toString(u"HH:mm") : durationText(line.span.from);
        const QString end = calendar ? calendar->endTime(line.span.to).toString(u"HH:mm") : durationText(line.span.to);
        const bool endsOnAnotherDay = calendar && calendar->dayOf(line.span.to - 1) > calendar->dayOf(line.day);
        return {line.beganEarlier && calendar ? tr("continued") : start,
                line.goesOn        ? tr("goes on")
                : endsOnAnotherDay ? clockText(calendar->endTime(line.span.to), {})
                                   : end,
                (line.block + u' ' + line.blockName).trimmed(),
                isOfATeam ? line.station : QString(),
                isOfATeam ? line.lane : QString(),
                isOfATeam ? QString() : line.team,
                durationOrBlank(line.time.work),
                durationOrBlank(line.time.pause),
                line.parts,
                line.change};
    }

    Report& m_report;
    const Plan& m_plan;
    Interval m_period;
    const Edition& m_edition;
};

} // namespace

void addSheetPages(Report& report, const Plan& plan, Interval period, const ReportOptions& options) {
    SheetPages pages(report, plan, period, options.edition);
    for (const FloorSheet& sheet : floorSheetsOf(plan, period, options.audience, options.edition.before.get()))
        pages.add(sheet);
}

} // namespace panelplan
