#pragma once

#include "core/model/project.h"

namespace panelplan {

/// What really happened at one visit.
struct Actual {
    QString block;
    QString station;
    std::optional<Moment> start;
    std::optional<Moment> end;
    QString team;
    std::optional<double> hoursToGo; ///< At efficiency 1, for work under way.
    QString handedTo;                ///< The team that does the hours to go, if not the one that began.
    QJsonObject unknown;
    bool operator==(const Actual&) const = default;
};

/// What is known about one part type at `Progress::now`.
struct PartNews {
    QString part;
    std::optional<double> counted;
    std::optional<Moment> lateUntil; ///< Fabrication delivers nothing until then.
    QJsonObject unknown;
    bool operator==(const PartNews&) const = default;
};

/// How far the line has come since the baseline was released.
struct Progress {
    Moment now = 0.0;
    QList<Actual> actuals;
    QList<PartNews> parts;
    double frozenHours = 0;
    bool changeLittle = false;
    QJsonObject unknown;
    bool operator==(const Progress&) const = default;
};

} // namespace panelplan
