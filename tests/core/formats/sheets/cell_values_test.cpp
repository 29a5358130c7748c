#include "core/base/wall_time.h"
#include "core/formats/sheets/cell_values.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class CellValuesTest : public QObject {
    Q_OBJECT

private slots:
    void readsHours() {
        const QList<std::pair<QString, double>> cases{{"2.5", 2.5},
                                                      {"2,5", 2.5},
                                                      {" ２．５ ", 2.5},
                                                      {"1,234.5", 1234.5},
                                                      {"1.234,5", 1234.5},
                                                      {"1\u00A0234,5", 1234.5},
                                                      {"1'234.5", 1234.5},
                                                      {"1.234.567", 1234567},
                                                      {"0,125", 0.125},
                                                      {"2.5E+01", 25},
                                                      {"1.125E+00", 1.125},
                                                      {".5", 0.5},
                                                      {"−3", -3},
                                                      {"2:30", 2.5},
                                                      {"２：３０", 2.5},
                                                      {"26:15:00", 26.25},
                                                      {"2.5 h", 2.5},
                                                      {"2h30", 2.5},
                                                      {"2 h 30 min", 2.5},
                                                      {"90 min", 1.5},
                                                      {"2小时30分", 2.5},
                                                      {"2,5 Std.", 2.5},
                                                      {"3시간", 3},
                                                      {"2:30 h", 2.5},
                                                      {"1234,567", 1234.567}};
        for (const auto& [text, hours] : cases)
            QVERIFY2(readHours(text).value == hours, qPrintable(text));
    }

    void refusesWhatIsNoNumber() {
        for (const QString text :
             {"", "nan", "inf", "1e999", "3-4", "1,2,3", "1 2", "2:75", "about 4", "h", "12%", "."}) {
            const Reading<double> reading = readHours(text, {DecimalMark::Point});
            QVERIFY2(!reading.value && !reading.ambiguous, qPrintable(text));
        }
    }

    void conventionSettlesOnlyWhatIsOpen() {
        QVERIFY(readNumber("1,234").ambiguous);
        QVERIFY(!readNumber("1.234").value);
        QCOMPARE(readNumber("1,234", {DecimalMark::Point}).value, 1234.0);
        QCOMPARE(readNumber("1,234", {DecimalMark::Comma}).value, 1.234);
        QCOMPARE(readNumber("2.5", {DecimalMark::Comma}).value, 2.5);
        QCOMPARE(decimalMarkShownBy("2,5 h"), DecimalMark::Comma);
        QCOMPARE(decimalMarkShownBy("1,234,567"), DecimalMark::Point);
        QCOMPARE(decimalMarkShownBy("1,234"), DecimalMark::Unknown);
        QCOMPARE(decimalMarkShownBy("22.03.2027"), DecimalMark::Unknown);
        QCOMPARE(conventionsOf(QLocale("de_DE")).decimalMark, DecimalMark::Comma);
        QCOMPARE(conventionsOf(QLocale("en_US")).dateOrder, DateOrder::MonthFirst);
        QCOMPARE(conventionsOf(QLocale("ko_KR")).dateOrder, DateOrder::YearFirst);
    }

    void readsFactorsAndPieces() {
        QCOMPARE(readFactor("120%").value, 1.2);
        QCOMPARE(readFactor("87,5 ％").value, 0.875);
        QCOMPARE(readPieces("12 pcs").value, 12.0);
        QCOMPARE(readPieces("4件/小时").value, 4.0);
        QVERIFY(meansNothing(" – "));
        QVERIFY(!meansNothing("0"));
    }

    void readsDates() {
        const QDateTime evening = wallTime(QDate(2027, 3, 22), QTime(19, 30));
        for (const QString text :
             {"2027-03-22T19:30", "2027/3/22 19:30:00", "22.03.27 19:30", "3/22/2027 7:30 PM", "22/03/2027 19h30",
              "22-Mar-27 19:30", "Monday, March 22nd, 2027 7:30 pm", "22. März 2027 19:30 Uhr", "22.3.2027 19.30",
              "2027年3月22日 下午7:30", "2027. 3. 22. 오후 7:30", "2027년 3월 22일 19시 30분", "2027/03/22(月) 19:30",
              "2027-03-22T19:30:00.000Z", "22 de marzo de 2027 19:30", "20270322 19:30", "2027-03-22 19:29:59"})
            QVERIFY2(readDate(text).value == (DateValue{evening, true}), qPrintable(text));
        QCOMPARE(readDate("2027-03-22").value->hasTime, false);
        QCOMPARE(readDate("2027-03-21 24:00").value->time.date(), evening.date());
        QCOMPARE(readDate("3月22日", {.nearDate = QDate(2026, 12, 1)}).value->time.date(), evening.date());
        QCOMPARE(readDate("27.03.22", {.dateOrder = DateOrder::YearFirst}).value->time.date(), evening.date());
        QCOMPARE(timeOfSerial(46468.8125), evening);
        QCOMPARE(serialOfTime(evening), 46468.8125);
        for (const QString text : {"2027-02-30", "31.02.27", "12", "soon", "2027-03-22 25:00", "3月22日", "1/2/3/4"})
            QVERIFY2(!readDate(text).value, qPrintable(text));
    }

    void reportsAnOpenDateOrder() {
        QVERIFY(readDate("03/04/2027").ambiguous);
        QCOMPARE(readDate("03/04/2027", {.dateOrder = DateOrder::MonthFirst}).value->time.date(), QDate(2027, 3, 4));
        QCOMPARE(readDate("03.04.2027").value->time.date(), QDate(2027, 4, 3));
        QCOMPARE(dateOrderShownBy("22/03/2027"), DateOrder::DayFirst);
        QCOMPARE(dateOrderShownBy("3/22/27"), DateOrder::MonthFirst);
        QCOMPARE(dateOrderShownBy("2027-03-22"), DateOrder::Unknown);
    }
};

PANELPLAN_TEST(CellValuesTest);
#include "cell_values_test.moc"
