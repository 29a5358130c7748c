#include "core/project/finding_log.h"

#include "core/project/rules.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace panelplan {
namespace {

constexpr int kMostFindings = 20'000;

/// The key itself, if it names no record.
template <class Record>
QString columnName(const QList<Record>& records, const QString& key) {
    const int row = indexOfId(records, key);
    return row < 0 ? key : FindingLog::nameOf(records[row]);
}

} // namespace

void FindingLog::add(const QList<Finding>& findings) {
    m_findings += findings;
    m_faults += static_cast<int>(std::ranges::count(findings, Finding::Severity::Error, &Finding::severity));
}

void FindingLog::fault(const Place& place, const QString& message) {
    if (!hasSeenEnough())
        add({{Finding::Severity::Error, place, message}});
}

void FindingLog::faultIn(const Place& place, const QString& sentence) {
    fault(place, inCell(place, sentence));
}

void FindingLog::warnIn(const Place& place, const QString& sentence) {
    if (m_findings.size() < kMostFindings)
        add({{Finding::Severity::Warning, place, inCell(place, sentence)}});
}

bool FindingLog::checkAmount(double amount, const Place& place) {
    if (std::isnan(amount))
        faultIn(place, tr("The number is missing."));
    else if (amount < 0)
        faultIn(place, tr("%1 is negative.").arg(figure(amount)));
    else if (amount > kLargestAmount)
        faultIn(place, tr("%1 is above the limit of %2.").arg(figure(amount), figure(kLargestAmount)));
    return amount >= 0 && amount <= kLargestAmount;
}

bool FindingLog::hasSeenEnough() const {
    return m_faults >= kMostFindings;
}

QString FindingLog::figure(double number) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(number, 'g', 12);
}

QString FindingLog::excerpt(const QString& text) {
    constexpr int kLongest = 100;
    return text.size() > kLongest ? text.left(kLongest) + u'…' : text;
}

QString FindingLog::nameOf(const Rule& rule) {
    return excerpt(rule.id) + " (" + excerpt(ruleText(rule)) + u')';
}

QString FindingLog::inCell(const Place& place, const QString& sentence) const {
    //: A cell such as "Block B1, release", then a sentence about it.
    return tr("%1: %2").arg(cellName(place), sentence);
}

QString FindingLog::blockCell(const Place& place) const {
    const QString& id = m_project.blocks[place.row].id;
    switch (place.field) {
    case Field::Hours:
        return tr("Block %1, hours at %2").arg(id, columnName(m_project.stations, place.key));
    case Field::Pieces:
        return tr("Block %1, pieces of %2").arg(id, columnName(m_project.parts, place.key));
    case Field::Release:
        return tr("Block %1, release").arg(id);
    case Field::Due:
        return tr("Block %1, due date").arg(id);
    case Field::PinnedTeam:
        return tr("Block %1, team pinned at %2").arg(id, columnName(m_project.stations, place.key));
    case Field::Priority:
        return tr("Block %1, priority").arg(id);
    case Field::Lanes:
        return tr("Block %1, lanes").arg(id);
    case Field::Attribute:
        //: %2 is the name of an attribute, as in "Block B1, Width".
        return tr("Block %1, %2").arg(id, excerpt(place.key));
    default:
        return tr("Block %1").arg(id);
    }
}

QString FindingLog::cellName(const Place& place) const {
    const QString item = QString::number(place.item + 1);
    switch (place.section) {
    case Section::Stations: {
        const QString name = nameOf(m_project.stations[place.row]);
        if (place.field == Field::Outages)
            return tr("Station %1, outage %2").arg(name, item);
        return (place.field == Field::Lanes ? tr("Station %1, lanes") : tr("Station %1, waiting places")).arg(name);
    }
    case Section::Teams: {
        const QString name = nameOf(m_project.teams[place.row]);
        if (place.field == Field::Absences)
            return tr("Team %1, absence %2").arg(name, item);
        if (place.field == Field::Efficiency)
            return tr("Team %1, efficiency at %2").arg(name, columnName(m_project.stations, place.key));
        return (place.field == Field::Lanes ? tr("Team %1, lanes") : tr("Team %1, shifts")).arg(name);
    }
    case Section::Parts: {
        const QString name = nameOf(m_project.parts[place.row]);
        if (place.field == Field::Rate)
            return tr("Part %1, rate").arg(name);
        return (place.field == Field::Capacity ? tr("Part %1, capacity") : tr("Part %1, stock")).arg(name);
    }
    case Section::Blocks:
        return blockCell(place);
    case Section::Rules:
        return tr("Rule %1").arg(nameOf(m_project.rules[place.row]));
    case Section::Project:
    case Section::Calendar:
        break;
    }
    return tr("Calendar");
}

} // namespace panelplan
