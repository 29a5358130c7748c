#include "core/replan/departure.h"

#include "core/plan/records.h"
#include "core/project/edits.h"
#include "core/project/rules.h"
#include "core/replan/counted_store.h"
#include "core/replan/news.h"

#include <algorithm>

namespace panelplan {
namespace {

class Departure {
public:
    Departure(const Plan& plan, const std::vector<int>& blocks)
        : m_plan(plan), m_gone(blocks.begin(), blocks.end()), m_past(plan.problem, plan.schedule, recordsOf(plan)),
          m_live(firstLiveMinute(plan, m_gone)), m_project(plan.project),
          m_progress(plan.progress.value_or(Progress())) {}

    PlanPtr run() {
        for (int part = 0; part < m_plan.problem.partCount(); ++part)
            countStockOf(part);
        movePins();
        const QSet<QString> ids = removeRecords(m_project, Section::Blocks, m_gone.values());
        m_progress.actuals.removeIf([&](const Actual& actual) { return ids.contains(actual.block); });
        rememberEntries();
        forgetOldEntries();
        PlanOrigin origin = m_plan.origin;
        origin.asEntered.reset();
        origin.lowerBound = m_project.blocks.isEmpty() ? 0 : std::min(origin.lowerBound, m_plan.now);
        return makePlan(m_project, remainingSchedule(), origin, m_progress);
    }

private:
    [[nodiscard]] Minutes minutes(const Moment& moment) const { return minutesOf(moment, m_plan.calendar); }

    /// A count after the last block that goes stands in for all that was taken and delivered before.
    void countStockOf(int part) {
        const int station = m_plan.problem.parts[part].station;
        Minutes time = m_live;
        for (const int block : m_gone) {
            if (m_plan.problem.blocks[block].pieces[part] > 0)
                time = std::max(time, m_plan.schedule.at(block, station).start);
        }
        // A count comes before the arrivals of its minute, so it cannot stand between two of them.
        std::vector<int> takers = arrivalOrder(m_plan.problem, m_plan.schedule, station);
        std::erase_if(takers, [&](int block) {
            return m_plan.schedule.at(block, station).arrive != time || m_plan.problem.blocks[block].pieces[part] <= 0;
        });
        if (time < m_plan.now &&
            !std::ranges::is_partitioned(takers, [&](int block) { return m_gone.contains(block); }))
            ++time;
        const double level = stockInPast(m_plan, part, time, m_gone);
        const QString& id = m_plan.project.parts[part].id;
        m_progress.counts.removeIf([&](const StockCount& count) {
            return count.part == id && (minutes(count.at) < m_live || minutes(count.at) == time);
        });
        m_progress.lateParts.removeIf(
            [&](const LateParts& late) { return late.part == id && minutes(late.to) <= m_live; });
        m_progress.counts.append({id, startMoment(time, m_plan.calendar), std::max(0.0, level), std::max(0.0, -level)});
    }

    /// A pin that the past has ruled out goes.
    void movePins() {
        for (int position = 0, ahead = 0; const int block : m_plan.schedule.order) {
            ahead += m_gone.contains(block) ? 1 : 0;
            ++position;
            if (const std::optional<int> pin = m_plan.project.blocks[block].position) {
                const bool holds = *pin == position && !m_gone.contains(block);
                m_project.blocks[block].position = holds ? std::optional(position - ahead) : std::nullopt;
            }
        }
    }

    void rememberEntries() {
        QStringList read;
        for (const Rule& rule : std::as_const(m_project.rules))
            read += attributesOf(rule);
        QList<LineEntry>& entries = m_progress.entries;
        for (const int block : std::span(m_plan.schedule.order).first(m_past.enteredCount())) {
            const Block& data = m_plan.project.blocks[block];
            auto entry = std::ranges::find(entries, data.id, &LineEntry::block);
            if (entry == entries.end())
                entry = entries.insert(entries.cend(), LineEntry{data.id});
            entry->at = startMoment(m_plan.schedule.at(block, 0).arrive, m_plan.calendar);
            for (const QString& name : m_gone.contains(block) ? read : QStringList()) {
                if (data.attributes.contains(name))
                    entry->attributes.insert(name, data.attributes.value(name));
            }
        }
        while (!entries.isEmpty() && indexOfId(m_project.blocks, entries.last().block) >= 0)
            entries.removeLast();
    }

    /// Whether a block of the project is to be kept together with this one.
    [[nodiscard]] bool hasPartner(const LineEntry& entry) const {
        return std::ranges::any_of(m_project.rules, [&](const Rule& rule) {
            return rule.kind == Rule::Kind::Together && entry.attributes.contains(rule.attribute) &&
                   std::ranges::any_of(m_project.blocks, [&](const Block& block) {
                       return picks(rule, block) &&
                              block.attributes.value(rule.attribute) == entry.attributes.value(rule.attribute);
                   });
        });
    }

    void forgetOldEntries() {
        QList<LineEntry>& entries = m_progress.entries;
        qsizetype reach = 0;
        for (const Rule& rule : std::as_const(m_project.rules))
            reach = std::max<qsizetype>(reach, rule.kind == Rule::Kind::Lane ? 0 : rule.of.value_or(1));
        const Minutes today = m_plan.calendar ? firstMinuteOfDay(*m_plan.calendar, m_plan.now)
                                              : WorkingDays().startOf(WorkingDays().dayAt(m_plan.now));
        const auto firstRecent = std::ranges::find_if(entries, [&](const LineEntry& entry) {
            return (minutes(entry.at) >= today && !liesBeforeStart(entry.at, m_project)) ||
                   indexOfId(m_project.blocks, entry.block) >= 0;
        });
        const qsizetype old = std::min<qsizetype>(firstRecent - entries.begin(), entries.size()) - reach;
        QList<LineEntry> kept;
        for (qsizetype index = 0; index < entries.size() && reach > 0; ++index) {
            const LineEntry& entry = entries[index];
            if (index >= old ||
                (hasPartner(entry) && std::ranges::find(kept, entry.attributes, &LineEntry::attributes) == kept.end()))
                kept << entry;
        }
        entries = kept;
    }

    [[nodiscard]] Schedule remainingSchedule() const {
        const Schedule& whole = m_plan.schedule;
        Schedule rest{.stationCount = whole.stationCount};
        std::vector<int> rows;
        for (int block = 0, row = 0; block < m_plan.problem.blockCount(); ++block) {
            rows.push_back(m_gone.contains(block) ? -1 : row++);
            if (rows.back() >= 0)
                std::copy_n(&whole.at(block, 0), whole.stationCount, std::back_inserter(rest.visits));
        }
        for (const int block : whole.order) {
            if (rows[block] >= 0)
                rest.order.push_back(rows[block]);
        }
        return rest;
    }

    const Plan& m_plan;
    const QSet<int> m_gone;
    const Past m_past;
    const Minutes m_live;
    Project m_project;
    Progress m_progress;
};

} // namespace

std::vector<int> finishedBlocksOf(const Plan& plan) {
    const Past past(plan.problem, plan.schedule, recordsOf(plan));
    std::vector<int> blocks;
    std::ranges::copy_if(plan.schedule.order, std::back_inserter(blocks), [&](int block) {
        return plan.schedule.stationCount > 0 && past.hasEnded(block, plan.schedule.stationCount - 1);
    });
    return blocks;
}

double stockInPast(const Plan& plan, int part, Minutes time, const QSet<int>& gone) {
    const Records records = recordsOf(plan);
    const Problem problem = withLateParts(plan.problem, records);
    const Past past(problem, plan.schedule, records);
    const int station = problem.parts[part].station;
    CountedStore store(problem, records, part);
    for (const int block : arrivalOrder(problem, plan.schedule, station)) {
        const Visit& visit = plan.schedule.at(block, station);
        const double pieces = problem.blocks[block].pieces[part];
        if (pieces <= 0 || visit.arrive > time || (visit.arrive == time && !gone.contains(block)))
            continue;
        const double place = store.withdraw(visit.arrive, pieces);
        if (past.hasBegun(block, station))
            store.settle(visit.start, place);
    }
    return store.stockAt(time);
}

PlanPtr withoutFinished(const Plan& plan, const std::vector<int>& blocks) {
    return Departure(plan, blocks).run();
}

Minutes firstLiveMinute(const Plan& plan, const QSet<int>& gone) {
    const auto first = std::ranges::find_if(plan.schedule.order, [&](int block) { return !gone.contains(block); });
    const bool hasNone = first == plan.schedule.order.end() || plan.schedule.stationCount == 0;
    return hasNone ? plan.now : std::min(plan.now, plan.schedule.at(*first, 0).arrive);
}

} // namespace panelplan
