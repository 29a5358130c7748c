#include "core/project/rules.h"

#include "core/project/work_week.h"

#include <QCoreApplication>
#include <QLocale>
#include <QSet>

#include <cmath>

namespace panelplan {
namespace {

class RuleWording {
    Q_DECLARE_TR_FUNCTIONS(Rules)
public:
    static QString sentence(const Rule& rule) {
        switch (rule.kind) {
        case Rule::Kind::Lane:
            return rule.where ? tr("Blocks with %1 take lane %2").arg(condition(*rule.where), choices(rule.lanes))
                              : tr("All blocks take lane %1").arg(choices(rule.lanes));
        case Rule::Kind::Daily:
            return daily(rule) + otherLimits(rule);
        case Rule::Kind::Together:
            return tr("Blocks with the same %1 enter together").arg(rule.attribute);
        case Rule::Kind::Spacing:
            return tr("At most %1 of any %2 blocks in a row have %3")
                .arg(number(rule.most), number(rule.of), condition(rule.where.value_or(BlockFilter())));
        }
        return {};
    }

private:
    static constexpr int kMostListed = 4;

    static QString number(std::optional<double> value) { return value ? attributeText(*value) : QString(u'?'); }

    static QString firstFew(const QStringList& items, const QString& separator) {
        return items.mid(0, kMostListed).join(separator) + (items.size() > kMostListed ? separator + u'…' : "");
    }

    static QString choices(const QStringList& items) {
        return items.isEmpty() ? QString(u'?') : firstFew(items, " / ");
    }

    static QString condition(const BlockFilter& where) {
        if (where.is) {
            QStringList values;
            for (const AttributeValue& value : where.is->mid(0, kMostListed + 1))
                values.append(attributeText(value));
            return where.attribute + " = " + choices(values);
        }
        if (where.min && where.max)
            return where.attribute + u' ' + number(where.min) + u'–' + number(where.max);
        return where.attribute + (where.max ? " ≤ " + number(where.max) : " ≥ " + number(where.min));
    }

    static QString daily(const Rule& rule) {
        const QString most = number(rule.most);
        if (rule.sum.isEmpty()) {
            return rule.where ? tr("At most %1 blocks with %2 enter a day").arg(most, condition(*rule.where))
                              : tr("At most %1 blocks enter a day").arg(most);
        }
        //: %2 is an attribute that is added up, as in "At most 56 Seams enter a day".
        const QString ofAll = tr("At most %1 %2 enter a day").arg(most, rule.sum);
        return rule.where
                   ? tr("At most %1 %2 of blocks with %3 enter a day").arg(most, rule.sum, condition(*rule.where))
                   : ofAll;
    }

    static QString otherLimits(const Rule& rule) {
        QStringList limits;
        for (int weekday = 0; weekday < 7; ++weekday) {
            if (const auto limit = rule.days.find(kWeekdayKeys[weekday]); limit != rule.days.end())
                limits.append(QLocale().dayName(weekday + 1) + u' ' + number(*limit));
        }
        for (auto limit = rule.days.begin(); limit != rule.days.end() && limits.size() <= kMostListed; ++limit) {
            if (weekdayNamed(limit.key()) < 0)
                limits.append(limit.key() + ": " + number(*limit));
        }
        return limits.isEmpty() ? QString() : " (" + firstFew(limits, ", ") + u')';
    }
};

} // namespace

bool picks(const Rule& rule, const Block& block) {
    if (rule.kind == Rule::Kind::Together)
        return block.attributes.contains(rule.attribute);
    if (!rule.where)
        return true;
    const auto value = block.attributes.find(rule.where->attribute);
    if (value == block.attributes.end())
        return false;
    if (rule.where->is)
        return rule.where->is->contains(*value);
    const double* number = std::get_if<double>(&*value);
    const bool hasRange = rule.where->min || rule.where->max;
    return number && hasRange && *number >= rule.where->min.value_or(-INFINITY) &&
           *number <= rule.where->max.value_or(INFINITY);
}

double dailyAmount(const Rule& rule, const Block& block) {
    if (!picks(rule, block))
        return 0;
    if (rule.sum.isEmpty())
        return 1;
    const AttributeValue value = block.attributes.value(rule.sum);
    return std::holds_alternative<double>(value) ? std::get<double>(value) : 0;
}

double dailyLimit(const Rule& rule, QDate date) {
    if (!date.isValid() || rule.days.isEmpty())
        return rule.most.value_or(0);
    return rule.days.value(date.toString(Qt::ISODate), weekdayLimit(rule, date.dayOfWeek() - 1));
}

double weekdayLimit(const Rule& rule, int weekday) {
    return rule.days.value(kWeekdayKeys[weekday], rule.most.value_or(0));
}

QString ruleText(const Rule& rule) {
    return rule.name.isEmpty() ? ruleSentence(rule) : rule.name;
}

QString ruleSentence(const Rule& rule) {
    return RuleWording::sentence(rule);
}

QStringList attributeNames(const Project& project) {
    QSet<QString> names;
    for (const Block& block : project.blocks) {
        for (auto name = block.attributes.keyBegin(); name != block.attributes.keyEnd(); ++name)
            names.insert(*name);
    }
    QStringList sorted = names.values();
    sorted.sort();
    return sorted;
}

QString attributeText(const AttributeValue& value) {
    const double* number = std::get_if<double>(&value);
    return number ? QString::number(*number, 'g', 15) : std::get<QString>(value);
}

QStringList attributesOf(const Rule& rule) {
    if (rule.kind == Rule::Kind::Together)
        return {rule.attribute};
    QStringList names;
    if (rule.where)
        names.append(rule.where->attribute);
    if (rule.kind == Rule::Kind::Daily && !rule.sum.isEmpty() && !names.contains(rule.sum))
        names.append(rule.sum);
    return names;
}

} // namespace panelplan
