#include "app/window/dialogs.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QSettings>
#include <QStandardPaths>

namespace panelplan {
namespace {

constexpr const char* kFolderKey = "files/folder";

QString lastFolder() {
    for (const QString& folder : {QSettings().value(kFolderKey).toString(),
                                  QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)}) {
        if (QFileInfo(folder).isDir())
            return folder;
    }
    return QDir::homePath();
}

QString chosenFile(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue(kFolderKey, QFileInfo(path).absolutePath());
    return path;
}

} // namespace

QString askFileToOpen(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, lastFolder(), filter);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenFile(dialog);
}

QString askFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& name) {
    QFileDialog dialog(parent, title, lastFolder(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(name).suffix());
    dialog.selectFile(name);
    return chosenFile(dialog);
}

PlainMessage::PlainMessage(QWidget* parent, Icon icon, const QString& message, StandardButtons buttons)
    : QMessageBox(icon, QStringLiteral("Panelplan"), {}, buttons, parent) {
    setTextFormat(Qt::PlainText);
    setText(message);
}

void PlainMessage::relabel(StandardButton which, const QString& label) {
    button(which)->setText(label);
}

} // namespace panelplan
