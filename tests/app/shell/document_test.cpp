#include "app/shell/background_job.h"
#include "app/shell/plan_document.h"
#include "core/base/error.h"
#include "core/formats/project_file/project_file.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QRandomGenerator>
#include <QSignalSpy>
#include <QTest>
#include <QUndoStack>

#include <thread>

namespace panelplan::test {

class DocumentTest : public QObject {
    Q_OBJECT

    static void waitForStop(const std::stop_token& stop) {
        while (!stop.stop_requested())
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }

private slots:
    void randomEditsAllUndoneRestoreTheDocument() {
        PlanDocument document;
        const Project project = randomProject(3);
        document.reset({.project = project, .plan = planAsEntered(project), .scenarios = {{"Other", project}}});
        const QByteArray before = workspaceBytes(document.stored());
        QRandomGenerator random(1);
        for (int step = 0; step < 60; ++step) {
            if (random.bounded(5) == 0)
                document.setOpenScenario(random.bounded(-1, 1));
            document.edit("Edit", [&](Workspace& workspace) {
                workspace.project.blocks[random.bounded(8)].name = QString::number(step);
                workspace.settings.seed = random.bounded(100);
            });
        }
        const Workspace after = document.stored();
        QCOMPARE(document.undoStack()->count(), 60);
        document.undoStack()->setIndex(0);
        QCOMPARE(workspaceBytes(document.stored()), before);
        QVERIFY(!document.isModified());
        document.undoStack()->setIndex(60);
        QVERIFY(document.stored() == after);
    }

    void theOldestUndoStepsAreDropped() {
        PlanDocument document;
        for (int step = 1; step <= 250; ++step)
            document.edit("Edit", [step](Workspace& workspace) { workspace.project.name = QString::number(step); });
        document.undoStack()->setIndex(0);
        QCOMPARE(document.project().name, "50");
        QVERIFY(document.isModified());
    }

    void emptyAndFailedEditsLeaveNoTrace() {
        PlanDocument document;
        document.reset({.project = exampleProject()});
        const QSignalSpy changes(&document, &PlanDocument::changed);
        document.edit("Nothing", [](Workspace&) {});
        QVERIFY_THROWS_EXCEPTION(Error, document.edit("Fail", [](Workspace& workspace) {
            workspace.project.blocks.clear();
            throw Error("No");
        }));
        QVERIFY(document.project() == exampleProject());
        QCOMPARE(changes.count(), 0);
        QVERIFY(!document.isModified());
    }

    void anEditUpdatesFindingsAndOutdatesThePlan() {
        PlanDocument document;
        document.reset({.project = exampleProject(), .plan = examplePlan()});
        document.edit("Break", [](Workspace& workspace) { workspace.project.blocks[0].hours["S1"] = -1; });
        QVERIFY(document.hasErrors());
        QVERIFY(document.isPlanOutOfDate());
        QVERIFY(document.isModified());
        document.undoStack()->undo();
        QVERIFY(!document.hasErrors());
        QVERIFY(!document.isPlanOutOfDate());
        QVERIFY(!document.isModified());
    }

    void editsInAScenarioSpareTheMainData() {
        PlanDocument document;
        document.reset({.project = exampleProject(), .plan = examplePlan(), .scenarios = {{"B", exampleProject()}}});
        const QSignalSpy replacements(&document, &PlanDocument::replaced);
        document.setOpenScenario(0);
        QVERIFY(!document.shownPlan());
        QVERIFY(!document.isModified());
        document.edit("Remove", [](Workspace& workspace) { workspace.project.blocks.removeLast(); });
        QVERIFY(document.stored().project == exampleProject());
        QVERIFY(document.stored().plan);
        QCOMPARE(document.stored().scenarios[0].project.blocks.size(), 1);
        QCOMPARE(replacements.count(), 1);
        document.setOpenScenario(-1);
        document.undoStack()->undo();
        QCOMPARE(document.openScenario(), 0);
    }

    void aStoppedJobDeliversAndAnAbandonedOneDoesNot() {
        BackgroundJob job;
        QStringList arrived;
        const auto work = [&arrived](const QString& name) {
            return [&arrived, name](std::stop_token stop, const BackgroundJob::Post& post) {
                waitForStop(stop);
                post([&arrived, name] { arrived << name; });
            };
        };
        job.start(work("replaced"));
        job.start(work("abandoned"));
        job.abandon();
        QVERIFY(!job.isRunning());
        job.start(work("stopped"));
        job.stop();
        QTRY_VERIFY(!job.isRunning());
        QCOMPARE(arrived, QStringList{"stopped"});
        job.start(work("destroyed"));
    }

    void aJobThatThrowsSaysWhy() {
        BackgroundJob job;
        const QSignalSpy failures(&job, &BackgroundJob::failed);
        job.start([](std::stop_token, const BackgroundJob::Post&) { throw Error("没有"); });
        QTRY_VERIFY(!job.isRunning());
        QCOMPARE(failures.value(0).value(0).toString(), "没有");
    }
};

PANELPLAN_TEST(DocumentTest);

} // namespace panelplan::test

#include "document_test.moc"
