#include "app/pages/tables/rule_sentence.h"

#include "app/pages/tables/list_sheet.h"
#include "app/pages/tables/rule_defaults.h"
#include "app/pages/tables/sentence_layout.h"
#include "app/widgets/grid/moment_edit.h"
#include "app/widgets/style/theme.h"
#include "core/project/layout.h"
#include "core/project/rules.h"
#include "core/project/work_week.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

#include <cmath>

namespace panelplan {
namespace {

using OptionalNumber = std::optional<double>;

QString comparisonOf(const Rule& rule) {
    if (!rule.where)
        return {};
    if (rule.where->is)
        return "is";
    return !rule.where->max ? "least" : (rule.where->min ? "between" : "most");
}

void setComparison(BlockFilter& where, const QString& comparison, const Project& project) {
    const double edge = where.min.value_or(where.max.value_or(filterOn(project, where.attribute).min.value_or(0)));
    const QList<AttributeValue> first = valuesOf(project, where.attribute).mid(0, 1);
    where.is = comparison == "is" ? std::optional(first) : std::nullopt;
    where.min = comparison == "least" || comparison == "between" ? OptionalNumber(edge) : std::nullopt;
    where.max = comparison == "most" || comparison == "between" ? OptionalNumber(edge) : std::nullopt;
}

QStringList textsOf(const QList<AttributeValue>& values) {
    QStringList texts;
    for (const AttributeValue& value : values)
        texts.append(attributeText(value));
    return texts;
}

/// A text stands for the values of blocks that look like it, be they numbers or texts.
QList<AttributeValue> valuesNamed(const QStringList& texts, const QList<AttributeValue>& present) {
    QList<AttributeValue> values;
    const QStringList presentTexts = textsOf(present);
    for (const QString& text : texts) {
        for (int index = 0; index < present.size(); ++index) {
            if (presentTexts[index] == text)
                values.append(present[index]);
        }
        if (!presentTexts.contains(text))
            values.append(*readCell({.kind = Column::Kind::NumberOrText}, text, false));
    }
    return values;
}

/// The fields' functions outlive this, so they capture only `fields` and `attributes`.
class SentenceMaker {
    Q_DECLARE_TR_FUNCTIONS(RuleSentence)
public:
    SentenceMaker(QBoxLayout& column, RuleFields& fields, const QStringList& attributes)
        : m_column(column), m_fields(fields), m_attributes(attributes) {}

    void add() {
        SentenceLayout* line = newLine();
        switch (m_fields.rule().kind) {
        case Rule::Kind::Lane:
            //: %1 is as in "blocks whose Width is at least 21".
            return line->addSentence(tr("Send %1 through lane %2"), {filter(), {lanes()}});
        case Rule::Kind::Daily:
            //: As in "At most 56 Seams enter a day, counting all blocks".
            line->addSentence(tr("At most %1 %2 enter a day, counting %3"), {{most()}, {sum()}, filter()});
            return addOtherDays(*line);
        case Rule::Kind::Together:
            return line->addSentence(tr("Blocks with the same %1 enter one directly behind the other"), {{shared()}});
        case Rule::Kind::Spacing:
            //: %3 is as in "blocks whose Weight is at least 135".
            return line->addSentence(tr("Of any %1 blocks in a row, at most %2 may be %3"),
                                     {{rowLength()}, {most()}, filter()});
        }
    }

private:
    SentenceLayout* newLine() {
        auto* line = new SentenceLayout;
        m_column.addLayout(line);
        return line;
    }

    /// Also offers what the rule names and no block has. `none` is the label for no attribute, if that is allowed.
    [[nodiscard]] RuleFields::Choices attributeChoices(const QString& none, const QString& pattern) const {
        return [&fields = m_fields, &attributes = m_attributes, none, pattern] {
            QStringList names = attributes + attributesOf(fields.rule());
            names.removeDuplicates();
            names.removeAll(QString());
            QList<Choice> choices;
            if (!none.isEmpty())
                choices.append({{}, none});
            for (const QString& name : std::as_const(names))
                choices.append({name, pattern.arg(name)});
            return choices;
        };
    }

    QWidget* most() {
        return m_fields.number({"Most", tr("At most"), Field::Most},
                               {&Rule::most, [](Rule& rule, OptionalNumber limit) { rule.most = limit; }});
    }

    QWidget* rowLength() {
        const auto set = [](Rule& rule, OptionalNumber length) {
            if (*length != std::floor(*length) || std::abs(*length) > kMaxBlocks)
                throw Error(tr("Enter a whole number of blocks, up to %L1.").arg(kMaxBlocks));
            rule.of = static_cast<int>(*length);
        };
        return m_fields.number({"Of", tr("Blocks in a row"), Field::Of},
                               {[](const Rule& rule) { return OptionalNumber(rule.of); }, set});
    }

    QWidget* shared() {
        return m_fields.choice({"Attribute", tr("Attribute"), Field::Attribute}, attributeChoices({}, "%1"),
                               {&Rule::attribute, [](Rule& rule, const QString& name) { rule.attribute = name; }});
    }

    QWidget* sum() {
        // The limit grows to what the largest block needs, which could otherwise never enter.
        const auto set = [&fields = m_fields](Rule& rule, const QString& name) {
            rule.sum = name;
            for (const Block& block : fields.project().blocks)
                rule.most = std::max(rule.most.value_or(0), dailyAmount(rule, block));
        };
        return m_fields.choice({"Sum", tr("What is added up"), Field::Sum}, attributeChoices(tr("blocks"), "%1"),
                               {&Rule::sum, set});
    }

    QWidget* lanes() {
        return m_fields.list({"Lanes", tr("Lanes"), Field::Lanes},
                             [&fields = m_fields] { return choicesOf(laneIds(fields.project())); },
                             {&Rule::lanes, [](Rule& rule, const QStringList& ids) { rule.lanes = ids; }});
    }

    QWidget* edge(const RuleFields::Name& name, OptionalNumber BlockFilter::* member) {
        return m_fields.number(name, {[member](const Rule& rule) { return rule.where.value_or(BlockFilter()).*member; },
                                      [member](Rule& rule, OptionalNumber value) { (*rule.where).*member = value; }});
    }

    QWidget* values() {
        const auto present = [&fields = m_fields] {
            return valuesOf(fields.project(), fields.rule().where->attribute);
        };
        const auto get = [](const Rule& rule) {
            QStringList texts = comparisonOf(rule) == "is" ? textsOf(*rule.where->is) : QStringList();
            texts.removeDuplicates();
            return texts;
        };
        return m_fields.list(
            {"Values", tr("Values")}, [present] { return choicesOf(textsOf(present())); },
            {get, [present](Rule& rule, const QStringList& texts) { rule.where->is = valuesNamed(texts, present()); }});
    }

    QWidgetList filter() {
        const bool mayPickAll = m_fields.rule().kind != Rule::Kind::Spacing;
        QWidget* subject =
            m_fields.choice({"Where", tr("Which blocks"), Field::Where},
                            attributeChoices(mayPickAll ? tr("all blocks") : QString(), tr("blocks whose %1")),
                            {[](const Rule& rule) { return rule.where.value_or(BlockFilter()).attribute; },
                             [&fields = m_fields](Rule& rule, const QString& name) {
                                 rule.where =
                                     name.isEmpty() ? std::nullopt : std::optional(filterOn(fields.project(), name));
                             }});
        const auto comparisons = [] {
            return QList<Choice>{{"is", tr("is")},
                                 {"least", tr("is at least")},
                                 {"most", tr("is at most")},
                                 {"between", tr("is between")}};
        };
        QWidget* comparison = m_fields.choice({"Comparison", tr("Comparison")}, comparisons,
                                              {comparisonOf, [&fields = m_fields](Rule& rule, const QString& id) {
                                                   setComparison(*rule.where, id, fields.project());
                                               }});
        QWidget* listed = values();
        QWidget* lowest = edge({"Min", tr("Lowest value")}, &BlockFilter::min);
        QWidget* highest = edge({"Max", tr("Highest value")}, &BlockFilter::max);
        auto* dash = new QLabel(QStringLiteral("–"));
        m_fields.follow([=](const Rule& rule) {
            const QString shown = comparisonOf(rule);
            comparison->setVisible(!shown.isEmpty());
            listed->setVisible(shown == "is");
            lowest->setVisible(shown == "least" || shown == "between");
            dash->setVisible(shown == "between");
            highest->setVisible(shown == "most" || shown == "between");
        });
        return {subject, comparison, listed, lowest, dash, highest};
    }

    QWidget* dayField(const QString& key) {
        if (const int weekday = weekdayNamed(key); weekday >= 0)
            return new QLabel(QLocale().dayName(weekday + 1));
        auto* date = new MomentEdit;
        date->setCalendar(m_fields.project().calendar);
        date->setDaysOnly();
        const auto set = [key](Rule& rule, const QString& typed) {
            const QString day = textIn(readCell({.kind = Column::Kind::Date}, typed, true));
            if (day.isEmpty() || (day != key && rule.days.contains(day)))
                throw Error(tr("Enter a date that has no limit of its own yet."));
            rule.days.insert(day, rule.days.take(key));
        };
        return m_fields.text(date, 10, {"Date" + key, tr("Date"), Field::Days},
                             {[key](const Rule&) { return key; }, set});
    }

    void addOtherDays(SentenceLayout& firstLine) {
        constexpr int kMostDaysShown = 100;
        QStringList keys = m_fields.rule().days.keys();
        std::ranges::stable_sort(keys, {}, [](const QString& key) { return static_cast<unsigned>(weekdayNamed(key)); });
        SentenceLayout* line = keys.isEmpty() ? &firstLine : newLine();
        for (const QString& key : keys.mid(0, kMostDaysShown)) {
            QWidget* limit = m_fields.number({"Limit" + key, tr("Limit on that day"), Field::Days},
                                             {[key](const Rule& rule) { return OptionalNumber(rule.days.value(key)); },
                                              [key](Rule& rule, OptionalNumber most) { rule.days[key] = *most; }});
            auto* remove = new QToolButton;
            remove->setObjectName(limit->objectName() + "Remove");
            remove->setIcon(themedIcon("close"));
            remove->setAutoRaise(true);
            remove->setToolTip(tr("Use the usual limit on that day"));
            QObject::connect(remove, &QToolButton::clicked, &m_fields,
                             [&fields = m_fields, key] { fields.edit([&](Rule& rule) { rule.days.remove(key); }); });
            //: %1 is a weekday or a date, %2 the limit on that day.
            line->addSentence(tr("On %1 at most %2"), {{dayField(key)}, {limit}});
            line->addWidget(remove);
        }
        if (keys.size() > kMostDaysShown)
            line->addWidget(new QLabel(tr("… and %L1 more").arg(keys.size() - kMostDaysShown)));
        line->addWidget(otherDayButton());
    }

    QWidget* otherDayButton() {
        auto* button = new QPushButton(tr("Another limit on"));
        button->setObjectName(m_fields.fieldFor(Field::Most)->objectName().replace("Most", "OtherDay"));
        auto* menu = new QMenu(button);
        button->setMenu(menu);
        const auto add = [&fields = m_fields](const QString& key) {
            fields.edit([&](Rule& rule) { rule.days.insert(key, rule.most.value_or(0)); });
        };
        for (int weekday = 0; weekday < 7; ++weekday) {
            const QString key = kWeekdayKeys[weekday];
            menu->addAction(QLocale().dayName(weekday + 1), &m_fields, [add, key] { add(key); })
                ->setEnabled(!m_fields.rule().days.contains(key));
        }
        menu->addSeparator();
        menu->addAction(tr("A single date"), &m_fields, [&fields = m_fields, add] {
            QDate date = parseWallTime(fields.project().calendar->start).date();
            date = date.isValid() ? date : QDate::currentDate();
            while (fields.rule().days.contains(date.toString(Qt::ISODate)))
                date = date.addDays(1);
            add(date.toString(Qt::ISODate));
        });
        m_fields.follow(
            [button, &fields = m_fields](const Rule&) { button->setVisible(fields.project().calendar.has_value()); });
        return button;
    }

    QBoxLayout& m_column;
    RuleFields& m_fields;
    const QStringList& m_attributes;
};

} // namespace

void addRuleSentence(QBoxLayout& column, RuleFields& fields, const QStringList& attributes) {
    SentenceMaker(column, fields, attributes).add();
}

} // namespace panelplan
