#include "core/base/code_pages.h"
#include "core/base/error.h"
#include "core/base/text_decoding.h"
#include "tests/support/registry.h"

#include <QStringEncoder>
#include <QTest>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

using namespace panelplan;

class TextDecodingTest : public QObject {
    Q_OBJECT

    static QByteArray encoded(const QString& text, const QString& encoding) {
        QByteArray bytes(4 * text.size() + 16, 0);
#ifdef Q_OS_WIN
        if (const auto page = windowsCodePage(encoding)) {
            return bytes.first(::WideCharToMultiByte(*page, 0, text.toStdWString().data(), int(text.size()),
                                                     bytes.data(), int(bytes.size()), nullptr, nullptr));
        }
#endif
        QStringEncoder encoder(qPrintable(encoding));
        bytes.truncate(encoder.appendToBuffer(bytes.data(), text) - bytes.data());
        return bytes;
    }

private slots:
    void twoWordsAreEnough_data() {
        QTest::addColumn<QString>("words");
        const auto add = [](const char* encoding, const char* words) { QTest::newRow(encoding) << words; };
        add("GB18030", "分段 拼板 焊接 划线 纵骨装配 肋板 检查 翻身 名称 交期 班组 打磨 舭部 甲板");
        add("Big5", "分段 拼板 銲接 劃線 縱骨裝配 肋板 檢查 翻身 名稱 交期 班組 研磨 甲板");
        add("windows-949", "블록 판계 용접 마킹 론지취부 늑판 검사 반전 이름 납기 작업팀 사상 똠방각하 갑판");
        add("Shift_JIS", "ブロック 板継 溶接 罫書 ロンジ取付 肋板 検査 反転 名称 納期 表 ﾌﾞﾛｯｸ 甲板");
        add("EUC-JP", "ブロック 板継ぎ ロンジ取付 けがき トランス溶接");
        add("windows-1252",
            "Schweißen Prüfung Träger Fällig Contrôle Échéance Pièce Inspección Montaña Inspeção Blåsing");
        add("windows-1250", "Montaż Wręga Część Usztywnień Złącze");
        add("windows-1251", "Блок Сварка Сборка Срок КОНТРОЛЬ Набор");
        add("windows-1254", "Kaynakçı Başlangıç Ağırlık Taşlama");
        add("UTF-8", "分段 블록 ブロック é Prüfung Ø Сварка ✅");
        add("UTF-16LE", "分段 블록 Prüfung plain");
        add("UTF-16BE", "分段 블록 Prüfung plain");
    }

    void twoWordsAreEnough() {
        QFETCH(QString, words);
        QStringList misread;
        for (const QString& one : words.split(u' ')) {
            for (const QString& other : words.split(u' ')) {
                const QString text = QString("id,%1,%2\r\nB1,2,3\r\n").arg(one, other);
                const DecodedText decoded = decodeText(encoded(text, QTest::currentDataTag()));
                if (one < other && decoded.text != text)
                    misread.append(one + u' ' + other + " as " + decoded.encoding);
            }
        }
        QCOMPARE(misread.join(", "), "");
    }

    void aMarkWinsAndIsRemoved() {
        for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE"}) {
            const DecodedText decoded =
                decodeText(encoded(QChar(QChar::ByteOrderMark) + QString("焊接"), encoding), "Big5");
            QCOMPARE(decoded.text, "焊接");
            QCOMPARE(decoded.encoding, encoding);
        }
    }

    void aGivenNameOverridesTheGuess() {
        QCOMPARE(decodeText(encoded("焊接", "GB18030"), "latin1").text, "º¸½Ó");
        QCOMPARE(decodeText(encoded("똠", "windows-949"), "EUC-KR").text, "똠");
        QCOMPARE(decodeText("x", "cp1250").encoding, "windows-1250");
        QVERIFY_THROWS_EXCEPTION(Error, static_cast<void>(decodeText("x", "Klingon")));
    }

    void aStrayByteDoesNotSpoilUtf8() {
        const DecodedText decoded = decodeText("Zo\xEB Prüfung,Träger");
        QCOMPARE(decoded.text, "Zoë Prüfung,Träger");
        QVERIFY(decoded.damaged);
    }
};

PANELPLAN_TEST(TextDecodingTest);
#include "text_decoding_test.moc"
