#include "core/engine/support/random.h"
#include "core/project/id_ranges.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace panelplan;

class IdRangesTest : public QObject {
    Q_OBJECT
private slots:
    void idsThatCountUpStandAsOne() {
        QStringList ids;
        for (int number = 131; number >= 8; --number)
            ids << QString("H7-%1P").arg(number, 3, 10, QChar(u'0'));
        QCOMPARE(packedIds(ids), QStringList{"H7-{008..131}P"});
    }

    void anyIdsComeBackAsTheyWere() {
        const QStringList pieces{"0",  "1",      "2",  "9", "10", "{", "}",
                                 "..", "{1..3}", "\\", "-", "P",  "٣", "99999999999"};
        for (int seed = 1; seed <= 300; ++seed) {
            Random random(seed);
            QSet<QString> ids;
            for (int count = random.below(60); count > 0; --count) {
                QString id;
                for (int length = random.between(1, 3); length > 0; --length)
                    id += pieces[random.below(static_cast<int>(pieces.size()))];
                ids << id;
            }
            const QStringList unpacked = unpackedIds(packedIds(ids.values()));
            QCOMPARE(QSet(unpacked.begin(), unpacked.end()), ids);
        }
    }
};

PANELPLAN_TEST(IdRangesTest);
#include "id_ranges_test.moc"
