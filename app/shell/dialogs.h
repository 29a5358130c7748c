#pragma once

#include "app/shell/shell.h"

#include <QMessageBox>

class QMimeData;

namespace panelplan {

// File dialogs open in the folder that was used last. Each returns an empty path if the planner cancels.

[[nodiscard]] QString askFileToOpen(QWidget* parent, const QString& title, const QString& filter);
/// `name` is the suggestion, with the suffix that is added to a name typed without one.
[[nodiscard]] QString askFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& name);

/// The paths of dragged or dropped files.
[[nodiscard]] QStringList localFiles(const QMimeData& mime);

/// Ends the editing of a cell or field, so that what was typed counts before a command runs.
void commitTyping();

/// The shown plan, for an export or the printer. Null if it is out of date and the planner thinks better of it.
[[nodiscard]] PlanPtr planToHandOut(Shell& shell);

/// As many of the lines as a message box can take, and the number of the rest.
[[nodiscard]] QString firstLines(const QStringList& lines);

/// A message box that never reads its text as markup.
class PlainMessage : public QMessageBox {
public:
    PlainMessage(QWidget* parent, Icon icon, const QString& message, StandardButtons buttons = Ok);

    /// Gives one of the buttons a label that says what it does.
    void relabel(StandardButton which, const QString& label);
};

} // namespace panelplan
