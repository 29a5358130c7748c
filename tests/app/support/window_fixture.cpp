#include "tests/app/support/window_fixture.h"

#include "app/widgets/style/appearance.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QProgressDialog>
#include <QSettings>
#include <QStatusBar>
#include <QTest>

namespace panelplan::test {
namespace {

constexpr const char* kAnswering = "beingAnswered";

template <class T>
T takeFirst(std::deque<T>& queue) {
    T first = std::move(queue.front());
    queue.pop_front();
    return first;
}

} // namespace

WindowFixture::WindowFixture(const Workspace& workspace) {
    QApplication::setOrganizationName("Panelplan");
    QApplication::setApplicationName("Panelplan");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, path("settings"));
    qputenv("XDG_DATA_HOME", QFile::encodeName(path("data")));
    applyAppearance(Appearance::Light);

    // The answer is queued, so that the timer goes on if answering opens another dialog.
    QObject::connect(&m_watch, &QTimer::timeout, &m_watch, [this] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!dialog || qobject_cast<QProgressDialog*>(dialog) || dialog->property(kAnswering).toBool())
            return;
        dialog->setProperty(kAnswering, true);
        QObject::connect(dialog, &QDialog::finished, dialog, [dialog] { dialog->setProperty(kAnswering, false); });
        const auto reply = [this, dialog] { answer(*dialog); };
        QMetaObject::invokeMethod(dialog, reply, Qt::QueuedConnection);
    });
    m_watch.start(10);
    openWindow();
    document().reset(workspace);
}

WindowFixture::~WindowFixture() = default;

void WindowFixture::openWindow() {
    m_window = std::make_unique<MainWindow>();
    m_window->show();
    m_window->activateWindow();
    if (!QTest::qWaitForWindowActive(m_window.get()))
        qFatal("The window did not open.");
}

void WindowFixture::restart() {
    m_window.reset();
    openWindow();
}

QAction* WindowFixture::action(const QString& name) {
    return find<QAction>(name);
}

void WindowFixture::trigger(const QString& actionName) {
    action(actionName)->trigger();
}

QWidget* WindowFixture::showPage(const QString& widgetName) {
    QWidget* widget = find(widgetName);
    for (QWidget* ancestor = widget; ancestor; ancestor = ancestor->parentWidget())
        m_window->showPage(ancestor);
    QApplication::processEvents();
    return widget;
}

void WindowFixture::click(const QString& widgetName) {
    QTest::mouseClick(showPage(widgetName), Qt::LeftButton);
}

void WindowFixture::answerFile(const QString& path) {
    m_files.push_back(path);
}

void WindowFixture::answerMessage(QMessageBox::StandardButton button) {
    m_buttons.push_back(button);
}

void WindowFixture::answerDialog(std::function<void(QDialog&)> answer) {
    m_answers.push_back(std::move(answer));
}

QString WindowFixture::status() const {
    return m_window->statusBar()->currentMessage();
}

void WindowFixture::answer(QDialog& dialog) {
    if (auto* box = qobject_cast<QMessageBox*>(&dialog)) {
        if (qobject_cast<QFileDialog*>(box->parent()) && box->button(QMessageBox::Yes))
            return box->button(QMessageBox::Yes)->click();
        m_messages.append(box->text());
        if (QAbstractButton* button = m_buttons.empty() ? nullptr : box->button(takeFirst(m_buttons)))
            return button->click();
        box->close();
    } else if (qobject_cast<QFileDialog*>(&dialog)) {
        if (!m_files.empty()) {
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(takeFirst(m_files));
            dialog.accept();
        }
    } else if (!m_answers.empty()) {
        return takeFirst(m_answers)(dialog);
    }
    if (dialog.isVisible())
        dialog.reject();
}

} // namespace panelplan::test
