#pragma once

#include "core/engine/problem/problem.h"
#include "core/project/project.h"

namespace panelplan {

enum class Section { Project, Stations, Teams, Parts, Blocks, Calendar, Rules };

enum class Field {
    None,
    Id,
    Name,
    Outages,
    Efficiency,
    Absences,
    Station,
    Rate,
    Capacity,
    Stock,
    Hours,
    Pieces,
    Release,
    Due,
    After,
    Position,
    PinnedTeam,
    Start,
    Shifts,
    Holidays,
    Days,
    Lanes,
    Waiting,
    Unmanned,
    Priority,
    Attribute,
    Where,
    Most,
    Sum,
    Of
};

/// A cell of the project's tables.
struct Place {
    Section section = Section::Project;
    int row = -1; ///< In the section's list; the weekday from Monday for the calendar's `Shifts`; -1 for all rows.
    Field field = Field::None;
    /// The station or part id for `Efficiency`, `Hours`, `Pieces` and `PinnedTeam`; the name for a block's `Attribute`;
    /// the date or weekday ("sat") for `Days` and a team's `Shifts`.
    QString key;
    int item = -1; ///< Which window, shift or holiday.
    bool operator==(const Place&) const = default;
};

/// Something wrong or doubtful in a project.
struct Finding {
    enum class Severity { Warning, Error };
    Severity severity = Severity::Error;
    Place place;
    QString message; ///< Translated; names the cause and the ids involved.
    bool operator==(const Finding&) const = default;
};

/// Everything that keeps the project from being planned, and warnings. Its cost is linear in the data.
[[nodiscard]] QList<Finding> validate(const Project& project);

/// How many records a project has.
struct ProjectSize {
    qsizetype stations = 0;
    qsizetype teams = 0;
    qsizetype parts = 0;
    qsizetype blocks = 0;
    qsizetype rules = 0;
};

[[nodiscard]] ProjectSize sizeOf(const Project& project);
/// Throws `Error` naming the limit that is passed.
void requireWithinLimits(const ProjectSize& size);

/// Throws `Error` with the first few messages if `validate` finds errors.
[[nodiscard]] Problem compile(const Project& project);

} // namespace panelplan
