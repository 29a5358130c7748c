#include "core/importing/hours_rules.h"

#include "core/base/error.h"
#include "core/importing/header_units.h"
#include "core/importing/project_names.h"
#include "core/project/rules.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

/// Finds attributes also without their unit, as "Width" for "Width (m)".
RecordLookup quantityLookup(const Project& project) {
    RecordLookup lookup;
    for (const QString& name : attributeNames(project))
        lookup.add(name, splitUnit(name).first);
    return lookup;
}

/// A quantity that the block lacks counts as 0, and is reported through `lacks`.
double hoursBy(const HoursRule& rule, const Block& block, const RecordLookup& quantities, bool* lacks = nullptr) {
    double hours = rule.base;
    for (const auto& [name, each] : rule.perUnit.asKeyValueRange()) {
        const AttributeValue value = block.attributes.value(quantities.find(name), QString());
        if (const auto* amount = std::get_if<double>(&value); amount && *amount >= 0)
            hours += each * *amount;
        else if (lacks)
            *lacks = true;
    }
    return hours;
}

/// The `matchKey` of each block that the table lists, and whether it gives hours at the station, be they 0.
QHash<QString, bool> listedBlocks(const SheetLayout& layout, const QString& station) {
    QHash<QString, bool> listed;
    for (qsizetype row = 0; row < layout.ids.size(); ++row) {
        listed[matchKey(layout.ids[row])] |= std::ranges::any_of(layout.columns, [&](const TableColumn& column) {
            return column.use.role == ColumnRole::Hours && layout.stationOf(row, column) == station &&
                   !layout.rows[row].at(column.index).text.isEmpty();
        });
    }
    return listed;
}

} // namespace

HoursRule parseHoursRule(const QString& text, DurationUnit unit) {
    static const QRegularExpression times("[*×]| x ");
    HoursRule rule{text.section(u'=', 0, 0).trimmed()};
    const auto refusal = [&text] {
        return Error(QCoreApplication::translate("Import", "“%1” is not of the form “Welding=10 min + 8 min * Seams”.")
                         .arg(excerpt(text)));
    };
    if (rule.station.isEmpty() || !text.contains(u'='))
        throw refusal();
    const auto hoursIn = [unit](const QString& amount) {
        return readHours(amount.trimmed(), {.decimalMark = DecimalMark::Point, .unit = unit}).value;
    };
    for (const QString& term : text.section(u'=', 1).trimmed().split(u'+', Qt::SkipEmptyParts)) {
        QStringList factors = term.split(times);
        if (!hoursIn(factors.first()))
            std::ranges::reverse(factors);
        const std::optional<double> hours = hoursIn(factors.first());
        if (!hours || *hours < 0 || factors.size() > 2 || factors.last().trimmed().isEmpty())
            throw refusal();
        (factors.size() == 1 ? rule.base : rule.perUnit[factors.last().trimmed()]) += *hours;
    }
    return rule;
}

QString hoursRuleText(const HoursRule& rule) {
    const auto minutes = [](double hours) {
        return QCoreApplication::translate("Import", "%1 min").arg(QLocale().toString(hours * 60, 'g', 6));
    };
    QStringList terms;
    if (rule.base > 0)
        terms.append(minutes(rule.base));
    for (const auto& [name, hours] : rule.perUnit.asKeyValueRange())
        terms.append(minutes(hours) + " × " + excerpt(name));
    return terms.join(" + ");
}

QList<HoursRule> changedRules(QList<HoursRule> rules, const QList<HoursRule>& changes, const Project& project) {
    const RecordLookup stations = stationLookup(project);
    // A station that has since been removed from the project stays away.
    rules.removeIf([&project](const HoursRule& rule) { return indexOfId(project.stations, rule.station) < 0; });
    for (HoursRule change : changes) {
        if (const QString known = stations.find(change.station); !known.isEmpty())
            change.station = known;
        rules.removeIf([&change](const HoursRule& rule) { return rule.station == change.station; });
        if (!change.isEmpty())
            rules.append(change);
    }
    return rules;
}

void fillHours(Project& project, const Project& before, const SheetLayout& blocks, const HoursRule& rule,
               const HoursRule& former, const SheetNotes& notes) {
    using Level = ImportNote::Level;
    const RecordLookup quantities = quantityLookup(project);
    for (const QString& name : rule.perUnit.keys()) {
        if (quantities.find(name).isEmpty()) {
            notes.onSheet(
                Level::Error,
                QCoreApplication::translate("Import", "The hours of %1 need the attribute “%2”, which no block has.")
                    .arg(excerpt(rule.station), excerpt(name)),
                ImportNote::Remedy::Quantities);
            return;
        }
    }
    QHash<QString, const Block*> old;
    for (const Block& block : before.blocks)
        old.insert(block.id, &block);
    const QHash<QString, bool> listed = listedBlocks(blocks, rule.station);
    QStringList lacking;
    qsizetype filled = 0;
    for (Block& block : project.blocks) {
        const Block* was = old.value(block.id);
        const double had = was ? was->hours.value(rule.station) : 0;
        const double formerly = was ? hoursBy(former, *was, quantities) : 0;
        const bool followed = had > 0 && std::abs(had - formerly) < 1e-9;
        const bool wasCleared = had == 0 && formerly > 0 && rule == former;
        if (listed.value(matchKey(block.id), true) || wasCleared || (block.hours.value(rule.station) > 0 && !followed))
            continue;
        bool lacks = false;
        const double hours = hoursBy(rule, block, quantities, &lacks);
        if (hours > 0)
            block.hours[rule.station] = hours;
        else
            block.hours.remove(rule.station);
        if (lacks)
            lacking.append(block.id);
        ++filled;
    }
    notes.onSheet(Level::Info,
                  QCoreApplication::translate("Import", "%1 takes %2. Blocks that got their hours so: %L3.")
                      .arg(excerpt(rule.station), hoursRuleText(rule))
                      .arg(filled));
    if (!lacking.isEmpty())
        notes.onSheet(Level::Warning,
                      QCoreApplication::translate(
                          "Import", "For the hours of %1, these blocks lack a quantity, which was taken to be 0: %2.")
                          .arg(excerpt(rule.station), shortList(lacking)));
}

} // namespace panelplan
