#include "app/render/report/chart_image.h"
#include "tests/app/support/pdf_text.h"
#include "tests/support/branching_line.h"
#include "tests/support/errors.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QApplication>
#include <QBuffer>
#include <QPageRanges>
#include <QPainter>
#include <QPalette>
#include <QPdfWriter>
#include <QScopeGuard>
#include <QXmlStreamReader>

using namespace panelplan;
using namespace panelplan::test;

namespace {

ReportOptions onlySection(bool ReportOptions::* section) {
    ReportOptions options{{QPageSize::A4}, false, false, false, false, false};
    options.*section = true;
    options.period = {0, kNever};
    return options;
}

PlanPtr oddlyNamedPlan() {
    Project project = exampleProject();
    project.name = "<b>=1+1</b> & \x01sons";
    project.stations[0].name = "拼板焊接";
    project.stations[1].name = "용접";
    project.teams[0].name = "ようせつ組";
    project.blocks[0].name = "船底分段";
    project.blocks[1].name = "<b>=1+1";
    return planAsEntered(project);
}

QImage pageImage(const Report& report, int page) {
    QImage image(report.pageLayout().fullRectPoints().size(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    report.paintPage(painter, page);
    return image;
}

} // namespace

class PlanReportTest : public QObject {
    Q_OBJECT

private slots:
    void theSectionsTellThePlan() {
        const QString text = pdfText(planPdf(*examplePlan(), {.schedule = true})).simplified().remove(u' ');
        PANELPLAN_VERIFY_MENTIONS(text,
                                  QString("Summary|Same finish|14.0 h|Station S2 limits the line|Gantt chart|Schedule|"
                                          "Y S2 B 10 h 14 h 1 h|Work list of team A|Work list of team B|"
                                          "5 h 9 h X S2 4 h 4 × Frame|DRAFT|Actual|"
                                          "Call-off list of Frame|9 h Y 3 7 10 h 1 h")
                                      .remove(u' '));
        QVERIFY(!text.contains("Outofdate"));
    }

    void theSectionsTellLanesQueuesAndRules() {
        PANELPLAN_VERIFY_MENTIONS(
            pdfText(planPdf(*planAsEntered(branchingLine()), {.schedule = true})).simplified().remove(u' '),
            QString("Z enters apart from X|B · Weld|Seams a day|12/12|Held back|Block Pair Seams X P1 4|day 2 4 12|"
                    "Z Out 8 h 9 h 4 h|Work list of station Weld, lane B")
                .remove(u' '));
        PANELPLAN_VERIFY_MENTIONS(pdfText(planPdf(*planAsEntered(lineWithABreak()))).simplified().remove(u' '),
                                  "WorkPaused|09:0014:00PS13h2h");
        const QString simple = pdfText(planPdf(*examplePlan()));
        for (const char* word : {"Lane", "Queued", "Paused", "Breach", "Attributes"})
            QVERIFY2(!simple.contains(word), word);
    }

    void namesShowOnChartPagesAsInTables() {
        for (const auto section : {&ReportOptions::chart, &ReportOptions::schedule}) {
            const QString text = pdfText(planPdf(*oddlyNamedPlan(), onlySection(section))).remove(u' ');
            PANELPLAN_VERIFY_MENTIONS(text, "拼板焊接|용접|ようせつ組|船底分段|Y<b>=1+1|<b>=1+1</b>&sons|10h");
        }
    }

    void threeHundredBlocksAllAppearOnTiledPages() {
        const PlanPtr plan = planAsEntered(randomProject(1, {.blocks = 300, .stations = 5, .teams = 6}));
        for (const RowMode rows : {RowMode::Stations, RowMode::Teams, RowMode::Blocks}) {
            ReportOptions options = onlySection(&ReportOptions::chart);
            options.rows = rows;
            const QStringList pages = pdfPages(planPdf(*plan, options));
            QVERIFY(pages.size() > 5);
            const QString all = pages.join(u'\n');
            for (const Block& block : plan->project.blocks)
                QVERIFY2(all.contains(block.id), qPrintable(block.id));
            for (const QString& page : pages) {
                QVERIFY(page.contains(QRegularExpression("\\d h")));
                QVERIFY(page.contains(rows == RowMode::Stations ? "S5" : rows == RowMode::Teams ? "T6" : "\nB"));
            }
        }
    }

    void rowsThatDoNotFitGoToFurtherPages() {
        const PlanPtr plan = planAsEntered(randomProject(1, {.blocks = 2, .stations = kMaxStations, .teams = 0}));
        const QString text = pdfText(planPdf(*plan, onlySection(&ReportOptions::chart)));
        for (const Station& station : plan->project.stations)
            QVERIFY2(text.contains(QRegularExpression("\\b" + station.id + "\\b")), qPrintable(station.id));
    }

    void aLongStandstillAddsNoPages() {
        Project project = exampleProject();
        project.blocks[1].release = 1e7;
        QVERIFY(planReport(*planAsEntered(project), onlySection(&ReportOptions::chart)).pageCount() <= 2);
    }

    void pagesKeepTheirMarginsAndLegibleText_data() {
        QTest::addColumn<QPageSize::PageSizeId>("paper");
        QTest::addColumn<QPageLayout::Orientation>("orientation");
        QTest::newRow("A4") << QPageSize::A4 << QPageLayout::Landscape;
        QTest::newRow("A4 upright") << QPageSize::A4 << QPageLayout::Portrait;
        QTest::newRow("A3") << QPageSize::A3 << QPageLayout::Landscape;
        QTest::newRow("Letter") << QPageSize::Letter << QPageLayout::Landscape;
        QTest::newRow("Tabloid") << QPageSize::Tabloid << QPageLayout::Landscape;
    }

    void pagesKeepTheirMarginsAndLegibleText() {
        QFETCH(QPageSize::PageSizeId, paper);
        QFETCH(QPageLayout::Orientation, orientation);
        Project project = randomProject(4, {.blocks = 24, .stations = 2, .teams = 2, .parts = 1, .calendar = true});
        project.name = project.stations[0].name = project.blocks[3].name = QString("A very long name ").repeated(12);
        const PlanPtr plan = planAsEntered(project);
        const Report report = planReport(*plan, {.page = {paper, orientation}, .edition = {.outOfDate = true}});
        for (int page = 0; page < report.pageCount(); ++page) {
            QImage image = pageImage(report, page);
            QPainter(&image).fillRect(image.rect().adjusted(28, 28, -28, -28), Qt::white);
            QImage blank = image;
            blank.fill(Qt::white);
            QVERIFY2(image == blank, qPrintable(QString::number(page)));
        }

        // A word's box is at least as high as its type size; turned labels have it as their width.
        int words = 0;
        QXmlStreamReader boxes(pdfText(report.pdf(), "-bbox"));
        while (!boxes.atEnd()) {
            if (boxes.readNext() != QXmlStreamReader::StartElement || boxes.name() != u"word")
                continue;
            const auto at = [&](const char* name) { return boxes.attributes().value(QLatin1String(name)).toDouble(); };
            QVERIFY(at("yMax") - at("yMin") >= 7);
            ++words;
        }
        QVERIFY(words > 1000);
    }

    void aDarkThemeAndALargeFontChangeNothing() {
        const PlanPtr plan = oddlyNamedPlan();
        const QByteArray usual = chartPng(*plan);
        const Report report = planReport(*plan);
        const QImage usualPage = pageImage(report, 0);
        const auto restore = qScopeGuard([palette = QApplication::palette(), font = QApplication::font()] {
            QApplication::setPalette(palette);
            QApplication::setFont(font);
        });
        QApplication::setPalette(QPalette(Qt::black));
        QApplication::setFont(QFont("DejaVu Serif", 22));
        QCOMPARE(chartPng(*plan), usual);
        QCOMPARE(pageImage(report, 0), usualPage);
    }

    void anOutOfDatePlanSaysSoOnEveryPage() {
        const QStringList pages = pdfPages(planPdf(*examplePlan(), {.edition = {.outOfDate = true}}));
        QCOMPARE(pages.filter("Out of date").size(), pages.size());
        QVERIFY(pages.last().contains(QStringLiteral("Page %1 of %1").arg(pages.size())));
    }

    void tablesRepeatTheirTitlesAndLoseNoText() {
        Report report("Title");
        QList<QStringList> rows;
        for (int row = 0; row < 100; ++row)
            rows.append({QStringLiteral("row%1.").arg(row), QString("word ").repeated(row) + "end"});
        report.table({{"First"}, {"Second"}}, rows);
        const QStringList pages = pdfPages(report.pdf());
        QVERIFY(pages.size() > 3);
        QCOMPARE(pages.filter("Second").size(), pages.size());
        QCOMPARE(pages.join(u' ').count("word"), 4950);
        QCOMPARE(pages.join(u' ').count("end"), 100);
    }

    void printingKeepsToThePageRangeAndOrder_data() {
        QTest::addColumn<bool>("lastPageFirst");
        QTest::newRow("Page 2 of") << false;
        QTest::newRow("Page 3 of") << true;
    }

    void printingKeepsToThePageRangeAndOrder() {
        QFETCH(bool, lastPageFirst);
        const PlanPtr plan = examplePlan();
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        QPdfWriter printer(&buffer);
        printer.setPageRanges(QPageRanges::fromString("2-3"));
        planReport(*plan).print(printer, unwatched, lastPageFirst);
        const QStringList pages = pdfPages(buffer.data());
        QCOMPARE(pages.size(), 2);
        QVERIFY(pages.first().contains(QTest::currentDataTag()));
    }

    void noPageIsEmpty() {
        Project project = exampleProject();
        project.parts.append({.id = "Unused", .station = "S1", .rate = 1, .capacity = 5});
        project.teams.append({.id = "Idle"});
        const QString text = pdfText(planPdf(*planAsEntered(project)));
        PANELPLAN_VERIFY_MENTIONS(text, "Call-off list of Frame|Work list of team A");
        QVERIFY(!text.contains("list of Unused") && !text.contains("list of team Idle"));
    }

    void aLongPlanIsPrintedForThisWeek() {
        const PlanPtr plan = planAsEntered(
            randomProject(1, {.blocks = 200, .stations = 8, .teams = 9, .everyRule = false, .calendar = true}));
        const int pages = planReport(*plan).pageCount();
        QVERIFY2(pages <= 35, qPrintable(QString::number(pages)));
    }

    void eachPageOfASheetCanBeHandedOutAlone() {
        const PlanPtr plan = planAsEntered(
            randomProject(1, {.blocks = 30, .stations = 3, .teams = 2, .everyRule = false, .calendar = true}));
        const Edition third{3, parseWallTime("2027-03-22T06:40")};
        const QStringList pages =
            pdfPages(planPdf(*plan, sheetsAlone({.period = Interval{0, kNever}, .edition = third})));
        const qsizetype ofFirst = pages.filter("Work list of team T1").size();
        QVERIFY(ofFirst > 1);
        QCOMPARE(ofFirst + pages.filter("Work list of team T2").size(), pages.size());
        QVERIFY(pages[ofFirst - 1].contains(QString("Page %1 of %1 of this list").arg(ofFirst)));
        for (const QString& page : pages) {
            PANELPLAN_VERIFY_MENTIONS(page, "Revision 3, released Mon 22 Mar 2027 06:40|Actual|Hours");
            QVERIFY2(page.contains(QRegularExpression(R"(\n *\w{3} \d+ \w{3} \d{4}\n)")), qPrintable(page));
            QVERIFY(page.contains(QRegularExpression(R"(\bB\d+)")) && !page.contains("DRAFT"));
        }
    }

    void aPlanWithoutBlocksIsPrinted() {
        const PlanPtr plan = planAsEntered({.stations = {{.id = "S1"}}});
        QCOMPARE(planReport(*plan, {.schedule = true}).pageCount(), 1);
        QVERIFY(pdfText(planPdf(*plan, sheetsAlone({}))).contains("No work is planned"));
    }

    void theSvgIsWellFormedAndKeepsNamesAsText() {
        QXmlStreamReader svg(chartSvg(*oddlyNamedPlan(), {.edition = {.outOfDate = true}}));
        QStringList texts;
        while (!svg.atEnd()) {
            if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text")
                texts << svg.readElementText();
        }
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));
        PANELPLAN_VERIFY_MENTIONS(texts.join(u'\n'), "Y <b>=1+1|拼板焊接|Out of date|Waits for parts");
    }
};

PANELPLAN_TEST(PlanReportTest);
#include "plan_report_test.moc"
