#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"
#include "tests/cli/run_cli.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>
#include <QTest>

using namespace panelplan;

/// What release 1 offered must keep working. `data/release1` holds files that it saved, and in interface.json its
/// options and what it answered to a row of commands. Later releases may add to these, and never edit them.
class ReleasedInterfaceTest : public QObject {
    Q_OBJECT

    static QJsonObject objectIn(const QByteArray& json) { return QJsonDocument::fromJson(json).object(); }
    static QJsonObject released() { return objectIn(readFile(test::dataPath("release1/interface.json"))); }

    /// The path and type of each value, as in "/blocks/*/late:number".
    static QSet<QString> keysOf(const QJsonValue& value, const QString& path = {}) {
        QSet<QString> keys;
        const QJsonObject fields = value.toObject();
        for (auto field = fields.begin(); field != fields.end(); ++field)
            keys += keysOf(*field, path + '/' + field.key());
        for (const QJsonArray items = value.toArray(); const QJsonValue item : items)
            keys += keysOf(item, path + "/*");
        if (value.isBool() || value.isString() || value.isDouble())
            keys += path + (value.isBool() ? ":flag" : value.isString() ? ":text" : ":number");
        return keys;
    }

    QTemporaryDir m_folder;

private slots:
    void initTestCase() {
        for (const QFileInfo& file : QDir(test::dataPath("release1")).entryInfoList(QDir::Files))
            QVERIFY(QFile::copy(file.filePath(), m_folder.filePath(file.fileName())));
        QVERIFY(QDir::setCurrent(m_folder.path()));
    }

    void cleanupTestCase() { QDir::setCurrent(QDir::tempPath()); }

    void everyOptionIsStillOffered() {
        const QJsonObject commands = released()["options"].toObject();
        QCOMPARE(commands.size(), 10);
        for (const QString& command : commands.keys()) {
            const QString help = test::runCli({command, "--help"}).out;
            for (const QString& option : commands[command].toVariant().toStringList()) {
                const QString line = "\n  " + option + (option.endsWith('<') ? "" : "  ");
                QVERIFY2(help.contains(line), qPrintable(command + ' ' + option));
            }
        }
    }

    // Later rows read what earlier ones wrote.
    void commandsAnswerAsTheyDid_data() {
        QTest::addColumn<QJsonObject>("expected");
        for (const QJsonArray runs = released()["runs"].toArray(); const QJsonValue run : runs)
            QTest::newRow(qPrintable(run["run"].toString())) << run.toObject();
    }

    void commandsAnswerAsTheyDid() {
        QFETCH(const QJsonObject, expected);
        const test::CliResult result = test::runCli(expected["run"].toString().split(' '));
        QCOMPARE(result.status, expected["status"].toInt());
        if (result.status != 0)
            QVERIFY(!result.err.isEmpty());
        const QSet<QString> keys = keysOf(objectIn(result.out.toUtf8()));
        for (const QString& key : expected["keys"].toVariant().toStringList())
            QVERIFY2(keys.contains(key), qPrintable(key));
        const QJsonObject headers = expected["files"].toObject();
        for (const QString& file : headers.keys()) {
            const QByteArray bytes = readFile(file);
            QVERIFY(!bytes.isEmpty());
            if (file.endsWith(".csv"))
                QCOMPARE(bytes.left(bytes.indexOf('\r')), "\xEF\xBB\xBF" + headers[file].toString().toUtf8());
        }
    }

    void projectsOpenWholeAndAreSavedAsTheyWere_data() {
        QTest::addColumn<QString>("file");
        for (const char* name : {"nord-day3", "nord-week2", "nord-advised"})
            QTest::newRow(name) << name + QString(".panelplan");
    }

    void projectsOpenWholeAndAreSavedAsTheyWere() {
        QFETCH(const QString, file);
        const QByteArray bytes = readFile(file);
        QStringList warnings;
        const Workspace workspace = parseWorkspace(bytes, &warnings);
        QCOMPARE(warnings, QStringList());
        QVERIFY(workspace.plan);
        QVERIFY(workspace.baseline);
        QCOMPARE(objectIn(workspaceBytes(workspace)), objectIn(bytes));
    }
};

PANELPLAN_TEST(ReleasedInterfaceTest);
#include "released_interface_test.moc"
