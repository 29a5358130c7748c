#include "app/window/main_window.h"
#include "app/window/preferences.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

namespace {

QString projectArgument() {
    QCommandLineParser parser;
    parser.setApplicationDescription("Plans a shipyard's panel line. See panelplan-cli for scripts.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("project", "The .panelplan file to open.", "[project]");
    parser.process(QApplication::arguments());
    return parser.positionalArguments().value(0);
}

} // namespace

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Panelplan");
    QApplication::setApplicationName("Panelplan");
    QApplication::setApplicationVersion(PANELPLAN_VERSION);
    QApplication::setDesktopFileName("panelplan");

    QString path = projectArgument();
    int status = 0;
    do {
        QObject translators;
        panelplan::applyPreferences(translators);
        panelplan::MainWindow window;
        window.show();
        QTimer::singleShot(0, &window, [&] { window.start(path); });
        status = QApplication::exec();
        path = window.document().path();
    } while (status == panelplan::kRestartStatus);
    return status;
}
