#include "app/pages/replan/outlook.h"

#include "app/widgets/grid/cell_text.h"
#include "core/base/error.h"
#include "core/base/wall_time.h"
#include "core/replan/history.h"
#include "core/replan/news.h"
#include "core/replan/replan.h"

namespace panelplan {

Outlook outlookOf(const Workspace& workspace) {
    Outlook outlook;
    try {
        outlook.line = runningLineOf(workspace);
        outlook.contradictions = historyOf(*outlook.line).contradictions;
        if (outlook.contradictions.isEmpty()) {
            outlook.plan = hasCurrentPlan(workspace)                                     ? workspace.plan
                           : isCurrent(workspace.baseline, workspace.project, workspace) ? workspace.baseline
                                                                                         : carryOn(*outlook.line);
            return outlook;
        }
        QStringList messages;
        for (const Contradiction& contradiction : outlook.contradictions)
            messages << contradiction.message;
        outlook.obstacle = messages.join(u'\n');
        outlook.plan = carryOn(runningLineOf(workspace.project, outlook.line->baseline, {workspace.progress.now}));
    } catch (const Error& error) {
        if (outlook.obstacle.isEmpty())
            outlook.obstacle = error.message();
    }
    return outlook;
}

QString obstacleInShort(const Outlook& outlook) {
    const QStringList lines = outlook.obstacle.split(u'\n');
    const QString more = QCoreApplication::translate("Outlook", "(%L1 more)").arg(lines.size() - 2);
    return lines.mid(0, 2).join(u'\n') + (lines.size() > 2 ? u' ' + more : QString());
}

bool canRelease(const PlanDocument& document) {
    const Workspace& workspace = document.workspace();
    return hasCurrentPlan(workspace) && workspace.plan != workspace.baseline && document.openScenario() < 0 &&
           !document.isPreviewing();
}

bool canCloseWeek(const PlanDocument& document) {
    return document.workspace().baseline && document.openScenario() < 0 && !document.isPreviewing();
}

std::optional<Moment> typedMoment(const QString& text, const RunningLine& line, const std::optional<Moment>& replaced) {
    if (const QTime time = QTime::fromString(text.trimmed(), "H:mm"); line.calendar && time.isValid()) {
        const Moment reference = replaced.value_or(line.progress.now);
        const QString* date = std::get_if<QString>(&reference);
        const QDateTime day =
            date ? parseWallTime(*date) : line.calendar->startTime(minutesOf(reference, line.calendar));
        return wallTimeText(wallTime(day.date(), time));
    }
    std::optional<Moment> moment = readCell({.kind = Column::Kind::Time}, text, line.calendar.has_value());
    const Minutes minutes = moment ? minutesOf(*moment, line.calendar) : 0;
    if (std::abs(minutes) > kMaxHorizonMinutes)
        throw Error(QCoreApplication::translate("Outlook", "“%1” lies outside the plan.").arg(text));
    return moment;
}

std::optional<Moment> typedNow(const QString& text, const RunningLine& line) {
    std::optional<Moment> now = typedMoment(text, line);
    if (!now)
        return now;
    const QString* date = std::get_if<QString>(&*now);
    if (date ? parseWallTime(*date).date() < parseWallTime(line.project.calendar->start).date()
             : std::get<double>(*now) < 0)
        throw Error(QCoreApplication::translate("Outlook", "“%1” lies before the plan's start.").arg(text));
    return now;
}

Moment shownNow(const RunningLine& line) {
    const Moment& now = line.progress.now;
    return std::holds_alternative<double>(now) ? startMoment(line.records.now, line.calendar) : now;
}

} // namespace panelplan
