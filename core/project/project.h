#pragma once

#include "core/engine/problem/limits.h"

#include <QJsonObject>
#include <QList>
#include <QMap>
#include <QString>
#include <QStringList>

#include <array>
#include <optional>
#include <variant>

namespace panelplan {

/// Working hours from the plan's start, or a local time such as "2027-03-22T07:30".
using Moment = std::variant<double, QString>;

// Each record's `unknown` holds the keys of its file that this version does not know, so that they survive a save.

struct Window {
    Moment from;
    Moment to;
    QString lane; ///< The one lane that an outage stops; all if empty.
    QJsonObject unknown;
    bool operator==(const Window&) const = default;
};

struct Shift {
    QString opens; ///< As in "07:30".
    QString closes;
    bool operator==(const Shift&) const = default;
};

using WeekShifts = std::array<QList<Shift>, 7>;  ///< From Monday.
using DatedShifts = QMap<QString, QList<Shift>>; ///< By dates such as "2027-04-03". They replace the usual shifts.

struct Station {
    QString id;
    QString name;
    QList<Window> outages;
    QStringList lanes; ///< None, or two and more.
    int waiting = 0;   ///< The places in front of it, or `kUnlimitedPlaces`.
    bool unmanned = false;
    QJsonObject unknown;
    bool operator==(const Station&) const = default;
};

struct Team {
    QString id;
    QString name;
    QMap<QString, double> efficiency; ///< By station id; absent or 0 where not qualified.
    QList<Window> absences;
    QStringList lanes;                ///< In each section of which this names a lane, it works only in those.
    std::optional<WeekShifts> shifts; ///< Without them it works whenever the line does.
    DatedShifts days;
    QJsonObject unknown;
    bool operator==(const Team&) const = default;
};

struct Part {
    QString id;
    QString name;
    QString station;
    std::optional<double> rate; ///< Pieces an hour. Empty only in an incomplete project, like `capacity`.
    std::optional<double> capacity;
    double stock = 0;
    QJsonObject unknown;
    bool operator==(const Part&) const = default;
};

/// 3 equals 3.0 but not "3".
using AttributeValue = std::variant<double, QString>;

struct Block {
    QString id;
    QString name;
    QMap<QString, double> hours; ///< By station id; absent is 0.
    QMap<QString, double> parts; ///< Pieces by part id; absent is 0.
    std::optional<Moment> release;
    std::optional<Moment> due;
    QStringList after;
    std::optional<int> position;              ///< From 1.
    QMap<QString, QString> teams;             ///< The pinned team's id by station id.
    QMap<QString, AttributeValue> attributes; ///< By name: hull, type, width, seams.
    QStringList lanes;                        ///< In each section of which this names a lane, it takes only those.
    double priority = 1;                      ///< Multiplies its lateness.
    QJsonObject unknown;
    bool operator==(const Block&) const = default;
};

struct Calendar {
    QString start; ///< As in "2027-03-22T07:30".
    WeekShifts shifts;
    QStringList holidays; ///< As in "2027-04-05".
    DatedShifts days;     ///< Overtime and short days, also on a holiday.
    QJsonObject unknown;
    bool operator==(const Calendar&) const = default;
};

/// Picks the blocks whose attribute is one of some values, or lies in a range with its ends included.
struct BlockFilter {
    QString attribute;
    std::optional<QList<AttributeValue>> is;
    std::optional<double> min;
    std::optional<double> max;
    QJsonObject unknown;
    bool operator==(const BlockFilter&) const = default;
};

/// One of the yard's own rules. Each member names the kinds that use it.
struct Rule {
    enum class Kind { Lane, Daily, Together, Spacing };
    QString id;
    QString name;
    Kind kind = Kind::Daily;
    bool off = false;
    std::optional<BlockFilter> where; ///< All but `Together`. Without it, all blocks are picked.
    QStringList lanes;                ///< `Lane`.
    std::optional<double> most;       ///< `Daily` and `Spacing`. Empty only in an incomplete project, like `of`.
    QString sum;                      ///< `Daily`: the attribute that is added up. If empty, blocks are counted.
    QMap<QString, double> days;       ///< `Daily`: other limits, by weekday ("sat") or date.
    QString attribute;                ///< `Together`.
    std::optional<int> of;            ///< `Spacing`.
    QJsonObject unknown;
    bool operator==(const Rule&) const = default;
};

/// A line and its blocks as the planner entered them. It may be incomplete or wrong; see `validate`.
/// Copies share their data until one is changed.
struct Project {
    QString name;
    QList<Station> stations; ///< In line order.
    QList<Team> teams;
    QList<Part> parts;
    QList<Block> blocks;
    std::optional<Calendar> calendar;
    QList<Rule> rules;
    bool operator==(const Project&) const = default;
};

/// What the planner reads for a station, team or part: its name, or its id if it has none.
template <class Record>
[[nodiscard]] const QString& labelOf(const Record& record) {
    return record.name.isEmpty() ? record.id : record.name;
}

/// The row of the first record with this id, or -1. It walks the list; loops should build a hash instead.
template <class Record>
[[nodiscard]] int indexOfId(const QList<Record>& records, const QString& id) {
    for (int row = 0; row < records.size(); ++row) {
        if (records[row].id == id)
            return row;
    }
    return -1;
}

} // namespace panelplan
