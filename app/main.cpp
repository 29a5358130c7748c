#include "app/style/appearance.h"
#include "app/window/main_window.h"
#include "core/io/project_file.h"

#include <QApplication>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Panelplan");
    QApplication::setApplicationName("Panelplan");
    panelplan::applyAppearance(panelplan::Appearance::System);
    panelplan::MainWindow window;
    if (const QString path = QApplication::arguments().value(1); !path.isEmpty())
        window.document().reset(panelplan::loadWorkspace(path), path);
    window.show();
    return QApplication::exec();
}
