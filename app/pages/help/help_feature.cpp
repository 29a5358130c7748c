#include "app/pages/help/help_feature.h"

#include "app/pages/help/guide_window.h"
#include "app/shell/dialogs.h"
#include "app/shell/guide_topic.h"
#include "app/widgets/style/theme.h"

#include <QAction>
#include <QApplication>
#include <QKeyEvent>

namespace panelplan {
namespace {

/// Behind a modal dialog the guide would be out of reach, so each window has its own.
void showGuide(QWidget* window) {
    auto* guide = window->findChild<GuideWindow*>({}, Qt::FindDirectChildrenOnly);
    if (!guide)
        guide = new GuideWindow(window);
    guide->show();
    guide->showTopic(guideTopicOf(window));
    guide->raise();
    guide->activateWindow();
}

/// A modal dialog keeps F1 from the main window's action.
class HelpKeyInDialogs : public QObject {
public:
    explicit HelpKeyInDialogs(QWidget* window) : QObject(window) { qApp->installEventFilter(this); }

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent*>(event)->key() != Qt::Key_F1 ||
            watched != QApplication::activeModalWidget())
            return false;
        showGuide(QApplication::activeModalWidget());
        return true;
    }
};

void showAbout(QWidget* parent) {
    PlainMessage about(parent, QMessageBox::NoIcon,
                       QCoreApplication::translate(
                           "Help", "Panelplan %1\n\nPlans the order of blocks and the work of teams on a shipyard's "
                                   "panel line. It builds on Scientific Reports 2024, article s41598-024-80785-5.\n\n"
                                   "Free software under the GNU General Public License, version 3, with no warranty. "
                                   "It runs on Qt %2. The translations are model-written.")
                           .arg(PANELPLAN_VERSION, qVersion()));
    about.setWindowTitle(QCoreApplication::translate("Help", "About Panelplan"));
    about.setIconPixmap(parent->windowIcon().pixmap(64));
    about.exec();
}

} // namespace

void installHelp(Shell& shell) {
    QWidget* window = shell.widget();
    auto* guide = new QAction(themedIcon("help"), QCoreApplication::translate("Help", "User &guide"), window);
    guide->setObjectName("userGuide");
    guide->setShortcut(Qt::Key_F1);
    QObject::connect(guide, &QAction::triggered, window, [window] { showGuide(window); });
    new HelpKeyInDialogs(window);
    shell.addToMenu(Shell::Menu::Help, guide);

    auto* about = new QAction(themedIcon("info"), QCoreApplication::translate("Help", "&About Panelplan"), window);
    about->setObjectName("about");
    QObject::connect(about, &QAction::triggered, window, [window] { showAbout(window); });
    shell.addToMenu(Shell::Menu::Help, about);
}

} // namespace panelplan
