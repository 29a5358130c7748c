#include "core/importing/vocabulary.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class VocabularyTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheUnitOfTime() {
        for (const char* text : {"tack_min", "Seam minutes", "Minutes to go", "Fit (min)", "(단위: 분)", "单位：分钟",
                                 "剩余分钟", "남은 시간(분)", "Zeiten in Min.", "Fit [min/block]", "Fit/min", "M1_min",
                                 "Time (mm:ss)", "All times in min per panel", "単位：分"})
            QVERIFY2(unitNamedIn(text) == DurationUnit::Minutes, text);
        for (const char* text : {"Fit (s)", "装配(秒/片)", "DurationInSeconds", "weld_sec"})
            QVERIFY2(unitNamedIn(text) == DurationUnit::Seconds, text);
        for (const char* text : {"Fit (h)", "Hours to go", "fit_h", "Schweißen (Std.)", "焊接（小时）"})
            QVERIFY2(unitNamedIn(text) == DurationUnit::Hours, text);
        for (const char* text :
             {"Fit time", "Weld (min/m)", "Speed (m/min)", "Rate (pcs/h)", "Min thickness", "分段", "Weld (S)", "Bay H",
              "Second side", "2분기", "10시 30분", "평면 부분", "Admin", "", "With a 30 minutes break"})
            QVERIFY2(!unitNamedIn(text), text);
    }

    void theLastWordSaysWhatAColumnHolds() {
        const auto termOf = [](const char* text) {
            return lastWordAmong({Term::Measure, Term::Count, Term::Process}, text);
        };
        for (const char* text : {"Weld length", "weldLength2", "Schweißnahtlänge", "焊缝长度", "용접장"})
            QVERIFY2(termOf(text) == Term::Measure, text);
        for (const char* text : {"Length check", "검수", "测量"})
            QVERIFY2(termOf(text) == Term::Process, text);
        QVERIFY(termOf("론지 수") == Term::Count);
        QVERIFY(!termOf("Flange"));
    }
};

PANELPLAN_TEST(VocabularyTest);
#include "vocabulary_test.moc"
