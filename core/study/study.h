#pragma once

#include "core/base/task_control.h"
#include "core/plan/plan.h"

// The paper's experiments. They are for its readers, so their tables and figures are in English, with decimal points.

namespace panelplan {

/// What is left empty takes the paper's setting.
struct StudyOptions {
    std::optional<int> runs;
    std::optional<int> iterations;
    std::optional<int> population; ///< At least 4.
    std::optional<double> seconds; ///< Of one run in a comparison at equal time.
    std::uint64_t seed = 1;        ///< Of the first run; the next has the next. The cases do not depend on it.
    int threads = 0;               ///< How many runs go at once; 0 for all cores. Each run has one thread.
    QString vrfFolder;             ///< Without it, the cases' hours are drawn.
};

struct StudyTable {
    QString name;  ///< Of its CSV file.
    QString title; ///< Empty keeps a table of raw data out of the PDF.
    QString caption;
    QStringList headers;
    QList<QStringList> rows;
};

struct StudySeries {
    QString name;
    std::vector<double> values;
};

struct StudyPlot {
    enum class Kind {
        Curves,    ///< Values by iteration, from 0.
        LogCurves, ///< Likewise, by powers of ten.
        Violins    ///< Each series is a sample.
    };
    Kind kind = Kind::Curves;
    QString title;
    QList<StudySeries> series;
};

/// A page of plots that have the same series.
struct StudyFigure {
    QString title;
    QString caption;
    int columns = 1;
    QList<StudyPlot> plots;
};

struct Study {
    QString title;
    QString method;
    QList<StudyTable> tables;
    QList<StudyFigure> figures;
    QList<PlanPtr> plans; ///< To be shown as Gantt charts.
};

// Each throws `Error` for a VRF file that it cannot use, and when it is stopped.

/// IGWO against GWO, DE, WOA and PSO on ten test functions, as they are and moved off the origin.
[[nodiscard]] Study functionStudy(const StudyOptions& options, const TaskControl& control);
/// IGWO, GWO, GA and `hybrid` on eighteen cases, at equal iterations and at equal time.
[[nodiscard]] Study casesStudy(const StudyOptions& options, const TaskControl& control);
/// The same four on a synthetic yard of 20 blocks, 8 stations and 3 part types.
[[nodiscard]] Study yardStudy(const StudyOptions& options, const TaskControl& control);
/// IGWO without each of its ingredients in turn, on six cases and on test functions.
[[nodiscard]] Study ablationStudy(const StudyOptions& options, const TaskControl& control);

[[nodiscard]] QByteArray csvOf(const StudyTable& table);

} // namespace panelplan
