#pragma once

#include "core/project/project.h"

namespace panelplan {

/// What really happened at one visit. Whatever is left empty is taken from the baseline.
struct Actual {
    QString block;
    QString station;
    std::optional<Moment> start;
    std::optional<Moment> end;
    QString team;
    bool notStarted = false;
    std::optional<double> hoursToGo; ///< At efficiency 1, for work under way.
    QString handedTo;                ///< The team that does the hours to go, if not the one that began.
    std::optional<Moment> asOf;      ///< When a state that has no time was reported; `Progress::now` if empty.
    QString lane;                    ///< It holds for the station's whole section.
    bool waiting = false;            ///< The block is in a waiting place in front of the station.
    bool arrived = false;            ///< The block stands at the station, and its work there has not begun.
    QJsonObject unknown;
    bool operator==(const Actual&) const = default;
};

/// The pieces found in a buffer, without those of the block that stands at the station.
struct StockCount {
    QString part;
    Moment at;
    double pieces = 0;
    double owed = 0; ///< What an empty buffer still owed to blocks at the station. Only closing a week can tell.
    QJsonObject unknown;
    bool operator==(const StockCount&) const = default;
};

/// Fabrication delivers nothing of a part type for a while. What lies in the buffer can still be used.
struct LateParts {
    QString part;
    Moment from;
    Moment to;
    QJsonObject unknown;
    bool operator==(const LateParts&) const = default;
};

/// A block's entry, kept for daily limits, spacing and pairs after blocks have been taken out of the project.
struct LineEntry {
    QString block;
    Moment at;
    QMap<QString, AttributeValue> attributes; ///< Those that rules read; none while the block is in the project.
    QJsonObject unknown;
    bool operator==(const LineEntry&) const = default;
};

/// How far the line has come. Each record carries its time, so it stays true when `now` moves on.
struct Progress {
    Moment now = 0.0;
    QList<Actual> actuals;
    QList<StockCount> counts;
    QList<LateParts> lateParts;
    QList<LineEntry> entries; ///< In order, up to the last block that was taken out.
    double frozenHours = 0;   ///< Work that the baseline starts this soon after `now` keeps its order and teams.
    bool changeLittle = false;
    QJsonObject unknown;
    bool operator==(const Progress&) const = default;
};

} // namespace panelplan
