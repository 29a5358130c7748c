#include "core/importing/actuals_story.h"

#include "core/formats/sheets/cell_values.h"

#include <cmath>

namespace panelplan {

QDateTime JobClock::timeOf(const std::optional<Moment>& moment, bool isEnd) const {
    if (!moment)
        return {};
    if (const QString* text = std::get_if<QString>(&*moment))
        return parseWallTime(*text);
    const Minutes minute = minutesOf(*moment, calendar);
    if (!calendar)
        return timeOfSerial(0).addSecs(60 * minute);
    return isEnd ? calendar->endTime(minute) : calendar->startTime(minute);
}

JobStory::JobStory(const JobClock& clock, const Moment& now, QList<JobReport> reports)
    : m_clock(clock), m_now(now), m_nowTime(clock.timeOf(now)), m_reports(std::move(reports)) {
    std::ranges::stable_sort(m_reports,
                             [this](const JobReport& a, const JobReport& b) { return timeOf(a) < timeOf(b); });
    for (const JobReport& report : std::as_const(m_reports))
        add(report);
}

QString JobStory::clash() const {
    const bool hasStatus =
        std::ranges::any_of(m_reports, [](const JobReport& r) { return r.status != JobStatus::None; });
    for (qsizetype next = 1; next < m_reports.size(); ++next) {
        const auto [one, other] = std::minmax(m_reports[next - 1], m_reports[next],
                                              [](const JobReport& a, const JobReport& b) { return a.row < b.row; });
        const auto differ = [&a = one.said, &b = other.said](auto member) {
            return a.*member != Actual().*member && b.*member != Actual().*member && a.*member != b.*member;
        };
        const bool areStints = isTimed(one.said) && isTimed(other.said);
        if ((timeOf(one) == timeOf(other) && (differ(&Actual::hoursToGo) || differ(&Actual::handedTo))) ||
            (!areStints && differ(&Actual::team)) || differ(&Actual::lane) ||
            (!hasStatus &&
             ((m_ends.empty() && differ(&Actual::start)) || (m_starts.empty() && differ(&Actual::end))))) {
            return tr("%1 and row %2 say different things of %3 at %4.")
                .arg(other.place, QString::number(one.row), one.said.block, one.said.station);
        }
    }
    return {};
}

void JobStory::tell(Actual& actual, double hours, double efficiency) {
    m_hours = hours;
    m_efficiency = efficiency;
    if (m_status == JobStatus::Open)
        m_status = m_said.start || m_said.end ? JobStatus::Running
                   : actual.start             ? JobStatus::None
                                              : JobStatus::NotStarted;
    if (m_status == JobStatus::NotStarted && !isTimed(m_said)) {
        actual = {.block = actual.block,
                  .station = actual.station,
                  .notStarted = true,
                  .asOf = m_said.asOf.value_or(m_now),
                  .lane = m_said.lane.isEmpty() ? actual.lane : m_said.lane,
                  .waiting = m_said.waiting,
                  .unknown = actual.unknown};
        return;
    }
    const std::vector<RecordedWork> stints = stintsFrom(m_clock.timeOf(actual.start));
    const bool isOpen = !stints.empty() && stints.back().isOpen;
    const bool hasMoreToDo = m_said.hoursToGo > 0.0 && m_said.handedTo.isEmpty();
    const bool isUnderWay = m_status == JobStatus::Running || m_status == JobStatus::Paused ||
                            (m_status != JobStatus::Done && m_said.end && (isOpen || hasMoreToDo));
    const double left = workOff(stints);
    if (isUnderWay || (isOpen && m_said.end)) {
        m_said.end.reset();
        actual.end.reset();
    }
    if (m_status == JobStatus::Done && m_said.handedTo.isEmpty())
        m_said.hoursToGo = m_said.end || actual.end ? std::nullopt : std::optional(0.0);
    else if (isUnderWay && !m_said.hoursToGo)
        reckonHoursToGo(stints, left);
    else if (isOpen && m_said.start && !m_said.hoursToGo && !actual.end && !actual.hoursToGo && left <= 0 && hours > 0)
        m_remarks.insert(Remark::TakenAsEnded);
    if (stints.size() > 1)
        m_remarks.insert(Remark::Joined);
    if (m_said.hoursToGo > 0.0 && m_said.handedTo.isEmpty() && m_lastTeam != m_said.team)
        m_said.handedTo = m_lastTeam;
    update(actual);
}

QDateTime JobStory::timeOf(const JobReport& report) const {
    const Actual& said = report.said;
    return said.end ? m_clock.timeOf(said.end, true) : m_clock.timeOf(said.start.value_or(said.asOf.value_or(m_now)));
}

void JobStory::add(const JobReport& report) {
    const Actual& said = report.said;
    const QDateTime start = m_clock.timeOf(said.start);
    const QDateTime end = m_clock.timeOf(said.end, true);
    if (said.start) {
        if (m_starts.empty() || start < m_starts.begin()->first)
            m_said.start = said.start;
        QDateTime& ownEnd = m_starts[start];
        if (said.end && ownEnd.isValid() && ownEnd != end)
            m_remarks.insert(Remark::Overlapping);
        ownEnd = said.end ? end : ownEnd;
    }
    if (said.end) {
        m_said.end = said.end;
        m_ends.insert(end);
    }
    if (said.hoursToGo) {
        m_said.hoursToGo = said.hoursToGo;
        m_lastEstimate = {timeOf(report), *said.hoursToGo};
    } else if (isTimed(said) && (said.end || m_said.end)) {
        m_said.hoursToGo.reset();
    }
    if (report.status != JobStatus::None || isTimed(said))
        m_status = report.status;
    m_lastTeam = said.team.isEmpty() ? m_lastTeam : said.team;
    m_said.team = m_said.team.isEmpty() ? said.team : m_said.team;
    m_said.handedTo = said.handedTo.isEmpty() ? m_said.handedTo : said.handedTo;
    m_said.notStarted = m_said.notStarted || said.notStarted;
    m_said.lane = said.lane.isEmpty() ? m_said.lane : said.lane;
    m_said.waiting = said.waiting || (m_said.waiting && !isTimed(said));
    m_said.asOf = said.asOf ? said.asOf : m_said.asOf;
}

std::vector<RecordedWork> JobStory::stintsFrom(const QDateTime& recordedStart) {
    if (m_starts.empty() && recordedStart.isValid())
        m_starts[recordedStart];
    if (m_starts.empty() && !m_ends.empty())
        return {{.end = *m_ends.rbegin()}};
    std::vector<RecordedWork> stints;
    for (const auto& [start, ownEnd] : m_starts) {
        const auto next = m_starts.size() == 1 ? m_ends.begin() : m_ends.upper_bound(start);
        RecordedWork stint{start, ownEnd.isValid() || next == m_ends.end() ? ownEnd : *next};
        stint.isOpen = !stint.end.isValid();
        if (stint.isOpen)
            stint.end = m_clock.timeOf(m_said.asOf.value_or(m_now));
        if (stints.empty() || stints.back().end <= start) {
            stints.push_back(stint);
        } else if (stint.end > stints.back().end) {
            stints.back() = {stints.back().start, stint.end, stint.isOpen};
            m_remarks.insert(Remark::Overlapping);
        }
    }
    return stints;
}

double JobStory::workOff(const std::vector<RecordedWork>& stints) {
    double left = m_hours;
    for (RecordedWork stint : stints) {
        const double hours = std::clamp(left - m_said.hoursToGo.value_or(0), 0.0, toHours(kMaxHorizonMinutes));
        stint.expected = nearestMinute(hours / m_efficiency);
        Minutes worked = stint.start.secsTo(stint.end) / 60;
        if (const std::optional<WorkCalendar>& calendar = m_clock.calendar; calendar && stint.end <= m_nowTime) {
            worked = calendar->workingMinutes(stint.end) - calendar->workingMinutes(stint.start);
            for (const WorkCalendar::OpenPeriod& period : overtimeOf(stint, *calendar)) {
                m_overtime.append(period);
                worked += period.opens.secsTo(period.closes) / 60;
            }
        }
        left = m_lastEstimate.first == stint.end ? m_lastEstimate.second
                                                 : left - toHours(std::max<Minutes>(worked, 0)) * m_efficiency;
    }
    return left;
}

void JobStory::reckonHoursToGo(const std::vector<RecordedWork>& stints, double left) {
    const bool hasStart = !stints.empty() && stints.front().start.isValid();
    const bool isOpen = hasStart && stints.back().isOpen;
    const bool isKnown = hasStart && left > 0 && !(isOpen && m_status == JobStatus::Paused);
    // Work that has run since its start needs no record: it goes on until its hours are done.
    if (m_hours <= 0 || (isKnown && isOpen && stints.size() == 1))
        return;
    const double hours = !hasStart ? m_hours / 2 : left > 0 ? left : m_hours / 10;
    m_said.hoursToGo = std::max(0.01, std::round(hours * 10'000) / 10'000);
    m_remarks.insert(isKnown ? Remark::Reckoned : Remark::Guessed);
}

void JobStory::update(Actual& actual) const {
    if (isTimed(m_said) || m_said.hoursToGo)
        actual.notStarted = actual.waiting = false;
    if (m_said.end && actual.handedTo.isEmpty())
        actual.hoursToGo.reset();
    actual.start = m_said.start ? m_said.start : actual.start;
    actual.end = m_said.end ? m_said.end : actual.end;
    actual.team = m_said.team.isEmpty() ? actual.team : m_said.team;
    actual.notStarted = m_said.notStarted || actual.notStarted;
    actual.hoursToGo = m_said.hoursToGo ? m_said.hoursToGo : actual.hoursToGo;
    actual.handedTo = m_said.handedTo.isEmpty() ? actual.handedTo : m_said.handedTo;
    actual.lane = m_said.lane.isEmpty() ? actual.lane : m_said.lane;
    actual.waiting = m_said.waiting || (actual.waiting && !m_said.notStarted);
    if (m_said.notStarted || m_said.waiting || m_said.hoursToGo)
        actual.asOf = m_said.asOf.value_or(m_now);
}

} // namespace panelplan
