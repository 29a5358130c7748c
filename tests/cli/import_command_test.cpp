#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"
#include "core/importing/tables_workbook.h"
#include "tests/cli/run_cli.h"
#include "tests/core/importing/import_helpers.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

class ImportCommandTest : public QObject {
    Q_OBJECT

    [[nodiscard]] QString fileWith(const QString& name, const QByteArray& bytes) const {
        writeFile(m_folder.filePath(name), bytes);
        return m_folder.filePath(name);
    }
    [[nodiscard]] QString output() const { return m_folder.filePath("out.panelplan"); }
    [[nodiscard]] CliResult runImport(const QStringList& options) const {
        return runCli(QStringList{"import", "-o", output()} + options);
    }
    [[nodiscard]] Project imported() const { return loadWorkspace(output()).project; }

    QTemporaryDir m_folder;

private slots:
    void init() { QFile::remove(output()); }

    void reportsWhatItSettledOn() {
        const QString blocks = fileWith("b.csv", "Block;Schwei\xDF"
                                                 "en;Spant (Stk)\nB1;2,5;3\n");
        const CliResult lacking = runImport({"--blocks", blocks});
        QCOMPARE(lacking.status, 1);
        QVERIFY(lacking.err.contains("--parts"));
        const CliResult result =
            runImport({"--blocks", blocks, "--teams", fileWith("t.csv", "Team,SCHWEISSEN\nT1,120%"), "--parts",
                       fileWith("p.csv", "part,station,rate,capacity\nSpant,Schweißen,1,2")});
        QVERIFY2(result.status == 0, qPrintable(result.err));
        for (const char* said : {"encoding windows-1252, separator semicolon", "Stations: Schweißen.", "Parts: Spant."})
            QVERIFY2(result.out.contains(said), said);
        QCOMPARE(imported().teams[0].efficiency["Schweißen"], 1.2);
        QCOMPARE(runImport({"--blocks", blocks, "--encoding", "cp1251", "--column", "C=skip"}).status, 0);
        QCOMPARE(imported().stations[0].id, "SchweiЯen");
    }

    void namesTheOptionsThatSettleAFile() {
        QStringList options{"--blocks", fileWith("b.csv", "Block;Due;Fit;Side\nB1;03/04/2027;1.250;port\n")};
        const CliResult open = runImport(options);
        QCOMPARE(open.status, 1);
        QVERIFY(!QFile::exists(output()));
        for (const char* option : {"--decimal point", "--dates dmy"}) {
            QVERIFY2(open.err.contains(option), qPrintable(open.err));
            options += QString(option).split(u' ');
        }
        QCOMPARE(runImport(options << "--start" << "2027-03-01").status, 0);
        QCOMPARE(imported().blocks[0].hours["Fit"], 1.25);
        QCOMPARE(std::get<QString>(*imported().blocks[0].due), "2027-04-03T23:59");
        QCOMPARE(imported().calendar->start, "2027-03-01T08:00");
    }

    void takesTheSeparatorAndTheHeaderRow() {
        QCOMPARE(runImport({"--blocks", fileWith("b.txt", "A 10 20\nB 1 2\n"), "--separator", " ", "--header-row", "1"})
                     .status,
                 0);
        QCOMPARE(imported().blocks.value(0).hours["20"], 2.0);
    }

    void updatesAProjectAndKeepsTheRest() {
        saveWorkspace(output(), {.project = exampleProject(), .plan = examplePlan()});
        const QByteArray saved = readFile(output());
        const QString workbook = fileWith("w.xlsx", tablesWorkbook(exampleProject()));
        QVERIFY(runImport({"--workbook", workbook, "--into", output()}).out.contains("Nothing changed."));
        QCOMPARE(runImport({"--blocks", fileWith("b.csv", "Block,After\nX,Y\nY,X"), "--into", output()}).status, 1);
        QCOMPARE(readFile(output()), saved);

        const CliResult result = runImport({"--blocks", fileWith("b.csv", "Block,Tack\nX,9"), "--column",
                                            "tack=hours:S1", "--into", output(), "--remove-missing"});
        QVERIFY2(result.out.contains("Block X: S1 3 → 9.\n  Removed: Y."), qPrintable(result.out + result.err));
        QVERIFY(loadWorkspace(output()).plan);
        QCOMPARE(runImport({"--workbook", workbook, "--sheet", "teams=skip"}).status, 0);
        QVERIFY(imported().teams.isEmpty());
    }

    void remembersHowItsTablesWereRead() {
        const QString first = fileWith("1.csv", "Yard,Mark,Foo,Seams,Tack\nN,A,7,2,90\nS,A,8,3,30\n");
        const CliResult result = runImport({"--blocks", first, "--unit", "minutes", "--column", "Yard=id", "--column",
                                            "Mark=id", "--column", "Foo=attribute", "--hours", "Weld=10 + 25*Seams"});
        QCOMPARE(result.err, "");
        QVERIFY2(result.out.contains("2 blocks, 2 stations, 0.5 to 1.5 h a visit; 4 attributes."),
                 qPrintable(result.out));
        const QString next = fileWith("2.csv", "Tack,Seams,Mark,Foo,Yard\n45,2,B,9,N\n30,8,A,8,S\n");
        QCOMPARE(runImport({"--blocks", next, "--into", output()}).err, "");
        QCOMPARE(hoursText(imported()), "N-A: Tack 1.5, Weld 1; S-A: Tack 0.5, Weld 3.5; N-B: Tack 0.75, Weld 1");
        QVERIFY(imported().blocks[2].attributes["Foo"] == AttributeValue(9.0));
    }

    void isToldWhatARowHolds() {
        const QString file = fileWith("b.csv", "x,A,B\nP,1,2\nQ,3,4\n");
        QCOMPARE(runImport({"--blocks", file, "--rows", "machines"}).status, 0);
        QCOMPARE(hoursText(imported()), "A: P 1, Q 3; B: P 2, Q 4");
    }

    void readsABenchmark() {
        const QString square = fileWith("m.txt", "2 2\n11 12\n13 14\n");
        QVERIFY(runImport({"--flowshop", square}).err.contains("--rows"));
        QCOMPARE(runImport({"--flowshop", square, "--rows", "machines"}).status, 0);
        QCOMPARE(imported().blocks[0].hours["M2"], 13.0);
        QCOMPARE(runImport({"--flowshop", square, "--rows", "jobs", "--instance", "2"}).status, 1);
    }

    void wrongUsageIsStatusTwo() {
        const QString file = fileWith("b.csv", "Block,Fit\nB1,2");
        const QList<QStringList> cases{{},
                                       {"--teams", file},
                                       {"--blocks", file, "--workbook", file},
                                       {"--blocks", file, "--flowshop", file},
                                       {"--blocks", file, "--instance", "1"},
                                       {"--blocks", file, "--decimal", "dot"},
                                       {"--blocks", file, "--column", "B=colour"},
                                       {"--blocks", file, "--unit", "days"},
                                       {"--blocks", file, "--hours", "Weld=Seams"},
                                       {"--blocks", file, "-o", file}};
        for (const QStringList& options : cases)
            QVERIFY2(runImport(options).status == 2, qPrintable(options.join(u' ')));
        QCOMPARE(readFile(file), "Block,Fit\nB1,2");
    }
};

PANELPLAN_TEST(ImportCommandTest);
#include "import_command_test.moc"
