#include "app/widgets/grid/picker_edit.h"

#include "app/widgets/style/theme.h"

#include <QKeyEvent>
#include <QMenu>
#include <QWidgetAction>

namespace panelplan {

PickerEdit::PickerEdit(const QString& iconName, const QString& buttonName, QWidget* parent)
    : QLineEdit(parent), m_button(addAction(themedIcon(iconName), TrailingPosition)) {
    m_button->setText(buttonName);
    connect(m_button, &QAction::triggered, this, &PickerEdit::openPicker);
}

void PickerEdit::setPickerOffered(bool offered) {
    m_button->setVisible(offered);
}

void PickerEdit::pick(const QString& chosen) {
    setText(chosen);
    emit picked();
}

bool PickerEdit::event(QEvent* event) {
    if (event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride) {
        const QKeyCombination key = static_cast<const QKeyEvent*>(event)->keyCombination();
        if (m_button->isVisible() && (key == QKeyCombination(Qt::Key_F4) || key == (Qt::ALT | Qt::Key_Down))) {
            if (event->type() == QEvent::KeyPress)
                openPicker();
            event->accept();
            return true;
        }
    }
    return QLineEdit::event(event);
}

void PickerEdit::embed(QMenu& picker, QWidget* widget) {
    auto* holder = new QWidgetAction(&picker);
    holder->setDefaultWidget(widget);
    picker.addAction(holder);
    widget->setFocus();
}

void PickerEdit::openPicker() {
    auto* picker = new QMenu(this);
    connect(picker, &QMenu::aboutToHide, picker, &QObject::deleteLater);
    fillPicker(*picker);
    picker->popup(mapToGlobal(rect().bottomLeft()));
}

} // namespace panelplan
