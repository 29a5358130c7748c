#include "core/explain/rule_figures.h"

#include "core/engine/problem/breaches.h"
#include "core/plan/records.h"
#include "core/project/layout.h"
#include "core/project/rules.h"

#include <QCoreApplication>
#include <QLocale>

namespace panelplan {
namespace {

struct RuleFigures {
    Q_DECLARE_TR_FUNCTIONS(RuleFigures)
};

QString breachText(const Plan& plan, const Breach& breach) {
    const Problem::SequenceRule& rule = plan.problem.sequenceRules[breach.rule];
    const std::vector<int>& order = plan.schedule.order;
    const int block = order[breach.position];
    const auto kin = std::find_if(order.rend() - breach.position, order.rend(),
                                  [&](int other) { return rule.groups[other] == rule.groups[block]; });
    const QString& id = plan.project.blocks[block].id;
    const QString name = ruleText(plan.project.rules[rule.rule]);
    if (kin == order.rend())
        return RuleFigures::tr("%1 breaches “%2”, with blocks that entered before this plan.").arg(id, name);
    return (rule.kind == Problem::SequenceRule::Kind::Together
                ? RuleFigures::tr("%1 enters apart from %2, against “%3”.")
                : RuleFigures::tr("%1 enters too soon after %2, against “%3”."))
        .arg(id, plan.project.blocks[*kin].id, name);
}

/// As in "Type deck, side" or "Width ≥ 21".
QString shortFilterText(const BlockFilter& filter) {
    QStringList values;
    for (const AttributeValue& value : filter.is.value_or(QList<AttributeValue>()))
        values << attributeShown(value);
    if (filter.min && filter.max)
        values << amountText(*filter.min) + u'–' + amountText(*filter.max);
    else if (filter.min || filter.max)
        values << (filter.min ? QStringLiteral("≥ ") + amountText(*filter.min)
                              : QStringLiteral("≤ ") + amountText(*filter.max));
    return filter.attribute + u' ' + values.join(u", ");
}

} // namespace

QList<BreachNote> breachNotesOf(const Plan& plan) {
    std::vector<Breach> breaches = breachesOf(plan.problem, plan.schedule.order);
    std::ranges::stable_sort(breaches, {}, &Breach::position);
    QList<BreachNote> notes;
    for (const Breach& breach : breaches) {
        notes.append({plan.schedule.order[breach.position], plan.problem.sequenceRules[breach.rule].rule,
                      breachText(plan, breach)});
    }
    return notes;
}

std::vector<DayLoad> dayLoadsOf(const Plan& plan, int limit) {
    const WorkingDays& days = plan.problem.days;
    const Problem::DailyLimit& rule = plan.problem.dailyLimits[limit];
    std::vector<DayLoad> loads;
    int day = days.dayAt(0);
    for (const int block : plan.schedule.order) {
        for (; loads.empty() || loads.back().interval.to <= plan.schedule.at(block, 0).arrive; ++day) {
            loads.push_back({{std::max<Minutes>(0, days.startOf(day)), days.startOf(day + 1)},
                             loads.empty() ? plan.problem.start.dayLoads[limit] : 0,
                             rule.limits[days.listedAs(day)]});
        }
        loads.back().load += rule.amounts[block];
    }
    for (DayLoad& each : loads) {
        if (each.interval.from <= plan.now && plan.now < each.interval.to)
            each.load += recordsOf(plan).departedLoad(limit);
    }
    return loads;
}

QString routeText(const Plan& plan, int block) {
    QStringList lanes;
    for (int station = 0; station < plan.problem.stationCount(); ++station) {
        if (plan.problem.startsSection(station) && plan.problem.stations[station].lanes > 1)
            lanes << laneId(plan.project, station, plan.schedule.at(block, station).lane);
    }
    return lanes.join(u", ");
}

QString attributeShown(const AttributeValue& value) {
    const QString text = attributeText(value);
    return std::holds_alternative<double>(value) ? QString(text).replace(u'.', QLocale().decimalPoint()) : text;
}

QString limitLabel(const Plan& plan, int limit) {
    const Rule& rule = plan.project.rules[plan.problem.dailyLimits[limit].rule];
    return rule.name.isEmpty() ? RuleFigures::tr("%1 a day").arg(countedText(plan, limit)) : rule.name;
}

QString countedText(const Plan& plan, int limit) {
    const Rule& rule = plan.project.rules[plan.problem.dailyLimits[limit].rule];
    QString counted = rule.sum.isEmpty() ? RuleFigures::tr("Blocks") : rule.sum;
    return rule.where ? QStringLiteral("%1 (%2)").arg(counted, shortFilterText(*rule.where)) : counted;
}

QString amountText(double amount) {
    return QLocale().toString(std::round(amount * 100) / 100, 'f', QLocale::FloatingPointShortest);
}

QString dayText(const Plan& plan, Minutes time) {
    const int day = plan.problem.days.dayAt(time);
    if (!plan.calendar)
        return RuleFigures::tr("day %1").arg(QLocale().toString(day + 1));
    // A night shift's day is the one on which it opened.
    const QDate date = plan.calendar->startTime(std::max<Minutes>(0, plan.problem.days.startOf(day))).date();
    //: A date in the notation of QDate::toString, as in "Tue 20 Apr".
    return QLocale().toString(date, RuleFigures::tr("ddd d MMM"));
}

QString dayLoadText(const Plan& plan, int limit, const DayLoad& day) {
    //: As in "Seams entering on Tue 23 Mar: 52 of at most 56."
    return RuleFigures::tr("%1 entering on %2: %3 of at most %4.")
        .arg(countedText(plan, limit), dayText(plan, day.interval.from), amountText(day.load), amountText(day.limit));
}

} // namespace panelplan
