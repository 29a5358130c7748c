#include "app/window/language.h"
#include "core/importing/actuals_table.h"
#include "core/importing/sheets_workbook.h"
#include "tests/support/filled_sheets.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QScopeGuard>
#include <QTest>

using namespace panelplan;
using namespace panelplan::test;

class SheetsLanguageTest : public QObject {
    Q_OBJECT

private slots:
    void theWorkbookComesBackInEveryLanguage() {
        Project project = exampleProject();
        project.stations[0].lanes = {"L", "R"};
        project.blocks[0].name = "Deck";
        project.calendar = Calendar{.start = "2027-03-22T08:00"};
        project.calendar->shifts.fill({{"08:00", "16:00"}});
        const PlanPtr plan = planAsEntered(project);
        const auto restore = qScopeGuard([locale = QLocale()] { QLocale::setDefault(locale); });
        for (const Language& language : languages()) {
            QObject translators;
            useLanguage(language.code, translators);
            const QString start = QCoreApplication::translate("SheetsWorkbook", "Actual start");
            SheetFile file = parseSheets(sheetsWorkbook(*plan, {0, kNever}, {.byStation = true}), "sheets.xlsx");
            fillIn(file.sheets[0], 0, {"810", "", "1.5", "B", "R"}, start);
            fillIn(file.sheets.last(), 0, {"", "15:00"}, start);
            const ActualsImport result = readActuals(file, project, {.now = QString("2027-03-22T16:00")});
            QVERIFY2(result.errors.isEmpty() && result.warnings.isEmpty(), qPrintable(language.code));
            const QList<Actual>& actuals = result.progress.actuals;
            QCOMPARE(actuals.size(), 2);
            QCOMPARE(actuals[0].start, Moment(QString("2027-03-22T08:10")));
            QCOMPARE(actuals[0].hoursToGo, 1.5);
            QCOMPARE(actuals[0].team + actuals[0].lane, "BR");
            QCOMPARE(actuals[1].end, Moment(QString("2027-03-22T15:00")));
            QVERIFY(!actuals[0].end && !actuals[1].start && actuals[1].team.isEmpty());
        }
    }
};

PANELPLAN_TEST(SheetsLanguageTest);
#include "sheets_language_test.moc"
