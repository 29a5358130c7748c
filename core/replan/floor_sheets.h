#pragma once

#include "core/explain/pauses.h"
#include "core/plan/workspace.h"

namespace panelplan {

// The foremen's sheets. Their pages and their workbook are both written from these.

/// Which issue of the plan a paper is. The default is a draft that follows no other.
struct Edition {
    std::optional<int> revision;
    QDateTime released; ///< Invalid if it is not known.
    PlanPtr before;     ///< What the floor held until now.
    bool outOfDate = false;
};

[[nodiscard]] Edition editionOf(const PlanPtr& plan, const Workspace& workspace);
/// As in "Revision 3, released Mon 22 Mar 2027 06:40" or "DRAFT, not released".
[[nodiscard]] QString editionText(const Edition& edition);
[[nodiscard]] QString outOfDateWarning();

/// A team, or a lane of a station, by ids.
struct SheetOwner {
    QString team;
    QString station; ///< Empty for a team, like the lane.
    QString lane;
    bool operator==(const SheetOwner&) const = default;
};

struct SheetAudience {
    bool byStation = false;   ///< Otherwise stations get sheets only for the work that no team does.
    QList<SheetOwner> owners; ///< All if empty.
};

/// One day of a job. Without a calendar, a whole job.
struct SheetLine {
    enum class Mark { None, Done, Moved, New, TakenOff };

    QString block;
    QString blockName;
    QString station; ///< Its name where that tells it apart, like the team's.
    QString lane;
    QString team;
    QString parts;   ///< On the job's first line.
    Minutes day = 0; ///< A minute of the day under which it is listed.
    Interval span;
    JobTime time;
    bool beganEarlier = false;
    bool goesOn = false;
    Mark mark = Mark::None; ///< `New` is also a job from another sheet, or in another lane or with another team.
    QString change;         ///< As in "Was 09:30" or "Now team B".
};

struct FloorSheet {
    SheetOwner owner;
    QString name;           ///< Of its owner, as in "Web welding, lane A".
    QString title;          ///< As in "Work list of team A".
    QString closed;         ///< A sentence on the absences or outages in the period, if there are any.
    QList<SheetLine> lines; ///< Day by day, and never none.

    [[nodiscard]] bool hasChanges() const;
};

/// The sheets of those who have work in the period or have lost some, with the changes since `before`, which may be
/// null. Teams come first, then stations in line order.
[[nodiscard]] QList<FloorSheet> floorSheetsOf(const Plan& plan, Interval period, const SheetAudience& audience = {},
                                              const Plan* before = nullptr);

/// How to fill in a sheet.
[[nodiscard]] QString fillingHint(const Plan& plan);
/// Stands in for the sheets of a period that has none.
[[nodiscard]] QString noWorkText();

} // namespace panelplan
