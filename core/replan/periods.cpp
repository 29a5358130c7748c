#include "core/replan/periods.h"

#include "core/base/wall_time.h"
#include "core/plan/wording.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>

namespace panelplan {
namespace {

constexpr Minutes kUndatedDay = 24 * 60;

struct PeriodWording {
    Q_DECLARE_TR_FUNCTIONS(PeriodWording)
};

/// The first working minute of this date's shifts or, on a day off, of the next ones.
Minutes firstMinuteFrom(QDate date, const WorkCalendar& calendar) {
    // Only the night shift of the day before can lie between midnight and that minute.
    Minutes early = calendar.workingMinutes(wallTime(date));
    if (calendar.dayOf(early) >= date)
        return early;
    for (Minutes late = early + kUndatedDay; early < late;) {
        const Minutes middle = early + (late - early) / 2;
        if (calendar.dayOf(middle) >= date)
            late = middle;
        else
            early = middle + 1;
    }
    return early;
}

Minutes endOfWeekAround(Minutes time, const std::optional<WorkCalendar>& calendar) {
    if (!calendar)
        return (time / (7 * kUndatedDay) + 1) * 7 * kUndatedDay;
    const QDate day = calendar->dayOf(time);
    return firstMinuteFrom(day.addDays(8 - day.dayOfWeek()), *calendar);
}

} // namespace

Interval shiftsOn(QDate date, const WorkCalendar& calendar) {
    return {firstMinuteFrom(date, calendar), firstMinuteFrom(date.addDays(1), calendar)};
}

Interval dayAround(Minutes time, const std::optional<WorkCalendar>& calendar) {
    if (calendar)
        return shiftsOn(calendar->dayOf(time), *calendar);
    const Minutes from = time - time % kUndatedDay;
    return {from, from + kUndatedDay};
}

Interval intervalOf(PaperPeriod period, const Moment& now, const std::optional<WorkCalendar>& calendar) {
    const Minutes from = minutesOf(now, calendar);
    const QString* text = std::get_if<QString>(&now);
    const bool isDayOver = text && parseWallTime(*text).date() < calendar->dayOf(from);
    const Minutes endOfToday = isDayOver ? from : dayAround(from, calendar).to;
    switch (period) {
    case PaperPeriod::Today:
        return {from, endOfToday};
    case PaperPeriod::Tomorrow:
        return {endOfToday, dayAround(endOfToday, calendar).to};
    case PaperPeriod::ThisWeek:
        return {from, endOfWeekAround(from, calendar)};
    case PaperPeriod::AllLeft:
        break;
    }
    return {from, kNever};
}

Interval intervalBetween(const Moment& from, const std::optional<Moment>& to,
                         const std::optional<WorkCalendar>& calendar) {
    const auto spanOf = [&](const Moment& moment) {
        const Minutes minute = minutesOf(moment, calendar);
        const QString* text = std::get_if<QString>(&moment);
        return text && !text->contains(u':') ? shiftsOn(parseWallTime(*text).date(), *calendar)
                                             : Interval{minute, minute};
    };
    return {spanOf(from).from, to ? spanOf(*to).to : kNever};
}

PaperPeriod usualPeriodOf(const Plan& plan) {
    constexpr int kJobsOfAShortPlan = 250;
    const auto isLeft = [&plan](const Visit& visit) { return visit.end > std::max(visit.start, plan.now); };
    return std::ranges::count_if(plan.schedule.visits, isLeft) <= kJobsOfAShortPlan ? PaperPeriod::AllLeft
                                                                                    : PaperPeriod::ThisWeek;
}

Moment nowOf(const Plan& plan) {
    return plan.progress ? plan.progress->now : Moment(0.0);
}

bool touches(Interval span, Interval period) {
    return std::max(span.from, period.from) < std::min(std::max(span.to, span.from + 1), period.to);
}

QString dayHeading(Minutes time, const std::optional<WorkCalendar>& calendar) {
    if (!calendar)
        return PeriodWording::tr("Day %1").arg(QLocale().toString(qlonglong{time / kUndatedDay} + 1));
    //: A date in the notation of QDate::toString, as in "Tue 20 Apr 2027".
    return QLocale().toString(calendar->dayOf(time), PeriodWording::tr("ddd d MMM yyyy"));
}

QString periodText(Interval period, const std::optional<WorkCalendar>& calendar) {
    const bool opensADay = calendar && dayAround(period.from, calendar).from == period.from;
    const QString from = opensADay ? dayHeading(period.from, calendar) : startText(period.from, calendar);
    if (period.to == kNever)
        return !calendar && period.from == 0 ? PeriodWording::tr("The whole plan")
                                             : PeriodWording::tr("From %1").arg(from);
    if (period.to <= period.from)
        return PeriodWording::tr("No working time");
    const bool closesADay = calendar && dayAround(period.to, calendar).from == period.to;
    if (closesADay && dayAround(period.from, calendar).to == period.to)
        return opensADay ? from : PeriodWording::tr("%1 to the end of the day").arg(from);
    return PeriodWording::tr("%1 to %2")
        .arg(from, closesADay ? dayHeading(period.to - 1, calendar) : endText(period.to, calendar));
}

QString clockText(const QDateTime& time, QDate day) {
    if (time.date() == day)
        return time.toString(u"HH:mm");
    //: A date in the notation of QDate::toString, as in "Tue 20 Apr".
    return QLocale().toString(time.date(), PeriodWording::tr("ddd d MMM")) + time.toString(u" HH:mm");
}

} // namespace panelplan
