#pragma once

#include "core/explain/reasons.h"
#include "core/explain/stock_history.h"

namespace panelplan {

/// Of one lane of a station.
struct StationState {
    int station = 0;
    int lane = 0;
    int block = -1; ///< -1 while the station is empty; then only `down` has a meaning.
    Activity activity = Activity::Working;
    int team = kNoTeam; ///< The team of the block's visit, also before and after its work.
    double done = 0;    ///< The share of the work, from 0 to 1.
    bool down = false;
};

struct LineState {
    std::vector<StationState> stations;   ///< By station, then lane.
    std::vector<std::vector<int>> queues; ///< By station: the blocks in its waiting places.
    std::vector<double> stocks;           ///< By part type.
    int toCome = 0;                       ///< Blocks that have not entered the line.
    int finished = 0;                     ///< Blocks that have left it.
};

/// The level at a moment, after anything taken then.
[[nodiscard]] double stockAt(const std::vector<StockLevel>& levels, double minute);

/// The blocks in the waiting places in front of a station, in the order in which they came.
[[nodiscard]] std::vector<int> queuedAt(const Plan& plan, int station, Minutes minute);

/// The line at any moment of a plan. The plan must outlive this.
class LineHistory {
public:
    explicit LineHistory(const Plan& plan);

    /// After everything that happens at this minute.
    [[nodiscard]] LineState at(Minutes minute) const;
    [[nodiscard]] const BufferHistory& buffer(int part) const { return m_buffers[part]; }

private:
    [[nodiscard]] StationState stationAt(int station, int lane, Minutes minute) const;

    const Plan& m_plan;
    Waits m_waits;
    std::vector<BufferHistory> m_buffers;
};

} // namespace panelplan
