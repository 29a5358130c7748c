#pragma once

#include "core/replan/counted_store.h"
#include "core/replan/replay_state.h"

#include <set>

namespace panelplan {

/// When the past's jobs began and ended, and who did them.
class JobReplay {
public:
    /// The state must outlive this.
    explicit JobReplay(ReplayState& state);

    /// A block has come to a station, and takes its parts.
    void arrive(int block, int station, Minutes time);
    /// Nothing if the spot's next step lies in the future.
    [[nodiscard]] std::optional<ReplayStep> nextStep(int station, int lane) const;
    void take(const ReplayStep& step);

private:
    struct TeamState {
        Minutes heldUntil = 0;        ///< By work that strayed from the baseline.
        std::multiset<Minutes> calls; ///< By when it began the recorded jobs that are still to be played.
    };

    [[nodiscard]] Minutes freeTime(int team) const;
    [[nodiscard]] Availability availability(int block, int station, int team) const;
    [[nodiscard]] int knownTeam(int block, int station) const;
    [[nodiscard]] int startingTeam(int block, int station) const;
    void yieldToRecordedJob(ReplayStep& step) const;
    [[nodiscard]] Minutes assumedStart(int block, int station, int team) const;
    [[nodiscard]] Minutes endOf(int block, int station, int team, Minutes start) const;
    [[nodiscard]] Minutes plannedEnd(int block, int station, int team, Minutes start) const;
    [[nodiscard]] bool followsRecordedEnd(int block, int station) const;

    ReplayState& m_state;
    const Problem& m_problem;
    const Records& m_records;
    std::vector<TeamState> m_teams;
    std::vector<CountedStore> m_stores;
    std::vector<Minutes> m_partsReady;  ///< By block, at its present station.
    std::vector<double> m_placesInLine; ///< By block and part type, as `CountedStore` gives them.
};

} // namespace panelplan
