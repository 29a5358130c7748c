#include "core/base/files.h"
#include "tests/cli/run_cli.h"
#include "tests/support/errors.h"
#include "tests/support/registry.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

using namespace panelplan;

namespace {

constexpr auto kLineWithEveryRule = R"({"format": "panelplan", "version": 2,
"calendar": {"start": "2027-03-22T08:00", "shifts": {"mon": [["08:00", "18:00"]], "tue": [["08:00", "18:00"]]}},
"stations": [{"id": "S1", "lanes": ["P", "Q"], "unmanned": true},
             {"id": "S2", "unmanned": true, "waiting": 1},
             {"id": "S3", "lanes": ["A", "B"], "outages": [{"from": 14, "to": 15, "lane": "B"}]},
             {"id": "S4", "lanes": ["A", "B"]}],
"teams": [{"id": "T", "efficiency": {"S3": 1}, "lanes": ["A"]},
          {"id": "U", "efficiency": {"S3": 1},
           "shifts": {"mon": [["08:00", "13:00"], ["14:00", "18:00"]], "tue": [["08:00", "18:00"]]}}],
"blocks": [{"id": "X", "hours": {"S1": 1, "S2": 2, "S3": 1}, "attributes": {"Pair": 1}, "due": 3, "priority": 2.5},
           {"id": "Y", "hours": {"S1": 1, "S2": 1, "S3": 2}, "attributes": {"Width": 22}, "due": 9},
           {"id": "Z", "hours": {"S1": 1, "S2": 1, "S3": 1}, "attributes": {"Pair": 1}},
           {"id": "W", "hours": {"S1": 1, "S2": 1, "S3": 1}}],
"rules": [{"id": "wide", "kind": "lane", "where": {"attribute": "Width", "min": 21}, "lanes": ["Q"]},
          {"id": "day", "name": "Three a day", "kind": "daily", "most": 3},
          {"id": "pairs", "name": "Pairs", "kind": "together", "attribute": "Pair"}]})";

constexpr auto kPlanUnderEveryRule =
    "block,station,team,arrive_h,start_h,end_h,leave_h,lane\n"
    "X,S1,,0,0,1,1,P\nX,S2,,1,1,3,3,\nX,S3,T,3,3,4,4,A\nX,S4,,4,4,4,4,A\n"
    "Y,S1,,0.5,0.5,1.5,1.5,Q\nY,S2,,3,3,4,4,\nY,S3,U,4,4,7,7,B\nY,S4,,7,7,7,7,B\n"
    "Z,S1,,1,1,2,3,P\nZ,S2,,4,4,5,5,\nZ,S3,T,5,5,6,6,A\nZ,S4,,6,6,6,6,A\n"
    "W,S1,,10,10,11,11,P\nW,S2,,11,11,12,12,\nW,S3,U,12,12,13,13,B\nW,S4,,13,13,13,13,B\n";

} // namespace

class CheckRealLinesTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() { writeFile(m_project, kLineWithEveryRule); }

    void printsTheWholeScore() {
        const test::CliResult result = check(kPlanUnderEveryRule);
        QCOMPARE(result.err, "");
        QCOMPARE(result.out.trimmed(), "valid makespan_h=13.0000 tardiness_h=1.0000 weighted_tardiness_h=2.5000 "
                                       "earliness_h=2.0000 breaches=1");
    }

    void namesTheBrokenRule_data() {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, const char* before, const char* after, const char* cause) {
            QTest::newRow(name) << before << after << cause;
        };
        row("no such lane", "0,0,1,1,P", "0,0,1,1,A", "S1 has no lane");
        row("lane rule", "1.5,1.5,Q", "1.5,1.5,P", "Y may not take the lane");
        row("lane change", "4,4,4,4,A", "4,4,4,4,B", "X changes lanes");
        row("lane taken", "1,1,2,3,P", "1,1,2,3,Q", "Z reaches S1 before Y");
        row("order of entry", "X,S1,,0,0,1,1,P", "X,S1,,0.75,0.75,1.75,1.75,P", "Y is listed behind X");
        row("places taken", "1,1,2,3,P", "1,1,2,2,P", "Z finds no free waiting place");
        row("no places", "X,S3,T,3,3,4,4,A\nX,S4,,4,4,4,4", "X,S3,T,3,3,4,4,A\nX,S4,,5,5,5,5", "X leaves S3");
        row("unmanned", "X,S2,,", "X,S2,T,", "X at S2 takes no team");
        row("no hours", "X,S4,,", "X,S4,T,", "X at S4 takes no team");
        row("team's lane", "W,S3,U", "W,S3,T", "team T does not work in that lane");
        row("no pause", "4,4,7,7,B", "4,4,6,7,B", "team U is off shift|lasts 60 min, not 120");
        row("lane outage", "12,12,13,13,B\nW,S4,,13,13,13,13", "12,14,15,15,B\nW,S4,,15,15,15,15", "out of service");
        row("daily limit", "W,S1,,10,", "W,S1,,9.9,", "W enters on a day that is full|Three a day");
    }

    void namesTheBrokenRule() {
        QFETCH(QString, before);
        QFETCH(QString, after);
        QFETCH(QString, cause);
        const test::CliResult result = check(QString(kPlanUnderEveryRule).replace(before, after).toUtf8());
        QCOMPARE(result.status, 1);
        PANELPLAN_VERIFY_MENTIONS(result.err, cause);
    }

    void solvesJustInTimeAndAgreesWithCheck() {
        const test::CliResult solved = test::runCli(
            {"solve", m_project, "--algorithm", "neh", "--objective", "just-in-time", "--json", "--csv", m_csv});
        const QJsonObject result = QJsonDocument::fromJson(solved.out.toUtf8()).object();
        QCOMPARE(result["objective"], "just-in-time");
        PANELPLAN_VERIFY_MENTIONS(test::runCli({"check", m_project, m_csv}).out,
                                  QString::asprintf("weighted_tardiness_h=%.4f earliness_h=%.4f breaches=%d",
                                                    result["weighted_tardiness_h"].toDouble(-1),
                                                    result["earliness_h"].toDouble(-1), result["breaches"].toInt(-1)));
    }

    void theResultNamesBreaches() {
        const QString pinned = m_folder.filePath("pinned.panelplan");
        writeFile(pinned, QByteArray(kLineWithEveryRule)
                              .replace(R"("id": "X",)", R"("id": "X", "position": 1,)")
                              .replace(R"("id": "Y",)", R"("id": "Y", "position": 2,)"));
        PANELPLAN_VERIFY_MENTIONS(test::runCli({"solve", pinned, "--algorithm", "neh"}).out,
                                  "Breaches: 1|Z enters apart from X|Pairs|weighted by priority");
    }

private:
    test::CliResult check(const QByteArray& schedule) {
        writeFile(m_csv, schedule);
        return test::runCli({"check", m_project, m_csv});
    }

    QTemporaryDir m_folder;
    QString m_project = m_folder.filePath("line.panelplan");
    QString m_csv = m_folder.filePath("plan.csv");
};

PANELPLAN_TEST(CheckRealLinesTest);
#include "check_real_lines_test.moc"
