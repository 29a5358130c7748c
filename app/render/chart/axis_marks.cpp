#include "app/render/chart/axis_marks.h"

#include "core/base/wall_time.h"

#include <QCoreApplication>
#include <QLocale>

#include <cmath>

namespace panelplan {
namespace {

/// A round number of minutes, at least as long as asked.
Minutes roundStep(double shortest) {
    for (const Minutes step : {5, 15, 30, 60, 120, 240}) {
        if (static_cast<double>(step) >= shortest)
            return step;
    }
    for (Minutes decade = 600;; decade *= 10) {
        for (const Minutes factor : {1, 2, 5}) {
            if (static_cast<double>(factor * decade) >= shortest)
                return factor * decade;
        }
    }
}

std::vector<AxisCell> hourCells(const TimeScale& scale, double right, double line) {
    const Minutes last = scale.minuteAt(right);
    const double labelWidth = line * (2.2 + 0.55 * static_cast<double>(QString::number(last / 60).size()));
    const Minutes step = roundStep(std::max(labelWidth, 4 * line) / scale.pixelsPerUnit);
    std::vector<AxisCell> cells;
    for (Minutes minute = scale.minuteAt(scale.left) / step * step; minute <= last; minute += step) {
        const QString number = step < 60 ? QStringLiteral("%1:%2").arg(minute / 60).arg(minute % 60, 2, 10, QChar(u'0'))
                                         : QLocale().toString(static_cast<qlonglong>(minute / 60));
        cells.push_back({scale.startX(minute),
                         scale.startX(minute + step),
                         {QCoreApplication::translate("AxisMarks", "%1 h").arg(number), number},
                         false});
    }
    return cells;
}

QDateTime midnight(QDate date) {
    return wallTime(date);
}

// The texts in this class are date formats, in the notation of QDate::toString.
class DateMarks {
    Q_DECLARE_TR_FUNCTIONS(DateMarks)

public:
    DateMarks(const TimeScale& scale, double right, double line)
        : m_scale(scale), m_calendar(*scale.axis.calendar()), m_line(line),
          m_first(m_calendar.endTime(scale.minuteAt(scale.left)).date()),
          m_last(m_calendar.endTime(scale.minuteAt(right) + 1).date()) {}

    [[nodiscard]] AxisMarks marks() const {
        constexpr int kSampleDays = 364;
        const QDateTime start = m_calendar.startTime(0);
        const double dayWidth = (xOf(start.addDays(kSampleDays)) - xOf(start)) / kSampleDays;
        AxisMarks marks;
        if (dayWidth >= 11 * m_line)
            marks = {days({tr("ddd d MMM yyyy"), tr("ddd d MMM"), tr("ddd d")}), clockTimes()};
        else if (dayWidth >= 1.15 * m_line)
            marks = {months(), days(dayWidth >= 3.4 * m_line ? QStringList(tr("ddd d")) : QStringList())};
        else if (dayWidth >= 0.25 * m_line)
            marks = {months(), weeks()};
        else if (dayWidth >= 0.07 * m_line)
            marks = {years(1), months(false)};
        else
            marks.lower = years(static_cast<int>(std::ceil(4 * m_line / (365 * dayWidth))));
        if (dayWidth >= 0.25 * m_line)
            marks.timeOff = timeOff();
        return marks;
    }

private:
    [[nodiscard]] double xOf(const QDateTime& time) const { return m_scale.xOf(m_scale.axis.positionOf(time)); }

    [[nodiscard]] QList<WorkCalendar::OpenPeriod> openPeriods() const {
        return m_calendar.openPeriods(midnight(m_first), midnight(m_last.addDays(1)));
    }

    [[nodiscard]] std::vector<AxisCell> cells(QDate first, int dayStep, int monthStep,
                                              const QStringList& formats) const {
        const QLocale locale;
        std::vector<AxisCell> result;
        for (QDate date = first; date.isValid() && date <= m_last;) {
            const QDate next = date.addMonths(monthStep).addDays(dayStep);
            AxisCell cell{xOf(midnight(date)), xOf(midnight(next))};
            for (const QString& format : formats)
                cell.labels.append(locale.toString(date, format));
            result.push_back(std::move(cell));
            date = next;
        }
        return result;
    }

    /// A day that is too narrow for these formats shows its number.
    [[nodiscard]] std::vector<AxisCell> days(const QStringList& formats) const {
        return cells(m_first, 1, 0, formats + QStringList(QStringLiteral("d")));
    }

    [[nodiscard]] std::vector<AxisCell> weeks() const {
        const int intoWeek = (m_first.dayOfWeek() - QLocale().firstDayOfWeek() + 7) % 7;
        std::vector<AxisCell> result = cells(m_first.addDays(-intoWeek), 7, 0, {tr("d MMM"), QStringLiteral("d")});
        for (AxisCell& cell : result)
            cell.isSpan = false;
        return result;
    }

    [[nodiscard]] std::vector<AxisCell> months(bool withYear = true) const {
        QStringList formats{QStringLiteral("MMM")};
        if (withYear)
            formats = QStringList{tr("MMMM yyyy"), tr("MMM yyyy")} + formats;
        return cells(QDate(m_first.year(), m_first.month(), 1), 0, 1, formats);
    }

    [[nodiscard]] std::vector<AxisCell> years(int step) const {
        return cells(QDate(std::max(1, m_first.year() / step * step), 1, 1), 0, 12 * step, {QStringLiteral("yyyy")});
    }

    /// Each opening, and round times within the shift that leave room for the labels.
    [[nodiscard]] std::vector<AxisCell> clockTimes() const {
        const double labelWidth = 2.9 * m_line;
        const Minutes step = roundStep(labelWidth / m_scale.pixelsPerUnit);
        const qint64 seconds = 60 * (step <= 240 ? step : 720); // The step must divide a day.
        std::vector<AxisCell> result;
        const auto add = [&](const QDateTime& time) {
            const double x = xOf(time);
            if (!result.empty() && x - result.back().left < labelWidth)
                return;
            if (!result.empty())
                result.back().right = x;
            result.push_back({x, x + labelWidth, {time.toString(u"HH:mm")}, false});
        };
        for (const auto& [opens, closes] : openPeriods()) {
            add(opens);
            QDateTime time = opens.addSecs(seconds - opens.time().msecsSinceStartOfDay() / 1000 % seconds);
            for (; time < closes && xOf(closes) - xOf(time) >= labelWidth * 0.9; time = time.addSecs(seconds))
                add(time);
        }
        return result;
    }

    [[nodiscard]] std::vector<std::pair<double, double>> timeOff() const {
        std::vector<std::pair<double, double>> gaps;
        double from = xOf(midnight(m_first));
        const auto closeGap = [&](double to) {
            if (to - from >= 0.06 * m_line)
                gaps.emplace_back(from, to);
        };
        for (const auto& [opens, closes] : openPeriods()) {
            closeGap(xOf(opens));
            from = xOf(closes);
        }
        closeGap(xOf(midnight(m_last.addDays(1))));
        return gaps;
    }

    const TimeScale& m_scale;
    const WorkCalendar& m_calendar;
    double m_line;
    QDate m_first;
    QDate m_last;
};

} // namespace

AxisMarks axisMarks(const TimeScale& scale, double right, double line) {
    if (scale.axis.calendar())
        return DateMarks(scale, right, line).marks();
    return {.lower = hourCells(scale, right, line)};
}

} // namespace panelplan
