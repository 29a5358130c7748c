#pragma once

#include <QMessageBox>

namespace panelplan {

// File dialogs open in the folder that was used last. Each returns an empty path if the planner cancels.

[[nodiscard]] QString askFileToOpen(QWidget* parent, const QString& title, const QString& filter);
/// `name` is the suggestion, with the suffix that is added to a name typed without one.
[[nodiscard]] QString askFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& name);

/// A message box that never reads its text as markup.
class PlainMessage : public QMessageBox {
public:
    PlainMessage(QWidget* parent, Icon icon, const QString& message, StandardButtons buttons = Ok);

    /// Gives one of the buttons a label that says what it does.
    void relabel(StandardButton which, const QString& label);
};

} // namespace panelplan
