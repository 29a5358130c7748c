#pragma once

#include <QLineEdit>

class QMenu;

namespace panelplan {

/// A text field with a button at its end that drops down a picker, as Alt+Down and F4 do.
class PickerEdit : public QLineEdit {
    Q_OBJECT

signals:
    /// A value was chosen in the picker and is now the field's text.
    void picked();

protected:
    PickerEdit(const QString& iconName, const QString& buttonName, QWidget* parent);

    virtual void fillPicker(QMenu& picker) = 0;
    void setPickerOffered(bool offered);
    void pick(const QString& chosen);
    bool event(QEvent* event) override;

    /// Puts a widget into a picker, with the keyboard's focus.
    static void embed(QMenu& picker, QWidget* widget);

private:
    void openPicker();

    QAction* m_button;
};

} // namespace panelplan
