#include "tests/support/registry.h"

#include <QApplication>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    return panelplan::test::runTests(QApplication::arguments());
}
