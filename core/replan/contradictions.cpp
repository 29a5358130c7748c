#include "core/replan/contradictions.h"

#include "core/plan/wording.h"
#include "core/project/layout.h"

#include <QCoreApplication>
#include <QSet>

#include <algorithm>
#include <ranges>

namespace panelplan {
namespace {

/// One thing that a record says, or that follows from it for earlier visits.
struct Claim {
    enum class Kind { Started, Ended, UnderWay, NotStarted, Waiting, Arrived };
    Kind kind = Kind::Started;
    int block = 0;
    int station = 0;
    Minutes time = 0;
};

struct Limit {
    Minutes time = kNever;
    Claim source;
};

class RecordWording {
    Q_DECLARE_TR_FUNCTIONS(RecordWording)

public:
    explicit RecordWording(const RunningLine& line) : m_line(line) {}

    [[nodiscard]] const QString& block(int index) const { return m_line.project.blocks[index].id; }
    [[nodiscard]] const QString& station(int index) const { return labelOf(m_line.project.stations[index]); }
    [[nodiscard]] const QString& team(int index) const { return labelOf(m_line.project.teams[index]); }

    [[nodiscard]] QString sentence(const Claim& claim) const {
        const bool isEnd = claim.kind == Claim::Kind::Ended;
        const QString time = (isEnd ? endText : startText)(claim.time, m_line.calendar);
        return pattern(claim.kind).arg(block(claim.block), station(claim.station), time);
    }

    [[nodiscard]] Contradiction between(const Claim& one, const Claim& other) const {
        return {tr("%1 %2 Both cannot be true.").arg(sentence(one), sentence(other)),
                {{one.block, one.station}, {other.block, other.station}}};
    }

private:
    static QString pattern(Claim::Kind kind) {
        switch (kind) {
        case Claim::Kind::Started:
            return tr("Work on %1 at %2 started at %3.");
        case Claim::Kind::Ended:
            return tr("Work on %1 at %2 ended at %3.");
        case Claim::Kind::UnderWay:
            return tr("Work on %1 at %2 was under way at %3.");
        case Claim::Kind::NotStarted:
            return tr("Work on %1 at %2 had not started at %3.");
        case Claim::Kind::Waiting:
            return tr("%1 was in a waiting place in front of %2 at %3.");
        case Claim::Kind::Arrived:
            return tr("%1 stood at %2 at %3.");
        }
        return {};
    }

    const RunningLine& m_line;
};

std::vector<Claim> claimsOf(int block, int station, const VisitRecord& record) {
    std::vector<Claim> claims;
    if (record.end)
        claims.push_back({Claim::Kind::Ended, block, station, *record.end});
    else if (record.hoursToGo == 0.0)
        claims.push_back({Claim::Kind::Ended, block, station, record.asOf});
    if (record.hoursToGo > 0.0)
        claims.push_back({Claim::Kind::UnderWay, block, station, record.asOf});
    if (record.start)
        claims.push_back({Claim::Kind::Started, block, station, *record.start});
    if (record.notStarted)
        claims.push_back({Claim::Kind::NotStarted, block, station, record.asOf});
    return claims;
}

/// Narrows the limit on a visit's end, which later visits give, to the limits on its end and its start.
std::pair<Limit, Limit> limitsOf(const RunningLine& line, int block, int station, Limit end, Minutes leastWork,
                                 QList<Contradiction>& found) {
    const VisitRecord& record = line.records.of(block, station);
    Limit start = {end.time == kNever ? kNever : end.time - leastWork, end.source};
    for (const Claim& claim : claimsOf(block, station, record)) {
        const bool isOfEnd = claim.kind == Claim::Kind::Ended || claim.kind == Claim::Kind::UnderWay;
        const Limit& limit = isOfEnd ? end : start;
        const bool goesOn = claim.kind == Claim::Kind::UnderWay && line.goesOnAfterReport(record);
        const bool isTooLate = goesOn ? claim.time >= limit.time : claim.time > limit.time;
        // No hours to go says only that the work had ended by then.
        if (isTooLate && (claim.kind != Claim::Kind::Ended || record.end))
            found << RecordWording(line).between(claim, limit.source);
        if (claim.kind == Claim::Kind::NotStarted)
            continue;
        Minutes latestStart = claim.time;
        if (claim.kind == Claim::Kind::Ended) {
            end = {record.end ? claim.time : std::min(claim.time, end.time), claim};
            latestStart = end.time - (record.start ? 0 : leastWork);
        }
        if (latestStart < start.time || claim.kind != Claim::Kind::UnderWay)
            start = {latestStart, claim};
    }
    return {start, end};
}

void addLaneFaults(const RunningLine& line, QList<Contradiction>& found) {
    const RecordWording words(line);
    const Sightings sightings(line);
    const std::vector<StationRange> sections = sectionRangesOf(line.problem);
    const auto laneIn = [&](int block, int station) {
        return sightings.laneIn(block, sections[line.problem.stations[station].section]);
    };
    for (const auto& [visit, record] : line.records.visits) {
        const auto [block, station] = visit;
        if (const std::optional<int> first = laneIn(block, station); record.lane && record.lane != first) {
            found << Contradiction{
                RecordWording::tr("%1 is recorded in lane %2, but at %3 in lane %4. It cannot change lanes there.")
                    .arg(words.block(block), laneId(line.project, station, first.value_or(0)), words.station(station),
                         laneId(line.project, station, *record.lane)),
                {visit}};
        }
    }
    for (const auto& [visit, lane] : line.baseline.lostLanes) {
        if (line.baseline.schedule.at(visit.block, visit.station).arrive < line.records.now &&
            !laneIn(visit.block, visit.station)) {
            found << Contradiction{
                RecordWording::tr("%1 took lane %2 at %3, which the line no longer has. Put the lane "
                                  "back, and close it with an outage instead.")
                    .arg(words.block(visit.block), lane, words.station(visit.station)),
                {{visit.block, visit.station}}};
        }
    }
}

/// The stint without the times at which its station was down, when the team was free for other work.
void addSpells(const RunningLine& line, Stint stint, int lane, std::vector<Stint>& spells) {
    const Availability open(line.problem.stations[stint.visit.station].outagesOf(lane));
    std::vector<Interval> pauses = open.pausesIn(stint.interval);
    pauses.push_back({stint.interval.to, stint.interval.to});
    for (const Interval& pause : pauses) {
        if (stint.interval.from < pause.from)
            spells.push_back({stint.team, {stint.interval.from, pause.from}, stint.visit});
        stint.interval.from = pause.to;
    }
}

} // namespace

QList<Contradiction> faultyRecords(const RunningLine& line) {
    const RecordWording words(line);
    const QString now = startText(line.records.now, line.calendar);
    QList<Contradiction> found;
    for (const auto& [visit, record] : line.records.visits) {
        const auto [block, station] = visit;
        for (const Claim& claim : claimsOf(block, station, record)) {
            if (claim.time > line.records.now) {
                found << Contradiction{
                    RecordWording::tr("%1 That is later than now (%2).").arg(words.sentence(claim), now), {visit}};
            }
        }
        if (record.handedTo == kNoTeam)
            continue;
        QString fault;
        if (!record.hoursToGo)
            fault = RecordWording::tr("%1 at %2 is handed to team %3, but its hours to go are missing.");
        else if (!line.problem.blocks[block].work[station].needsTeam)
            fault = RecordWording::tr("%1 at %2 is handed to team %3, but it has no hours there.");
        if (!fault.isEmpty())
            found << Contradiction{fault.arg(words.block(block), words.station(station), words.team(record.handedTo)),
                                   {visit}};
    }
    for (const auto& [part, buffer] : line.records.stores) {
        if (!buffer.counts.empty() && buffer.counts.back().at > line.records.now) {
            found << Contradiction{
                RecordWording::tr("%1 was counted at %2. That is later than now (%3).")
                    .arg(labelOf(line.project.parts[part]), startText(buffer.counts.back().at, line.calendar), now)};
        }
    }
    QSet<std::pair<QString, QString>> seen;
    for (const Actual& actual : line.progress.actuals) {
        if (seen.contains({actual.block, actual.station}))
            found << Contradiction{RecordWording::tr("%1 at %2 is recorded twice.").arg(actual.block, actual.station)};
        seen.insert({actual.block, actual.station});
    }
    addLaneFaults(line, found);
    return found;
}

std::vector<Deadlines> deadlinesOf(const RunningLine& line, const Routes& routes, QList<Contradiction>& found) {
    const int stations = line.problem.stationCount();
    std::vector<Deadlines> deadlines(line.problem.blocks.size() * stations);
    std::vector<Limit> onward(line.problem.blocks.size());               // On each block's next arrival.
    std::vector<Limit> behind(line.problem.stations.size() * kMaxLanes); // Likewise by spot.
    const auto spotOf = [&](int block, int station) {
        return station * kMaxLanes + routes.lanes[line.problem.stations[station].section][block];
    };
    const auto sooner = [](const Limit& one, const Limit& other) { return other.time < one.time ? other : one; };
    for (const auto& [block, station] : routes.arrivals | std::views::reverse) {
        const VisitRecord& record = line.records.of(block, station);
        Limit leave = sooner(onward[block], behind[spotOf(block, station)]);
        if (const VisitRecord& next = line.records.of(block, station + 1); next.waiting)
            leave = sooner(leave, {next.asOf, {Claim::Kind::Waiting, block, station + 1, next.asOf}});
        const auto [start, end] =
            limitsOf(line, block, station, leave, leastWorkOf(line, routes, block, station), found);
        Limit& arrive = onward[block] = start;
        if (station > 0 && routes.places[station] == 0)
            arrive = sooner(arrive, behind[spotOf(block, station - 1)]);
        if (record.arrived)
            arrive = sooner(arrive, {record.asOf, {Claim::Kind::Arrived, block, station, record.asOf}});
        if (record.waiting && arrive.time < record.asOf && start.time >= record.asOf)
            found << RecordWording(line).between({Claim::Kind::Waiting, block, station, record.asOf}, arrive.source);
        behind[spotOf(block, station)] = arrive;
        const auto since = [](const Limit& limit) { return std::max<Minutes>(0, limit.time); };
        deadlines[block * stations + station] = {since(arrive), since(start), since(end), since(leave)};
    }
    return deadlines;
}

QList<Contradiction> layoutClashes(const RunningLine& line, const Schedule& schedule) {
    const Problem problem = asLeftByPast(line.problem, schedule, line.records);
    const RecordWording words(line);
    const Past past(problem, schedule, line.records);
    QList<Contradiction> found;
    for (const int block : std::span(schedule.order).first(past.enteredCount())) {
        for (int station = 0, lane = -1; station < schedule.stationCount; ++station) {
            if (problem.startsSection(station))
                lane = past.hasArrived(block, station) ? schedule.at(block, station).lane : -1;
            const auto mayDo = [&](int team) { return problem.mayDo(team, block, station, lane); };
            if (past.isQueued(block, station) && problem.stations[station].waiting == 0) {
                found << Contradiction{RecordWording::tr("%1 is waiting in front of %2, which has no waiting place.")
                                           .arg(words.block(block), words.station(station)),
                                       {{block, station}}};
            } else if (lane >= 0 && !past.hasBegun(block, station) &&
                       std::ranges::none_of(problem.teamsFor(block, station), mayDo)) {
                found << Contradiction{
                    RecordWording::tr("%1 is in lane %2, where no team may do its work at %3.")
                        .arg(words.block(block), laneId(line.project, station, lane), words.station(station)),
                    {{block, station}}};
            }
        }
    }
    return found;
}

QList<Contradiction> staffingClashes(const RunningLine& line, const Schedule& past) {
    const RecordWording words(line);
    QList<Contradiction> found;
    // Only these are sure enough to clash. Work that is still under way may have paused for a finished job.
    std::vector<Stint> underWay;
    std::vector<Stint> finished;
    for (const int block : past.order) {
        for (int station = 0; station < past.stationCount && past.at(block, station).start != kNever; ++station) {
            const Visit& visit = past.at(block, station);
            const VisitRecord& record = line.records.of(block, station);
            const bool isUnderWay = visit.end > line.records.now;
            if (!line.problem.blocks[block].work[station].needsTeam)
                continue;
            if (isUnderWay && (visit.team == kNoTeam ||
                               (record.isHandedOver() && line.problem.teams[visit.team].efficiency[station] <= 0))) {
                found << Contradiction{
                    RecordWording::tr("%1 at %2 is under way without a team that is qualified there. "
                                      "Record its end, or hand it to another team.")
                        .arg(words.block(block), words.station(station)),
                    {{block, station}}};
            } else if (isUnderWay || (record.start && record.end && record.team != kNoTeam)) {
                const Interval stint = stintOf(line.problem, visit, station, record);
                if (isUnderWay)
                    underWay.push_back({visit.team, stint, {block, station}});
                else
                    addSpells(line, {visit.team, stint, {block, station}}, visit.lane, finished);
            }
        }
    }
    std::vector<std::pair<Stint, Stint>> clashes = clashesAmong(std::move(finished));
    std::ranges::copy(clashesAmong(std::move(underWay)), std::back_inserter(clashes));
    for (const auto& [first, second] : clashes) {
        const auto [block, station] = second.visit;
        found << Contradiction{RecordWording::tr("Team %1 cannot work on %2 at %3 and on %4 at %5 at once (%6). "
                                                 "Correct a start, an end or a team.")
                                   .arg(words.team(first.team), words.block(first.visit.block),
                                        words.station(first.visit.station), words.block(block), words.station(station),
                                        startText(second.interval.from, line.calendar)),
                               {{first.visit.block, first.visit.station}, {block, station}}};
    }
    return found;
}

} // namespace panelplan
