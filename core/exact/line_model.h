#pragma once

#include "core/exact/horizon.h"
#include "core/exact/linear_model.h"

#include <QHash>

#include <functional>
#include <map>

namespace panelplan {

/// The paper's MILP (Eq. 1-20), mended and extended to every rule. Like the paper's, its times belong to positions in
/// the order, not to blocks. docs/research/exact-model.md explains each family of rows.
class LineModel {
public:
    /// Whether the model stays within the limit of `LinearModel` as far as its first variables tell. It takes no time.
    [[nodiscard]] static bool mayFit(const Problem& problem, qint64 sizeLimit);

    /// `known` is a valid schedule: it gives the horizon and the solver's start. Throws `LinearModel::TooLarge`.
    LineModel(const Problem& problem, Objective objective, const Schedule& known, qint64 sizeLimit);

    [[nodiscard]] const LinearModel& model() const { return m_model; }
    [[nodiscard]] QByteArray lpFile() const;
    [[nodiscard]] Minutes horizon() const { return m_horizon; }
    /// What the model's objective gives a schedule with this score.
    [[nodiscard]] double valueOf(const Score& score) const;

    /// A solution's order, teams and order of service, timed anew so that no rounding of the solver remains.
    /// Missing variables count as 0. Empty if the values are no solution.
    [[nodiscard]] std::optional<Schedule> scheduleOf(const QHash<QByteArray, double>& values) const;

private:
    using Sum = LinearModel::Sum;
    /// The visit of whichever block has a position to a station.
    struct Event {
        int position = 0;
        int station = 0;
        Visit known;
        int arrive = 0;
        int start = 0;
        int done = 0;
        std::map<int, int> staffed; ///< The variable w by team.
        std::map<int, Sum> work;    ///< By team, `kNoTeam` included: the minutes that it works here.
    };

    [[nodiscard]] Event& event(int position, int station);
    /// The sum over blocks of a value times "it has this position".
    [[nodiscard]] Sum atPosition(int position, const std::function<double(const Problem::Block&)>& value) const;

    void addOrder();
    void addPrecedences();
    void addEvents();
    void addStaffing(Event& event);
    void addFlow();
    void addBuffer(int part);
    void addTeamConflict(const Event& ahead, const Event& behind);
    void addWindows(const Event& event, const char* stem, int team, const std::vector<Interval>& windows);
    void addObjective(Objective objective);

    const Problem& m_problem;
    OrderRules m_rules;
    Schedule m_known;
    Minutes m_horizon;
    ArrivalRanges m_ranges;
    LinearModel m_model;
    double m_tardinessWeight = 0;
    std::vector<std::map<int, int>> m_placed; ///< The variable y by position, then block.
    std::vector<Event> m_events;              ///< By position, then station.
};

} // namespace panelplan
