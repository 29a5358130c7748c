#pragma once

#include <QStringView>

#include <array>

namespace panelplan {

/// What the words that make up a header of actuals say: "Actual Start Date", "实际开始时间", "Ist-Beginn".
enum class ActualsWord {
    Start,
    End,
    MaybeStart, ///< Only above times.
    MaybeEnd,
    ToGo,
    HandedTo,
    NotStarted,
    Lane,
    Waiting,
    Status,
    AsOf,
    Counted,
    LateUntil,
    Team,
    Station,
    Block,
    Hull,
    Type,
    Date,
    Time,
    Shift,
    Actual,
    Planned,
    Utc,
    Filler,
    Count
};

/// What a cell of a status or an event says of a job. `Open` is under way if the job has a start, and else not begun.
enum class JobStatus { None, NotStarted, Open, Running, Paused, Done, Cancelled };

template <class Meaning>
struct WordsFor {
    Meaning meaning;
    QStringView list; ///< Between bars. Case, accents, spaces and punctuation do not count.
};

inline constexpr auto kActualsWords = std::to_array<WordsFor<ActualsWord>>({
    {ActualsWord::Start, u"start|started|starting|begin|began|begun|clock in|clock on|beginn|anfang|gestartet|begonnen|"
                         u"开始|開始|开工|開工|起始|시작|착수|개시|着手|着工"},
    {ActualsWord::End, u"end|ended|ending|finish|clock out|clock off|ende|结束|結束|종료|終了"},
    {ActualsWord::MaybeStart, u"from|in|von|ab"},
    {ActualsWord::MaybeEnd, u"finished|complete|completed|completion|done|stop|stopped|to|until|out|bis|beendet|fertig|"
                            u"fertigstellung|abschluss|erledigt|完成|完工|완료|完了"},
    {ActualsWord::ToGo,
     u"to go|remaining|remain|left|restzeit|restdauer|restarbeit|restaufwand|reststunden|restminuten|"
     u"verbleibend|verbleibende|剩余|剩餘|남은|잔여|残り|残"},
    {ActualsWord::HandedTo, u"handed to|handed over to|hand over to|übergeben an|移交给|인계|引継ぎ先"},
    {ActualsWord::NotStarted, u"not started|nicht begonnen|未开始|未開始|미착수|未着手"},
    {ActualsWord::Lane, u"lane|bay|branch|spur|bahn|线道|通道|支线|레인|レーン"},
    {ActualsWord::Waiting, u"waiting|queued|in waiting place|wartet|wartend|等待|排队|대기|待機"},
    {ActualsWord::Status,
     u"status|state|event|action|zustand|ereignis|状态|狀態|事件|상태|이벤트|状態|状況|ステータス"},
    {ActualsWord::AsOf, u"as of|stand vom|截至|기준|時点"},
    {ActualsWord::Counted, u"counted|count|gezählt|盘点|실사|棚卸"},
    {ActualsWord::LateUntil, u"late until|verspätet bis|延迟至"},
    {ActualsWord::Team, u"team|crew|kolonne|班组|팀|작업반|チーム|作業班"},
    {ActualsWord::Station, u"station|workstation|work center|work centre|workplace|operation|op|process|machine|"
                           u"resource|step|arbeitsplatz|arbeitsgang|vorgang|maschine|工位|工序|工作中心|设备|공정|"
                           u"작업장|설비|스테이션|工程|作業区|設備|ステーション"},
    {ActualsWord::Block, u"block|panel|job|order|sektion|auftrag|auftrags|分段|工单|블록|블럭|ブロック|パネル"},
    {ActualsWord::Hull, u"hull|ship|vessel|schiff|schiffs|baunummer|船号|船號|호선|船番|番船"},
    {ActualsWord::Type, u"type|typ|类型|類型|타입|유형|種別"},
    {ActualsWord::Date, u"date|day|timestamp|datetime|dt|datum|tag|zeitstempel|termin|日期|日|日付|日時|年月日|일자|"
                        u"날짜|일시|일"},
    {ActualsWord::Time, u"time|clock|zeit|uhrzeit|zeitpunkt|时间|時間|时刻|時刻|시간|시각"},
    {ActualsWord::Shift, u"shift|schicht|班次|근무|勤務"},
    {ActualsWord::Actual,
     u"actual|actuals|act|real|reported|ist|tatsächlich|tatsächlicher|tatsächliches|实际|實際|实绩|"
     u"실적|실제|実績|実際|実"},
    {ActualsWord::Planned,
     u"plan|planned|scheduled|sched|baseline|target|expected|estimated|est|forecast|due|earliest|"
     u"latest|basic|soll|geplant|geplanter|geplantes|计划|計劃|预计|預計|预定|계획|예정|목표|予定|計画|"
     u"계획상|計画上の"},
    {ActualsWord::Utc, u"utc|gmt"},
    {ActualsWord::Filler,
     u"work|working|task|posting|booking|production|at|on|of|and|local|id|no|nr|number|code|name|"
     u"description|h|hr|hrs|hour|hours|min|mins|minutes|s|sec|secs|seconds|duration|arbeit|arbeits|"
     u"buchung|buchungs|am|um|nummer|std|stunden|minuten|sekunden|作业|生产|报工|工时|工時|小时|分钟|分|"
     u"秒|号|编号|名称|名|작업|진행|공수|분|초|번호|코드|명|作業|工数|番号|コード"},
});

inline constexpr auto kStatusWords = std::to_array<WordsFor<JobStatus>>({
    {JobStatus::NotStarted, u"not started|planned|scheduled|created|new|to do|nicht begonnen|geplant|eröffnet|未开始|"
                            u"未開始|未开工|待开工|计划|미착수|계획|예정|未着手|予定"},
    {JobStatus::Open, u"open|released|rel|ready|waiting|pending|queued|no|n|false|offen|freigegeben|frei|wartend|nein|"
                      u"等待|已下达|未完成|否|대기|미완료|待機|待ち|未完了"},
    {JobStatus::Running,
     u"running|in progress|in process|work in progress|wip|active|working|start|started|resume|"
     u"resumed|restart|läuft|laufend|in arbeit|in bearbeitung|begonnen|gestartet|beginn|fortgesetzt|"
     u"进行中|進行中|生产中|加工中|开始|開始|开工|已开工|恢复|继续|진행|진행중|작업중|착수|시작|재개|作業中|"
     u"着手|仕掛|仕掛中|再開"},
    {JobStatus::Paused,
     u"paused|pause|on hold|hold|suspended|interrupted|stopped|partial|partially confirmed|pcnf|"
     u"pausiert|unterbrochen|unterbrechung|angehalten|teilrückgemeldet|暂停|暫停|已暂停|中断|挂起|중단|"
     u"중지|일시정지|일시중지|보류|中断中|一時停止|保留"},
    {JobStatus::Done, u"done|complete|completed|finish|finished|end|ended|closed|confirmed|cnf|yes|y|x|true|fertig|"
                      u"erledigt|beendet|ende|abgeschlossen|rückgemeldet|ja|完成|已完成|完工|已完工|结束|是|완료|종료|"
                      u"작업완료|完了|終了|済"},
    {JobStatus::Cancelled,
     u"cancelled|canceled|void|reversed|deleted|storniert|storno|取消|已取消|作废|취소|キャンセル"},
});

inline constexpr QStringView kYesWords = u"yes|y|x|1|true|✓|ja|wahr|是|예|はい";
inline constexpr QStringView kNoWords = u"no|n|0|false|nein|falsch|否|아니오|아니요|いいえ";
/// How databases export an empty cell.
inline constexpr QStringView kNullWords = u"null|none|nan|nat|n/a|#n/a|\\n";

} // namespace panelplan
