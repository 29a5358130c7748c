#include "app/widgets/grid/command_watch.h"

#include <QApplication>
#include <QMenuBar>
#include <QToolButton>

namespace panelplan {
namespace {

class CommandWatch : public QObject {
public:
    CommandWatch(QWidget& field, std::function<void()> store)
        : QObject(&field), m_field(field), m_store(std::move(store)) {
        QCoreApplication::instance()->installEventFilter(this);
    }

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (isCommand(*watched, event->type()) && m_field.hasFocus() && !QApplication::activePopupWidget())
            m_store();
        return false;
    }

private:
    [[nodiscard]] bool isCommand(const QObject& watched, QEvent::Type type) const {
        if (type == QEvent::MouseButtonPress) {
            const bool isOwnButton = watched.parent() == &m_field;
            return !isOwnButton &&
                   (qobject_cast<const QToolButton*>(&watched) || qobject_cast<const QMenuBar*>(&watched));
        }
        return type == QEvent::Shortcut || (type == QEvent::Close && &watched == m_field.window());
    }

    QWidget& m_field;
    std::function<void()> m_store;
};

} // namespace

void storeBeforeCommands(QWidget& field, std::function<void()> store) {
    new CommandWatch(field, std::move(store));
}

} // namespace panelplan
