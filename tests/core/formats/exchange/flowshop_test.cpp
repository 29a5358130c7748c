#include "core/formats/exchange/flowshop.h"
#include "tests/support/errors.h"
#include "tests/support/registry.h"

using namespace panelplan;

namespace {

/// A block's hours between spaces, blocks between slashes.
QString timesOf(const Project& project) {
    QStringList blocks;
    for (const Block& block : project.blocks) {
        QStringList hours;
        for (const Station& station : project.stations)
            hours << QString::number(block.hours[station.id]);
        blocks << hours.join(' ');
    }
    return blocks.join('/');
}

QByteArray taillardInstance(const QByteArray& size, const QByteArray& times) {
    return "number of jobs, number of machines, initial seed, upper bound and lower bound :\r\n  " + size +
           " 12345 99 90\r\nprocessing times :\r\n" + times;
}

} // namespace

class FlowShopTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase() { QLocale::setDefault(QLocale("en_US")); }

    void readsEachLayout_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::newRow("Taillard") << taillardInstance("3 2", " 1 3 5\r\n 2 0 6\r\n");
        QTest::newRow("Taillard, wrapped") << taillardInstance("3 2", "1 3\n5\n2 0\n6");
        QTest::newRow("pairs") << QByteArray(" 3  2\n 0 1 1 2\n 0 3 1 0\n 0 5 1 6\n\n");
        QTest::newRow("pairs from 1") << QByteArray("3 2\n1 1 2 2\n1 3 2 0\n1 5 2 6\n");
        QTest::newRow("captions") << QByteArray(
            "+++\ninstance a1\n+++\nA 3x2 case\n3 2\n0 1 1 2\n0 3 1 0\n0 5 1 6\n+++");
        QTest::newRow("a job a row") << QByteArray("3\r\n2\r\n1\t2\r\n3\t0\r\n5\t6\r\n");
        QTest::newRow("a machine a row") << QByteArray("3 2\n1 3 5\n2 0 6");
        QTest::newRow("byte-order mark, CR") << QByteArray("\xEF\xBB\xBF 3 2\r1 3 5\r2 0 6\r");
    }

    void readsEachLayout() {
        QFETCH(QByteArray, file);
        const Project project = parseFlowShop(file);
        QCOMPARE(timesOf(project), "1 2/3 0/5 6");
        QCOMPARE(project.blocks.last().id, "J3");
        QCOMPARE(project.stations.last().id, "M2");
    }

    void readsAMatrixWithoutItsSizeOnceToldWhichWayRound() {
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([&] { return parseFlowShop("4 1 6\n2 5 1"); }), "ambiguous|--rows");
        QCOMPARE(timesOf(parseFlowShop("4 1 6\n2 5 1", {.rows = FlowShopOptions::Rows::Jobs})), "4 1 6/2 5 1");
        QCOMPARE(timesOf(parseFlowShop("4 1 6\n2 5 1", {.rows = FlowShopOptions::Rows::Machines})), "4 2/1 5/6 1");
    }

    void tellsPairsFromMachineRowsOfTheSameLength() {
        QCOMPARE(timesOf(parseFlowShop("4 2\n0 1 1 2\n0 3 1 4\n0 5 1 6\n0 7 1 8")), "1 2/3 4/5 6/7 8");
        QCOMPARE(timesOf(parseFlowShop("4 2\n0 1 1 2\n0 3 1 4")), "0 0/1 3/1 1/2 4");
    }

    void asksWhichWayASquareMatrixLies() {
        const QByteArray square = "2 2\n1 2\n3 4\n";
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([&] { return parseFlowShop(square); }), "ambiguous|--rows");
        QCOMPARE(timesOf(parseFlowShop(square, {.rows = FlowShopOptions::Rows::Jobs})), "1 2/3 4");
        QCOMPARE(timesOf(parseFlowShop(square, {.rows = FlowShopOptions::Rows::Machines})), "1 3/2 4");
        QCOMPARE(timesOf(parseFlowShop(taillardInstance("2 2", "1 2\n3 4\n"))), "1 3/2 4");
        const auto contradicted = [] {
            return parseFlowShop("3 2\n1 3 5\n2 0 6", {.rows = FlowShopOptions::Rows::Jobs});
        };
        PANELPLAN_VERIFY_MENTIONS(test::errorOf(contradicted), "other way round");
    }

    void picksAnInstance() {
        const QByteArray file = taillardInstance("2 1", "1 2\n") + taillardInstance("3 1", "7 8 9\n");
        QStringList notes;
        QCOMPARE(timesOf(parseFlowShop(file, {.instance = 2}, &notes)), "7/8/9");
        QVERIFY(notes.isEmpty());
        QCOMPARE(timesOf(parseFlowShop(file, {}, &notes)), "1/2");
        PANELPLAN_VERIFY_MENTIONS(notes.join(' '), "2 instances|--instance");
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([&] { return parseFlowShop(file, {.instance = 3}); }), "3|holds 2");
    }

    void refuses_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("cause");
        QTest::newRow("empty") << QByteArray() << "no line of numbers";
        QTest::newRow("cut") << QByteArray("3 2\n1 2\n3 4\n") << "ends after line 3";
        QTest::newRow("cut Taillard") << taillardInstance("3 2", "1 3 5\n2 0") << "Line 5|5 times|6";
        QTest::newRow("short row") << QByteArray("3 2\n1 2\n3\n5 6") << "Line 3";
        QTest::newRow("a row too many") << QByteArray("3 2\n1 2\n3 4\n5 6\n7 8\n") << "line 5";
        QTest::newRow("word") << QByteArray("3 2\n1 2\n3 x\n5 6") << "Line 3|\"x\"";
        QTest::newRow("negative") << QByteArray("3 2\n1 2\n-3 4\n5 6") << "Line 3|-3";
        QTest::newRow("not finite") << QByteArray("3 2\n1 2\n3 nan\n5 6") << "Line 3|nan";
        QTest::newRow("job shop") << QByteArray("3 2\n0 1 1 2\n1 3 0 4\n0 5 1 6") << "Line 3|not a flow shop";
        QTest::newRow("no jobs") << QByteArray("0 2\n") << "Line 1";
        QTest::newRow("too many jobs") << QByteArray("900000 2\n1 2") << "limit is 5,000";
    }

    void refuses() {
        QFETCH(QByteArray, file);
        QFETCH(QString, cause);
        PANELPLAN_VERIFY_MENTIONS(test::errorOf([&] { return parseFlowShop(file); }), cause);
    }
};

PANELPLAN_TEST(FlowShopTest);
#include "flowshop_test.moc"
