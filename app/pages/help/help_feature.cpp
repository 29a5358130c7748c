#include "app/pages/help/help_feature.h"

#include "app/pages/help/guide_window.h"
#include "app/shell/dialogs.h"
#include "app/widgets/style/theme.h"

#include <QAction>
#include <QCoreApplication>
#include <QPointer>

namespace panelplan {
namespace {

void showGuide(QWidget* parent, QPointer<GuideWindow>& guide) {
    if (!guide)
        guide = new GuideWindow(parent);
    guide->show();
    guide->raise();
    guide->activateWindow();
}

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
    QObject::connect(guide, &QAction::triggered, window,
                     [window, shown = QPointer<GuideWindow>()]() mutable { showGuide(window, shown); });
    shell.addToMenu(Shell::Menu::Help, guide);

    auto* about = new QAction(themedIcon("info"), QCoreApplication::translate("Help", "&About Panelplan"), window);
    about->setObjectName("about");
    QObject::connect(about, &QAction::triggered, window, [window] { showAbout(window); });
    shell.addToMenu(Shell::Menu::Help, about);
}

} // namespace panelplan
