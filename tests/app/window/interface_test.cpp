#include "app/shell/guide_topic.h"
#include "app/widgets/style/appearance.h"
#include "app/widgets/style/theme.h"
#include "app/window/language.h"
#include "app/window/preferences.h"
#include "tests/app/support/window_fixture.h"
#include "tests/support/projects.h"
#include "tests/support/registry.h"

#include <QDialogButtonBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QStackedWidget>
#include <QTest>
#include <QTextBrowser>

namespace panelplan::test {

class InterfaceTest : public QObject {
    Q_OBJECT

    static int inkLightness(const QIcon& icon) { return icon.pixmap(48).toImage().pixelColor(24, 24).lightness(); }

private slots:
    void everyPageIsReachedByKeyboardAndFitsASmallScreen() {
        WindowFixture app({.project = exampleProject(), .plan = examplePlan()});
        const auto* sideBar = app.find<QListWidget>("sideBar");
        QSet<QString> titles;
        for (int step = 0; step < sideBar->count(); ++step) {
            QTest::keyClick(&app.window(), Qt::Key_PageDown, Qt::ControlModifier);
            QApplication::processEvents();
            titles.insert(sideBar->currentItem()->text());
        }
        QCOMPARE(titles.size(), sideBar->count() - 3);
        const QSize needed = app.window().minimumSizeHint();
        QVERIFY2(needed.width() <= 1280 && needed.height() <= 690, qPrintable(QDebug::toString(needed)));
    }

    void commandsHaveTheirIconsAndShareNoShortcut() {
        WindowFixture app;
        QSet<QKeySequence> taken;
        for (const QAction* action : app.window().findChildren<QAction*>()) {
            QVERIFY2(action->icon().isNull() || !action->icon().pixmap(16).isNull(), qPrintable(action->text()));
            if (action->shortcutContext() != Qt::WindowShortcut)
                continue;
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!taken.contains(keys), qPrintable(keys.toString()));
                taken.insert(keys);
            }
        }
    }

    void theDarkChoiceReachesIconsAndIsRemembered() {
        WindowFixture app;
        const QIcon icon = themedIcon("add");
        QVERIFY(inkLightness(icon) < 80);
        app.trigger("appearance:dark");
        QTRY_VERIFY(isDark(app.find("planPage")->palette()));
        QVERIFY(inkLightness(icon) > 200);
        applyAppearance(Appearance::Light);
        QObject owner;
        applyPreferences(owner);
        QVERIFY(isDark(QApplication::palette()));
    }

    void theSystemsLanguagesAreTriedInOrder() {
        QCOMPARE(bestLanguageFor({"de-DE", "ko-KR", "en-US"}), "ko");
        QCOMPARE(bestLanguageFor({"en-GB", "ja-JP"}), "en");
        QCOMPARE(bestLanguageFor({"zh-Hans-SG"}), "zh_CN");
        QCOMPARE(bestLanguageFor({"zh-TW"}), "en");
        QCOMPARE(bestLanguageFor({"C"}), "en");
    }

    void aChosenLanguageSetsTheLocaleAndQtsDialogs() {
        WindowFixture app;
        const auto restore = qScopeGuard([] { QLocale::setDefault(QLocale::system()); });
        app.answerMessage(QMessageBox::No);
        app.trigger("language:ko");
        QCOMPARE(app.messages().size(), 1);
        QObject owner;
        applyPreferences(owner);
        QCOMPARE(QLocale().language(), QLocale::Korean);
        QVERIFY(QDialogButtonBox(QDialogButtonBox::Cancel).button(QDialogButtonBox::Cancel)->text().contains("취소"));
        for (const Language& language : languages().mid(1))
            QVERIFY(QFile::exists(":/translations/panelplan_" + language.code + ".qm"));
    }

    void helpShowsEachTopicWithItsPictures() {
        WindowFixture app;
        app.trigger("userGuide");
        auto* topics = app.find<QListWidget>("guideTopics");
        auto* text = app.find<QTextBrowser>("guideText");
        QVERIFY(text->isVisible());
        QVERIFY(topics->count() > 1);
        const QRegularExpression picture("<img src=\"([^\"]+)");
        for (int row = 0; row < topics->count(); ++row) {
            topics->setCurrentRow(row);
            const QString title = topics->item(row)->text();
            QVERIFY2(!title.isEmpty() && text->toPlainText().startsWith(title),
                     qPrintable(topics->item(row)->data(Qt::UserRole).toString()));
            for (const auto& found : picture.globalMatch(text->toHtml())) {
                QVERIFY2(!text->loadResource(QTextDocument::ImageResource, found.captured(1)).value<QImage>().isNull(),
                         qPrintable(found.captured(1)));
            }
        }
        emit text->anchorClicked(QUrl("first-plan.md"));
        QCOMPARE(topics->currentRow(), 0);
        app.trigger("about");
        QVERIFY(app.messages().value(0).contains(PANELPLAN_VERSION));
    }

    void f1OpensTheGuideAtEachPage() {
        WindowFixture app;
        auto* pages = qobject_cast<QStackedWidget*>(app.find<QWidget>("planPage")->parentWidget());
        QSet<QUrl> opened;
        for (int page = 0; page < pages->count(); ++page) {
            app.window().showPage(pages->widget(page));
            app.trigger("userGuide");
            const auto* text = app.find<QTextBrowser>("guideText");
            const QUrl topic = text->source();
            QVERIFY2(text->toPlainText().size() > 100, qPrintable(topic.toString()));
            QVERIFY2(!topic.hasFragment() || text->toHtml().contains("name=\"" + topic.fragment() + '"'),
                     qPrintable(topic.toString()));
            opened.insert(topic);
        }
        QCOMPARE(opened.size(), pages->count());
    }

    void f1WorksInADialog() {
        WindowFixture app;
        QDialog dialog(&app.window());
        setGuideTopic(&dialog, "every-week.md");
        auto* field = new QLineEdit(&dialog);
        dialog.setModal(true);
        dialog.show();
        QTest::keyClick(field, Qt::Key_F1);
        const auto* text = dialog.findChild<QTextBrowser*>("guideText");
        QVERIFY(text && text->isVisible());
        QVERIFY(text->toPlainText().startsWith("Every week"));
    }
};

PANELPLAN_TEST(InterfaceTest);

} // namespace panelplan::test

#include "interface_test.moc"
