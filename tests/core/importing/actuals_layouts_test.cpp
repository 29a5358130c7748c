#include "core/formats/sheets/csv.h"
#include "core/importing/actuals_table.h"
#include "tests/support/errors.h"
#include "tests/support/registry.h"

#include <QRandomGenerator>
#include <QStringEncoder>

using namespace panelplan;

namespace {

const QString kLayoutsNow = "2027-03-19T16:00";

/// Round the clock, so that a stint's length is the work done in it.
Project layoutsProject() {
    Project project{.stations = {{"010", "Fit"}, {"020", "Weld"}},
                    .teams = {{"T1", {}, {{"010", 1}, {"020", 1}}}, {"T2", {}, {{"010", 2}, {"020", 2}}}},
                    .calendar = Calendar{.start = "2027-03-13T00:00"}};
    project.calendar->shifts.fill({{"00:00", "00:00"}});
    for (const QString id : {"2041-101P", "2041-102S", "2042-101P", "2042-102S"})
        project.blocks.append({.id = id, .hours = {{"010", 8}, {"020", 8}}});
    return project;
}

/// Writes known actuals the way some system might.
class ActualsWriter {
public:
    explicit ActualsWriter(quint32 seed) : m_random(seed) {
        static const std::array kLanguages{
            "Hull No|Block|Work Center|Actual Start|actual_end_time|Planned Finish|Date|Remaining%1|Status|Remark| "
            "(min)|Done|Paused",
            "船号|分段号|工序|实际开始时间|完工时间|计划开始时间|作业日期|剩余工时%1|状态|备注|（分钟）|已完成|暂停",
            "호선|블록|공정|착수일시|완료일시|계획 완료일|작업일자|잔여 공수%1|상태|비고|(분)|완료|중단",
            "船番|ブロック|工程|開始実績|終了実績|開始予定|作業日|残工数%1|ステータス|備考|（分）|完了|中断",
            "Schiff|Sektion|Arbeitsplatz|Ist-Beginn|Ist-Ende|Soll-Ende|Datum|Restzeit%1|Status|Bemerkung| "
            "[min]|fertig|unterbrochen"};
        m_words = QString(kLanguages[below(kLanguages.size())]).split(u'|');
        m_format =
            QStringList{"yyyy-MM-dd", "dd.MM.yyyy", "M/d/yyyy", "yyyy年M月d日", "yyyyMMdd", "d MMM yy"}[below(6)];
        m_clock = QStringList{"HH:mm", "H:mm:ss", "h:mm AP"}[below(3)];
        m_used = {below(2) == 0, true,          true, true,          true,
                  below(2) == 0, below(2) == 0, true, below(2) == 0, below(2) == 0};
        m_inMinutes = below(2) == 0;
        m_words[ToGo] = m_words[ToGo].arg(m_inMinutes ? m_words[MinutesMark] : QString());
        for (const Block& block : layoutsProject().blocks) {
            for (const Station& station : layoutsProject().stations)
                addJob(block.id, station);
        }
    }

    QByteArray bytes() {
        std::vector<int> order;
        for (int column = 0; column < Columns; ++column) {
            if (m_used[column])
                order.push_back(column);
        }
        std::ranges::shuffle(order, m_random);
        std::ranges::shuffle(m_rows, m_random);
        const QChar separator = QStringView(u",;\t")[below(3)];
        QString text = below(2) == 0 ? "MES export, week 11\r\n\r\n" : "";
        for (const QStringList& row : QList<QStringList>{m_words} + m_rows) {
            QStringList cells;
            for (const int column : order)
                cells << (column == ToGo && separator == u';' ? QString(row[column]).replace(u'.', u',') : row[column]);
            text += csvLine(cells, separator);
        }
        text = below(2) == 0 ? text.toUpper() : text;
        return QStringEncoder(below(2) == 0 ? QStringEncoder::Utf8 : QStringEncoder::Utf16LE,
                              QStringEncoder::Flag::WriteBom)(text);
    }

    QList<Actual> truth;

private:
    enum Column { Hull, BlockId, StationId, Start, End, Planned, Date, ToGo, Status, Remark, Columns };
    enum Word { MinutesMark = Columns, Done, Paused };

    int below(qsizetype count) { return m_random.bounded(static_cast<int>(count)); }

    void addJob(const QString& block, const Station& station) {
        const bool isDone = below(3) > 0;
        QDateTime time = parseWallTime("2027-03-13").addSecs(900LL * below(400));
        Actual actual{block, station.id, wallTimeText(time)};
        double left = 8;
        for (int stints = 1 + below(3); stints > 0; --stints) {
            const int quarters = 1 + below(9);
            const QDateTime end = time.addSecs(900LL * quarters);
            left -= quarters / 4.0;
            const bool isLast = stints == 1;
            const bool saysToGo = isLast && !isDone && (!m_used[Status] || below(2) == 0);
            const QString stamp = m_used[Date] ? m_clock : m_format + u' ' + m_clock;
            const auto spelled = [](const QDateTime& value, const QString& format) {
                return QLocale::c().toString(value, format);
            };
            m_rows.append({block.left(4), m_used[Hull] ? block.mid(5) : block,
                           QStringList{station.id, station.name, station.id.mid(1)}[below(3)], spelled(time, stamp),
                           spelled(end, stamp), spelled(end.addDays(1), m_format + " HH:mm"), spelled(time, m_format),
                           saysToGo ? QString::number(m_inMinutes ? 60 * left : left) : QString(),
                           m_words[isLast && isDone ? Done : Paused], "ok"});
            actual.end = wallTimeText(end);
            time = end.addSecs(900LL * below(20));
        }
        if (!isDone)
            actual = {
                .block = block, .station = station.id, .start = actual.start, .hoursToGo = left, .asOf = kLayoutsNow};
        truth << actual;
    }

    QRandomGenerator m_random;
    QStringList m_words;
    QString m_format;
    QString m_clock;
    std::array<bool, Columns> m_used{};
    bool m_inMinutes = false;
    QList<QStringList> m_rows;
};

} // namespace

class ActualsLayoutsTest : public QObject {
    Q_OBJECT

    static ActualsImport read(const QByteArray& bytes, const ActualsChoices& choices = {}) {
        return readActuals(parseSheets(bytes, "a.csv"), layoutsProject(), {.now = kLayoutsNow}, choices);
    }

    static QString doubtsOf(const ActualsImport& result) {
        QStringList texts;
        for (const ActualsDoubt& doubt : result.errors + result.warnings)
            texts << doubt.text;
        return texts.join(u'\n');
    }

    /// In `text`, JOB stands for a block and a station, and DAY for yesterday.
    static QByteArray table(QString text) {
        return text.replace("JOB", "2041-101P,Fit").replace("DAY", "2027-03-18").toUtf8();
    }

    static QString summaryOf(const Actual& actual) {
        const auto clock = [](const std::optional<Moment>& moment) {
            return moment ? std::get<QString>(*moment).mid(8) : QString();
        };
        return QStringList{clock(actual.start), clock(actual.end),
                           actual.hoursToGo ? QString::number(*actual.hoursToGo) : "", actual.team + actual.handedTo,
                           actual.notStarted ? "not started" : ""}
            .join(u'|');
    }

private slots:
    void knownActualsAreReadFromRandomLayouts() {
        for (quint32 seed = 1; seed <= 150; ++seed) {
            ActualsWriter writer(seed);
            const ActualsImport result = read(writer.bytes());
            QVERIFY2(doubtsOf(result).isEmpty(), qPrintable(QString::number(seed) + ": " + doubtsOf(result)));
            QVERIFY2(std::ranges::is_permutation(result.progress.actuals, writer.truth),
                     qPrintable(QString::number(seed)));
        }
    }

    void shapesAreRead_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* name, const char* text, const char* expected, const char* warning = "") {
            QTest::newRow(name) << text << expected << warning;
        };
        row("Chinese", "分段,工位,开始时间,结束时间\nJOB,DAY 08:00,DAY 09:00", "18T08:00|18T09:00|||");
        row("dates beside times",
            "block,station,start date,start time,end date,end time\nJOB,DAY,080000,00.00.0000,00:00:00",
            "18T08:00||||");
        row("groups above",
            "Block,Station,Plan,,Actual,\n,,Start,End,Start,End\nJOB,DAY 06:00,DAY 07:00,DAY 08:00,NULL",
            "18T08:00||||");
        row("an operation's number", "order,operation,work center,from,to\n2041-101P,0070,Fit,20270318080000,9:30",
            "18T08:00|18T09:30|||");
        row("a log of events",
            "block,station,event,timestamp\nJOB,start,DAY 08:00\nJOB,pause,DAY 09:00\nJOB,resume,2027-03-19 14:00",
            "18T08:00||5||");
        row("resumed by a faster team",
            "block,station,team,start,end\nJOB,T2,DAY 08:00,DAY 09:00\nJOB,T2,2027-03-19 15:00,", "18T08:00||4|T2|");
        row("handed on",
            "block,station,team,start,end,to go\nJOB,T1,DAY 08:00,DAY 09:00,\nJOB,T2,DAY 10:00,DAY 11:00,3",
            "18T08:00||3|T1T2|");
        row("other work between",
            "block,station,team,start,end\nJOB,T1,DAY 08:00,DAY 09:00\n2041-102S,Weld,T1,DAY 09:00,DAY "
            "10:00\nJOB,T1,DAY 10:00,DAY 11:00",
            "18T08:00|18T11:00|||");
        row("done, but not when", "block,station,status\nJOB,Completed", "||0||");
        row("only planned so far", "block,station,start,status\nJOB,DAY 08:00,Not started", "||||not started");
        row("a forecast end", "block,station,start,end,status\nJOB,2027-03-19 14:00,2027-03-19 22:00,In progress",
            "19T14:00||||");
        row("cancelled", "block,station,start,status\nJOB,DAY 07:00,storniert\nJOB,DAY 08:00,", "18T08:00||||");
        row("a unit in the title", "(단위: 분)\n블록,공정,잔여\nJOB,90", "||1.5||");
        row("overdue", "block,station,start,status\nJOB,DAY 08:00,running", "18T08:00||0.8||", "a guess");
        row("unknown status", "block,station,end,status\nJOB,DAY 08:00,Z4", "|18T08:00|||", "\"Z4\" is not known");
        row("unknown times", "block,station,start,Abmeldung\nJOB,DAY 08:00,DAY 09:00", "18T08:00||||", "\"Abmeldung\"");
        row("unlikely hours", "block,station,remaining\nJOB,90", "||90||", "minutes");
        row("two workers", "block,station,start,end\nJOB,DAY 08:00,DAY 11:00\nJOB,DAY 09:00,DAY 12:00",
            "18T08:00|18T12:00|||", "overlap");
    }

    void shapesAreRead() {
        QFETCH(QString, text);
        QFETCH(QString, expected);
        QFETCH(QString, warning);
        const ActualsImport result = read(table(text));
        QVERIFY2(result.errors.isEmpty() && result.warnings.isEmpty() == warning.isEmpty(),
                 qPrintable(doubtsOf(result)));
        PANELPLAN_VERIFY_MENTIONS(doubtsOf(result), warning);
        QCOMPARE(summaryOf(result.progress.actuals.value(0)), expected);
    }

    void itStopsWhereNoReadingIsLikelier() {
        const QByteArray planned = table("block,station,planned start\nJOB,DAY 08:00");
        PANELPLAN_VERIFY_MENTIONS(doubtsOf(read(planned)), "no table|\"planned start\" holds what was planned");
        QCOMPARE(read(planned, {{{"C", ActualsRole::Start}}}).records, 1);
        const QByteArray twins = table("block,station,start,begin\nJOB,DAY 08:00,DAY 09:00");
        PANELPLAN_VERIFY_MENTIONS(doubtsOf(read(twins)), "\"start\" and \"begin\" mean the same");
        QCOMPARE(summaryOf(read(twins, {{{"begin", ActualsRole::Start}}}).progress.actuals.value(0)), "18T09:00||||");
    }

    void chosenLettersNeedNoHeader() {
        const ActualsChoices letters{{{"A", ActualsRole::Block}, {"B", ActualsRole::Station}, {"C", ActualsRole::End}}};
        QCOMPARE(read(table("JOB,DAY 08:00\n2041-102S,Fit,DAY 09:00"), letters).records, 2);
        PANELPLAN_VERIFY_MENTIONS(doubtsOf(read(table("JOB,DAY 08:00\nQ,Fit,DAY 09:00"), letters)), "no such block");
    }
};

PANELPLAN_TEST(ActualsLayoutsTest);
#include "actuals_layouts_test.moc"
