#include "core/project/rule_validation.h"

#include "core/project/rules.h"
#include "core/project/work_week.h"

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

class RuleValidator {
    Q_DECLARE_TR_FUNCTIONS(Validation)
public:
    RuleValidator(const Project& project, FindingLog& log)
        : m_project(project), m_log(log), m_attributes(attributeNames(project)) {}

    void run() {
        if (m_attributes.size() > kMaxAttributes) {
            m_log.fault(
                {Section::Blocks},
                tr("The blocks have %L1 attributes; the limit is %L2.").arg(m_attributes.size()).arg(kMaxAttributes));
        }
        for (int row = 0; row < m_project.rules.size(); ++row) {
            if (!m_project.rules[row].off)
                checkRule(m_project.rules[row], row);
        }
        for (int row = 0; row < m_project.blocks.size() && !m_dailyRules.isEmpty() && !m_log.hasSeenEnough(); ++row) {
            if (checkAmounts(m_project.blocks[row], row))
                checkFitsADay(m_project.blocks[row], row);
        }
    }

private:
    /// A daily rule without faults of its own.
    struct DailyRule {
        int row = 0;
        std::vector<double> limits; ///< For each working day of an ordinary week.
    };

    void checkRule(const Rule& rule, int row) {
        const auto at = [row](Field field) { return Place{Section::Rules, row, field}; };
        const int faultsBefore = m_log.faultCount();
        if (rule.where && rule.kind != Rule::Kind::Together)
            checkFilter(*rule.where, at(Field::Where));
        switch (rule.kind) {
        case Rule::Kind::Lane:
            if (rule.lanes.isEmpty())
                m_log.warnIn(at(Field::Lanes), tr("It names no lane, so it has no effect."));
            break;
        case Rule::Kind::Daily:
            m_log.checkAmount(rule.most.value_or(NAN), at(Field::Most));
            if (!rule.sum.isEmpty())
                checkAttribute(rule.sum, at(Field::Sum));
            checkDays(rule, at(Field::Days));
            if (m_log.faultCount() == faultsBefore)
                m_dailyRules.append({row, ordinaryLimits(rule)});
            break;
        case Rule::Kind::Together:
            checkAttribute(rule.attribute, at(Field::Attribute));
            break;
        case Rule::Kind::Spacing:
            if (!rule.where)
                m_log.faultIn(at(Field::Where), tr("It does not say which blocks to keep apart."));
            if (!rule.most || !(*rule.most >= 1) || *rule.most != std::floor(*rule.most))
                m_log.faultIn(at(Field::Most), tr("It must allow a whole number of blocks, 1 or more."));
            else if (rule.of.value_or(0) <= *rule.most)
                m_log.faultIn(at(Field::Of), tr("The row must be longer than the number of blocks allowed in it."));
            break;
        }
    }

    void checkAttribute(const QString& name, const Place& place) {
        if (m_attributes.contains(name))
            return;
        if (name.isEmpty())
            m_log.faultIn(place, tr("It names no attribute."));
        else if (!m_project.blocks.isEmpty())
            m_log.warnIn(place, tr("No block has the attribute %1.").arg(FindingLog::excerpt(name)));
    }

    void checkFilter(const BlockFilter& where, const Place& place) {
        checkAttribute(where.attribute, place);
        if (!where.is && !where.min && !where.max)
            m_log.faultIn(place, tr("It needs values or a range by which to pick blocks."));
        else if (where.is && (where.min || where.max))
            m_log.warnIn(place, tr("It has both values and a range. Only the values count."));
        else if (where.min && where.max && *where.min > *where.max)
            m_log.warnIn(place, tr("Its range ends before it begins, so it picks no block."));
    }

    void checkDays(const Rule& rule, Place place) {
        if (!rule.days.isEmpty() && !m_project.calendar)
            return m_log.faultIn(place, tr("Limits for single days need a calendar."));
        for (auto limit = rule.days.begin(); limit != rule.days.end() && !m_log.hasSeenEnough(); ++limit) {
            place.key = limit.key();
            if (weekdayNamed(place.key) >= 0 || parseDate(place.key).isValid()) {
                m_log.checkAmount(*limit, place);
            } else {
                m_log.faultIn(place, tr("\"%1\" is neither a weekday such as sat nor a date such as 2027-04-05.")
                                         .arg(FindingLog::excerpt(place.key)));
            }
        }
    }

    [[nodiscard]] std::vector<double> ordinaryLimits(const Rule& rule) const {
        std::vector<double> limits;
        for (int weekday = 0; weekday < 7 && m_project.calendar; ++weekday) {
            if (!m_project.calendar->shifts[weekday].isEmpty())
                limits.push_back(weekdayLimit(rule, weekday));
        }
        return limits.empty() ? std::vector{*rule.most} : limits;
    }

    bool checkAmounts(const Block& block, int row) {
        QStringList faulty;
        for (const DailyRule& daily : std::as_const(m_dailyRules)) {
            const Rule& rule = m_project.rules[daily.row];
            if (rule.sum.isEmpty() || faulty.contains(rule.sum) || !picks(rule, block))
                continue;
            const AttributeValue value = block.attributes.value(rule.sum);
            const double* number = std::get_if<double>(&value);
            if (number && *number >= 0 && *number <= kLargestAmount)
                continue;
            faulty.append(rule.sum);
            const QString sentence = number ? tr("Rule %1 adds this up, so it must be from 0 to %3, not %2.")
                                            : tr("Rule %1 adds this up, so it must be a number, not the text \"%2\".");
            const QString name = FindingLog::nameOf(rule);
            const QString shown = FindingLog::excerpt(attributeText(value));
            m_log.faultIn({Section::Blocks, row, Field::Attribute, rule.sum},
                          number ? sentence.arg(name, shown, FindingLog::figure(kLargestAmount))
                                 : sentence.arg(name, shown));
        }
        return faulty.isEmpty();
    }

    /// A block can always wait for an empty day of an ordinary week, but one and the same must suit all rules.
    void checkFitsADay(const Block& block, int row) {
        const unsigned everyDay = (1U << m_dailyRules.first().limits.size()) - 1;
        unsigned daysLeft = everyDay;
        QList<int> narrowing;
        for (const DailyRule& daily : std::as_const(m_dailyRules)) {
            const double amount = dailyAmount(m_project.rules[daily.row], block);
            unsigned days = 0;
            for (std::size_t day = 0; day < daily.limits.size(); ++day)
                days |= amount <= daily.limits[day] + kDailySlack ? 1U << day : 0;
            if (days == 0) {
                const Rule& rule = m_project.rules[daily.row];
                return m_log.faultIn(cellUnder(rule, row),
                                     tr("It counts %1, and rule %2 allows at most %3 on any day of a usual week.")
                                         .arg(FindingLog::figure(amount), FindingLog::nameOf(rule),
                                              FindingLog::figure(std::ranges::max(daily.limits))));
            }
            if ((daysLeft & days) != daysLeft)
                narrowing.append(daily.row);
            daysLeft &= days;
        }
        if (daysLeft != 0)
            return;
        QStringList names;
        for (const int rule : narrowing)
            names.append(FindingLog::nameOf(m_project.rules[rule]));
        m_log.faultIn(cellUnder(m_project.rules[narrowing.last()], row),
                      tr("No day of a usual week can take it under all of these rules: %1.").arg(names.join("; ")));
    }

    /// The block's cell that brings it under the rule.
    static Place cellUnder(const Rule& rule, int row) {
        const QStringList names = attributesOf(rule);
        return names.isEmpty() ? Place{Section::Blocks, row}
                               : Place{Section::Blocks, row, Field::Attribute, names.last()};
    }

    const Project& m_project;
    FindingLog& m_log;
    QStringList m_attributes;
    QList<DailyRule> m_dailyRules;
};

} // namespace

void validateRules(const Project& project, FindingLog& log) {
    RuleValidator(project, log).run();
}

} // namespace panelplan
