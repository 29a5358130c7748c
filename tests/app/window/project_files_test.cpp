#include "app/shell/autosave.h"
#include "app/shell/backup.h"
#include "app/widgets/style/banner.h"
#include "core/base/files.h"
#include "core/formats/project_file/project_file.h"
#include "tests/app/support/window_fixture.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QMenu>
#include <QMimeData>
#include <QTest>
#include <QUndoStack>

namespace panelplan::test {

class ProjectFilesTest : public QObject {
    Q_OBJECT

    static void rename(WindowFixture& app, const QString& name) {
        app.document().edit("Rename", [&](Workspace& workspace) { workspace.project.name = name; });
    }

    static QString saveNamed(const QString& path, const QString& name) {
        Workspace workspace{.project = exampleProject()};
        workspace.project.name = name;
        saveWorkspace(path, workspace);
        return path;
    }

    static QString openNewFile(WindowFixture& app) {
        QString path = saveNamed(app.path("line.panelplan"), "first");
        app.answerFile(path);
        app.trigger("open");
        return path;
    }

    static QString nameIn(const QString& path) { return loadWorkspace(path).project.name; }

    static QFileInfoList autosaves(const WindowFixture& app) {
        return QDir(app.path("data/Panelplan/Panelplan/recovery")).entryInfoList({"*.panelplan"}, QDir::Files);
    }

    static void drop(WindowFixture& app, const QString& path) {
        QMimeData mime;
        mime.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QApplication::sendEvent(&app.window(), &enter);
        QDropEvent release({50, 50}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QApplication::sendEvent(&app.window(), &release);
    }

private slots:
    void theFirstStartShowsTheSampleAndLaterOnesTheLastProject() {
        WindowFixture app;
        app.window().start();
        const Project sample = app.document().project();
        QCOMPARE((QList{sample.blocks.size(), sample.stations.size(), sample.parts.size()}),
                 (QList<qsizetype>{20, 8, 3}));
        QVERIFY(app.document().findings().isEmpty());
        QVERIFY(!app.document().isModified());
        QVERIFY(app.find("readyToPlan")->isVisible());

        app.answerFile(app.path("mine"));
        app.trigger("save");
        app.restart();
        app.window().start();
        QCOMPARE(app.document().path(), app.path("mine.panelplan"));
        QCOMPARE(app.messages(), QStringList());
    }

    void newAsksAboutUnsavedWorkAndClearsTheHistory() {
        WindowFixture app;
        const QString path = openNewFile(app);
        rename(app, "<b>second");
        QVERIFY(app.window().isWindowModified());
        app.answerMessage(QMessageBox::Cancel);
        app.trigger("new");
        QCOMPARE(app.document().project().name, "<b>second");

        app.answerMessage(QMessageBox::Save);
        app.trigger("new");
        QCOMPARE(nameIn(path), "<b>second");
        QVERIFY(app.document().path().isEmpty());
        QVERIFY(!app.action("undo")->isEnabled());
        QVERIFY(!app.document().project().stations.isEmpty());
        QVERIFY(app.find("noBlocks")->isVisible());
    }

    void theWindowStaysOpenIfSavingFailsOrIsCancelled() {
        WindowFixture app;
        rename(app, "never saved");
        app.answerMessage(QMessageBox::Save);
        QVERIFY(!app.window().close());

        QDir().mkpath(app.path("gone"));
        app.answerFile(app.path("gone/line.panelplan"));
        app.trigger("save");
        rename(app, "changed");
        QDir(app.path("gone")).removeRecursively();
        app.answerMessage(QMessageBox::Save);
        QVERIFY(!app.window().close());
        QVERIFY(app.messages().last().startsWith("Cannot write"));
        QVERIFY(app.document().isModified());
    }

    void aBrokenFileLeavesTheOpenProjectAlone() {
        WindowFixture app({.project = exampleProject()});
        writeFile(app.path("cut.panelplan"), "{\n\"format\": ");
        app.answerFile(app.path("cut.panelplan"));
        app.trigger("open");
        QVERIFY(app.messages().value(0).contains("cut.panelplan"));
        QVERIFY(app.document().project() == exampleProject());
    }

    void recentAndDroppedFilesOpen() {
        WindowFixture app;
        const QString first = openNewFile(app);
        drop(app, saveNamed(app.path("R&D.panelplan"), "dropped"));
        QTRY_COMPARE(app.document().project().name, "dropped");
        const QList<QAction*> recent = app.find<QMenu>("recentFiles")->actions();
        QVERIFY(recent.size() == 2);
        QVERIFY(recent[0]->text().endsWith("R&&D.panelplan"));
        recent[1]->trigger();
        QTRY_COMPARE(app.document().path(), first);

        QStringList others;
        app.window().setDropHandler([&](const QStringList& paths) { others = paths; });
        drop(app, app.path("blocks.csv"));
        QTRY_COMPARE(others, QStringList{app.path("blocks.csv")});
    }

    void savingKeepsThePreviousVersion() {
        WindowFixture app;
        const QString path = openNewFile(app);
        rename(app, "second");
        app.trigger("save");
        app.trigger("save");
        QCOMPARE(nameIn(backupPath(path)), "first");
        app.trigger("openPreviousVersion");
        QCOMPARE(app.document().project().name, "first");
        QVERIFY(app.document().path().isEmpty());
        QCOMPARE(nameIn(path), "second");
    }

    void aDamagedFileOffersItsBackup() {
        WindowFixture app;
        const QString path = app.path("line.panelplan");
        saveNamed(backupPath(path), "older");
        writeFile(path, QByteArray(500, '\0'));
        app.answerMessage(QMessageBox::Open);
        app.window().start(path);
        QCOMPARE(app.document().project().name, "older");
        QVERIFY(app.document().isModified());
    }

    void aChangeOnTheDiskIsShownAndNotOverwrittenUnasked() {
        WindowFixture app;
        const QString path = openNewFile(app);
        auto* banner = app.find("fileBanner");
        saveNamed(path, "theirs");
        QTRY_VERIFY(banner->isVisible());
        app.click("reload");
        QCOMPARE(app.document().project().name, "theirs");
        QVERIFY(!banner->isVisible());

        rename(app, "mine");
        saveNamed(path, "theirs again");
        app.answerMessage(QMessageBox::Cancel);
        app.trigger("save");
        QCOMPARE(nameIn(path), "theirs again");
        app.answerMessage(QMessageBox::Yes);
        app.trigger("save");
        QCOMPARE(nameIn(path), "mine");
        QCOMPARE(nameIn(backupPath(path)), "theirs again");
        QVERIFY(!banner->isVisible());
    }

    void aSecondWindowIsWarned() {
        WindowFixture app;
        const QString path = openNewFile(app);
        MainWindow second;
        second.start(path);
        const auto* banner = static_cast<Banner*>(second.findChild<QWidget*>("fileBanner"));
        QVERIFY(!banner->isHidden());
        QVERIFY(banner->text().contains("also open"));
        QVERIFY(app.find("fileBanner")->isHidden());
    }

    void workThatWasNeverSavedSurvivesKills() {
        WindowFixture app({.project = exampleProject(), .plan = examplePlan()});
        rename(app, "precious");
        QTRY_COMPARE(autosaves(app).size(), 1);
        QVERIFY2(orphanedWork().isEmpty(), "A running window's copy is not offered to another.");
        for (const auto answer : {QMessageBox::Cancel, QMessageBox::Open, QMessageBox::Open}) {
            app.restart();
            app.answerMessage(answer);
            app.window().start();
            QVERIFY(app.messages().last().contains("precious"));
            QCOMPARE(app.document().project().name == "precious", answer == QMessageBox::Open);
        }
        QVERIFY(app.document().isModified());
        QVERIFY(app.document().shownPlan());
        app.answerMessage(QMessageBox::Discard);
        QVERIFY(app.window().close());
        QCOMPARE(autosaves(app).size(), 0);
    }

    void workIsOfferedAlthoughItsFileIsNewerAndAllZeros() {
        WindowFixture app;
        const QString path = openNewFile(app);
        rename(app, "second");
        app.trigger("save");
        rename(app, "third");
        QTRY_COMPARE(autosaves(app).size(), 1);
        app.restart();
        writeFile(path, QByteArray(4096, '\0'));
        app.answerMessage(QMessageBox::Open);
        app.window().start(path);
        app.answerMessage(QMessageBox::Yes);
        app.trigger("save");
        QCOMPARE(nameIn(path), "third");
        QCOMPARE(nameIn(backupPath(path)), "first");
        QCOMPARE(autosaves(app).size(), 0);
    }

    void aFailedAutosaveIsShown() {
        WindowFixture app;
        writeFile(app.path("data"), "A file where the folder should be");
        rename(app, "at risk");
        QTRY_VERIFY(static_cast<Banner*>(app.find("fileBanner"))->text().startsWith("Autosave failed"));
    }
};

PANELPLAN_TEST(ProjectFilesTest);

} // namespace panelplan::test

#include "project_files_test.moc"
