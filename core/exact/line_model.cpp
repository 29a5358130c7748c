#include "core/exact/line_model.h"

#include "core/engine/timing/dispatcher.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace panelplan {
namespace {

using Kind = LinearModel::Kind;
using Sense = LinearModel::Sense;
constexpr auto lpName = LinearModel::nameOf;

// Branching on the order first, then on teams, proves small lines several times as fast as the solver's own choice.
constexpr int kOrderPriority = 1;
constexpr int kStaffingPriority = 2;
constexpr int kSequencePriority = 3;
constexpr int kRoundingPriority = 4;

LinearModel::Variable binary(QByteArray label, bool known, int priority) {
    return {.name = std::move(label), .kind = Kind::Binary, .known = known ? 1.0 : 0.0, .priority = priority};
}

LinearModel::Variable moment(QByteArray label, Minutes earliest, Minutes latest) {
    return {.name = std::move(label), .lower = static_cast<double>(earliest), .upper = static_cast<double>(latest)};
}

double fabricationMinutes(const Problem::Part& part, double pieces) {
    return 60.0 * pieces / part.rate;
}

/// Whether some block may have to wait for this part type.
bool canRunShort(const Problem& problem, int part) {
    double need = 0;
    for (const Problem::Block& block : problem.blocks)
        need += block.pieces[part];
    return need > std::max(0.0, problem.start.stores[part].stock);
}

/// Whether parts of this type can come between two minutes, so that the wait for them must be rounded up.
bool needsRounding(const Problem& problem, int part) {
    const auto isWhole = [&](double pieces) {
        const double minutes = fabricationMinutes(problem.parts[part], pieces);
        return std::abs(minutes - std::round(minutes)) < 1e-11;
    };
    return canRunShort(problem, part) &&
           !(isWhole(problem.parts[part].capacity) && isWhole(problem.start.stores[part].stock) &&
             std::ranges::all_of(problem.blocks, [&](const auto& block) { return isWhole(block.pieces[part]); }));
}

} // namespace

bool LineModel::mayFit(const Problem& problem, qint64 sizeLimit) {
    const OrderRules rules(problem);
    qint64 placements = 0;
    for (int block = 0; block < problem.blockCount(); ++block)
        placements += rules.lastPosition(block) - rules.firstPosition(block) + 1;
    return placements * problem.stationCount() <= sizeLimit;
}

LineModel::LineModel(const Problem& problem, Objective objective, const Schedule& known, qint64 sizeLimit)
    : m_problem(problem), m_rules(problem), m_known(known),
      m_horizon(horizonOf(problem, objective, scoreOf(problem, known))), m_ranges(problem, m_rules, m_horizon),
      m_model(sizeLimit) {
    addOrder();
    addPrecedences();
    addEvents();
    m_model.explain("Eq. 4, 9, 10, 16, 18: one qualified team does each visit, in its own time");
    for (Event& each : m_events)
        addStaffing(each);
    addFlow();
    m_model.explain("Eq. 11, 13-15, 18: work starts when its parts are there");
    for (int part = 0; part < problem.partCount(); ++part)
        addBuffer(part);
    m_model.explain("Eq. 17, 19, 20: a team does one job at a time, in any order");
    for (const Event& ahead : m_events) {
        // A block that is k places behind can meanwhile only be k or more stations back.
        for (int gap = 1; gap <= ahead.station && ahead.position + gap < problem.blockCount(); ++gap) {
            for (int station = 0; station + gap <= ahead.station; ++station)
                addTeamConflict(ahead, event(ahead.position + gap, station));
        }
    }
    m_model.explain("Beyond the paper: work avoids outages and absences");
    for (const Event& each : m_events) {
        addWindows(each, "outage", kNoTeam, problem.stations[each.station].outages);
        for (const auto& [team, variable] : each.staffed) {
            std::vector<Interval> away = problem.teams[team].absences;
            away.push_back({0, problem.start.teamsFree[team]});
            addWindows(each, "absence", team, merged(std::move(away)));
        }
    }
    addObjective(objective);
}

LineModel::Event& LineModel::event(int position, int station) {
    return m_events[position * m_problem.stationCount() + station];
}

LineModel::Sum LineModel::atPosition(int position, const std::function<double(const Problem::Block&)>& value) const {
    Sum sum;
    for (const auto& [block, placed] : m_placed[position]) {
        if (const double factor = value(m_problem.blocks[block]); factor != 0)
            sum.push_back({factor, placed});
    }
    return sum;
}

void LineModel::addOrder() {
    m_placed.resize(m_problem.blocks.size());
    m_model.explain("Eq. 3: each block has one position; positions that a pin or 'after' rules out have no variable");
    for (int block = 0; block < m_problem.blockCount(); ++block) {
        Sum sum;
        for (int position = m_rules.firstPosition(block); position <= m_rules.lastPosition(block); ++position) {
            const bool known = m_known.order[position] == block;
            m_placed[position][block] = m_model.add(binary(lpName("y", {block, position}), known, kOrderPriority));
            sum.push_back({1, m_placed[position][block]});
        }
        m_model.require(lpName("eq3_block", {block}), sum, Sense::Equal, 1);
    }
    m_model.explain("Eq. 2: each position has one block");
    for (int position = 0; position < m_problem.blockCount(); ++position)
        m_model.require(lpName("eq2_position", {position}), atPosition(position, [](const auto&) { return 1; }),
                        Sense::Equal, 1);
}

void LineModel::addPrecedences() {
    m_model.explain(
        "Beyond the paper: a block is placed by some position only if those in 'after' are placed before it");
    for (int block = 0; block < m_problem.blockCount(); ++block) {
        const std::vector<int>& after = m_rules.predecessors(block);
        for (const int earlier : std::set(after.begin(), after.end())) {
            Sum sum;
            for (int position = m_rules.firstPosition(earlier); position < m_rules.lastPosition(earlier); ++position) {
                sum.push_back({-1, m_placed[position].at(earlier)});
                if (!m_placed[position + 1].contains(block))
                    continue;
                sum.push_back({1, m_placed[position + 1].at(block)});
                m_model.require(lpName("after", {block, earlier, position + 1}), sum, Sense::AtMost, 0);
            }
        }
    }
}

void LineModel::addEvents() {
    for (int position = 0; position < m_problem.blockCount(); ++position) {
        for (int station = 0; station < m_problem.stationCount(); ++station) {
            Event& added =
                m_events.emplace_back(Event{position, station, m_known.at(m_known.order[position], station)});
            const Minutes first = m_ranges.earliest(position, station);
            const Minutes last = m_ranges.latest(position, station + 1);
            const Minutes shortest = m_ranges.shortest(position, station);
            LinearModel::Variable start = moment(lpName("start", {position, station}), first, last - shortest);
            if (std::ranges::any_of(m_problem.stations[station].parts,
                                    [this](int part) { return needsRounding(m_problem, part); })) {
                start.kind = Kind::Whole;
                start.known = static_cast<double>(added.known.start);
                start.priority = kRoundingPriority;
            }
            added.arrive =
                m_model.add(moment(lpName("arrive", {position, station}), first, m_ranges.latest(position, station)));
            added.start = m_model.add(start);
            added.done = m_model.add(moment(lpName("done", {position, station}), first + shortest, last));
        }
    }
}

// x says "this block, at this position, with this team". It is 0 or 1 whenever y and w are, so it need not be binary.
void LineModel::addStaffing(Event& event) {
    const int position = event.position;
    const int station = event.station;
    std::map<int, Sum> jobs;
    for (const auto& [block, placed] : m_placed[position]) {
        const std::span<const int> teams = m_problem.teamsFor(block, station);
        Sum choices{{-1, placed}};
        for (const int team : teams) {
            const int job = teams.size() == 1 ? placed : m_model.add({lpName("x", {block, position, station, team})});
            choices.push_back({1, job});
            if (team != kNoTeam)
                jobs[team].push_back({1, job});
            if (const Minutes minutes = m_problem.workMinutes(block, station, team); minutes > 0)
                event.work[team].push_back({static_cast<double>(minutes), job});
        }
        if (teams.size() > 1)
            m_model.require(lpName("eq16_one_team", {block, position, station}), choices, Sense::Equal, 0);
    }
    for (const auto& [team, sum] : jobs) {
        const int staffed =
            m_model.add(binary(lpName("w", {position, station, team}), event.known.team == team, kStaffingPriority));
        event.staffed[team] = staffed;
        m_model.require(lpName("eq16_team", {position, station, team}), plus({{-1, staffed}}, 1, sum), Sense::Equal, 0);
    }
    Sum duration{{1, event.done}, {-1, event.start}};
    for (const auto& [team, work] : event.work)
        duration = plus(std::move(duration), -1, work);
    m_model.require(lpName("eq4_work", {position, station}), duration, Sense::Equal, 0);
}

void LineModel::addFlow() {
    m_model.explain("Eq. 5-8: a block moves on when its work is done and the block ahead has left; and its release");
    for (const Event& each : m_events) {
        const int position = each.position;
        const int station = each.station;
        const auto follows = [&](const char* stem, int later, const Sum& earlier) {
            m_model.require(lpName(stem, {position, station}), plus({{1, later}}, -1, earlier), Sense::AtLeast, 0);
        };
        follows("eq5_start", each.start, {{1, each.arrive}});
        if (station > 0)
            follows("eq5_move", each.arrive, {{1, event(position, station - 1).done}});
        else if (const Sum release = atPosition(position, [](const auto& block) { return block.release; });
                 !release.empty())
            follows("release", each.arrive, release);
        if (position > 0 && station + 1 < m_problem.stationCount())
            follows("eq6_blocking", each.arrive, {{1, event(position - 1, station + 1).arrive}});
        else if (position > 0)
            follows("eq8_last", each.arrive, {{1, event(position - 1, station).done}});
    }
}

// dry is when the buffer would have been empty: dry = max(dry before, arrival - time to fill it) + time to make the
// need.
void LineModel::addBuffer(int part) {
    if (!canRunShort(m_problem, part))
        return;
    const Problem::Part& type = m_problem.parts[part];
    const double firstDry = -fabricationMinutes(type, m_problem.start.stores[part].stock);
    const double owed = std::max(0.0, firstDry);
    const double slack = needsRounding(m_problem, part) ? kRoundingSlack : 0;
    int before = -1;
    for (int position = 0; position < m_problem.blockCount(); ++position) {
        const Event& here = event(position, type.station);
        const int dry = m_model.add({.name = lpName("dry", {part, position}),
                                     .lower = firstDry,
                                     .upper = static_cast<double>(m_horizon) + owed + 1});
        const Sum lessNeed =
            plus({{1, dry}}, -1,
                 atPosition(position, [&](const auto& block) { return fabricationMinutes(type, block.pieces[part]); }));
        if (position == 0)
            m_model.require(lpName("eq13_stock", {part}), lessNeed, Sense::AtLeast, firstDry);
        else
            m_model.require(lpName("eq15_made", {part, position}), plus(lessNeed, -1, {{1, before}}), Sense::AtLeast,
                            0);
        m_model.require(lpName("eq14_full", {part, position}), plus(lessNeed, -1, {{1, here.arrive}}), Sense::AtLeast,
                        -fabricationMinutes(type, type.capacity));
        // A block that needs none does not wait for what a negative stock still owes.
        const Sum excused = atPosition(position, [&](const auto& block) { return block.pieces[part] > 0 ? 0 : owed; });
        m_model.require(lpName("eq18_wait", {part, position}), plus({{1, here.start}, {-1, dry}}, 1, excused),
                        Sense::AtLeast, -slack);
        before = dry;
    }
}

void LineModel::addTeamConflict(const Event& ahead, const Event& behind) {
    const auto overlap = [this](const Event& first, const Event& second) {
        return m_model.variable(first.done).upper - m_model.variable(second.start).lower;
    };
    const auto isShared = [&behind](const auto& entry) { return behind.staffed.contains(entry.first); };
    if (overlap(ahead, behind) <= 0 || overlap(behind, ahead) <= 0 || std::ranges::none_of(ahead.staffed, isShared))
        return;
    Sum either;
    for (const auto& [first, second] : {std::pair(&ahead, &behind), std::pair(&behind, &ahead)}) {
        const auto pair = {first->position, first->station, second->position, second->station};
        const int precedes =
            m_model.add(binary(lpName("before", pair), first->known.end <= second->known.start, kSequencePriority));
        const double bigM = overlap(*first, *second);
        m_model.require(lpName("eq20_in_turn", pair), {{1, second->start}, {-1, first->done}, {-bigM, precedes}},
                        Sense::AtLeast, -bigM);
        either.push_back({1, precedes});
    }
    for (const auto& [team, staffed] : ahead.staffed) {
        if (behind.staffed.contains(team)) {
            m_model.require(
                lpName("eq17_same_team", {ahead.position, ahead.station, behind.position, behind.station, team}),
                plus(either, -1, {{1, staffed}, {1, behind.staffed.at(team)}}), Sense::AtLeast, -1);
        }
    }
}

/// A station's windows, given with `kNoTeam`, hold for whoever works there.
void LineModel::addWindows(const Event& event, const char* stem, int team, const std::vector<Interval>& windows) {
    Sum works;
    for (const auto& [worker, work] : event.work) {
        for (const LinearModel::Term& job : work) {
            if (team == kNoTeam || worker == team)
                works.push_back({1, job.variable});
        }
    }
    const double earliest = m_model.variable(event.start).lower;
    const double latest = m_model.variable(event.done).upper;
    for (int index = 0; index < std::ssize(windows) && !works.empty(); ++index) {
        const auto from = static_cast<double>(windows[index].from);
        const double to = std::min(static_cast<double>(windows[index].to), latest + 1);
        if (from >= latest || to <= earliest)
            continue;
        const QByteArray label = team == kNoTeam ? lpName(stem, {event.position, event.station, index})
                                                 : lpName(stem, {event.position, event.station, team, index});
        const int past =
            m_model.add(binary("past_" + label, event.known.start >= windows[index].to, kSequencePriority));
        const double bigM = latest - from;
        m_model.require("ahead_of_" + label, plus({{1, event.done}, {-bigM, past}}, bigM, works), Sense::AtMost,
                        latest);
        m_model.require("behind_" + label, {{1, event.start}, {earliest - to, past}}, Sense::AtLeast, earliest);
    }
}

void LineModel::addObjective(Objective objective) {
    const int last = m_problem.stationCount() - 1;
    const int makespan = m_model.add(moment("makespan", 0, m_horizon));
    m_model.explain("Eq. 1: the makespan");
    Sum lead{{1, makespan}};
    if (!m_events.empty())
        lead.push_back({-1, m_events.back().done});
    m_model.require("eq1_makespan", lead, Sense::AtLeast, 0);
    Sum total{{1, makespan}};
    if (objective != Objective::Makespan && !m_events.empty()) {
        m_tardinessWeight = static_cast<double>(m_horizon) - m_model.variable(m_events.back().done).lower + 1;
        const Minutes knownTardiness = scoreOf(m_problem, m_known).tardiness;
        m_model.explain("Beyond the paper: tardiness, of which one minute outweighs any difference in makespan");
        for (int position = 0; position < m_problem.blockCount(); ++position) {
            const int late = m_model.add(moment(lpName("late", {position}), 0, knownTardiness));
            const Sum due = atPosition(
                position, [this](const auto& block) { return std::min(m_horizon, block.due.value_or(m_horizon)); });
            m_model.require(lpName("tardiness", {position}),
                            plus({{1, late}, {-1, event(position, last).done}}, 1, due), Sense::AtLeast, 0);
            total.push_back({m_tardinessWeight, late});
        }
    }
    m_model.minimize(std::move(total));
}

double LineModel::valueOf(const Score& score) const {
    return m_tardinessWeight * static_cast<double>(score.tardiness) + static_cast<double>(score.makespan);
}

QByteArray LineModel::lpFile() const {
    QByteArray preface = "A blocking panel line with teams and part buffers, written by Panelplan.\n"
                         "Rows named eqN stand for Eq. N of Scientific Reports 2024, s41598-024-80785-5.\n"
                         "Times are working minutes. Numbers count from 1 in the project's lists:\n"
                         "y_block_position, w_position_station_team, x_block_position_station_team,\n"
                         "arrive_, start_ and done_position_station, dry_part_position, late_position.\n"
                         "Plans that end after minute " +
                         QByteArray::number(m_horizon) + " are left out; an optimal one remains.";
    if (m_tardinessWeight > 0)
        preface += "\nThe objective is " + QByteArray::number(m_tardinessWeight, 'f', 0) +
                   " times the tardiness, plus the makespan.";
    return m_model.lpFile(preface);
}

std::optional<Schedule> LineModel::scheduleOf(const QHash<QByteArray, double>& values) const {
    const auto value = [&](int variable) { return values.value(m_model.variable(variable).name); };
    const auto isSet = [&](const auto& entry) { return value(entry.second) > 0.5; };
    Schedule rough = m_known;
    for (int position = 0; position < m_problem.blockCount(); ++position) {
        const auto placed = std::ranges::find_if(m_placed[position], isSet);
        if (placed == m_placed[position].end())
            return std::nullopt;
        rough.order[position] = placed->first;
    }
    if (!std::ranges::is_permutation(rough.order, m_known.order) || !m_rules.allows(rough.order))
        return std::nullopt;
    for (const Event& each : m_events) {
        const auto staffed = std::ranges::find_if(each.staffed, isSet);
        rough.at(rough.order[each.position],
                 each.station) = {.team = staffed == each.staffed.end() ? kNoTeam : staffed->first,
                                  .start = std::llround(value(each.start)),
                                  .end = std::llround(value(each.done))};
    }
    return Dispatcher(m_problem).follow(dispatchOf(rough));
}

} // namespace panelplan
