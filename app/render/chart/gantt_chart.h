#pragma once

#include "app/render/chart/color_key.h"
#include "app/render/chart/time_scale.h"
#include "core/explain/rule_figures.h"
#include "core/explain/waits.h"
#include "core/plan/records.h"

namespace panelplan {

enum class RowMode { Stations, Teams, Blocks };

struct GanttBar {
    VisitRef visit;
    /// From arriving, or being held back, to leaving; in a block's row with its queuing. Just the work in a team's row
    /// and for a ghost.
    Interval span;
};

/// For so long, so many blocks queue for a lane.
struct QueueStretch {
    Interval span;
    int blocks = 0;
};

/// A lane of a station, a daily limit, a team or a block. Its lists are in time order.
struct GanttRow {
    QString label;
    std::vector<GanttBar> bars;
    std::vector<GanttBar> ghosts;
    std::span<const Interval> closed; ///< Outages or absences.
    std::vector<int> dueBlocks;       ///< The blocks whose due dates are marked here, earliest first.
    int station = -1;                 ///< -1 unless it is a lane's row.
    int lane = 0;
    bool endsGroup = false; ///< The last row of a lane, of a stretch without lanes, or of the limits.
    std::vector<QueueStretch> queue;
    int longestQueue = 0;
    std::vector<int> breachBlocks;  ///< The blocks whose entry breaches a rule.
    const Shifts* shifts = nullptr; ///< A team's own.
    int limit = -1;                 ///< The daily limit whose days it shows.
    std::vector<DayLoad> days;
};

/// What a Gantt chart shows of a plan, without any geometry. The plan must outlive this.
class GanttChart {
public:
    /// A plan without teams has station rows for `Teams`. The work of `ghost`, a baseline, is matched by ids and shown
    /// where it differs.
    explicit GanttChart(const Plan& plan, RowMode rows = RowMode::Stations, AxisMode axis = AxisMode::Dates,
                        const Plan* ghost = nullptr, const ColorBy& colorBy = {});

    [[nodiscard]] const Plan& plan() const { return m_plan; }
    [[nodiscard]] const Waits& waits() const { return m_waits; }
    [[nodiscard]] RowMode rowMode() const { return m_rowMode; }
    [[nodiscard]] const ColorKey& colorKey() const { return m_colorKey; }
    [[nodiscard]] const TimeAxis& axis() const { return m_axis; }
    [[nodiscard]] const std::vector<GanttRow>& rows() const { return m_rows; }
    [[nodiscard]] int rowCount() const { return static_cast<int>(m_rows.size()); }
    [[nodiscard]] bool hasGhosts() const { return m_hasGhosts; }
    [[nodiscard]] const QList<BreachNote>& breaches() const { return m_breaches; }
    /// The position on the axis at which the last bar or ghost ends; at least an hour's.
    [[nodiscard]] double length() const { return m_axis.endOf(m_end); }

    /// The block's place in the order, from 0.
    [[nodiscard]] int positionOf(int block) const { return m_positions[block]; }
    /// For a narrow bar; no other block has the same.
    [[nodiscard]] const QString& shortId(int block) const { return m_shortIds[block]; }
    /// The colour of the visit's work.
    [[nodiscard]] QColor fillOf(VisitRef visit, const ChartColors& colors) const;
    /// -1 for a visit without a team in team rows.
    [[nodiscard]] int rowOf(VisitRef visit) const;
    /// Only for station rows.
    [[nodiscard]] int rowOfLane(int station, int lane) const { return m_laneRows[station][lane]; }
    [[nodiscard]] GanttBar barOf(VisitRef visit) const;
    /// From its start to its end; in a team's row, from when that team took it over.
    [[nodiscard]] Interval workOf(VisitRef visit) const;
    /// By how much the block ends after its due date; 0 if it does not or has none.
    [[nodiscard]] Minutes lateness(int block) const;

private:
    void addRows();
    void addLaneRows();
    void addBars();
    void addQueues();
    void addDueDates();
    void addGhosts(const Plan& ghost);

    const Plan& m_plan;
    Waits m_waits;
    Records m_records;
    RowMode m_rowMode;
    TimeAxis m_axis;
    ColorKey m_colorKey;
    QStringList m_shortIds;
    std::vector<int> m_positions;
    QList<BreachNote> m_breaches;
    std::vector<GanttRow> m_rows;
    std::vector<std::vector<int>> m_laneRows; ///< By station and lane.
    Minutes m_end;
    bool m_hasGhosts = false;
};

/// The bars that reach into the interval, found by binary search.
[[nodiscard]] std::span<const GanttBar> barsWithin(std::span<const GanttBar> bars, Interval interval);

/// A block's id, followed by its name if it has another.
[[nodiscard]] QString blockText(const Block& block);

} // namespace panelplan
