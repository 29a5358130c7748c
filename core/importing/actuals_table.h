#pragma once

#include "core/formats/sheets/sheets.h"
#include "core/replan/history.h"
#include "core/replan/overtime.h"

namespace panelplan {

/// Those from `Start` to `Status` tell what happened to a job.
enum class ActualsRole {
    Skip,
    Block,
    Station,
    Start,
    End,
    Team,
    HoursToGo,
    HandedTo,
    NotStarted,
    Lane,
    Waiting,
    Status,
    Date,
    AsOf,
    Part,
    Counted,
    LateUntil
};

struct ActualsColumn {
    int index = 0;
    QString header;
    ActualsRole role = ActualsRole::Skip;
    std::optional<DurationUnit> unit; ///< That its header names.
    bool isUtc = false;
    bool isPlanned = false; ///< Skipped, since it holds what was planned.
    QStringList firstCells;
};

/// What the planner has settled.
struct ActualsChoices {
    QList<std::pair<QString, ActualsRole>> columns; ///< By header, or by letter in the first table.
    std::optional<DurationUnit> unit;               ///< Of hours to go whose header and cells name none.
    QStringList removedBlocks;                      ///< Their rows are skipped rather than refused.
};

/// A reading that could be wrong, or a cause to stop.
struct ActualsDoubt {
    enum class Remedy { None, Column, Unit };
    QString text; ///< Translated.
    Remedy remedy = Remedy::None;
    int column = -1;
    bool operator==(const ActualsDoubt&) const = default;
};

struct ActualsImport {
    Progress progress;
    int records = 0;
    QStringList notes; ///< Translated: what was settled or left out.
    QList<ActualsDoubt> warnings;
    QList<ActualsDoubt> errors; ///< They name the rows, columns and values. With any, nothing may be applied.
    JobSources sources;
    Overtime overtime;                       ///< Recorded work outside the shifts.
    QList<ActualsColumn> columns;            ///< Of the first table, or of the row that looks most like a header.
    DurationUnit unit = DurationUnit::Hours; ///< Chosen, or named in a title.

    /// Records the news, and makes the overtime shifts of the project's calendar.
    void applyTo(Project& project, Progress& recorded) const;
};

/// Adds the file's actuals, counted stocks and late parts to `progress`, as of its `now`. A filled cell replaces what
/// was recorded; a blank one keeps it. Throws `Error` only for a project whose calendar or `now` cannot be read.
[[nodiscard]] ActualsImport readActuals(const SheetFile& file, const Project& project, const Progress& progress,
                                        const ActualsChoices& choices = {});

} // namespace panelplan
